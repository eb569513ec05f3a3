import { UserError } from "../user-error.js";

/** One name in the method notation, in which `*` stands for part of a name and `**` also crosses dots. */
export interface MemberPattern {
  readonly text: string;
  readonly owner: NamePattern;
  /** Null where only a class is named, which stands for all its members. */
  readonly member: NamePattern | null;
  /** Null for any overload. */
  readonly parameters: readonly NamePattern[] | null;
}

/** A string where there is no wildcard. */
export type NamePattern = string | RegExp;

export interface MemberPatterns {
  readonly all: readonly MemberPattern[];
  /** The member names, where none has a wildcard: a quick way to rule out most calls. */
  readonly names: ReadonlySet<string> | null;
}

const notation = /^([^\s#(),]+)(?:#([^\s#(),.]+)(?:\(([^#()]*)\))?)?$/;

/** Reads names such as `java.lang.System#getProperty`, `com.acme.*#<init>(int)` and `com.acme.config.**`. */
export function methods(...texts: readonly string[]): MemberPatterns {
  const all = texts.map(parsePattern);
  const names = all.flatMap(({ member }) => (typeof member === "string" ? [member] : []));
  return { all, names: names.length === all.length ? new Set(names) : null };
}

function parsePattern(text: string): MemberPattern {
  const [, owner, member, list] = notation.exec(text.trim()) ?? [];
  if (owner === undefined) {
    throw new UserError(`${JSON.stringify(text)} is not a method name; write it like "com.acme.Cart#total(int)"`);
  }
  const types = list?.replace(/\s+/g, "").replace(/\.\.\.$/, "[]");
  return {
    text,
    owner: namePattern(owner),
    member: member === undefined ? null : namePattern(member),
    parameters: types === undefined || types === "**" ? null : types.split(",").filter(Boolean).map(namePattern),
  };
}

function namePattern(text: string): NamePattern {
  if (!text.includes("*")) return text;
  const source = text.replace(/\*\*|[^\w]/g, (part) =>
    part === "**" ? ".*" : part === "*" ? "[^.]*" : `\\u${part.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return new RegExp(`^${source}$`);
}

export function nameMatches(pattern: NamePattern, name: string): boolean {
  return typeof pattern === "string" ? pattern === name : pattern.test(name);
}

/** Whether a `method` or `scope` is one that the patterns name. A class alone also covers the classes inside it. */
export function scopeMatches(scope: string | null, patterns: MemberPatterns): boolean {
  const [, owner, member, list] = notation.exec(scope ?? "") ?? [];
  if (owner === undefined) return false;
  const types = list?.split(",").filter(Boolean);
  return patterns.all.some((pattern) => {
    if (pattern.member === null) {
      const named = pattern.owner;
      if (typeof named !== "string") return named.test(owner);
      return owner === named || owner.startsWith(`${named}.`) || owner.startsWith(`${named}$`);
    }
    if (member === undefined || !nameMatches(pattern.owner, owner) || !nameMatches(pattern.member, member))
      return false;
    if (pattern.parameters === null) return true;
    return (
      types?.length === pattern.parameters.length &&
      pattern.parameters.every((parameter, index) => nameMatches(parameter, types[index] ?? ""))
    );
  });
}
