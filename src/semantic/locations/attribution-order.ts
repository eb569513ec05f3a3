import { childrenOf } from "../../syntax/children.js";
import type { ClassDeclaration, Expression, Node } from "../../syntax/tree.js";
import type { World } from "../world.js";

/*
 * javac numbers a local or anonymous class when it type-checks it, and that is not always in source order. It checks
 * a call's arguments before its target, but puts off those that may be poly expressions until the method is chosen.
 */

/** The local and anonymous classes directly inside a class, in the order in which javac meets them. */
export function localClassesInOrder(_world: World, owner: ClassDeclaration): ClassDeclaration[] {
  const found: ClassDeclaration[] = [];
  const pending: Node[] = owner.members.filter(({ kind }) => kind !== "ClassDeclaration").reverse();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === "ClassDeclaration") found.push(node);
    else for (const child of checkingOrder(node).toReversed()) if (child) pending.push(child);
  }
  return found;
}

function isDeferred(argument: Expression): boolean {
  switch (argument.kind) {
    case "Lambda":
    case "MethodReference":
    case "Conditional":
    case "Switch":
      return true;
    case "MethodCall":
      return argument.typeArguments.length === 0;
    case "New":
      return argument.type.isDiamond;
    default:
      return false;
  }
}

function checkingOrder(node: Node): readonly (Node | null)[] {
  if (
    node.kind !== "MethodCall" &&
    node.kind !== "ConstructorCall" &&
    node.kind !== "New" &&
    node.kind !== "EnumConstant"
  ) {
    return childrenOf(node);
  }
  const immediate = node.arguments.filter((argument) => !isDeferred(argument));
  const deferred = node.arguments.filter(isDeferred);
  switch (node.kind) {
    case "MethodCall":
      return [...immediate, node.target, ...deferred];
    case "ConstructorCall":
      return [...immediate, node.outer, ...deferred];
    case "New":
      return node.type.isDiamond
        ? [node.outer, ...immediate, ...deferred, node.body]
        : [node.outer, ...immediate, node.body, ...deferred];
    case "EnumConstant":
      return [...immediate, node.body, ...deferred];
  }
}
