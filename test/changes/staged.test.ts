import { readFileSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cli, tempFolder, tempRepository } from "../support/project.js";
import { java, places, reads } from "./java.js";

const old = java("Shop", reads("old"));
const added = java("Shop", reads("old"), reads("added"));

/** Runs git with javelint as its hook. Gives the hook's findings, and whether git went through with it. */
function throughHook(repository, args, { hook = "pre-commit", cwd = ".", hookFolder = "." } = {}) {
  const hooks = tempFolder();
  const report = join(hooks.root, "report.json");
  const script = `#!/bin/sh\ncd ${hookFolder} && "${process.execPath}" "${cli}" check --staged --format json >"${report}"\n`;
  writeFileSync(join(hooks.root, hook), script, { mode: 0o755 });
  const { status, stderr } = repository.run("git", ["-c", `core.hooksPath=${hooks.root}`, ...args], { cwd });
  expect(stderr).not.toContain("javelint:");
  return { places: places(JSON.parse(hooks.read("report.json"))), accepted: status === 0 };
}

const refused = (...found) => ({ places: found, accepted: false });
const accepted = { places: [], accepted: true };
const commit = ["commit", "--message", "Change"];

describe("as a hook", () => {
  test("git commit -a", () => {
    const repository = tempRepository({ "Shop.java": old });
    repository.write({ "Shop.java": added });
    expect(throughHook(repository, [...commit, "-a"])).toEqual(refused("Shop.java:3"));
  });

  test("git commit <path> leaves out what else is staged", () => {
    const repository = tempRepository({ "Shop.java": old });
    repository.stage({ "Cart.java": java("Cart", reads("staged")) });
    repository.write({ "Shop.java": added });
    expect(throughHook(repository, [...commit, "Shop.java"])).toEqual(refused("Shop.java:3"));
  });

  test("git commit --amend answers for what the amendment adds", () => {
    const repository = tempRepository({ "Shop.java": old });
    repository.stage({ "Shop.java": added });
    expect(throughHook(repository, [...commit, "--amend"])).toEqual(refused("Shop.java:3"));
  });

  test.each(["sha1", "sha256"])("a first and a second commit with %s", (format) => {
    const repository = tempRepository(null, `--object-format=${format}`);
    repository.stage({ "Shop.java": old });
    expect(throughHook(repository, commit)).toEqual(refused("Shop.java:2"));
    repository.commit({});
    repository.stage({ "Shop.java": added });
    expect(throughHook(repository, commit)).toEqual(refused("Shop.java:3"));
  });

  test("a hook that changes to a sub-folder sees the whole commit", () => {
    const repository = tempRepository({ "Shop.java": old, "web/package.json": "{}" });
    repository.stage({ "Shop.java": added });
    expect(throughHook(repository, commit, { cwd: "web", hookFolder: "web" })).toEqual(refused("Shop.java:3"));
  });

  test("a linked worktree, from its sub-folder", () => {
    const repository = tempRepository({ "Shop.java": old, "web/package.json": "{}" });
    const linked = tempFolder();
    repository.git("worktree", "add", "--quiet", "--detach", linked.root);
    linked.write({ "Shop.java": added });
    expect(throughHook(linked, [...commit, "-a"], { hookFolder: "web" })).toEqual(refused("Shop.java:3"));
  });

  test("a submodule is checked in its own commits, and not in those of its parent", () => {
    const parent = tempRepository({ "README.md": "" });
    parent.git(
      "-c",
      "protocol.file.allow=always",
      "submodule",
      "add",
      tempRepository({ "Shop.java": old }).root,
      "lib.java",
    );
    parent.write({ "lib.java/Shop.java": added });
    expect(throughHook(parent, commit)).toEqual(accepted);
    expect(throughHook(parent, [...commit, "-a"], { cwd: "lib.java" })).toEqual(refused("Shop.java:3"));
  });

  test("a repository kept apart from its working tree", () => {
    const store = tempRepository({ "Shop.java": old });
    const tree = tempFolder({ "Shop.java": added });
    const apart = [`--git-dir=${store.root}/.git`, `--work-tree=${tree.root}`];
    expect(throughHook(tree, [...apart, ...commit, "-a"])).toEqual(refused("Shop.java:3"));
  });
});

describe("a merge", () => {
  const padding = ["int a;", "int b;", "int c;"];

  /** Each side adds a finding to the same file, and each other branch a file of its own. */
  function diverged(...branches) {
    const repository = tempRepository({ "Shop.java": java("Shop", ...padding) });
    for (const [index, branch] of branches.entries()) {
      repository.git("switch", "--quiet", "--create", branch, "main");
      const shared = index === 0 && { "Shop.java": java("Shop", ...padding, reads("same", "theirs")) };
      repository.commit({ [`${branch}.java`]: java(branch, reads(branch)), ...shared });
    }
    repository.git("switch", "--quiet", "main");
    repository.commit({ "Shop.java": java("Shop", reads("same", "ours"), ...padding) });
    return repository;
  }

  test("is blamed only for what neither side had", () => {
    const repository = diverged("Topic");
    repository.git("merge", "--no-commit", "Topic");
    expect(places(repository.check(["--staged"]))).toEqual([]);
    repository.stage({ "Shop.java": repository.read("Shop.java").replace("int b;", reads("resolved")) });
    expect(throughHook(repository, commit)).toEqual(refused("Shop.java:4"));
  });

  test("in a linked worktree", () => {
    const linked = tempFolder();
    diverged("Topic").git("worktree", "add", "--quiet", "--detach", linked.root);
    linked.git("merge", "--no-commit", "Topic");
    expect(throughHook(linked, commit)).toEqual(accepted);
  });

  test("of several branches", () => {
    const repository = diverged("One", "Two");
    repository.git("merge", "--no-commit", "One", "Two");
    expect(throughHook(repository, commit)).toEqual(accepted);
  });

  test("under the pre-merge-commit hook", () => {
    expect(throughHook(diverged("Topic"), ["merge", "--no-edit", "Topic"], { hook: "pre-merge-commit" })).toEqual(
      accepted,
    );
  });

  test("with a conflict that is still open names the file", () => {
    const repository = diverged("Topic");
    repository.commit({ "Topic.java": java("Topic") });
    repository.run("git", ["merge", "Topic"]);
    const { status, stderr } = repository.check(["--staged"]);
    expect(stderr).toMatch(/Topic\.java was not checked: .*conflict.*git add/);
    expect(status).toBe(2);
  });
});

test("with partial staging only the index counts, and nothing is written", () => {
  const repository = tempRepository({ "Shop.java": old, "Cart.java": java("Cart") });
  repository.stage({ "Shop.java": added });
  repository.write({ "Shop.java": old, "Cart.java": java("Cart", reads("unstaged")), "Later.java": old });
  repository.git("add", "--intent-to-add", "Later.java");
  utimesSync(join(repository.root, "Shop.java"), 1, 1);
  const index = () => readFileSync(join(repository.root, ".git/index"));
  const before = index();

  const report = repository.check(["--staged"]);
  expect(places(report)).toEqual(["Shop.java:3"]);
  expect(report.summary.files).toBe(1);
  expect(index()).toEqual(before);
  expect(repository.read("Shop.java")).toBe(old);
});

test("other files are read from the index too", () => {
  const keys = (key) => java("Keys", `static final String MODE = "${key}";`);
  const repository = tempRepository({ "Keys.java": keys("committed") });
  repository.stage({ "Shop.java": java("Shop", "String mode = System.getProperty(Keys.MODE);") });
  repository.write({ "Keys.java": keys("unstaged") });
  expect(repository.check(["--staged"]).findings[0].message).toContain('"committed"');
});

test("odd paths are names, not patterns or options", () => {
  const paths = [
    "-dash/A.java",
    ":(top)/A.java",
    "[ab]/A.java",
    "a b/A.java",
    'q"\t\n/A.java',
    "é😀/A.java",
    "éｚ/A.java",
  ];
  const repository = tempRepository(Object.fromEntries([...paths, "a/A.java"].map((path) => [path, old])));
  repository.stage(Object.fromEntries([...paths, "a/A.java"].map((path) => [path, added])));
  expect(places(repository.check(["--staged", "--", ...paths]))).toEqual(paths.map((path) => `${path}:3`));
});

test("personal settings change nothing", () => {
  const repository = tempRepository({ "Shop.java": old, "sub/.keep": "", ".gitattributes": "*.java -diff\n" });
  const personal = tempFolder({
    config: `[diff]\nnoprefix\nmnemonicPrefix\nrelative\nrenames = copies\nexternal = false\n[color]\nui = always
[core]\nautocrlf\nquotePath\nabbrev = 5\npager = false\n`,
  });
  const env = { GIT_CONFIG_GLOBAL: join(personal.root, "config"), GIT_EXTERNAL_DIFF: "false", GIT_DIFF_OPTS: "-u9" };
  repository.write({ "Shop.java": null, "Störe.java": added.replaceAll("\n", "\r\n") });
  repository.run("git", ["add", "--all"], { env });
  expect(places(repository.check(["--staged"], { env, cwd: "sub" }))).toEqual(["Störe.java:3"]);
  expect(places(repository.check(["--since", "HEAD"], { env, cwd: "sub" }))).toEqual(["Störe.java:3"]);
});

test("paths narrow the report and do not break rename detection", () => {
  const repository = tempRepository({ "Shop.java": old });
  repository.stage({ "Shop.java": null, "sub/Store.java": added, "Cart.java": java("Cart", reads("elsewhere")) });
  expect(places(repository.check(["--staged", "Store.java"], { cwd: "sub" }))).toEqual(["sub/Store.java:3"]);
});

test("a symbolic link is no source file", () => {
  const repository = tempRepository({ "Shop.java": old });
  symlinkSync("Shop.java", join(repository.root, "Link.java"));
  repository.stage({});
  expect(repository.check(["--staged"])).toMatchObject({ status: 0, summary: { files: 0 } });
});

test("binary and oversized files are named, and the others are still checked", () => {
  const repository = tempRepository({ "Shop.java": old });
  repository.stage({
    "Binary.java": Buffer.alloc(99),
    "Huge.java": Buffer.alloc(11 * 2 ** 20, " "),
    "Shop.java": added,
  });
  const report = repository.check(["--staged"]);
  expect(report.stderr).toMatch(/Binary\.java .*binary data.*\n.*Huge\.java .*the limit is 10 MB/);
  expect(places(report)).toEqual(["Shop.java:3"]);
  expect(report.status).toBe(2);
});

test("outside a repository it says so", () => {
  const { status, stderr } = tempFolder().javelint(["check", "--staged"]);
  expect(stderr).toContain("is not in a git repository");
  expect(status).toBe(2);
});

test("a git that is killed is not taken for an empty change", () => {
  const repository = tempRepository({ "Shop.java": old });
  const git = repository.run("sh", ["-c", "command -v git"]).stdout.trim();
  const { root } = tempFolder();
  writeFileSync(join(root, "git"), `#!/bin/sh\n[ "$1" = diff ] && kill -9 $$\nexec "${git}" "$@"\n`, { mode: 0o755 });
  const { status, stderr } = repository.javelint(["check", "--staged"], { env: { PATH: root } });
  expect(stderr).toContain("git diff failed: it was stopped");
  expect(status).toBe(2);
});
