import { decodeUnicodeEscapes } from "./scan/escapes.js";
import type { SourceFile } from "./tree.js";

const texts = new WeakMap<SourceFile, string>();

/**
 * A Java file's text with its Unicode escapes decoded, for ruling the file out quickly because it lacks a name.
 * Offsets in it are not those of the file.
 */
export function unescaped(file: SourceFile): string {
  let text = texts.get(file);
  if (text === undefined) texts.set(file, (text = decodeUnicodeEscapes(file.text)));
  return text;
}
