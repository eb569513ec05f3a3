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
  Lines: () => import_chunk_BDX3FLDO.Lines,
  UserError: () => import_chunk_KY67RD6O.UserError,
  ancestor: () => import_chunk_WBNUR6UG.ancestor,
  defineRule: () => import_chunk_WBNUR6UG.defineRule,
  importType: () => import_chunk_AEVP43S2.importType,
  lint: () => lint2,
  methods: () => import_chunk_WBNUR6UG.methods,
  nearest: () => import_chunk_FX4DVFYY.nearest,
  nodeAt: () => import_chunk_WBNUR6UG.nodeAt,
  option: () => import_chunk_OG52YYOQ.option,
  quote: () => import_chunk_FX4DVFYY.quote,
  scopeMatches: () => import_chunk_WBNUR6UG.scopeMatches,
  testRule: () => testRule,
  unitOf: () => import_chunk_WBNUR6UG.unitOf,
  walk: () => import_chunk_WBNUR6UG.walk
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_YMIGPS4D = require("./chunk-YMIGPS4D.js");
var import_chunk_KUZJQMA6 = require("./chunk-KUZJQMA6.js");
var import_chunk_WNDCIO5M = require("./chunk-WNDCIO5M.js");
var import_chunk_IBL4FDWS = require("./chunk-IBL4FDWS.js");
var import_chunk_6I3ICIEO = require("./chunk-6I3ICIEO.js");
var import_chunk_Y54HHVG4 = require("./chunk-Y54HHVG4.js");
var import_chunk_QZ5OLLMK = require("./chunk-QZ5OLLMK.js");
var import_chunk_QGQBGHNT = require("./chunk-QGQBGHNT.js");
var import_chunk_XH44TTE6 = require("./chunk-XH44TTE6.js");
var import_chunk_AEVP43S2 = require("./chunk-AEVP43S2.js");
var import_chunk_VI4OW7BR = require("./chunk-VI4OW7BR.js");
var import_chunk_OG52YYOQ = require("./chunk-OG52YYOQ.js");
var import_chunk_Z4PEXT5H = require("./chunk-Z4PEXT5H.js");
var import_chunk_CBACBD3T = require("./chunk-CBACBD3T.js");
var import_chunk_KU4R2DMT = require("./chunk-KU4R2DMT.js");
var import_chunk_MAXRYBS4 = require("./chunk-MAXRYBS4.js");
var import_chunk_WBNUR6UG = require("./chunk-WBNUR6UG.js");
var import_chunk_THKJZMCO = require("./chunk-THKJZMCO.js");
var import_chunk_BDX3FLDO = require("./chunk-BDX3FLDO.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_chunk_FX4DVFYY = require("./chunk-FX4DVFYY.js");
var import_chunk_ER6LH2SK = require("./chunk-ER6LH2SK.js");
var import_chunk_RJUIQNQB = require("./chunk-RJUIQNQB.js");
var import_chunk_HAS36VXQ = require("./chunk-HAS36VXQ.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
var import_node_path = require("node:path");
function configForRule(rule, files, parser) {
  const rules = [...import_chunk_XH44TTE6.builtInRules.filter(({ id }) => id !== rule.id), rule];
  const document = new import_chunk_IBL4FDWS.JsonDocument(import_chunk_XH44TTE6.configName, files[import_chunk_XH44TTE6.configName] ?? "");
  const content = (0, import_chunk_IBL4FDWS.validated)(document);
  (0, import_chunk_IBL4FDWS.refuseUnknownRules)(document, content, rules);
  const learned = files[import_chunk_XH44TTE6.learnedName];
  return (0, import_chunk_XH44TTE6.resolveConfig)({
    file: null,
    content: { ...content, parser: parser ?? content.parser },
    learned: learned === void 0 ? null : (0, import_chunk_XH44TTE6.parseLearned)(JSON.parse(learned), import_chunk_XH44TTE6.learnedName),
    rules,
    plugins: /* @__PURE__ */ new Map(),
    skippedPlugins: false,
    // Broken Java would let a case pass that shows nothing.
    only: [rule.id, "syntax-error"],
    fromRoot: (glob) => import_node_path.posix.normalize(glob),
    configuredFile(configured) {
      const path = import_node_path.posix.normalize(configured);
      const text = files[path];
      if (text === void 0) throw new import_chunk_KY67RD6O.UserError(`${configured}, which ${import_chunk_XH44TTE6.configName} names, does not exist`);
      return { path, text };
    }
  });
}
async function mismatches(files, config) {
  const fixed = Object.keys(files).filter((path) => path.endsWith(".fixed"));
  const snapshot = (0, import_chunk_QZ5OLLMK.memorySnapshot)(files);
  const { findings, unchecked } = await (0, import_chunk_Y54HHVG4.lint)({ snapshot, paths: snapshot.paths() }, config, {
    fixes: fixed.length > 0
  });
  const problems = unchecked.map(({ path, message }) => `${path}: ${message}`);
  const wants = Object.entries(files).flatMap(([path, text]) => (0, import_chunk_Z4PEXT5H.isChecked)(config, path) ? wantsIn(path, text) : []);
  const left = new Set(findings);
  for (const want of wants.sort((a, b) => b.text.length - a.text.length)) {
    const finding = [...left].find((candidate) => meets(candidate, want));
    if (finding) left.delete(finding);
    else problems.push(`${want.path}:${String(want.line)}: no finding with: ${want.text}`);
  }
  for (const { path, line, message } of left) problems.push(`${path}:${String(line)}: unexpected: ${message}`);
  const { texts } = (0, import_chunk_YMIGPS4D.applyFixes)(findings, (path) => files[path] ?? null);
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
  const lines = new import_chunk_BDX3FLDO.Lines(text);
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
async function lint2(request = {}) {
  const { target, config } = await (0, import_chunk_KUZJQMA6.prepare)(request);
  return (0, import_chunk_ER6LH2SK.reportOf)(await (0, import_chunk_Y54HHVG4.lint)(target, config));
}
async function testRule(rule, source, { parser } = {}) {
  const files = typeof source === "string" ? { "Example.java": source } : source;
  const problems = await mismatches(files, configForRule(rule, files, parser));
  if (problems.length > 0) throw new Error(`rule ${rule.id}:
${problems.join("\n")}`);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Lines,
  UserError,
  ancestor,
  defineRule,
  importType,
  lint,
  methods,
  nearest,
  nodeAt,
  option,
  quote,
  scopeMatches,
  testRule,
  unitOf,
  walk
});
