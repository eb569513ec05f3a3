import { childAt, childOf, none, NotJava, type Syntax } from "../concrete.js";
import type { Pattern, Range, TypeNode, Variable, VariableDeclaration } from "../tree.js";
import { expression } from "./expressions.js";
import { annotationsOf, modifiersOf } from "./modifiers.js";
import type { Source } from "./source.js";
import { declaredType, dimensionsOf, joinedType, typeChild, typeNode } from "./types.js";

function isName({ type }: Syntax): boolean {
  return type === "identifier" || type === "underscore_pattern";
}

/** The name and the brackets are children of `declarator`, and the modifiers of `modified`. */
function variable(
  range: Range,
  declarator: Syntax,
  modified: Syntax | null,
  type: TypeNode | null,
  source: Source,
): Variable {
  const name = isName(declarator) ? declarator : declarator.children.find(isName);
  if (!name) throw new NotJava(declarator, "a name is missing here");
  const isInitialized = declarator.children.length > 2 && childAt(declarator, -2).type === "=";
  return {
    kind: "Variable",
    start: range.start,
    end: range.end,
    parent: null,
    name: source.nameOf(name),
    nameStart: name.start,
    nameEnd: name.end,
    modifiers: modified ? modifiersOf(modified, source) : none,
    annotations: modified ? annotationsOf(modified, source) : none,
    type,
    isVarargs: modified?.type === "spread_parameter",
    extraDimensions: dimensionsOf(childOf(declarator, "dimensions")),
    initializer: isInitialized ? expression(childAt(declarator, -1), source) : null,
  };
}

/** A variable that holds its own modifiers and type, which are children of `syntax`. */
export function typedVariable(syntax: Syntax, source: Source): Variable {
  const alternatives = childOf(syntax, "catch_type");
  const type = alternatives ? joinedType(alternatives, "|", source) : declaredType(typeChild(syntax), source);
  return variable(syntax, childOf(syntax, "variable_declarator") ?? syntax, syntax, type, source);
}

/** A typed variable whose parts stand among the children of a larger rule, from `from` up to `to`. */
export function inlineVariable(syntax: Syntax, from: number, to: number, source: Source): Variable {
  const children = syntax.children.slice(from, to);
  const [start, end] = [childAt(syntax, from).start, childAt(syntax, to - 1).end];
  return typedVariable({ type: "formal_parameter", start, end, children }, source);
}

export function parameters(list: Syntax | null, source: Source): readonly Variable[] {
  if (list && isName(list)) return [variable(list, list, null, null, source)];
  return source.each(list, parameterOrNull);
}

function parameterOrNull(syntax: Syntax, source: Source): Variable | null {
  // After an annotation, tree-sitter takes the `this` of a receiver for a name.
  const last = syntax.children.at(-1);
  if (last && (last.type === "this" || (last.end - last.start === 4 && source.textOf(last) === "this"))) return null;
  return isName(syntax) ? variable(syntax, syntax, null, null, source) : typedVariable(syntax, source);
}

export function variableDeclaration(syntax: Syntax, source: Source, end = syntax.end): VariableDeclaration {
  return {
    kind: "VariableDeclaration",
    start: syntax.start,
    end,
    parent: null,
    modifiers: modifiersOf(syntax, source),
    annotations: annotationsOf(syntax, source),
    type: declaredType(typeChild(syntax), source),
    variables: syntax.type === "resource" ? [resourceVariable(syntax, source)] : source.each(syntax, declaratorOrNull),
  };
}

function resourceVariable(syntax: Syntax, source: Source): Variable {
  const { start } = childAt(syntax, syntax.children.findIndex(isName));
  return variable({ start, end: syntax.end }, syntax, null, null, source);
}

function declaratorOrNull(syntax: Syntax, source: Source): Variable | null {
  return syntax.type === "variable_declarator" ? variable(syntax, syntax, null, null, source) : null;
}

export function pattern(syntax: Syntax, source: Source): Pattern {
  switch (syntax.type) {
    case "pattern":
      return pattern(childAt(syntax, 0), source);
    case "record_pattern":
      return {
        kind: "RecordPattern",
        start: syntax.start,
        end: syntax.end,
        parent: null,
        type: typeNode(childAt(syntax, 0), source),
        components: source.each(childAt(syntax, 1), (component) => source.nested(component, pattern)),
      };
    default:
      if (syntax.children.length > 1) return typedVariable(syntax, source);
      return variable(syntax, syntax, null, null, source);
  }
}
