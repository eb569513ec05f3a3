import { none, significantTokens, type Syntax } from "../concrete.js";
import type { Code } from "../scan/code.js";
import type { Part } from "./parts.js";
import { conversionOf } from "./rules.js";

interface Rule {
  readonly name: string;
  /** By the name of the rule or kind of token that the grammar asked for. */
  readonly children: Readonly<Record<string, readonly (Rule | Token)[]>>;
}

interface Token {
  readonly image: string;
  readonly startOffset: number;
}

/** The kinds of token that are rules in tree-sitter's grammar. */
const tokenTypes: Readonly<Record<string, string>> = {
  Identifier: "identifier",
  Underscore: "identifier",
  Var: "type_identifier",
  Void: "void_type",
  Boolean: "boolean_type",
  This: "this",
  Super: "super",
  True: "true",
  False: "false",
  Null: "null_literal",
  CharLiteral: "character_literal",
  DecimalLiteral: "decimal_integer_literal",
  HexLiteral: "hex_integer_literal",
  OctalLiteral: "octal_integer_literal",
  BinaryLiteral: "binary_integer_literal",
  FloatLiteral: "decimal_floating_point_literal",
  HexFloatLiteral: "hex_floating_point_literal",
};

/** Reshapes java-parser's tree into the concrete syntax that tree-sitter gives for the same code. */
export function convert(root: Rule, code: Code): Syntax {
  return { type: "program", start: 0, end: 0, children: convertRule(root, code) };
}

function convertRule(rule: Rule, code: Code): readonly Part[] {
  const parts: Part[] = [];
  for (const [kind, children] of Object.entries(rule.children)) {
    for (const child of children) {
      if ("children" in child) for (const part of convertRule(child, code)) parts.push(part);
      else if (kind !== "EOF") parts.push(convertToken(kind, child, code));
    }
  }
  parts.sort((a, b) => a.index - b.index);
  return conversionOf(rule.name)?.(parts) ?? parts;
}

function convertToken(kind: string, { image, startOffset: index }: Token, code: Code): Part {
  if (kind === "Identifier" && image === "non-sealed") throw new Error("a subtraction was taken for a name");
  const type = tokenTypes[kind];
  const isNoise = type === undefined && !significantTokens.has(image);
  const [start, end] = [code.startOf(index), code.endOf(index + image.length - 1)];
  return { type: type ?? image, start, end, children: none, text: image, index, isNoise };
}
