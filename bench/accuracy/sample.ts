import { createHash } from "node:crypto";

/** `size` of the items, in a random order that depends on the seed alone. */
export function sample<Item>(items: readonly Item[], size: number, seed: number): Item[] {
  return items
    .map((item, index) => ({ item, rank: createHash("sha256").update(`${seed}:${index}`).digest().readUInt32BE() }))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, size)
    .map(({ item }) => item);
}
