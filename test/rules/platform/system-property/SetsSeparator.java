class SetsSeparator {
  void withUnixLines(Runnable work) {
    String old = System.getProperty("line.separator"); // want: use System.lineSeparator()
    System.setProperty("line.separator", "\n");
    work.run();
    System.setProperty("line.separator", old);
  }
}
