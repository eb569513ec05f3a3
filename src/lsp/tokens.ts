import type { Range } from "../syntax/tree.js";

export interface Token extends Range {
  readonly text: string;
}

const pattern = [
  String.raw`//[^\r\n]*`,
  String.raw`/\*[^]*?(?:\*/|$)`,
  String.raw`"""(?:[^"\\]+|\\[^]|"(?!""))*(?:""")?`,
  String.raw`"(?:[^"\\\r\n]+|\\.?)*"?`,
  String.raw`'(?:[^'\\\r\n]|\\.[0-9a-fA-F]{0,4})'`,
  String.raw`::|[(){}[\]?:;]`,
].join("|");

/**
 * The comments, literals and brackets of Java that no parser would take, because it is half typed. A string that is
 * not closed ends with its line.
 */
export function* tokensOf(text: string, from = 0): Generator<Token> {
  const token = new RegExp(pattern, "g");
  token.lastIndex = from;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    yield { text: match[0], start: match.index, end: token.lastIndex };
  }
}
