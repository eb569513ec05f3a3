import { annotationsOf, annotationsPerStep, splitAtLogLimit } from "../report/annotation.js";
import { summaryOf } from "../report/summary.js";
import { counted } from "../words.js";
import type { Api } from "./api.js";
import { mostAnnotations, publishCheckRun } from "./check-run.js";
import * as log from "./log.js";
import type { Outcome } from "./outcome.js";

/** Annotates each finding once: in the log if all fit there, and otherwise in a check run. */
export async function annotate(api: Api, outcome: Outcome, checkName: string, jobUrl: string): Promise<void> {
  const annotations = annotationsOf(outcome.result);
  if (splitAtLogLimit(annotations).over.length === 0) {
    log.annotate(annotations);
    return;
  }
  const run = {
    name: checkName,
    head: outcome.head,
    failed: outcome.exitCode !== 0,
    title: summaryOf(outcome.result),
    summary: `A step's log holds ${annotationsPerStep} errors and ${annotationsPerStep} warnings, so the annotations are here. The [job summary](${jobUrl}) lists them by file and method.`,
  };
  const { sent, inDoubt, failure } = await publishCheckRun(api, run, annotations);
  const { kept } = splitAtLogLimit(annotations.slice(sent + inDoubt));
  const annotatedInLog = new Set(kept);
  const others = annotations.filter((annotation) => !annotatedInLog.has(annotation));
  log.annotate(kept);
  log.list(counted(others.length, kept.length > 0 ? "other finding" : "finding"), others);

  const missing = others.length - sent;
  if (missing > 0 || failure) {
    const reason = failure?.reason("checks: write") ?? `a run annotates ${mostAnnotations} at most`;
    log.notice(
      `${counted(missing, "finding")} of ${annotations.length} got no annotation: ${reason}. The log lists them.`,
    );
  }
  if (run.failed && kept.length === 0) log.error(`${run.title} See the check "${checkName}" or the job summary.`);
}
