import { realpathSync, statSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { UserError } from "../user-error.js";
import { quote } from "../words.js";
import { git, type GitOptions, gitOutput } from "./git.js";

/** The repository that an earlier step checked out. It is only ever read. */
export interface Checkout {
  readonly root: string;
  /** The working directory, and the same from the root: empty, or ending in `/`. */
  readonly cwd: string;
  readonly prefix: string;
  readonly head: string;
  /** Even where a shallow clone lacks them. */
  readonly parents: readonly string[];
  readonly origin: string | null;
  readonly objectFormat: string;
  /** The folder of its objects. Null for a partial clone, which may have a commit and not its files. */
  readonly objects: string | null;
  /** The file that says where its history is cut off. Null if it is not. */
  readonly shallowFile: string | null;
  /** Null unless the history that is here can tell. */
  mergeBase(a: string, b: string): Promise<string | null>;
}

export async function findCheckout(workspace: string, workingDirectory: string): Promise<Checkout> {
  const folder = resolve(workspace, workingDirectory);
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() !== true) {
    throw new UserError(
      `there is no folder ${quote(workingDirectory)} in the workspace: correct working-directory, or add an actions/checkout step before this one`,
    );
  }
  const cwd = realpathSync(folder);
  const options: GitOptions = {
    cwd,
    // In a container job the workspace belongs to the host's user.
    config: [["safe.directory", "*"]],
    env: { GIT_CEILING_DIRECTORIES: dirname(realpathSync(workspace)) },
  };
  const found = await git(["rev-parse", "--show-toplevel", "HEAD", "--show-object-format"], options);
  const [top, head, objectFormat] = found.output.split("\n");
  if (!found.ok || top === undefined || head === undefined || objectFormat === undefined) {
    throw new UserError(
      `there is no checkout in ${cwd}: add an actions/checkout step before this one, and if that has a path, give it as working-directory (${found.complaint})`,
    );
  }
  const [layout, commit, origin, promisors] = await Promise.all([
    gitOutput(["rev-parse", "--is-shallow-repository", "--git-path", "objects", "--git-path", "shallow"], options),
    gitOutput(["cat-file", "commit", head], options),
    git(["remote", "get-url", "origin"], options),
    git(["config", "--get-regexp", String.raw`^(remote\..*\.promisor|extensions\.partialclone)$`], options),
  ]);
  const [shallow, objects = "", shallowFile = ""] = layout.split("\n");
  const [header = ""] = commit.split("\n\n", 1);
  const root = resolve(top);
  return {
    root,
    cwd,
    prefix: cwd === root ? "" : `${relative(root, cwd).replaceAll(sep, "/")}/`,
    head,
    parents: header.match(/(?<=^parent )\w+$/gm) ?? [],
    origin: origin.ok ? origin.output : null,
    objectFormat,
    objects: promisors.ok ? null : resolve(cwd, objects),
    shallowFile: shallow === "true" ? resolve(cwd, shallowFile) : null,
    async mergeBase(a, b) {
      // A partial clone would fetch a missing commit into the workspace.
      if (shallow === "true" || promisors.ok) return null;
      const { ok, output } = await git(["merge-base", a, b], options);
      return ok ? output : null;
    },
  };
}
