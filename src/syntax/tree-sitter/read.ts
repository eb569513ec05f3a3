import type { Syntax } from "../concrete.js";
import type { Code } from "../scan/code.js";
import { withoutFalseCasts } from "./casts.js";
import { type Runtime, startRuntime } from "./runtime.js";
import { SubtreeReader } from "./subtrees.js";

let started: { runtime: Runtime; reader: SubtreeReader } | undefined;

/** Null if tree-sitter rejects the code. */
export function readWithTreeSitter(scanned: Code): Syntax | null {
  const code = withoutFalseCasts(scanned);
  if (!started) {
    const runtime = startRuntime();
    started = { runtime, reader: new SubtreeReader(runtime) };
  }
  const { runtime, reader } = started;
  try {
    const tree = runtime.parse({
      read: (index, count) => code.bytes(index, index + count),
      shouldStop: (hasError) => hasError,
    });
    if (tree === 0) return null;
    const syntax = reader.read(tree, code);
    runtime.deleteTree(tree);
    return syntax;
  } catch (error) {
    // Its memory may be in any state, so the next file gets a new instance.
    started = undefined;
    throw error;
  }
}
