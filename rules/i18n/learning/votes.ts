import type { Project } from "../../../src/api.js";
import { targetOf } from "../flow/calls.js";
import type { Place } from "../flow/places.js";
import type { Diagnostic } from "../sinks/diagnostics.js";

/** How often a place gets translated text, and how often a literal. */
export interface Votes {
  translated: number;
  raw: number;
}

/**
 * One or two literals may be slips, but many are a habit, which takes a clear majority to overrule. The messages of
 * exceptions are for programmers, unless a project plainly holds otherwise.
 */
export function isText({ translated, raw }: Votes, diagnostic: Diagnostic | null): boolean {
  switch (diagnostic) {
    case "log":
      return false;
    case "message":
      return translated >= Math.max(4, 3 * raw);
    case "own-exception":
      return translated >= Math.max(2, 2 * raw);
    case null:
      return translated >= Math.max(1, raw, 2 * raw - 2);
  }
}

/** The JDK's general-purpose methods take any string, and so does a method that only turns one into another. */
export function isGeneral(project: Project, place: Place, diagnostic: Diagnostic | null): boolean {
  const method = place.kind === "argument" && diagnostic === null ? targetOf(project, place) : null;
  if (!method) return false;
  if (method.declaration) return method.isStatic && project.model.isClass(method.returnType, "java.lang.String");
  return (
    /^java\.(?:lang|util|nio|net|text|time|sql)\.|^java\.io\.File/.test(method.owner.name) && method.name !== "put"
  );
}
