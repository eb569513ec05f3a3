import type { CompilationUnit, Expression, FieldAccess, Name, Node } from "../../syntax/tree.js";
import { unitOf, walk } from "../../syntax/walk.js";
import type { VariableSymbol } from "../classes/symbols.js";
import { append, memo, type World } from "../world.js";
import { memberAt } from "./enclosing.js";
import { isName, variableNamedBy } from "./expression-names.js";

type Reference = Name | FieldAccess;

interface Uses {
  /** The names that have not been resolved yet. */
  readonly byName: Map<string, Reference[]>;
  readonly byVariable: Map<VariableSymbol | null, Reference[]>;
}

const usesIn = memo((_, root: Node): Uses => {
  const byName = new Map<string, Reference[]>();
  walk(root, (node) => {
    if (isName(node)) append(byName, node.name, node);
  });
  return { byName, byVariable: new Map() };
});

export function referencesTo(world: World, variable: VariableSymbol, unit?: CompilationUnit): readonly Reference[] {
  const { declaration, role, name } = variable;
  const home = declaration && role !== "field" ? memberAt(world, declaration) : null;
  if (home && unit && unitOf(home) !== unit) return [];
  const root = home ?? unit ?? (declaration && unitOf(declaration));
  if (!root) return [];
  const { byName, byVariable } = usesIn(world, root);
  const resolved = byName.get(name)?.map((node) => [variableNamedBy(world, node), node] as const) ?? [];
  if (byName.delete(name)) {
    for (const [named, node] of resolved.sort(([, a], [, b]) => a.end - b.end)) append(byVariable, named, node);
  }
  return byVariable.get(variable) ?? [];
}

/** The value that a reference gives its variable: null if it only reads, and "computed" for `+=` or `++`. */
export function valueWritten(reference: Reference): Expression | "computed" | null {
  const { parent } = reference;
  if (parent?.kind === "Unary") return parent.operator === "++" || parent.operator === "--" ? "computed" : null;
  if (parent?.kind !== "Assignment" || parent.target !== reference) return null;
  return parent.operator === "=" ? parent.value : "computed";
}
