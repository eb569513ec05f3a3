import { hierarchyOf, inheritsUnknown, isSubclass } from "../classes/hierarchy.js";
import type { ClassSymbol } from "../classes/symbols.js";
import type { World } from "../world.js";
import { boxed, unboxed, widens } from "./primitives.js";
import { classBounds, isNamed, isWildcard, sameErasure, unknownType, upperBound, use, type JavaType } from "./types.js";

export type Fit = "yes" | "maybe" | "no";

export function worst(fits: readonly Fit[]): Fit {
  return fits.includes("no") ? "no" : fits.includes("maybe") ? "maybe" : "yes";
}

function best(fits: readonly Fit[]): Fit {
  return fits.includes("yes") ? "yes" : fits.includes("maybe") ? "maybe" : "no";
}

// prettier-ignore
const finalLangClasses = new Set([
  "String", "StringBuilder", "StringBuffer", "Class", "Integer", "Long", "Short", "Byte", "Character", "Boolean",
  "Float", "Double",
]);

function classFits(world: World, from: ClassSymbol, to: ClassSymbol): Fit {
  if (isSubclass(world, from, to)) return "yes";
  if (to.packageName === "java.lang" && finalLangClasses.has(to.simpleName)) return "no";
  // A library cannot extend the project's classes, nor the JDK a library's.
  const mayExtend = (open: ClassSymbol): boolean =>
    open.origin === "unresolved" || (open.origin === "library" && to.origin !== "source");
  return inheritsUnknown(world, from) && hierarchyOf(world, from).some(mayExtend) ? "maybe" : "no";
}

/** Whether a value of one type is one of the other without boxing. Type arguments are not compared. */
export function isSubtype(world: World, from: JavaType, to: JavaType): Fit {
  if (from === to && from !== unknownType) return "yes";
  const [source, target] = [upperBound(from), upperBound(to)];
  if (source === unknownType) return "maybe";
  if (source.kind === "primitive") {
    if (source.name === "null") return target.kind === "primitive" ? "no" : "yes";
    return target.kind === "primitive" && widens(source.name, target.name) ? "yes" : "no";
  }
  if (target.kind === "primitive") return "no";
  if (target === unknownType) return "maybe";
  if (to.kind === "variable") {
    if (to.lower) return isSubtype(world, from, to.lower);
    return worst([isSubtype(world, from, target), isWildcard(to) || from.kind === "variable" ? "maybe" : "no"]);
  }
  if (source.kind === "class") {
    return target.kind === "array"
      ? "no"
      : best(classBounds(from).map((bound) => classFits(world, bound.class, target.class)));
  }
  if (target.kind === "class") {
    const names = ["java.lang.Object", "java.lang.Cloneable", "java.io.Serializable"];
    return names.some((name) => isNamed(target.class, name)) ? "yes" : "no";
  }
  if (source.element.kind === "primitive") return sameErasure(source, target) ? "yes" : "no";
  return isSubtype(world, source.element, target.element);
}

/** The same, with boxing and unboxing. */
export function isConvertible(world: World, from: JavaType, to: JavaType): Fit {
  if (to.kind !== "primitive") return isSubtype(world, boxed(world, from), to);
  return isSubtype(world, unboxed(from) ?? from, to);
}

/** The one among these reference types that all the others are subtypes of; null if there is none. */
export function widest(world: World, types: readonly JavaType[]): JavaType | null {
  const present = types.filter((type) => type.kind !== "primitive" || type.name !== "null");
  let found = present[0];
  if (!found || present.includes(unknownType)) return found ? null : (types[0] ?? null);
  for (const type of present) if (isSubtype(world, type, found) !== "yes") found = type;
  const top = found;
  if (!present.every((type) => isSubtype(world, type, top) === "yes")) return null;
  if (top.kind !== "class" || top.arguments.length === 0) return top;
  const peers = present.filter((type) => type.kind === "class").filter((type) => type.class === top.class);
  const agreed = top.arguments.map((_, index) => {
    const known = peers.map((peer) => peer.arguments[index] ?? unknownType).filter((type) => type !== unknownType);
    const [first = unknownType] = known;
    return known.every((type) => sameErasure(type, first)) ? first : unknownType;
  });
  return use(top.class, agreed);
}
