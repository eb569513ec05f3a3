import java.awt.*;
import java.awt.event.ActionEvent;
import javax.swing.*;
import javax.swing.table.AbstractTableModel;

class Swing extends JFrame {
  Swing(JPanel panel, JTabbedPane tabs, Action action, JComboBox<String> sizes) {
    super("Orders"); // want: it reaches new JFrame on line 8
    setTitle("All orders"); // want: "All orders" is shown to users but not translated
    setName("Order window");
    panel.add(new JLabel("Customer:"), "North"); // want: new JLabel
    panel.setBorder(BorderFactory.createTitledBorder("Address")); // want: BorderFactory.createTitledBorder
    panel.setFont(new Font("Times New Roman", Font.BOLD, 12));
    tabs.addTab("Open orders", panel); // want: JTabbedPane.addTab
    action.putValue(Action.SHORT_DESCRIPTION, "Saves the order"); // want: Action.putValue
    action.putValue(Action.ACTION_COMMAND_KEY, "Save order");
    JOptionPane.showMessageDialog(panel, "Saved", "Done", 1); // want: "Saved" // want: "Done"
    new JButton("cancel").setActionCommand("Cancel order"); // want: "cancel"
    sizes.addItem("Small"); // want: JComboBox.addItem
    new JTextField("localhost");
    new JLabel("\u4fdd\u5b58"); // want: is shown
    new JLabel("<html><b>").setText(" - ");
    new AbstractAction("Print") { // want: new AbstractAction
      public void actionPerformed(ActionEvent event) {
        setTitle("Printing"); // want: Swing.setTitle
      }
    };
  }

  abstract static class Rows extends AbstractTableModel {
    private final String[] columns = {"Item", "Price"}; // want: TableModel.getColumnName // want: "Price"

    @Override
    public String getColumnName(int column) {
      return columns[column];
    }
  }
}
