/** Reads and writes the format of `java.util.Properties`. */
import type { Range, SourceFile } from "../../../src/api.js";

/** Covers the key, the separator and the value, on all their lines. */
export interface Entry extends Range {
  readonly key: string;
  readonly value: string;
  /** Whether it has a `\u` without four hex digits, for which Java refuses the whole file. */
  readonly isMalformed: boolean;
}

export interface Properties {
  /** In the order of the file, repeated keys included. */
  readonly entries: readonly Entry[];
  /** The last entry of a key wins. */
  readonly byKey: ReadonlyMap<string, Entry>;
}

const controls: Readonly<Record<string, string>> = { t: "\t", n: "\n", r: "\r", f: "\f" };

const isBlank = (character: string | undefined): boolean =>
  character === " " || character === "\t" || character === "\f";

export function endsInContinuation(line: string): boolean {
  let backslashes = 0;
  while (line[line.length - 1 - backslashes] === "\\") backslashes++;
  return backslashes % 2 === 1;
}

function entryOf(line: string, start: number, end: number): Entry {
  let at = 0;
  while (at < line.length && line[at] !== "=" && line[at] !== ":" && !isBlank(line[at]))
    at += line[at] === "\\" ? 2 : 1;
  const key = line.slice(0, at);
  while (isBlank(line[at])) at++;
  if (line[at] === "=" || line[at] === ":") at++;
  while (isBlank(line[at])) at++;
  let isMalformed = false;
  const decode = (_: string, hex: string | undefined, character: string): string => {
    if (hex !== undefined) return String.fromCharCode(parseInt(hex, 16));
    isMalformed ||= character === "u";
    return controls[character] ?? character;
  };
  const unescape = (text: string): string =>
    text.includes("\\") ? text.replace(/\\(?:u([\da-fA-F]{4})|(.))/gs, decode) : text;
  return { key: unescape(key), value: unescape(line.slice(at)), start, end, isMalformed };
}

export function parseProperties(text: string): Properties {
  const entries: Entry[] = [];
  const physicalLine = /([ \t\f]*)([^\r\n]*)(\r\n?|\n|)/y;
  let logical = "";
  let start = 0;
  while (physicalLine.lastIndex < text.length) {
    const index = physicalLine.lastIndex;
    const [, indent = "", line = "", lineEnd = ""] = physicalLine.exec(text) ?? [];
    if (logical === "") {
      if (line === "" || line.startsWith("#") || line.startsWith("!")) continue;
      start = index + indent.length;
    }
    const continues = endsInContinuation(line);
    logical += continues ? line.slice(0, -1) : line;
    if (continues && physicalLine.lastIndex < text.length) continue;
    // Java makes an empty key of a lone backslash at the end of the file, unless CRLF follows it.
    if (logical !== "" || lineEnd !== "\r\n")
      entries.push(entryOf(logical, start, index + indent.length + line.length));
    logical = "";
  }
  return { entries, byKey: new Map(entries.map((entry) => [entry.key, entry])) };
}

const parsed = new WeakMap<SourceFile, Properties>();

export function propertiesOf(file: SourceFile | null): Properties {
  if (!file) return { entries: [], byKey: new Map() };
  const properties = parsed.get(file) ?? parseProperties(file.text);
  parsed.set(file, properties);
  return properties;
}

function escape(text: string, special: RegExp, isAsciiOnly: boolean): string {
  const marked = text.replace(special, "\\$&");
  return marked.replace(isAsciiOnly ? /[^ -~]/g : /[^ -~\u00a1-\u2027\u2030-\ud7ff]/g, (character) => {
    const [name] = Object.entries(controls).find(([, control]) => control === character) ?? [];
    return `\\${name ?? `u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`}`;
  });
}

export function escapeKey(key: string, isAsciiOnly: boolean): string {
  return escape(key, /[\\ =:#!]/g, isAsciiOnly);
}

export function escapeValue(value: string, isAsciiOnly: boolean): string {
  return escape(value, /\\|^[ =:]/g, isAsciiOnly);
}
