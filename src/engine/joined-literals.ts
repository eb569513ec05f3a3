import { Lines } from "../syntax/lines.js";
import type { Finding } from "./finding.js";

/** String literals that only `+` separates. It is one object for all findings in it. */
export interface JoinedLiteral {
  /** Without quotes, white space and the escapes that wrapping a line, or a text block, brings or takes. */
  readonly text: string;
}

interface Literals {
  readonly lines: Lines;
  readonly byStart: ReadonlyMap<number, JoinedLiteral>;
}

/** A comment, a text block, a string, a character, or any other code but `+`. */
const token = /\/\/.*|\/\*[^]*?\*\/|"""(?:[^\\]|\\[^])*?"""|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'|[^\s+"'/]+|\//g;

/** A formatter may cut a long string anew, which changes each of its literals but not their sum. */
export class JoinedLiterals {
  private readonly files = new Map<string, Literals>();

  constructor(private readonly textOf: (path: string) => string | null) {}

  /** Null unless the finding is about a literal. */
  around({ path, line, column }: Finding): JoinedLiteral | null {
    const literals = this.files.get(path) ?? literalsIn(path.endsWith(".java") ? (this.textOf(path) ?? "") : "");
    this.files.set(path, literals);
    return literals.byStart.get(literals.lines.startOf(line) + column - 1) ?? null;
  }
}

function literalsIn(source: string): Literals {
  const byStart = new Map<number, JoinedLiteral>();
  let joined: { text: string } | null = null;
  for (const { 0: text, index } of source.matchAll(token)) {
    if (text.startsWith('"')) {
      joined ??= { text: "" };
      joined.text += text.replace(/\\[nrst]|[\\"\s]/g, "");
      byStart.set(index, joined);
    } else if (!/^\/[/*]/.test(text)) {
      joined = null;
    }
  }
  return { lines: new Lines(source), byStart };
}
