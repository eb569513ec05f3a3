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
  byPosition: () => byPosition,
  countOf: () => countOf,
  exitCodeOf: () => exitCodeOf
});
module.exports = __toCommonJS(stdin_exports);
function countOf(findings, severity) {
  return findings.filter((finding) => finding.severity === severity).length;
}
function exitCodeOf({ findings, unchecked }, failOn) {
  if (unchecked.length > 0) return 2;
  if (failOn === "never") return 0;
  return (failOn === "warning" ? findings.length : countOf(findings, "error")) > 0 ? 1 : 0;
}
function byPosition(a, b) {
  const order = (x, y) => x < y ? -1 : x > y ? 1 : 0;
  return order(a.path, b.path) || a.line - b.line || a.column - b.column || order(a.rule, b.rule) || order(a.message, b.message);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  byPosition,
  countOf,
  exitCodeOf
});
