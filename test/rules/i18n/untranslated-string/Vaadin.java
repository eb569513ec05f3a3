import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.*;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.PageTitle;

@PageTitle("Orders") // want: @PageTitle
class Vaadin extends VerticalLayout {
  Vaadin(Grid<String> grid) {
    add(new H1("Your orders")); // want: new H1
    add(new Span(getTranslation("Your orders")));
    add(new Anchor("orders", "More")); // want: "More"
    addClassName("Wide view");
    new TextField().setPlaceholder("Search"); // want: TextField.setPlaceholder
    grid.addColumn(order -> order).setKey("Order key").setHeader("Order"); // want: "Order"
    Notification.show("Saved"); // want: Notification.show
  }
}
