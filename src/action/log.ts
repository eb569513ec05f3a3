import { randomUUID } from "node:crypto";
import * as core from "@actions/core";
import type { Annotation } from "../report/annotation.js";
import { commandFor, headingOf, withoutOldCommands } from "../report/github.js";
import { printable } from "../report/printable.js";

/** Any text at all: the runner reads no command in it. */
export function info(text: string): void {
  verbatim([text]);
}

/** Never a warning, which would take the place of a finding. */
export function notice(text: string): void {
  core.notice(inert(text), { title: "javelint" });
}

export function error(text: string): void {
  core.error(text.split("\n").map(inert).join("\n"), { title: "javelint" });
}

export function annotate(annotations: readonly Annotation[]): void {
  for (const annotation of annotations) core.info(commandFor(annotation));
}

/** Shows findings in the log without making annotations of them. */
export function list(title: string, annotations: readonly Annotation[]): void {
  core.startGroup(title);
  verbatim(
    annotations.flatMap((annotation) => [
      `${annotation.level} at ${headingOf(annotation)}`,
      ...annotation.message.split("\n").map((line) => `    ${line}`),
    ]),
  );
  core.endGroup();
}

function verbatim(lines: readonly string[]): void {
  const text = lines.map(inert).join("\n");
  if (!/::|##/.test(text)) {
    core.info(text);
    return;
  }
  const resume = randomUUID();
  core.info(`::stop-commands::${resume}\n${text}\n::${resume}::`);
}

function inert(line: string): string {
  return withoutOldCommands(printable(line));
}
