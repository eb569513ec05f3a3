import type { Constant } from "../model.js";

export type NumberType = "byte" | "short" | "char" | "int" | "float" | "double";

/** A constant with its type, which decides how it is computed with and printed. A `char` is its code here. */
export type Value =
  | { readonly type: NumberType; readonly value: number }
  | { readonly type: "long"; readonly value: bigint }
  | { readonly type: "boolean"; readonly value: boolean }
  | { readonly type: "String"; readonly value: string };

export function toConstant(value: Value): Constant {
  return value.type === "char" ? String.fromCharCode(value.value) : value.value;
}

/** Reads a constant of jdk.txt. */
export function parseValue(type: string, text: string): Value | undefined {
  if (type === "String") return { type, value: String(JSON.parse(text)) };
  if (type === "boolean") return { type, value: text === "true" };
  if (type === "long") return { type, value: BigInt(text) };
  return converted({ type: "double", value: Number(text) }, type) ?? undefined;
}

/** Java rounds towards zero, stops at the ends of the range, and makes 0 of NaN. */
function saturated(value: number, bits: 32n | 64n): bigint {
  const limit = 1n << (bits - 1n);
  if (Number.isNaN(value)) return 0n;
  return value >= Number(limit) ? limit - 1n : value <= -Number(limit) ? -limit : BigInt(Math.trunc(value));
}

/** As a cast does; null where there is no such cast. */
export function converted(from: Value, type: string): Value | null {
  if (from.type === type) return from;
  if (from.type === "String" || from.type === "boolean") return null;
  const { value } = from;
  if (type === "double") return { type, value: Number(value) };
  if (type === "float") return { type, value: Math.fround(Number(value)) };
  const whole = typeof value === "bigint" ? value : saturated(value, type === "long" ? 64n : 32n);
  if (type === "long") return { type, value: whole };
  if (type === "char") return { type, value: Number(BigInt.asUintN(16, whole)) };
  if (type !== "int" && type !== "short" && type !== "byte") return null;
  return { type, value: Number(BigInt.asIntN({ int: 32, short: 16, byte: 8 }[type], whole)) };
}

/** As `+` with a string prints it. */
export function printed(value: Value): string {
  return value.type === "float" || value.type === "double"
    ? printedDecimal(value.value, value.type)
    : String(toConstant(value));
}

function printedDecimal(value: number, type: "float" | "double"): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const round = type === "float" ? Math.fround : Number;
  let digits = 2;
  while (digits < 17 && round(Number(value.toPrecision(digits))) !== value) digits++;
  const shortest = Number(value.toPrecision(digits));
  const isPlain = Math.abs(shortest) >= 1e-3 && Math.abs(shortest) < 1e7;
  const [mantissa = "", exponent] = (isPlain ? String(shortest) : shortest.toExponential()).split("e");
  return `${mantissa}${mantissa.includes(".") ? "" : ".0"}${exponent ? `E${String(Number(exponent))}` : ""}`;
}
