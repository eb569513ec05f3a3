import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { learn, type Survey } from "../../rules/i18n/learning/learn.js";
import type { Config } from "../config/config.js";
import { countEntries, formatLearned } from "../config/learned.js";
import { learnedName, loadConfig } from "../config/load.js";
import { openProject } from "../engine/project.js";
import { workingTree } from "../snapshot/working-tree.js";
import { findWorkspace, type Workspace } from "../snapshot/workspace.js";
import { messageOf, UserError } from "../user-error.js";
import { counted, quote } from "../words.js";
import { parseArguments } from "./arguments.js";
import { say } from "./terminal.js";

/** A project remembers all that it has read, so a new one is started after this many characters. */
const projectCapacity = 24_000_000;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, { config: { type: "string" } });
  const [stray] = positionals;
  if (stray !== undefined)
    throw new UserError(`learn reads the whole project and takes no path; leave out ${quote(stray)}`);
  const cwd = process.cwd();
  const workspace = await findWorkspace(cwd);
  const config = await loadConfig({ root: workspace.root, cwd, file: values.config, learned: "skip" });
  const { path, changed, entries } = await writeLearned(workspace, config);
  const summary = `${relative(cwd, path)} lists ${counted(entries, "place")} for text`;
  say(changed ? `${summary}; commit it` : `${summary}, as before`);
  return 0;
}

/** Learns from the working tree, and writes the result beside the config. The path that it returns is absolute. */
export async function writeLearned(
  workspace: Workspace,
  config: Config,
): Promise<{ path: string; changed: boolean; entries: number }> {
  const path = join(config.file === null ? workspace.root : dirname(config.file), learnedName);
  const places = await learn(await surveyOf(workspace, config));
  const text = formatLearned({ version: 1, ...places });
  try {
    const changed = !existsSync(path) || readFileSync(path, "utf8").replaceAll("\r\n", "\n") !== text;
    if (changed) writeFileAtomic.sync(path, text);
    return { path, changed, entries: countEntries(places) };
  } catch (error) {
    throw new UserError(`cannot write ${path} (${messageOf(error)}); make it a file that you may write to`);
  }
}

async function surveyOf(workspace: Workspace, config: Config): Promise<Survey> {
  const snapshot = await workingTree(workspace);
  let project = await openProject(snapshot, config);
  const paths = snapshot
    .paths()
    .filter((path) => path.endsWith(".java") && !config.isExcluded(path) && !project.isTest(path));
  const unread = new Set<string>();
  return async (visit) => {
    for (const path of paths) {
      if (project.charactersRead > projectCapacity) project = await openProject(snapshot, config);
      const unit = project.unit(path);
      if (unit) visit(project, unit);
      else if (!unread.has(path)) {
        unread.add(path);
        say(`javelint: ${path} cannot be read, so nothing was learned from it`);
      }
    }
  };
}
