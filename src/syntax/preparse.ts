import { UserError } from "../user-error.js";
import { scan } from "./scan/scan.js";
import type { Packed } from "./tree-sitter/packed.js";
import { packedTreeOf } from "./tree-sitter/read.js";

export { expectMuchCode } from "./tree-sitter/read.js";

/** The first half of the parse of a file, in a form that another thread can hand over. */
export interface Preparsed {
  readonly tree: Packed;
  /** The start and the end of each. */
  readonly comments: Int32Array<ArrayBuffer>;
}

/** Null for a file with any fault, which is left to the whole parse. */
export function preparse(text: string): Preparsed | null {
  try {
    const { code, comments, problems } = scan(text);
    const tree = problems.length === 0 ? packedTreeOf(code) : null;
    return tree && { tree, comments: Int32Array.from(comments.flatMap(({ start, end }) => [start, end])) };
  } catch (error) {
    if (error instanceof UserError) return null;
    throw error;
  }
}
