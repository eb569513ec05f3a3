import type { Config } from "../config/config.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { checkFile, type FileOptions, type FileResult } from "./check-file.js";
import { byPosition, type LintResult } from "./finding.js";
import { openProject } from "./project.js";
import { TreeCache } from "./tree-cache.js";

export interface CheckOptions extends FileOptions {
  readonly trees?: TreeCache;
  /** Called after each file. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** A project remembers all that it has read, so a long run starts a new one after this many characters. */
const projectCapacity = 8_000_000;

export async function checkFiles(
  snapshot: Snapshot,
  paths: readonly string[],
  config: Config,
  options: CheckOptions,
): Promise<LintResult> {
  const results: FileResult[] = [];
  const trees = options.trees ?? new TreeCache();
  while (results.length < paths.length) {
    const rest = paths.slice(results.length);
    const project = await openProject(snapshot, config, { ...options, trees, checked: new Set(rest.slice(0, 1000)) });
    for (const path of rest.slice(0, 1000)) {
      results.push(checkFile(project, config, path, options));
      options.onProgress?.(results.length, paths.length);
      if (project.charactersRead > projectCapacity) break;
    }
  }
  return combined(results);
}

export function combined(results: readonly FileResult[]): LintResult {
  return {
    findings: results.flatMap((result) => result.findings).sort(byPosition),
    unchecked: results.flatMap((result) => result.unchecked),
    files: results.filter((result) => result.wasRead).length,
    existing: null,
  };
}
