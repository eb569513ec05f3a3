import type { LibraryTable } from "../table.js";
import { family, returning } from "./family.js";

const node = "javafx.scene.Node";
const list = "javafx.collections.ObservableList";
const property = "javafx.beans.property.StringProperty";
const region = "javafx.scene.layout.Region";

export const javafx: LibraryTable = {
  "javafx.application": family(null, "Application"),
  "javafx.beans.binding": family(null, "Bindings StringBinding"),
  "javafx.beans.property": {
    ...family(null, "Property"),
    ...family("Property", "StringProperty ObjectProperty"),
    ...family("StringProperty", "StringPropertyBase SimpleStringProperty ReadOnlyStringWrapper"),
    ...family("ObjectProperty", "SimpleObjectProperty ReadOnlyObjectWrapper"),
    ...family(list, "ListProperty"),
    ...family("ListProperty", "SimpleListProperty ReadOnlyListWrapper"),
  },
  "javafx.collections": {
    FXCollections: { returns: returning(list, "observableArrayList observableList") },
    ObservableList: { supertypes: ["java.util.List"] },
    ObservableMap: { supertypes: ["java.util.Map"] },
    ObservableSet: { supertypes: ["java.util.Set"] },
  },
  "javafx.concurrent": family(null, "Task"),
  "javafx.scene": {
    Node: { returns: { getScene: "Scene", getStyleClass: list, accessibleTextProperty: property } },
    Scene: { returns: { getWindow: "javafx.stage.Window" } },
    ...family("Node", "Parent"),
    ...family("Parent", "Group"),
  },
  "javafx.scene.chart": {
    ...family(region, "Chart Axis"),
    ...family("Chart", "PieChart XYChart"),
    ...family("XYChart", "AreaChart BarChart BubbleChart LineChart ScatterChart StackedAreaChart StackedBarChart"),
    ...family("Axis", "CategoryAxis NumberAxis ValueAxis"),
    ...family(null, "PieChart.Data XYChart.Data XYChart.Series"),
  },
  "javafx.scene.control": {
    Control: { supertypes: [region], returns: { getTooltip: "Tooltip", getContextMenu: "ContextMenu" } },
    Labeled: { supertypes: ["Control"], returns: { textProperty: property, getText: "String" } },
    TextInputControl: {
      supertypes: ["Control"],
      returns: { ...returning(property, "textProperty promptTextProperty"), getText: "String" },
    },
    ...family("Labeled", "Label ButtonBase Cell TitledPane"),
    ...family("ButtonBase", "Button CheckBox Hyperlink MenuButton ToggleButton"),
    ...family("ToggleButton", "RadioButton"),
    ...family("MenuButton", "SplitMenuButton"),
    ...family("Cell", "IndexedCell DateCell"),
    ...family("IndexedCell", "ListCell TableCell TableRow TreeCell TreeTableCell TreeTableRow"),
    ...family("TextInputControl", "TextField TextArea"),
    ...family("TextField", "PasswordField"),
    ...family("Control", "ButtonBar ComboBoxBase MenuBar ProgressIndicator ScrollPane Slider Spinner SplitPane"),
    ...family("Control", "TabPane TableView ToolBar TreeTableView TreeView"),
    ...family("ComboBoxBase", "ColorPicker DatePicker"),
    ComboBox: { supertypes: ["ComboBoxBase"], returns: { getItems: list, getEditor: "TextField" } },
    ChoiceBox: { supertypes: ["Control"], returns: { getItems: list } },
    ListView: { supertypes: ["Control"], returns: { getItems: list } },
    MenuItem: { returns: { textProperty: property } },
    ...family("MenuItem", "Menu CheckMenuItem RadioMenuItem CustomMenuItem"),
    Tab: { returns: { textProperty: property, getTooltip: "Tooltip" } },
    Tooltip: { returns: { textProperty: property } },
    TableColumnBase: { returns: { textProperty: property } },
    ...family("TableColumnBase", "TableColumn TreeTableColumn"),
    Dialog: {
      returns: {
        getDialogPane: "DialogPane",
        ...returning(property, "titleProperty headerTextProperty contentTextProperty"),
      },
    },
    ...family("Dialog", "Alert ChoiceDialog"),
    TextInputDialog: { supertypes: ["Dialog"], returns: { getEditor: "TextField" } },
    DialogPane: {
      supertypes: ["javafx.scene.layout.Pane"],
      returns: { lookupButton: node, ...returning(property, "headerTextProperty contentTextProperty") },
    },
    ...family(null, "ButtonType ContextMenu TreeItem"),
    ...family("TreeItem", "CheckBoxTreeItem"),
  },
  "javafx.scene.canvas": {
    Canvas: { supertypes: [node], returns: { getGraphicsContext2D: "GraphicsContext" } },
    GraphicsContext: {},
  },
  "javafx.scene.layout": {
    ...family("javafx.scene.Parent", "Region"),
    ...family("Region", "Pane"),
    ...family("Pane", "AnchorPane BorderPane FlowPane GridPane HBox StackPane TilePane VBox"),
  },
  "javafx.scene.text": {
    Text: { supertypes: [node], returns: { textProperty: property } },
    ...family("javafx.scene.layout.Pane", "TextFlow"),
  },
  "javafx.stage": {
    ...family(null, "Window FileChooser FileChooser.ExtensionFilter DirectoryChooser"),
    Stage: { supertypes: ["Window"], returns: { titleProperty: property } },
  },
  "javafx.util": family(null, "StringConverter"),
};
