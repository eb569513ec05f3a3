class Launcher {
  static void start() {
    System.setProperty("shop.home", ".");
    System.setProperty("user.homes", ".");
  }
}
