import { childAt, childOf, type Syntax } from "../concrete.js";
import type { Expression, Pattern, Statement, Switch, SwitchCase } from "../tree.js";
import { expression } from "./expressions.js";
import type { Source } from "./source.js";
import { statementOrNull } from "./statements.js";
import { pattern } from "./variables.js";

export function switchNode(syntax: Syntax, isExpression: boolean, source: Source): Switch {
  const cases: SwitchCase[] = [];
  for (const group of childAt(syntax, 1).children) {
    // The grammar may split a run of labels into groups or not; the statements belong to the last label.
    const labels = group.children.filter((child) => child.type === "switch_label");
    const body = { ...group, children: group.children.slice(labels.length) };
    const isArrow = group.type === "switch_rule";
    const build = isArrow && isExpression ? yieldedOrNull : statementOrNull;
    for (const label of labels) {
      const isLast = label === labels.at(-1);
      const statements = source.each(isLast ? body : null, build);
      cases.push(
        switchCase(label, isLast ? (body.children.at(-1) ?? label).end : label.end, isArrow, statements, source),
      );
    }
  }
  const selector = expression(childAt(syntax, 0), source);
  return { kind: "Switch", start: syntax.start, end: syntax.end, parent: null, isExpression, selector, cases };
}

function switchCase(
  label: Syntax,
  end: number,
  isArrow: boolean,
  statements: readonly Statement[],
  source: Source,
): SwitchCase {
  const guard = childOf(label, "guard");
  return {
    kind: "SwitchCase",
    start: label.start,
    end,
    parent: null,
    labels: source.each(label, labelOrNull),
    isDefault: label.children.some((child) => isDefault(child, source)),
    guard: guard && expression(childAt(guard, 0), source),
    isArrow,
    statements,
  };
}

/** In `case null, default` tree-sitter takes the keyword for a name. */
function isDefault(syntax: Syntax, source: Source): boolean {
  return syntax.type === "default" || (syntax.type === "identifier" && source.textOf(syntax) === "default");
}

function labelOrNull(syntax: Syntax, source: Source): Expression | Pattern | null {
  if (syntax.type === "guard" || isDefault(syntax, source)) return null;
  return syntax.type === "pattern" ? pattern(syntax, source) : expression(syntax, source);
}

function yieldedOrNull(syntax: Syntax, source: Source): Statement | null {
  if (syntax.type !== "expression_statement") return statementOrNull(syntax, source);
  const value = expression(childAt(syntax, 0), source);
  return { kind: "Yield", start: syntax.start, end: syntax.end, parent: null, value };
}
