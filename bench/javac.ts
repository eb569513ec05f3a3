import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { Lines } from "../src/syntax/lines.js";
import { askJavac, type FileFacts } from "./javac/facts.js";
import { compareModel } from "./javac/model.js";
import { Tally } from "./javac/tally.js";

const usage = "usage: tsx bench/javac.ts [--keep <folder for javac's answers and the lists>] <source folder>…";
const cli = resolve(import.meta.dirname, "../dist/cli.js");

function javelint(cwd: string, args: readonly string[], input = ""): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], {
    cwd,
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw new Error(`javelint ${args.join(" ")}: ${stderr}`);
  return stdout;
}

function compareMethods(folder: string, files: readonly FileFacts[]): Tally {
  const methods = files.flatMap(({ path, methods }) =>
    methods.map(({ line, column, name }) => ({ place: `${path}:${String(line)}:${String(column)}`, name })),
  );
  const answers = javelint(folder, ["where", "-"], methods.map(({ place }) => place).join("\n")).split("\n");
  const tally = new Tally("enclosing methods");
  for (const [index, { place, name }] of methods.entries()) tally.add(place, name, answers[index] ?? null);
  return tally;
}

const propertyRead = /^java\.lang\.(?:System#getPropert(?:y|ies)|Boolean#getBoolean|Integer#getInteger|Long#getLong)\(/;

/** The rule's findings against javac's calls, by the line on which each ends. */
function comparePropertyReads(folder: string, files: readonly FileFacts[]): Tally {
  const report = javelint(folder, ["check", "--rule", "system-property", "--format", "json", "--fail-on", "never"]);
  const { findings } = JSON.parse(report) as { findings: { path: string; endLine: number }[] };
  const tally = new Tally("System.getProperty");
  for (const { path, calls } of files) {
    // A call is listed just before its target, and `System.getProperties().getProperty(…)` is reported as a whole.
    const reads = calls.filter(
      ({ method }, index) =>
        propertyRead.test(method) || calls[index + 1]?.method === "java.lang.System#getProperties()",
    );
    const found = findings.filter((finding) => `/${finding.path}`.endsWith(`/${path}`)).map(({ endLine }) => endLine);
    const lines = new Lines(reads.length > 0 ? readFileSync(join(folder, path), "utf8") : "");
    for (const { end, method } of reads) {
      const line = lines.lineAt(end);
      const isFound = found.includes(line) && found.splice(found.indexOf(line), 1).length > 0;
      if (method.startsWith("java.lang.System#getProperty("))
        tally.add(`${path}:${String(line)}`, "a read", isFound ? "a read" : "no finding");
    }
    for (const line of found) tally.add(`${path}:${String(line)}`, "no read", "a read");
  }
  return tally;
}

const { values, positionals } = parseArgs({ options: { keep: { type: "string" } }, allowPositionals: true });
if (positionals.length === 0) throw new Error(usage);
const kept = resolve(values.keep ?? mkdtempSync(join(tmpdir(), "javelint-javac-")));
mkdirSync(kept, { recursive: true });
for (const folder of positionals.map((path) => realpathSync(path))) {
  const stem = join(kept, basename(folder));
  const files = askJavac(folder, `${stem}.facts`);
  const tallies = [
    compareMethods(folder, files),
    comparePropertyReads(folder, files),
    ...(await compareModel(folder, files)),
  ];
  writeFileSync(`${stem}.different`, tallies.flatMap(({ differences }) => differences).join("\n"));
  writeFileSync(`${stem}.unknown`, tallies.flatMap(({ unknown }) => unknown).join("\n"));
  console.log(
    `${basename(folder)}, ${String(files.length)} files\n${tallies.map((tally) => `  ${tally.toString()}`).join("\n")}`,
  );
}
console.log(`What differs or is unknown is listed in ${kept}`);
