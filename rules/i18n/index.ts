import type { Rule } from "../../src/api.js";
import concatenatedTranslation from "./concatenated-translation.js";
import invalidTranslation from "./invalid-translation.js";
import messageArguments from "./message-arguments.js";
import missingTranslationKey from "./missing-translation-key.js";

export const rules: readonly Rule[] = [
  missingTranslationKey,
  messageArguments,
  invalidTranslation,
  concatenatedTranslation,
];
