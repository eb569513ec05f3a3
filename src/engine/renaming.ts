/** A literal or a word; the name of a called method comes with its parenthesis. */
const token = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\p{L}\p{N}_$]+\(?/gu;

/** Another method or another constant, such as `MODE_KEY`, makes another finding. */
function isRenamable(word: string): boolean {
  return /^[\p{L}_$]/u.test(word) && !word.endsWith("(") && !/^[\p{Lu}\d_]{2,}$/u.test(word);
}

/** Java with the names of variables and classes blanked out. */
export function withoutNames(source: string): string {
  return source.replace(token, (word) => (isRenamable(word) ? "_" : word));
}

/** The old and new names of two pieces of Java that differ only in names. */
export function renamesBetween(before: string, after: string): Map<string, string> {
  const newWords = after.match(token) ?? [];
  const pairs = before.match(token)?.map((word, index) => [word, newWords[index] ?? word] as const);
  return new Map(pairs?.filter(([oldName, newName]) => oldName !== newName));
}

export function renamed(text: string, renames: ReadonlyMap<string, string>): string {
  return text.replace(token, (word) => renames.get(word) ?? word);
}
