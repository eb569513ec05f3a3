class Refusal extends RuntimeException {
  Refusal(String text) {}
}
