package ui;

import org.eclipse.osgi.util.NLS;

public class UIText extends NLS {
    public static String Push_title;
    public static String Push_failed;
    public static String Push_gone;

    static {
        initializeMessages(UIText.class.getPackageName() + ".uitext", UIText.class);
    }
}
