import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.*;

abstract class Swt extends WizardPage {
  Swt(Composite parent, TableViewerColumn column) {
    super("First page", "New order", null); // want: "New order"
    setDescription("Choose a customer"); // want: Swt.setDescription
    new Label(parent, 0).setText("Customer"); // want: Label.setText
    parent.setData("Some key", "Some value");
    getShell().setText("Orders"); // want: Shell.setText
    column.getColumn().setText("Price"); // want: TableColumn.setText
    MessageDialog.openError(getShell(), "Failed", null); // want: MessageDialog.openError
    column.setLabelProvider(new ColumnLabelProvider() {
      @Override
      public String getText(Object order) {
        return "No price"; // want: ILabelProvider.getText
      }
    });
  }

  void visibly() {
    new Job("Loading orders") {}.schedule(); // want: new Job
  }

  void quietly() {
    Job job = new Job("Refresh the cache") {};
    job.setSystem(true);
  }
}
