import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { replaceFiles } from "../../src/snapshot/replace.js";
import { packageRoot, tempFolder } from "../support/project.js";

const replacement = (folder, path) => ({
  file: join(folder.root, path),
  before: Buffer.from("old"),
  after: Buffer.from("new"),
});

test.each([
  ["written", "missing"],
  ["put in place", "folder"],
])("if one file cannot be %s, none is changed", async (_, failing) => {
  const folder = tempFolder({ a: "old", "folder/file": "" });
  await expect(replaceFiles([replacement(folder, "a"), replacement(folder, failing)])).rejects.toThrow(failing);
  expect(folder.read("a")).toBe("old");
  expect(readdirSync(folder.root).sort()).toEqual(["a", "folder"]);
});

test("Ctrl-C between two files ends the process only when both are written", () => {
  const folder = tempFolder({ a: "old", b: "old" });
  const script = `
    import { replaceFiles } from "${pathToFileURL(join(packageRoot, "src/snapshot/replace.ts"))}";
    const [before, after] = [Buffer.from("old"), Buffer.from("new")];
    const interrupting = { file: ${JSON.stringify(join(folder.root, "b"))}, before, get after() { process.kill(process.pid, "SIGINT"); return after; } };
    await replaceFiles([{ file: ${JSON.stringify(join(folder.root, "a"))}, before, after }, interrupting]);
    console.log("went on");`;
  const result = folder.run(process.execPath, ["--import=tsx", "--input-type=module"], {
    cwd: packageRoot,
    input: script,
  });

  expect(result).toEqual({ status: null, stdout: "", stderr: "" });
  expect(readdirSync(folder.root).map((path) => folder.read(path))).toEqual(["new", "new"]);
});
