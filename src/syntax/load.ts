import { readWithJavaParser } from "./java-parser/read.js";
import { outline } from "./outline/outline.js";
import type { Parser, ParserName } from "./parser.js";
import { type Readers, Reading } from "./reading.js";
import { scan } from "./scan/scan.js";
import { readWithTreeSitter } from "./tree-sitter/read.js";

function parserOf(readers: Readers): Parser {
  return {
    parse(file) {
      const scanned = scan(file.text);
      return new Reading(file, scanned.comments, readers).tolerantly(scanned);
    },
    outline: (file) => outline(file, readers),
  };
}

const parsers: Readonly<Record<ParserName, Parser>> = {
  "tree-sitter": parserOf([readWithTreeSitter, readWithJavaParser]),
  "java-parser": parserOf([readWithJavaParser, readWithTreeSitter]),
};

/**
 * The same object for the same name. The other parser stands in for a file that this one rejects, and neither is
 * started before it is needed.
 */
export function loadParser(name: ParserName): Promise<Parser> {
  return Promise.resolve(parsers[name]);
}
