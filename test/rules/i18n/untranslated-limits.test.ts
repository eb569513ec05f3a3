import { expect, test } from "vitest";
import { tempFolder } from "../../support/project.js";

const times = (count, make, separator = "") => Array.from({ length: count }, (_, n) => make(n)).join(separator);
const check = (files, args = []) => tempFolder(files).check(["--rule", "untranslated-string", ...args]).findings;
const method = (body) => `class A { void f(javax.swing.JLabel label, int n) {\n${body}\n} }`;

test.each([
  ["operands", 20_000, `label.setText(${times(20_000, () => '"Some text"', " +\n")});`],
  [
    "calls in a chain",
    2000,
    `label.setText(new StringBuilder()${times(2000, () => '.append("Some text")\n')}.toString());`,
  ],
  [
    "branches",
    2000,
    `String s = ""; ${times(2000, (n) => `if (n == ${n}) s = "Some text";`, "\nelse ")} label.setText(s);`,
  ],
])("follows each of thousands of %s", (_, count, body) => {
  expect(check({ "A.java": method(body) })).toHaveLength(count);
});

test("finds the same through methods that call each other, whichever file is checked first or alone", () => {
  const files = {
    "A.java": 'class A { static void f(String s) { B.g(s); } void start() { f("From A"); } }',
    "B.java":
      'class B { static void g(String s) { A.f(s); new javax.swing.JLabel(s); } void start() { A.f("From B"); } }',
  };
  const together = check(files);
  expect(together).toHaveLength(2);
  expect([...check(files, ["A.java"]), ...check(files, ["B.java"])]).toEqual(together);
});

test("in a folder that is too large to search, asks the files that are nearest in the alphabet", () => {
  const findingsWith = (peer) =>
    check({
      ...Object.fromEntries(Array.from({ length: 70 }, (_, n) => [`M${n}.java`, `class M${n} {}`])),
      "Rule.java": "interface Rule { String purpose(); }",
      "RuleOne.java": 'class RuleOne implements Rule { public String purpose() { return "Lists the orders"; } }',
      [`${peer}.java`]: `class ${peer} implements Rule { public String purpose() { return Translator.get("a"); } }`,
    });
  expect(findingsWith("RuleTwo")).toHaveLength(1);
  expect(findingsWith("Far")).toEqual([]);
});
