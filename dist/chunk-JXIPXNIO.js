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
  Timing: () => Timing,
  timed: () => timed
});
module.exports = __toCommonJS(stdin_exports);
var Timing = class {
  milliseconds = /* @__PURE__ */ new Map();
  current = null;
  since = 0;
  measure(name, work) {
    const outer = this.switchTo(name);
    try {
      return work();
    } finally {
      this.switchTo(outer);
    }
  }
  add(name, milliseconds) {
    this.milliseconds.set(name, (this.milliseconds.get(name) ?? 0) + milliseconds);
  }
  switchTo(name) {
    const previous = this.current;
    const now = performance.now();
    if (previous !== null) this.add(previous, now - this.since);
    this.current = name;
    this.since = now;
    return previous;
  }
};
function timed(timing, name, work) {
  return timing ? timing.measure(name, work) : work();
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Timing,
  timed
});
