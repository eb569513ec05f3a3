class Keys {
  void read(String name) {
    System.getProperty("user.home");
    System.getProperty("shop.mail.host");
    System.getProperty("shop." + name);
    System.getProperties().getProperty("user.home");
    System.getProperty("user.name"); // want: "user.name"
    System.getProperty("userXhome"); // want: "userXhome"
    System.getProperty(name + "shop.mode"); // want: "…shop.mode"
    System.getProperty(name); // want: a system property
    System.getProperties(); // want: the system properties
  }
}
