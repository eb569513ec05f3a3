import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { tempFolder } from "../support/project.js";

const everything = readFileSync(new URL("../syntax/Everything.java", import.meta.url), "utf8");

const kinds = [
  (n) => `class C${n} { String a = System.getProperty(C${n + 1}.KEY); }`,
  (n) => `class C${n} { static final String KEY = "k\\u0065y${n}"; Object o = new javax.swing.JLabel("Item ${n}"); }`,
  (n) => `class C${n} {\r\n // javelint-ignore system-property: legacy\r\n String a = System.getProperty("a"); }`,
  (n) => `class C${n} { void broken() { int a = ; } String a = System.getProperty("a"); }`,
  (n) => `class C${n} { void onlyTheBuilderRejects() { a + b; } }`,
  (n) => `class C${n} { String open = "a; }`,
  (n) => `class C${n} { int n = ${"(".repeat(600)}1${")".repeat(600)}; }`,
  () => Buffer.from("cafebabe0000003d001d0a00020003070004".repeat(50), "hex"),
  () => "",
  () => everything,
];

test("a run that is large enough for a second thread reports what small runs do", () => {
  const paths = Array.from({ length: 240 }, (_, n) => `${n < 120 ? "a" : "b"}/C${n}.java`);
  const folder = tempFolder(Object.fromEntries(paths.map((path, n) => [path, kinds[n % kinds.length](n)])));
  const [whole, a, b] = [[], ["a"], ["b"]].map((args) => folder.check(args));

  expect(whole.findings).toEqual([...a.findings, ...b.findings]);
  expect(whole.unchecked).toEqual([...a.unchecked, ...b.unchecked]);
  expect(whole.unchecked).toHaveLength(48);
  expect(new Set(whole.findings.map(({ rule }) => rule))).toEqual(
    new Set(["system-property", "untranslated-string", "syntax-error"]),
  );
  expect(whole.findings.map(({ message }) => message)).toContain('system property "key231" is read here');
});

test.each([10, 200])("of %i test sources that concern no rule, the faulty ones are still named", (count) => {
  const paths = Array.from({ length: count }, (_, n) => `src/test/java/C${n}.java`);
  const textOf = (n) => String(kinds[n % kinds.length](n)).replaceAll("System.getProperty", "read");
  const { findings, unchecked } = tempFolder(Object.fromEntries(paths.map((path, n) => [path, textOf(n)]))).check([]);

  const kindsOf = (list) => list.map(({ path }) => Number(path.at(-6))).sort();
  const each = (...numbers) => numbers.flatMap((kind) => Array(count / 10).fill(kind));
  expect(kindsOf(findings.filter(({ rule }) => rule === "syntax-error"))).toEqual(each(3, 4, 5));
  expect(kindsOf(unchecked)).toEqual(each(6, 7));
});
