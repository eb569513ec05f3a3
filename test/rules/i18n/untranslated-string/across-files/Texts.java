class Texts {
  static final String EMPTY = "Your basket is empty"; // want: in Basket.java
  static final String BRAND = "Acme Shop"; // NON-NLS
  static final String QUEUE = "Order queue";

  static String total() {
    return "Total"; // want: in Basket.java
  }
}
