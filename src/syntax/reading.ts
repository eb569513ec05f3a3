import { Source } from "./build/source.js";
import { compilationUnit } from "./build/unit.js";
import { none, NotJava, type Syntax } from "./concrete.js";
import { checkBrackets } from "./limits.js";
import { linkParents } from "./parents.js";
import type { ParsedFile, SyntaxProblem } from "./parser.js";
import { recover } from "./recovery/recover.js";
import type { Code } from "./scan/code.js";
import type { Scan } from "./scan/scan.js";
import { readWithTreeSitter } from "./tree-sitter/read.js";
import type { Block, Comment, CompilationUnit, Range, SourceFile } from "./tree.js";
import { listNodes } from "./walk.js";

/** One parser. Null if it rejects the code. */
export type Reader = (code: Code) => Syntax | null;

/** In the order in which they are tried. */
export type Readers = readonly Reader[];

/** How many declarations in the wrong place are left out before the file is given up. */
const maxMisplaced = 5;

/** For a file so large that the search for its fault was given up. */
const somewhere: SyntaxProblem = { start: 0, end: 0, message: "this file is not valid Java" };

function linked(parsed: ParsedFile): ParsedFile {
  const nodes = linkParents(parsed.unit);
  // In mended code, a node may lie outside the range of its parent.
  if (parsed.errors.length === 0) listNodes(parsed.unit, nodes.slice());
  return parsed;
}

/** Makes the tree of one file from its code. */
export class Reading {
  private readonly comments: readonly Comment[];

  constructor(
    private readonly file: SourceFile,
    comments: readonly Range[],
    private readonly readers: Readers,
  ) {
    this.comments = comments.map(({ start, end }) => ({ start, end, text: file.text.slice(start, end) }));
  }

  /** The tree, without parents, from the first parser that accepts the code. */
  strictly(code: Code, deferredBodies?: ReadonlyMap<number, Block>): CompilationUnit | null {
    for (const reader of this.readers) {
      const program = reader(code);
      const outcome = program && this.build(program, deferredBodies);
      if (outcome && !(outcome instanceof NotJava)) return outcome;
    }
    return null;
  }

  /** Null if the builder rejects what the parser accepted. */
  from(program: Syntax): ParsedFile | null {
    const unit = this.build(program);
    return unit instanceof NotJava ? null : linked({ unit, errors: none });
  }

  tolerantly(scanned: Scan): ParsedFile {
    const valid = scanned.problems.length === 0 ? this.strictly(scanned.code) : null;
    return linked(valid ? { unit: valid, errors: none } : this.recovered(scanned));
  }

  private recovered(scanned: Scan): ParsedFile {
    checkBrackets(scanned.code);
    const { code, problems } = recover(scanned, this.file.text, (trial) => {
      const program = readWithTreeSitter(trial);
      const outcome = program && this.build(program);
      return outcome instanceof NotJava ? outcome : outcome !== null;
    });

    // Pieces that are valid alone may still be in the wrong order, as an import after a class is.
    let errors = problems;
    let children = readWithTreeSitter(code)?.children ?? none;
    for (let attempt = 0; ; attempt++) {
      const outcome = this.build({ type: "program", start: 0, end: 0, children });
      if (errors.length === 0) errors = [outcome instanceof NotJava ? outcome.problem : somewhere];
      if (!(outcome instanceof NotJava)) return { unit: outcome, errors };
      const { start } = outcome.problem;
      children = attempt < maxMisplaced ? children.filter((child) => start < child.start || child.end <= start) : none;
    }
  }

  private build(program: Syntax, deferredBodies?: ReadonlyMap<number, Block>): CompilationUnit | NotJava {
    try {
      return compilationUnit(program, this.file, this.comments, new Source(this.file.text, deferredBodies));
    } catch (error) {
      if (error instanceof NotJava) return error;
      throw error;
    }
  }
}
