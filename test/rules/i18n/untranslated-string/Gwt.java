import com.google.gwt.user.client.Window;
import com.google.gwt.user.client.ui.*;

class Gwt {
  void open(ListBox sizes, Button save) {
    Window.alert("Saved"); // want: Window.alert
    new RadioButton("Size group", "Large"); // want: "Large"
    sizes.addItem("Small", "Size one"); // want: "Small"
    save.setTitle("Saves the order"); // want: Button.setTitle
    save.setStyleName("Big button");
  }
}
