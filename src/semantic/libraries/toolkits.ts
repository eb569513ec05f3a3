import type { LibraryTable } from "./table.js";
import { android } from "./toolkits/android.js";
import { eclipse } from "./toolkits/eclipse.js";
import { gwt } from "./toolkits/gwt.js";
import { javafx } from "./toolkits/javafx.js";
import { netbeans } from "./toolkits/netbeans.js";
import { vaadin } from "./toolkits/vaadin.js";

/** The user-interface toolkits that are not part of the JDK. */
export const toolkits: LibraryTable = { ...android, ...eclipse, ...gwt, ...javafx, ...netbeans, ...vaadin };
