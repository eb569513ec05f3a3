import { summaryOf } from "../report/summary.js";
import { fitting, listing } from "./listing.js";
import { code, prose } from "./markdown.js";
import type { Outcome } from "./outcome.js";

/** GitHub rejects a summary over 1 MiB whole. The rest is room for the lines around the lists. */
const listBytes = 1_000_000;

/** The job summary. To fit, it first drops the help and the links to lines, and only then findings. */
export function jobSummary(outcome: Outcome): string {
  const { findings, unchecked } = outcome.result;
  const notChecked = unchecked.map(
    ({ path, message }, index) => `${index === 0 ? "\n### Not checked\n\n" : ""}- ${code(path)}: ${prose(message)}\n`,
  );
  const total = unchecked.length + findings.length;
  const fit = (detail: "full" | "brief"): string[] =>
    fitting([...notChecked, ...listing(findings, outcome, detail)], listBytes);
  const full = fit("full");
  const pieces = full.length === total ? full : fit("brief");
  const cut =
    pieces.length < total
      ? `\nThere is no room here for ${total - pieces.length} more. The step's log and the JSON report have them all.\n`
      : "";
  return `## javelint\n\n${summaryOf(outcome.result)}\n${cut}${pieces.join("")}`;
}
