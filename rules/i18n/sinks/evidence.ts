/** Weighs what is known of a literal. The less it reads like text, the plainer the sign must be that it is shown. */
import { unitOf, type Project, type StringLiteral } from "../../../src/api.js";
import { isMatchedAgainstTranslations } from "../learning/matching.js";
import { translationsAround } from "../learning/neighbours.js";
import { habitOf } from "../learning/peers.js";
import { isPlainWord, type Wording } from "../wording.js";
import { isDiagnosticPlace } from "./diagnostics.js";
import { callsToolkit } from "./shown.js";
import type { Sighting, Trace } from "./tracer.js";
import type { Reason } from "./verdict.js";

/** Translations for each literal of a file, from which on even its acronyms are expected to be in the bundle. */
const thoroughHabit = 3;

function isEnough(project: Project, literal: StringLiteral, wording: Wording, { kind, way }: Sighting): boolean {
  if (wording === "prose") return kind !== "named" || /\S\s+\S/.test(literal.value);
  if (wording === "name")
    return kind === "caption" && !way.previous && habitOf(project, unitOf(literal)) >= thoroughHabit;
  if (kind === "caption") return true;
  // The toolkit tables list every argument of a constructor that is shown, so the others are ids.
  const { place } = way;
  if (place.kind === "argument" && place.node.kind !== "MethodCall" && callsToolkit(project, place.node)) return false;
  return isPlainWord(literal.value) && !isDiagnosticPlace(project, place);
}

function reasonInCompany(project: Project, literal: StringLiteral, wording: Wording, trace: Trace): Reason | null {
  if (trace.isExempt || trace.isLogged || (wording === "term" && !isPlainWord(literal.value))) return null;
  const { translated, words, others } = translationsAround(project, literal);
  const isAmongText =
    wording === "prose" && !trace.isTechnical
      ? translated >= 2 && translated > words + others
      : translated >= 3 + 2 * words && others === 0;
  if (isAmongText) return { kind: "company", text: "stands among translated values" };
  return wording === "prose" && isMatchedAgainstTranslations(project, literal)
    ? { kind: "company", text: "is matched against translated text, which fails in other languages" }
    : null;
}

/** Why a literal with this trace is text for people; null if that is not known. */
export function reasonFor(project: Project, literal: StringLiteral, wording: Wording, trace: Trace): Reason | null {
  const sightings = trace.sightings.filter((each) => isEnough(project, literal, wording, each));
  const firm = wording === "name" ? undefined : sightings.find(({ isCircumstantial }) => !isCircumstantial);
  if (firm) return firm;
  const reason = sightings[0] ?? reasonInCompany(project, literal, wording, trace);
  return reason && { ...reason, isCircumstantial: true };
}
