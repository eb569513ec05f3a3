import type { ValidateFunction } from "ajv";
import { builtInRules } from "./rules.js";
import { compileSchema } from "./compile-schema.js";
import type { ConfigFile } from "./schema.js";

/** The bundler replaces this file with the compiled code, so that a run does not load ajv. */
export const validate: ValidateFunction<ConfigFile> = compileSchema(builtInRules);
