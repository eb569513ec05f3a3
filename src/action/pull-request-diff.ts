import type { Api } from "./api.js";

/** The lines of a pull request that can take a comment. */
export class PullRequestDiff {
  private constructor(private readonly hunks: ReadonlyMap<string, readonly Hunk[]>) {}

  /** A file that GitHub does not list (after 3,000) or gives no patch for (a large one) has no such lines. */
  static async load(api: Api, pullRequest: number, paths: ReadonlySet<string>): Promise<PullRequestDiff> {
    const hunks = new Map<string, Hunk[]>();
    const files = api.list(({ pulls }, paging) =>
      pulls.listFiles({ ...api.repository, pull_number: pullRequest, ...paging }),
    );
    for await (const { filename, patch = "" } of files) {
      if (paths.has(filename)) hunks.set(filename, hunksOf(patch));
      if (hunks.size === paths.size) break;
    }
    return new PullRequestDiff(hunks);
  }

  /** Whether one hunk holds all these lines. */
  holds(path: string, line: number, endLine: number): boolean {
    return this.hunks.get(path)?.some(({ first, last }) => first <= line && endLine <= last) ?? false;
  }
}

interface Hunk {
  readonly first: number;
  readonly last: number;
}

function hunksOf(patch: string): Hunk[] {
  return Array.from(patch.matchAll(/(?:^|\n)@@ -[\d,]+ \+(\d+)(?:,(\d+))? @@/g), ([, first, count = "1"]) => ({
    first: Number(first),
    last: Number(first) + Number(count) - 1,
  }));
}
