import type { Rule } from "../../src/api.js";
import systemProperty from "./system-property.js";

export const rules: readonly Rule[] = [systemProperty];
