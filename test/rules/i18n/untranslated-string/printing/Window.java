import javax.swing.JMenu;

class Window {
  void build(JMenu menu) {
    menu.add(Translator.get("new"));
    menu.add(Translator.get("open"));
    menu.add(Translator.get("save"));
    menu.add(Translator.get("close"));
    menu.add(Translator.get("quit"));
    System.err.println("Built the menu twice");
  }
}
