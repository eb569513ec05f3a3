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
  describe: () => describe,
  notChecked: () => notChecked
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_4S2XHLQ5 = require("./chunk-4S2XHLQ5.js");
function describe(finding) {
  const { message, note, help } = finding;
  const place = (0, import_chunk_4S2XHLQ5.placeOf)(finding);
  return [
    message,
    ...place === null ? [] : [`in ${place}`],
    ...note === null ? [] : [`note: ${note}`],
    ...help === null ? [] : `help: ${help}`.split("\n")
  ];
}
var notChecked = "not-checked";
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  describe,
  notChecked
});
