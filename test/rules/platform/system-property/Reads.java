import static java.lang.System.getProperty;

import java.security.Security;
import java.util.Properties;
import java.util.function.Function;

class Reads {
  static final String PREFIX = "shop.";
  static final String MODE = PREFIX + "mode";

  void reads(String name) {
    System.getProperty("shop.mode"); // want: system property "shop.mode" is read here
    System.getProperty(MODE, "live"); // want: system property "shop.mode" is read here
    java.lang.System.getProperty("shop.name"); // want: "shop.name"
    getProperty("shop.city"); // want: "shop.city"
    System.getProperty(name); // want: a system property is read here
    System.getProperty(PREFIX + name); // want: system property "shop.…" is read here
    Boolean.getBoolean("shop.open"); // want: "shop.open"
    Integer.getInteger("shop.port", 80); // want: "shop.port"
    Long.getLong("shop.limit"); // want: "shop.limit"
    Properties all = System.getProperties(); // want: the system properties are read here
    System.getProperties().get("shop.owner"); // want: "shop.owner"
    Function<String, String> lookup = System::getProperty; // want: a system property is read here
  }

  void others(Properties settings, java.sql.ResultSet row) throws Exception {
    settings.getProperty("shop.name");
    Security.getProperty("keystore.type");
    System.setProperty("shop.mode", "demo");
    System.getProperties().put("shop.mode", "demo");
    System.getenv("HOME");
    row.getBoolean("open");
    row.getLong("limit");
  }

  void shadowed(Properties System) {
    System.getProperty("shop.mode");
  }
}
