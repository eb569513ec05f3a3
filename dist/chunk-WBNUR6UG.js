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
  ancestor: () => ancestor,
  defineRule: () => defineRule,
  methods: () => methods,
  nameMatches: () => nameMatches,
  nodeAt: () => nodeAt,
  scopeMatches: () => scopeMatches,
  unitOf: () => unitOf,
  walk: () => walk
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_THKJZMCO = require("./chunk-THKJZMCO.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
function walk(root, visit) {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    const children = (0, import_chunk_THKJZMCO.childrenOf)(node);
    for (let index = children.length - 1; index >= 0; index--) {
      const child = children[index];
      if (child) pending.push(child);
    }
  }
}
function ancestor(node, ...kinds) {
  const wanted = kinds;
  const isWanted = (candidate) => wanted.includes(candidate.kind);
  for (let above = node.parent; above; above = above.parent) if (isWanted(above)) return above;
  return null;
}
function unitOf(node) {
  let top = node;
  while (top.parent) top = top.parent;
  if (top.kind !== "CompilationUnit") throw new Error(`a ${top.kind} has no parent`);
  return top;
}
function nodeAt(unit, offset) {
  let node = unit;
  for (; ; ) {
    const inner = (0, import_chunk_THKJZMCO.childrenOf)(node).find(
      (child) => child && child.start <= offset && offset < child.end
    );
    if (!inner) return node;
    node = inner;
  }
}
function defineRule(rule) {
  return rule;
}
var notation = /^([^\s#(),]+)(?:#([^\s#(),.]+)(?:\(([^#()]*)\))?)?$/;
function methods(...texts) {
  const all = texts.map(parsePattern);
  const names = all.flatMap(({ member }) => typeof member === "string" ? [member] : []);
  return { all, names: names.length === all.length ? new Set(names) : null };
}
function parsePattern(text) {
  const [, owner, member, list] = notation.exec(text.trim()) ?? [];
  if (owner === void 0) {
    throw new import_chunk_KY67RD6O.UserError(`${JSON.stringify(text)} is not a method name; write it like "com.acme.Cart#total(int)"`);
  }
  const types = list?.replace(/\s+/g, "").replace(/\.\.\.$/, "[]");
  return {
    text,
    owner: namePattern(owner),
    member: member === void 0 ? null : namePattern(member),
    parameters: types === void 0 || types === "**" ? null : types.split(",").filter(Boolean).map(namePattern)
  };
}
function namePattern(text) {
  if (!text.includes("*")) return text;
  const source = text.replace(
    /\*\*|[^\w]/g,
    (part) => part === "**" ? ".*" : part === "*" ? "[^.]*" : `\\u${part.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
  return new RegExp(`^${source}$`);
}
function nameMatches(pattern, name) {
  return typeof pattern === "string" ? pattern === name : pattern.test(name);
}
function scopeMatches(scope, patterns) {
  const [, owner, member, list] = notation.exec(scope ?? "") ?? [];
  if (owner === void 0) return false;
  const types = list?.split(",").filter(Boolean);
  return patterns.all.some((pattern) => {
    if (pattern.member === null) {
      const named = pattern.owner;
      if (typeof named !== "string") return named.test(owner);
      return owner === named || owner.startsWith(`${named}.`) || owner.startsWith(`${named}$`);
    }
    if (member === void 0 || !nameMatches(pattern.owner, owner) || !nameMatches(pattern.member, member))
      return false;
    if (pattern.parameters === null) return true;
    return types?.length === pattern.parameters.length && pattern.parameters.every((parameter, index) => nameMatches(parameter, types[index] ?? ""));
  });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  ancestor,
  defineRule,
  methods,
  nameMatches,
  nodeAt,
  scopeMatches,
  unitOf,
  walk
});
