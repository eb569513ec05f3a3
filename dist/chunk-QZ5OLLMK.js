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
  changeBetween: () => changeBetween,
  changeSince: () => changeSince,
  commitSnapshot: () => commitSnapshot,
  memorySnapshot: () => memorySnapshot,
  pathFrom: () => pathFrom,
  readFile: () => readFile,
  reasonOf: () => reasonOf,
  selectPaths: () => selectPaths,
  stagedChange: () => stagedChange,
  workingTree: () => workingTree
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QGQBGHNT = require("./chunk-QGQBGHNT.js");
var import_chunk_CBACBD3T = require("./chunk-CBACBD3T.js");
var import_chunk_MAXRYBS4 = require("./chunk-MAXRYBS4.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_node_child_process = require("node:child_process");
var import_node_fs = require("node:fs");
var import_node_worker_threads = require("node:worker_threads");
var import_node_fs2 = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs3 = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_fs4 = require("node:fs");
var import_node_path3 = require("node:path");
var import_node_util = require("node:util");
var command = ["cat-file", "--batch"];
function readHeader(answer) {
  const start = answer.indexOf("\n") + 1;
  const size = /^\S+ \S+ (\d+)\n$/.exec(answer.toString("latin1", 0, start))?.[1];
  if (size === void 0) return { start, size: null, next: start };
  return { start, size: Number(size), next: start + Number(size) + 1 };
}
function openBatch(root, platform = process.platform) {
  const options = {
    cwd: root,
    env: (0, import_chunk_QGQBGHNT.gitEnvironment)(),
    stdio: ["pipe", "pipe", "ignore"],
    windowsHide: true
  };
  let connection = (platform === "win32" ? null : overPipes(options)) ?? overThread(options);
  return (id) => {
    const answer = connection && ask(connection, id);
    if (answer) return answer;
    connection = null;
    return (0, import_chunk_QGQBGHNT.gitSync)(root, command, `${id}
`);
  };
}
function ask(connection, id) {
  const parts = [];
  let length = 0;
  let expected;
  try {
    connection.send(`${id}
`);
    while (expected === void 0 || length < expected) {
      const part = connection.receive();
      if (part.length === 0) return null;
      parts.push(part);
      length += part.length;
      if (expected === void 0 && part.includes(10)) expected = readHeader(Buffer.concat(parts)).next;
    }
  } catch {
    return null;
  }
  return Buffer.concat(parts);
}
function overPipes(options) {
  const child = (0, import_node_child_process.spawn)("git", command, options).on("error", () => void 0);
  child.unref();
  const [requests, answers] = [child.stdin, child.stdout].map((stream) => {
    const pipe = stream?._handle;
    pipe?.unref?.();
    return pipe?.setBlocking?.(true) === 0 ? pipe : void 0;
  });
  if (requests?.fd === void 0 || answers?.fd === void 0) {
    child.kill();
    return null;
  }
  return {
    // A pipe that Node has closed gives a negative descriptor, never one that may have been reused.
    send: (request) => void (0, import_node_fs.writeSync)(requests.fd ?? -1, request),
    receive() {
      const buffer = Buffer.allocUnsafe(64 * 1024);
      return buffer.subarray(0, (0, import_node_fs.readSync)(answers.fd ?? -1, buffer));
    }
  };
}
var relay = `
  Promise.all([Promise.resolve().then(() => require("node:worker_threads")), Promise.resolve().then(() => require("node:child_process"))]).then(([{ workerData }, { spawn }]) => {
    const { command, options, port, sent } = workerData;
    const pass = (part) => {
      port.postMessage(part);
      Atomics.add(sent, 0, 1);
      Atomics.notify(sent, 0);
    };
    const end = () => pass(new Uint8Array(0));
    const child = spawn("git", command, options).on("error", end).on("close", end);
    child.stdout.on("data", pass);
    child.stdin.on("error", end);
    port.on("message", (request) => child.stdin.write(request));
  });`;
var longestWait = 3e4;
function overThread(options) {
  const { port1: port, port2 } = new import_node_worker_threads.MessageChannel();
  const sent = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { command, options, port: port2, sent };
  new import_node_worker_threads.Worker(relay, { eval: true, execArgv: [], workerData, transferList: [port2] }).on("error", () => void 0).unref();
  let received = 0;
  return {
    send(request) {
      port.postMessage(request);
    },
    receive() {
      while (Atomics.wait(sent, 0, received, longestWait) === "ok") ;
      received++;
      const part = (0, import_node_worker_threads.receiveMessageOnPort)(port)?.message;
      return part instanceof Uint8Array ? part : new Uint8Array(0);
    }
  };
}
var Blobs = class {
  constructor(root) {
    this.root = root;
  }
  root;
  fetched = /* @__PURE__ */ new Map();
  batch;
  /** Reads, in one process, what is sure to be needed. */
  async prefetch(ids) {
    const wanted = [...new Set(ids)].filter((id) => !this.fetched.has(id));
    if (wanted.length === 0) return;
    let rest = await (0, import_chunk_QGQBGHNT.catFiles)(this.root, wanted);
    for (const id of wanted) {
      const { next } = headerOf(rest, id);
      this.fetched.set(id, rest.subarray(0, next));
      rest = rest.subarray(next);
    }
  }
  read(id) {
    const answer = this.fetched.get(id) ?? (this.batch ??= openBatch(this.root))(id);
    const { start, size } = headerOf(answer, id);
    (0, import_chunk_CBACBD3T.checkSize)(size);
    return answer.subarray(start, start + size);
  }
};
function headerOf(answer, id) {
  const { start, size, next } = readHeader(answer);
  if (size === null) throw new import_chunk_KY67RD6O.UserError(`the repository lacks the object ${id}; "git fsck" shows what is damaged`);
  return { start, size, next };
}
function linesOf(text) {
  return text.split(/\r?\n/).filter((line) => line !== "");
}
async function findCommit(root, ref) {
  if (ref === "" || ref.startsWith("-")) return null;
  return linesOf(await (0, import_chunk_QGQBGHNT.git)(root, ["rev-parse", "--quiet", "--verify", `${ref}^{commit}`]))[0] ?? null;
}
async function isShallow(root) {
  return (await (0, import_chunk_QGQBGHNT.git)(root, ["rev-parse", "--is-shallow-repository"])).trim() === "true";
}
async function commitNamed(root, ref) {
  const commit = await findCommit(root, ref);
  if (commit !== null) return commit;
  throw new import_chunk_KY67RD6O.UserError(`git knows no commit ${JSON.stringify(ref)}; ${await remedyForUnknown(root, ref)}`);
}
async function remedyForUnknown(root, ref) {
  const name = ref.replace(/[~^].*/s, "");
  const shallow = await isShallow(root);
  if (name !== ref && await findCommit(root, name) !== null) {
    return shallow ? 'this clone is shallow, so run "git fetch --unshallow"' : 'see "git log --oneline" for the commits there are';
  }
  if (name === "HEAD") return 'there are no commits yet, so use "javelint check --staged"';
  const remotes = linesOf(await (0, import_chunk_QGQBGHNT.git)(root, ["remote"]));
  const named = remotes.find((remote2) => name.startsWith(`${remote2}/`));
  const remote = named ?? (remotes.includes("origin") ? "origin" : remotes[0]);
  if (remote === void 0 || !/^\w[\w./-]*$/.test(name)) return 'see "git branch --all" for the branches there are';
  if (named === void 0 && await findCommit(root, `${remote}/${ref}`) !== null)
    return `did you mean "${remote}/${ref}"?`;
  const branch = named === void 0 ? name : name.slice(remote.length + 1);
  const wanted = /^[\da-f]{40,}$/.test(name) ? name : `${branch}:${named === void 0 ? "" : "refs/remotes/"}${name}`;
  return `check the spelling, or run "git fetch ${shallow ? "--unshallow " : ""}${remote} ${wanted}"`;
}
async function mergeHeads(root) {
  const file = (0, import_node_path.resolve)(root, (await (0, import_chunk_QGQBGHNT.git)(root, ["rev-parse", "--git-path", "MERGE_HEAD"])).replace(/\r?\n$/, ""));
  if ((0, import_node_fs2.existsSync)(file)) return linesOf((0, import_node_fs2.readFileSync)(file, "utf8"));
  return Object.keys(process.env).flatMap((name) => /^GITHEAD_([\da-f]{40,})$/.exec(name)?.[1] ?? []);
}
async function mergeBases(root, ref) {
  const [commit, head, merging] = await Promise.all([
    commitNamed(root, ref),
    findCommit(root, "HEAD"),
    mergeHeads(root)
  ]);
  const bases = head === null ? [] : linesOf(await (0, import_chunk_QGQBGHNT.git)(root, ["merge-base", "--all", commit, head, ...merging]));
  if (bases.length > 0) return bases;
  const remedy = await isShallow(root) ? 'this clone is shallow, so run "git fetch --unshallow"' : "name a branch that this one was started from";
  throw new import_chunk_KY67RD6O.UserError(`${JSON.stringify(ref)} and HEAD have no commit in common; ${remedy}`);
}
var rawFormat = ["--raw", "-z", "--no-abbrev", "--find-renames", "--no-ext-diff", "--ignore-submodules"];
async function differences(root, command2, args) {
  const fields = (0, import_chunk_QGQBGHNT.records)(await (0, import_chunk_QGQBGHNT.git)(root, [command2, ...rawFormat, ...args, "--"])).values();
  const found = [];
  for (const header of fields) {
    const [oldMode = "", newMode = "", oldId = "", newId = "", status = ""] = header.slice(1).split(" ");
    const oldPath = fields.next().value ?? "";
    const path = status.startsWith("R") ? fields.next().value ?? "" : oldPath;
    const isUnmerged = status === "U";
    const before = (0, import_chunk_QGQBGHNT.isRegularFile)(oldMode) ? { path: oldPath, id: oldId } : null;
    const after = (0, import_chunk_QGQBGHNT.isRegularFile)(newMode) || isUnmerged ? { path, id: newId } : null;
    if (before ?? after) found.push({ before, after, isUnmerged });
  }
  return found;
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
var empty = { paths: () => [], read: () => null, search: () => [] };
function memorySnapshot(files) {
  return overlay(empty, new Map(Object.entries(files)));
}
function overlay(base, files) {
  return patched(base, new Map([...files].map(([path, content]) => [path, () => bytesOf(content)])));
}
function patched(base, files) {
  const present = [...files.keys()].filter((path) => files.get(path) !== null);
  const merge = (ofBase, own) => [...ofBase.filter((path) => !files.has(path)), ...own].sort();
  const read = (path) => files.has(path) ? files.get(path)?.() ?? null : base.read(path);
  let paths;
  return {
    paths: () => paths ??= merge(base.paths(), present),
    read,
    search: (texts, ending) => merge(base.search(texts, ending), searchFiles(read, present, texts, ending))
  };
}
function bytesOf(content) {
  if (typeof content !== "string") return content;
  const bytes = Buffer.from(content);
  return bytes.length === content.length || content.startsWith("\uFEFF") ? bytes : Buffer.from(`\uFEFF${content}`);
}
var Listing = class {
  entries;
  /** Modes and ids have a fixed width, so every path starts at the same column. */
  pathStart;
  constructor(output) {
    const entries = (0, import_chunk_QGQBGHNT.records)(output).filter(import_chunk_QGQBGHNT.isRegularFile);
    this.pathStart = output.indexOf("	") + 1;
    if (/[\ue000-\uffff]/.test(output)) entries.sort((a, b) => this.pathOf(a) < this.pathOf(b) ? -1 : 1);
    this.entries = entries;
  }
  /** Sorted. The index lists a file with a conflict several times, and this does not. */
  paths() {
    return this.entries.map((entry) => this.pathOf(entry)).filter((path, index, all) => path !== all[index + 1]);
  }
  idOf(path) {
    let low = 0;
    let high = this.entries.length;
    while (low < high) {
      const middle = low + high >> 1;
      const entry = this.entries[middle] ?? "";
      const found = this.pathOf(entry);
      if (found === path) return /[\da-f]{40,}/.exec(entry)?.[0] ?? null;
      if (found < path) low = middle + 1;
      else high = middle;
    }
    return null;
  }
  pathOf(entry) {
    return entry.slice(this.pathStart);
  }
};
var mostTextsForGrep = 20;
var StoredSnapshot = class {
  constructor(blobs, commit) {
    this.blobs = blobs;
    this.commit = commit;
  }
  blobs;
  commit;
  listed;
  sorted;
  /** Lists the files ahead of need, beside other work. */
  async prefetch() {
    this.listed ??= new Listing(await (0, import_chunk_QGQBGHNT.git)(this.blobs.root, this.listCommand()));
  }
  paths() {
    return this.sorted ??= this.listing().paths();
  }
  read(path) {
    const id = this.listing().idOf(path);
    return id === null ? null : this.blobs.read(id);
  }
  search(texts, ending) {
    if (texts.length === 0) return [];
    const candidates = texts.length > mostTextsForGrep ? this.paths() : this.grep(texts, ending);
    return searchFiles((path) => this.read(path), candidates, texts, ending);
  }
  listCommand() {
    return this.commit === null ? ["ls-files", "-z", "--stage"] : ["ls-tree", "-z", "-r", this.commit];
  }
  listing() {
    return this.listed ??= new Listing((0, import_chunk_QGQBGHNT.gitSync)(this.blobs.root, this.listCommand()).toString());
  }
  /** Git compares bytes, so it is asked for the ASCII start of each text, and for the marks of UTF-16. */
  grep(texts, ending) {
    const patterns = [...texts.map((text) => text.replace(/[^ -~].*/s, "")), "\xFF\xFE", "\xFE\xFF"];
    if (patterns.includes("")) return [...this.paths()];
    const options = ["-z", "-l", "-F", "--no-color", "--no-recurse-submodules", "-f", "-"];
    const args = ["grep", ...options, this.commit ?? "--cached", "--", `*${ending}`];
    const found = (0, import_chunk_QGQBGHNT.records)((0, import_chunk_QGQBGHNT.gitSync)(this.blobs.root, args, Buffer.from(patterns.join("\n"), "latin1")).toString());
    const prefix = this.commit === null ? "" : `${this.commit}:`;
    return [...new Set(found)].map((name) => name.slice(prefix.length));
  }
};
var foreignFolders = /* @__PURE__ */ new Set([".git", ".hg", ".svn", "node_modules"]);
function reasonOf(error) {
  const errno = error instanceof Error && "errno" in error && typeof error.errno === "number" ? error.errno : 0;
  return (0, import_node_util.getSystemErrorMap)().get(errno)?.[1] ?? (0, import_chunk_KY67RD6O.messageOf)(error);
}
function pathFrom(root, absolute) {
  return (0, import_node_path3.relative)(root, absolute).split(import_node_path3.sep).join("/");
}
function readFile(absolute) {
  try {
    const stats = (0, import_node_fs4.statSync)(absolute, { throwIfNoEntry: false });
    if (!stats?.isFile()) return null;
    (0, import_chunk_CBACBD3T.checkSize)(stats.size);
    return (0, import_node_fs4.readFileSync)(absolute);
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
      if (entry.isSymbolicLink()) links.push((0, import_node_path3.join)(path, entry.name));
      else visit((0, import_node_path3.join)(path, entry.name), (0, import_node_path3.join)(real, entry.name), entry);
    }
  };
  const top = (0, import_node_fs4.realpathSync)(start);
  visit(start, top, (0, import_node_fs4.statSync)(top));
  for (const link of links) {
    const target = targetOf(link);
    if (target !== null && !top.startsWith((0, import_node_path3.join)(target, import_node_path3.sep))) visit(link, target, (0, import_node_fs4.statSync)(target));
  }
  return files.sort();
}
function entriesOf(folder) {
  try {
    return (0, import_node_fs4.readdirSync)(folder, { withFileTypes: true });
  } catch (error) {
    process.stderr.write(`warning: the folder ${JSON.stringify(folder)} was left out (${reasonOf(error)})
`);
    return [];
  }
}
function targetOf(link) {
  try {
    return (0, import_node_fs4.realpathSync)(link);
  } catch {
    return null;
  }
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
    (0, import_chunk_QGQBGHNT.git)(root, ["ls-files", "-z", "-t", "--stage", "--deleted"]),
    (0, import_chunk_QGQBGHNT.git)(root, ["ls-files", "-z", "--others", "--exclude-standard"])
  ]);
  const isOnDisk = (path) => (0, import_node_fs3.lstatSync)((0, import_node_path2.join)(root, path), { throwIfNoEntry: false })?.isFile() ?? false;
  const tracked = /* @__PURE__ */ new Set();
  for (const record of (0, import_chunk_QGQBGHNT.records)(indexed)) {
    const path = record.slice(record.indexOf("	") + 1);
    if (record.startsWith("R") || record.startsWith("S") && !isOnDisk(path)) tracked.delete(path);
    else if ((0, import_chunk_QGQBGHNT.isRegularFile)(record.slice(2))) tracked.add(path);
  }
  return { tracked: [...tracked], untracked: (0, import_chunk_QGQBGHNT.records)(others).filter(isOnDisk) };
}
function selectPaths({ root }, snapshot, cwd, args) {
  const listedAt = (absolute) => {
    const path = pathFrom(root, absolute);
    const prefix = path === "" ? "" : `${path}/`;
    return snapshot.paths().filter((listed) => listed === path || listed.startsWith(prefix));
  };
  const named = (argument) => {
    const absolute = (0, import_node_path2.resolve)((0, import_node_fs3.realpathSync)(cwd), argument);
    try {
      if (!(0, import_node_fs3.statSync)(absolute).isDirectory())
        return [pathFrom(root, (0, import_node_path2.join)((0, import_node_fs3.realpathSync)((0, import_node_path2.dirname)(absolute)), (0, import_node_path2.basename)(absolute)))];
    } catch (error) {
      const listed2 = listedAt(absolute);
      if (listed2.length > 0) return listed2;
      throw new import_chunk_KY67RD6O.UserError(`cannot check ${JSON.stringify(argument)}: ${reasonOf(error)}`);
    }
    const folder = (0, import_node_fs3.realpathSync)(absolute);
    const listed = listedAt(folder);
    return listed.length > 0 || folder === root ? listed : walk(root, folder);
  };
  return [...new Set((args.length > 0 ? args : ["."]).flatMap(named))].filter(import_chunk_CBACBD3T.isSource).sort();
}
async function stagedChange(workspace) {
  const root = rootOfRepository(workspace);
  const against = (...commit) => differences(root, "diff", ["--cached", "--ita-invisible-in-index", ...commit]);
  const [ours, theirs] = await Promise.all([
    against(),
    mergeHeads(root).then((heads) => Promise.all(heads.map((head) => against(head))))
  ]);
  return storedChange(new Blobs(root), null, [ours, ...theirs]);
}
async function changeBetween(workspace, baseCommit, headCommit) {
  const root = rootOfRepository(workspace);
  const [base, head] = await Promise.all([commitNamed(root, baseCommit), commitNamed(root, headCommit)]);
  return storedChange(new Blobs(root), head, [await differences(root, "diff-tree", ["-r", base, head])]);
}
async function commitSnapshot(workspace, commit) {
  const root = rootOfRepository(workspace);
  return new StoredSnapshot(new Blobs(root), await commitNamed(root, commit));
}
async function changeSince(workspace, ref) {
  const root = rootOfRepository(workspace);
  const against = (commit) => differences(root, "diff-index", [commit]);
  const [{ tracked, untracked }, lists] = await Promise.all([
    workingFiles(root),
    mergeBases(root, ref).then((commits) => Promise.all(commits.map(against)))
  ]);
  const snapshot = diskSnapshot(root, () => [...tracked, ...untracked].sort());
  const blobs = new Blobs(root);
  await blobs.prefetch(sourceIds(lists.flat().map(({ before }) => before)));
  const bases = lists.map((list) => {
    const changed = withUntracked(list, untracked).filter((difference) => !isOnlyTouched(difference, snapshot, blobs));
    return baseOf(snapshot, blobs, changed);
  });
  return { snapshot, bases };
}
function rootOfRepository({ root, isRepository }) {
  if (isRepository) return root;
  throw new import_chunk_KY67RD6O.UserError(`${root} is not in a git repository, or git is not installed; "javelint check" needs neither`);
}
async function storedChange(blobs, commit, lists) {
  const stored = new StoredSnapshot(blobs, commit);
  const all = lists.flat();
  const ids = sourceIds(all.flatMap(({ before, after, isUnmerged }) => isUnmerged ? [before] : [before, after]));
  if (ids.length > 0) await Promise.all([blobs.prefetch(ids), stored.prefetch()]);
  const unmerged = all.flatMap(({ after, isUnmerged }) => isUnmerged && after ? [after.path] : []);
  const snapshot = unmerged.length === 0 ? stored : patched(stored, new Map(unmerged.map((path) => [path, refuseUnmerged])));
  return { snapshot, bases: lists.map((list) => baseOf(snapshot, blobs, list)) };
}
function refuseUnmerged() {
  throw new import_chunk_KY67RD6O.UserError('it has a merge conflict that is not resolved; resolve it and run "git add"');
}
function sourceIds(versions) {
  return versions.flatMap((version) => version && (0, import_chunk_CBACBD3T.isSource)(version.path) ? [version.id] : []);
}
function baseOf(snapshot, blobs, changed) {
  const undone = /* @__PURE__ */ new Map();
  for (const { after } of changed) if (after) undone.set(after.path, null);
  for (const { before } of changed) if (before) undone.set(before.path, () => blobs.read(before.id));
  return {
    snapshot: patched(snapshot, undone),
    files: changed.map(({ before, after }) => ({ path: after?.path ?? null, oldPath: before?.path ?? null }))
  };
}
function withUntracked(list, untracked) {
  const additions = new Set(untracked);
  const onDisk = (before, path) => ({
    before,
    after: { path, id: "" },
    isUnmerged: false
  });
  const known = list.map((difference) => {
    const { before, after } = difference;
    return before && !after && additions.delete(before.path) ? onDisk(before, before.path) : difference;
  });
  return [...known, ...[...additions].map((path) => onDisk(null, path))];
}
function isOnlyTouched({ before, after }, snapshot, blobs) {
  if (!before || before.path !== after?.path || !(0, import_chunk_CBACBD3T.isSource)(after.path)) return false;
  try {
    const bytes = snapshot.read(after.path);
    return bytes !== null && (0, import_chunk_MAXRYBS4.asBuffer)(bytes).equals(blobs.read(before.id));
  } catch (error) {
    if (error instanceof import_chunk_KY67RD6O.UserError) return false;
    throw error;
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  changeBetween,
  changeSince,
  commitSnapshot,
  memorySnapshot,
  pathFrom,
  readFile,
  reasonOf,
  selectPaths,
  stagedChange,
  workingTree
});
