import { unitOf, walk, type Expression, type FieldAccess, type Name, type Project } from "../../src/api.js";
import type { StringLiteral } from "../../src/api.js";
import { lastName } from "./flow/calls.js";
import { remembered } from "./flow/places.js";
import { stepsFrom } from "./flow/steps.js";
import { filesNamed } from "./translation/files.js";
import { wordingOf } from "./wording.js";

/** A look at the text of its class rules out most constants without parsing it. */
function mayBeProse(project: Project, node: Name | FieldAccess): boolean {
  if (node.kind === "Name") return /^[A-Z][A-Z\d_]+$/.test(node.name);
  let owner: Expression = node.target;
  while (owner.kind === "FieldAccess" && /^[A-Z]/.test(lastName(owner.target))) owner = owner.target;
  if (owner.kind === "MethodCall" || !/^[A-Z]/.test(lastName(owner))) return false;
  return filesNamed(project, `${lastName(owner)}.java`).some((path) => {
    const file = project.file(path);
    return file !== null && namesOfProse(project, file).has(node.name);
  });
}

const namesOfProse = remembered((_, { text }: { readonly text: string }): ReadonlySet<string> => {
  const assignments = text.matchAll(/String\s+([\w$]+)\s*=\s*"(""|[^"\n]*)/g);
  return new Set(Array.from(assignments).flatMap(([, name = "", value = ""]) => (value === '""' || value.includes("\\u") || wordingOf(value) === "prose" ? [name] : [])));
});

/** The first literal with prose in the value of a constant that another file declares. */
export function foreignProseOf(project: Project, node: Name | FieldAccess): StringLiteral | null {
  if (node.parent?.kind === "FieldAccess" || !mayBeProse(project, node)) return null;
  if (node.kind === "Name" && stepsFrom(project, node).length === 0) return null;
  const { model } = project;
  const variable = model.variableOf(node);
  const initializer = variable?.declaration?.kind === "Variable" ? variable.declaration.initializer : null;
  if (!initializer || unitOf(initializer) === unitOf(node) || typeof model.constantValue(node) !== "string") return null;
  let found: StringLiteral | null = null;
  walk(initializer, (part) => {
    if (part.kind === "StringLiteral" && wordingOf(part.value) === "prose") found ??= part;
  });
  return found;
}
