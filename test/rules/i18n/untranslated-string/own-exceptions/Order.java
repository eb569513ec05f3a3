class Order {
  void check(int count, String name) {
    if (count > 9) throw new Refusal("That is too many"); // want: argument 1 of new Refusal
    if (name == null) throw new Refusal("The name is null");
  }
}
