import javax.swing.*;
import javax.swing.table.DefaultTableCellRenderer;

class Incidental {
  static final String APP_NAME = "Acme Shop";

  void notices(int year) {
    new JLabel("Copyright (c) " + year + " The shop's authors");
    new JLabel(APP_NAME);
    new JLabel("Read the copyright notice"); // want: new JLabel
  }

  int measures(DefaultTableCellRenderer renderer) {
    int width = new JLabel("Widest caption").getPreferredSize().width;
    renderer.setText("Widest value");
    width += renderer.getPreferredSize().width;
    JTabbedPane tabs = new JTabbedPane();
    tabs.add(new JLabel("Sample tab"));
    return width + tabs.getPreferredSize().width;
  }

  JPanel shows() {
    JPanel panel = new JPanel();
    panel.add(new JLabel("Real caption")); // want: new JLabel
    panel.getPreferredSize();
    return panel;
  }

  void standIns(String id, org.eclipse.jface.viewers.TreeViewer viewer) {
    new JLabel("Copyright " + id + " The shop's authors");
    new JTextArea("Lorem ipsum dolor " + "sit amet");
    new JLabel("option." + id);
    new JLabel(id + "done."); // want: new JLabel
    new javax.swing.tree.DefaultMutableTreeNode("Root");
    new javax.swing.tree.DefaultMutableTreeNode("Orders"); // want: new DefaultMutableTreeNode
    viewer.setInput("Any input");
  }

  void keys(JTree tree, JMenu menu) {
    Object rootNode = new javax.swing.tree.DefaultMutableTreeNode("All contacts");
    tree.setRootVisible(false);
    Action next = new Step("Move the focus");
    tree.getActionMap().put(next.getValue(Action.NAME), next);
    Action back = new Step("Go back"); // want: new AbstractAction
    tree.getActionMap().put("back", back);
    menu.add(back);
  }

  static class Step extends AbstractAction {
    Step(String name) {
      super(name);
    }
  }

  void designer() {
    new JComboBox<>(new String[] {"Item 1", "Item 2", "Item 3", "Item 4"});
    new JComboBox<>(new String[] {"Item 1"}); // want: new JComboBox
  }
}
