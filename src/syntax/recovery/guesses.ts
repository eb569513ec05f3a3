import type { SyntaxProblem } from "../parser.js";
import { Code } from "../scan/code.js";
import type { Layout } from "./layout.js";

export interface Guess {
  readonly code: Code;
  readonly problem: SyntaxProblem;
  /** What to keep instead of `code`, where that would put a made-up node in the tree. */
  readonly keep?: Code;
}

interface Token {
  readonly from: number;
  readonly to: number;
  readonly text: string;
  readonly endsLine: boolean;
}

/** Small changes that might make a broken member or statement parse, the likeliest first. Its braces are empty. */
export function* guesses(shell: Code, layout: Layout): Generator<Guess> {
  const tokens = [...shell.toString().matchAll(/'X'|[\w$]+|\{\}|[-+*/%&|^!=:]+>?|\S/g)].map(
    ({ 0: text, index: from }): Token => {
      const to = from + text.length;
      return { from, to, text, endsLine: to === shell.length || layout.startsLine(shell, to) };
    },
  );
  const rangeOf = (first: Token, last: Token, message: string): SyntaxProblem => {
    // Of a pair of braces, only the one at the fault.
    const start = shell.startOf(first.text === "{}" && first === last ? first.from + 1 : first.from);
    return { start, end: shell.endOf(last.to - 1), message };
  };
  const insert = (after: Token, text: string, what: string): Guess => ({
    code: shell.edited(after.to, after.to, text),
    problem: rangeOf(after, after, `${what} is missing after this`),
  });
  const remove = (first: Token, last: Token, message: string): Guess => ({
    code: shell.edited(first.from, last.to, " "),
    problem: rangeOf(first, last, message),
  });

  const lineEnds = tokens.filter((token) => token.endsLine);
  const backwards = tokens.toReversed();
  const surplus = (open: string, close: string): number =>
    tokens.filter(({ text }) => text === open).length - tokens.filter(({ text }) => text === close).length;
  const [parentheses, brackets] = [surplus("(", ")"), surplus("[", "]")];

  const [start, end] = [shell.startOf(0), shell.endOf(shell.length - 1)];
  const block = Code.join([Code.invented("{", start), shell, Code.invented("}", end)]);
  yield { code: block, problem: { start, end, message: "this is outside any method" }, keep: new Code(0) };

  for (const [index, token] of tokens.entries()) {
    const isBeforeName = ["{}", "extends", "implements"].includes(tokens[index + 2]?.text ?? "");
    if (!isBeforeName || !/^(?:cl|inte|enu|rec)/.test(token.text)) continue;
    const problem = rangeOf(token, token, '"class", "interface", "enum" or "record" is expected here');
    yield { code: shell.edited(token.from, token.to, "class"), problem };
  }

  if (parentheses > 0) {
    const closing = ")".repeat(parentheses);
    for (const token of backwards) yield insert(token, closing, 'a ")"');
    for (const token of lineEnds) yield insert(token, `${closing};`, 'a ")"');
  }
  if (brackets > 0) for (const token of backwards) yield insert(token, "]", 'a "]"');
  for (const token of lineEnds) yield insert(token, ";", 'a ";"');
  const [firstEnd] = lineEnds;
  if (firstEnd) yield { ...insert(firstEnd, ";", 'a ";"'), code: withSemicolons(shell, lineEnds, layout) };
  for (const token of lineEnds) yield insert(token, ",", 'a ","');
  for (const token of backwards) {
    if (parentheses < 0 && token.text === ")") yield remove(token, token, 'this ")" closes nothing');
  }

  // A line that is half typed, and runs into the next.
  let lineStart = tokens[0];
  for (const [index, token] of tokens.entries()) {
    if (!token.endsLine || !lineStart) continue;
    const isPart = token !== tokens.at(-1) && !shell.toString().slice(lineStart.from, token.to).includes("{");
    if (isPart) yield remove(lineStart, token, "this is incomplete");
    lineStart = tokens[index + 1];
  }

  for (const [index, token] of tokens.entries()) {
    if (!/[-+*/%&|^!=<>?:.,]$/.test(token.text) || !/^[;,)\]]/.test(tokens[index + 1]?.text ?? "")) continue;
    const keep = shell.edited(token.from, token.to, " ");
    yield { ...insert(token, "x", token.text === "." ? "a name" : "an expression"), keep };
  }
  if (tokens[0]?.text === "try")
    for (const token of lineEnds) yield insert(token, "finally{}", 'a "catch" or "finally"');
  for (const token of tokens) if (!token.endsLine) yield insert(token, ",", 'a ","');
  for (const token of tokens) if (!token.endsLine) yield insert(token, ";", 'a ";"');
  for (const token of backwards) {
    const quoted = layout.quote(shell.startOf(token.from), shell.endOf(token.to - 1));
    if (token.text !== "{}") yield remove(token, token, `this ${quoted} is not expected here`);
  }

  // The end of a header is given up to save the body.
  const header = tokens.slice(
    0,
    Math.max(
      0,
      tokens.findLastIndex(({ text }) => text === "{}"),
    ),
  );
  const last = header.at(-1);
  for (const first of header.toReversed()) {
    if (!last) break;
    const guess = remove(first, last, "this is not valid here");
    yield first.text === "(" ? { ...guess, code: shell.edited(first.to, last.to, ")") } : guess;
  }
}

/** Ends each line that the next does not continue, by its indentation. */
function withSemicolons(shell: Code, lineEnds: readonly Token[], layout: Layout): Code {
  const ends = lineEnds
    .map(({ to }) => to)
    .filter((to) => to === shell.length || layout.indentOf(shell, to) <= layout.indentOf(shell, 0));
  return Code.join(
    ends.flatMap((to, index) => [shell.slice(ends[index - 1] ?? 0, to), Code.invented(";", shell.endOf(to - 1))]),
  );
}
