class ShopTest {
  void setUp() {
    System.setProperty("shop.mode", "demo");
  }
}
