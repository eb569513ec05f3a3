import { childAt, childOf, NotJava, requiredChild, type Syntax } from "../concrete.js";
import type { ArrayInitializer, Assignment, Expression, InstanceOf, TypeNode, Unary } from "../tree.js";
import { chain, fieldAccess, operatorOf } from "./chains.js";
import { anonymousClass } from "./declarations.js";
import { floatingLiteral, integerLiteral, literal, quotedLiteral } from "./literals.js";
import type { Source } from "./source.js";
import { block } from "./statements.js";
import { switchNode } from "./switches.js";
import { classType, dimensionsOf, isType, joinedType, typeChild, typeNode } from "./types.js";
import { inlineVariable, parameters, pattern } from "./variables.js";

export function expression(syntax: Syntax, source: Source): Expression {
  return syntax.children.length === 0 ? operand(syntax, source) : source.nested(syntax, chain);
}

const unaryOperators: readonly Unary["operator"][] = ["!", "-", "++", "--", "+", "~"];
// prettier-ignore
const assignmentOperators: readonly Assignment["operator"][] = [
  "=", "+=", "-=", "*=", "/=", "%=", "<<=", ">>=", ">>>=", "&=", "|=", "^=",
];

/** Any expression that is not a link of a chain. */
export function operand(syntax: Syntax, source: Source): Expression {
  const { start, end } = syntax;
  const parent = null;
  switch (syntax.type) {
    case "identifier":
      return { kind: "Name", start, end, parent, name: source.nameOf(syntax) };
    case "character_literal":
      return quotedLiteral(syntax, source);
    case "decimal_integer_literal":
    case "hex_integer_literal":
    case "octal_integer_literal":
    case "binary_integer_literal":
      return integerLiteral(syntax, source);
    case "null_literal":
      return literal(syntax, "null", null);
    case "true":
    case "false":
      return literal(syntax, "boolean", syntax.type === "true");
    case "this":
    case "super":
      return { kind: syntax.type === "this" ? "This" : "Super", start, end, parent, qualifier: null };
    case "parenthesized_expression":
      return expression(childAt(syntax, 0), source);
    case "assignment_expression": {
      const operator = operatorOf(childAt(syntax, 1), assignmentOperators);
      const target = expression(childAt(syntax, 0), source);
      return {
        kind: "Assignment",
        start,
        end,
        parent,
        operator,
        target,
        value: expression(childAt(syntax, 2), source),
      };
    }
    case "object_creation_expression":
      return newObject(syntax, source);
    case "unary_expression":
    case "update_expression":
      return unary(syntax, source);
    case "cast_expression": {
      const type = joinedType(syntax, "&", source);
      return { kind: "Cast", start, end, parent, type, operand: expression(childAt(syntax, -1), source) };
    }
    case "ternary_expression": {
      const condition = expression(childAt(syntax, 0), source);
      const whenTrue = expression(childAt(syntax, 1), source);
      const whenFalse = expression(childAt(syntax, 2), source);
      return { kind: "Conditional", start, end, parent, condition, whenTrue, whenFalse };
    }
    case "instanceof_expression": {
      const tested = expression(childAt(syntax, 0), source);
      return { kind: "InstanceOf", start, end, parent, operand: tested, test: instanceOfTest(syntax, source) };
    }
    case "lambda_expression": {
      const last = childAt(syntax, 1);
      const body = last.type === "block" ? block(last, source) : expression(last, source);
      return { kind: "Lambda", start, end, parent, parameters: parameters(childAt(syntax, 0), source), body };
    }
    case "class_literal":
      return { kind: "ClassLiteral", start, end, parent, type: typeNode(childAt(syntax, 0), source) };
    case "method_reference":
      return methodReference(syntax, source);
    case "array_creation_expression":
      return newArray(syntax, source);
    case "array_initializer":
      return arrayInitializer(syntax, source);
    case "decimal_floating_point_literal":
    case "hex_floating_point_literal":
      return floatingLiteral(syntax, source);
    case "switch_expression":
      return switchNode(syntax, true, source);
    default:
      throw new NotJava(syntax, "this is not an expression");
  }
}

function unary(syntax: Syntax, source: Source): Unary {
  const isPostfix = childAt(syntax, 1).type === "++" || childAt(syntax, 1).type === "--";
  return {
    kind: "Unary",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    operator: operatorOf(childAt(syntax, isPostfix ? 1 : 0), unaryOperators),
    isPostfix,
    operand: expression(childAt(syntax, isPostfix ? 0 : 1), source),
  };
}

function instanceOfTest(syntax: Syntax, source: Source): InstanceOf["test"] {
  const last = childAt(syntax, -1);
  if (isType(last)) return typeNode(last, source);
  return last.type === "identifier" ? inlineVariable(syntax, 1, syntax.children.length, source) : pattern(last, source);
}

function newObject(syntax: Syntax, source: Source): Expression {
  const first = childAt(syntax, 0);
  const body = childOf(syntax, "class_body");
  return {
    kind: "New",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    outer: first.type === "new" ? null : expression(first, source),
    type: classType(typeChild(syntax), source),
    arguments: source.each(requiredChild(syntax, "argument_list"), expression),
    body: body && anonymousClass(body, source),
  };
}

function newArray(syntax: Syntax, source: Source): Expression {
  const initializer = childOf(syntax, "array_initializer");
  const lengths = source.each(syntax, (child) =>
    child.type === "dimensions_expr" ? expression(childAt(child, -2), source) : null,
  );
  return {
    kind: "NewArray",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    element: typeNode(typeChild(syntax), source),
    dimensions: lengths.length + dimensionsOf(childOf(syntax, "dimensions")),
    lengths,
    initializer: initializer && arrayInitializer(initializer, source),
  };
}

function arrayInitializer(syntax: Syntax, source: Source): ArrayInitializer {
  const elements = source.each(syntax, expression);
  return { kind: "ArrayInitializer", start: syntax.start, end: syntax.end, parent: null, elements };
}

function methodReference(syntax: Syntax, source: Source): Expression {
  const name = childAt(syntax, -1);
  return {
    kind: "MethodReference",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: name.type === "new" ? "<init>" : source.nameOf(name),
    nameStart: name.start,
    nameEnd: name.end,
    target: referenceTarget(childAt(syntax, 0), source),
  };
}

function referenceTarget(syntax: Syntax, source: Source): Expression | TypeNode {
  if (!isType(syntax)) return expression(syntax, source);
  const qualified: Syntax[] = [];
  let head = syntax;
  for (; head.type === "scoped_type_identifier"; head = childAt(head, 0)) qualified.push(head);
  if (head.type !== "type_identifier") return typeNode(syntax, source);
  // tree-sitter takes the keyword of `Outer.super::name` for the name of a type.
  const last = syntax.children.at(-1);
  if (last && source.textOf(last) === "super") {
    const qualifier = classType(childAt(syntax, 0), source);
    return { kind: "Super", start: syntax.start, end: syntax.end, parent: null, qualifier };
  }
  const first = operand({ ...head, type: "identifier" }, source);
  return qualified.reduceRight((target, name) => fieldAccess(name, target, source), first);
}
