import java.io.File;
import java.util.Objects;

class Unset {
  static final String HOME = System.getProperty("shop.home");
  static final String LOGO = System.getProperty("shop.logo");

  int unguarded() {
    System.getProperty("shop.mode").trim(); // want: system property "shop.mode" may be unset, and its null is dereferenced
    System.getProperty("shop.mode", null).trim(); // want: may be unset
    System.getProperties().getProperty("shop.mode").trim(); // want: may be unset
    String name = System.getProperty("shop.name");
    System.out.println(name);
    name.length(); // want: it is read on line 12
    name.trim();
    int port = Integer.getInteger("shop.port"); // want: its null is unboxed
    long twice = 2 * Long.getLong("shop.limit"); // want: unboxed
    Integer.parseInt(System.getProperty("shop.size")); // want: NumberFormatException
    new File(HOME); // want: passed to new File
    switch (System.getProperty("shop.kind")) { // want: dereferenced
      default:
    }
    return Integer.getInteger("shop.size"); // want: unboxed
  }

  void neverNull(String key) {
    System.getProperty("os.name").toLowerCase();
    System.getProperty("file.encoding").trim();
    System.getProperty("shop.mode", "live").trim();
    System.getProperty(key).trim();
    int port = Integer.getInteger("shop.port", 80);
    boolean open = Boolean.getBoolean("shop.open");
  }

  void nullDoesNoHarm() {
    "demo".equals(System.getProperty("shop.mode"));
    Integer port = Integer.getInteger("shop.port");
    String text = "port " + port;
    new File(System.getProperty("shop.home"), "logo.png");
  }

  void guarded() {
    if (System.getProperty("shop.mode") != null) System.getProperty("shop.mode").trim();
    if (System.getProperties().containsKey("shop.kind")) System.getProperty("shop.kind").trim();
    String name = System.getProperty("shop.name");
    if (name != null && name.isEmpty()) return;
    String city = System.getProperty("shop.city");
    Objects.requireNonNull(city);
    city.trim();
    String owner = System.getProperty("shop.owner");
    owner = "me";
    owner.trim();
    if (hasTheme()) System.getProperty("shop.theme").trim();
    if (hasLogo()) LOGO.trim();
    try {
      Integer.parseInt(System.getProperty("shop.size"));
    } catch (NumberFormatException unset) {
      System.setProperty("shop.fallback", "yes");
    }
    System.getProperty("shop.fallback").trim();
  }

  boolean hasTheme() {
    return System.getProperty("shop.theme") != null;
  }

  boolean hasLogo() {
    return LOGO != null;
  }
}
