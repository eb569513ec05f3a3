interface Keys {
    String PREFIX = "cart.";
    String TITLE = PREFIX + "title";
    String GONE = PREFIX + "gone";
}
