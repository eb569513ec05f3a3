import javax.swing.*;

class Methods {
  record Step(String id, String title) {}

  enum Size {
    SMALL("Size one", "Small"); // want: "Small"

    final String code;
    private final String caption;

    Size(String code, String caption) {
      this.code = code;
      this.caption = caption;
    }

    String caption() {
      return caption;
    }
  }

  enum State {
    OPEN;

    @Override
    public String toString() {
      return "Still open"; // want: new JComboBox
    }
  }

  static class Heading extends JLabel {
    Heading(String style, String text) {
      super(text);
    }
  }

  String greeting() {
    return "Welcome"; // want: "Welcome"
  }

  String bold(String text) {
    return "<b>" + text + "</b>";
  }

  void show(String id, int times, String... lines) {
    if (times > 0) show(id, times - 1, lines);
    for (String line : lines) new JLabel(line);
  }

  void show(String note) {
    System.err.println(note);
  }

  void use(JLabel label) {
    label.setText(greeting());
    label.setText(bold("Shown in bold")); // want: JLabel.setText
    System.err.println(bold("Printed in bold"));
    show("First id", 2, "First line", "Second line"); // want: "First line" // want: "Second line"
    show("Another overload");
    new Heading("Big style", "Orders"); // want: "Orders"
    label.setText(new Step("Step one", "Pay now").title()); // want: "Pay now"
    label.setText(Size.SMALL.caption());
    new JComboBox<>(State.values());
  }
}
