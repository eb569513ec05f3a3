import { UserError } from "../user-error.js";

/**
 * How deep expressions, statements, types and classes may nest, so that code which recurses on them is safe.
 * Chains of operators, calls and `else if` do not count.
 */
export const maxNesting = 500;

export function nestedTooDeeply(): UserError {
  return new UserError(`its code is nested more than ${String(maxNesting)} levels deep`);
}
