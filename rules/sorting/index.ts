import type { Rule } from "../../src/api.js";
import caseSensitiveSort from "./case-sensitive-sort.js";
import invalidSortField from "./invalid-sort-field.js";
import missingSortInsensitiveField from "./missing-sort-insensitive-field.js";

export const rules: readonly Rule[] = [missingSortInsensitiveField, invalidSortField, caseSensitiveSort];
