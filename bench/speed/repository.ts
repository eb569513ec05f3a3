import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { isTestSource } from "../../src/config/test-sources.js";

export const cli = resolve(import.meta.dirname, "../../dist/cli.js");

export interface Repository {
  readonly root: string;
  /** A copy from before `init`. */
  readonly bareRoot: string;
  readonly javaFiles: readonly string[];
  readonly megabytes: number;
  /** The ten Java files that the commit changes. */
  readonly changed: readonly string[];
  /** Index files, for `GIT_INDEX_FILE`: one with that commit staged, and one with only a text file. */
  readonly javaIndex: string;
  readonly textIndex: string;
}

/** Copies a project into a new repository, runs `init` there, and prepares the two commits. */
export function repositoryOf(project: string, root: string): Repository {
  cpSync(project, root, { recursive: true, filter: (path) => basename(path) !== ".git" });
  const git = (args: string[], index = join(root, ".git/index")): string =>
    execFileSync("git", ["-c", "user.name=Bench", "-c", "user.email=bench@example.com", "-c", "gc.auto=0", ...args], {
      cwd: root,
      env: { ...process.env, GIT_INDEX_FILE: index },
      encoding: "utf8",
      maxBuffer: Infinity,
      stdio: "pipe",
    });
  git(["init"]);
  const bareRoot = `${root}-bare`;
  cpSync(root, bareRoot, { recursive: true });
  execFileSync(process.execPath, [cli, "init", "--yes"], { cwd: root, stdio: "pipe" });
  git(["add", "--all"]);
  git(["commit", "--quiet", "--no-verify", "--message", "Start"]);
  git(["repack", "-adq"]);

  const javaFiles = git(["ls-files", "-z", "*.java"]).split("\0").slice(0, -1);
  const sizeOf = (path: string): number => statSync(join(root, path)).size;
  const fitting = javaFiles.filter((path) => !isTestSource(path) && sizeOf(path) >= 10_000 && sizeOf(path) <= 40_000);
  if (fitting.length < 10) throw new Error(`${project} has fewer than ten Java files of 10 to 40 KB`);
  const changed = Array.from({ length: 10 }, (_, n) => fitting[Math.floor(((n + 0.5) * fitting.length) / 10)] ?? "");

  const indexWith = (name: string, paths: readonly string[]): string => {
    const index = join(root, ".git", name);
    cpSync(join(root, ".git/index"), index);
    git(["add", "--", ...paths], index);
    return index;
  };
  // Each file gains a method, and the first one a finding, so that the old state has to be checked too.
  for (const [n, path] of changed.entries()) {
    const value = n === 0 ? 'System.getProperty("bench.mode")' : "String.valueOf(1)";
    const text = readFileSync(join(root, path), "latin1");
    const end = text.lastIndexOf("\n}") + 1 || text.lastIndexOf("}");
    const method = `  ; static String added() { return ${value}; }\n`;
    writeFileSync(join(root, path), text.slice(0, end) + method + text.slice(end), "latin1");
  }
  writeFileSync(join(root, "notes-of-bench.txt"), "No Java here.\n");
  return {
    root,
    bareRoot,
    javaFiles,
    megabytes: javaFiles.reduce((sum, path) => sum + sizeOf(path), 0) / 1e6,
    changed,
    javaIndex: indexWith("java-index", changed),
    textIndex: indexWith("text-index", ["notes-of-bench.txt"]),
  };
}
