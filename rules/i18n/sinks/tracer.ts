import type { CompilationUnit, Expression, Node, Project } from "../../../src/api.js";
import { explore, isReturning, type Way } from "../flow/explore.js";
import { Graph } from "../flow/graph.js";
import type { Horizon } from "../flow/horizon.js";
import type { Place } from "../flow/places.js";
import { stepsFrom } from "../flow/steps.js";
import type { SlotTest } from "../learning/listed.js";
import { isBesideTranslation, slotWithTranslatedPeers } from "../learning/peers.js";
import { describe, slotsOf } from "../learning/slots.js";
import { partInTranslation } from "../learning/sources.js";
import { markingOf } from "./annotations.js";
import { diagnosticAt, isLoggerCall } from "./diagnostics.js";
import { displayAt } from "./shown.js";

/** What the config and the learned file say of the project's places. */
export interface Knowledge {
  readonly shown: SlotTest | null;
  readonly notShown: SlotTest | null;
  readonly learned: SlotTest | null;
}

/** Why a place is one for text. */
export interface Reason {
  /** To follow the word "it". */
  readonly text: string;
  readonly at: Node | null;
  readonly takesTerms: boolean;
}

export interface Sighting extends Reason {
  readonly way: Way;
}

export interface Trace {
  /** The nearest first. */
  readonly sightings: readonly Sighting[];
  /** Whether it is put to a use that text for people is not. */
  readonly isTechnical: boolean;
}

/** A `key` is never text. The other words end one way, and leave the rest open. */
type Verdict = Reason | "key" | "exempt" | "log" | "message" | "lookup" | "comparison" | null;

/** Finds out whether the values of one file reach a person. */
export class Tracer {
  private readonly graph: Graph;
  private readonly traces = new Map<Place, Trace>();
  private readonly verdicts = new Map<Place, Verdict>();

  constructor(
    private readonly project: Project,
    private readonly unit: CompilationUnit,
    private readonly knowledge: Knowledge,
    horizon: Horizon,
  ) {
    this.graph = new Graph(project, unit, horizon);
  }

  trace(value: Expression): Trace {
    const traces = stepsFrom(this.project, value).map((start) => {
      let trace = this.traces.get(start);
      if (!trace) this.traces.set(start, (trace = this.follow(start)));
      return trace;
    });
    return {
      sightings: traces.flatMap(({ sightings }) => sightings),
      isTechnical: traces.some(({ isTechnical }) => isTechnical),
    };
  }

  private follow(start: Place): Trace {
    const sightings: Sighting[] = [];
    const passed: Way[] = [];
    const ends = new Set<Verdict>();
    explore(this.graph, start, (way) => {
      if (ends.has("key")) return false;
      const verdict = this.verdictOn(way);
      if (typeof verdict === "string") {
        if (way.leaps === 0 || verdict === "key") ends.add(verdict);
      } else if (verdict) sightings.push({ ...verdict, way });
      if (verdict === null || verdict === "message") passed.push(way);
      return verdict === null;
    });
    if (ends.has("key")) return { sightings: [], isTechnical: true };
    // What a lookup returns for a key that it lacks is a stand-in, not the text.
    const sure = ends.has("lookup") ? sightings.filter(({ way }) => !way.hasReturned && way.leaps === 0) : sightings;
    const byPeers = sure.length > 0 || ends.has("lookup") || ends.has("exempt") ? null : this.askPeers(passed, ends);
    return { sightings: byPeers ? [byPeers] : sure, isTechnical: ends.size > 0 };
  }

  private askPeers(passed: readonly Way[], ends: ReadonlySet<Verdict>): Sighting | null {
    for (const way of passed) {
      const { place } = way;
      if (way.leaps > 0 || isReturning(this.graph, way)) continue;
      const isOwn = way.frame === null && !ends.has("log") && !ends.has("message");
      if (isOwn && isBesideTranslation(this.project, place, this.unit)) {
        return { text: "stands beside translated text", at: null, takesTerms: false, way };
      }
      const slot = slotWithTranslatedPeers(this.graph, place, this.unit, this.verdicts.get(place) === "message");
      if (slot)
        return {
          text: `reaches ${describe(slot)}, which gets translated text nearby`,
          at: null,
          takesTerms: false,
          way,
        };
    }
    return null;
  }

  private verdictOn(way: Way): Verdict {
    const { place } = way;
    let verdict = this.verdicts.get(place);
    if (verdict === undefined) this.verdicts.set(place, (verdict = this.judge(place)));
    // That a method returns text to other callers says nothing of a value that it hands back to this one.
    return typeof verdict === "object" && isReturning(this.graph, way) ? null : verdict;
  }

  private judge(place: Place): Verdict {
    const { project } = this;
    if (place.kind === "join") return null;
    if (place.kind === "assertion") return "log";
    if (place.kind === "lookup" || place.kind === "comparison") return place.kind;
    const { shown, notShown, learned } = this.knowledge;
    if (notShown && slotsOf(project, place).some(notShown)) return "exempt";
    const listed = shown && slotsOf(project, place).find(shown);
    if (listed)
      return { text: `reaches ${describe(listed)}, which the config lists as shown`, at: null, takesTerms: true };

    if (place.kind === "argument") {
      if (isLoggerCall(place)) return "log";
      const part = partInTranslation(project, place);
      if (part === "filling") return { text: "is filled into a translated message", at: null, takesTerms: false };
      if (part) return part === "key" ? "key" : "exempt";
    }
    const marking = markingOf(project, place);
    if (marking === "not-text") return "exempt";
    const display = displayAt(project, place);
    if (display) return { text: `reaches ${display.name}`, at: display.node, takesTerms: display.takesTerms };
    if (marking) {
      const [slot] = slotsOf(project, place);
      return {
        text: `reaches ${slot ? describe(slot) : "a variable"}, which is annotated @Nls`,
        at: null,
        takesTerms: true,
      };
    }

    const diagnostic = place.kind === "argument" ? diagnosticAt(project, place) : null;
    const known = learned && diagnostic !== "log" && slotsOf(project, place).find(learned);
    if (known)
      return {
        text: `reaches ${describe(known)}, which javelint.learned.json lists as text`,
        at: null,
        takesTerms: false,
      };
    return diagnostic;
  }
}
