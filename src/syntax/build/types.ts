import { childAt, memberOf, none, NotJava, type Syntax } from "../concrete.js";
import type { ClassType, CompoundType, PrimitiveName, TypeNode } from "../tree.js";
import type { Source } from "./source.js";

const primitives: readonly PrimitiveName[] = [
  "void",
  "int",
  "boolean",
  "long",
  "byte",
  "char",
  "double",
  "float",
  "short",
];

export function isType({ type }: Syntax): boolean {
  switch (type) {
    case "type_identifier":
    case "generic_type":
    case "void_type":
    case "integral_type":
    case "boolean_type":
    case "array_type":
    case "scoped_type_identifier":
    case "floating_point_type":
    case "annotated_type":
    case "wildcard":
      return true;
    default:
      return false;
  }
}

/** The first child that is a type. */
export function typeChild(syntax: Syntax): Syntax {
  const child = syntax.children.find(isType);
  if (!child) throw new NotJava(syntax, "a type is missing here");
  return child;
}

export function typesIn(list: Syntax | null, source: Source): readonly TypeNode[] {
  return source.each(list, typeOrNull);
}

function typeOrNull(syntax: Syntax, source: Source): TypeNode | null {
  return isType(syntax) ? source.nested(syntax, typeNode) : null;
}

export function typeNode(syntax: Syntax, source: Source): TypeNode {
  const { start, end } = syntax;
  switch (syntax.type) {
    case "void_type":
    case "integral_type":
    case "boolean_type":
    case "floating_point_type": {
      const name = memberOf(primitives, source.textOf(syntax));
      if (name === undefined) throw new NotJava(syntax);
      return { kind: "PrimitiveType", start, end, parent: null, name };
    }
    case "annotated_type":
      return typeNode(childAt(syntax, -1), source);
    case "array_type": {
      const inner = source.nested(childAt(syntax, 0), typeNode);
      const element = inner.kind === "ArrayType" ? inner.element : inner;
      const dimensions = dimensionsOf(childAt(syntax, 1)) + (inner.kind === "ArrayType" ? inner.dimensions : 0);
      return { kind: "ArrayType", start, end, parent: null, element, dimensions };
    }
    case "wildcard": {
      const bound = typesIn(syntax, source)[0] ?? null;
      const variance = bound && (syntax.children.at(-2)?.type === "super" ? "super" : "extends");
      return { kind: "WildcardType", start, end, parent: null, variance, bound };
    }
    default:
      return classType(syntax, source);
  }
}

/** Also reads a dotted name that the parser took for an expression or for the name of an annotation. */
export function classType(syntax: Syntax, source: Source): ClassType {
  if (syntax.type === "annotated_type") return classType(childAt(syntax, -1), source);
  const isGeneric = syntax.type === "generic_type";
  const raw = isGeneric ? childAt(syntax, 0) : syntax;
  const isSimple = raw.type === "type_identifier" || raw.type === "identifier";
  if (!isSimple && !["scoped_type_identifier", "scoped_identifier", "field_access"].includes(raw.type)) {
    throw new NotJava(syntax, "the name of a class is needed here");
  }
  const name = isSimple ? raw : childAt(raw, -1);
  const typeArguments = isGeneric ? typesIn(childAt(syntax, 1), source) : none;
  return {
    kind: "ClassType",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: source.nameOf(name),
    nameStart: name.start,
    nameEnd: name.end,
    qualifier: isSimple ? null : source.nested(childAt(raw, 0), classType),
    typeArguments,
    isDiamond: isGeneric && typeArguments.length === 0,
  };
}

/** The type of a variable: null for `var`. */
export function declaredType(syntax: Syntax, source: Source): TypeNode | null {
  const type = typeNode(syntax, source);
  return type.kind === "ClassType" && type.name === "var" && !type.qualifier ? null : type;
}

/** The one type among the children of `list`, or all of them joined. */
export function joinedType(list: Syntax, operator: CompoundType["operator"], source: Source): TypeNode {
  const types = typesIn(list, source);
  const [first, last] = [types[0], types.at(-1)];
  if (!first || !last) throw new NotJava(list, "a type is missing here");
  if (first === last) return first;
  return { kind: "CompoundType", start: first.start, end: last.end, parent: null, operator, types };
}

export function dimensionsOf(dimensions: Syntax | null): number {
  return dimensions ? dimensions.children.filter((child) => child.type === "]").length : 0;
}
