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
  require_lib: () => require_lib,
  run: () => run,
  writeLearned: () => writeLearned
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QKFCSYUV = require("./chunk-QKFCSYUV.js");
var import_chunk_A3KQC5UI = require("./chunk-A3KQC5UI.js");
var import_chunk_3JAKWFUR = require("./chunk-3JAKWFUR.js");
var import_chunk_QQ4VS6K3 = require("./chunk-QQ4VS6K3.js");
var import_chunk_EULCCRFA = require("./chunk-EULCCRFA.js");
var import_chunk_T2JI4N2D = require("./chunk-T2JI4N2D.js");
var import_chunk_WBNUR6UG = require("./chunk-WBNUR6UG.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_chunk_FX4DVFYY = require("./chunk-FX4DVFYY.js");
var import_chunk_75QCMCYK = require("./chunk-75QCMCYK.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var require_imurmurhash = (0, import_chunk_75QCMCYK.__commonJS)({
  "node_modules/imurmurhash/imurmurhash.js"(exports2, module2) {
    (function() {
      var cache;
      function MurmurHash3(key, seed) {
        var m = this instanceof MurmurHash3 ? this : cache;
        m.reset(seed);
        if (typeof key === "string" && key.length > 0) {
          m.hash(key);
        }
        if (m !== this) {
          return m;
        }
      }
      ;
      MurmurHash3.prototype.hash = function(key) {
        var h1, k1, i, top, len;
        len = key.length;
        this.len += len;
        k1 = this.k1;
        i = 0;
        switch (this.rem) {
          case 0:
            k1 ^= len > i ? key.charCodeAt(i++) & 65535 : 0;
          case 1:
            k1 ^= len > i ? (key.charCodeAt(i++) & 65535) << 8 : 0;
          case 2:
            k1 ^= len > i ? (key.charCodeAt(i++) & 65535) << 16 : 0;
          case 3:
            k1 ^= len > i ? (key.charCodeAt(i) & 255) << 24 : 0;
            k1 ^= len > i ? (key.charCodeAt(i++) & 65280) >> 8 : 0;
        }
        this.rem = len + this.rem & 3;
        len -= this.rem;
        if (len > 0) {
          h1 = this.h1;
          while (1) {
            k1 = k1 * 11601 + (k1 & 65535) * 3432906752 & 4294967295;
            k1 = k1 << 15 | k1 >>> 17;
            k1 = k1 * 13715 + (k1 & 65535) * 461832192 & 4294967295;
            h1 ^= k1;
            h1 = h1 << 13 | h1 >>> 19;
            h1 = h1 * 5 + 3864292196 & 4294967295;
            if (i >= len) {
              break;
            }
            k1 = key.charCodeAt(i++) & 65535 ^ (key.charCodeAt(i++) & 65535) << 8 ^ (key.charCodeAt(i++) & 65535) << 16;
            top = key.charCodeAt(i++);
            k1 ^= (top & 255) << 24 ^ (top & 65280) >> 8;
          }
          k1 = 0;
          switch (this.rem) {
            case 3:
              k1 ^= (key.charCodeAt(i + 2) & 65535) << 16;
            case 2:
              k1 ^= (key.charCodeAt(i + 1) & 65535) << 8;
            case 1:
              k1 ^= key.charCodeAt(i) & 65535;
          }
          this.h1 = h1;
        }
        this.k1 = k1;
        return this;
      };
      MurmurHash3.prototype.result = function() {
        var k1, h1;
        k1 = this.k1;
        h1 = this.h1;
        if (k1 > 0) {
          k1 = k1 * 11601 + (k1 & 65535) * 3432906752 & 4294967295;
          k1 = k1 << 15 | k1 >>> 17;
          k1 = k1 * 13715 + (k1 & 65535) * 461832192 & 4294967295;
          h1 ^= k1;
        }
        h1 ^= this.len;
        h1 ^= h1 >>> 16;
        h1 = h1 * 51819 + (h1 & 65535) * 2246770688 & 4294967295;
        h1 ^= h1 >>> 13;
        h1 = h1 * 44597 + (h1 & 65535) * 3266445312 & 4294967295;
        h1 ^= h1 >>> 16;
        return h1 >>> 0;
      };
      MurmurHash3.prototype.reset = function(seed) {
        this.h1 = typeof seed === "number" ? seed : 0;
        this.rem = this.k1 = this.len = 0;
        return this;
      };
      cache = new MurmurHash3();
      if (typeof module2 != "undefined") {
        module2.exports = MurmurHash3;
      } else {
        this.MurmurHash3 = MurmurHash3;
      }
    })();
  }
});
var require_signals = (0, import_chunk_75QCMCYK.__commonJS)({
  "node_modules/signal-exit/dist/cjs/signals.js"(exports2) {
    "use strict";
    Object.defineProperty(exports2, "__esModule", { value: true });
    exports2.signals = void 0;
    exports2.signals = [];
    exports2.signals.push("SIGHUP", "SIGINT", "SIGTERM");
    if (process.platform !== "win32") {
      exports2.signals.push(
        "SIGALRM",
        "SIGABRT",
        "SIGVTALRM",
        "SIGXCPU",
        "SIGXFSZ",
        "SIGUSR2",
        "SIGTRAP",
        "SIGSYS",
        "SIGQUIT",
        "SIGIOT"
        // should detect profiler and enable/disable accordingly.
        // see #21
        // 'SIGPROF'
      );
    }
    if (process.platform === "linux") {
      exports2.signals.push("SIGIO", "SIGPOLL", "SIGPWR", "SIGSTKFLT");
    }
  }
});
var require_cjs = (0, import_chunk_75QCMCYK.__commonJS)({
  "node_modules/signal-exit/dist/cjs/index.js"(exports2) {
    "use strict";
    var _a;
    Object.defineProperty(exports2, "__esModule", { value: true });
    exports2.unload = exports2.load = exports2.onExit = exports2.signals = void 0;
    var signals_js_1 = require_signals();
    Object.defineProperty(exports2, "signals", { enumerable: true, get: function() {
      return signals_js_1.signals;
    } });
    var processOk = (process3) => !!process3 && typeof process3 === "object" && typeof process3.removeListener === "function" && typeof process3.emit === "function" && typeof process3.reallyExit === "function" && typeof process3.listeners === "function" && typeof process3.kill === "function" && typeof process3.pid === "number" && typeof process3.on === "function";
    var kExitEmitter = /* @__PURE__ */ Symbol.for("signal-exit emitter");
    var global = globalThis;
    var ObjectDefineProperty = Object.defineProperty.bind(Object);
    var Emitter = class {
      emitted = {
        afterExit: false,
        exit: false
      };
      listeners = {
        afterExit: [],
        exit: []
      };
      count = 0;
      id = Math.random();
      constructor() {
        if (global[kExitEmitter]) {
          return global[kExitEmitter];
        }
        ObjectDefineProperty(global, kExitEmitter, {
          value: this,
          writable: false,
          enumerable: false,
          configurable: false
        });
      }
      on(ev, fn) {
        this.listeners[ev].push(fn);
      }
      removeListener(ev, fn) {
        const list = this.listeners[ev];
        const i = list.indexOf(fn);
        if (i === -1) {
          return;
        }
        if (i === 0 && list.length === 1) {
          list.length = 0;
        } else {
          list.splice(i, 1);
        }
      }
      emit(ev, code, signal) {
        if (this.emitted[ev]) {
          return false;
        }
        this.emitted[ev] = true;
        let ret = false;
        for (const fn of this.listeners[ev]) {
          ret = fn(code, signal) === true || ret;
        }
        if (ev === "exit") {
          ret = this.emit("afterExit", code, signal) || ret;
        }
        return ret;
      }
    };
    var SignalExitBase = class {
    };
    var signalExitWrap = (handler) => {
      return {
        onExit(cb, opts) {
          return handler.onExit(cb, opts);
        },
        load() {
          return handler.load();
        },
        unload() {
          return handler.unload();
        }
      };
    };
    var SignalExitFallback = class extends SignalExitBase {
      onExit() {
        return () => {
        };
      }
      load() {
      }
      unload() {
      }
    };
    var SignalExit = class extends SignalExitBase {
      // "SIGHUP" throws an `ENOSYS` error on Windows,
      // so use a supported signal instead
      /* c8 ignore start */
      #hupSig = process2.platform === "win32" ? "SIGINT" : "SIGHUP";
      /* c8 ignore stop */
      #emitter = new Emitter();
      #process;
      #originalProcessEmit;
      #originalProcessReallyExit;
      #sigListeners = {};
      #loaded = false;
      constructor(process3) {
        super();
        this.#process = process3;
        this.#sigListeners = {};
        for (const sig of signals_js_1.signals) {
          this.#sigListeners[sig] = () => {
            const listeners = this.#process.listeners(sig);
            let { count } = this.#emitter;
            const p = process3;
            if (typeof p.__signal_exit_emitter__ === "object" && typeof p.__signal_exit_emitter__.count === "number") {
              count += p.__signal_exit_emitter__.count;
            }
            if (listeners.length === count) {
              this.unload();
              const ret = this.#emitter.emit("exit", null, sig);
              const s = sig === "SIGHUP" ? this.#hupSig : sig;
              if (!ret)
                process3.kill(process3.pid, s);
            }
          };
        }
        this.#originalProcessReallyExit = process3.reallyExit;
        this.#originalProcessEmit = process3.emit;
      }
      onExit(cb, opts) {
        if (!processOk(this.#process)) {
          return () => {
          };
        }
        if (this.#loaded === false) {
          this.load();
        }
        const ev = opts?.alwaysLast ? "afterExit" : "exit";
        this.#emitter.on(ev, cb);
        return () => {
          this.#emitter.removeListener(ev, cb);
          if (this.#emitter.listeners["exit"].length === 0 && this.#emitter.listeners["afterExit"].length === 0) {
            this.unload();
          }
        };
      }
      load() {
        if (this.#loaded) {
          return;
        }
        this.#loaded = true;
        this.#emitter.count += 1;
        for (const sig of signals_js_1.signals) {
          try {
            const fn = this.#sigListeners[sig];
            if (fn)
              this.#process.on(sig, fn);
          } catch (_) {
          }
        }
        this.#process.emit = (ev, ...a) => {
          return this.#processEmit(ev, ...a);
        };
        this.#process.reallyExit = (code) => {
          return this.#processReallyExit(code);
        };
      }
      unload() {
        if (!this.#loaded) {
          return;
        }
        this.#loaded = false;
        signals_js_1.signals.forEach((sig) => {
          const listener = this.#sigListeners[sig];
          if (!listener) {
            throw new Error("Listener not defined for signal: " + sig);
          }
          try {
            this.#process.removeListener(sig, listener);
          } catch (_) {
          }
        });
        this.#process.emit = this.#originalProcessEmit;
        this.#process.reallyExit = this.#originalProcessReallyExit;
        this.#emitter.count -= 1;
      }
      #processReallyExit(code) {
        if (!processOk(this.#process)) {
          return 0;
        }
        this.#process.exitCode = code || 0;
        this.#emitter.emit("exit", this.#process.exitCode, null);
        return this.#originalProcessReallyExit.call(this.#process, this.#process.exitCode);
      }
      #processEmit(ev, ...args) {
        const og = this.#originalProcessEmit;
        if (ev === "exit" && processOk(this.#process)) {
          if (typeof args[0] === "number") {
            this.#process.exitCode = args[0];
          }
          const ret = og.call(this.#process, ev, ...args);
          this.#emitter.emit("exit", this.#process.exitCode, null);
          return ret;
        } else {
          return og.call(this.#process, ev, ...args);
        }
      }
    };
    var process2 = globalThis.process;
    _a = signalExitWrap(processOk(process2) ? new SignalExit(process2) : new SignalExitFallback()), /**
    * Called when the process is exiting, whether via signal, explicit
    * exit, or running out of stuff to do.
    *
    * If the global process object is not suitable for instrumentation,
    * then this will be a no-op.
    *
    * Returns a function that may be used to unload signal-exit.
    */
    exports2.onExit = _a.onExit, /**
    * Load the listeners.  Likely you never need to call this, unless
    * doing a rather deep integration with signal-exit functionality.
    * Mostly exposed for the benefit of testing.
    *
    * @internal
    */
    exports2.load = _a.load, /**
    * Unload the listeners.  Likely you never need to call this, unless
    * doing a rather deep integration with signal-exit functionality.
    * Mostly exposed for the benefit of testing.
    *
    * @internal
    */
    exports2.unload = _a.unload;
  }
});
var require_lib = (0, import_chunk_75QCMCYK.__commonJS)({
  "node_modules/write-file-atomic/lib/index.js"(exports2, module2) {
    "use strict";
    module2.exports = writeFile;
    module2.exports.sync = writeFileSync;
    module2.exports._getTmpname = getTmpname;
    module2.exports._cleanupOnExit = cleanupOnExit;
    var fs = (0, import_chunk_75QCMCYK.__require)("fs");
    var MurmurHash3 = require_imurmurhash();
    var { onExit } = require_cjs();
    var path = (0, import_chunk_75QCMCYK.__require)("path");
    var { promisify } = (0, import_chunk_75QCMCYK.__require)("util");
    var activeFiles = {};
    var threadId = (function getId() {
      try {
        const workerThreads = (0, import_chunk_75QCMCYK.__require)("worker_threads");
        return workerThreads.threadId;
      } catch (e) {
        return 0;
      }
    })();
    var invocations = 0;
    function getTmpname(filename) {
      return filename + "." + MurmurHash3(__filename).hash(String(process.pid)).hash(String(threadId)).hash(String(++invocations)).result();
    }
    function cleanupOnExit(tmpfile) {
      return () => {
        try {
          fs.unlinkSync(typeof tmpfile === "function" ? tmpfile() : tmpfile);
        } catch {
        }
      };
    }
    function serializeActiveFile(absoluteName) {
      return new Promise((resolve) => {
        if (!activeFiles[absoluteName]) {
          activeFiles[absoluteName] = [];
        }
        activeFiles[absoluteName].push(resolve);
        if (activeFiles[absoluteName].length === 1) {
          resolve();
        }
      });
    }
    function isChownErrOk(err) {
      if (err.code === "ENOSYS") {
        return true;
      }
      const nonroot = !process.getuid || process.getuid() !== 0;
      if (nonroot) {
        if (err.code === "EINVAL" || err.code === "EPERM") {
          return true;
        }
      }
      return false;
    }
    async function writeFileAsync(filename, data, options = {}) {
      if (typeof options === "string") {
        options = { encoding: options };
      }
      let fd;
      let tmpfile;
      const removeOnExitHandler = onExit(cleanupOnExit(() => tmpfile));
      const absoluteName = path.resolve(filename);
      try {
        await serializeActiveFile(absoluteName);
        const truename = await promisify(fs.realpath)(filename).catch(() => filename);
        tmpfile = getTmpname(truename);
        if (!options.mode || !options.chown) {
          const stats = await promisify(fs.stat)(truename).catch(() => {
          });
          if (stats) {
            if (options.mode == null) {
              options.mode = stats.mode;
            }
            if (options.chown == null && process.getuid) {
              options.chown = { uid: stats.uid, gid: stats.gid };
            }
          }
        }
        fd = await promisify(fs.open)(tmpfile, "w", options.mode);
        if (options.tmpfileCreated) {
          await options.tmpfileCreated(tmpfile);
        }
        if (ArrayBuffer.isView(data)) {
          await promisify(fs.write)(fd, data, 0, data.length, 0);
        } else if (data != null) {
          await promisify(fs.write)(fd, String(data), 0, String(options.encoding || "utf8"));
        }
        if (options.fsync !== false) {
          await promisify(fs.fsync)(fd);
        }
        await promisify(fs.close)(fd);
        fd = null;
        if (options.chown) {
          await promisify(fs.chown)(tmpfile, options.chown.uid, options.chown.gid).catch((err) => {
            if (!isChownErrOk(err)) {
              throw err;
            }
          });
        }
        if (options.mode) {
          await promisify(fs.chmod)(tmpfile, options.mode).catch((err) => {
            if (!isChownErrOk(err)) {
              throw err;
            }
          });
        }
        await promisify(fs.rename)(tmpfile, truename);
      } finally {
        if (fd) {
          await promisify(fs.close)(fd).catch(
            /* istanbul ignore next */
            () => {
            }
          );
        }
        removeOnExitHandler();
        await promisify(fs.unlink)(tmpfile).catch(() => {
        });
        activeFiles[absoluteName].shift();
        if (activeFiles[absoluteName].length > 0) {
          activeFiles[absoluteName][0]();
        } else {
          delete activeFiles[absoluteName];
        }
      }
    }
    async function writeFile(filename, data, options, callback) {
      if (options instanceof Function) {
        callback = options;
        options = {};
      }
      const promise = writeFileAsync(filename, data, options);
      if (callback) {
        try {
          const result = await promise;
          return callback(result);
        } catch (err) {
          return callback(err);
        }
      }
      return promise;
    }
    function writeFileSync(filename, data, options) {
      if (typeof options === "string") {
        options = { encoding: options };
      } else if (!options) {
        options = {};
      }
      try {
        filename = fs.realpathSync(filename);
      } catch (ex) {
      }
      const tmpfile = getTmpname(filename);
      if (!options.mode || !options.chown) {
        try {
          const stats = fs.statSync(filename);
          options = Object.assign({}, options);
          if (!options.mode) {
            options.mode = stats.mode;
          }
          if (!options.chown && process.getuid) {
            options.chown = { uid: stats.uid, gid: stats.gid };
          }
        } catch (ex) {
        }
      }
      let fd;
      const cleanup = cleanupOnExit(tmpfile);
      const removeOnExitHandler = onExit(cleanup);
      let threw = true;
      try {
        fd = fs.openSync(tmpfile, "w", options.mode || 438);
        if (options.tmpfileCreated) {
          options.tmpfileCreated(tmpfile);
        }
        if (ArrayBuffer.isView(data)) {
          fs.writeSync(fd, data, 0, data.length, 0);
        } else if (data != null) {
          fs.writeSync(fd, String(data), 0, String(options.encoding || "utf8"));
        }
        if (options.fsync !== false) {
          fs.fsyncSync(fd);
        }
        fs.closeSync(fd);
        fd = null;
        if (options.chown) {
          try {
            fs.chownSync(tmpfile, options.chown.uid, options.chown.gid);
          } catch (err) {
            if (!isChownErrOk(err)) {
              throw err;
            }
          }
        }
        if (options.mode) {
          try {
            fs.chmodSync(tmpfile, options.mode);
          } catch (err) {
            if (!isChownErrOk(err)) {
              throw err;
            }
          }
        }
        fs.renameSync(tmpfile, filename);
        threw = false;
      } finally {
        if (fd) {
          try {
            fs.closeSync(fd);
          } catch (ex) {
          }
        }
        removeOnExitHandler();
        if (threw) {
          cleanup();
        }
      }
    }
  }
});
var import_write_file_atomic = (0, import_chunk_75QCMCYK.__toESM)(require_lib(), 1);
var mostUsers = 40;
async function learn(survey) {
  const users = /* @__PURE__ */ new Map();
  await survey((_, unit) => {
    for (const name of membersNamedIn(unit)) {
      const paths = users.get(name);
      if (paths) paths.push(unit.file.path);
      else users.set(name, [unit.file.path]);
    }
  });
  const everywhere = (project) => ({ simpleName }, member) => {
    const all = users.get(member) ?? [];
    const likely = all.length > mostUsers ? all.filter((path) => project.file(path)?.text.includes(simpleName)) : all;
    return likely.slice(0, mostUsers).flatMap((path) => project.unit(path) ?? []);
  };
  const candidates = /* @__PURE__ */ new Map();
  await survey((project, unit) => {
    const graph = new import_chunk_EULCCRFA.Graph(project, unit, everywhere(project));
    const { translated, raw } = (0, import_chunk_EULCCRFA.sourcesIn)(project, unit);
    for (const source of translated) vote(graph, source, "translated", candidates);
    for (const source of raw) vote(graph, source, "raw", candidates);
  });
  const slots = elected(candidates);
  const knowledge = { shown: null, notShown: null, learned: (0, import_chunk_EULCCRFA.learnedIn)((0, import_chunk_EULCCRFA.placesFrom)(slots.values())) };
  await survey((project, unit) => {
    const alone = new import_chunk_EULCCRFA.Tracer(project, unit, knowledge, () => []);
    const together = new import_chunk_EULCCRFA.Tracer(project, unit, knowledge, everywhere(project));
    for (const literal of (0, import_chunk_EULCCRFA.sourcesIn)(project, unit).raw) {
      if (alone.trace(literal).sightings.length > 0) continue;
      const [sighting] = together.trace(literal).sightings;
      const slot = sighting && firstSlotOn(project, sighting.way);
      if (slot) slots.set((0, import_chunk_EULCCRFA.idOf)(slot), slot);
    }
  });
  return (0, import_chunk_EULCCRFA.placesFrom)(slots.values());
}
function membersNamedIn(unit) {
  const names = /* @__PURE__ */ new Set();
  (0, import_chunk_WBNUR6UG.walk)(unit, (node) => {
    const { kind } = node;
    const isNamed = kind === "MethodCall" || kind === "MethodReference" || kind === "MethodDeclaration" || kind === "FieldAccess" || kind === "Name";
    if (isNamed) names.add(node.name);
  });
  return names;
}
function vote(graph, source, side, candidates) {
  const { project } = graph;
  const reached = /* @__PURE__ */ new Set();
  const visit = (way) => {
    const { place } = way;
    if ((0, import_chunk_EULCCRFA.isReturning)(graph, way)) return true;
    if (place.kind === "argument" && (0, import_chunk_EULCCRFA.partInTranslation)(project, place)) return false;
    const diagnostic = place.kind === "argument" ? (0, import_chunk_EULCCRFA.diagnosticAt)(project, place) : null;
    if (diagnostic === "log" || (0, import_chunk_EULCCRFA.markingOf)(project, place) || (0, import_chunk_EULCCRFA.displayAt)(project, place)) return false;
    const slots = (0, import_chunk_EULCCRFA.slotsOf)(project, place);
    for (const [index, slot] of slots.entries()) {
      const above = slots.slice(index + 1).map(import_chunk_EULCCRFA.idOf);
      const candidate = candidates.get((0, import_chunk_EULCCRFA.idOf)(slot)) ?? {
        slot,
        above,
        isDiagnostic: diagnostic !== null,
        translated: 0,
        raw: 0
      };
      candidates.set((0, import_chunk_EULCCRFA.idOf)(slot), candidate);
      reached.add(candidate);
    }
    return diagnostic === null && !(0, import_chunk_EULCCRFA.leapsFrom)(graph, way);
  };
  for (const start of (0, import_chunk_EULCCRFA.stepsFrom)(project, source)) (0, import_chunk_EULCCRFA.explore)(graph, start, visit);
  for (const candidate of reached) candidate[side]++;
}
function elected(candidates) {
  const winners = new Map([...candidates].filter(([, candidate]) => (0, import_chunk_EULCCRFA.isText)(candidate, candidate.isDiagnostic)));
  const needed = [...winners].filter(([, { above }]) => !above.some((id) => winners.has(id)));
  return new Map(needed.map(([id, { slot }]) => [id, slot]));
}
function firstSlotOn(project, last) {
  let first = null;
  for (let way = last; way; way = way.previous) first = (0, import_chunk_EULCCRFA.slotsOf)(project, way.place)[0] ?? first;
  return first;
}
var projectCapacity = 24e6;
async function run(args) {
  const { values, positionals } = (0, import_chunk_QKFCSYUV.parseArguments)(args, { config: { type: "string" } });
  const [stray] = positionals;
  if (stray !== void 0)
    throw new import_chunk_KY67RD6O.UserError(`learn reads the whole project and takes no path; leave out ${(0, import_chunk_FX4DVFYY.quote)(stray)}`);
  const cwd = process.cwd();
  const workspace = await (0, import_chunk_3JAKWFUR.findWorkspace)(cwd);
  const config = await (0, import_chunk_EULCCRFA.loadConfig)({ root: workspace.root, cwd, file: values.config, learned: "skip" });
  const { path, changed, entries } = await writeLearned(workspace, config);
  const summary = `${(0, import_node_path.relative)(cwd, path)} lists ${(0, import_chunk_FX4DVFYY.counted)(entries, "place")} for text`;
  (0, import_chunk_A3KQC5UI.say)(changed ? `${summary}; commit it` : `${summary}, as before`);
  return 0;
}
async function writeLearned(workspace, config) {
  const path = (0, import_node_path.join)(config.file === null ? workspace.root : (0, import_node_path.dirname)(config.file), import_chunk_EULCCRFA.learnedName);
  const places = await learn(await surveyOf(workspace, config));
  const text = (0, import_chunk_EULCCRFA.formatLearned)({ version: 1, ...places });
  try {
    const changed = !(0, import_node_fs.existsSync)(path) || (0, import_node_fs.readFileSync)(path, "utf8").replaceAll("\r\n", "\n") !== text;
    if (changed) import_write_file_atomic.default.sync(path, text);
    return { path, changed, entries: (0, import_chunk_EULCCRFA.countEntries)(places) };
  } catch (error) {
    throw new import_chunk_KY67RD6O.UserError(`cannot write ${path} (${(0, import_chunk_KY67RD6O.messageOf)(error)}); make it a file that you may write to`);
  }
}
async function surveyOf(workspace, config) {
  const snapshot = await (0, import_chunk_QQ4VS6K3.workingTree)(workspace);
  let project = await (0, import_chunk_T2JI4N2D.openProject)(snapshot, config);
  const paths = snapshot.paths().filter((path) => path.endsWith(".java") && !config.isExcluded(path) && !project.isTest(path));
  const unread = /* @__PURE__ */ new Set();
  return async (visit) => {
    for (const path of paths) {
      if (project.charactersRead > projectCapacity) project = await (0, import_chunk_T2JI4N2D.openProject)(snapshot, config);
      const unit = project.unit(path);
      if (unit) visit(project, unit);
      else if (!unread.has(path) && unread.add(path))
        (0, import_chunk_A3KQC5UI.say)(`javelint: ${path} cannot be read, so nothing was learned from it`);
    }
  };
}
/*! Bundled license information:

imurmurhash/imurmurhash.js:
  (**
   * @preserve
   * JS Implementation of incremental MurmurHash3 (r150) (as of May 10, 2013)
   *
   * @author <a href="mailto:jensyt@gmail.com">Jens Taylor</a>
   * @see http://github.com/homebrewing/brauhaus-diff
   * @author <a href="mailto:gary.court@gmail.com">Gary Court</a>
   * @see http://github.com/garycourt/murmurhash-js
   * @author <a href="mailto:aappleby@gmail.com">Austin Appleby</a>
   * @see http://sites.google.com/site/murmurhash/
   *)
*/
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  require_lib,
  run,
  writeLearned
});
