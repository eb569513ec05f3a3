import type { Installation } from "./installation.js";
import { commandLine, shellWord } from "./programs.js";
import { isShared, shown, type Repository, type TextFile } from "./repository.js";
import { withoutComments } from "./script.js";
import { pasted, type Rewrite, type Step } from "./steps.js";

/** What the hook and the workflow are set up from. */
export interface Setup {
  readonly repository: Repository;
  readonly installation: Installation;
  /** The path of a config in a sub-folder, which a check that runs at the root has to be told. */
  readonly nestedConfig: string | null;
}

export const purpose = "checks each commit with javelint";

/** Runs from the repository root. */
export function checkCommand({ installation, nestedConfig }: Setup, program = installation.command): string {
  return commandLine([...program, "check", "--staged", ...(nestedConfig === null ? [] : ["--config", nestedConfig])]);
}

/** The lines for the shell script at `path`. */
export function checkLines(setup: Setup, path: string): string {
  const { repository, installation } = setup;
  const lines = ["# Checks the Java that this commit changes. To skip it once: git commit --no-verify"];
  if (installation.kind === "copy") {
    const message = `javelint is gone from ${installation.script}: put it back, or correct the path in`;
    lines.push(`[ -f ${shellWord(installation.script)} ] || { echo ${shellWord(message)} "$0" >&2; exit 2; }`);
  }
  if (installation.kind === "dependency" && !isShared(repository, path)) {
    // All worktrees run this hook, and a new one has no node_modules of its own.
    const folders = [shown(repository, installation.binFolder), installation.binFolder].join(":");
    lines.push(`PATH=${shellWord(folders)}:"$PATH" ${checkCommand(setup, ["javelint"])} || exit`);
  } else {
    lines.push(`${checkCommand(setup)} || exit`);
  }
  return `${lines.join("\n")}\n`;
}

/** The commands of a hook or a manager's config, followed by the npm scripts that it names. */
export function commandsIn({ text }: TextFile, { manifests }: Repository): string {
  const code = withoutComments(text);
  const named = new Set(
    Array.from(code.matchAll(/\b(?:npm|pnpm|yarn|bun)\s+(?:run\s+)?([\w:.-]+)/g), ([, name]) => name),
  );
  const scripts = manifests.flatMap((manifest) => [...manifest.scripts].filter(([name]) => named.has(name)));
  return [code, ...scripts.map(([, command]) => command)].join("\n");
}

export function runsJavelint(file: TextFile, repository: Repository): boolean {
  return /(?:javelint|dist\/cli\.js)\S*\s+check\b|\bid:\s*["']?javelint\b/.test(commandsIn(file, repository));
}

export function alreadyRuns(file: TextFile, repository: Repository): Step {
  return { kind: "kept", text: `${shown(repository, file.path)}: already runs javelint` };
}

/** Edits a hook or a manager's config; where there is no safe edit, shows what to add by hand. */
export function addTo(file: TextFile, rewrite: Rewrite, setup: Setup): Step[] {
  if (rewrite(file.text) === null)
    return [byHand(`${shown(setup.repository, file.path)} has no safe place for javelint`, setup)];
  return [{ kind: "edit", path: file.path, rewrite, why: purpose }, ...adviceOn(file.path, setup)];
}

export function byHand(obstacle: string, setup: Setup): Step {
  const remedy = "Have your hook run this from the repository root, and stop if it fails:";
  return { kind: "failed", text: `no hook was installed: ${obstacle}.\n${remedy}${pasted(checkCommand(setup))}` };
}

/** What it takes for the hook at `path` to work later, and for teammates. */
export function adviceOn(path: string, { repository, installation }: Setup): Step[] {
  const name = shown(repository, path);
  const note = (text: string): Step[] => [{ kind: "note", text }];
  if (installation.kind === "copy" && installation.script.includes("/_npx/")) {
    return note(
      `${name} runs javelint from the cache of npx, which npm may clear; install it, and change that command`,
    );
  }
  if (!isShared(repository, path)) return note(`${name} is not committed, so each teammate runs javelint init once`);
  if (installation.kind === "path") return note(`once ${name} is committed, teammates need javelint on their PATH`);
  if (installation.kind === "dependency" || installation.isCommitted) return [];
  return note(
    `${name} names ${installation.script}, which teammates do not have.\n` +
      "Before you commit it, make javelint a dependency or put it on the PATH, and change that command.",
  );
}
