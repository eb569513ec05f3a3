import javax.swing.JLabel;

class Basket {
  void open(Dialogs dialogs, JLabel label) {
    dialogs.warn(Texts.QUEUE, "Out of stock"); // want: JOptionPane.showMessageDialog in SwingDialogs.java
    label.setText(Texts.EMPTY + Texts.BRAND + Texts.total());
  }
}
