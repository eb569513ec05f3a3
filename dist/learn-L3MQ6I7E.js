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
  run: () => import_chunk_GQZAACJ3.run,
  writeLearned: () => import_chunk_GQZAACJ3.writeLearned
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GQZAACJ3 = require("./chunk-GQZAACJ3.js");
var import_chunk_QKFCSYUV = require("./chunk-QKFCSYUV.js");
var import_chunk_A3KQC5UI = require("./chunk-A3KQC5UI.js");
var import_chunk_3JAKWFUR = require("./chunk-3JAKWFUR.js");
var import_chunk_QQ4VS6K3 = require("./chunk-QQ4VS6K3.js");
var import_chunk_6BVXZPQ3 = require("./chunk-6BVXZPQ3.js");
var import_chunk_EULCCRFA = require("./chunk-EULCCRFA.js");
var import_chunk_7AP5IKZN = require("./chunk-7AP5IKZN.js");
var import_chunk_VI4OW7BR = require("./chunk-VI4OW7BR.js");
var import_chunk_OG52YYOQ = require("./chunk-OG52YYOQ.js");
var import_chunk_CBACBD3T = require("./chunk-CBACBD3T.js");
var import_chunk_T2JI4N2D = require("./chunk-T2JI4N2D.js");
var import_chunk_TUUS33SP = require("./chunk-TUUS33SP.js");
var import_chunk_JXIPXNIO = require("./chunk-JXIPXNIO.js");
var import_chunk_TL7EZHL5 = require("./chunk-TL7EZHL5.js");
var import_chunk_MAXRYBS4 = require("./chunk-MAXRYBS4.js");
var import_chunk_WBNUR6UG = require("./chunk-WBNUR6UG.js");
var import_chunk_THKJZMCO = require("./chunk-THKJZMCO.js");
var import_chunk_BDX3FLDO = require("./chunk-BDX3FLDO.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_chunk_FX4DVFYY = require("./chunk-FX4DVFYY.js");
var import_chunk_RJUIQNQB = require("./chunk-RJUIQNQB.js");
var import_chunk_75QCMCYK = require("./chunk-75QCMCYK.js");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  run,
  writeLearned
});
