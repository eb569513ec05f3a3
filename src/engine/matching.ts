import type { DetailedFinding } from "./finding.js";

/** Findings of both states that are alike in some respect. */
export interface Group {
  readonly old: readonly DetailedFinding[];
  readonly current: readonly DetailedFinding[];
}

export type Key = (finding: DetailedFinding, side: keyof Group) => string;

/** Beyond this many pairs, `pairWhere` tries none, so that its time is bounded. */
const mostPairs = 100_000;

/** Pairs old findings with current ones, one to one. */
export class Matching {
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

  /** Matches these with each other, however many there are on each side. */
  join({ old, current }: Group): void {
    for (const finding of [...old, ...current]) this.matched.add(finding);
  }

  private pairInOrder(group: Group): void {
    const current = this.unmatched(group.current);
    for (const [index, before] of this.unmatched(group.old).entries()) {
      const after = current[index];
      if (after) this.matched.add(before).add(after);
    }
  }
}
