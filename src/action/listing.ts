import type { DetailedFinding } from "../engine/finding.js";
import { blobUrl, code, prose } from "./markdown.js";
import type { Outcome } from "./outcome.js";

/** One piece of Markdown for each finding, with the headings of its file and method where it is the first in them. */
export function listing(
  findings: readonly DetailedFinding[],
  { repositoryUrl, head }: Outcome,
  detail: "full" | "brief",
): string[] {
  let previous: DetailedFinding | undefined;
  return byFileAndMethod(findings).map((finding) => {
    const { path, line, scope, within, severity, rule, message, help } = finding;
    const sameFile = previous?.path === path;
    const sameScope = sameFile && previous?.scope === scope;
    previous = finding;
    const file = sameFile ? "" : `\n### [${code(path)}](${blobUrl(repositoryUrl, head, path)})\n\n`;
    const around = within === null ? "" : `, inside ${code(within)}`;
    const method = sameScope || scope === null ? "" : `${sameFile ? "\n" : ""}${code(scope)}${around}\n\n`;
    const place = `line ${line}`;
    const link = detail === "full" ? `[${place}](${blobUrl(repositoryUrl, head, path, line)})` : place;
    const advice = detail === "full" && help !== null ? `<br>Help: ${prose(help)}` : "";
    return `${file}${method}- ${link}, ${severity} ${code(rule)}: ${prose(message)}${advice}\n`;
  });
}

/** As many of the pieces, from the first, as fit in this many bytes. */
export function fitting(pieces: readonly string[], bytes: number): string[] {
  let left = bytes;
  const tooMany = pieces.findIndex((piece) => (left -= Buffer.byteLength(piece)) < 0);
  return pieces.slice(0, tooMany < 0 ? pieces.length : tooMany);
}

/** Those outside any type come first in their file, where no method's heading is above them. */
function byFileAndMethod(findings: readonly DetailedFinding[]): DetailedFinding[] {
  const files = new Map<string, Map<string | null, DetailedFinding[]>>();
  for (const finding of findings) {
    const scopes = files.get(finding.path) ?? new Map<string | null, DetailedFinding[]>([[null, []]]);
    const group = scopes.get(finding.scope) ?? [];
    group.push(finding);
    files.set(finding.path, scopes.set(finding.scope, group));
  }
  return [...files.values()].flatMap((scopes) => [...scopes.values()].flat());
}
