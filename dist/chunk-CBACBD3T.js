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
  checkSize: () => checkSize,
  isSource: () => isSource
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var megabyte = 1024 * 1024;
var largestFile = 10 * megabyte;
function isSource(path) {
  return path.endsWith(".java") || path.endsWith(".properties");
}
function checkSize(bytes) {
  if (bytes <= largestFile) return;
  const size = (bytes / megabyte).toFixed(1);
  throw new import_chunk_KY67RD6O.UserError(`it is ${size} MB, and the limit is ${String(largestFile / megabyte)} MB`);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkSize,
  isSource
});
