import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { selectPaths, workingTree } from "../../src/snapshot/working-tree.js";
import { findWorkspace } from "../../src/snapshot/workspace.js";
import { tempFolder, tempRepository } from "../support/project.js";

async function open(folder, cwd = ".") {
  const workspace = await findWorkspace(join(folder.root, cwd));
  const snapshot = await workingTree(workspace);
  return { workspace, snapshot, select: (...args) => selectPaths(workspace, snapshot, join(folder.root, cwd), args) };
}

function project() {
  const repository = tempRepository({ ".gitignore": "build/\n", "Gone.java": "", "a/A.java": "", "ab/B.java": "" });
  symlinkSync("a/A.java", join(repository.root, "Tracked.java"));
  repository.commit({});
  symlinkSync("a", join(repository.root, "link"));
  repository.write({ "Gone.java": null, "a/new.properties": "", "a/notes.txt": "", "build/Made.java": "made" });
  return repository;
}

test("a repository lists its tracked and untracked regular files, and reads ignored ones too", async () => {
  const repository = project();
  const { workspace, snapshot } = await open(repository, "a");
  expect(workspace).toEqual({ root: repository.root, isRepository: true });
  expect(snapshot.paths()).toEqual([".gitignore", "a/A.java", "a/new.properties", "a/notes.txt", "ab/B.java"]);
  expect(String(snapshot.read("build/Made.java"))).toBe("made");
  expect(["Gone.java", "a", "a/A.java/x"].map((path) => snapshot.read(path))).toEqual([null, null, null]);
});

test("command-line paths are relative to the current folder, which is the default", async () => {
  const { select } = await open(project(), "a");
  expect(select()).toEqual(["a/A.java", "a/new.properties"]);
  expect(select("../ab", "A.java", "../link/A.java", "notes.txt")).toEqual(["a/A.java", "ab/B.java"]);
  expect(select("../build/Made.java")).toEqual(["build/Made.java"]);
  expect(select("../build")).toEqual(["build/Made.java"]);
  expect(() => select("Nope.java")).toThrow('cannot check "Nope.java": no such file');
});

test("files outside a sparse checkout are not listed", async () => {
  const repository = tempRepository({ "a/A.java": "", "b/B.java": "" });
  repository.git("sparse-checkout", "set", "a");
  expect((await open(repository)).snapshot.paths()).toEqual(["a/A.java"]);
});

test("outside a repository, links are followed once and loops end", async () => {
  const folder = tempFolder({ "z/A.java": "", "node_modules/x/X.java": "" });
  const links = {
    "z/up": "..",
    above: "..",
    alias: "z",
    "Self.java": "Self.java",
    lib: tempFolder({ "B.java": "" }).root,
  };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(folder.root, path));

  const { workspace, snapshot, select } = await open(folder);
  expect(workspace).toEqual({ root: folder.root, isRepository: false });
  expect(snapshot.paths()).toEqual(["lib/B.java", "z/A.java"]);
  expect(() => select("Self.java")).toThrow("too many symbolic links");
  expect(() => snapshot.read("Self.java")).toThrow("it cannot be read");
});

test("a repository that git refuses is an error, not a plain folder", async () => {
  const repository = tempRepository({ "A.java": "" });
  repository.write({ ".git/config": "[core]\nrepositoryformatversion = 99\n" });
  await expect(findWorkspace(repository.root)).rejects.toThrow(/git cannot use this repository: .*99/);
});

test("without git, a repository is checked as a plain folder", () => {
  const repository = tempRepository({ "A.java": "class A {}" });
  expect(repository.check([], { env: { PATH: repository.root } })).toMatchObject({ status: 0, summary: { files: 1 } });
});
