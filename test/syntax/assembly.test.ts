import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scan } from "../../src/syntax/scan/scan.js";
import { Assembly, assemble, inOnePiece } from "../../src/syntax/tree-sitter/assembly.js";
import { unpack } from "../../src/syntax/tree-sitter/packed.js";
import { startRuntime } from "../../src/syntax/tree-sitter/runtime.js";
import { Shapes } from "../../src/syntax/tree-sitter/shapes.js";
import { SubtreeReader } from "../../src/syntax/tree-sitter/subtrees.js";

const runtime = startRuntime(false);
const reader = new SubtreeReader(runtime);
const parsed = [];
const parser = {
  types: reader.types,
  parse(code) {
    parsed.push(code);
    const tree = runtime.parse(code);
    const packed = tree === 0 ? null : reader.read(tree);
    runtime.deleteTree(tree);
    return packed;
  },
};
const shapes = new Shapes(parser);
// The grammar may or may not join a switch to an empty statement after it, and the builder takes both.
const isJoined = ({ type, children }) => type === "expression_statement" && children[0].type === "switch_expression";
const unjoined = (node) => ({
  ...node,
  children: node.children.flatMap((child) => (isJoined(child) ? child.children : [child])).map(unjoined),
});
const syntaxOf = (packed) => packed && unjoined(unpack(packed, reader.types));
const java = readFileSync(new URL("Everything.java", import.meta.url), "utf8");

test.each([
  ["every construct", java],
  ["a module", "open module a.b { requires c; exports d to e; }"],
  ["a dangling else", "class A { void f() { if (a) if (b) c(); else d(); e(); } }"],
  ["a loop's tail", "class A { void f() { do a(); while (b); do { } while (c); while (d) { } } }"],
  ["braces in an expression", "class A { boolean b = new A() { int c; } instanceof A; int[][] d = { { 1 }, { } }; }"],
  ["type arguments in a call", "class A { int a = f(new B<C, D>(e, g), A.<B, C>h(), i < j, (k, l) -> m); }"],
  ["braces in an annotation", "@A({ @B({ 1 }), 2 }) @interface A { int[] a() default { 1 }; int b(); }"],
])("the pieces of %s give the tree of the whole", (_, text) => {
  const { code } = scan(text);
  const whole = syntaxOf(inOnePiece(code, shapes));
  expect(whole).not.toBeNull();
  expect(syntaxOf(new Assembly(code, shapes).fromPieces())).toEqual(whole);
});

test.each(["A()", "A(_)", "A(_, _)", "A(B())", "A(B(_), C c)", "A(var b)", "a.B<C>(_)", "f(b)", "f(1)"])(
  "%s is a pattern or a call in pieces as it is in the whole",
  (label) => {
    for (const statement of [`switch (a) { case ${label} -> b(); }`, `b = a instanceof ${label};`]) {
      const { code } = scan(`class A { void f() { ${statement} } }`);
      expect(syntaxOf(assemble(code, shapes))).toEqual(syntaxOf(inOnePiece(code, shapes)));
    }
  },
);

test("a statement is parsed once, whatever its names and wherever it stands", () => {
  const own = new Shapes(parser);
  assemble(scan('class A { void f() { log.info("a"); } }').code, own);
  parsed.length = 0;
  const { code } = scan('class Bee { void go() { out.print("b"); Err.show("c"); } void stop() { } }');
  expect(assemble(code, own)).not.toBeNull();
  expect(parsed).toEqual([]);
});

test.each([
  "class A { void f() { a(); this(2); } }",
  "class A { void f() { a(); else b(); } }",
  "class A { void f() { switch (a) { case 1 -> b(); case 2: c(); } } }",
  "class A { void f() { (a; b); } }",
  "class A { } }",
  "class A { int a = f(b,, c); }",
  "class A { int a = f(b,); }",
  "class A { int[] a = { b,, c }; }",
  "class A { int[] a = { , b }; }",
  "@interface A { int a(int b); }",
])("rejects %s", (text) => {
  expect(assemble(scan(text).code, shapes)).toBeNull();
});

test("damaged code gives the same outcome in pieces as whole", () => {
  const fragments = [..."{}();,=@", "{}", "else ", "while ", "class ", "case ", "this();", ""];
  const edit = fc.tuple(fc.noBias(fc.nat(java.length)), fc.constantFrom(0, 1, 3, 30), fc.constantFrom(...fragments));
  const property = fc.property(edit, ([at, removed, added]) => {
    const { code } = scan(java.slice(0, at) + added + java.slice(at + removed));
    const [pieces, whole] = [assemble(code, shapes), inOnePiece(code, shapes)].map((it) =>
      JSON.stringify(syntaxOf(it)),
    );
    expect(pieces === whole).toBe(true);
  });
  fc.assert(property, { seed: 25, numRuns: Number(process.env.PROPERTY_RUNS ?? 100) });
}, 600_000);
