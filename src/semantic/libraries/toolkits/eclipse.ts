import type { LibraryTable } from "../table.js";
import { family, returning } from "./family.js";

const swt = (name: string): string => `org.eclipse.swt.widgets.${name}`;
const dialog = "org.eclipse.jface.dialogs.Dialog";
const action = "org.eclipse.jface.action.Action";
const page = "org.eclipse.jface.dialogs.DialogPage";
const statusLine = "org.eclipse.jface.action.IStatusLineManager";
const factorySetters = "text tooltip message font layoutData enabled image onSelect align width";

/** SWT, JFace, and the parts of the workbench and runtime that show text. */
export const eclipse: LibraryTable = {
  "org.eclipse.swt.widgets": {
    Widget: { returns: { getDisplay: "Display" } },
    Control: { supertypes: ["Widget"], returns: { getShell: "Shell", getParent: "Composite", getMenu: "Menu" } },
    Display: { returns: { getActiveShell: "Shell", ...returning("Display", "getDefault getCurrent") } },
    ...family("Widget", "Item Menu ToolTip"),
    ...family("Control", "Button Label Link List ProgressBar Text Composite"),
    ...family("Composite", "Canvas Combo CoolBar ExpandBar Group Spinner ToolBar"),
    ...family("Canvas", "Decorations"),
    ...family("Decorations", "Shell"),
    TabFolder: { supertypes: ["Composite"], returns: { getItem: "TabItem" } },
    Table: { supertypes: ["Composite"], returns: { getColumn: "TableColumn", getItem: "TableItem" } },
    Tree: { supertypes: ["Composite"], returns: { getColumn: "TreeColumn", getItem: "TreeItem" } },
    ...family("Item", "CoolItem ExpandItem MenuItem TabItem TableColumn TableItem TaskItem ToolItem TrayItem"),
    ...family("Item", "TreeColumn TreeItem"),
    Dialog: {},
    ...family("Dialog", "ColorDialog DirectoryDialog FileDialog FontDialog MessageBox"),
  },
  "org.eclipse.swt.custom": {
    ...family(swt("Composite"), "CCombo CLabel CTabFolder SashForm ScrolledComposite StyledText ViewForm"),
    ...family(swt("Item"), "CTabItem"),
  },
  "org.eclipse.swt.graphics": family(null, "GC"),
  "org.eclipse.core.runtime": {
    ...family(null, "IProgressMonitor IStatus"),
    ILog: { returns: returning("ILog", "get of") },
    SubMonitor: {
      supertypes: ["IProgressMonitor"],
      returns: returning("SubMonitor", "convert newChild split setWorkRemaining"),
    },
    ...family("IStatus", "Status"),
    ...family("Status", "MultiStatus"),
    ...family("Exception", "CoreException"),
  },
  "org.eclipse.core.runtime.jobs": family(null, "Job JobGroup"),
  "org.eclipse.core.resources": family("org.eclipse.core.runtime.jobs.Job", "WorkspaceJob"),
  "org.eclipse.jface.action": {
    ...family(null, "IAction IStatusLineManager MenuManager"),
    ...family("IAction", "Action"),
    ...family("IStatusLineManager", "StatusLineManager"),
  },
  "org.eclipse.jface.window": {
    Window: { returns: returning(swt("Shell"), "getShell getParentShell") },
    ...family("Window", "ApplicationWindow"),
  },
  "org.eclipse.jface.dialogs": {
    Dialog: {
      supertypes: ["org.eclipse.jface.window.Window"],
      returns: returning(swt("Button"), "getButton createButton"),
    },
    ...family("Dialog", "IconAndMessageDialog InputDialog TrayDialog"),
    ...family("IconAndMessageDialog", "ErrorDialog MessageDialog ProgressMonitorDialog"),
    ...family("MessageDialog", "MessageDialogWithToggle"),
    ...family("TrayDialog", "StatusDialog TitleAreaDialog"),
    ...family(null, "IDialogPage IInputValidator"),
    ...family("org.eclipse.jface.window.Window", "PopupDialog"),
    DialogPage: { supertypes: ["IDialogPage"], returns: { getShell: swt("Shell") } },
  },
  "org.eclipse.jface.fieldassist": family(null, "ControlDecoration"),
  "org.eclipse.jface.preference": {
    ...family(page, "PreferencePage"),
    ...family("PreferencePage", "FieldEditorPreferencePage"),
    FieldEditor: { returns: { getLabelControl: swt("Label"), getDescriptionControl: swt("Control") } },
    ...family("FieldEditor", "BooleanFieldEditor ColorFieldEditor ComboFieldEditor FontFieldEditor ListEditor"),
    ...family("FieldEditor", "PathEditor RadioGroupFieldEditor ScaleFieldEditor"),
    StringFieldEditor: { supertypes: ["FieldEditor"], returns: { getTextControl: swt("Text") } },
    ...family("StringFieldEditor", "IntegerFieldEditor StringButtonFieldEditor"),
    ...family("StringButtonFieldEditor", "DirectoryFieldEditor FileFieldEditor"),
  },
  "org.eclipse.jface.viewers": {
    ...family(null, "ICellEditorValidator IDecoration ILabelDecorator ILabelProvider ITableLabelProvider"),
    ...family(null, "CellLabelProvider DelegatingStyledCellLabelProvider.IStyledLabelProvider ViewerCell"),
    ...family("ILabelProvider", "LabelProvider DecoratingLabelProvider"),
    ...family("CellLabelProvider", "OwnerDrawLabelProvider"),
    ...family("OwnerDrawLabelProvider", "StyledCellLabelProvider"),
    ...family("StyledCellLabelProvider", "DelegatingStyledCellLabelProvider"),
    ColumnLabelProvider: { supertypes: ["CellLabelProvider", "ILabelProvider"] },
    StyledString: { returns: { append: "this" } },
    Viewer: { returns: { getControl: swt("Control") } },
    ComboViewer: { supertypes: ["Viewer"], returns: { getCombo: swt("Combo") } },
    TableViewer: { supertypes: ["Viewer"], returns: { getTable: swt("Table") } },
    TreeViewer: { supertypes: ["Viewer"], returns: { getTree: swt("Tree") } },
    ...family("TableViewer", "CheckboxTableViewer"),
    ...family("TreeViewer", "CheckboxTreeViewer"),
    TableViewerColumn: { returns: { getColumn: swt("TableColumn") } },
    TreeViewerColumn: { returns: { getColumn: swt("TreeColumn") } },
  },
  "org.eclipse.jface.widgets": {
    AbstractWidgetFactory: { returns: returning("this", factorySetters) },
    ButtonFactory: { supertypes: ["AbstractWidgetFactory"], returns: { newButton: "ButtonFactory" } },
    GroupFactory: { supertypes: ["AbstractWidgetFactory"], returns: { newGroup: "GroupFactory" } },
    LabelFactory: { supertypes: ["AbstractWidgetFactory"], returns: { newLabel: "LabelFactory" } },
    TextFactory: { supertypes: ["AbstractWidgetFactory"], returns: { newText: "TextFactory" } },
    WidgetFactory: {
      returns: { button: "ButtonFactory", group: "GroupFactory", label: "LabelFactory", text: "TextFactory" },
    },
  },
  "org.eclipse.jface.wizard": {
    IWizard: {},
    ...family("IWizard", "Wizard"),
    ...family("org.eclipse.jface.dialogs.IDialogPage", "IWizardPage"),
    WizardPage: { supertypes: [page, "IWizardPage"] },
    ...family("org.eclipse.jface.dialogs.TitleAreaDialog", "WizardDialog"),
  },
  "org.eclipse.ui": {
    ...family(null, "IEditorInput IWorkbenchPart"),
    IActionBars: { returns: { getStatusLineManager: statusLine } },
    IViewSite: { returns: { getActionBars: "IActionBars" } },
    IEditorSite: { returns: { getActionBars: "IActionBars" } },
  },
  "org.eclipse.ui.actions": {
    ...family(action, "BaseSelectionListenerAction RetargetAction SelectionListenerAction"),
    ...family("org.eclipse.jface.action.IAction", "ActionFactory.IWorkbenchAction"),
  },
  "org.eclipse.ui.dialogs": {
    ...family(dialog, "SelectionDialog"),
    ...family("SelectionDialog", "CheckedTreeSelectionDialog ContainerSelectionDialog ElementListSelectionDialog"),
    ...family("SelectionDialog", "ElementTreeSelectionDialog FilteredItemsSelectionDialog ListDialog"),
    ...family("SelectionDialog", "ListSelectionDialog SelectionStatusDialog"),
    ...family("org.eclipse.jface.preference.PreferencePage", "PropertyPage"),
    ...family(swt("Composite"), "FilteredTree"),
  },
  "org.eclipse.ui.forms": {
    IManagedForm: {
      returns: {
        getForm: "org.eclipse.ui.forms.widgets.ScrolledForm",
        getToolkit: "org.eclipse.ui.forms.widgets.FormToolkit",
      },
    },
  },
  "org.eclipse.ui.forms.editor": family("org.eclipse.ui.part.EditorPart", "FormEditor FormPage"),
  "org.eclipse.ui.forms.widgets": {
    ...family(swt("Composite"), "ExpandableComposite Form FormText Hyperlink ScrolledForm"),
    ...family("ExpandableComposite", "Section"),
    ...family("Hyperlink", "ImageHyperlink"),
    FormToolkit: {
      returns: {
        createButton: swt("Button"),
        createLabel: swt("Label"),
        createSection: "Section",
        createText: swt("Text"),
      },
    },
  },
  "org.eclipse.ui.model": {
    IWorkbenchAdapter: {},
    ...family("IWorkbenchAdapter", "WorkbenchAdapter"),
    ...family("org.eclipse.jface.viewers.LabelProvider", "WorkbenchLabelProvider"),
  },
  "org.eclipse.ui.part": {
    ...family("org.eclipse.ui.IWorkbenchPart", "WorkbenchPart"),
    ViewPart: { supertypes: ["WorkbenchPart"], returns: { getViewSite: "org.eclipse.ui.IViewSite" } },
    EditorPart: { supertypes: ["WorkbenchPart"], returns: { getEditorSite: "org.eclipse.ui.IEditorSite" } },
    ...family("EditorPart", "MultiPageEditorPart"),
  },
  "org.eclipse.ui.progress": family("org.eclipse.core.runtime.jobs.Job", "UIJob WorkbenchJob"),
  "org.eclipse.ui.views.properties": {
    PropertyDescriptor: {},
    ...family("PropertyDescriptor", "ColorPropertyDescriptor ComboBoxPropertyDescriptor TextPropertyDescriptor"),
  },
};
