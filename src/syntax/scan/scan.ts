import { checkLength } from "../limits.js";
import type { SyntaxProblem } from "../parser.js";
import type { Range } from "../tree.js";
import type { Code } from "./code.js";
import { decodeUnicodeEscapes, savedOffsets } from "./escapes.js";
import { Scanner } from "./scanner.js";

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
  checkLength(scanner.code);
  const offsets = decoded.length === saved.length ? null : savedOffsets(saved);
  if (!offsets && start === 0) return scanner;

  const move = (offset: number): number => start + (offsets?.[offset] ?? offset);
  const moved = <T extends Range>(range: T): T => ({ ...range, start: move(range.start), end: move(range.end) });
  scanner.code.moveRanges(move);
  return { code: scanner.code, comments: scanner.comments.map(moved), problems: scanner.problems.map(moved) };
}
