import { readWithJavaParser } from "./java-parser/read.js";
import { outline } from "./outline/outline.js";
import type { Parser, ParserName } from "./parser.js";
import { Reading } from "./reading.js";
import { scan } from "./scan/scan.js";
import { readWithTreeSitter } from "./tree-sitter/read.js";

/** The other parser stands in for a file that this one rejects. Neither is started before it is needed. */
export function loadParser(name: ParserName): Promise<Parser> {
  const readers =
    name === "tree-sitter" ? [readWithTreeSitter, readWithJavaParser] : [readWithJavaParser, readWithTreeSitter];
  return Promise.resolve({
    parse(file) {
      const scanned = scan(file.text);
      return new Reading(file, scanned.comments, readers).tolerantly(scanned);
    },
    outline: (file) => outline(file, readers),
  });
}
