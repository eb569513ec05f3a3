import { describe, expect, test } from "vitest";
import { loadParser } from "../../src/syntax/load.js";
import { UserError } from "../../src/user-error.js";
import { all } from "./sketch.js";

describe.each(["tree-sitter", "java-parser"] as const)("on %s", async (name) => {
  const parser = await loadParser(name);
  const parse = (body) => parser.parse({ path: "A.java", text: `class A { void m() { ${body} } }` });

  test.each([
    ["20,000 operands", `x = "a"${' + "b"'.repeat(19_999)};`, "StringLiteral", 20_000],
    ["20,000 operands with mixed operators", `x = 0${" + 1 - 2".repeat(10_000)};`, "Binary", 20_000],
    ["2,000 calls", `a${".b()".repeat(2000)};`, "MethodCall", 2000],
    ["2,000 else if", `if (a) {}${" else if (a) {}".repeat(2000)}`, "IfBranch", 2001],
    ["100 nested lambdas", `${"f(() -> {".repeat(100)}${"});".repeat(100)}`, "Lambda", 100],
  ] as const)("%s are built in full", (_, body, kind, count) => {
    const { unit, errors } = parse(body);
    expect(errors).toEqual([]);
    expect(all(unit, kind).length).toBe(count);
  });

  test.each([
    ["parentheses", `x = ${"(".repeat(50_000)}1${")".repeat(50_000)};`],
    ["open parentheses", `x = ${"(".repeat(50_000)}`],
    ["blocks", "{".repeat(600) + "}".repeat(600)],
    ["operators", `x = ${"!".repeat(600)}a;`],
  ])("%s nested beyond the limit are refused", (_, body) => {
    expect(() => parse(body)).toThrow(new UserError("its code is nested more than 500 levels deep"));
  });

  test("too much code is refused", () => {
    expect(() => parse(";".repeat(2_000_001))).toThrow("it has too much code");
  });
});
