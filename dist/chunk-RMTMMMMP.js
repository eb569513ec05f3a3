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
  stagedChange: () => stagedChange
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NDJM6XYI = require("./chunk-NDJM6XYI.js");
var import_chunk_QQ4VS6K3 = require("./chunk-QQ4VS6K3.js");
var import_chunk_6BVXZPQ3 = require("./chunk-6BVXZPQ3.js");
var import_chunk_CBACBD3T = require("./chunk-CBACBD3T.js");
var import_chunk_MAXRYBS4 = require("./chunk-MAXRYBS4.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_node_child_process = require("node:child_process");
var import_node_fs = require("node:fs");
var import_node_worker_threads = require("node:worker_threads");
var import_node_fs2 = require("node:fs");
var import_node_path = require("node:path");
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
    env: (0, import_chunk_6BVXZPQ3.gitEnvironment)(),
    stdio: ["pipe", "pipe", "ignore"],
    windowsHide: true
  };
  let connection = (platform === "win32" ? null : overPipes(options)) ?? overThread(options);
  return (id) => {
    const answer = connection && ask(connection, id);
    if (answer) return answer;
    connection = null;
    return (0, import_chunk_6BVXZPQ3.gitSync)(root, command, `${id}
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
    let rest = await (0, import_chunk_6BVXZPQ3.catFiles)(this.root, wanted);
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
  return linesOf(await (0, import_chunk_6BVXZPQ3.git)(root, ["rev-parse", "--quiet", "--verify", `${ref}^{commit}`]))[0] ?? null;
}
async function isShallow(root) {
  return (await (0, import_chunk_6BVXZPQ3.git)(root, ["rev-parse", "--is-shallow-repository"])).trim() === "true";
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
  const remotes = linesOf(await (0, import_chunk_6BVXZPQ3.git)(root, ["remote"]));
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
  const file = (0, import_node_path.resolve)(root, (await (0, import_chunk_6BVXZPQ3.git)(root, ["rev-parse", "--git-path", "MERGE_HEAD"])).replace(/\r?\n$/, ""));
  if ((0, import_node_fs2.existsSync)(file)) return linesOf((0, import_node_fs2.readFileSync)(file, "utf8"));
  return Object.keys(process.env).flatMap((name) => /^GITHEAD_([\da-f]{40,})$/.exec(name)?.[1] ?? []);
}
async function mergeBases(root, ref) {
  const [commit, head, merging] = await Promise.all([
    commitNamed(root, ref),
    findCommit(root, "HEAD"),
    mergeHeads(root)
  ]);
  const bases = head === null ? [] : linesOf(await (0, import_chunk_6BVXZPQ3.git)(root, ["merge-base", "--all", commit, head, ...merging]));
  if (bases.length > 0) return bases;
  const remedy = await isShallow(root) ? 'this clone is shallow, so run "git fetch --unshallow"' : "name a branch that this one was started from";
  throw new import_chunk_KY67RD6O.UserError(`${JSON.stringify(ref)} and HEAD have no commit in common; ${remedy}`);
}
var rawFormat = ["--raw", "-z", "--no-abbrev", "--find-renames", "--no-ext-diff", "--ignore-submodules"];
async function differences(root, command2, args) {
  const fields = (0, import_chunk_6BVXZPQ3.records)(await (0, import_chunk_6BVXZPQ3.git)(root, [command2, ...rawFormat, ...args, "--"])).values();
  const found = [];
  for (const header of fields) {
    const [oldMode = "", newMode = "", oldId = "", newId = "", status = ""] = header.slice(1).split(" ");
    const oldPath = fields.next().value ?? "";
    const path = status.startsWith("R") ? fields.next().value ?? "" : oldPath;
    const isUnmerged = status === "U";
    const before = (0, import_chunk_6BVXZPQ3.isRegularFile)(oldMode) ? { path: oldPath, id: oldId } : null;
    const after = (0, import_chunk_6BVXZPQ3.isRegularFile)(newMode) || isUnmerged ? { path, id: newId } : null;
    if (before ?? after) found.push({ before, after, isUnmerged });
  }
  return found;
}
var Listing = class {
  entries;
  /** Modes and ids have a fixed width, so every path starts at the same column. */
  pathStart;
  constructor(output) {
    const entries = (0, import_chunk_6BVXZPQ3.records)(output).filter(import_chunk_6BVXZPQ3.isRegularFile);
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
    this.listed ??= new Listing(await (0, import_chunk_6BVXZPQ3.git)(this.blobs.root, this.listCommand()));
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
    return (0, import_chunk_QQ4VS6K3.searchFiles)((path) => this.read(path), candidates, texts, ending);
  }
  listCommand() {
    return this.commit === null ? ["ls-files", "-z", "--stage"] : ["ls-tree", "-z", "-r", this.commit];
  }
  listing() {
    return this.listed ??= new Listing((0, import_chunk_6BVXZPQ3.gitSync)(this.blobs.root, this.listCommand()).toString());
  }
  /** Git compares bytes, so it is asked for the ASCII start of each text, and for the marks of UTF-16. */
  grep(texts, ending) {
    const patterns = [...texts.map((text) => text.replace(/[^ -~].*/s, "")), "\xFF\xFE", "\xFE\xFF"];
    if (patterns.includes("")) return [...this.paths()];
    const options = ["-z", "-l", "-F", "--no-color", "--no-recurse-submodules", "-f", "-"];
    const args = ["grep", ...options, this.commit ?? "--cached", "--", `*${ending}`];
    const found = (0, import_chunk_6BVXZPQ3.records)((0, import_chunk_6BVXZPQ3.gitSync)(this.blobs.root, args, Buffer.from(patterns.join("\n"), "latin1")).toString());
    const prefix = this.commit === null ? "" : `${this.commit}:`;
    return [...new Set(found)].map((name) => name.slice(prefix.length));
  }
};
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
    (0, import_chunk_QQ4VS6K3.workingFiles)(root),
    mergeBases(root, ref).then((commits) => Promise.all(commits.map(against)))
  ]);
  const snapshot = (0, import_chunk_QQ4VS6K3.diskSnapshot)(root, () => [...tracked, ...untracked].sort());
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
  const snapshot = unmerged.length === 0 ? stored : (0, import_chunk_NDJM6XYI.patched)(stored, new Map(unmerged.map((path) => [path, refuseUnmerged])));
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
    snapshot: (0, import_chunk_NDJM6XYI.patched)(snapshot, undone),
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
  stagedChange
});
