"use strict";
const importMetaUrl = require("node:url").pathToFileURL(__filename).href;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all) => {
  for (var name2 in all)
    __defProp(target, name2, { get: all[name2], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/api.ts
var api_exports = {};
__export(api_exports, {
  Lines: () => Lines,
  UserError: () => UserError,
  ancestor: () => ancestor,
  defineRule: () => defineRule,
  habitNames: () => habitNames,
  importType: () => importType,
  methodNameSchema: () => methodNameSchema,
  methods: () => methods,
  nearest: () => nearest,
  nodeAt: () => nodeAt,
  option: () => option,
  quote: () => quote,
  scopeMatches: () => scopeMatches,
  tokensOf: () => tokensOf,
  unescaped: () => unescaped,
  unitOf: () => unitOf,
  walk: () => walk
});
var Lines, UserError, ancestor, defineRule, habitNames, importType, methodNameSchema, methods, nearest, nodeAt, option, quote, scopeMatches, tokensOf, unescaped, unitOf, walk;
var init_api = __esm({
  "src/api.ts"() {
    "use strict";
    ({ Lines, UserError, ancestor, defineRule, habitNames, importType, methodNameSchema, methods, nearest, nodeAt, option, quote, scopeMatches, tokensOf, unescaped, unitOf, walk } = require("./engine.js").modules["src/api.ts"]());
  }
});

// rules/i18n/translation/calls.ts
var mayCallWithKey, translationOf;
var init_calls = __esm({
  "rules/i18n/translation/calls.ts"() {
    "use strict";
    ({ mayCallWithKey, translationOf } = require("./engine.js").modules["rules/i18n/translation/calls.ts"]());
  }
});

// rules/i18n/translation/help.ts
var functionsFor, translationHelp;
var init_help = __esm({
  "rules/i18n/translation/help.ts"() {
    "use strict";
    ({ functionsFor, translationHelp } = require("./engine.js").modules["rules/i18n/translation/help.ts"]());
  }
});

// rules/i18n/bundles/evident.ts
var evidentFamiliesOf, isInPackage, packageOfClassLiteral, valuesOf;
var init_evident = __esm({
  "rules/i18n/bundles/evident.ts"() {
    "use strict";
    ({ evidentFamiliesOf, isInPackage, packageOfClassLiteral, valuesOf } = require("./engine.js").modules["rules/i18n/bundles/evident.ts"]());
  }
});

// rules/i18n/bundles/formatting.ts
var formatterStyleOf, formattingsOf, mayBeFilledLater, styleOf;
var init_formatting = __esm({
  "rules/i18n/bundles/formatting.ts"() {
    "use strict";
    ({ formatterStyleOf, formattingsOf, mayBeFilledLater, styleOf } = require("./engine.js").modules["rules/i18n/bundles/formatting.ts"]());
  }
});

// rules/i18n/translation/idioms.ts
var androidLookups, androidTextResources, idioms, idiomsByPackage, libraryFunctions, vaadinFunction;
var init_idioms = __esm({
  "rules/i18n/translation/idioms.ts"() {
    "use strict";
    ({ androidLookups, androidTextResources, idioms, idiomsByPackage, libraryFunctions, vaadinFunction } = require("./engine.js").modules["rules/i18n/translation/idioms.ts"]());
  }
});

// rules/i18n/translation/discovery/trace.ts
function mentions(node2, names) {
  let isFound = false;
  if (node2) walk(node2, (each) => !(isFound ||= each.kind === "Name" && names.has(each.name)));
  return isFound;
}
function subclassesOf(project, simpleName) {
  const header = new RegExp(`\\b(?:implements|extends)\\b[^{;()]{0,300}\\b${simpleName.replaceAll("$", "\\$")}\\b`);
  return project.search([simpleName]).filter((path) => !project.isTest(path) && header.test(project.file(path)?.text ?? "")).flatMap((path) => project.unit(path)?.types ?? []);
}
function implementationsOf(project, method) {
  if (!method.declaration) return [];
  if (method.declaration.body) return [method];
  const { model } = project;
  const known = project.cached(knownImplementations);
  const found = known.get(method) ?? subclassesOf(project, method.owner.simpleName).flatMap((declaration2) => model.classOf(declaration2)?.methods ?? []).filter((each) => each.name === method.name && model.overriddenBy(each).includes(method));
  known.set(method, found);
  return found;
}
function homeMadeStyleOf(node2) {
  const first = node2.kind === "Binary" && node2.operator === "+" ? node2.operands[0] : void 0;
  if (first?.kind !== "StringLiteral") return null;
  return first.value === "%" ? "percent-index" : /^\\?\{$/.test(first.value) ? "brace-index" : null;
}
function isTestOfCount(node2) {
  if (node2.kind !== "FieldAccess" || node2.name !== "length" || node2.parent?.kind !== "Binary") return false;
  return node2.parent.operands.some((operand) => operand.kind === "Literal" && Number(operand.value) <= 1);
}
function transformOf({ name: name2, arguments: given }) {
  if (name2 === "toLowerCase") return "lower-case";
  const [from, to] = given.map(
    (each) => each.kind === "Literal" || each.kind === "StringLiteral" ? each.value : null
  );
  return name2.startsWith("replace") && from === " " && to === "_" ? "spaces-to-underscores" : null;
}
function traceOf(project, method, position) {
  const tracer = new Tracer(project);
  tracer.enter(method, [position], 0);
  return tracer.trace;
}
var deepestCall, mostBodies, formatClasses, knownImplementations, Tracer;
var init_trace = __esm({
  "rules/i18n/translation/discovery/trace.ts"() {
    "use strict";
    init_api();
    init_evident();
    init_formatting();
    init_calls();
    init_idioms();
    deepestCall = 6;
    mostBodies = 60;
    formatClasses = {
      "java.text.MessageFormat": "message-format",
      "com.ibm.icu.text.MessageFormat": "icu"
    };
    knownImplementations = () => /* @__PURE__ */ new Map();
    Tracer = class {
      constructor(project) {
        this.project = project;
      }
      project;
      trace = {
        reachesLookup: false,
        isDirect: false,
        isReturned: false,
        isFetched: false,
        families: /* @__PURE__ */ new Set(),
        styles: /* @__PURE__ */ new Set(),
        testsArguments: false,
        transforms: /* @__PURE__ */ new Set()
      };
      entered = /* @__PURE__ */ new Set();
      enter(method, positions, depth) {
        const implementations = implementationsOf(this.project, method);
        if (method.declaration && implementations.length === 0) {
          this.trace.isFetched = true;
          this.trace.isReturned ||= depth === 0;
        }
        for (const { declaration: declaration2, signature } of implementations) {
          const visit = `${signature} ${positions.join()}`;
          if (!declaration2?.body || depth > deepestCall || this.entered.size > mostBodies || this.entered.has(visit))
            continue;
          this.entered.add(visit);
          const { parameters } = declaration2;
          const names = new Set(positions.flatMap((at) => parameters[Math.min(at, parameters.length - 1)]?.name ?? []));
          this.scan(declaration2.body, names, depth);
        }
      }
      /** `names` are the variables that hold the key, or something made from it. */
      scan(body, names, depth) {
        walk(body, (node2) => {
          if (node2.kind === "Variable" && mentions(node2.initializer, names)) names.add(node2.name);
          if (node2.kind === "Assignment" && node2.target.kind === "Name" && mentions(node2.value, names))
            names.add(node2.target.name);
          if (node2.kind === "MethodCall" || node2.kind === "New") this.follow(node2, names, depth);
          if (node2.kind === "Return" && depth === 0) this.trace.isReturned ||= mentions(node2.value, names);
          const style = homeMadeStyleOf(node2);
          if (style) this.trace.styles.add(style);
          this.trace.testsArguments ||= isTestOfCount(node2);
          return node2.kind !== "Throw";
        });
      }
      follow(call, names, depth) {
        const positions = call.arguments.flatMap((argument, at) => mentions(argument, names) ? [at] : []);
        const isOnValue = call.kind === "MethodCall" && mentions(call.target, names);
        if (positions.length === 0 && !isOnValue) return;
        const callee = this.project.model.calleeOf(call);
        const style = formatClasses[callee?.receiver.name ?? ""] ?? null;
        if (style) this.trace.styles.add(style);
        else if (call.kind === "MethodCall") this.note(call, names, depth);
        for (const method of this.methodsOf(call)) this.enter(method, positions, depth + 1);
      }
      methodsOf(call) {
        const callee = this.project.model.calleeOf(call);
        return callee?.method ? [callee.method] : callee?.candidates ?? [];
      }
      note(call, names, depth) {
        const { project, trace } = this;
        const isOnValue = mentions(call.target, names);
        trace.isFetched ||= !isOnValue && /^get|translat|localiz/i.test(call.name) && !project.model.calleeOf(call)?.method?.declaration;
        const transform = isOnValue ? transformOf(call) : null;
        if (transform) trace.transforms.add(transform);
        const style = formatterStyleOf(project, call);
        const isPattern2 = isOnValue || call.arguments.slice(0, 2).some((each) => mentions(each, names));
        if (style && isPattern2 && call.arguments[0]?.kind !== "StringLiteral") trace.styles.add(style);
        const translation = translationOf(project, call);
        if (!translation?.idiom || translation.idiom === "translator" || !mentions(translation.key, names)) return;
        trace.reachesLookup = true;
        trace.isDirect ||= depth === 0 && !!translation.key && project.model.variableOf(translation.key)?.role === "parameter";
        for (const family of evidentFamiliesOf(project, translation)) trace.families.add(family);
        const own = idioms[translation.idiom].placeholders;
        if (own && translation.arguments.length > 0) trace.styles.add(own);
      }
    };
  }
});

// rules/i18n/translation/files.ts
var addTo, endsInPath, fileNameOf, folderOf, lastFolderOf, lastNameOf, sharedFolderLength;
var init_files = __esm({
  "rules/i18n/translation/files.ts"() {
    "use strict";
    ({ addTo, endsInPath, fileNameOf, folderOf, lastFolderOf, lastNameOf, sharedFolderLength } = require("./engine.js").modules["rules/i18n/translation/files.ts"]());
  }
});

// rules/i18n/bundles/catalog.ts
var Catalog, catalogOf, catalogOfFunction, catalogOfKey, classesAround, configuredFamiliesOf, memberNameOf, normalized, packageOfCall, spellingsOf;
var init_catalog = __esm({
  "rules/i18n/bundles/catalog.ts"() {
    "use strict";
    ({ Catalog, catalogOf, catalogOfFunction, catalogOfKey, classesAround, configuredFamiliesOf, memberNameOf, normalized, packageOfCall, spellingsOf } = require("./engine.js").modules["rules/i18n/bundles/catalog.ts"]());
  }
});

// rules/i18n/bundles/properties.ts
var endsInContinuation, escapeKey, escapeValue, parseProperties, propertiesOf;
var init_properties = __esm({
  "rules/i18n/bundles/properties.ts"() {
    "use strict";
    ({ endsInContinuation, escapeKey, escapeValue, parseProperties, propertiesOf } = require("./engine.js").modules["rules/i18n/bundles/properties.ts"]());
  }
});

// rules/i18n/bundles/insertion.ts
function isSorted(entries) {
  const misplaced = entries.filter(({ key }, at) => key.toLowerCase() < (entries[at - 1]?.key.toLowerCase() ?? ""));
  return entries.length >= 10 && misplaced.length <= entries.length / 20;
}
function isAsciiOnly({ text }) {
  return !/[\u0100-\uffff]/.test(text);
}
function insertionOf(file, key, message) {
  const { path, text } = file;
  const { entries } = propertiesOf(file);
  const spaced = entries.filter(({ start, end }) => /^(?:[^\\=\s]|\\.)*\s+=/.test(text.slice(start, end)));
  const separator = 2 * spaced.length > entries.length ? " = " : "=";
  const line = escapeKey(key, isAsciiOnly(file)) + separator + escapeValue(message, isAsciiOnly(file));
  const insert = (offset, inserted2) => ({ path, start: offset, end: offset, text: inserted2 });
  const isBefore = (entry) => !!entry && entry.key.toLowerCase() < key.toLowerCase();
  const previous = isSorted(entries) ? entries.find(
    (entry, at) => isBefore(entry) && at + 2 < entries.length && !isBefore(entries[at + 1]) && !isBefore(entries[at + 2])
  ) : void 0;
  if (previous) return insert(previous.end, `
${line}`);
  const last = entries.at(-1);
  const gap = last && endsInContinuation(text.slice(last.start, last.end)) ? "\n" : "";
  return insert(text.length, text === "" || /[\r\n]$/.test(text) ? `${gap}${line}
` : `${gap}
${line}`);
}
var init_insertion = __esm({
  "rules/i18n/bundles/insertion.ts"() {
    "use strict";
    init_properties();
  }
});

// rules/i18n/bundles/key-style.ts
function wordsOf(text) {
  const bare = text.replace(/<[^<>]*>|['\u2019]/g, "").normalize("NFD").replace(/[\u0300-\u036f]/g, "");
  return (bare.toLowerCase().match(/[a-z\d]+/g) ?? []).slice(0, mostWords).map((word) => word.slice(0, longestWord));
}
function usesTextAsKey(entries) {
  return isUsual(entries, ({ key, value }) => key === value);
}
function keyFor(text, className, entries) {
  const classPrefix = /^[A-Z][a-z]\w*?([._])(?=\w)/;
  const hasPrefix = isUsual(entries, ({ key }) => classPrefix.test(key));
  const sample = entries.map(({ key }) => hasPrefix ? key.replace(classPrefix, "") : key).join("\n");
  const [join] = joinings.map(([joint, joining]) => ({ joining, count: sample.match(joint)?.length ?? 0 })).sort((a, b) => b.count - a.count).map(({ joining }) => joining);
  const words = wordsOf(text);
  const name2 = join?.(words.length > 0 ? words : ["text"]) ?? "";
  if (!hasPrefix) return name2;
  return className + (isUsual(entries, ({ key }) => classPrefix.exec(key)?.[1] === "_") ? "_" : ".") + name2;
}
var mostWords, longestWord, capitalized, joinings, isUsual;
var init_key_style = __esm({
  "rules/i18n/bundles/key-style.ts"() {
    "use strict";
    mostWords = 5;
    longestWord = 24;
    capitalized = (word) => word.charAt(0).toUpperCase() + word.slice(1);
    joinings = [
      [/[a-z\d]\.[a-z]/g, (words) => words.join(".")],
      [/[a-z\d]_[a-z]/g, (words) => words.join("_")],
      [/[a-z\d]-[a-z]/g, (words) => words.join("-")],
      [/[a-z][A-Z]/g, (words) => words.map((word, at) => at === 0 ? word : capitalized(word)).join("")],
      [/[A-Z\d]_[A-Z]/g, (words) => words.join("_").toUpperCase()]
    ];
    isUsual = (entries, test) => 2 * entries.filter(test).length > entries.length;
  }
});

// rules/i18n/bundles/templates.ts
var arityOf, labelsOf, messageFor, templateOf;
var init_templates = __esm({
  "rules/i18n/bundles/templates.ts"() {
    "use strict";
    ({ arityOf, labelsOf, messageFor, templateOf } = require("./engine.js").modules["rules/i18n/bundles/templates.ts"]());
  }
});

// rules/i18n/bundles/extract.ts
var extract_exports = {};
__export(extract_exports, {
  extractionFix: () => extractionFix
});
function canBeCall(project, literal) {
  if (ancestor(literal, "Annotation") || mayBeFilledLater(project.model, literal)) return false;
  let value = literal;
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
function sourceRootOf(node2) {
  const unit = unitOf(node2);
  const folder = folderOf(unit.file.path);
  return folder.slice(0, folder.length - (unit.package ? unit.package.name.length + 1 : 0));
}
function isOnClasspath(project, { owner }, at) {
  const root = sourceRootOf(at);
  if (owner.declaration && sourceRootOf(owner.declaration) === root) return true;
  if (unitOf(at).imports.some(({ name: name2 }) => name2 === owner.name)) return true;
  const known = project.cached(usersByClass);
  const users = known.get(owner.name) ?? project.search([`import ${owner.name};`]);
  known.set(owner.name, users);
  return users.some((path) => path.startsWith(root));
}
function canBeCalledAt(project, method, at) {
  const { declaration: declaration2, owner, parameterTypes, isVarargs, isStatic, returnType } = method;
  if (!declaration2 || !isStatic || declaration2.throws.length > 0) return false;
  if (parameterTypes.length !== (isVarargs ? 2 : 1)) return false;
  if (![parameterTypes[0] ?? null, returnType].every((type2) => project.model.isClass(type2, "java.lang.String")))
    return false;
  const [home, here] = [unitOf(declaration2), unitOf(at)];
  if (home.file.path === here.file.path || !home.package && here.package) return false;
  const isNeighbour = home.package?.name === here.package?.name;
  for (let node2 = declaration2; node2; node2 = node2.parent) {
    if (!("modifiers" in node2)) continue;
    const isPublic = node2.modifiers.includes("public") || node2 === declaration2 && owner.isInterface;
    if (node2.modifiers.includes("private") || !isPublic && !isNeighbour) return false;
  }
  return isOnClasspath(project, method, at);
}
function methodOf(project, entry, at) {
  const patterns = methods(entry.call);
  const [{ owner, member } = {}] = patterns.all;
  if (typeof owner !== "string" || typeof member !== "string" || (entry.keyArgument ?? 0) !== 0) return null;
  const overloads = project.model.findClass(owner, at)?.methods.filter(({ name: name2 }) => name2 === member) ?? [];
  const takingKey = overloads.filter(
    ({ parameterTypes: [first = null] }) => project.model.isClass(first, "java.lang.String")
  );
  const method = takingKey.find(({ parameterTypes }) => parameterTypes.length === 1) ?? takingKey.find((each) => each.isVarargs && each.parameterTypes.length === 2);
  return method && scopeMatches(method.signature, patterns) && canBeCalledAt(project, method, at) ? method : null;
}
function styleWithoutArguments(project, entry, method) {
  const { placeholders = null } = entry;
  if (placeholders !== "message-format" && placeholders !== "printf" && placeholders !== null) return placeholders;
  const { reachesLookup, styles, testsArguments } = traceOf(project, method, 0);
  const isOverloaded = method.owner.methods.some((other) => other !== method && other.name === method.name);
  const isRaw = reachesLookup && styles.size === 0 && (placeholders === null || isOverloaded && !method.isVarargs);
  return isRaw || testsArguments && styles.size > 0 ? "none" : placeholders;
}
function claimedKeys({ translation }, path) {
  const byBundle = claims.get(translation) ?? /* @__PURE__ */ new Map();
  const claimed = byBundle.get(path) ?? /* @__PURE__ */ new Map();
  claims.set(translation, byBundle.set(path, claimed));
  return claimed;
}
function freeKey(wanted, message, { byKey }, claimed) {
  for (let count = 1; ; count++) {
    const key = count === 1 ? wanted : `${wanted}${String(count)}`;
    if (!byKey.has(key) && (claimed.get(key) ?? message) === message) return key;
  }
}
function javaLiteralOf(text) {
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
}
function extractWith(context, literal, entry) {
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
    ({ key: key2, value }) => value === message && catalog.messagesOf(key2)[0]?.entry.value === message
  );
  const wanted = usesTextAsKey(entries) ? literal.value : keyFor(literal.value, classesAround(literal).at(-1) ?? "", entries);
  const earlier = [...claimed].find(([, text]) => text === message)?.[0];
  const key = existing?.key ?? earlier ?? freeKey(normalized(wanted, entry.keyTransforms ?? []), message, properties, claimed);
  if (!existing && catalog.messagesOf(key).length > 0) return null;
  if (!existing) claimed.set(key, message);
  const type2 = importType(model, literal, method.owner.name);
  const written = key === literal.value ? context.file.text.slice(literal.start, literal.end) : javaLiteralOf(key);
  return {
    description: existing ? `use the key ${quote(key)}` : `move it to ${fileNameOf(file.path)} as ${quote(key)}`,
    edits: [
      { start: literal.start, end: literal.end, text: `${type2.name}.${method.name}(${written})` },
      ...type2.edits,
      ...existing ? [] : [insertionOf(file, key, message)]
    ]
  };
}
function extractionFix(context, literal) {
  if (!canBeCall(context.project, literal)) return null;
  for (const entry of functionsFor(context.project, literal)) {
    const fix = extractWith(context, literal, entry);
    if (fix) return fix;
    if (methodOf(context.project, entry, literal)) break;
  }
  return null;
}
var usersByClass, claims;
var init_extract = __esm({
  "rules/i18n/bundles/extract.ts"() {
    "use strict";
    init_api();
    init_calls();
    init_help();
    init_trace();
    init_files();
    init_catalog();
    init_formatting();
    init_insertion();
    init_key_style();
    init_properties();
    init_templates();
    usersByClass = () => /* @__PURE__ */ new Map();
    claims = /* @__PURE__ */ new WeakMap();
  }
});

// rules/remembered.ts
var remembered;
var init_remembered = __esm({
  "rules/remembered.ts"() {
    "use strict";
    ({ remembered } = require("./engine.js").modules["rules/remembered.ts"]());
  }
});

// rules/i18n/flow/horizon.ts
var nearby, noOtherFiles;
var init_horizon = __esm({
  "rules/i18n/flow/horizon.ts"() {
    "use strict";
    ({ nearby, noOtherFiles } = require("./engine.js").modules["rules/i18n/flow/horizon.ts"]());
  }
});

// rules/i18n/sinks/tracer.ts
var Tracer2;
var init_tracer = __esm({
  "rules/i18n/sinks/tracer.ts"() {
    "use strict";
    ({ Tracer: Tracer2 } = require("./engine.js").modules["rules/i18n/sinks/tracer.ts"]());
  }
});

// rules/i18n/wording.ts
var isCapitalized, isCoined, isPattern, isPlainWord, isSentence, speaksOfCode, startsAsSentence, wordingAt, wordingOf;
var init_wording = __esm({
  "rules/i18n/wording.ts"() {
    "use strict";
    ({ isCapitalized, isCoined, isPattern, isPlainWord, isSentence, speaksOfCode, startsAsSentence, wordingAt, wordingOf } = require("./engine.js").modules["rules/i18n/wording.ts"]());
  }
});

// rules/i18n/flow/explore.ts
var explore, isReturning, leapsFrom, startOf;
var init_explore = __esm({
  "rules/i18n/flow/explore.ts"() {
    "use strict";
    ({ explore, isReturning, leapsFrom, startOf } = require("./engine.js").modules["rules/i18n/flow/explore.ts"]());
  }
});

// rules/i18n/flow/graph.ts
var Graph;
var init_graph = __esm({
  "rules/i18n/flow/graph.ts"() {
    "use strict";
    ({ Graph } = require("./engine.js").modules["rules/i18n/flow/graph.ts"]());
  }
});

// rules/i18n/flow/steps.ts
var addedTo, stepsFrom;
var init_steps = __esm({
  "rules/i18n/flow/steps.ts"() {
    "use strict";
    ({ addedTo, stepsFrom } = require("./engine.js").modules["rules/i18n/flow/steps.ts"]());
  }
});

// rules/i18n/sinks/annotations.ts
var markingOf;
var init_annotations = __esm({
  "rules/i18n/sinks/annotations.ts"() {
    "use strict";
    ({ markingOf } = require("./engine.js").modules["rules/i18n/sinks/annotations.ts"]());
  }
});

// rules/i18n/sinks/diagnostics.ts
var diagnosticAt, isDebugCall, isDebugOnly, isDiagnosticPlace, isLoggedForUsers, isLoggerCall, isPrinting, isWrittenInDiagnostic, reportsFailure;
var init_diagnostics = __esm({
  "rules/i18n/sinks/diagnostics.ts"() {
    "use strict";
    ({ diagnosticAt, isDebugCall, isDebugOnly, isDiagnosticPlace, isLoggedForUsers, isLoggerCall, isPrinting, isWrittenInDiagnostic, reportsFailure } = require("./engine.js").modules["rules/i18n/sinks/diagnostics.ts"]());
  }
});

// rules/i18n/sinks/named.ts
var textNameOf;
var init_named = __esm({
  "rules/i18n/sinks/named.ts"() {
    "use strict";
    ({ textNameOf } = require("./engine.js").modules["rules/i18n/sinks/named.ts"]());
  }
});

// rules/i18n/sinks/shown.ts
var callsToolkit, displayAt, isOverride;
var init_shown = __esm({
  "rules/i18n/sinks/shown.ts"() {
    "use strict";
    ({ callsToolkit, displayAt, isOverride } = require("./engine.js").modules["rules/i18n/sinks/shown.ts"]());
  }
});

// rules/i18n/sinks/technical.ts
var isTechnicalPlace, takesCode;
var init_technical = __esm({
  "rules/i18n/sinks/technical.ts"() {
    "use strict";
    ({ isTechnicalPlace, takesCode } = require("./engine.js").modules["rules/i18n/sinks/technical.ts"]());
  }
});

// rules/i18n/learning/slots.ts
var describe, idOf, slotsOf;
var init_slots = __esm({
  "rules/i18n/learning/slots.ts"() {
    "use strict";
    ({ describe, idOf, slotsOf } = require("./engine.js").modules["rules/i18n/learning/slots.ts"]());
  }
});

// rules/i18n/learning/sources.ts
var isTranslated, oneForEachMessage, partInTranslation, sourcesIn;
var init_sources = __esm({
  "rules/i18n/learning/sources.ts"() {
    "use strict";
    ({ isTranslated, oneForEachMessage, partInTranslation, sourcesIn } = require("./engine.js").modules["rules/i18n/learning/sources.ts"]());
  }
});

// rules/i18n/learning/votes.ts
var isGeneral, isText, isTextInFile, weightOf;
var init_votes = __esm({
  "rules/i18n/learning/votes.ts"() {
    "use strict";
    ({ isGeneral, isText, isTextInFile, weightOf } = require("./engine.js").modules["rules/i18n/learning/votes.ts"]());
  }
});

// rules/i18n/learning/election.ts
function termsPassedIn(unit) {
  const terms = [];
  walk(unit, (node2) => {
    const isArgument = node2.parent?.kind === "New" || node2.parent?.kind === "MethodCall";
    if (isArgument && node2.kind === "StringLiteral" && wordingOf(node2.value) === "term") terms.push(node2);
  });
  return terms;
}
function isPrivateResult(place) {
  return place.kind === "result" && place.method.declaration?.modifiers.includes("private") === true;
}
function wins(candidate) {
  const { slot, translated, raw, terms, diagnostic, isNominated, isNamedForText } = candidate;
  if (!isNominated) return false;
  if (isNamedForText && terms === 0 && translated >= Math.max(2, raw / 2)) return true;
  const isPrint = /#print(?:ln|f)?\(/.test(slot.member);
  return isPrint ? translated >= raw : isText(candidate, diagnostic);
}
var fewestOfKind, manyTranslations, manyLiterals, Election;
var init_election = __esm({
  "rules/i18n/learning/election.ts"() {
    "use strict";
    init_api();
    init_explore();
    init_graph();
    init_horizon();
    init_steps();
    init_annotations();
    init_diagnostics();
    init_named();
    init_shown();
    init_technical();
    init_wording();
    init_slots();
    init_sources();
    init_votes();
    fewestOfKind = 4;
    [manyTranslations, manyLiterals] = [100, 15];
    Election = class {
      candidates = /* @__PURE__ */ new Map();
      translations = 0;
      count(project, unit, horizon) {
        const graphs = { wide: new Graph(project, unit, horizon), home: new Graph(project, unit, noOtherFiles) };
        const { translated, raw } = sourcesIn(project, unit);
        this.translations += translated.length;
        for (const source of oneForEachMessage(translated)) this.vote(graphs, source, "translated");
        for (const source of [...oneForEachMessage(raw), ...termsPassedIn(unit)]) this.vote(graphs, source, "raw");
      }
      /** An override needs no entry where the method that it overrides has one. */
      winners() {
        const all = new Map([...this.candidates].filter(([, each]) => wins(each)));
        const needed = [...all].filter(([, { above }]) => !above.some((id) => all.has(id)));
        return new Map(needed.map(([id, { slot }]) => [id, slot]));
      }
      /** Whether the literals of a place are names or data, though some way leads from it to a screen. */
      takesData(slot) {
        const candidate = this.candidates.get(idOf(slot));
        if (!candidate) return false;
        const { above, raw, terms, translated } = candidate;
        if (terms >= Math.max(fewestOfKind, raw / 2)) return true;
        if (this.translations >= manyTranslations && raw >= Math.max(manyLiterals, 4 * translated)) return true;
        const isOfKind = (id) => (this.candidates.get(id)?.raw ?? 0) >= fewestOfKind;
        return slot.member.endsWith("#getName()") && above.some(isOfKind);
      }
      /**
       * Counts a source once for each place that it reaches. Past a field or a result it is followed only as far as a check
       * of its file would see it go, so that a place is not elected in ignorance of the literals that it would flag.
       */
      vote({ wide, home }, source, side) {
        const reached = /* @__PURE__ */ new Set();
        const leaving = /* @__PURE__ */ new Set();
        for (const start of stepsFrom(wide.project, source)) {
          explore(wide, start, (way) => {
            if (!this.pass(wide, way, reached)) return false;
            if (isPrivateResult(way.place) || !leapsFrom(wide, way)) return true;
            leaving.add(start);
            return false;
          });
        }
        for (const candidate of side === "translated" ? reached : []) candidate.isNominated = true;
        const beyond = /* @__PURE__ */ new Set();
        for (const start of leaving)
          explore(home, start, (way) => this.pass(home, way, beyond) && (way.leaps === 0 || !leapsFrom(home, way)));
        for (const candidate of beyond) if (candidate.diagnostic === null) reached.add(candidate);
        const isTerm = source.kind === "StringLiteral" && wordingOf(source.value) === "term";
        for (const candidate of reached) {
          candidate[side] += weightOf(source, candidate.slot, candidate.diagnostic);
          if (isTerm) candidate.terms++;
        }
      }
      /** Adds the candidates that a place stands for, and tells whether the way goes on from there. */
      pass(graph, way, reached) {
        const { project } = graph;
        const { place } = way;
        if (isReturning(graph, way)) return true;
        if (place.kind === "argument" && partInTranslation(project, place)) return false;
        const diagnostic = place.kind === "argument" ? diagnosticAt(project, place) : null;
        if (diagnostic === "log" || markingOf(project, place) || displayAt(project, place)) return false;
        if (takesCode(project, place)) return false;
        const slots = isGeneral(project, place, diagnostic) ? [] : slotsOf(project, place);
        for (const [index, slot] of slots.entries()) {
          const above = slots.slice(index + 1).map(idOf);
          const candidate = this.candidates.get(idOf(slot)) ?? {
            slot,
            above,
            diagnostic,
            isNominated: false,
            isNamedForText: diagnostic === null && textNameOf(project, place) !== null,
            terms: 0,
            translated: 0,
            raw: 0
          };
          this.candidates.set(idOf(slot), candidate);
          reached.add(candidate);
        }
        return diagnostic === null;
      }
    };
  }
});

// rules/i18n/learning/habits.ts
var HabitPoll;
var init_habits = __esm({
  "rules/i18n/learning/habits.ts"() {
    "use strict";
    ({ HabitPoll } = require("./engine.js").modules["rules/i18n/learning/habits.ts"]());
  }
});

// rules/i18n/learning/listed.ts
var calledNamesIn, configuredIn, learnedIn, placesFrom, placesSchema;
var init_listed = __esm({
  "rules/i18n/learning/listed.ts"() {
    "use strict";
    ({ calledNamesIn, configuredIn, learnedIn, placesFrom, placesSchema } = require("./engine.js").modules["rules/i18n/learning/listed.ts"]());
  }
});

// rules/i18n/learning/learn.ts
var learn_exports = {};
__export(learn_exports, {
  learn: () => learn
});
async function learn(survey) {
  const users = /* @__PURE__ */ new Map();
  await survey((_, unit) => {
    for (const name2 of membersNamedIn(unit)) {
      const paths = users.get(name2);
      if (paths) paths.push(unit.file.path);
      else users.set(name2, [unit.file.path]);
    }
  });
  const likelyUsers = /* @__PURE__ */ new Map();
  const everywhere = (project) => ({ simpleName }, member) => {
    const all = users.get(member) ?? [];
    const mentioning = () => all.filter((path) => project.file(path)?.text.includes(simpleName)).slice(0, mostUsers);
    const likely = all.length > mostUsers ? remembered(likelyUsers, `${simpleName}#${member}`, mentioning) : all;
    return likely.flatMap((path) => project.unit(path) ?? []);
  };
  const election = new Election();
  await survey((project, unit) => {
    election.count(project, unit, everywhere(project));
  });
  const slots = election.winners();
  const knowledge = { shown: null, notShown: null, learned: learnedIn(placesFrom(slots.values())), habits: [] };
  const poll = new HabitPoll();
  await survey((project, unit) => {
    const alone = new Tracer2(project, unit, knowledge, noOtherFiles);
    const together = new Tracer2(project, unit, knowledge, everywhere(project));
    poll.count(project, unit, alone);
    for (const literal of sourcesIn(project, unit).raw) {
      if (namesItsClass(literal) || alone.trace(literal, "prose").sightings.some(({ kind }) => kind !== "named"))
        continue;
      const { sightings, isTechnical } = together.trace(literal, "prose");
      const sighting = isTechnical ? void 0 : sightings.find(isConvincing);
      const slot = sighting && firstSlotOn(project, sighting.way);
      if (slot && !election.takesData(slot)) slots.set(idOf(slot), slot);
    }
  });
  return { ...placesFrom(slots.values()), habits: poll.habits };
}
function namesItsClass(literal) {
  const member = ancestor(literal, "MethodDeclaration", "Variable");
  const [word = ""] = literal.value.toLowerCase().split(" ", 1);
  if (!member || !/^(?:getName|(?:\w+_)?NAME)$/.test(member.name) || isSentence(literal.value)) return false;
  return ancestor(member, "ClassDeclaration")?.name.toLowerCase().startsWith(word) ?? false;
}
function membersNamedIn(unit) {
  const names = /* @__PURE__ */ new Set();
  walk(unit, (node2) => {
    const { kind } = node2;
    const isNamed = kind === "MethodCall" || kind === "MethodReference" || kind === "MethodDeclaration" || kind === "FieldAccess" || kind === "Name";
    if (isNamed) names.add(node2.name);
  });
  return names;
}
function isConvincing({ kind, way }) {
  return kind === "caption" ? way.leaps <= 2 : kind === "inferred" && way.leaps <= 1;
}
function firstSlotOn(project, last) {
  let first = null;
  for (let way = last; way; way = way.previous) {
    const { place } = way;
    if (place.kind === "result" && place.method.name === "toString") return null;
    if (!isGeneral(project, place, null)) first = slotsOf(project, place)[0] ?? first;
  }
  return first;
}
var mostUsers;
var init_learn = __esm({
  "rules/i18n/learning/learn.ts"() {
    "use strict";
    init_api();
    init_remembered();
    init_horizon();
    init_tracer();
    init_wording();
    init_election();
    init_habits();
    init_listed();
    init_slots();
    init_sources();
    init_votes();
    mostUsers = 40;
  }
});

// rules/i18n/markers/literals.ts
var hasSuppression, literalsByLine;
var init_literals = __esm({
  "rules/i18n/markers/literals.ts"() {
    "use strict";
    ({ hasSuppression, literalsByLine } = require("./engine.js").modules["rules/i18n/markers/literals.ts"]());
  }
});

// rules/i18n/markers/tags.ts
var exactTagsOf, looseTagsOf;
var init_tags = __esm({
  "rules/i18n/markers/tags.ts"() {
    "use strict";
    ({ exactTagsOf, looseTagsOf } = require("./engine.js").modules["rules/i18n/markers/tags.ts"]());
  }
});

// rules/i18n/markers/eclipse.ts
var eclipse_exports = {};
__export(eclipse_exports, {
  eclipseMode: () => eclipseMode
});
function linesToCheck({ unit, lines }) {
  const open = /* @__PURE__ */ new Set();
  const suppressed = /* @__PURE__ */ new Map();
  const markOpen = ({ start, end }) => {
    for (let line = lines.lineAt(start); lines.endOf(line) < end; line++) open.add(line);
  };
  unit.comments.forEach(markOpen);
  walk(unit, (node2) => {
    if (node2.kind === "StringLiteral" && node2.isTextBlock) markOpen(node2);
    if (!hasSuppression(node2, suppressions)) return;
    for (let line = lines.lineAt(node2.start); line <= lines.lineAt(node2.end); line++) addTo(suppressed, line, node2);
  });
  const followsCode = ({ start }) => unit.file.text.slice(lines.startOf(lines.lineAt(start)), start).trim() !== "";
  const lineComments = unit.comments.filter((comment) => comment.text.startsWith("//") && followsCode(comment));
  const comments = new Map(lineComments.map((comment) => [lines.lineAt(comment.start), comment]));
  const literals = literalsByLine(unit, lines);
  return Array.from(/* @__PURE__ */ new Set([...literals.keys(), ...comments.keys()]), (number) => ({
    number,
    literals: literals.get(number) ?? [],
    comment: comments.get(number),
    isOpen: open.has(number),
    suppressed: suppressed.get(number) ?? []
  }));
}
function retag({ file, lines }, { number, literals, comment }) {
  const end = lines.endOf(number);
  const code = file.text.slice(lines.startOf(number), comment?.start ?? end);
  const remark = comment?.text.replace(/[ \t]?(?:\/\/[ \t]*)?\$NON-NLS-[^$]*\$/g, "").trim() ?? "";
  const remarks = remark === "" ? [] : [remark.startsWith("//") ? remark : `// ${remark}`];
  const ending = [...remarks, ...literals.map((_, index) => tagFor(index + 1))].join(" ");
  const start = lines.startOf(number) + code.trimEnd().length;
  const gap = comment ? code.slice(code.trimEnd().length) : " ";
  return {
    description: literals.length > 0 ? "tag each literal of the line" : "remove the tag",
    edits: [{ start, end, text: ending === "" ? "" : gap + ending }]
  };
}
function checkLine(context, line) {
  const { report, file } = context;
  const { literals, comment, suppressed } = line;
  const tagged = /* @__PURE__ */ new Set();
  const needless = [];
  for (const tag of comment ? exactTagsOf(comment) : []) {
    const literal = literals[tag.position - 1];
    if (literal && !tagged.has(literal)) tagged.add(literal);
    else needless.push(tag);
  }
  let made;
  const fix = () => line.isOpen ? null : made ??= retag(context, line);
  const isSuppressedAt = (offset) => suppressed.some(({ start, end }) => start <= offset && offset < end);
  const loose = new Set(comment && looseTagsOf(comment).map(({ position }) => position));
  for (const [index, literal] of literals.entries()) {
    if (tagged.has(literal) || isSuppressedAt(literal.start)) continue;
    report(literal, `${quote(literal.value)} is neither translated nor tagged`, {
      help: `move it to a bundle, or end the line with ${tagFor(index + 1)}`,
      ...loose.has(index + 1) && { note: "Eclipse reads a tag only right after //, with no space" },
      fix
    });
  }
  if (!comment || needless.length === 0 || isSuppressedAt(file.text.slice(0, comment.start).trimEnd().length - 1))
    return;
  for (const tag of needless) {
    const text = file.text.slice(tag.start, tag.end);
    report(tag, `the tag ${text} is needless`, { help: "remove it, or correct its number", identity: text, fix });
  }
}
function eclipseMode(context) {
  return {
    end() {
      for (const line of linesToCheck(context)) checkLine(context, line);
    }
  };
}
var suppressions, tagFor;
var init_eclipse = __esm({
  "rules/i18n/markers/eclipse.ts"() {
    "use strict";
    init_api();
    init_files();
    init_literals();
    init_tags();
    suppressions = { SuppressWarnings: ["nls", "all"] };
    tagFor = (position) => `//$NON-NLS-${String(position)}$`;
  }
});

// rules/i18n/bundles/keys.ts
var keysOf;
var init_keys = __esm({
  "rules/i18n/bundles/keys.ts"() {
    "use strict";
    ({ keysOf } = require("./engine.js").modules["rules/i18n/bundles/keys.ts"]());
  }
});

// rules/i18n/translation/arguments.ts
var keyPositionOf, partsOf, spread, springPartsOf;
var init_arguments = __esm({
  "rules/i18n/translation/arguments.ts"() {
    "use strict";
    ({ keyPositionOf, partsOf, spread, springPartsOf } = require("./engine.js").modules["rules/i18n/translation/arguments.ts"]());
  }
});

// rules/i18n/bundles/families.ts
var baseMessageOf, basesOf, entriesIn, familiesNamed, familiesOf, hasBase;
var init_families = __esm({
  "rules/i18n/bundles/families.ts"() {
    "use strict";
    ({ baseMessageOf, basesOf, entriesIn, familiesNamed, familiesOf, hasBase } = require("./engine.js").modules["rules/i18n/bundles/families.ts"]());
  }
});

// rules/i18n/translation/discovery/globs.ts
function commonStart(lists) {
  const [first = []] = lists;
  const differing = first.findIndex((part, at) => lists.some((list) => list[at] !== part));
  return first.slice(0, differing < 0 ? first.length : differing);
}
function folderGlobs(folders) {
  if (folders.length <= mostListed) return folders.map(escaped);
  const lists = folders.map((folder) => folder.split("/").slice(0, -1).map(escaped));
  const start = commonStart(lists);
  const end = commonStart(lists.map((list) => list.slice(start.length).reverse())).reverse();
  return [`${[...start, "**", ...end].join("/")}/`];
}
function globsOf(project, families) {
  const foldersByName = /* @__PURE__ */ new Map();
  for (const { name: name2, files } of families) for (const { path } of files) addTo(foldersByName, name2, folderOf(path));
  const own = new Set(families.flatMap(({ files }) => files.map(({ path }) => path)));
  return [...foldersByName].flatMap(
    ([name2, folders]) => folderGlobs([...new Set(folders)]).flatMap((folder) => {
      const stem = folder + escaped(name2);
      const isStranger = (path) => !own.has(path) && !`/${path}`.includes(`/${name2}_`) && !`/${path}`.endsWith(`/${name2}.properties`);
      const catchesOthers = project.glob([`${stem}*.properties`]).some(isStranger);
      return catchesOthers ? [`${stem}.properties`, `${stem}_*.properties`] : [`${stem}*.properties`];
    })
  );
}
var mostListed, escaped;
var init_globs = __esm({
  "rules/i18n/translation/discovery/globs.ts"() {
    "use strict";
    init_files();
    mostListed = 3;
    escaped = (path) => path.replace(/[\\*?[\]{}()!]/g, "\\$&");
  }
});

// rules/i18n/bundles/owners.ts
var holdsMessages, mayHoldMessages, ownersOf, styleOfCallers, styleOfFamily;
var init_owners = __esm({
  "rules/i18n/bundles/owners.ts"() {
    "use strict";
    ({ holdsMessages, mayHoldMessages, ownersOf, styleOfCallers, styleOfFamily } = require("./engine.js").modules["rules/i18n/bundles/owners.ts"]());
  }
});

// rules/i18n/translation/discovery/matching.ts
function allFamilies(project) {
  const paths = project.paths().filter((path) => path.endsWith(".properties") && !project.isTest(path));
  return familiesOf(paths.filter(mayHoldMessages), 1);
}
function keyIndexOf(project) {
  const index = /* @__PURE__ */ new Map();
  for (const family of project.cached(allFamilies)) {
    const keys = new Set(basesOf(project, family).flatMap(({ path }) => [...entriesIn(project, path).keys()]));
    for (const key of keys) addTo(index, key, family);
  }
  return index;
}
function holdersOf(index, use, transforms) {
  return spellingsOf(use.key, use.classes, transforms).flatMap((key) => index.get(key) ?? []);
}
function cover(holders, preferred) {
  const chosen = [...preferred];
  let rest = holders.filter((each) => each.length > 0 && !each.some((family) => chosen.includes(family)));
  while (rest.length > 0) {
    const counts = /* @__PURE__ */ new Map();
    for (const each of rest) for (const family of new Set(each)) counts.set(family, (counts.get(family) ?? 0) + 1);
    const [[best, count] = [void 0, 0]] = [...counts].sort(
      ([a, m], [b, n]) => n - m || b.files.length - a.files.length
    );
    if (!best) break;
    const isRelated = chosen.length === 0 || count > 1 || chosen.some(({ name: name2 }) => name2 === best.name);
    if (isRelated) chosen.push(best);
    rest = rest.filter((each) => !each.includes(best));
  }
  return chosen;
}
function matchOf(project, uses, traced, named2) {
  const index = project.cached(keyIndexOf);
  const all = project.cached(allFamilies);
  const countWith = (transforms2) => uses.filter((use) => holdersOf(index, use, transforms2).length > 0).length;
  const plain = countWith(traced) >= countWith([]) ? traced : [];
  const prefixed = [...plain, "class-prefix"];
  const transforms = countWith(prefixed) > countWith(plain) + 1 ? prefixed : plain;
  const distinct = [...new Map(uses.map((use) => [use.key, use])).values()];
  const preferred = all.filter((family) => named2.some(({ files }) => files[0]?.path === family.files[0]?.path));
  const chosen = cover(
    uses.map((use) => holdersOf(index, use, transforms)),
    preferred
  );
  const isHeldAtHome = (use) => {
    const holders = holdersOf(index, use, transforms).filter((family) => chosen.includes(family));
    return holders.length === 0 || holders.some((family) => use.package !== null && isInPackage(family, use.package));
  };
  const hasOneName = chosen.length > 1 && chosen.every(({ name: name2 }) => name2 === chosen[0]?.name);
  const perPackage = hasOneName && uses.every(isHeldAtHome);
  const isLikeChosen = (family) => chosen.filter(
    (each) => each.name === family.name && (perPackage || lastFolderOf(each.folder) === lastFolderOf(family.folder))
  ).length > 1;
  const families = all.filter((family) => chosen.includes(family) || isLikeChosen(family));
  const found = distinct.filter(
    (use) => holdersOf(index, use, transforms).some((each) => families.includes(each))
  ).length;
  return { families, transforms, perPackage, found, missing: distinct.length - found };
}
function fitOf(project, uses, match, style) {
  const fits = uses.flatMap((use) => {
    if (use.argumentCount === null || use.argumentCount === 0) return [];
    const keys = spellingsOf(use.key, use.classes, match.transforms);
    const messages = match.families.flatMap(
      (family) => keys.flatMap((key) => baseMessageOf(project, family, key) ?? [])
    );
    return messages.length === 0 ? [] : [messages.some(({ entry }) => arityOf(templateOf(entry.value, style)) !== 0)];
  });
  return fits.length === 0 ? null : fits.filter(Boolean).length / fits.length;
}
var init_matching = __esm({
  "rules/i18n/translation/discovery/matching.ts"() {
    "use strict";
    init_catalog();
    init_evident();
    init_families();
    init_owners();
    init_templates();
    init_files();
  }
});

// rules/i18n/translation/discovery/fields.ts
function fieldHoldersOf(project) {
  const { model } = project;
  return project.cached(allFamilies).flatMap(
    (family) => project.pathsNamed(`${family.name}.java`).flatMap((path) => {
      const unit = project.unit(path);
      const [declaration2] = unit?.package && isInPackage(family, unit.package.name) ? unit.types : [];
      const holder = declaration2 && model.classOf(declaration2);
      if (!holder || model.isSubtype(holder, "org.eclipse.osgi.util.NLS")) return [];
      const fields = holder.fields.filter(({ isFinal, type: type2 }) => !isFinal && model.isClass(type2, "java.lang.String"));
      const keys = fields.filter(({ name: name2 }) => baseMessageOf(project, family, name2));
      if (keys.length < Math.max(fewestFields, 0.9 * fields.length)) return [];
      return [{ call: holder.name, bundles: globsOf(project, [family]), fields: true }];
    })
  );
}
var fewestFields;
var init_fields = __esm({
  "rules/i18n/translation/discovery/fields.ts"() {
    "use strict";
    init_evident();
    init_families();
    init_globs();
    init_matching();
    fewestFields = 3;
  }
});

// rules/i18n/flow/words.ts
var oneOf, wordsOf2;
var init_words = __esm({
  "rules/i18n/flow/words.ts"() {
    "use strict";
    ({ oneOf, wordsOf: wordsOf2 } = require("./engine.js").modules["rules/i18n/flow/words.ts"]());
  }
});

// rules/i18n/translation/discovery/names.ts
function functionCalled(project, call) {
  const { name: name2 } = call;
  if (call.arguments[0]?.kind !== "StringLiteral" || !(saysTranslate(name2) || saysGet(name2))) return null;
  const callee = translationOf(project, call) ? null : project.model.calleeOf(call);
  if (!callee || callee.receiver.origin === "jdk" || callee.receiver.origin === "unresolved") return null;
  const { method, receiver } = callee;
  if (method?.declaration && !project.model.isClass(method.returnType, "java.lang.String")) return null;
  const isNamedSo = saysTranslate(name2) || holderOfTexts.test(receiver.simpleName);
  return isNamedSo ? `${(method?.owner ?? receiver).name}#${name2}` : null;
}
function namedForTranslating(project) {
  const calls = /* @__PURE__ */ new Map();
  for (const path of project.pathsEndingIn(".java")) {
    const unit = !project.isTest(path) && mayCall.test(project.file(path)?.text ?? "") ? project.unit(path) : null;
    if (!unit) continue;
    walk(unit, (node2) => {
      const call = node2.kind === "MethodCall" ? functionCalled(project, node2) : null;
      if (call !== null) calls.set(call, (calls.get(call) ?? 0) + 1);
    });
  }
  return [...calls].filter(([, count]) => count >= fewestCalls).sort(([, a], [, b]) => b - a).map(([call]) => ({ call }));
}
var saysTranslate, saysGet, holderOfTexts, mayCall, fewestCalls;
var init_names = __esm({
  "rules/i18n/translation/discovery/names.ts"() {
    "use strict";
    init_api();
    init_words();
    init_calls();
    saysTranslate = oneOf("tr gettext i18n localize translate");
    saysGet = oneOf("get getText getString getMessage formatText t");
    holderOfTexts = /^(?:Lang|\w*Language|I18[nN]\w*|L10[nN]|\w*Locali[sz](?:er|ation)|Translations?)$/;
    mayCall = /\b(?:tr|gettext|i18n|localize|translate)\(\s*"|Lang|I18[nN]|L10[nN]|Locali[sz]|Translation/;
    fewestCalls = 10;
  }
});

// rules/i18n/translation/discovery/sites.ts
function namesGivenKeys(project, paths, index) {
  const tallies = /* @__PURE__ */ new Map();
  for (const path of paths) {
    const prefix = fileNameOf(path).replace(/java$/, "");
    for (const [, receiver = "", name2 = "", literal = ""] of project.file(path)?.text.matchAll(callWithLiteral) ?? []) {
      const tally = tallies.get(`${receiver}.${name2}`) ?? { name: name2, calls: 0, keys: 0, paths: /* @__PURE__ */ new Set() };
      tallies.set(`${receiver}.${name2}`, tally);
      const spellings = [literal, prefix + literal, normalized(literal, ["lower-case", "spaces-to-underscores"])];
      tally.calls++;
      if (spellings.some((key) => index.has(key))) tally.keys++;
      tally.paths.add(path);
    }
  }
  const names = /* @__PURE__ */ new Map();
  for (const { name: name2, calls, keys, paths: callers } of tallies.values()) {
    if (2 * keys >= calls) for (const path of callers) addTo(names, path, name2);
  }
  return names;
}
function mayTranslate({ model }, method) {
  return method.parameterTypes.length > 0 && model.isClass(method.returnType, "java.lang.String");
}
function methodsNearLookups(project, paths) {
  const found = [];
  for (const path of paths) {
    const text = project.file(path)?.text ?? "";
    const unit = lookupClasses.test(text) && /\.get(?:String|Message)\(\s*(?:[^\s")]|"[^"\n]*"\s*\+)/.test(text) ? project.unit(path) : null;
    if (!unit) continue;
    walk(unit, (node2) => {
      if (node2.kind !== "MethodDeclaration") return true;
      const method = project.model.methodOf(node2);
      if (mayTranslate(project, method) && !node2.modifiers.includes("private")) found.push(method);
      return false;
    });
  }
  return found;
}
function rootOf({ model }, method) {
  return model.overriddenBy(method).findLast(({ declaration: declaration2 }) => declaration2) ?? method;
}
function libraryFunctionOf(project, call) {
  const translation = translationOf(project, call);
  if (!translation?.idiom || evidentFamiliesOf(project, translation).length > 0) return null;
  const receiver = project.model.calleeOf(call)?.receiver;
  if (receiver?.simpleName === "MessageSourceAccessor") return `${receiver.name}#${call.name}`;
  return configurableIdioms[translation.idiom] ?? null;
}
function candidatesOf(project, index, isTraced) {
  const paths = project.paths().filter((path) => path.endsWith(".java") && !project.isTest(path));
  const traced = methodsNearLookups(project, paths).filter(isTraced).map((method) => rootOf(project, method));
  const givenKeys = namesGivenKeys(project, paths, index);
  const methods2 = new Map(traced.map((method) => [method, []]));
  const libraries = /* @__PURE__ */ new Map();
  for (const path of paths) {
    const text = project.file(path)?.text ?? "";
    const mentioned = traced.filter(({ name: name2, owner }) => text.includes(owner.simpleName) && text.includes(`${name2}(`));
    const names = /* @__PURE__ */ new Set([...givenKeys.get(path) ?? [], ...mentioned.map(({ name: name2 }) => name2)]);
    if (text.includes("MessageSource")) names.add("getMessage");
    const unit = names.size > 0 ? project.unit(path) : null;
    if (!unit) continue;
    walk(unit, (node2) => {
      if (node2.kind !== "MethodCall" || !names.has(node2.name) || node2.arguments.length === 0) return;
      const library = libraryFunctionOf(project, node2);
      if (library !== null) {
        addTo(libraries, library, node2);
        return;
      }
      const callee = project.model.calleeOf(node2);
      const method = callee?.method ?? callee?.candidates[0];
      const isOwn = method?.declaration && mayTranslate(project, method);
      if (isOwn && keyPositionOf(project.model, node2, method) < node2.arguments.length)
        addTo(methods2, rootOf(project, method), node2);
    });
  }
  return { methods: methods2, libraries };
}
var resourceBundleFunction, configurableIdioms, lookupClasses, callWithLiteral;
var init_sites = __esm({
  "rules/i18n/translation/discovery/sites.ts"() {
    "use strict";
    init_api();
    init_catalog();
    init_evident();
    init_arguments();
    init_calls();
    init_files();
    init_idioms();
    resourceBundleFunction = "java.util.ResourceBundle#getString";
    configurableIdioms = {
      "resource-bundle": resourceBundleFunction,
      spring: "org.springframework.context.MessageSource#getMessage",
      vaadin: vaadinFunction
    };
    lookupClasses = /\b(?:ResourceBundle|MessageSource|MessageSourceAccessor|NbBundle)\b/;
    callWithLiteral = /\b(?:(\w+)(?:\(\))?\s*\.\s*)?(\w+)\((?:\s*[\w.]+(?:\(\))?,){0,3}\s*"((?:[^"\\\n]|\\.){1,300})"/g;
  }
});

// rules/i18n/translation/discover.ts
var discover_exports = {};
__export(discover_exports, {
  discoverTranslation: () => discoverTranslation
});
function usesOf(project, node2, parts) {
  if (!parts?.key) return [];
  const argumentCount = parts.isCounted ? parts.arguments.length : null;
  const place = { classes: classesAround(node2), package: packageOfCall(project, node2), argumentCount };
  return keysOf(project.model, { node: node2, key: parts.key, memberKey: null }).filter(({ key }) => !parts.fallback || project.cached(keyIndexOf).has(key)).map(({ key }) => ({ key, ...place }));
}
function stringPositionsOf({ model }, method) {
  return method.parameterTypes.flatMap((type2, at) => model.isClass(type2, "java.lang.String") ? [at] : []);
}
function overloadOf(project, method, calls) {
  const index = project.cached(keyIndexOf);
  const [first = 0, ...others] = stringPositionsOf(project, method);
  const tryAs = (keyPosition) => {
    const uses = calls.flatMap((call) => usesOf(project, call, partsOf(project.model, call, keyPosition))).map((use) => ({ ...use, classes: use.classes.filter((name2) => name2 !== method.owner.simpleName) }));
    return { method, keyPosition, trace: traceOf(project, method, keyPosition), calls: calls.length, uses };
  };
  const score = ({ uses, trace }) => Number(trace.reachesLookup) * (calls.length + 1) + uses.filter(({ key }) => index.has(key)).length;
  return others.map(tryAs).reduce((best, other) => score(other) > score(best) ? other : best, tryAs(first));
}
function isSure({ families, found, missing }, reachesLookup, namesBundle) {
  if (families.length === 0) return false;
  if (namesBundle && found >= missing && missing <= Math.max(3, found / 4)) return true;
  if (reachesLookup) return found > 0 && found >= missing && missing <= Math.max(2, found / 9);
  const isTranslated2 = families.some(({ files }) => files.some(({ locale }) => locale !== ""));
  return isTranslated2 && found >= 3 && missing <= found / 9;
}
function styleOf2(project, overloads, match) {
  const uses = overloads.flatMap((overload) => overload.uses);
  const seen = new Set(overloads.flatMap(({ trace }) => [...trace.styles]));
  if (seen.has("message-format-if-arguments")) seen.delete("message-format");
  const fitting = [...seen.size > 0 ? seen : stylesByText].filter((style2) => {
    const fit = fitOf(project, uses, match, style2);
    return fit === null ? seen.size === 1 : fit >= 0.5;
  });
  const [style = null] = fitting;
  if (style !== "message-format") return style;
  const isAlways = overloads.every(({ trace }) => trace.styles.has(style) && !trace.testsArguments);
  return isAlways ? style : "message-format-if-arguments";
}
function entryOf(project, call, match, style) {
  return {
    call,
    bundles: globsOf(project, match.families),
    ...style && { placeholders: style },
    ...match.transforms.length > 0 && { keyTransforms: match.transforms },
    ...match.perPackage && { perPackage: true }
  };
}
function describe2(project, call, overloads) {
  const traces = overloads.map(({ trace }) => trace);
  if (!traces.some(({ isReturned }) => isReturned)) return null;
  const uses = overloads.flatMap((overload) => overload.uses);
  const reachesLookup = traces.some((trace) => trace.reachesLookup);
  const named2 = traces.flatMap(({ families }) => [...families]);
  const match = matchOf(project, uses, [...new Set(traces.flatMap(({ transforms }) => [...transforms]))].sort(), named2);
  const moved = overloads.find(
    ({ method, keyPosition }) => keyPosition !== (stringPositionsOf(project, method)[0] ?? 0)
  );
  const position = moved && { keyArgument: moved.keyPosition };
  const isDirect = traces.some((trace) => trace.isDirect);
  const isFetched = reachesLookup || traces.some((trace) => trace.isFetched);
  if (isFetched && (match.found > 0 || isDirect) && isSure(match, reachesLookup, named2.length > 0)) {
    return { ...entryOf(project, call, match, styleOf2(project, overloads, match)), ...position };
  }
  const isUsed = uses.length > 0 || isDirect && overloads.some(({ calls }) => calls > 0);
  return reachesLookup && isUsed ? { call, ...position } : null;
}
function describeOverloads(project, name2, called) {
  const [first] = called;
  if (!first) return [];
  const { owner, name: member } = first.method;
  const uncalled = owner.methods.filter(
    (each) => each.name === member && !called.some(({ method }) => method === each)
  );
  const overloads = [...called, ...uncalled.map((method) => overloadOf(project, method, []))];
  const whole = describe2(project, name2, overloads);
  const isAlike = (overload) => {
    const { method, trace, uses, keyPosition } = overload;
    if (!project.model.isClass(method.returnType, "java.lang.String")) return false;
    if (keyPosition !== (whole?.keyArgument ?? stringPositionsOf(project, method)[0])) return false;
    if (uses.length === 0) return trace.reachesLookup || !overloads.some((other) => other.trace.reachesLookup);
    const { found, missing } = matchOf(project, uses, whole?.keyTransforms ?? [], []);
    return whole?.bundles === void 0 ? trace.reachesLookup : found >= missing;
  };
  const calls = called.reduce((sum, overload) => sum + overload.calls, 0);
  if (whole && overloads.every(isAlike) && (whole.bundles || overloads.length === 1)) return [{ entry: whole, calls }];
  return called.flatMap((overload) => {
    const entry = describe2(project, overloads.length === 1 ? name2 : overload.method.signature, [overload]);
    return entry ? [{ entry, calls: overload.calls }] : [];
  });
}
function vaadinStyleOf(project, uses, match) {
  const own = subclassesOf(project, "I18NProvider").flatMap((declaration2) => project.model.classOf(declaration2)?.methods ?? []).filter(({ name: name2 }) => name2 === "getTranslation");
  if (own.length === 0) return "message-format-if-arguments";
  return styleOf2(
    project,
    own.map((method) => ({ trace: traceOf(project, method, 0), uses })),
    match
  );
}
function describeLibrary(project, call, calls) {
  const uses = calls.flatMap((node2) => usesOf(project, node2, translationOf(project, node2)));
  const match = matchOf(project, uses, [], []);
  if (!isSure(match, true, false)) return [];
  if (call === resourceBundleFunction && (match.found < 20 || match.missing > match.found / 20)) return [];
  const style = call === resourceBundleFunction ? null : call === vaadinFunction ? vaadinStyleOf(project, uses, match) : "message-format-if-arguments";
  return [{ entry: entryOf(project, call, match, style), calls: calls.length }];
}
function discoverTranslation(project) {
  const isTraced = (method) => overloadOf(project, method, []).trace.reachesLookup;
  const { methods: methods2, libraries } = candidatesOf(project, project.cached(keyIndexOf), isTraced);
  const byName = /* @__PURE__ */ new Map();
  for (const [method, calls] of methods2) {
    addTo(byName, `${method.owner.name}#${method.name}`, overloadOf(project, method, calls));
  }
  const functions = [
    ...[...byName].flatMap(([name2, overloads]) => describeOverloads(project, name2, overloads)),
    ...[...libraries].flatMap(([call, calls]) => describeLibrary(project, call, calls))
  ].sort((a, b) => b.calls - a.calls || (a.entry.call < b.entry.call ? -1 : 1)).map(({ entry }) => entry).concat(fieldHoldersOf(project));
  return functions.length > 0 ? functions : namedForTranslating(project);
}
var stylesByText;
var init_discover = __esm({
  "rules/i18n/translation/discover.ts"() {
    "use strict";
    init_catalog();
    init_keys();
    init_arguments();
    init_calls();
    init_fields();
    init_globs();
    init_matching();
    init_names();
    init_sites();
    init_trace();
    init_files();
    init_idioms();
    stylesByText = ["brace-index", "percent-index", "printf"];
  }
});

// src/user-error.ts
var UserError2, codeOf, isUserError, messageOf;
var init_user_error = __esm({
  "src/user-error.ts"() {
    "use strict";
    ({ UserError: UserError2, codeOf, isUserError, messageOf } = require("./core.js").modules["src/user-error.ts"]());
  }
});

// src/config/compile-schema.ts
var ajvOptions, compileSchema;
var init_compile_schema = __esm({
  "src/config/compile-schema.ts"() {
    "use strict";
    ({ ajvOptions, compileSchema } = require("./schema-compiler.js").modules["src/config/compile-schema.ts"]());
  }
});

// src/config/json-document.ts
var JsonDocument;
var init_json_document = __esm({
  "src/config/json-document.ts"() {
    "use strict";
    ({ JsonDocument } = require("./engine.js").modules["src/config/json-document.ts"]());
  }
});

// src/config/learned.ts
var countEntries, formatLearned, habitNames2, parseLearned;
var init_learned = __esm({
  "src/config/learned.ts"() {
    "use strict";
    ({ countEntries, formatLearned, habitNames: habitNames2, parseLearned } = require("./engine.js").modules["src/config/learned.ts"]());
  }
});

// src/config/load.ts
var configName, learnedName, loadConfig;
var init_load = __esm({
  "src/config/load.ts"() {
    "use strict";
    ({ configName, learnedName, loadConfig } = require("./engine.js").modules["src/config/load.ts"]());
  }
});

// src/config/resolve.ts
var resolveConfig;
var init_resolve = __esm({
  "src/config/resolve.ts"() {
    "use strict";
    ({ resolveConfig } = require("./engine.js").modules["src/config/resolve.ts"]());
  }
});

// src/config/rules.ts
var builtInRules;
var init_rules = __esm({
  "src/config/rules.ts"() {
    "use strict";
    ({ builtInRules } = require("./engine.js").modules["src/config/rules.ts"]());
  }
});

// src/config/validate.ts
var plainlyValid, refuseUnknownRules, validated;
var init_validate = __esm({
  "src/config/validate.ts"() {
    "use strict";
    ({ plainlyValid, refuseUnknownRules, validated } = require("./engine.js").modules["src/config/validate.ts"]());
  }
});

// src/config/in-memory.ts
var in_memory_exports = {};
__export(in_memory_exports, {
  configForRule: () => configForRule
});
function configForRule(rule, files, parser) {
  const rules = [...builtInRules.filter(({ id }) => id !== rule.id), rule];
  const document = new JsonDocument(configName, files[configName] ?? "");
  const content = plainlyValid(document) ?? validated(document, compileSchema(builtInRules));
  refuseUnknownRules(document, content, rules);
  const learned = files[learnedName];
  return resolveConfig({
    file: null,
    content: { ...content, parser: parser ?? content.parser },
    learned: learned === void 0 ? null : parseLearned(JSON.parse(learned), learnedName),
    rules,
    plugins: /* @__PURE__ */ new Map(),
    skippedPlugins: false,
    // Broken Java would let a case pass that shows nothing.
    only: [rule.id, "syntax-error"],
    fromRoot: (glob) => import_node_path.posix.normalize(glob),
    configuredFile(configured) {
      const path = import_node_path.posix.normalize(configured);
      const text = files[path];
      if (text === void 0) throw new UserError2(`${configured}, which ${configName} names, does not exist`);
      return { path, text };
    }
  });
}
var import_node_path;
var init_in_memory = __esm({
  "src/config/in-memory.ts"() {
    "use strict";
    import_node_path = require("node:path");
    init_user_error();
    init_compile_schema();
    init_json_document();
    init_learned();
    init_load();
    init_resolve();
    init_rules();
    init_validate();
  }
});

// src/config/plugins.ts
var plugins_exports = {};
__export(plugins_exports, {
  loadPlugins: () => loadPlugins
});
async function loadPlugins(names, configFile, builtIn) {
  const plugins = /* @__PURE__ */ new Map();
  const ids = new Set(builtIn.map((rule) => rule.id));
  for (const name2 of names) {
    try {
      for (const rule of await rulesOf(name2, configFile)) {
        if (ids.has(rule.id)) throw new Error(`there is already a rule "${rule.id}"; give this one another id`);
        ids.add(rule.id);
        plugins.set(rule, name2);
      }
    } catch (error) {
      throw new UserError2(`plugin ${name2} cannot be loaded: ${explained(error)}`);
    }
  }
  return plugins;
}
async function rulesOf(name2, configFile) {
  const loaded2 = await import((0, import_node_url.pathToFileURL)(locate(name2, configFile)).href);
  let exported = property(loaded2, "default") ?? property(loaded2, "rules");
  if (typeof exported === "function") exported = await Reflect.apply(exported, void 0, [api_exports]);
  const rules = [property(exported, "rules") ?? exported ?? []].flat();
  if (rules.length === 0) throw new Error("it has no rules; its default export must be a rule or a list of rules");
  return rules.map((rule) => {
    assertRule(rule);
    return rule;
  });
}
function locate(name2, configFile) {
  const path = (0, import_node_path2.resolve)((0, import_node_path2.dirname)(configFile), name2);
  if ((0, import_node_fs.existsSync)(path)) return path;
  try {
    return (0, import_node_module.createRequire)(configFile).resolve(name2);
  } catch {
    throw new Error(
      `there is no such file or package; correct it under "plugins", as a path from the config's folder`
    );
  }
}
function assertRule(rule) {
  const id = property(rule, "id");
  if (typeof id !== "string" || !/^[a-z@][\w./-]*$/i.test(id)) {
    throw new Error('each rule needs an id such as "no-thread-sleep"');
  }
  if (typeof property(property(rule, "docs"), "summary") !== "string") throw new Error(`rule ${id} needs docs.summary`);
  if (typeof (property(rule, "create") ?? property(rule, "checkProperties")) !== "function") {
    throw new Error(`rule ${id} needs a create function`);
  }
  const severities = [void 0, "error", "warning", "off"];
  if (!severities.includes(property(rule, "severity"))) {
    throw new Error(`the severity of rule ${id} must be "error", "warning" or "off"`);
  }
}
function explained(error) {
  const message = messageOf(error);
  return /Cannot find package 'javelint'/.test(message) ? 'it imports "javelint", which is not installed beside it; export a function that takes the API instead' : message;
}
function property(value, key) {
  return typeof value === "object" && value !== null ? Reflect.get(value, key) : void 0;
}
var import_node_fs, import_node_module, import_node_path2, import_node_url;
var init_plugins = __esm({
  "src/config/plugins.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_module = require("node:module");
    import_node_path2 = require("node:path");
    import_node_url = require("node:url");
    init_api();
    init_user_error();
  }
});

// src/engine/fixes.ts
var fixes_exports = {};
__export(fixes_exports, {
  applyFixes: () => applyFixes,
  lineEndOf: () => lineEndOf
});
function lineEndOf(text) {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}
function applyFixes(findings, textOf) {
  const drafts = /* @__PURE__ */ new Map();
  const draftOf = (path) => {
    if (!drafts.has(path)) {
      const text = textOf(path);
      drafts.set(path, text === null ? null : new Draft(text));
    }
    return drafts.get(path) ?? null;
  };
  const applied = [];
  for (const finding of findings) {
    const edits = finding.fix?.edits ?? [];
    const unmade = edits.filter((edit) => !draftOf(edit.path)?.has(edit));
    if (edits.length === 0 || overlap(edits) || !unmade.every((edit) => draftOf(edit.path)?.hasRoomFor(edit))) continue;
    for (const edit of unmade) draftOf(edit.path)?.add(edit);
    applied.push(finding);
  }
  const texts = /* @__PURE__ */ new Map();
  for (const [path, draft] of drafts) if (draft?.isEdited) texts.set(path, draft.result());
  return { texts, applied };
}
function byRange(a, b) {
  return a.start - b.start || a.end - b.end;
}
function overlap(edits) {
  const ends = /* @__PURE__ */ new Map();
  return edits.toSorted(byRange).some(({ path, start, end }) => {
    const isInside = start < (ends.get(path) ?? 0);
    ends.set(path, end);
    return isInside;
  });
}
function keyOf({ start, end, text }) {
  return JSON.stringify([start, end, text]);
}
var inserted, replaced, Draft;
var init_fixes = __esm({
  "src/engine/fixes.ts"() {
    "use strict";
    inserted = 1;
    replaced = 2;
    Draft = class {
      constructor(text) {
        this.text = text;
        this.cells = new Uint8Array(2 * text.length + 1);
      }
      text;
      edits = [];
      made = /* @__PURE__ */ new Set();
      /** Cell `2n` is the gap before character `n`, and cell `2n + 1` is that character. */
      cells;
      get isEdited() {
        return this.edits.length > 0;
      }
      has(edit) {
        return this.made.has(keyOf(edit));
      }
      hasRoomFor({ start, end }) {
        if (!(start >= 0 && start <= end && end <= this.text.length)) return false;
        if (start === end) return this.cells[2 * start] !== replaced;
        return this.cells.subarray(2 * start + 1, 2 * end).every((cell) => cell === 0);
      }
      add(edit) {
        this.edits.push(edit);
        this.made.add(keyOf(edit));
        if (edit.start === edit.end) this.cells[2 * edit.start] = inserted;
        else this.cells.fill(replaced, 2 * edit.start + 1, 2 * edit.end);
      }
      result() {
        const lineEnd = lineEndOf(this.text);
        let result = "";
        let copied = 0;
        for (const { start, end, text } of this.edits.toSorted(byRange)) {
          result += this.text.slice(copied, start) + text.replace(/\r?\n/g, lineEnd);
          copied = end;
        }
        return result + this.text.slice(copied);
      }
    };
  }
});

// src/snapshot/memory.ts
var memorySnapshot, overlay, patched;
var init_memory = __esm({
  "src/snapshot/memory.ts"() {
    "use strict";
    ({ memorySnapshot, overlay, patched } = require("./core.js").modules["src/snapshot/memory.ts"]());
  }
});

// src/syntax/lines.ts
var Lines2;
var init_lines = __esm({
  "src/syntax/lines.ts"() {
    "use strict";
    ({ Lines: Lines2 } = require("./engine.js").modules["src/syntax/lines.ts"]());
  }
});

// src/engine/lint.ts
var lint;
var init_lint = __esm({
  "src/engine/lint.ts"() {
    "use strict";
    ({ lint } = require("./engine.js").modules["src/engine/lint.ts"]());
  }
});

// src/engine/target.ts
var isChecked, touches;
var init_target = __esm({
  "src/engine/target.ts"() {
    "use strict";
    ({ isChecked, touches } = require("./core.js").modules["src/engine/target.ts"]());
  }
});

// src/engine/rule-tester.ts
var rule_tester_exports = {};
__export(rule_tester_exports, {
  mismatches: () => mismatches
});
async function mismatches(files, config) {
  const fixed = Object.keys(files).filter((path) => path.endsWith(".fixed"));
  const snapshot = memorySnapshot(files);
  const { findings, unchecked } = await lint({ snapshot, paths: snapshot.paths() }, config, {
    fixes: fixed.length > 0
  });
  const problems = unchecked.map(({ path, message }) => `${path}: ${message}`);
  const wants = Object.entries(files).flatMap(([path, text]) => isChecked(config, path) ? wantsIn(path, text) : []);
  const left = new Set(findings);
  for (const want of wants.sort((a, b) => b.text.length - a.text.length)) {
    const finding = [...left].find((candidate) => meets(candidate, want));
    if (finding) left.delete(finding);
    else problems.push(`${want.path}:${String(want.line)}: no finding with: ${want.text}`);
  }
  for (const { path, line, message } of left) problems.push(`${path}:${String(line)}: unexpected: ${message}`);
  const { texts } = applyFixes(findings, (path) => files[path] ?? null);
  for (const expected of fixed) {
    const path = expected.slice(0, -".fixed".length);
    const actual = texts.get(path) ?? files[path] ?? "";
    if (actual !== files[expected]) problems.push(`${path}: the fixes give, instead of ${expected}:
${actual}`);
  }
  return problems.sort();
}
function meets({ path, line, message, note, help }, want) {
  return path === want.path && line === want.line && [message, note, help].some((text) => text?.includes(want.text));
}
function wantsIn(path, text) {
  const lines = new Lines2(text);
  const isJava = path.endsWith(".java");
  const marker = isJava ? /\/\/ want: / : /# want: /;
  const wants = [];
  for (let number = 1; number <= lines.count; number++) {
    const [, ...texts] = lines.textOf(number).split(marker);
    let line = number;
    if (!isJava) while (lines.textOf(line).startsWith("# want: ")) line++;
    wants.push(...texts.map((wanted) => ({ path, line, text: wanted.trim() })));
  }
  return wants;
}
var init_rule_tester = __esm({
  "src/engine/rule-tester.ts"() {
    "use strict";
    init_memory();
    init_lines();
    init_fixes();
    init_lint();
    init_target();
  }
});

// src/syntax/limits.ts
var checkBrackets, checkLength, maxErrors, maxNesting, nestedTooDeeply;
var init_limits = __esm({
  "src/syntax/limits.ts"() {
    "use strict";
    ({ checkBrackets, checkLength, maxErrors, maxNesting, nestedTooDeeply } = require("./engine.js").modules["src/syntax/limits.ts"]());
  }
});

// src/syntax/concrete.ts
var NotJava, childAt, childOf, memberOf, none, requiredChild, significantTokens;
var init_concrete = __esm({
  "src/syntax/concrete.ts"() {
    "use strict";
    ({ NotJava, childAt, childOf, memberOf, none, requiredChild, significantTokens } = require("./engine.js").modules["src/syntax/concrete.ts"]());
  }
});

// src/syntax/java-parser/parts.ts
function partAt(parts, index) {
  const part = parts.at(index);
  if (!part) throw new Error("java-parser gave a rule of an unknown shape");
  return part;
}
function node(type2, parts) {
  const { start, index } = partAt(parts, 0);
  const children = parts.filter((part) => !part.isNoise);
  return { type: type2, start, end: partAt(parts, -1).end, children, text: "", index, isNoise: false };
}
function leaf(type2, { start, end, text, index }) {
  return { type: type2, start, end, children: none, text, index, isNoise: false };
}
function named(type2) {
  return (parts) => [node(type2, parts)];
}
function isAnnotation({ type: type2 }) {
  return type2 === "annotation";
}
function withModifiers(parts) {
  const count = parts.findIndex((part) => !isAnnotation(part) && part.type !== "modifier");
  return count > 0 ? [node("modifiers", parts.slice(0, count)), ...parts.slice(count)] : parts;
}
function declaration(type2) {
  return (parts) => [node(type2, withModifiers(parts))];
}
function withList(type2, parts) {
  const open = parts.findIndex((part) => part.type === "(");
  const close = parts.findIndex((part) => part.type === ")") + 1;
  return open < 0 ? parts : [...parts.slice(0, open), node(type2, parts.slice(open, close)), ...parts.slice(close)];
}
var init_parts = __esm({
  "src/syntax/java-parser/parts.ts"() {
    "use strict";
    init_concrete();
  }
});

// src/syntax/java-parser/types.ts
function dottedName(parts) {
  const names = parts.filter((part) => part.type === "identifier");
  return names.reduce((scope, name2) => node("scoped_identifier", [scope, name2]));
}
function withDottedName(parts) {
  const first = parts.findIndex((part) => part.type === "identifier");
  const last = parts.findLastIndex((part) => part.type === "identifier");
  return [...parts.slice(0, first), dottedName(parts), ...parts.slice(last + 1)];
}
function typeOf(parts) {
  const first = parts.findIndex((part) => !isAnnotation(part));
  const head = partAt(parts, first);
  let type2 = head.type === "identifier" ? leaf("type_identifier", head) : head;
  for (const part of parts.slice(first + 1)) {
    if (part.type === "identifier") type2 = node("scoped_type_identifier", [type2, leaf("type_identifier", part)]);
    else if (part.type === "type_arguments") type2 = node("generic_type", [type2, part]);
    else if (part.type === "dimensions") type2 = node("array_type", [type2, part]);
  }
  return first > 0 ? node("annotated_type", [...parts.slice(0, first), type2]) : type2;
}
function permits(parts) {
  const types = parts.slice(1).flatMap((part) => part.isNoise ? [] : typeOf(namesIn(part)));
  return node("permits", [partAt(parts, 0), node("type_list", types)]);
}
function namesIn(dotted) {
  const names = [];
  let rest = dotted;
  for (; rest.type === "scoped_identifier"; rest = partAt(rest.children, 0)) names.push(partAt(rest.children, 1));
  return [rest, ...names.reverse()];
}
var init_types = __esm({
  "src/syntax/java-parser/types.ts"() {
    "use strict";
    init_parts();
  }
});

// src/syntax/java-parser/expressions.ts
function binary(parts) {
  const pending = [];
  let right = partAt(parts, 0);
  const reduceDownTo = (level) => {
    for (let top = pending.at(-1); top && top.level >= level; top = pending.at(-1)) {
      right = operation(top.left, top.operator, right);
      pending.pop();
    }
  };
  for (let index = 1; index < parts.length; index += 2) {
    const operator = partAt(parts, index);
    const level = precedence[operator.type] ?? 0;
    reduceDownTo(level);
    pending.push({ left: right, operator, level });
    right = partAt(parts, index + 1);
  }
  reduceDownTo(0);
  return right;
}
function operation(left, operator, right) {
  if (operator.type === "instanceof") return node("instanceof_expression", [left, right]);
  return node(operator.type in precedence ? "binary_expression" : "assignment_expression", [left, operator, right]);
}
function unary(parts) {
  const at = parts.findIndex((part) => !/^[-+!~]/.test(part.type));
  const postfixed = parts.slice(at).reduce((operand, operator) => node("update_expression", [operand, operator]));
  return parts.slice(0, at).reduceRight(
    (operand, operator) => node(operator.type.length === 2 ? "update_expression" : "unary_expression", [operator, operand]),
    postfixed
  );
}
function primary(parts) {
  const typeLength = leadingTypeLength(parts);
  let built = typeLength > 0 ? typeOf(parts.slice(0, typeLength)) : partAt(parts, 0);
  if (isAnnotation(built) || built.type === "dimensions") throw new Error("a type where an expression is needed");
  for (let index = Math.max(typeLength, 1); index < parts.length; ) {
    const end = suffixEnd(parts, index);
    built = withSuffix(built, parts.slice(index, end));
    index = end;
  }
  return built;
}
function leadingTypeLength(parts) {
  const length = parts.findIndex(
    (part, index) => !["identifier", ".", "type_arguments", "dimensions", "annotation"].includes(part.type) && (index > 0 || !part.type.endsWith("_type"))
  );
  return ["class_suffix", "reference_suffix"].includes(parts[length]?.type ?? "") ? length : 0;
}
function suffixEnd(parts, start) {
  if (partAt(parts, start).type !== ".") return start + 1;
  let end = start + 1;
  if (partAt(parts, end).type === "super" && parts[end + 1]?.type === ".") end += 2;
  if (partAt(parts, end).type === "type_arguments") end++;
  return parts[end + 1]?.type === "argument_list" ? end + 2 : end + 1;
}
function withSuffix(left, suffix) {
  const last = partAt(suffix, -1);
  switch (last.type) {
    case "argument_list": {
      const callee = suffix.at(-2) ?? left;
      if (callee.type === "identifier") return node("method_invocation", [left, ...suffix]);
      if (callee.type !== "this" && callee.type !== "super") throw new Error("a call of what is not a method");
      return node("constructor_call", [left, ...suffix]);
    }
    case "identifier":
    case "this":
    case "super":
      return node("field_access", [left, ...suffix]);
    case "object_creation_expression":
      return { ...node(last.type, [left, last]), children: [left, ...last.children] };
    case "index_suffix":
      return { ...node("array_access", [left, last]), children: [left, ...last.children] };
    case "reference_suffix":
      return node("method_reference", [left, ...last.children]);
    case "class_suffix": {
      const type2 = last.children.length > 0 ? node("array_type", [left, node("dimensions", last.children)]) : left;
      return node("class_literal", [type2, leaf("class", last)]);
    }
    default:
      throw new Error("a suffix that Java does not have");
  }
}
var precedence;
var init_expressions = __esm({
  "src/syntax/java-parser/expressions.ts"() {
    "use strict";
    init_parts();
    init_types();
    precedence = {
      "||": 1,
      "&&": 2,
      "|": 3,
      "^": 4,
      "&": 5,
      "==": 6,
      "!=": 6,
      "<": 7,
      ">": 7,
      "<=": 7,
      ">=": 7,
      instanceof: 7,
      "<<": 8,
      ">>": 8,
      ">>>": 8,
      "+": 9,
      "-": 9,
      "*": 10,
      "/": 10,
      "%": 10
    };
  }
});

// src/syntax/java-parser/rules.ts
function inlined(part) {
  if (part.type !== "local_variable_declaration") return [part];
  return part.children.flatMap((child) => child.type === "variable_declarator" ? child.children : child);
}
function withSemicolons(parts) {
  return parts.flatMap((part, index) => {
    if (part.type === "local_variable_declaration")
      return node(part.type, [...part.children, partAt(parts, index + 1)]);
    return parts[index - 1]?.type === "local_variable_declaration" && part.type === ";" ? [] : part;
  });
}
function conversionOf(rule) {
  const [plain, modified] = [renamed[rule], declarations[rule]];
  if (plain !== void 0) return named(plain);
  if (modified !== void 0) return declaration(modified);
  return reshaped[rule] ?? (rule.endsWith("Modifier") ? modifier : void 0);
}
var renamed, declarations, classKeywords, classDeclaration, methodDeclaration, type, name, declarator, reshaped, modifier;
var init_rules2 = __esm({
  "src/syntax/java-parser/rules.ts"() {
    "use strict";
    init_expressions();
    init_parts();
    init_parts();
    init_types();
    renamed = {
      classExtends: "superclass",
      classImplements: "super_interfaces",
      interfaceExtends: "extends_interfaces",
      interfaceTypeList: "type_list",
      typeParameters: "type_parameters",
      typeBound: "type_bound",
      typeArguments: "type_arguments",
      diamond: "type_arguments",
      wildcard: "wildcard",
      dims: "dimensions",
      integralType: "integral_type",
      floatingPointType: "floating_point_type",
      classBody: "class_body",
      recordBody: "class_body",
      interfaceBody: "interface_body",
      annotationInterfaceBody: "annotation_type_body",
      enumBody: "enum_body",
      enumBodyDeclarations: "enum_body_declarations",
      staticInitializer: "static_initializer",
      recordHeader: "formal_parameters",
      receiverParameter: "receiver_parameter",
      throws: "throws",
      variableDeclarator: "variable_declarator",
      elementValuePair: "element_value_pair",
      elementValueArrayInitializer: "element_value_array_initializer",
      requiresModuleDirective: "requires_module_directive",
      exportsModuleDirective: "exports_module_directive",
      opensModuleDirective: "opens_module_directive",
      usesModuleDirective: "uses_module_directive",
      providesModuleDirective: "provides_module_directive",
      requiresModifier: "requires_modifier",
      block: "block",
      constructorBody: "constructor_body",
      labeledStatement: "labeled_statement",
      ifStatement: "if_statement",
      assertStatement: "assert_statement",
      switchStatement: "switch_expression",
      switchBlock: "switch_block",
      switchBlockStatementGroup: "switch_block_statement_group",
      switchLabel: "switch_label",
      casePattern: "pattern",
      guard: "guard",
      whileStatement: "while_statement",
      doStatement: "do_statement",
      breakStatement: "break_statement",
      continueStatement: "continue_statement",
      returnStatement: "return_statement",
      throwStatement: "throw_statement",
      yieldStatement: "yield_statement",
      synchronizedStatement: "synchronized_statement",
      tryStatement: "try_statement",
      resourceSpecification: "resource_specification",
      catchClause: "catch_clause",
      catchType: "catch_type",
      finally: "finally_clause",
      lambdaExpression: "lambda_expression",
      lambdaParametersWithBraces: "formal_parameters",
      parenthesisExpression: "parenthesized_expression",
      castExpression: "cast_expression",
      arrayCreationExpression: "array_creation_expression",
      arrayInitializer: "array_initializer",
      dimExpr: "dimensions_expr",
      methodInvocationSuffix: "argument_list",
      arrayAccessSuffix: "index_suffix",
      classLiteralSuffix: "class_suffix",
      methodReferenceSuffix: "reference_suffix"
    };
    declarations = {
      fieldDeclaration: "field_declaration",
      constantDeclaration: "constant_declaration",
      annotationInterfaceElementDeclaration: "annotation_type_element_declaration",
      constructorDeclaration: "constructor_declaration",
      compactConstructorDeclaration: "compact_constructor_declaration",
      variableParaRegularParameter: "formal_parameter",
      regularLambdaParameter: "formal_parameter",
      variableArityParameter: "spread_parameter",
      catchFormalParameter: "catch_formal_parameter",
      localVariableDeclaration: "local_variable_declaration"
    };
    classKeywords = {
      class: "class_declaration",
      enum: "enum_declaration",
      record: "record_declaration",
      interface: "interface_declaration",
      "@": "annotation_type_declaration"
    };
    classDeclaration = (parts) => {
      const keyword = parts.find((part) => part.isNoise)?.type ?? "";
      return [node(classKeywords[keyword] ?? keyword, withModifiers(parts))];
    };
    methodDeclaration = (parts) => {
      const isRecord = parts.some((part) => part.type === "type_identifier" && part.text === "record");
      return [node(isRecord ? "record_declaration" : "method_declaration", withModifiers(parts))];
    };
    type = (parts) => [typeOf(parts)];
    name = (parts) => [dottedName(parts)];
    declarator = (parts) => withList("formal_parameters", parts);
    reshaped = {
      packageDeclaration: (parts) => [node("package_declaration", withDottedName(parts))],
      importDeclaration(parts) {
        const marked = parts.map((part) => part.type === "*" ? leaf("asterisk", part) : part);
        return parts.length === 1 ? parts : [node("import_declaration", marked)];
      },
      moduleDeclaration(parts) {
        const open = parts.findIndex((part) => part.type === "{");
        const body = node("module_body", parts.slice(open));
        return [node("module_declaration", [...withDottedName(parts.slice(0, open)), body])];
      },
      moduleName: name,
      packageName: name,
      typeName: name,
      packageOrTypeName: name,
      classDeclaration,
      interfaceDeclaration: classDeclaration,
      classPermits: (parts) => [permits(parts)],
      interfacePermits: (parts) => [permits(parts)],
      methodDeclaration,
      interfaceMethodDeclaration: methodDeclaration,
      methodDeclarator: declarator,
      constructorDeclarator: declarator,
      enumConstant: (parts) => [node("enum_constant", withModifiers(withList("argument_list", parts)))],
      recordComponent(parts) {
        const isVarargs = parts.some((part) => part.type === "...");
        return [node(isVarargs ? "spread_parameter" : "formal_parameter", withModifiers(parts))];
      },
      annotation: (parts) => [node("annotation", withList("annotation_argument_list", parts))],
      unannType: type,
      unannClassType: type,
      unannPrimitiveTypeWithOptionalDimsSuffix: type,
      primitiveType: type,
      referenceType: type,
      classType: type,
      classOrInterfaceTypeToInstantiate: type,
      typeParameter: (parts) => [
        node(
          "type_parameter",
          parts.map((part) => part.type === "identifier" ? leaf("type_identifier", part) : part)
        )
      ],
      localVariableDeclarationStatement(parts) {
        const [first, ...rest] = inlined(partAt(parts, 0));
        if (first?.text !== "yield") return withSemicolons(parts);
        const value = rest.length === 1 ? rest : [node("assignment_expression", rest)];
        return [node("yield_statement", [{ ...first, isNoise: true }, ...value, partAt(parts, 1)])];
      },
      basicForStatement: (parts) => [node("for_statement", withSemicolons(parts))],
      enhancedForStatement: (parts) => [
        node(
          "enhanced_for_statement",
          parts.flatMap((part, index) => index === 2 ? inlined(part) : part)
        )
      ],
      resource: (parts) => [node("resource", parts.flatMap(inlined))],
      expressionStatement(parts) {
        const call = partAt(parts, 0);
        if (call.type !== "constructor_call") return [node("expression_statement", parts)];
        return [node("explicit_constructor_invocation", [...call.children, partAt(parts, 1)])];
      },
      explicitConstructorInvocation: (parts) => [node("explicit_constructor_invocation", withList("argument_list", parts))],
      expressionName: (parts) => [primary(parts)],
      switchRule(parts) {
        const body = parts.length > 3 ? node("expression_statement", parts.slice(2)) : partAt(parts, 2);
        return [node("switch_rule", [partAt(parts, 0), body])];
      },
      typePattern: (parts) => [node("type_pattern", parts.flatMap(inlined))],
      recordPattern: (parts) => [node("record_pattern", withList("record_pattern_body", parts))],
      conditionalExpression: (parts) => parts.length === 1 ? parts : [node("ternary_expression", parts)],
      binaryExpression: (parts) => parts.length === 1 ? parts : [binary(parts)],
      shiftOperator: (parts) => [leaf(parts.map((part) => part.type).join(""), node("", parts))],
      unaryExpression: (parts) => parts.length === 1 ? parts : [unary(parts)],
      unaryExpressionNotPlusMinus: (parts) => [unary(parts)],
      primary: (parts) => parts.length === 1 ? parts : [primary(parts)],
      unqualifiedClassInstanceCreationExpression: (parts) => [
        node("object_creation_expression", withList("argument_list", parts))
      ]
    };
    modifier = (parts) => parts.map((part) => isAnnotation(part) ? part : leaf("modifier", part));
  }
});

// src/syntax/java-parser/convert.ts
function convert(root, code) {
  return { type: "program", start: 0, end: 0, children: convertRule(root, code) };
}
function convertRule(rule, code) {
  const parts = [];
  for (const [kind, children] of Object.entries(rule.children)) {
    for (const child of children) {
      if ("children" in child) for (const part of convertRule(child, code)) parts.push(part);
      else if (kind !== "EOF") parts.push(convertToken(kind, child, code));
    }
  }
  parts.sort((a, b) => a.index - b.index);
  return conversionOf(rule.name)?.(parts) ?? parts;
}
function convertToken(kind, { image, startOffset: index }, code) {
  if (kind === "Identifier" && image === "non-sealed") throw new Error("a subtraction was taken for a name");
  const type2 = tokenTypes[kind];
  const isNoise = type2 === void 0 && !significantTokens.has(image);
  const [start, end] = [code.startOf(index), code.endOf(index + image.length - 1)];
  return { type: type2 ?? image, start, end, children: none, text: image, index, isNoise };
}
var tokenTypes;
var init_convert = __esm({
  "src/syntax/java-parser/convert.ts"() {
    "use strict";
    init_concrete();
    init_rules2();
    tokenTypes = {
      Identifier: "identifier",
      Underscore: "identifier",
      Var: "type_identifier",
      Void: "void_type",
      Boolean: "boolean_type",
      This: "this",
      Super: "super",
      True: "true",
      False: "false",
      Null: "null_literal",
      CharLiteral: "character_literal",
      DecimalLiteral: "decimal_integer_literal",
      HexLiteral: "hex_integer_literal",
      OctalLiteral: "octal_integer_literal",
      BinaryLiteral: "binary_integer_literal",
      FloatLiteral: "decimal_floating_point_literal",
      HexFloatLiteral: "hex_floating_point_literal"
    };
  }
});

// src/syntax/java-parser/read.ts
var read_exports = {};
__export(read_exports, {
  readWithJavaParser: () => readWithJavaParser
});
function readWithJavaParser(code) {
  checkBrackets(code);
  if (code.length > maxUnits) return null;
  if (!loaded || loaded.isWorn()) loaded = new JavaParser();
  return loaded.read(code);
}
var import_node_module2, maxUnits, timeout, loaded, JavaParser;
var init_read = __esm({
  "src/syntax/java-parser/read.ts"() {
    "use strict";
    import_node_module2 = require("node:module");
    init_limits();
    init_convert();
    maxUnits = 1e5;
    timeout = 3e3;
    JavaParser = class {
      require = (0, import_node_module2.createRequire)(importMetaUrl);
      entry = this.loadEntry();
      vm = this.require("node:vm");
      context = this.vm.createContext();
      milliseconds = 0;
      read(code) {
        const started = Date.now();
        this.context.read = () => convert(this.entry.parse(code.toString()), code);
        try {
          return this.vm.runInContext("read()", this.context, { timeout });
        } catch {
          return null;
        } finally {
          this.milliseconds += Date.now() - started;
        }
      }
      /** It remembers every lookahead that it has made, and only a new copy starts afresh. */
      isWorn() {
        if (this.milliseconds < timeout / 2) return false;
        const heap = this.require("node:v8").getHeapStatistics();
        return heap.used_heap_size > 0.4 * heap.heap_size_limit;
      }
      loadEntry() {
        if (true) return this.loadCopy("./java-parser.cjs");
        try {
          return this.require("java-parser");
        } catch {
          return this.loadCopy("../../../dist/java-parser.cjs");
        }
      }
      loadCopy(path) {
        const entry = this.require(path);
        Reflect.deleteProperty(this.require.cache, this.require.resolve(path));
        return entry;
      }
    };
  }
});

// src/syntax/scan/code.ts
var Code;
var init_code = __esm({
  "src/syntax/scan/code.ts"() {
    "use strict";
    ({ Code } = require("./engine.js").modules["src/syntax/scan/code.ts"]());
  }
});

// src/syntax/recovery/braces.ts
function balanceBraces(original, layout, problems) {
  let code = original;
  for (let count = 0; count <= maxErrors; count++) {
    const repair = new Braces(code, layout).repair();
    if (!repair) return code;
    if (repair.problem.start !== problems.at(-1)?.start) problems.push(repair.problem);
    code = repair.code;
  }
  return null;
}
var Braces;
var init_braces = __esm({
  "src/syntax/recovery/braces.ts"() {
    "use strict";
    init_limits();
    Braces = class {
      constructor(code, layout) {
        this.code = code;
        this.layout = layout;
        this.text = code.toString();
      }
      code;
      layout;
      text;
      repair() {
        const { text } = this;
        const outermost = [];
        const open = [];
        let header = 0;
        for (const { 0: token, index } of text.matchAll(/[{};]/g)) {
          if (token === "{") {
            const pair = { open: index, close: text.length, header, inner: [] };
            (open.at(-1)?.inner ?? outermost).push(pair);
            open.push(pair);
          } else if (token === "}") {
            const pair = open.pop();
            if (!pair) return this.strayClose(this.deepest(outermost, (each) => this.closesEarly(each))?.close ?? index);
            pair.close = index;
          }
          header = index + 1;
        }
        const unclosed = open.at(-1);
        return unclosed ? this.missingClose(this.deepest(unclosed.inner, (each) => this.closesLate(each)) ?? unclosed) : null;
      }
      /** One wrong brace spoils the pair that it is in, and every pair around that. */
      deepest(pairs, isSpoilt) {
        let found;
        for (let pair = pairs.findLast(isSpoilt); pair; pair = pair.inner.findLast(isSpoilt)) found = pair;
        return found;
      }
      closesEarly(pair) {
        const { open, close, header } = pair;
        if (!this.startsLine(close) || this.indentOf(close) <= this.marginOf(pair)) return false;
        const words = this.text.slice(Math.max(header, open - 200), open);
        return !/(?:->|[=,(\]])$|\b(?:new|switch)\b/.test(words) || this.indentOf(close) > this.indentOf(open);
      }
      closesLate(pair) {
        return this.startsLine(pair.close) && this.indentOf(pair.close) < this.marginOf(pair);
      }
      marginOf({ open, header }) {
        const isContinued = /^(?:case\b|default:)/.test(this.text.slice(header, header + 8));
        return isContinued ? this.indentOf(open) : Math.min(this.indentOf(open), this.indentOf(header));
      }
      /** The pair should have closed before the first line of its own that is not indented. */
      missingClose(pair) {
        const { code, text } = this;
        const margin = this.marginOf(pair);
        let index = pair.open + 1;
        for (let next = 0; index < pair.close; index++) {
          const isOutside = /[{};]/.test(text.charAt(index - 1)) && this.startsLine(index) && this.indentOf(index) <= margin;
          if (isOutside && margin > 0 && !/^(?:case\b|\w+:)/.test(text.slice(index, index + 40))) break;
          if (pair.inner[next]?.open === index) index = pair.inner[next++]?.close ?? index;
        }
        const line = this.layout.lineAt(code.startOf(pair.open));
        const message = `a "}" is missing after this, to close the "{" of line ${line}`;
        return { code: code.edited(index, index, "}"), problem: this.problemAt(index - 1, message) };
      }
      /** Either the brace is one too many, or the last line with its indentation lacks a `{`. */
      strayClose(close) {
        const { code, text } = this;
        let end = close;
        while (end > 0 && this.indentOf(end - 1) > this.indentOf(close)) end--;
        if (end > 0 && end < close && !/[{};]/.test(text.charAt(end - 1))) {
          return { code: code.edited(end, end, "{"), problem: this.problemAt(end - 1, 'a "{" is missing after this') };
        }
        return { code: code.edited(close, close + 1, ""), problem: this.problemAt(close, 'this "}" closes nothing') };
      }
      problemAt(index, message) {
        let last = index;
        while (last > 0 && this.code.startOf(last) === this.code.endOf(last)) last--;
        return { start: this.code.startOf(last), end: this.code.endOf(last), message };
      }
      startsLine(index) {
        return this.layout.startsLine(this.code, index);
      }
      indentOf(index) {
        return this.layout.indentOf(this.code, index);
      }
    };
  }
});

// src/syntax/recovery/layout.ts
var Layout;
var init_layout = __esm({
  "src/syntax/recovery/layout.ts"() {
    "use strict";
    init_lines();
    Layout = class {
      constructor(text) {
        this.text = text;
        this.lines = new Lines2(text);
      }
      text;
      lines;
      indents = /* @__PURE__ */ new Map();
      lineAt(offset) {
        return this.lines.lineAt(offset);
      }
      startsLine(code, index) {
        return index === 0 || this.lineAt(code.endOf(index - 1)) < this.lineAt(code.startOf(index));
      }
      /** Of the line that holds this unit; a tab counts as four. */
      indentOf(code, index) {
        const line = this.lineAt(code.startOf(index));
        let indent = this.indents.get(line);
        if (indent === void 0) {
          indent = (/^[ \t]*/.exec(this.lines.textOf(line))?.[0] ?? "").replaceAll("	", "    ").length;
          this.indents.set(line, indent);
        }
        return indent;
      }
      /** For a message: cut short if it is long. */
      quote(start, end) {
        const [first = ""] = this.text.slice(start, Math.min(end, start + 30)).split(/[\r\n]/);
        return /^["']/.test(first) ? "literal" : `"${first}"`;
      }
    };
  }
});

// src/syntax/tree-sitter/read.ts
var expectMuchCode, failureIn, packedTreeOf, readWithTreeSitter, unpacked;
var init_read2 = __esm({
  "src/syntax/tree-sitter/read.ts"() {
    "use strict";
    ({ expectMuchCode, failureIn, packedTreeOf, readWithTreeSitter, unpacked } = require("./engine.js").modules["src/syntax/tree-sitter/read.ts"]());
  }
});

// src/syntax/recovery/guesses.ts
var reach, Guesses;
var init_guesses = __esm({
  "src/syntax/recovery/guesses.ts"() {
    "use strict";
    init_code();
    reach = 25;
    Guesses = class {
      /** The braces of `shell` are empty, and `failure` is the offset in the text at which it stops being Java. */
      constructor(shell, failure, layout) {
        this.shell = shell;
        this.layout = layout;
        const matches = shell.toString().matchAll(/'X'|[\w$]+|\{\}|[-+*/%&|^!=:]+>?|\S/g);
        this.tokens = Array.from(matches, ({ 0: text, index: from }) => {
          const to = from + text.length;
          return { from, to, text, endsLine: to === shell.length || layout.startsLine(shell, to) };
        });
        const end = this.tokens.findLastIndex((token) => shell.startOf(token.from) <= failure) + 1;
        this.suspects = this.tokens.slice(Math.max(0, end - reach), Math.max(1, end)).reverse();
      }
      shell;
      layout;
      tokens;
      /** The likely causes, the last first. */
      suspects;
      /** What to say if no guess is right. */
      get plainProblem() {
        const [token = { from: 0, to: this.shell.length, text: "", endsLine: true }] = this.suspects;
        return this.unexpected(token);
      }
      /** The likeliest first. */
      *[Symbol.iterator]() {
        yield* this.keywords();
        yield* this.brackets();
        yield* this.lineEnds();
        yield* this.halfTypedLine();
        yield* this.oneToken();
        yield* this.header();
      }
      *keywords() {
        const { shell, tokens } = this;
        const [start, end] = [shell.startOf(0), shell.endOf(shell.length - 1)];
        const block = Code.join([Code.invented("{", start), shell, Code.invented("}", end)]);
        yield { code: block, problem: { start, end, message: "this is outside any method" }, keep: new Code(0) };
        if (/^[\w.]+\*?;$/.test(shell.toString())) {
          const problem = { start, end, message: '"import" or "package" is missing before this' };
          yield { code: Code.join([Code.invented("import ", start), shell]), problem, keep: new Code(0) };
        }
        for (const [index, token] of tokens.entries()) {
          if (/^(?:class|interface|enum)$/.test(token.text)) yield this.insert(token, " X ", "a name");
          const isBeforeName = ["{}", "extends", "implements"].includes(tokens[index + 2]?.text ?? "");
          const written = this.layout.quote(shell.startOf(token.from), shell.endOf(token.to - 1));
          if (!isBeforeName || !/^"(?:cl|inte|enu|rec)[a-z]*"$/.test(written)) continue;
          const problem = this.problem(token, token, '"class", "interface", "enum" or "record" is expected here');
          yield { code: shell.edited(token.from, token.to, "class"), problem };
        }
        const last = tokens.at(-1);
        if (last && tokens[0]?.text === "try") yield this.insert(last, "finally{}", 'a "catch" or "finally"');
      }
      *brackets() {
        const count = (bracket) => this.tokens.filter(({ text }) => text === bracket).length;
        const unclosed = count("(") - count(")");
        for (const token of this.suspects) {
          if (unclosed > 0) yield this.insert(token, ")".repeat(unclosed), 'a ")"');
          if (unclosed > 0 && token.endsLine) yield this.insert(token, `${")".repeat(unclosed)};`, 'a ")"');
          if (unclosed < 0 && token.text === ")") yield this.remove(token, token, 'this ")" closes nothing');
        }
        if (unclosed < 0) yield* this.insertions("(", 'a "("');
        if (count("[") > count("]")) yield* this.insertions("]", 'a "]"');
      }
      *lineEnds() {
        const { shell, layout } = this;
        const suspects = this.suspects.filter((token) => token.endsLine).reverse();
        for (const token of suspects) yield this.insert(token, ";", 'a ";"');
        for (const token of suspects) yield this.insert(token, ",", 'a ","');
        const ends = this.tokens.filter(
          ({ to, endsLine }) => endsLine && (to === shell.length || layout.indentOf(shell, to) <= layout.indentOf(shell, 0))
        );
        const lines = ends.flatMap(({ to }, index) => [
          shell.slice(ends[index - 1]?.to ?? 0, to),
          Code.invented(";", shell.endOf(to - 1))
        ]);
        if (ends[0]) yield { ...this.insert(ends[0], ";", 'a ";"'), code: Code.join(lines) };
      }
      /** The first line is not finished, and runs into the next statement or member. */
      *halfTypedLine() {
        const { tokens, shell, layout } = this;
        const line = tokens.slice(0, tokens.findIndex((token) => token.endsLine) + 1);
        const [first, last] = [line[0], line.at(-1)];
        if (!first || !last || line.length === tokens.length || line.some(({ text }) => text === "{}")) return;
        if (layout.indentOf(shell, last.to) <= layout.indentOf(shell, 0))
          yield this.remove(first, last, "this is incomplete");
      }
      *oneToken() {
        const hasBody = this.tokens.at(-1)?.text === "{}";
        for (const token of hasBody ? [] : this.suspects) {
          if (!/[-+*/%&|^!=<>?:.,]$/.test(token.text)) continue;
          const keep = this.shell.edited(token.from, token.to, " ");
          yield { ...this.insert(token, "X", token.text === "." ? "a name" : "an expression"), keep };
        }
        yield* this.insertions(",", 'a ","');
        yield* this.insertions(";", 'a ";"');
        for (const token of this.suspects) {
          if (token.text !== "{}")
            yield { code: this.shell.edited(token.from, token.to, " "), problem: this.unexpected(token) };
        }
        if (!hasBody) return;
        for (const token of this.suspects) {
          const problem = this.problem(token, token, "a type or a name is missing before this");
          yield { code: this.shell.edited(token.from, token.from, " X "), problem };
        }
        yield* this.insertions(" class ", '"class"');
      }
      /** The end of a header is given up to save the body. */
      *header() {
        const body = this.tokens.findLast(({ text }) => text === "{}");
        if (!body) return;
        const problem = this.plainProblem;
        for (const { from, to, text } of [...this.suspects, ...this.tokens.slice(0, 1)]) {
          if (from >= body.from) continue;
          yield {
            code: text === "(" ? this.shell.edited(to, body.from, ")") : this.shell.edited(from, body.from, ""),
            problem
          };
        }
      }
      *insertions(text, what) {
        for (const token of this.suspects) yield this.insert(token, text, what);
      }
      insert(after, text, what) {
        const problem = this.problem(after, after, `${what} is missing after this`);
        return { code: this.shell.edited(after.to, after.to, text), problem };
      }
      remove(first, last, message) {
        return { code: this.shell.edited(first.from, last.to, " "), problem: this.problem(first, last, message) };
      }
      unexpected({ from, to, text }) {
        const [start, end] = [this.shell.startOf(from), this.shell.endOf(text === "{}" ? from : to - 1)];
        return { start, end, message: `this ${this.layout.quote(start, end)} is not expected here` };
      }
      problem(first, last, message) {
        const start = this.shell.startOf(first.text === "{}" ? first.to - 1 : first.from);
        return { start, end: this.shell.endOf(last.to - 1), message };
      }
    };
  }
});

// src/syntax/recovery/pieces.ts
function piecesOf(code) {
  const text = code.toString();
  const pieces = [];
  let [start, braces, headerParentheses, openLoops] = [0, 0, 0, 0];
  for (const { 0: token, index } of text.matchAll(/\b(?:for|try)\(|\bdo\b|[(){};]/g)) {
    if (token === "{") braces++;
    if (token === "}") braces--;
    if (braces > 0) continue;
    if (token === "do") openLoops++;
    else if (token.endsWith("(") && (token !== "(" || headerParentheses > 0)) headerParentheses++;
    else if (token === ")" && headerParentheses > 0) headerParentheses--;
    const end = index + 1;
    if (token === ";" ? headerParentheses > 0 : token !== "}" || !/[\w$@{<]/.test(text.charAt(end))) continue;
    headerParentheses = 0;
    continuation.lastIndex = end;
    if (openLoops > 0 && text.startsWith("while(", end)) openLoops--;
    else if (!continuation.test(text)) {
      pieces.push(code.slice(start, end));
      start = end;
    }
  }
  if (start < code.length) pieces.push(code.slice(start));
  return pieces;
}
function hollow(code) {
  const shell = new Code(64);
  const contents = /* @__PURE__ */ new Map();
  let [from, depth] = [0, 0];
  for (const { 0: brace, index } of code.toString().matchAll(/[{}]/g)) {
    if (brace === "{" && depth++ === 0) {
      shell.append(code, from, index + 1);
      from = index + 1;
    } else if (brace === "}" && --depth === 0) {
      contents.set(code.startOf(from - 1), code.slice(from, index));
      from = index;
    }
  }
  shell.append(code, from);
  return { shell, contents };
}
var continuation;
var init_pieces = __esm({
  "src/syntax/recovery/pieces.ts"() {
    "use strict";
    init_code();
    continuation = /(?:else|catch|finally|instanceof)\b/y;
  }
});

// src/syntax/recovery/mend.ts
var totalBudget, budgetPerPiece, trialCharge, Mender;
var init_mend = __esm({
  "src/syntax/recovery/mend.ts"() {
    "use strict";
    init_limits();
    init_code();
    init_read2();
    init_guesses();
    init_pieces();
    [totalBudget, budgetPerPiece, trialCharge] = [4e6, 2e5, 50];
    Mender = class {
      constructor(trial, layout) {
        this.trial = trial;
        this.layout = layout;
      }
      trial;
      layout;
      problems = [];
      budget = totalBudget;
      /** `before` and `after` are valid code that `code` stands between. */
      mend(code, before = new Code(0), after = new Code(0)) {
        const [first, ...rest] = piecesOf(code);
        if (!first) return code;
        const mended = new Code(code.length);
        this.mendPieces([first], before, after, mended);
        this.mendPieces(rest, Code.join([before, this.opening(mended, first, before, after)]), after, mended);
        return mended;
      }
      /** Halves the list until it finds the pieces at fault. */
      mendPieces(pieces, before, after, mended) {
        if (pieces.length === 0 || this.budget < 0) return;
        const code = Code.join(pieces);
        if (this.attempt(before, code, after) === true) mended.append(code);
        else if (pieces.length === 1) mended.append(this.mendPiece(code, before, after));
        else {
          const middle = pieces.length >> 1;
          this.mendPieces(pieces.slice(0, middle), before, after, mended);
          this.mendPieces(pieces.slice(middle), before, after, mended);
        }
      }
      /** The shell of the first piece. If that was lost, a stand-in is added to `mended` where the others need one. */
      opening(mended, piece, before, after) {
        if (mended.length === 0) {
          const standIn = /^(?:case\b|default:)[^:]*:/.test(piece.toString()) ? "default:" : ";";
          const code = Code.invented(standIn, piece.startOf(0));
          if (before.length > 0 && this.attempt(before, code, after) === true) mended.append(code);
        }
        return hollow(mended).shell;
      }
      mendPiece(piece, before, after) {
        const { shell, contents } = hollow(piece);
        const outcome = this.attempt(before, shell, after);
        const valid = outcome === true ? shell : this.mendShell(shell, outcome, before, after);
        const mended = new Code(piece.length);
        let from = 0;
        for (const { index } of valid.toString().matchAll(/\{/g)) {
          const content = contents.get(valid.startOf(index));
          if (!content || this.budget < 0) continue;
          mended.append(valid, from, index + 1);
          from = index + 1;
          mended.append(
            this.mend(content, Code.join([before, valid.slice(0, from)]), Code.join([valid.slice(from), after]))
          );
        }
        mended.append(valid, from);
        return mended;
      }
      mendShell(shell, outcome, before, after) {
        if (this.problems.length >= maxErrors) return new Code(0);
        const reason = outcome && outcome.problem;
        const failure = reason ? reason.end - 1 : failureIn(Code.join([before, shell, after]));
        const guesses = new Guesses(shell, failure, this.layout);
        const floor = this.budget - budgetPerPiece;
        for (const { code, problem, keep } of guesses) {
          if (this.budget < floor) break;
          if (this.attempt(before, code, after) !== true) continue;
          const isSameLine = reason && this.layout.lineAt(reason.start) === this.layout.lineAt(problem.start);
          this.problems.push(isSameLine && !/"\S+" is missing/.test(problem.message) ? reason : problem);
          if (!keep) return code;
          return this.attempt(before, keep, after) === true ? keep : new Code(0);
        }
        this.problems.push(reason || guesses.plainProblem);
        return new Code(0);
      }
      attempt(before, code, after) {
        const whole = Code.join([before, code, after]);
        this.budget -= whole.length + trialCharge;
        return this.trial(whole);
      }
    };
  }
});

// src/syntax/recovery/recover.ts
var recover_exports = {};
__export(recover_exports, {
  recover: () => recover
});
function recover(scanned, text, trial) {
  const layout = new Layout(text);
  const braceProblems = [];
  const balanced = balanceBraces(scanned.code, layout, braceProblems) ?? new Code(0);
  const mender = new Mender(trial, layout);
  const code = mender.mend(balanced);
  const lexical = scanned.problems.filter((problem, index) => !isEcho(problem, scanned.problems[index - 1], layout));
  const problems = [lexical, braceProblems].find((list) => list.length > 0) ?? mender.problems;
  return { code, problems: problems.toSorted((a, b) => a.start - b.start).slice(0, maxErrors) };
}
function isEcho(problem, previous, layout) {
  return previous !== void 0 && layout.lineAt(problem.start) <= layout.lineAt(previous.start) + 1;
}
var init_recover = __esm({
  "src/syntax/recovery/recover.ts"() {
    "use strict";
    init_limits();
    init_code();
    init_braces();
    init_layout();
    init_mend();
  }
});

// <stdin>
var stdin_exports = {};
__export(stdin_exports, {
  modules: () => modules
});
module.exports = __toCommonJS(stdin_exports);
var modules = {
  "rules/i18n/bundles/extract.ts": () => (init_extract(), __toCommonJS(extract_exports)),
  "rules/i18n/learning/learn.ts": () => (init_learn(), __toCommonJS(learn_exports)),
  "rules/i18n/markers/eclipse.ts": () => (init_eclipse(), __toCommonJS(eclipse_exports)),
  "rules/i18n/translation/discover.ts": () => (init_discover(), __toCommonJS(discover_exports)),
  "src/config/in-memory.ts": () => (init_in_memory(), __toCommonJS(in_memory_exports)),
  "src/config/plugins.ts": () => (init_plugins(), __toCommonJS(plugins_exports)),
  "src/engine/fixes.ts": () => (init_fixes(), __toCommonJS(fixes_exports)),
  "src/engine/rule-tester.ts": () => (init_rule_tester(), __toCommonJS(rule_tester_exports)),
  "src/syntax/java-parser/read.ts": () => (init_read(), __toCommonJS(read_exports)),
  "src/syntax/recovery/recover.ts": () => (init_recover(), __toCommonJS(recover_exports))
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  modules
});
