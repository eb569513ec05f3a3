/** Weighs what is known of a literal. The less it reads like text, the plainer the sign must be that it is shown. */
import { unitOf, type Habit, type Project, type StringLiteral } from "../../../src/api.js";
import { calledName, lastName } from "../flow/calls.js";
import { startOf } from "../flow/explore.js";
import { habitOf } from "../learning/peers.js";
import { isPlainWord, speaksOfCode, type Wording } from "../wording.js";
import { reasonInCompany } from "./company.js";
import { isDebugOnly, isDiagnosticPlace, isPrinting } from "./diagnostics.js";
import { isIncidental } from "./incidental.js";
import {
  columnOfName,
  holdsCoinedNames,
  isAmongIds,
  isCatalogue,
  namesItsService,
  spellsItsConstant,
} from "./proper-names.js";
import { callsToolkit } from "./shown.js";
import type { Sighting, Trace } from "./tracer.js";
import type { Reason } from "./verdict.js";

/** Translations for each literal of a file, from which on even its acronyms are expected to be in the bundle. */
const thoroughHabit = 3;
const longestName = 16;

/** A name counts only where it is all that is written into a place for text. */
export function showsName({ way: { previous, place } }: Sighting): boolean {
  return !previous && (place.kind !== "join" || place.node.kind !== "Binary");
}

function isEnoughForProse(project: Project, literal: StringLiteral, { kind, way }: Sighting): boolean {
  const { value } = literal;
  if (kind === "inferred" && (isPrinting(way.place) || isDiagnosticPlace(project, way.place)) && speaksOfCode(literal))
    return false;
  if (kind === "caption" || /\S\s+\S/.test(value)) return true;
  // One word in an exception's message stands in for a value, and one that starts a stored string is a command or a tag.
  if (startOf(way).kind === "variable" && isDiagnosticPlace(project, way.place)) return false;
  return kind !== "named" && !(way.leaps > 0 && /^[a-z]+ [+-]?$/.test(value));
}

function isEnoughForTerm(project: Project, literal: StringLiteral, sighting: Sighting): boolean {
  if (sighting.kind === "caption") return true;
  // The toolkit tables list every argument of a constructor that is shown, so the others are ids.
  const { place } = sighting.way;
  if (place.kind === "argument" && place.node.kind !== "MethodCall" && callsToolkit(project, place.node)) return false;
  if ((sighting.isDescribed && place.kind === "result") || isInPath(literal)) return false;
  const isCaption = place.kind === "argument" && /(?:Text|Title|Label|Caption)$/.test(calledName(place.node));
  const isWord =
    isPlainWord(literal.value) || (isCaption && /^[A-Z]+$/.test(literal.value) && !sighting.isCircumstantial);
  return isWord && !isDiagnosticPlace(project, place);
}

function isInPath({ parent }: StringLiteral): boolean {
  return parent?.kind === "Binary" && parent.operands.some((operand) => /separator/i.test(lastName(operand)));
}

function isEnough(
  project: Project,
  literal: StringLiteral,
  wording: Wording,
  sighting: Sighting,
  habits: readonly Habit[],
): boolean {
  const { kind, way } = sighting;
  const { place } = way;
  if (kind !== "caption" && (isDebugOnly(literal) || (place.kind === "argument" && isDebugOnly(place.node))))
    return false;
  if (wording === "prose") return isEnoughForProse(project, literal, sighting);
  if (wording === "code") return kind !== "named";
  if (kind === "inferred" && sighting.isCircumstantial && isAmongIds(project, literal)) return false;
  // Longer capitals that a method returns are most often keywords.
  const isName =
    (wording === "name" && literal.value.length <= longestName) ||
    (/^[A-Z]+$/.test(literal.value) && place.kind === "argument");
  if (isName && habits.includes("acronyms") && showsName(sighting) && !isDiagnosticPlace(project, place)) return true;
  if (wording === "term") return isEnoughForTerm(project, literal, sighting);
  return kind === "caption" && showsName(sighting) && habitOf(project, unitOf(literal)) >= thoroughHabit;
}

/** What is written straight into a widget is its caption, whatever stands beside it. */
function isProperName(project: Project, literal: StringLiteral, { kind, way }: Sighting): boolean {
  const column = kind === "caption" && !way.previous ? null : columnOfName(project, literal);
  if (!column) return false;
  return (
    (kind !== "caption" && namesItsService(literal, kind === "filling")) ||
    holdsCoinedNames(column) ||
    (kind !== "caption" && isCatalogue(column)) ||
    (kind === "inferred" && spellsItsConstant(literal))
  );
}

/** Why a literal with this trace is text for people; null if that is not known. */
export function reasonFor(
  project: Project,
  literal: StringLiteral,
  wording: Wording,
  trace: Trace,
  habits: readonly Habit[],
): Reason | null {
  const seen = trace.sightings.filter((each) => isEnough(project, literal, wording, each, habits));
  if (seen.length === 0) {
    const reason = reasonInCompany(project, literal, wording, trace);
    return reason && !isIncidental(project, literal) ? { ...reason, isCircumstantial: true } : null;
  }
  const sightings = seen.filter((each) => !isProperName(project, literal, each));
  const sighting = sightings.find(({ isCircumstantial }) => !isCircumstantial) ?? sightings[0];
  if (!sighting || isIncidental(project, literal)) return null;
  const needsFilesHabit = wording === "name" && !habits.includes("acronyms");
  // One translated row is enough to end a catalogue.
  const column = sighting.kind === "caption" ? null : columnOfName(project, literal);
  const wasCatalogue = column !== null && isCatalogue({ ...column, translated: 0 });
  return needsFilesHabit || wasCatalogue ? { ...sighting, isCircumstantial: true } : sighting;
}
