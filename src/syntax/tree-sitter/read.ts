import { UserError, messageOf } from "../../user-error.js";
import type { Syntax } from "../concrete.js";
import type { Code } from "../scan/code.js";
import { withoutFalseCasts } from "./casts.js";
import { type Runtime, startRuntime } from "./runtime.js";
import { SubtreeReader } from "./subtrees.js";
import { unitsBeforeOptimizing, withoutOptimizing } from "./tiers.js";

interface Instance {
  readonly runtime: Runtime;
  readonly subtrees: SubtreeReader;
  readonly isOptimized: boolean;
}

const maxKeptBytes = 128 << 20;

let instance: Instance | undefined;
let unitsRead = 0;

/** Null if tree-sitter rejects the code. */
export function readWithTreeSitter(scanned: Code): Syntax | null {
  const code = withoutFalseCasts(scanned);
  unitsRead += code.length;
  return unitsRead > unitsBeforeOptimizing ? read(code, true) : withoutOptimizing(() => read(code, false));
}

function read(code: Code, isOptimized: boolean): Syntax | null {
  if (instance?.isOptimized !== isOptimized) {
    const runtime = startRuntime(isOptimized);
    instance = { runtime, subtrees: new SubtreeReader(runtime), isOptimized };
  }
  const { runtime, subtrees } = instance;
  try {
    const tree = runtime.parse(code);
    if (tree === 0) return null;
    const syntax = subtrees.read(tree, code);
    // Its memory never shrinks, so an instance that a huge file has grown is let go.
    if (runtime.memory.buffer.byteLength > maxKeptBytes) instance = undefined;
    else runtime.deleteTree(tree);
    return syntax;
  } catch (error) {
    // Its memory may be in any state, so the next file gets a new instance.
    instance = undefined;
    throw new UserError(`the parser failed on it: ${messageOf(error)}`);
  }
}
