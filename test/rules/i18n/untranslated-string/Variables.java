import java.util.ResourceBundle;
import javax.swing.JLabel;

class Variables {
  private static final String TITLE = "Your order"; // want: on line 18
  private static final String UNUSED = "Never shown";
  private static String replaced = "Until the bundle is read";
  private String status = "Ready"; // want: "Ready"

  static {
    replaced = ResourceBundle.getBundle("shop").getString("ready");
  }

  void fail() {
    status = "Out of stock"; // want: "Out of stock"
  }
  void fields(JLabel label) {
    label.setText(TITLE);
    label.setText(this.status + replaced);
  }

  void locals(JLabel label, String other, boolean isLate) {
    String text = "Overwritten before it is shown";
    text = other;
    if (isLate) text = "Too late"; // want: "Too late"
    text += " for today"; // want: " for today"
    label.setText(text);
    text = "Assigned after it was shown";
  }

  void loop(JLabel label) {
    String text = "";
    while (label.isVisible()) {
      label.setText(text);
      text = "Once more"; // want: "Once more"
    }
  }
}
