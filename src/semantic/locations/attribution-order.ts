import { childrenOf } from "../../syntax/children.js";
import type { ClassDeclaration, Expression, Node } from "../../syntax/tree.js";
import { unitOf, walk } from "../../syntax/walk.js";
import { isCall, type Call } from "../calls/inference.js";
import type { World } from "../world.js";
import { stuckIn } from "./stuck-arguments.js";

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

class CheckingOrder {
  /** The stuck nodes that have been given their place after an outer call's other arguments. */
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
    const deferrable = new Set(poly);
    const plain = args.filter((argument) => !deferrable.has(argument));
    // Finding the stuck ones takes types, and so other files; with one argument it would change nothing.
    const stuck =
      poly.length > 1 ? stuckIn(this.world, call, this.relevant).filter((node) => !this.placed.has(node)) : [];
    for (const node of stuck) this.placed.add(node);
    const deferred = [...poly.filter((argument) => !this.placed.has(argument)), ...stuck];
    switch (call.kind) {
      case "MethodCall":
        return [...plain, call.target, ...deferred];
      case "ConstructorCall":
        return [...plain, call.outer, ...deferred];
      case "EnumConstant":
        return [...plain, call.body, ...deferred];
      case "New":
        return [
          call.outer,
          ...plain,
          ...(call.type.isDiamond
            ? [...deferred, ...(call.body && this.placed.has(call.body) ? [] : [call.body])]
            : [call.body, ...deferred]),
        ];
    }
  }

  private mayBePoly(call: Call, argument: Expression): boolean {
    const { kind } = argument;
    if (kind === "Lambda" || kind === "MethodReference" || kind === "Conditional" || kind === "Switch") return true;
    if (kind === "MethodCall" ? argument.typeArguments.length === 0 : kind === "New" && argument.type.isDiamond)
      return true;
    return this.isParenthesized(call, argument);
  }

  /** Parentheses leave no node, so those that close after the argument are counted. */
  private isParenthesized(call: Call, argument: Expression): boolean {
    const next = call.arguments[call.arguments.indexOf(argument) + 1];
    const end = next?.start ?? ("body" in call && call.body ? call.body.start : call.end);
    const gap = this.text.slice(argument.end, end).replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
    return gap.split(")").length - 1 > (next ? 0 : 1);
  }
}
