import { UserError } from "../user-error.js";
import type { Code } from "./scan/code.js";

/**
 * How deep expressions, statements, types and classes may nest, so that code which recurses on them is safe.
 * Chains of operators, calls and `else if` do not count.
 */
export const maxNesting = 500;

/** In units of `Code`, each about a token. The trees for this many fit in a heap of 512 MB. */
const maxUnits = 2_000_000;

export function checkLength(code: Code): void {
  if (code.length > maxUnits) throw new UserError("it has too much code: the limit is about 2 million tokens");
}

/** How many syntax errors of one file are reported. */
export const maxErrors = 20;

export function nestedTooDeeply(): UserError {
  return new UserError(`its code is nested more than ${maxNesting} levels deep`);
}

/** For code that is about to meet recursion without having been through the builder. */
export function checkBrackets(code: Code): void {
  let [braces, others] = [0, 0];
  for (const [bracket] of code.toString().matchAll(/[(){}[\]]/g)) {
    if (bracket === "{" || bracket === "}") braces = Math.max(0, braces + (bracket === "{" ? 1 : -1));
    else others = Math.max(0, others + (bracket === "(" || bracket === "[" ? 1 : -1));
    if (braces + others > maxNesting) throw nestedTooDeeply();
  }
}
