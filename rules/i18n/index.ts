import type { Rule } from "../../src/api.js";

export const rules: readonly Rule[] = [];
