import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.*;
import javafx.stage.FileChooser;
import javafx.stage.Stage;

class JavaFx {
  private final StringProperty status = new SimpleStringProperty(this, "Status property", "Ready"); // want: "Ready"

  void open(Stage stage, TextField field, ComboBox<String> sizes, Label label, Alert alert) {
    stage.setTitle("Orders"); // want: Stage.setTitle
    field.setPromptText("Your name"); // want: TextField.setPromptText
    field.setId("Name field");
    field.getStyleClass().add("Big field");
    sizes.getItems().addAll("Small", "Large"); // want: ComboBox.getItems // want: "Large"
    label.textProperty().bind(status);
    status.set("Loading orders"); // want: textProperty
    alert.getDialogPane().setHeaderText("Not saved"); // want: DialogPane.setHeaderText
    new Button("Save", null); // want: new Button
    new FileChooser.ExtensionFilter("Text files", "*.txt"); // want: "Text files"
  }
}
