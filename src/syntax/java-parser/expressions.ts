/** java-parser gives operators and suffixes as flat lists; these functions nest them. */
import { isAnnotation, leaf, node, type Part, partAt } from "./parts.js";
import { typeOf } from "./types.js";

// prettier-ignore
const precedence: Readonly<Record<string, number>> = {
  "||": 1, "&&": 2, "|": 3, "^": 4, "&": 5, "==": 6, "!=": 6, "<": 7, ">": 7, "<=": 7, ">=": 7, instanceof: 7,
  "<<": 8, ">>": 8, ">>>": 8, "+": 9, "-": 9, "*": 10, "/": 10, "%": 10,
};

/** From operands and operators in turn. An assignment, which has no precedence here, can only come last. */
export function binary(parts: readonly Part[]): Part {
  const pending: { left: Part; operator: Part; level: number }[] = [];
  let right = partAt(parts, 0);
  const reduceDownTo = (level: number): void => {
    for (let top = pending.at(-1); top && top.level >= level; top = pending.at(-1)) {
      right = operation(top.left, top.operator, right);
      pending.pop();
    }
  };
  for (let index = 1; index < parts.length; index += 2) {
    const operator = partAt(parts, index);
    const level = precedence[operator.type] ?? 0;
    reduceDownTo(level);
    pending.push({ left: right, operator, level });
    right = partAt(parts, index + 1);
  }
  reduceDownTo(0);
  return right;
}

function operation(left: Part, operator: Part, right: Part): Part {
  if (operator.type === "instanceof") return node("instanceof_expression", [left, right]);
  return node(operator.type in precedence ? "binary_expression" : "assignment_expression", [left, operator, right]);
}

export function unary(parts: readonly Part[]): Part {
  const at = parts.findIndex((part) => !/^[-+!~]/.test(part.type));
  const postfixed = parts.slice(at).reduce((operand, operator) => node("update_expression", [operand, operator]));
  return parts
    .slice(0, at)
    .reduceRight(
      (operand, operator) =>
        node(operator.type.length === 2 ? "update_expression" : "unary_expression", [operator, operand]),
      postfixed,
    );
}

export function primary(parts: readonly Part[]): Part {
  const typeLength = leadingTypeLength(parts);
  let built = typeLength > 0 ? typeOf(parts.slice(0, typeLength)) : partAt(parts, 0);
  if (isAnnotation(built) || built.type === "dimensions") throw new Error("a type where an expression is needed");
  for (let index = Math.max(typeLength, 1); index < parts.length;) {
    const end = suffixEnd(parts, index);
    built = withSuffix(built, parts.slice(index, end));
    index = end;
  }
  return built;
}

/** How many parts make up the type before `.class` or `::`; 0 if the primary starts with an expression. */
function leadingTypeLength(parts: readonly Part[]): number {
  const length = parts.findIndex(
    (part, index) =>
      !["identifier", ".", "type_arguments", "dimensions", "annotation"].includes(part.type) &&
      (index > 0 || !part.type.endsWith("_type")),
  );
  return ["class_suffix", "reference_suffix"].includes(parts[length]?.type ?? "") ? length : 0;
}

/** A suffix is one part, or a dot and all up to a name, with its arguments if it has any. */
function suffixEnd(parts: readonly Part[], start: number): number {
  if (partAt(parts, start).type !== ".") return start + 1;
  let end = start + 1;
  if (partAt(parts, end).type === "super" && parts[end + 1]?.type === ".") end += 2;
  if (partAt(parts, end).type === "type_arguments") end++;
  return parts[end + 1]?.type === "argument_list" ? end + 2 : end + 1;
}

function withSuffix(left: Part, suffix: readonly Part[]): Part {
  const last = partAt(suffix, -1);
  switch (last.type) {
    case "argument_list": {
      const callee = suffix.at(-2) ?? left;
      if (callee.type === "identifier") return node("method_invocation", [left, ...suffix]);
      if (callee.type !== "this" && callee.type !== "super") throw new Error("a call of what is not a method");
      return node("constructor_call", [left, ...suffix]);
    }
    case "identifier":
    case "this":
    case "super":
      return node("field_access", [left, ...suffix]);
    case "object_creation_expression":
      return { ...node(last.type, [left, last]), children: [left, ...last.children] };
    case "index_suffix":
      return { ...node("array_access", [left, last]), children: [left, ...last.children] };
    case "reference_suffix":
      return node("method_reference", [left, ...last.children]);
    case "class_suffix": {
      const type = last.children.length > 0 ? node("array_type", [left, node("dimensions", last.children)]) : left;
      return node("class_literal", [type, leaf("class", last)]);
    }
    default:
      throw new Error("a suffix that Java does not have");
  }
}
