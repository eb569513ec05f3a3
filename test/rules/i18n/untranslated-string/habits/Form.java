import java.text.MessageFormat;
import java.util.logging.Logger;
import javax.swing.*;

class Form {
  private static final Logger LOG = Logger.getLogger("form");

  void build(JButton button, String name) {
    button.setText("HTML"); // want: JButton.setText
    button.setActionCommand("HTML");
    button.setMnemonic('H'); // want: the mnemonic "H"
    button.setMnemonic("H".charAt(0)); // want: the mnemonic "H"
    button.setMnemonic('H'); // NOI18N
    button.setToolTipText(MessageFormat.format("{0}: {1}", name, name)); // want: JButton.setToolTipText
    button.setToolTipText(MessageFormat.format("{0}/{1}", name, name));
    button.setText(Translator.get("save"));
    LOG.warning("The form is not complete"); // want: in a project that translates its logs
    LOG.warning("Called build() twice");
    LOG.fine("Built the form");
    if (Boolean.getBoolean("verbose") && Settings.isDebugging()) LOG.warning("Slow to build");
  }
}
