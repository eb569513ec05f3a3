import java.util.ResourceBundle;

abstract class Texts {
    abstract String get(String key);

    abstract String get(ResourceBundle bundle, String key);

    void show(ResourceBundle other) {
        get("menu");
        get("save"); // want: messages_xq.properties has it
        get(other, "title");
    }
}
