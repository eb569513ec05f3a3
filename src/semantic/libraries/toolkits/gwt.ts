import type { LibraryTable } from "../table.js";
import { family, returning } from "./family.js";

export const gwt: LibraryTable = {
  "com.google.gwt.dom.client": family(null, "Element"),
  "com.google.gwt.safehtml.shared": {
    SafeHtmlBuilder: { returns: returning("this", "append appendEscaped appendEscapedLines appendHtmlConstant") },
    SafeHtmlUtils: {},
  },
  "com.google.gwt.user.cellview.client": family("com.google.gwt.user.client.ui.Widget", "CellTable DataGrid"),
  "com.google.gwt.user.client": family(null, "Window"),
  "com.google.gwt.user.client.ui": {
    UIObject: { returns: { getElement: "com.google.gwt.dom.client.Element" } },
    ...family(null, "HasHTML HasText"),
    ...family("UIObject", "MenuItem TreeItem Widget"),
    ...family(
      "Widget",
      `Anchor Button CaptionPanel CheckBox Composite DecoratedTabPanel DialogBox DisclosurePanel FlexTable FlowPanel Grid
       HTMLPanel HorizontalPanel Hyperlink Image InlineHyperlink Label ListBox MenuBar PopupPanel PushButton ResetButton
       StackLayoutPanel StackPanel SubmitButton TabBar TabLayoutPanel TabPanel TextBoxBase ToggleButton Tree VerticalPanel`,
    ),
    ...family("CheckBox", "RadioButton"),
    ...family("Label", "HTML InlineHTML InlineLabel"),
    ...family("TextBoxBase", "PasswordTextBox TextArea TextBox"),
  },
};
