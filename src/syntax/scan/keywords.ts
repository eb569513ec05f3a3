/** Without `_`, which is a name in Java 8. */
// prettier-ignore
export const keywords: ReadonlySet<string> = new Set([
  "abstract", "assert", "boolean", "break", "byte", "case", "catch", "char", "class", "const", "continue", "default",
  "do", "double", "else", "enum", "extends", "false", "final", "finally", "float", "for", "goto", "if", "implements",
  "import", "instanceof", "int", "interface", "long", "native", "new", "null", "package", "private", "protected",
  "public", "return", "short", "static", "strictfp", "super", "switch", "synchronized", "this", "throw", "throws",
  "transient", "true", "try", "void", "volatile", "while",
]);

/** Keywords in some places, and names elsewhere. `non` is the first half of `non-sealed`. */
// prettier-ignore
const contextual = [
  "_", "exports", "module", "non", "open", "opens", "permits", "provides", "record", "requires", "sealed", "to",
  "transitive", "uses", "var", "when", "with", "yield",
];

function hashOf(text: string, start: number, end: number): number {
  return ((text.charCodeAt(start) & 63) << 9) | ((text.charCodeAt(end - 1) & 31) << 4) | ((end - start) & 15);
}

const hashes = new Uint8Array(1 << 15);
for (const word of [...keywords, ...contextual]) hashes[hashOf(word, 0, word.length)] = 1;

/** True for every keyword, and for a few other words. */
export function mayBeKeyword(text: string, start: number, end: number): boolean {
  return end - start <= "synchronized".length && hashes[hashOf(text, start, end)] === 1;
}
