import type { Expression, Model, Range } from "../../../src/api.js";
import type { Translation } from "../translation/calls.js";

export interface KeyUse {
  readonly key: string;
  readonly where: Range;
}

/** The keys that a translation may ask for, as far as they can be computed: both sides of a `?:` count. */
export function keysOf(model: Model, translation: Pick<Translation, "node" | "key" | "memberKey">): readonly KeyUse[] {
  const { node, key, memberKey } = translation;
  if (memberKey !== null)
    return [{ key: memberKey, where: node.kind === "Name" ? node : { start: node.nameStart, end: node.nameEnd } }];
  const uses: KeyUse[] = [];
  const pending: Expression[] = key ? [key] : [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const value = model.constantValue(next);
    if (typeof value === "string") uses.push({ key: value, where: next });
    else if (next.kind === "Conditional") pending.push(next.whenFalse, next.whenTrue);
  }
  return uses;
}
