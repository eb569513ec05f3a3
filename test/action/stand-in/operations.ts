import type { Origin } from "./origin.js";

export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }
}

function insist(condition: unknown, message: string) {
  if (!condition) throw new Refusal(422, message);
}

/** The operations that the Action uses, with the limits that GitHub documents in prose. An array is paged. */
export class Operations {
  readonly checkRuns = [];
  readonly reviews = [];
  readonly comments = [];

  constructor(private readonly origin: Origin) {}

  "repos/compare-commits-with-basehead"({ basehead }) {
    try {
      return { merge_base_commit: { sha: this.origin.git("merge-base", ...basehead.split("...")) } };
    } catch {
      throw new Refusal(404, "Not Found");
    }
  }

  "checks/create"(_parameters, { output, ...fields }) {
    const run = { ...fields, id: this.checkRuns.length + 1, annotations: [] };
    this.annotate(run, output);
    this.checkRuns.push(run);
    return this["checks/get"]({ check_run_id: run.id });
  }

  "checks/update"(parameters, { output }) {
    this.annotate(this.checkRuns[parameters.check_run_id - 1], output);
    return this["checks/get"](parameters);
  }

  "checks/get"({ check_run_id }) {
    const { annotations, ...fields } = this.checkRuns[check_run_id - 1];
    return { ...fields, output: { annotations_count: annotations.length } };
  }

  "checks/list-for-ref"({ ref, check_name }) {
    const runs = this.checkRuns.filter(({ head_sha, name }) => head_sha === ref && name === check_name);
    return { total_count: runs.length, check_runs: runs.map(({ id }) => this["checks/get"]({ check_run_id: id })) };
  }

  "pulls/list-files"() {
    return this.origin.pullRequestFiles().slice(0, 3000);
  }

  "pulls/list-reviews"() {
    return this.reviews;
  }

  "pulls/list-review-comments"() {
    return this.comments;
  }

  "pulls/create-review"(_parameters, { comments = [], ...review }) {
    const files = this.origin.pullRequestFiles();
    for (const { body } of [review, ...comments]) insist(body.length <= 65_536, "Body is too long");
    for (const { path, line, start_line } of comments) {
      insist(start_line === undefined || start_line < line, "start_line must precede line");
      const hunks = files.find(({ filename }) => filename === path)?.hunks ?? [];
      insist(
        hunks.some((lines) => lines.includes(start_line ?? line) && lines.includes(line)),
        "Line could not be resolved",
      );
    }
    this.reviews.push(review);
    this.comments.push(...comments);
    return { id: this.reviews.length };
  }

  private annotate(run, { annotations = [] }) {
    for (const { start_line, end_line, start_column, title = "", message } of annotations) {
      insist(start_line >= 1 && start_line <= end_line, "Invalid lines");
      insist(start_column === undefined || start_line === end_line, "Columns need a single line");
      insist(title.length <= 255 && Buffer.byteLength(message) <= 65_536, "Annotation is too long");
    }
    run.annotations.push(...annotations);
  }
}
