import { describe, expect, test } from "vitest";
import { openBatch } from "../../src/snapshot/batch.js";
import { tempFolder, tempRepository } from "../support/project.js";

describe.each(["linux", "win32"])("the way of %s", (platform) => {
  test("gives each object whole, in any order, from one process", () => {
    const files = { empty: "", small: "a\nb", large: "line\n".repeat(100_000) };
    const repository = tempRepository(files);
    const ids = Object.fromEntries(Object.keys(files).map((path) => [path, repository.git("rev-parse", `:${path}`)]));
    const read = openBatch(repository.root, platform);
    expect(String(read(["0".repeat(40)]))).toMatch(/ missing\n$/);
    // A second process would find no repository.
    repository.write({ ".git/HEAD": null });

    for (const paths of [["large"], ["empty", "small", "large", "small", "empty"], ["small"]]) {
      const expected = paths.map((path) => `${ids[path]} blob ${files[path].length}\n${files[path]}\n`);
      expect(read(paths.map((path) => ids[path])).map(String)).toEqual(expected);
    }
  });

  test("says why git gave up", () => {
    expect(() => openBatch(tempFolder().root, platform)(["0".repeat(40)])).toThrow("not a git repository");
  });
});
