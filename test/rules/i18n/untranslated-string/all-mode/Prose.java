import java.util.*;
import java.util.logging.Logger;
import javax.swing.JButton;

class Prose {
  @Deprecated(since = "The second release")
  String run(Logger logger, Map<String, String> settings, String name) {
    new JButton("cancel"); // want: is shown to users
    System.out.println("Order saved"); // want: reads as text but is not translated
    String detail = "Cannot save " + name;
    logger.warning(detail);
    new Thread("Order worker");
    settings.put("Default size", "medium");
    Objects.requireNonNull(name, "No name given");
    String query = "select name from orders where id = ?";
    if (name.startsWith("Guest of")) throw new IllegalStateException("No guests here");
    return "Thank you"; // want: reads as text
  }
}
