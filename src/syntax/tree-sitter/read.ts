import type { Syntax } from "../concrete.js";
import type { Code } from "../scan/code.js";
import { withoutFalseCasts } from "./casts.js";
import { type Runtime, startRuntime } from "./runtime.js";
import { SubtreeReader } from "./subtrees.js";
import { unitsBeforeOptimizing } from "./tiers.js";

let started: { runtime: Runtime; reader: SubtreeReader; isOptimized: boolean } | undefined;
let unitsRead = 0;

/** Null if tree-sitter rejects the code. */
export function readWithTreeSitter(scanned: Code): Syntax | null {
  const code = withoutFalseCasts(scanned);
  unitsRead += code.length;
  const isOptimized = unitsRead > unitsBeforeOptimizing;
  if (started?.isOptimized !== isOptimized) {
    const runtime = startRuntime(isOptimized);
    started = { runtime, reader: new SubtreeReader(runtime), isOptimized };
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
