import type { ChangedFile } from "../snapshot/snapshot.js";
import type { DetailedFinding } from "./finding.js";
import { memberOf, Refactorings } from "./refactorings.js";
import { renamesBetween, withoutNames } from "./renaming.js";
import { Surroundings } from "./surroundings.js";

export interface ComparedFiles {
  readonly files: readonly ChangedFile[];
  oldText(path: string): string | null;
  newText(path: string): string | null;
}

/** Findings of both states that are alike in some respect. */
interface Group {
  readonly old: readonly DetailedFinding[];
  readonly current: readonly DetailedFinding[];
}

type Key = (finding: DetailedFinding, side: keyof Group) => string;

/** How much text around two findings is compared, in characters, when nothing else tells a copy from its original. */
const reaches = [1024, 256, 64, 16, 4];

/** Beyond this many pairs of like findings that are left over, none is looked at for a refactoring. */
const mostPairs = 10_000;

/**
 * The current findings that have no match in the old state. Each old finding excuses one current finding of the same
 * rule and identity, the most similar first, so that what is left of a pair of copies is the copy. Last come those
 * whose identity holds a name that the change renamed, as in `System.getProperty(key)`.
 */
export function introduced(
  current: readonly DetailedFinding[],
  old: readonly DetailedFinding[],
  compared: ComparedFiles,
): DetailedFinding[] {
  const refactorings = new Refactorings(compared);
  const around = {
    old: new Surroundings((path) => compared.oldText(path)),
    current: new Surroundings((path) => compared.newText(path)),
  };
  const file: Key = ({ path }, side) => (side === "old" ? (refactorings.newPathOf(path) ?? path) : path);
  const rule: Key = (finding) => finding.rule;
  const scope: Key = (finding) => finding.scope ?? "";
  const statement: Key = (finding) => finding.statement;
  const member: Key = (finding) => memberOf(finding) ?? "";
  const movable: Key = (finding, side) => String(side === "current" || !refactorings.isInRemainingField(finding));
  const likenesses: readonly (readonly Key[])[] = [
    [file, scope, statement],
    [file, member, statement],
    [file, statement],
    [file, scope],
    [file, member],
    [movable, member, statement],
    [movable, statement],
  ];
  const tieBreakers = reaches.flatMap((reach): Key[] => [
    (finding, side) => around[side].before(finding, reach),
    (finding, side) => around[side].after(finding, reach),
  ]);

  const matching = new Matching();
  for (const same of matching.groups({ old, current }, [rule, ({ identity }) => identity])) {
    for (const keys of likenesses) {
      for (const group of matching.groups(same, keys)) matching.pairClosest(group, tieBreakers);
    }
    matching.pairWhere(same, (before, after) => refactorings.explains(before, after));
  }
  const shape: Key = (finding, side) => withoutNames(around[side].within(finding));
  const isRenamed = (before: DetailedFinding, after: DetailedFinding): boolean =>
    refactorings.isRenaming(before, after, renamesBetween(around.old.within(before), around.current.within(after)));
  for (const inFile of matching.groups({ old, current }, [rule, file])) {
    for (const group of matching.groups(inFile, [shape])) matching.pairWhere(group, isRenamed);
  }
  return matching.unmatched(current);
}

/** Pairs old findings with current ones, one to one. */
class Matching {
  private readonly matched = new Set<DetailedFinding>();

  unmatched(findings: readonly DetailedFinding[]): DetailedFinding[] {
    return findings.filter((finding) => !this.matched.has(finding));
  }

  /** Splits what is still unmatched by these keys, and keeps the parts that have findings on both sides. */
  groups(whole: Group, keys: readonly Key[]): Group[] {
    const groups = new Map<string, Record<keyof Group, DetailedFinding[]>>();
    for (const side of ["old", "current"] as const) {
      for (const finding of this.unmatched(whole[side])) {
        const name = keys.map((key) => key(finding, side)).join("\0");
        if (side === "old" && !groups.has(name)) groups.set(name, { old: [], current: [] });
        groups.get(name)?.[side].push(finding);
      }
    }
    return [...groups.values()].filter(({ current }) => current.length > 0);
  }

  /** Pairs as many as there are on the smaller side. Only if some will be left over does it matter which. */
  pairClosest(group: Group, tieBreakers: readonly Key[]): void {
    if (group.old.length !== group.current.length) {
      for (const key of tieBreakers) for (const closer of this.groups(group, [key])) this.pairInOrder(closer);
    }
    this.pairInOrder(group);
  }

  pairWhere(group: Group, belongTogether: (old: DetailedFinding, current: DetailedFinding) => boolean): void {
    const [old, current] = [this.unmatched(group.old), this.unmatched(group.current)];
    if (old.length * current.length > mostPairs) return;
    for (const after of current) {
      const before = old.find((finding) => !this.matched.has(finding) && belongTogether(finding, after));
      if (before) this.matched.add(before).add(after);
    }
  }

  private pairInOrder(group: Group): void {
    const current = this.unmatched(group.current);
    for (const [index, before] of this.unmatched(group.old).entries()) {
      const after = current[index];
      if (after) this.matched.add(before).add(after);
    }
  }
}
