import com.mail.Letter;
import java.util.Map;
import javax.swing.JLabel;

abstract class Report {
  String summary = "Nothing sold"; // want: the field Report.summary, which javelint.learned.json lists as text

  abstract void audit(String event);

  abstract void line(String style, String text);

  String heading() {
    return "Sales"; // want: which the config lists as shown
  }

  String footer() {
    return "The end"; // want: the result of Report.footer
  }

  void write(Letter letter, Map<String, String> page, JLabel label) {
    letter.subject("Your report"); // want: argument 1 of Letter.subject
    line("Small print", "No refunds"); // want: "No refunds"
    page.put("title", "Report"); // want: the key "title" of Map.put
    page.put("font", "Times New Roman");
    audit("Report written");
    label.setText("Overruled by the config");
  }
}
