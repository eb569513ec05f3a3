import { readFileSync } from "node:fs";
import vm from "node:vm";
import { assert, describe, expect, test, vi } from "vitest";
import { loadParser } from "../../src/syntax/load.js";
import { difference } from "./difference.js";
import { all, parseOnlyWith, readers, sketch } from "./sketch.js";

// java-parser gives up after a time, which a busy machine may reach on any code, and here nothing stands in for it.
const { runInContext } = vm;
vi.spyOn(vm, "runInContext").mockImplementation((script, context) => runInContext(script, context));

const everything = readFileSync(new URL("Everything.java", import.meta.url), "utf8");

test("both parsers build the same tree of the whole language", () => {
  const [first, second] = Object.values(readers).map((reader) => parseOnlyWith(reader, everything));
  assert(first && second);
  expect(vm.runInContext).toHaveBeenCalled();
  expect(difference(first, second)).toBeNull();
});

describe.each(Object.entries(readers))("on %s", (_, reader) => {
  const parse = (text) => parseOnlyWith(reader, text) ?? assert.fail(`rejected: ${text}`);
  const statement = (code) => all(parse(`class A { A() { ${code} } }`), "Block")[0].statements[0];
  const value = (code) => all(parse(`class A { Object x = ${code}; }`), "Variable")[0].initializer;

  test.each([
    ["a + b + c", "Binary+(Name:a Name:b Name:c)"],
    ["(a + b) + c", "Binary+(Binary+(Name:a Name:b) Name:c)"],
    ["a + b - c * d", "Binary-(Binary+(Name:a Name:b) Binary*(Name:c Name:d))"],
    ["a >> 1 > b", "Binary>(Binary>>(Name:a Literal:1) Name:b)"],
    ["(a.b) + c", "Binary+(FieldAccess:b(Name:a) Name:c)"],
    ["(int) -c", "Cast(PrimitiveType:int Unary-(Name:c))"],
    ["(A & B) c", "Cast(CompoundType&(ClassType:A ClassType:B) Name:c)"],
    ["a.<T>b(c)[0]", "ArrayAccess(MethodCall:b(Name:a ClassType:T Name:c) Literal:0)"],
    ["A.super.b()", "MethodCall:b(Super(ClassType:A))"],
    ["a.B.this.c", "FieldAccess:c(This(ClassType:B(ClassType:a)))"],
    ["a.b::c", "MethodReference:c(FieldAccess:b(Name:a))"],
    ["A.super::c", "MethodReference:c(Super(ClassType:A))"],
    ["int[]::new", "MethodReference:<init>(ArrayType(PrimitiveType:int))"],
    ["a.new B(c) {}", "New(Name:a ClassType:B Name:c ClassDeclaration)"],
    ["(a, _) -> b = c", "Lambda(Variable:a Variable:_ Assignment=(Name:b Name:c))"],
    ["a instanceof int i", "InstanceOf(Name:a Variable:i(PrimitiveType:int))"],
    ["a instanceof P(var b, _)", "InstanceOf(Name:a RecordPattern(ClassType:P Variable:b Variable:_))"],
    ["switch (a) { case 1 -> b; }", "Switch(Name:a SwitchCase(Literal:1 Yield(Name:b)))"],
    ["switch (a) { default: yield b; }", "Switch(Name:a SwitchCase(Yield(Name:b)))"],
  ])("the expression %s", (code, expected) => {
    expect(sketch(value(code))).toBe(expected);
  });

  test.each([
    ["if (a); else if (b) {} else;", "If(IfBranch(Name:a Block) IfBranch(Name:b Block) Block)"],
    ["int a, b[] = c;", "VariableDeclaration(PrimitiveType:int Variable:a Variable:b(Name:c))"],
    ["for (var a : b);", "ForEach(Variable:a Name:b Block)"],
    ["for (; a; b++);", "For(Name:a Unary++(Name:b) Block)"],
    ["switch (a) { case 1: case 2: break; }", "Switch(Name:a SwitchCase(Literal:1) SwitchCase(Literal:2 Jump))"],
    ["a.super(b);", "ExpressionStatement(ConstructorCall(Name:a Name:b))"],
  ])("the statement %s", (code, expected) => {
    expect(sketch(statement(code))).toBe(expected);
  });

  test.each([
    ["0x7f", "int", 127],
    ["0xFFFFFFFF", "int", -1],
    ["0_17", "int", 15],
    ["0b11L", "long", 3n],
    ["9_223_372_036_854_775_807L", "long", 9223372036854775807n],
    ["1.E2", "double", 100],
    [".1f", "float", Math.fround(0.1)],
    ["0x1.8p1", "double", 3],
    ["0x0.0000000000001P-1022", "double", Number.MIN_VALUE],
    ["'\\101'", "char", "A"],
    ["'\"'", "char", '"'],
    ["null", "null", null],
  ])("the literal %s", (code, type, expected) => {
    expect(value(code)).toMatchObject({ type, value: expected });
  });

  test.each([
    [String.raw`"a\tb\s\"\\n\400"`, 'a\tb "\\n 0'],
    [String.raw`"\u0041\\u0041\u005cn"`, "A\\u0041\n"],
    ['"// /* 😀"', "// /* 😀"],
    ['"""\n    a\n\n      b  \n    """', "a\n\n  b\n"],
    ['""" \r\n    a\r\n  """', "  a\n"],
    ['"""\n\ta\\\n\tb\\s\n\t"c" \\""""', 'ab \n"c" "'],
    ['"""\n    a\\n  b"""', "a\n  b"],
    ['"""\n"""', ""],
  ])("the string %j", (code, expected) => {
    expect(value(code).value).toBe(expected);
  });

  test("ranges leave out parentheses and Javadoc, and cover annotations", () => {
    const text = "class A { /** doc */ @B int m() { for (int i = 0; ;) return ((a) + (b)); } }";
    const textOf = (kind) => all(parse(text), kind).map(({ start, end }) => text.slice(start, end));
    expect(textOf("MethodDeclaration")).toEqual([text.slice(text.indexOf("@"), -2)]);
    expect(textOf("VariableDeclaration")).toEqual(["int i = 0"]);
    expect(textOf("Variable")).toEqual(["i = 0"]);
    expect(textOf("Binary")).toEqual(["(a) + (b)"]);
    expect(textOf("Name")).toEqual(["a", "b"]);
  });

  test("imports, however they are spaced", () => {
    expect(parse("package a . b; import c.D; import static e.F.*; import g /* h */ . I;")).toMatchObject({
      package: { name: "a.b" },
      imports: [
        { name: "c.D", form: "type", onDemand: false, start: 15, end: 26 },
        { name: "e.F", form: "static", onDemand: true },
        { name: "g.I" },
      ],
    });
  });

  test("a record without modifiers or members is not a method", () => {
    expect(parse("class A { record B(int c) {} }").types[0].members).toMatchObject([
      { form: "record", components: [{ name: "c" }] },
    ]);
  });

  test("a compact source file has a class named after the file", () => {
    expect(parse("int count; class B {} void main() {}").types).toMatchObject([
      { form: "implicit", name: "A", members: [{ kind: "VariableDeclaration" }, { name: "B" }, { name: "main" }] },
    ]);
  });

  test("package-info and module-info", () => {
    expect(parse("@A package b; import c.A;").package).toMatchObject({ name: "b", annotations: [{}] });
    const directives =
      "requires b; requires static transitive c.d; exports e.f; exports g to h; uses I; provides I with J;";
    expect(parse(`@A open module a.b { ${directives} opens k; }`).module).toMatchObject({
      name: "a.b",
      exports: ["e.f"],
      requiresTransitive: ["c.d"],
    });
  });

  test.each(["", " \n", "// nothing", "\x1a"])("the empty file %j", (text) => {
    expect(parse(text)).toMatchObject({ start: 0, end: text.length, types: [] });
  });

  test("Unicode escapes anywhere, with ranges in the text as saved", () => {
    const text = String.raw`cl\u0061ss \uu0041b { // \u000a String s = \u0022x"\u003b }`;
    const unit = parse(text);
    expect(unit.types[0]).toMatchObject({ name: "Ab", nameStart: 11, nameEnd: 19 });
    expect(unit.comments.map((comment) => comment.text)).toEqual(["// "]);
    const [literal] = all(unit, "StringLiteral");
    expect([literal.value, text.slice(literal.start, literal.end)]).toEqual(["x", String.raw`\u0022x"`]);
  });

  test("names in any script", () => {
    const unit = parse("import größe.Maß; class 購物車 { int 𝒳, inté, é1, €, Ünï_2; }");
    expect([unit.imports[0].name, unit.types[0].name]).toEqual(["größe.Maß", "購物車"]);
    expect(all(unit, "Variable").map(({ name }) => name)).toEqual(["𝒳", "inté", "é1", "€", "Ünï_2"]);
  });

  test.each(["\n", "\r\n", "\r"])("the line end %j, a form feed and a last Ctrl-Z", (end) => {
    const unit = parse(`// a${end}class\fA {}${end}\x1a`);
    expect([unit.comments[0].text, unit.types[0].name]).toEqual(["// a", "A"]);
  });
});

describe("the other parser stands in", () => {
  test.each([
    ["java-parser", "import module java.base; class A {}", "CompilationUnit(ImportDeclaration:java.base "],
    ["java-parser", "class A { A() { b().super(); } }", "ConstructorCall(MethodCall:b)"],
    ["tree-sitter", "class A { void m() { module b; } }", "VariableDeclaration(ClassType:module Variable:b)"],
  ] as const)("when %s rejects %s", async (name, text, expected) => {
    expect(parseOnlyWith(readers[name], text)).toBeNull();
    const { unit, errors } = (await loadParser(name)).parse({ path: "A.java", text });
    expect(errors).toEqual([]);
    expect(sketch(unit)).toContain(expected);
  });
});
