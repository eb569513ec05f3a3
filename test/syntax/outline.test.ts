import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { loadParser } from "../../src/syntax/load.js";
import { deferredMembersOf } from "../../src/syntax/outline/deferred-members.js";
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

test("a member and its body are each parsed once, when first read", () => {
  const reader = vi.fn(readWithTreeSitter);
  const lastRead = () => reader.mock.lastCall[0].toString();
  const text = "class A { int a; void m() { while (b) f(); } long c; }";
  const [type] = outline({ path: "A.java", text }, [reader]).types;
  expect(lastRead()).toBe("class X{}");
  const [method] = deferredMembersOf(type).mayDeclare("m");
  expect(lastRead()).toBe("class A{void X(){}}");
  expect(type.members[1]).toBe(method);
  expect(lastRead()).toBe("class A{int X;long X;}");
  expect(method.body.statements).toBe(method.body.statements);
  expect(reader).toHaveBeenCalledTimes(4);
});

test.each([
  ["int x;", "x"],
  ["int a = f(1, 2), x[] = { 1 }, b;", "x"],
  ["int x @A [];", "x"],
  ["Runnable a = () -> { f(); }, x = new R() { int y; };", "x"],
  ["@A({ 1, 2 }) <T> void /* y */ x /* z */ (int y) throws E { }", "x"],
  ["@A(B.class) static class x<T> extends B implements C { int y; }", "x"],
  ["record x(int y) { }", "x"],
  ["@interface x { int[] y() default { 1 }; }", "x"],
  ["int gr\u00f6ßeX;", "größeX"],
  [String.raw`int \u0078;`, "x"],
  ["A() { }", "<init>"],
])("the member %s is found by its name", (member, name) => {
  const text = `class A { static { } int before; ${member}; int after; }`;
  const found = deferredMembersOf(parser.outline({ path: "A.java", text }).types[0]).mayDeclare(name);
  expect(found.map(({ start, end }) => text.slice(start, end))).toEqual([member]);
});

test("a broken member of an outline costs no other", () => {
  const text = "class A { int a; void 1m() { } int b; }";
  const { members } = parser.outline({ path: "A.java", text }).types[0];
  expect(members.flatMap(({ variables = [] }) => variables.map(({ name }) => name))).toEqual(["a", "b"]);
});
