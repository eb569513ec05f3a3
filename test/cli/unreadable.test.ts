import { describe, expect, test } from "vitest";
import { hasOrdinaryUser, restricted } from "../support/ordinary-user.js";
import { tempFolder, tempRepository } from "../support/project.js";

const shop = 'class Shop { String mode = System.getProperty("shop.mode"); }';
const files = { "open/Shop.java": shop, "it's shut/deep/Shop.java": shop };
const shut = { "it's shut": 0 };
const findings = [{ path: "open/Shop.java" }];
const named = { status: 2, findings, unchecked: [{ path: "it's shut/**/*.java" }] };

function withUntracked(committed = {}) {
  const repository = tempRepository(committed);
  repository.write(files);
  return repository;
}

describe.skipIf(!hasOrdinaryUser)("what cannot be read", () => {
  test("a file is named, and the others are checked", () => {
    const check = restricted(tempFolder({ "open/Shop.java": shop, "Locked.java": shop }), { "Locked.java": 0 });
    expect(check()).toMatchObject({ status: 2, findings, unchecked: [{ path: "Locked.java" }] });
  });

  test("an untracked folder is named with the cause and the remedy", () => {
    const check = restricted(withUntracked(), shut);
    const stderr = expect.stringMatching(/^javelint: it's shut.* was not checked: .*permission denied.*"exclude".*\n$/);
    expect(check()).toMatchObject({ ...named, stderr });
    expect(check("--since", "main")).toMatchObject({ ...named, stderr });
    expect(check("it's shut")).toMatchObject({ ...named, findings: [] });
  });

  test("so is one that can be entered but not listed, and one outside a repository", () => {
    expect(restricted(withUntracked(), { "it's shut": 0o100 })()).toMatchObject(named);
    expect(restricted(tempFolder(files), shut)()).toMatchObject(named);
  });

  test("a folder is no fault where it is not asked for, is ignored or is excluded", () => {
    const passed = { stderr: "", unchecked: [] };
    const check = restricted(withUntracked(), shut);
    expect(check("open")).toMatchObject({ ...passed, findings });
    expect(check("--staged")).toMatchObject({ ...passed, status: 0 });
    for (const committed of [{ ".gitignore": "it's shut/\n" }, { "javelint.json": `{ "exclude": ["it's shut"] }` }]) {
      expect(restricted(withUntracked(committed), shut)()).toMatchObject({ ...passed, findings });
    }
  });
});
