import java.util.Map;
import java.util.Optional;
import java.util.Properties;

class Parsers {
  void takenForParsers(Properties settings, Map<String, String> options, String value, String[] args) {
    Boolean.getBoolean("true"); // want: use Boolean.parseBoolean
    Integer.getInteger("42"); // want: use Integer.parseInt
    Long.getLong(args[0]); // want: use Long.parseLong
    Boolean.getBoolean(System.getProperty("shop.open")); // want: it does not parse its argument
    Boolean.getBoolean(options.get("open").trim()); // want: does not parse
    Boolean.getBoolean(value); // want: does not parse
    String open = settings.getProperty("open", "false");
    Boolean.getBoolean(open); // want: does not parse
    Optional.ofNullable(System.getenv("OPEN")).map(Boolean::getBoolean); // want: does not parse
  }

  void givenKeys(String key, Flag flag) {
    Boolean.getBoolean(key);
    Boolean.getBoolean("shop." + key);
    Boolean.getBoolean(flag.getValue());
    Boolean.getBoolean(flag.getProperty());
    Boolean.getBoolean(Parsers.class.getName());
  }

  interface Flag {
    String getValue();

    String getProperty();
  }
}
