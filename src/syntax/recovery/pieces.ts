/** Takes apart code whose braces are balanced, and that may be wrong in every other way. */
import { Code } from "../scan/code.js";

/** What goes on with a statement after a `;` or `}`. */
const continuation = /(?:else|catch|finally|instanceof)\b/y;

/** The members or statements that this code consists of. */
export function piecesOf(code: Code): Code[] {
  const text = code.toString();
  const pieces: Code[] = [];
  let [start, braces, headerParentheses, openLoops] = [0, 0, 0, 0];
  for (const { 0: token, index } of text.matchAll(/\b(?:for|try)\(|\bdo\b|[(){};]/g)) {
    if (token === "{") braces++;
    if (token === "}") braces--;
    if (braces > 0) continue;
    if (token === "do") openLoops++;
    // Other parentheses hold no `;`, and are not counted because they may be what is wrong.
    else if (token.endsWith("(") && (token !== "(" || headerParentheses > 0)) headerParentheses++;
    else if (token === ")" && headerParentheses > 0) headerParentheses--;

    const end = index + 1;
    if (token === ";" ? headerParentheses > 0 : token !== "}" || !/[\w$@{<]/.test(text.charAt(end))) continue;
    headerParentheses = 0;
    continuation.lastIndex = end;
    if (openLoops > 0 && text.startsWith("while(", end)) openLoops--;
    else if (!continuation.test(text)) {
      pieces.push(code.slice(start, end));
      start = end;
    }
  }
  if (start < code.length) pieces.push(code.slice(start));
  return pieces;
}

export interface Hollowed {
  /** With nothing between each pair of braces. */
  readonly shell: Code;
  /** What was taken out, by the offset of its `{` in the text. */
  readonly contents: ReadonlyMap<number, Code>;
}

export function hollow(code: Code): Hollowed {
  const shell = new Code(64);
  const contents = new Map<number, Code>();
  let [from, depth] = [0, 0];
  for (const { 0: brace, index } of code.toString().matchAll(/[{}]/g)) {
    if (brace === "{" && depth++ === 0) {
      shell.append(code, from, index + 1);
      from = index + 1;
    } else if (brace === "}" && --depth === 0) {
      contents.set(code.startOf(from - 1), code.slice(from, index));
      from = index;
    }
  }
  shell.append(code, from);
  return { shell, contents };
}
