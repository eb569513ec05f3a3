import { describe, expect } from "vitest";
import { type Job, reading, test } from "./stand-in/job.js";

const zeros = "0".repeat(40);
const gone = "1".repeat(40);
const file = (name: string) => ({ [`${name}.java`]: reading(name, [name]) });

/** `main` has Old.java; `topic` adds First.java and then Second.java. */
function history({ origin }: Job) {
  const start = origin.commit("main", [], file("Old"));
  const first = origin.commit("topic", [start], file("First"));
  return { start, first, second: origin.commit("topic", [first], file("Second")) };
}

function push(job: Job, branch: string, before: string, after: string, forced = false) {
  job.trigger("push", after, { ref: `refs/heads/${branch}`, before, after, forced });
  return job.run();
}

describe.concurrent("a push", () => {
  test("is checked against the commit before it, even once the default branch has taken it", async ({ job }) => {
    const { first, second } = history(job);
    job.origin.git("update-ref", "refs/heads/main", second);
    expect(await push(job, "topic", first, second)).toMatchObject({ status: 1, places: ["Second.java:3"] });
  });

  test("of a new branch is checked against the default branch", async ({ job }) => {
    expect((await push(job, "topic", zeros, history(job).second)).places).toEqual(["First.java:3", "Second.java:3"]);
  });

  test("of the first commit is new throughout", async ({ job }) => {
    expect((await push(job, "main", zeros, history(job).start)).places).toEqual(["Old.java:3"]);
  });

  test("by force is checked against the default branch when the old commit is gone", async ({ job }) => {
    expect((await push(job, "topic", gone, history(job).second, true)).places).toEqual([
      "First.java:3",
      "Second.java:3",
    ]);
  });

  test("by force to the default branch fails when the old commit is gone", async ({ job }) => {
    const run = await push(job, "main", gone, history(job).start, true);
    expect(run).toMatchObject({ status: 2, places: [], failures: [expect.stringContaining('"scope: all"')] });
  });

  test("after a rebase is not blamed for the default branch", async ({ job }) => {
    const { start, second } = history(job);
    const rebased = job.origin.commit("topic", [job.origin.commit("main", [start], file("Theirs"))], file("First"));
    expect((await push(job, "topic", second, rebased, true)).places).toEqual(["First.java:3"]);
  });

  test("of a merge is not blamed for the default branch", async ({ job }) => {
    const { start, second } = history(job);
    const theirs = job.origin.commit("main", [start], file("Theirs"));
    const merge = job.origin.commit("topic", [second, theirs], { ...file("Theirs"), ...file("Third") });
    expect((await push(job, "topic", second, merge)).places).toEqual(["Third.java:3"]);
  });

  test("that deletes a branch passes", async ({ job }) => {
    const { start, second } = history(job);
    job.trigger("push", start, { ref: "refs/heads/topic", before: second, after: zeros });
    expect(await job.run()).toMatchObject({ status: 0, places: [] });
  });
});

describe.concurrent("another event", () => {
  test("merge_group is checked against its base, and gets no review", async ({ job }) => {
    const { first, second } = history(job);
    job.trigger("merge_group", second, { merge_group: { base_sha: first, head_sha: second } });
    expect((await job.run({ review: "true" })).places).toEqual(["Second.java:3"]);
    expect(job.github.requests).toEqual([]);
  });

  test("pull_request_target checks the head, though the base is checked out", async ({ job }) => {
    const { start, second } = history(job);
    job.trigger("pull_request_target", start, {
      pull_request: { number: 1, base: { sha: start }, head: { sha: second } },
    });
    expect((await job.run()).places).toEqual(["First.java:3", "Second.java:3"]);
  });

  test("schedule checks everything", async ({ job }) => {
    job.trigger("schedule", history(job).first, {});
    expect((await job.run()).places).toEqual(["First.java:3", "Old.java:3"]);
  });
});
