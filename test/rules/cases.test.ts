import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { builtInRules } from "../../src/config/rules.js";
import { testRule } from "../../src/index.js";

const parsers = ["tree-sitter", "java-parser"];
const entriesOf = (folder) => readdirSync(folder).map((name) => join(folder, name));
const isFolder = (path) => statSync(path).isDirectory();

/** A case is a folder that is a small project, or one file with perhaps its `.fixed` twin. */
function filesOf(path, siblings) {
  const paths = isFolder(path)
    ? readdirSync(path, { recursive: true }).map((name) => join(path, name))
    : siblings.filter((sibling) => sibling === path || sibling === `${path}.fixed`);
  const nameOf = (file) => (isFolder(path) ? relative(path, file).replaceAll("\\", "/") : basename(file));
  return Object.fromEntries(
    paths.filter((file) => !isFolder(file)).map((file) => [nameOf(file), readFileSync(file, "utf8")]),
  );
}

for (const folder of entriesOf(import.meta.dirname)
  .filter(isFolder)
  .flatMap(entriesOf)
  .filter(isFolder)) {
  const entries = entriesOf(folder);
  const cases = entries.filter((path) => isFolder(path) || /\.(java|properties)$/.test(path));
  if (cases.length === 0) continue;
  const rule = builtInRules.find(({ id }) => id === basename(folder));
  describe.each(parsers)(`${basename(folder)} on %s`, (parser) => {
    test.each(cases.map((path) => [basename(path), path]))("%s", async (_, path) => {
      expect(rule, "a folder of cases is named after its rule").toBeDefined();
      await testRule(rule, filesOf(path, entries), { parser });
    });
  });
}
