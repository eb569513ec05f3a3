import { Code } from "../scan/code.js";
import type { Range } from "../tree.js";

export interface Skeleton {
  readonly code: Code;
  /** The method bodies that `code` has as `{}`. */
  readonly bodies: readonly Range[];
}

const [openBrace, closeBrace] = [123, 125];

/** The keyword and the name of a type. */
export const typeHeader = /(?<![\w$.])(class|interface|enum|record) ([\w$]+)/;

/**
 * Empties the bodies of methods and constructors, other than those inside initializers and enum constants.
 * Null if the braces are not balanced.
 */
export function skeletonOf(code: Code): Skeleton | null {
  const text = code.toString();
  const skeleton = new Code(code.length >> 2);
  const bodies: Range[] = [];
  const punctuation = /[(){};=]/g;
  let [copied, header, parentheses, depth] = [0, 0, 0, 0];
  let [isInitializer, isAmongConstants] = [false, false];
  while (punctuation.test(text)) {
    const index = punctuation.lastIndex - 1;
    const token = text.charAt(index);
    if (token === "(") parentheses++;
    else if (token === ")") parentheses--;
    else if (token === "=") isInitializer ||= parentheses === 0;
    else if (token !== "{") {
      if (token === "}") depth--;
      header = index + 1;
      isInitializer = isAmongConstants = false;
    } else {
      const isMember = parentheses === 0 && !isInitializer && !isAmongConstants;
      const words = isMember ? text.slice(header, index) : "";
      const keyword = typeHeader.exec(words)?.[1];
      if (keyword !== undefined) {
        depth++;
        header = index + 1;
        isAmongConstants = keyword === "enum";
        continue;
      }
      const close = closeOf(code, index);
      if (close === code.length) return null;
      punctuation.lastIndex = close + 1;
      if (isMember) header = close + 1;
      if (!/\)(?:throws.*)?$/.test(words)) continue;
      skeleton.append(code, copied, index + 1);
      bodies.push({ start: code.startOf(index), end: code.endOf(close) });
      copied = close;
    }
  }
  skeleton.append(code, copied);
  return depth === 0 ? { code: skeleton, bodies } : null;
}

export function closeOf(code: Code, open: number): number {
  let index = open + 1;
  for (let depth = 1; index < code.length; index++) {
    const unit = code.at(index);
    if (unit === openBrace) depth++;
    else if (unit === closeBrace && --depth === 0) break;
  }
  return index;
}
