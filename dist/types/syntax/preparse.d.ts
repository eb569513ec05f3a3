import type { Packed } from "./tree-sitter/packed.js";
export { expectMuchCode } from "./tree-sitter/read.js";
/** The first half of the parse of a file, in a form that another thread can hand over. */
export interface Preparsed {
    readonly tree: Packed;
    /** The start and the end of each. */
    readonly comments: Int32Array<ArrayBuffer>;
}
/** Null for a file with any fault, which is left to the whole parse. */
export declare function preparse(text: string): Preparsed | null;
