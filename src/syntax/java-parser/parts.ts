import { none, type Syntax } from "../concrete.js";

/** A converted rule or token of java-parser. */
export interface Part extends Syntax {
  readonly children: readonly Part[];
  /** Empty unless it is a token. */
  readonly text: string;
  /** Where it starts in the code, by which parts are ordered. */
  readonly index: number;
  /** A token that counts for the range of its rule and then leaves no node. */
  readonly isNoise: boolean;
}

/** From the converted children of a rule, in source order, to what takes its place. */
export type Conversion = (parts: readonly Part[]) => readonly Part[];

/** A negative index counts from the end. */
export function partAt(parts: readonly Part[], index: number): Part {
  const part = parts.at(index);
  if (!part) throw new Error("java-parser gave a rule of an unknown shape");
  return part;
}

export function node(type: string, parts: readonly Part[]): Part {
  const { start, index } = partAt(parts, 0);
  const children = parts.filter((part) => !part.isNoise);
  return { type, start, end: partAt(parts, -1).end, children, text: "", index, isNoise: false };
}

export function leaf(type: string, { start, end, text, index }: Part): Part {
  return { type, start, end, children: none, text, index, isNoise: false };
}

export function named(type: string): Conversion {
  return (parts) => [node(type, parts)];
}

export function isAnnotation({ type }: Part): boolean {
  return type === "annotation";
}

/** Gathers the leading annotations and modifiers into one node. */
export function withModifiers(parts: readonly Part[]): readonly Part[] {
  const count = parts.findIndex((part) => !isAnnotation(part) && part.type !== "modifier");
  return count > 0 ? [node("modifiers", parts.slice(0, count)), ...parts.slice(count)] : parts;
}

export function declaration(type: string): Conversion {
  return (parts) => [node(type, withModifiers(parts))];
}

/** Gathers the first parenthesis among the parts and all up to its mate into one node. */
export function withList(type: string, parts: readonly Part[]): readonly Part[] {
  const open = parts.findIndex((part) => part.type === "(");
  const close = parts.findIndex((part) => part.type === ")") + 1;
  return open < 0 ? parts : [...parts.slice(0, open), node(type, parts.slice(open, close)), ...parts.slice(close)];
}
