import { expect, test } from "vitest";
import { format } from "../../src/report/rdjson.js";
import { binaryFile, finding, resultOf } from "./sample-findings.js";

const rangeOf = (fields) => JSON.parse(format(resultOf([finding(fields)]))).diagnostics[0].location.range;

test("writes a diagnostic for each finding and each file that was not checked", () => {
  expect(JSON.parse(format(resultOf([finding()], [binaryFile])))).toEqual({
    source: { name: "javelint" },
    diagnostics: [
      {
        message: 'system property "mode" is read here\nin com.acme.Shop#mode()\nhelp: pass the value in',
        location: { path: "src/Shop.java", range: { start: { line: 7, column: 5 }, end: { line: 7, column: 31 } } },
        severity: "ERROR",
        code: { value: "system-property" },
      },
      {
        message: binaryFile.message,
        location: { path: "src/Data.java" },
        severity: "ERROR",
        code: { value: "not-checked" },
      },
    ],
  });
});

test("counts columns in UTF-8 bytes", () => {
  expect(rangeOf({ excerpt: 'é("😀")', column: 3, endColumn: 7 })).toEqual({
    start: { line: 7, column: 4 },
    end: { line: 7, column: 10 },
  });
});

test("gives whole lines where it cannot count the bytes", () => {
  expect(rangeOf({ endLine: 8 })).toEqual({ start: { line: 7 }, end: { line: 8 } });
  expect(rangeOf({ excerptColumn: 3 })).toEqual({ start: { line: 7 }, end: { line: 7 } });
});
