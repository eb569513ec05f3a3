import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { isatty } from "node:tty";
import { discoverTranslation } from "../../rules/i18n/translation/discover.js";
import type { Config } from "../config/config.js";
import { learnedName, loadConfig } from "../config/load.js";
import { openProject } from "../engine/project.js";
import { printable } from "../report/printable.js";
import { workingTree } from "../snapshot/working-tree.js";
import { findWorkspace, type Workspace } from "../snapshot/workspace.js";
import { UserError } from "../user-error.js";
import { counted, quote } from "../words.js";
import { parseArguments } from "./arguments.js";
import { findActionSource, type ActionSource } from "./init/action-source.js";
import type { HookSetup } from "./init/check-command.js";
import { planConfig } from "./init/config-file.js";
import { planHook } from "./init/hook.js";
import { findInstallation } from "./init/installation.js";
import { commandLine } from "./init/programs.js";
import { askOn, takeDefaults, type Questions } from "./init/questions.js";
import { openRepository, shown, type Repository } from "./init/repository.js";
import { isChange, take, type Outcome, type Step } from "./init/steps.js";
import { mayBeOnGitHub, planWorkflow } from "./init/workflow.js";
import { writeLearned } from "./learn.js";
import { print } from "./terminal.js";

export async function run(args: string[]): Promise<number> {
  const { yes, action } = readFlags(args);
  const cwd = process.cwd();
  const workspace = await findWorkspace(cwd);
  if (!workspace.isRepository)
    throw new UserError("init sets up a git hook, and this is no repository; run `git init`");
  if (!yes && !isatty(0)) throw new UserError("init has no terminal to ask on; pass --yes to take the defaults");

  const { root } = workspace;
  const [snapshot, config] = await Promise.all([workingTree(workspace), loadConfig({ root, cwd })]);
  const repository = openRepository(root, snapshot.paths());
  const installation = findInstallation(repository, realpathSync(process.argv[1] ?? ""));
  // Hooks and the Action run at the root, from where a config further down is not found.
  const nestedConfig = config.file !== null && dirname(config.file) !== root ? shown(repository, config.file) : null;
  const checkArgs = ["check", "--staged", ...(nestedConfig === null ? [] : ["--config", nestedConfig])];
  const setup = { repository, installation, args: checkArgs };

  const questions = yes ? takeDefaults : askOn(process.stdin, process.stderr);
  const source = action ?? findActionSource(repository, installation);
  const workflow = planWorkflow(repository, source, nestedConfig);
  const chosen = await choose(questions, setup, workflow, action !== null).finally(questions.close);
  const discovered = discoverTranslation(await openProject(snapshot, config));

  const outcomes: Outcome[] = [];
  const tell = (outcome: Outcome): void => {
    outcomes.push(outcome);
    const [first = "", ...rest] = outcome.text.split("\n").map(printable);
    print(`${[outcome.kind.padEnd(9) + first, ...rest].join(`\n${" ".repeat(9)}`)}\n`);
  };
  for (const step of planConfig(repository, installation, config, discovered)) tell(take(step, repository));
  tell(await learn(workspace, repository, await loadConfig({ root, cwd })));
  for (const step of chosen) tell(take(step, repository));

  const has = (...kinds: Outcome["kind"][]): boolean => outcomes.some(({ kind }) => kinds.includes(kind));
  const check = printable(commandLine([...installation.command, "check"]));
  if (!has("created", "changed", "ran")) print("\nNothing was changed.\n");
  else print(`\nOnly new findings stop a commit. To see the old ones too: ${check}\n`);
  return has("failed") ? 2 : 0;
}

function readFlags(args: string[]): { readonly yes: boolean; readonly action: ActionSource | null } {
  const { values, positionals } = parseArguments(args, {
    yes: { type: "boolean", short: "y" },
    action: { type: "string" },
  });
  const { yes = false, action } = values;
  if (positionals.length > 0) throw new UserError("init takes no paths; run it inside the project");
  if (action !== undefined && !/^(?:[\w-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(action)) {
    throw new UserError(`${quote(action)} is not a valid --action; give <owner>/<repository>@<ref>, or ./<folder>`);
  }
  return { yes, action: action === undefined ? null : { uses: action } };
}

/** The steps for the hook and the workflow that the user agrees to. */
async function choose(questions: Questions, setup: HookSetup, workflow: Step, isAskedFor: boolean): Promise<Step[]> {
  const { manager, steps } = planHook(setup);
  const wantsHook = !steps.some(isChange) || (await questions.confirm(`Check each commit, through ${manager}?`, true));
  const wantsWorkflow =
    !isChange(workflow) ||
    isAskedFor ||
    (await questions.confirm("Add a GitHub workflow that checks pull requests?", mayBeOnGitHub(setup.repository)));
  const skipped = (text: string): Step => ({ kind: "skipped", text });
  return [...(wantsHook ? steps : [skipped("the hook")]), wantsWorkflow ? workflow : skipped("the GitHub workflow")];
}

async function learn(workspace: Workspace, repository: Repository, config: Config): Promise<Outcome> {
  const path = join(config.file === null ? workspace.root : dirname(config.file), learnedName);
  const name = shown(repository, path);
  if (existsSync(path)) return { kind: "kept", text: `${name}: \`javelint learn\` refreshes it` };
  const { entries } = await writeLearned(workspace, config);
  return { kind: "created", text: `${name}: lists ${counted(entries, "place")} for text; commit it with the config` };
}
