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
var import_chunk_A3KQC5UI = require("./chunk-A3KQC5UI.js");
var import_chunk_B43EEMF7 = require("./chunk-B43EEMF7.js");
var import_chunk_KUZJQMA6 = require("./chunk-KUZJQMA6.js");
var import_chunk_WNDCIO5M = require("./chunk-WNDCIO5M.js");
var import_chunk_Y54HHVG4 = require("./chunk-Y54HHVG4.js");
var import_chunk_QZ5OLLMK = require("./chunk-QZ5OLLMK.js");
var import_chunk_QGQBGHNT = require("./chunk-QGQBGHNT.js");
var import_chunk_Z4PEXT5H = require("./chunk-Z4PEXT5H.js");
var import_chunk_CBACBD3T = require("./chunk-CBACBD3T.js");
var import_chunk_JXIPXNIO = require("./chunk-JXIPXNIO.js");
var import_chunk_MAXRYBS4 = require("./chunk-MAXRYBS4.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_chunk_4S2XHLQ5 = require("./chunk-4S2XHLQ5.js");
var import_chunk_FX4DVFYY = require("./chunk-FX4DVFYY.js");
var import_chunk_RJUIQNQB = require("./chunk-RJUIQNQB.js");
var import_chunk_HAS36VXQ = require("./chunk-HAS36VXQ.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_tty = require("node:tty");
var import_node_tty2 = require("node:tty");
var formatNames = ["pretty", "compact", "json", "github", "sarif", "checkstyle", "rdjson"];
var formats = {
  pretty: () => Promise.resolve().then(() => require("./pretty-SC4PDBDY.js")),
  compact: () => Promise.resolve().then(() => require("./compact-LNDVCSUG.js")),
  json: () => Promise.resolve().then(() => require("./json-6VAJJNOI.js")),
  github: () => Promise.resolve().then(() => require("./github-7K3LUVMI.js")),
  sarif: () => Promise.resolve().then(() => require("./sarif-XVHOCZFV.js")),
  checkstyle: () => Promise.resolve().then(() => require("./checkstyle-7JKUYW2H.js")),
  rdjson: () => Promise.resolve().then(() => require("./rdjson-PWLAHF7R.js"))
};
var firstAfter = 700;
var thenEvery = 100;
async function withProgress(work) {
  const first = Date.now() + firstAfter;
  let next = first;
  try {
    return await work((done, total) => {
      if (Date.now() < next || !(0, import_node_tty2.isatty)(2) || process.env.TERM === "dumb") return;
      next = Date.now() + thenEvery;
      (0, import_chunk_A3KQC5UI.showStatus)(`Checked ${String(done)} of ${String(total)} files`);
    });
  } finally {
    if (next !== first) (0, import_chunk_A3KQC5UI.showStatus)("");
  }
}
function showTiming({ milliseconds }) {
  const total = performance.now();
  const rows = [...milliseconds].sort(([, a], [, b]) => b - a);
  const rest = total - rows.reduce((sum, [, time]) => sum + time, 0);
  if (rest > 0) rows.push(["load the engine, format the report", rest]);
  for (const [name, time] of [...rows, ["total", total]]) (0, import_chunk_A3KQC5UI.say)(`${time.toFixed(0).padStart(7)} ms  ${name}`);
}
async function run(args) {
  const { values, positionals } = (0, import_chunk_QKFCSYUV.parseArguments)(args, {
    staged: { type: "boolean" },
    since: { type: "string" },
    format: { type: "string" },
    output: { type: "string" },
    rule: { type: "string", multiple: true },
    config: { type: "string" },
    fix: { type: "boolean" },
    "fail-on": { type: "string" },
    timing: { type: "boolean" }
  });
  const formatName = (0, import_chunk_QKFCSYUV.choice)("--format", values.format ?? "pretty", formatNames);
  const failOn = (0, import_chunk_QKFCSYUV.choice)("--fail-on", values["fail-on"] ?? "error", ["error", "warning", "never"]);
  const { staged = false, since, output } = values;
  const timing = values.timing ? new import_chunk_JXIPXNIO.Timing() : void 0;
  timing?.add("start Node and load", performance.now());
  const started = performance.now();
  const request = { paths: positionals, staged, since, config: values.config, rules: values.rule };
  const { workspace, config, target, reread } = await (0, import_chunk_KUZJQMA6.prepare)(request);
  timing?.add("git and config", performance.now() - started);
  let result;
  if (values.fix) {
    const { fixFiles } = await Promise.resolve().then(() => require("./fix-3F6ABKFO.js"));
    const check = () => withProgress(async (onProgress) => (0, import_chunk_Y54HHVG4.lint)(await reread(), config, { fixes: true, timing, onProgress }));
    result = await fixFiles({ workspace, config, staged, check });
  } else {
    result = await withProgress((onProgress) => (0, import_chunk_Y54HHVG4.lint)(target, config, { timing, onProgress }));
  }
  const { format } = await formats[formatName]();
  const color = output === void 0 && !process.env.NO_COLOR && process.env.TERM !== "dumb" && (0, import_node_tty.isatty)(1);
  const report = format(result, { rules: config.rules, version: import_chunk_B43EEMF7.version, color });
  if (output === void 0) (0, import_chunk_A3KQC5UI.print)(report);
  else writeReport(output, report);
  for (const { path, message } of result.unchecked) (0, import_chunk_A3KQC5UI.say)(`javelint: ${path} was not checked: ${message}`);
  if (output !== void 0 || formatName === "compact") (0, import_chunk_A3KQC5UI.say)((0, import_chunk_4S2XHLQ5.summaryOf)(result));
  if (result.files === 0 && result.existing === null && result.unchecked.length === 0) {
    (0, import_chunk_A3KQC5UI.say)("javelint: there is no Java here to check, or it is all ignored by git or excluded by the config");
  }
  if (timing) showTiming(timing);
  return (0, import_chunk_HAS36VXQ.exitCodeOf)(result, failOn);
}
function writeReport(path, report) {
  try {
    (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(path), { recursive: true });
    (0, import_node_fs.writeFileSync)(path, report);
  } catch (error) {
    throw new import_chunk_KY67RD6O.UserError(`cannot write the report to ${path} (${(0, import_chunk_KY67RD6O.messageOf)(error)}); give --output another path`);
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  run
});
