/** Controls, line and paragraph separators, direction marks and lone surrogates. */
const unprintable = /[\p{Cc}\p{Cs}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

const short: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Text from a source file or a file name, on one line, with whatever a terminal would obey written as an escape. */
export function printable(text: string): string {
  return text.replace(unprintable, (unit) => short[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** JSON lets some controls and the direction marks stand, but a terminal would obey them. */
export function printableJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replace(/[^\n -~]+/g, printable)}\n`;
}
