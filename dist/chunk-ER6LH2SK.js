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
  format: () => format,
  reportOf: () => reportOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RJUIQNQB = require("./chunk-RJUIQNQB.js");
var import_chunk_HAS36VXQ = require("./chunk-HAS36VXQ.js");
function reportOf({ findings, unchecked, files }) {
  return {
    version: 1,
    findings: findings.map(publicFields),
    unchecked,
    summary: { files, errors: (0, import_chunk_HAS36VXQ.countOf)(findings, "error"), warnings: (0, import_chunk_HAS36VXQ.countOf)(findings, "warning") }
  };
}
function publicFields(finding) {
  const { rule, severity, message, help, note, path, line, column, endLine, endColumn } = finding;
  const { method, scope, fingerprint } = finding;
  return { rule, severity, message, help, note, path, line, column, endLine, endColumn, method, scope, fingerprint };
}
function format(result) {
  return (0, import_chunk_RJUIQNQB.printableJson)(reportOf(result));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  format,
  reportOf
});
