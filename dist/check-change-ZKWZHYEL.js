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
  checkChange: () => checkChange
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_Z4PEXT5H = require("./chunk-Z4PEXT5H.js");
var import_chunk_CBACBD3T = require("./chunk-CBACBD3T.js");
var import_chunk_FYRXSTYO = require("./chunk-FYRXSTYO.js");
var import_chunk_WVWJTYFH = require("./chunk-WVWJTYFH.js");
var import_chunk_TUUS33SP = require("./chunk-TUUS33SP.js");
var import_chunk_JXIPXNIO = require("./chunk-JXIPXNIO.js");
var import_chunk_KU4R2DMT = require("./chunk-KU4R2DMT.js");
var import_chunk_MAXRYBS4 = require("./chunk-MAXRYBS4.js");
var import_chunk_WBNUR6UG = require("./chunk-WBNUR6UG.js");
var import_chunk_THKJZMCO = require("./chunk-THKJZMCO.js");
var import_chunk_BDX3FLDO = require("./chunk-BDX3FLDO.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_chunk_FX4DVFYY = require("./chunk-FX4DVFYY.js");
var import_chunk_HAS36VXQ = require("./chunk-HAS36VXQ.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
function memberOf({ within, scope }) {
  return /#([^(]+)/.exec(within ?? scope ?? "")?.[1] ?? null;
}
var word = /[\p{L}\p{N}_$]+/gu;
var declaration = /[\p{L}\p{N}_$>\]](?<!\b(?:return|new|else|throw|yield|case|assert)|[-\s]>)\s+([\p{L}\p{N}_$]+)\s*[(=;,[]/gu;
var Refactorings = class {
  constructor(compared) {
    this.compared = compared;
    this.newPaths = new Map(compared.files.map(({ path, oldPath }) => [oldPath, path]));
    this.oldPaths = new Map(compared.files.map(({ path, oldPath }) => [path, oldPath]));
  }
  compared;
  newPaths;
  oldPaths;
  names = /* @__PURE__ */ new Map();
  /** Null for a file that was deleted. */
  newPathOf(oldPath) {
    return this.newPaths.get(oldPath) ?? null;
  }
  explains(old, current) {
    const [source, target] = [memberOf(old), memberOf(current)];
    if (source === null || target === null) return false;
    const sourcePath = this.newPathOf(old.path);
    const isSameFile = sourcePath === current.path;
    const isSourceGone = !this.declares("newText", sourcePath, source);
    const isTargetNew = !this.declares("oldText", this.oldPaths.get(current.path) ?? null, target);
    if (isSourceGone) return isSameFile || isTargetNew;
    const uses = this.mentions("newText", sourcePath, target) - this.mentions("oldText", old.path, target);
    return isTargetNew && uses > (isSameFile ? 1 : 0);
  }
  declares(state, path, member) {
    return path !== null && (member.startsWith("<") || this.namesIn(state, path).declared.has(member));
  }
  mentions(state, path, name) {
    return path === null ? 0 : this.namesIn(state, path).mentions.get(name) ?? 0;
  }
  namesIn(state, path) {
    const key = `${state} ${path}`;
    const names = this.names.get(key) ?? namesOf(this.compared[state](path) ?? "");
    this.names.set(key, names);
    return names;
  }
};
function namesOf(text) {
  const mentions = /* @__PURE__ */ new Map();
  for (const [name] of text.matchAll(word)) mentions.set(name, (mentions.get(name) ?? 0) + 1);
  return { mentions, declared: new Set(Array.from(text.matchAll(declaration), ([, name = ""]) => name)) };
}
var space = 32;
var Surroundings = class {
  constructor(textOf) {
    this.textOf = textOf;
  }
  textOf;
  files = /* @__PURE__ */ new Map();
  before(finding, length) {
    const { text, offset } = this.locate(finding);
    return text.slice(Math.max(0, offset - length), offset);
  }
  after(finding, length) {
    const { text, offset } = this.locate(finding, "end");
    return text.slice(offset, offset + length);
  }
  locate(finding, edge) {
    const packed = this.files.get(finding.path) ?? pack(this.textOf(finding.path) ?? "");
    this.files.set(finding.path, packed);
    const [line, column] = edge ? [finding.endLine, finding.endColumn] : [finding.line, finding.column];
    return { text: packed.text, offset: packed.offsets[packed.lines.startOf(line) + column - 1] ?? 0 };
  }
};
function pack(text) {
  const offsets = new Uint32Array(text.length + 1);
  for (let at = 0, kept = 0; at < text.length; at++) {
    if (text.charCodeAt(at) > space) kept++;
    offsets[at + 1] = kept;
  }
  return { lines: new import_chunk_BDX3FLDO.Lines(text), text: text.replace(/[^!-\uffff]+/g, ""), offsets };
}
var reaches = [1024, 256, 64, 16, 4];
var mostPairs = 1e4;
function introduced(current, old, compared) {
  const refactorings = new Refactorings(compared);
  const around = {
    old: new Surroundings((path) => compared.oldText(path)),
    current: new Surroundings((path) => compared.newText(path))
  };
  const file = ({ path }, side) => side === "old" ? refactorings.newPathOf(path) ?? path : path;
  const scope = (finding) => finding.scope ?? "";
  const statement = (finding) => finding.statement;
  const member = (finding) => memberOf(finding) ?? "";
  const likenesses = [
    [file, scope, statement],
    [file, member, statement],
    [file, statement],
    [file, scope],
    [file, member],
    [member, statement],
    [statement]
  ];
  const tieBreakers = reaches.flatMap((reach) => [
    (finding, side) => around[side].before(finding, reach),
    (finding, side) => around[side].after(finding, reach)
  ]);
  const matching = new Matching();
  for (const same of matching.groups({ old, current }, [({ rule }) => rule, ({ identity }) => identity])) {
    for (const keys of likenesses) {
      for (const group of matching.groups(same, keys)) matching.pairClosest(group, tieBreakers);
    }
    matching.pairWhere(same, (before, after) => refactorings.explains(before, after));
  }
  return matching.unmatched(current);
}
var Matching = class {
  matched = /* @__PURE__ */ new Set();
  unmatched(findings) {
    return findings.filter((finding) => !this.matched.has(finding));
  }
  /** Splits what is still unmatched by these keys, and keeps the parts that have findings on both sides. */
  groups(whole, keys) {
    const groups = /* @__PURE__ */ new Map();
    for (const side of ["old", "current"]) {
      for (const finding of this.unmatched(whole[side])) {
        const name = keys.map((key) => key(finding, side)).join("\0");
        if (side === "old" && !groups.has(name)) groups.set(name, { old: [], current: [] });
        groups.get(name)?.[side].push(finding);
      }
    }
    return [...groups.values()].filter(({ current }) => current.length > 0);
  }
  /** Pairs as many as there are on the smaller side. Only if some will be left over does it matter which. */
  pairClosest(group, tieBreakers) {
    if (group.old.length !== group.current.length) {
      for (const key of tieBreakers) for (const closer of this.groups(group, [key])) this.pairInOrder(closer);
    }
    this.pairInOrder(group);
  }
  pairWhere(group, belongTogether) {
    const [old, current] = [this.unmatched(group.old), this.unmatched(group.current)];
    if (old.length * current.length > mostPairs) return;
    for (const after of current) {
      const before = old.find((finding) => !this.matched.has(finding) && belongTogether(finding, after));
      if (before) this.matched.add(before).add(after);
    }
  }
  pairInOrder(group) {
    const current = this.unmatched(group.current);
    for (const [index, before] of this.unmatched(group.old).entries()) {
      const after = current[index];
      if (after) this.matched.add(before).add(after);
    }
  }
};
async function checkChange(target, config, given) {
  const options = { ...given, trees: given.trees ?? new import_chunk_WVWJTYFH.TreeCache() };
  const { snapshot } = target.change;
  const isReported = ({ path }) => target.only?.(path) ?? true;
  const unchecked = [];
  const bases = [];
  for (const base of target.change.bases) bases.push(await withAffected(base, snapshot, config, options, unchecked));
  const [first = [], ...others] = bases.map(({ files }) => new Set(files.map(({ path }) => path)));
  const paths = [...first].filter((path) => (0, import_chunk_Z4PEXT5H.isChecked)(config, path)).filter((path) => others.every((other) => other.has(path))).sort();
  const current = await (0, import_chunk_FYRXSTYO.checkFiles)(snapshot, paths, config, options);
  const reported = current.findings.filter(isReported);
  let findings = reported;
  for (const base of bases) {
    if (findings.length === 0) break;
    const fresh = new Set(await newAgainst(base, snapshot, current.findings, config, options));
    findings = findings.filter((finding) => fresh.has(finding));
  }
  return {
    findings,
    unchecked: [...unchecked, ...current.unchecked.filter(isReported)],
    files: target.only ? paths.filter(target.only).length : current.files,
    existing: reported.length - findings.length
  };
}
async function withAffected(base, snapshot, config, options, unchecked) {
  const changed = new Set(base.files.flatMap(({ path, oldPath }) => [path ?? "", oldPath ?? ""]).filter(import_chunk_CBACBD3T.isSource));
  const paths = [...changed].sort();
  const before = await (0, import_chunk_WVWJTYFH.openProject)(base.snapshot, config, { timing: options.timing });
  const after = await (0, import_chunk_WVWJTYFH.openProject)(snapshot, config, { ...options, checked: changed });
  const affected = /* @__PURE__ */ new Set();
  for (const source of config.enabled) {
    const { rule } = source;
    if (!rule.affectedBy || config.selected?.has(rule.id) === false) continue;
    try {
      const context = { before, after, paths, options: source.options };
      for (const path of (0, import_chunk_JXIPXNIO.timed)(options.timing, `rule ${rule.id}`, () => rule.affectedBy?.(context) ?? [])) {
        if (!changed.has(path)) affected.add(path);
      }
    } catch (error) {
      unchecked.push({ path: paths[0] ?? "", message: (0, import_chunk_FYRXSTYO.failureOf)(source, error) });
    }
  }
  return { ...base, files: [...base.files, ...Array.from(affected, (path) => ({ path, oldPath: path }))] };
}
async function newAgainst(base, snapshot, current, config, { trees, timing }) {
  const textIn = (state) => (path) => (0, import_chunk_WVWJTYFH.orUnknown)(() => (0, import_chunk_WVWJTYFH.readSource)(state, config, path))?.text ?? null;
  const context = { files: base.files, oldText: textIn(base.snapshot), newText: textIn(snapshot) };
  const withFindings = new Set(current.map(({ path }) => path));
  const steps = [
    base.files.filter(({ path }) => withFindings.has(path)),
    base.files.filter(({ path }) => !withFindings.has(path))
  ];
  let old = [];
  let fresh = current;
  for (const files of steps) {
    const paths = files.map(({ oldPath }) => oldPath).filter((path) => (0, import_chunk_Z4PEXT5H.isChecked)(config, path));
    if (fresh.length === 0 || paths.length === 0) continue;
    const rules = new Set(fresh.map(({ rule }) => rule));
    old = old.concat((await (0, import_chunk_FYRXSTYO.checkFiles)(base.snapshot, paths.sort(), config, { trees, timing, rules })).findings);
    fresh = (0, import_chunk_JXIPXNIO.timed)(timing, "compare", () => introduced(current, old, context));
  }
  return fresh;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkChange
});
