import { existsSync } from "node:fs";
import { join } from "node:path";
import { workflowFor } from "../../action/workflow.js";
import type { ActionSource } from "./action-source.js";
import { askGit } from "./programs.js";
import { namesIn, readText, shown, type Repository } from "./repository.js";
import { withoutComments } from "./script.js";
import type { Step } from "./steps.js";

/** `config` is the path of one that is not at the root. */
export function planWorkflow(repository: Repository, source: ActionSource | null, config: string | null): Step {
  const folder = join(repository.root, ".github/workflows");
  const path = join(folder, "javelint.yml");
  const existing = namesIn(folder)
    .filter((name) => /\.ya?ml$/.test(name))
    .map((name) => join(folder, name))
    .find((file) => file === path || /\bjavelint\b/.test(withoutComments(readText(file)?.text ?? "")));
  if (existing !== undefined) return { kind: "kept", text: `${shown(repository, existing)}: the workflow is there` };
  if (source) {
    const why = `checks each pull request with ${source.uses}`;
    const inputs = config === null ? "" : `        with:\n          config: ${JSON.stringify(config)}\n`;
    return { kind: "create", path, text: workflowFor(source.uses, source.install) + inputs, why };
  }
  return {
    kind: "skipped",
    text:
      `the workflow, ${shown(repository, path)}: GitHub could not get javelint from where this copy came.\n` +
      "Push javelint to a repository there, then run: javelint init --action <owner>/<repository>@<ref>",
  };
}

/** A project with no remote yet may well go there. */
export function mayBeOnGitHub({ root }: Repository): boolean {
  return existsSync(join(root, ".github")) || /github/i.test(askGit(root, "remote", "--verbose") ?? "github");
}
