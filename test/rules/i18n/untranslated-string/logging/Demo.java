import javax.swing.*;

class Demo extends JPanel {
  public static void main(String[] args) {
    new JFrame("Try the panel").add(new Demo());
  }
}
