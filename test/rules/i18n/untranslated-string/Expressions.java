import java.text.MessageFormat;
import java.util.*;
import java.util.function.Supplier;
import javax.swing.*;

class Expressions {
  void operators(JLabel label, String name, int count) {
    label.setText("Hello " + name + ", and welcome"); // want: "Hello " // want: ", and welcome"
    label.setText(name.equals("Nobody") ? "Guest" : name); // want: "Guest"
    label.setText(switch (name) {
      case "Admin" -> "Manager"; // want: "Manager"
      default -> {
        yield "Customer"; // want: "Customer"
      }
    });
    label.setText(String.format("%d items", count)); // want: "%d items"
    label.setText(String.format("%d / %s", count, name));
    label.setText(MessageFormat.format("{0}: {1}", "Total", count)); // want: "Total"
    label.setText("Dear %s".formatted(name).trim()); // want: "Dear %s"
    label.setText(name.replace("Old name", "New name")); // want: "New name"
    label.setText(String.valueOf("Some text".length()));
  }

  void builders(JLabel label) {
    StringBuilder text = new StringBuilder("Orders: "); // want: "Orders: "
    text.append(3).append(" open"); // want: " open"
    addFooter(text);
    label.setText(text.toString());
    new StringBuilder().append("Never shown");
  }

  void addFooter(StringBuilder text) {
    text.append("Thank you"); // want: JLabel.setText
  }

  void collections(JPanel panel, JComboBox<String> box) {
    for (String size : new String[] {"Small"}) panel.add(new JLabel(size)); // want: "Small"
    List<String> colours = new ArrayList<>(List.of("Red")); // want: "Red"
    colours.add("Green"); // want: "Green"
    colours.remove("Blue");
    colours.forEach(box::addItem);
    Optional.of("Medium").ifPresent(size -> box.addItem(size)); // want: "Medium"
    List.of("Tiny").stream().map(String::trim).forEach(box::addItem); // want: "Tiny"
    Supplier<String> later = () -> "Later"; // want: "Later"
    box.addItem(later.get());
  }

  void maps(JLabel label, String key) {
    Map<String, String> texts = new HashMap<>();
    texts.put("Title key", "Your order"); // want: "Your order"
    texts.put("Style key", "Very bold");
    label.setText(texts.get("Title key"));
    label.setText(Map.of("Open state", "Still open").get(key)); // want: "Still open"
  }
}
