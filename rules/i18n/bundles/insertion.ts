import type { Edit, SourceFile } from "../../../src/api.js";
import { endsInContinuation, escapeKey, escapeValue, propertiesOf, type Entry } from "./properties.js";

function isSorted(entries: readonly Entry[]): boolean {
  const misplaced = entries.filter(({ key }, at) => key.toLowerCase() < (entries[at - 1]?.key.toLowerCase() ?? ""));
  return entries.length >= 10 && misplaced.length <= entries.length / 20;
}

/** Characters beyond ASCII are written as they are only in a file that is sure to be UTF-8. */
function isAsciiOnly({ text }: SourceFile): boolean {
  return !/[\u0100-\uffff]/.test(text);
}

/** Adds an entry in the layout of the file: in order if its keys are sorted, and otherwise at the end. */
export function insertionOf(file: SourceFile, key: string, message: string): Edit {
  const { path, text } = file;
  const { entries } = propertiesOf(file);
  const spaced = entries.filter(({ start, end }) => /^(?:[^\\=\s]|\\.)*\s+=/.test(text.slice(start, end)));
  const separator = 2 * spaced.length > entries.length ? " = " : "=";
  const line = escapeKey(key, isAsciiOnly(file)) + separator + escapeValue(message, isAsciiOnly(file));
  const insert = (offset: number, inserted: string): Edit => ({ path, start: offset, end: offset, text: inserted });
  const isBefore = (entry: Entry | undefined): boolean => !!entry && entry.key.toLowerCase() < key.toLowerCase();
  const previous = isSorted(entries)
    ? entries.find(
        (entry, at) =>
          isBefore(entry) && at + 2 < entries.length && !isBefore(entries[at + 1]) && !isBefore(entries[at + 2]),
      )
    : undefined;
  if (previous) return insert(previous.end, `\n${line}`);
  const last = entries.at(-1);
  // An entry that ends in a backslash would run on into the new one.
  const gap = last && endsInContinuation(text.slice(last.start, last.end)) ? "\n" : "";
  return insert(text.length, text === "" || /[\r\n]$/.test(text) ? `${gap}${line}\n` : `${gap}\n${line}`);
}
