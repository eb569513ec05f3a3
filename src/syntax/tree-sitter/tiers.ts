import { createRequire } from "node:module";
import type * as V8 from "node:v8";

/**
 * Optimizing tree-sitter's WebAssembly takes V8 longer than a commit's files take to parse, and Node waits for it at
 * exit. So the first code is parsed by a copy that is compiled quickly and never optimized. This many units of code
 * are about 2 MB of Java.
 */
export const unitsBeforeOptimizing = 400_000;

const tieringFlags = ["wasm-lazy-compilation", "wasm-dynamic-tiering", "wasm-tier-up"];

/** V8 complains on stderr of a flag that it does not know. */
const lastKnownV8 = 14;

/** The flags are on by default, and must be put back: Node's cached code is valid only for the flags it was built with. */
export function withoutOptimizing<T>(compile: () => T): T {
  // eslint-disable-next-line no-restricted-globals -- the engine's version is not input
  if (parseInt(process.versions.v8) > lastKnownV8) return compile();
  const { setFlagsFromString } = createRequire(import.meta.url)("node:v8") as typeof V8;
  for (const flag of tieringFlags) setFlagsFromString(`--no-${flag}`);
  try {
    return compile();
  } finally {
    for (const flag of tieringFlags) setFlagsFromString(`--${flag}`);
  }
}

/** V8 shares compiled code between modules with the same bytes, so an empty custom section is added. */
export function distinctCopy(module: Uint8Array): Uint8Array {
  return Buffer.concat([module, Uint8Array.of(0, 1, 0)]);
}
