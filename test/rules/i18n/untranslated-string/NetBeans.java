import javax.swing.JButton;
import javax.swing.UIManager;
import org.jfree.chart.axis.NumberAxis;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.NotifyDescriptor;
import org.openide.WizardDescriptor;
import org.openide.awt.StatusDisplayer;
import org.openide.windows.TopComponent;

class NetBeans extends TopComponent {
  void build(JButton button, WizardDescriptor wizard) {
    setName("Orders"); // want: NetBeans.setName
    button.setName("Order button");
    org.openide.awt.Mnemonics.setLocalizedText(button, "Br&owse..."); // want: Mnemonics.setLocalizedText
    new NotifyDescriptor.Message("Nothing was ordered"); // want: new Message
    StatusDisplayer.getDefault().setStatusText("Saved"); // want: StatusDisplayer.setStatusText
    ProgressHandle.createHandle("Saving the order"); // want: ProgressHandle.createHandle
    wizard.putProperty("WizardPanel_errorMessage", "Choose a folder"); // want: WizardDescriptor.putProperty
    wizard.putProperty("folder", "My Documents");
    new NumberAxis("Orders a day"); // want: new NumberAxis
    UIManager.put("FileChooser.fileNameLabelText", "File name:"); // want: UIManager.put
    UIManager.put("Label.fontName", "Lucida Grande");
  }
}
