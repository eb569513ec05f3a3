import { describe, expect } from "vitest";
import { type Job, keys, reading, test } from "./stand-in/job.js";

const lines = (count: number) => Array.from({ length: count }, (_line, index) => index + 3);
const checkRunLines = ({ github }: Job) =>
  github.state.checkRuns.map((run) => run.annotations.map(({ start_line }) => start_line));

function open(job: Job, findings: number) {
  return job.pullRequest({ "Old.java": reading("Old", ["old"]) }, { "Shop.java": reading("Shop", keys(findings)) });
}

describe.concurrent("annotations", () => {
  test("of 10 errors and 10 warnings all go to the log", async ({ job }) => {
    const config = { overrides: [{ files: ["B.java"], rules: { "system-property": "warning" } }] };
    job.pullRequest(
      { "javelint.json": JSON.stringify(config) },
      { "A.java": reading("A", keys(10)), "B.java": reading("B", keys(10)) },
    );
    const run = await job.run();
    expect([run.obeyed.length, run.annotations.length]).toEqual([20, 20]);
    expect(job.github.state.checkRuns).toEqual([]);
  });

  test.for([11, 120, 5000])("of %i findings all go to one check run on the head", async (count, { job }) => {
    const { head } = open(job, count);
    const run = await job.run();
    expect(run).toMatchObject({ status: 1, annotations: [], notices: [], outputs: { errors: `${count}` } });
    expect(run.failures).toEqual([expect.stringContaining(`${count} new errors`)]);
    expect(checkRunLines(job)).toEqual([lines(count)]);
    const [checkRun] = job.github.state.checkRuns;
    expect(checkRun).toMatchObject({ head_sha: head, status: "completed", conclusion: "failure" });
    expect(checkRun.annotations[0]).toMatchObject({
      title: "javelint: system-property",
      message: expect.stringMatching(/"shop.key0".*\nin Shop#load\(\)\nhelp: /),
    });
    expect(Buffer.byteLength(run.summary)).toBeLessThan(2 ** 20);
    expect(run.summary.match(/^- /gm)).toHaveLength(count);
  });

  test("with a fork's token fill the log, and one line names the permission", async ({ job }) => {
    open(job, 120);
    job.github.readOnly = true;
    const run = await job.run();
    expect(run).toMatchObject({ status: 1, places: lines(10).map((line) => `Shop.java:${line}`), failures: [] });
    expect(run.notices).toEqual([expect.stringMatching(/^110 findings of 120 .*"checks: write"/)]);
    expect(run.text.match(/^error at Shop.java/gm)).toHaveLength(110);
    expect(job.github.requests.filter((operation) => operation === "checks/create")).toHaveLength(1);
  });

  test.for([
    ["a 403 with retry-after", { status: 403, message: "Slow down", headers: { "retry-after": "2" } }],
    ["a 429", { status: 429, headers: { "retry-after": "2" } }],
    ["a 502 for a write that was not made", { status: 502 }],
    ["a lost reply to a write that was made", { status: 0, applied: true }],
  ])("arrive once each after %s", async ([, fault], { job }) => {
    open(job, 120);
    job.github.faults.push(
      { operation: /checks\/create/, times: 1, ...fault },
      { operation: /checks\/update/, times: 1, ...fault },
    );
    expect(await job.run()).toMatchObject({ status: 1, annotations: [], notices: [] });
    expect(checkRunLines(job)).toEqual([lines(120)]);
  });

  test("do not wait an hour for a rate limit, or take it for a missing permission", async ({ job }) => {
    open(job, 11);
    const headers = { "x-ratelimit-remaining": "0", "x-ratelimit-reset": `${Math.round(Date.now() / 1000) + 3600}` };
    job.github.faults.push({ operation: /checks/, status: 403, message: "API rate limit exceeded", headers });
    const run = await job.run();
    expect(run.annotations).toHaveLength(10);
    expect(run.notices).toEqual([expect.stringMatching(/^1 finding of 11 .*rate limit/)]);
  });

  test("are in the log and the summary when the API is down throughout", async ({ job }) => {
    const { start } = open(job, 120);
    job.origin.commit("main", [start], { "README.md": "Shop" });
    job.synchronize();
    job.github.faults.push({ operation: /\//, status: 503 }, { operation: /^git$/, status: 503, times: 1 });
    const run = await job.run();
    expect(run).toMatchObject({ status: 1, notices: [expect.stringContaining("HTTP 503")] });
    expect([run.annotations.length, run.text.match(/^error at /gm).length]).toEqual([10, 110]);
    expect(run.summary.match(/^- /gm)).toHaveLength(120);
    expect(job.github.requests.length).toBeLessThan(12);
  });

  test("are not repeated in the log when the API goes down halfway", async ({ job }) => {
    open(job, 120);
    job.github.faults.push({ operation: /checks/, status: 500, skip: 1, applied: true });
    const run = await job.run();
    expect(checkRunLines(job)).toEqual([lines(100)]);
    expect(run.annotations.map(({ line }) => Number(line))).toEqual(lines(110).slice(100));
    expect(run.notices).toEqual([expect.stringContaining("HTTP 500")]);
  });

  test("of hostile text and file names give the runner no other command", async ({ job }) => {
    const path = "a\n::warning::b ##[add-mask]c,line=1.java";
    const texts = keys(12).map((key) => `${key}\n::error::d\r##[warning]e`);
    job.pullRequest({}, { [path]: reading("Shop", texts) });
    job.github.readOnly = true;
    const run = await job.run();
    expect(run.obeyed.map(({ name }) => name)).toEqual([...Array(10).fill("error"), "group", "endgroup", "notice"]);
    expect(run.places).toEqual(lines(10).map((line) => `${path}:${line}`));
  });
});
