import { UserError } from "../../user-error.js";
import { none } from "../concrete.js";
import { linkParents } from "../parents.js";
import { Reading, type Readers } from "../reading.js";
import { Code } from "../scan/code.js";
import { scan } from "../scan/scan.js";
import type { Block, CompilationUnit, Node, SourceFile, Statement } from "../tree.js";
import { DeferredBlock } from "./deferred-block.js";
import { skeletonOf } from "./skeleton.js";

export function outline(file: SourceFile, readers: Readers): CompilationUnit {
  const scanned = scan(file.text);
  const reading = new Reading(file, scanned.comments, readers);
  const skeleton = scanned.problems.length === 0 ? skeletonOf(scanned.code) : null;
  const parseBody = bodyParser(file, readers);
  const bodies = new Map(skeleton?.bodies.map(({ start, end }) => [start, new DeferredBlock(start, end, parseBody)]));
  const unit = skeleton && reading.strictly(skeleton.code, bodies);
  if (unit) linkParents(unit);
  // A body without a parent was emptied by mistake: the parser saw something other than a method there.
  return unit && [...bodies.values()].every((body) => body.parent) ? unit : reading.tolerantly(scanned).unit;
}

/** Apart from `outline`, whose scan a closure made there would keep in memory. */
function bodyParser(file: SourceFile, readers: Readers): (block: Block) => readonly Statement[] {
  return (block) => {
    const scanned = scan(file.text, block.start, block.end);
    // A constructor may hold all that a method may.
    const code = Code.join([Code.invented("class A{A()", block.start), scanned.code, Code.invented("}", block.end)]);
    try {
      const member = new Reading(file, none, readers).tolerantly({ ...scanned, code }).unit.types[0]?.members[0];
      const statements = member?.kind === "MethodDeclaration" ? (member.body?.statements ?? none) : none;
      const adopted: readonly { parent: Node | null }[] = statements;
      for (const statement of adopted) statement.parent = block;
      return statements;
    } catch (error) {
      // Whoever reads the body is checking another file, which is not the one beyond the limits.
      if (error instanceof UserError) return none;
      throw error;
    }
  };
}
