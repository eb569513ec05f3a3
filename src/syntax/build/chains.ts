/** The expressions that grow to the left, and so can be thousands of levels deep in the concrete syntax. */
import { childAt, childOf, memberOf, none, NotJava, type Syntax } from "../concrete.js";
import type { BinaryOperator, Expression, Super, This } from "../tree.js";
import { expression, operand } from "./expressions.js";
import type { Source } from "./source.js";
import { classType, typesIn } from "./types.js";

/** The child that the chain continues in, or null at its head. */
function leftOf(syntax: Syntax): Syntax | null {
  switch (syntax.type) {
    case "method_invocation":
      return syntax.children.length === 2 || childAt(syntax, 1).type === "super" ? null : childAt(syntax, 0);
    case "field_access":
      return childAt(syntax, 1).type === "identifier" ? childAt(syntax, 0) : null;
    case "binary_expression":
    case "array_access":
      return childAt(syntax, 0);
    default:
      return null;
  }
}

export function chain(outermost: Syntax, source: Source): Expression {
  const first = leftOf(outermost);
  if (!first) return chainHead(outermost, source);
  const links = [outermost];
  let head = first;
  for (let left = leftOf(head); left; left = leftOf(head)) {
    links.push(head);
    head = left;
  }

  let built = chainHead(head, source);
  for (let link = links.pop(); link; link = links.pop()) {
    if (link.type === "method_invocation") built = methodCall(link, built, source);
    else if (link.type === "field_access") built = fieldAccess(link, built, source);
    else if (link.type === "binary_expression") built = binary(link, built, links, source);
    else {
      const index = expression(childAt(link, 1), source);
      built = { kind: "ArrayAccess", start: link.start, end: link.end, parent: null, array: built, index };
    }
  }
  return built;
}

function chainHead(syntax: Syntax, source: Source): Expression {
  if (syntax.type === "method_invocation") {
    return methodCall(syntax, syntax.children.length === 2 ? null : qualifiedKeyword(syntax, source), source);
  }
  if (syntax.type !== "field_access") return operand(syntax, source);
  const keyword = qualifiedKeyword(syntax, source);
  return syntax.children.length === 2 ? keyword : fieldAccess(syntax, keyword, source);
}

/** `Outer.this` or `Outer.super`, from the first two children. */
function qualifiedKeyword(syntax: Syntax, source: Source): This | Super {
  const { type, end } = childAt(syntax, 1);
  const qualifier = classType(childAt(syntax, 0), source);
  return { kind: type === "this" ? "This" : "Super", start: syntax.start, end, parent: null, qualifier };
}

function methodCall(syntax: Syntax, target: Expression | null, source: Source): Expression {
  const name = childAt(syntax, -2);
  return {
    kind: "MethodCall",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: source.nameOf(name),
    nameStart: name.start,
    nameEnd: name.end,
    target,
    typeArguments: syntax.children.length > 3 ? typesIn(childOf(syntax, "type_arguments"), source) : none,
    arguments: source.each(childAt(syntax, -1), expression),
  };
}

export function fieldAccess(syntax: Syntax, target: Expression, source: Source): Expression {
  const name = childAt(syntax, -1);
  return {
    kind: "FieldAccess",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: source.nameOf(name),
    nameStart: name.start,
    nameEnd: name.end,
    target,
  };
}

// prettier-ignore
const binaryOperators: readonly BinaryOperator[] = [
  "+", "==", "!=", "&&", "||", "<", ">", "-", "*", "/", "<=", ">=", "%", "&", "|", "^", "<<", ">>", ">>>",
];

/** The operator that is the type of this token. */
export function operatorOf<Operator extends string>(token: Syntax, operators: readonly Operator[]): Operator {
  const operator = memberOf(operators, token.type);
  if (operator === undefined) throw new NotJava(token);
  return operator;
}

/** Takes the rest of the run of this operator from `links`. */
function binary(first: Syntax, left: Expression, links: Syntax[], source: Source): Expression {
  const operator = operatorOf(childAt(first, 1), binaryOperators);
  const operands = [left, expression(childAt(first, 2), source)];
  let { end } = first;
  for (let next = links.at(-1); next?.children[1]?.type === operator; next = links.at(-1)) {
    operands.push(expression(childAt(next, 2), source));
    end = next.end;
    links.pop();
  }
  return { kind: "Binary", start: first.start, end, parent: null, operator, operands };
}
