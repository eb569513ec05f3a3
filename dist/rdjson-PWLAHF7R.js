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
  format: () => format
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KYATIUFY = require("./chunk-KYATIUFY.js");
var import_chunk_4S2XHLQ5 = require("./chunk-4S2XHLQ5.js");
var import_chunk_FX4DVFYY = require("./chunk-FX4DVFYY.js");
var import_chunk_RJUIQNQB = require("./chunk-RJUIQNQB.js");
var import_chunk_HAS36VXQ = require("./chunk-HAS36VXQ.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
function format({ findings, unchecked }) {
  const diagnostics = [
    ...findings.map((finding) => ({
      message: (0, import_chunk_KYATIUFY.describe)(finding).join("\n"),
      location: { path: finding.path, range: rangeOf(finding) },
      severity: finding.severity.toUpperCase(),
      code: { value: finding.rule }
    })),
    ...unchecked.map(({ path, message }) => ({
      message,
      location: { path },
      severity: "ERROR",
      code: { value: import_chunk_KYATIUFY.notChecked }
    }))
  ];
  return (0, import_chunk_RJUIQNQB.printableJson)({ source: { name: "javelint" }, diagnostics });
}
function rangeOf({ line, column, endLine, endColumn, excerpt, excerptColumn }) {
  if (line !== endLine || excerptColumn !== 1 || endColumn - 1 > excerpt.length) {
    return { start: { line }, end: { line: endLine } };
  }
  const inBytes = (units) => Buffer.byteLength(excerpt.slice(0, units - 1)) + 1;
  return { start: { line, column: inBytes(column) }, end: { line, column: inBytes(endColumn) } };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  format
});
