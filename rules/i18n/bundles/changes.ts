import type { ChangeContext, Project } from "../../../src/api.js";
import { basesOf, entriesIn, type Family } from "./families.js";
import { mayHoldMessages, ownersOf } from "./owners.js";
import type { Entry } from "./properties.js";

type Change = Omit<ChangeContext<unknown>, "options">;

/** The family of which this file is a base bundle. */
export function familyBasedOn(project: Project, path: string): Family | null {
  if (!path.endsWith(".properties")) return null;
  const { family } = ownersOf(project, path);
  return family && basesOf(project, family).some((base) => base.path === path) ? family : null;
}

/** The keys of changed base bundles whose entry passes this test, which is given the entry before and after. */
export function changedKeys(change: Change, matters: (old?: Entry, current?: Entry) => boolean): readonly string[] {
  const { before, after, paths } = change;
  return paths.flatMap((path) => {
    if (!path.endsWith(".properties") || !before.file(path) || !familyBasedOn(before, path)) return [];
    const [old, current] = [entriesIn(before, path), entriesIn(after, path)];
    const keys = [...new Set([...old.keys(), ...current.keys()])].filter((key) =>
      matters(old.get(key), current.get(key)),
    );
    return keys.length > 0 && mayHoldMessages(path) ? keys : [];
  });
}
