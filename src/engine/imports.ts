import type { Model } from "../semantic/model.js";
import type { CompilationUnit, Node } from "../syntax/tree.js";
import { unitOf, walk } from "../syntax/walk.js";
import type { Edit } from "./rule.js";

/**
 * How a fix should write a class at this node: its simple name, with the edit that imports it if one is needed,
 * or its qualified name where the simple one means something else in the file.
 */
export function importType(model: Model, at: Node, qualifiedName: string): { name: string; edits: Edit[] } {
  const unit = unitOf(at);
  const simpleName = qualifiedName.slice(qualifiedName.lastIndexOf(".") + 1);
  const visible = model.classNamed(simpleName, at);
  const uses = usesOf(unit, simpleName);
  if (uses.variable) return { name: qualifiedName, edits: [] };
  if (visible?.name === qualifiedName || simpleName === qualifiedName) return { name: simpleName, edits: [] };
  if (visible || uses.other) return { name: qualifiedName, edits: [] };
  return { name: simpleName, edits: [importEdit(unit, qualifiedName)] };
}

function usesOf(unit: CompilationUnit, name: string): { variable: boolean; other: boolean } {
  const uses = { variable: false, other: false };
  if (!unit.file.text.includes(name)) return uses;
  walk(unit, (node) => {
    if (node.kind === "Variable" || node.kind === "EnumConstant") uses.variable ||= node.name === name;
    else if (node.kind === "ClassType") uses.other ||= node.name === name && !node.qualifier;
    else if (node.kind === "Name" || node.kind === "ClassDeclaration") uses.other ||= node.name === name;
  });
  return uses;
}

function importEdit(unit: CompilationUnit, name: string): Edit {
  const insert = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });
  const statement = `import ${name};`;
  const types = unit.imports.filter((declaration) => declaration.form === "type");
  const root = name.slice(0, name.indexOf(".") + 1);
  const sameRoot = types.filter((declaration) => declaration.name.startsWith(root));
  const group = sameRoot.length > 0 ? sameRoot : types;
  const next = group.find((declaration) => declaration.name > name);
  if (next) return insert(next.start, `${statement}\n`);
  const last = group.at(-1) ?? unit.imports.at(-1) ?? unit.package;
  if (!last) return insert(0, `${statement}\n\n`);
  // A comment at the end of the line stays with its own import.
  const trailing = /^[ \t]*\/\/[^\r\n]*/.exec(unit.file.text.slice(last.end))?.[0] ?? "";
  return insert(last.end + trailing.length, `${group.length > 0 ? "\n" : "\n\n"}${statement}`);
}
