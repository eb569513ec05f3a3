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
  placeOf: () => placeOf,
  summaryOf: () => summaryOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FX4DVFYY = require("./chunk-FX4DVFYY.js");
var import_chunk_HAS36VXQ = require("./chunk-HAS36VXQ.js");
function summaryOf({ findings, files, unchecked, existing }) {
  const counts = ["error", "warning"].filter((severity) => (0, import_chunk_HAS36VXQ.countOf)(findings, severity) > 0).map((severity) => (0, import_chunk_FX4DVFYY.counted)((0, import_chunk_HAS36VXQ.countOf)(findings, severity), existing === null ? severity : `new ${severity}`));
  const found = counts.join(" and ") || (existing === null ? "No findings" : "No new findings");
  const sentences = [`${found} in ${(0, import_chunk_FX4DVFYY.counted)(files, existing === null ? "file" : "changed file")}.`];
  if (existing) sentences.push(`${(0, import_chunk_FX4DVFYY.counted)(existing, "old finding")} left alone.`);
  const missed = new Set(unchecked.map(({ path }) => path)).size;
  if (missed > 0) sentences.push(`${(0, import_chunk_FX4DVFYY.counted)(missed, "file")} not checked.`);
  return sentences.join(" ");
}
function placeOf({ scope, within }) {
  return scope !== null && within !== null ? `${scope}, inside ${within}` : scope;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  placeOf,
  summaryOf
});
