import { expect, test } from "vitest";
import { gitSync } from "../../src/snapshot/git.js";
import { tempFolder } from "../support/project.js";

test("says why git gave up, although it left its input unread", () => {
  const moreThanAPipeHolds = "HEAD\n".repeat(1_000_000);
  expect(() => gitSync(tempFolder().root, ["cat-file", "--batch"], moreThanAPipeHolds)).toThrow("not a git repository");
});
