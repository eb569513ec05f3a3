import { isAnnotation, leaf, node, type Part, partAt } from "./parts.js";

/** `a.b.c` in an import, an annotation or a module. */
export function dottedName(parts: readonly Part[]): Part {
  const names = parts.filter((part) => part.type === "identifier");
  return names.reduce((scope, name) => node("scoped_identifier", [scope, name]));
}

/** Replaces the run of names and dots among the parts of a declaration. */
export function withDottedName(parts: readonly Part[]): readonly Part[] {
  const first = parts.findIndex((part) => part.type === "identifier");
  const last = parts.findLastIndex((part) => part.type === "identifier");
  return [...parts.slice(0, first), dottedName(parts), ...parts.slice(last + 1)];
}

/** One type from a run of annotations, names, dots, type arguments and brackets, which may start with a type. */
export function typeOf(parts: readonly Part[]): Part {
  const first = parts.findIndex((part) => !isAnnotation(part));
  const head = partAt(parts, first);
  let type = head.type === "identifier" ? leaf("type_identifier", head) : head;
  for (const part of parts.slice(first + 1)) {
    if (part.type === "identifier") type = node("scoped_type_identifier", [type, leaf("type_identifier", part)]);
    else if (part.type === "type_arguments") type = node("generic_type", [type, part]);
    else if (part.type === "dimensions") type = node("array_type", [type, part]);
  }
  return first > 0 ? node("annotated_type", [...parts.slice(0, first), type]) : type;
}

/** `permits a.B, C`, whose names java-parser does not take for types. */
export function permits(parts: readonly Part[]): Part {
  const types = parts.slice(1).flatMap((part) => (part.isNoise ? [] : typeOf(namesIn(part))));
  return node("permits", [partAt(parts, 0), node("type_list", types)]);
}

function namesIn(dotted: Part): readonly Part[] {
  const names: Part[] = [];
  let rest = dotted;
  for (; rest.type === "scoped_identifier"; rest = partAt(rest.children, 0)) names.push(partAt(rest.children, 1));
  return [rest, ...names.reverse()];
}
