import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test as base } from "vitest";
import { parse } from "yaml";
import { type Files, git, gitEnvironment, Origin } from "./origin.js";
import { readLog } from "./runner-log.js";
import { basicCredentials, StandIn, token } from "./server.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const action = parse(readFileSync(join(root, "action.yml"), "utf8"));

/** A job on a runner, with a server of its own. */
export class Job {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), "javelint-job-")));
  readonly workspace = join(this.folder, "workspace");
  readonly origin = new Origin(join(this.folder, "origin.git"));
  readonly github = new StandIn(this.origin);
  event = { name: "", sha: "", payload: {} };

  /** Opens a pull request and checks out its merge commit. `later` is what the base gets after the branch has left it. */
  pullRequest(before: Files, change: Files, later?: Files) {
    const start = this.origin.commit("main", [], before);
    const head = this.origin.commit("topic", [start], change);
    if (later) this.origin.commit("main", [start], later);
    this.synchronize();
    return { start, head };
  }

  synchronize() {
    const [base, head] = this.origin.git("rev-parse", "main", "topic").split("\n");
    const pull_request = { number: 1, base: { sha: base }, head: { sha: head } };
    this.trigger("pull_request", this.origin.testMerge(), { pull_request });
  }

  trigger(name: string, sha: string, payload: object) {
    this.event = { name, sha, payload: { repository: { name: "shop", default_branch: "main" }, ...payload } };
    this.checkOut(sha);
  }

  /** As actions/checkout does it with `persist-credentials: false`. */
  checkOut(sha: string, fetchArguments = ["--depth=1"]) {
    rmSync(this.workspace, { recursive: true, force: true });
    mkdirSync(this.workspace);
    this.git("init", "--quiet", "--template=");
    this.git("remote", "add", "origin", `file://${this.origin.folder}`);
    this.git("fetch", "--quiet", "origin", ...fetchArguments, `+${sha}:refs/remotes/checkout`);
    this.git("checkout", "--quiet", "--detach", sha);
    this.git("remote", "set-url", "origin", `${this.github.url}/acme/shop`);
  }

  git(...args: string[]): string {
    return git(this.workspace, args);
  }

  /** Runs the Action, and holds it to what must be true of every run. */
  async run(inputs: Record<string, string> = {}, environment: Record<string, string> = {}) {
    const temp = mkdtempSync(join(this.folder, "temp-"));
    const [eventFile, outputFile, summaryFile] = ["event.json", "output", "summary"].map((name) => join(temp, name));
    writeFileSync(eventFile, JSON.stringify(this.event.payload));
    for (const file of [outputFile, summaryFile]) writeFileSync(file, "");
    const given = { token, ...inputs };
    const env = {
      ...gitEnvironment,
      ...Object.fromEntries(
        Object.keys(action.inputs).map((name) => [
          `INPUT_${name.toUpperCase()}`,
          given[name] ?? action.inputs[name].default ?? "",
        ]),
      ),
      GITHUB_API_URL: `${this.github.url}/api/v3`,
      GITHUB_SERVER_URL: this.github.url,
      GITHUB_REPOSITORY: "acme/shop",
      GITHUB_RUN_ID: "7",
      GITHUB_EVENT_NAME: this.event.name,
      GITHUB_EVENT_PATH: eventFile,
      GITHUB_SHA: this.event.sha,
      GITHUB_WORKSPACE: this.workspace,
      GITHUB_OUTPUT: outputFile,
      GITHUB_STEP_SUMMARY: summaryFile,
      RUNNER_TEMP: temp,
      ...environment,
    };
    const before = digestOf(this.workspace);
    const { status, output } = await new Promise((resolve) => {
      execFile(
        process.execPath,
        [join(root, action.runs.main)],
        { cwd: this.workspace, env, maxBuffer: Infinity },
        (error, stdout, stderr) => {
          resolve({ status: error?.code ?? 0, output: stdout + stderr });
        },
      );
    });
    expect(this.github.violations).toEqual([]);
    if (!inputs["sarif-file"]) expect(digestOf(this.workspace), "the workspace and its .git").toBe(before);
    const written = [output, ...filesIn(temp).map((file) => readFileSync(file, "utf8"))].join();
    for (const secret of [token, basicCredentials]) expect(written.includes(secret), "the token shows").toBe(false);

    const pairs = readFileSync(outputFile, "utf8").matchAll(/^(.+?)<<(.+)\n(.*)\n\2$/gm);
    const outputs = Object.fromEntries(Array.from(pairs, ([, name, , value]) => [name, value]));
    const log = readLog(output);
    const places = log.annotations.map(({ file, line }) => `${file}:${line}`);
    return { status, ...log, places, outputs, summary: readFileSync(summaryFile, "utf8") };
  }
}

function filesIn(folder: string): string[] {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name));
}

function digestOf(folder: string): string {
  const hash = createHash("sha1");
  for (const file of filesIn(folder).sort()) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

export const test = base.extend<{ job: Job }>({
  // eslint-disable-next-line no-empty-pattern -- vitest reads a fixture's needs from this pattern
  job: async ({}, use) => {
    const job = new Job();
    await job.github.start();
    await use(job);
    job.github.stop();
    rmSync(job.folder, { recursive: true });
  },
});

/** A class in which line `3 + n` reads the system property `keys[n]`. */
export function reading(name: string, keys: string[]): string {
  const reads = keys.map((key) => `    System.getProperty(${JSON.stringify(key)});\n`);
  return `class ${name} {\n  void load() {\n${reads.join("")}  }\n}\n`;
}

export function keys(count: number): string[] {
  return Array.from({ length: count }, (_key, index) => `shop.key${index}`);
}
