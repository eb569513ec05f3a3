import { UserError } from "../user-error.js";
import { type Api, ApiError } from "./api.js";
import type { Checkout } from "./checkout.js";
import { type CommitStore, fetchRemedy } from "./commit-store.js";
import type { Subject, Upstream } from "./event.js";
import * as log from "./log.js";

export interface History {
  readonly checkout: Checkout;
  readonly store: CommitStore;
  readonly api: Api;
}

/** The commits to compare the head with. None means that all of it is new. */
export async function findBases({ head, upstreams, pullRequest }: Subject, history: History): Promise<string[]> {
  const bases = new Set<string>();
  const failures: string[] = [];
  for (const upstream of upstreams) {
    const name = "branch" in upstream ? upstream.branch : upstream.commit;
    const found = await mergeBase(upstream, head, history);
    if ("complaint" in found) failures.push(`cannot find the merge base of ${name} and ${head} (${found.complaint})`);
    else if (found.commit !== null) bases.add(found.commit);
    else if (pullRequest !== null) failures.push(`${name} and ${head} have no commit in common`);
  }
  if (bases.size === 0 && failures.length > 0) {
    throw new UserError(
      `${failures.join("; ")}. To tell new findings from old ones, ${fetchRemedy}. If a force push removed the base, or to report every finding, set "scope: all".`,
    );
  }
  for (const failure of failures) log.info(`Comparing with one base only: ${failure}`);
  // The default branch may have taken the pushed commits before this job began; they still need their check.
  if (bases.size > 1) bases.delete(head);
  return [...bases];
}

async function mergeBase(
  upstream: Upstream,
  head: string,
  { checkout, store, api }: History,
): ReturnType<CommitStore["mergeBase"]> {
  if ("commit" in upstream && upstream.isAncestor) return { commit: upstream.commit };
  const revision = (branches: string): string => ("branch" in upstream ? branches + upstream.branch : upstream.commit);
  const commit =
    (await checkout.mergeBase(revision("refs/remotes/origin/"), head)) ?? (await ask(api, revision(""), head));
  return commit === null ? store.mergeBase(revision("refs/heads/"), head) : { commit };
}

async function ask(api: Api, base: string, head: string): Promise<string | null> {
  try {
    const { data } = await api.read(({ repos }) =>
      repos.compareCommitsWithBasehead({ ...api.repository, basehead: `${base}...${head}`, per_page: 1 }),
    );
    return data.merge_base_commit.sha;
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    log.info(`Fetching the history, since the API gave no merge base: ${error.message}`);
    return null;
  }
}
