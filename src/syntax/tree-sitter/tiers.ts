import { createRequire } from "node:module";
import type * as V8 from "node:v8";

/**
 * Optimizing tree-sitter's WebAssembly takes V8 longer than a commit's files take to parse, and Node waits for it at
 * exit. So the first code is parsed by a copy that is never optimized. This many units are about 2 MB of Java.
 */
export const unitsBeforeOptimizing = 400_000;

/** Each with its default. */
const flags = [
  ["--no-wasm-dynamic-tiering", "--wasm-dynamic-tiering"],
  ["--no-wasm-tier-up", "--wasm-tier-up"],
  ["--wasm-lazy-validation", "--no-wasm-lazy-validation"],
] as const;

/** V8 complains on stderr of a flag that it does not know. */
const lastKnownV8 = 14;

let v8: typeof V8 | undefined;

/**
 * V8 compiles each function when it is first called, so the flags must hold whenever the copy runs. They must not
 * hold any longer, since Node's cached code is valid only under the defaults.
 */
export function withoutOptimizing<T>(run: () => T): T {
  // eslint-disable-next-line no-restricted-globals -- the engine's version is not input
  if (parseInt(process.versions.v8) > lastKnownV8) return run();
  v8 ??= createRequire(import.meta.url)("node:v8") as typeof V8;
  for (const [flag] of flags) v8.setFlagsFromString(flag);
  try {
    return run();
  } finally {
    for (const [, flag] of flags) v8.setFlagsFromString(flag);
  }
}
