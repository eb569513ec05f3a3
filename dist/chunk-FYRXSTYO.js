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
  checkFiles: () => checkFiles,
  combined: () => combined,
  failureOf: () => failureOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WVWJTYFH = require("./chunk-WVWJTYFH.js");
var import_chunk_JXIPXNIO = require("./chunk-JXIPXNIO.js");
var import_chunk_KU4R2DMT = require("./chunk-KU4R2DMT.js");
var import_chunk_WBNUR6UG = require("./chunk-WBNUR6UG.js");
var import_chunk_BDX3FLDO = require("./chunk-BDX3FLDO.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_chunk_FX4DVFYY = require("./chunk-FX4DVFYY.js");
var import_chunk_HAS36VXQ = require("./chunk-HAS36VXQ.js");
var import_node_crypto = require("node:crypto");
var layout = /"""[^]*?(?<!\\)"""|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"|'(?:[^'\\\r\n]|\\.)*'|\/\/[^\r\n]*|\/\*[^]*?\*\/|\s+/g;
function tokensOf(text, { start, end }) {
  return text.slice(start, end).replace(layout, (token) => {
    if (token.startsWith('"""')) return token.replace(/\s+/g, " ");
    return token.startsWith('"') || token.startsWith("'") ? token : "";
  });
}
function digestOf(...parts) {
  return (0, import_node_crypto.createHash)("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 32);
}
var simple = /* @__PURE__ */ new Set([
  "ExpressionStatement",
  "VariableDeclaration",
  "Return",
  "Yield",
  "Throw",
  "Assert",
  "EnumConstant",
  "ImportDeclaration"
]);
var compound = /* @__PURE__ */ new Set([
  "CompilationUnit",
  "ClassDeclaration",
  "MethodDeclaration",
  "Initializer",
  "Block",
  "If",
  "IfBranch",
  "While",
  "DoWhile",
  "For",
  "ForEach",
  "Switch",
  "SwitchCase",
  "Try",
  "Catch",
  "Synchronized",
  "Labeled"
]);
function statementAround(node) {
  let inner = null;
  let around = node;
  while (!simple.has(around.kind) && !compound.has(around.kind) && around.parent) {
    inner = around;
    around = around.parent;
  }
  if (simple.has(around.kind)) return { statement: around, context: around };
  const name = "nameStart" in around ? { start: around.nameStart, end: around.nameEnd } : null;
  return { statement: around, context: inner ?? name ?? { start: around.start, end: around.start } };
}
var nowhere = { method: null, scope: null, within: null };
var longestExcerpt = 200;
var excerptLead = 60;
function findingsOf(reports, file, lines, model) {
  const statements = /* @__PURE__ */ new Map();
  const statementOf = (context) => {
    const digest = statements.get(context) ?? digestOf(tokensOf(file.text, context));
    statements.set(context, digest);
    return digest;
  };
  const findings = reports.map(({ source, where, message, details, node, context, fix }) => {
    const { line, column } = lines.positionAt(where.start);
    const end = lines.positionAt(where.end);
    const lineStart = lines.startOf(line);
    const lineEnd = lines.endOf(line);
    const from = lineEnd - lineStart > longestExcerpt ? Math.max(lineStart, where.start - excerptLead) : lineStart;
    const { method, scope, within } = node ? model.locate(node) : nowhere;
    const identity = details.identity ?? identityOf(file.text, where, node);
    return {
      rule: source.rule.id,
      severity: source.severity,
      message,
      help: details.help ?? null,
      note: details.note ?? null,
      path: file.path,
      line,
      column,
      endLine: end.line,
      endColumn: end.column,
      method,
      scope,
      fingerprint: "",
      within,
      excerpt: detached(file.text.slice(from, Math.min(lineEnd, from + longestExcerpt))),
      excerptColumn: from - lineStart + 1,
      identity: detached(identity),
      statement: context ? statementOf(context) : digestOf(identity),
      fix: fix && {
        description: fix.description,
        edits: fix.edits.map(({ path = file.path, start, end: end2, text }) => ({ path, start, end: end2, text }))
      }
    };
  });
  const seen = /* @__PURE__ */ new Map();
  for (const finding of findings.sort(import_chunk_HAS36VXQ.byPosition)) {
    const key = JSON.stringify([finding.rule, finding.path, finding.scope, finding.identity]);
    const occurrence = seen.get(key) ?? 0;
    seen.set(key, occurrence + 1);
    finding.fingerprint = digestOf(key, occurrence);
  }
  return findings;
}
function identityOf(text, where, node) {
  if (!node) return text.slice(where.start, where.end).replace(/\s+/g, " ");
  return node.kind === "StringLiteral" && node.start === where.start && node.end === where.end ? JSON.stringify(node.value) : tokensOf(text, where);
}
function detached(slice) {
  return ` ${slice}`.trimEnd().slice(1);
}
var RuleRun = class {
  constructor(project, file, lines, timing) {
    this.project = project;
    this.file = file;
    this.lines = lines;
    this.timing = timing;
  }
  project;
  file;
  lines;
  timing;
  reports = [];
  /** What to tell the user of each rule that threw. */
  failures = /* @__PURE__ */ new Map();
  /** One walk serves all the rules, and the engine's own interest in annotations. */
  checkJava(rules, unit, onAnnotation) {
    const listeners = /* @__PURE__ */ new Map();
    for (const source of rules) {
      const context = { ...this.contextOf(source), unit, model: this.project.model };
      const visitors = this.guard(source, () => source.rule.create?.(context)) ?? {};
      for (const [kind, visit] of Object.entries(visitors)) {
        if (visit) listeners.set(kind, [...listeners.get(kind) ?? [], { source, visit }]);
      }
    }
    (0, import_chunk_WBNUR6UG.walk)(unit, (node) => {
      if (node.kind === "Annotation") onAnnotation(node);
      const interested = listeners.get(node.kind);
      if (interested) for (const listener of interested) this.notify(listener, node);
    });
    for (const listener of listeners.get("end") ?? []) this.notify(listener, unit);
  }
  checkProperties(rules) {
    for (const source of rules) this.guard(source, () => source.rule.checkProperties?.(this.contextOf(source)));
  }
  /** Runs code of a rule; null if it throws. */
  guard(source, work) {
    try {
      return this.timing ? this.timing.measure(`rule ${source.rule.id}`, work) : work();
    } catch (error) {
      this.failures.set(source, failureOf(source, error));
      return null;
    }
  }
  notify({ source, visit }, node) {
    if (this.failures.size > 0 && this.failures.has(source)) return;
    this.guard(source, () => {
      visit(node);
    });
  }
  contextOf(source) {
    const { project, file, lines } = this;
    const report = (where, message, details = {}) => {
      if (!(where.start >= 0 && where.start <= where.end && where.end <= file.text.length)) {
        throw new RangeError("it reported something that is not a node or range of this file");
      }
      if (typeof message !== "string") throw new TypeError("it reported a finding without a message");
      this.reports.push({ source, where, message, details });
    };
    return { project, file, lines, options: source.options, report };
  }
};
function failureOf({ rule, plugin }, error) {
  if ((0, import_chunk_KY67RD6O.isUserError)(error)) {
    throw plugin === null ? error : new import_chunk_KY67RD6O.UserError(`rule ${rule.id} of plugin ${plugin}: ${error.message}`);
  }
  const remedy = plugin === null ? "please report this" : "mend the plugin";
  return `rule ${rule.id}${plugin === null ? "" : ` of plugin ${plugin}`} failed: ${(0, import_chunk_KY67RD6O.messageOf)(error)}; ${remedy}, or turn the rule off for this file with "overrides" in javelint.json`;
}
var directive = /^(?:\/\/+|\/\*+|[#!])\s*javelint-ignore(?![\w-])([^:\r\n]*?)(?::|\s--\s|\*\/|$)/m;
var annotationPrefix = "javelint:";
var Suppressions = class {
  constructor(text, lines) {
    this.text = text;
    this.lines = lines;
  }
  text;
  lines;
  all = [];
  beside = /* @__PURE__ */ new Map();
  above = /* @__PURE__ */ new Map();
  onDeclaration = /* @__PURE__ */ new Map();
  generated = /* @__PURE__ */ new Set();
  addComments(comments) {
    if (!this.text.includes("javelint-ignore")) return;
    let following;
    let code = 0;
    for (const comment of comments.toReversed()) {
      const next = skipSpace(this.text, comment.end);
      if (next !== following?.start) code = next;
      following = comment;
      const match = directive.exec(comment.text);
      if (match?.index !== 0) continue;
      const line = this.lines.lineAt(comment.start);
      const isAlone = skipSpace(this.text, this.lines.startOf(line)) === comment.start;
      const ids = (match[1] ?? "").split(",").map((list) => list.trim().split(/\s/, 1)[0] ?? "");
      for (const rule of ids) {
        const suppression = this.add(rule, comment);
        if (isAlone) append(this.above, this.lines.lineAt(code), suppression);
        else append(this.beside, line, suppression);
      }
    }
  }
  addAnnotation(annotation) {
    const declaration = annotation.parent;
    if (!declaration) return;
    if (annotation.type.name === "Generated") this.generated.add(declaration);
    if (annotation.type.name !== "SuppressWarnings") return;
    (0, import_chunk_WBNUR6UG.walk)(annotation, (node) => {
      if (node.kind !== "StringLiteral" || !node.value.startsWith(annotationPrefix)) return;
      append(this.onDeclaration, declaration, this.add(node.value.slice(annotationPrefix.length).trim(), node));
    });
  }
  /**
   * Whether a finding is suppressed; marks what suppresses it as used. A comment above a line also covers the rest of
   * a statement that starts there, so that wrapping the statement does not undo it.
   */
  hides(rule, where, node, statement) {
    if (this.all.length === 0 && this.generated.size === 0) return false;
    const line = this.lines.lineAt(where.start);
    const candidates = [this.beside.get(line), this.beside.get(this.lines.lineAt(where.end)), this.above.get(line)];
    if (statement) candidates.push(this.above.get(this.lines.lineAt(statement.start)));
    for (let around = node; around; around = around.parent) {
      if (this.generated.has(around)) return true;
      if (this.onDeclaration.has(around)) candidates.push(this.onDeclaration.get(around));
    }
    const fitting = candidates.flatMap((list) => list ?? []).filter((suppression) => suppression.rule === rule);
    for (const suppression of fitting) suppression.used = true;
    return fitting.length > 0;
  }
  add(rule, { start, end }) {
    const suppression = { rule, start, end, used: false };
    this.all.push(suppression);
    return suppression;
  }
};
function propertiesComments(text) {
  return Array.from(text.matchAll(/^[ \t\f]*([#!][^\r\n]*)/gm), ({ 0: line, 1: comment = "", index }) => ({
    start: index + line.length - comment.length,
    end: index + line.length,
    text: comment
  }));
}
function skipSpace(text, offset) {
  const space = /\s*/y;
  space.lastIndex = offset;
  space.test(text);
  return space.lastIndex;
}
function append(map, key, suppression) {
  const list = map.get(key);
  if (list) list.push(suppression);
  else map.set(key, [suppression]);
}
function checkFile(project, config, path, options) {
  let file;
  let parsed;
  try {
    file = project.read(path);
    parsed = path.endsWith(".java") ? project.parse(path) : null;
  } catch (error) {
    return notChecked(path, error);
  }
  try {
    return (0, import_chunk_JXIPXNIO.timed)(options.timing, "walk and report", () => check(project, config, file, parsed, options));
  } catch (error) {
    if (error instanceof import_chunk_KY67RD6O.UserError) throw error;
    return notChecked(path, error);
  }
}
function notChecked(path, error) {
  const reason = error instanceof import_chunk_KY67RD6O.UserError ? error.message : `javelint failed on it (${(0, import_chunk_KY67RD6O.messageOf)(error)})`;
  const message = `${reason}; to leave it out, add it to "exclude" in javelint.json`;
  return { findings: [], unchecked: [{ path, message }], wasRead: false };
}
function check(project, config, file, parsed, options) {
  const wanted = options.rules ?? config.selected;
  const isWanted = ({ rule }) => wanted?.has(rule.id) ?? true;
  const enabled = config.rulesFor(file.path);
  const syntax = enabled.find(({ rule }) => rule === import_chunk_KU4R2DMT.syntaxError);
  const unused = enabled.find((source) => source.rule === import_chunk_KU4R2DMT.unusedSuppression && isWanted(source));
  const rules = unused && file.text.includes("javelint") ? enabled : enabled.filter(isWanted);
  const lines = new import_chunk_BDX3FLDO.Lines(file.text);
  const run = new RuleRun(project, file, lines, options.timing);
  const suppressions = new Suppressions(file.text, lines);
  if (parsed) {
    suppressions.addComments(parsed.unit.comments);
    run.checkJava(rules, parsed.unit, (annotation) => {
      suppressions.addAnnotation(annotation);
    });
  } else {
    if (file.text.includes("javelint-ignore")) suppressions.addComments(propertiesComments(file.text));
    run.checkProperties(rules);
  }
  const unsuppressed = (reports) => {
    const nodes = parsed ? nodesOf(reports, parsed.unit) : null;
    return reports.flatMap((report) => {
      const { source, where, details } = report;
      const node = nodes?.get(report) ?? null;
      const { statement = null, context = null } = node ? statementAround(node) : {};
      if (suppressions.hides(source.rule.id, where, node, statement) || !isWanted(source)) return [];
      const fix = options.fixes && details.fix ? run.guard(source, details.fix) : null;
      return [{ ...report, node, context, fix }];
    });
  };
  const errors = parsed?.errors ?? [];
  const errorReports = syntax ? errors.map((error) => syntaxReport(syntax, error)) : [];
  const placed = unsuppressed([...run.reports, ...errorReports]);
  const isComplete = errors.length === 0 && run.failures.size === 0;
  const idle = unused && isComplete ? unsuppressed(idleSuppressions(unused, suppressions, rules, config)) : [];
  return {
    findings: findingsOf([...placed, ...idle], file, lines, project.model),
    unchecked: Array.from(run.failures.values(), (message) => ({ path: file.path, message })),
    wasRead: true
  };
}
function syntaxReport(source, error) {
  const help = 'mend the code, or add the file to "exclude" in javelint.json if it is not meant to compile';
  return { source, where: error, message: error.message, details: { help, identity: error.message } };
}
function idleSuppressions(source, suppressions, ran, config) {
  return suppressions.all.flatMap((where) => {
    const id = where.rule;
    const report = (message, help2) => [
      { source, where, message, details: { help: help2, identity: id } }
    ];
    if (where.used || id === import_chunk_KU4R2DMT.unusedSuppression.id) return [];
    if (id === "") return report("this suppression names no rule", "write // javelint-ignore <rule>: <reason>");
    if (ran.some(({ rule }) => rule.id === id)) return report(`this suppression of ${id} hides nothing`, "remove it");
    const ids = config.rules.map((rule) => rule.id);
    if (ids.includes(id) || config.skippedPlugins) return [];
    const near = (0, import_chunk_FX4DVFYY.nearest)(id, ids);
    const help = near === null ? "`javelint rules` lists the rules" : `did you mean ${(0, import_chunk_FX4DVFYY.quote)(near)}?`;
    return report(`this suppression names the unknown rule ${(0, import_chunk_FX4DVFYY.quote)(id)}`, help);
  });
}
function nodesOf(reports, unit) {
  const nodes = new Map(reports.map((report) => [report, "kind" in report.where ? report.where : unit]));
  const open = reports.filter(({ where }) => !("kind" in where)).sort((a, b) => b.where.start - a.where.start);
  (0, import_chunk_WBNUR6UG.walk)(unit, (node) => {
    while ((open.at(-1)?.where.start ?? Infinity) < node.start) open.pop();
    let covers = false;
    for (let index = open.length - 1, report; (report = open[index]) && report.where.start < node.end; index--) {
      nodes.set(report, node);
      covers = true;
    }
    return covers || node === unit;
  });
  return nodes;
}
var projectCapacity = 8e6;
async function checkFiles(snapshot, paths, config, options) {
  const results = [];
  const trees = options.trees ?? new import_chunk_WVWJTYFH.TreeCache();
  while (results.length < paths.length) {
    const rest = paths.slice(results.length);
    const project = await (0, import_chunk_WVWJTYFH.openProject)(snapshot, config, { ...options, trees, checked: new Set(rest.slice(0, 1e3)) });
    for (const path of rest.slice(0, 1e3)) {
      results.push(checkFile(project, config, path, options));
      options.onProgress?.(results.length, paths.length);
      if (project.charactersRead > projectCapacity) break;
    }
  }
  return combined(results);
}
function combined(results) {
  return {
    findings: results.flatMap((result) => result.findings).sort(import_chunk_HAS36VXQ.byPosition),
    unchecked: results.flatMap((result) => result.unchecked),
    files: results.filter((result) => result.wasRead).length,
    existing: null
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkFiles,
  combined,
  failureOf
});
