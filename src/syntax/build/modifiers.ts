import { childAt, childOf, memberOf, none, NotJava, type Syntax } from "../concrete.js";
import type { Annotation, AnnotationArgument, AnnotationValue, Modifier } from "../tree.js";
import { expression } from "./expressions.js";
import type { Source } from "./source.js";
import { classType } from "./types.js";

// prettier-ignore
const modifiers: readonly Modifier[] = [
  "public", "private", "static", "final", "protected", "abstract", "default", "synchronized", "transient", "volatile",
  "native", "sealed", "non-sealed", "strictfp",
];

export function modifiersOf(declaration: Syntax, source: Source): readonly Modifier[] {
  return source.each(childOf(declaration, "modifiers"), modifierOrNull);
}

function modifierOrNull(syntax: Syntax, source: Source): Modifier | null {
  if (isAnnotation(syntax)) return null;
  const modifier = memberOf(modifiers, source.textOf(syntax));
  if (modifier === undefined) throw new NotJava(syntax, "this is not a modifier");
  return modifier;
}

export function annotationsOf(declaration: Syntax, source: Source): readonly Annotation[] {
  return annotationsIn(childOf(declaration, "modifiers"), source);
}

export function annotationsIn(list: Syntax | null, source: Source): readonly Annotation[] {
  return source.each(list, annotationOrNull);
}

function isAnnotation({ type }: Syntax): boolean {
  return type === "marker_annotation" || type === "annotation";
}

function annotationOrNull(syntax: Syntax, source: Source): Annotation | null {
  if (!isAnnotation(syntax)) return null;
  const list = syntax.children[1];
  return {
    kind: "Annotation",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    type: classType(childAt(syntax, 0), source),
    arguments: list ? source.each(list, annotationArgument) : none,
  };
}

function annotationArgument(syntax: Syntax, source: Source): AnnotationArgument {
  const isPair = syntax.type === "element_value_pair";
  return {
    kind: "AnnotationArgument",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: isPair ? source.textOf(childAt(syntax, 0)) : "value",
    value: annotationValue(isPair ? childAt(syntax, -1) : syntax, source),
  };
}

export function annotationValue(syntax: Syntax, source: Source): AnnotationValue {
  return source.nested(syntax, buildAnnotationValue);
}

function buildAnnotationValue(syntax: Syntax, source: Source): AnnotationValue {
  if (syntax.type !== "element_value_array_initializer") {
    return annotationOrNull(syntax, source) ?? expression(syntax, source);
  }
  const elements = source.each(syntax, annotationValue);
  return { kind: "AnnotationArray", start: syntax.start, end: syntax.end, parent: null, elements };
}
