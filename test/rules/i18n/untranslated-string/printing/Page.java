import org.eclipse.jface.wizard.WizardPage;

class Page extends WizardPage {
  Page() {
    super("orders");
  }
}
