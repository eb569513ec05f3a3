package shop;

import java.util.function.Supplier;

class Main {
  Supplier<String> read(String key) {
    Supplier<String> lambda = () -> System.getProperty(key);
    return new Supplier<>() {
      public String get() {
        return System.getProperty(key);
      }
    };
  }

  String read(String key, String otherwise) {
    return System.getProperty(key, otherwise); // want: a system property
  }
}
