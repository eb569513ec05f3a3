import java.util.Map;

class Neighbours {
  static final String OPEN = Translator.get("open");
  static final String CLOSE = "Close all"; // want: stands among translated values
  static final String SAVE = Translator.get("save");

  int count;

  static final String TITLE = Translator.get("title");
  static final String THREAD = "Order worker";

  static String FALLBACK = "Cannot connect";

  void load() {
    FALLBACK = Translator.get("cannot.connect");
    new javax.swing.JLabel(FALLBACK);
  }

  Object[] units() {
    return new Object[] {
      Translator.get("seconds"),
      Translator.get("minutes"),
      "hours", // want: stands among translated values
      Translator.get("days")
    };
  }

  int level(String choice, String command, Map<String, Integer> levels, Map<String, Integer> ids) {
    levels.put(Translator.get("low"), 1);
    levels.put("Very high", 2); // want: is matched against translated text
    ids.put("Very high", 2);
    if (choice.equals(Translator.get("low"))) return 1;
    if (command.equals("Very high")) return 2;
    return "Very high".equals(choice) ? 2 : 0; // want: is matched against translated text
  }
}
