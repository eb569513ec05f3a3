import java.text.MessageFormat;
import java.util.ResourceBundle;

class Tabs {
    private final ResourceBundle labels = ResourceBundle.getBundle("labels");

    void show(String name) {
        MessageFormat.format(labels.getString("open"), name);
        labels.getString("close").replace("{0}", name);
    }
}
