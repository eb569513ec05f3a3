"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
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
var stdin_exports = {};
__export(stdin_exports, {
  builtInRules: () => builtInRules,
  configName: () => configName,
  learnedName: () => learnedName,
  loadConfig: () => loadConfig,
  parseLearned: () => parseLearned,
  resolveConfig: () => resolveConfig
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_AEVP43S2 = require("./chunk-AEVP43S2.js");
var import_chunk_VI4OW7BR = require("./chunk-VI4OW7BR.js");
var import_chunk_OG52YYOQ = require("./chunk-OG52YYOQ.js");
var import_chunk_KU4R2DMT = require("./chunk-KU4R2DMT.js");
var import_chunk_MAXRYBS4 = require("./chunk-MAXRYBS4.js");
var import_chunk_WBNUR6UG = require("./chunk-WBNUR6UG.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_chunk_FX4DVFYY = require("./chunk-FX4DVFYY.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var require_picomatch2 = (0, import_chunk_7DQDWJI5.__commonJS)({
  "node_modules/picomatch/index.js"(exports2, module2) {
    "use strict";
    var pico = (0, import_chunk_KU4R2DMT.require_picomatch)();
    var utils = (0, import_chunk_KU4R2DMT.require_utils)();
    function picomatch2(glob, options, returnState = false) {
      if (options && (options.windows === null || options.windows === void 0)) {
        options = { ...options, windows: utils.isWindows() };
      }
      return pico(glob, options, returnState);
    }
    Object.assign(picomatch2, pico);
    module2.exports = picomatch2;
  }
});
var isString = (model, type) => model.isClass(type ?? null, "java.lang.String");
function spread(model, given) {
  const [only] = given;
  if (!only || given.length > 1) return { arguments: given, isCounted: true };
  const value = only.kind === "Cast" && only.type.kind === "ArrayType" ? only.operand : only;
  if (value.kind === "Literal" && value.type === "null") return { arguments: [], isCounted: true };
  if (value.kind === "NewArray" && value.initializer) return { arguments: value.initializer.elements, isCounted: true };
  const type = model.typeOf(only);
  const mayHoldSeveral = type === null || type.kind === "array" || type.kind === "variable" || model.isSubtype(type, "java.util.Collection") || model.isSubtype(type, "java.util.Map");
  return { arguments: given, isCounted: !mayHoldSeveral };
}
function keyPositionOf(model, call, method) {
  const declared2 = method?.parameterTypes.findIndex((type) => isString(model, type)) ?? -1;
  if (declared2 >= 0) return declared2;
  const written = call.arguments.findIndex((argument) => {
    const type = model.typeOf(argument);
    return type === null ? !/locale/i.test("name" in argument ? argument.name : "") : isString(model, type);
  });
  return Math.max(written, 0);
}
function isFallbackParameter(model, method, position) {
  const name = method?.declaration?.parameters[position]?.name ?? "";
  return /^(def|dflt)($|[A-Z])|default|fallback/i.test(name) && isString(model, method?.parameterTypes[position]);
}
function partsOf(model, call, keyArgument) {
  const method = model.calleeOf(call)?.method ?? null;
  const keyPosition = keyArgument ?? keyPositionOf(model, call, method);
  const key = call.arguments[keyPosition] ?? null;
  const fallback = call.arguments.find((_, at) => at !== keyPosition && isFallbackParameter(model, method, at)) ?? null;
  const arrayPosition = method?.parameterTypes.findIndex((type, at) => at > keyPosition && type.kind === "array") ?? -1;
  const rest = call.arguments.filter((argument, at) => {
    if (at <= keyPosition || argument === fallback) return false;
    if (method && arrayPosition >= 0 && !method.isVarargs) return at === arrayPosition;
    const declared2 = method?.parameterTypes[at];
    if (method) return !model.isClass(declared2 ?? null, "java.util.Locale");
    return at > keyPosition + 1 || !model.isClass(model.typeOf(argument), "java.util.Locale");
  });
  return { key, fallback, ...spread(model, rest) };
}
function springPartsOf(model, call) {
  const [key = null, ...rest] = call.arguments;
  const isAccessor = model.calleeOf(call)?.receiver.simpleName === "MessageSourceAccessor";
  if (!isAccessor) {
    const [array, fallback = null] = rest.slice(0, -1);
    return { key, fallback, ...spread(model, array ? [array] : []) };
  }
  const [first, second = null] = rest.filter((argument) => !model.isClass(model.typeOf(argument), "java.util.Locale"));
  const firstType = first ? model.typeOf(first) : null;
  if (first && isString(model, firstType)) return { key, fallback: first, arguments: [], isCounted: true };
  return { key, fallback: second ?? (firstType ? null : first ?? null), ...spread(model, first ? [first] : []) };
}
function fileNameOf(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}
function folderOf(path) {
  return path.slice(0, path.lastIndexOf("/") + 1);
}
function lastNameOf(qualifiedName) {
  return qualifiedName.slice(qualifiedName.lastIndexOf(".") + 1);
}
function addTo(groups, key, value) {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
function pathsByFileName(project) {
  const index = /* @__PURE__ */ new Map();
  for (const path of project.paths()) addTo(index, fileNameOf(path), path);
  return index;
}
function filesNamed(project, fileName) {
  return project.cached(pathsByFileName).get(fileName) ?? [];
}
function endsInPath(path, ending) {
  return path === ending || path.endsWith(`/${ending}`);
}
function sharedFolderLength(a, b) {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return folderOf(a.slice(0, length)).length;
}
var idioms = {
  "resource-bundle": { example: "ResourceBundle.getString(\u2026)" },
  spring: { placeholders: "message-format-if-arguments", example: "MessageSource.getMessage(\u2026)" },
  translator: { example: "Translator.get(\u2026)" },
  eclipse: { example: "a field of the NLS class" },
  netbeans: { placeholders: "message-format-if-arguments", example: "NbBundle.getMessage(\u2026)" },
  "netbeans-generated": { example: "@Messages and the Bundle class" },
  localizer: { placeholders: "message-format", example: "a method of the Messages class" },
  vaadin: { example: "getTranslation(\u2026)" },
  android: { example: "getString(R.string.\u2026)" },
  gwt: { example: "a method of a Messages or Constants interface" }
};
function libraryFunctions() {
  return [
    ["resource-bundle", (0, import_chunk_WBNUR6UG.methods)("java.util.ResourceBundle#getString")],
    [
      "spring",
      (0, import_chunk_WBNUR6UG.methods)(
        "org.springframework.context.MessageSource#getMessage",
        "org.springframework.context.support.MessageSourceAccessor#getMessage"
      )
    ],
    ["netbeans", (0, import_chunk_WBNUR6UG.methods)("org.openide.util.NbBundle#getMessage")],
    [
      "vaadin",
      (0, import_chunk_WBNUR6UG.methods)("com.vaadin.flow.i18n.I18NProvider#getTranslation", "com.vaadin.flow.i18n.I18NProvider#translate")
    ]
  ];
}
var androidLookups = ["getString", "getText", "getQuantityString", "getStringArray"];
var androidTextResources = ["string", "plurals", "array"];
var idiomsByPackage = [
  ["android.", "android"],
  ["androidx.", "android"],
  ["com.vaadin.flow.", "vaadin"],
  ["com.google.gwt.", "gwt"],
  ["org.openide.", "netbeans"],
  ["org.eclipse.osgi.", "eclipse"],
  ["org.eclipse.ui.", "eclipse"],
  ["org.springframework.", "spring"]
];
function simpleNameOf(node) {
  return node?.kind === "Name" || node?.kind === "FieldAccess" ? node.name : null;
}
var nlsVerdicts = () => /* @__PURE__ */ new Map();
function mayBeNlsClass(project, simpleName) {
  if (simpleName === null || !new RegExp("^\\p{Lu}", "u").test(simpleName)) return false;
  const verdicts = project.cached(nlsVerdicts);
  let verdict = verdicts.get(simpleName);
  if (verdict === void 0) {
    const texts = filesNamed(project, `${simpleName}.java`).map((path) => project.file(path)?.text ?? "");
    verdict = texts.some((text) => text.includes("org.eclipse.osgi.util."));
    verdicts.set(simpleName, verdict);
  }
  return verdict;
}
function mayBeImportedFromNlsClass(project, node) {
  return (0, import_chunk_WBNUR6UG.unitOf)(node).imports.some(({ form, name, onDemand }) => {
    if (form !== "static") return false;
    if (onDemand) return mayBeNlsClass(project, lastNameOf(name));
    return lastNameOf(name) === node.name && mayBeNlsClass(project, lastNameOf(name.slice(0, -node.name.length - 1)));
  });
}
function nlsClassOf(project, node) {
  const isLikely = node.kind === "Name" ? mayBeImportedFromNlsClass(project, node) : mayBeNlsClass(project, simpleNameOf(node.target));
  if (!isLikely) return null;
  const { model } = project;
  const field = model.variableOf(node);
  if (!field?.isStatic || field.isFinal || !model.isClass(field.type, "java.lang.String")) return null;
  return model.isSubtype(field.owner, "org.eclipse.osgi.util.NLS") ? field.owner : null;
}
function isAndroidText(node) {
  if (node?.kind !== "FieldAccess" || node.target.kind !== "FieldAccess") return false;
  return androidTextResources.includes(node.target.name) && simpleNameOf(node.target.target) === "R";
}
function dottedNameOf(node) {
  const names2 = [];
  let part = node;
  for (; part.kind === "FieldAccess"; part = part.target) names2.push(part.name);
  return [simpleNameOf(part), ...names2.reverse()].join(".");
}
function generatedClassOf(project, call, simpleName) {
  const { target } = call;
  if (target && simpleNameOf(target) !== simpleName) return null;
  const unit = (0, import_chunk_WBNUR6UG.unitOf)(call);
  if (!target) {
    const ending = `.${simpleName}.${call.name}`;
    const single = unit.imports.find(({ form, name }) => form === "static" && name.endsWith(ending));
    const owner = single?.name.slice(0, -call.name.length - 1);
    return owner !== void 0 && project.model.findClass(owner, call)?.origin !== "source" ? owner : null;
  }
  if (project.model.classOf(target)?.origin === "source") return null;
  if (target.kind === "FieldAccess") return dottedNameOf(target);
  const imported = unit.imports.find(({ form, name }) => form === "type" && lastNameOf(name) === simpleName);
  return imported?.name ?? (unit.package ? `${unit.package.name}.${simpleName}` : simpleName);
}
function localizerBundleOf(project, call) {
  const name = generatedClassOf(project, call, "Messages");
  if (name === null) return null;
  const ending = `${name.replaceAll(".", "/")}.properties`;
  return filesNamed(project, "Messages.properties").some((path) => endsInPath(path, ending)) ? name : null;
}
function callsNetBeansBundle(project, call) {
  const name = generatedClassOf(project, call, "Bundle");
  const own = (0, import_chunk_WBNUR6UG.unitOf)(call).package?.name;
  return name !== null && name === (own === void 0 ? "Bundle" : `${own}.Bundle`);
}
var usesGwt = (project) => project.paths().some((path) => path.endsWith(".gwt.xml"));
function callsGwtInterface(project, call) {
  if (!call.target || !project.cached(usesGwt)) return false;
  const { model } = project;
  return model.isSubtype(model.typeOf(call.target), "com.google.gwt.i18n.client.LocalizableResource");
}
function knownFunctions(project) {
  return {
    configured: project.translation.functions.map((entry) => [entry, (0, import_chunk_WBNUR6UG.methods)(entry.call)]),
    libraries: libraryFunctions()
  };
}
function firstMatch(project, call, table) {
  for (const [value, patterns] of table) {
    if (patterns.names?.has(call.name) !== false && project.model.matches(call, patterns)) return value;
  }
  return null;
}
function callsTranslator({ model }, call) {
  if (call.name !== "get") return false;
  if (simpleNameOf(call.target) === "Translator") return true;
  return (0, import_chunk_WBNUR6UG.unitOf)(call).file.text.includes("Translator") && model.calleeOf(call)?.receiver.simpleName === "Translator";
}
function callsVaadinComponent({ model }, call) {
  if (call.name !== "getTranslation" || model.calleeOf(call)?.method?.declaration) return false;
  return (0, import_chunk_WBNUR6UG.unitOf)(call).imports.some(({ name }) => name.startsWith("com.vaadin."));
}
function idiomOf(project, call) {
  if (call.arguments.length > 0) {
    if (androidLookups.includes(call.name) && isAndroidText(call.arguments[0])) return "android";
    const library2 = firstMatch(project, call, project.cached(knownFunctions).libraries);
    if (library2) return library2;
    if (callsTranslator(project, call)) return "translator";
    if (callsVaadinComponent(project, call)) return "vaadin";
  }
  if (localizerBundleOf(project, call) !== null) return "localizer";
  if (callsNetBeansBundle(project, call)) return "netbeans-generated";
  return callsGwtInterface(project, call) ? "gwt" : null;
}
var vaadinFunction = "com.vaadin.flow.component.Component#getTranslation";
function translationOfCall(project, node) {
  const { model, translation } = project;
  const idiom = idiomOf(project, node);
  const configured2 = firstMatch(project, node, project.cached(knownFunctions).configured) ?? (idiom === "vaadin" ? translation.functions.find(({ call }) => call === vaadinFunction) ?? null : null);
  if (!idiom && !configured2) return null;
  const source = { node, configured: configured2, idiom };
  switch (idiom) {
    case "localizer":
    case "netbeans-generated":
    case "gwt":
      return { ...source, key: null, fallback: null, arguments: node.arguments, isCounted: true };
    case "android":
      return { ...source, key: node.arguments[0] ?? null, fallback: null, ...spread(model, node.arguments.slice(1)) };
    case "spring":
      if (node.arguments.length < 3 && model.calleeOf(node)?.method?.declaration) break;
      return { ...source, ...springPartsOf(model, node) };
    default:
  }
  return { ...source, ...partsOf(model, node, configured2?.keyArgument) };
}
function translationOf(project, node) {
  if (node.kind === "MethodCall") return translationOfCall(project, node);
  if (node.kind !== "FieldAccess" && node.kind !== "Name") return null;
  const idiom = isAndroidText(node) ? "android" : nlsClassOf(project, node) ? "eclipse" : null;
  return idiom && { node, configured: null, idiom, key: null, fallback: null, arguments: [], isCounted: true };
}
function functionsFor(project, at) {
  const { file } = (0, import_chunk_WBNUR6UG.unitOf)(at);
  const scored = project.translation.functions.map((entry) => {
    const isUsed = file.text.includes(`${shortNameOf(entry)}(`);
    const nearness = Math.max(0, ...(entry.bundles ?? []).map((glob) => sharedFolderLength(glob, file.path)));
    return { entry, isUsed, nearness };
  });
  return scored.sort((a, b) => Number(b.isUsed) - Number(a.isUsed) || b.nearness - a.nearness).map(({ entry }) => entry);
}
function shortNameOf({ call }) {
  const [owner = "", member] = call.replace(/\(.*/, "").split("#");
  return member === void 0 ? lastNameOf(owner) : `${lastNameOf(owner)}.${member}`;
}
function translationHelp(project, at) {
  const [configured2] = functionsFor(project, at);
  if (configured2) return configured2.call === vaadinFunction ? idioms.vaadin.example : `${shortNameOf(configured2)}(\u2026)`;
  const { file, imports: imports2 } = (0, import_chunk_WBNUR6UG.unitOf)(at);
  if (file.text.includes("Translator.get(")) return idioms.translator.example;
  if (file.text.includes("ResourceBundle")) return idioms["resource-bundle"].example;
  const [, idiom] = idiomsByPackage.find(([prefix]) => imports2.some(({ name }) => name.startsWith(prefix))) ?? [];
  return idiom ? idioms[idiom].example : "the project's translation function";
}
var languages = " aa ab ae af ak am an ar as av ay az ba be bg bh bi bm bn bo br bs ca ce ch co cr cs cu cv cy da de dv dz ee el en eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi ho hr ht hu hy hz ia id ie ig ii ik in io is it iu iw ja ji jv ka kg ki kj kk kl km kn ko kr ks ku kv kw ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mr ms mt my na nb nd ne ng nl nn no nr nv ny oc oj om or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg si sk sl sm sn so sq sr ss st su sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh yi yo za zh zu ast ceb ckb fil fur gsw haw hsb kab nds pcm sco szl tlh tok yue ";
var localeSuffix = /_(?=(([a-z]{2,3})(?:[_@-][A-Z][a-z]{3})?(?:[_-](?:[A-Z]{2}|\d{3})(?:_\w+)?)?|(pt|zh|en)[_-](?:br|pt|cn|tw|us|gb))$)/g;
function bundleNameOf(fileName) {
  const stem = fileName.replace(/\.properties$/, "");
  for (const { 1: locale = "", 2: language, 3: loose, index } of stem.matchAll(localeSuffix)) {
    if (index > 0 && languages.includes(` ${language ?? loose ?? ""} `)) return { name: stem.slice(0, index), locale };
  }
  return { name: stem, locale: "" };
}
var controls = { t: "	", n: "\n", r: "\r", f: "\f" };
var isBlank = (character) => character === " " || character === "	" || character === "\f";
function endsInContinuation(line) {
  let backslashes = 0;
  while (line[line.length - 1 - backslashes] === "\\") backslashes++;
  return backslashes % 2 === 1;
}
function entryOf(line, start, end) {
  let at = 0;
  while (at < line.length && line[at] !== "=" && line[at] !== ":" && !isBlank(line[at]))
    at += line[at] === "\\" ? 2 : 1;
  const key = line.slice(0, at);
  while (isBlank(line[at])) at++;
  if (line[at] === "=" || line[at] === ":") at++;
  while (isBlank(line[at])) at++;
  let isMalformed = false;
  const decode2 = (_, hex, character) => {
    if (hex !== void 0) return String.fromCharCode(parseInt(hex, 16));
    isMalformed ||= character === "u";
    return controls[character] ?? character;
  };
  const unescape = (text) => text.includes("\\") ? text.replace(/\\(?:u([\da-fA-F]{4})|(.))/gs, decode2) : text;
  return { key: unescape(key), value: unescape(line.slice(at)), start, end, isMalformed };
}
function parseProperties(text) {
  const entries = [];
  const physicalLine = /([ \t\f]*)([^\r\n]*)(\r\n?|\n|)/y;
  let logical = "";
  let start = 0;
  while (physicalLine.lastIndex < text.length) {
    const index = physicalLine.lastIndex;
    const [, indent = "", line = "", lineEnd = ""] = physicalLine.exec(text) ?? [];
    if (logical === "") {
      if (line === "" || line.startsWith("#") || line.startsWith("!")) continue;
      start = index + indent.length;
    }
    const continues = endsInContinuation(line);
    logical += continues ? line.slice(0, -1) : line;
    if (continues && physicalLine.lastIndex < text.length) continue;
    if (logical !== "" || lineEnd !== "\r\n")
      entries.push(entryOf(logical, start, index + indent.length + line.length));
    logical = "";
  }
  return { entries, byKey: new Map(entries.map((entry) => [entry.key, entry])) };
}
var parsed = /* @__PURE__ */ new WeakMap();
function propertiesOf(file) {
  if (!file) return { entries: [], byKey: /* @__PURE__ */ new Map() };
  const properties = parsed.get(file) ?? parseProperties(file.text);
  parsed.set(file, properties);
  return properties;
}
var baseLocales = ["", "en", "en_US", "en_GB"];
function rankOf({ locale }) {
  const rank = baseLocales.indexOf(locale);
  return rank < 0 ? baseLocales.length : rank;
}
var canBeBase = (file) => baseLocales.includes(file.locale);
function sharedLastFolders(a, b) {
  const [first, second] = [a.split("/").reverse(), b.split("/").reverse()];
  const differing = first.findIndex((folder, index) => folder !== second[index]);
  return (differing < 0 ? first.length : differing) - 1;
}
function homeOf(orphans, namesakes, leastShared) {
  const [best, next] = namesakes.map((group) => ({ group, shared: sharedLastFolders(group.folder, orphans.folder) })).sort((a, b) => b.shared - a.shared);
  return best && best.shared >= leastShared && best.shared !== next?.shared ? best.group : null;
}
function familiesOf(paths, leastShared) {
  const groups = /* @__PURE__ */ new Map();
  for (const path of paths) {
    if (!path.endsWith(".properties")) continue;
    const { name, locale } = bundleNameOf(fileNameOf(path));
    const folder = folderOf(path);
    const group = groups.get(folder + name) ?? { name, folder, files: [] };
    groups.set(folder + name, group);
    group.files.push({ path, locale });
  }
  const based = /* @__PURE__ */ new Map();
  for (const group of groups.values()) if (group.files.some(canBeBase)) addTo(based, group.name, group);
  const families = [];
  for (const group of groups.values()) {
    const home = group.files.some(canBeBase) ? null : homeOf(group, based.get(group.name) ?? [], leastShared);
    if (home) home.files.push(...group.files);
    else families.push(group);
  }
  for (const { files } of families) files.sort((a, b) => rankOf(a) - rankOf(b));
  return families;
}
function propertiesByName(project) {
  const paths = /* @__PURE__ */ new Map();
  for (const path of project.paths()) {
    if (path.endsWith(".properties")) addTo(paths, bundleNameOf(fileNameOf(path)).name, path);
  }
  return paths;
}
var familiesByName = () => /* @__PURE__ */ new Map();
function familiesNamed(project, name) {
  const known = project.cached(familiesByName);
  const families = known.get(name) ?? familiesOf(project.cached(propertiesByName).get(name) ?? [], 1);
  known.set(name, families);
  return families;
}
function entriesIn(project, path) {
  return propertiesOf(project.file(path)).byKey;
}
function basesOf(project, { files }) {
  const [first, second] = files;
  if (!first || !canBeBase(first)) return files;
  if (!second || !canBeBase(second)) return [first];
  const isStub = 2 * entriesIn(project, first.path).size < entriesIn(project, second.path).size;
  return isStub ? [second, first] : [first];
}
function hasBase({ files }) {
  return files.some(canBeBase);
}
function baseMessageOf(project, family, key) {
  for (const { path } of basesOf(project, family)) {
    const entry = entriesIn(project, path).get(key);
    if (entry) return { path, entry };
  }
  return null;
}
var longestTrail = 6;
function valuesOf(model, variable) {
  const declaration = variable?.declaration;
  if (!variable || declaration?.kind !== "Variable" || declaration.parent?.kind !== "VariableDeclaration") return null;
  const { initializer } = declaration;
  if (initializer && variable.isFinal) return [initializer];
  const assigned2 = model.referencesTo(variable).flatMap(({ parent }, index, references) => {
    return parent?.kind === "Assignment" && parent.target === references[index] ? [parent.value] : [];
  });
  const values = initializer ? [initializer, ...assigned2] : assigned2;
  return values.filter((value) => value.kind !== "Literal" || value.type !== "null");
}
function packageOfClassLiteral(model, node) {
  const values = node && node.kind !== "ClassLiteral" ? valuesOf(model, model.variableOf(node)) : [node];
  const literal = values?.length === 1 ? values[0] : void 0;
  const declaration = literal?.kind === "ClassLiteral" ? model.classOf(literal.type)?.declaration : null;
  return declaration ? (0, import_chunk_WBNUR6UG.unitOf)(declaration).package?.name ?? "" : null;
}
function textOf(model, node, steps = longestTrail) {
  const constant = model.constantValue(node);
  if (typeof constant === "string") return constant;
  if (!node || steps === 0) return null;
  if (node.kind === "Binary") {
    const parts = node.operands.map((operand) => textOf(model, operand, steps - 1));
    return parts.includes(null) ? null : parts.join("");
  }
  if (node.kind !== "MethodCall") {
    const values = valuesOf(model, model.variableOf(node));
    return values?.length === 1 ? textOf(model, values[0], steps - 1) : null;
  }
  const { name, target } = node;
  if (name === "getPackageName") return packageOfClassLiteral(model, target ?? void 0);
  if (name !== "getName") return null;
  if (target?.kind === "ClassLiteral") return model.classOf(target.type)?.name ?? null;
  const isPackage = target?.kind === "MethodCall" && target.name === "getPackage";
  return isPackage ? packageOfClassLiteral(model, target.target ?? void 0) : null;
}
function netBeansBundleOf(model, call) {
  const name = packageOfClassLiteral(model, call.arguments[0]);
  return name === null ? null : `${name}.Bundle`;
}
function returnedBy(body) {
  const values = [];
  (0, import_chunk_WBNUR6UG.walk)(body, (node) => {
    if (node.kind === "Return" && node.value) values.push(node.value);
    return node.kind !== "Lambda" && node.kind !== "ClassDeclaration";
  });
  return values;
}
function baseNameOfBundle(model, node, seen = /* @__PURE__ */ new Set()) {
  if (seen.has(node) || seen.size > 4 * longestTrail) return null;
  seen.add(node);
  let sources;
  if (node.kind === "MethodCall") {
    const callee = model.calleeOf(node);
    const body = callee?.method?.declaration?.body;
    if (!body && node.name === "getBundle") {
      if (simpleNameOf(node.target) === "NbBundle") return netBeansBundleOf(model, node);
      return model.isSubtype(callee?.receiver ?? null, "java.util.ResourceBundle") ? textOf(model, node.arguments[0]) : null;
    }
    sources = body ? returnedBy(body) : null;
  } else sources = valuesOf(model, model.variableOf(node));
  const names2 = new Set(sources?.map((source) => baseNameOfBundle(model, source, seen)));
  return names2.size === 1 ? [...names2][0] ?? null : null;
}
var nlsBaseNames = /* @__PURE__ */ new WeakMap();
function baseNameOfNlsClass(model, declaration) {
  const known = nlsBaseNames.get(model) ?? /* @__PURE__ */ new Map();
  nlsBaseNames.set(model, known);
  if (!known.has(declaration)) {
    known.set(declaration, null);
    (0, import_chunk_WBNUR6UG.walk)(declaration, (node) => {
      if (node.kind !== "MethodCall" || node.name !== "initializeMessages") return;
      known.set(declaration, textOf(model, node.arguments[0]));
    });
  }
  return known.get(declaration) ?? null;
}
function baseNameOf(project, { node, idiom }) {
  const { model } = project;
  if (node.kind !== "MethodCall") {
    const declaration = idiom === "eclipse" ? nlsClassOf(project, node)?.declaration : null;
    return declaration ? baseNameOfNlsClass(model, declaration) : null;
  }
  if (idiom === "localizer") return localizerBundleOf(project, node);
  if (idiom === "netbeans") return netBeansBundleOf(model, node);
  return idiom === "resource-bundle" && node.target ? baseNameOfBundle(model, node.target) : null;
}
function isInPackage({ folder }, packageName4) {
  if (packageName4 !== "") return `/${folder}`.endsWith(`/${packageName4.replaceAll(".", "/")}/`);
  return /(?:^|(?:^|\/)(?:resources?|res|src|java|classes|conf|config)\/)$/.test(folder);
}
function evidentFamiliesOf(project, translation) {
  const baseName = baseNameOf(project, translation)?.replaceAll("/", ".").replace(/^\./, "");
  if (baseName === void 0) return [];
  if (translation.idiom === "resource-bundle") {
    const namesake = project.model.findClass(baseName, translation.node);
    if (project.model.isSubtype(namesake, "java.util.ResourceBundle")) return [];
  }
  const name = lastNameOf(baseName);
  const packageName4 = baseName.slice(0, Math.max(0, baseName.length - name.length - 1));
  return familiesNamed(project, name).filter((family) => isInPackage(family, packageName4));
}
function normalized(key, transforms) {
  const joined = transforms.includes("spaces-to-underscores") ? key.replaceAll(" ", "_") : key;
  return transforms.includes("lower-case") ? joined.toLowerCase() : joined;
}
function memberNameOf(key) {
  return key.replace(/[^\p{L}\p{N}_$]/gu, "_");
}
var keysByMemberName = /* @__PURE__ */ new WeakMap();
function keyOfMember(entries, name) {
  if (entries.has(name)) return name;
  const keys = keysByMemberName.get(entries) ?? new Map(Array.from(entries.keys(), (key) => [memberNameOf(key), key]));
  keysByMemberName.set(entries, keys);
  return keys.get(name) ?? keys.get(name.replace(/^_/, ""));
}
var Catalog = class {
  constructor(project, families, spelling) {
    this.project = project;
    this.families = families;
    this.spelling = spelling;
  }
  project;
  families;
  spelling;
  get bases() {
    return this.families.flatMap((family) => basesOf(this.project, family));
  }
  /** The keys that the bundles are asked for, in order. */
  spellingsOf(key) {
    const { transforms, classes, isMemberName } = this.spelling;
    if (isMemberName) return this.bases.flatMap(({ path }) => keyOfMember(entriesIn(this.project, path), key) ?? []);
    const prefixed = transforms.includes("class-prefix") ? classes.map((name) => `${name}.${key}`) : [];
    return [...prefixed, key].map((each) => normalized(each, transforms));
  }
  /** The base message of each family that has the key. */
  messagesOf(key) {
    const spellings = this.spellingsOf(key);
    return this.families.flatMap(
      (family) => spellings.flatMap((spelling) => baseMessageOf(this.project, family, spelling) ?? []).slice(0, 1)
    );
  }
  /** The key's entry in each language of the nearest family that has it, the base first. */
  lookup(key) {
    const [message] = this.messagesOf(key);
    const family = this.families.find(({ files: files2 }) => files2.some(({ path }) => path === message?.path));
    const found = message?.entry.key ?? normalized(key, this.spelling.transforms);
    const files = (family ?? this.families[0])?.files ?? [];
    return files.map((file) => ({ ...file, entry: entriesIn(this.project, file.path).get(found) ?? null }));
  }
  /** The keys of the base bundles, as this call would write them. */
  keys() {
    const { transforms, classes, isMemberName } = this.spelling;
    const prefixes = transforms.includes("class-prefix") ? classes.map((name) => `${name}.`) : [];
    const values = /* @__PURE__ */ new Map();
    for (const { path } of this.bases) {
      for (const { key, value } of entriesIn(this.project, path).values()) {
        const prefix = prefixes.find((each) => key.startsWith(each)) ?? "";
        const written = isMemberName ? memberNameOf(key) : key.slice(prefix.length);
        if (!values.has(written)) values.set(written, value);
      }
    }
    return Array.from(values, ([key, value]) => ({ key, value }));
  }
};
var familiesByFunction = () => /* @__PURE__ */ new Map();
function configuredFamiliesOf(project, entry) {
  const known = project.cached(familiesByFunction);
  const families = known.get(entry) ?? (entry.bundles ? familiesOf(project.glob(entry.bundles), 0) : []);
  known.set(entry, families);
  return families;
}
function classesAround(node) {
  const names2 = [];
  for (let above = node.parent; above; above = above.parent) {
    if (above.kind === "ClassDeclaration" && above.name !== "") names2.push(above.name);
  }
  return names2;
}
function packageOfCall({ model }, node) {
  const given = node.kind === "MethodCall" ? node.arguments : [];
  const type = given.find((argument) => model.isClass(model.typeOf(argument), "java.lang.Class"));
  return type ? packageOfClassLiteral(model, type) : (0, import_chunk_WBNUR6UG.unitOf)(node).package?.name ?? "";
}
function familiesOfFunction(project, entry, at) {
  const families = configuredFamiliesOf(project, entry);
  if (!entry.perPackage) return families;
  const name = packageOfCall(project, at);
  return name === null ? [] : families.filter((family) => isInPackage(family, name));
}
function catalogAt(project, at, families, spelling) {
  if (families.length === 0) return null;
  const { path } = (0, import_chunk_WBNUR6UG.unitOf)(at).file;
  const nearness = ({ folder }) => sharedFolderLength(folder, path);
  return new Catalog(
    project,
    families.toSorted((a, b) => nearness(b) - nearness(a)),
    spelling
  );
}
function catalogOf(project, translation) {
  const { node, key, configured: configured2 } = translation;
  const evident = evidentFamiliesOf(project, translation);
  const families = evident.length > 0 || !configured2 ? evident : familiesOfFunction(project, configured2, node);
  const spelling = { transforms: configured2?.keyTransforms ?? [], classes: classesAround(node), isMemberName: !key };
  return catalogAt(project, node, families, spelling);
}
var exampleBundle = "src/main/resources/messages.properties";
var exampleProject = {
  files: {
    [exampleBundle]: "cart.title=Your basket\ncart.total={0} items for {1}\ncart.items=items\ncart.have=You have\n",
    "src/main/java/com/acme/Translator.java": `package com.acme;

import java.text.MessageFormat;
import java.util.ResourceBundle;

public class Translator {
    public static String get(String key, Object... arguments) {
        return MessageFormat.format(ResourceBundle.getBundle("messages").getString(key), arguments);
    }
}
`
  },
  config: {
    translation: {
      functions: [
        {
          call: "com.acme.Translator#get",
          bundles: ["src/main/resources/messages*.properties"],
          placeholders: "message-format"
        }
      ]
    }
  }
};
function exampleCaller(expression) {
  return `import com.acme.Translator;

class Cart {
    String caption(int count, String price) {
        return ${expression};
    }
}
`;
}
function keysOf(model, { node, key }) {
  if (!key)
    return [{ key: node.name, where: node.kind === "Name" ? node : { start: node.nameStart, end: node.nameEnd } }];
  const uses2 = [];
  const pending = [key];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const value = model.constantValue(next);
    if (typeof value === "string") uses2.push({ key: value, where: next });
    else if (next.kind === "Conditional") pending.push(next.whenFalse, next.whenTrue);
  }
  return uses2;
}
function onTranslations(project, visit) {
  const check = (node) => {
    const translation = translationOf(project, node);
    if (translation) visit(translation);
  };
  return { MethodCall: check, FieldAccess: check, Name: check };
}
function pieceOf(project, node) {
  const { model } = project;
  const translation = translationOf(project, node);
  if (!translation || translation.idiom === "android" && node.kind !== "MethodCall") {
    const constant = model.constantValue(node);
    const isLineEnd = "name" in node && /separator|new_?line|^(?:eol|nl|lf|crlf)$/i.test(node.name);
    return { isTranslated: false, text: constant === null ? isLineEnd ? "\n" : null : String(constant) };
  }
  const [use] = keysOf(model, translation);
  const [message] = (use && catalogOf(project, translation)?.messagesOf(use.key)) ?? [];
  return { isTranslated: true, text: message?.entry.value ?? null };
}
var endsOpen = ({ text }) => text === null || /[\p{L}\p{N}] *$/u.test(text);
var startsOpen = ({ text }) => text === null || /^ *[\p{L}\p{N}]/u.test(text);
function gluesSentence(pieces) {
  let previous = null;
  let isSpaced = false;
  for (const piece of pieces) {
    if (!piece.isTranslated && piece.text !== null && /^ *$/.test(piece.text)) {
      isSpaced ||= piece.text !== "";
      continue;
    }
    if (previous && (previous.isTranslated || piece.isTranslated) && endsOpen(previous) && startsOpen(piece)) {
      const hasGap = isSpaced || previous.text?.endsWith(" ") || piece.text?.startsWith(" ");
      if (hasGap || previous.isTranslated && piece.isTranslated) return true;
    }
    [previous, isSpaced] = [piece, false];
  }
  return false;
}
var isAppend = (node) => node?.kind === "MethodCall" && (node.name === "append" || node.name === "concat") && node.arguments.length === 1;
function concatenationAround(node) {
  const { parent } = node;
  if (parent?.kind === "Binary") return parent.operator === "+" ? { whole: parent, parts: parent.operands } : null;
  if (!isAppend(parent)) return null;
  let whole = parent;
  while (isAppend(whole.parent) && whole.parent.target === whole) whole = whole.parent;
  const parts = [];
  for (let link = whole; isAppend(link); link = link.target) {
    parts.push(...link.arguments);
    if (link.name === "concat" && link.target && !isAppend(link.target)) parts.push(link.target);
  }
  return { whole, parts: parts.reverse() };
}
function isComputed(model, key) {
  const variable = key.kind === "Name" ? model.variableOf(key) : null;
  const values = variable?.role === "local" ? valuesOf(model, variable) : [key];
  const value = values?.length === 1 ? values[0] : void 0;
  if (value?.kind === "MethodCall") return ["concat", "format", "formatted"].includes(value.name);
  if (value?.kind !== "Binary" || model.constantValue(value) !== null) return false;
  return value.operands.some(
    (part) => part.kind !== "StringLiteral" && !("name" in part && /^[A-Z\d_]+$/.test(part.name))
  );
}
var concatenated_translation_default = (0, import_chunk_WBNUR6UG.defineRule)({
  id: "concatenated-translation",
  severity: "warning",
  docs: {
    summary: "A sentence that is glued together from translated pieces, or a key that is computed.",
    why: "Word order, case and plurals differ between languages, and a translator who sees only the pieces cannot mend them. A computed key cannot be checked, or found by a search.",
    bad: exampleCaller('Translator.get("cart.have") + " " + count + " " + Translator.get("cart.items")'),
    good: exampleCaller('Translator.get("cart.total", count, price)'),
    details: 'It looks at `+` and at chains of `append` and `concat`. Pieces that punctuation, markup or a line end keeps apart are not one sentence, so `get("name") + ": " + name` is fine, and so are two whole sentences in a row. A key that is merely passed on, as a parameter or a field, is not computed.',
    example: exampleProject
  },
  create({ project, model, report }) {
    const checked = /* @__PURE__ */ new Set();
    return onTranslations(project, ({ node, key }) => {
      if (key && isComputed(model, key)) {
        report(key, "this translation key is computed, so it cannot be checked", {
          help: "write each key in full, and choose between them with a switch or a map"
        });
      }
      if (node.parent?.kind === "MethodCall" && checked.has(node)) return;
      const concatenation = concatenationAround(node);
      if (!concatenation || checked.has(concatenation.whole)) return;
      const { whole, parts } = concatenation;
      for (const each of [whole, ...parts]) checked.add(each);
      if (!gluesSentence(parts.map((part) => pieceOf(project, part)))) return;
      report(whole, "a sentence is glued together from translated pieces", {
        help: "make it one message, with placeholders for the parts that vary"
      });
    });
  }
});
var formatters = () => [
  ["message-format", (0, import_chunk_WBNUR6UG.methods)("java.text.MessageFormat#format")],
  ["icu", (0, import_chunk_WBNUR6UG.methods)("com.ibm.icu.text.MessageFormat#format")],
  ["nls", (0, import_chunk_WBNUR6UG.methods)("org.eclipse.osgi.util.NLS#bind")],
  ["printf", (0, import_chunk_WBNUR6UG.methods)("java.lang.String#format", "java.io.PrintStream#printf", "java.io.PrintWriter#printf")]
];
function formatterStyleOf(project, call) {
  if (call.name === "formatted") return "printf";
  const [style = null] = project.cached(formatters).find(([, patterns]) => project.model.matches(call, patterns)) ?? [];
  return style;
}
function formatterOf(project, pattern) {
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
function readersOf(model, node) {
  const variable = node.parent?.kind === "Variable" ? model.variableOf(node.parent) : null;
  return variable && valuesOf(model, variable)?.length === 1 ? model.referencesTo(variable) : [node];
}
var patternNames = /pattern|format|template|replace/i;
function mayBeFilledLater(model, reader) {
  const { parent } = reader;
  if (parent?.kind === "Conditional") return mayBeFilledLater(model, parent);
  const holder2 = parent?.kind === "Assignment" ? parent.target : parent?.kind === "Return" ? (0, import_chunk_WBNUR6UG.ancestor)(parent, "MethodDeclaration") : parent;
  if (holder2 !== parent || holder2?.kind === "Variable")
    return !!holder2 && "name" in holder2 && patternNames.test(holder2.name);
  if (parent?.kind !== "MethodCall" && parent?.kind !== "New" && parent?.kind !== "ConstructorCall") return false;
  const position = parent.arguments.indexOf(reader);
  if (position < 0) return parent.kind === "MethodCall" && /^(?:replace|split|indexOf)/.test(parent.name);
  const callee = model.calleeOf(parent);
  const names2 = [callee?.name, callee?.receiver.simpleName, callee?.method?.declaration?.parameters[position]?.name];
  const isFollowed = position < parent.arguments.length - 1 && (callee?.method?.isVarargs ?? false);
  return isFollowed || names2.some((name) => patternNames.test(name ?? ""));
}
function styleOf({ configured: configured2, idiom }) {
  return configured2?.placeholders ?? (idiom && idioms[idiom].placeholders) ?? null;
}
function formattingsOf(project, translation) {
  const { model } = project;
  const style = styleOf(translation);
  const own = style && style !== "none" ? [{ ...translation, call: translation.node, style }] : [];
  if (translation.arguments.length > 0) return own;
  const readers = readersOf(model, translation.node);
  const later = readers.flatMap((reader) => formatterOf(project, reader) ?? []);
  if (later.length > 0 || own.length === 0) return later;
  return readers.some((reader) => mayBeFilledLater(model, reader)) ? [] : own;
}
function ownersOf(project, path) {
  const holding = (families2) => families2.find(({ files }) => files.some((file) => file.path === path));
  const functions = project.translation.functions.filter((entry) => holding(configuredFamiliesOf(project, entry)));
  const [first] = functions;
  const families = first ? configuredFamiliesOf(project, first) : familiesNamed(project, bundleNameOf(fileNameOf(path)).name);
  return { family: holding(families) ?? null, functions };
}
var settingsNames = /^(?:application|bootstrap|build|gradle|gradle-wrapper|maven-wrapper|local|log4j2?|logging|sonar-project)(?:[-.]|$)/;
function mayHoldMessages(path) {
  return !settingsNames.test(fileNameOf(path));
}
function isBesideNlsClass(project, { folder, name }) {
  const wanted = `${folder}${name}.java`.toLowerCase();
  const path = project.paths().find((each) => each.length === wanted.length && each.toLowerCase() === wanted);
  return path !== void 0 && (project.file(path)?.text.includes("org.eclipse.osgi.util.") ?? false);
}
function isReadByLocalizer(project, { folder, name }) {
  if (name !== "Messages") return false;
  const builds = filesNamed(project, "pom.xml").filter((path) => folder.startsWith(folderOf(path)));
  return builds.some((path) => /localizer|<packaging>hpi</.test(project.file(path)?.text ?? ""));
}
function holdsMessages(project, { family, functions }) {
  if (!family) return false;
  if (functions.length > 0 || /^(?:\w*messages|Bundle|translations)$/i.test(family.name)) return true;
  return family.files.length > 1 ? mayHoldMessages(family.name) : isBesideNlsClass(project, family);
}
function styleOfFamily(project, family, functions) {
  if (functions.length === 0) {
    return isReadByLocalizer(project, family) ? "message-format" : isBesideNlsClass(project, family) ? "nls" : null;
  }
  const styles2 = new Set(functions.map(({ placeholders }) => placeholders ?? "none"));
  if (styles2.size > 1 && styles2.delete("message-format")) styles2.add("message-format-if-arguments");
  styles2.delete("none");
  return styles2.size === 1 ? [...styles2][0] ?? null : null;
}
var filesWithFormatters = (project) => project.search(["MessageFormat", "NbBundle"]);
function styleOfCallers(project, family, key) {
  const styles2 = /* @__PURE__ */ new Set();
  for (const path of project.cached(filesWithFormatters)) {
    const unit = project.file(path)?.text.includes(key) ? project.unit(path) : null;
    if (!unit) continue;
    (0, import_chunk_WBNUR6UG.walk)(unit, (node) => {
      const translation = node.kind === "MethodCall" || node.kind === "FieldAccess" ? translationOf(project, node) : null;
      if (!translation || !keysOf(project.model, translation).some((use) => use.key === key)) return;
      const families = catalogOf(project, translation)?.families ?? [];
      if (!families.some(({ folder, name }) => folder === family.folder && name === family.name)) return;
      for (const { style } of formattingsOf(project, translation)) styles2.add(style);
    });
  }
  return styles2.size === 1 ? [...styles2][0] ?? null : null;
}
function familyBasedOn(project, path) {
  if (!path.endsWith(".properties")) return null;
  const { family } = ownersOf(project, path);
  return family && basesOf(project, family).some((base) => base.path === path) ? family : null;
}
function changedKeys(change, matters) {
  const { before, after, paths } = change;
  return paths.flatMap((path) => {
    if (!path.endsWith(".properties") || !before.file(path) || !familyBasedOn(before, path)) return [];
    const [old, current] = [entriesIn(before, path), entriesIn(after, path)];
    const keys = [.../* @__PURE__ */ new Set([...old.keys(), ...current.keys()])].filter(
      (key) => matters(old.get(key), current.get(key))
    );
    return keys.length > 0 && mayHoldMessages(path) ? keys : [];
  });
}
function tracesOf(key) {
  const [plainest = ""] = key.split(/[^ !#-&(-[\]-~]/).sort((a, b) => b.length - a.length);
  if (plainest !== key || key.includes(" ")) return [plainest.slice(0, 40), plainest.slice(-40)];
  const endings = Array.from(key.matchAll(/[._-]/g), ({ index }) => [key.slice(index), key.slice(index + 1)]);
  return [key, memberNameOf(key), ...endings.flat().map((ending) => `"${ending}"`)];
}
function callersWithOtherSpelling(project, keys) {
  return project.translation.functions.flatMap(({ call, keyTransforms = [] }) => {
    const name = /#(\w+)/.exec(call)?.[1];
    if (name === void 0 || keyTransforms.every((transform) => transform === "class-prefix")) return [];
    return project.search([name]).filter((path) => {
      const text = normalized(project.file(path)?.text ?? "", keyTransforms);
      return keys.some((key) => text.includes(`"${key}"`));
    });
  });
}
function constantsHolding(project, path, keys) {
  const names2 = [];
  const unit = project.unit(path);
  if (!unit) return names2;
  (0, import_chunk_WBNUR6UG.walk)(unit, (node) => {
    const value = node.kind === "Variable" ? project.model.constantValue(node.initializer) : null;
    if (node.kind === "Variable" && typeof value === "string" && keys.has(value)) names2.push(node.name);
    return node.kind !== "MethodDeclaration" && !(node.kind === "VariableDeclaration" && node.modifiers.includes("private"));
  });
  return names2;
}
function callersOf(project, keys) {
  const traces = [...new Set(keys.flatMap(tracesOf))].filter((trace) => trace !== "" && trace !== '""');
  if (traces.length === 0) return [];
  const direct = project.search(traces);
  const wanted = new Set(keys);
  const constants = [...new Set(direct.flatMap((path) => constantsHolding(project, path, wanted)))];
  const indirect = constants.length > 0 ? project.search(constants) : [];
  return [.../* @__PURE__ */ new Set([...direct, ...indirect, ...callersWithOtherSpelling(project, keys)])];
}
var formatTypes = /^(?:|number|date|time|choice|list|dtf_(?:date|time|datetime)|(?:basic_iso|iso|rfc_1123)_\w+)$/;
function numbered(index, needsNumber = false) {
  return { index, label: `{${String(index)}}`, needsNumber };
}
function closingBrace(pattern, open) {
  let depth = 0;
  let isQuoted = false;
  for (let at = open; at < pattern.length; at++) {
    const character = pattern[at];
    if (character === "'") isQuoted = !isQuoted;
    else if (!isQuoted && character === "{") depth++;
    else if (!isQuoted && character === "}" && --depth === 0) return at;
  }
  return -1;
}
function isStrayQuote(pattern, open, quoted) {
  const before = pattern[open - 1] ?? "";
  if (!/[{}]/.test(quoted)) return before !== "=";
  return new RegExp("\\p{L}", "u").test(before) && /\{\d/.test(quoted);
}
function readElement(element) {
  const [index = "", written = "", ...style] = element.split(",");
  const type = written.trim().toLowerCase();
  if (!/^\+?\d{1,4}$/.test(index)) return `{${element}} does not start with the number of an argument`;
  if (!formatTypes.test(type)) return `{${element}} has an unknown format type`;
  const nested = type === "choice" ? Array.from(style.join(",").matchAll(/\{(\d{1,4})[,}]/g)) : [];
  const own = numbered(Number(index), type === "number" || type === "choice");
  return [own, ...nested.map((match) => numbered(Number(match[1])))];
}
function readMessageFormat(pattern) {
  const placeholders = [];
  let hasStrayQuote = false;
  const broken = (error) => ({ placeholders, error, hasStrayQuote });
  for (let at = 0; at < pattern.length; at++) {
    if (pattern.startsWith("''", at)) at++;
    else if (pattern[at] === "'") {
      let close = pattern.indexOf("'", at + 1);
      while (close >= 0 && pattern[close + 1] === "'") close = pattern.indexOf("'", close + 2);
      const end = close < 0 ? pattern.length : close;
      const quoted = pattern.slice(at + 1, end);
      hasStrayQuote ||= close < 0 && !/^[{}]/.test(quoted) || isStrayQuote(pattern, at, quoted);
      at = end;
    } else if (pattern[at] === "{") {
      const close = closingBrace(pattern, at);
      if (close < 0) return broken("a { is never closed");
      const read = readElement(pattern.slice(at + 1, close));
      if (typeof read === "string") return broken(read);
      for (const placeholder of read) placeholders.push(placeholder);
      at = close;
    }
  }
  return { placeholders, error: null, hasStrayQuote };
}
var plain = (placeholders, error = null) => ({
  placeholders,
  error,
  hasStrayQuote: false
});
function readBraces(message) {
  return plain(Array.from(message.matchAll(/\{(\d{1,4})[,}]/g), (match) => numbered(Number(match[1]))));
}
function readPercents(message) {
  const matches2 = Array.from(message.matchAll(/%(\d)/g));
  return plain(matches2.map(([label, digit]) => ({ index: Number(digit), label, needsNumber: false })));
}
function readNls(message) {
  let hasStrayQuote = false;
  const unquoted = message.replace(/'([^']*)'/g, (_, quoted, at) => {
    hasStrayQuote ||= quoted.includes("{") && isStrayQuote(message, at, quoted);
    return " ";
  });
  return { ...readBraces(unquoted), hasStrayQuote };
}
function readIcu(message) {
  const placeholders = [];
  let depth = 0;
  for (const [token, name = ""] of message.matchAll(/''|'[{}][^']*'?|\{\s*([^\s,{}']*)|\}/g)) {
    if (token === "}") depth = Math.max(0, depth - 1);
    if (!token.startsWith("{") || depth++ % 2 === 1) continue;
    placeholders.push(
      /^\d{1,4}$/.test(name) ? numbered(Number(name)) : { index: null, label: `{${name}}`, needsNumber: false }
    );
  }
  return plain(placeholders, depth > 0 ? "a { is never closed" : null);
}
function readPrintf(message) {
  const placeholders = [];
  let next = 0;
  const specifiers = message.matchAll(/%(?:(\d{1,4})\$)?([-#+ 0,(<]{0,8})\d{0,9}(?:\.\d+)?([tT][a-zA-Z]|.?)/gs);
  for (const [specifier, position, flags = "", conversion = ""] of specifiers) {
    if (specifier === "%n" || conversion === "%" && !flags.includes(" ")) continue;
    const isSpaced = flags.includes(" ") && !/^[doxXeEfgGaA]$/.test(conversion);
    if (isSpaced || !/^(?:[bBhHsScCdoxXeEfgGaA]|[tT].)$/.test(conversion)) {
      return plain(placeholders, `${specifier.trim()} is not a format specifier (a percent sign is written %%)`);
    }
    if (flags.includes("<")) continue;
    const index = position === void 0 ? next++ : Number(position) - 1;
    const kind = conversion.charAt(0).toLowerCase();
    placeholders.push({ index, label: `%${String(index + 1)}$${kind}`, needsNumber: "doxefga".includes(kind) });
  }
  return plain(placeholders);
}
var unless = (special) => (text) => special.test(text) ? null : text;
var styles = {
  "message-format": {
    read: readMessageFormat,
    escape: (text) => text.replaceAll("'", "''").replace(/[{}](?:[{}']*[{}])?/g, "'$&'")
  },
  "message-format-if-arguments": { read: readMessageFormat, escape: unless(/\{\d/) },
  icu: { read: readIcu, escape: unless(/[{}]|''/) },
  nls: { read: readNls, escape: unless(/[{']/) },
  "brace-index": { read: readBraces, escape: unless(/\{\d/) },
  "percent-index": { read: readPercents, escape: unless(/%\d/) },
  printf: { read: readPrintf, escape: (text) => text.replaceAll("%", "%%") },
  none: { read: () => plain([]), escape: (text) => text }
};
function templateOf(message, style) {
  return styles[style].read(message);
}
function labelsOf({ placeholders }) {
  return [...new Set(placeholders.map(({ label }) => label))].sort();
}
function arityOf({ placeholders }) {
  let arity = 0;
  for (const { index } of placeholders) {
    if (index === null) return null;
    arity = Math.max(arity, index + 1);
  }
  return arity;
}
var placeholderSigns = { braces: /\{\d/, printf: /%(?:\d\$)?(?:\.\d)?[sdf](?![a-z])/ };
function syntaxFault(message, base, style) {
  const sign = style === "printf" ? placeholderSigns.printf : placeholderSigns.braces;
  const hasArguments = sign.test(message) || sign.test(base ?? "");
  const { error, hasStrayQuote, placeholders } = templateOf(message, style);
  if (error !== null && (hasArguments || style === "message-format")) {
    return {
      problem: `cannot be formatted: ${error}`,
      help: "correct it; formatting this message throws an exception"
    };
  }
  if (!hasStrayQuote || !hasArguments) return null;
  const shown = new Set(placeholders.map(({ label }) => label));
  const lost = labelsOf(templateOf(message, "brace-index")).filter((label) => !shown.has(label));
  const problem = lost.length > 0 ? `loses ${lost.join(", ")} to an apostrophe` : "loses an apostrophe";
  return { problem, help: "a lone ' starts a quotation in this message; write '' or \u2019" };
}
function placeholderFault(message, base, style) {
  if (style === "printf" && !placeholderSigns.printf.test(base) && !placeholderSigns.printf.test(message)) return null;
  const [template, original] = [templateOf(message, style), templateOf(base, style)];
  if (template.error !== null || original.error !== null || original.hasStrayQuote) return null;
  const [own, expected] = [labelsOf(template), labelsOf(original)];
  const written = labelsOf(templateOf(base, "brace-index"));
  const lacking = expected.filter((label) => !own.includes(label));
  const extra = own.filter((label) => !expected.includes(label) && !written.includes(label));
  const problems = [
    ...lacking.length > 0 ? [`lacks ${lacking.join(", ")}`] : [],
    ...extra.length > 0 ? [`has ${extra.join(", ")}, which the base message does not`] : []
  ];
  if (problems.length === 0) return null;
  const isQuoted = lacking.some((label) => message.includes(label));
  const help = isQuoted ? "apostrophes quote the placeholder; write each as ''" : `use the placeholders of ${(0, import_chunk_FX4DVFYY.quote)(base)}`;
  return { problem: problems.join(" and "), help };
}
function faultOf(message, base, style) {
  return syntaxFault(message, base, style) ?? (base === null ? null : placeholderFault(message, base, style));
}
function likelyStyleOf(base) {
  return !placeholderSigns.braces.test(base) && placeholderSigns.printf.test(base) ? "printf" : "brace-index";
}
var invalid_translation_default = (0, import_chunk_WBNUR6UG.defineRule)({
  id: "invalid-translation",
  docs: {
    summary: "A bundle entry that is broken, repeated, or differs from the base in its placeholders.",
    why: "Developers seldom run the application in each of its languages. A lone apostrophe or a lost `{0}` in one of them reaches the people who use it.",
    bad: "cart.total=L'ensemble de {0} articles pour {1}\n",
    good: "cart.total=L''ensemble de {0} articles pour {1}\n",
    details: `It reports a \`\\u\` without four hex digits, a key that a file has twice, a message that its formatter rejects, an apostrophe that \`MessageFormat\` takes for a quotation, and a translation whose placeholders are not those of the base message. A key that is missing from a translation, or empty there, is not a fault.

Only [bundles](../translation.md#bundles) are checked, not files of settings. When a change alters a message of the base bundle, its translations are checked too.`,
    example: { ...exampleProject, path: "src/main/resources/messages_fr.properties" }
  },
  checkProperties({ project, file, lines, report }) {
    const owners = ownersOf(project, file.path);
    const { family, functions } = owners;
    if (!family || !holdsMessages(project, owners)) return;
    const style = styleOfFamily(project, family, functions);
    const { entries, byKey } = propertiesOf(file);
    const seen = /* @__PURE__ */ new Map();
    for (const entry of entries) {
      const { key, value } = entry;
      const complain = ({ problem, help }) => {
        report(entry, `${(0, import_chunk_FX4DVFYY.quote)(key)} ${problem}`, { help, identity: `${key} ${problem.replace(/ on line \d+$/, "")}` });
      };
      const earlier = seen.get(key);
      seen.set(key, entry.start);
      if (earlier !== void 0) {
        const problem = `is already defined on line ${String(lines.lineAt(earlier))}`;
        complain({ problem, help: "keep one of them; Java reads only the last" });
      }
      if (entry.isMalformed) {
        complain({
          problem: "has a \\u without four hex digits",
          help: "Java refuses the whole file; write a backslash as \\\\"
        });
      }
      if (entry.isMalformed || value === "" || byKey.get(key) !== entry) continue;
      const original = hasBase(family) ? baseMessageOf(project, family, key) : null;
      const base = original && original.path !== file.path ? original.entry.value : null;
      let fault = faultOf(value, base, style ?? likelyStyleOf(base ?? ""));
      if (!fault && !style && syntaxFault(value, base, "message-format-if-arguments")) {
        const used = styleOfCallers(project, family, key);
        fault = used && faultOf(value, base, used);
      }
      if (fault) complain(fault);
    }
  },
  affectedBy: ({ before, after, paths }) => paths.flatMap((path) => {
    const translations = familyBasedOn(after, path)?.files.filter((file) => file.path !== path) ?? [];
    if (translations.length === 0) return [];
    const old = entriesIn(before, path);
    const altered = [...entriesIn(after, path).values()].filter(({ key, value }) => {
      const was = old.get(key)?.value;
      return was !== value && /[{%]/.test(value + (was ?? ""));
    });
    if (altered.length === 0) return [];
    return translations.map((file) => file.path).filter((each) => altered.some(({ key }) => entriesIn(after, each).has(key)));
  })
});
var inWords = (count) => count === 0 ? "no arguments" : count === 1 ? "1 argument" : `${String(count)} arguments`;
function misfitOf(model, message, { style, arguments: given }) {
  const template = templateOf(message, style);
  if (template.error !== null) {
    if (given.length === 0) return null;
    return { problem: `cannot be formatted: ${template.error}`, help: "correct the message" };
  }
  const arity = arityOf(template);
  if (arity === null) return null;
  if (given.length === 0 && style === "printf" && !/%[\d$.]*[sdf]/.test(message)) return null;
  if (arity !== given.length) {
    const problem = `takes ${inWords(arity)}, but is given ${given.length === 0 ? "none" : String(given.length)}`;
    if (arity > given.length) return { problem, help: "pass an argument for each placeholder" };
    const isQuoted = style !== "printf" && (arityOf(templateOf(message, "brace-index")) ?? 0) > arity;
    const help = isQuoted ? "an apostrophe in the message quotes a placeholder; write it as ''" : "remove the arguments that are never shown, or add their placeholders";
    return { problem, help };
  }
  const mistyped = template.placeholders.find(({ index, needsNumber }) => {
    const argument = given[index ?? -1];
    return needsNumber && argument && model.isClass(model.typeOf(argument), "java.lang.String");
  });
  if (!mistyped) return null;
  return { problem: `needs a number for ${mistyped.label}, but is given a String`, help: "pass the number itself" };
}
var skeletonOf = (entry) => entry?.value.match(/[{%][\w$,. ]{0,12}|['}]/g)?.join("") ?? "";
var message_arguments_default = (0, import_chunk_WBNUR6UG.defineRule)({
  id: "message-arguments",
  docs: {
    summary: "A call whose arguments do not fit its message.",
    why: "With too few arguments, people see `{1}` or the call throws. With too many, something that they were meant to see is dropped.",
    bad: exampleCaller('Translator.get("cart.total", count)'),
    good: exampleCaller('Translator.get("cart.total", count, price)'),
    details: `The arguments are those of a translation function whose [placeholder style](../translation.md#placeholders) is known, or of the \`MessageFormat.format\`, \`NLS.bind\`, \`String.format\` or \`formatted\` that is given its result. They are compared with the base bundle's message: their number, and that no \`String\` stands where a number is formatted. Arguments that come in an array from elsewhere are unknown.

When a change alters the placeholders of a message, its callers are checked even in files that did not change.`,
    example: exampleProject
  },
  create: ({ project, model, report }) => onTranslations(project, (translation) => {
    const formattings = formattingsOf(project, translation).filter(({ isCounted }) => isCounted);
    const catalog = formattings.length > 0 ? catalogOf(project, translation) : null;
    if (!catalog) return;
    const keys = keysOf(model, translation);
    for (const { key } of keys) {
      const messages = catalog.messagesOf(key);
      for (const formatting of formattings) {
        const misfits = messages.map(({ entry }) => misfitOf(model, entry.value, formatting));
        const [[misfit], [message]] = [misfits, messages];
        if (!misfit || !message || misfits.includes(null)) continue;
        const arity = arityOf(templateOf(message.entry.value, formatting.style)) ?? 0;
        if (translation.key?.kind === "Conditional" && arity < formatting.arguments.length) continue;
        report(formatting.call, `the message ${(0, import_chunk_FX4DVFYY.quote)(key)} ${misfit.problem}`, {
          help: misfit.help,
          note: `${fileNameOf(message.path)} has ${(0, import_chunk_FX4DVFYY.quote)(message.entry.value)}`,
          identity: `${key} ${misfit.problem}`
        });
      }
    }
  }),
  affectedBy: (change) => callersOf(
    change.after,
    changedKeys(change, (old, current) => !!old && !!current && skeletonOf(old) !== skeletonOf(current))
  )
});
function isOptional({ node, key }) {
  const { text } = (0, import_chunk_WBNUR6UG.unitOf)(node).file;
  const method = (0, import_chunk_WBNUR6UG.ancestor)(node, "MethodDeclaration", "Initializer");
  return !!key && !!method && text.slice(method.start, node.start).includes(`containsKey(${text.slice(key.start, key.end)})`);
}
function isInMessagesAnnotation(project, at, key) {
  const folder = folderOf((0, import_chunk_WBNUR6UG.unitOf)(at).file.path);
  return project.paths().some((path) => {
    if (!path.startsWith(folder) || folderOf(path) !== folder || !path.endsWith(".java")) return false;
    const text = project.file(path)?.text ?? "";
    return text.includes(`"${key}=`) || text.includes(`"${key} =`);
  });
}
function isDefinedElsewhere(project, translation, catalog, key) {
  const { node, idiom } = translation;
  if (idiom === "eclipse") {
    const field = project.model.variableOf(node)?.declaration;
    return field?.kind === "Variable" && field.initializer !== null;
  }
  return catalog.families[0]?.name === "Bundle" && isInMessagesAnnotation(project, node, key);
}
var missing_translation_key_default = (0, import_chunk_WBNUR6UG.defineRule)({
  id: "missing-translation-key",
  docs: {
    summary: "A key that the base bundle lacks.",
    why: "The compiler does not know what a bundle holds. A misspelled or deleted key shows up only when that screen is opened, as a `MissingResourceException` or as the bare key.",
    bad: exampleCaller('Translator.get("cart.titel")'),
    good: exampleCaller('Translator.get("cart.title")'),
    details: `A key is checked where its bundles are [configured or named by the code](../translation.md). It may be a literal, a text block, a constant or either side of a \`?:\`; any other key is unknown. A call that passes a default text, or that follows a \`containsKey\` of the same key, is left alone.

When a change deletes a key, its callers are reported even in files that did not change.`,
    example: exampleProject
  },
  create: ({ project, model, report }) => onTranslations(project, (translation) => {
    if (translation.fallback) return;
    const catalog = catalogOf(project, translation);
    const globs = translation.configured?.bundles ?? [];
    if (!catalog && (globs.length === 0 || project.glob(globs).length > 0)) return;
    for (const { key, where } of keysOf(model, translation)) {
      if (!catalog) {
        const help = `no file matches ${globs.join(", ")}; add it, or correct "bundles" in javelint.json`;
        report(where, `the key ${(0, import_chunk_FX4DVFYY.quote)(key)} has no bundle`, { help, identity: key });
        continue;
      }
      if (catalog.messagesOf(key).length > 0) continue;
      if (isOptional(translation) || isDefinedElsewhere(project, translation, catalog, key)) continue;
      const base = catalog.bases[0]?.path ?? "";
      const near = (0, import_chunk_FX4DVFYY.nearest)(
        key,
        catalog.keys().map((each) => each.key)
      );
      const translated = catalog.lookup(key).find(({ entry }) => entry);
      report(where, `the key ${(0, import_chunk_FX4DVFYY.quote)(key)} is not in ${fileNameOf(base)}`, {
        help: near === null ? `add it to ${base}` : `did you mean ${(0, import_chunk_FX4DVFYY.quote)(near)}? If not, add it to ${base}`,
        ...translated && {
          note: `${fileNameOf(translated.path)} has it, but other languages fall back to the base`
        },
        identity: key
      });
    }
  }),
  affectedBy: (change) => callersOf(
    change.after,
    changedKeys(change, (_, current) => !current)
  )
});
var uses = {
  comparison: { kind: "comparison" },
  lookup: { kind: "lookup" },
  assertion: { kind: "assertion" }
};
function remembered(compute) {
  const newStore = () => /* @__PURE__ */ new WeakMap();
  return (project, subject) => {
    const store = project.cached(newStore);
    let entry = store.get(subject);
    if (!entry) store.set(subject, entry = { value: compute(project, subject) });
    return entry.value;
  };
}
var joinAt = remembered((_, node) => ({ kind: "join", node }));
var resultOf = remembered((_, method) => ({ kind: "result", method }));
var holdersOf = remembered((_, _variable) => /* @__PURE__ */ new Map());
function holder(project, variable, how = {}) {
  const { definition = null, key = null, isAdded = false } = how;
  const known = holdersOf(project, variable);
  const id = definition ?? `${isAdded ? "+" : "="}${key ?? ""}`;
  let place = known.get(id);
  if (!place) known.set(id, place = { kind: "variable", variable, definition, key, isAdded });
  return place;
}
var mostNeighbours = { learned: 12, unlearned: 64 };
var mostUsers = 8;
function sourcePaths(project) {
  return project.paths().filter((path) => path.endsWith(".java"));
}
function firstAtOrAfter(paths, prefix) {
  let low = 0;
  for (let high = paths.length; low < high; ) {
    const middle = low + high >> 1;
    if ((paths[middle] ?? "") < prefix) low = middle + 1;
    else high = middle;
  }
  return low;
}
var neighboursOf = remembered((project, { file }) => {
  const paths = project.cached(sourcePaths);
  const limit = project.learned ? mostNeighbours.learned : mostNeighbours.unlearned;
  const names2 = file.path.split("/").slice(0, -1);
  let found = [];
  for (let depth = names2.length; depth >= 0; depth--) {
    const folder = names2.slice(0, depth).map((name) => `${name}/`).join("");
    const [start, end] = [firstAtOrAfter(paths, folder), firstAtOrAfter(paths, `${folder}\uFFFF`)];
    if (end - start > limit) {
      if (depth === names2.length) found = paths.slice(start, end).filter((path) => !path.includes("/", folder.length));
      break;
    }
    found = paths.slice(start, end);
  }
  return found.length > limit ? [] : found.filter((path) => path !== file.path && !project.isTest(path));
});
var namesakesOf = remembered((project, { simpleName }) => {
  const name = simpleName.replace(/^(?:I|Abstract)(?=[A-Z][a-z])/, "");
  const endings = [`${name}.java`, `${name}Impl.java`];
  const paths = project.cached(sourcePaths).filter((path) => endings.some((ending) => path.endsWith(ending)));
  return paths.filter((path) => !project.isTest(path)).slice(0, mostNeighbours.learned);
});
function nearby(project) {
  return (owner, member) => {
    if (!owner.declaration || owner.simpleName === "") return [];
    const home = (0, import_chunk_WBNUR6UG.unitOf)(owner.declaration);
    const isAbstract = owner.isInterface || owner.declaration.modifiers.includes("abstract");
    const namesakes = isAbstract && !project.learned ? namesakesOf(project, owner) : [];
    const units = [];
    for (const path of /* @__PURE__ */ new Set([...namesakes, ...neighboursOf(project, home)])) {
      const text = project.file(path)?.text ?? "";
      const unit = text.includes(owner.simpleName) && text.includes(member) ? project.unit(path) : null;
      if (unit && unit !== home && units.push(unit) === mostUsers) break;
    }
    return units;
  };
}
function learnedIn({ parameters, returns, fields, keys }) {
  const members = { returns: new Set(returns), fields: new Set(fields) };
  return (slot) => {
    if (slot.section === "parameters") return parameters[slot.member]?.includes(slot.position) ?? false;
    if (slot.section === "keys") return keys[slot.member]?.includes(slot.key) ?? false;
    return members[slot.section].has(slot.member);
  };
}
function matches(member, patterns) {
  if (!member.includes("(*")) return (0, import_chunk_WBNUR6UG.scopeMatches)(member, patterns);
  const all = patterns.all.map((pattern) => ({ ...pattern, parameters: pattern.parameters?.map(() => "*") ?? null }));
  return (0, import_chunk_WBNUR6UG.scopeMatches)(member, { ...patterns, all });
}
function configuredIn({ parameters = {}, returns = [], fields = [], keys = {} }) {
  const members = { returns: (0, import_chunk_WBNUR6UG.methods)(...returns), fields: (0, import_chunk_WBNUR6UG.methods)(...fields) };
  const byMethod = (table) => {
    const entries = Object.entries(table).map(([name, items]) => ({ patterns: (0, import_chunk_WBNUR6UG.methods)(name), items }));
    return (member, item) => entries.some(({ patterns, items }) => items.includes(item) && matches(member, patterns));
  };
  const [hasParameter, hasKey] = [byMethod(parameters), byMethod(keys)];
  return (slot) => {
    if (slot.section === "parameters") return hasParameter(slot.member, slot.position);
    if (slot.section === "keys") return hasKey(slot.member, slot.key) || hasParameter(slot.member, 1);
    return members[slot.section].all.length > 0 && matches(slot.member, members[slot.section]);
  };
}
function literalsByLine(unit, lines) {
  const found = /* @__PURE__ */ new Map();
  (0, import_chunk_WBNUR6UG.walk)(unit, (node) => {
    if (node.kind === "StringLiteral") addTo(found, lines.lineAt(node.end - 1), node);
    return node.kind !== "Annotation";
  });
  return found;
}
function suppresses({ type, arguments: given }, suppressions3) {
  const tokens = Object.hasOwn(suppressions3, type.name) ? suppressions3[type.name] : void 0;
  const values = given.flatMap(({ value }) => value.kind === "AnnotationArray" ? value.elements : [value]);
  return values.some((value) => value.kind === "StringLiteral" && tokens?.includes(value.value));
}
function isSuppressed(node, suppressions3) {
  for (let above = node; above; above = above.parent) {
    if ("annotations" in above && above.annotations.some((each) => suppresses(each, suppressions3))) return true;
  }
  return false;
}
function tagsMatching(comment, pattern) {
  if (!comment.text.includes("$NON-NLS-")) return [];
  return Array.from(comment.text.matchAll(pattern), ({ 0: text, 1: digits, index }) => ({
    start: comment.start + index,
    end: comment.start + index + text.length,
    position: Number(digits),
    comment
  }));
}
function looseTagsOf(comment) {
  return tagsMatching(comment, /\$NON-NLS-(\d+)\$/g);
}
function exactTagsOf(comment) {
  return comment.text.startsWith("//") ? tagsMatching(comment, /\/\/\$NON-NLS-(?:(\d+)|[^$]*)\$/g) : [];
}
var suppressions = { SuppressWarnings: ["nls", "all"] };
var tagFor = (position) => `//$NON-NLS-${String(position)}$`;
function retag(context, line, count, comment) {
  const { file, lines, unit } = context;
  const end = lines.endOf(line);
  const within = (0, import_chunk_WBNUR6UG.nodeAt)(unit, end);
  const isInComment = unit.comments.some((each) => each.start < end && end < each.end);
  if (within.kind === "StringLiteral" || isInComment) return null;
  const code = file.text.slice(lines.startOf(line), comment?.start ?? end);
  const remark = comment?.text.replace(/[ \t]*(?:\/\/[ \t]*)?\$NON-NLS-[^$]*\$/g, "").trim() ?? "";
  const remarks = remark === "" ? [] : [remark.startsWith("//") ? remark : `// ${remark}`];
  const tags = Array.from({ length: count }, (_, index) => tagFor(index + 1));
  const ending = [...remarks, ...tags].join(" ");
  const start = lines.startOf(line) + code.trimEnd().length;
  const gap = comment ? code.slice(code.trimEnd().length) : " ";
  const edit = { start, end, text: ending === "" ? "" : gap + ending };
  return { description: count > 0 ? "tag each literal of the line" : "remove the tag", edits: [edit] };
}
function checkLine(context, line, literals, comment) {
  const { report, unit } = context;
  const tagged = /* @__PURE__ */ new Set();
  const needless = [];
  for (const tag of comment ? exactTagsOf(comment) : []) {
    const literal = literals[tag.position - 1];
    if (literal && !tagged.has(literal)) tagged.add(literal);
    else needless.push(tag);
  }
  let made;
  const fix = () => made ??= retag(context, line, literals.length, comment);
  const loose = new Set(comment && looseTagsOf(comment).map(({ position }) => position));
  for (const [index, literal] of literals.entries()) {
    if (tagged.has(literal) || isSuppressed(literal, suppressions)) continue;
    report(literal, `${(0, import_chunk_FX4DVFYY.quote)(literal.value)} is neither translated nor tagged`, {
      help: `move it to a bundle, or end the line with ${tagFor(index + 1)}`,
      ...loose.has(index + 1) && { note: "Eclipse reads a tag only right after //, with no space" },
      fix
    });
  }
  for (const tag of needless) {
    if (isSuppressed((0, import_chunk_WBNUR6UG.nodeAt)(unit, tag.start), suppressions)) continue;
    const text = unit.file.text.slice(tag.start, tag.end);
    report(tag, `the tag ${text} is needless`, { help: "remove it, or correct its number", identity: text, fix });
  }
}
function eclipseMode(context) {
  const { unit, lines } = context;
  return {
    end() {
      const literals = literalsByLine(unit, lines);
      const lineComments = unit.comments.filter(({ text }) => text.startsWith("//"));
      const comments = new Map(lineComments.map((comment) => [lines.lineAt(comment.start), comment]));
      for (const line of /* @__PURE__ */ new Set([...literals.keys(), ...comments.keys()])) {
        checkLine(context, line, literals.get(line) ?? [], comments.get(line));
      }
    }
  };
}
var suppressions2 = {
  SuppressWarnings: ["nls", "all", "HardCodedStringLiteral"],
  SuppressLint: ["SetTextI18n", "all"]
};
function marksByLine({ unit, lines }) {
  const found = /* @__PURE__ */ new Map();
  const marksOf = (line) => {
    const marks = found.get(line) ?? /* @__PURE__ */ new Set();
    found.set(line, marks);
    return marks;
  };
  for (const comment of unit.comments) {
    if (!/NON-NLS|NOI18N|noinspection/.test(comment.text)) continue;
    const line = lines.lineAt(comment.start);
    for (const { position } of looseTagsOf(comment)) marksOf(line).add(position);
    if (/NON-NLS(?!-\d+\$)|NOI18N/.test(comment.text)) marksOf(line).add("all");
    if (/noinspection\b.*\bHardCodedStringLiteral/.test(comment.text)) marksOf(line + 1).add("all");
  }
  return found;
}
function markedNotForTranslation(context) {
  const { unit, lines } = context;
  let marks;
  let literals;
  return (literal) => {
    if (isSuppressed(literal, suppressions2)) return true;
    const line = lines.lineAt(literal.end - 1);
    const onLine = (marks ??= marksByLine(context)).get(line);
    if (!onLine) return false;
    if (onLine.has("all")) return true;
    literals ??= literalsByLine(unit, lines);
    return onLine.has((literals.get(line)?.indexOf(literal) ?? -1) + 1);
  };
}
function argumentsOf(call) {
  return call.kind === "MethodReference" ? [] : call.arguments;
}
function calledName(call) {
  return call.kind === "MethodCall" || call.kind === "MethodReference" ? call.name : "<init>";
}
function lastName(node) {
  return node?.kind === "Name" || node?.kind === "FieldAccess" || node?.kind === "MethodCall" ? node.name : "";
}
function keyOf(model, node) {
  if (!node) return null;
  const value = model.constantValue(node);
  if (typeof value === "string") return value;
  const isConstant = value === null && node.kind !== "MethodCall" && /^[A-Z][A-Z\d_]+$/.test(lastName(node));
  return isConstant ? lastName(node) : null;
}
function parameterIndex(method, argument) {
  return method.isVarargs ? Math.min(argument, method.parameterTypes.length - 1) : argument;
}
function isText(type) {
  if (type?.kind === "array") return isText(type.element);
  return type?.kind === "class" && ["java.lang.String", "java.lang.CharSequence"].includes(type.class.name);
}
var targetOf = remembered(({ model }, { node, index }) => {
  const callee = model.calleeOf(node);
  if (!callee || callee.method) return callee?.method ?? null;
  return callee.candidates.find((method) => isText(method.parameterTypes[parameterIndex(method, index)])) ?? null;
});
var mentionsIn = remembered((_, unit) => {
  const byName2 = /* @__PURE__ */ new Map();
  const under = (name) => {
    let mentions = byName2.get(name);
    if (!mentions) byName2.set(name, mentions = { calls: [], declarations: [] });
    return mentions;
  };
  (0, import_chunk_WBNUR6UG.walk)(unit, (node) => {
    if (node.kind === "MethodCall" || node.kind === "MethodReference") under(node.name).calls.push(node);
    else if (node.kind === "MethodDeclaration") under(node.name).declarations.push(node);
  });
  return byName2;
});
function callsNamed(project, unit, name) {
  return mentionsIn(project, unit).get(name)?.calls ?? [];
}
var lineageOf = remembered(({ model }, method) => [
  method,
  ...model.overriddenBy(method).filter(({ owner }) => owner.name !== "java.lang.Object")
]);
function callsOf(project, method, unit) {
  const named3 = callsNamed(project, unit, method.name);
  if (named3.length === 0) return named3;
  const lineage = lineageOf(project, method).filter(({ owner }) => owner.origin === "source");
  return named3.filter((call) => {
    const callee = project.model.calleeOf(call);
    if (!callee?.method || !lineage.includes(callee.method)) return false;
    return callee.method === method || project.model.hierarchyOf(method.owner).includes(callee.receiver);
  });
}
function overridesOf(project, method, unit) {
  const declarations = mentionsIn(project, unit).get(method.name)?.declarations ?? [];
  return declarations.filter(({ parameters }) => parameters.length === method.parameterTypes.length).map((declaration) => project.model.methodOf(declaration)).filter((candidate) => candidate !== method && lineageOf(project, candidate).includes(method));
}
var mostSteps = 1e3;
var mostCalls = 48;
var mostLeaps = 3;
function isReturning({ project }, { place, frame }) {
  return place.kind === "result" && frame !== null && lineageOf(project, place.method).includes(frame.method);
}
function leapsFrom(graph, way) {
  const { place } = way;
  if (place.kind === "result") return !isReturning(graph, way);
  if (place.kind !== "variable" || place.variable.role !== "field") return false;
  const { declaration, isFinal } = place.variable;
  return !(isFinal && declaration?.kind === "Variable" && declaration.initializer !== null && !place.isAdded);
}
function explore(graph, start, visit) {
  const queue = [{ place: start, previous: null, frame: null, leaps: 0, hasReturned: false }];
  const seen = /* @__PURE__ */ new Map([[null, /* @__PURE__ */ new Set([start])]]);
  let calls = 0;
  function goOn(previous, places2, change) {
    const { frame, leaps, hasReturned } = { ...previous, ...change };
    let known = seen.get(frame?.call ?? null);
    if (!known) seen.set(frame?.call ?? null, known = /* @__PURE__ */ new Set());
    for (const place of places2) {
      if (queue.length >= mostSteps) return;
      if (known.has(place)) continue;
      known.add(place);
      queue.push({ place, previous, frame, leaps, hasReturned });
    }
  }
  for (const way of queue) {
    if (!visit(way)) continue;
    const { place, frame, leaps } = way;
    if (place.kind === "argument") {
      const method = targetOf(graph.project, place);
      if (method?.owner.origin !== "source" || calls++ >= mostCalls) continue;
      goOn(way, graph.after(place), { frame: { call: place.node, method, outer: frame } });
    } else if (frame && isReturning(graph, way)) {
      goOn(way, graph.afterCall(frame.call), { frame: frame.outer, hasReturned: true });
    } else if (!leapsFrom(graph, way)) {
      goOn(way, graph.after(place), {});
    } else if (leaps < mostLeaps) {
      goOn(way, graph.after(place), { frame: null, leaps: leaps + 1 });
    }
  }
}
var mostReferences = 100;
function overwrites(reference) {
  const { parent } = reference;
  return parent?.kind === "Assignment" && parent.operator === "=" && parent.target === reference ? parent : null;
}
var overwritesOf = remembered(({ model }, variable) => {
  const references = variable.role === "field" ? [] : model.referencesTo(variable);
  return references.length > mostReferences ? [] : references.flatMap((reference) => overwrites(reference) ?? []);
});
function isReassigned(project, variable) {
  return overwritesOf(project, variable).length > 0;
}
function covers(outer, inner) {
  return outer.start <= inner.start && inner.end <= outer.end;
}
function shareLoop(definition, read, variable) {
  let loop = definition;
  do
    loop = (0, import_chunk_WBNUR6UG.ancestor)(loop, "While", "DoWhile", "For", "ForEach");
  while (loop && !covers(loop, read));
  return loop !== null && !(variable.declaration && covers(loop, variable.declaration));
}
function canSee(project, read, variable, definition) {
  if (!definition) return true;
  const isAfter = read.start >= definition.end;
  if (!isAfter && !shareLoop(definition, read, variable)) return false;
  return !overwritesOf(project, variable).some((other) => {
    const block = other.parent?.kind === "ExpressionStatement" ? other.parent.parent : null;
    if (other === definition || other.end > read.start || isAfter && other.start < definition.end) return false;
    return (block?.kind === "Block" || block?.kind === "SwitchCase") && (covers(block, read) || isAfter && covers(block, definition));
  });
}
function wordsOf(list) {
  return list.match(/\S+/g) ?? [];
}
function oneOf(list) {
  let words;
  return (word2) => (words ??= new Set(wordsOf(list))).has(word2);
}
var returnsReceiver = oneOf(`
  toString trim strip stripLeading stripTrailing stripIndent indent intern repeat concat formatted format substring
  subSequence toUpperCase toLowerCase replace replaceAll replaceFirst split lines append insert add
  get getOrDefault getValue getFirst getLast elementAt firstElement lastElement peek poll pop next nextElement values
  toArray toList subList clone iterator elements stream collect filter sorted distinct limit skip findFirst findAny
  orElse orElseGet orElseThrow or call apply getReadOnlyProperty otherwise toSafeHtml`);
var visitsElements = oneOf("forEach forEachOrdered ifPresent ifPresentOrElse map flatMap thenAccept");
function firstCarriedArgument(name) {
  if (carriesFromFirst(name)) return 0;
  return carriesFromSecond(name) ? 1 : null;
}
var carriesFromFirst = oneOf(`
  format formatted concat join joining valueOf of ofNullable ofEntries asList copyOf singleton singletonList nCopies
  unmodifiableList unmodifiableSet unmodifiableMap newArrayList observableArrayList observableList
  orElse orElseGet map flatMap then otherwise createStringBinding requireNonNullElse requireNonNullElseGet firstNonNull
  defaultString defaultIfEmpty defaultIfBlank nullToEmpty capitalize uncapitalize abbreviate wrap
  escapeHtml escapeHtml4 escapeXml htmlEscape fromHtml fromString fromSafeConstant fromTrustedString escapeMnemonics
  toString bind`);
var carriesFromSecond = oneOf("replace replaceAll replaceFirst getOrDefault entry singletonMap");
var isTextLibrary = oneOf(`
  String MessageFormat NLS Objects Optional Stream Collectors Arrays Collections List Set Map HashMap LinkedHashMap
  TreeMap ImmutableList ImmutableSet ImmutableMap Lists MoreObjects Joiner Strings StringUtils StringEscapeUtils
  WordUtils HtmlUtils FXCollections Bindings When StringProperty Html HtmlCompat TextUtils SafeHtmlUtils
  LegacyActionTools`);
var isWrapper = oneOf(`
  String StringBuilder StringBuffer MessageFormat ArrayList LinkedList Vector HashSet LinkedHashSet TreeSet HashMap
  LinkedHashMap TreeMap AtomicReference SimpleStringProperty SimpleObjectProperty ReadOnlyStringWrapper
  ReadOnlyObjectWrapper SimpleListProperty SpannableString SpannableStringBuilder`);
var storesArgument = oneOf(`
  append insert add addAll addFirst addLast addElement offer push set setAll setValue bind bindBidirectional
  put putIfAbsent putAll write print println printf appendEscaped appendEscapedLines appendHtmlConstant`);
var returnsContainer = oneOf("append insert add appendEscaped appendEscapedLines appendHtmlConstant");
var containers = [
  "java.lang.StringBuilder",
  "java.lang.StringBuffer",
  "java.io.StringWriter",
  "java.util.StringJoiner",
  "java.util.Collection",
  "java.util.Map",
  "java.util.concurrent.atomic.AtomicReference",
  "javafx.beans.property.Property",
  "android.text.SpannableStringBuilder",
  "com.google.gwt.safehtml.shared.SafeHtmlBuilder"
];
var compares = oneOf(`
  equals equalsIgnoreCase contentEquals compareTo compareToIgnoreCase contains startsWith endsWith indexOf lastIndexOf
  matches`);
var looksUp = oneOf(`
  get getOrDefault containsKey remove put putIfAbsent computeIfAbsent getProperty setProperty getString getObject
  optString has split replace replaceAll replaceFirst`);
var stepsFrom = remembered((project, start) => {
  let node = start;
  for (let outer = sameValueAround(node); outer; outer = sameValueAround(node)) node = outer;
  return stepsInto(project, node);
});
function sameValueAround(node) {
  const { parent } = node;
  switch (parent?.kind) {
    case "Cast":
    case "Lambda":
      return parent;
    case "NewArray":
      return parent.initializer === node ? parent : null;
    case "ArrayAccess":
      return parent.array === node ? parent : null;
    case "MethodCall":
      return parent.target === node && returnsReceiver(parent.name) ? parent : null;
    default:
      return null;
  }
}
function stepsInto(project, node) {
  const { parent } = node;
  switch (parent?.kind) {
    case "Binary":
      return parent.operator === "+" ? [joinAt(project, parent)] : [];
    case "Conditional": {
      let choice = parent;
      while (choice.parent?.kind === "Conditional") choice = choice.parent;
      return [joinAt(project, choice)];
    }
    case "ArrayInitializer":
      return [joinAt(project, parent)];
    case "Yield": {
      let choice = (0, import_chunk_WBNUR6UG.ancestor)(parent, "Switch");
      while (choice && !choice.isExpression) choice = (0, import_chunk_WBNUR6UG.ancestor)(choice, "Switch");
      return choice ? [joinAt(project, choice)] : [];
    }
    case "Variable":
      return declared(project, parent);
    case "ForEach":
      return declared(project, parent.variable);
    case "InstanceOf":
      return parent.test.kind === "Variable" ? declared(project, parent.test) : [];
    case "Assignment": {
      if (parent.value !== node) return [];
      const variable = parent.operator === "=" ? project.model.variableOf(parent.target) : null;
      const stored = variable ? [assigned(project, variable, parent)] : addedTo(project, parent.target, null);
      return parent.parent?.kind === "ExpressionStatement" || parent.parent?.kind === "Lambda" ? stored : [...stored, joinAt(project, parent)];
    }
    case "Return": {
      const from = (0, import_chunk_WBNUR6UG.ancestor)(parent, "Lambda", "MethodDeclaration");
      if (!from) return [];
      return [from.kind === "Lambda" ? joinAt(project, from) : resultOf(project, project.model.methodOf(from))];
    }
    case "MethodCall":
      return parent.target === node ? calledOn(project, parent) : passedTo(project, parent, node);
    case "New":
    case "ConstructorCall":
    case "EnumConstant":
      return passedTo(project, parent, node);
    case "Switch":
    case "SwitchCase":
      return [uses.comparison];
    case "Assert":
      return [uses.assertion];
    case "AnnotationArgument":
    case "AnnotationArray": {
      const element = (0, import_chunk_WBNUR6UG.ancestor)(node, "AnnotationArgument");
      return element ? [{ kind: "element", node: element }] : [];
    }
    default:
      return [];
  }
}
function declared(project, node) {
  const variable = project.model.variableOf(node);
  return variable ? [assigned(project, variable, node)] : [];
}
function assigned(project, variable, definition) {
  return holder(project, variable, isReassigned(project, variable) ? { definition } : {});
}
function addedTo(project, container, key) {
  let node = container;
  for (; ; ) {
    if (node.kind === "ArrayAccess") node = node.array;
    else if (node.kind === "MethodCall" && node.target && returnsContainer(node.name)) node = node.target;
    else break;
  }
  if (node.kind === "MethodCall") return [{ kind: "contents", node }];
  const variable = project.model.variableOf(node);
  return variable ? [holder(project, variable, { key, isAdded: true })] : [];
}
function calledOn(project, call) {
  if (compares(call.name) && call.arguments[0]?.kind !== "StringLiteral") return [uses.comparison];
  if (!visitsElements(call.name)) return [];
  const [action] = call.arguments;
  if (action?.kind === "MethodReference") return [{ kind: "argument", node: action, index: 0 }];
  const element = action?.kind === "Lambda" ? action.parameters.at(-1) : void 0;
  return element ? declared(project, element) : [];
}
function passedTo(project, call, value) {
  const index = argumentsOf(call).indexOf(value);
  if (index < 0) return [];
  if (call.kind === "New" && isWrapper(call.type.name) && !call.body) {
    return index === call.arguments.length - 1 ? [joinAt(project, call)] : [];
  }
  const argument = { kind: "argument", node: call, index };
  return (call.kind === "MethodCall" ? passedToLibrary(project, call, index, argument) : null) ?? [argument];
}
function passedToLibrary(project, call, index, argument) {
  const { model } = project;
  const { name } = call;
  if (compares(name)) return [uses.comparison];
  const firstCarried = firstCarriedArgument(name);
  if (firstCarried === null && !storesArgument(name) && !looksUp(name)) return null;
  const callee = model.calleeOf(call);
  if (callee?.method?.declaration && !callee.receiver.name.startsWith("java.")) return null;
  if (index === 0 && looksUp(name)) return [uses.lookup, argument];
  if (storesArgument(name) && (callee ? containers.some((type) => model.isSubtype(callee.receiver, type)) : name !== "put")) {
    const isEntry = name.startsWith("put") && index === 1;
    const stored = call.target ? addedTo(project, call.target, isEntry ? keyOf(model, call.arguments[0]) : null) : anonymousContainer(project, call);
    if (isEntry) return [...stored, argument];
    return returnsContainer(name) ? [...stored, joinAt(project, endOfChain(call))] : stored;
  }
  if (firstCarried === null || index < firstCarried || callee && !isTextLibrary(callee.receiver.simpleName))
    return null;
  if (name === "of" && callee?.receiver.simpleName.endsWith("Map")) {
    return index % 2 === 0 ? [uses.lookup] : [joinAt(project, call)];
  }
  return [joinAt(project, call)];
}
function anonymousContainer(project, call) {
  const creation = (0, import_chunk_WBNUR6UG.ancestor)(call, "ClassDeclaration")?.parent;
  return creation?.kind === "New" ? [joinAt(project, creation)] : [];
}
function endOfChain(call) {
  let last = call;
  while (last.parent?.kind === "MethodCall" && last.parent.target === last && returnsContainer(last.parent.name)) {
    last = last.parent;
  }
  return last;
}
function isExpression(call) {
  return call.kind !== "EnumConstant";
}
var Graph = class {
  constructor(project, origin, horizon) {
    this.project = project;
    this.origin = origin;
    this.horizon = horizon;
  }
  project;
  origin;
  horizon;
  edges = /* @__PURE__ */ new Map();
  after(place) {
    let next = this.edges.get(place);
    if (!next) this.edges.set(place, next = [...new Set(this.find(place))]);
    return next;
  }
  afterCall(call) {
    return isExpression(call) ? stepsFrom(this.project, call) : [];
  }
  /** The files that are searched for the uses of a member. */
  unitsAround(owner, member, isPrivate) {
    const home = owner.declaration ? [(0, import_chunk_WBNUR6UG.unitOf)(owner.declaration)] : [];
    if (isPrivate) return home;
    return [.../* @__PURE__ */ new Set([...home, ...this.origin ? [this.origin] : [], ...this.horizon(owner, member)])];
  }
  unitsUsing(method) {
    const isPrivate = method.declaration?.modifiers.includes("private") ?? false;
    const lineage = lineageOf(this.project, method);
    return [...new Set(lineage.flatMap(({ owner, name }) => this.unitsAround(owner, name, isPrivate)))];
  }
  find(place) {
    switch (place.kind) {
      case "join":
        return stepsFrom(this.project, place.node);
      case "variable":
        return place.variable.role === "field" ? this.afterField(place) : this.afterLocal(place);
      case "argument":
        return this.afterArgument(place);
      case "result":
        return this.callers(place.method).flatMap((call) => this.afterCall(call));
      case "contents":
        return this.afterContents(place);
      default:
        return [];
    }
  }
  callers(method) {
    return this.unitsUsing(method).flatMap((unit) => callsOf(this.project, method, unit));
  }
  afterLocal(place) {
    const { project } = this;
    const next = localReads(project, place);
    const { declaration } = place.variable;
    const method = declaration?.parent;
    if (!place.isAdded || method?.kind !== "MethodDeclaration" || place.variable.type?.kind !== "class") return next;
    if (project.model.isClass(place.variable.type, "java.lang.String")) return next;
    const index = method.parameters.findIndex((parameter) => parameter === declaration);
    const filled = this.callers(project.model.methodOf(method)).flatMap((call) => argumentsOf(call)[index] ?? []);
    return [...next, ...filled.flatMap((container) => addedTo(project, container, place.key))];
  }
  afterField(place) {
    const { project } = this;
    const { variable } = place;
    const { owner, name, declaration } = variable;
    if (!owner || !declaration) return [];
    const isPrivate = declaration.parent?.kind === "VariableDeclaration" && declaration.parent.modifiers.includes("private");
    const reads = this.unitsAround(owner, name, isPrivate).flatMap(
      (unit) => project.model.referencesTo(variable, unit)
    );
    return [
      ...reads.flatMap((read) => afterRead(project, read, place)),
      ...this.implicitGetterCalls(variable, owner).flatMap((call) => this.afterCall(call))
    ];
  }
  /** A record's accessors and Lombok's getters have no body to follow. */
  implicitGetterCalls({ name }, owner) {
    const { project } = this;
    const isRecord = owner.declaration?.form === "record";
    if (!isRecord && !(owner.declaration && usesLombok(owner.declaration))) return [];
    const getter = isRecord ? name : `get${name.charAt(0).toUpperCase()}${name.slice(1)}`;
    return this.unitsAround(owner, getter, false).flatMap((unit) => callsNamed(project, unit, getter)).filter((call) => {
      const callee = project.model.calleeOf(call);
      return callee?.receiver === owner && !callee.method?.declaration;
    });
  }
  afterArgument(place) {
    const { project } = this;
    const method = targetOf(project, place);
    if (method?.owner.origin !== "source") return [];
    const index = parameterIndex(method, place.index);
    const { declaration } = method;
    if (!declaration || declaration.form === "compact-constructor") {
      const component = method.name === "<init>" ? method.owner.declaration?.components[index] : void 0;
      const field = component && method.owner.fields.find(({ name }) => name === component.name);
      return field ? [holder(project, field)] : [];
    }
    const bodies = declaration.body ? [method] : this.unitsAround(method.owner, method.name, false).flatMap((unit) => overridesOf(project, method, unit));
    return bodies.flatMap((body) => {
      const parameter = body.declaration?.parameters[index];
      const variable = parameter && project.model.variableOf(parameter);
      return variable ? [holder(project, variable, isReassigned(project, variable) ? { definition: parameter } : {})] : [];
    });
  }
  /** What is added to the result of a plain getter is in the field. */
  afterContents({ node }) {
    const last = this.project.model.calleeOf(node)?.method?.declaration?.body?.statements.at(-1);
    return last?.kind === "Return" && last.value?.kind !== "MethodCall" && last.value ? addedTo(this.project, last.value, null) : [];
  }
};
function usesLombok(node) {
  return (0, import_chunk_WBNUR6UG.unitOf)(node).imports.some(({ name }) => name.startsWith("lombok"));
}
var localReads = remembered((project, place) => {
  const { variable, definition } = place;
  const reads = project.model.referencesTo(variable).filter((read) => canSee(project, read, variable, definition));
  return [...new Set(reads.flatMap((read) => afterRead(project, read, place)))];
});
function afterRead(project, read, { key }) {
  const { parent } = read;
  if (key !== null && parent?.kind === "MethodCall" && parent.target === read && parent.name.startsWith("get")) {
    const wanted = keyOf(project.model, parent.arguments[0]);
    if (wanted !== null && wanted !== key) return [];
  }
  return stepsFrom(project, read);
}
var bars = { captions: "setTitle setSubtitle setQueryHint setTooltipText setNavigationContentDescription" };
var dialogs = {
  captions: "setTitle setMessage setButton setPositiveButton setNegativeButton setNeutralButton",
  values: "setItems setSingleChoiceItems setMultiChoiceItems"
};
var notifications = {
  captions: `setContentTitle setContentText setContentInfo setSubText setTicker bigText addLine setBigContentTitle
    setSummaryText`
};
var preferences = {
  captions: `setTitle setSummary setSummaryOn setSummaryOff setDialogTitle setDialogMessage setPositiveButtonText
    setNegativeButtonText setSwitchTextOn setSwitchTextOff`,
  values: "setEntries"
};
var android = {
  "android.app": {
    "*": notifications,
    "Activity ActionBar": bars,
    "Dialog AlertDialog.Builder": dialogs,
    ProgressDialog: { captions: "show" },
    "Notification.Builder": { captions: "addAction" },
    "NotificationChannel NotificationChannelGroup": { captions: "new@1 setName setDescription" }
  },
  "android.content": {
    Intent: {
      captions: "createChooser",
      keys: { putExtra: "EXTRA_TITLE EXTRA_SUBJECT EXTRA_SHORTCUT_NAME EXTRA_PROMPT" }
    }
  },
  "android.graphics": { Canvas: { values: "drawText" } },
  "android.preference": { "*": preferences },
  "android.view": {
    View: { captions: "announceForAccessibility setContentDescription setStateDescription setTooltipText" },
    Menu: { captions: "add addSubMenu setHeaderTitle" },
    MenuItem: { captions: "setTitle setTitleCondensed setContentDescription setTooltipText" },
    ActionMode: bars
  },
  "android.widget": {
    TextView: { captions: "setText setHint setError append setTextOn setTextOff" },
    EditText: { values: "setText append" },
    "Toolbar SearchView": bars,
    Toast: { captions: "makeText setText" },
    Spinner: { captions: "setPrompt" },
    ArrayAdapter: { values: "new add addAll insert" },
    RemoteViews: { captions: "setTextViewText setContentDescription" }
  },
  "androidx.appcompat": { "*": bars },
  "androidx.appcompat.app": { "AlertDialog AlertDialog.Builder": dialogs },
  "androidx.core.app": {
    "*": notifications,
    "NotificationCompat.Builder": { captions: "addAction" },
    "NotificationCompat.Action NotificationCompat.Action.Builder": { captions: "new" },
    "NotificationChannelCompat.Builder NotificationChannelGroupCompat.Builder": { captions: "setName setDescription" }
  },
  "androidx.preference": { "*": preferences },
  "androidx.viewpager.widget": { PagerAdapter: { returns: "getPageTitle" } },
  "androidx.fragment.app": { "FragmentPagerAdapter FragmentStatePagerAdapter": { returns: "getPageTitle" } },
  "android.support": {
    "*": {
      captions: `setTitle setSubtitle setMessage setSummary setContentTitle setContentText setPositiveButton
      setNegativeButton setNeutralButton setText setHint setError`
    }
  },
  "android.support.design.widget": { Snackbar: { captions: "make setAction" } },
  "com.google.android.material": {
    "*": {
      captions: `setText setTitle setSubtitle setHint setError setHelperText setPlaceholderText setTitleText
        setContentDescription`
    }
  },
  "com.google.android.material.snackbar": { Snackbar: { captions: "make setAction" } }
};
var eclipse = {
  "org.eclipse.swt": { "*": { captions: "setToolTipText setMessage" } },
  "org.eclipse.swt.widgets": {
    "Button Decorations Dialog Group Item Label Link ToolTip": { captions: "setText" },
    Text: { values: "setText append insert" },
    "Combo List": { values: "add setItem setItems setText" },
    FileDialog: { values: "setFilterNames" }
  },
  "org.eclipse.swt.custom": {
    CLabel: { captions: "setText" },
    CCombo: { values: "add setItem setItems setText" },
    StyledText: { values: "setText append insert" }
  },
  "org.eclipse.swt.graphics": { GC: { values: "drawString drawText" } },
  "org.eclipse.core.runtime": {
    IProgressMonitor: { values: "beginTask setTaskName subTask" },
    SubMonitor: { values: "convert" }
  },
  "org.eclipse.core.runtime.jobs": { Job: { values: "new setName create" }, JobGroup: { values: "new" } },
  "org.eclipse.core.resources": { WorkspaceJob: { values: "new" } },
  "org.eclipse.jface": {
    "*": {
      captions: `setTitle setMessage setErrorMessage setDescription setToolTipText setWindowTitle setLabelText
        setTitleText setInfoText setDescriptionText setChangeButtonText setToggleMessage`
    }
  },
  "org.eclipse.jface.action": {
    IAction: { captions: "setText", returns: "getText getToolTipText" },
    Action: { captions: "new" },
    MenuManager: { captions: "new@0 setMenuText" }
  },
  "org.eclipse.jface.dialogs": {
    Dialog: { captions: "createButton" },
    MessageDialog: {
      captions: "new open openConfirm openError openInformation openQuestion openWarning setButtonLabels"
    },
    MessageDialogWithToggle: {
      captions: `new openError@1,2,3 openInformation@1,2,3 openOkCancelConfirm@1,2,3 openWarning@1,2,3
        openYesNoCancelQuestion@1,2,3 openYesNoQuestion@1,2,3`
    },
    ErrorDialog: { captions: "new openError" },
    InputDialog: { captions: "new@1,2" },
    PopupDialog: { captions: "new" },
    IInputValidator: { returns: "isValid" }
  },
  "org.eclipse.jface.preference": {
    "PreferencePage FieldEditorPreferencePage": { captions: "new" },
    [`BooleanFieldEditor ColorFieldEditor ComboFieldEditor DirectoryFieldEditor FieldEditor FileFieldEditor
      IntegerFieldEditor ListEditor RadioGroupFieldEditor ScaleFieldEditor StringButtonFieldEditor StringFieldEditor`]: {
      captions: "new@1"
    },
    "FontFieldEditor PathEditor": { captions: "new@1,2" }
  },
  "org.eclipse.jface.viewers": {
    ILabelProvider: { returns: "getText" },
    ITableLabelProvider: { returns: "getColumnText" },
    ILabelDecorator: { returns: "decorateText" },
    CellLabelProvider: { returns: "getToolTipText" },
    ICellEditorValidator: { returns: "isValid" },
    IDecoration: { values: "addPrefix addSuffix" },
    StyledString: { values: "new append insert" },
    ViewerCell: { values: "setText" }
  },
  "org.eclipse.jface.widgets": { "*": { captions: "text tooltip message" } },
  "org.eclipse.jface.wizard": {
    IWizard: { returns: "getWindowTitle" },
    WizardPage: { captions: "new@1" }
  },
  "org.eclipse.ui": {
    "*": { captions: "setTitle setMessage setErrorMessage setDescription setToolTipText setEmptyListMessage" },
    IEditorInput: { returns: "getName getToolTipText" },
    IWorkbenchPart: { returns: "getTitle getTitleToolTip" }
  },
  "org.eclipse.ui.actions": { "BaseSelectionListenerAction SelectionListenerAction": { captions: "new" } },
  "org.eclipse.ui.dialogs": {
    "ContainerSelectionDialog ListSelectionDialog": { captions: "new" },
    FilteredTree: { captions: "setInitialText" }
  },
  "org.eclipse.ui.forms.editor": { FormPage: { values: "new" } },
  "org.eclipse.ui.forms.widgets": {
    "*": { captions: "setText" },
    FormToolkit: { captions: "createButton createHyperlink createLabel", values: "createText" }
  },
  "org.eclipse.ui.model": { IWorkbenchAdapter: { returns: "getLabel" } },
  "org.eclipse.ui.part": {
    WorkbenchPart: { captions: "setContentDescription setPartName setTitleToolTip" },
    MultiPageEditorPart: { captions: "setPageText" }
  },
  "org.eclipse.ui.progress": { "UIJob WorkbenchJob": { values: "new" } },
  "org.eclipse.ui.views.properties": {
    "PropertyDescriptor ColorPropertyDescriptor ComboBoxPropertyDescriptor TextPropertyDescriptor": {
      captions: "new@1"
    },
    PropertyDescriptor: { captions: "setCategory" }
  }
};
var gwt = {
  "com.google.gwt.dom.client": {
    Element: {
      captions: "setInnerText setInnerHTML setTitle",
      keys: { setAttribute: "title aria-label alt placeholder", setPropertyString: "title placeholder" }
    }
  },
  "com.google.gwt.user.cellview.client": { "CellTable DataGrid": { captions: "addColumn insertColumn" } },
  "com.google.gwt.user.client": { Window: { captions: "alert confirm prompt@0 setStatus setTitle" } },
  "com.google.gwt.user.client.ui": {
    "*": { captions: "setText setHTML setTitle setAltText setCaptionText setCaptionHTML setTabText setTabHTML" },
    [`Button CaptionPanel CheckBox DisclosurePanel HTML HTMLPanel InlineHTML InlineLabel Label MenuItem PushButton
      ResetButton SubmitButton ToggleButton TreeItem`]: { captions: "new" },
    "Anchor Hyperlink InlineHyperlink": { captions: "new@0" },
    RadioButton: { captions: "new@1" },
    TextBoxBase: { values: "setText setValue" },
    ListBox: { values: "addItem@0 insertItem@0 setItemText" },
    "MenuBar Tree TreeItem": { captions: "addItem addTextItem" },
    "DecoratedTabPanel StackLayoutPanel StackPanel TabLayoutPanel TabPanel": { captions: "add insert" },
    TabBar: { captions: "addTab insertTab" }
  }
};
var javafx = {
  javafx: {
    "*": {
      captions: `setPromptText setHeaderText setContentText setTitle setAccessibleText setAccessibleHelp
        setAccessibleRoleDescription setFullScreenExitHint`,
      contents: `textProperty promptTextProperty titleProperty headerTextProperty contentTextProperty
        accessibleTextProperty`
    }
  },
  "javafx.concurrent": { Task: { captions: "updateMessage updateTitle" } },
  "javafx.scene.canvas": { GraphicsContext: { values: "fillText strokeText" } },
  "javafx.scene.chart": {
    Axis: { captions: "setLabel" },
    NumberAxis: { captions: "new" },
    "PieChart.Data XYChart.Series": { values: "new setName" },
    "XYChart.Data CategoryAxis": { values: "new" }
  },
  "javafx.scene.control": {
    "Labeled MenuItem Tab Tooltip TableColumnBase": { captions: "setText" },
    "Label Button CheckBox Hyperlink MenuButton RadioButton ToggleButton TitledPane": { captions: "new" },
    "Menu MenuItem CheckMenuItem RadioMenuItem": { captions: "new" },
    "Alert ButtonType Tab Tooltip TableColumn TreeTableColumn": { captions: "new" },
    TextInputControl: { values: "setText appendText insertText" },
    "TextField TextArea TextInputDialog ChoiceDialog TreeItem CheckBoxTreeItem": { values: "new" },
    "ComboBox ChoiceBox ListView": { values: "new setItems", contents: "getItems" }
  },
  "javafx.scene.text": { Text: { captions: "new setText" } },
  "javafx.stage": { "FileChooser.ExtensionFilter": { values: "new@0" } },
  "javafx.util": { StringConverter: { returns: "toString" } },
  "org.controlsfx": {
    "*": { captions: "setPromptText setTitle setHeaderText setContentText setText" }
  },
  "org.controlsfx.control": { Notifications: { captions: "text title" } },
  "org.controlsfx.control.action": { Action: { captions: "new setLongText" } }
};
var swing = {
  "java.awt": {
    "Button MenuItem Checkbox": { captions: "new setLabel" },
    "CheckboxMenuItem PopupMenu": { captions: "new" },
    Menu: { captions: "new add insert" },
    Label: { captions: "new setText" },
    "Frame Dialog": { captions: "new setTitle" },
    FileDialog: { captions: "new" },
    "Choice List": { values: "add addItem insert replaceItem" },
    TextComponent: { values: "setText" },
    TextField: { values: "new" },
    TextArea: { values: "new append insert replaceRange" },
    Graphics: { values: "drawString" },
    TrayIcon: { captions: "new setToolTip displayMessage" }
  },
  "javax.accessibility": {
    AccessibleContext: { captions: "setAccessibleName setAccessibleDescription" }
  },
  "javax.swing": {
    JComponent: {
      captions: "setToolTipText",
      returns: "getToolTipText",
      keys: { putClientProperty: "JTextField.placeholderText" }
    },
    JLabel: { captions: "new setText" },
    AbstractButton: { captions: "setText setLabel" },
    "JButton JCheckBox JRadioButton JToggleButton JMenuItem JCheckBoxMenuItem JRadioButtonMenuItem": {
      captions: "new"
    },
    JMenu: { captions: "new add@0 insert" },
    JPopupMenu: { captions: "new add@0 setLabel" },
    "JFrame JDialog JToolBar": { captions: "new" },
    JInternalFrame: { captions: "new setTitle" },
    JOptionPane: {
      captions: `new setMessage setOptions createDialog createInternalFrame showMessageDialog showConfirmDialog
        showOptionDialog showInputDialog@0 showInternalMessageDialog showInternalConfirmDialog showInternalOptionDialog`,
      values: "showInputDialog showInternalInputDialog setSelectionValues"
    },
    JTabbedPane: { captions: "addTab insertTab setTitleAt setToolTipTextAt", values: "add" },
    JFileChooser: { captions: "setDialogTitle setApproveButtonText setApproveButtonToolTipText showDialog" },
    JColorChooser: { captions: "showDialog createDialog" },
    JProgressBar: { captions: "setString" },
    JToolTip: { captions: "setTipText" },
    ProgressMonitor: { captions: "new setNote" },
    ProgressMonitorInputStream: { captions: "new" },
    BorderFactory: { captions: "createTitledBorder" },
    AbstractAction: { captions: "new" },
    Action: { keys: { putValue: "Name ShortDescription LongDescription NAME SHORT_DESCRIPTION LONG_DESCRIPTION" } },
    ImageIcon: { values: "new@1 setDescription" },
    "JTextField JFormattedTextField SpinnerListModel": { values: "new" },
    JTextArea: { values: "new append insert replaceRange" },
    JEditorPane: { values: "new@1" },
    JComboBox: { values: "new addItem insertItemAt" },
    JList: { values: "new setListData" },
    JTable: { values: "new" },
    DefaultComboBoxModel: { values: "new addElement addAll insertElementAt" },
    DefaultListModel: { values: "add addAll addElement insertElementAt set setElementAt" },
    ListModel: { returns: "getElementAt" }
  },
  "javax.swing.border": { TitledBorder: { captions: "new setTitle" } },
  "javax.swing.filechooser": {
    FileFilter: { returns: "getDescription" },
    FileNameExtensionFilter: { values: "new@0" }
  },
  "javax.swing.table": {
    TableModel: { returns: "getColumnName getValueAt" },
    DefaultTableModel: { values: "new addColumn addRow insertRow setColumnIdentifiers setDataVector" },
    TableColumn: { captions: "setHeaderValue" }
  },
  "javax.swing.text": {
    JTextComponent: { values: "setText replaceSelection" },
    Document: { values: "insertString" }
  },
  "javax.swing.tree": { DefaultMutableTreeNode: { values: "new setUserObject" } },
  "javax.swing.undo": {
    UndoableEdit: { returns: "getPresentationName getUndoPresentationName getRedoPresentationName" }
  },
  "java.beans": { FeatureDescriptor: { values: "setDisplayName setShortDescription" } }
};
var flow = "com.vaadin.flow.component";
var validation = { "*": { values: "asRequired withValidator withConverter error" } };
var vaadin = {
  [flow]: {
    "*": {
      captions: `setText setLabel setPlaceholder setTitle setSubtitle setHelperText setErrorMessage setTooltipText
        setAriaLabel setAlt setHeader setFooter setHeaderTitle setSummaryText setConfirmText setCancelText setRejectText
        setConfirmButton@0 setCancelButton@0 setRejectButton@0 setEmptyStateText setEmptySelectionCaption
        setDatePlaceholder setTimePlaceholder setRequiredErrorMessage setBadInputErrorMessage addItem@0 addFormItem`,
      values: "add setItems setItemLabelGenerator setTooltipGenerator"
    },
    "Text Html": { captions: "new" }
  },
  [`${flow}.accordion`]: { AccordionPanel: { captions: "new" } },
  [`${flow}.button`]: { Button: { captions: "new" } },
  [`${flow}.checkbox`]: { "Checkbox CheckboxGroup": { captions: "new@0", values: "new" } },
  [`${flow}.combobox`]: { "ComboBox MultiSelectComboBox": { captions: "new@0", values: "new" } },
  [`${flow}.confirmdialog`]: { ConfirmDialog: { captions: "new" } },
  [`${flow}.datepicker`]: { DatePicker: { captions: "new" } },
  [`${flow}.datetimepicker`]: { DateTimePicker: { captions: "new" } },
  [`${flow}.details`]: { Details: { captions: "new" } },
  [`${flow}.dialog`]: { Dialog: { captions: "new" } },
  [`${flow}.html`]: {
    "Div Emphasis FieldSet H1 H2 H3 H4 H5 H6 Label ListItem NativeButton NativeLabel Paragraph Pre Span": {
      captions: "new"
    },
    "Anchor Image": { captions: "new@1" }
  },
  [`${flow}.markdown`]: { Markdown: { values: "new setContent appendContent" } },
  [`${flow}.notification`]: { Notification: { captions: "new show" } },
  [`${flow}.radiobutton`]: { RadioButtonGroup: { captions: "new@0", values: "new" } },
  [`${flow}.select`]: { Select: { values: "new" } },
  [`${flow}.sidenav`]: { "SideNav SideNavItem": { captions: "new@0" } },
  [`${flow}.tabs`]: { Tab: { captions: "new" } },
  [`${flow}.textfield`]: {
    "BigDecimalField EmailField IntegerField NumberField PasswordField TextArea TextField": {
      captions: "new@0",
      values: "new"
    }
  },
  [`${flow}.timepicker`]: { TimePicker: { captions: "new" } },
  "com.vaadin.flow.data.binder": validation,
  "com.vaadin.flow.data.validator": { "*": { captions: "new@0" } },
  "com.vaadin.flow.dom": {
    Element: { captions: "setText", keys: { setAttribute: "title aria-label alt placeholder", setProperty: "title" } }
  },
  "com.vaadin.flow.router": {
    RouterLink: { captions: "new@0 setText" },
    HasDynamicTitle: { returns: "getPageTitle" },
    PageTitle: { elements: "value" },
    Menu: { elements: "title" }
  },
  "com.vaadin.data": validation,
  "com.vaadin.ui": {
    "*": { captions: "setCaption setDescription setPlaceholder setInputPrompt setRequiredError addTab" },
    "Button CheckBox ComboBox DateField Grid Link ListSelect NativeSelect Panel Upload Window": { captions: "new@0" },
    "PasswordField TextArea TextField": { captions: "new@0" },
    Label: { captions: "new setValue" },
    "MenuBar MenuBar.MenuItem": { captions: "addItem@0" },
    Notification: { captions: "new show" }
  }
};
function indexSinks() {
  const index = /* @__PURE__ */ new Map();
  const add = (name, sink) => {
    const known = index.get(name);
    if (known) known.push(sink);
    else index.set(name, [sink]);
  };
  const addClass = (owner, sinks) => {
    for (const role of ["captions", "values", "returns", "contents", "elements"]) {
      for (const entry of wordsOf(sinks[role] ?? "")) {
        const [name = "", positions] = entry.split("@");
        add(name === "new" ? "<init>" : name, { role, owner, only: positions?.split(",") ?? null });
      }
    }
    for (const [name, keys] of Object.entries(sinks.keys ?? {}))
      add(name, { role: "keys", owner, only: wordsOf(keys) });
  };
  for (const [packageName4, groups] of [swing, javafx, eclipse, android, vaadin, gwt].flatMap(
    (table) => Object.entries(table)
  )) {
    for (const [names2, sinks] of Object.entries(groups)) {
      for (const name of wordsOf(names2)) addClass(`${packageName4}.${name === "*" ? "" : name}`, sinks);
    }
  }
  return index;
}
function isSinkName(project, name) {
  return project.cached(indexSinks).has(name);
}
function isOwner(model, subject, owner) {
  return owner.endsWith(".") ? subject.name.startsWith(owner) : model.isClass(subject, owner);
}
function sinksOf(project, subject, member) {
  const { model } = project;
  const listed = project.cached(indexSinks).get(member);
  if (!listed) return [];
  const classes = member === "<init>" ? [subject] : model.hierarchyOf(subject);
  for (const candidate of classes) {
    const own = listed.filter(({ owner }) => !owner.endsWith(".") && isOwner(model, candidate, owner));
    if (own.length > 0) return own;
  }
  const libraries = classes.filter(({ origin }) => origin !== "source");
  return listed.filter(({ owner }) => libraries.some((candidate) => isOwner(model, candidate, owner)));
}
function displayName(owner, member) {
  const { simpleName } = owner.simpleName === "" ? owner.supertypes.at(-1) ?? owner : owner;
  return member === "<init>" ? `new ${simpleName}` : `${simpleName}.${member}`;
}
function isOverride({ model }, method) {
  const isAnnotated = method.declaration?.annotations.some(({ type }) => type.name === "Override") ?? false;
  return isAnnotated || model.overriddenBy(method).length > 0;
}
function boundViewOf({ model }, call) {
  if (call.kind !== "MethodCall" || call.target?.kind !== "FieldAccess") return null;
  let { target } = call.target;
  while (target.kind === "FieldAccess" && target.target.kind !== "This") target = target.target;
  const type = model.typeOf(target);
  const isBinding = type?.kind === "class" && /\.databinding\.\w+Binding$/.test(type.class.name);
  if (!isBinding) return null;
  return model.findClass(/[tT]itle$/.test(call.name) ? "android.widget.Toolbar" : "android.widget.TextView", call);
}
function sinksCalled(project, call) {
  const name = calledName(call);
  if (!isSinkName(project, name)) return null;
  const callee = project.model.calleeOf(call);
  const owner = callee?.receiver ?? boundViewOf(project, call);
  if (!owner) return null;
  const sinks = sinksOf(project, owner, name);
  const method = callee?.method;
  if (!method?.declaration || sinks.length === 0 || isOverride(project, method)) return { owner, sinks };
  return { owner, sinks: sinks.filter((sink) => sink.owner === method.owner.name) };
}
function displayOfArgument(project, { node, index }) {
  const called = sinksCalled(project, node);
  if (!called) return null;
  const counts = ({ role, only }) => {
    if (role === "captions" || role === "values") return only?.includes(String(index)) ?? true;
    if (role !== "keys" || index !== 1) return false;
    const [key] = argumentsOf(node);
    return [keyOf(project.model, key), lastName(key ?? null)].some((name) => name !== null && only?.includes(name));
  };
  const sinks = called.sinks.filter(counts);
  if (sinks.length === 0) return null;
  const takesTerms = sinks.some(({ role }) => role !== "values");
  return { name: displayName(called.owner, calledName(node)), node: argumentsOf(node)[index] ?? node, takesTerms };
}
function displayOfMember(project, role, owner, member, node) {
  const sink = owner && sinksOf(project, owner, member).find((candidate) => candidate.role === role);
  if (!sink) return null;
  const named3 = sink.owner.endsWith(".") ? owner.simpleName : sink.owner.replace(/^(?:[a-z]\w*\.)*/, "");
  return { name: role === "elements" ? `@${named3}` : `${named3}.${member}`, node, takesTerms: false };
}
function displayAt(project, place) {
  const { model } = project;
  switch (place.kind) {
    case "argument":
      return displayOfArgument(project, place);
    case "result": {
      const { owner, name, declaration, parameterTypes } = place.method;
      const isPlainToString = name === "toString" && parameterTypes.length === 0;
      return declaration && !isPlainToString ? displayOfMember(project, "returns", owner, name, declaration.returnType ?? declaration) : null;
    }
    case "contents": {
      const { node } = place;
      if (!isSinkName(project, node.name)) return null;
      return displayOfMember(project, "contents", model.calleeOf(node)?.receiver, node.name, node);
    }
    case "element": {
      const { node } = place;
      if (node.parent?.kind !== "Annotation" || !isSinkName(project, node.name)) return null;
      return displayOfMember(project, "elements", model.classOf(node.parent), node.name, node);
    }
    default:
      return null;
  }
}
function idOf(slot) {
  const detail = slot.section === "parameters" ? slot.position : slot.section === "keys" ? slot.key : "";
  return `${slot.section} ${slot.member} ${detail}`;
}
function libraryMember(owner, name, parameters) {
  return `${owner}#${name}(${Array.from({ length: parameters }, () => "*").join(",")})`;
}
function librariesAbove(model, subject) {
  return model.hierarchyOf(subject).filter(({ origin }) => origin === "library" || origin === "unresolved");
}
function namesOf(project, method) {
  const lineage = lineageOf(project, method);
  const names2 = lineage.filter(({ owner }) => !/\$\d/.test(owner.name)).map(({ signature }) => signature);
  const root = lineage.at(-1) ?? method;
  if (!isOverride(project, root) || project.model.overriddenBy(root).length > 0) return names2;
  const libraries = librariesAbove(project.model, root.owner);
  return [...names2, ...libraries.map(({ name }) => libraryMember(name, method.name, method.parameterTypes.length))];
}
function slotsOfArgument(project, place) {
  const { model } = project;
  const { node, index } = place;
  const name = calledName(node);
  const given = argumentsOf(node);
  const method = targetOf(project, place);
  const receiver = model.calleeOf(node)?.receiver;
  const owner = receiver ? (name === "<init>" ? receiver : librariesAbove(model, receiver)[0] ?? receiver).name : "**";
  const members = method ? namesOf(project, method) : [libraryMember(owner, name, given.length)];
  const isEntry = index === 1 && given.length === 2 && /^(?:put|set|add)(?:$|Attribute|Property|Value|Extra|String|Object|Variable|ClientProperty|Data)/.test(name);
  const key = isEntry ? keyOf(model, given[0]) : null;
  const isMap = model.isSubtype(receiver ?? null, "java.util.Map");
  if (key !== null)
    return (isMap ? [`java.util.Map#${name}`] : members).map((member) => ({ section: "keys", member, key }));
  if (isMap && !method?.declaration) return [];
  const position = method ? parameterIndex(method, index) : index;
  return members.map((member) => ({ section: "parameters", member, position }));
}
var slotsOf = remembered((project, place) => {
  switch (place.kind) {
    case "argument":
      return slotsOfArgument(project, place);
    case "result":
      return namesOf(project, place.method).map((member) => ({ section: "returns", member }));
    case "variable": {
      const { owner, name } = place.variable;
      if (!owner || /\$\d/.test(owner.name) || place.key !== null) return [];
      return [{ section: "fields", member: `${owner.name}#${name}` }];
    }
    default:
      return [];
  }
});
function describe(slot) {
  const [owner = "", name = ""] = slot.member.replace(/\(.*/, "").split("#");
  const simpleName = owner.replace(/^(?:[a-z_]\w*\.)*/, "");
  const member = name === "<init>" ? `new ${simpleName}` : owner === "**" ? name : `${simpleName}.${name}`;
  switch (slot.section) {
    case "parameters":
      return `argument ${slot.position + 1} of ${member}`;
    case "keys":
      return `the key ${JSON.stringify(slot.key)} of ${member}`;
    case "returns":
      return `the result of ${member}`;
    case "fields":
      return `the field ${member}`;
  }
}
var longestText = 2e3;
var notWords = [
  /<(style|script)\b.*?(?:<\/\1>|$)/gis,
  // A tag, or the part of one that a concatenation left at either end.
  /<[/!?]?[a-z][\w:-]*(?:\s[^<>=]*=[^<>]*|\s*\/)?(?:>|$)|<!DOCTYPE[^>]*>|^[^<>]*["'][^<>]*(?<![-=\s])>/gi,
  /&#?\w+;/g,
  /\b(?:[a-z][\w+.-]*:\/\/|www\.|mailto:)\S*/gi,
  /\$\{[^{}]*\}|\{\w*(?:,\s*(?:number|date|time)[^{}]*)?\}/g,
  /%(?:\d+\$)?[-#+0,(]*\d*(?:\.\d+)?(?:[tT][a-zA-Z]|[bcdefgnosxSX])|%\d/g,
  /[\w-]+=(?:"[^"]*(?:"|$)|'[^']*(?:'|$))/g
];
var languages2 = [
  /^\s*\(?(?:SELECT\s.*\bFROM|INSERT INTO|UPDATE\s.*\bSET|DELETE FROM|(?:CREATE|ALTER|DROP) (?:TABLE|INDEX|VIEW))\b/s,
  /^\s*(?:SELECT|FROM|WHERE|(?:ORDER|GROUP) BY|(?:LEFT |INNER )?JOIN)\s+[^A-Z\s]/,
  /^\s*(?:select\s.*\bfrom \w+(?: \w+)? (?:where|join|order by)\b|select [^ ]*[*(,.].*\bfrom|insert into|update \w+ set|delete from \w+ where)/s,
  // Style sheets, then date patterns.
  /^\s*(?:[^{}]*\{\s*)?(?:-?[a-z]+(?:-[a-z]+)*\s*:\s*[^:;]+;\s*)+\}?\s*$|^\s*-fx-/,
  /^(?=.*(?:yy|MM|dd|HH|mm))(?:([yMdEHhmsSaZzX])\1*(?!\1)(?:[^\p{L}]|'T'|$)|[^\p{L}])+$/u
];
var isUnit = oneOf("ms ns px pt dp sp em dpi kb mb gb tb kib mib gib hz khz mhz db bpm fps kbps mm cm km kg");
var isKeyword = oneOf("true false null");
var caseless = new RegExp("\\p{Lo}", "u");
var word = new RegExp("^\\p{Lu}?[\\p{Ll}\\p{M}]+(?:['\u2019]\\p{L}+|-[\\p{L}\\p{M}]+|\\(\\p{Ll}+\\)?)*$|^\\p{Lu}\\p{Ll}*(?:[-/]\\p{L}\\p{Ll}+)+$", "u");
var capitals = new RegExp("^\\p{Lu}{2,}s?$", "u");
var punctuation = /^[\s"'“‘«„¿¡([<*+•–—]+|[\s"'”’»)\]>*.,:;!?…]+$/gu;
var mnemonic = new RegExp("&(?=\\p{L})|^_(?=\\p{Lu}\\p{Ll})|(?<=^\\p{Lu}\\p{Ll}*)_(?=\\p{Ll}+$)", "u");
function wordingOf(value) {
  if (/^[a-z\d]*(?:[_./][\w./-]*[a-z\d]|[A-Z]\w*[A-Z_]\w*)$/.test(value.slice(0, 200)) && !mnemonic.test(value)) {
    return capitals.test(value) ? wordingOfText(value) : "code";
  }
  const start = value.slice(0, longestText);
  if (!new RegExp("\\p{L}", "u").test(start) || languages2.some((language) => language.test(start))) return "code";
  return wordingOfText(notWords.reduce((text, pattern) => text.replace(pattern, " "), start));
}
function wordingOfText(text) {
  if (caseless.test(text)) return "prose";
  const tokens = text.split(/\s+/).map((token) => token.replace(punctuation, "").replace(mnemonic, "")).filter((token) => new RegExp("\\p{L}.*\\p{L}", "u").test(token) && !isUnit(token.toLowerCase()) && !isKeyword(token));
  const [first] = tokens.filter((token) => word.test(token));
  if (first === void 0) {
    if (tokens.includes("OK")) return "prose";
    return tokens.some((token) => capitals.test(token)) ? "term" : "code";
  }
  if (tokens.length > 1 || new RegExp("^\\p{Lu}|[^ -~]", "u").test(first) || /\s|[.…!?]$/.test(text)) return "prose";
  return first.includes("-") ? "code" : "term";
}
function partInTranslation(project, { node, index }) {
  const translation = node.kind === "MethodCall" ? translationOf(project, node) : null;
  if (!translation) return null;
  const argument = argumentsOf(node)[index];
  if (!argument || argument === translation.key) return "key";
  const fills = translation.arguments.some(({ start, end }) => argument.start <= start && end <= argument.end);
  return fills && argument !== translation.fallback ? "filling" : "other";
}
var looksUpKey = remembered((project, method) => {
  const { model } = project;
  const parameter = method.declaration?.parameters[method.parameterTypes.findIndex((type) => model.isClass(type, "java.lang.String"))];
  const variable = parameter && model.isClass(method.returnType, "java.lang.String") ? model.variableOf(parameter) : null;
  if (!variable) return false;
  const graph = new Graph(project, null, () => []);
  let isKey = false;
  explore(graph, holder(project, variable), (way) => {
    isKey ||= way.place.kind === "argument" && partInTranslation(project, way.place) === "key";
    return !isKey && !leapsFrom(graph, way);
  });
  return isKey;
});
function callsWrapper(project, call) {
  if (call.parent?.kind === "ExpressionStatement" || call.arguments[0]?.kind !== "StringLiteral") return false;
  const method = project.model.calleeOf(call)?.method;
  return method?.declaration ? looksUpKey(project, method) : false;
}
var sourcesIn = remembered((project, unit) => {
  const translated = [];
  const raw = [];
  const findsWrappers = project.translation.functions.length === 0;
  (0, import_chunk_WBNUR6UG.walk)(unit, (node) => {
    if (node.kind === "StringLiteral") {
      if (wordingOf(node.value) === "prose") raw.push(node);
    } else if (node.kind === "MethodCall" || node.kind === "FieldAccess" || node.kind === "Name") {
      const isTranslated = translationOf(project, node) !== null;
      if (!isTranslated && !(findsWrappers && node.kind === "MethodCall" && callsWrapper(project, node))) return;
      translated.push(node);
    }
  });
  return { translated, raw };
});
function isText2({ translated, raw }, isDiagnostic) {
  return isDiagnostic ? translated >= 3 && translated >= 3 * raw : translated > 0 && translated >= raw;
}
function groupOf(place) {
  switch (place.kind) {
    case "argument":
      return place.node.kind === "New" ? `new ${place.node.type.name}` : calledName(place.node);
    case "result":
      return `${place.method.name}()`;
    case "variable":
      return place.variable;
    default:
      return place;
  }
}
var tallyOf = remembered((project, unit) => {
  const tally = /* @__PURE__ */ new Map();
  const graph = new Graph(project, unit, () => []);
  function count(sources, side) {
    const starts = /* @__PURE__ */ new Map();
    for (const start of sources.flatMap((source) => stepsFrom(project, source)))
      starts.set(start, (starts.get(start) ?? 0) + 1);
    for (const [start, times] of starts) {
      explore(graph, start, (way) => {
        const { place } = way;
        const group = tally.get(groupOf(place)) ?? /* @__PURE__ */ new Map();
        const votes = group.get(place) ?? { translated: 0, raw: 0 };
        votes[side] += times;
        tally.set(groupOf(place), group.set(place, votes));
        return place.kind !== "argument" && !leapsFrom(graph, way);
      });
    }
  }
  const { translated, raw } = sourcesIn(project, unit);
  count(translated, "translated");
  if (translated.length > 0) count(raw, "raw");
  return tally;
});
function votesFor(project, place, units, counts) {
  const total = { translated: 0, raw: 0 };
  for (const unit of units) {
    for (const [peer, { translated, raw }] of tallyOf(project, unit).get(groupOf(place)) ?? []) {
      if (!counts(peer)) continue;
      total.translated += translated;
      total.raw += raw;
    }
  }
  return total;
}
function isBesideTranslation(project, place, unit) {
  if (place.kind !== "join" && (place.kind !== "variable" || place.variable.role === "field")) return false;
  const key = place.kind === "variable" ? place.key : null;
  const votes = votesFor(project, place, [unit], (peer) => peer.kind !== "variable" || peer.key === key);
  const isList = place.kind === "join" && place.node.kind === "ArrayInitializer";
  return isList ? isText2(votes, false) : votes.translated > 0;
}
function unitsToAsk(graph, place, origin) {
  const { project } = graph;
  if (project.learned) return [origin];
  if (place.kind === "variable" && place.variable.owner)
    return graph.unitsAround(place.variable.owner, place.variable.name, true);
  const method = place.kind === "result" ? place.method : place.kind === "argument" ? targetOf(project, place) : null;
  return method?.declaration ? [.../* @__PURE__ */ new Set([origin, ...graph.unitsUsing(method)])] : [origin];
}
function slotWithTranslatedPeers(graph, place, origin, isDiagnostic) {
  const { project } = graph;
  const slots = slotsOf(project, place);
  if (slots.length === 0) return null;
  const units = unitsToAsk(graph, place, origin);
  const hasTranslatedPeers = (slot) => {
    const id = idOf(slot);
    return isText2(
      votesFor(project, place, units, (peer) => slotsOf(project, peer).some((other) => idOf(other) === id)),
      isDiagnostic
    );
  };
  return slots.find(hasTranslatedPeers) ?? null;
}
function markingAmong(annotations) {
  for (const { type } of annotations) {
    if (type.name === "Nls" || type.qualifier?.name.startsWith("Nls")) return "text";
    if (type.name === "NonNls" || type.name === "NlsSafe" || type.name === "PropertyKey") return "not-text";
  }
  return null;
}
function markingOn(node) {
  const holder2 = node?.kind === "Variable" && node.parent?.kind === "VariableDeclaration" ? node.parent : node;
  return holder2 && "annotations" in holder2 ? markingAmong(holder2.annotations) : null;
}
function markingAround(project, node) {
  for (let type = (0, import_chunk_WBNUR6UG.ancestor)(node, "ClassDeclaration"); type; type = (0, import_chunk_WBNUR6UG.ancestor)(type, "ClassDeclaration")) {
    const marking = markingOn(type);
    if (marking) return marking;
  }
  const path = (0, import_chunk_WBNUR6UG.unitOf)(node).file.path.replace(/[^/]*$/, "package-info.java");
  const isAnnotated = project.cached(packageFiles).has(path) && project.file(path)?.text.includes("Nls");
  return isAnnotated ? markingOn(project.unit(path)?.package) : null;
}
function packageFiles(project) {
  return new Set(project.paths().filter((path) => path.endsWith("package-info.java")));
}
function inherited(project, method, parameter) {
  for (const { declaration } of lineageOf(project, method)) {
    const marking = markingOn(parameter === null ? declaration : declaration?.parameters[parameter]);
    if (marking) return marking;
  }
  return method.declaration && markingAround(project, method.declaration);
}
function markingOf(project, place) {
  switch (place.kind) {
    case "variable": {
      const { declaration, role } = place.variable;
      return markingOn(declaration) ?? (role === "field" && declaration ? markingAround(project, declaration) : null);
    }
    case "result":
      return inherited(project, place.method, null);
    case "argument": {
      const method = targetOf(project, place);
      return method?.declaration ? inherited(project, method, parameterIndex(method, place.index)) : null;
    }
    default:
      return null;
  }
}
var isLevel = oneOf(`
  log logp trace debug info warn warning error fatal severe config fine finer finest entering exiting throwing
  tracef debugf infof warnf errorf v d i w e wtf`);
var isPrecondition = oneOf(`
  requireNonNull checkNotNull checkArgument checkState isTrue notNull isNotNull isLegal notEmpty notBlank hasText state
  assertTrue assertEquals assertNotNull fail`);
function isLoggerCall({ node }) {
  if (node.kind !== "MethodCall" || !isLevel(node.name)) return false;
  return /^(?:[a-z]?_?log(?:ger)?|get\w*Log(?:ger)?|[sm]Log(?:ger)?|LOG(?:GER)?|at[A-Z]\w+|Timber)$/.test(
    lastName(node.target)
  );
}
function diagnosticAt({ model }, place) {
  const { node } = place;
  if (isLoggerCall(place)) return "log";
  if (node.kind === "MethodCall") {
    if (isLevel(node.name)) {
      const receiver2 = model.calleeOf(node)?.receiver;
      if (/Log(?:ger)?$/.test(receiver2?.simpleName ?? "")) return receiver2?.origin === "source" ? "message" : "log";
    }
    return isPrecondition(node.name) || /^(?:log|debug|trace)(?:$|[A-Z])/.test(node.name) ? "message" : null;
  }
  if (node.kind === "New" && node.parent?.kind === "Throw") return "message";
  const receiver = model.calleeOf(node)?.receiver ?? null;
  const isThrowable = /(?:Exception|Error)$/.test(receiver?.simpleName ?? "") && receiver?.origin !== "source";
  return isThrowable || model.isSubtype(receiver, "java.lang.Throwable") ? "message" : null;
}
var Tracer = class {
  constructor(project, unit, knowledge, horizon) {
    this.project = project;
    this.unit = unit;
    this.knowledge = knowledge;
    this.graph = new Graph(project, unit, horizon);
  }
  project;
  unit;
  knowledge;
  graph;
  traces = /* @__PURE__ */ new Map();
  verdicts = /* @__PURE__ */ new Map();
  trace(value) {
    const traces = stepsFrom(this.project, value).map((start) => {
      let trace = this.traces.get(start);
      if (!trace) this.traces.set(start, trace = this.follow(start));
      return trace;
    });
    return {
      sightings: traces.flatMap(({ sightings }) => sightings),
      isTechnical: traces.some(({ isTechnical }) => isTechnical)
    };
  }
  follow(start) {
    const sightings = [];
    const passed = [];
    const ends = /* @__PURE__ */ new Set();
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
    const sure = ends.has("lookup") ? sightings.filter(({ way }) => !way.hasReturned && way.leaps === 0) : sightings;
    const byPeers = sure.length > 0 || ends.has("lookup") || ends.has("exempt") ? null : this.askPeers(passed, ends);
    return { sightings: byPeers ? [byPeers] : sure, isTechnical: ends.size > 0 };
  }
  askPeers(passed, ends) {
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
          way
        };
    }
    return null;
  }
  verdictOn(way) {
    const { place } = way;
    let verdict = this.verdicts.get(place);
    if (verdict === void 0) this.verdicts.set(place, verdict = this.judge(place));
    return typeof verdict === "object" && isReturning(this.graph, way) ? null : verdict;
  }
  judge(place) {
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
        takesTerms: true
      };
    }
    const diagnostic = place.kind === "argument" ? diagnosticAt(project, place) : null;
    const known = learned && diagnostic !== "log" && slotsOf(project, place).find(learned);
    if (known)
      return {
        text: `reaches ${describe(known)}, which javelint.learned.json lists as text`,
        at: null,
        takesTerms: false
      };
    return diagnostic;
  }
};
var names = { type: "array", items: { type: "string", pattern: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" } };
var byName = (items) => ({
  type: "object",
  propertyNames: names.items,
  additionalProperties: { type: "array", items }
});
function places(description) {
  const properties = {
    parameters: byName({ type: "integer", minimum: 0 }),
    returns: names,
    fields: names,
    keys: byName({ type: "string" })
  };
  return { description, default: {}, schema: { type: "object", additionalProperties: false, properties } };
}
var untranslated_string_default = (0, import_chunk_WBNUR6UG.defineRule)({
  id: "untranslated-string",
  skipsTests: true,
  docs: {
    summary: "Text that reaches a person without being translated.",
    why: "A literal on a label stays in one language whatever the user's locale, and nobody who works in that language notices.",
    bad: `import javax.swing.JLabel;

class Example {
  JLabel emptyBasket() {
    String caption = "Your basket is empty";
    return new JLabel(caption);
  }
}
`,
    good: `import java.util.ResourceBundle;
import javax.swing.JLabel;

class Example {
  JLabel emptyBasket(ResourceBundle messages) {
    String caption = messages.getString("basket.empty");
    return new JLabel(caption);
  }
}
`
  },
  options: {
    mode: import_chunk_OG52YYOQ.option.oneOf("Which literals count.", ["visible", "all", "eclipse"]),
    shown: places("Places whose text is shown, in the form of `javelint.learned.json`."),
    notShown: places("Places whose text is not shown, whatever was learned.")
  },
  create: (context) => context.options.mode === "eclipse" ? eclipseMode(context) : followLiterals(context)
});
var learnedOf = ({ learned }) => learned && learnedIn(learned);
var configured = (listed) => Object.keys(listed).length > 0 ? configuredIn(listed) : null;
function followLiterals(context) {
  const { project, unit, options, report } = context;
  const knowledge = {
    shown: configured(options.shown),
    notShown: configured(options.notShown),
    learned: project.cached(learnedOf)
  };
  const tracer = new Tracer(project, unit, knowledge, nearby(project));
  const isMarked = markedNotForTranslation(context);
  function noteOn({ text, at }) {
    if (!at) return `it ${text}`;
    const { file } = (0, import_chunk_WBNUR6UG.unitOf)(at);
    return file === unit.file ? `it ${text} on line ${context.lines.lineAt(at.start)}` : `it ${text} in ${file.path}`;
  }
  return {
    StringLiteral(literal) {
      const wording = wordingOf(literal.value);
      if (wording === "code" || isMarked(literal)) return;
      const { sightings, isTechnical } = tracer.trace(literal);
      const sighting = sightings.find(({ takesTerms, way }) => wording === "prose" || takesTerms && way.leaps === 0);
      if (!sighting && (options.mode === "visible" || wording !== "prose" || isTechnical)) return;
      const help = `use ${translationHelp(project, literal)}, or mark it //NON-NLS if it needs no translation`;
      if (sighting)
        report(literal, `${(0, import_chunk_FX4DVFYY.quote)(literal.value)} is shown to users but not translated`, {
          note: noteOn(sighting),
          help
        });
      else report(literal, `${(0, import_chunk_FX4DVFYY.quote)(literal.value)} reads as text but is not translated`, { help });
    }
  };
}
var rules = [
  untranslated_string_default,
  missing_translation_key_default,
  message_arguments_default,
  invalid_translation_default,
  concatenated_translation_default
];
var import_picomatch = (0, import_chunk_7DQDWJI5.__toESM)(require_picomatch2(), 1);
function isInside(model, node, places2) {
  if (places2.all.length === 0) return false;
  const { scope, within } = model.locate(node);
  return (0, import_chunk_WBNUR6UG.scopeMatches)(scope, places2) || (0, import_chunk_WBNUR6UG.scopeMatches)(within, places2);
}
var alwaysSetKeys = [
  "java.version",
  "java.version.date",
  "java.vendor",
  "java.vendor.url",
  "java.home",
  "java.class.version",
  "java.class.path",
  "java.library.path",
  "java.io.tmpdir",
  "java.vm.version",
  "java.vm.vendor",
  "java.vm.name",
  "java.vm.specification.version",
  "java.vm.specification.vendor",
  "java.vm.specification.name",
  "java.specification.version",
  "java.specification.vendor",
  "java.specification.name",
  "os.name",
  "os.arch",
  "os.version",
  "file.separator",
  "path.separator",
  "line.separator",
  "user.name",
  "user.home",
  "user.dir",
  "native.encoding",
  "stdout.encoding",
  "stderr.encoding",
  "file.encoding"
];
var openJdkKeys = [
  "java.runtime.name",
  "java.runtime.version",
  "java.vm.info",
  "java.vendor.url.bug",
  "user.language",
  "sun.arch.data.model",
  "sun.boot.library.path",
  "sun.cpu.endian",
  "sun.io.unicode.encoding",
  "sun.jnu.encoding",
  "sun.java.command"
];
var optionalKeys = [
  "user.country",
  "user.region",
  "user.script",
  "user.variant",
  "user.timezone",
  "stdin.encoding",
  "java.vendor.version",
  "java.awt.headless",
  "java.security.policy",
  "java.security.manager",
  "java.util.logging.config.file",
  "java.net.preferIPv4Stack",
  "java.net.preferIPv6Addresses",
  "http.proxyHost",
  "http.proxyPort",
  "http.nonProxyHosts",
  "https.proxyHost",
  "https.proxyPort",
  "ftp.proxyHost",
  "ftp.proxyPort",
  "ftp.nonProxyHosts",
  "socksProxyHost",
  "socksProxyPort",
  "javax.net.ssl.keyStore",
  "javax.net.ssl.keyStoreType",
  "javax.net.ssl.keyStorePassword",
  "javax.net.ssl.trustStore",
  "javax.net.ssl.trustStoreType",
  "javax.net.ssl.trustStorePassword"
];
var removedKeys = /* @__PURE__ */ new Map([
  ["java.ext.dirs", { release: 9, instead: "put extensions on the class path or the module path" }],
  ["java.endorsed.dirs", { release: 9, instead: "use the option --upgrade-module-path" }],
  ["sun.boot.class.path", { release: 9, instead: "read the JDK's classes through the jrt: file system" }],
  ["java.compiler", { release: 21, instead: "use ManagementFactory.getCompilationMXBean()" }]
]);
var betterApis = /* @__PURE__ */ new Map([
  ["line.separator", "System.lineSeparator()"],
  ["file.separator", "File.separator"],
  ["path.separator", "File.pathSeparator"],
  ["java.version", "Runtime.version()"],
  ["java.specification.version", "Runtime.version()"],
  ["file.encoding", "Charset.defaultCharset()"],
  ["java.io.tmpdir", "Files.createTempFile(\u2026) or Files.createTempDirectory(\u2026)"],
  ["user.language", "Locale.getDefault()"],
  ["user.country", "Locale.getDefault()"],
  ["user.timezone", "ZoneId.systemDefault()"]
]);
function standardKeys() {
  return [...alwaysSetKeys, ...openJdkKeys, ...optionalKeys, ...removedKeys.keys()];
}
function keySpelledLike(name) {
  const letters = (text) => text.replace(/[\s._-]/g, "").toLowerCase();
  const wanted = letters(name);
  return standardKeys().find((key) => letters(key) === wanted) ?? null;
}
var commonsLang = "org.apache.commons.lang3.SystemProperties";
var guava = "com.google.common.base.StandardSystemProperty";
var jdkReads = (0, import_chunk_WBNUR6UG.methods)(
  "java.lang.System#getProperty",
  "java.lang.System#getProperties",
  "java.lang.Boolean#getBoolean",
  "java.lang.Integer#getInteger",
  "java.lang.Long#getLong"
);
var commonsReads = (0, import_chunk_WBNUR6UG.methods)(`${commonsLang}#get*`, `${commonsLang}#isPropertySet`);
var guavaValue = (0, import_chunk_WBNUR6UG.methods)(`${guava}#value`);
var keyConstants = (0, import_chunk_WBNUR6UG.methods)(`${commonsLang}#*`, `${guava}#*`);
var writes = (0, import_chunk_WBNUR6UG.methods)("java.lang.System#setProperty", "java.lang.System#clearProperty");
var jdkApis = /* @__PURE__ */ new Map([
  ["getProperty", "string"],
  ["getProperties", "all"],
  ["getBoolean", "boolean"],
  ["getInteger", "number"],
  ["getLong", "number"]
]);
var commonsKeyed = /* @__PURE__ */ new Set(["getProperty", "getBoolean", "getInt", "getLong", "getPath", "isPropertySet"]);
var tableLookups = /* @__PURE__ */ new Set(["getProperty", "get", "getOrDefault", "containsKey"]);
var tableWrites = /* @__PURE__ */ new Set(["setProperty", "put", "putAll", "putIfAbsent", "remove", "load"]);
function propertyReadsIn(model, text) {
  const usesCommons = text.includes("SystemProperties");
  const usesGuava = text.includes("StandardSystemProperty");
  return (node) => {
    const api = jdkApis.get(node.name);
    if (api && model.matches(node, jdkReads)) {
      return api === "all" ? tableRead(model, node) : keyed(model, node, api, argumentsOf2(node)[0]);
    }
    if (usesCommons && model.matches(node, commonsReads)) return commonsRead(model, node);
    if (usesGuava && node.name === "value" && model.matches(node, guavaValue)) {
      const constant = node.target?.kind === "Name" || node.target?.kind === "FieldAccess" ? node.target.name : "";
      return { node, api: "library", keyArgument: null, key: keySpelledLike(constant) };
    }
    return null;
  };
}
function argumentsOf2(node) {
  return node.kind === "MethodCall" ? node.arguments : [];
}
function keyed(model, node, api, key) {
  return { node, api, keyArgument: key ?? null, key: key ? keyOf2(model, key) : null };
}
function tableRead(model, node) {
  const user = node.parent;
  if (user?.kind === "MethodCall" && user.target === node) {
    if (tableLookups.has(user.name)) return keyed(model, user, "table", user.arguments[0]);
    if (tableWrites.has(user.name) && user.parent?.kind === "ExpressionStatement") return null;
  }
  return { node, api: "all", keyArgument: null, key: null };
}
function commonsRead(model, node) {
  if (commonsKeyed.has(node.name)) return keyed(model, node, "library", argumentsOf2(node)[0]);
  return { node, api: "library", keyArgument: null, key: keySpelledLike(node.name.slice("get".length)) };
}
function keyOf2(model, expression) {
  const value = model.constantValue(expression);
  if (typeof value === "string") return value;
  const named3 = expression.kind === "MethodCall" && expression.name === "key" ? expression.target : expression;
  if (named3?.kind !== "Name" && named3?.kind !== "FieldAccess") return null;
  return model.matches(named3, keyConstants) ? keySpelledLike(named3.name) : null;
}
function keyWrittenBy(model, call) {
  const [key] = call.arguments;
  return key && writes.names?.has(call.name) && model.matches(call, writes) ? keyOf2(model, key) : null;
}
var replacements = /* @__PURE__ */ new Map([
  ["line.separator", { owner: "java.lang.System", member: "lineSeparator()" }],
  ["file.separator", { owner: "java.io.File", member: "separator" }],
  ["path.separator", { owner: "java.io.File", member: "pathSeparator" }]
]);
function separatorFix(context, { node, api, key }) {
  const { model, unit } = context;
  const replacement = replacements.get(key ?? "");
  if (!replacement || api !== "string" || node.kind !== "MethodCall") return null;
  if (node.arguments.some((argument) => model.constantValue(argument) === null)) return null;
  if (unit.comments.some((comment) => node.start < comment.start && comment.end < node.end)) return null;
  if (!replacement.member.endsWith(")") && mayBeStatement(node)) return null;
  if (writesKey(context, key)) return null;
  const tagEdits = withoutNlsTag(context, node);
  if (!tagEdits) return null;
  const owner = (0, import_chunk_AEVP43S2.importType)(model, node, replacement.owner);
  const text = `${owner.name}.${replacement.member}`;
  return {
    description: `replace it with ${text}`,
    edits: [...owner.edits, { start: node.start, end: node.end, text }, ...tagEdits]
  };
}
function mayBeStatement(call) {
  const kind = call.parent?.kind;
  return kind === "ExpressionStatement" || kind === "Lambda" || kind === "For";
}
function writesKey({ model, unit }, key) {
  let found = false;
  (0, import_chunk_WBNUR6UG.walk)(unit, (node) => {
    found ||= node.kind === "MethodCall" && keyWrittenBy(model, node) === key;
  });
  return found;
}
function withoutNlsTag({ file, lines }, call) {
  const lineStart = lines.startOf(lines.lineAt(call.start));
  const lineEnd = lines.endOf(lines.lineAt(call.end));
  const line = file.text.slice(lineStart, lineEnd);
  if (!line.includes("$NON-NLS-") || !file.text.slice(call.start, call.end).includes('"')) return [];
  const tag = /^[^"]*"[^"]*"[^"$]*?([ \t]*\/\/ ?\$NON-NLS-1\$[ \t]*)$/.exec(line)?.[1];
  return tag === void 0 ? null : [{ start: lineEnd - tag.length, end: lineEnd, text: "" }];
}
var system_property_default = (0, import_chunk_WBNUR6UG.defineRule)({
  id: "system-property",
  skipsTests: true,
  docs: {
    summary: "A system property read outside the places allowed.",
    why: `A system property is a global variable that no signature mentions. Read all over a program, such settings
cannot be listed, checked at start-up or replaced in a test. Read them in one place and pass the values on.`,
    bad: `class Shop {
  boolean isDemo() {
    return "demo".equals(System.getProperty("shop.mode"));
  }
}`,
    good: `class Shop {
  private final String mode;

  Shop(String mode) {
    this.mode = mode;
  }

  boolean isDemo() {
    return "demo".equals(mode);
  }
}`,
    details: `These are reads, as calls or method references, however they are imported:

- \`System.getProperty\` and \`System.getProperties\`
- \`Boolean.getBoolean\`, \`Integer.getInteger\` and \`Long.getLong\`
- the getters of Commons Lang's \`SystemProperties\`, and Guava's \`StandardSystemProperty#value\`

These are not: \`Security.getProperty\`, any other \`Properties\` object, \`android.os.SystemProperties\`, a variable or
class of your own named \`System\`, and writes such as \`System.getProperties().put(\u2026)\`. A method of your own that
wraps a read is reported once, where it reads; allow it with \`allowIn\`.

In \`allowKeys\`, \`*\` stands for any text, dots included. A key that is built at run time is allowed if its constant
parts are enough: \`"shop." + name\` fits \`shop.*\`. \`allowIn\` takes a package (\`com.acme.config.**\`), a class, a method
or one overload (\`com.acme.Settings#read(java.lang.String)\`), and covers the lambdas and classes written inside it.

\`--fix\` replaces \`System.getProperty\` of \`line.separator\`, \`file.separator\` and \`path.separator\` with
\`System.lineSeparator()\`, \`File.separator\` and \`File.pathSeparator\`. These keep the value from start-up, so a file
that also sets the property is left alone.`
  },
  options: {
    allowKeys: import_chunk_OG52YYOQ.option.strings("Keys that may be read anywhere, as globs: `user.home`, `shop.*`."),
    allowIn: import_chunk_OG52YYOQ.option.methods("The packages, classes and methods that may read any property.")
  },
  create(context) {
    const { model, file, options, report } = context;
    const readAt = propertyReadsIn(model, file.text);
    function check(node) {
      const read = readAt(node);
      if (!read) return;
      const key = read.key ?? outlineOfKey(model, read);
      if (key !== null && isAllowed(key, options.allowKeys)) return;
      if (isInside(model, node, (0, import_chunk_WBNUR6UG.methods)(...options.allowIn))) return;
      const better = betterApis.get(key ?? "");
      report(read.node, `${subjectOf(read, key)} read here`, {
        help: better ? `use ${better}` : 'pass the value in from where settings are read, or allow this read with "allowKeys" or "allowIn"',
        fix: () => separatorFix(context, read),
        ...key !== null && { identity: key }
      });
    }
    return { MethodCall: check, MethodReference: check };
  }
});
function outlineOfKey(model, { keyArgument }) {
  if (keyArgument?.kind !== "Binary" || keyArgument.operator !== "+") return null;
  const parts = keyArgument.operands.map((operand) => model.constantValue(operand));
  return parts.some((part) => part !== null) ? parts.map((part) => String(part ?? "\u2026")).join("") : null;
}
function isAllowed(key, globs) {
  return globs.some((glob) => glob !== "" && import_picomatch.default.isMatch(key, glob, { bash: true, dot: true, nonegate: true }));
}
function subjectOf({ api }, key) {
  if (api === "all") return "the system properties are";
  return key === null ? "a system property is" : `system property ${(0, import_chunk_FX4DVFYY.quote)(key)} is`;
}
var rules2 = [system_property_default];
var caseKeepingFilters = /* @__PURE__ */ new Set([
  "apostrophe",
  "arabicnormalization",
  "asciifolding",
  "cjkwidth",
  "classic",
  "decimaldigit",
  "elision",
  "englishpossessive",
  "germannormalization",
  "hindinormalization",
  "htmlstrip",
  "indicnormalization",
  "isolatin1accent",
  "keywordmarker",
  "kstem",
  "length",
  "mapping",
  "patternreplace",
  "persiannormalization",
  "porterstem",
  "removeduplicates",
  "reverse",
  "reversestring",
  "scandinavianfolding",
  "scandinaviannormalization",
  "snowball",
  "snowballporter",
  "standard",
  "stemmer",
  "stop",
  "trim",
  "truncate",
  "unique"
]);
var splitters = /* @__PURE__ */ new Set([
  "standard",
  "classic",
  "whitespace",
  "letter",
  "lowercase",
  "ngram",
  "edgengram",
  "uax29urlemail",
  "uaxurlemail",
  "pathhierarchy",
  "icu",
  "htmlstripstandard",
  "htmlstripwhitespace",
  "thai",
  "japanese",
  "kuromoji",
  "nori"
]);
var splittingFilters = /* @__PURE__ */ new Set(["ngram", "edgengram", "shingle", "worddelimiter", "worddelimitergraph"]);
function componentName(written) {
  return written.replace(/(?:(?:Char|Token)?Filter|Tokenizer)Factory$|_tokenizer$/, "").replaceAll("_", "").toLowerCase();
}
function faultOf2({ kind, tokenizer, filters }) {
  const names2 = filters.map((filter) => componentName(filter ?? ""));
  if (kind === "analyzer") {
    const first = componentName(tokenizer ?? "");
    if (names2.some((name) => ["concatenategraph", "fingerprint", ""].includes(name))) return null;
    if (splitters.has(first) || names2.some((name) => splittingFilters.has(name))) return "token";
    if (first !== "keyword") return null;
  }
  return names2.every((name) => caseKeepingFilters.has(name)) ? "case" : null;
}
function annotationsOf(model, annotations, name) {
  const simpleName = name.slice(name.lastIndexOf(".") + 1);
  return annotations.flatMap((annotation) => [annotation, ...nestedAnnotations(annotation, "value")]).filter((annotation) => annotation.type.name === simpleName && model.isClass(model.classOf(annotation), name));
}
function argumentOf(annotation, name) {
  return annotation?.arguments.find((argument) => argument.name === name)?.value;
}
function elementsOf(annotation, name) {
  const value = argumentOf(annotation, name);
  if (!value) return [];
  return value.kind === "AnnotationArray" ? value.elements : [value];
}
function nestedAnnotations(annotation, name) {
  return elementsOf(annotation, name).filter((value) => value.kind === "Annotation");
}
function textOf2(model, value) {
  const constant = value.kind === "Annotation" || value.kind === "AnnotationArray" ? null : model.constantValue(value);
  return constant === null ? null : String(constant);
}
function textArgument(model, annotation, name) {
  const value = argumentOf(annotation, name);
  return value ? textOf2(model, value) : "";
}
function textsArgument(model, annotation, name) {
  const texts = elementsOf(annotation, name).map((value) => textOf2(model, value));
  return texts.every((text) => text !== null) ? texts : null;
}
function enumArgument(annotation, name) {
  const value = argumentOf(annotation, name);
  return value?.kind === "Name" || value?.kind === "FieldAccess" ? value.name : null;
}
function classArgument(model, annotation, name) {
  const value = argumentOf(annotation, name);
  return value?.kind === "ClassLiteral" ? model.classOf(value.type) : null;
}
var definitionTexts = ["ormalizerDef", "nalyzerDef", "normalizer(", "AnalysisDefinition", "AnalysisConfigur"];
var annotationKinds = /* @__PURE__ */ new Map([
  ["AnalyzerDef", "analyzer"],
  ["NormalizerDef", "normalizer"]
]);
var builderKinds = /* @__PURE__ */ new Map([
  ["analyzer", "analyzer"],
  ["analyzerDef", "analyzer"],
  ["normalizer", "normalizer"],
  ["normalizerDef", "normalizer"]
]);
var tokenizerSteps = /* @__PURE__ */ new Set(["tokenizer", "withTokenizer"]);
var filterSteps = /^(?:(?:token|char|withToken|withChar)Filters?|filter)$/;
var opaqueSteps = /* @__PURE__ */ new Set(["instance", "type"]);
function definitionsIn(model, unit) {
  const { path, text } = unit.file;
  if (!definitionTexts.some((each) => text.includes(each))) return [];
  const definitions = [];
  const filterTypes = /* @__PURE__ */ new Map();
  (0, import_chunk_WBNUR6UG.walk)(unit, (node) => {
    const definition = node.kind === "Annotation" ? annotated(model, node) : node.kind === "MethodCall" ? built(model, node) : null;
    if (definition) definitions.push({ ...definition, path });
    if (node.kind === "MethodCall" && node.name === "type" && node.target?.kind === "MethodCall") {
      const name = filterSteps.test(node.target.name) ? componentOf(model, node.target.arguments[0]) : null;
      if (name !== null) filterTypes.set(name, componentOf(model, node.arguments[0]));
    }
  });
  const typeOf = (filter) => filter !== null && filterTypes.has(filter) ? filterTypes.get(filter) ?? null : filter;
  return definitions.map((definition) => ({ ...definition, filters: definition.filters.map(typeOf) }));
}
function annotated(model, annotation) {
  const kind = annotationKinds.get(annotation.type.name);
  if (!kind) return null;
  if (annotationsOf(model, [annotation], `org.hibernate.search.annotations.${annotation.type.name}`).length === 0)
    return null;
  const name = textArgument(model, annotation, "name");
  const factories2 = (argument) => nestedAnnotations(annotation, argument).map((part) => factoryName(classArgument(model, part, "factory")));
  const filters = [...factories2("charFilters"), ...factories2("filters")];
  return name ? { kind, name, tokenizer: factories2("tokenizer")[0] ?? null, filters } : null;
}
function built(model, start) {
  const kind = builderKinds.get(start.name);
  const name = kind && model.constantValue(start.arguments[0]);
  if (!kind || typeof name !== "string") return null;
  const steps = [];
  let last = start;
  while (last.parent?.kind === "MethodCall" && last.parent.target === last && !builderKinds.has(last.parent.name)) {
    last = last.parent;
    steps.push(last);
  }
  const first = steps[0]?.name ?? "";
  const defines = first === "custom" || opaqueSteps.has(first) || tokenizerSteps.has(first) || filterSteps.test(first);
  if (!defines && !start.name.endsWith("Def")) return null;
  const filters = steps.filter((step) => filterSteps.test(step.name)).flatMap((step) => step.arguments.map((argument) => componentOf(model, argument)));
  const mayGoOn = last.parent?.kind === "MethodCall" ? last.parent.target !== last : last.parent?.kind !== "ExpressionStatement" && last.parent?.kind !== "Lambda";
  if (mayGoOn || opaqueSteps.has(first)) filters.push(null);
  const tokenizer = steps.find((step) => tokenizerSteps.has(step.name))?.arguments[0] ?? start.arguments.at(-1);
  return { kind, name, tokenizer: tokenizer === start.arguments[0] ? null : componentOf(model, tokenizer), filters };
}
function componentOf(model, argument) {
  if (argument?.kind === "ClassLiteral") return factoryName(model.classOf(argument.type));
  if (argument?.kind === "FieldAccess" && argument.name === "NAME") {
    const factory = factoryName(model.classOf(argument.target));
    if (factory) return factory;
  }
  const value = model.constantValue(argument);
  return typeof value === "string" ? value : null;
}
function factoryName(factory) {
  return factory && factory.origin !== "source" ? factory.simpleName : null;
}
var builtInPackage = "org.hibernate.search.bridge.builtin.";
var stringBridges = ["StringBridge", "TwoWayStringBridge"].map((name) => `org.hibernate.search.bridge.${name}`);
var fieldWriters = /^(?:add\w*FieldToDocument|field)$/;
function isBuiltInBridge(bridge) {
  return bridge.name.startsWith(builtInPackage);
}
function keepsToItsName(model, bridge) {
  if (isBuiltInBridge(bridge)) return true;
  const { declaration } = bridge;
  if (!declaration) return false;
  if (!declaration.members.some((member) => member.kind === "MethodDeclaration" && member.name === "set")) {
    return stringBridges.some((name) => model.isSubtype(bridge, name));
  }
  const names2 = [];
  (0, import_chunk_WBNUR6UG.walk)(declaration, (node) => {
    if (node.kind === "MethodCall" && fieldWriters.test(node.name)) names2.push(node.arguments[0]);
    if (node.kind === "New" && node.type.name.endsWith("Field")) names2.push(node.arguments[0]);
  });
  return names2.length > 0 && names2.every((name) => name && startsWithFirstParameter(name));
}
function startsWithFirstParameter(name) {
  const start = name.kind === "Binary" ? name.operands[0] : name;
  return start?.kind === "Name" && start.name === (0, import_chunk_WBNUR6UG.ancestor)(name, "MethodDeclaration")?.parameters[0]?.name;
}
function propertiesOf2(owner) {
  const properties = [];
  const add = (name, declaration, annotations) => {
    properties.push({ name, owner, declaration, annotations });
  };
  for (const component of owner.components) add(component.name, component, component.annotations);
  for (const member of owner.members) {
    if (member.kind === "VariableDeclaration" && !member.modifiers.includes("static")) {
      for (const variable of member.variables) add(variable.name, variable, member.annotations);
    } else if (member.kind === "MethodDeclaration" && member.returnType && member.parameters.length === 0) {
      add(propertyNameOf(member.name), member, member.annotations);
    }
  }
  return properties;
}
function propertyNameOf(getter) {
  const name = new RegExp("^(?:get|is|has)(\\p{Lu}.*)", "u").exec(getter)?.[1];
  return name === void 0 ? getter : decapitalized(name);
}
function decapitalized(name) {
  return new RegExp("^\\p{Lu}{2}", "u").test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}
function valueClassOf(model, { declaration }) {
  let type = declaration.kind === "Variable" ? model.typeOf(declaration) : model.methodOf(declaration).returnType;
  while (type?.kind === "array" || type?.kind === "class" && isContainer(model, type.class)) {
    type = type.kind === "array" ? type.element : type.arguments.at(-1);
  }
  return type?.kind === "class" ? type.class : null;
}
function isContainer(model, subject) {
  const containers2 = ["java.lang.Iterable", "java.util.Map", "java.util.Optional"];
  return subject.origin === "jdk" && containers2.some((name) => model.isSubtype(subject, name));
}
function holdsText(model, property) {
  return model.isClass(valueClassOf(model, property), "java.lang.String");
}
function isIdentifier({ annotations }) {
  return annotations.some(({ type }) => type.name === "Id" || type.name === "DocumentId");
}
var unknownAnalysis = { kind: "unknown" };
var unknownMapping = { fields: [], embeddings: [], hiddenPrefixes: [""] };
function hasAnnotation(annotations, simpleNames) {
  return annotations.some(({ type }) => simpleNames.includes(type.name));
}
function sortFieldName({ name, property }) {
  return name === property.name ? `${name}_sort` : name;
}
var packageName = "org.hibernate.search.annotations";
var hiddenFieldAnnotations = ["ClassBridge", "ClassBridges", "Spatial", "Spatials", "ProvidedId"];
var hibernateSearch5 = {
  packageName,
  entityAnnotation: `${packageName}.Indexed`,
  programmaticMapping: ["org.hibernate.search.cfg.SearchMapping"],
  mapProperty(model, property) {
    const marked = sortMarkersOf(model, property).map(({ fieldName }) => fieldName);
    const fields = [];
    const hiddenPrefixes = hasAnnotation(property.annotations, hiddenFieldAnnotations) ? [""] : [];
    for (const annotation of named(model, property, "Field")) {
      const name = nameIn(model, annotation, "name", property);
      if (name === null) return unknownMapping;
      const bridge = bridgeOf(model, property, annotation);
      const isCustom = bridge !== null && !isBuiltInBridge(bridge);
      if (isCustom) hiddenPrefixes.push(keepsToItsName(model, bridge) ? name : "");
      const analysis = isCustom ? unknownAnalysis : analysisOf(model, property, annotation);
      const sorting = marked.includes(name) ? "marked" : isCustom || marked.includes(null) ? "possible" : null;
      fields.push({ name, property, analysis, sorting: sorting ?? unmarked(model, property, annotation, name) });
    }
    if (isIdentifier(property)) {
      const name = nameIn(model, named(model, property, "DocumentId")[0], "name", property);
      if (name === null) return unknownMapping;
      fields.push({ name, property, analysis: unknownAnalysis, sorting: "possible" });
      if (named(model, property, "FieldBridge").length > 0) hiddenPrefixes.push(name);
    }
    const embeddings = named(model, property, "IndexedEmbedded").map((each) => embeddingOf(model, property, each));
    return embeddings.every((each) => each !== null) ? { fields, embeddings, hiddenPrefixes } : unknownMapping;
  },
  hidesFields: (_model, owner) => hasAnnotation(owner.annotations, hiddenFieldAnnotations),
  advice(field) {
    const name = sortFieldName(field);
    const filters = "filters = @TokenFilterDef(factory = LowerCaseFilterFactory.class)";
    const marker = `@SortableField(forField = "${name}")`;
    return usesSortMarkers(field.property.owner) ? `sort on @Field(name = "${name}", normalizer = @Normalizer(definition = "lowercase")) ${marker}, with @NormalizerDef(name = "lowercase", ${filters}); before 5.8, use an analyzer with KeywordTokenizerFactory` : `sort on @Field(name = "${name}", analyzer = @Analyzer(definition = "sort")), with @AnalyzerDef(name = "sort", tokenizer = @TokenizerDef(factory = KeywordTokenizerFactory.class), ${filters})`;
  }
};
function sortMarkersOf(model, property) {
  return named(model, property, "SortableField").map((annotation) => ({
    annotation,
    fieldName: nameIn(model, annotation, "forField", property)
  }));
}
function usesSortMarkers(node) {
  return /@(?:[\w.]+\.)?(?:SortableField|Normalizer)/.test((0, import_chunk_WBNUR6UG.unitOf)(node).file.text);
}
function named(model, { annotations }, name) {
  return annotationsOf(model, annotations, `${packageName}.${name}`);
}
function nameIn(model, annotation, argument, property) {
  const name = textArgument(model, annotation, argument);
  return name === "" ? property.name : name;
}
function unmarked(model, property, field, name) {
  if (usesSortMarkers(property.owner)) {
    const forField = name === property.name ? "" : `(forField = "${name}")`;
    return { reason: "no @SortableField names it", remedy: `add @SortableField${forField} to ${property.name}` };
  }
  if (enumArgument(field, "index") !== "NO" || named(model, property, "NumericField").length > 0) return "possible";
  return { reason: "it is not indexed", remedy: `take index = Index.NO off the @Field of ${property.name}` };
}
function bridgeOf(model, property, field) {
  const [bridge] = [...nestedAnnotations(field, "bridge"), ...named(model, property, "FieldBridge")];
  return classArgument(model, bridge, "impl");
}
function analysisOf(model, property, field) {
  const [normalizer] = nestedAnnotations(field, "normalizer");
  const setting = settingThatSkipsAnalysis(field);
  if (setting) {
    const skipped = normalizer ? "its normalizer" : argumentOf(field, "analyzer") ? "its analyzer" : null;
    return { kind: "verbatim", reason: skipped ? `${setting} turns ${skipped} off` : `${setting} keeps the case` };
  }
  if (normalizer) return referenceTo(model, "normalizer", normalizer);
  const classes = model.classOf(property.owner);
  const owners = (classes ? model.hierarchyOf(classes) : []).flatMap(({ declaration }) => declaration ?? []);
  if ((0, import_chunk_WBNUR6UG.unitOf)(field).file.text.includes("AnalyzerDiscriminator")) return unknownAnalysis;
  const [analyzer] = [
    ...nestedAnnotations(field, "analyzer"),
    ...[property, ...owners].flatMap((holder2) => named(model, holder2, "Analyzer"))
  ];
  if (analyzer) return referenceTo(model, "analyzer", analyzer);
  return { kind: "tokenized", reason: "the default analyzer splits it into words" };
}
function settingThatSkipsAnalysis(field) {
  if (enumArgument(field, "analyze") === "NO") return "analyze = Analyze.NO";
  const index = enumArgument(field, "index") ?? "";
  return ["NO", "UN_TOKENIZED", "NO_NORMS"].includes(index) ? `index = Index.${index}` : null;
}
function referenceTo(model, kind, reference) {
  const name = textArgument(model, reference, "definition");
  if (name) return { kind, name };
  const implementation = classArgument(model, reference, "impl");
  if (!implementation || implementation.origin === "source") return unknownAnalysis;
  const { simpleName } = implementation;
  if (simpleName === "KeywordAnalyzer") return { kind: "verbatim", reason: "KeywordAnalyzer keeps the case" };
  const splits = implementation.name.startsWith("org.apache.lucene.analysis.");
  return splits ? { kind: "tokenized", reason: `${simpleName} splits it into words` } : unknownAnalysis;
}
function embeddingOf(model, property, annotation) {
  const prefix = argumentOf(annotation, "prefix") ? textArgument(model, annotation, "prefix") : ".";
  if (prefix === null) return null;
  const mayHoldMore = argumentOf(annotation, "depth") ?? argumentOf(annotation, "includeEmbeddedObjectId");
  const included = mayHoldMore ? null : textsArgument(model, annotation, "includePaths");
  return {
    prefix: prefix === "." ? `${property.name}.` : prefix,
    target: classArgument(model, annotation, "targetElement") ?? valueClassOf(model, property),
    includes: (path) => !included?.length || included.includes(path)
  };
}
var packageName2 = "org.hibernate.search.mapper.pojo.mapping.definition.annotation";
var fieldAnnotations = [
  "FullTextField",
  "KeywordField",
  "GenericField",
  "ScaledNumberField",
  "NonStandardField",
  "VectorField"
];
var binders = ["TypeBinding", "PropertyBinding", "GeoPointBinding", "AlternativeDiscriminator"];
var hibernateSearch6 = {
  packageName: packageName2,
  entityAnnotation: `${packageName2}.Indexed`,
  programmaticMapping: ["programmaticMapping("],
  mapProperty(model, property) {
    const named3 = (name) => annotationsOf(model, property.annotations, `${packageName2}.${name}`);
    const fields = fieldAnnotations.flatMap(named3).map((annotation) => fieldOf(model, property, annotation));
    const embeddings = named3("IndexedEmbedded").map((annotation) => embeddingOf2(model, property, annotation));
    if (!fields.every((field) => field !== null) || !embeddings.every((embedding) => embedding !== null)) {
      return unknownMapping;
    }
    return { fields, embeddings, hiddenPrefixes: hasBinder(model, property.annotations) ? [""] : [] };
  },
  hidesFields: (model, owner) => hasBinder(model, owner.annotations),
  advice(field) {
    const name = field.name === field.property.name ? "" : `name = "${field.name}", `;
    return `map it as ${keywordField(name)}, and define the normalizer in your analysis configurer: context.normalizer("lowercase").custom().tokenFilter("lowercase") (tokenFilters for Elasticsearch)`;
  }
};
function keywordField(nameArgument) {
  return `@KeywordField(${nameArgument}sortable = Sortable.YES, normalizer = "lowercase")`;
}
function hasBinder(model, annotations) {
  return annotations.some(
    (annotation) => binders.includes(annotation.type.name) || binders.includes(annotation.type.qualifier?.name ?? "") || !fieldAnnotations.includes(annotation.type.name) && annotation.type.name !== "IndexedEmbedded" && hasAnnotation(model.classOf(annotation)?.declaration?.annotations ?? [], ["TypeMapping", "PropertyMapping"])
  );
}
function fieldOf(model, property, annotation) {
  const given = textArgument(model, annotation, "name");
  if (given === null) return null;
  const name = given || property.name;
  const field = { name, property, analysis: analysisOf2(model, annotation), sorting: "marked" };
  if (enumArgument(annotation, "sortable") === "YES") return field;
  if (annotation.type.name === "FullTextField") {
    const sortName = sortFieldName({ ...field, name: property.name });
    const remedy2 = `add ${keywordField(`name = "${sortName}", `)} to ${property.name}, and sort on that field`;
    return { ...field, sorting: { reason: "a @FullTextField can never be sorted on", remedy: remedy2 } };
  }
  if (argumentOf(annotation, "valueBinder") || !hasBuiltInBridge(model, property)) {
    return { ...field, analysis: unknownAnalysis, sorting: "possible" };
  }
  const normalizer = holdsText(model, property) && field.analysis.kind === "verbatim" ? " and a normalizer" : "";
  const remedy = `add sortable = Sortable.YES${normalizer} to the @${annotation.type.name} of ${property.name}`;
  return { ...field, sorting: { reason: "its mapping lacks sortable = Sortable.YES", remedy } };
}
function hasBuiltInBridge(model, property) {
  const value = valueClassOf(model, property);
  return value === null || value.origin === "jdk" || value.isEnum;
}
function analysisOf2(model, annotation) {
  const normalizer = textArgument(model, annotation, "normalizer");
  const isBridged = argumentOf(annotation, "valueBridge") ?? argumentOf(annotation, "valueBinder");
  if (normalizer === null || isBridged) return unknownAnalysis;
  if (normalizer) return { kind: "normalizer", name: normalizer };
  if (annotation.type.name === "KeywordField") return { kind: "verbatim", reason: "it has no normalizer" };
  if (annotation.type.name === "GenericField") return { kind: "verbatim", reason: "a @GenericField has no normalizer" };
  return unknownAnalysis;
}
function embeddingOf2(model, property, annotation) {
  const name = textArgument(model, annotation, "name");
  const prefix = textArgument(model, annotation, "prefix");
  if (name === null || prefix === null) return null;
  const included = argumentOf(annotation, "includeDepth") ? null : textsArgument(model, annotation, "includePaths");
  const excluded = textsArgument(model, annotation, "excludePaths") ?? [];
  return {
    prefix: prefix || `${name || property.name}.`,
    target: argumentOf(annotation, "extraction") ? null : classArgument(model, annotation, "targetType") ?? valueClassOf(model, property),
    includes: (path) => (!included?.length || included.includes(path)) && !excluded.some((start) => path === start || path.startsWith(`${start}.`))
  };
}
var packageName3 = "org.springframework.data.elasticsearch.annotations";
var sortField = '@InnerField(suffix = "sort", type = FieldType.Keyword, normalizer = "lowercase")';
var springDataElasticsearch = {
  packageName: packageName3,
  entityAnnotation: `${packageName3}.Document`,
  programmaticMapping: [],
  mapProperty(model, property) {
    const [multiField] = named2(model, property, "MultiField");
    const [main] = [...nestedAnnotations(multiField, "mainField"), ...named2(model, property, "Field")];
    const [given, short] = [textArgument(model, main, "name"), textArgument(model, main, "value")];
    if (given === null || short === null) return unknownMapping;
    const name = given || short || property.name;
    const names2 = [.../* @__PURE__ */ new Set([name, property.name, name.replace(new RegExp("\\p{Lu}", "gu"), (letter) => `_${letter.toLowerCase()}`)])];
    const type = main ? enumArgument(main, "type") : null;
    if (type === "Object" || type === "Nested") {
      const target = valueClassOf(model, property);
      const embeddings = names2.map((each) => ({ prefix: `${each}.`, target, includes: () => true }));
      return { fields: [], embeddings, hiddenPrefixes: [] };
    }
    if (!main || type === null || type === "Auto" || type === "Flattened" || hasAnnotation(property.annotations, ["Mapping"])) {
      const fields2 = names2.map((each) => ({
        name: each,
        property,
        analysis: unknownAnalysis,
        sorting: "possible"
      }));
      return { fields: fields2, embeddings: [], hiddenPrefixes: names2.map((each) => `${each}.`) };
    }
    const fields = [fieldOf2(model, property, main, name, property.name)];
    for (const inner of nestedAnnotations(multiField, "otherFields")) {
      const suffix = textArgument(model, inner, "suffix");
      if (suffix === null) return unknownMapping;
      fields.push(fieldOf2(model, property, inner, `${name}.${suffix}`, `${property.name}.${suffix}`));
    }
    const hiddenPrefixes = [`${name}.keyword`, ...names2.filter((each) => each !== name && each !== property.name)];
    return { fields, embeddings: [], hiddenPrefixes };
  },
  hidesFields: (model, owner) => hasAnnotation(owner.annotations, ["Mapping", "DynamicTemplates"]) || textArgument(model, named2(model, owner, "Document")[0], "createIndex") === "false",
  advice: ({ property }) => adviceFor(property)
};
function adviceFor({ name }) {
  return `map ${name} as a @MultiField with otherFields = ${sortField}, and sort on "${name}.sort"`;
}
function named2(model, { annotations }, name) {
  return annotationsOf(model, annotations, `${packageName3}.${name}`);
}
function fieldOf2(model, property, annotation, name, alias) {
  const type = enumArgument(annotation, "type")?.toLowerCase();
  const field = { name, alias, property, analysis: unknownAnalysis, sorting: "possible" };
  const remedy = adviceFor(property);
  if (type === "text" && textArgument(model, annotation, "fielddata") !== "true") {
    const analysis = { kind: "tokenized", reason: "a field of type Text is split into words" };
    return { ...field, analysis, sorting: { reason: "it is of type Text", remedy } };
  }
  if (textArgument(model, annotation, "docValues") === "false" && type !== "text") {
    return {
      ...field,
      sorting: { reason: "it has no doc values", remedy: `take docValues = false off ${property.name}` }
    };
  }
  if (hasAnnotation(property.annotations, ["ValueConverter"])) return field;
  if (type === "keyword") return { ...field, analysis: analysisOf3(model, property, annotation, "normalizer") };
  return type === "text" ? { ...field, analysis: analysisOf3(model, property, annotation, "analyzer") } : field;
}
function analysisOf3(model, property, annotation, kind) {
  const name = textArgument(model, annotation, kind);
  if (name === null) return unknownAnalysis;
  const settingsPath = textArgument(model, named2(model, property.owner, "Setting")[0], "settingPath");
  if (name) return { kind, name, ...settingsPath && { settingsPath } };
  return kind === "normalizer" ? { kind: "verbatim", reason: "it has no normalizer" } : { kind: "tokenized", reason: "the default analyzer splits it into words" };
}
var stacks = [hibernateSearch6, hibernateSearch5, springDataElasticsearch];
var plainBaseClasses = /^(?:java|io\.quarkus|org\.springframework\.data\.jpa)\./;
var deepestEmbedding = 8;
function stacksIn(text) {
  return stacks.filter(({ packageName: packageName4 }) => text.includes(packageName4));
}
function isEntity(model, stack, subject) {
  return model.hierarchyOf(subject).some(({ declaration }) => annotationsOf(model, declaration?.annotations ?? [], stack.entityAnnotation).length > 0);
}
var Entities = class {
  constructor(project) {
    this.project = project;
  }
  project;
  mappings = /* @__PURE__ */ new Map();
  mappedFiles;
  /** The field that a sort on this path would use. */
  lookUp(stack, subject, path, depth = 0) {
    const { fields, embeddings, hiddenPrefixes } = this.mappingOf(stack, subject);
    const field = fields.find(({ name }) => name === path) ?? fields.find(({ alias }) => alias === path);
    if (field) return field;
    let isUnknown = hiddenPrefixes.some((prefix) => path.startsWith(prefix));
    for (const { prefix, target, includes } of embeddings) {
      const rest = path.slice(prefix.length);
      if (!path.startsWith(prefix) || !includes(rest)) continue;
      const found = target && depth < deepestEmbedding ? this.lookUp(stack, target, rest, depth + 1) : "unknown";
      if (typeof found !== "string") return found;
      isUnknown ||= found === "unknown";
    }
    return isUnknown ? "unknown" : "missing";
  }
  /** The class's own fields, and those embedded along this path, by their full names. */
  fieldsNear(stack, subject, path, depth = 0) {
    const { fields, embeddings } = this.mappingOf(stack, subject);
    const found = new Map(fields.map((field) => [field.name, field]));
    for (const { prefix, target, includes } of embeddings) {
      if (!target || depth >= deepestEmbedding || depth > 0 && (prefix === "" || !path.startsWith(prefix))) continue;
      for (const [name, field] of this.fieldsNear(stack, target, path.slice(prefix.length), depth + 1)) {
        if (includes(name)) found.set(prefix + name, field);
      }
    }
    return found;
  }
  /** The files that use any stack's annotations or map classes in code. It reads the whole project. */
  files() {
    this.mappedFiles ??= this.project.search(stacks.flatMap((each) => [each.packageName, ...each.programmaticMapping]));
    return this.mappedFiles;
  }
  /** The indexed classes whose files pass a test of their text. */
  all(stack, accepts = () => true) {
    const { project } = this;
    return this.files().filter((path) => {
      const text = project.file(path)?.text ?? "";
      return text.includes(stack.packageName) && accepts(text);
    }).flatMap((path) => classesIn(project.model, project.unit(path))).filter((subject) => isEntity(project.model, stack, subject));
  }
  isMappedInCode(stack, subject) {
    const literals = this.project.model.hierarchyOf(subject).flatMap((each) => each.declaration ? `${each.simpleName}.class` : []);
    return this.files().some((path) => {
      const text = this.project.file(path)?.text ?? "";
      return [stack.programmaticMapping, literals].every((texts) => texts.some((each) => text.includes(each)));
    });
  }
  /** With all that the class inherits. */
  mappingOf(stack, subject) {
    const known = this.mappings.get(stack) ?? /* @__PURE__ */ new Map();
    this.mappings.set(stack, known);
    const mapping = known.get(subject) ?? inheritedMapping(this.project.model, stack, subject);
    known.set(subject, mapping);
    return mapping;
  }
};
function entitiesOf(project) {
  return new Entities(project);
}
function inheritedMapping(model, stack, subject) {
  const declarations = model.hierarchyOf(subject).flatMap(({ declaration }) => declaration ?? []);
  const mappings = declarations.flatMap(propertiesOf2).map((property) => stack.mapProperty(model, property));
  const hasUnknownBase = declarations.some(({ superclass }) => {
    const base = superclass && model.classOf(superclass);
    return superclass && !base?.declaration && !plainBaseClasses.test(base?.name ?? "");
  });
  const isOpen = !subject.declaration || hasUnknownBase || declarations.some((each) => stack.hidesFields(model, each));
  const fields = mappings.flatMap((mapping) => mapping.fields);
  const isBare = (field) => field.property.annotations.length === 0;
  return {
    fields: [...fields.filter((field) => !isBare(field)), ...fields.filter(isBare)],
    embeddings: mappings.flatMap((mapping) => mapping.embeddings),
    hiddenPrefixes: isOpen ? [""] : mappings.flatMap((mapping) => mapping.hiddenPrefixes)
  };
}
function classesIn(model, unit) {
  const classes = [];
  for (const type of unit?.types ?? []) {
    (0, import_chunk_WBNUR6UG.walk)(type, (node) => {
      const subject = node.kind === "ClassDeclaration" ? model.classOf(node) : null;
      if (subject) classes.push(subject);
      return subject !== null;
    });
  }
  return classes;
}
function valuesOf2(model, variable) {
  const { declaration } = variable;
  if (declaration?.kind !== "Variable") return [];
  const assigned2 = model.referencesTo(variable).flatMap((use) => use.parent?.kind === "Assignment" && use.parent.target === use ? use.parent.value : []);
  return declaration.initializer ? [declaration.initializer, ...assigned2] : assigned2;
}
function resultsOf(body) {
  if (body.kind !== "Block") return [body];
  const results = [];
  (0, import_chunk_WBNUR6UG.walk)(body, (node) => {
    if (node.kind === "Return" && node.value) results.push(node.value);
    return node.kind !== "Lambda" && node.kind !== "ClassDeclaration";
  });
  return results;
}
var longestTrail2 = 400;
function destinationsOf(model, sort, arrive) {
  const answers = [];
  const trail = /* @__PURE__ */ new Set([sort]);
  for (const node of trail) {
    if (trail.size > longestTrail2) return [];
    const { parent } = node;
    const answer = parent?.kind === "MethodCall" && parent.target !== node ? arrive(parent) : null;
    if (answer !== null) answers.push(answer);
    else for (const next of holdersOf2(model, node)) trail.add(next);
  }
  return answers;
}
function holdersOf2(model, node) {
  const { parent } = node;
  const usesOf = (variable) => variable ? model.referencesTo(variable, (0, import_chunk_WBNUR6UG.unitOf)(node)) : [];
  switch (parent?.kind) {
    case "Variable":
      return usesOf(model.variableOf(parent));
    case "Assignment":
      if (parent.value !== node) return [];
      return usesOf(model.variableOf(parent.target.kind === "ArrayAccess" ? parent.target.array : parent.target));
    case "Return": {
      const method = (0, import_chunk_WBNUR6UG.ancestor)(parent, "MethodDeclaration", "Lambda");
      return method?.kind === "MethodDeclaration" ? callsOf2(model, method) : [];
    }
    case "Yield": {
      const choice = (0, import_chunk_WBNUR6UG.ancestor)(parent, "Switch");
      return choice ? [choice] : [];
    }
    case "MethodCall": {
      if (parent.target === node) return new RegExp("^get\\p{Lu}", "u").test(parent.name) ? [] : [parent];
      const declaration = model.calleeOf(parent)?.method?.declaration;
      if (!declaration) return [parent, ...usesOf(receiverOf(model, parent))];
      const parameter = declaration.parameters[parent.arguments.findIndex((argument) => argument === node)];
      return parameter && (0, import_chunk_WBNUR6UG.unitOf)(declaration) === (0, import_chunk_WBNUR6UG.unitOf)(node) ? usesOf(model.variableOf(parameter)) : [];
    }
    case "New":
    case "NewArray":
    case "ArrayInitializer":
    case "ArrayAccess":
    case "Conditional":
    case "Cast":
      return [parent];
    default:
      return [];
  }
}
function receiverOf(model, call) {
  let start = call;
  while (start?.kind === "MethodCall") start = start.target;
  return start && model.variableOf(start);
}
function callsOf2(model, method) {
  const calls = [];
  (0, import_chunk_WBNUR6UG.walk)((0, import_chunk_WBNUR6UG.unitOf)(method), (node) => {
    if (node.kind !== "MethodCall" || node.name !== method.name) return;
    if (model.calleeOf(node)?.method?.declaration === method) calls.push(node);
  });
  return calls;
}
var targetingCalls = /* @__PURE__ */ new Set(["search", "scope", "typedScope", "forEntity", "createFullTextQuery"]);
var listFactories = /* @__PURE__ */ new Set(["asList", "of", "singleton", "singletonList"]);
var longestTrail3 = 200;
function searchedClasses(model, query) {
  const classes = [];
  const pending = [query];
  const seen = /* @__PURE__ */ new Set();
  for (const expression of pending) {
    if (!expression || seen.size > longestTrail3) return null;
    if (seen.has(expression)) continue;
    seen.add(expression);
    const named3 = expression.kind === "ClassLiteral" ? model.classOf(expression.type) : null;
    const sources = named3 ? [] : sourcesOf(model, expression);
    if (named3) classes.push(named3);
    else if (sources.length === 0) return null;
    pending.push(...sources);
  }
  return classes.length > 0 ? classes : null;
}
function sourcesOf(model, expression) {
  if (expression.kind === "Cast") return [expression.operand];
  if (expression.kind === "Conditional") return [expression.whenTrue, expression.whenFalse];
  if (expression.kind === "Name" || expression.kind === "FieldAccess") {
    const variable = model.variableOf(expression);
    const values = variable && variable.role !== "parameter" ? valuesOf2(model, variable) : [];
    return values.filter((value) => value.kind !== "Literal");
  }
  if (expression.kind !== "MethodCall") return [];
  const own = expression.target === null || expression.target.kind === "This";
  const body = own ? model.calleeOf(expression)?.method?.declaration?.body : null;
  if (body) return resultsOf(body);
  if (expression.name === "createFullTextQuery") return expression.arguments.slice(1);
  if (targetingCalls.has(expression.name) || listFactories.has(expression.name)) return expression.arguments;
  return [expression.target];
}
var springData = "org.springframework.data.";
function repositoryOf(model, type) {
  if (type?.kind !== "class") return null;
  const isBase = ({ name, origin }) => origin !== "source" && name.startsWith(springData) && name.endsWith("Repository");
  const hierarchy = model.hierarchyOf(type.class);
  const bases = hierarchy.filter(isBase);
  if (bases.length === 0) return null;
  const supertypes = hierarchy.flatMap(({ declaration }) => declaration?.interfaces ?? []).map((each) => model.typeOf(each));
  const [entity] = [type, ...supertypes].flatMap(
    (each) => each?.kind === "class" && model.hierarchyOf(each.class).some(isBase) ? each.arguments.slice(0, 1) : []
  );
  return {
    store: bases.some(({ name }) => name.startsWith(`${springData}elasticsearch.`)) ? "elasticsearch" : "other",
    entity: entity?.kind === "class" ? entity.class : null
  };
}
function queriedBy(model, call) {
  const type = call.target && model.typeOf(call.target);
  const repository = repositoryOf(model, type);
  if (repository) return repository;
  const literal = call.arguments.find((argument) => argument.kind === "ClassLiteral");
  const isOperations = type?.kind === "class" && type.class.name.startsWith(`${springData}elasticsearch.`);
  return literal && isOperations ? { store: "elasticsearch", entity: model.classOf(literal.type) } : null;
}
var domain = "org.springframework.data.domain";
var factories = (0, import_chunk_WBNUR6UG.methods)(
  `${domain}.Sort#by`,
  `${domain}.Sort#<init>`,
  `${domain}.Sort.Order#by`,
  `${domain}.Sort.Order#asc`,
  `${domain}.Sort.Order#desc`,
  `${domain}.Sort.Order#<init>`,
  `${domain}.PageRequest#of`,
  `${domain}.PageRequest#<init>`
);
var constructed = /* @__PURE__ */ new Set(["Sort", "Order", "PageRequest"]);
function constantKeys(model, values) {
  return values.flatMap((range) => {
    const name = model.constantValue(range);
    return typeof name === "string" ? { name, range } : [];
  });
}
function springSortKeys(model, node) {
  const mayMatch = node.kind === "New" ? constructed.has(node.type.name) : factories.names?.has(node.name);
  return mayMatch && model.matches(node, factories) ? constantKeys(model, node.arguments) : [];
}
function derivedSort(model, method) {
  const clause = new RegExp("^\\p{Ll}.*?OrderBy(\\p{Lu}.*?)(?:AllIgnor(?:e|ing)Case)?$", "u").exec(method.name)?.[1];
  if (clause === void 0 || method.body || method.annotations.some(({ type }) => type.name === "Query")) return null;
  const repository = repositoryOf(model, { kind: "class", class: model.methodOf(method).owner, arguments: [] });
  const range = { start: method.nameStart, end: method.nameEnd };
  const keys = clause.split(new RegExp("(?:Asc|Desc)(?=\\p{Lu}|$)", "u")).filter(Boolean).map((part) => ({ name: part.split("_").map(decapitalized).join("."), range }));
  return repository && { keys, repository };
}
var sortTexts = ["SortField", "byField", ".sort(", "data.domain", "OrderBy", "search.sort"];
var luceneSortField = (0, import_chunk_WBNUR6UG.methods)("org.apache.lucene.search.SortField#<init>");
var elasticsearchSorts = (0, import_chunk_WBNUR6UG.methods)(
  "org.elasticsearch.search.sort.SortBuilders#fieldSort",
  "org.elasticsearch.search.sort.FieldSortBuilder#<init>"
);
var factorySteps = /* @__PURE__ */ new Set(["then", "extension"]);
var longestChain = 200;
function indexSortsIn(model, unit) {
  const sorts = [];
  if (sortTexts.some((text) => unit.file.text.includes(text))) {
    (0, import_chunk_WBNUR6UG.walk)(unit, (node) => sorts.push(...indexSortsAt(model, node, unit.file.path)));
  }
  return sorts;
}
function indexSortsAt(model, node, path) {
  const found = recognized(model, node);
  if (!found) return [];
  const { keys, stack, entities, hasComparator = false } = found;
  const isDerived = node.kind === "MethodDeclaration";
  return keys.map((key) => ({ ...key, path, stack, entities: entities ?? [], hasComparator, isDerived }));
}
function recognized(model, node) {
  if (node.kind === "MethodDeclaration") {
    const derived = derivedSort(model, node);
    return derived && inElasticsearch(derived.keys, [derived.repository]);
  }
  if (node.kind !== "MethodCall" && node.kind !== "New") return null;
  const name = node.kind === "New" ? node.type.name : node.name;
  const firstKey = () => constantKeys(model, node.arguments.slice(0, 1));
  if (node.kind === "MethodCall" && name === "field") {
    const query = queryOfSortFactory(model, node.target);
    return query && { keys: firstKey(), stack: hibernateSearch6, entities: searchedClasses(model, query) };
  }
  if (node.kind === "MethodCall" && (name === "byField" || name === "andByField")) {
    if (!followsSortCall(node)) return null;
    const entities = searchedClasses(model, node.target) ?? classesSortedBy(model, node);
    return { keys: firstKey(), stack: hibernateSearch5, entities };
  }
  if (name === "SortField" && model.matches(node, luceneSortField)) {
    const hasComparator = !namesSortType(node.arguments[1]);
    return { keys: firstKey(), stack: hibernateSearch5, entities: classesSortedBy(model, node), hasComparator };
  }
  const isNative = (name === "fieldSort" || name === "FieldSortBuilder") && model.matches(node, elasticsearchSorts);
  const keys = isNative ? firstKey() : springSortKeys(model, node);
  if (keys.length === 0 || isFollowedBy(node, "unmappedType")) return null;
  return inElasticsearch(
    keys,
    destinationsOf(model, node, (call) => queriedBy(model, call))
  );
}
function inElasticsearch(keys, repositories) {
  const entities = repositories.flatMap(({ store, entity }) => store === "elasticsearch" && entity ? entity : []);
  return entities.length > 0 ? { keys, stack: springDataElasticsearch, entities } : null;
}
function namesSortType(argument) {
  if (!argument || argument.kind === "Literal") return true;
  const name = argument.kind === "Name" || argument.kind === "FieldAccess" ? argument.name : "";
  return name === "STRING" || name === "STRING_VAL";
}
function classesSortedBy(model, sort) {
  const queries = destinationsOf(model, sort, (call) => call.name === "setSort" ? call.target : null);
  const classes = queries.map((query) => searchedClasses(model, query));
  return classes.every((each) => each !== null) ? classes.flat() : null;
}
function followsSortCall(call) {
  let step = call.target;
  for (let length = 0; step?.kind === "MethodCall" && length < longestChain; length++, step = step.target) {
    if (step.name === "sort") return true;
  }
  return false;
}
function isFollowedBy(start, name) {
  for (let step = start; step.parent?.kind === "MethodCall" && step.parent.target === step; step = step.parent) {
    if (step.parent.name === name) return true;
  }
  return false;
}
function queryOfSortFactory(model, factory) {
  if (factory?.kind === "MethodCall" && !factorySteps.has(factory.name) && factory.name !== "sort") return null;
  let step = factory;
  for (let length = 0; step && length < longestChain; length++) {
    if (step.kind === "MethodCall") {
      if (step.name === "sort" && step.arguments.length === 0) return step.target;
      if (step.name === "withRoot") return null;
      step = step.target;
      continue;
    }
    const variable = model.variableOf(step);
    const lambda = variable?.declaration?.parent;
    if (lambda?.kind === "Lambda") {
      const call = lambda.parent;
      return call?.kind === "MethodCall" && call.name === "sort" && lambda.parameters.length === 1 ? call.target : null;
    }
    step = variable?.role === "local" ? valuesOf2(model, variable)[0] : null;
  }
  return null;
}
function filesWithSorts(project, stack) {
  const texts = project.cached(candidateTexts);
  const matching = (pattern) => texts.filter(({ text }) => pattern.test(text)).map(({ path }) => path);
  if (stack === hibernateSearch6) return matching(/\.sort\([^]*\.\s*field\s*\(/);
  if (stack === hibernateSearch5) return matching(/\bSortField\s*\(|\bbyField\s*\(/);
  const repositories = matching(/ElasticsearchRepository/).map((path) => path.replace(/^.*\/|\.java$/g, ""));
  const names2 = ["springframework.data.elasticsearch", ...repositories];
  return texts.filter(({ text }) => /Sort|Order/.test(text) && names2.some((name) => text.includes(name))).map(({ path }) => path);
}
function candidateTexts(project) {
  return project.search([...sortTexts, "ElasticsearchRepository"]).flatMap((path) => project.file(path) ?? []);
}
function fieldsSortedBy(project, sort) {
  if (sort.hasComparator) return [];
  const entities = project.cached(entitiesOf);
  const isTargeted = sort.entities.length > 0;
  if (!isTargeted && sort.stack !== hibernateSearch5) return [];
  const fields = (isTargeted ? sort.entities : entities.all(sort.stack)).map((entity) => entities.lookUp(sort.stack, entity, sort.name)).filter((field) => typeof field !== "string");
  return isTargeted || new Set(fields.map(({ property }) => property.declaration)).size === 1 ? fields : [];
}
var SortedFields = class {
  constructor(project) {
    this.project = project;
  }
  project;
  byStack = /* @__PURE__ */ new Map();
  /** It reads the whole project, once for each stack. */
  sortsOn(stack, field) {
    const byProperty = this.byStack.get(stack) ?? this.collect(stack);
    this.byStack.set(stack, byProperty);
    const sorts = byProperty.get(field.property.declaration) ?? [];
    return sorts.flatMap(([{ name }, sort]) => name === field.name ? sort : []);
  }
  collect(stack) {
    const { project } = this;
    const byProperty = /* @__PURE__ */ new Map();
    for (const unit of filesWithSorts(project, stack).flatMap((path) => project.unit(path) ?? [])) {
      for (const sort of indexSortsIn(project.model, unit).filter((each) => each.stack === stack)) {
        for (const field of fieldsSortedBy(project, sort)) {
          const { declaration } = field.property;
          byProperty.set(declaration, [...byProperty.get(declaration) ?? [], [field, sort]]);
        }
      }
    }
    return byProperty;
  }
};
function sortedFieldsOf(project) {
  return new SortedFields(project);
}
function affectedMappings({ before, after, paths }) {
  const holding = (texts) => paths.filter((path) => path.endsWith(".java") && texts.some((text) => after.file(path)?.text.includes(text)));
  const spoilsDefinition = holding(definitionTexts).some((path) => {
    const faulty = faultyDefinitions(after, path);
    const old = faulty.length > 0 ? faultyDefinitions(before, path) : [];
    return faulty.some((name) => !old.includes(name));
  });
  const users = spoilsDefinition ? after.cached(entitiesOf).files() : [];
  const sorted = holding(sortTexts).flatMap((path) => after.unit(path) ?? []).flatMap((unit) => indexSortsIn(after.model, unit)).filter(({ stack }) => stack !== hibernateSearch6).flatMap((sort) => fieldsSortedBy(after, sort)).map(({ property }) => (0, import_chunk_WBNUR6UG.unitOf)(property.owner).file.path);
  return [.../* @__PURE__ */ new Set([...users, ...sorted])];
}
function faultyDefinitions(project, path) {
  const unit = project.unit(path);
  return unit ? definitionsIn(project.model, unit).filter(faultOf2).map(({ kind, name }) => `${kind} ${name}`) : [];
}
function affectedSorts({ before, after, paths }) {
  const shrunk = /* @__PURE__ */ new Set();
  for (const path of paths.filter((each) => each.endsWith(".java"))) {
    for (const stack of stacksIn(before.file(path)?.text ?? "")) {
      const kept = new Set(sortTargets(after, stack, path));
      if (sortTargets(before, stack, path).some((target) => !kept.has(target))) shrunk.add(stack);
    }
  }
  return [...new Set([...shrunk].flatMap((stack) => filesWithSorts(after, stack)))];
}
function sortTargets(project, stack, path) {
  const { model } = project;
  return classesIn(model, project.unit(path)).flatMap(({ name, declaration, supertypes }) => {
    if (!declaration) return [];
    const offers = propertiesOf2(declaration).flatMap((property) => {
      const { fields, embeddings, hiddenPrefixes } = stack.mapProperty(model, property);
      const { text } = (0, import_chunk_WBNUR6UG.unitOf)(declaration).file;
      return [
        ...fields.filter(({ sorting }) => typeof sorting === "string").map((field) => `field ${field.name}`),
        ...hiddenPrefixes.map((prefix) => `hidden ${prefix}`),
        ...embeddings.flatMap(
          ({ target }) => property.annotations.map(
            ({ start, end }) => `${target?.name ?? ""} ${property.name} ${text.slice(start, end)}`
          )
        )
      ];
    });
    const inherited2 = supertypes.map((supertype) => `extends ${supertype.name}`);
    const hidden = stack.hidesFields(model, declaration) ? ["hidden "] : [];
    return [...offers, ...inherited2, ...hidden].map((offer) => `${name} ${offer}`);
  });
}
var library = (field) => `import java.util.List;
import org.hibernate.search.engine.backend.types.Sortable;
import org.hibernate.search.mapper.orm.session.SearchSession;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.*;

@Indexed
class Book {
  @FullTextField
  @KeywordField(name = "title_sort", sortable = Sortable.YES, normalizer = "lowercase")
  String title;

  static List<Book> all(SearchSession session) {
    return session.search(Book.class).where(f -> f.matchAll()).sort(f -> f.field("${field}")).fetchAllHits();
  }
}`;
var invalid_sort_field_default = (0, import_chunk_WBNUR6UG.defineRule)({
  id: "invalid-sort-field",
  docs: {
    summary: "A sort on an index field that is missing or not sortable.",
    why: `Index fields are named by strings, which the compiler does not check. A sort on the wrong one fails when
the query runs, or with Lucene returns the results unsorted and says nothing.`,
    bad: library("title"),
    good: library("title_sort"),
    details: `| Stack | Sorts | What is searched |
| --- | --- | --- |
| Hibernate Search 6 to 8 | \`sort(f -> f.field(\u2026))\`, \`scope.sort().field(\u2026)\` | \`search(Book.class)\`, \`scope(Book.class)\` |
| Hibernate Search 3 to 5 | \`new SortField(\u2026)\`, \`sort().byField(\u2026)\` | \`createFullTextQuery(query, Book.class)\`, \`forEntity(Book.class)\` |
| Spring Data Elasticsearch | \`Sort\`, \`Sort.Order\`, \`PageRequest\`, \`SortBuilders.fieldSort\`, \`findBy\u2026OrderBy\u2026\` | the repository's entity, or \`search(query, Book.class)\` |

A sort is followed through the variables, collections and methods of its file to the query that uses it. Its field is
looked up through superclasses, subclasses and \`@IndexedEmbedded\` paths. A \`@SortableField\` whose \`forField\` names no
\`@Field\` of the same property is reported too. A change that takes a field out of an index reports the sorts on it,
though their files did not change.

Nothing is reported where the name is not a constant, the sort leaves its file before it meets a query, or the entity
may have fields that the source does not show: through a class bridge, a binder, a field bridge that makes up names, a
mapping in code or JSON, or a superclass from a library. Hibernate Search needs \`@SortableField\` from 5.5 on, so its
absence counts only in a file that has one elsewhere.`
  },
  affectedBy: affectedSorts,
  create(context) {
    const { model, file } = context;
    if (!sortTexts.some((text) => file.text.includes(text)) && !file.text.includes("SortableField")) return {};
    const check = (node) => {
      for (const sort of indexSortsAt(model, node, file.path)) checkSort(context, sort);
    };
    return {
      MethodCall: check,
      New: check,
      MethodDeclaration: check,
      ClassDeclaration(owner) {
        if (file.text.includes("SortableField")) checkMarkers(context, owner);
      }
    };
  }
});
function checkSort({ project, report }, sort) {
  const { stack, name, range } = sort;
  const [entity] = sort.entities;
  if (!entity || name.startsWith("_") || !sort.entities.every((each) => isEntity(project.model, stack, each))) return;
  const entities = project.cached(entitiesOf);
  const lookUp = (subject) => entities.lookUp(stack, subject, name);
  const mayWork = (subject) => {
    const found = lookUp(subject);
    return found === "unknown" || found !== "missing" && typeof found.sorting === "string";
  };
  if (sort.entities.some(mayWork)) return;
  if (sort.entities.some((each) => entities.isMappedInCode(stack, each)) || subclassesOf(project, sort).some(mayWork))
    return;
  const field = sort.entities.map(lookUp).find((found) => typeof found !== "string");
  if (!field && sort.isDerived) return;
  const meant = probablyMeant(name, field, entities.fieldsNear(stack, entity, name));
  const suggestion2 = meant === null ? null : `did you mean ${(0, import_chunk_FX4DVFYY.quote)(meant)}?`;
  if (field && typeof field.sorting !== "string") {
    report(range, `the index field ${(0, import_chunk_FX4DVFYY.quote)(name)} of ${entity.simpleName} is not sortable`, {
      note: field.sorting.reason,
      help: suggestion2 ?? field.sorting.remedy,
      identity: name
    });
  } else {
    report(range, `${entity.simpleName} has no index field ${(0, import_chunk_FX4DVFYY.quote)(name)} to sort on`, {
      help: suggestion2 ?? choices(entities.fieldsNear(stack, entity, name)),
      identity: name
    });
  }
}
function subclassesOf(project, { stack, entities }) {
  return project.cached(entitiesOf).all(stack, (text) => /\b(?:extends|implements)\b/.test(text)).filter((subject) => project.model.hierarchyOf(subject).some((above) => entities.includes(above)));
}
function sortableAmong(fields) {
  return [...fields].filter(([, { sorting }]) => typeof sorting === "string");
}
function probablyMeant(name, field, fields) {
  const sortable = sortableAmong(fields);
  const prefixOf = (path, own) => path.slice(0, -own.name.length);
  const wanted = field ? prefixOf(name, field) + field.property.name : name;
  const siblings = sortable.filter(([path, other]) => prefixOf(path, other) + other.property.name === wanted);
  const [sibling] = siblings.find(([, { analysis }]) => "name" in analysis) ?? siblings[0] ?? [];
  return sibling ?? (field ? null : (0, import_chunk_FX4DVFYY.nearest)(
    name,
    sortable.map(([path]) => path)
  ));
}
function choices(fields) {
  const names2 = sortableAmong(fields).map(([path]) => (0, import_chunk_FX4DVFYY.quote)(path));
  const listed = names2.length > 8 ? [...names2.slice(0, 8), "\u2026"] : names2;
  return `map a sortable field of that name${names2.length > 0 ? `, or sort on one of ${listed.join(", ")}` : ""}`;
}
function checkMarkers({ model, report }, owner) {
  for (const property of propertiesOf2(owner)) {
    for (const { annotation, fieldName } of sortMarkersOf(model, property)) {
      const { fields, hiddenPrefixes } = hibernateSearch5.mapProperty(model, property);
      const names2 = fields.map(({ name }) => name);
      if (fieldName === null || names2.includes(fieldName)) continue;
      if (hiddenPrefixes.some((prefix) => fieldName.startsWith(prefix))) continue;
      const meant = (0, import_chunk_FX4DVFYY.nearest)(fieldName, names2) ?? names2.find((name) => /sort/i.test(name)) ?? names2[0];
      report(annotation, `@SortableField is for ${(0, import_chunk_FX4DVFYY.quote)(fieldName)}, which is no index field of ${property.name}`, {
        help: meant === void 0 ? `add a @Field to ${property.name}` : `did you mean forField = ${(0, import_chunk_FX4DVFYY.quote)(meant)}?`,
        identity: `forField ${fieldName}`
      });
    }
  }
}
function definitionsInSettings({ path, text }) {
  if (!text.includes('"analysis"')) return [];
  const analysis = analysisIn(parsed2(text));
  const typeOf = (name, ...sections2) => {
    if (typeof name !== "string") return null;
    const custom = sections2.map((section) => objectOf(analysis[section])[name]).find(Boolean);
    const type = custom ? objectOf(custom).type : name;
    return typeof type === "string" ? type : null;
  };
  return ["analyzer", "normalizer"].flatMap(
    (kind) => Object.entries(objectOf(analysis[kind])).map(([name, value]) => {
      const { type = "custom", tokenizer, filter = [], char_filter: charFilter = [] } = objectOf(value);
      const filters = [charFilter, filter].flat().map((each) => typeOf(each, "filter", "char_filter"));
      return {
        kind,
        name,
        path,
        tokenizer: typeOf(tokenizer, "tokenizer"),
        filters: type === "custom" ? filters : [null]
      };
    })
  );
}
function parsed2(text) {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
function analysisIn(root) {
  const settings = objectOf(objectOf(root).settings ?? root);
  return objectOf(settings.analysis ?? objectOf(settings.index).analysis);
}
function objectOf(value) {
  return typeof value === "object" && value !== null ? { ...value } : {};
}
function sortFaultOf(project, { analysis, property }) {
  switch (analysis.kind) {
    case "unknown":
      return null;
    case "verbatim":
      return { sortsBy: "case", reason: analysis.reason, definition: null };
    case "tokenized":
      return { sortsBy: "token", reason: analysis.reason, definition: null };
    default:
      return faultOfDefinitions(definitionsOf(project, analysis, (0, import_chunk_WBNUR6UG.unitOf)(property.owner)));
  }
}
function faultOfDefinitions(definitions) {
  const [definition] = definitions;
  const sortsBy = definition && faultOf2(definition);
  if (!sortsBy || !definitions.every(faultOf2)) return null;
  const does = sortsBy === "case" ? "has no filter that folds case" : "splits it into tokens";
  return {
    sortsBy,
    reason: `the ${definition.kind} ${(0, import_chunk_FX4DVFYY.quote)(definition.name)} in ${definition.path} ${does}`,
    definition
  };
}
function definitionsOf(project, { kind, name, settingsPath }, user) {
  const { path } = user.file;
  const fits = (definition) => definition.kind === kind && definition.name === name;
  const nearest2 = (all) => {
    const usable = all.filter((each) => fits(each) && (project.isTest(path) || !project.isTest(each.path)));
    const inModule = usable.filter((each) => moduleOf(each.path) === moduleOf(path));
    return inModule.length > 0 ? inModule : usable;
  };
  if (settingsPath !== void 0) {
    const ending = `/${settingsPath.replace(/^(?:classpath:)?\/?/, "")}`;
    return nearest2(settingsIn(project, (each) => `/${each}`.endsWith(ending)));
  }
  const own = definitionsIn(project.model, user).filter(fits);
  if (own.length > 0) return own;
  const inJava = nearest2(project.cached(javaDefinitions));
  return inJava.length > 0 ? inJava : nearest2(project.cached(resourceDefinitions));
}
function moduleOf(path) {
  return /^(.*?\/)?src\//.exec(path)?.[1] ?? "";
}
function javaDefinitions(project) {
  return project.search(definitionTexts).flatMap((path) => {
    const unit = project.unit(path);
    return unit ? definitionsIn(project.model, unit) : [];
  });
}
function resourceDefinitions(project) {
  return settingsIn(project, (path) => /setting|elastic|opensearch|analy[sz]|index|mapping/i.test(path));
}
function settingsIn(project, accepts) {
  return project.paths().filter((path) => path.endsWith(".json") && accepts(path)).flatMap((path) => project.file(path) ?? []).flatMap(definitionsInSettings);
}
var sortedDocValues = (0, import_chunk_WBNUR6UG.methods)("org.apache.lucene.document.SortedDocValuesField#<init>");
var identifierNames = /(?:^|[^a-z])(?:u?u?id|guid|key|hash|checksum)$/i;
function caseSensitiveDocValues(model, cases2, node) {
  if (node.type.name !== "SortedDocValuesField" || !model.matches(node, sortedDocValues)) return null;
  const name = model.constantValue(node.arguments[0]);
  if (typeof name !== "string" || identifierNames.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, "_"))) return null;
  const text = textIn(model, node.arguments[1]);
  return text && cases2.of(text) === "kept" ? name : null;
}
function textIn(model, bytes) {
  const variable = bytes?.kind === "Name" ? model.variableOf(bytes) : null;
  const [value, another] = variable?.role === "local" ? valuesOf2(model, variable) : [bytes];
  if (another || value?.kind !== "New" || value.type.name !== "BytesRef") return null;
  const [content] = value.arguments;
  const text = content?.kind === "MethodCall" && content.name === "getBytes" ? content.target : content;
  return text && model.isClass(model.typeOf(text), "java.lang.String") ? text : null;
}
var cases = ["folded", "unknown", "kept", "constant"];
var folding = /^(?:to(?:Root)?(?:Lower|Upper)Case|lowerCase|upperCase|getCollationKey|foldCase)$/;
var foldedNames = /lower|upper|folded|normali[sz]ed|collat/i;
var caseKeepingMethods = /* @__PURE__ */ new Set([
  "trim",
  "strip",
  "stripLeading",
  "stripTrailing",
  "substring",
  "replace",
  "replaceAll",
  "concat",
  "intern",
  "getBytes"
]);
var caseKeepingFunctions = /* @__PURE__ */ new Set([
  "requireNonNull",
  "requireNonNullElse",
  "checkNotNull",
  "nullToEmpty",
  "defaultString",
  "trim",
  "trimToEmpty",
  "trimToNull",
  "strip",
  "stripAccents"
]);
var deepest = 12;
var LetterCases = class {
  constructor(model) {
    this.model = model;
  }
  model;
  known = /* @__PURE__ */ new Map();
  depth = 0;
  of(expression) {
    switch (expression.kind) {
      case "StringLiteral":
      case "Literal":
        return "constant";
      case "Binary":
        return this.ofAll(expression, expression.operands);
      case "Conditional":
        return this.ofAll(expression, [expression.whenTrue, expression.whenFalse]);
      case "Cast":
        return this.ofAll(expression, [expression.operand]);
      case "Name":
      case "FieldAccess":
        return this.ofVariable(this.model.variableOf(expression));
      case "MethodCall":
        return this.ofCall(expression);
      default:
        return "unknown";
    }
  }
  ofVariable(variable) {
    if (!variable) return "unknown";
    const values = valuesOf2(this.model, variable);
    const assigned2 = this.ofAll(variable, values);
    if (assigned2 === "folded") return assigned2;
    if (foldedNames.test(variable.name)) return "unknown";
    if (variable.role === "local") return values.length > 0 ? assigned2 : "kept";
    if (variable.role === "parameter") return assigned2 === "unknown" ? assigned2 : "kept";
    return variable.isStatic ? assigned2 : "kept";
  }
  ofMethod({ name, body }) {
    if (folding.test(name)) return "folded";
    if (body) return this.ofAll(body, resultsOf(body));
    return new RegExp("^get(?:\\p{Lu}|$)", "u").test(name) && !foldedNames.test(name) ? "kept" : "unknown";
  }
  ofCall(call) {
    const { name, target } = call;
    if (folding.test(name)) return "folded";
    const method = this.model.calleeOf(call)?.method;
    if (method?.declaration?.body) {
      const passed = call.arguments.length > 0 ? this.ofAll(call, call.arguments) : "constant";
      return passed === "folded" ? passed : this.ofMethod(method.declaration);
    }
    const component = method?.owner.declaration?.form === "record" && method.owner.fields.find((field) => field.name === name);
    if (component) return this.ofVariable(component);
    const [first] = call.arguments;
    if (first && caseKeepingFunctions.has(name)) return this.ofAll(call, [first]);
    if (target && caseKeepingMethods.has(name)) return this.ofAll(call, [target]);
    return this.ofMethod({ name, body: null });
  }
  ofAll(source, values) {
    const known = this.known.get(source);
    if (known) return known;
    if (this.depth >= deepest) return "unknown";
    this.known.set(source, "constant");
    this.depth++;
    const found = new Set(values.map((value) => this.of(value)));
    this.depth--;
    const result = cases.find((each) => found.has(each)) ?? "constant";
    this.known.set(source, result);
    return result;
  }
};
var imports = `import org.hibernate.search.engine.backend.types.Sortable;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.*;`;
var missing_sort_insensitive_field_default = (0, import_chunk_WBNUR6UG.defineRule)({
  id: "missing-sort-insensitive-field",
  docs: {
    summary: "A sortable string in a search index that sorts by case or by token.",
    why: `A string sorts as people expect only on an index field that holds it as one token, with its case folded.
On any other field "Zebra" comes before "apple", or a title is sorted by one of its words, and no error says so.`,
    bad: `${imports}

@Indexed
class Book {
  @FullTextField
  @KeywordField(name = "title_sort", sortable = Sortable.YES)
  String title;
}`,
    good: `${imports}

@Indexed
class Book {
  @FullTextField
  @KeywordField(name = "title_sort", sortable = Sortable.YES, normalizer = "lowercase")
  String title;
}`,
    details: `| Stack | A field is sorted on if | It sorts well with |
| --- | --- | --- |
| Hibernate Search 6 to 8 | it has \`sortable = Sortable.YES\` | a \`@KeywordField\` whose normalizer folds case |
| Hibernate Search 5.5 to 5.11 | a \`@SortableField\` names it | a normalizer that folds case, or an analyzer as below |
| Hibernate Search 3 to 5.4 | a sort names it | an analyzer with \`KeywordTokenizerFactory\` and \`LowerCaseFilterFactory\` |
| Spring Data Elasticsearch | a sort names it | the type \`Keyword\` and a normalizer that folds case |
| Lucene | it is a \`SortedDocValuesField\` | a value that was lower-cased first: doc values bypass analyzers |

\`KeywordAnalyzer\` gives one token and keeps the case. \`analyze = Analyze.NO\` and \`index = Index.NO\` turn a normalizer
off. A property with one sortable field that sorts well may have others that do not.

An analyzer or normalizer is judged by its filters, never by its name. The definition may be an annotation, a
configurer, a definition provider or Elasticsearch settings in JSON, in any module; the one in the same file wins, then
those in the same module. A change that takes the lower-case filter out of a definition in Java reports the fields
that use it, though their files did not change.

These are not findings:

- numbers, dates, enums and identifiers (\`@Id\`, \`@DocumentId\`, or doc values with a name such as \`orderId\`)
- a value that the class itself folds, in a getter or a setter
- a normalizer that the repository does not define, that has a filter of your own, or whose definitions disagree
- a field with a bridge, binder or converter of your own, and a sort with its own comparator

Mappings made in code, and a default analyzer set in the configuration, are not read. A change to JSON settings alone
is not checked by \`--staged\` or \`--since\`. [\`invalid-sort-field\`](invalid-sort-field.md) lists the sorts that are
recognized.`
  },
  affectedBy: affectedMappings,
  create(context) {
    const { model, file, report } = context;
    const stacks2 = stacksIn(file.text);
    const cases2 = new LetterCases(model);
    return {
      ClassDeclaration(owner) {
        for (const stack of stacks2) checkClass(context, cases2, stack, owner);
      },
      New(node) {
        const name = caseSensitiveDocValues(model, cases2, node);
        if (name === null) return;
        report(node, `the doc values field ${(0, import_chunk_FX4DVFYY.quote)(name)} sorts by case: "Zebra" comes before "apple"`, {
          note: "doc values bypass analyzers",
          help: "fold the value first: new BytesRef(value.toLowerCase(Locale.ROOT))",
          identity: name
        });
      }
    };
  }
});
function checkClass(context, cases2, stack, owner) {
  const { model } = context;
  const fieldsByProperty = /* @__PURE__ */ new Map();
  for (const property of propertiesOf2(owner)) {
    if (property.annotations.length === 0 || isIdentifier(property)) continue;
    const { fields } = stack.mapProperty(model, property);
    if (fields.length === 0 || !holdsText(model, property) || !keepsCase(context, cases2, property)) continue;
    fieldsByProperty.set(property.name, [...fieldsByProperty.get(property.name) ?? [], ...fields]);
  }
  for (const fields of fieldsByProperty.values()) {
    const marked = fields.filter(({ sorting }) => sorting === "marked");
    if (marked.length > 0) checkMarked(context, stack, marked);
    else if (stack !== hibernateSearch6) checkUnmarked(context, stack, fields);
  }
}
function keepsCase({ model }, cases2, { declaration }) {
  if (declaration.kind === "Variable") return cases2.ofVariable(model.variableOf(declaration)) === "kept";
  return cases2.ofMethod(declaration) === "kept";
}
function checkMarked(context, stack, fields) {
  const faults = fields.map((field2) => sortFaultOf(context.project, field2));
  const [[field], [fault]] = [fields, faults];
  if (field && fault && faults.every(Boolean)) reportField(context, field, fault, remedyFor(stack, field, fault));
}
function checkUnmarked(context, stack, fields) {
  const { project, file } = context;
  for (const field of fields.filter(({ analysis }) => analysis.kind !== "unknown")) {
    const sort = project.cached(sortedFieldsOf).sortsOn(stack, field).find(({ path }) => project.isTest(file.path) || !project.isTest(path));
    const fault = sort && sortFaultOf(project, field);
    if (!fault) continue;
    const better = fields.find(
      (other) => "name" in other.analysis && typeof other.sorting === "string" && !sortFaultOf(project, other)
    );
    if (better && typeof field.sorting !== "string") continue;
    const help = better ? `sort on ${(0, import_chunk_FX4DVFYY.quote)(better.name)} instead` : remedyFor(stack, field, fault);
    reportField(context, field, { ...fault, reason: `${fault.reason}, and ${sort.path} sorts on it` }, help);
    return;
  }
}
function remedyFor(stack, field, { definition, sortsBy }) {
  if (!definition || sortsBy === "token") return stack.advice(field);
  return `add the lower-case filter (LowerCaseFilterFactory, or "lowercase") to ${(0, import_chunk_FX4DVFYY.quote)(definition.name)}, and reindex`;
}
function reportField({ report }, field, fault, help) {
  const { name, declaration } = field.property;
  const effect = fault.sortsBy === "case" ? 'by case: "Zebra" comes before "apple"' : "by token, not by its whole value";
  report(
    { start: declaration.nameStart, end: declaration.nameEnd },
    `${name} has no case-insensitive sort field; ${(0, import_chunk_FX4DVFYY.quote)(field.name)} sorts ${effect}`,
    { note: fault.reason, help, identity: field.name }
  );
}
var rules3 = [missing_sort_insensitive_field_default, invalid_sort_field_default];
var rules4 = [...rules, ...rules3, ...rules2];
var builtInRules = [...rules4, import_chunk_KU4R2DMT.unusedSuppression, import_chunk_KU4R2DMT.syntaxError];
var version = 1;
var sections = ["parameters", "returns", "fields", "keys"];
var isString2 = (value) => typeof value === "string";
var isPosition = (value) => Number.isInteger(value) && Number(value) >= 0;
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
function parseLearned(json, file) {
  const fault = (problem) => new import_chunk_KY67RD6O.UserError(`${file}: ${problem}; run "javelint learn" to rewrite it`);
  if (!isObject(json)) throw fault("expected a JSON object");
  if (typeof json.version === "number" && json.version > version) {
    throw new import_chunk_KY67RD6O.UserError(
      `${file} has format version ${String(json.version)}, and this javelint reads version ${String(version)}; upgrade javelint, or delete the file and run "javelint learn"`
    );
  }
  if (json.version !== version) throw fault(`"version" must be ${String(version)}`);
  const stray = Object.keys(json).find((key) => key !== "version" && !sections.includes(key));
  if (stray !== void 0) throw fault(`unknown key ${JSON.stringify(stray)}`);
  function list(value, name, isItem, items) {
    if (Array.isArray(value) && value.every(isItem)) return value;
    throw fault(`${JSON.stringify(name)} must be a list of ${items}`);
  }
  function lists(value, name, isItem, items) {
    if (!isObject(value)) throw fault(`"${name}" must be an object`);
    return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, list(entry, key, isItem, items)]));
  }
  return {
    version,
    parameters: lists(json.parameters ?? {}, "parameters", isPosition, "positions, counted from 0"),
    returns: list(json.returns ?? [], "returns", isString2, "method names"),
    fields: list(json.fields ?? [], "fields", isString2, "field names"),
    keys: lists(json.keys ?? {}, "keys", isString2, "strings")
  };
}
function resolveConfig(parts) {
  const { content, rules: rules5, only } = parts;
  const ids = rules5.map((rule) => rule.id);
  for (const id of only) {
    if (!ids.includes(id)) throw new import_chunk_KY67RD6O.UserError(`unknown rule ${(0, import_chunk_FX4DVFYY.quote)(id)}; ${(0, import_chunk_FX4DVFYY.suggestion)(id, ids)}`);
  }
  const rooted = (glob) => glob.startsWith("!") ? `!${parts.fromRoot(glob.slice(1))}` : parts.fromRoot(glob);
  const matcherOf = (globs) => (0, import_chunk_KU4R2DMT.globMatcher)(globs.map(rooted).flatMap((glob) => [glob, glob === "" ? "**" : `${glob}/**`]));
  const overrides = (content.overrides ?? []).map(({ files, rules: settings }) => ({
    settings,
    matches: matcherOf(files),
    namesTests: files.some((glob) => (0, import_chunk_KU4R2DMT.isTestSource)(`${glob}/`))
  }));
  const enabledUnder = (applying, isTest) => rules5.flatMap((rule) => {
    const defaults = Object.entries((0, import_chunk_VI4OW7BR.optionsOf)(rule)).map(([name, option2]) => [name, option2.default]);
    let state = withSetting(
      { level: rule.severity ?? "error", options: Object.fromEntries(defaults) },
      rule,
      content.rules
    );
    if (state.level === "off" && only.includes(rule.id)) state = { ...state, level: "error" };
    for (const { settings } of applying) state = withSetting(state, rule, settings);
    const { level, options } = state;
    const wantsTests = options.includeTests === true || applying.some((it) => it.namesTests && rule.id in it.settings);
    if (level === "off" || isTest && rule.skipsTests && !wantsTests) return [];
    return [{ rule, severity: level, options, plugin: parts.plugins.get(rule) ?? null }];
  });
  const byCase = /* @__PURE__ */ new Map();
  const anywhere = [enabledUnder([], false), ...overrides.map((override) => enabledUnder([override], false))].flat();
  return {
    file: parts.file,
    parser: content.parser ?? "tree-sitter",
    encoding: content.encoding ?? null,
    translation: {
      ...content.translation,
      functions: (content.translation?.functions ?? []).map(
        (entry) => entry.bundles ? { ...entry, bundles: entry.bundles.map(rooted) } : entry
      )
    },
    learned: parts.learned,
    rules: rules5,
    enabled: rules5.flatMap((rule) => anywhere.find((source) => source.rule === rule) ?? []),
    selected: only.length > 0 ? new Set(only) : null,
    skippedPlugins: parts.skippedPlugins,
    configuredFile: parts.configuredFile,
    isExcluded: matcherOf(content.exclude ?? []),
    rulesFor(path) {
      const applies = overrides.map(({ matches: matches2 }) => matches2(path));
      const isTest = (0, import_chunk_KU4R2DMT.isTestSource)(path);
      const key = [isTest, ...applies].join();
      const enabled = byCase.get(key) ?? enabledUnder(
        overrides.filter((_, index) => applies[index]),
        isTest
      );
      byCase.set(key, enabled);
      return enabled;
    }
  };
}
function withSetting(state, rule, settings = {}) {
  const setting = Object.hasOwn(settings, rule.id) ? settings[rule.id] : void 0;
  if (setting === void 0) return state;
  const [level, options] = typeof setting === "string" ? [setting] : setting;
  return { level, options: { ...state.options, ...options } };
}
var configName = "javelint.json";
var learnedName = "javelint.learned.json";
async function loadConfig(options) {
  const { root, cwd } = options;
  const file = options.file === void 0 ? findUp(configName, root, cwd) : (0, import_node_path.resolve)(cwd, options.file);
  const folder = file === null ? root : (0, import_node_path.dirname)(file);
  const learnedFile = file === null ? findUp(learnedName, root, cwd) : (0, import_node_path.join)(folder, learnedName);
  const skipsPlugins = options.plugins === "skip";
  const { content, plugins } = file === null ? noConfig : await readConfig(file, cwd, skipsPlugins);
  return resolveConfig({
    file,
    content,
    learned: learnedFile === null || options.learned === "skip" ? null : readLearned(learnedFile, cwd),
    rules: [...builtInRules, ...plugins.keys()],
    plugins,
    skippedPlugins: skipsPlugins && (content.plugins ?? []).length > 0,
    only: options.only ?? [],
    fromRoot: (glob) => fromRoot(root, folder, glob),
    configuredFile: (path) => readConfigured(root, folder, path, skipsPlugins)
  });
}
var noConfig = { content: {}, plugins: /* @__PURE__ */ new Map() };
async function readConfig(file, cwd, skipsPlugins) {
  const name = (0, import_node_path.relative)(cwd, file);
  const text = readText(file, `the config ${name}`);
  const { JsonDocument, refuseUnknownRules, validated } = await Promise.resolve().then(() => require("./validate-CZL7KOGX.js"));
  const document = new JsonDocument(name, text);
  const content = validated(document);
  if (!content.plugins?.length) {
    refuseUnknownRules(document, content, builtInRules);
    return { content, plugins: noConfig.plugins };
  }
  if (skipsPlugins) return { content, plugins: noConfig.plugins };
  const { loadPlugins } = await Promise.resolve().then(() => require("./plugins-7LCRVEYN.js"));
  const plugins = await loadPlugins(content.plugins, file, builtInRules);
  refuseUnknownRules(document, content, [...builtInRules, ...plugins.keys()]);
  const settings = [content, ...content.overrides ?? []].map((section) => section.rules ?? {});
  const withOptions = [...plugins.keys()].filter(({ id }) => settings.some((rules5) => Array.isArray(rules5[id])));
  if (withOptions.length > 0) validated(document, (await Promise.resolve().then(() => require("./compile-schema-LDP5TGSD.js"))).compileSchema(withOptions));
  return { content, plugins };
}
function readLearned(file, cwd) {
  if (!(0, import_node_fs.existsSync)(file)) return null;
  const name = (0, import_node_path.relative)(cwd, file);
  const text = readText(file, name);
  let json;
  try {
    json = JSON.parse(text);
  } catch {
    const cause = /^<{7} /m.test(text) ? "has merge-conflict markers" : "is not valid JSON";
    throw new import_chunk_KY67RD6O.UserError(`${name} ${cause}; run \`javelint learn\` to write it again`);
  }
  return parseLearned(json, name);
}
function findUp(name, root, cwd) {
  for (let folder = (0, import_node_fs.realpathSync)(cwd); isInside2(root, folder); folder = (0, import_node_path.dirname)(folder)) {
    if ((0, import_node_fs.existsSync)((0, import_node_path.join)(folder, name))) return (0, import_node_path.join)(folder, name);
    if (folder === (0, import_node_path.dirname)(folder)) break;
  }
  return null;
}
function isInside2(folder, path) {
  const way = (0, import_node_path.relative)(folder, path);
  return way !== ".." && !way.startsWith(`..${import_node_path.sep}`) && !(0, import_node_path.isAbsolute)(way);
}
function slashed(path) {
  return path.replaceAll(import_node_path.sep, "/");
}
function fromRoot(root, folder, glob) {
  if (isInside2(root, folder)) {
    const joined = import_node_path.posix.join(".", (0, import_chunk_KU4R2DMT.escapeGlob)(slashed((0, import_node_path.relative)(root, folder))), glob);
    return joined.replace(/\/$/, "").replace(/^\.$/, "");
  }
  const absolute = (0, import_node_path.resolve)(folder, glob);
  return isInside2(root, absolute) ? slashed((0, import_node_path.relative)(root, absolute)) : fromRoot(root, root, glob);
}
function readConfigured(root, folder, path, isUntrusted) {
  const file = (0, import_node_path.resolve)(folder, path);
  const name = `${path}, which ${configName} names,`;
  if (isUntrusted && (0, import_node_fs.existsSync)(file)) {
    const real = (0, import_node_fs.realpathSync)(file);
    if (!isInside2(root, real) || isInside2((0, import_node_path.join)(root, ".git"), real)) {
      throw new import_chunk_KY67RD6O.UserError(`${name} is not a file of the repository; move it there`);
    }
  }
  return { path: slashed((0, import_node_path.relative)(root, file)), text: readText(file, name) };
}
function readText(file, name) {
  try {
    return (0, import_chunk_MAXRYBS4.decode)((0, import_node_fs.readFileSync)(file), null).text;
  } catch (error) {
    const code = (0, import_chunk_KY67RD6O.codeOf)(error);
    if (code === "ENOENT") throw new import_chunk_KY67RD6O.UserError(`${name} does not exist; correct the path, or create the file`);
    if (code === "EISDIR") throw new import_chunk_KY67RD6O.UserError(`${name} is a folder; give the path of a file`);
    throw new import_chunk_KY67RD6O.UserError(`${name} cannot be read: ${(0, import_chunk_KY67RD6O.messageOf)(error)}`);
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  builtInRules,
  configName,
  learnedName,
  loadConfig,
  parseLearned,
  resolveConfig
});
