import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.JLabel;

class Form {
    void show(JLabel label, Logger logger, String name) {
        Texts.format(Texts.get("one"), name);
        Texts.format(Texts.get("one")); // want: is given none
        Texts.format(Texts.get("quoted"), name); // want: an apostrophe in the message quotes a placeholder
        Texts.formatAsWritten(Texts.get("quoted"), name);
        Texts.formatAsWritten(Texts.get("quoted"), name, name); // want: takes 1 argument, but is given 2
        Texts.formatWithName(Texts.get("one"));
        Texts.format(Texts.withoutMnemonic(Texts.get("one")), name);
        Texts.format(library.Mnemonics.remove(Texts.get("one")), name);
        label.setText(Texts.withoutMnemonic(Texts.get("one"))); // want: is given none
        logger.log(Level.WARNING, Texts.get("one"), name);
    }

    private void initComponents(JLabel label) {
        label.setText(Texts.get("one"));
        label.setText(Texts.get("one", 1, 2)); // want: is given 2
    }
}
