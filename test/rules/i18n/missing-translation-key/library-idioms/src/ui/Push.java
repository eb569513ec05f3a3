package ui;

import static ui.UIText.Push_failed;

import org.openide.util.NbBundle;

@NbBundle.Messages("CTL_Pull=Pull")
class Push {
    String[] texts = {
        UIText.Push_title,
        UIText.Push_gone, // want: "Push_gone" is not in uitext.properties
        Push_failed, // want: "Push_failed"
        NbBundle.getMessage(Push.class, "CTL_Push"),
        NbBundle.getMessage(Push.class, "CTL_Pull"),
        NbBundle.getMessage(Push.class, "CTL_Fetch"), // want: not in Bundle.properties
        Messages.Push_Display_Name(),
        Messages._Push_Display_Name().toString(),
        Messages.Push_Summary(), // want: not in Messages.properties
    };
}
