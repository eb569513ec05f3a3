import { readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { tempFolder, tempRepository } from "../support/project.js";
import { java, places, reads } from "./java.js";

const old = java("Shop", reads("old"));

/** On `topic`, which has added a finding, while `main` has since fixed the old one and added its own. */
function onTopic() {
  const repository = tempRepository({ "Shop.java": old, ".gitignore": "build/\n" });
  repository.git("branch", "topic");
  repository.commit({ "Shop.java": java("Shop"), "Main.java": java("Main", reads("main")) });
  repository.git("switch", "--quiet", "topic");
  repository.commit({ "Topic.java": java("Topic", reads("topic")) });
  return repository;
}

test("it covers commits, the index, unstaged edits and untracked files since the merge base", () => {
  const repository = onTopic();
  repository.stage({ "Staged.java": java("Staged", reads("staged")) });
  repository.write({
    "Shop.java": java("Shop", reads("old"), reads("unstaged")),
    "Untracked.java": java("Untracked", reads("untracked")),
    "build/Ignored.java": java("Ignored", reads("ignored")),
  });
  expect(places(repository.check(["--since", "main"]))).toEqual([
    "Shop.java:3",
    "Staged.java:2",
    "Topic.java:2",
    "Untracked.java:2",
  ]);
});

test("a file that was moved or untracked without telling git keeps its old findings", () => {
  const repository = tempRepository({ "Shop.java": old, "Cart.java": java("Cart", reads("cart")) });
  repository.git("rm", "--quiet", "--cached", "Cart.java");
  repository.write({ "Shop.java": null, "moved/Shop.java": old });
  expect(repository.check(["--since", "HEAD"])).toMatchObject({ findings: [], summary: { files: 1 } });
});

test("a stale index is not refreshed, and a file that was only touched has not changed", () => {
  const repository = tempRepository({ "Shop.java": old });
  utimesSync(join(repository.root, "Shop.java"), 1, 1);
  const index = () => readFileSync(join(repository.root, ".git/index"));
  const before = index();
  expect(repository.check(["--since", "HEAD"]).summary.files).toBe(0);
  expect(index()).toEqual(before);
});

test("while the ref is being merged in, its findings are not new", () => {
  const repository = onTopic();
  repository.git("merge", "--no-commit", "main");
  expect(places(repository.check(["--since", "main"]))).toEqual(["Topic.java:2"]);
});

test.each([
  ["lacks the branch", ["--depth=1"]],
  ["lacks the merge base", ["--depth=1", "--no-single-branch"]],
])("a shallow clone that %s gives the command that mends it", (_, flags) => {
  const clone = tempFolder();
  clone.git("clone", "--quiet", ...flags, pathToFileURL(onTopic().root).href, ".");
  const { status, stdout, stderr } = clone.javelint(["check", "--since", "origin/main"]);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });

  clone.git(.../"git (fetch .*)"/.exec(stderr)[1].split(" "));
  expect(places(clone.check(["--since", "origin/main"]))).toEqual(["Topic.java:2"]);
});

test.each([
  ["mian", "git branch"],
  ["HEAD~9", "git log"],
  ["main..HEAD", "not a range"],
  ["--output=x", "git branch"],
])("the unknown ref %s is named", (ref, remedy) => {
  const { status, stderr } = tempRepository({ "Shop.java": old }).javelint(["check", `--since=${ref}`]);
  expect(stderr).toContain(`no commit "${ref}"`);
  expect(stderr).toContain(remedy);
  expect(status).toBe(2);
});
