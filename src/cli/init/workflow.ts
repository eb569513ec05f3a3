import { existsSync } from "node:fs";
import { join } from "node:path";
import { workflowFor } from "../../action/workflow.js";
import { findActionSource, type ActionSource } from "./action-source.js";
import type { Setup } from "./check-command.js";
import { askGit } from "./programs.js";
import { confirm, type Questions } from "./questions.js";
import { namesIn, readText, shown, type Repository } from "./repository.js";
import { withoutComments } from "./script.js";
import type { Step } from "./steps.js";

/** What may follow `uses:`. */
export const actionAddress = /^(?:[\w-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/;

/** `uses` is the address that the user has given, which leaves nothing to ask. */
export async function offerWorkflow(setup: Setup, uses: string | undefined, questions: Questions): Promise<Step> {
  const { repository, installation, nestedConfig } = setup;
  const folder = join(repository.root, ".github/workflows");
  const path = join(folder, "javelint.yml");
  const existing = namesIn(folder)
    .filter((name) => /\.ya?ml$/.test(name))
    .map((name) => join(folder, name))
    .find((file) => file === path || /\bjavelint\b/.test(withoutComments(readText(file)?.text ?? "")));
  if (existing !== undefined) return { kind: "kept", text: `${shown(repository, existing)}: the workflow is there` };

  const question = "Add a GitHub workflow that checks pull requests?";
  if (uses === undefined && !(await confirm(questions, question, mayBeOnGitHub(repository)))) {
    return { kind: "skipped", text: "the GitHub workflow" };
  }
  const source =
    uses === undefined ? (findActionSource(repository, installation) ?? (await askWhere(questions))) : { uses };
  if (!source) {
    const remedy = "Push javelint to a repository there, then run: javelint init --action <owner>/<repository>@<ref>";
    const reason = "GitHub cannot reach the place that this javelint came from";
    return { kind: "skipped", text: `${shown(repository, path)}: ${reason}.\n${remedy}` };
  }
  const inputs = nestedConfig === null ? "" : `        with:\n          config: ${JSON.stringify(nestedConfig)}\n`;
  const text = workflowFor(source.uses, source.install) + inputs;
  return { kind: "create", path, text, why: `checks each pull request with ${source.uses}` };
}

async function askWhere(questions: Questions): Promise<ActionSource | null> {
  const uses = await questions.ask(
    "Where on GitHub is your copy of javelint? [owner/repository@ref, or nothing]",
    actionAddress,
  );
  return uses === "" ? null : { uses };
}

/** A project with no remote yet may well go there. */
function mayBeOnGitHub({ root }: Repository): boolean {
  return existsSync(join(root, ".github")) || /github/i.test(askGit(root, "remote", "--verbose") ?? "github");
}
