import { readFileSync } from "node:fs";
import { join } from "node:path";
import { NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { parseAction } from "@actions/workflow-parser/actions/action-parser";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { workflowFor } from "../../src/action/workflow.js";
import { packageRoot } from "../support/project.js";

const read = (path: string) => readFileSync(join(packageRoot, path), "utf8");
const problems = (parser, content: string) =>
  parser({ name: "file.yml", content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

const action = parse(read("action.yml"));
const documented = ["README.md", "docs/github-action.md"].flatMap((page) =>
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
