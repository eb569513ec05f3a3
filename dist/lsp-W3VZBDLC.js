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
  run: () => run
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QKFCSYUV = require("./chunk-QKFCSYUV.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_chunk_FX4DVFYY = require("./chunk-FX4DVFYY.js");
var import_chunk_75QCMCYK = require("./chunk-75QCMCYK.js");
async function run(args) {
  const { positionals } = (0, import_chunk_QKFCSYUV.parseArguments)(args, { stdio: { type: "boolean" }, clientProcessId: { type: "string" } });
  if (positionals.length > 0) throw new import_chunk_KY67RD6O.UserError("lsp takes no paths; the editor names the files");
  const { serve } = await Promise.resolve().then(() => require("./server-42E7YVXD.js"));
  serve();
  return 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  run
});
