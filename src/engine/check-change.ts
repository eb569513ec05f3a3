import type { Config } from "../config/config.js";
import type { Base, ChangedFile, Snapshot } from "../snapshot/snapshot.js";
import { isSource } from "../snapshot/sources.js";
import { withoutComments } from "../syntax/plain-text.js";
import { checkFiles, type CheckOptions } from "./check-files.js";
import type { DetailedFinding, LintResult, Unchecked } from "./finding.js";
import { introduced } from "./introduced.js";
import { openProject, orUnknown, readSource } from "./project.js";
import type { ComparedFiles } from "./refactorings.js";
import { failureOf } from "./run-rules.js";
import { isChecked, type ChangeTarget } from "./target.js";
import { timed } from "./timing.js";
import { TreeCache } from "./tree-cache.js";

/** Checks the new state and the old under the same config, and keeps the findings that the old one lacks. */
export async function checkChange(target: ChangeTarget, config: Config, given: CheckOptions): Promise<LintResult> {
  const options = { ...given, trees: given.trees ?? new TreeCache() };
  const { snapshot } = target.change;
  const isReported = ({ path }: { path: string }): boolean => target.only?.(path) ?? true;
  const unchecked: Unchecked[] = [];
  const bases: Base[] = [];
  for (const base of target.change.bases) bases.push(await withAffected(base, snapshot, config, options, unchecked));

  const [first = [], ...others] = bases.map(({ files }) => new Set(files.map(({ path }) => path)));
  const paths = [...first]
    .filter((path) => isChecked(config, path))
    .filter((path) => others.every((other) => other.has(path)))
    .sort();
  const current = await checkFiles(snapshot, paths, config, options);

  const reported = current.findings.filter(isReported);
  let findings = reported;
  for (const base of bases) {
    if (findings.length === 0) break;
    const fresh = new Set(await newAgainst(base, snapshot, current.findings, config, options));
    findings = findings.filter((finding) => fresh.has(finding));
    findings = await withoutOldCandidates(base, snapshot, paths, findings, config, options);
  }
  return {
    findings,
    unchecked: [...unchecked, ...current.unchecked.filter(isReported)],
    files: target.only ? paths.filter(target.only).length : current.files,
    existing: reported.length - findings.length,
  };
}

/** Adds the unchanged files in which, by the rules' own account, the change may cause findings. */
async function withAffected(
  base: Base,
  snapshot: Snapshot,
  config: Config,
  options: CheckOptions,
  unchecked: Unchecked[],
): Promise<Base> {
  const changed = new Set(base.files.flatMap(({ path, oldPath }) => [path ?? "", oldPath ?? ""]).filter(isSource));
  const paths = [...changed].sort();
  const before = await openProject(base.snapshot, config, { timing: options.timing });
  const after = await openProject(snapshot, config, { ...options, checked: changed });
  const affected = new Set<string>();
  for (const source of config.enabled) {
    const { rule } = source;
    if (!rule.affectedBy || config.selected?.has(rule.id) === false) continue;
    try {
      const context = { before, after, paths, options: source.options };
      for (const path of timed(options.timing, `rule ${rule.id}`, () => rule.affectedBy?.(context) ?? [])) {
        if (!changed.has(path)) affected.add(path);
      }
    } catch (error) {
      unchecked.push({ path: paths[0] ?? "", message: failureOf(source, error) });
    }
  }
  return { ...base, files: [...base.files, ...Array.from(affected, (path) => ({ path, oldPath: path }))] };
}

/** No finding can have moved out of a file that still has all its lines of code. */
function hasOnlyGrown({ path, oldPath }: ChangedFile, { oldText, newText }: ComparedFiles): boolean {
  if (path === null || path !== oldPath || !path.endsWith(".java")) return false;
  const [before = [], after = []] = [oldText(path), newText(path)].map((text) =>
    withoutComments(text ?? "").split("\n"),
  );
  let next = 0;
  return before.every((line) => (next = after.indexOf(line, next) + 1) > 0);
}

/** Drops the circumstantial findings whose subject the old state had too, in whatever company. */
async function withoutOldCandidates(
  base: Base,
  snapshot: Snapshot,
  paths: readonly string[],
  findings: readonly DetailedFinding[],
  config: Config,
  { trees, timing }: CheckOptions,
): Promise<DetailedFinding[]> {
  const doubtful = findings.filter(({ isCircumstantial }) => isCircumstantial);
  if (doubtful.length === 0) return [...findings];
  const rules = new Set(doubtful.map(({ rule }) => rule));
  const options = { trees, timing, candidates: new Set(doubtful.map(({ identity }) => identity)) };
  const current = (await checkFiles(snapshot, paths, config, { ...options, rulesFor: () => rules })).findings;
  const fresh = new Set(await newAgainst(base, snapshot, current, config, options));
  const placeOf = ({ rule, path, line, column }: DetailedFinding): string => [rule, path, line, column].join("\0");
  const old = new Set(current.filter((candidate) => !fresh.has(candidate)).map(placeOf));
  return findings.filter((finding) => !finding.isCircumstantial || !old.has(placeOf(finding)));
}

/** Reads as little of the old state as will do: first the files that have findings, then those they may come from. */
async function newAgainst(
  base: Base,
  snapshot: Snapshot,
  current: readonly DetailedFinding[],
  config: Config,
  { trees, timing, candidates }: CheckOptions,
): Promise<readonly DetailedFinding[]> {
  const textIn = (state: Snapshot) => (path: string) => orUnknown(() => readSource(state, config, path))?.text ?? null;
  const context = { files: base.files, oldText: textIn(base.snapshot), newText: textIn(snapshot) };
  const rulesByPath = new Map<string | null, Set<string>>();
  for (const { path, rule } of current) rulesByPath.set(path, (rulesByPath.get(path) ?? new Set<string>()).add(rule));

  let old: readonly DetailedFinding[] = [];
  let fresh = current;
  const compareWith = async (rulesOf: (file: ChangedFile) => readonly string[]): Promise<void> => {
    const rules = new Map<string, Set<string>>();
    for (const file of base.files) {
      if (!isChecked(config, file.oldPath)) continue;
      const ids = rulesOf(file);
      if (ids.length > 0) rules.set(file.oldPath, new Set(ids));
    }
    if (rules.size === 0) return;
    const options = { trees, timing, candidates, rulesFor: (path: string) => rules.get(path) };
    old = old.concat((await checkFiles(base.snapshot, [...rules.keys()].sort(), config, options)).findings);
    fresh = timed(timing, "compare", () => introduced(current, old, context));
  };
  await compareWith(({ path }) => [...(rulesByPath.get(path) ?? [])]);
  const unmatched = [...new Set(fresh.map(({ rule }) => rule))];
  await compareWith((file) => {
    const rules = unmatched.filter((rule) => !rulesByPath.get(file.path)?.has(rule));
    return rules.length > 0 && !hasOnlyGrown(file, context) ? rules : [];
  });
  return fresh;
}
