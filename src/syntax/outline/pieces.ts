import type { Code } from "../scan/code.js";
import { decodeUnicodeEscapes } from "../scan/escapes.js";
import type { Range } from "../tree.js";
import { closeOf, typeHeader } from "./skeleton.js";

/** The body of a class or interface, cut into its members without parsing them. */
export interface Pieces {
  readonly keyword: "class" | "interface";
  /** The indexes of its braces in the code. */
  readonly open: number;
  readonly close: number;
  /** One for each member, in the text. */
  readonly all: readonly Range[];
  /** For each name, the members that may declare it. A constructor has the name of its class. */
  readonly byName: ReadonlyMap<string, readonly Range[]>;
}

/** A mark, and the word before it, which is where a declared name stands. */
const marks = /(?:(?<![\w$])([\w$]+))?([(){};=,[@])/g;
const marksInParentheses = /()([(){};])/g;

/** For the first type of a file. Null if that is of another kind, or if its brackets are not balanced. */
export function piecesOf(code: Code, saved: string): Pieces | null {
  const text = code.toString();
  const first = typeHeader.exec(text);
  const keyword = first?.[1];
  if (!first || text[first.index - 1] === "@" || (keyword !== "class" && keyword !== "interface")) return null;
  const open = text.indexOf("{", first.index);

  const all: Range[] = [];
  const byName = new Map<string, Range[]>();
  let [from, next, parentheses] = [open + 1, open + 1, 0];
  let piece = { start: code.startOf(from), end: 0 };
  let isInitializer = false;
  const mayDeclare = (index: number, word: string): void => {
    const name = decodeUnicodeEscapes(saved.slice(code.startOf(index), code.endOf(index + word.length - 1)));
    const namesakes = byName.get(name);
    if (!namesakes) byName.set(name, [piece]);
    else if (namesakes.at(-1) !== piece) namesakes.push(piece);
  };
  for (;;) {
    const pattern = parentheses === 0 ? marks : marksInParentheses;
    pattern.lastIndex = next;
    const match = pattern.exec(text);
    if (!match) return null;
    const mark = match[2];
    next = pattern.lastIndex;
    if (match[1]) mayDeclare(match.index, match[1]);
    if (mark === "(") parentheses++;
    else if (mark === ")") parentheses--;
    else if (mark === "=") isInitializer = true;
    else if (mark === "}") return next === from + 1 ? { keyword, open, close: from, all, byName } : null;
    else if (mark === "{") {
      const type = parentheses === 0 ? typeHeader.exec(text.slice(from, next)) : null;
      if (type?.[2]) mayDeclare(from + type.index + type[0].length - type[2].length, type[2]);
      next = closeOf(code, next - 1) + 1;
    }
    if (mark !== ";" && (mark !== "{" || parentheses > 0 || isInitializer)) continue;
    if (parentheses !== 0) return null;
    piece.end = code.endOf(next - 1);
    all.push(piece);
    piece = { start: code.startOf(next), end: 0 };
    from = next;
    isInitializer = false;
  }
}
