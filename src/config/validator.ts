import { compileSchema } from "./compile-schema.js";
import { builtInRules } from "./rules.js";
import type { ConfigFile } from "./schema.js";

/** The bundler replaces this file with compiled code, so that a run with a valid config does not load ajv. */
export const validate: (value: unknown) => value is ConfigFile = compileSchema(builtInRules);
