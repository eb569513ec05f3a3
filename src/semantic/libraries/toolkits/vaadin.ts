import type { LibraryClass, LibraryTable } from "../table.js";
import { family, returning } from "./family.js";

const flow = "com.vaadin.flow.component";
const component = `${flow}.Component`;
const binding = "Binder.BindingBuilder";

const components = (names: string): Record<string, LibraryClass> => family(component, names);

const binder = {
  Binder: { returns: { ...returning(binding, "forField forMemberField"), withValidator: "this" } },
  ...family("Binder", "BeanValidationBinder"),
  [binding]: { returns: returning("this", "asRequired withConverter withNullRepresentation withValidator") },
  ValidationResult: {},
};

const column = {
  returns: returning(
    "this",
    `setAutoWidth setCaption setComparator setExpandRatio setFlexGrow setFooter setFrozen setFrozenToEnd setHeader setId
     setKey setResizable setSortProperty setSortable setTextAlign setWidth`,
  ),
};

const gridReturns = returning(
  "Grid.Column",
  "addColumn addComponentColumn addHierarchyColumn getColumn getColumnByKey",
);

/** Vaadin Flow, and the older Vaadin Framework. */
export const vaadin: LibraryTable = {
  [flow]: {
    Component: { returns: { getElement: "com.vaadin.flow.dom.Element" } },
    ...family("Component", "Composite Html HtmlContainer Text"),
    UI: { supertypes: ["Component"], returns: { getCurrent: "UI", getPage: `${flow}.page.Page` } },
    ...family(null, "HasComponents HasHelper HasLabel HasPlaceholder HasText HasValidation"),
  },
  [`${flow}.accordion`]: components("Accordion AccordionPanel"),
  [`${flow}.applayout`]: components("AppLayout DrawerToggle"),
  [`${flow}.avatar`]: components("Avatar"),
  [`${flow}.button`]: components("Button"),
  [`${flow}.card`]: components("Card"),
  [`${flow}.checkbox`]: components("Checkbox CheckboxGroup"),
  [`${flow}.combobox`]: components("ComboBox MultiSelectComboBox"),
  [`${flow}.confirmdialog`]: components("ConfirmDialog"),
  [`${flow}.contextmenu`]: {
    ContextMenu: { supertypes: [component], returns: { addItem: "MenuItem" } },
    MenuItem: { supertypes: [component], returns: { getSubMenu: "SubMenu" } },
    SubMenu: { returns: { addItem: "MenuItem" } },
  },
  [`${flow}.datepicker`]: components("DatePicker"),
  [`${flow}.datetimepicker`]: components("DateTimePicker"),
  [`${flow}.details`]: components("Details"),
  [`${flow}.dialog`]: components("Dialog"),
  [`${flow}.formlayout`]: components("FormLayout"),
  [`${flow}.grid`]: { Grid: { supertypes: [component], returns: gridReturns }, "Grid.Column": column },
  [`${flow}.html`]: components(
    `Anchor Article Aside Div Emphasis FieldSet Footer H1 H2 H3 H4 H5 H6 Header Image Label ListItem Main NativeButton
     NativeLabel Nav OrderedList Paragraph Pre Section Span UnorderedList`,
  ),
  [`${flow}.listbox`]: components("ListBox MultiSelectListBox"),
  [`${flow}.markdown`]: components("Markdown"),
  [`${flow}.menubar`]: { MenuBar: { supertypes: [component], returns: { addItem: `${flow}.contextmenu.MenuItem` } } },
  [`${flow}.notification`]: { Notification: { supertypes: [component], returns: { show: "Notification" } } },
  [`${flow}.orderedlayout`]: components("FlexLayout HorizontalLayout Scroller VerticalLayout"),
  [`${flow}.page`]: family(null, "Page"),
  [`${flow}.radiobutton`]: components("RadioButtonGroup"),
  [`${flow}.select`]: components("Select"),
  [`${flow}.sidenav`]: components("SideNav SideNavItem"),
  [`${flow}.tabs`]: components("Tab TabSheet Tabs"),
  [`${flow}.textfield`]: components(
    "BigDecimalField EmailField IntegerField NumberField PasswordField TextArea TextField",
  ),
  [`${flow}.timepicker`]: components("TimePicker"),
  [`${flow}.treegrid`]: family(`${flow}.grid.Grid`, "TreeGrid"),
  [`${flow}.upload`]: components("Upload"),
  "com.vaadin.flow.data.binder": binder,
  "com.vaadin.flow.data.validator": family(
    null,
    "EmailValidator IntegerRangeValidator RegexpValidator StringLengthValidator",
  ),
  "com.vaadin.flow.dom": family(null, "Element"),
  "com.vaadin.flow.router": { ...components("RouterLink"), ...family(null, "HasDynamicTitle Menu PageTitle") },
  "com.vaadin.data": binder,
  "com.vaadin.ui": {
    Component: {},
    ...family(
      "Component",
      `Button CheckBox ComboBox CssLayout CustomComponent DateField FormLayout HorizontalLayout Label Link ListSelect
       MenuBar NativeSelect Panel PasswordField TabSheet TextArea TextField UI Upload VerticalLayout Window`,
    ),
    Grid: { supertypes: ["Component"], returns: gridReturns },
    "Grid.Column": column,
    Notification: {},
  },
};
