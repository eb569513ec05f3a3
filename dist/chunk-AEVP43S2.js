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
  api_exports: () => api_exports,
  importType: () => importType
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_OG52YYOQ = require("./chunk-OG52YYOQ.js");
var import_chunk_WBNUR6UG = require("./chunk-WBNUR6UG.js");
var import_chunk_BDX3FLDO = require("./chunk-BDX3FLDO.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_chunk_FX4DVFYY = require("./chunk-FX4DVFYY.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
function importType(model, at, qualifiedName) {
  const unit = (0, import_chunk_WBNUR6UG.unitOf)(at);
  const simpleName = qualifiedName.slice(qualifiedName.lastIndexOf(".") + 1);
  const visible = model.classNamed(simpleName, at);
  const uses = usesOf(unit, simpleName);
  if (uses.variable) return { name: qualifiedName, edits: [] };
  if (visible?.name === qualifiedName || simpleName === qualifiedName) return { name: simpleName, edits: [] };
  if (visible || uses.other) return { name: qualifiedName, edits: [] };
  return { name: simpleName, edits: [importEdit(unit, qualifiedName)] };
}
function usesOf(unit, name) {
  const uses = { variable: false, other: false };
  if (!unit.file.text.includes(name)) return uses;
  (0, import_chunk_WBNUR6UG.walk)(unit, (node) => {
    if (node.kind === "Variable" || node.kind === "EnumConstant") uses.variable ||= node.name === name;
    else if (node.kind === "ClassType") uses.other ||= node.name === name && !node.qualifier;
    else if (node.kind === "Name" || node.kind === "ClassDeclaration") uses.other ||= node.name === name;
  });
  return uses;
}
function importEdit(unit, name) {
  const insert = (offset, text) => ({ start: offset, end: offset, text });
  const statement = `import ${name};`;
  const types = unit.imports.filter((declaration) => declaration.form === "type");
  const root = name.slice(0, name.indexOf(".") + 1);
  const sameRoot = types.filter((declaration) => declaration.name.startsWith(root));
  const group = sameRoot.length > 0 ? sameRoot : types;
  const next = group.find((declaration) => declaration.name > name);
  if (next) return insert(next.start, `${statement}
`);
  const last = group.at(-1) ?? unit.imports.at(-1) ?? unit.package;
  if (!last) return insert(0, `${statement}

`);
  const trailing = /^[ \t]*\/\/[^\r\n]*/.exec(unit.file.text.slice(last.end))?.[0] ?? "";
  return insert(last.end + trailing.length, `${group.length > 0 ? "\n" : "\n\n"}${statement}`);
}
var api_exports = {};
(0, import_chunk_7DQDWJI5.__export)(api_exports, {
  Lines: () => import_chunk_BDX3FLDO.Lines,
  UserError: () => import_chunk_KY67RD6O.UserError,
  ancestor: () => import_chunk_WBNUR6UG.ancestor,
  defineRule: () => import_chunk_WBNUR6UG.defineRule,
  importType: () => importType,
  methods: () => import_chunk_WBNUR6UG.methods,
  nearest: () => import_chunk_FX4DVFYY.nearest,
  nodeAt: () => import_chunk_WBNUR6UG.nodeAt,
  option: () => import_chunk_OG52YYOQ.option,
  quote: () => import_chunk_FX4DVFYY.quote,
  scopeMatches: () => import_chunk_WBNUR6UG.scopeMatches,
  unitOf: () => import_chunk_WBNUR6UG.unitOf,
  walk: () => import_chunk_WBNUR6UG.walk
});
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  api_exports,
  importType
});
