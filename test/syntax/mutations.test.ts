import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { childrenOf } from "../../src/syntax/children.js";
import { loadParser } from "../../src/syntax/load.js";
import { walk } from "../../src/syntax/walk.js";
import { difference } from "./difference.js";
import { sketch } from "./sketch.js";

const parser = await loadParser("tree-sitter");
const java = readFileSync(new URL("Everything.java", import.meta.url), "utf8");
const settings = { seed: 25, numRuns: Number(process.env.PROPERTY_RUNS ?? 30), endOnFailure: true };
const timeout = settings.numRuns * 5000;

const fragments = [..."{}()[]<>;,.:?@=\"'\\\n\0é😀", '"""', "/*", "//", "\\u", "->", "class ", "else ", "\n=======\n"];
const edit = fc.record({
  at: fc.noBias(fc.nat(java.length)),
  removed: fc.constantFrom(0, 1, 2, 5, 40, java.length),
  added: fc.constantFrom("", "", "", ...fragments),
});

test("any damage gives a sound tree and a sound outline, which are the same for valid code", { timeout }, () => {
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const text = edits.reduce(
      (old, { at, removed, added }) => old.slice(0, at) + added + old.slice(at + removed),
      java,
    );
    const file = { path: "A.java", text };
    const { unit, errors } = parser.parse(file);
    expect(errors.filter(({ start, end }) => !(0 <= start && start <= end && end <= text.length))).toEqual([]);
    const outline = parser.outline(file);
    for (const tree of [unit, outline]) {
      walk(tree, (node) => {
        for (const child of childrenOf(node)) {
          const isInside = node.start <= child.start && child.start <= child.end && child.end <= node.end;
          if (!isInside || child.parent !== node) throw new Error(`a ${child.kind} is not inside its ${node.kind}`);
        }
      });
    }
    if (errors.length === 0) expect(difference(unit, outline)).toBeNull();
  });
  fc.assert(property, settings);
});

test("layout, comments and escapes do not change the tree", { timeout }, () => {
  const plain = java.replace(/"""[^]*"""|\/\*\*.*/g, (match) => (match.startsWith("/") ? "" : '""'));
  const expected = sketch(parser.parse({ path: "A.java", text: plain }).unit);
  const gap = fc.constantFrom(" ", "\t", "\r", "\r\n", "\f", "/* ' */", '// "\r', "\\u0020");
  const property = fc.property(fc.array(gap, { minLength: 1 }), fc.constantFrom(...'aeiX{(;."'), (gaps, escaped) => {
    let count = 0;
    const text = plain
      .replace(/[ \n]/g, () => ` ${gaps[count++ % gaps.length]}`)
      .replaceAll(escaped, `\\u00${escaped.charCodeAt(0).toString(16)}`);
    const { unit, errors } = parser.parse({ path: "A.java", text });
    expect(errors).toEqual([]);
    expect(sketch(unit)).toBe(expected);
  });
  fc.assert(property, settings);
});
