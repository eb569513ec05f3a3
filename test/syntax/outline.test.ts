import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { loadParser } from "../../src/syntax/load.js";
import { outline } from "../../src/syntax/outline/outline.js";
import { readWithTreeSitter } from "../../src/syntax/tree-sitter/read.js";
import { difference } from "./difference.js";

const parser = await loadParser("tree-sitter");

test.each([
  ["the whole language", readFileSync(new URL("Everything.java", import.meta.url), "utf8")],
  ["a compact source file", "void main() { run(); }"],
  ["escapes", String.raw`class \u0041 { void m() \u007b f("\u0041"); } }`],
  ["a broken body", "class A { void m() { f(1) } void n() { g(); } }"],
  ["a broken header", "class A { void m( { f(); } }"],
  ["a missing brace", "class A {\n  void m() {\n    f();\n  void n() {}\n}"],
])("the outline of %s is the tree that parse gives", (_, text) => {
  const file = { path: "A.java", text };
  expect(difference(parser.parse(file).unit, parser.outline(file))).toBeNull();
});

test("a body is parsed once, when it is first read", () => {
  const reader = vi.fn(readWithTreeSitter);
  const text = readFileSync(new URL("Everything.java", import.meta.url), "utf8");
  const method = outline({ path: "A.java", text }, [reader]).types[0].members.find(({ name }) => name === "statements");
  expect(reader).toHaveBeenCalledOnce();
  expect(reader.mock.calls[0][0].toString()).not.toContain("while");
  expect(method.body.statements).toBe(method.body.statements);
  expect(reader).toHaveBeenCalledTimes(2);
});
