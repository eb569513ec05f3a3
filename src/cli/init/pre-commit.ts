import { addTo, checkCommand, type Setup } from "./check-command.js";
import { append, insert, valueIn } from "./insert.js";
import { findOnPath } from "./programs.js";
import { firstFile, type Repository, type TextFile } from "./repository.js";
import type { Step } from "./steps.js";

export function findPreCommitConfig({ root }: Repository): TextFile | null {
  return firstFile(root, [".pre-commit-config.yaml"]);
}

export function planPreCommitHook(config: TextFile, setup: Setup): Step[] {
  const stages = valueIn(config.text, "default_stages");
  const skipsCommits = Array.isArray(stages) && !stages.includes("commit") && !stages.includes("pre-commit");
  const hook = {
    id: "javelint",
    name: "javelint",
    entry: checkCommand(setup),
    language: "system",
    pass_filenames: false,
    always_run: true,
    // "commit" is the one name of this stage that every version of pre-commit reads.
    ...(skipsCommits && { stages: ["commit"] }),
  };
  return addTo(config, (text) => insert(text, ["repos", append], { repo: "local", hooks: [hook] }), setup);
}

/** pre-commit goes on running a hook that it replaces. */
export function turnPreCommitOn(): Step[] {
  const program = findOnPath("pre-commit");
  if (program === null) return [{ kind: "to do", text: "run `pre-commit install`: git does not run it until then" }];
  const argv = [program, "install", "--hook-type", "pre-commit"];
  return [{ kind: "run", name: "pre-commit install", argv, why: "git now runs pre-commit" }];
}
