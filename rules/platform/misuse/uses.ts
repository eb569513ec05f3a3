import type { Expression, Model } from "../../../src/api.js";
import { isAssigned, valuesOf } from "../../values.js";

/** An expression, and the reads of a variable that must see its value, in source order. */
export function usesOf(model: Model, value: Expression): Expression[] {
  const { parent } = value;
  if (parent?.kind === "Cast" && parent.type.kind !== "PrimitiveType") return usesOf(model, parent);
  const isStored = parent?.kind === "Assignment" && parent.operator === "=" && parent.value === value;
  const holder = parent?.kind === "Variable" ? parent : isStored ? parent.target : null;
  const variable = holder && model.variableOf(holder);
  const uses: Expression[] = isStored ? [value, parent] : [value];
  if (!variable || (variable.role === "field" && !variable.isFinal)) return uses;

  const references = model.referencesTo(variable);
  if (variable.role === "field") {
    return valuesOf(model, variable).length === 1 ? [...uses, ...references.filter((use) => use !== holder)] : uses;
  }
  // An assignment in a branch may not be the one that a use after the branch sees.
  let end = (isStored ? parent.parent?.parent?.end : null) ?? Infinity;
  for (let index = firstAfter(references, value.end); index < references.length; index++) {
    const use = references[index];
    if (!use || use.end > end) break;
    if (isAssigned(use)) end = Math.min(end, use.parent.end);
    else uses.push(use);
  }
  return uses;
}

/** By bisection, as generated code may assign one variable thousands of times. */
function firstAfter(references: readonly Expression[], offset: number): number {
  let [low, high] = [0, references.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((references[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
