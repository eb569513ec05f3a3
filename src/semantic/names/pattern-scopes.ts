import type { IfBranch, Node, Range, Variable } from "../../syntax/tree.js";
import { canCompleteNormally, isLeftByBreak } from "./completion.js";

/** Where a pattern's variable is in scope: wherever the pattern is sure to have matched (JLS 6.3.1, 6.3.2). */
export function bindingScopes(variable: Variable): Range[] {
  let test = variable.parent;
  while (test?.kind === "RecordPattern") test = test.parent;
  if (test?.kind === "SwitchCase") return [{ start: variable.end, end: test.end }];
  if (test?.kind !== "InstanceOf") return [];

  const scopes: Range[] = [];
  let condition: Node = test;
  /** The value of `condition` for which the pattern has matched. */
  let when = true;
  for (let above = test.parent; above; condition = above, above = above.parent) {
    if (above.kind === "Unary" && above.operator === "!") when = !when;
    else if (above.kind === "Binary" && above.operator === (when ? "&&" : "||"))
      scopes.push({ start: condition.end, end: above.end });
    else return [...scopes, ...scopesUnder(above, condition, when)];
  }
  return scopes;
}

function scopesUnder(holder: Node, condition: Node, when: boolean): Range[] {
  const rest = { start: condition.end, end: holder.end };
  switch (holder.kind) {
    case "Conditional":
      return holder.condition === condition ? [when ? holder.whenTrue : holder.whenFalse] : [];
    case "SwitchCase":
      return when ? [rest] : [];
    case "IfBranch":
      return branchScopes(holder, when);
    case "While":
    case "For":
    case "DoWhile":
      if (holder.condition !== condition) return [];
      return when ? [rest] : isLeftByBreak(holder) ? [] : after(holder);
    default:
      return [];
  }
}

function branchScopes(branch: IfBranch, when: boolean): Range[] {
  const ladder = branch.parent;
  if (ladder?.kind !== "If") return [];
  const inside = when ? branch.body : { start: branch.end, end: ladder.end };
  if (ladder.branches[0] !== branch) return [inside];
  const elseCompletes =
    !ladder.otherwise ||
    canCompleteNormally(ladder.otherwise) ||
    ladder.branches.slice(1).some(({ body }) => canCompleteNormally(body));
  const isOnlyWayOn = canCompleteNormally(branch.body) === when && elseCompletes !== when;
  return isOnlyWayOn ? [inside, ...after(ladder)] : [inside];
}

function after(statement: Node): Range[] {
  let holder = statement.parent;
  while (holder?.kind === "Labeled") holder = holder.parent;
  return holder?.kind === "Block" || holder?.kind === "SwitchCase" ? [{ start: statement.end, end: holder.end }] : [];
}
