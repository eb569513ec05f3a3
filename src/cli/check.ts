import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { isatty } from "node:tty";
import { exitCodeOf, nothingChanged, type LintResult } from "../engine/finding.js";
import { Timing } from "../engine/timing.js";
import { formatNames, formats } from "../report/formats.js";
import { summaryOf } from "../report/summary.js";
import { messageOf, UserError } from "../user-error.js";
import { flagsForRun, holdFlags } from "../v8-flags.js";
import { version } from "../version.js";
import { choice, parseArguments } from "./arguments.js";
import { showTiming, withProgress } from "./progress.js";
import { prepare, type Prepared } from "./request.js";
import { print, say } from "./terminal.js";

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, {
    staged: { type: "boolean" },
    since: { type: "string" },
    format: { type: "string" },
    output: { type: "string" },
    rule: { type: "string", multiple: true },
    config: { type: "string" },
    fix: { type: "boolean" },
    "fail-on": { type: "string" },
    timing: { type: "boolean" },
  });
  const formatName = choice("--format", values.format ?? "pretty", formatNames);
  const failOn = choice("--fail-on", values["fail-on"] ?? "error", ["error", "warning", "never"]);
  const { staged = false, fix = false, since, output } = values;
  const timing = values.timing ? new Timing() : undefined;

  timing?.add("start Node and load", performance.now());
  const started = performance.now();
  const request = { paths: positionals, staged, since, config: values.config, rules: values.rule };
  const prepared = await prepare(request);
  timing?.add("git, config and loading the rules", performance.now() - started);
  const result = prepared ? await resultOf(prepared, { fix, staged }, timing) : nothingChanged;

  const { format } = await formats[formatName]();
  const color = output === undefined && !process.env.NO_COLOR && process.env.TERM !== "dumb" && isatty(1);
  const report = format(result, { rules: prepared?.config.rules ?? [], version, color });
  if (output === undefined) print(report);
  else writeReport(output, report);
  for (const { path, message } of result.unchecked) say(`javelint: ${path} was not checked: ${message}`);
  if (output !== undefined || formatName === "compact") say(summaryOf(result));
  if (result.files === 0 && result.existing === null && result.unchecked.length === 0) {
    say("javelint: there is no Java here to check, or it is all ignored by git or excluded by the config");
  }
  if (timing) showTiming(timing);
  return exitCodeOf(result, failOn);
}

async function resultOf(
  { workspace, config, target, reread }: Prepared,
  { fix, staged }: { fix: boolean; staged: boolean },
  timing: Timing | undefined,
): Promise<LintResult> {
  const { lint } = await import("../engine/lint.js");
  const files = "change" in target ? target.change.bases.flatMap((base) => base.files) : target.paths;
  const releases = flagsForRun(files.length).map(holdFlags);
  try {
    if (!fix) return await withProgress("Checked", (onProgress) => lint(target, config, { timing, onProgress }));
    const { fixFiles } = await import("./fix.js");
    const check = (): Promise<LintResult> =>
      withProgress("Checked", async (onProgress) => lint(await reread(), config, { fixes: true, timing, onProgress }));
    return await fixFiles({ workspace, config, staged, check });
  } finally {
    for (const release of releases) release();
  }
}

function writeReport(path: string, report: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, report);
  } catch (error) {
    throw new UserError(`cannot write the report to ${path} (${messageOf(error)}); give --output another path`);
  }
}
