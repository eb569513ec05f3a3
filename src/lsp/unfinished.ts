import type { Range } from "../syntax/tree.js";
import { tokensOf, type Token } from "./tokens.js";

/** A string literal that is being typed. Its range is what a completion replaces: its text, without the quotes. */
export interface TypedString extends Range {
  /** The file with the literal and its statement finished in several ways, the likeliest first: a wrong one is slow to parse. */
  readonly repairs: readonly string[];
}

const closers: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "?": " : null" };

/** Null unless the cursor is in a string literal that is inside parentheses. */
export function stringAt(text: string, cursor: number): TypedString | null {
  const open: string[] = [];
  for (const token of tokensOf(text)) {
    if (token.start >= cursor) break;
    if (isString(token) && (cursor < token.end || (cursor === token.end && !isClosed(token)))) {
      return open.includes("(") ? typedString(text, token, cursor, open) : null;
    }
    follow(open, token, text);
  }
  return null;
}

/** Keeps the stack of what is open. A `?` is open until its `:`, unless it is a wildcard. */
function follow(open: string[], token: Token, text: string): void {
  if (token.text === "?") {
    if (!/[<,]\s*$/.test(text.slice(Math.max(0, token.start - 20), token.start))) open.push("?");
  } else if ("([{".includes(token.text)) {
    open.push(token.text);
  } else if (token.text === ":") {
    if (open.at(-1) === "?") open.pop();
  } else if (")]}".includes(token.text)) {
    const opener = open.findLastIndex((candidate) => closers[candidate] === token.text);
    if (opener >= 0) open.length = opener;
  }
}

function typedString(text: string, literal: Token, cursor: number, open: readonly string[]): TypedString {
  const lineEnd = cursor + text.slice(cursor).search(/[\r\n]|$/);
  // In `get("cart.|, "x")` the next literal's quote seems to close this one, and leaves that literal open.
  const isFinished = Array.from(tokensOf(text.slice(literal.start, lineEnd)))
    .filter(isString)
    .every(isClosed);
  const end = isFinished ? literal.end - 1 : cursor;
  const head = `${text.slice(0, literal.start)}""`;
  const block = open.lastIndexOf("{") + 1;
  const statement = head + closing(open.slice(block));
  const blockEnd = endOfBlock(text, lineEnd);
  const rest = blockEnd === null ? closing(open.slice(0, block)) : text.slice(blockEnd);
  const after = isFinished ? literal.end : cursor;
  const asTyped = head + text.slice(after);
  const cut = [
    `${statement};${text.slice(lineEnd)}`,
    `${statement};${rest}`,
    statement + rest,
    `${statement};${closing(open.slice(0, block))}`,
  ];
  const goesOn = text.slice(after, lineEnd).trim() !== "";
  return { start: literal.start + 1, end, repairs: goesOn ? [asTyped, ...cut] : [...cut, asTyped] };
}

function closing(open: readonly string[]): string {
  return open.reduceRight((text, opener) => text + (closers[opener] ?? ""), "");
}

/** The offset of the first `}` that closes a block from before `from`. */
function endOfBlock(text: string, from: number): number | null {
  let depth = 0;
  for (const token of tokensOf(text, from)) {
    if (token.text === "{") depth++;
    else if (token.text === "}" && depth-- === 0) return token.start;
  }
  return null;
}

function isString({ text }: Token): boolean {
  return text.startsWith('"') && !text.startsWith('"""');
}

function isClosed({ text }: Token): boolean {
  return text.replace(/\\./g, "").slice(1).endsWith('"');
}
