import type { Binary, Conditional, Expression, Literal, TypeNode, Variable } from "../../syntax/tree.js";
import type { VariableSymbol } from "../classes/symbols.js";
import { variableNamedBy } from "../names/expression-names.js";
import { referencesTo, valueWritten } from "../names/references.js";
import { promoted } from "../types/primitives.js";
import { query, type World } from "../world.js";
import { applyBinary, applyUnary } from "./operators.js";
import { converted, type Value } from "./values.js";

export function valueOf(world: World, node: Expression): Value | null {
  if (node.kind === "StringLiteral") return { type: "String", value: node.value };
  return node.kind === "Literal" ? literalValue(node) : folded(world, node);
}

function literalValue({ type, value }: Literal): Value | null {
  if (typeof value === "bigint") return { type: "long", value };
  if (typeof value === "boolean") return { type: "boolean", value };
  if (typeof value === "string") return { type: "char", value: value.charCodeAt(0) };
  return value === null
    ? null
    : converted({ type: "double", value }, type === "int" && value === 2 ** 31 ? "long" : type);
}

const folded = query((world, node: Expression): Value | null => {
  switch (node.kind) {
    case "Name":
    case "FieldAccess": {
      const variable = variableNamedBy(world, node);
      return variable && valueOfVariable(world, variable);
    }
    case "Unary": {
      const operand = valueOf(world, node.operand);
      return operand && applyUnary(node.operator, operand);
    }
    case "Binary":
      return foldBinary(world, node);
    case "Conditional":
      return foldConditional(world, node);
    case "Cast":
      return asType(valueOf(world, node.operand), node.type);
    default:
      return null;
  }
}, null);

function asType(value: Value | null, type: TypeNode | null): Value | null {
  return value && type?.kind === "PrimitiveType" ? converted(value, type.name) : value;
}

function foldBinary(world: World, { operator, operands }: Binary): Value | null {
  let result: Value | null = null;
  for (const operand of operands) {
    const value = valueOf(world, operand);
    result = value && result ? applyBinary(operator, result, value) : value;
    if (!result) return null;
  }
  return result;
}

function foldConditional(world: World, node: Conditional): Value | null {
  const condition = valueOf(world, node.condition);
  const whenTrue = condition && valueOf(world, node.whenTrue);
  const whenFalse = whenTrue && valueOf(world, node.whenFalse);
  if (!whenFalse || condition.type !== "boolean") return null;
  const chosen = condition.value ? whenTrue : whenFalse;
  if (whenTrue.type === whenFalse.type) return chosen;
  const type = promoted(whenTrue.type, whenFalse.type);
  const [char, other] = whenTrue.type === "char" ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
  const staysChar = char.type === "char" && other.type === "int" && other.value === (other.value & 0xffff);
  return type && converted(chosen, staysChar ? "char" : type);
}

const valueOfVariable = query((world, variable: VariableSymbol): Value | null => {
  const { declaration } = variable;
  if (!declaration) return variable.value ?? null;
  if (declaration.kind !== "Variable" || declaration.parent?.kind !== "VariableDeclaration") return null;
  const source = soleValue(world, variable, declaration);
  return source && asType(valueOf(world, source), declaration.parent.type);
}, null);

function soleValue(world: World, variable: VariableSymbol, { initializer }: Variable): Expression | null {
  if (variable.role === "field") return variable.isFinal ? initializer : null;
  if (initializer && (variable.isFinal || !valueOf(world, initializer))) return initializer;
  const [only, another] = [initializer, ...referencesTo(world, variable).map(valueWritten)].filter(
    (value) => value !== null,
  );
  return only && only !== "computed" && !another ? only : null;
}
