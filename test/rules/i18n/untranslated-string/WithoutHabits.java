import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;

class WithoutHabits {
  String getDescription() {
    return "Lists what was ordered";
  }

  void build() {
    new JButton("PDF");
    new JLabel("URL:"); // want: new JLabel
    new JComboBox<>(new String[] {"Deutsch", "English", "Français"});
  }
}
