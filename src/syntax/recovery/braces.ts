/** Finds a missing or stray brace by the indentation, since counting alone would blame the end of the file. */
import { maxErrors } from "../limits.js";
import type { SyntaxProblem } from "../parser.js";
import type { Code } from "../scan/code.js";
import type { Layout } from "./layout.js";

interface Pair {
  readonly open: number;
  /** The length of the code if it is never closed. */
  close: number;
  /** Where the statement or member that it belongs to starts. */
  readonly header: number;
  readonly inner: Pair[];
}

interface Repair {
  readonly code: Code;
  readonly problem: SyntaxProblem;
}

/** Null if there are too many faults to mend. */
export function balanceBraces(original: Code, layout: Layout, problems: SyntaxProblem[]): Code | null {
  let code = original;
  for (let count = 0; count <= maxErrors; count++) {
    const repair = new Braces(code, layout).repair();
    if (!repair) return code;
    if (repair.problem.start !== problems.at(-1)?.start) problems.push(repair.problem);
    code = repair.code;
  }
  return null;
}

class Braces {
  private readonly text: string;

  constructor(
    private readonly code: Code,
    private readonly layout: Layout,
  ) {
    this.text = code.toString();
  }

  repair(): Repair | null {
    const { text } = this;
    const outermost: Pair[] = [];
    const open: Pair[] = [];
    let header = 0;
    for (const { 0: token, index } of text.matchAll(/[{};]/g)) {
      if (token === "{") {
        const pair = { open: index, close: text.length, header, inner: [] };
        (open.at(-1)?.inner ?? outermost).push(pair);
        open.push(pair);
      } else if (token === "}") {
        const pair = open.pop();
        if (!pair) return this.strayClose(this.deepest(outermost, (each) => this.closesEarly(each))?.close ?? index);
        pair.close = index;
      }
      header = index + 1;
    }
    const unclosed = open.at(-1);
    return unclosed
      ? this.missingClose(this.deepest(unclosed.inner, (each) => this.closesLate(each)) ?? unclosed)
      : null;
  }

  /** One wrong brace spoils the pair that it is in, and every pair around that. */
  private deepest(pairs: readonly Pair[], isSpoilt: (pair: Pair) => boolean): Pair | undefined {
    let found: Pair | undefined;
    for (let pair = pairs.findLast(isSpoilt); pair; pair = pair.inner.findLast(isSpoilt)) found = pair;
    return found;
  }

  private closesEarly(pair: Pair): boolean {
    const { open, close, header } = pair;
    if (!this.startsLine(close) || this.indentOf(close) <= this.marginOf(pair)) return false;
    // Only a brace inside an expression closes under a continuation line.
    const words = this.text.slice(Math.max(header, open - 200), open);
    return !/(?:->|[=,(\]])$|\b(?:new|switch)\b/.test(words) || this.indentOf(close) > this.indentOf(open);
  }

  private closesLate(pair: Pair): boolean {
    return this.startsLine(pair.close) && this.indentOf(pair.close) < this.marginOf(pair);
  }

  private marginOf({ open, header }: Pair): number {
    const isContinued = /^(?:case\b|default:)/.test(this.text.slice(header, header + 8));
    return isContinued ? this.indentOf(open) : Math.min(this.indentOf(open), this.indentOf(header));
  }

  /** The pair should have closed before the first line of its own that is not indented. */
  private missingClose(pair: Pair): Repair {
    const { code, text } = this;
    const margin = this.marginOf(pair);
    let index = pair.open + 1;
    for (let next = 0; index < pair.close; index++) {
      const isOutside =
        /[{};]/.test(text.charAt(index - 1)) && this.startsLine(index) && this.indentOf(index) <= margin;
      if (isOutside && margin > 0 && !/^(?:case\b|\w+:)/.test(text.slice(index, index + 40))) break;
      if (pair.inner[next]?.open === index) index = pair.inner[next++]?.close ?? index;
    }
    const line = this.layout.lineAt(code.startOf(pair.open));
    const message = `a "}" is missing after this, to close the "{" of line ${line}`;
    return { code: code.edited(index, index, "}"), problem: this.problemAt(index - 1, message) };
  }

  /** Either the brace is one too many, or the last line with its indentation lacks a `{`. */
  private strayClose(close: number): Repair {
    const { code, text } = this;
    let end = close;
    while (end > 0 && this.indentOf(end - 1) > this.indentOf(close)) end--;
    if (end > 0 && end < close && !/[{};]/.test(text.charAt(end - 1))) {
      return { code: code.edited(end, end, "{"), problem: this.problemAt(end - 1, 'a "{" is missing after this') };
    }
    return { code: code.edited(close, close + 1, ""), problem: this.problemAt(close, 'this "}" closes nothing') };
  }

  private problemAt(index: number, message: string): SyntaxProblem {
    let last = index;
    while (last > 0 && this.code.startOf(last) === this.code.endOf(last)) last--;
    return { start: this.code.startOf(last), end: this.code.endOf(last), message };
  }

  private startsLine(index: number): boolean {
    return this.layout.startsLine(this.code, index);
  }

  private indentOf(index: number): number {
    return this.layout.indentOf(this.code, index);
  }
}
