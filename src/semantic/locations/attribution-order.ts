import { childrenOf } from "../../syntax/children.js";
import type { ClassDeclaration, Expression, Node } from "../../syntax/tree.js";
import { unitOf, walk } from "../../syntax/walk.js";
import { calleeOf } from "../calls/callees.js";
import type { Call } from "../calls/inference.js";
import { parameterAt } from "../calls/overloads.js";
import { functionTypeOf, resultsOf } from "../types/functions.js";
import { mentions, unknownType, type JavaType, type TypeVariable } from "../types/types.js";
import type { World } from "../world.js";

/*
 * javac numbers a local or anonymous class when it type-checks it, and that is not always in source order. Of a call
 * it checks first the plain arguments, then the target, then the arguments that may be poly expressions, and last the
 * lambdas that are "stuck" because the types of their parameters have yet to be inferred.
 */

/** The local and anonymous classes directly inside a class, in the order in which javac meets them. */
export function localClassesInOrder(world: World, owner: ClassDeclaration): ClassDeclaration[] {
  const members: Node[] = owner.members.filter(({ kind }) => kind !== "ClassDeclaration");
  const order = new CheckingOrder(world, unitOf(owner).file.text, nodesAroundClasses(members, owner));
  const found: ClassDeclaration[] = [];
  const pending = members.reverse();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === "ClassDeclaration") found.push(node);
    else for (const child of order.childrenOf(node).reverse()) pending.push(child);
  }
  return found;
}

function nodesAroundClasses(members: readonly Node[], owner: ClassDeclaration): Set<Node> {
  const around = new Set<Node>([owner]);
  for (const member of members) {
    walk(member, (node) => {
      if (node.kind !== "ClassDeclaration") return true;
      for (let above: Node | null = node; above && !around.has(above); above = above.parent) around.add(above);
      return false;
    });
  }
  return around;
}

function isCall(node: Node): node is Call {
  return node.kind === "MethodCall" || node.kind === "ConstructorCall" || node.kind === "New" || node.kind === "EnumConstant";
}

class CheckingOrder {
  /** Stuck arguments, which have been given their place after an outer call's other arguments. */
  private readonly placed = new Set<Node>();

  constructor(
    private readonly world: World,
    private readonly text: string,
    /** Only these nodes have a class in them. */
    private readonly relevant: ReadonlySet<Node>,
  ) {}

  childrenOf(node: Node): Node[] {
    const children = isCall(node) ? this.partsOf(node) : childrenOf(node);
    return children.filter((child) => child !== null).filter((child) => this.relevant.has(child));
  }

  private partsOf(call: Call): (Node | null)[] {
    const args = call.arguments.filter((argument) => this.relevant.has(argument) && !this.placed.has(argument));
    const poly = args.filter((argument) => this.mayBePoly(call, argument));
    const plain = args.filter((argument) => !poly.includes(argument));
    // Finding the stuck ones takes types, and so other files; with one argument it would change nothing.
    const stuck = poly.length > 1 ? this.stuckIn(call).filter((argument) => !this.placed.has(argument)) : [];
    for (const argument of stuck) this.placed.add(argument);
    const deferred = [...poly.filter((argument) => !stuck.includes(argument)), ...stuck];
    switch (call.kind) {
      case "MethodCall":
        return [...plain, call.target, ...deferred];
      case "ConstructorCall":
        return [...plain, call.outer, ...deferred];
      case "EnumConstant":
        return [...plain, call.body, ...deferred];
      case "New":
        return [call.outer, ...plain, ...(call.type.isDiamond ? [...deferred, call.body] : [call.body, ...deferred])];
    }
  }

  private mayBePoly(call: Call, argument: Expression): boolean {
    const { kind } = argument;
    if (kind === "Lambda" || kind === "MethodReference" || kind === "Conditional" || kind === "Switch") return true;
    if (kind === "MethodCall" ? argument.typeArguments.length === 0 : kind === "New" && argument.type.isDiamond) return true;
    return this.isParenthesized(call, argument);
  }

  /** Parentheses leave no node, so those that close after the argument are counted. */
  private isParenthesized(call: Call, argument: Expression): boolean {
    const next = call.arguments[call.arguments.indexOf(argument) + 1];
    const end = next?.start ?? ("body" in call && call.body ? call.body.start : call.end);
    const gap = this.text.slice(argument.end, end).replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
    return gap.split(")").length - 1 > (next ? 0 : 1);
  }

  /** The call's own stuck arguments, and those of the generic calls in it, whose inference is a part of its own. */
  private stuckIn(call: Call, isNested = false): Expression[] {
    if (call.kind === "MethodCall" && call.typeArguments.length > 0) return [];
    const callee = calleeOf(this.world, call);
    const method = callee?.candidates[0];
    if (!callee || !method) return [];
    const isDiamond = call.kind === "New" && call.type.isDiamond;
    const variables = [...method.typeParameters, ...(isDiamond ? callee.receiver.typeParameters : [])];
    if (variables.length === 0 || (isNested && !isDiamond && !mentions(method.returnType ?? unknownType, variables))) return [];
    const args = call.arguments.map((argument, index) => ({ argument, index })).filter(({ argument }) => this.relevant.has(argument));
    const own = args.filter(({ argument, index }) => this.isStuck(argument, parameterAt(method.parameterTypes, index, method.isVarargs), variables));
    return args.flatMap((each) => {
      if (own.includes(each)) return [each.argument];
      return isCall(each.argument) ? this.stuckIn(each.argument, true) : [];
    });
  }

  private isStuck(argument: Expression, parameter: JavaType, variables: readonly TypeVariable[]): boolean {
    if (argument.kind === "Conditional") {
      return [argument.whenTrue, argument.whenFalse].some((branch) => this.isStuck(branch, parameter, variables));
    }
    if (argument.kind !== "Lambda") return false;
    if (parameter.kind === "variable" && variables.includes(parameter)) return true;
    const type = functionTypeOf(this.world, parameter);
    if (!type) return false;
    const isImplicit = argument.parameters.some((each) => !each.type);
    return (
      (isImplicit && type.parameterTypes.some((each) => mentions(each, variables))) ||
      resultsOf(this.world, argument).some((result) => this.isStuck(result, type.returnType, variables))
    );
  }
}
