import type { Expression, Node, Statement, Switch } from "../../syntax/tree.js";
import { ancestor, walk } from "../../syntax/walk.js";

/** Whether control can reach the end of a statement (JLS 14.22). Of constant conditions, only `true` is known. */
export function canCompleteNormally(statement: Statement): boolean {
  switch (statement.kind) {
    case "Return":
    case "Throw":
    case "Jump":
    case "Yield":
      return false;
    case "Block":
      return lastCompletes(statement.statements);
    case "If":
      return (
        !statement.otherwise ||
        canCompleteNormally(statement.otherwise) ||
        statement.branches.some(({ body }) => canCompleteNormally(body))
      );
    case "While":
    case "For":
    case "DoWhile":
      return !isAlwaysTrue(statement.condition) || isLeftByBreak(statement);
    case "Labeled":
      return canCompleteNormally(statement.body) || isLeftByBreak(statement);
    case "Synchronized":
      return canCompleteNormally(statement.body);
    case "Try":
      if (statement.finally && !canCompleteNormally(statement.finally)) return false;
      return [statement, ...statement.catches].some(({ body }) => canCompleteNormally(body));
    case "Switch":
      return switchCompletes(statement);
    default:
      return true;
  }
}

function lastCompletes(statements: readonly Statement[]): boolean {
  const last = statements.at(-1);
  return !last || canCompleteNormally(last);
}

function isAlwaysTrue(condition: Expression | null): boolean {
  return !condition || (condition.kind === "Literal" && condition.value === true);
}

function switchCompletes(node: Switch): boolean {
  const isExhaustive = node.cases.some(
    ({ isDefault, labels }) => isDefault || labels.some(({ kind }) => kind === "Variable" || kind === "RecordPattern"),
  );
  const exits = node.cases.filter((each) => each.isArrow || each === node.cases.at(-1));
  return !isExhaustive || exits.some(({ statements }) => lastCompletes(statements)) || isLeftByBreak(node);
}

export function isLeftByBreak(statement: Node): boolean {
  const label = statement.kind === "Labeled" ? statement.label : null;
  let found = false;
  walk(statement, (node) => {
    if (node.kind === "Jump" && node.keyword === "break" && node.label === label) {
      found ||= label !== null || ancestor(node, "While", "DoWhile", "For", "ForEach", "Switch") === statement;
    }
    return !found && node.kind !== "ClassDeclaration" && node.kind !== "Lambda";
  });
  return found;
}
