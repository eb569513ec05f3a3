import type { MethodCall, MethodReference } from "../../syntax/tree.js";
import { inheritsUnknown } from "../classes/hierarchy.js";
import { objectType } from "../classes/lookup.js";
import { libraryReturnType, methodsOf } from "../classes/members.js";
import { sourceClass } from "../classes/source-class.js";
import type { MethodSymbol } from "../classes/symbols.js";
import type { Invocation } from "../model.js";
import { classAround, classesAround, unitAround } from "../names/enclosing.js";
import { classNamedBy, isName } from "../names/expression-names.js";
import { importsOf } from "../names/imports.js";
import { typeOf } from "../types/expression-types.js";
import { classBounds, ownType, unknownType, upperBound, use, type ClassUse, type JavaType } from "../types/types.js";
import { query, type World } from "../world.js";

/** Where a call's method is looked up (JLS 15.12.1), and the methods of its name that are known there. */
export interface Lookup {
  readonly name: string;
  /** Several where the source does not tell which has the method; the likeliest first. */
  readonly receivers: readonly ClassUse[];
  readonly methods: readonly MethodSymbol[];
}

export function nameOf(node: Invocation): string {
  return node.kind === "MethodCall" || node.kind === "MethodReference" ? node.name : "<init>";
}

export const lookupOf = query((world, node: Invocation): Lookup | null => {
  const name = nameOf(node);
  const receivers = receiversOf(world, node);
  const [first, second] = receivers;
  if (!first) return null;
  const methodsIn = (type: ClassUse): readonly MethodSymbol[] => methodsOf(world, type.class, name);
  return { name, receivers, methods: second ? [...new Set(receivers.flatMap(methodsIn))] : methodsIn(first) };
}, null);

function receiversOf(world: World, node: Invocation): readonly ClassUse[] {
  switch (node.kind) {
    case "MethodCall":
    case "MethodReference": {
      if (!node.target) return node.kind === "MethodCall" ? unqualifiedReceivers(world, node) : [];
      const type = targetType(world, node.target);
      if (upperBound(type).kind === "array") return node.name === "<init>" ? [] : [objectType(world)];
      const bounds = classBounds(type);
      const having = bounds.length > 1 ? bounds.filter((bound) => knows(world, bound, node.name)) : [];
      return having.length > 0 ? having : bounds;
    }
    case "New":
      return classBounds(typeOf(world, node.type) ?? unknownType);
    case "ConstructorCall":
    case "EnumConstant": {
      const around = classAround(world, node);
      if (!around) return [];
      const symbol = sourceClass(world, around);
      return node.kind === "ConstructorCall" && node.keyword === "super"
        ? symbol.genericSupertypes.slice(0, 1)
        : [ownType(symbol)];
    }
  }
}

/** Whether the reference is `Type::method`, whose first argument may be the receiver. */
export function isOnType(world: World, { target }: MethodReference): boolean {
  return isName(target)
    ? classNamedBy(world, target) !== null
    : target.kind === "ClassType" || target.kind === "ArrayType";
}

function targetType(world: World, target: MethodReference["target"]): JavaType {
  const named = isName(target) && classNamedBy(world, target);
  return named ? use(named) : (typeOf(world, target) ?? unknownType);
}

function knows(world: World, type: ClassUse, name: string): boolean {
  return methodsOf(world, type.class, name).length > 0 || libraryReturnType(world, type, name) !== null;
}

function unqualifiedReceivers(world: World, call: MethodCall): readonly ClassUse[] {
  const { name } = call;
  const enclosing = classesAround(world, call).map((declaration) => ownType(sourceClass(world, declaration)));
  const innermost = enclosing.find((type) => knows(world, type, name));
  if (innermost) return [innermost];

  const imports = importsOf(world, unitAround(world, call));
  const isOpen = (type: ClassUse): boolean => inheritsUnknown(world, type.class);
  const hasStatic = (type: ClassUse): boolean =>
    methodsOf(world, type.class, name).some(({ isStatic }) => isStatic) ||
    libraryReturnType(world, type, name) !== null;
  const single = imports
    .staticOwnersOf(name)
    .map((owner) => use(owner))
    .filter((type) => hasStatic(type) || isOpen(type));
  if (single.length > 0) return single;
  const onDemand = imports.staticOwnersOnDemand().map((owner) => use(owner));
  const having = onDemand.filter(hasStatic);
  return having.length > 0 ? having : [...enclosing, ...onDemand].filter(isOpen);
}
