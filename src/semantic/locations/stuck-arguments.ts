import type { Expression, Node } from "../../syntax/tree.js";
import { calleeOf } from "../calls/callees.js";
import { isCall, type Call } from "../calls/inference.js";
import { parameterAt } from "../calls/overloads.js";
import { functionTypeOf, resultsOf } from "../types/functions.js";
import { mentions, unknownType, type JavaType, type TypeVariable } from "../types/types.js";
import type { World } from "../world.js";

interface Stuck {
  readonly node: Node;
  /** The inference variables that it waits for, and those that it tells something about. */
  readonly inputs: readonly TypeVariable[];
  readonly outputs: readonly TypeVariable[];
}

/**
 * What javac cannot check in a generic call until it has inferred some types, in the order in which it then does:
 * lambdas with untyped parameters, and after them the bodies of `new Base<>() {…}`. A generic call among the arguments
 * is inferred together with this one. Only the `relevant` nodes are looked at.
 */
export function stuckIn(world: World, call: Call, relevant: ReadonlySet<Node>): Node[] {
  const waiting: Stuck[] = [];
  const bodies: Node[] = [];

  function collect(current: Call): void {
    const callee = current.kind === "MethodCall" && current.typeArguments.length > 0 ? null : calleeOf(world, current);
    const method = callee?.candidates[0];
    const isDiamond = current.kind === "New" && current.type.isDiamond;
    const variables = [...(method?.typeParameters ?? []), ...((isDiamond && callee?.receiver.typeParameters) || [])];
    const joins = current === call || isDiamond || mentions(method?.returnType ?? unknownType, variables);
    if (variables.length === 0 || !joins) return;
    for (const [index, argument] of current.arguments.entries()) {
      if (!method || !relevant.has(argument)) continue;
      const parameter = parameterAt(method.parameterTypes, index, method.isVarargs);
      const inputs = awaitedBy(world, argument, parameter, variables);
      const returned = functionTypeOf(world, parameter)?.returnType ?? unknownType;
      if (inputs.length > 0) waiting.push({ node: argument, inputs, outputs: variablesIn(returned, variables) });
      else for (const branch of branchesOf(argument)) if (isCall(branch)) collect(branch);
    }
    if (current !== call && current.kind === "New" && isDiamond && current.body) bodies.push(current.body);
  }

  collect(call);
  return [...inDependencyOrder(waiting), ...bodies];
}

function branchesOf(node: Expression): Expression[] {
  return node.kind === "Conditional" ? [node.whenTrue, node.whenFalse].flatMap(branchesOf) : [node];
}

function variablesIn(type: JavaType, variables: readonly TypeVariable[]): TypeVariable[] {
  return variables.filter((variable) => mentions(type, [variable]));
}

function awaitedBy(
  world: World,
  argument: Expression,
  parameter: JavaType,
  variables: readonly TypeVariable[],
): TypeVariable[] {
  return branchesOf(argument).flatMap((branch) => {
    if (branch.kind !== "Lambda") return [];
    if (parameter.kind === "variable" && variables.includes(parameter)) return [parameter];
    const type = functionTypeOf(world, parameter);
    if (!type) return [];
    const untyped = branch.parameters.some((each) => !each.type) ? type.parameterTypes : [];
    return [
      ...untyped.flatMap((each) => variablesIn(each, variables)),
      ...resultsOf(world, branch).flatMap((result) => awaitedBy(world, result, type.returnType, variables)),
    ];
  });
}

function inDependencyOrder(stuck: readonly Stuck[]): Node[] {
  const left = [...stuck];
  const isFree = (one: Stuck): boolean =>
    !left.some((other) => other !== one && other.outputs.some((variable) => one.inputs.includes(variable)));
  return stuck.flatMap(() => left.splice(Math.max(left.findIndex(isFree), 0), 1)).map(({ node }) => node);
}
