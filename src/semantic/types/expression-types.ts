import type {
  Binary,
  Conditional,
  Expression,
  FieldAccess,
  Name,
  New,
  Super,
  Switch,
  This,
  TypeNode,
} from "../../syntax/tree.js";
import { resultTypeOf } from "../calls/inference.js";
import { memberBindings } from "../classes/hierarchy.js";
import { langType } from "../classes/lookup.js";
import { sourceClass } from "../classes/source-class.js";
import { classAround } from "../names/enclosing.js";
import { isName, meaningOf } from "../names/expression-names.js";
import { resolveType } from "../names/type-names.js";
import { query, type World } from "../world.js";
import { widest } from "./conversions.js";
import { resultsOf } from "./functions.js";
import { boxed, promoted, unboxed } from "./primitives.js";
import { arrayOf, classBounds, isUseOf, ownType, primitive, sameErasure, substitute } from "./types.js";
import { unknownType, upperBound, use, valueType, type JavaType } from "./types.js";
import { writtenTypeOf } from "./variable-types.js";

/** Null where it is unknown, and for a lambda, a method reference, and the name of a class or a package. */
export const typeOf = query(
  (world, node: Expression | TypeNode): JavaType | null => valueType(compute(world, node)),
  null,
);

function compute(world: World, node: Expression | TypeNode): JavaType | null {
  switch (node.kind) {
    case "StringLiteral":
      return langType(world, "String");
    case "Literal":
      return primitive(node.type);
    case "ClassLiteral":
      return use(langType(world, "Class").class, [boxed(world, resolveType(world, node.type))]);
    case "Name":
    case "FieldAccess":
      return typeOfName(world, node);
    case "This":
    case "Super":
      return typeOfSelf(world, node);
    case "MethodCall":
      return resultTypeOf(world, node);
    case "New":
      return typeOfNew(world, node);
    case "NewArray":
      return arrayOf(resolveType(world, node.element), node.dimensions);
    case "ArrayInitializer":
      if (node.parent?.kind === "Variable") return writtenTypeOf(world, node.parent);
      if (node.parent?.kind === "NewArray") return typeOf(world, node.parent);
      return node.parent?.kind === "ArrayInitializer" ? elementOf(typeOf(world, node.parent)) : null;
    case "ArrayAccess":
      return elementOf(typeOf(world, node.array));
    case "Unary":
      if (node.operator === "!") return primitive("boolean");
      if (node.operator === "++" || node.operator === "--") return typeOf(world, node.operand);
      return arithmeticType(typeOf(world, node.operand));
    case "Binary":
      return typeOfBinary(world, node);
    case "Assignment":
      return typeOf(world, node.target);
    case "Conditional":
    case "Switch":
      return typeOfChoice(world, node, typeOf);
    case "Cast":
      return resolveType(world, node.type);
    case "InstanceOf":
      return primitive("boolean");
    case "ConstructorCall":
    case "Lambda":
    case "MethodReference":
      return null;
    default:
      return resolveType(world, node);
  }
}

function elementOf(type: JavaType | null): JavaType | null {
  const bound = type && upperBound(type);
  return bound?.kind === "array" ? bound.element : null;
}

function typeOfName(world: World, node: Name | FieldAccess): JavaType | null {
  const meaning = meaningOf(world, node);
  if (meaning.kind !== "variable") {
    const isLength = node.kind === "FieldAccess" && node.name === "length" && elementOf(typeOf(world, node.target));
    return isLength ? primitive("int") : null;
  }
  const { variable, receiver } = meaning;
  const { type, owner } = variable;
  if (!type || !receiver || !owner || variable.isStatic || (node.kind === "Name" && receiver.class === owner))
    return type;
  const bindings = memberBindings(world, receiver, owner);
  return substitute(type, (parameter) => bindings.get(parameter) ?? (node.kind === "Name" ? parameter : unknownType));
}

function typeOfSelf(world: World, node: This | Super): JavaType | null {
  const around = classAround(world, node);
  const here = around && sourceClass(world, around);
  const named = node.qualifier ? classBounds(resolveType(world, node.qualifier))[0]?.class : here;
  if (!named) return null;
  if (node.kind === "This") return ownType(named);
  if (named.isInterface) return here?.genericSupertypes.find((type) => type.class === named) ?? null;
  return named.genericSupertypes[0] ?? null;
}

function typeOfNew(world: World, node: New): JavaType | null {
  if (node.body) return use(sourceClass(world, node.body));
  return node.type.isDiamond ? resultTypeOf(world, node) : typeOf(world, node.type);
}

function arithmeticType(left: JavaType | null, right = left): JavaType | null {
  const name = promoted(unboxed(left)?.name ?? "", unboxed(right)?.name ?? "");
  return name && primitive(name);
}

function typeOfBinary(world: World, { operator, operands }: Binary): JavaType | null {
  if (/^(?:&&|\|\||[=!<>]=|[<>])$/.test(operator)) return primitive("boolean");
  if (operator === "+" && operands.some(({ kind }) => kind === "StringLiteral")) return langType(world, "String");
  const typed = operator.startsWith("<<") || operator.startsWith(">>") ? operands.slice(0, 1) : operands;
  const types = typed.map((operand) => typeOf(world, operand));
  if (types.some((type) => type && isUseOf(upperBound(type), "java.lang.String"))) return langType(world, "String");
  if (operator !== "+" && types.some((type) => unboxed(type)?.name === "boolean")) return primitive("boolean");
  return types.reduce(arithmeticType, primitive("int"));
}

export function typeOfChoice(
  world: World,
  node: Conditional | Switch,
  typeOfEach: (world: World, choice: Expression) => JavaType | null,
): JavaType | null {
  const choices = node.kind === "Switch" ? resultsOf(world, node) : [node.whenTrue, node.whenFalse];
  const types = choices.map((choice) => typeOfEach(world, choice) ?? unknownType);
  const [first] = types;
  const primitives = types.flatMap((type) => unboxed(type) ?? []);
  if (
    !first ||
    primitives.length < types.length ||
    types.every((type) => type.kind === "class" && sameErasure(type, first))
  ) {
    return widest(
      world,
      types.map((type) => boxed(world, type)),
    );
  }
  const names = new Set(primitives.map(({ name }) => name));
  if (names.size === 1) return primitives[0] ?? null;
  // Beside a `char`, `byte` or `short`, an `int` constant takes the narrower type (JLS 15.25).
  const mayNarrow = !names.has("long") && !names.has("float") && !names.has("double");
  const isConstantLike = (choice: Expression, index: number): boolean =>
    primitives[index]?.name === "int" && (choice.kind === "Literal" || choice.kind === "Unary" || isName(choice));
  return mayNarrow && (!names.has("int") || choices.some(isConstantLike))
    ? null
    : types.reduce<JavaType | null>(arithmeticType, first);
}
