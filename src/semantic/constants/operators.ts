import type { BinaryOperator, Unary } from "../../syntax/tree.js";
import { promoted } from "../types/primitives.js";
import { converted, printed, type Value } from "./values.js";

/** Stops `B = A + A; C = B + B; …` long before memory runs out. No class file holds a constant this long. */
const longestString = 1 << 20;

function truth(value: boolean | undefined): Value | null {
  return value === undefined ? null : { type: "boolean", value };
}

function whole(type: "int" | "long", value: bigint | undefined): Value | null {
  return value === undefined ? null : converted({ type: "long", value: BigInt.asIntN(64, value) }, type);
}

export function applyUnary(operator: Unary["operator"], operand: Value): Value | null {
  if (operand.type === "boolean") return operator === "!" ? truth(!operand.value) : null;
  const type = promoted(operand.type);
  if (operand.type === "String" || !type) return null;
  if (operator === "+") return converted(operand, type);
  if (type === "float" || type === "double") return operator === "-" ? { type, value: -Number(operand.value) } : null;
  const value = BigInt(operand.value);
  return whole(type, operator === "-" ? -value : operator === "~" ? ~value : undefined);
}

export function applyBinary(operator: BinaryOperator, left: Value, right: Value): Value | null {
  if (left.type === "String" || right.type === "String") {
    if (operator !== "+") return truth(compare(operator, left.value, right.value));
    const value = printed(left) + printed(right);
    return value.length > longestString ? null : { type: "String", value };
  }
  if (left.type === "boolean" || right.type === "boolean") {
    return left.type === "boolean" && right.type === "boolean" ? truth(logic(operator, left.value, right.value)) : null;
  }
  const isShift = operator === "<<" || operator === ">>" || operator === ">>>";
  const type = isShift ? promoted(left.type) : promoted(left.type, right.type);
  if (type === "int" || type === "long") {
    if (right.type === "float" || right.type === "double") return null;
    const [a, b] = [BigInt(left.value), BigInt(right.value)];
    return truth(compare(operator, a, b)) ?? whole(type, integerArithmetic(operator, a, b, type === "int" ? 32 : 64));
  }
  if (!type) return null;
  const round = type === "float" ? Math.fround : Number;
  const [a, b] = [round(Number(left.value)), round(Number(right.value))];
  const value = decimalArithmetic(operator, a, b);
  return value === undefined ? truth(compare(operator, a, b)) : { type, value: round(value) };
}

function compare(operator: BinaryOperator, a: Value["value"], b: Value["value"]): boolean | undefined {
  const results: Partial<Record<BinaryOperator, boolean>> = {
    "==": a === b,
    "!=": a !== b,
    "<": a < b,
    ">": a > b,
    "<=": a <= b,
    ">=": a >= b,
  };
  return results[operator];
}

function logic(operator: BinaryOperator, a: boolean, b: boolean): boolean | undefined {
  if (operator === "&&" || operator === "&") return a && b;
  if (operator === "||" || operator === "|") return a || b;
  return compare(operator === "^" ? "!=" : operator, a, b);
}

function integerArithmetic(operator: BinaryOperator, a: bigint, b: bigint, bits: 32 | 64): bigint | undefined {
  const distance = b & BigInt(bits - 1);
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return b === 0n ? undefined : a / b;
    case "%":
      return b === 0n ? undefined : a % b;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    case "<<":
      return a << distance;
    case ">>":
      return a >> distance;
    case ">>>":
      return BigInt.asUintN(bits, a) >> distance;
    default:
      return undefined;
  }
}

function decimalArithmetic(operator: BinaryOperator, a: number, b: number): number | undefined {
  const results: Partial<Record<BinaryOperator, number>> = {
    "+": a + b,
    "-": a - b,
    "*": a * b,
    "/": a / b,
    "%": a % b,
  };
  return results[operator];
}
