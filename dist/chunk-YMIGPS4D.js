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
  applyFixes: () => applyFixes,
  lineEndOf: () => lineEndOf
});
module.exports = __toCommonJS(stdin_exports);
function lineEndOf(text) {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}
function applyFixes(findings, textOf) {
  const drafts = /* @__PURE__ */ new Map();
  const draftOf = (path) => {
    if (!drafts.has(path)) {
      const text = textOf(path);
      drafts.set(path, text === null ? null : new Draft(text));
    }
    return drafts.get(path) ?? null;
  };
  const applied = [];
  for (const finding of findings) {
    const edits = finding.fix?.edits ?? [];
    const unmade = edits.filter((edit) => !draftOf(edit.path)?.has(edit));
    if (edits.length === 0 || overlap(edits) || !unmade.every((edit) => draftOf(edit.path)?.hasRoomFor(edit))) continue;
    for (const edit of unmade) draftOf(edit.path)?.add(edit);
    applied.push(finding);
  }
  const texts = /* @__PURE__ */ new Map();
  for (const [path, draft] of drafts) if (draft?.isEdited) texts.set(path, draft.result());
  return { texts, applied };
}
function byRange(a, b) {
  return a.start - b.start || a.end - b.end;
}
function overlap(edits) {
  const ends = /* @__PURE__ */ new Map();
  return edits.toSorted(byRange).some(({ path, start, end }) => {
    const isInside = start < (ends.get(path) ?? 0);
    ends.set(path, end);
    return isInside;
  });
}
var inserted = 1;
var replaced = 2;
var Draft = class {
  constructor(text) {
    this.text = text;
    this.cells = new Uint8Array(2 * text.length + 1);
  }
  text;
  edits = [];
  made = /* @__PURE__ */ new Set();
  /** Cell `2n` is the gap before character `n`, and cell `2n + 1` is that character. */
  cells;
  get isEdited() {
    return this.edits.length > 0;
  }
  has(edit) {
    return this.made.has(keyOf(edit));
  }
  hasRoomFor({ start, end }) {
    if (!(start >= 0 && start <= end && end <= this.text.length)) return false;
    if (start === end) return this.cells[2 * start] !== replaced;
    return this.cells.subarray(2 * start + 1, 2 * end).every((cell) => cell === 0);
  }
  add(edit) {
    this.edits.push(edit);
    this.made.add(keyOf(edit));
    if (edit.start === edit.end) this.cells[2 * edit.start] = inserted;
    else this.cells.fill(replaced, 2 * edit.start + 1, 2 * edit.end);
  }
  result() {
    const lineEnd = lineEndOf(this.text);
    let result = "";
    let copied = 0;
    for (const { start, end, text } of this.edits.toSorted(byRange)) {
      result += this.text.slice(copied, start) + text.replace(/\r?\n/g, lineEnd);
      copied = end;
    }
    return result + this.text.slice(copied);
  }
};
function keyOf({ start, end, text }) {
  return JSON.stringify([start, end, text]);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  applyFixes,
  lineEndOf
});
