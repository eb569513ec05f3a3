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
  findWorkspace: () => findWorkspace
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QGQBGHNT = require("./chunk-QGQBGHNT.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
async function findWorkspace(cwd) {
  try {
    const root = (await (0, import_chunk_QGQBGHNT.git)(cwd, ["rev-parse", "--show-toplevel"])).replace(/\r?\n$/, "");
    if (root !== "") return { root: (0, import_node_path.resolve)(root), isRepository: true };
  } catch (error) {
    if (!(error instanceof import_chunk_QGQBGHNT.GitFailure)) throw error;
    if (isRefusal(error, (0, import_node_path.resolve)(cwd))) throw new import_chunk_KY67RD6O.UserError(`git cannot use this repository: ${error.reason}`);
  }
  return { root: (0, import_node_fs.realpathSync)(cwd), isRepository: false };
}
function isRefusal({ reason }, cwd) {
  if (/ENOENT|not a git repository \(or any/.test(reason)) return false;
  for (let folder = cwd; ; folder = (0, import_node_path.dirname)(folder)) {
    if ((0, import_node_fs.existsSync)((0, import_node_path.join)(folder, ".git"))) return true;
    if (folder === (0, import_node_path.dirname)(folder)) return false;
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  findWorkspace
});
