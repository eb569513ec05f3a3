import fc from "fast-check";
import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { append, insert } from "../../../src/cli/init/insert.js";

test.each([
  ["an empty file", "", "a:\n  b: x\n"],
  ["only comments", "# none yet", "# none yet\na:\n  b: x\n"],
  ["a key with no value", "a: # later\nz: 1\n", "a: # later\n  b: x\nz: 1\n"],
  ["the next key's comment", "a:\n    c: 1 # one\n\n# Z\nz: 1\n", "a:\n    c: 1 # one\n    b: x\n\n# Z\nz: 1\n"],
  ["a block of text", "a:\n  c: |\n    one\n    two\nz: 1\n", "a:\n  c: |\n    one\n    two\n  b: x\nz: 1\n"],
  ["an empty last value", "a:\n  c:\nz: 1\n", "a:\n  c:\n  b: x\nz: 1\n"],
  ["CRLF and no last line end", "---\r\na:\r\n  c: 1", "---\r\na:\r\n  c: 1\r\n  b: x\r\n"],
  ["a flow mapping", "a: {c: [1,2]}\n", 'a: {c: [1,2], "b": "x"}\n'],
  ["JSON with tabs", '{\n\t"z": [1, 2]\n}', '{\n\t"z": [1, 2],\n\t"a": {\n\t\t"b": "x"\n\t}\n}'],
  ["JSON after a byte-order mark", '\uFEFF{ "a": {} }', '\uFEFF{ "a": {"b": "x"} }'],
])("keeps the layout of %s", (_, before, after) => {
  expect(insert(before, ["a", "b"], "x")).toBe(after);
});

test.each([
  ["a:\n-   c: 1\nz: 1\n", "a:\n-   c: 1\n- b: x\nz: 1\n"],
  ["a: []\n", 'a: [{ "b": "x" }]\n'],
])("appends to the list in %j", (before, after) => {
  expect(insert(before, ["a", append], { b: "x" })).toBe(after);
});

test.each([
  ["is taken", "a:\n  b: 1\n"],
  ["is a list", "a: [1]\n"],
  ["is shared with another key", "a: &both\n  c: 1\nz: *both\n"],
  ["is in a broken file", "a: {\n"],
  ["is in a file with an unknown alias", "a:\n  c: *nothing\n"],
])("declines where the place %s", (_, text) => {
  expect(insert(text, ["a", "b"], "x")).toBeNull();
});

test("adds to any mapping, as JSON or as YAML", () => {
  const data = fc.dictionary(fc.stringMatching(/^[c-z*.]{1,4}$/), fc.jsonValue({ maxDepth: 2 }));
  const writers = [
    JSON.stringify,
    (value) => JSON.stringify(value, null, 4),
    (value) => stringify(value, { indent: 3 }),
  ];
  fc.assert(
    fc.property(data, data, fc.constantFrom(...writers), (a, z, write) => {
      const before = write({ a, z });
      expect(parse(insert(before, ["a", "b"], "x"))).toEqual({ ...parse(before), a: { ...parse(before).a, b: "x" } });
    }),
    { seed: 1 },
  );
});
