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
  fixFiles: () => fixFiles
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_A3KQC5UI = require("./chunk-A3KQC5UI.js");
var import_chunk_YMIGPS4D = require("./chunk-YMIGPS4D.js");
var import_chunk_QZ5OLLMK = require("./chunk-QZ5OLLMK.js");
var import_chunk_QGQBGHNT = require("./chunk-QGQBGHNT.js");
var import_chunk_CBACBD3T = require("./chunk-CBACBD3T.js");
var import_chunk_TUUS33SP = require("./chunk-TUUS33SP.js");
var import_chunk_MAXRYBS4 = require("./chunk-MAXRYBS4.js");
var import_chunk_THKJZMCO = require("./chunk-THKJZMCO.js");
var import_chunk_BDX3FLDO = require("./chunk-BDX3FLDO.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_chunk_FX4DVFYY = require("./chunk-FX4DVFYY.js");
var import_chunk_RJUIQNQB = require("./chunk-RJUIQNQB.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");
var import_promises = require("node:timers/promises");
var import_node_fs2 = require("node:fs");
var import_node_path3 = require("node:path");
var signals = ["SIGINT", "SIGTERM", "SIGHUP"];
async function replaceFiles(replacements) {
  const received = [];
  const postpone = (signal) => void received.push(signal);
  for (const signal of signals) process.on(signal, postpone);
  try {
    replaceAll(replacements);
  } finally {
    await (0, import_promises.setTimeout)(1).then(() => new Promise(setImmediate));
    for (const signal of signals) process.off(signal, postpone);
    if (received[0]) process.kill(process.pid, received[0]);
  }
}
function replaceAll(replacements) {
  const drafts = [];
  let renamed = 0;
  let current = "";
  try {
    for (const { file, before, after } of replacements) {
      current = file;
      const target = (0, import_node_fs.realpathSync)(file);
      const draft = (0, import_node_path2.join)((0, import_node_path2.dirname)(target), `.javelint-${String(process.pid)}-${String(drafts.length)}.tmp`);
      drafts.push({ target, draft, before });
      writeLike(target, draft, after);
    }
    for (const { target, draft } of drafts) {
      current = target;
      (0, import_node_fs.renameSync)(draft, target);
      renamed++;
    }
  } catch (error) {
    for (const { draft } of drafts.slice(renamed)) (0, import_node_fs.rmSync)(draft, { force: true });
    for (const { target, draft, before } of drafts.slice(0, renamed)) {
      writeLike(target, draft, before);
      (0, import_node_fs.renameSync)(draft, target);
    }
    throw new import_chunk_KY67RD6O.UserError(`cannot write ${JSON.stringify(current)} (${(0, import_chunk_QZ5OLLMK.reasonOf)(error)}), so these fixes were not made`);
  }
}
function writeLike(original, draft, bytes) {
  const { mode, uid, gid } = (0, import_node_fs.statSync)(original);
  (0, import_node_fs.writeFileSync)(draft, bytes, { mode, flag: "wx", flush: true });
  try {
    (0, import_node_fs.chownSync)(draft, uid, gid);
  } catch {
  }
  (0, import_node_fs.chmodSync)(draft, mode);
}
function openFixable(file, path, encoding, checked) {
  const decoded = (content) => path.endsWith(".properties") ? (0, import_chunk_MAXRYBS4.decodeProperties)(content) : (0, import_chunk_MAXRYBS4.decode)(content, encoding);
  const bytes = (0, import_chunk_QZ5OLLMK.readFile)(file);
  if (bytes === null) throw new import_chunk_KY67RD6O.UserError("it is not in the working tree");
  checkWritable(file);
  const saved = decoded(bytes);
  if (!isLossless(bytes, saved))
    throw new import_chunk_KY67RD6O.UserError(`saving it as ${saved.charset} would change other bytes; check "encoding"`);
  const staged = "index" in checked ? checked.index.read(path) : bytes;
  if (staged === null) throw new import_chunk_KY67RD6O.UserError("it is not staged");
  if ("since" in checked && wasChangedAfter(file, checked.since)) throw new import_chunk_KY67RD6O.UserError("it changed during the check");
  const checkedText = staged === bytes ? saved.text : decoded(staged).text;
  const lineEnd = (0, import_chunk_YMIGPS4D.lineEndOf)(saved.text);
  const asSaved = (text) => checkedText === saved.text ? text : text.replace(/\r?\n/g, lineEnd);
  if (asSaved(checkedText) !== saved.text) throw new import_chunk_KY67RD6O.UserError("it has unstaged edits; stage or stash them first");
  return { bytes, checkedText, bytesFor: (text) => (0, import_chunk_MAXRYBS4.encode)(asSaved(text), saved) };
}
function checkWritable(file) {
  try {
    (0, import_node_fs2.accessSync)(file, import_node_fs2.constants.W_OK);
    (0, import_node_fs2.accessSync)((0, import_node_path3.dirname)((0, import_node_fs2.realpathSync)(file)), import_node_fs2.constants.W_OK);
  } catch (error) {
    throw new import_chunk_KY67RD6O.UserError(`it cannot be written (${(0, import_chunk_QZ5OLLMK.reasonOf)(error)})`);
  }
}
function isLossless(bytes, saved) {
  try {
    return (0, import_chunk_MAXRYBS4.asBuffer)(bytes).equals((0, import_chunk_MAXRYBS4.encode)(saved.text, saved));
  } catch {
    return false;
  }
}
function wasChangedAfter(file, time) {
  const changed = Math.floor((0, import_node_fs2.statSync)(file).mtimeMs);
  return changed > time && changed <= Date.now();
}
var mostRounds = 10;
async function fixFiles(request) {
  const { workspace, staged, check } = request;
  const fixer = new Fixer(request);
  let since = Date.now();
  let result = await check();
  if (staged) {
    await fixer.fix(result.findings, { index: (await (0, import_chunk_QZ5OLLMK.stagedChange)(workspace)).snapshot });
  } else {
    for (let round = 0; round < mostRounds && await fixer.fix(result.findings, { since }); round++) {
      since = Date.now();
      result = await check();
    }
  }
  for (const line of fixer.account()) (0, import_chunk_A3KQC5UI.say)(line);
  return result;
}
var Fixer = class {
  constructor(request) {
    this.request = request;
  }
  request;
  fixed = 0;
  changed = /* @__PURE__ */ new Set();
  /** Why a file, or a fix in it, was left alone. */
  refusals = /* @__PURE__ */ new Map();
  /** Whether any file changed. */
  async fix(findings, checked) {
    const { workspace, config } = this.request;
    const paths = new Set(findings.flatMap(({ fix }) => fix?.edits.map(({ path }) => path) ?? []));
    if (paths.size === 0) return false;
    const files = /* @__PURE__ */ new Map();
    for (const path of paths) {
      this.attempt(
        path,
        () => files.set(path, openFixable((0, import_node_path.resolve)(workspace.root, path), path, config.encoding, checked))
      );
    }
    const encodable = findings.filter(
      ({ fix }) => fix?.edits.every(({ path, text }) => this.attempt(path, () => files.get(path)?.bytesFor(text)))
    );
    const { texts, applied } = this.applyParsable(encodable, files, await (0, import_chunk_TUUS33SP.loadParser)(config.parser));
    const replacements = [];
    for (const [path, file] of files) {
      const text = texts.get(path) ?? file.checkedText;
      if (text === file.checkedText) continue;
      replacements.push({ file: (0, import_node_path.resolve)(workspace.root, path), before: file.bytes, after: file.bytesFor(text) });
      this.changed.add(path);
    }
    if (replacements.length === 0) return false;
    await replaceFiles(replacements);
    this.fixed += applied.length;
    return true;
  }
  account() {
    const lines = Array.from(this.refusals, ([path, reason]) => `Not fixed: ${path}: ${reason}`);
    if (this.fixed === 0) return lines;
    const done = `Fixed ${(0, import_chunk_FX4DVFYY.counted)(this.fixed, "finding")} in ${(0, import_chunk_FX4DVFYY.counted)(this.changed.size, "file")}`;
    if (!this.request.staged) return [...lines, `${done}.`];
    const advice = `${done} in the working tree. Review the result and stage it with "git add":`;
    return [...lines, advice, ...[...this.changed].sort().map((path) => `  ${path}`)];
  }
  /** Giving up a file gives up its fixes in other files too, so those are worked out again. */
  applyParsable(findings, files, parser) {
    for (; ; ) {
      const fixed = (0, import_chunk_YMIGPS4D.applyFixes)(findings, (path) => files.get(path)?.checkedText ?? null);
      const broken = [...fixed.texts].filter(
        ([path, text]) => !this.attempt(path, () => {
          checkSyntax(parser, path, files.get(path)?.checkedText ?? "", text);
        })
      );
      if (broken.length === 0) return fixed;
      for (const [path] of broken) files.delete(path);
    }
  }
  attempt(path, step) {
    try {
      step();
      return true;
    } catch (error) {
      if (!(error instanceof import_chunk_KY67RD6O.UserError)) throw error;
      this.refusals.set(path, error.message);
      return false;
    }
  }
};
function checkSyntax(parser, path, before, after) {
  if (!path.endsWith(".java")) return;
  const errorsIn = (text) => parser.parse({ path, text }).errors.length;
  const errors = errorsIn(after);
  if (errors > 0 && errors > errorsIn(before)) throw new import_chunk_KY67RD6O.UserError("the result would not be valid Java");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  fixFiles
});
