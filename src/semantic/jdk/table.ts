import { readAsset } from "../../assets.js";

/*
 * jdk.txt has one line for each class, package and module, sorted by its first column, so that a line is found by bisection
 * and nothing else is decoded. scripts/JdkTable.java writes it, and describes the columns.
 */

const newline = 0x0a;
const tab = 0x09;

let bytes: Buffer | undefined;

/** The text after the key and its tab. */
function row(key: string): string | null {
  bytes ??= readAsset("jdk.txt");
  let low = 0;
  let high = bytes.length;
  while (low < high) {
    const start = bytes.lastIndexOf(newline, Math.max(((low + high) >> 1) - 1, 0)) + 1;
    const keyEnd = bytes.indexOf(tab, start);
    const end = bytes.indexOf(newline, keyEnd);
    const found = bytes.toString("latin1", start, keyEnd);
    if (found === key) return bytes.toString("latin1", keyEnd + 1, end).trimEnd();
    if (found < key) low = end + 1;
    else high = start;
  }
  return null;
}

const packageRoots = /^(?:javax?|jdk|com\.sun|sun|org\.(?:w3c|xml|ietf)|netscape)\./;

export function classRow(binaryName: string): string | null {
  return packageRoots.test(binaryName) ? row(binaryName) : null;
}

export function isJdkPackage(name: string): boolean {
  return row(`${name}.`) !== null;
}

export interface ModuleExports {
  readonly exports: readonly string[];
  readonly requiresTransitive: readonly string[];
}

export function jdkModule(name: string): ModuleExports | null {
  const columns = row(`/${name}`)?.split("\t");
  if (!columns) return null;
  const [exports = [], requiresTransitive = []] = columns.map(words);
  return { exports, requiresTransitive };
}

export function words(column: string | undefined): string[] {
  return column ? column.split(" ") : [];
}
