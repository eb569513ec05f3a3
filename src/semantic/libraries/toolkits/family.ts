import type { LibraryClass } from "../table.js";

/** Entries for classes, separated by spaces, that have only their supertype to tell. */
export function family(supertype: string | null, names: string): Record<string, LibraryClass> {
  const entry = supertype === null ? {} : { supertypes: [supertype] };
  return Object.fromEntries(words(names).map((name) => [name, entry]));
}

/** Methods, separated by spaces, that return the same type. */
export function returning(type: string, names: string): Record<string, string> {
  return Object.fromEntries(words(names).map((name) => [name, type]));
}

function words(text: string): string[] {
  return text.trim().split(/\s+/);
}
