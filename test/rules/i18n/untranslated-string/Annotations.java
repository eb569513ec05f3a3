import javax.swing.JLabel;
import org.jetbrains.annotations.*;

class Annotations {
  interface Page {
    @Nls
    String title();

    void notify(@NonNls String topic, @Nls String message);
  }

  abstract static class Orders implements Page {
    @Override
    public String title() {
      return "Orders"; // want: the result of Annotations.Orders.title, which is annotated @Nls
    }
  }

  @NonNls
  static class Brands {
    static final String SHOP = "Acme Shop";
  }

  void brand(@NlsSafe String name) {
    new JLabel(name);
  }

  void use(Page page, JLabel label) {
    page.notify("Order topic", "Order saved"); // want: argument 2 of Annotations.Page.notify
    @Nls String local = "For people"; // want: "For people"
    @NonNls String product = "Acme Shop";
    label.setText(product + Brands.SHOP);
    brand("Acme Shop");
  }
}
