import { copyFileSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../user-error.js";
import type { Checkout } from "./checkout.js";
import { git, gitOutput } from "./git.js";
import { fetchFrom, type Remote } from "./remote.js";

export const fetchRemedy = 'give the job the permission "contents: read", or set "fetch-depth: 0" on the checkout step';

/**
 * Repositories of our own in a temporary folder. Fetching into the checkout would change it: a full clone would
 * become shallow, and its credentials would be sent beside ours.
 */
export class CommitStore {
  private constructor(
    /** The repository that has the commits to check. It borrows the checkout's objects. */
    readonly folder: string,
    private readonly scratch: string,
    private readonly checkout: Checkout,
    private readonly remote: Remote,
  ) {}

  static async create(scratch: string, checkout: Checkout, remote: Remote): Promise<CommitStore> {
    const folder = await emptyRepository(scratch, checkout);
    if (checkout.objects !== null) {
      writeFileSync(join(folder, ".git/objects/info/alternates"), `${checkout.objects}\n`);
      if (checkout.shallowFile !== null) copyFileSync(checkout.shallowFile, join(folder, ".git/shallow"));
      // With a ref to it, a fetch asks only for what differs from the checkout.
      await gitOutput(["update-ref", "refs/heads/checkout", checkout.head], { cwd: folder });
    }
    return new CommitStore(folder, scratch, checkout, remote);
  }

  /** Makes the files of this commit readable. `role` names it in an error. */
  async require(commit: string, role: string): Promise<void> {
    if ((await git(["cat-file", "-e", `${commit}^{commit}`], { cwd: this.folder })).ok) return;
    const complaint = await fetchFrom(this.remote, this.folder, ["--depth=1", commit]);
    if (complaint !== null) throw new UserError(`cannot fetch the ${role} ${commit}: ${fetchRemedy} (${complaint})`);
  }

  /** From the whole history of both, without its files. Null where they share none. */
  async mergeBase(upstream: string, head: string): Promise<{ commit: string | null } | { complaint: string }> {
    const cwd = await emptyRepository(this.scratch, this.checkout);
    const complaint = await fetchFrom(this.remote, cwd, ["--filter=tree:0", `${upstream}:refs/upstream`, head]);
    if (complaint !== null) return { complaint };
    const { ok, output } = await git(["merge-base", "refs/upstream", head], { cwd });
    return { commit: ok ? output : null };
  }
}

async function emptyRepository(scratch: string, { objectFormat }: Checkout): Promise<string> {
  const cwd = mkdtempSync(join(scratch, "git-"));
  await gitOutput(["init", "--quiet", "--template=", `--object-format=${objectFormat}`], { cwd });
  return cwd;
}
