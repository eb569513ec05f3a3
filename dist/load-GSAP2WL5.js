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
  configName: () => import_chunk_XH44TTE6.configName,
  learnedName: () => import_chunk_XH44TTE6.learnedName,
  loadConfig: () => import_chunk_XH44TTE6.loadConfig
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_XH44TTE6 = require("./chunk-XH44TTE6.js");
var import_chunk_AEVP43S2 = require("./chunk-AEVP43S2.js");
var import_chunk_VI4OW7BR = require("./chunk-VI4OW7BR.js");
var import_chunk_OG52YYOQ = require("./chunk-OG52YYOQ.js");
var import_chunk_KU4R2DMT = require("./chunk-KU4R2DMT.js");
var import_chunk_MAXRYBS4 = require("./chunk-MAXRYBS4.js");
var import_chunk_WBNUR6UG = require("./chunk-WBNUR6UG.js");
var import_chunk_THKJZMCO = require("./chunk-THKJZMCO.js");
var import_chunk_BDX3FLDO = require("./chunk-BDX3FLDO.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_chunk_FX4DVFYY = require("./chunk-FX4DVFYY.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  configName,
  learnedName,
  loadConfig
});
