import type { Expression, Model } from "../../../src/api.js";
import { valuesOf } from "../../values.js";

/** An expression, and the reads of the variable that holds its value and no other, in source order. */
export function usesOf(model: Model, value: Expression): Expression[] {
  const { parent } = value;
  if (parent?.kind === "Cast" && parent.type.kind !== "PrimitiveType") return usesOf(model, parent);
  const isAssigned = parent?.kind === "Assignment" && parent.operator === "=" && parent.value === value;
  const holder = parent?.kind === "Variable" ? parent : isAssigned ? parent.target : null;
  const variable = holder && model.variableOf(holder);
  if (!variable || (variable.role === "field" && !variable.isFinal)) return [value];

  const uses = model.referencesTo(variable).filter((use) => use !== holder);
  const own = isAssigned ? [value, parent] : [value];
  if (variable.role === "field") return valuesOf(model, variable).length === 1 ? [...own, ...uses] : own;
  // An assignment in a branch may not be the one that a later use sees.
  const block = isAssigned ? parent.parent?.parent : null;
  const nextWrite = valuesOf(model, variable).find((other) => other.start > value.start)?.end;
  const end = Math.min(nextWrite ?? Infinity, block?.end ?? Infinity);
  const isWrite = (use: Expression): boolean => use.parent?.kind === "Assignment" && use.parent.target === use;
  return [...own, ...uses.filter((use) => use.start > value.start && use.end <= end && !isWrite(use))];
}
