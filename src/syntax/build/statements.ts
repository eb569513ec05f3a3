import { childAt, childOf, NotJava, requiredChild, type Syntax } from "../concrete.js";
import type { Block, Catch, Expression, IfBranch, Statement, VariableDeclaration } from "../tree.js";
import { classDeclarationOrNull } from "./declarations.js";
import { expression } from "./expressions.js";
import type { Source } from "./source.js";
import { switchNode } from "./switches.js";
import { inlineVariable, typedVariable, variableDeclaration } from "./variables.js";

export function block(syntax: Syntax, source: Source): Block {
  const statements = source.each(syntax, statementOrNull);
  return { kind: "Block", start: syntax.start, end: syntax.end, parent: null, statements };
}

/** Null for an empty statement. */
export function statementOrNull(syntax: Syntax, source: Source): Statement | null {
  return syntax.type === ";" ? null : statement(syntax, source);
}

function statement(syntax: Syntax, source: Source): Statement {
  return source.nested(syntax, buildStatement);
}

const statementExpressions: ReadonlySet<string> = new Set([
  "method_invocation",
  "assignment_expression",
  "update_expression",
  "object_creation_expression",
]);

function buildStatement(syntax: Syntax, source: Source): Statement {
  const { start, end, children } = syntax;
  const parent = null;
  switch (syntax.type) {
    case "expression_statement":
      // tree-sitter may join a switch statement to an empty statement after it.
      if (childAt(syntax, 0).type === "switch_expression") return switchNode(childAt(syntax, 0), false, source);
      if (!statementExpressions.has(childAt(syntax, 0).type)) throw new NotJava(syntax, "this is not a statement");
      return { kind: "ExpressionStatement", start, end, parent, expression: expression(childAt(syntax, 0), source) };
    case "local_variable_declaration":
      return variableDeclaration(syntax, source);
    case "block":
    case ";":
      return block(syntax, source);
    case "if_statement":
      return ifLadder(syntax, source);
    case "return_statement": {
      const value = children.length > 1 ? expression(childAt(syntax, 0), source) : null;
      return { kind: "Return", start, end, parent, value };
    }
    case "throw_statement":
      return { kind: "Throw", start, end, parent, value: expression(childAt(syntax, 0), source) };
    case "yield_statement":
      return { kind: "Yield", start, end, parent, value: expression(childAt(syntax, 0), source) };
    case "try_statement":
    case "try_with_resources_statement":
      return tryStatement(syntax, source);
    case "enhanced_for_statement": {
      const variable = inlineVariable(syntax, 0, children.length - 2, source);
      const iterable = expression(childAt(syntax, -2), source);
      return { kind: "ForEach", start, end, parent, variable, iterable, body: statement(childAt(syntax, -1), source) };
    }
    case "for_statement":
      return forStatement(syntax, source);
    case "explicit_constructor_invocation":
      return { kind: "ExpressionStatement", start, end, parent, expression: constructorCall(syntax, source) };
    case "break_statement":
    case "continue_statement": {
      const keyword = syntax.type === "break_statement" ? "break" : "continue";
      const label = children.length > 1 ? source.textOf(childAt(syntax, 0)) : null;
      return { kind: "Jump", start, end, parent, keyword, label };
    }
    case "while_statement": {
      const condition = expression(childAt(syntax, 0), source);
      return { kind: "While", start, end, parent, condition, body: statement(childAt(syntax, 1), source) };
    }
    case "do_statement": {
      const body = statement(childAt(syntax, 0), source);
      return { kind: "DoWhile", start, end, parent, body, condition: expression(childAt(syntax, 1), source) };
    }
    case "switch_expression":
      return switchNode(syntax, false, source);
    case "synchronized_statement": {
      const lock = expression(childAt(syntax, 0), source);
      return { kind: "Synchronized", start, end, parent, lock, body: block(childAt(syntax, 1), source) };
    }
    case "assert_statement": {
      const condition = expression(childAt(syntax, 0), source);
      const detail = children.length > 2 ? expression(childAt(syntax, 1), source) : null;
      return { kind: "Assert", start, end, parent, condition, detail };
    }
    case "labeled_statement": {
      const label = source.nameOf(childAt(syntax, 0));
      return { kind: "Labeled", start, end, parent, label, body: statement(childAt(syntax, 1), source) };
    }
    default: {
      const declaration = classDeclarationOrNull(syntax, source);
      if (!declaration) throw new NotJava(syntax, "this is not a statement");
      return declaration;
    }
  }
}

function ifLadder(syntax: Syntax, source: Source): Statement {
  const branches: IfBranch[] = [];
  let rest: Syntax | undefined = syntax;
  for (; rest?.type === "if_statement"; rest = rest.children[2]) {
    const condition = expression(childAt(rest, 0), source);
    const body = statement(childAt(rest, 1), source);
    branches.push({ kind: "IfBranch", start: rest.start, end: body.end, parent: null, condition, body });
  }
  const otherwise = rest ? statement(rest, source) : null;
  return { kind: "If", start: syntax.start, end: syntax.end, parent: null, branches, otherwise };
}

function forStatement(syntax: Syntax, source: Source): Statement {
  const initializers: (VariableDeclaration | Expression)[] = [];
  const updates: Expression[] = [];
  let condition: Expression | null = null;
  let semicolons = 0;
  for (const child of syntax.children.slice(0, -1)) {
    if (child.type === ";") semicolons++;
    else if (child.type === "local_variable_declaration") {
      // It holds the first semicolon.
      initializers.push(variableDeclaration(child, source, childAt(child, -2).end));
      semicolons++;
    } else if (semicolons === 1) condition = expression(child, source);
    else (semicolons === 0 ? initializers : updates).push(expression(child, source));
  }
  const body = statement(childAt(syntax, -1), source);
  return { kind: "For", start: syntax.start, end: syntax.end, parent: null, initializers, condition, updates, body };
}

function tryStatement(syntax: Syntax, source: Source): Statement {
  const finallyClause = childOf(syntax, "finally_clause");
  return {
    kind: "Try",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    resources: source.each(childOf(syntax, "resource_specification"), resourceOrNull),
    body: block(requiredChild(syntax, "block"), source),
    catches: source.each(syntax, catchOrNull),
    finally: finallyClause && block(childAt(finallyClause, 0), source),
  };
}

function resourceOrNull(syntax: Syntax, source: Source): VariableDeclaration | Expression | null {
  if (syntax.type !== "resource") return null;
  return syntax.children.length > 1 ? variableDeclaration(syntax, source) : expression(childAt(syntax, 0), source);
}

function catchOrNull(syntax: Syntax, source: Source): Catch | null {
  if (syntax.type !== "catch_clause") return null;
  const variable = typedVariable(childAt(syntax, 0), source);
  const body = block(childAt(syntax, 1), source);
  return { kind: "Catch", start: syntax.start, end: syntax.end, parent: null, variable, body };
}

function constructorCall(syntax: Syntax, source: Source): Expression {
  const list = childAt(syntax, -2);
  const keyword = childAt(syntax, -3);
  const first = childAt(syntax, 0);
  return {
    kind: "ConstructorCall",
    start: syntax.start,
    end: list.end,
    parent: null,
    keyword: keyword.type === "this" ? "this" : "super",
    outer: first === keyword || first.type === "type_arguments" ? null : expression(first, source),
    arguments: source.each(list, expression),
  };
}
