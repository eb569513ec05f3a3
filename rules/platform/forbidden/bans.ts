import type { MemberPatterns } from "../../../src/api.js";

/** One forbidden method, constructor, field or class. */
export interface Ban {
  /** As the config or the signature file writes it. */
  readonly signature: string;
  readonly patterns: MemberPatterns;
  /** In a signature file, a name without parentheses is a field and never a method. */
  readonly isFieldOnly: boolean;
  readonly message: string | null;
  readonly allowIn: MemberPatterns;
}

/** Bans by member name, since a list may have thousands and nearly every call is in none of them. */
export class Bans {
  private readonly byName = new Map<string, Ban[]>();
  private readonly ofAnyName: Ban[] = [];
  /** The bans of whole classes and packages. */
  readonly ofClasses: Ban[];

  constructor(readonly all: readonly Ban[]) {
    this.ofClasses = all.filter(({ patterns }) => patterns.all.every(({ member }) => member === null));
    for (const ban of all) {
      if (!ban.patterns.names) this.ofAnyName.push(ban);
      for (const name of ban.patterns.names ?? []) this.byName.set(name, [...(this.byName.get(name) ?? []), ban]);
    }
  }

  /** The bans that may apply to a member of this name, the more exact ones first. */
  forMember(name: string): readonly Ban[] {
    const named = this.byName.get(name);
    return named ? [...named, ...this.ofAnyName] : this.ofAnyName;
  }
}
