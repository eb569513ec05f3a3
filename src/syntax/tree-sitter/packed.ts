import { none, type Syntax } from "../concrete.js";

/**
 * Concrete syntax as numbers, which pass between threads at no cost. Children come before their parent, and each node
 * is its symbol, its start, its end and the number of its children.
 */
export type Packed = Int32Array<ArrayBuffer>;

export const packedNodeSize = 4;

/** `types` has the name of each symbol. */
export function unpack(packed: Packed, types: readonly (string | null)[]): Syntax | null {
  const finished: Syntax[] = [];
  let top = 0;
  for (let at = 0; at < packed.length; at += packedNodeSize) {
    const count = packed[at + 3] ?? 0;
    top -= count;
    const children = count === 0 ? none : finished.slice(top, top + count);
    const type = types[packed[at] ?? 0] ?? "";
    finished[top++] = { type, start: packed[at + 1] ?? 0, end: packed[at + 2] ?? 0, children };
  }
  return finished[0] ?? null;
}
