import { childAt, childOf, none, NotJava, requiredChild, type Syntax } from "../concrete.js";
import type { ClassDeclaration, Member, MethodDeclaration, Range, TypeParameter } from "../tree.js";
import { expression } from "./expressions.js";
import { annotationsIn, annotationsOf, annotationValue, modifiersOf } from "./modifiers.js";
import type { Source } from "./source.js";
import { block } from "./statements.js";
import { dimensionsOf, typeChild, typeNode, typesIn } from "./types.js";
import { parameters, variableDeclaration } from "./variables.js";

const classForms: ReadonlyMap<string, ClassDeclaration["form"]> = new Map([
  ["class_declaration", "class"],
  ["interface_declaration", "interface"],
  ["enum_declaration", "enum"],
  ["record_declaration", "record"],
  ["annotation_type_declaration", "annotation"],
]);

export function classDeclarationOrNull(syntax: Syntax, source: Source): ClassDeclaration | null {
  const form = classForms.get(syntax.type);
  if (!form) return null;
  const name = requiredChild(syntax, "identifier");
  const interfaces = childOf(syntax, "super_interfaces") ?? childOf(syntax, "extends_interfaces");
  const permits = childOf(syntax, "permits");
  return {
    kind: "ClassDeclaration",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: source.nameOf(name),
    nameStart: name.start,
    nameEnd: name.end,
    modifiers: modifiersOf(syntax, source),
    annotations: annotationsOf(syntax, source),
    form,
    typeParameters: typeParametersOf(syntax, source),
    components: parameters(childOf(syntax, "formal_parameters"), source),
    superclass: typesIn(childOf(syntax, "superclass"), source)[0] ?? null,
    interfaces: typesIn(interfaces && childAt(interfaces, 0), source),
    permits: typesIn(permits && childAt(permits, 0), source),
    members: checkConstructors(source.nested(childAt(syntax, -1), membersIn), source.textOf(name), source),
  };
}

export function anonymousClass(body: Syntax, source: Source): ClassDeclaration {
  return undeclaredClass(body, "anonymous", "", checkConstructors(source.nested(body, membersIn), null, source));
}

export function undeclaredClass(
  { start, end }: Range,
  form: "anonymous" | "implicit",
  name: string,
  members: readonly Member[],
): ClassDeclaration {
  return {
    kind: "ClassDeclaration",
    start,
    end,
    parent: null,
    name,
    nameStart: start,
    nameEnd: start,
    modifiers: none,
    annotations: none,
    form,
    typeParameters: none,
    components: none,
    superclass: null,
    interfaces: none,
    permits: none,
    members,
  };
}

function membersIn(body: Syntax, source: Source): readonly Member[] {
  const members = source.each(body, memberOrNull);
  const afterConstants = body.type === "enum_body" ? childOf(body, "enum_body_declarations") : null;
  return afterConstants ? members.concat(source.each(afterConstants, memberOrNull)) : members;
}

/** To a grammar, a method without a return type is a constructor. */
function checkConstructors(members: readonly Member[], className: string | null, source: Source): readonly Member[] {
  for (const member of members) {
    if (member.kind !== "MethodDeclaration" || member.form === "method") continue;
    const name = { start: member.nameStart, end: member.nameEnd };
    // A class that lacks its name has been reported already.
    if (className === "" || source.textOf(name) === className) continue;
    throw new NotJava(name, "a method needs a return type, and a constructor needs the name of its class");
  }
  return members;
}

export function memberOrNull(syntax: Syntax, source: Source): Member | null {
  const { start, end } = syntax;
  switch (syntax.type) {
    case "method_declaration":
    case "annotation_type_element_declaration":
      return method(syntax, "method", source);
    case "field_declaration":
    case "constant_declaration":
      return variableDeclaration(syntax, source);
    case "constructor_declaration":
      return method(syntax, "constructor", source);
    case "compact_constructor_declaration":
      return method(syntax, "compact-constructor", source);
    case "enum_constant":
      return enumConstant(syntax, source);
    case "static_initializer":
      return {
        kind: "Initializer",
        start,
        end,
        parent: null,
        isStatic: true,
        body: block(childAt(syntax, -1), source),
      };
    case "block":
      return { kind: "Initializer", start, end, parent: null, isStatic: false, body: block(syntax, source) };
    case ";":
    case "enum_body_declarations":
      return null;
    default: {
      const declaration = classDeclarationOrNull(syntax, source);
      if (!declaration) throw new NotJava(syntax, "this is outside any method");
      return declaration;
    }
  }
}

function method(syntax: Syntax, form: MethodDeclaration["form"], source: Source): MethodDeclaration {
  const name = requiredChild(syntax, "identifier");
  const written = source.nameOf(name);
  const last = childAt(syntax, -1);
  const typeParameters = typeParametersOf(syntax, source);
  const annotations = annotationsOf(syntax, source);
  const hasDefault = last.type === ";" && childOf(syntax, "default") !== null;
  return {
    kind: "MethodDeclaration",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: form === "method" ? written : "<init>",
    nameStart: name.start,
    nameEnd: name.end,
    modifiers: modifiersOf(syntax, source),
    // Annotations may also stand between the type parameters and the return type.
    annotations:
      typeParameters.length > 0 && !hasDefault ? annotations.concat(annotationsIn(syntax, source)) : annotations,
    form,
    typeParameters,
    returnType: form === "method" ? typeNode(typeChild(syntax), source) : null,
    extraDimensions: dimensionsOf(childOf(syntax, "dimensions")),
    parameters: parameters(childOf(syntax, "formal_parameters"), source),
    throws: typesIn(childOf(syntax, "throws"), source),
    defaultValue: hasDefault ? annotationValue(childAt(syntax, -2), source) : null,
    body: last.type === ";" ? null : (source.deferredBodies?.get(last.start) ?? block(last, source)),
  };
}

function enumConstant(syntax: Syntax, source: Source): Member {
  const name = requiredChild(syntax, "identifier");
  const body = childOf(syntax, "class_body");
  return {
    kind: "EnumConstant",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: source.nameOf(name),
    nameStart: name.start,
    nameEnd: name.end,
    annotations: annotationsOf(syntax, source),
    arguments: source.each(childOf(syntax, "argument_list"), expression),
    body: body && anonymousClass(body, source),
  };
}

function typeParametersOf(declaration: Syntax, source: Source): readonly TypeParameter[] {
  return source.each(childOf(declaration, "type_parameters"), typeParameterOrNull);
}

function typeParameterOrNull(syntax: Syntax, source: Source): TypeParameter | null {
  if (syntax.type !== "type_parameter") return null;
  const name = typeChild(syntax);
  return {
    kind: "TypeParameter",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: source.nameOf(name),
    nameStart: name.start,
    nameEnd: name.end,
    bounds: typesIn(childOf(syntax, "type_bound"), source),
  };
}
