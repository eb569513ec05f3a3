import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { packageRoot, tempFolder, tempRepository } from "../support/project.js";

const job = 'class Job { void run() throws Exception { Thread.sleep(5 * 1000); System.getProperty("a"); } }';
const offline = ["--offline", "--no-audit", "--no-fund"];

/** What a clone holds that matters to a user: no `node_modules`. */
function bareClone() {
  const clone = tempRepository();
  for (const path of ["package.json", "package-lock.json", "action.yml", "dist", "examples"]) {
    cpSync(join(packageRoot, path), join(clone.root, path), { recursive: true });
  }
  clone.commit({});
  return clone;
}

function installed(source) {
  const project = tempFolder({ "package.json": '{ "private": true, "type": "module" }', "Job.java": job });
  const ownCache = `--cache=${tempFolder().root}`;
  expect(project.run("npm", ["install", "--save-dev", ...offline, ownCache, source])).toMatchObject({ status: 0 });
  return project;
}

test("npm start needs no install, and shows a finding of each main rule", () => {
  const { status, stdout } = bareClone().run("npm", ["start"]);
  expect(status).toBe(0);
  expect(stdout.match(/^(?:error|warning)\[.*?\]/gm).sort()).toEqual([
    "error[missing-sort-insensitive-field]",
    "error[system-property]",
    "error[untranslated-string]",
  ]);
});

test("installs from a git URL with nothing to fetch or compile", () => {
  const project = installed(`git+${pathToFileURL(bareClone().root)}`);
  expect(project.run("npx", ["--no", "javelint", "check"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Job#run()"),
  });
});

test("the tarball has the command, the API and its types, and runs the example plugin", () => {
  const clone = bareClone();
  const tarball = clone.run("npm", ["pack", "--silent", ...offline]).stdout.trim();
  const project = installed(join(clone.root, tarball));
  project.write({
    "javelint.json": '{ "plugins": ["./rule.mjs"] }',
    "rule.mjs": readFileSync(join(packageRoot, "examples/plugin/no-long-sleep.mjs")),
    "script.js": `import { lint, testRule } from "javelint";
      import rule from "./rule.mjs";
      await testRule(rule, rule.docs.bad + " // want: sleeps for 5000 ms");
      await testRule(rule, rule.docs.good);
      console.log(JSON.stringify(await lint({ paths: ["Job.java"] })));`,
    "typed.ts": `import { defineRule, option, testRule } from "javelint";
      await testRule(defineRule({
        id: "typed", docs: { summary: "", why: "", bad: "", good: "" }, options: { loud: option.flag("") },
        create: ({ report, options }) => ({ MethodCall(call) {
          // @ts-expect-error A call has no operands.
          report(call.operands, options.loud satisfies boolean ? call.name : "");
        } }),
      }), "");`,
  });

  const { status, stdout } = project.run("npx", ["--no", "javelint", "check", "--format", "json"]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).findings).toMatchObject([{ rule: "no-long-sleep" }, { rule: "system-property" }]);
  const script = project.run(process.execPath, ["script.js"]);
  expect(script.stderr).toBe("");
  expect(JSON.parse(script.stdout)).toEqual(JSON.parse(stdout));

  const tsc = [join(packageRoot, "node_modules/typescript/bin/tsc"), "--noEmit", "--strict", "--lib", "es2022"];
  expect(project.run(process.execPath, [...tsc, "--module", "nodenext", "typed.ts"])).toMatchObject({ stdout: "" });
});
