import { execFile } from "node:child_process";
import { UserError } from "../user-error.js";

export interface GitOptions {
  readonly cwd: string;
  /** Passed in the environment: unlike arguments and files, other users of the machine cannot read that. */
  readonly config?: readonly (readonly [key: string, value: string])[];
  readonly env?: Readonly<Record<string, string>>;
}

export interface GitResult {
  readonly ok: boolean;
  readonly output: string;
  /** What git said, on one line. */
  readonly complaint: string;
}

/** Not through simple-git, whose debug log shows the environment, and so would show the token. */
export function git(args: readonly string[], { cwd, config = [], env = {} }: GitOptions): Promise<GitResult> {
  const environment: NodeJS.ProcessEnv = {
    ...process.env,
    ...env,
    GIT_TERMINAL_PROMPT: "0",
    GCM_INTERACTIVE: "never",
    LC_ALL: "C",
  };
  let count = Number(environment.GIT_CONFIG_COUNT ?? 0);
  for (const [key, value] of config) {
    environment[`GIT_CONFIG_KEY_${count}`] = key;
    environment[`GIT_CONFIG_VALUE_${count}`] = value;
    environment.GIT_CONFIG_COUNT = String(++count);
  }
  return new Promise((resolve, reject) => {
    execFile("git", args, { cwd, env: environment }, (error, stdout, stderr) => {
      if (error?.code === "ENOENT")
        reject(new UserError("git is not installed: add it to the runner or its container"));
      else resolve({ ok: error === null, output: stdout.trim(), complaint: stderr.trim().replace(/\s*\n\s*/g, " ") });
    });
  });
}

/** For a command that has no reason to fail. */
export async function gitOutput(args: readonly string[], options: GitOptions): Promise<string> {
  const { ok, output, complaint } = await git(args, options);
  if (!ok) throw new UserError(`git ${args.join(" ")} failed in ${options.cwd}: ${complaint}`);
  return output;
}
