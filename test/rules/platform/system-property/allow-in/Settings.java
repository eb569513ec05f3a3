package shop.config;

class Settings {
  static final String MODE = System.getProperty("shop.mode");
}
