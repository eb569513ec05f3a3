/**
 * Measures `untranslated-string` on a project, through dist/cli.js and on a copy. docs/accuracy.md gives the method.
 *
 *     npx tsx bench/accuracy.ts <project folder> [--seed 1,2] [--only recall|alarms|sample] [--list]
 */
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { withCopy } from "./accuracy/copy.js";
import { stripMarkers } from "./accuracy/markers.js";
import { putBack, type Literal } from "./accuracy/put-back.js";
import { sample } from "./accuracy/sample.js";
import type { Finding } from "../src/engine/finding.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string", default: "1" }, only: { type: "string" }, list: { type: "boolean" } },
});
const [folder] = positionals;
const seeds = values.seed.split(",").map(Number);
const sampleSize = 100;

const share = (part: number, whole: number): string =>
  whole === 0 ? "nothing to measure" : `${((100 * part) / whole).toFixed(1)}% (${part} of ${whole})`;

const placeOf = ({ path, line, column }: Finding | Literal): string => `${path}:${line}:${column}`;

const describe = ({ path, line, message, note }: Finding): string => `${path}:${line} ${message}; ${note ?? ""}`;

const stages = ["with no config", "after init"] as const;

interface Outcome extends Literal {
  readonly stage: (typeof stages)[number];
  readonly isFound: boolean;
}

async function outcomesOf(project: string, seed: number): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  await withCopy(project, async (copy) => {
    // A marker beside a call is there for its key, and would hide the literal.
    await stripMarkers(copy.root);
    const { literals, calls, withoutText } = await putBack(copy.root, seed);
    if (seed === seeds[0])
      console.log(`translation calls: ${calls}, and ${withoutText} more whose text is computed or missing`);
    for (const stage of literals.length === 0 ? [] : stages) {
      if (stage === "after init") copy.init();
      const found = new Set(copy.check(literals.map(({ path }) => path)).map(placeOf));
      outcomes.push(...literals.map((literal) => ({ ...literal, stage, isFound: found.has(placeOf(literal)) })));
    }
  });
  return outcomes;
}

async function measureRecall(project: string): Promise<void> {
  const outcomes: Outcome[] = [];
  for (const seed of seeds) outcomes.push(...(await outcomesOf(project, seed)));
  const recall = (some: readonly Outcome[]): string => share(some.filter(({ isFound }) => isFound).length, some.length);
  for (const stage of stages) {
    const all = outcomes.filter((outcome) => outcome.stage === stage);
    console.log(`recall ${stage}: ${recall(all)}; of plain text: ${recall(all.filter(({ aside }) => !aside))}`);
    for (const { path, line, source, aside } of values.list ? all.filter(({ isFound }) => !isFound) : [])
      console.log(`  missed ${stage}: ${path}:${line} ${aside ? `[${aside}]` : ""}${source}`);
  }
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
    for (const finding of sample(findings, sampleSize, seeds[0] ?? 1)) console.log(`  finding: ${describe(finding)}`);
  });
}

if (
  folder === undefined ||
  !seeds.every(Number.isInteger) ||
  !["recall", "alarms", "sample", undefined].includes(values.only)
) {
  console.error(
    "usage: npx tsx bench/accuracy.ts <project folder> [--seed 1,2] [--only recall|alarms|sample] [--list]",
  );
  process.exit(2);
}
if (values.only === "sample") await printSample(resolve(folder));
if ((values.only ?? "recall") === "recall") await measureRecall(resolve(folder));
if ((values.only ?? "alarms") === "alarms") await measureAlarms(resolve(folder));
