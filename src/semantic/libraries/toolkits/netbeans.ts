import type { LibraryTable } from "../table.js";
import { family, returning } from "./family.js";

/** The parts of the NetBeans Platform that show text. */
export const netbeans: LibraryTable = {
  "org.netbeans.api.progress": {
    ProgressHandle: { returns: returning("ProgressHandle", "createHandle createSystemHandle") },
    ProgressHandleFactory: { returns: returning("ProgressHandle", "createHandle createSystemHandle") },
  },
  "org.openide": {
    NotifyDescriptor: {
      returns: returning("NotificationLineSupport", "createNotificationLineSupport getNotificationLineSupport"),
    },
    ...family(
      "NotifyDescriptor",
      "DialogDescriptor NotifyDescriptor.Confirmation NotifyDescriptor.InputLine NotifyDescriptor.Message",
    ),
    ...family("DialogDescriptor", "WizardDescriptor"),
    NotificationLineSupport: {},
  },
  "org.openide.awt": {
    ...family(null, "Actions Mnemonics"),
    NotificationDisplayer: { returns: { getDefault: "NotificationDisplayer" } },
    StatusDisplayer: { returns: { getDefault: "StatusDisplayer" } },
  },
  "org.openide.filesystems": {
    FileChooserBuilder: {
      returns: returning("this", "setApproveText setDirectoriesOnly setFileFilter setFilesOnly setTitle"),
    },
  },
  "org.openide.windows": family("javax.swing.JComponent", "TopComponent"),
};
