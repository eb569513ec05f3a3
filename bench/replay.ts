/**
 * Replays a project's last commits through `check --since`, and prints what deserves a reader's doubt.
 *
 *     npx tsx bench/replay.ts <project folder> [number of commits] [--all]
 *
 * A filter by changed lines is the second opinion. `doubtful` is a new finding whose text is also on a line that the
 * commit removed, or that is on no added line. `excused` is a finding on an added line that was called old, although
 * no removed line reads the same. `--all` prints the other new findings too. A `javelint.json` in the folder is used.
 */
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { parsePatch } from "diff";
import { lint, type Finding, type Request } from "../src/index.js";
import { decode } from "../src/snapshot/decode.js";
import { Lines } from "../src/syntax/lines.js";

type Counts = Record<"new" | "doubtful" | "old" | "excused", number>;

const sources = ["*.java", "*.properties"];

const { values, positionals } = parseArgs({ options: { all: { type: "boolean" } }, allowPositionals: true });
const [project, count = "200"] = positionals;
if (project === undefined) throw new Error("usage: replay.ts <project folder> [number of commits] [--all]");
const clone = mkdtempSync(join(tmpdir(), "javelint-replay-"));

function git(...args: string[]): string {
  return execFileSync("git", args, { cwd: clone, encoding: "utf8", maxBuffer: Infinity });
}

async function check(request: Request): Promise<readonly Finding[]> {
  const { findings, unchecked } = await lint({ cwd: clone, ...request });
  for (const { path, message } of unchecked) console.log(["unchecked", path, message].join("	"));
  return findings;
}

function packed(text: string): string {
  return text.replace(/\s/g, "");
}

/** The lines that the checked-out commit added, by file, and the text of those that it removed. */
function changedLines(): { added: Map<string, Set<number>>; removed: string } {
  const added = new Map<string, Set<number>>();
  let removed = "";
  const patch = git(
    "diff",
    "--no-prefix",
    "--no-color",
    "--no-ext-diff",
    "-U0",
    "-M",
    "HEAD^",
    "HEAD",
    "--",
    ...sources,
  );
  for (const { newFileName = "", hunks } of parsePatch(patch)) {
    const numbers = hunks.flatMap(({ newStart, newLines }) => Array.from({ length: newLines }, (_, i) => newStart + i));
    if (numbers.length > 0) added.set(newFileName, new Set(numbers));
    for (const line of hunks.flatMap(({ lines }) => lines)) if (line.startsWith("-")) removed += packed(line.slice(1));
  }
  return { added, removed };
}

async function replay(commit: string): Promise<Counts> {
  git("checkout", "--quiet", "--force", "--detach", commit);
  const { added, removed } = changedLines();
  const introduced = await check({ since: "HEAD^" });
  const fingerprints = new Set(introduced.map(({ fingerprint }) => fingerprint));
  const all = added.size === 0 ? [] : await check({ paths: [...added.keys()] });
  const old = all.filter(({ fingerprint }) => !fingerprints.has(fingerprint));

  const lineOf = ({ path, line }: Finding): string =>
    new Lines(decode(readFileSync(join(clone, path)), null).text).textOf(line);
  const textOf = (finding: Finding): string =>
    lineOf(finding).slice(finding.column - 1, finding.endLine === finding.line ? finding.endColumn - 1 : undefined);
  const isAdded = ({ path, line }: Finding): boolean => added.get(path)?.has(line) ?? false;
  const doubtful = introduced.filter((finding) => !isAdded(finding) || removed.includes(packed(textOf(finding))));
  const excused = old.filter((finding) => isAdded(finding) && !removed.includes(packed(lineOf(finding))));

  const show = (label: string, finding: Finding): void => {
    const place = `${finding.path}:${String(finding.line)}`;
    console.log([label, commit.slice(0, 10), finding.rule, place, lineOf(finding).trim()].join("\t"));
  };
  for (const finding of introduced) {
    if (doubtful.includes(finding)) show("doubtful", finding);
    else if (values.all) show("new", finding);
  }
  for (const finding of excused) show("excused", finding);
  return { new: introduced.length, doubtful: doubtful.length, old: old.length, excused: excused.length };
}

try {
  git("clone", "--quiet", "--shared", "--no-checkout", resolve(project), ".");
  for (const name of ["javelint.json", "javelint.learned.json"]) {
    if (existsSync(join(project, name))) copyFileSync(join(project, name), join(clone, name));
  }
  const commits = git("rev-list", "--min-parents=1", "--no-merges", `--max-count=${count}`, "HEAD", "--", ...sources);
  const results: Counts[] = [];
  for (const commit of commits.trim().split("\n")) results.push(await replay(commit));
  console.log(`${String(results.length)} commits`);
  for (const kind of ["new", "doubtful", "old", "excused"] as const) {
    console.log(`${String(results.reduce((sum, result) => sum + result[kind], 0))} ${kind}`);
  }
} finally {
  rmSync(clone, { recursive: true, force: true });
}
