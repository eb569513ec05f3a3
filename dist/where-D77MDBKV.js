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
var import_chunk_F372DKHS = require("./chunk-F372DKHS.js");
var import_chunk_3JAKWFUR = require("./chunk-3JAKWFUR.js");
var import_chunk_RMTMMMMP = require("./chunk-RMTMMMMP.js");
var import_chunk_NDJM6XYI = require("./chunk-NDJM6XYI.js");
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
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_consumers = require("node:stream/consumers");
var form = "<file>:<line>[:<column>]";
var charactersPerProject = 16e6;
async function run(args) {
  const { values, positionals } = (0, import_chunk_QKFCSYUV.parseArguments)(args, { config: { type: "string" } });
  if (positionals.length === 0)
    throw new import_chunk_KY67RD6O.UserError(`\`where\` needs a position, ${form}, or - to read them from stdin`);
  const piped = positionals.includes("-") ? (await (0, import_consumers.text)(process.stdin)).split(/\r?\n/).filter((line) => line.trim()) : [];
  const places = positionals.flatMap((argument) => argument === "-" ? piped : [argument]).map(parsePlace);
  const files = [...new Set(places.map(({ file: file2 }) => file2))];
  const absolute = new Map(files.map((file2) => [file2, existingFile(file2)]));
  const { workspace, home } = await (0, import_chunk_F372DKHS.homeOf)((0, import_node_path.resolve)("."), [...absolute.values()]);
  const file = values.config === void 0 ? void 0 : (0, import_node_path.resolve)(values.config);
  const [snapshot, config] = await Promise.all([
    (0, import_chunk_QQ4VS6K3.workingTree)(workspace),
    (0, import_chunk_EULCCRFA.loadConfig)({ root: workspace.root, cwd: home, file, learned: "skip" })
  ]);
  const byPath = /* @__PURE__ */ new Map();
  for (const place of places) {
    const path = (0, import_chunk_QQ4VS6K3.pathFrom)(workspace.root, absolute.get(place.file) ?? place.file);
    if (!byPath.get(path)?.push(place)) byPath.set(path, [place]);
  }
  const answers = places.map(() => "");
  let project;
  for (const [path, inFile] of byPath) {
    if (!project || project.charactersRead > charactersPerProject) project = await (0, import_chunk_T2JI4N2D.openProject)(snapshot, config);
    for (const [index, method] of methodsAt(project, path, inFile)) answers[index] = `${(0, import_chunk_RJUIQNQB.printable)(method ?? "null")}
`;
  }
  (0, import_chunk_A3KQC5UI.print)(answers.join(""));
  return 0;
}
function parsePlace(argument, index) {
  const [, file, line, column] = /^(.+?):(\d+)(?::(\d+))?$/.exec(argument.trim()) ?? [];
  if (file === void 0) throw new import_chunk_KY67RD6O.UserError(`${(0, import_chunk_FX4DVFYY.quote)(argument)} is not a position; write ${form}`);
  const place = { index, file, line: Number(line), column: column === void 0 ? null : Number(column) };
  if (place.line === 0 || place.column === 0) throw new import_chunk_KY67RD6O.UserError(`${argument}: lines and columns start at 1`);
  return place;
}
function existingFile(file) {
  const path = (0, import_node_path.resolve)(file);
  if (!(0, import_node_fs.existsSync)(path)) throw new import_chunk_KY67RD6O.UserError(`${file}: there is no such file`);
  if ((0, import_node_fs.statSync)(path).isDirectory() || !file.endsWith(".java")) throw new import_chunk_KY67RD6O.UserError(`${file} is not a Java file`);
  return (0, import_node_path.join)((0, import_node_fs.realpathSync)((0, import_node_path.dirname)(path)), (0, import_node_path.basename)(path));
}
function methodsAt(project, path, places) {
  try {
    const { unit, errors } = project.parse(path);
    const lines = new import_chunk_BDX3FLDO.Lines(unit.file.text);
    if (errors[0]) {
      (0, import_chunk_A3KQC5UI.say)(
        `javelint: ${path}:${String(lines.lineAt(errors[0].start))}: a syntax error may make this file's answers wrong`
      );
    }
    return places.map((place) => [place.index, project.model.locate((0, import_chunk_WBNUR6UG.nodeAt)(unit, offsetOf(place, lines))).method]);
  } catch (error) {
    throw (0, import_chunk_KY67RD6O.isUserError)(error) ? new import_chunk_KY67RD6O.UserError(`${places[0]?.file ?? path}: ${error.message}`) : error;
  }
}
function offsetOf({ line, column }, lines) {
  const count = lines.count > 1 && lines.textOf(lines.count) === "" ? lines.count - 1 : lines.count;
  if (line > count) throw new import_chunk_KY67RD6O.UserError(`line ${String(line)} is past the end; the file has ${(0, import_chunk_FX4DVFYY.counted)(count, "line")}`);
  const content = lines.textOf(line);
  if (column === null) return lines.startOf(line) + Math.max(content.search(/\S/), 0);
  if (column > content.length + 1) {
    throw new import_chunk_KY67RD6O.UserError(
      `column ${String(column)} is past the end of line ${String(line)}, which has ${(0, import_chunk_FX4DVFYY.counted)(content.length, "character")}`
    );
  }
  return lines.startOf(line) + column - 1;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  run
});
