import { expect, test } from "vitest";
import { createModel } from "../../src/semantic/create.js";
import { loadParser } from "../../src/syntax/load.js";

const parser = await loadParser("tree-sitter");
const file = {
  path: "A.java",
  text: `@Tag(A.go) class A {
    static final int go = 1;
    void stop() { other.go(); Runnable r = this::go; }
    void go() { int going = g\\u006f; }
    class go { }
  }`,
};

test.each([
  ["a whole tree", () => parser.parse(file).unit],
  ["an outline", () => parser.outline(file)],
])("nodesNamed finds a name in %s, in source order", (_, read) => {
  const unit = read();
  const model = createModel({ paths: () => [file.path], file: () => file, unit: () => unit });
  const kindsNamed = (name) => model.nodesNamed(unit, name).map(({ kind }) => kind);
  expect(kindsNamed("other")).toEqual(["Name"]);
  expect(kindsNamed("go").join(" ")).toBe(
    "FieldAccess MethodCall MethodReference MethodDeclaration Name ClassDeclaration",
  );
  expect(kindsNamed("absent")).toEqual([]);
});
