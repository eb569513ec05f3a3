import type { ForEach, Lambda, RecordPattern, Variable } from "../../syntax/tree.js";
import { targetTypeOf } from "../calls/targets.js";
import { asSupertype } from "../classes/hierarchy.js";
import { langType } from "../classes/lookup.js";
import { resolveType } from "../names/type-names.js";
import { query, type World } from "../world.js";
import { typeOf } from "./expression-types.js";
import { functionTypeOf } from "./functions.js";
import { arrayOf, classBounds, mentions, unknownType, upperBound, valueType, type JavaType } from "./types.js";

/** Null where the type is left to inference. */
export function writtenTypeOf(world: World, variable: Variable): JavaType | null {
  const node = variable.parent?.kind === "VariableDeclaration" ? variable.parent.type : variable.type;
  // Lombok's `val` is a final `var`.
  if (!node || (node.kind === "ClassType" && node.name === "val" && !node.qualifier)) return null;
  return arrayOf(resolveType(world, node), variable.extraDimensions + (variable.isVarargs ? 1 : 0));
}

export const typeOfVariable = query(
  (world, variable: Variable): JavaType | null =>
    valueType(writtenTypeOf(world, variable) ?? inferredType(world, variable)),
  null,
);

function inferredType(world: World, variable: Variable): JavaType | null | undefined {
  const { parent, initializer } = variable;
  if (initializer) return typeOf(world, initializer);
  switch (parent?.kind) {
    case "ForEach":
      return elementType(world, parent);
    case "Lambda":
      return lambdaParameterType(world, parent, variable);
    case "RecordPattern":
      return componentType(world, parent, variable);
    default:
      return null;
  }
}

function elementType(world: World, loop: ForEach): JavaType | undefined {
  const type = typeOf(world, loop.iterable) ?? unknownType;
  const bound = upperBound(type);
  if (bound.kind === "array") return bound.element;
  const iterable = langType(world, "Iterable").class;
  return classBounds(type).flatMap((each) => asSupertype(world, each, iterable)?.arguments ?? [])[0];
}

function lambdaParameterType(world: World, lambda: Lambda, parameter: Variable): JavaType | undefined {
  return functionTypeOf(world, targetTypeOf(world, lambda))?.parameterTypes[lambda.parameters.indexOf(parameter)];
}

function componentType(world: World, pattern: RecordPattern, variable: Variable): JavaType | null {
  const record = classBounds(resolveType(world, pattern.type))[0]?.class;
  const type = record?.fields[pattern.components.indexOf(variable)]?.type;
  return record?.declaration && type && !mentions(type, record.typeParameters) ? type : null;
}
