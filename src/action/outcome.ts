import type { LintResult } from "../engine/finding.js";

/** What a run found, for the parts that publish it. */
export interface Outcome {
  readonly result: LintResult;
  readonly exitCode: number;
  /** The commit whose lines the findings name. */
  readonly head: string;
  readonly repositoryUrl: string;
}
