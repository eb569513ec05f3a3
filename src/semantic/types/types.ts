import type { PrimitiveName } from "../../syntax/tree.js";
import type { ClassSymbol } from "../classes/symbols.js";

/** The public `Type`, with what the model needs besides. */
export type JavaType = Primitive | ClassUse | ArrayOf | TypeVariable;

export interface Primitive {
  readonly kind: "primitive";
  readonly name: PrimitiveName | "null";
}

/** A generic class with no arguments is raw. */
export interface ClassUse {
  readonly kind: "class";
  readonly class: ClassSymbol;
  readonly arguments: readonly JavaType[];
}

export interface ArrayOf {
  readonly kind: "array";
  readonly element: JavaType;
}

/** A type parameter; or a wildcard, named `?`; or an intersection, named `&`. */
export interface TypeVariable {
  readonly kind: "variable";
  readonly name: string;
  readonly bound: JavaType;
  /** All upper bounds, of which `bound` is the first. */
  readonly bounds: readonly JavaType[];
  /** Of `? super`. */
  readonly lower?: JavaType;
}

export type Bindings = ReadonlyMap<TypeVariable, JavaType>;

/** Stands in for a part of a type that cannot be told. Being open, it may be anything. */
export const unknownType: ClassUse = {
  kind: "class",
  arguments: [],
  class: {
    name: "?",
    simpleName: "?",
    packageName: "",
    origin: "unresolved",
    access: "public",
    declaration: null,
    isEnum: false,
    isInterface: false,
    isOpen: true,
    typeParameters: [],
    genericSupertypes: [],
    supertypes: [],
    methods: [],
    fields: [],
    methodsNamed: () => [],
    fieldNamed: () => null,
    memberClass: () => null,
  },
};

export function primitive(name: Primitive["name"]): Primitive {
  return { kind: "primitive", name };
}

export function use(symbol: ClassSymbol, typeArguments: readonly JavaType[] = []): ClassUse {
  return symbol === unknownType.class ? unknownType : { kind: "class", class: symbol, arguments: typeArguments };
}

/** The type of `this` in a class. */
export function ownType(symbol: ClassSymbol): ClassUse {
  return use(symbol, symbol.typeParameters);
}

export function arrayOf(element: JavaType, dimensions = 1): JavaType {
  let type = element;
  for (let count = 0; count < dimensions; count++) type = { kind: "array", element: type };
  return type;
}

export function wildcard(bound: JavaType, lower?: JavaType): TypeVariable {
  return { kind: "variable", name: "?", bound, bounds: [bound], lower };
}

/** The bounds are resolved when first read, because they may name the variable itself. */
export function typeVariable(name: string, resolveBounds: () => readonly JavaType[]): TypeVariable {
  let bounds: readonly JavaType[] | undefined;
  return {
    kind: "variable",
    name,
    get bounds() {
      return (bounds ??= resolveBounds());
    },
    get bound() {
      return this.bounds[0] ?? unknownType;
    },
  };
}

export function isWildcard(type: JavaType): type is TypeVariable & { name: "?" } {
  return type.kind === "variable" && type.name === "?";
}

/** The type of a value that is declared with this type; null if it is unknown. */
export function valueType(type: JavaType | null | undefined): JavaType | null {
  let value = type;
  while (value && isWildcard(value)) value = value.bound;
  return value && value !== unknownType ? value : null;
}

/** Longer chains of bounds are taken for cycles. */
const longestBoundChain = 64;

export function upperBound(type: JavaType): Exclude<JavaType, TypeVariable> {
  let bound = type;
  for (let steps = 0; bound.kind === "variable"; steps++) bound = steps < longestBoundChain ? bound.bound : unknownType;
  return bound;
}

/** The classes whose members a value of this type has. */
export function classBounds(type: JavaType): ClassUse[] {
  if (type.kind === "class") return type === unknownType ? [] : [type];
  let bounded: JavaType = type;
  if (upperBound(type).kind !== "class" || upperBound(type) === unknownType) return [];
  while (bounded.kind === "variable" && bounded.bounds.length === 1) bounded = bounded.bound;
  const bounds = bounded.kind === "variable" ? bounded.bounds : [bounded];
  return bounds.map(upperBound).filter((bound) => bound.kind === "class");
}

export function erasure(type: JavaType): JavaType {
  const bound = upperBound(type);
  if (bound.kind === "array") return arrayOf(erasure(bound.element));
  return bound.kind === "class" && bound.arguments.length > 0 ? use(bound.class) : bound;
}

export function erasedName(type: JavaType): string {
  const bound = upperBound(type);
  if (bound.kind === "array") return `${erasedName(bound.element)}[]`;
  return bound.kind === "class" ? bound.class.name : bound.name;
}

export function substitute(type: JavaType, replace: (variable: TypeVariable) => JavaType | undefined): JavaType {
  switch (type.kind) {
    case "primitive":
      return type;
    case "array":
      return arrayOf(substitute(type.element, replace));
    case "class":
      if (type.arguments.length === 0) return type;
      return use(
        type.class,
        type.arguments.map((argument) => substitute(argument, replace)),
      );
    case "variable":
      if (type.name !== "?") return replace(type) ?? type;
      return wildcard(substitute(type.bound, replace), type.lower && substitute(type.lower, replace));
  }
}

export function mentions(type: JavaType, variables: readonly TypeVariable[]): boolean {
  switch (type.kind) {
    case "primitive":
      return false;
    case "array":
      return mentions(type.element, variables);
    case "class":
      return type.arguments.some((argument) => mentions(argument, variables));
    case "variable":
      return type.name === "?" ? mentions(type.lower ?? type.bound, variables) : variables.includes(type);
  }
}

/** Two modules may each have a copy of a class, and two files may each fail to resolve it. */
export function sameClass(a: ClassSymbol, b: ClassSymbol): boolean {
  if (a === b) return true;
  if (a.simpleName !== b.simpleName || a.simpleName === "") return false;
  return a.origin === "unresolved" || b.origin === "unresolved" || a.name === b.name;
}

export function sameErasure(a: JavaType, b: JavaType): boolean {
  const [left, right] = [upperBound(a), upperBound(b)];
  if (left.kind === "class") return right.kind === "class" && sameClass(left.class, right.class);
  if (left.kind === "array") return right.kind === "array" && sameErasure(left.element, right.element);
  return right.kind === "primitive" && left.name === right.name;
}

/** Whether the class has this qualified name, or may have it. */
export function isNamed(symbol: ClassSymbol, name: string): boolean {
  // Spares an anonymous class the work of finding its number.
  if (symbol.simpleName === "" && !name.includes("$")) return false;
  return name.endsWith(symbol.simpleName) && (symbol.guesses?.possible.includes(name) ?? symbol.name === name);
}

export function isUseOf(type: JavaType | null, name: string): boolean {
  return type?.kind === "class" && isNamed(type.class, name);
}
