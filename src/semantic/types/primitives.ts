import type { PrimitiveName } from "../../syntax/tree.js";
import { langType } from "../classes/lookup.js";
import type { World } from "../world.js";
import { primitive, upperBound, type JavaType, type Primitive } from "./types.js";

const boxes = {
  int: "Integer",
  boolean: "Boolean",
  long: "Long",
  double: "Double",
  float: "Float",
  char: "Character",
  byte: "Byte",
  short: "Short",
} as const;

// prettier-ignore
export const primitiveNames: readonly PrimitiveName[] =
  ["int", "void", "boolean", "long", "double", "float", "char", "byte", "short"];

/** Each widens to those after it. */
const numeric: readonly Primitive["name"][] = ["byte", "short", "int", "long", "float", "double"];

export function boxed(world: World, type: JavaType): JavaType {
  if (type.kind !== "primitive" || type.name === "void" || type.name === "null") return type;
  return langType(world, boxes[type.name]);
}

/** The primitive that a value of this type is, or holds. */
export function unboxed(type: JavaType | null): Primitive | null {
  const bound = type && upperBound(type);
  if (bound?.kind === "primitive") return bound.name === "null" ? null : bound;
  if (bound?.kind !== "class" || bound.class.packageName !== "java.lang") return null;
  const name = primitiveNames.find((each) => each !== "void" && boxes[each] === bound.class.simpleName);
  return name ? primitive(name) : null;
}

export function widens(from: Primitive["name"], to: Primitive["name"]): boolean {
  if (from === to) return true;
  const rank = numeric.indexOf(from === "char" ? "short" : from);
  return rank >= 0 && rank < numeric.indexOf(to);
}

/** The type that arithmetic on these two is done in; null unless both are numbers. */
export function promoted(a: string | undefined, b = a): "int" | "long" | "float" | "double" | null {
  const isNumber = (name: string | undefined): boolean => name === "char" || numeric.some((each) => each === name);
  if (!isNumber(a) || !isNumber(b)) return null;
  return (["double", "float", "long"] as const).find((name) => name === a || name === b) ?? "int";
}
