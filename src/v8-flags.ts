import { createRequire } from "node:module";
import type * as V8 from "node:v8";

/** V8 complains on stderr of a flag that it does not know. */
const lastKnownV8 = 14;

/** Each is the opposite of its default. */
const flags = {
  /** Optimizing tree-sitter takes longer than a commit's files take to parse, and Node waits for it at exit. */
  plainWebAssembly: ["no-wasm-dynamic-tiering", "no-wasm-tier-up", "wasm-lazy-validation"],
  /** Inlining more than doubles the optimizer's work, which a run of seconds does not earn back. */
  noInlining: ["no-turbo-inlining"],
} as const;

type FlagSet = keyof typeof flags;

const holders: Record<FlagSet, number> = { plainWebAssembly: 0, noInlining: 0 };
let v8: typeof V8 | undefined;

/**
 * Sets flags for the whole process, until the result is called. They should hold no longer than needed, since Node's
 * cached code is valid only under the defaults.
 */
export function holdFlags(set: FlagSet): () => void {
  if (parseInt(process.versions.v8) > lastKnownV8) return () => undefined;
  const { setFlagsFromString } = (v8 ??= createRequire(import.meta.url)("node:v8") as typeof V8);
  const apply = (names: readonly string[]): void => {
    setFlagsFromString(names.map((name) => `--${name}`).join(" "));
  };
  if (holders[set]++ === 0) apply(flags[set]);
  return () => {
    if (--holders[set] === 0) apply(flags[set].map((name) => (name.startsWith("no-") ? name.slice(3) : `no-${name}`)));
  };
}
