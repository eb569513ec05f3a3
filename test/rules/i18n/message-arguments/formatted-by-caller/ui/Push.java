package ui;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;
import org.eclipse.osgi.util.NLS;

class Push {
    private final ResourceBundle bundle = ResourceBundle.getBundle("ui.uitext");

    String show(String branch) {
        NLS.bind(UIText.Push_title, branch);
        MessageFormat.format(UIText.Push_title, branch); // want: an apostrophe
        NLS.bind(UIText.Push_failed, branch); // want: takes 2 arguments
        String.format(Locale.ROOT, bundle.getString("size"), 1, branch);
        String.format(bundle.getString("size"), branch, branch); // want: needs a number
        bundle.getString("size").formatted(1); // want: is given 1
        String pattern = bundle.getString("Push_failed");
        MessageFormat.format(pattern, branch); // want: is given 1
        return UIText.Push_failed;
    }
}
