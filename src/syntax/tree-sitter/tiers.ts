import { holdFlags } from "../../v8-flags.js";

/** The first code is parsed by a copy of tree-sitter that V8 never optimizes. This many units are about 2 MB of Java. */
export const unitsBeforeOptimizing = 400_000;

/** V8 compiles each function when it is first called, so the flags must hold whenever the copy runs. */
export function withoutOptimizing<T>(run: () => T): T {
  const release = holdFlags("plainWebAssembly");
  try {
    return run();
  } finally {
    release();
  }
}
