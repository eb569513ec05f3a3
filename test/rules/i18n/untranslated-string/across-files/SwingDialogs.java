import javax.swing.JOptionPane;

class SwingDialogs implements Dialogs {
  @Override
  public void warn(String topic, String message) {
    JOptionPane.showMessageDialog(null, message);
  }
}
