import type { MethodReference, Node } from "../../syntax/tree.js";
import { inheritsUnknown, isSubclass } from "../classes/hierarchy.js";
import { withoutOverridden } from "../classes/members.js";
import { sourceClass } from "../classes/source-class.js";
import { packageOf } from "../classes/source-files.js";
import type { ClassSymbol, MethodSymbol } from "../classes/symbols.js";
import type { Callee, Invocation } from "../model.js";
import { classesAround, memberAt, unitAround } from "../names/enclosing.js";

import { isSubtype } from "../types/conversions.js";
import { functionTypeOf } from "../types/functions.js";
import { unknownType, use, type ClassUse } from "../types/types.js";
import { query, type World } from "../world.js";
import type { Argument } from "./arguments.js";
import { applicable, fitOf } from "./overloads.js";
import { isOnType, lookupOf } from "./receivers.js";
import { targetTypeOf } from "./targets.js";

export interface Resolution extends Callee {
  readonly receiver: ClassSymbol;
  readonly receivers: readonly ClassSymbol[];
  readonly receiverType: ClassUse;
  readonly method: MethodSymbol | null;
  readonly candidates: readonly MethodSymbol[];
}

export const calleeOf = query((world, node: Invocation): Resolution | null => {
  const lookup = lookupOf(world, node);
  const [first] = lookup?.receivers ?? [];
  if (!lookup || !first) return null;
  const { name, receivers } = lookup;
  const methods = lookup.methods.filter((method) => isAccessible(world, method, first.class, node));
  // A constructor's arguments are what the class's type arguments are inferred from.
  const isInferred = node.kind === "New" ? node.type.isDiamond : node.kind === "MethodReference";
  const seenAs = isInferred && name === "<init>" ? use(first.class) : first;
  const candidates =
    node.kind === "MethodReference"
      ? referenced(world, node, seenAs, methods)
      : called(world, seenAs, methods, node.arguments);
  const [only, another] = candidates;
  const method = only && !another && !mayBeLibraryOverload(world, node, first, only) ? only : null;
  const receiverType = (method && receivers.find((type) => isSubclass(world, type.class, method.owner))) ?? first;
  const possible = method ? [receiverType] : receivers;
  return {
    name,
    receiver: receiverType.class,
    receivers: possible.map((type) => type.class),
    receiverType,
    method,
    candidates,
  };
}, null);

function isAccessible(world: World, method: MethodSymbol, receiver: ClassSymbol, at: Node): boolean {
  const { access, owner } = method;
  if (access === "public") return true;
  const unit = unitAround(world, at);
  if (access === "private") return owner.declaration !== null && unitAround(world, owner.declaration) === unit;
  if (owner.packageName === packageOf(unit)) return true;
  if (access === "package") return false;
  if (method.name === "<init>") return at.kind === "ConstructorCall" || (at.kind === "New" && at.body !== null);
  const isOnSuper = (at.kind === "MethodCall" || at.kind === "MethodReference") && at.target?.kind === "Super";
  return classesAround(world, at).some((declaration) => {
    const heir = sourceClass(world, declaration);
    return isSubclass(world, heir, owner) && (method.isStatic || isOnSuper || isSubclass(world, receiver, heir));
  });
}

function called(
  world: World,
  receiver: ClassUse,
  methods: readonly MethodSymbol[],
  args: readonly Argument[],
): readonly MethodSymbol[] {
  const byArity = withoutOverridden(
    world,
    receiver.class,
    methods.filter((method) => method.takes(args.length)),
  );
  // Code that compiles fits the only method there is, so the arguments' classes need not be read.
  const isSettled = byArity.length === 1 && (byArity[0]?.name === "<init>" || !inheritsUnknown(world, receiver.class));
  return isSettled ? byArity : applicable(world, receiver, byArity, args);
}

function referenced(
  world: World,
  node: MethodReference,
  receiver: ClassUse,
  methods: readonly MethodSymbol[],
): readonly MethodSymbol[] {
  const distinct = withoutOverridden(world, receiver.class, methods);
  const types = distinct.length > 1 && functionTypeOf(world, targetTypeOf(world, node))?.parameterTypes;
  if (!types) return distinct;
  if (node.name === "<init>" || !isOnType(world, node)) return called(world, receiver, distinct, types);
  const statics = distinct.filter((method) => method.isStatic && method.takes(types.length));
  const unbound = distinct.filter((method) => !method.isStatic && types.length > 0 && method.takes(types.length - 1));
  const [self = unknownType, ...rest] = types;
  const mayBeUnbound = isSubtype(world, self, receiver) !== "no";
  return [
    ...applicable(world, receiver, statics, types),
    ...(mayBeUnbound ? applicable(world, receiver, unbound, rest) : []),
  ];
}

/** A method that seems to call itself with arguments of unknown types more often calls an overload that it inherits. */
function mayBeLibraryOverload(world: World, node: Invocation, receiver: ClassUse, method: MethodSymbol): boolean {
  return (
    node.kind === "MethodCall" &&
    method.access !== "private" &&
    method.declaration === memberAt(world, node) &&
    inheritsUnknown(world, receiver.class) &&
    fitOf(world, receiver, method, node.arguments, "boxing") !== "yes"
  );
}
