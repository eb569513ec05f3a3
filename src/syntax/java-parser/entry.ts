/** Bundled on its own, so that a run which never needs java-parser does not load it. */
export { parse } from "java-parser";
