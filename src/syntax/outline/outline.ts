import { UserError } from "../../user-error.js";
import { none } from "../concrete.js";
import { linkParents } from "../parents.js";
import { Reading, type Readers } from "../reading.js";
import { Code } from "../scan/code.js";
import { scan } from "../scan/scan.js";
import type { Block, CompilationUnit, Member, Node, Range, SourceFile, Statement } from "../tree.js";
import { DeferredBlock } from "./deferred-block.js";
import { DeferredMembers } from "./deferred-members.js";
import { piecesOf } from "./pieces.js";
import { skeletonOf } from "./skeleton.js";

export function outline(file: SourceFile, readers: Readers): CompilationUnit {
  const scanned = scan(file.text);
  const reading = new Reading(file, scanned.comments, readers);
  const parts = new Parts(file, readers);
  const { code, problems } = scanned;
  const unit = problems.length === 0 && (parts.withoutMembers(code, reading) ?? parts.withoutBodies(code, reading));
  return unit || reading.tolerantly(scanned).unit;
}

/** Parses the parts of one file. It holds no scan, which the closures in an outline would keep in memory. */
class Parts {
  constructor(
    private readonly file: SourceFile,
    private readonly readers: Readers,
  ) {}

  withoutMembers(code: Code, reading: Reading): CompilationUnit | null {
    const pieces = piecesOf(code, this.file.text);
    if (!pieces) return null;
    const unit = this.withoutBodies(Code.join([code.slice(0, pieces.open + 1), code.slice(pieces.close)]), reading);
    const owner = unit?.types[0];
    if (owner?.form !== pieces.keyword || owner.end !== code.endOf(pieces.close)) return null;
    DeferredMembers.attach(owner, pieces, this.members.bind(this, pieces.keyword));
    return unit;
  }

  withoutBodies(code: Code, reading: Reading): CompilationUnit | null {
    const skeleton = skeletonOf(code);
    if (!skeleton) return null;
    const parse = this.statements.bind(this);
    const bodies = new Map(skeleton.bodies.map(({ start, end }) => [start, new DeferredBlock(start, end, parse)]));
    const unit = reading.strictly(skeleton.code, bodies);
    if (unit) linkParents(unit);
    // A body without a parent was emptied by mistake: the parser saw something other than a method there.
    return [...bodies.values()].every((body) => body.parent) ? unit : null;
  }

  private members(keyword: string, pieces: readonly Range[]): readonly Member[] {
    return withinLimits(() => {
      const code = this.enclosed(`${keyword} A{`, pieces);
      const reading = new Reading(this.file, none, this.readers);
      const unit =
        this.withoutBodies(code, reading) ?? reading.tolerantly({ code, comments: none, problems: none }).unit;
      return unit.types[0]?.members ?? none;
    });
  }

  private statements(block: Block): readonly Statement[] {
    return withinLimits(() => {
      // A constructor may hold all that a method may.
      const scanned = { code: this.enclosed("class A{A()", [block]), comments: none, problems: none };
      const member = new Reading(this.file, none, this.readers).tolerantly(scanned).unit.types[0]?.members[0];
      const statements = member?.kind === "MethodDeclaration" ? (member.body?.statements ?? none) : none;
      const adopted: readonly { parent: Node | null }[] = statements;
      for (const statement of adopted) statement.parent = block;
      return statements;
    });
  }

  /** The code of these ranges, between `opening` and a closing brace. */
  private enclosed(opening: string, ranges: readonly Range[]): Code {
    const parts = ranges.map(({ start, end }) => scan(this.file.text, start, end).code);
    const [start = 0, end = 0] = [ranges[0]?.start, ranges.at(-1)?.end];
    return Code.join([Code.invented(opening, start), ...parts, Code.invented("}", end)]);
  }
}

/** Whoever reads a part is checking another file, which is not the one beyond the limits. */
function withinLimits<Part>(parse: () => readonly Part[]): readonly Part[] {
  try {
    return parse();
  } catch (error) {
    if (error instanceof UserError) return none;
    throw error;
  }
}
