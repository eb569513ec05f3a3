import { maxErrors } from "../limits.js";
import type { SyntaxProblem } from "../parser.js";
import { Code } from "../scan/code.js";
import type { Scan } from "../scan/scan.js";
import { balanceBraces } from "./braces.js";
import { Layout } from "./layout.js";
import { Mender, type Trial } from "./mend.js";

export interface Recovery {
  readonly code: Code;
  readonly problems: readonly SyntaxProblem[];
}

/** What can be saved of broken code, and its faults. */
export function recover(scanned: Scan, text: string, trial: Trial): Recovery {
  const layout = new Layout(text);
  const braceProblems: SyntaxProblem[] = [];
  const balanced = balanceBraces(scanned.code, layout, braceProblems) ?? new Code(0);
  const mender = new Mender(trial, layout);
  const code = mender.mend(balanced);

  // After an open string or a lost brace, the faults that seem to follow are mostly its echoes.
  const lexical = scanned.problems.filter((problem, index) => !isEcho(problem, scanned.problems[index - 1], layout));
  const problems = [lexical, braceProblems].find((list) => list.length > 0) ?? mender.problems;
  return { code, problems: problems.toSorted((a, b) => a.start - b.start).slice(0, maxErrors) };
}

/** A string that is broken over two lines seems to be two open ones. */
function isEcho(problem: SyntaxProblem, previous: SyntaxProblem | undefined, layout: Layout): boolean {
  return previous !== undefined && layout.lineAt(problem.start) <= layout.lineAt(previous.start) + 1;
}
