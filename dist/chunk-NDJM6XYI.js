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
  memorySnapshot: () => memorySnapshot,
  overlay: () => overlay,
  patched: () => patched
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QQ4VS6K3 = require("./chunk-QQ4VS6K3.js");
var empty = { paths: () => [], read: () => null, search: () => [] };
function memorySnapshot(files) {
  return overlay(empty, new Map(Object.entries(files)));
}
function overlay(base, files) {
  return patched(base, new Map([...files].map(([path, content]) => [path, () => bytesOf(content)])));
}
function patched(base, files) {
  const present = [...files.keys()].filter((path) => files.get(path) !== null);
  const merge = (ofBase, own) => [...ofBase.filter((path) => !files.has(path)), ...own].sort();
  const read = (path) => files.has(path) ? files.get(path)?.() ?? null : base.read(path);
  let paths;
  return {
    paths: () => paths ??= merge(base.paths(), present),
    read,
    search: (texts, ending) => merge(base.search(texts, ending), (0, import_chunk_QQ4VS6K3.searchFiles)(read, present, texts, ending))
  };
}
function bytesOf(content) {
  if (typeof content !== "string") return content;
  const bytes = Buffer.from(content);
  return bytes.length === content.length || content.startsWith("\uFEFF") ? bytes : Buffer.from(`\uFEFF${content}`);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  memorySnapshot,
  overlay,
  patched
});
