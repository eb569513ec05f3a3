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
  print: () => print,
  say: () => say,
  showStatus: () => showStatus
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_chunk_RJUIQNQB = require("./chunk-RJUIQNQB.js");
var import_node_fs = require("node:fs");
function writeAll(descriptor, text) {
  if (process.platform === "win32") {
    (descriptor === 1 ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += (0, import_node_fs.writeSync)(descriptor, bytes, written);
    } catch (error) {
      const code = (0, import_chunk_KY67RD6O.codeOf)(error);
      if (code === "EAGAIN") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
      else if (code === "EPIPE" || code === "ECONNRESET" || descriptor === 2) return;
      else throw error;
    }
  }
}
function print(text) {
  writeAll(1, text);
}
function say(line) {
  writeAll(2, `${(0, import_chunk_RJUIQNQB.printable)(line)}
`);
}
function showStatus(line) {
  writeAll(2, `\r\x1B[K${line}`);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  print,
  say,
  showStatus
});
