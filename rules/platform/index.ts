import type { Rule } from "../../src/api.js";
import forbiddenCall from "./forbidden-call.js";
import systemPropertyMisuse from "./system-property-misuse.js";
import systemProperty from "./system-property.js";

export const rules: readonly Rule[] = [systemProperty, systemPropertyMisuse, forbiddenCall];
