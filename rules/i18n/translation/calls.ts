import { methods, unitOf, type Expression, type FieldAccess, type MemberPatterns } from "../../../src/api.js";
import type { MethodCall, Name, Node, Project, TranslationFunction } from "../../../src/api.js";
import { partsOf, spread, springPartsOf, type CallParts } from "./arguments.js";
import { lastNameOf, sharedFolderLength } from "./files.js";
import { callsGwtInterface, callsNetBeansBundle, isAndroidText, localizerBundleOf } from "./generated.js";
import { nlsClassOf, simpleNameOf } from "./generated.js";
import { androidLookups, idioms, idiomsByPackage, libraryFunctions, type Idiom } from "./idioms.js";

/** A place where the code asks for translated text. */
export interface Translation extends CallParts {
  readonly node: MethodCall | FieldAccess | Name;
  /** The key, where it is the name of the field or method itself. */
  readonly memberKey: string | null;
  /** The entry of the config that names the function, if any does. */
  readonly configured: TranslationFunction | null;
  /** Null for a function that only the config names. */
  readonly idiom: Idiom | null;
}

interface Known {
  readonly latest: { node: Expression | null; translation: Translation | null };
  readonly configured: readonly (readonly [TranslationFunction, MemberPatterns])[];
  readonly fieldHolders: readonly (readonly [TranslationFunction, MemberPatterns])[];
  readonly libraries: readonly (readonly [Idiom, MemberPatterns])[];
}

function knownFunctions(project: Project): Known {
  const all = project.translation.functions.map((entry) => [entry, methods(entry.call)] as const);
  return {
    configured: all.filter(([entry]) => !entry.fields),
    fieldHolders: all.filter(([entry]) => entry.fields),
    libraries: libraryFunctions(),
    latest: { node: null, translation: null },
  };
}

function firstMatch<Value>(
  project: Project,
  call: MethodCall | FieldAccess,
  table: readonly (readonly [Value, MemberPatterns])[],
): Value | null {
  for (const [value, patterns] of table) {
    if (patterns.names?.has(call.name) !== false && project.model.matches(call, patterns)) return value;
  }
  return null;
}

function callsTranslator({ model }: Project, call: MethodCall): boolean {
  if (call.name !== "get") return false;
  if (simpleNameOf(call.target) === "Translator") return true;
  // `get` is too common a name to look up the type of every receiver.
  return unitOf(call).file.text.includes("Translator") && model.calleeOf(call)?.receiver.simpleName === "Translator";
}

/** Every Vaadin component has the method, and there are more components than a table could list. */
function callsVaadinComponent({ model }: Project, call: MethodCall): boolean {
  if (call.name !== "getTranslation" || model.calleeOf(call)?.method?.declaration) return false;
  return unitOf(call).imports.some(({ name }) => name.startsWith("com.vaadin."));
}

function idiomOf(project: Project, call: MethodCall): Idiom | null {
  if (call.arguments.length > 0) {
    if (androidLookups.includes(call.name) && isAndroidText(call.arguments[0])) return "android";
    const library = firstMatch(project, call, project.cached(knownFunctions).libraries);
    if (library) return library;
    if (callsTranslator(project, call)) return "translator";
    if (callsVaadinComponent(project, call)) return "vaadin";
  }
  if (localizerBundleOf(project, call) !== null) return "localizer";
  if (callsNetBeansBundle(project, call)) return "netbeans-generated";
  return callsGwtInterface(project, call) ? "gwt" : null;
}

export const vaadinFunction = "com.vaadin.flow.component.Component#getTranslation";

function translationOfCall(project: Project, node: MethodCall): Translation | null {
  const { model, translation } = project;
  const idiom = idiomOf(project, node);
  const configured =
    firstMatch(project, node, project.cached(knownFunctions).configured) ??
    (idiom === "vaadin" ? (translation.functions.find(({ call }) => call === vaadinFunction) ?? null) : null);
  if (!idiom && !configured) return null;

  const source = { node, configured, idiom, memberKey: null };
  switch (idiom) {
    case "localizer":
    case "netbeans-generated":
    case "gwt":
      return { ...source, memberKey: node.name, key: null, fallback: null, arguments: node.arguments, isCounted: true };
    case "android":
      return { ...source, key: node.arguments[0] ?? null, fallback: null, ...spread(model, node.arguments.slice(1)) };
    case "spring":
      if (node.arguments.length < 3 && model.calleeOf(node)?.method?.declaration) break;
      return { ...source, ...springPartsOf(model, node) };
    default:
  }
  return { ...source, ...partsOf(model, node, configured?.keyArgument) };
}

/** The entry that names this field, if it is one that a loader fills in from the bundle. */
function configuredFieldOf(project: Project, node: FieldAccess): TranslationFunction | null {
  const entry = firstMatch(project, node, project.cached(knownFunctions).fieldHolders);
  const field = entry && project.model.variableOf(node);
  return field && !field.isFinal && project.model.isClass(field.type, "java.lang.String") ? entry : null;
}

/** Recognises a call of a translation function, configured or built in, and a read of a field that stands for a message. */
export function translationOf(project: Project, node: Expression): Translation | null {
  // Several rules ask about each node, one right after the other.
  const { latest } = project.cached(knownFunctions);
  if (latest.node !== node) {
    latest.translation = recognise(project, node);
    latest.node = node;
  }
  return latest.translation;
}

function recognise(project: Project, node: Expression): Translation | null {
  if (node.kind === "MethodCall") return translationOfCall(project, node);
  if (node.kind !== "FieldAccess" && node.kind !== "Name") return null;
  const idiom = isAndroidText(node) ? "android" : nlsClassOf(project, node) ? "eclipse" : null;
  const configured = idiom || node.kind === "Name" ? null : configuredFieldOf(project, node);
  if (!idiom && !configured) return null;
  return { node, configured, idiom, memberKey: node.name, key: null, fallback: null, arguments: [], isCounted: true };
}

/** The configured functions, those that this file uses or whose bundles lie nearest to it first. */
export function functionsFor(project: Project, at: Node): readonly TranslationFunction[] {
  const { file } = unitOf(at);
  const scored = project.translation.functions.map((entry) => {
    const isUsed = file.text.includes(shortNameOf(entry) + (entry.fields ? "." : "("));
    const nearness = Math.max(0, ...(entry.bundles ?? []).map((glob) => sharedFolderLength(glob, file.path)));
    return { entry, isUsed, nearness };
  });
  return scored
    .sort((a, b) => Number(b.isUsed) - Number(a.isUsed) || b.nearness - a.nearness)
    .map(({ entry }) => entry);
}

/** `Translator.get` for `com.acme.Translator#get(java.lang.String)`. */
export function shortNameOf({ call }: TranslationFunction): string {
  const [owner = "", member] = call.replace(/\(.*/, "").split("#");
  return member === undefined ? lastNameOf(owner) : `${lastNameOf(owner)}.${member}`;
}

/** What to call instead of writing a literal here, to follow the word "use": `Translator.get(…)`. */
export function translationHelp(project: Project, at: Node): string {
  const [configured] = functionsFor(project, at);
  if (configured) {
    const name = shortNameOf(configured);
    if (configured.call === vaadinFunction) return idioms.vaadin.example;
    return configured.fields ? `a field of ${name}` : `${name}(…)`;
  }
  const { file, imports } = unitOf(at);
  if (file.text.includes("Translator.get(")) return idioms.translator.example;
  if (file.text.includes("ResourceBundle")) return idioms["resource-bundle"].example;
  const [, idiom] = idiomsByPackage.find(([prefix]) => imports.some(({ name }) => name.startsWith(prefix))) ?? [];
  return idiom ? idioms[idiom].example : "the project's translation function";
}
