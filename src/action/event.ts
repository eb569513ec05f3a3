import { UserError } from "../user-error.js";
import type { Checkout } from "./checkout.js";

/** A commit or branch. The head is compared with the last commit that it shares with it. */
export type Upstream = { readonly commit: string; readonly isAncestor: boolean } | { readonly branch: string };

/** What an event asks to have checked. */
export interface Subject {
  readonly head: string;
  /** A finding is new if it is new against each. With none, everything is checked. */
  readonly upstreams: readonly Upstream[];
  readonly pullRequest: number | null;
}

/** The fields that are read from the payload. */
export interface Payload {
  readonly pull_request?: {
    readonly number: number;
    readonly base?: { sha?: string };
    readonly head?: { sha?: string };
  };
  readonly merge_group?: { readonly base_sha?: string; readonly head_sha?: string };
  readonly ref?: string;
  readonly before?: string;
  readonly after?: string;
  readonly forced?: boolean;
  readonly head_commit?: { readonly id?: string } | null;
  readonly repository?: { readonly name: string; readonly default_branch?: string };
}

export interface Event {
  readonly eventName: string;
  readonly sha: string;
  readonly payload: Payload;
}

/** These hold a write token and the repository's secrets while the workspace may hold a stranger's code. */
export function isPrivileged({ eventName }: Event): boolean {
  return eventName === "pull_request_target" || eventName === "workflow_run";
}

export function subjectOf(event: Event, checkout: Pick<Checkout, "head" | "parents">): Subject {
  const { eventName, payload } = event;
  switch (eventName) {
    case "pull_request":
    case "pull_request_target":
      return ofPullRequest(event, checkout);
    case "push":
      return isZero(payload.after) ? ofDeletion(checkout.head) : ofPush(payload);
    case "merge_group":
      return {
        head: commitId(payload.merge_group?.head_sha, "merge_group.head_sha"),
        upstreams: [{ commit: commitId(payload.merge_group?.base_sha, "merge_group.base_sha"), isAncestor: true }],
        pullRequest: null,
      };
    default:
      return { head: checkout.head, upstreams: [], pullRequest: null };
  }
}

function ofPullRequest({ sha, payload }: Event, checkout: Pick<Checkout, "head" | "parents">): Subject {
  const head = commitId(payload.pull_request?.head?.sha, "pull_request.head.sha");
  // The payload's base can lag behind the branch. The merge commit that GitHub made for this run cannot.
  const [mergedInto, merged] = checkout.head === sha ? checkout.parents : [];
  const base = commitId(merged === head ? mergedInto : payload.pull_request?.base?.sha, "pull_request.base.sha");
  return { head, upstreams: [{ commit: base, isAncestor: false }], pullRequest: payload.pull_request?.number ?? null };
}

function ofPush({ ref, before, after, forced, head_commit, repository }: Payload): Subject {
  const upstreams: Upstream[] = [];
  if (!isZero(before)) upstreams.push({ commit: commitId(before, "before"), isAncestor: forced === false });
  // What a branch takes from the default branch, by starting there, by a merge or by a rebase, is not its own work.
  const branch = repository?.default_branch;
  if (branch !== undefined && ref !== `refs/heads/${branch}`) upstreams.push({ branch });
  // For an annotated tag, `after` is the tag object.
  return { head: commitId(head_commit?.id ?? after, "after"), upstreams, pullRequest: null };
}

/** Deleting a branch or tag introduces nothing. */
function ofDeletion(head: string): Subject {
  return { head, upstreams: [{ commit: head, isAncestor: true }], pullRequest: null };
}

function isZero(id: string | undefined): boolean {
  return /^0+$/.test(id ?? "");
}

function commitId(id: string | undefined, field: string): string {
  if (id !== undefined && /^[\da-f]{40}([\da-f]{24})?$/.test(id)) return id;
  throw new UserError(`the event has no commit id in ${field}: GITHUB_EVENT_PATH must name the event's payload`);
}
