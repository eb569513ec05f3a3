import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadParser } from "../../src/syntax/load.js";
import { walk } from "../../src/syntax/walk.js";

test("a walk along a file's list of nodes skips what a walk down its tree does", async () => {
  const text = readFileSync(new URL("Everything.java", import.meta.url), "utf8");
  const { unit } = (await loadParser("tree-sitter")).parse({ path: "Everything.java", text });
  const visited = (root, skipped) => {
    const nodes = [];
    walk(root, (node) => nodes.push(node) && node !== skipped);
    return nodes.slice(1);
  };
  const unlisted = { ...unit };
  const all = visited(unlisted, null);
  expect(all.length).toBeGreaterThan(500);
  for (const skipped of all) {
    const [actual, expected] = [visited(unit, skipped), visited(unlisted, skipped)];
    const isSame = actual.length === expected.length && actual.every((node, index) => node === expected[index]);
    expect(isSame, `${skipped.kind} at ${skipped.start}`).toBe(true);
  }
});
