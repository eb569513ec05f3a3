/** Where no toolkit is in sight, what the file does with its translated text tells which places are for text. */
import type { CompilationUnit, Project } from "../../../src/api.js";
import { isReturning, type Way } from "../flow/explore.js";
import type { Graph } from "../flow/graph.js";
import {
  habitOf,
  isBesideTranslation,
  printsForUsers,
  slotWithTranslatedPeers,
  throwsForAuthors,
  translatesFailures,
} from "../learning/peers.js";
import { describe } from "../learning/slots.js";
import { translationsIn } from "../translation/visitors.js";
import { diagnosticAt, isDiagnosticPlace, isPrinting, reportsFailure } from "./diagnostics.js";
import { textNameOf } from "./named.js";
import type { Sighting } from "./tracer.js";
import type { Ending, Reason } from "./verdict.js";

/** The sighting, if the reason that a place is one for text holds for a value that came this way from this file. */
export function sightingAt(project: Project, unit: CompilationUnit, reason: Reason, last: Way): Sighting | null {
  const { place, leaps, frame } = last;
  const sighting = { ...reason, way: last };
  if (reason.kind === "filling") return leaps === 0 && !frame ? sighting : null;
  if (reason.kind !== "inferred") return sighting;
  // What a message or a toString takes from other objects is their names and data.
  const isQuoting = place.kind === "result" ? place.method.name === "toString" : isDiagnosticPlace(project, place);
  if (isQuoting && leaps > 0) return null;
  const byHabit = (hasHabit: boolean): Sighting | null => (hasHabit ? { ...sighting, isCircumstantial: true } : null);
  if (place.kind === "argument" && diagnosticAt(project, place) === "log") return byHabit(habitOf(project, unit) > 0);
  if (
    place.kind === "argument" &&
    diagnosticAt(project, place) === "own-exception" &&
    throwsForAuthors(project, unit, place)
  )
    return null;
  // Most programs print for users in some files, and for their own authors in others.
  if (isPrinting(place)) return byHabit(printsForUsers(project, unit));
  for (let way: Way | null = last; way; way = way.previous) {
    // Whether what goes wrong is translated differs from author to author, so the file has to show the habit.
    if (way.place.kind === "argument" && reportsFailure(project, way.place))
      return byHabit(translatesFailures(project, unit, way.place));
  }
  return sighting;
}

export function inferFromPeers(
  graph: Graph,
  unit: CompilationUnit,
  passed: readonly Way[],
  endings: ReadonlySet<Ending>,
): Sighting | null {
  const { project } = graph;
  // Once the project has been learned, the only peers are in this file. Without a config, they are costly to find.
  const isCheap = project.learned !== null && project.translation.functions.length > 0;
  if (isCheap && translationsIn(project, unit).length === 0) return null;
  const isDiagnostic = endings.has("log") || endings.has("message") || endings.has("own-exception");
  for (const way of passed) {
    const { place, leaps, frame } = way;
    if (leaps > 0 || isReturning(graph, way)) continue;
    // A message for programmers may quote translated text, but does not take turns with it.
    const isChoice = place.kind === "join" ? place.node.kind === "Conditional" : !way.previous;
    const counts = !isDiagnostic || (isChoice && !endings.has("log"));
    if (!frame && counts && isBesideTranslation(project, place, unit))
      return { kind: "inferred", text: "is used together with translated text", way };
    // A method that rejects its argument quotes it, whatever it is.
    if (frame && isDiagnostic && place.kind === "argument" && reportsFailure(project, place)) continue;
    const slot = slotWithTranslatedPeers(graph, place, unit);
    if (slot) return { kind: "inferred", text: `reaches ${describe(slot)}, which gets translated text nearby`, way };
  }
  return null;
}

export function inferFromNames(project: Project, unit: CompilationUnit, passed: readonly Way[]): Sighting | null {
  for (const way of passed) {
    const name = way.leaps === 0 && !way.frame ? textNameOf(project, way.place) : null;
    // A class often has just two such getters, so there one translation is a habit.
    if (name !== null && habitOf(project, unit) >= (way.place.kind === "result" ? 0.5 : 1))
      return { kind: "named", text: `reaches ${name}, in a file that translates its other text`, way };
  }
  return null;
}
