import { isDeepStrictEqual } from "node:util";
import { isCollection, isMap, isNode, isPair, isScalar, isSeq, parse, parseDocument, stringify } from "yaml";
import type { Node, YAMLMap, YAMLSeq } from "yaml";
import { isRecord } from "./manifest.js";

/** The last step of a path that means "after the last item of this list". */
export const append = Symbol("append");
export type Path = readonly (string | typeof append)[];

/** Undefined where there is none, or the text is not valid YAML, of which JSON is a part. */
export function valueIn(text: string, ...path: string[]): unknown {
  try {
    const data: unknown = parse(text, { logLevel: "error" });
    return path.reduce((value, key) => (isRecord(value) ? value[key] : undefined), data);
  } catch {
    return undefined;
  }
}

/**
 * Adds a value to YAML or JSON, and changes no character that is there: a serializer would redo the user's
 * layout. Null where the place is taken, or the result would not mean exactly the old data and the new value.
 */
export function insert(text: string, path: Path, value: unknown): string | null {
  const data = valueIn(text);
  const splice = data === undefined ? null : spliceFor(text, path, value);
  if (!splice) return null;
  const added = text.includes("\r\n") ? splice.text.replaceAll("\n", "\r\n") : splice.text;
  const result = text.slice(0, splice.at) + added + text.slice(splice.at);
  return isDeepStrictEqual(valueIn(result), merged(data, path, value)) ? result : null;
}

interface Splice {
  readonly at: number;
  readonly text: string;
}

function spliceFor(text: string, path: Path, value: unknown): Splice | null {
  let node: unknown = parseDocument(text).contents;
  if (node === null) return blockAfter(text, text.length, 0, nested(path, value));
  let column = 0;
  for (const [depth, step] of path.entries()) {
    const addition = nested(path.slice(depth), value);
    if (isScalar(node) && node.source === "") return blockAfter(text, startOf(node), column + 2, addition);
    if (!isCollection(node) || isSeq(node) !== (step === append)) return null;
    column = columnAt(text, startOf(node));
    if (isMap(node) && node.has(step)) node = node.get(step, true);
    else return node.flow === true ? inFlow(text, node, addition) : blockAfter(text, endOf(node), column, addition);
  }
  return null;
}

function blockAfter(text: string, end: number, column: number, addition: unknown): Splice {
  const block = stringify(addition, { lineWidth: 0 }).replace(/^(?=.)/gm, " ".repeat(column));
  const lineEnd = text.indexOf("\n", end - 1);
  if (lineEnd >= 0) return { at: lineEnd + 1, text: block };
  return { at: text.length, text: text === "" ? block : `\n${block}` };
}

function inFlow(text: string, collection: YAMLMap | YAMLSeq, addition: unknown): Splice {
  const last = collection.items.at(-1);
  const inline = JSON.stringify(addition, null, 1).replace(/\n */g, " ").slice(2, -2);
  if (last === undefined) return { at: startOf(collection) + 1, text: inline };
  const at = endOf(isPair(last) ? last.value : last);
  const start = startOf(isPair(last) ? last.key : last);
  const indent = text.slice(start - columnAt(text, start), start);
  if (indent.trim() !== "") return { at, text: `, ${inline}` };
  const unit = /^[ \t]+(?=\S)/m.exec(text)?.[0] ?? "  ";
  const lines = JSON.stringify(addition, null, unit).split("\n").slice(1, -1);
  return { at, text: `,${lines.map((line) => `\n${indent}${line.slice(unit.length)}`).join("")}` };
}

function nested(path: Path, value: unknown): unknown {
  return merged(undefined, path, value);
}

function merged(data: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  if (step === append) return Array.isArray(data) ? data.concat([value]) : [value];
  const fields = new Map<string, unknown>(Object.entries(data ?? {}));
  return Object.fromEntries(fields.set(step, merged(fields.get(step), rest, value)));
}

function startOf(node: unknown): number {
  return rangeOf(node)?.[0] ?? 0;
}

/** Where the last value ends. A block's own range also takes in the comments that introduce the next key. */
function endOf(node: unknown): number {
  if (isPair(node)) return endOf(node.value ?? node.key);
  if (isCollection(node) && node.flow !== true) return endOf(node.items.at(-1));
  return rangeOf(node)?.[1] ?? 0;
}

function rangeOf(node: unknown): Node["range"] {
  return isNode(node) ? node.range : null;
}

function columnAt(text: string, offset: number): number {
  return text.slice(text.slice(0, offset).lastIndexOf("\n") + 1, offset).replace("\uFEFF", "").length;
}
