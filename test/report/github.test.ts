import fc from "fast-check";
import { expect, test } from "vitest";
import { format } from "../../src/report/github.js";
import { readLog } from "../action/stand-in/runner-log.js";
import { binaryFile, finding, resultOf } from "./sample-findings.js";

test("writes the rule, the place, the method and the help", () => {
  expect(format(resultOf([finding()]))).toBe(
    "::error file=src/Shop.java,line=7,endLine=7,col=5,endColumn=30,title=javelint%3A system-property::" +
      'system property "mode" is read here%0Ain com.acme.Shop#mode()%0Ahelp: pass the value in' +
      "%0Aat src/Shop.java:7 (system-property)\n",
  );
});

test("leaves the columns out of a range of several lines", () => {
  expect(format(resultOf([finding({ severity: "warning", endLine: 9 })]))).toMatch(/^::warning [^:]*endLine=9,title/);
});

test("says when the runner will not annotate them all, and puts unchecked files first", () => {
  const log = readLog(format(resultOf(Array(12).fill(finding()), [binaryFile])));
  expect(log.obeyed).toHaveLength(13);
  expect(log.annotations[0]).toMatchObject({ file: "src/Data.java", title: "javelint: not-checked" });
  expect(log.text).toContain("3 others");
});

test("no text or file name makes a command of its own", () => {
  const pieces = ["\n", "\r", "::", "::warning::", "##[error]", "%0A", "%", ",line=1", "a", "\u001b"];
  const hostile = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1 });
  const property = fc.property(hostile, hostile, (path, text) => {
    const log = readLog(format(resultOf([finding({ path, message: text, help: text, scope: text })])));
    expect(log.obeyed).toMatchObject([{ name: "error", file: path, line: "7" }]);
    expect(log.obeyed[0].message).not.toContain("##[");
    expect(log.text).toBe("");
  });
  fc.assert(property, { seed: 5 });
});
