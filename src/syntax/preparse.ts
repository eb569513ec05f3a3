import { UserError } from "../user-error.js";
import { Source } from "./build/source.js";
import { compilationUnit } from "./build/unit.js";
import { none, NotJava } from "./concrete.js";
import type { SourceFile } from "./tree.js";
import { scan } from "./scan/scan.js";
import type { Packed } from "./tree-sitter/packed.js";
import { packedTreeOf, unpacked } from "./tree-sitter/read.js";

export { expectMuchCode } from "./tree-sitter/read.js";

/** The first half of the parse of a file, in a form that another thread can hand over. */
export interface Preparsed {
  /** Null for a valid file whose tree is not needed. */
  readonly tree: Packed | null;
  /** The start and the end of each. */
  readonly comments: Int32Array<ArrayBuffer>;
}

/** Null for a file with any fault, which is left to the whole parse. */
export function preparse(text: string, needsTree: boolean): Preparsed | null {
  try {
    const { code, comments, problems } = scan(text);
    const tree = problems.length === 0 ? packedTreeOf(code) : null;
    if (tree && !needsTree)
      return isAccepted({ path: "", text }, tree) ? { tree: null, comments: new Int32Array() } : null;
    return tree && { tree, comments: Int32Array.from(comments.flatMap(({ start, end }) => [start, end])) };
  } catch (error) {
    if (error instanceof UserError) return null;
    throw error;
  }
}

/** Whether the builder finds no fault with what the parser made of a file. */
export function isAccepted(file: SourceFile, tree: Packed): boolean {
  const program = unpacked(tree);
  try {
    if (program) compilationUnit(program, file, none, new Source(file.text));
    return program !== null;
  } catch (error) {
    if (error instanceof NotJava) return false;
    throw error;
  }
}
