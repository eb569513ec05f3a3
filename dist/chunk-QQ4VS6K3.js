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
  diskSnapshot: () => diskSnapshot,
  pathFrom: () => pathFrom,
  readFile: () => readFile,
  reasonOf: () => reasonOf,
  searchFiles: () => searchFiles,
  selectPaths: () => selectPaths,
  workingFiles: () => workingFiles,
  workingTree: () => workingTree
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_6BVXZPQ3 = require("./chunk-6BVXZPQ3.js");
var import_chunk_CBACBD3T = require("./chunk-CBACBD3T.js");
var import_chunk_MAXRYBS4 = require("./chunk-MAXRYBS4.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_util = require("node:util");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var foreignFolders = /* @__PURE__ */ new Set([".git", ".hg", ".svn", "node_modules"]);
function reasonOf(error) {
  const errno = error instanceof Error && "errno" in error && typeof error.errno === "number" ? error.errno : 0;
  return (0, import_node_util.getSystemErrorMap)().get(errno)?.[1] ?? (0, import_chunk_KY67RD6O.messageOf)(error);
}
function pathFrom(root, absolute) {
  return (0, import_node_path.relative)(root, absolute).split(import_node_path.sep).join("/");
}
function readFile(absolute) {
  try {
    const stats = (0, import_node_fs.statSync)(absolute, { throwIfNoEntry: false });
    if (!stats?.isFile()) return null;
    (0, import_chunk_CBACBD3T.checkSize)(stats.size);
    return (0, import_node_fs.readFileSync)(absolute);
  } catch (error) {
    if (error instanceof import_chunk_KY67RD6O.UserError) throw error;
    if ((0, import_chunk_KY67RD6O.codeOf)(error) === "ENOTDIR") return null;
    throw new import_chunk_KY67RD6O.UserError(`it cannot be read (${reasonOf(error)})`);
  }
}
function walk(root, start) {
  const files = [];
  const links = [];
  const seen = /* @__PURE__ */ new Set();
  const visit = (path, real, kind) => {
    if (seen.has(real)) return;
    seen.add(real);
    if (kind.isFile()) files.push(pathFrom(root, path));
    if (!kind.isDirectory()) return;
    for (const entry of entriesOf(path)) {
      if (foreignFolders.has(entry.name)) continue;
      if (entry.isSymbolicLink()) links.push((0, import_node_path.join)(path, entry.name));
      else visit((0, import_node_path.join)(path, entry.name), (0, import_node_path.join)(real, entry.name), entry);
    }
  };
  const top = (0, import_node_fs.realpathSync)(start);
  visit(start, top, (0, import_node_fs.statSync)(top));
  for (const link of links) {
    const target = targetOf(link);
    if (target !== null && !top.startsWith((0, import_node_path.join)(target, import_node_path.sep))) visit(link, target, (0, import_node_fs.statSync)(target));
  }
  return files.sort();
}
function entriesOf(folder) {
  try {
    return (0, import_node_fs.readdirSync)(folder, { withFileTypes: true });
  } catch (error) {
    process.stderr.write(`warning: the folder ${JSON.stringify(folder)} was left out (${reasonOf(error)})
`);
    return [];
  }
}
function targetOf(link) {
  try {
    return (0, import_node_fs.realpathSync)(link);
  } catch {
    return null;
  }
}
function searchFiles(read, paths, texts, ending) {
  if (texts.length === 0) return [];
  const pattern = new RegExp(texts.map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|"));
  const holdsText = (path) => {
    try {
      const bytes = read(path);
      return bytes !== null && pattern.test((0, import_chunk_MAXRYBS4.decode)(bytes, null).text);
    } catch (error) {
      if (error instanceof import_chunk_KY67RD6O.UserError) return false;
      throw error;
    }
  };
  return [...paths].filter((path) => path.endsWith(ending) && holdsText(path)).sort();
}
async function workingTree({ root, isRepository }) {
  if (!isRepository) return diskSnapshot(root, () => walk(root, root));
  const { tracked, untracked } = await workingFiles(root);
  return diskSnapshot(root, () => [...tracked, ...untracked].sort());
}
function diskSnapshot(root, list) {
  let listed;
  const paths = () => listed ??= list();
  const read = (path) => readFile((0, import_node_path2.resolve)(root, path));
  return { paths, read, search: (texts, ending) => searchFiles(read, paths(), texts, ending) };
}
async function workingFiles(root) {
  const [indexed, others] = await Promise.all([
    (0, import_chunk_6BVXZPQ3.git)(root, ["ls-files", "-z", "-t", "--stage", "--deleted"]),
    (0, import_chunk_6BVXZPQ3.git)(root, ["ls-files", "-z", "--others", "--exclude-standard"])
  ]);
  const isOnDisk = (path) => (0, import_node_fs2.lstatSync)((0, import_node_path2.join)(root, path), { throwIfNoEntry: false })?.isFile() ?? false;
  const tracked = /* @__PURE__ */ new Set();
  for (const record of (0, import_chunk_6BVXZPQ3.records)(indexed)) {
    const path = record.slice(record.indexOf("	") + 1);
    if (record.startsWith("R") || record.startsWith("S") && !isOnDisk(path)) tracked.delete(path);
    else if ((0, import_chunk_6BVXZPQ3.isRegularFile)(record.slice(2))) tracked.add(path);
  }
  return { tracked: [...tracked], untracked: (0, import_chunk_6BVXZPQ3.records)(others).filter(isOnDisk) };
}
function selectPaths({ root }, snapshot, cwd, args) {
  const listedAt = (absolute) => {
    const path = pathFrom(root, absolute);
    const prefix = path === "" ? "" : `${path}/`;
    return snapshot.paths().filter((listed) => listed === path || listed.startsWith(prefix));
  };
  const named = (argument) => {
    const absolute = (0, import_node_path2.resolve)((0, import_node_fs2.realpathSync)(cwd), argument);
    try {
      if (!(0, import_node_fs2.statSync)(absolute).isDirectory())
        return [pathFrom(root, (0, import_node_path2.join)((0, import_node_fs2.realpathSync)((0, import_node_path2.dirname)(absolute)), (0, import_node_path2.basename)(absolute)))];
    } catch (error) {
      const listed2 = listedAt(absolute);
      if (listed2.length > 0) return listed2;
      throw new import_chunk_KY67RD6O.UserError(`cannot check ${JSON.stringify(argument)}: ${reasonOf(error)}`);
    }
    const folder = (0, import_node_fs2.realpathSync)(absolute);
    const listed = listedAt(folder);
    return listed.length > 0 || folder === root ? listed : walk(root, folder);
  };
  return [...new Set((args.length > 0 ? args : ["."]).flatMap(named))].filter(import_chunk_CBACBD3T.isSource).sort();
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  diskSnapshot,
  pathFrom,
  readFile,
  reasonOf,
  searchFiles,
  selectPaths,
  workingFiles,
  workingTree
});
