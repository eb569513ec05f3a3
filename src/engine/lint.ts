import type { Config } from "../config/config.js";
import type { CheckOptions } from "./check-files.js";
import type { LintResult } from "./finding.js";
import { isChecked, type Target } from "./target.js";
import { isSource } from "../snapshot/sources.js";

export type LintOptions = Omit<CheckOptions, "rules">;

/** The one entry to the engine. It loads the parser and the model only if there is something to check. */
export async function lint(target: Target, config: Config, options: LintOptions = {}): Promise<LintResult> {
  if ("change" in target) {
    const touchesSource = target.change.bases.every(({ files }) =>
      files.some(({ path, oldPath }) => isSource(path ?? "") || isSource(oldPath ?? "")),
    );
    if (!touchesSource) return { findings: [], unchecked: [], files: 0, existing: 0 };
    const { checkChange } = await import("./check-change.js");
    return checkChange(target, config, options);
  }
  const { checkFiles } = await import("./check-files.js");
  const paths = [...new Set(target.paths)].filter((path) => isChecked(config, path)).sort();
  return checkFiles(target.snapshot, paths, config, options);
}
