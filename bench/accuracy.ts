/**
 * Measures `untranslated-string` on a project, through dist/cli.js and on a copy. docs/accuracy.md gives the method.
 *
 *     npx tsx bench/accuracy.ts <project folder> [--seed 1] [--only recall|alarms|sample] [--list]
 */
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { withCopy } from "./accuracy/copy.js";
import { stripMarkers } from "./accuracy/markers.js";
import { putBack } from "./accuracy/put-back.js";
import { sample } from "./accuracy/sample.js";
import type { Finding } from "../src/engine/finding.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string", default: "1" }, only: { type: "string" }, list: { type: "boolean" } },
});
const [folder] = positionals;
const seed = Number(values.seed);
const sampleSize = 100;

const share = (part: number, whole: number): string =>
  whole === 0 ? "nothing to measure" : `${((100 * part) / whole).toFixed(1)}% (${part} of ${whole})`;

const describe = ({ path, line, message, note }: Finding): string => `${path}:${line} ${message}; ${note ?? ""}`;

async function measureRecall(project: string): Promise<void> {
  await withCopy(project, async (copy) => {
    // A marker beside a call is there for its key, and would hide the literal.
    await stripMarkers(copy.root);
    const { literals, calls, withoutText } = await putBack(copy.root, seed);
    console.log(`translation calls: ${calls}, and ${withoutText} more whose text is computed or missing`);
    if (literals.length === 0) return;
    for (const stage of ["with no config", "after init"]) {
      if (stage === "after init") copy.init();
      const findings = copy.check(literals.map(({ path }) => path));
      const found = new Set(findings.map(({ path, line, column }) => `${path}:${line}:${column}`));
      const missed = literals.filter(({ path, line, column }) => !found.has(`${path}:${line}:${column}`));
      console.log(`recall ${stage}: ${share(literals.length - missed.length, literals.length)}`);
      if (values.list)
        for (const { path, line, source } of missed) console.log(`  missed ${stage}: ${path}:${line} ${source}`);
    }
  });
}

async function measureAlarms(project: string): Promise<void> {
  await withCopy(project, async (copy) => {
    const marked = await stripMarkers(copy.root);
    if (marked.length > 0) copy.init();
    const findings = marked.length === 0 ? [] : copy.check(marked.map(({ path }) => path));
    const reported = new Map(findings.map((finding) => [`${finding.path}:${finding.line}`, finding]));
    const alarms = marked.flatMap(({ path, line }) => reported.get(`${path}:${line}`) ?? []);
    console.log(`false alarms after init: ${share(alarms.length, marked.length)}`);
    if (values.list) for (const finding of alarms) console.log(`  alarm: ${describe(finding)}`);
  });
}

async function printSample(project: string): Promise<void> {
  await withCopy(project, (copy) => {
    copy.init();
    const findings = copy.check(["."]);
    console.log(`findings after init: ${findings.length}`);
    for (const finding of sample(findings, sampleSize, seed)) console.log(`  finding: ${describe(finding)}`);
  });
}

if (
  folder === undefined ||
  !Number.isInteger(seed) ||
  !["recall", "alarms", "sample", undefined].includes(values.only)
) {
  console.error("usage: npx tsx bench/accuracy.ts <project folder> [--seed 1] [--only recall|alarms|sample] [--list]");
  process.exit(2);
}
if (values.only === "sample") await printSample(resolve(folder));
if ((values.only ?? "recall") === "recall") await measureRecall(resolve(folder));
if ((values.only ?? "alarms") === "alarms") await measureAlarms(resolve(folder));
