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
  choice: () => choice,
  parseArguments: () => parseArguments
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_chunk_FX4DVFYY = require("./chunk-FX4DVFYY.js");
var import_node_util = require("node:util");
function parseArguments(args, options) {
  const flags = options;
  for (const token of (0, import_node_util.parseArgs)({ args, options: flags, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    const type = Object.hasOwn(flags, name) ? flags[name]?.type : void 0;
    if (type === void 0) {
      const near = name.length > 2 ? (0, import_chunk_FX4DVFYY.nearest)(name, Object.keys(flags)) : null;
      const remedy = near === null ? "see `javelint --help`" : `did you mean --${near}?`;
      throw new import_chunk_KY67RD6O.UserError(`unknown flag ${rawName}; ${remedy}`);
    }
    if (type === "boolean" && value !== void 0) throw new import_chunk_KY67RD6O.UserError(`${rawName} takes no value`);
    if (type === "string" && (!value || !inlineValue && /^-./.test(value))) {
      throw new import_chunk_KY67RD6O.UserError(`${rawName} needs a value; see \`javelint --help\``);
    }
  }
  return (0, import_node_util.parseArgs)({ args, options, allowPositionals: true });
}
function choice(flag, value, choices) {
  const chosen = choices.find((candidate) => candidate === value);
  if (chosen === void 0)
    throw new import_chunk_KY67RD6O.UserError(`${(0, import_chunk_FX4DVFYY.quote)(value)} is not a valid ${flag}; ${(0, import_chunk_FX4DVFYY.suggestion)(value, choices)}`);
  return chosen;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  choice,
  parseArguments
});
