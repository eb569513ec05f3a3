import type { LibraryTable } from "./table.js";
import { toolkits } from "./toolkits.js";
import { translation } from "./translation.js";

export const libraryTables: readonly LibraryTable[] = [toolkits, translation];
