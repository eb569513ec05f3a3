import { Source } from "./build/source.js";
import { compilationUnit } from "./build/unit.js";
import { childrenOf } from "./children.js";
import { NotJava } from "./concrete.js";
import type { ParsedFile, Parser, ParserName } from "./parser.js";
import { scan } from "./scan/scan.js";
import { readWithTreeSitter } from "./tree-sitter/read.js";
import type { Node, SourceFile } from "./tree.js";
import { walk } from "./walk.js";

export function loadParser(_name: ParserName): Promise<Parser> {
  return Promise.resolve({ parse, outline: (file) => parse(file).unit });
}

function parse(file: SourceFile): ParsedFile {
  const { code, comments: ranges, problems } = scan(file.text);
  const comments = ranges.map(({ start, end }) => ({ start, end, text: file.text.slice(start, end) }));
  const empty = { type: "program", start: 0, end: 0, children: [] };
  try {
    const program = readWithTreeSitter(code);
    if (!program) throw new NotJava(empty, "this is not valid Java");
    const unit = compilationUnit(program, file, comments, new Source(file.text));
    walk(unit, (node) => {
      const children: readonly ({ parent: Node | null } | null)[] = childrenOf(node);
      for (const child of children) if (child) child.parent = node;
    });
    return { unit, errors: problems };
  } catch (error) {
    if (!(error instanceof NotJava)) throw error;
    const errors = [{ start: error.range.start, end: error.range.end, message: error.message }];
    return { unit: compilationUnit(empty, file, comments, new Source(file.text)), errors };
  }
}
