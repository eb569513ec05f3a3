import type { Node } from "../../src/syntax/tree.js";

/** Where two trees first differ, in any field or parent, or null if they do not. */
export function difference(first: Node, second: Node): string | null {
  const pending: [unknown, unknown, Node, Node, string][] = [[first, second, first, second, "root"]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [a, b, ownerA, ownerB, field] = next;
    if (Object.is(a, b)) continue;
    const place = `${ownerA.kind}.${field} at offset ${String(ownerA.start)}`;
    if (!isObject(a) || !isObject(b)) return `${place}: ${brief(a)} or ${brief(b)}`;
    if (Array.isArray(a) && a.length !== b.length) return `${place}: ${brief(a.length)} or ${brief(b.length)} items`;
    const areNodes = isNode(a) && isNode(b);
    if (areNodes && a !== first && (a.parent !== ownerA || b.parent !== ownerB)) return `${place}: wrong parent`;
    // The statements of a body in an outline are a getter, which has no key.
    const keys = areNodes && a.kind === "Block" ? ["kind", "start", "end", "statements"] : Object.keys(a);
    for (const key of keys.toReversed()) {
      if (key === "parent") continue;
      pending.push(areNodes ? [a[key], b[key], a, b, key] : [a[key], b[key], ownerA, ownerB, field]);
    }
  }
  return null;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function isNode(value: object): value is Node {
  return "kind" in value;
}

function brief(value: unknown): string {
  return isObject(value) ? String(value.kind) : String(value);
}
