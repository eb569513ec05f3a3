import javax.swing.JLabel;
import javax.swing.JOptionPane;

class Form {
    void show(JLabel label) {
        label.setText("Tagged for Eclipse"); //$NON-NLS-1$
        label.setText("Spaced by a formatter"); // $NON-NLS-1$
        label.setText("Marked for IntelliJ"); // NON-NLS
        label.setText("Marked for NetBeans"); /* NOI18N */
        //noinspection HardCodedStringLiteral
        label.setText("Marked on the line above");
        JOptionPane.showInputDialog(null, "Your name", "Tagged title", 0); //$NON-NLS-2$ // want: "Your name"
    }

    @SuppressWarnings({"unused", "HardCodedStringLiteral"})
    void suppressed(JLabel label) {
        label.setText("In a marked method");
    }

    @SuppressLint("SetTextI18n")
    void android(JLabel label) {
        label.setText("In a marked method");
    }

    @SuppressWarnings("unused")
    void other(JLabel label) {
        label.setText("In another method"); // want: "In another method"
    }
}
