import { NotJava, type Syntax } from "../concrete.js";
import type { Literal, StringLiteral } from "../tree.js";
import type { Source } from "./source.js";

export function literal({ start, end }: Syntax, type: Literal["type"], value: Literal["value"]): Literal {
  return { kind: "Literal", start, end, parent: null, type, value };
}

/** A character, a string or a text block: the parsers see no difference. */
export function quotedLiteral(syntax: Syntax, source: Source): Literal | StringLiteral {
  const text = source.textOf(syntax);
  const isTextBlock = text.startsWith('"""');
  const value = translateEscapes(isTextBlock ? stripIndent(text.slice(3, -3)) : text.slice(1, -1));
  if (text.startsWith("'")) return literal(syntax, "char", value);
  return { kind: "StringLiteral", start: syntax.start, end: syntax.end, parent: null, value, isTextBlock };
}

/** What `Character.isWhitespace` accepts within a line. */
// eslint-disable-next-line no-control-regex -- Java counts the four separator controls
const whiteSpace = /[ \t\v\f\x1c-\x1f\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

function stripIndent(content: string): string {
  const lines = content.split(/\r\n?|\n/).slice(1);
  let margin = Infinity;
  const trimmed = lines.map((line, index) => {
    let indent = 0;
    while (whiteSpace.test(line.charAt(indent))) indent++;
    // The line of the closing delimiter counts even when it is blank.
    if (indent < line.length || index === lines.length - 1) margin = Math.min(margin, indent);
    let end = line.length;
    while (whiteSpace.test(line.charAt(end - 1))) end--;
    return line.slice(0, end);
  });
  return trimmed.map((line) => line.slice(margin)).join("\n");
}

const escapes: Readonly<Record<string, string>> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", s: " ", "\n": "" };

function translateEscapes(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(/\\(?:([0-3][0-7]{2}|[0-7]{1,2})|(.))/gs, (_, octal: string | undefined, letter: string) =>
    octal === undefined ? (escapes[letter] ?? letter) : String.fromCharCode(parseInt(octal, 8)),
  );
}

export function integerLiteral(syntax: Syntax, source: Source): Literal {
  const text = source.textOf(syntax);
  if (/^(?:0|[1-9]\d{0,8})$/.test(text)) return literal(syntax, "int", Number(text));
  const isLong = /l$/i.test(text);
  const digits = text.replace(/[_l]/gi, "");
  if (!/^(?:0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)$/i.test(digits)) throw new NotJava(syntax, "this is not a number");
  const written = BigInt(digits.replace(/^0(?=\d)/, "0o"));
  // Only a decimal literal cannot set the sign bit.
  const value = digits.startsWith("0") ? BigInt.asIntN(isLong ? 64 : 32, written) : written;
  return isLong ? literal(syntax, "long", value) : literal(syntax, "int", Number(value));
}

export function floatingLiteral(syntax: Syntax, source: Source): Literal {
  const text = source.textOf(syntax).replaceAll("_", "").toLowerCase();
  const digits = text.replace(/[fd]$/, "");
  const value = digits.startsWith("0x") ? hexadecimalValue(digits) : Number(digits);
  if (Number.isNaN(value)) throw new NotJava(syntax, "this is not a number");
  return text.endsWith("f") ? literal(syntax, "float", Math.fround(value)) : literal(syntax, "double", value);
}

function hexadecimalValue(digits: string): number {
  const [mantissa = "", exponent] = digits.slice(2).split("p");
  const [whole = "", fraction = ""] = mantissa.split(".");
  const power = Number(exponent) - 4 * fraction.length;
  // In two steps, since the power alone may be out of range where the product is not.
  const half = Math.trunc(power / 2);
  return parseInt(whole + fraction, 16) * 2 ** half * 2 ** (power - half);
}
