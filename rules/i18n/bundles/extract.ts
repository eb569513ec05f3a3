import {
  ancestor,
  importType,
  methods,
  quote,
  scopeMatches,
  unitOf,
  type Fix,
  type JavaMethod,
} from "../../../src/api.js";
import type {
  Node,
  PlaceholderStyle,
  Project,
  RuleContext,
  StringLiteral,
  TranslationFunction,
  TranslationSettings,
} from "../../../src/api.js";
import { translationOf } from "../translation/calls.js";
import { functionsFor } from "../translation/help.js";
import { traceOf } from "../translation/discovery/trace.js";
import { fileNameOf, folderOf } from "../translation/files.js";
import { catalogOfFunction, classesAround, normalized } from "./catalog.js";
import { mayBeFilledLater } from "./formatting.js";
import { insertionOf } from "./insertion.js";
import { keyFor, usesTextAsKey } from "./key-style.js";
import { propertiesOf, type Properties } from "./properties.js";
import { messageFor } from "./templates.js";

/** A whole text, in a place where Java does not need a constant. */
function canBeCall(project: Project, literal: StringLiteral): boolean {
  if (ancestor(literal, "Annotation") || mayBeFilledLater(project.model, literal)) return false;
  let value: Node = literal;
  while (value.parent?.kind === "Conditional" || value.parent?.kind === "Cast") value = value.parent;
  const { parent } = value;
  switch (parent?.kind) {
    case "Binary":
    case "SwitchCase":
    case "MethodDeclaration":
      return false;
    case "Assignment":
      return parent.operator === "=";
    case "Variable":
      return !(project.model.variableOf(parent)?.isFinal ?? true);
    case "MethodCall":
      return parent.target !== value && parent.name !== "append" && translationOf(project, parent)?.fallback !== value;
    default:
      return true;
  }
}

function sourceRootOf(node: Node): string {
  const unit = unitOf(node);
  const folder = folderOf(unit.file.path);
  return folder.slice(0, folder.length - (unit.package ? unit.package.name.length + 1 : 0));
}

const usersByClass = (): Map<string, readonly string[]> => new Map();

/** With no build to ask, another module's class is known to be on the classpath only if this module uses it already. */
function isOnClasspath(project: Project, { owner }: JavaMethod, at: Node): boolean {
  const root = sourceRootOf(at);
  if (owner.declaration && sourceRootOf(owner.declaration) === root) return true;
  if (unitOf(at).imports.some(({ name }) => name === owner.name)) return true;
  const known = project.cached(usersByClass);
  const users = known.get(owner.name) ?? project.search([`import ${owner.name};`]);
  known.set(owner.name, users);
  return users.some((path) => path.startsWith(root));
}

function canBeCalledAt(project: Project, method: JavaMethod, at: Node): boolean {
  const { declaration, owner, parameterTypes, isVarargs, isStatic, returnType } = method;
  if (!declaration || !isStatic || declaration.throws.length > 0) return false;
  if (parameterTypes.length !== (isVarargs ? 2 : 1)) return false;
  if (![parameterTypes[0] ?? null, returnType].every((type) => project.model.isClass(type, "java.lang.String")))
    return false;
  const [home, here] = [unitOf(declaration), unitOf(at)];
  if (home.file.path === here.file.path || (!home.package && here.package)) return false;
  const isNeighbour = home.package?.name === here.package?.name;
  for (let node: Node | null = declaration; node; node = node.parent) {
    if (!("modifiers" in node)) continue;
    const isPublic = node.modifiers.includes("public") || (node === declaration && owner.isInterface);
    if (node.modifiers.includes("private") || (!isPublic && !isNeighbour)) return false;
  }
  return isOnClasspath(project, method, at);
}

/** The overload that a call with only a key would choose. */
function methodOf(project: Project, entry: TranslationFunction, at: Node): JavaMethod | null {
  const patterns = methods(entry.call);
  const [{ owner, member } = {}] = patterns.all;
  if (typeof owner !== "string" || typeof member !== "string" || (entry.keyArgument ?? 0) !== 0) return null;
  const overloads = project.model.findClass(owner, at)?.methods.filter(({ name }) => name === member) ?? [];
  const takingKey = overloads.filter(({ parameterTypes: [first = null] }) =>
    project.model.isClass(first, "java.lang.String"),
  );
  const method =
    takingKey.find(({ parameterTypes }) => parameterTypes.length === 1) ??
    takingKey.find((each) => each.isVarargs && each.parameterTypes.length === 2);
  return method && scopeMatches(method.signature, patterns) && canBeCalledAt(project, method, at) ? method : null;
}

/** Many functions skip their formatter when they are given no arguments, and then nothing must be escaped for it. */
function styleWithoutArguments(
  project: Project,
  entry: TranslationFunction,
  method: JavaMethod,
): PlaceholderStyle | null {
  const { placeholders = null } = entry;
  if (placeholders !== "message-format" && placeholders !== "printf" && placeholders !== null) return placeholders;
  const { reachesLookup, styles, testsArguments } = traceOf(project, method, 0);
  const isOverloaded = method.owner.methods.some((other) => other !== method && other.name === method.name);
  const isRaw = reachesLookup && styles.size === 0 && (placeholders === null || (isOverloaded && !method.isVarargs));
  return isRaw || (testsArguments && styles.size > 0) ? "none" : placeholders;
}

const claims = new WeakMap<TranslationSettings, Map<string, Map<string, string>>>();

/** The messages that earlier fixes have given a key in this bundle. A long run has many projects, but one config. */
function claimedKeys({ translation }: Project, path: string): Map<string, string> {
  const byBundle = claims.get(translation) ?? new Map<string, Map<string, string>>();
  const claimed = byBundle.get(path) ?? new Map<string, string>();
  claims.set(translation, byBundle.set(path, claimed));
  return claimed;
}

function freeKey(wanted: string, message: string, { byKey }: Properties, claimed: Map<string, string>): string {
  for (let count = 1; ; count++) {
    const key = count === 1 ? wanted : `${wanted}${String(count)}`;
    if (!byKey.has(key) && (claimed.get(key) ?? message) === message) return key;
  }
}

/** `\u` escapes keep a key whole in a source file of any encoding. */
function javaLiteralOf(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function extractWith(context: RuleContext<unknown>, literal: StringLiteral, entry: TranslationFunction): Fix | null {
  const { project, model } = context;
  const method = methodOf(project, entry, literal);
  const catalog = method && catalogOfFunction(project, entry, literal);
  const [base, ...otherBases] = catalog?.bases ?? [];
  const file = base && otherBases.length === 0 ? project.file(base.path) : null;
  if (!method || !catalog || !file) return null;
  const message = messageFor(literal.value, styleWithoutArguments(project, entry, method));
  if (message === null) return null;

  const properties = propertiesOf(file);
  const { entries } = properties;
  const claimed = claimedKeys(project, file.path);
  const existing = entries.find(
    ({ key, value }) => value === message && catalog.messagesOf(key)[0]?.entry.value === message,
  );
  const wanted = usesTextAsKey(entries)
    ? literal.value
    : keyFor(literal.value, classesAround(literal).at(-1) ?? "", entries);
  const earlier = [...claimed].find(([, text]) => text === message)?.[0];
  const key =
    existing?.key ?? earlier ?? freeKey(normalized(wanted, entry.keyTransforms ?? []), message, properties, claimed);
  if (!existing && catalog.messagesOf(key).length > 0) return null;
  if (!existing) claimed.set(key, message);

  const type = importType(model, literal, method.owner.name);
  const written = key === literal.value ? context.file.text.slice(literal.start, literal.end) : javaLiteralOf(key);
  return {
    description: existing ? `use the key ${quote(key)}` : `move it to ${fileNameOf(file.path)} as ${quote(key)}`,
    edits: [
      { start: literal.start, end: literal.end, text: `${type.name}.${method.name}(${written})` },
      ...type.edits,
      ...(existing ? [] : [insertionOf(file, key, message)]),
    ],
  };
}

/** Moves a literal into the bundle of a static translation function. Null where the result might be wrong or not compile. */
export function extractionFix(context: RuleContext<unknown>, literal: StringLiteral): Fix | null {
  if (!canBeCall(context.project, literal)) return null;
  for (const entry of functionsFor(context.project, literal)) {
    const fix = extractWith(context, literal, entry);
    if (fix) return fix;
    // The project's first choice is not to be passed over for a lesser function, merely because of this text.
    if (methodOf(context.project, entry, literal)) break;
  }
  return null;
}
