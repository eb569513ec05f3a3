import { ancestor, walk, type CompilationUnit, type Expression, type Project } from "../../../src/api.js";
import type { StringLiteral, TextPlaces } from "../../../src/api.js";
import { remembered } from "../../remembered.js";
import { explore, isReturning, leapsFrom, type Way } from "../flow/explore.js";
import { Graph } from "../flow/graph.js";
import { noOtherFiles, type Horizon } from "../flow/horizon.js";
import { stepsFrom } from "../flow/steps.js";
import { markingOf } from "../sinks/annotations.js";
import { diagnosticAt, type Diagnostic } from "../sinks/diagnostics.js";
import { displayAt } from "../sinks/shown.js";
import { Tracer, type Sighting } from "../sinks/tracer.js";
import { isSentence } from "../wording.js";
import { learnedIn, placesFrom } from "./listed.js";
import { idOf, slotsOf, type Slot } from "./slots.js";
import { oneForEachMessage, partInTranslation, sourcesIn } from "./sources.js";
import { isGeneral, isText, weightOf, type Votes } from "./votes.js";

/** Goes through the files to learn from. The project may differ from file to file, so that memory stays bounded. */
export type Survey = (visit: (project: Project, unit: CompilationUnit) => void) => Promise<void>;

interface Candidate extends Votes {
  readonly slot: Slot;
  /** The ids of the same place in the methods that this one overrides. */
  readonly above: readonly string[];
  readonly diagnostic: Diagnostic | null;
}

const mostUsers = 40;

/** Finds the places that get translated text, and then those whose literals are shown by way of other files. */
export async function learn(survey: Survey): Promise<TextPlaces> {
  const users = new Map<string, string[]>();
  await survey((_, unit) => {
    for (const name of membersNamedIn(unit)) {
      const paths = users.get(name);
      if (paths) paths.push(unit.file.path);
      else users.set(name, [unit.file.path]);
    }
  });
  const likelyUsers = new Map<string, readonly string[]>();
  const everywhere =
    (project: Project): Horizon =>
    ({ simpleName }, member) => {
      const all = users.get(member) ?? [];
      const mentioning = (): readonly string[] =>
        all.filter((path) => project.file(path)?.text.includes(simpleName)).slice(0, mostUsers);
      const likely = all.length > mostUsers ? remembered(likelyUsers, `${simpleName}#${member}`, mentioning) : all;
      return likely.flatMap((path) => project.unit(path) ?? []);
    };

  const candidates = new Map<string, Candidate>();
  await survey((project, unit) => {
    const graph = new Graph(project, unit, everywhere(project));
    const { translated, raw } = sourcesIn(project, unit);
    for (const source of oneForEachMessage(translated)) vote(graph, source, "translated", candidates);
    for (const source of oneForEachMessage(raw)) vote(graph, source, "raw", candidates);
  });
  const slots = elected(candidates);

  const knowledge = { shown: null, notShown: null, learned: learnedIn(placesFrom(slots.values())) };
  await survey((project, unit) => {
    const alone = new Tracer(project, unit, knowledge, noOtherFiles);
    const together = new Tracer(project, unit, knowledge, everywhere(project));
    for (const literal of sourcesIn(project, unit).raw) {
      if (namesItsClass(literal) || alone.trace(literal, "prose").sightings.some(({ kind }) => kind !== "named"))
        continue;
      const { sightings, isTechnical } = together.trace(literal, "prose");
      const sighting = isTechnical ? undefined : sightings.find(isConvincing);
      const slot = sighting && firstSlotOn(project, sighting.way);
      if (slot) slots.set(idOf(slot), slot);
    }
  });
  return placesFrom(slots.values());
}

/** As `"Google Scholar"` does in `GoogleScholarFetcher`. Such a name is shown, but is most often a product's. */
function namesItsClass(literal: StringLiteral): boolean {
  const member = ancestor(literal, "MethodDeclaration", "Variable");
  const [word = ""] = literal.value.toLowerCase().split(" ", 1);
  if (!member || !/^(?:getName|(?:\w+_)?NAME)$/.test(member.name) || isSentence(literal.value)) return false;
  return ancestor(member, "ClassDeclaration")?.name.toLowerCase().startsWith(word) ?? false;
}

function membersNamedIn(unit: CompilationUnit): ReadonlySet<string> {
  const names = new Set<string>();
  walk(unit, (node) => {
    const { kind } = node;
    const isNamed =
      kind === "MethodCall" ||
      kind === "MethodReference" ||
      kind === "MethodDeclaration" ||
      kind === "FieldAccess" ||
      kind === "Name";
    if (isNamed) names.add(node.name);
  });
  return names;
}

/** Counts a source once for each slot that it reaches before it leaves a field, or a method that other classes call. */
function vote(graph: Graph, source: Expression, side: keyof Votes, candidates: Map<string, Candidate>): void {
  const { project } = graph;
  const reached = new Set<Candidate>();
  const visit = (way: Way): boolean => {
    const { place } = way;
    if (isReturning(graph, way)) return true;
    if (place.kind === "argument" && partInTranslation(project, place)) return false;
    const diagnostic = place.kind === "argument" ? diagnosticAt(project, place) : null;
    if (diagnostic === "log" || markingOf(project, place) || displayAt(project, place)) return false;
    const slots = isGeneral(project, place, diagnostic) ? [] : slotsOf(project, place);
    for (const [index, slot] of slots.entries()) {
      const above = slots.slice(index + 1).map(idOf);
      const candidate = candidates.get(idOf(slot)) ?? {
        slot,
        above,
        diagnostic,
        translated: 0,
        raw: 0,
      };
      candidates.set(idOf(slot), candidate);
      reached.add(candidate);
    }
    const isPrivateResult = place.kind === "result" && place.method.declaration?.modifiers.includes("private") === true;
    return diagnostic === null && (isPrivateResult || !leapsFrom(graph, way));
  };
  for (const start of stepsFrom(project, source)) explore(graph, start, visit);
  for (const candidate of reached) candidate[side] += weightOf(source, candidate.diagnostic);
}

/** An override needs no entry where the method that it overrides has one. */
function elected(candidates: ReadonlyMap<string, Candidate>): Map<string, Slot> {
  const winners = new Map([...candidates].filter(([, candidate]) => isText(candidate, candidate.diagnostic)));
  const needed = [...winners].filter(([, { above }]) => !above.some((id) => winners.has(id)));
  return new Map(needed.map(([id, { slot }]) => [id, slot]));
}

/** With every file in view, some long way leads from almost any string to a screen. */
function isConvincing({ kind, way }: Sighting): boolean {
  return kind === "caption" ? way.leaps <= 2 : kind === "inferred" && way.leaps <= 1;
}

function firstSlotOn(project: Project, last: Way): Slot | null {
  let first: Slot | null = null;
  for (let way: Way | null = last; way; way = way.previous) {
    const { place } = way;
    // Every object has a toString, and a call of it seldom tells which.
    if (place.kind === "result" && place.method.name === "toString") return null;
    if (!isGeneral(project, place, null)) first = slotsOf(project, place)[0] ?? first;
  }
  return first;
}
