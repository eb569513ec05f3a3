import { scopeMatches, type MemberPatterns, type Model, type Node } from "../../src/api.js";

/** Whether a node is in one of these places. An anonymous or local class is part of the method it is written in. */
export function isInside(model: Model, node: Node, places: MemberPatterns): boolean {
  if (places.all.length === 0) return false;
  const { scope, within } = model.locate(node);
  return scopeMatches(scope, places) || scopeMatches(within, places);
}
