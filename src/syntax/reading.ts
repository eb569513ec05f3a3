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

/** One parser. Null if it rejects the code. */
export type Reader = (code: Code) => Syntax | null;

/** In the order in which they are tried. */
export type Readers = readonly Reader[];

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
  strictly(code: Code, deferredBodies: ReadonlyMap<number, Block> | null = null): CompilationUnit | null {
    for (const reader of this.readers) {
      const outcome = this.build(reader(code), deferredBodies);
      if (outcome && !(outcome instanceof NotJava)) return outcome;
    }
    return null;
  }

  tolerantly(scanned: Scan): ParsedFile {
    const unit = scanned.problems.length === 0 ? this.strictly(scanned.code) : null;
    const parsed = unit ? { unit, errors: none } : this.recovered(scanned);
    linkParents(parsed.unit);
    return parsed;
  }

  private recovered(scanned: Scan): ParsedFile {
    checkBrackets(scanned.code);
    const { code, problems } = recover(scanned, this.file.text, (trial) => {
      const outcome = this.build(readWithTreeSitter(trial), null);
      return outcome instanceof NotJava ? outcome : outcome !== null;
    });

    // Pieces that are valid alone may still be in the wrong order, as an import after a class is.
    const errors: SyntaxProblem[] = [...problems];
    let children = readWithTreeSitter(code)?.children ?? none;
    for (let attempt = 0; ; attempt++) {
      const outcome = this.build({ type: "program", start: 0, end: 0, children }, null);
      if (outcome instanceof NotJava) {
        const { start, end } = outcome.range;
        if (errors.length === 0) errors.push({ start, end, message: outcome.message });
        children =
          attempt < maxMisplaced ? children.filter((child) => start < child.start || child.end <= start) : none;
      } else if (outcome) {
        const start = scanned.code.startOf(0);
        return { unit: outcome, errors: errors.length > 0 ? errors : [{ start, end: start, message: unlocated }] };
      }
    }
  }

  private build(program: Syntax | null, bodies: ReadonlyMap<number, Block> | null): CompilationUnit | NotJava | null {
    try {
      return program && compilationUnit(program, this.file, this.comments, new Source(this.file.text, bodies));
    } catch (error) {
      if (error instanceof NotJava) return error;
      throw error;
    }
  }
}

const maxMisplaced = 5;
const unlocated = "this file is not valid Java";
