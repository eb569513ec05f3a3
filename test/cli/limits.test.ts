import { describe, expect, test } from "vitest";
import { tempFolder } from "../support/project.js";

const read = 'System.getProperty("a")';
const inMethod = (body) => `import javax.swing.*;\nclass Big { void f(int n, JLabel label) {\n${body}\n} }\n`;
const numbered = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

function checkBeside(content) {
  const folder = tempFolder({ "Big.java": content, "Other.java": `class Other { String a = ${read}; }` });
  const { findings, ...rest } = folder.check([], { env: { NODE_OPTIONS: "--max-old-space-size=512" } });
  expect(findings.at(-1).path).toBe("Other.java");
  return { ...rest, findings: findings.slice(0, -1) };
}

describe("checked in full", () => {
  test.each([
    ["a + of 20,000 operands", inMethod(`label.setText(${'n + " " + '.repeat(10_000)}${read});`), 1],
    [
      "a chain of 2,000 calls",
      inMethod(`label.setText(new StringBuilder(${read})${".append(n)".repeat(2000)}.toString());`),
      1,
    ],
    ["2,000 else if", inMethod(`${numbered(2000, (i) => `if (n == ${i}) n++; else`)} ${read};`), 1],
    ["20,000 findings", inMethod(numbered(10_000, (i) => `${read}; label.setText("Item number ${i}");`)), 20_000],
    [
      "cyclic supertypes and constants",
      `class Big extends B { static final String X = B.Y; String a = System.getProperty(X); Missing m() { return m(); } }
       class B extends Big { static final String Y = Big.X; }`,
      1,
    ],
  ])("%s", (_, text, count) => {
    const { status, unchecked, findings } = checkBeside(text);
    expect({ status, unchecked, count: findings.length }).toEqual({ status: 1, unchecked: [], count });
  });
});

describe("named as not checked", () => {
  test.each([
    ["50,000 nested parentheses", () => inMethod(`n = ${"(".repeat(50_000)}1${")".repeat(50_000)};`), /nested/],
    ["a 60 MB file", () => Buffer.alloc(60_000_000, "// filler\n"), /MB/],
    ["binary data", () => Buffer.from("cafebabe0000003d001d0a00020003070004".repeat(50), "hex"), /binary/],
  ])("%s", (_, content, reason) => {
    const { status, stderr, unchecked, findings } = checkBeside(content());
    expect({ status, findings, unchecked }).toMatchObject({
      status: 2,
      findings: [],
      unchecked: [{ path: "Big.java" }],
    });
    expect(stderr).toMatch(/^javelint: Big\.java was not checked: .*"exclude".*\n$/);
    expect(stderr).toMatch(reason);
  });
});
