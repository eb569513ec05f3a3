import { none } from "./concrete.js";
import { readWithJavaParser } from "./java-parser/read.js";
import { outline } from "./outline/outline.js";
import type { ParsedFile, Parser, ParserName } from "./parser.js";
import { isAccepted, type Preparsed } from "./preparse.js";
import { type Readers, Reading } from "./reading.js";
import { scan } from "./scan/scan.js";
import { readWithTreeSitter, unpacked } from "./tree-sitter/read.js";
import type { Range, SourceFile } from "./tree.js";

function parserOf(readers: Readers): Parser {
  return {
    parse(file, preparsed) {
      const finished = preparsed && finish(file, preparsed);
      if (finished) return finished;
      const scanned = scan(file.text);
      return new Reading(file, scanned.comments, readers).tolerantly(scanned);
    },
    accepts(file, preparsed) {
      if (preparsed) return preparsed.tree === null || isAccepted(file, preparsed.tree);
      const { code, problems } = scan(file.text);
      return problems.length === 0 && new Reading(file, none, readers).strictly(code) !== null;
    },
    outline: (file) => outline(file, readers),
  };
}

function finish(file: SourceFile, { tree, comments }: Preparsed): ParsedFile | null {
  const ranges: Range[] = [];
  for (let at = 0; at < comments.length; at += 2) ranges.push({ start: comments[at] ?? 0, end: comments[at + 1] ?? 0 });
  const program = tree && unpacked(tree);
  return program && new Reading(file, ranges, []).from(program);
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
