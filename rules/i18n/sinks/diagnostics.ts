/** Text that is meant for programmers: logs, exception messages and preconditions. */
import { ancestor, type Expression, type Node, type Project } from "../../../src/api.js";
import { argumentsOf, calledName, lastName } from "../flow/calls.js";
import type { Argument, Place } from "../flow/places.js";
import { oneOf } from "../flow/words.js";

const isLevel = oneOf(`
  log logp trace debug info warn warning error fatal severe config fine finer finest entering exiting throwing
  tracef debugf infof warnf errorf v d i w e wtf`);

const isPrecondition = oneOf(`
  requireNonNull checkNotNull checkArgument checkState isTrue notNull isNotNull isLegal notEmpty notBlank hasText state
  assertTrue assertEquals assertNotNull fail`);

/** Needs no other file, so most logging costs next to nothing. */
export function isLoggerCall({ node }: Pick<Argument, "node">): boolean {
  if (node.kind !== "MethodCall" || !isLevel(node.name)) return false;
  return /^(?:[a-z]?_?log(?:ger)?|get\w*Log(?:ger)?|[sm]Log(?:ger)?|LOG(?:GER)?|at[A-Z]\w+|Timber)$/.test(
    lastName(node.target),
  );
}

export function isDiagnosticPlace(project: Project, place: Place): boolean {
  return place.kind === "argument" && diagnosticAt(project, place) !== null;
}

export function isPrinting(place: Place): boolean {
  return place.kind === "argument" && /^print(?:ln|f)?$/.test(calledName(place.node));
}

/** Whether the expression is itself part of a `throw` or of a logger's call. */
export function isWrittenInDiagnostic(expression: Expression): boolean {
  for (let node: Node | null = expression; node && node.kind !== "Block"; node = node.parent) {
    if (node.kind === "Throw" || (node.kind === "MethodCall" && isLoggerCall({ node }))) return true;
  }
  return false;
}

/** As in `handleError("Cannot save", cause)`, which may be a log as well as a dialog. */
export function reportsFailure(project: Project, place: Argument): boolean {
  const { node } = place;
  const diagnostic = diagnosticAt(project, place);
  if (diagnostic) return diagnostic !== "own-exception";
  if (/show|display|dialog|notif|alert/i.test(node.kind === "New" ? node.type.name : calledName(node))) return false;
  const cause = ancestor(node, "Catch")?.variable.name;
  return argumentsOf(node).some((argument) => argument.kind === "Name" && argument.name === cause);
}

/** From the least likely to be meant for users to the most. An `own-exception` is one that the project declares. */
export type Diagnostic = "log" | "message" | "own-exception";

export function diagnosticAt({ model }: Project, place: Argument): Diagnostic | null {
  const { node } = place;
  if (isLoggerCall(place)) return "log";
  if (node.kind === "MethodCall") {
    if (isLevel(node.name)) {
      const receiver = model.calleeOf(node)?.receiver;
      if (/Log(?:ger)?$/.test(receiver?.simpleName ?? "")) return receiver?.origin === "source" ? "message" : "log";
    }
    if (isPrecondition(node.name) || /^(?:log|debug|trace)(?:$|[A-Z])/.test(node.name)) return "message";
    return null;
  }
  const receiver = model.calleeOf(node)?.receiver ?? null;
  const isThrowable =
    (node.kind === "New" && node.parent?.kind === "Throw") ||
    model.isSubtype(receiver, "java.lang.Throwable") ||
    (receiver !== null &&
      model.hierarchyOf(receiver).some(({ origin, name }) => origin !== "source" && name.endsWith("Exception")));
  if (!isThrowable) return null;
  return receiver?.origin === "source" ? "own-exception" : "message";
}
