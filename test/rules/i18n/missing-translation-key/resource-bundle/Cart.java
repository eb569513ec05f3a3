import java.util.MissingResourceException;
import java.util.ResourceBundle;

class Cart {
    private static final ResourceBundle ERRORS = ResourceBundle.getBundle("com.acme.error_texts");
    private ResourceBundle changing = ResourceBundle.getBundle("com.acme.error_texts");

    private static ResourceBundle labels() {
        return ResourceBundle.getBundle("com/acme/labels");
    }

    void show(ResourceBundle given) {
        ERRORS.getString("full");
        ERRORS.getString("title"); // want: not in error_texts.properties
        labels().getString("title");
        labels().getString("full"); // want: not in labels.properties
        changing = given;
        changing.getString("anything");
        given.getString("anything");
        ResourceBundle.getBundle("from.a.Library").getString("anything");
        ResourceBundle.getBundle("messages").getString("anything");
        if (ERRORS.containsKey("hint")) ERRORS.getString("hint");
        try {
            ERRORS.getString("footer");
        } catch (MissingResourceException absent) {
            ERRORS.getString("plain"); // want: "plain"
        }
    }
}
