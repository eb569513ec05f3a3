class Generator {
  void run() {
    System.out.println("Writing the tables");
  }
}
