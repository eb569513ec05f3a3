import type { LintResult } from "../engine/finding.js";
import { printable } from "./printable.js";
import { placeOf } from "./summary.js";

/** One line a finding and nothing else, as editors and `grep` like it. */
export function format({ findings }: LintResult): string {
  return findings
    .map((finding) => {
      const { path, line, column, severity, rule, message } = finding;
      const place = placeOf(finding);
      const position = [path, line, column].join(":");
      return `${printable(`${position}: ${severity}[${rule}]: ${message}${place === null ? "" : ` (in ${place})`}`)}\n`;
    })
    .join("");
}
