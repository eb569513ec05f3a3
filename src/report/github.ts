import type { LintResult } from "../engine/finding.js";
import { counted } from "../words.js";
import { type Annotation, annotationsOf, annotationsPerStep, splitAtLogLimit, titleOf } from "./annotation.js";
import { printable } from "./printable.js";

/** Workflow commands, which GitHub's runner turns into annotations. */
export function format(result: LintResult): string {
  const annotations = annotationsOf(result);
  const lines = annotations.map(commandFor);
  const { over } = splitAtLogLimit(annotations);
  if (over.length > 0) {
    lines.push(
      `GitHub annotates ${annotationsPerStep} errors and ${annotationsPerStep} warnings a step: see this log for ${counted(over.length, "other")}.`,
    );
  }
  return lines.map((line) => `${line}\n`).join("");
}

export function commandFor(annotation: Annotation): string {
  const { level, message, path, line, endLine, columns } = annotation;
  const range = { line, endLine, ...(columns && { col: columns.start, endColumn: columns.end }) };
  const properties = Object.entries({ file: path, ...range, title: titleOf(annotation) })
    .map(([name, value]) => `${name}=${percentEncode(String(value), /[%\r\n:,]/g)}`)
    .join(",");
  // The log shows a command's message and none of its properties.
  const text = withoutOldCommands(`${message}\nat ${headingOf(annotation)}`);
  return `::${level} ${properties}::${percentEncode(text, /[%\r\n]/g)}`;
}

/** `src/Cart.java:42 (untranslated-string)`. */
export function headingOf({ path, line, rule }: Annotation): string {
  return printable(`${path}:${line} (${rule})`);
}

/** The runner obeys `##[…]` anywhere in a line that is not a command, as ours is not once a wrapper has prefixed it. */
export function withoutOldCommands(text: string): string {
  return text.replaceAll("##[", "##\\[");
}

function percentEncode(text: string, reserved: RegExp): string {
  return text.replace(reserved, (character) => encodeURIComponent(character));
}
