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
  loadPlugins: () => loadPlugins
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_AEVP43S2 = require("./chunk-AEVP43S2.js");
var import_chunk_OG52YYOQ = require("./chunk-OG52YYOQ.js");
var import_chunk_WBNUR6UG = require("./chunk-WBNUR6UG.js");
var import_chunk_THKJZMCO = require("./chunk-THKJZMCO.js");
var import_chunk_BDX3FLDO = require("./chunk-BDX3FLDO.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_chunk_FX4DVFYY = require("./chunk-FX4DVFYY.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
var import_node_fs = require("node:fs");
var import_node_module = require("node:module");
var import_node_path = require("node:path");
var import_node_url = require("node:url");
async function loadPlugins(names, configFile, builtIn) {
  const plugins = /* @__PURE__ */ new Map();
  const ids = new Set(builtIn.map((rule) => rule.id));
  for (const name of names) {
    try {
      for (const rule of await rulesOf(name, configFile)) {
        if (ids.has(rule.id)) throw new Error(`there is already a rule "${rule.id}"; give this one another id`);
        ids.add(rule.id);
        plugins.set(rule, name);
      }
    } catch (error) {
      throw new import_chunk_KY67RD6O.UserError(`plugin ${name} cannot be loaded: ${explained(error)}`);
    }
  }
  return plugins;
}
async function rulesOf(name, configFile) {
  const loaded = await import((0, import_node_url.pathToFileURL)(locate(name, configFile)).href);
  let exported = property(loaded, "default") ?? property(loaded, "rules");
  if (typeof exported === "function") exported = await Reflect.apply(exported, void 0, [import_chunk_AEVP43S2.api_exports]);
  const rules = [property(exported, "rules") ?? exported ?? []].flat();
  if (rules.length === 0) throw new Error("it has no rules; its default export must be a rule or a list of rules");
  return rules.map((rule) => {
    assertRule(rule);
    return rule;
  });
}
function locate(name, configFile) {
  const path = (0, import_node_path.resolve)((0, import_node_path.dirname)(configFile), name);
  if ((0, import_node_fs.existsSync)(path)) return path;
  try {
    return (0, import_node_module.createRequire)(configFile).resolve(name);
  } catch {
    throw new Error(
      `there is no such file or package; correct it under "plugins", as a path from the config's folder`
    );
  }
}
function assertRule(rule) {
  const id = property(rule, "id");
  if (typeof id !== "string" || !/^[a-z@][\w./-]*$/i.test(id)) {
    throw new Error('each rule needs an id such as "no-thread-sleep"');
  }
  if (typeof property(property(rule, "docs"), "summary") !== "string") throw new Error(`rule ${id} needs docs.summary`);
  if (typeof (property(rule, "create") ?? property(rule, "checkProperties")) !== "function") {
    throw new Error(`rule ${id} needs a create function`);
  }
  const severities = [void 0, "error", "warning", "off"];
  if (!severities.includes(property(rule, "severity"))) {
    throw new Error(`the severity of rule ${id} must be "error", "warning" or "off"`);
  }
}
function explained(error) {
  const message = (0, import_chunk_KY67RD6O.messageOf)(error);
  return /Cannot find package 'javelint'/.test(message) ? 'it imports "javelint", which is not installed beside it; export a function that takes the API instead' : message;
}
function property(value, key) {
  return typeof value === "object" && value !== null ? Reflect.get(value, key) : void 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  loadPlugins
});
