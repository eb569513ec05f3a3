/** Finds the unchanged files that a change to a bundle bears on. */
import { walk, type ChangeContext, type Project } from "../../../src/api.js";
import { memberNameOf, normalized } from "./catalog.js";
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

/** Texts of which a file that spells the key holds one, even as a member's name or after a prefix. */
function tracesOf(key: string): string[] {
  const [plainest = ""] = key.split(/[^ !#-&(-[\]-~]/).sort((a, b) => b.length - a.length);
  if (plainest !== key || key.includes(" ")) return [plainest.slice(0, 40), plainest.slice(-40)];
  const endings = Array.from(key.matchAll(/[._-]/g), ({ index }) => [key.slice(index), key.slice(index + 1)]);
  return [key, memberNameOf(key), ...endings.flat().map((ending) => `"${ending}"`)];
}

/** The callers of functions that change a key before the lookup, where the key may be spelled in many ways. */
function callersWithOtherSpelling(project: Project, keys: readonly string[]): readonly string[] {
  return project.translation.functions.flatMap(({ call, keyTransforms = [] }) => {
    const name = /#(\w+)/.exec(call)?.[1];
    if (name === undefined || keyTransforms.every((transform) => transform === "class-prefix")) return [];
    return project.search([name]).filter((path) => {
      const text = normalized(project.file(path)?.text ?? "", keyTransforms);
      return keys.some((key) => text.includes(`"${key}"`));
    });
  });
}

function constantsHolding(project: Project, path: string, keys: ReadonlySet<string>): string[] {
  const names: string[] = [];
  const unit = project.unit(path);
  if (!unit) return names;
  walk(unit, (node) => {
    const value = node.kind === "Variable" ? project.model.constantValue(node.initializer) : null;
    if (node.kind === "Variable" && typeof value === "string" && keys.has(value)) names.push(node.name);
    return (
      node.kind !== "MethodDeclaration" && !(node.kind === "VariableDeclaration" && node.modifiers.includes("private"))
    );
  });
  return names;
}

/** The Java files that may ask for one of these keys, in so many words or through a constant of another file. */
export function callersOf(project: Project, keys: readonly string[]): readonly string[] {
  const traces = [...new Set(keys.flatMap(tracesOf))].filter((trace) => trace !== "" && trace !== '""');
  if (traces.length === 0) return [];
  const direct = project.search(traces);
  const wanted = new Set(keys);
  const constants = [...new Set(direct.flatMap((path) => constantsHolding(project, path, wanted)))];
  const indirect = constants.length > 0 ? project.search(constants) : [];
  return [...new Set([...direct, ...indirect, ...callersWithOtherSpelling(project, keys)])];
}
