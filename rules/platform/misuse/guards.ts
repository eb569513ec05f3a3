import { ancestor, walk, type Expression, type Model, type Node } from "../../../src/api.js";
import type { PropertyRead } from "../property-reads.js";
import { isNull } from "./null-failures.js";
import { usesOf } from "./uses.js";

const checkingCalls = /null|empty|blank|hasText|hasLength|require|check|assert|assume|valid|ensure|verify/i;

/** Whether the code asks something of this value without needing it to be there. */
export function isTested(use: Expression): boolean {
  const { parent } = use;
  switch (parent?.kind) {
    case "Binary":
      return (parent.operator === "==" || parent.operator === "!=") && parent.operands.some(isNull);
    case "InstanceOf":
      return true;
    case "MethodCall":
      return parent.target !== use && (checkingCalls.test(parent.name) || isCondition(parent));
    default:
      return false;
  }
}

function isCondition(expression: Expression): boolean {
  const { parent } = expression;
  if (parent?.kind === "Unary") return parent.operator === "!";
  if (parent?.kind === "Binary") return parent.operator === "&&" || parent.operator === "||";
  return parent !== null && "condition" in parent && parent.condition === expression;
}

/** Whether another read of the same key finds out if it is set, on the way to this one. */
export function isGuardedByAnother(model: Model, read: PropertyRead, reads: readonly PropertyRead[]): boolean {
  const member = memberOf(read.node);
  return reads.some((other) => {
    if (other === read || other.key !== read.key || !asksIfSet(model, other)) return false;
    const guard = memberOf(other.node);
    if (guard === member) return other.node.start < read.node.start;
    return mentions(member, guard) || mentions(guard, member);
  });
}

function asksIfSet(model: Model, { node }: PropertyRead): boolean {
  return (
    node.name === "containsKey" ||
    node.name === "isPropertySet" ||
    isCondition(node) ||
    usesOf(model, node).some(isTested)
  );
}

function memberOf(node: Node): Node | null {
  for (let member: Node | null = node; member; member = member.parent) {
    const owner = member.parent;
    if (owner?.kind === "ClassDeclaration" && !ancestor(owner, "Block")) return member;
  }
  return null;
}

function mentions(user: Node | null, used: Node | null): boolean {
  const declared =
    used?.kind === "VariableDeclaration" ? used.variables : used?.kind === "MethodDeclaration" ? [used] : [];
  let found = false;
  if (user) {
    walk(user, (node) => {
      const isUse = node.kind === "Name" || node.kind === "FieldAccess" || node.kind === "MethodCall";
      found ||= isUse && declared.some(({ name }) => name === node.name);
    });
  }
  return found;
}
