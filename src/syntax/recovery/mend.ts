/**
 * Turns code that both parsers reject into code that parses, and says what was wrong. Each member and statement is
 * tried alone, inside the headers that surround it, so that one fault costs no other code and gives one error.
 * tree-sitter's own recovery is not used: it may take a whole class apart, and its time has no bound.
 */
import type { NotJava } from "../concrete.js";
import { maxErrors } from "../limits.js";
import type { SyntaxProblem } from "../parser.js";
import { Code } from "../scan/code.js";
import { failureIn } from "../tree-sitter/read.js";
import { Guesses } from "./guesses.js";
import type { Layout } from "./layout.js";
import { hollow, piecesOf } from "./pieces.js";

/** True if the code parses; else false, or the reason if one is known. */
export type Trial = (code: Code) => boolean | NotJava;

/** In units of code handed to the parser, with a fixed charge for each trial: a few seconds of work in all. */
const [totalBudget, budgetPerPiece, trialCharge] = [4_000_000, 200_000, 50];

export class Mender {
  readonly problems: SyntaxProblem[] = [];
  private budget = totalBudget;

  constructor(
    private readonly trial: Trial,
    private readonly layout: Layout,
  ) {}

  /** `before` and `after` are valid code that `code` stands between. */
  mend(code: Code, before = new Code(0), after = new Code(0)): Code {
    const [first, ...rest] = piecesOf(code);
    if (!first) return code;
    const mended = new Code(code.length);
    this.mendPieces([first], before, after, mended);
    // The first piece may be what allows the others: a `case` label, or the constants of an enum.
    this.mendPieces(rest, Code.join([before, this.opening(mended, first, before, after)]), after, mended);
    return mended;
  }

  /** Halves the list until it finds the pieces at fault. */
  private mendPieces(pieces: readonly Code[], before: Code, after: Code, mended: Code): void {
    if (pieces.length === 0 || this.budget < 0) return;
    const code = Code.join(pieces);
    if (this.attempt(before, code, after) === true) mended.append(code);
    else if (pieces.length === 1) mended.append(this.mendPiece(code, before, after));
    else {
      const middle = pieces.length >> 1;
      this.mendPieces(pieces.slice(0, middle), before, after, mended);
      this.mendPieces(pieces.slice(middle), before, after, mended);
    }
  }

  /** The shell of the first piece. If that was lost, a stand-in is added to `mended` where the others need one. */
  private opening(mended: Code, piece: Code, before: Code, after: Code): Code {
    if (mended.length === 0) {
      const standIn = /^(?:case\b|default:)[^:]*:/.test(piece.toString()) ? "default:" : ";";
      const code = Code.invented(standIn, piece.startOf(0));
      if (before.length > 0 && this.attempt(before, code, after) === true) mended.append(code);
    }
    return hollow(mended).shell;
  }

  private mendPiece(piece: Code, before: Code, after: Code): Code {
    const { shell, contents } = hollow(piece);
    const outcome = this.attempt(before, shell, after);
    const valid = outcome === true ? shell : this.mendShell(shell, outcome, before, after);

    const mended = new Code(piece.length);
    let from = 0;
    for (const { index } of valid.toString().matchAll(/\{/g)) {
      const content = contents.get(valid.startOf(index));
      if (!content || this.budget < 0) continue;
      mended.append(valid, from, index + 1);
      from = index + 1;
      mended.append(
        this.mend(content, Code.join([before, valid.slice(0, from)]), Code.join([valid.slice(from), after])),
      );
    }
    mended.append(valid, from);
    return mended;
  }

  private mendShell(shell: Code, outcome: false | NotJava, before: Code, after: Code): Code {
    if (this.problems.length >= maxErrors) return new Code(0);
    const reason = outcome && outcome.problem;
    const failure = reason ? reason.end - 1 : failureIn(Code.join([before, shell, after]));
    const guesses = new Guesses(shell, failure, this.layout);
    // One stubborn piece must leave enough for the rest.
    const floor = this.budget - budgetPerPiece;
    for (const { code, problem, keep } of guesses) {
      if (this.budget < floor) break;
      if (this.attempt(before, code, after) !== true) continue;
      // A line that runs into the next can parse by chance, and the reason then points at the wrong one.
      const isSameLine = reason && this.layout.lineAt(reason.start) === this.layout.lineAt(problem.start);
      this.problems.push(isSameLine && !/"\S+" is missing/.test(problem.message) ? reason : problem);
      if (!keep) return code;
      return this.attempt(before, keep, after) === true ? keep : new Code(0);
    }
    this.problems.push(reason || guesses.plainProblem);
    return new Code(0);
  }

  private attempt(before: Code, code: Code, after: Code): boolean | NotJava {
    const whole = Code.join([before, code, after]);
    this.budget -= whole.length + trialCharge;
    return this.trial(whole);
  }
}
