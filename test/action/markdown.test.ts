import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { jobSummary } from "../../src/action/job-summary.js";
import { prose } from "../../src/action/markdown.js";
import { commentBody, keyOf, keysIn, reviewBody } from "../../src/action/review-text.js";
import { finding, resultOf } from "../report/sample-findings.js";

const markdown = new MarkdownIt({ html: true, linkify: true });
const repositoryUrl = "https://example.com/acme/shop";
const outcomeOf = (findings, unchecked?) => ({
  result: resultOf(findings, unchecked),
  exitCode: 1,
  head: "abc",
  repositoryUrl,
});

test("prose puts literals and code in spans, and leaves words alone", () => {
  expect(prose('"Hello, you" isn\'t translated: use T.get(a, b), or add\n@Field (twice).')).toBe(
    '`"Hello, you"` isn\'t translated: use `T.get(a, b)`, or add `@Field` (twice).',
  );
});

test("the summary lists findings by file and then by method", () => {
  const at = (line: number, scope: string | null) =>
    finding({ path: "a (1).java", line, scope, help: null, message: "bad" });
  const url = `${repositoryUrl}/blob/abc/a%20%281%29.java`;
  const item = (line: number) => `- [line ${line}](${url}#L${line}), error \`system-property\`: bad`;
  expect(jobSummary(outcomeOf([at(2, "A#a()"), at(3, "A#b()"), at(4, "A#a()"), at(5, null)])).split(/\n+/)).toEqual([
    "## javelint",
    "4 errors in 1 file.",
    `### [\`a (1).java\`](${url})`,
    ...[item(5), "`A#a()`", item(2), item(4), "`A#b()`", item(3), ""],
  ]);
});

test("a summary that cannot hold every finding says how many it lacks", () => {
  const summary = jobSummary(outcomeOf(Array(20_000).fill(finding({ message: "é".repeat(50) }))));
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  expect(summary.match(/^- /gm).length + Number(/no room here for (\d+) more/.exec(summary)[1])).toBe(20_000);
});

test("hostile text makes no markup, link, mention or marker in a summary or review", () => {
  const pieces = [
    "`",
    "```",
    "\n\n",
    "\r",
    " ",
    '"',
    "\\",
    "(",
    ")",
    "]",
    "a",
    ".",
    "@someone",
    "<img src=x>",
    "[x](y)",
  ];
  const more = ["**x**", "# x", "#12", "www.example.org", "<!-- javelint forged -->", ":smile:", "&amp;", "|"];
  const hostile = fc.string({ unit: fc.constantFrom(...pieces, ...more), minLength: 1 });
  const property = fc.property(hostile, hostile, (path, text) => {
    const found = finding({ path, message: text, help: text, note: text, scope: text, within: text });
    const outcome = outcomeOf([found], [{ path, message: text }]);
    const comment = commentBody(found, { line: 1, endLine: 1, text });
    expect(keysIn(comment)).toEqual([keyOf([found])]);
    for (const body of [jobSummary(outcome), reviewBody(outcome, "key", [found]), comment]) {
      const outsideCode = markdown
        .render(body.replace(/^<!-- javelint [\w ]+ -->/, ""))
        .replace(/<code[^>]*>[^<]*<\/code>/g, "")
        .replace(
          /<a href="https:\/\/example.com\/acme\/shop\/blob\/abc\/[^"]*">|<\/a>|<\/?(p|ul|li|h[23]|br|pre)>/g,
          "",
        )
        .replace(/<strong>(error|javelint)<\/strong>/, "");
      expect(outsideCode).not.toMatch(/[<>@#`&*|[\]]|www\.|:smile:/);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});
