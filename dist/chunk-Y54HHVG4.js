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
  lint: () => lint
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_Z4PEXT5H = require("./chunk-Z4PEXT5H.js");
var import_chunk_CBACBD3T = require("./chunk-CBACBD3T.js");
async function lint(target, config, options = {}) {
  if ("change" in target) {
    const touchesSource = target.change.bases.every(
      ({ files }) => files.some(({ path, oldPath }) => (0, import_chunk_CBACBD3T.isSource)(path ?? "") || (0, import_chunk_CBACBD3T.isSource)(oldPath ?? ""))
    );
    if (!touchesSource) return { findings: [], unchecked: [], files: 0, existing: 0 };
    const { checkChange } = await Promise.resolve().then(() => require("./check-change-ZKWZHYEL.js"));
    return checkChange(target, config, options);
  }
  const { checkFiles } = await Promise.resolve().then(() => require("./check-files-Y5IBMSF2.js"));
  const paths = [...new Set(target.paths)].filter((path) => (0, import_chunk_Z4PEXT5H.isChecked)(config, path)).sort();
  return checkFiles(target.snapshot, paths, config, options);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  lint
});
