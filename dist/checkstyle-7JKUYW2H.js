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
  const errorsByPath = /* @__PURE__ */ new Map();
  const add = (path, error) => {
    const errors = errorsByPath.get(path) ?? [];
    errors.push(`    <error ${attributes(error)}/>`);
    errorsByPath.set(path, errors);
  };
  for (const finding of findings) {
    const { path, line, column, severity, rule } = finding;
    add(path, { line, column, severity, message: (0, import_chunk_KYATIUFY.describe)(finding).join("\n"), source: `javelint.${rule}` });
  }
  for (const { path, message } of unchecked) {
    add(path, { line: 1, severity: "error", message, source: `javelint.${import_chunk_KYATIUFY.notChecked}` });
  }
  return [
    `<?xml version="1.0" encoding="UTF-8"?>`,
    `<checkstyle version="4.3">`,
    ...[...errorsByPath].flatMap(([name, errors]) => [`  <file ${attributes({ name })}>`, ...errors, "  </file>"]),
    "</checkstyle>\n"
  ].join("\n");
}
function attributes(values) {
  return Object.entries(values).map(([name, value]) => `${name}="${escape(String(value))}"`).join(" ");
}
var entities = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "	": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;"
};
function escape(text) {
  const marked = text.replace(/[&<>"\t\n\r]/g, (character) => entities[character] ?? character);
  return (0, import_chunk_RJUIQNQB.printable)(marked).replace(/[\uFFFE\uFFFF]/g, "\uFFFD");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  format
});
