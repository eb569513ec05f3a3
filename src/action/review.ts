import type { Config } from "../config/config.js";
import type { DetailedFinding } from "../engine/finding.js";
import { readSource } from "../engine/project.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { counted } from "../words.js";
import { type Api, ApiError } from "./api.js";
import * as log from "./log.js";
import type { Outcome } from "./outcome.js";
import { PullRequestDiff } from "./pull-request-diff.js";
import { commentBody, keyOf, keysIn, reviewBody } from "./review-text.js";
import { suggestionFor } from "./suggestion.js";

/** Nobody answers more, and GitHub times out on large reviews. */
const mostComments = 50;

export interface Review {
  readonly outcome: Outcome;
  readonly pullRequest: number;
  /** The files of the head. */
  readonly snapshot: Snapshot;
  readonly config: Config;
}

interface Comment {
  readonly path: string;
  readonly body: string;
  readonly line: number;
  readonly side: "RIGHT";
  readonly start_line?: number;
  readonly start_side?: "RIGHT";
}

/** Posts one review of the findings that no earlier review has told of. A failure does not change the verdict. */
export async function postReview(api: Api, review: Review): Promise<void> {
  try {
    const fresh = await untold(api, review);
    if (fresh.length > 0) await post(api, review, fresh);
    else if (review.outcome.result.findings.length > 0) log.info("Earlier reviews already hold these findings.");
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    log.notice(`No review was posted: ${error.reason("pull-requests: write")}.`);
  }
}

async function untold(api: Api, { outcome, pullRequest }: Review): Promise<DetailedFinding[]> {
  const { findings } = outcome.result;
  if (findings.length === 0) return [];
  const told = await keysInReviews(api, pullRequest);
  if (told.has(reviewKey(outcome))) return [];
  const comments = api.list(({ pulls }, paging) =>
    pulls.listReviewComments({ ...api.repository, pull_number: pullRequest, ...paging }),
  );
  for await (const { body } of comments) for (const key of keysIn(body)) told.add(key);
  return findings.filter((finding) => !told.has(keyOf([finding])));
}

async function post(api: Api, review: Review, findings: readonly DetailedFinding[]): Promise<void> {
  const diff = await PullRequestDiff.load(api, review.pullRequest, new Set(findings.map(({ path }) => path)));
  const inline = new Set(findings.filter(({ path, line }) => diff.holds(path, line, line)).slice(0, mostComments));
  const comments = [...inline].map((finding) => commentOn(finding, diff, review));
  try {
    await submit(
      api,
      review,
      comments,
      findings.filter((finding) => !inline.has(finding)),
    );
  } catch (error) {
    if (!(error instanceof ApiError && error.kind === "refused" && comments.length > 0)) throw error;
    // The diff that GitHub lists is that of the latest push, which this run may not be for.
    log.info(`GitHub refused the inline comments, so the review lists the findings instead: ${error.message}`);
    await submit(api, review, [], findings);
  }
}

function commentOn(finding: DetailedFinding, diff: PullRequestDiff, review: Review): Comment {
  const { path } = finding;
  const text = finding.fix && utf8Text(path, review);
  const possible = text === null ? null : suggestionFor(finding, text);
  const suggestion = possible && diff.holds(path, possible.line, possible.endLine) ? possible : null;
  const { line, endLine } = suggestion ?? { line: finding.line, endLine: finding.line };
  const comment: Comment = { path, body: commentBody(finding, suggestion), line: endLine, side: "RIGHT" };
  return line === endLine ? comment : { ...comment, start_line: line, start_side: "RIGHT" };
}

/** Null for a file that a suggestion, which GitHub writes as UTF-8, would damage. */
function utf8Text(path: string, { snapshot, config }: Review): string | null {
  const text = readSource(snapshot, config, path)?.text;
  return text === new TextDecoder().decode(snapshot.read(path) ?? undefined) ? text : null;
}

async function submit(
  api: Api,
  { outcome, pullRequest }: Review,
  comments: Comment[],
  others: readonly DetailedFinding[],
): Promise<void> {
  const key = reviewKey(outcome);
  const body = reviewBody(outcome, key, others);
  await api.write<unknown>(
    ({ pulls }) =>
      pulls.createReview({
        ...api.repository,
        pull_number: pullRequest,
        commit_id: outcome.head,
        event: "COMMENT",
        body,
        comments,
      }),
    async () => (await keysInReviews(api, pullRequest)).has(key) || null,
  );
  log.info(`Posted a review with ${counted(comments.length, "inline comment")}.`);
}

/** With it, a re-run stays silent even about the findings that the review had no room for. */
function reviewKey({ result }: Outcome): string {
  return `all_${keyOf(result.findings)}`;
}

async function keysInReviews(api: Api, pullRequest: number): Promise<Set<string>> {
  const keys = new Set<string>();
  const reviews = api.list(({ pulls }, paging) =>
    pulls.listReviews({ ...api.repository, pull_number: pullRequest, ...paging }),
  );
  for await (const { body } of reviews) for (const key of keysIn(body)) keys.add(key);
  return keys;
}
