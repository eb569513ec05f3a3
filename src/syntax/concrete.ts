import type { SyntaxProblem } from "./parser.js";
import type { Range } from "./tree.js";

/**
 * The concrete syntax that both parsers hand to the builder. `type` is the name of a rule in tree-sitter's Java
 * grammar, or the text of a token; the range is in the text as saved.
 */
export interface Syntax extends Range {
  readonly type: string;
  readonly children: readonly Syntax[];
}

/** The keywords and punctuation that say something which their rule does not. The others leave no node. */
// prettier-ignore
export const significantTokens: ReadonlySet<string> = new Set([
  ";", "]", "new", "static", "module", "default",
  "+", "-", "*", "/", "%", "<<", ">>", ">>>", "&", "|", "^", "&&", "||", "==", "!=", "<", ">", "<=", ">=",
  "!", "~", "++", "--", "=", "+=", "-=", "*=", "/=", "%=", "<<=", ">>=", ">>>=", "&=", "|=", "^=",
]);

/** Shared by every empty list, of which a tree has many. V8 would take `[]` for a list of numbers, unlike the others. */
export const none = [null].slice(1) as readonly unknown[] as readonly never[];

/** Thrown for code that a grammar tolerates and Java does not. */
export class NotJava extends Error {
  readonly problem: SyntaxProblem;

  constructor({ start, end }: Range, message = "this is not valid here") {
    super(message);
    this.problem = { start, end, message };
  }
}

/** A negative index counts from the end. */
export function childAt(syntax: Syntax, index: number): Syntax {
  const child = syntax.children[index < 0 ? syntax.children.length + index : index];
  if (!child) throw new NotJava(syntax, "this is incomplete");
  return child;
}

export function childOf(syntax: Syntax, type: string): Syntax | null {
  const { children } = syntax;
  // Until V8 has optimized a loop, `for … of` makes an object at each step, and a hook ends before that.
  for (let index = 0; index < children.length; index++)
    if (children[index]?.type === type) return children[index] ?? null;
  return null;
}

/** The word, as one of a list. */
export function memberOf<Word extends string>(words: readonly Word[], word: string): Word | undefined {
  const all: readonly string[] = words;
  return words[all.indexOf(word)];
}

export function requiredChild(syntax: Syntax, type: string): Syntax {
  const child = childOf(syntax, type);
  if (!child) throw new NotJava(syntax, "this is incomplete");
  return child;
}
