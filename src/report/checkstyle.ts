import type { LintResult } from "../engine/finding.js";
import { describe, notChecked } from "./describe.js";
import { printable } from "./printable.js";

/** Checkstyle's XML, which Jenkins, SonarQube and many others import. */
export function format({ findings, unchecked }: LintResult): string {
  const errorsByPath = new Map<string, string[]>();
  const add = (path: string, error: Readonly<Record<string, string | number>>): void => {
    const errors = errorsByPath.get(path) ?? [];
    errors.push(`    <error ${attributes(error)}/>`);
    errorsByPath.set(path, errors);
  };
  for (const finding of findings) {
    const { path, line, column, severity, rule } = finding;
    add(path, { line, column, severity, message: describe(finding).join("\n"), source: `javelint.${rule}` });
  }
  for (const { path, message } of unchecked) {
    add(path, { line: 1, severity: "error", message, source: `javelint.${notChecked}` });
  }
  return [
    `<?xml version="1.0" encoding="UTF-8"?>`,
    `<checkstyle version="4.3">`,
    ...[...errorsByPath].flatMap(([name, errors]) => [`  <file ${attributes({ name })}>`, ...errors, "  </file>"]),
    "</checkstyle>\n",
  ].join("\n");
}

function attributes(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escape(String(value))}"`)
    .join(" ");
}

const entities: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

/** XML 1.0 has no way to write most control characters, or the last two of the first plane. */
function escape(text: string): string {
  const marked = text.replace(/[&<>"\t\n\r]/g, (character) => entities[character] ?? character);
  return printable(marked).replace(/[\uFFFE\uFFFF]/g, "\uFFFD");
}
