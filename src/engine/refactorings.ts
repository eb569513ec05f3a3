import type { ChangedFile } from "../snapshot/snapshot.js";
import type { DetailedFinding } from "./finding.js";
import { renamed } from "./renaming.js";

export interface ComparedFiles {
  readonly files: readonly ChangedFile[];
  readonly oldText: (path: string) => string | null;
  readonly newText: (path: string) => string | null;
}

/** The simple name of the method or field that a finding is written in; `<init>` for a constructor. */
export function memberOf({ within, scope }: DetailedFinding): string | null {
  return /#([^(]+)/.exec(within ?? scope ?? "")?.[1] ?? null;
}

/** The names in one version of a file. */
interface Names {
  readonly mentions: ReadonlyMap<string, number>;
  readonly declared: ReadonlySet<string>;
}

const word = /[\p{L}\p{N}_$]+/gu;
/** A name that follows a type, and has parameters, a value or nothing after it. */
const declaration =
  /[\p{L}\p{N}_$>\]](?<!\b(?:return|new|else|throw|yield|case|assert)|[-\s]>)\s+([\p{L}\p{N}_$]+)\s*[(=;,[]/gu;

/** Tells, from the names that each version of a file declares and mentions, a refactoring from a new finding. */
export class Refactorings {
  private readonly newPaths: ReadonlyMap<string | null, string | null>;
  private readonly oldPaths: ReadonlyMap<string | null, string | null>;
  private readonly names = new Map<string, Names>();

  constructor(private readonly compared: ComparedFiles) {
    this.newPaths = new Map(compared.files.map(({ path, oldPath }) => [oldPath, path]));
    this.oldPaths = new Map(compared.files.map(({ path, oldPath }) => [path, oldPath]));
  }

  /** Null for a file that was deleted. */
  newPathOf(oldPath: string): string | null {
    return this.newPaths.get(oldPath) ?? null;
  }

  hasLostItsMember(old: DetailedFinding): boolean {
    const member = memberOf(old);
    return member !== null && !this.declares("newText", this.newPathOf(old.path), member);
  }

  /** A statement can leave a method that stays, but a field that is still there was fixed, not moved. */
  isInRemainingField(old: DetailedFinding): boolean {
    return old.method === null && memberOf(old)?.startsWith("<") === false && !this.hasLostItsMember(old);
  }

  /** Whether two findings of one file are the same but for names that were renamed where they are declared too. */
  isRenaming(old: DetailedFinding, current: DetailedFinding, renames: ReadonlyMap<string, string>): boolean {
    const gained = (name: string): number =>
      this.mentions("newText", current.path, name) - this.mentions("oldText", old.path, name);
    return (
      renamed(old.identity, renames) === current.identity &&
      [...renames].every(([oldName, newName]) => gained(oldName) < 0 && gained(newName) > 1) &&
      this.isSamePlace(old, current)
    );
  }

  /** Of two findings in one file. */
  isSamePlace(old: DetailedFinding, current: DetailedFinding): boolean {
    return memberOf(old) === memberOf(current) || this.explains(old, current);
  }

  /**
   * For a finding that has left one member and appears in another, in a statement that reads differently. That is one
   * finding fixed and another added, unless the members themselves show a refactoring.
   */
  explains(old: DetailedFinding, current: DetailedFinding): boolean {
    const [source, target] = [memberOf(old), memberOf(current)];
    if (source === null || target === null) return false;
    const sourcePath = this.newPathOf(old.path);
    const isSameFile = sourcePath === current.path;
    const isTargetNew = !this.declares("oldText", this.oldPaths.get(current.path) ?? null, target);
    // The member was renamed, inlined, or moved to another file.
    if (this.hasLostItsMember(old)) return isSameFile || isTargetNew;
    // The code was extracted if the file that it left now uses the new member, beyond declaring it.
    const uses = this.mentions("newText", sourcePath, target) - this.mentions("oldText", old.path, target);
    return isTargetNew && uses > (isSameFile ? 1 : 0);
  }

  private declares(state: "oldText" | "newText", path: string | null, member: string): boolean {
    return path !== null && (member.startsWith("<") || this.namesIn(state, path).declared.has(member));
  }

  private mentions(state: "oldText" | "newText", path: string | null, name: string): number {
    return path === null ? 0 : (this.namesIn(state, path).mentions.get(name) ?? 0);
  }

  private namesIn(state: "oldText" | "newText", path: string): Names {
    const key = `${state} ${path}`;
    const names = this.names.get(key) ?? namesOf(this.compared[state](path) ?? "");
    this.names.set(key, names);
    return names;
  }
}

function namesOf(text: string): Names {
  const mentions = new Map<string, number>();
  for (const [name] of text.matchAll(word)) mentions.set(name, (mentions.get(name) ?? 0) + 1);
  return { mentions, declared: new Set(Array.from(text.matchAll(declaration), ([, name = ""]) => name)) };
}
