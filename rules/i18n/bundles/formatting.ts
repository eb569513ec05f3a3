import {
  ancestor,
  methods,
  type Expression,
  type MemberPatterns,
  type MethodCall,
  type Model,
} from "../../../src/api.js";
import type { PlaceholderStyle, Project } from "../../../src/api.js";
import { spread, type MessageArguments } from "../translation/arguments.js";
import type { Translation } from "../translation/calls.js";
import { idioms } from "../translation/idioms.js";
import { valuesOf } from "./evident.js";

/** The call that fills in the placeholders of a message. */
export interface Formatting extends MessageArguments {
  readonly call: Expression;
  readonly style: PlaceholderStyle;
}

const formatters = (): readonly (readonly [PlaceholderStyle, MemberPatterns])[] => [
  ["message-format", methods("java.text.MessageFormat#format")],
  ["icu", methods("com.ibm.icu.text.MessageFormat#format")],
  ["nls", methods("org.eclipse.osgi.util.NLS#bind")],
  ["printf", methods("java.lang.String#format", "java.io.PrintStream#printf", "java.io.PrintWriter#printf")],
];

export function formatterStyleOf(project: Project, call: MethodCall): PlaceholderStyle | null {
  if (call.name === "formatted") return "printf";
  const [style = null] = project.cached(formatters).find(([, patterns]) => project.model.matches(call, patterns)) ?? [];
  return style;
}

/** The formatter that is given this expression as its pattern. */
function formatterOf(project: Project, pattern: Expression): Formatting | null {
  const { model } = project;
  const call = pattern.parent;
  if (call?.kind !== "MethodCall") return null;
  const style = formatterStyleOf(project, call);
  if (!style) return null;
  if (call.name === "formatted")
    return call.target === pattern ? { call, style, ...spread(model, call.arguments) } : null;
  const [first] = call.arguments;
  const position = style === "printf" && first && model.isClass(model.typeOf(first), "java.util.Locale") ? 1 : 0;
  const isInstanceCall = style !== "printf" && call.target !== null && model.classOf(call.target) === null;
  if (call.arguments[position] !== pattern || isInstanceCall) return null;
  return { call, style, ...spread(model, call.arguments.slice(position + 1)) };
}

/** The `?:`, `switch` or `+` that has the node as one of its values or parts. */
function carrierOf(node: Expression): Expression | null {
  const { parent } = node;
  if (parent?.kind === "Yield") {
    let choice = ancestor(parent, "Switch");
    while (choice && !choice.isExpression) choice = ancestor(choice, "Switch");
    return choice;
  }
  return parent?.kind === "Conditional" || (parent?.kind === "Binary" && parent.operator === "+") ? parent : null;
}

function wholeOf(node: Expression): Expression {
  let whole = node;
  for (let carrier = carrierOf(whole); carrier; carrier = carrierOf(whole)) whole = carrier;
  return whole;
}

/** The places that read the value: the node itself, or the uses of a variable that holds nothing else. */
function readersOf(model: Model, node: Expression): readonly Expression[] {
  const variable = node.parent?.kind === "Variable" ? model.variableOf(node.parent) : null;
  if (!variable || valuesOf(model, variable)?.length !== 1) return [node];
  return variable.role === "field" ? [node, ...model.referencesTo(variable)] : model.referencesTo(variable);
}

const patternNames = /pattern|(?<!in)format|template|replace/i;

/** Whether code other than a known formatter may fill in the placeholders later. */
export function mayBeFilledLater(model: Model, reader: Expression): boolean {
  const { parent } = reader;
  if (parent?.kind === "Conditional") return mayBeFilledLater(model, parent);
  const holder =
    parent?.kind === "Assignment"
      ? parent.target
      : parent?.kind === "Return"
        ? ancestor(parent, "MethodDeclaration")
        : parent;
  if (holder !== parent || holder?.kind === "Variable")
    return !!holder && "name" in holder && patternNames.test(holder.name);
  if (parent?.kind !== "MethodCall" && parent?.kind !== "New" && parent?.kind !== "ConstructorCall") return false;
  const position = parent.arguments.indexOf(reader);
  if (position < 0) return parent.kind === "MethodCall" && /^(?:replace|split|indexOf)/.test(parent.name);
  const callee = model.calleeOf(parent);
  const names = [callee?.name, callee?.receiver.simpleName, callee?.method?.declaration?.parameters[position]?.name];
  const isFollowed = position < parent.arguments.length - 1 && (callee?.method?.isVarargs ?? false);
  return isFollowed || names.some((name) => patternNames.test(name ?? ""));
}

/** Whether the value is put in a field or a collection, where it cannot be followed. */
function isKept(model: Model, { parent }: Expression): boolean {
  if (parent?.kind === "Assignment" || parent?.kind === "ArrayInitializer" || parent?.kind === "Variable") return true;
  return (
    parent?.kind === "MethodCall" &&
    /^(?:put|add|of)$/.test(parent.name) &&
    /^java\.util\./.test(model.calleeOf(parent)?.receiver.name ?? "java.util.")
  );
}

/** The reads of the local variable that is given this value, among others or not; null if it goes elsewhere. */
function readsOfLocal(model: Model, value: Expression): readonly Expression[] | null {
  const { parent } = value;
  const holder = parent?.kind === "Assignment" ? parent.target : parent?.kind === "Variable" ? parent : null;
  const variable = holder && model.variableOf(holder);
  if (variable?.role !== "local" || patternNames.test(variable.name)) return null;
  return model.referencesTo(variable).filter((use) => use.parent?.kind !== "Assignment" || use.parent.target !== use);
}

/** Follows the message into the larger expressions that hold it, whose arguments need not all be its own. */
function mayBeFilledElsewhere(project: Project, reader: Expression): boolean {
  const { model } = project;
  const whole = wholeOf(reader);
  const isFilled = (each: Expression): boolean =>
    formatterOf(project, each) !== null || isKept(model, each) || mayBeFilledLater(model, each);
  return (readsOfLocal(model, whole)?.map(wholeOf) ?? [whole]).some(isFilled);
}

export function styleOf({ configured, idiom }: Translation): PlaceholderStyle | null {
  return configured?.placeholders ?? (idiom && idioms[idiom].placeholders) ?? null;
}

/** Where the message of a translation gets its arguments: in the translation function, or in formatters after it. */
export function formattingsOf(project: Project, translation: Translation): readonly Formatting[] {
  const { model } = project;
  const style = styleOf(translation);
  const own = style && style !== "none" ? [{ ...translation, call: translation.node, style }] : [];
  if (translation.arguments.length > 0) return own;
  const readers = readersOf(model, translation.node);
  const later = readers.flatMap((reader) => formatterOf(project, reader) ?? []);
  if (later.length > 0 || own.length === 0) return later;
  return readers.some((reader) => mayBeFilledElsewhere(project, reader)) ? [] : own;
}
