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
  annotationsOf: () => annotationsOf,
  annotationsPerStep: () => annotationsPerStep,
  commandFor: () => commandFor,
  format: () => format,
  headingOf: () => headingOf,
  splitAtLogLimit: () => splitAtLogLimit,
  titleOf: () => titleOf,
  withoutOldCommands: () => withoutOldCommands
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KYATIUFY = require("./chunk-KYATIUFY.js");
var import_chunk_FX4DVFYY = require("./chunk-FX4DVFYY.js");
var import_chunk_RJUIQNQB = require("./chunk-RJUIQNQB.js");
var annotationsPerStep = 10;
function annotationsOf({ findings, unchecked }) {
  return [...unchecked.map(ofUnchecked), ...findings.map(ofFinding)];
}
function splitAtLogLimit(annotations) {
  const seen = { error: 0, warning: 0 };
  const kept = [];
  const over = [];
  for (const annotation of annotations) (++seen[annotation.level] > annotationsPerStep ? over : kept).push(annotation);
  return { kept, over };
}
function titleOf({ rule }) {
  return `javelint: ${rule}`;
}
function ofFinding(finding) {
  const { severity, rule, path, line, endLine, column, endColumn } = finding;
  return {
    level: severity,
    rule,
    message: (0, import_chunk_KYATIUFY.describe)(finding).map(import_chunk_RJUIQNQB.printable).join("\n"),
    path,
    line,
    endLine,
    columns: line === endLine ? { start: column, end: Math.max(column, endColumn - 1) } : null
  };
}
function ofUnchecked({ path, message }) {
  return { level: "error", rule: import_chunk_KYATIUFY.notChecked, message: (0, import_chunk_RJUIQNQB.printable)(message), path, line: 1, endLine: 1, columns: null };
}
function format(result) {
  const annotations = annotationsOf(result);
  const lines = annotations.map(commandFor);
  const { over } = splitAtLogLimit(annotations);
  if (over.length > 0) {
    lines.push(
      `GitHub annotates ${annotationsPerStep} errors and ${annotationsPerStep} warnings a step: see this log for ${(0, import_chunk_FX4DVFYY.counted)(over.length, "other")}.`
    );
  }
  return lines.map((line) => `${line}
`).join("");
}
function commandFor(annotation) {
  const { level, message, path, line, endLine, columns } = annotation;
  const range = { line, endLine, ...columns && { col: columns.start, endColumn: columns.end } };
  const properties = Object.entries({ file: path, ...range, title: titleOf(annotation) }).map(([name, value]) => `${name}=${percentEncode(String(value), /[%\r\n:,]/g)}`).join(",");
  const text = withoutOldCommands(`${message}
at ${headingOf(annotation)}`);
  return `::${level} ${properties}::${percentEncode(text, /[%\r\n]/g)}`;
}
function headingOf({ path, line, rule }) {
  return (0, import_chunk_RJUIQNQB.printable)(`${path}:${line} (${rule})`);
}
function withoutOldCommands(text) {
  return text.replaceAll("##[", "##\\[");
}
function percentEncode(text, reserved) {
  return text.replace(reserved, (character) => encodeURIComponent(character));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  annotationsOf,
  annotationsPerStep,
  commandFor,
  format,
  headingOf,
  splitAtLogLimit,
  titleOf,
  withoutOldCommands
});
