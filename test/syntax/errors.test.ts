import { describe, expect, test } from "vitest";
import { Lines } from "../../src/syntax/lines.js";
import { loadParser } from "../../src/syntax/load.js";
import { all } from "./sketch.js";

const parser = await loadParser("tree-sitter");

function read(text: string) {
  const { unit, errors } = parser.parse({ path: "A.java", text });
  const lines = new Lines(text);
  return {
    errors: errors.map(({ start, message }) => `${lines.lineAt(start)}: ${message}`),
    methods: all(unit, "MethodDeclaration").map(({ parent, name }) => `${parent.name}#${name}`),
    calls: all(unit, "MethodCall").map(({ name }) => name),
  };
}

describe("a broken statement costs no other", () => {
  test.each([
    ["kept()", '4: a ";" is missing after this'],
    ["kept()\n    int x = 1\n    y = 2", '4: a ";" is missing after this'],
    ["kept(a;", '4: a ")" is missing after this'],
    ["kept(a));", '4: this ")" closes nothing'],
    ["kept(a b);", '4: a "," is missing after this'],
    [`kept(a,${"\n      a,".repeat(300)}\n      a a);`, '305: a "," is missing after this'],
    ["kept(a, );", "4: an expression is missing after this"],
    ["kept(a[1);", '4: a "]" is missing after this'],
    ["half\n    kept();", "4: this is incomplete"],
    ["a + b; kept();", "4: this is not a statement"],
    ['kept("abc);', "4: this string is not closed on its line"],
    ['kept("', "4: this string is not closed on its line"],
    ['kept(); s = "abc\n      def";', "4: this string is not closed on its line"],
    ['kept("C:\\dir");', "4: this is not an escape sequence; a backslash is written as \\\\"],
    ["kept('ab');", "4: a character literal must hold one character"],
    ['kept("""a""");', '4: a line break must follow the """ that opens a text block'],
    ['kept("""\n      );', '4: this text block is never closed with """'],
    ["kept(“a”);", "4: the character “ (U+201C) is not allowed outside strings and comments"],
    ["kept(\u00a0);", "4: the character U+00A0 is not allowed outside strings and comments"],
    ["/* open\n     * more\n    kept();", "4: this comment is never closed with */"],
    ["if (a) {\n      kept();", '5: a "}" is missing after this, to close the "{" of line 4'],
    ["if (a)\n      kept();\n    }", '4: a "{" is missing after this'],
    ["kept();\n    }", '5: this "}" closes nothing'],
    ["if (a {\n      kept();\n    }", '4: a ")" is missing after this'],
    ["else { kept(); }", '4: this "else" is not expected here'],
    ["try { kept(); }", '4: a "catch" or "finally" is missing after this'],
    ["switch (a) {\n case 1: b c d;\n kept(); }", '5: a "," is missing after this'],
    ["r = () -> {\n      kept()\n    };", '5: a ";" is missing after this'],
    [
      "<<<<<<< HEAD\n    if (a) {\n=======\n    if (lost()) {\n>>>>>>> b\n kept(); }",
      "4: this is a merge-conflict marker",
    ],
  ])("%j", (code, error) => {
    const text = `class A {\n  void m() {\n    first();\n    ${code}\n    last();\n  }\n  void after() {}\n}\n`;
    expect(read(text)).toEqual({ errors: [error], methods: ["A#m", "A#after"], calls: ["first", "kept", "last"] });
  });
});

describe("a broken member leaves the others in their class", () => {
  test.each([
    ["int x", '3: a ";" is missing after this', []],
    ["void m( { }", '3: a ")" is missing after this', ["A#m"]],
    ["void m() throws { }", '3: this "throws" is not expected here', ["A#m"]],
    ["void m() {\n    a();", '4: a "}" is missing after this, to close the "{" of line 3', ["A#m"]],
    ["void m()\n    a();\n  }", '3: a "{" is missing after this', ["A#m"]],
    ["class B {\n    void m() {}", '4: a "}" is missing after this, to close the "{" of line 3', ["B#m"]],
    ["class B extends { void m() {} }", '3: this "extends" is not expected here', ["B#m"]],
    ["clas B { void m() {} }", '3: "class", "interface", "enum" or "record" is expected here', ["B#m"]],
    ["enum B { C D; void m() {} }", '3: a "," is missing after this', ["B#m"]],
    ["public m() {}", "3: a method needs a return type, and a constructor needs the name of its class", ["A#m"]],
    ["void m(int a,\n      int b) {\n    if (a)\n      b();\n    }\n  }", '5: a "{" is missing after this', ["A#m"]],
    ["a.b();", "3: this is outside any method", []],
  ])("%j", (code, error, methods) => {
    const text = `class A {\n  void before() {}\n  ${code}\n  void after() {}\n}\n`;
    expect(read(text)).toMatchObject({ errors: [error], methods: ["A#before", ...methods, "A#after"] });
  });
});

test.each([
  ["run();\nclass A { void m() {} }", "1: this is outside any method"],
  ["class A { void m() {} }\nimport a.B;", "2: imports must come before the first declaration"],
  ["import a.B;\npackage c;\nclass A { void m() {} }", "2: the package must be declared first, and once"],
  ["import a.B\nimport c.D;\nclass A { void m() {} }", '1: a ";" is missing after this'],
  ["class A {\n  void m() {}\n", '2: a "}" is missing after this, to close the "{" of line 1'],
  ["class A {\n  void m() {}\n}\n}", '4: this "}" closes nothing'],
])("at the top level, %j", (text, error) => {
  expect(read(text)).toMatchObject({ errors: [error], methods: ["A#m"] });
});

test("separate faults are each reported, up to twenty", () => {
  const methods = (count) => `class A {\n${"  void m() { a() }\n".repeat(count)}}`;
  expect(read(methods(2)).errors).toEqual(['2: a ";" is missing after this', '3: a ";" is missing after this']);
  expect(read(methods(30)).errors).toHaveLength(20);
  expect(read(methods(30)).methods).toHaveLength(30);
});

test("a method whose first token is missing starts at what is left of it", () => {
  const { unit } = parser.parse({ path: "A.java", text: "class A { m() {} }" });
  expect(unit.types[0].members).toMatchObject([{ name: "m", start: 10 }]);
});

test("conflict markers inside a comment or a text block are text", () => {
  expect(read('/*\n<<<<<<< a\n*/ class A { String s = """\n=======\n"""; }').errors).toEqual([]);
});
