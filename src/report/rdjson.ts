import type { DetailedFinding, LintResult } from "../engine/finding.js";
import { describe, notChecked } from "./describe.js";
import { printableJson } from "./printable.js";

/** The Reviewdog Diagnostic Format. */
export function format({ findings, unchecked }: LintResult): string {
  const diagnostics = [
    ...findings.map((finding) => ({
      message: describe(finding).join("\n"),
      location: { path: finding.path, range: rangeOf(finding) },
      severity: finding.severity.toUpperCase(),
      code: { value: finding.rule },
    })),
    ...unchecked.map(({ path, message }) => ({
      message,
      location: { path },
      severity: "ERROR",
      code: { value: notChecked },
    })),
  ];
  return printableJson({ source: { name: "javelint" }, diagnostics });
}

/** Reviewdog counts columns in UTF-8 bytes. Where the text before a column is not at hand, the range is whole lines. */
function rangeOf({ line, column, endLine, endColumn, excerpt, excerptColumn }: DetailedFinding): object {
  if (line !== endLine || excerptColumn !== 1 || endColumn - 1 > excerpt.length) {
    return { start: { line }, end: { line: endLine } };
  }
  const inBytes = (units: number): number => Buffer.byteLength(excerpt.slice(0, units - 1)) + 1;
  return { start: { line, column: inBytes(column) }, end: { line, column: inBytes(endColumn) } };
}
