class Shop {
  void open() {
    System.getProperty("shop.home").trim();
    System.getProperty("user.homes");
    System.getProperty("catalina.base").trim();
    System.getProperty("shop.mode").trim(); // want: may be unset
  }
}
