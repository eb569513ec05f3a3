import { expect, test } from "vitest";
import { suggestionFor } from "../../src/action/suggestion.js";
import { finding } from "../report/sample-findings.js";

const source = "class A {\r\n  int a = 1;\r\n  int b = 2;\r\n}\r\n";
const replace = (old: string, text: string, path = "A.java") => ({
  path,
  start: source.indexOf(old),
  end: source.indexOf(old) + old.length,
  text,
});
const suggest = (edits, text = source) =>
  suggestionFor(finding({ path: "A.java", line: 2, fix: { description: "", edits } }), text);

test("holds the whole lines of every edit", () => {
  expect(suggest([replace("2", "4"), replace("1", "3")])).toEqual({
    line: 2,
    endLine: 3,
    text: "  int a = 3;\n  int b = 4;",
  });
});

test("names a class in full in place of importing it", () => {
  const edits = [replace("", "import java.util.Locale;\n\n"), replace("1", 'of(Locale.ROOT, "Locale", my.Locale)')];
  expect(suggest(edits).text).toBe('  int a = of(java.util.Locale.ROOT, "Locale", my.Locale);');
});

test("is not made from half a fix", () => {
  expect(suggest([replace("1", "3"), replace("", "key=value", "messages.properties")])).toBeNull();
});

test("is not made where git counts lines differently", () => {
  expect(suggest([replace("1", "3")], `${source}\r`)).toBeNull();
});
