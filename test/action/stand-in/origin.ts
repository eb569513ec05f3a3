import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { gitSettings } from "../../support/git.js";

export type Files = Record<string, string | Buffer | null>;

export const gitEnvironment = { PATH: process.env.PATH, ...gitSettings };

export function git(cwd: string, args: string[], input?: Buffer): string {
  return execFileSync("git", args, {
    cwd,
    input,
    env: gitEnvironment,
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: Infinity,
  }).trim();
}

/** The bare repository on the server. Its one pull request is from `topic` to `main`. */
export class Origin {
  private commits = 0;
  private diff = null;

  constructor(readonly folder: string) {
    mkdirSync(folder, { recursive: true });
    this.git("init", "--quiet", "--bare", "--template=", "--initial-branch=main");
    this.git("config", "uploadpack.allowFilter", "true");
  }

  git(...args: string[]): string {
    return git(this.folder, args);
  }

  /** Points the branch at a new commit with these parents; a null file is deleted. */
  commit(branch: string, parents: string[], files: Files): string {
    const data = (content) => [`data ${Buffer.byteLength(content)}\n`, content, "\n"];
    const stream = [
      `commit refs/heads/${branch}\ncommitter Test <test@example.com> ${1_700_000_000 + ++this.commits} +0000\n`,
      ...data(`Change ${this.commits}`),
      ...parents.map((parent, index) => `${index === 0 ? "from" : "merge"} ${parent}\n`),
      ...Object.entries(files).flatMap(([path, content]) =>
        content === null
          ? [`D ${JSON.stringify(path)}\n`]
          : [`M 100644 inline ${JSON.stringify(path)}\n`, ...data(content)],
      ),
    ];
    git(this.folder, ["fast-import", "--quiet", "--force"], Buffer.concat(stream.map((part) => Buffer.from(part))));
    this.diff = null;
    return this.git("rev-parse", branch);
  }

  /** The merge commit that GitHub makes for a pull request. */
  testMerge(): string {
    const tree = this.git("merge-tree", "--write-tree", "main", "topic");
    const merge = this.git("commit-tree", tree, "-p", "main", "-p", "topic", "-m", "Merge");
    this.git("update-ref", "refs/pull/1/merge", merge);
    return merge;
  }

  /** With the lines of the new side that each hunk shows. */
  pullRequestFiles() {
    return (this.diff ??= this.listFiles());
  }

  private listFiles() {
    const names = this.git("diff", "--name-only", "-z", "main...topic").split("\0");
    const diffs = this.git("diff", "main...topic")
      .split(/^diff --git .*\n/m)
      .slice(1);
    return diffs.map((diff, index) => {
      const hunks = diff.split(/^(?=@@ )/m).slice(1);
      return { filename: names[index], patch: hunks.join("") || undefined, hunks: hunks.map(newLinesOf) };
    });
  }
}

function newLinesOf(hunk: string): number[] {
  const [header, ...lines] = hunk.split("\n");
  const first = Number(/\+(\d+)/.exec(header)[1]);
  return lines.filter((line) => /^[ +]/.test(line)).map((_line, index) => first + index);
}
