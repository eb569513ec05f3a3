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
  Lines: () => Lines
});
module.exports = __toCommonJS(stdin_exports);
var Lines = class {
  constructor(text) {
    this.text = text;
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) this.starts.push(lineEnd.lastIndex);
  }
  text;
  starts = [0];
  /** The empty line after a last line end counts. */
  get count() {
    return this.starts.length;
  }
  lineAt(offset) {
    let low = 1;
    let high = this.starts.length;
    while (low < high) {
      const middle = low + high + 1 >> 1;
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
  positionAt(offset) {
    const line = this.lineAt(offset);
    return { line, column: offset - this.startOf(line) + 1 };
  }
  startOf(line) {
    return this.starts[line - 1] ?? this.text.length;
  }
  /** Before the line end. */
  endOf(line) {
    const next = this.starts[line];
    if (next === void 0) return this.text.length;
    return this.text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
  }
  textOf(line) {
    return this.text.slice(this.startOf(line), this.endOf(line));
  }
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Lines
});
