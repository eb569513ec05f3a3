/** Small changes that might make a broken member or statement parse. */
import type { SyntaxProblem } from "../parser.js";
import { Code } from "../scan/code.js";
import type { Layout } from "./layout.js";

export interface Guess {
  readonly code: Code;
  readonly problem: SyntaxProblem;
  /** What to keep instead of `code`, where that would put a made-up expression or block in the tree. */
  readonly keep?: Code;
}

interface Token {
  readonly from: number;
  readonly to: number;
  readonly text: string;
  readonly endsLine: boolean;
}

/** How many tokens before the one at which the parser fails may be the cause. */
const reach = 25;

export class Guesses {
  private readonly tokens: readonly Token[];
  /** The likely causes, the last first. */
  private readonly suspects: readonly Token[];

  /** The braces of `shell` are empty, and `failure` is the offset in the text at which it stops being Java. */
  constructor(
    private readonly shell: Code,
    failure: number,
    private readonly layout: Layout,
  ) {
    const matches = shell.toString().matchAll(/'X'|[\w$]+|\{\}|[-+*/%&|^!=:]+>?|\S/g);
    this.tokens = Array.from(matches, ({ 0: text, index: from }) => {
      const to = from + text.length;
      return { from, to, text, endsLine: to === shell.length || layout.startsLine(shell, to) };
    });
    const end = this.tokens.findLastIndex((token) => shell.startOf(token.from) <= failure) + 1;
    this.suspects = this.tokens.slice(Math.max(0, end - reach), Math.max(1, end)).reverse();
  }

  /** What to say if no guess is right. */
  get plainProblem(): SyntaxProblem {
    const [token = { from: 0, to: this.shell.length, text: "", endsLine: true }] = this.suspects;
    return this.unexpected(token);
  }

  /** The likeliest first. */
  *[Symbol.iterator](): Generator<Guess> {
    yield* this.keywords();
    yield* this.brackets();
    yield* this.lineEnds();
    yield* this.halfTypedLine();
    yield* this.oneToken();
    yield* this.header();
  }

  private *keywords(): Generator<Guess> {
    const { shell, tokens } = this;
    const [start, end] = [shell.startOf(0), shell.endOf(shell.length - 1)];
    const block = Code.join([Code.invented("{", start), shell, Code.invented("}", end)]);
    yield { code: block, problem: { start, end, message: "this is outside any method" }, keep: new Code(0) };
    if (/^[\w.]+\*?;$/.test(shell.toString())) {
      const problem = { start, end, message: '"import" or "package" is missing before this' };
      yield { code: Code.join([Code.invented("import ", start), shell]), problem, keep: new Code(0) };
    }
    for (const [index, token] of tokens.entries()) {
      if (/^(?:class|interface|enum)$/.test(token.text)) yield this.insert(token, " X ", "a name");
      const isBeforeName = ["{}", "extends", "implements"].includes(tokens[index + 2]?.text ?? "");
      const written = this.layout.quote(shell.startOf(token.from), shell.endOf(token.to - 1));
      if (!isBeforeName || !/^"(?:cl|inte|enu|rec)[a-z]*"$/.test(written)) continue;
      const problem = this.problem(token, token, '"class", "interface", "enum" or "record" is expected here');
      yield { code: shell.edited(token.from, token.to, "class"), problem };
    }
    const last = tokens.at(-1);
    if (last && tokens[0]?.text === "try") yield this.insert(last, "finally{}", 'a "catch" or "finally"');
  }

  private *brackets(): Generator<Guess> {
    const count = (bracket: string): number => this.tokens.filter(({ text }) => text === bracket).length;
    const unclosed = count("(") - count(")");
    for (const token of this.suspects) {
      if (unclosed > 0) yield this.insert(token, ")".repeat(unclosed), 'a ")"');
      if (unclosed > 0 && token.endsLine) yield this.insert(token, `${")".repeat(unclosed)};`, 'a ")"');
      if (unclosed < 0 && token.text === ")") yield this.remove(token, token, 'this ")" closes nothing');
    }
    if (unclosed < 0) yield* this.insertions("(", 'a "("');
    if (count("[") > count("]")) yield* this.insertions("]", 'a "]"');
  }

  private *lineEnds(): Generator<Guess> {
    const { shell, layout } = this;
    const suspects = this.suspects.filter((token) => token.endsLine).reverse();
    for (const token of suspects) yield this.insert(token, ";", 'a ";"');
    for (const token of suspects) yield this.insert(token, ",", 'a ","');

    // Several lines in a row may lack their semicolons.
    const ends = this.tokens.filter(
      ({ to, endsLine }) =>
        endsLine && (to === shell.length || layout.indentOf(shell, to) <= layout.indentOf(shell, 0)),
    );
    const lines = ends.flatMap(({ to }, index) => [
      shell.slice(ends[index - 1]?.to ?? 0, to),
      Code.invented(";", shell.endOf(to - 1)),
    ]);
    if (ends[0]) yield { ...this.insert(ends[0], ";", 'a ";"'), code: Code.join(lines) };
  }

  /** The first line is not finished, and runs into the next statement or member. */
  private *halfTypedLine(): Generator<Guess> {
    const { tokens, shell, layout } = this;
    const line = tokens.slice(0, tokens.findIndex((token) => token.endsLine) + 1);
    const [first, last] = [line[0], line.at(-1)];
    if (!first || !last || line.length === tokens.length || line.some(({ text }) => text === "{}")) return;
    if (layout.indentOf(shell, last.to) <= layout.indentOf(shell, 0))
      yield this.remove(first, last, "this is incomplete");
  }

  private *oneToken(): Generator<Guess> {
    const hasBody = this.tokens.at(-1)?.text === "{}";
    for (const token of hasBody ? [] : this.suspects) {
      if (!/[-+*/%&|^!=<>?:.,]$/.test(token.text)) continue;
      const keep = this.shell.edited(token.from, token.to, " ");
      yield { ...this.insert(token, "X", token.text === "." ? "a name" : "an expression"), keep };
    }
    yield* this.insertions(",", 'a ","');
    yield* this.insertions(";", 'a ";"');
    for (const token of this.suspects) {
      if (token.text !== "{}")
        yield { code: this.shell.edited(token.from, token.to, " "), problem: this.unexpected(token) };
    }
    if (!hasBody) return;
    for (const token of this.suspects) {
      const problem = this.problem(token, token, "a type or a name is missing before this");
      yield { code: this.shell.edited(token.from, token.from, " X "), problem };
    }
    yield* this.insertions(" class ", '"class"');
  }

  /** The end of a header is given up to save the body. */
  private *header(): Generator<Guess> {
    const body = this.tokens.findLast(({ text }) => text === "{}");
    if (!body) return;
    const problem = this.plainProblem;
    for (const { from, to, text } of [...this.suspects, ...this.tokens.slice(0, 1)]) {
      if (from >= body.from) continue;
      yield {
        code: text === "(" ? this.shell.edited(to, body.from, ")") : this.shell.edited(from, body.from, ""),
        problem,
      };
    }
  }

  private *insertions(text: string, what: string): Generator<Guess> {
    for (const token of this.suspects) yield this.insert(token, text, what);
  }

  private insert(after: Token, text: string, what: string): Guess {
    const problem = this.problem(after, after, `${what} is missing after this`);
    return { code: this.shell.edited(after.to, after.to, text), problem };
  }

  private remove(first: Token, last: Token, message: string): Guess {
    return { code: this.shell.edited(first.from, last.to, " "), problem: this.problem(first, last, message) };
  }

  private unexpected({ from, to, text }: Token): SyntaxProblem {
    const [start, end] = [this.shell.startOf(from), this.shell.endOf(text === "{}" ? from : to - 1)];
    return { start, end, message: `this ${this.layout.quote(start, end)} is not expected here` };
  }

  private problem(first: Token, last: Token, message: string): SyntaxProblem {
    // A pair of braces may span many lines, and what is missing after it is missing at its end.
    const start = this.shell.startOf(first.text === "{}" ? first.to - 1 : first.from);
    return { start, end: this.shell.endOf(last.to - 1), message };
  }
}
