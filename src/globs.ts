import picomatch from "picomatch/posix.js";

/**
 * Whether a path matches these globs. A glob that starts with `!` takes back what earlier ones matched.
 * Names that start with a dot are not special.
 */
export function globMatcher(patterns: readonly string[]): (path: string) => boolean {
  const tests = patterns.map((pattern) => {
    const isNegated = pattern.startsWith("!");
    const glob = isNegated ? pattern.slice(1) : pattern;
    return { isNegated, matches: glob === "" ? () => false : picomatch(glob, { dot: true }) };
  });
  return (path) => tests.findLast(({ matches }) => matches(path))?.isNegated === false;
}

/** A glob that matches just this path. */
export function escapeGlob(path: string): string {
  return path.replace(/[\\*?[\]{}()!+@|]/g, "\\$&");
}
