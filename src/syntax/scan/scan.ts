import type { SyntaxProblem } from "../parser.js";
import type { Range } from "../tree.js";
import { Code } from "./code.js";
import { decodeUnicodeEscapes, savedOffsets } from "./escapes.js";

export interface Scan {
  readonly code: Code;
  readonly comments: readonly Range[];
  /** Faults below the level of the grammar. `code` holds the likeliest repair of each. */
  readonly problems: readonly SyntaxProblem[];
}

/** Reduces a part of the text to what a parser needs. */
export function scan(text: string, start = 0, end = text.length): Scan {
  const saved = text.slice(start, end);
  const decoded = decodeUnicodeEscapes(saved);
  const scanner = new Scanner(decoded);
  scanner.run();
  const offsets = decoded.length === saved.length ? null : savedOffsets(saved);
  if (!offsets && start === 0) return scanner;

  const move = (offset: number): number => start + (offsets?.[offset] ?? offset);
  const moved = <T extends Range>(range: T): T => ({ ...range, start: move(range.start), end: move(range.end) });
  scanner.code.moveRanges(move);
  return { code: scanner.code, comments: scanner.comments.map(moved), problems: scanner.problems.map(moved) };
}

const [tab, lineFeed, formFeed, carriageReturn, space] = [9, 10, 12, 13, 32];
const [doubleQuote, singleQuote, star, slash, backslash, letterX, tilde] = [34, 39, 42, 47, 92, 120, 126];

const restOfLine = /[^\r\n]*/y;

class Scanner implements Scan {
  readonly code: Code;
  readonly comments: Range[] = [];
  readonly problems: SyntaxProblem[] = [];

  constructor(private readonly text: string) {
    this.code = new Code(text.length);
  }

  run(): void {
    const { text, code } = this;
    let isSeparated = false;
    for (let index = 0; index < text.length;) {
      const unit = text.charCodeAt(index);
      if (unit === space || unit === lineFeed || unit === tab || unit === carriageReturn || unit === formFeed) {
        isSeparated = true;
        index++;
        continue;
      }
      if (unit === slash) {
        const next = text.charCodeAt(index + 1);
        if (next === slash || next === star) {
          isSeparated = true;
          index = this.comment(index, next === star);
          continue;
        }
      }
      if (isSeparated) code.push(space, index, index);
      isSeparated = false;
      if (unit === doubleQuote || unit === singleQuote) index = this.literal(index, unit);
      else if (unit > tilde || unit < space) code.push(unit === 26 ? space : letterX, index, ++index);
      else code.push(unit, index, ++index);
    }
  }

  private comment(start: number, isBlock: boolean): number {
    const { text } = this;
    let end = isBlock ? text.indexOf("*/", start + 2) + 2 : this.lineEnd(start);
    if (end < start + 2) {
      this.problems.push({ start, end: start + 2, message: "this comment is never closed with */" });
      end = text.length;
    }
    this.comments.push({ start, end });
    return end;
  }

  private literal(start: number, quote: number): number {
    const { text, code } = this;
    const isBlock = text.startsWith('"""', start);
    let end = start + (isBlock ? 3 : 1);
    for (; end < text.length; end++) {
      const unit = text.charCodeAt(end);
      if (unit === backslash) end++;
      else if (isBlock ? text.startsWith('"""', end) : unit === quote) break;
    }
    end += isBlock ? 3 : 1;
    code.push(singleQuote, start, end);
    code.push(letterX, start, end);
    code.push(singleQuote, start, end);
    return end;
  }

  private lineEnd(from: number): number {
    restOfLine.lastIndex = from;
    restOfLine.test(this.text);
    return restOfLine.lastIndex;
  }
}
