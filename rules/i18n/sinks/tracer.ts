import type { CompilationUnit, Expression, Project } from "../../../src/api.js";
import { explore, isReturning, leapsFrom, type Way } from "../flow/explore.js";
import { Graph } from "../flow/graph.js";
import { noOtherFiles, type Horizon } from "../flow/horizon.js";
import type { Place } from "../flow/places.js";
import { isAtHand } from "../flow/shortcuts.js";
import { stepsFrom } from "../flow/steps.js";
import { isBesideTranslation, slotWithTranslatedPeers, translatesFailures } from "../learning/peers.js";
import { describe } from "../learning/slots.js";
import { partInTranslation } from "../learning/sources.js";
import { reportsFailure } from "./diagnostics.js";
import { verdictOn, type Ending, type Knowledge, type Reason, type Verdict } from "./verdict.js";

export interface Sighting extends Reason {
  readonly way: Way;
}

export interface Trace {
  /** The plainest first. */
  readonly sightings: readonly Sighting[];
  /** Whether it is put to a use that text for people is not. */
  readonly isTechnical: boolean;
  /** Whether it is a key, or an annotation or the config says that it is not text. */
  readonly isExempt: boolean;
}

interface Search {
  readonly graph: Graph;
  readonly traces: Map<Place, Trace>;
  /** A term is most often a name, so it counts only where it goes straight to a caption, within its file. */
  readonly isTerm: boolean;
}

const isSeen = ({ kind }: Reason): boolean => kind === "caption" || kind === "value";

/** Finds out whether the values of one file reach a person. */
export class Tracer {
  private readonly searches: Readonly<Record<"prose" | "term", Search>>;
  private readonly verdicts = new Map<Place, Verdict>();

  constructor(
    private readonly project: Project,
    private readonly unit: CompilationUnit,
    private readonly knowledge: Knowledge,
    horizon: Horizon,
  ) {
    this.searches = {
      prose: { graph: new Graph(project, unit, horizon), traces: new Map(), isTerm: false },
      term: { graph: new Graph(project, unit, noOtherFiles), traces: new Map(), isTerm: true },
    };
  }

  trace(value: Expression, wording: "prose" | "term"): Trace {
    const search = this.searches[wording];
    const traces = stepsFrom(this.project, value).map((start) => {
      let trace = search.traces.get(start);
      if (!trace) search.traces.set(start, (trace = this.follow(start, search)));
      return trace;
    });
    return {
      sightings: traces.flatMap(({ sightings }) => sightings).sort((a, b) => Number(isSeen(b)) - Number(isSeen(a))),
      isTechnical: traces.some(({ isTechnical }) => isTechnical),
      isExempt: traces.some(({ isExempt }) => isExempt),
    };
  }

  private follow(start: Place, { graph, isTerm }: Search): Trace {
    let sightings: Sighting[] = [];
    const passed: Way[] = [];
    const endings = new Set<Ending>();
    explore(graph, start, (way) => {
      if (endings.has("key")) return false;
      const verdict = (isTerm ? this.endingOfTerm(way.place) : null) ?? this.verdictOn(graph, way);
      if (typeof verdict === "string") {
        if (way.leaps === 0 || verdict === "key") endings.add(verdict);
        if (verdict === "message" || verdict === "own-exception" || verdict === "technical") passed.push(way);
        return false;
      }
      if (!verdict) passed.push(way);
      else if (this.counts(verdict, way)) sightings.push({ ...verdict, way });
      // Past an inferred place, the search goes on for a toolkit's method to name, and for a sign of a key.
      if (verdict && verdict.kind !== "inferred") return false;
      return !leapsFrom(graph, way) || (!isTerm && !sightings.some(isSeen));
    });

    if (endings.has("key")) return { sightings: [], isTechnical: true, isExempt: true };
    if (endings.has("lookup")) {
      // What a lookup returns for a key that it lacks is a stand-in, not the text.
      sightings = sightings.filter((each) => isSeen(each) && !each.way.hasReturned && each.way.leaps === 0);
    } else if (sightings.length === 0 && !isTerm && !endings.has("exempt")) {
      sightings = this.askPeers(graph, passed, endings);
    }
    return {
      sightings: sightings.filter(({ kind }) => !isTerm || kind === "caption").slice(0, 8),
      isTechnical: endings.size > 0,
      isExempt: endings.has("exempt"),
    };
  }

  private endingOfTerm(place: Place): Ending | null {
    if (place.kind !== "argument" || this.knowledge.shown || isAtHand(this.project, place, this.unit)) return null;
    return partInTranslation(this.project, place) === "key" ? "key" : "technical";
  }

  private counts({ kind }: Reason, last: Way): boolean {
    if (kind === "filling") return last.leaps === 0 && !last.frame;
    if (kind !== "inferred") return true;
    for (let way: Way | null = last; way; way = way.previous) {
      // Whether what goes wrong is translated differs from author to author, so the file has to show the habit.
      if (way.place.kind === "argument" && reportsFailure(this.project, way.place))
        return translatesFailures(this.project, this.unit);
    }
    return true;
  }

  private askPeers(graph: Graph, passed: readonly Way[], endings: ReadonlySet<Ending>): Sighting[] {
    const isDiagnostic = endings.has("log") || endings.has("message") || endings.has("own-exception");
    for (const way of passed) {
      if (way.leaps > 0 || isReturning(graph, way)) continue;
      if (!way.frame && !isDiagnostic && isBesideTranslation(this.project, way.place, this.unit)) {
        return [{ kind: "inferred", text: "is used together with translated text", way }];
      }
      const slot = slotWithTranslatedPeers(graph, way.place, this.unit);
      if (slot)
        return [{ kind: "inferred", text: `reaches ${describe(slot)}, which gets translated text nearby`, way }];
    }
    return [];
  }

  private verdictOn(graph: Graph, way: Way): Verdict {
    const { place } = way;
    let verdict = this.verdicts.get(place);
    if (verdict === undefined) this.verdicts.set(place, (verdict = verdictOn(this.project, place, this.knowledge)));
    // That a method returns text to other callers says nothing of a value that it hands back to this one.
    return typeof verdict === "object" && isReturning(graph, way) ? null : verdict;
  }
}
