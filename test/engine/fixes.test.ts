import { expect, test } from "vitest";
import { applyFixes } from "../../src/engine/fixes.js";

const edit = (start, end, text, path = "a") => ({ path, start, end, text });

function apply(files, ...fixes) {
  const findings = fixes.map((edits, index) => ({ index, fix: edits && { description: "", edits } }));
  const { texts, applied } = applyFixes(findings, (path) => files[path] ?? null);
  return { texts: Object.fromEntries(texts), applied: applied.map(({ index }) => index) };
}

test("fixes that touch without overlapping are all made", () => {
  expect(apply({ a: "abcd" }, [edit(2, 4, "Y")], null, [edit(0, 2, "X")], [edit(2, 2, "-")])).toEqual({
    texts: { a: "X-Y" },
    applied: [0, 2, 3],
  });
});

test("an edit that two fixes share is made once", () => {
  const shared = edit(0, 0, "import;");
  expect(apply({ a: "ab" }, [shared, edit(0, 1, "A")], [shared, edit(1, 2, "B")]).texts).toEqual({ a: "import;AB" });
});

test("insertions at one offset keep their order", () => {
  expect(apply({ a: "ab" }, [edit(1, 1, "2")], [edit(1, 1, "1")]).texts).toEqual({ a: "a21b" });
});

test.each([
  ["a replacement over another", edit(1, 3, "X"), edit(2, 4, "Y")],
  ["an insertion inside a replacement", edit(1, 3, "X"), edit(2, 2, "Y")],
  ["a replacement around an insertion", edit(2, 2, "X"), edit(1, 3, "Y")],
  ["an edit past the end", edit(0, 1, "X"), edit(3, 5, "Y")],
  ["an edit of a file without text", edit(0, 1, "X"), edit(0, 0, "Y", "missing")],
])("%s gives up its whole fix", (_, first, second) => {
  const { texts, applied } = apply({ a: "abcd", b: "" }, [first], [edit(0, 0, "other", "b"), second]);
  expect(applied).toEqual([0]);
  expect(Object.keys(texts)).toEqual(["a"]);
  expect(texts.a).not.toContain("Y");
});

test("a fix whose own edits overlap is not made", () => {
  expect(apply({ a: "abcd" }, [edit(0, 2, "X"), edit(1, 3, "Y")])).toEqual({ texts: {}, applied: [] });
});

test.each(["\n", "\r\n", "\r"])("a new line ends in the file's own %j", (end) => {
  expect(apply({ a: `x${end}` }, [edit(0, 0, "y\n")]).texts).toEqual({ a: `y${end}x${end}` });
});
