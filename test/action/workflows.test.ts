import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { workflowFor } from "../../src/action/workflow.js";
import { packageRoot } from "../support/project.js";

// GitHub's parser is published for bundlers: Node refuses the way that it imports JSON.
const contents = `export * from "@actions/workflow-parser"; export * from "@actions/workflow-parser/actions/action-parser";`;
const [bundle] = buildSync({
  stdin: { contents, resolveDir: packageRoot },
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;
const { NoOperationTraceWriter, parseAction, parseWorkflow } = await import(
  `data:text/javascript;base64,${Buffer.from(bundle.contents).toString("base64")}`
);

const read = (path: string) => readFileSync(join(packageRoot, path), "utf8");
const problems = (parser, content: string) =>
  parser({ name: "file.yml", content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

const action = parse(read("action.yml"));
const pages = [".", "docs"].flatMap((folder) =>
  readdirSync(join(packageRoot, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(folder, name)),
);
const documented = pages.flatMap((page) =>
  Array.from(read(page).matchAll(/^```yaml\n(name: [^]*?)^```/gm), ([, workflow]) => workflow),
);

test("GitHub's parser accepts action.yml", () => {
  expect(problems(parseAction, read("action.yml"))).toEqual([]);
  expect(problems(parseAction, read("action.yml").replace("main:", "mian:"))).not.toEqual([]);
});

test("GitHub's parser accepts every workflow, and each gives the Action only inputs that it has", () => {
  expect(documented).toContain(workflowFor("<owner>/javelint@main"));
  for (const workflow of [...documented, workflowFor("./node_modules/javelint", "npm ci")]) {
    expect(problems(parseWorkflow, workflow.replaceAll("<owner>", "acme"))).toEqual([]);
    const step = parse(workflow).jobs.javelint.steps.find(({ uses }) => uses?.includes("javelint"));
    expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(Object.keys(step.with ?? {})));
  }
});

test("the docs have a row for every input and output", () => {
  const rows = read("docs/github-action.md").match(/(?<=^\| `)[\w-]+(?=`)/gm);
  expect(rows).toEqual(expect.arrayContaining(Object.keys({ ...action.inputs, ...action.outputs })));
});
