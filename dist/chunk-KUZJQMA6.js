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
  prepare: () => prepare
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WNDCIO5M = require("./chunk-WNDCIO5M.js");
var import_chunk_QZ5OLLMK = require("./chunk-QZ5OLLMK.js");
var import_chunk_CBACBD3T = require("./chunk-CBACBD3T.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
async function prepare(request) {
  const { paths = [], staged = false, since } = request;
  if (staged && since !== void 0) throw new import_chunk_KY67RD6O.UserError("--staged and --since exclude each other; use one of them");
  const cwd = (0, import_node_path.resolve)(request.cwd ?? ".");
  if (!(0, import_node_fs.existsSync)(cwd)) throw new import_chunk_KY67RD6O.UserError(`the folder ${cwd} does not exist`);
  const [{ workspace, home }, { loadConfig }] = await Promise.all([homeOf(cwd, paths), Promise.resolve().then(() => require("./load-GSAP2WL5.js"))]);
  const reread = async () => {
    if (!staged && since === void 0) {
      const snapshot = await (0, import_chunk_QZ5OLLMK.workingTree)(workspace);
      return { snapshot, paths: (0, import_chunk_QZ5OLLMK.selectPaths)(workspace, snapshot, cwd, paths) };
    }
    const change = await (since === void 0 ? (0, import_chunk_QZ5OLLMK.stagedChange)(workspace) : (0, import_chunk_QZ5OLLMK.changeSince)(workspace, since));
    if (paths.length === 0) return { change };
    const named = new Set((0, import_chunk_QZ5OLLMK.selectPaths)(workspace, change.snapshot, cwd, paths));
    const changed = change.bases.flatMap(({ files }) => files.flatMap(({ path }) => path ?? [])).filter(import_chunk_CBACBD3T.isSource);
    const namesAll = changed.length === named.size && changed.every((path) => named.has(path));
    return namesAll ? { change } : { change, only: (path) => named.has(path) };
  };
  const file = request.config === void 0 || home === cwd ? request.config : (0, import_node_path.resolve)(cwd, request.config);
  const [target, config] = await Promise.all([
    reread(),
    loadConfig({ root: workspace.root, cwd: home, file, only: request.rules ?? [] })
  ]);
  return { workspace, config, target, reread };
}
async function homeOf(cwd, paths) {
  const workspace = await (0, import_chunk_WNDCIO5M.findWorkspace)(cwd);
  const existing = paths.map((path) => (0, import_node_path.resolve)(cwd, path)).filter((path) => (0, import_node_fs.existsSync)(path));
  const folders = existing.map((path) => (0, import_node_fs.realpathSync)((0, import_node_fs.statSync)(path).isDirectory() ? path : (0, import_node_path.dirname)(path)));
  const isOutside = (folder) => /^\.\.(?:\/|$)|^\w:/.test((0, import_chunk_QZ5OLLMK.pathFrom)(workspace.root, folder));
  const [home] = folders;
  if (home === void 0 || !folders.every(isOutside)) return { workspace, home: cwd };
  return { workspace: await (0, import_chunk_WNDCIO5M.findWorkspace)(home), home };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  prepare
});
