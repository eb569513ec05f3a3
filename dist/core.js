"use strict";
const importMetaUrl = require("node:url").pathToFileURL(__filename).href;
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/user-error.ts
var user_error_exports = {};
__export(user_error_exports, {
  UserError: () => UserError,
  codeOf: () => codeOf,
  isUserError: () => isUserError,
  messageOf: () => messageOf
});
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function codeOf(error) {
  return error instanceof Error && "code" in error ? error.code : null;
}
function isUserError(error) {
  return error instanceof Error && error.name === "UserError";
}
var UserError;
var init_user_error = __esm({
  "src/user-error.ts"() {
    "use strict";
    UserError = class extends Error {
      name = "UserError";
    };
  }
});

// node_modules/fastest-levenshtein/esm/mod.js
var peq, myers_32, myers_x, distance;
var init_mod = __esm({
  "node_modules/fastest-levenshtein/esm/mod.js"() {
    peq = new Uint32Array(65536);
    myers_32 = (a, b) => {
      const n = a.length;
      const m = b.length;
      const lst = 1 << n - 1;
      let pv = -1;
      let mv = 0;
      let sc = n;
      let i = n;
      while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
      }
      for (i = 0; i < m; i++) {
        let eq = peq[b.charCodeAt(i)];
        const xv = eq | mv;
        eq |= (eq & pv) + pv ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
          sc++;
        }
        if (pv & lst) {
          sc--;
        }
        mv = mv << 1 | 1;
        pv = pv << 1 | ~(xv | mv);
        mv &= xv;
      }
      i = n;
      while (i--) {
        peq[a.charCodeAt(i)] = 0;
      }
      return sc;
    };
    myers_x = (b, a) => {
      const n = a.length;
      const m = b.length;
      const mhc = [];
      const phc = [];
      const hsize = Math.ceil(n / 32);
      const vsize = Math.ceil(m / 32);
      for (let i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
      }
      let j = 0;
      for (; j < vsize - 1; j++) {
        let mv2 = 0;
        let pv2 = -1;
        const start2 = j * 32;
        const vlen2 = Math.min(32, m) + start2;
        for (let k = start2; k < vlen2; k++) {
          peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (let i = 0; i < n; i++) {
          const eq = peq[a.charCodeAt(i)];
          const pb = phc[i / 32 | 0] >>> i & 1;
          const mb = mhc[i / 32 | 0] >>> i & 1;
          const xv = eq | mv2;
          const xh = ((eq | mb) & pv2) + pv2 ^ pv2 | eq | mb;
          let ph = mv2 | ~(xh | pv2);
          let mh = pv2 & xh;
          if (ph >>> 31 ^ pb) {
            phc[i / 32 | 0] ^= 1 << i;
          }
          if (mh >>> 31 ^ mb) {
            mhc[i / 32 | 0] ^= 1 << i;
          }
          ph = ph << 1 | pb;
          mh = mh << 1 | mb;
          pv2 = mh | ~(xv | ph);
          mv2 = ph & xv;
        }
        for (let k = start2; k < vlen2; k++) {
          peq[b.charCodeAt(k)] = 0;
        }
      }
      let mv = 0;
      let pv = -1;
      const start = j * 32;
      const vlen = Math.min(32, m - start) + start;
      for (let k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      let score = m;
      for (let i = 0; i < n; i++) {
        const eq = peq[a.charCodeAt(i)];
        const pb = phc[i / 32 | 0] >>> i & 1;
        const mb = mhc[i / 32 | 0] >>> i & 1;
        const xv = eq | mv;
        const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
        let ph = mv | ~(xh | pv);
        let mh = pv & xh;
        score += ph >>> m - 1 & 1;
        score -= mh >>> m - 1 & 1;
        if (ph >>> 31 ^ pb) {
          phc[i / 32 | 0] ^= 1 << i;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i / 32 | 0] ^= 1 << i;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
      }
      for (let k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
      return score;
    };
    distance = (a, b) => {
      if (a.length < b.length) {
        const tmp = b;
        b = a;
        a = tmp;
      }
      if (b.length === 0) {
        return a.length;
      }
      if (a.length <= 32) {
        return myers_32(a, b);
      }
      return myers_x(a, b);
    };
  }
});

// src/words.ts
var words_exports = {};
__export(words_exports, {
  counted: () => counted,
  nearest: () => nearest,
  quote: () => quote,
  suggestion: () => suggestion
});
function quote(text2) {
  const characters = Array.from(text2.slice(0, 2 * longestQuote + 1));
  return JSON.stringify(characters.length > longestQuote ? `${characters.slice(0, longestQuote - 1).join("")}\u2026` : text2);
}
function nearest(word, candidates) {
  const folded = word.toLowerCase();
  let best = null;
  let bestDistance = Math.max(2, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const apart = distance(folded, candidate.toLowerCase());
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best;
}
function counted(count, noun) {
  return `${String(count)} ${noun}${count === 1 ? "" : "s"}`;
}
function suggestion(word, valid) {
  const near = nearest(word, valid);
  return near === null ? `use one of ${valid.join(", ")}` : `did you mean "${near}"?`;
}
var longestQuote;
var init_words = __esm({
  "src/words.ts"() {
    "use strict";
    init_mod();
    longestQuote = 60;
  }
});

// src/cli/arguments.ts
var arguments_exports = {};
__export(arguments_exports, {
  choice: () => choice,
  parseArguments: () => parseArguments
});
function parseArguments(args, options) {
  const flags2 = options;
  for (const token of (0, import_node_util.parseArgs)({ args, options: flags2, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    const type = Object.hasOwn(flags2, name) ? flags2[name]?.type : void 0;
    if (type === void 0) {
      const near = name.length > 2 ? nearest(name, Object.keys(flags2)) : null;
      const remedy = near === null ? "see `javelint --help`" : `did you mean --${near}?`;
      throw new UserError(`unknown flag ${rawName}; ${remedy}`);
    }
    if (type === "boolean" && value !== void 0) throw new UserError(`${rawName} takes no value`);
    if (type === "string" && (!value || !inlineValue && /^-./.test(value))) {
      throw new UserError(`${rawName} needs a value; see \`javelint --help\``);
    }
  }
  return (0, import_node_util.parseArgs)({ args, options, allowPositionals: true });
}
function choice(flag, value, choices) {
  const chosen = choices.find((candidate) => candidate === value);
  if (chosen === void 0)
    throw new UserError(`${quote(value)} is not a valid ${flag}; ${suggestion(value, choices)}`);
  return chosen;
}
var import_node_util;
var init_arguments = __esm({
  "src/cli/arguments.ts"() {
    "use strict";
    import_node_util = require("node:util");
    init_user_error();
    init_words();
  }
});

// src/engine/finding.ts
var finding_exports = {};
__export(finding_exports, {
  byPosition: () => byPosition,
  countOf: () => countOf,
  exitCodeOf: () => exitCodeOf,
  nothingChanged: () => nothingChanged
});
function countOf(findings, severity) {
  return findings.filter((finding) => finding.severity === severity).length;
}
function exitCodeOf({ findings, unchecked }, failOn) {
  if (unchecked.length > 0) return 2;
  if (failOn === "never") return 0;
  return (failOn === "warning" ? findings.length : countOf(findings, "error")) > 0 ? 1 : 0;
}
function byPosition(a, b) {
  const order = (x, y) => x < y ? -1 : x > y ? 1 : 0;
  return order(a.path, b.path) || a.line - b.line || a.column - b.column || order(a.rule, b.rule) || order(a.message, b.message);
}
var nothingChanged;
var init_finding = __esm({
  "src/engine/finding.ts"() {
    "use strict";
    nothingChanged = { findings: [], unchecked: [], files: 0, existing: 0 };
  }
});

// src/engine/timing.ts
var timing_exports = {};
__export(timing_exports, {
  Timing: () => Timing,
  timed: () => timed
});
function timed(timing, name, work) {
  return timing ? timing.measure(name, work) : work();
}
var Timing;
var init_timing = __esm({
  "src/engine/timing.ts"() {
    "use strict";
    Timing = class {
      milliseconds = /* @__PURE__ */ new Map();
      current = null;
      since = 0;
      measure(name, work) {
        const outer = this.switchTo(name);
        try {
          return work();
        } finally {
          this.switchTo(outer);
        }
      }
      add(name, milliseconds) {
        this.milliseconds.set(name, (this.milliseconds.get(name) ?? 0) + milliseconds);
      }
      switchTo(name) {
        const previous = this.current;
        const now = performance.now();
        if (previous !== null) this.add(previous, now - this.since);
        this.current = name;
        this.since = now;
        return previous;
      }
    };
  }
});

// node_modules/picocolors/picocolors.js
var require_picocolors = __commonJS({
  "node_modules/picocolors/picocolors.js"(exports2, module2) {
    var p = process || {};
    var argv = p.argv || [];
    var env = p.env || {};
    var isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
    var formatter = (open, close, replace = open) => (input) => {
      let string = "" + input, index = string.indexOf(close, open.length);
      return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
    };
    var replaceClose = (string, close, replace, index) => {
      let result = "", cursor = 0;
      do {
        result += string.substring(cursor, index) + replace;
        cursor = index + close.length;
        index = string.indexOf(close, cursor);
      } while (~index);
      return result + string.substring(cursor);
    };
    var createColors = (enabled = isColorSupported) => {
      let f = enabled ? formatter : () => String;
      return {
        isColorSupported: enabled,
        reset: f("\x1B[0m", "\x1B[0m"),
        bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
        dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
        italic: f("\x1B[3m", "\x1B[23m"),
        underline: f("\x1B[4m", "\x1B[24m"),
        inverse: f("\x1B[7m", "\x1B[27m"),
        hidden: f("\x1B[8m", "\x1B[28m"),
        strikethrough: f("\x1B[9m", "\x1B[29m"),
        black: f("\x1B[30m", "\x1B[39m"),
        red: f("\x1B[31m", "\x1B[39m"),
        green: f("\x1B[32m", "\x1B[39m"),
        yellow: f("\x1B[33m", "\x1B[39m"),
        blue: f("\x1B[34m", "\x1B[39m"),
        magenta: f("\x1B[35m", "\x1B[39m"),
        cyan: f("\x1B[36m", "\x1B[39m"),
        white: f("\x1B[37m", "\x1B[39m"),
        gray: f("\x1B[90m", "\x1B[39m"),
        bgBlack: f("\x1B[40m", "\x1B[49m"),
        bgRed: f("\x1B[41m", "\x1B[49m"),
        bgGreen: f("\x1B[42m", "\x1B[49m"),
        bgYellow: f("\x1B[43m", "\x1B[49m"),
        bgBlue: f("\x1B[44m", "\x1B[49m"),
        bgMagenta: f("\x1B[45m", "\x1B[49m"),
        bgCyan: f("\x1B[46m", "\x1B[49m"),
        bgWhite: f("\x1B[47m", "\x1B[49m"),
        blackBright: f("\x1B[90m", "\x1B[39m"),
        redBright: f("\x1B[91m", "\x1B[39m"),
        greenBright: f("\x1B[92m", "\x1B[39m"),
        yellowBright: f("\x1B[93m", "\x1B[39m"),
        blueBright: f("\x1B[94m", "\x1B[39m"),
        magentaBright: f("\x1B[95m", "\x1B[39m"),
        cyanBright: f("\x1B[96m", "\x1B[39m"),
        whiteBright: f("\x1B[97m", "\x1B[39m"),
        bgBlackBright: f("\x1B[100m", "\x1B[49m"),
        bgRedBright: f("\x1B[101m", "\x1B[49m"),
        bgGreenBright: f("\x1B[102m", "\x1B[49m"),
        bgYellowBright: f("\x1B[103m", "\x1B[49m"),
        bgBlueBright: f("\x1B[104m", "\x1B[49m"),
        bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
        bgCyanBright: f("\x1B[106m", "\x1B[49m"),
        bgWhiteBright: f("\x1B[107m", "\x1B[49m")
      };
    };
    module2.exports = createColors();
    module2.exports.createColors = createColors;
  }
});

// src/report/printable.ts
var printable_exports = {};
__export(printable_exports, {
  printable: () => printable,
  printableJson: () => printableJson
});
function printable(text2) {
  return text2.replace(unprintable, (unit) => short[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
function printableJson(value) {
  return `${JSON.stringify(value, null, 2).replace(/[^\n -~]+/g, printable)}
`;
}
var unprintable, short;
var init_printable = __esm({
  "src/report/printable.ts"() {
    "use strict";
    unprintable = /[\p{Cc}\p{Cs}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;
    short = { "\n": "\\n", "\r": "\\r", "	": "\\t" };
  }
});

// src/report/summary.ts
var summary_exports = {};
__export(summary_exports, {
  placeOf: () => placeOf,
  summaryOf: () => summaryOf
});
function summaryOf({ findings, files, unchecked, existing }) {
  const counts = ["error", "warning"].filter((severity) => countOf(findings, severity) > 0).map((severity) => counted(countOf(findings, severity), existing === null ? severity : `new ${severity}`));
  const found = counts.join(" and ") || (existing === null ? "No findings" : "No new findings");
  const sentences = [`${found} in ${counted(files, "file")}.`];
  if (existing) sentences.push(`${counted(existing, "old finding")} left alone.`);
  const missed = new Set(unchecked.map(({ path }) => path)).size;
  if (missed > 0) sentences.push(`${counted(missed, "file")} not checked.`);
  return sentences.join(" ");
}
function placeOf({ scope, within }) {
  return scope !== null && within !== null ? `${scope}, inside ${within}` : scope;
}
var init_summary = __esm({
  "src/report/summary.ts"() {
    "use strict";
    init_finding();
    init_words();
  }
});

// src/report/pretty.ts
var pretty_exports = {};
__export(pretty_exports, {
  format: () => format
});
function format(result, { color }) {
  const colors = import_picocolors.default.createColors(color);
  return [...result.findings.map((finding) => block(finding, colors)), `${colors.bold(summaryOf(result))}
`].join(
    "\n"
  );
}
function block(finding, { red, yellow, blue, bold }) {
  const { severity, rule, message, path, line, column, note, help: help2 } = finding;
  const paint = severity === "error" ? red : yellow;
  const gutter = " ".repeat(String(line).length);
  const place = placeOf(finding);
  const { source, indent, width } = excerptOf(finding);
  const remark = (label, text2) => text2 === null ? [] : [`${gutter} ${blue("=")} ${bold(label)}: ${printable(text2)}`];
  const lines = [
    `${bold(paint(`${severity}[${rule}]`))}${bold(`: ${printable(message)}`)}`,
    `${gutter}${blue("-->")} ${[printable(path), line, column].join(":")}`,
    ...place === null ? [] : [`${gutter} ${blue("in")} ${printable(place)}`],
    `${gutter} ${blue("|")}`,
    `${blue(`${String(line)} |`)} ${source}`,
    `${gutter} ${blue("|")} ${" ".repeat(indent)}${paint("^".repeat(width))}`,
    ...remark("note", note),
    ...remark("help", help2)
  ];
  return `${lines.join("\n")}
`;
}
function excerptOf(finding) {
  const { excerpt, excerptColumn, line, column, endLine, endColumn } = finding;
  const shown = (from, to) => printable(excerpt.slice(from, to).replaceAll("	", "    "));
  const lead = excerptColumn > 1 ? "\u2026" : "";
  const start = column - excerptColumn;
  return {
    source: lead + shown(0),
    indent: cellsOf(lead + shown(0, start)),
    width: Math.max(1, cellsOf(shown(start, endLine === line ? endColumn - excerptColumn : void 0)))
  };
}
function cellsOf(text2) {
  if (!/[^ -~]/.test(text2)) return text2.length;
  const wide = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/gu;
  return Array.from(text2.replace(/[\p{Mn}\p{Cf}]/gu, "").replace(wide, "  ")).length;
}
var import_picocolors;
var init_pretty = __esm({
  "src/report/pretty.ts"() {
    "use strict";
    import_picocolors = __toESM(require_picocolors(), 1);
    init_printable();
    init_summary();
  }
});

// src/report/compact.ts
var compact_exports = {};
__export(compact_exports, {
  format: () => format2
});
function format2({ findings }) {
  return findings.map((finding) => {
    const { path, line, column, severity, rule, message } = finding;
    const place = placeOf(finding);
    const position = [path, line, column].join(":");
    return `${printable(`${position}: ${severity}[${rule}]: ${message}${place === null ? "" : ` (in ${place})`}`)}
`;
  }).join("");
}
var init_compact = __esm({
  "src/report/compact.ts"() {
    "use strict";
    init_printable();
    init_summary();
  }
});

// src/report/json.ts
var json_exports = {};
__export(json_exports, {
  format: () => format3,
  reportOf: () => reportOf
});
function reportOf({ findings, unchecked, files }) {
  return {
    version: 1,
    findings: findings.map(publicFields),
    unchecked,
    summary: { files, errors: countOf(findings, "error"), warnings: countOf(findings, "warning") }
  };
}
function publicFields(finding) {
  const { rule, severity, message, help: help2, note, path, line, column, endLine, endColumn } = finding;
  const { method, scope, fingerprint } = finding;
  return { rule, severity, message, help: help2, note, path, line, column, endLine, endColumn, method, scope, fingerprint };
}
function format3(result) {
  return printableJson(reportOf(result));
}
var init_json = __esm({
  "src/report/json.ts"() {
    "use strict";
    init_finding();
    init_printable();
  }
});

// src/report/describe.ts
function describe(finding) {
  const { message, note, help: help2 } = finding;
  const place = placeOf(finding);
  return [
    message,
    ...place === null ? [] : [`in ${place}`],
    ...note === null ? [] : [`note: ${note}`],
    ...help2 === null ? [] : `help: ${help2}`.split("\n")
  ];
}
var notChecked;
var init_describe = __esm({
  "src/report/describe.ts"() {
    "use strict";
    init_summary();
    notChecked = "not-checked";
  }
});

// src/report/annotation.ts
var annotation_exports = {};
__export(annotation_exports, {
  annotationsOf: () => annotationsOf,
  annotationsPerStep: () => annotationsPerStep,
  splitAtLogLimit: () => splitAtLogLimit,
  titleOf: () => titleOf
});
function annotationsOf({ findings, unchecked }) {
  return [...unchecked.map(ofUnchecked), ...findings.map(ofFinding)];
}
function splitAtLogLimit(annotations) {
  const seen = { error: 0, warning: 0 };
  const kept = [];
  const over = [];
  for (const annotation of annotations) (++seen[annotation.level] > annotationsPerStep ? over : kept).push(annotation);
  return { kept, over };
}
function titleOf({ rule }) {
  return `javelint: ${rule}`;
}
function ofFinding(finding) {
  const { severity, rule, path, line, endLine, column, endColumn } = finding;
  return {
    level: severity,
    rule,
    message: describe(finding).map(printable).join("\n"),
    path,
    line,
    endLine,
    columns: line === endLine ? { start: column, end: Math.max(column, endColumn - 1) } : null
  };
}
function ofUnchecked({ path, message }) {
  return { level: "error", rule: notChecked, message: printable(message), path, line: 1, endLine: 1, columns: null };
}
var annotationsPerStep;
var init_annotation = __esm({
  "src/report/annotation.ts"() {
    "use strict";
    init_describe();
    init_printable();
    annotationsPerStep = 10;
  }
});

// src/report/github.ts
var github_exports = {};
__export(github_exports, {
  commandFor: () => commandFor,
  format: () => format4,
  headingOf: () => headingOf,
  withoutOldCommands: () => withoutOldCommands
});
function format4(result) {
  const annotations = annotationsOf(result);
  const lines = annotations.map(commandFor);
  const { over } = splitAtLogLimit(annotations);
  if (over.length > 0) {
    lines.push(
      `GitHub annotates ${annotationsPerStep} errors and ${annotationsPerStep} warnings a step: see this log for ${counted(over.length, "other")}.`
    );
  }
  return lines.map((line) => `${line}
`).join("");
}
function commandFor(annotation) {
  const { level, message, path, line, endLine, columns } = annotation;
  const range = { line, endLine, ...columns && { col: columns.start, endColumn: columns.end } };
  const properties = Object.entries({ file: path, ...range, title: titleOf(annotation) }).map(([name, value]) => `${name}=${percentEncode(String(value), /[%\r\n:,]/g)}`).join(",");
  const text2 = withoutOldCommands(`${message}
at ${headingOf(annotation)}`);
  return `::${level} ${properties}::${percentEncode(text2, /[%\r\n]/g)}`;
}
function headingOf({ path, line, rule }) {
  return printable(`${path}:${line} (${rule})`);
}
function withoutOldCommands(text2) {
  return text2.replaceAll("##[", "##\\[");
}
function percentEncode(text2, reserved) {
  return text2.replace(reserved, (character) => encodeURIComponent(character));
}
var init_github = __esm({
  "src/report/github.ts"() {
    "use strict";
    init_words();
    init_annotation();
    init_printable();
  }
});

// src/report/rule-page.ts
function rulePage({ id, severity = "error", docs }, options) {
  const { path = "Example.java", files = {}, config } = docs.example ?? {};
  const setting = Object.entries(config ? { "javelint.json": JSON.stringify(config, null, 2), ...files } : files);
  const optionLines = Object.entries(options).map(
    ([name, option]) => `- \`${name}\` (default \`${JSON.stringify(option.default)}\`): ${option.description}`
  );
  const parts = [
    `# ${id}`,
    `${docs.summary} Default: \`${severity}\`.`,
    docs.why,
    ...docs.bad ? ["## Example", "Reported:", fenced(path, docs.bad)] : [],
    ...docs.good ? ["Right:", fenced(path, docs.good)] : [],
    ...setting.flatMap(([name, text2]) => [`With \`${name}\`:`, fenced(name, text2)]),
    ...docs.details ? ["## Details", docs.details.trim()] : [],
    ...optionLines.length > 0 ? ["## Options", optionLines.join("\n")] : []
  ];
  return `${parts.filter(Boolean).join("\n\n")}
`;
}
function fenced(path, text2) {
  return `\`\`\`${path.slice(path.lastIndexOf(".") + 1)}
${text2.trim()}
\`\`\``;
}
var init_rule_page = __esm({
  "src/report/rule-page.ts"() {
    "use strict";
  }
});

// src/report/sarif.ts
var sarif_exports = {};
__export(sarif_exports, {
  format: () => format5
});
function format5({ findings, unchecked }, { rules, version: version2 }) {
  const indexes = new Map(rules.map(({ id }, index) => [id, index]));
  const log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "javelint", version: version2, semanticVersion: version2, rules: rules.map(descriptorOf) } },
        invocations: [
          { executionSuccessful: unchecked.length === 0, toolExecutionNotifications: unchecked.map(notificationOf) }
        ],
        columnKind: "utf16CodeUnits",
        results: findings.map((finding) => resultOf(finding, indexes.get(finding.rule)))
      }
    ]
  };
  return printableJson(log);
}
function descriptorOf(rule) {
  const { id, severity = "error", docs } = rule;
  const page = rulePage(rule, rule.options ?? {});
  return {
    id,
    shortDescription: { text: docs.summary },
    fullDescription: { text: docs.why },
    help: { text: page, markdown: page },
    defaultConfiguration: severity === "off" ? { enabled: false } : { level: severity }
  };
}
function resultOf(finding, ruleIndex) {
  const { rule, severity, path, line, column, endLine, endColumn, method, scope, fingerprint } = finding;
  return {
    ruleId: rule,
    ruleIndex,
    level: severity,
    message: { text: literally(describe(finding).join("\n")) },
    locations: [
      {
        physicalLocation: {
          artifactLocation: artifactAt(path),
          region: { startLine: line, startColumn: column, endLine, endColumn }
        },
        logicalLocations: scope === null ? void 0 : [{ fullyQualifiedName: scope, kind: kindOf(scope, method) }]
      }
    ],
    // Code scanning follows an alert from commit to commit by this key, and by no other.
    partialFingerprints: { primaryLocationLineHash: fingerprint }
  };
}
function kindOf(scope, method) {
  if (method !== null) return "function";
  return scope.includes("#") ? "member" : "type";
}
function notificationOf({ path, message }) {
  return {
    level: "error",
    message: { text: literally(message) },
    locations: [{ physicalLocation: { artifactLocation: artifactAt(path) } }]
  };
}
function artifactAt(path) {
  return { uri: path.split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
}
function literally(text2) {
  const braced = text2.replace(/[{}]/g, "$&$&");
  return braced.includes("](") ? braced.replace(/[\\[\]]/g, "\\$&") : braced;
}
var init_sarif = __esm({
  "src/report/sarif.ts"() {
    "use strict";
    init_describe();
    init_printable();
    init_rule_page();
  }
});

// src/report/checkstyle.ts
var checkstyle_exports = {};
__export(checkstyle_exports, {
  format: () => format6
});
function format6({ findings, unchecked }) {
  const errorsByPath = /* @__PURE__ */ new Map();
  const add = (path, error) => {
    const errors = errorsByPath.get(path) ?? [];
    errors.push(`    <error ${attributes(error)}/>`);
    errorsByPath.set(path, errors);
  };
  for (const finding of findings) {
    const { path, line, column, severity, rule } = finding;
    add(path, { line, column, severity, message: describe(finding).join("\n"), source: `javelint.${rule}` });
  }
  for (const { path, message } of unchecked) {
    add(path, { line: 1, severity: "error", message, source: `javelint.${notChecked}` });
  }
  return [
    `<?xml version="1.0" encoding="UTF-8"?>`,
    `<checkstyle version="4.3">`,
    ...[...errorsByPath].flatMap(([name, errors]) => [`  <file ${attributes({ name })}>`, ...errors, "  </file>"]),
    "</checkstyle>\n"
  ].join("\n");
}
function attributes(values) {
  return Object.entries(values).map(([name, value]) => `${name}="${escape(String(value))}"`).join(" ");
}
function escape(text2) {
  const marked = text2.replace(/[&<>"\t\n\r]/g, (character) => entities[character] ?? character);
  return printable(marked).replace(/[\uFFFE\uFFFF]/g, "\uFFFD");
}
var entities;
var init_checkstyle = __esm({
  "src/report/checkstyle.ts"() {
    "use strict";
    init_describe();
    init_printable();
    entities = {
      "&": "&amp;",
      "<": "&lt;",
      ">": "&gt;",
      '"': "&quot;",
      "	": "&#9;",
      "\n": "&#10;",
      "\r": "&#13;"
    };
  }
});

// src/report/rdjson.ts
var rdjson_exports = {};
__export(rdjson_exports, {
  format: () => format7
});
function format7({ findings, unchecked }) {
  const diagnostics = [
    ...findings.map((finding) => ({
      message: describe(finding).join("\n"),
      location: { path: finding.path, range: rangeOf(finding) },
      severity: finding.severity.toUpperCase(),
      code: { value: finding.rule }
    })),
    ...unchecked.map(({ path, message }) => ({
      message,
      location: { path },
      severity: "ERROR",
      code: { value: notChecked }
    }))
  ];
  return printableJson({ source: { name: "javelint" }, diagnostics });
}
function rangeOf({ line, column, endLine, endColumn, excerpt, excerptColumn }) {
  if (line !== endLine || excerptColumn !== 1 || endColumn - 1 > excerpt.length) {
    return { start: { line }, end: { line: endLine } };
  }
  const inBytes = (units) => Buffer.byteLength(excerpt.slice(0, units - 1)) + 1;
  return { start: { line, column: inBytes(column) }, end: { line, column: inBytes(endColumn) } };
}
var init_rdjson = __esm({
  "src/report/rdjson.ts"() {
    "use strict";
    init_describe();
    init_printable();
  }
});

// src/report/formats.ts
var formatNames, formats;
var init_formats = __esm({
  "src/report/formats.ts"() {
    "use strict";
    formatNames = ["pretty", "compact", "json", "github", "sarif", "checkstyle", "rdjson"];
    formats = {
      pretty: () => Promise.resolve().then(() => (init_pretty(), pretty_exports)),
      compact: () => Promise.resolve().then(() => (init_compact(), compact_exports)),
      json: () => Promise.resolve().then(() => (init_json(), json_exports)),
      github: () => Promise.resolve().then(() => (init_github(), github_exports)),
      sarif: () => Promise.resolve().then(() => (init_sarif(), sarif_exports)),
      checkstyle: () => Promise.resolve().then(() => (init_checkstyle(), checkstyle_exports)),
      rdjson: () => Promise.resolve().then(() => (init_rdjson(), rdjson_exports))
    };
  }
});

// src/v8-flags.ts
var v8_flags_exports = {};
__export(v8_flags_exports, {
  flagsForRun: () => flagsForRun,
  heapLimit: () => heapLimit,
  holdFlags: () => holdFlags,
  limitOldHeap: () => limitOldHeap,
  limitYoungHeap: () => limitYoungHeap
});
function flagsForRun(files) {
  if (files > mostFilesOfMediumRun) return ["noInlining", "lateOptimizing", "tightHeap"];
  const common = ["noInlining", "plainWebAssembly", "noPretenuring"];
  return files > mostFilesOfShortRun ? [...common, "lateOptimizing", "roomyHeap"] : [...common, "earlyFeedback", "smallHeap"];
}
function heapLimit() {
  return loadV8().getHeapStatistics().heap_size_limit;
}
function holdFlags(set) {
  if (thisV8 > (set === "lateOptimizing" ? lastWithBudget : lastKnownV8)) return () => void 0;
  const { setFlagsFromString } = loadV8();
  const count = (change) => holders.set(set, (holders.get(set) ?? 0) + change).get(set);
  if (count(1) === 1) setFlagsFromString(flags[set][0]);
  return () => {
    if (count(-1) === 0) setFlagsFromString(flags[set][1]);
  };
}
function limitOldHeap() {
  if (v8 && holders.get("roomyHeap")) v8.setFlagsFromString(flags.tightHeap[0]);
}
function limitYoungHeap() {
  if (!v8 || !holders.get("roomyHeap")) return;
  const young = v8.getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space");
  if (young && young.space_size >= mostYoungBytes) v8.setFlagsFromString("--semi-space-growth-factor=1");
}
var import_node_module, lastKnownV8, lastWithBudget, thisV8, flags, mostFilesOfShortRun, mostFilesOfMediumRun, holders, v8, loadV8, mostYoungBytes;
var init_v8_flags = __esm({
  "src/v8-flags.ts"() {
    "use strict";
    import_node_module = require("node:module");
    lastKnownV8 = 14;
    lastWithBudget = 11;
    thisV8 = parseInt(process.versions.v8);
    flags = {
      /** Optimizing tree-sitter takes longer than it saves on a few thousand files, and Node waits for it at exit. */
      plainWebAssembly: [
        "--no-wasm-dynamic-tiering --no-wasm-tier-up --wasm-lazy-validation",
        "--wasm-dynamic-tiering --wasm-tier-up --no-wasm-lazy-validation"
      ],
      /** Inlining more than doubles the optimizer's work, which a run of seconds does not earn back. */
      noInlining: ["--no-turbo-inlining", "--turbo-inlining"],
      /** Nor does it earn back the optimizing of functions that are only lukewarm. */
      lateOptimizing: ["--interrupt-budget=300000", "--interrupt-budget=67584"],
      /** A function that runs a few times is quicker for remembering the objects that it has met from its first call on. */
      earlyFeedback: ["--no-lazy-feedback-allocation", "--lazy-feedback-allocation"],
      /** In a short run, to touch new memory costs more than to collect garbage more often. */
      smallHeap: [
        "--semi-space-growth-factor=1 --no-parallel-scavenge",
        "--semi-space-growth-factor=2 --parallel-scavenge"
      ],
      /** Nearly all that a project's check allocates is either garbage at once or needed to the end. */
      roomyHeap: [
        "--heap-growing-percent=600 --no-parallel-scavenge",
        "--heap-growing-percent=0 --parallel-scavenge --semi-space-growth-factor=2"
      ],
      /** A longer check drops its trees batch by batch, and V8 would let four times their size pile up. */
      tightHeap: ["--heap-growing-percent=70", "--heap-growing-percent=0"],
      /** When V8 decides that some objects live long, it drops the optimized code that makes them. */
      noPretenuring: ["--no-allocation-site-pretenuring", "--allocation-site-pretenuring"]
    };
    mostFilesOfShortRun = 30;
    mostFilesOfMediumRun = 3e3;
    holders = /* @__PURE__ */ new Map();
    loadV8 = () => v8 ??= (0, import_node_module.createRequire)(importMetaUrl)("node:v8");
    mostYoungBytes = 8 << 20;
  }
});

// src/version.ts
var version_exports = {};
__export(version_exports, {
  version: () => version
});
var version;
var init_version = __esm({
  "src/version.ts"() {
    "use strict";
    version = "0.1.0";
  }
});

// src/cli/terminal.ts
var terminal_exports = {};
__export(terminal_exports, {
  print: () => print,
  say: () => say,
  showStatus: () => showStatus
});
function writeAll(descriptor, text2) {
  if (process.platform === "win32") {
    (descriptor === 1 ? process.stdout : process.stderr).write(text2);
    return;
  }
  const bytes = Buffer.from(text2);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += (0, import_node_fs.writeSync)(descriptor, bytes, written);
    } catch (error) {
      const code = codeOf(error);
      if (code === "EAGAIN") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
      else if (code === "EPIPE" || code === "ECONNRESET" || descriptor === 2) return;
      else throw error;
    }
  }
}
function print(text2) {
  writeAll(1, text2);
}
function say(line) {
  writeAll(2, `${printable(line)}
`);
}
function showStatus(line) {
  writeAll(2, `\r\x1B[K${line}`);
}
var import_node_fs;
var init_terminal = __esm({
  "src/cli/terminal.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    init_printable();
    init_user_error();
  }
});

// src/cli/progress.ts
var progress_exports = {};
__export(progress_exports, {
  showTiming: () => showTiming,
  withProgress: () => withProgress
});
async function withProgress(label, work) {
  const first = Date.now() + firstAfter;
  let next = first;
  let isTerminal;
  try {
    return await work((done, total) => {
      if (Date.now() < next || !(isTerminal ??= (0, import_node_tty.isatty)(2) && process.env.TERM !== "dumb")) return;
      next = Date.now() + thenEvery;
      showStatus(`${label} ${done} of ${total} files`);
    });
  } finally {
    if (next !== first) showStatus("");
  }
}
function showTiming({ milliseconds }) {
  const total = performance.now();
  const rows = [...milliseconds].sort(([, a], [, b]) => b - a);
  const rest = total - rows.reduce((sum, [, time]) => sum + time, 0);
  if (rest > 0) rows.push(["load the engine, format the report", rest]);
  for (const [name, time] of [...rows, ["total", total]]) say(`${time.toFixed(0).padStart(7)} ms  ${name}`);
}
var import_node_tty, firstAfter, thenEvery;
var init_progress = __esm({
  "src/cli/progress.ts"() {
    "use strict";
    import_node_tty = require("node:tty");
    init_terminal();
    firstAfter = 700;
    thenEvery = 100;
  }
});

// src/snapshot/sources.ts
var sources_exports = {};
__export(sources_exports, {
  checkSize: () => checkSize,
  isSource: () => isSource
});
function isSource(path) {
  return path.endsWith(".java") || path.endsWith(".properties");
}
function checkSize(bytes) {
  if (bytes <= largestFile) return;
  const size = (bytes / megabyte).toFixed(1);
  throw new UserError(`it is ${size} MB, and the limit is ${String(largestFile / megabyte)} MB`);
}
var megabyte, largestFile;
var init_sources = __esm({
  "src/snapshot/sources.ts"() {
    "use strict";
    init_user_error();
    megabyte = 1024 * 1024;
    largestFile = 10 * megabyte;
  }
});

// src/engine/target.ts
var target_exports = {};
__export(target_exports, {
  isChecked: () => isChecked,
  touches: () => touches
});
function isChecked(config, path) {
  return path !== null && isSource(path) && !config.isExcluded(path);
}
function touches(target, isRelevant2) {
  if (!("change" in target)) return true;
  return target.change.bases.every(
    ({ files }) => files.some(({ path, oldPath }) => isRelevant2(path ?? "") || isRelevant2(oldPath ?? ""))
  );
}
var init_target = __esm({
  "src/engine/target.ts"() {
    "use strict";
    init_sources();
  }
});

// src/snapshot/charsets.ts
function charsetNamed(name) {
  const bare = name.toLowerCase().replace(/[^a-z\d]/g, "");
  const spelling = spellings.find(([pattern]) => pattern.test(bare));
  const label = spelling ? bare.replace(...spelling) : name;
  if (Object.hasOwn(upperHalves, label)) return label;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return null;
  }
}
function asBuffer(bytes) {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
function toText(bytes, charset) {
  if (charset === "utf-8") return asBuffer(bytes).toString((0, import_node_buffer.isAscii)(bytes) ? "latin1" : "utf8");
  const upperHalf = upperHalves[charset];
  if (upperHalf === void 0) return new TextDecoder(charset, { ignoreBOM: true }).decode(bytes);
  return asBuffer(bytes).toString("latin1").replace(/[\x80-\xff]/g, (character) => upperHalf[character.charCodeAt(0) - 128] ?? character);
}
function toBytes(text2, charset) {
  if (charset === "utf-8") return Buffer.from(text2, "utf8");
  if (charset === "utf-16le") return Buffer.from(text2, "utf16le");
  if (charset === "utf-16be") return Buffer.from(text2, "utf16le").swap16();
  const sequences = sequencesOf(charset);
  const bytes = [];
  for (const character of text2) {
    const sequence = sequences.get(character);
    if (sequence === void 0) return null;
    bytes.push(...sequence);
  }
  return Uint8Array.from(bytes);
}
function sequencesOf(charset) {
  const known = knownSequences.get(charset);
  if (known) return known;
  const sequences = /* @__PURE__ */ new Map();
  const learn = (...sequence) => {
    const character = toText(Uint8Array.from(sequence), charset);
    if (character.length !== 1 || character === "\uFFFD") return false;
    if (!sequences.has(character)) sequences.set(character, sequence);
    return true;
  };
  for (let first = 0; first <= 255; first++) {
    if (learn(first)) continue;
    for (let second = 64; second <= 255; second++) learn(first, second);
  }
  knownSequences.set(charset, sequences);
  return sequences;
}
var import_node_buffer, upperHalves, spellings, knownSequences;
var init_charsets = __esm({
  "src/snapshot/charsets.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    upperHalves = {
      "iso-8859-1": "",
      "windows-1252": "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178",
      ibm437: "\xC7\xFC\xE9\xE2\xE4\xE0\xE5\xE7\xEA\xEB\xE8\xEF\xEE\xEC\xC4\xC5\xC9\xE6\xC6\xF4\xF6\xF2\xFB\xF9\xFF\xD6\xDC\xA2\xA3\xA5\u20A7\u0192\xE1\xED\xF3\xFA\xF1\xD1\xAA\xBA\xBF\u2310\xAC\xBD\xBC\xA1\xAB\xBB\u2591\u2592\u2593\u2502\u2524\u2561\u2562\u2556\u2555\u2563\u2551\u2557\u255D\u255C\u255B\u2510\u2514\u2534\u252C\u251C\u2500\u253C\u255E\u255F\u255A\u2554\u2569\u2566\u2560\u2550\u256C\u2567\u2568\u2564\u2565\u2559\u2558\u2552\u2553\u256B\u256A\u2518\u250C\u2588\u2584\u258C\u2590\u2580\u03B1\xDF\u0393\u03C0\u03A3\u03C3\xB5\u03C4\u03A6\u0398\u03A9\u03B4\u221E\u03C6\u03B5\u2229\u2261\xB1\u2265\u2264\u2320\u2321\xF7\u2248\xB0\u2219\xB7\u221A\u207F\xB2\u25A0\xA0",
      ibm850: "\xC7\xFC\xE9\xE2\xE4\xE0\xE5\xE7\xEA\xEB\xE8\xEF\xEE\xEC\xC4\xC5\xC9\xE6\xC6\xF4\xF6\xF2\xFB\xF9\xFF\xD6\xDC\xF8\xA3\xD8\xD7\u0192\xE1\xED\xF3\xFA\xF1\xD1\xAA\xBA\xBF\xAE\xAC\xBD\xBC\xA1\xAB\xBB\u2591\u2592\u2593\u2502\u2524\xC1\xC2\xC0\xA9\u2563\u2551\u2557\u255D\xA2\xA5\u2510\u2514\u2534\u252C\u251C\u2500\u253C\xE3\xC3\u255A\u2554\u2569\u2566\u2560\u2550\u256C\xA4\xF0\xD0\xCA\xCB\xC8\u0131\xCD\xCE\xCF\u2518\u250C\u2588\u2584\xA6\xCC\u2580\xD3\xDF\xD4\xD2\xF5\xD5\xB5\xFE\xDE\xDA\xDB\xD9\xFD\xDD\xAF\xB4\xAD\xB1\u2017\xBE\xB6\xA7\xF7\xB8\xB0\xA8\xB7\xB9\xB3\xB2\u25A0\xA0"
    };
    spellings = [
      [/^(?:utf8|(?:us)?ascii)$/, "utf-8"],
      [/^(?:utf16(?:be)?|unicodebig(?:unmarked)?)$/, "utf-16be"],
      [/^(?:utf16le|unicodelittle(?:unmarked)?)$/, "utf-16le"],
      [/^(?:latin1|l1|(?:cp|ibm)819)$/, "iso-8859-1"],
      [/^latin9$/, "iso-8859-15"],
      [/^(?:iso)?8859(\d+)$/, "iso-8859-$1"],
      [/^x?(?:cp|ms|windows)(125\d|874)$/, "windows-$1"],
      [/^(?:cp|ibm)(437|850|866)$/, "ibm$1"],
      [/^(?:(?:cp|ms|windows)932|windows31j|sjis|shiftjis)$/, "shift_jis"],
      [/^(?:x?(?:cp|ms|windows|mswin)936|euccn)$/, "gbk"],
      [/^(?:x?(?:cp|ms|windows)949|euckr)$/, "euc-kr"],
      [/^x?(?:cp|ms|windows)950$/, "big5"],
      [/^eucjp$/, "euc-jp"],
      [/^koi8([ru])$/, "koi8-$1"],
      [/^x?macroman$/, "macintosh"]
    ];
    knownSequences = /* @__PURE__ */ new Map();
  }
});

// src/snapshot/git-client.ts
var git_client_exports = {};
__export(git_client_exports, {
  connect: () => connect
});
var connect;
var init_git_client = __esm({
  "src/snapshot/git-client.ts"() {
    "use strict";
    ({ connect } = require("./git.js").modules["src/snapshot/git-client.ts"]());
  }
});

// src/snapshot/git.ts
var git_exports = {};
__export(git_exports, {
  GitFailure: () => GitFailure,
  git: () => git,
  gitEnvironment: () => gitEnvironment,
  gitSync: () => gitSync,
  isRegularFile: () => isRegularFile,
  records: () => records
});
function isPassedOn(name) {
  if (name === "GIT_DIR" || name === "GIT_WORK_TREE") return process.env.GIT_WORK_TREE !== void 0;
  return locating.test(name);
}
function gitEnvironment() {
  const variables = Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_") || isPassedOn(name));
  return { ...Object.fromEntries(variables), LC_ALL: "C" };
}
function hasEnded(exitCode) {
  return exitCode === 0 || exitCode === 1;
}
async function git(folder, args) {
  try {
    const { connect: connect2 } = await Promise.resolve().then(() => (init_git_client(), git_client_exports));
    const client = connect2(
      folder,
      Object.keys(process.env).filter(isPassedOn),
      (code) => hasEnded(code) ? null : stopped
    );
    return await client.raw([...args]);
  } catch (error) {
    throw new GitFailure(args[0], messageOf(error));
  }
}
function gitSync(root, args, input) {
  const options = { cwd: root, env: gitEnvironment(), input, maxBuffer: Infinity, windowsHide: true };
  const { error, status, stdout, stderr } = (0, import_node_child_process.spawnSync)("git", args, options);
  if (status !== null && status !== 0 && stderr.length > 0) throw new GitFailure(args[0], stderr.toString());
  if (error) throw new GitFailure(args[0], error.message);
  if (!hasEnded(status)) throw new GitFailure(args[0], stopped);
  return stdout;
}
function records(output) {
  return output.split("\0").slice(0, -1);
}
function isRegularFile(mode) {
  return mode.startsWith("100");
}
var import_node_child_process, GitFailure, locating, stopped;
var init_git = __esm({
  "src/snapshot/git.ts"() {
    "use strict";
    import_node_child_process = require("node:child_process");
    init_user_error();
    GitFailure = class extends UserError {
      /** In git's own words, which may be in the user's language, on one line. */
      reason;
      constructor(command3, output) {
        const reason = output.trim().replace(/^fatal: /, "").replace(/\s*\n\s*/g, " ");
        super(`git ${command3 ?? ""} failed: ${reason}`);
        this.reason = reason;
      }
    };
    locating = /^GIT_(?:INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|CEILING_DIRECTORIES|DISCOVERY_ACROSS_FILESYSTEM|CONFIG_\w+)$/;
    stopped = "it was stopped before it had finished";
  }
});

// src/snapshot/batch.ts
function readHeader(answer) {
  const start = answer.indexOf("\n") + 1;
  const size = /^\S+ \S+ (\d+)\n$/.exec(answer.toString("latin1", 0, start))?.[1];
  if (size === void 0) return { start, size: null, next: start };
  return { start, size: Number(size), next: start + Number(size) + 1 };
}
function openBatch(root, platform = process.platform) {
  const options = {
    cwd: root,
    env: gitEnvironment(),
    stdio: ["pipe", "pipe", "ignore"],
    windowsHide: true
  };
  let connection = (platform === "win32" ? null : overPipes(options)) ?? overThread(options);
  return (ids) => {
    const answers = connection && ask(connection, ids);
    if (answers) return answers;
    connection = null;
    return ids.map((id) => gitSync(root, command, `${id}
`));
  };
}
function ask(connection, ids) {
  let parts = [];
  let length = 0;
  const receive = () => {
    const part = connection.receive();
    if (part.length === 0) throw new Error("git has ended");
    parts.push(part);
    length += part.length;
  };
  try {
    connection.send(`${ids.join("\n")}
`);
    return ids.map(() => {
      while (!parts.some((part) => part.includes(10))) receive();
      const { next } = readHeader(joined(parts));
      while (length < next) receive();
      const received = joined(parts);
      length -= next;
      parts = length > 0 ? [received.subarray(next)] : [];
      return received.subarray(0, next);
    });
  } catch {
    return null;
  }
}
function joined(parts) {
  const [first] = parts;
  return first && parts.length === 1 ? asBuffer(first) : Buffer.concat(parts);
}
function overPipes(options) {
  const child = (0, import_node_child_process2.spawn)("git", command, options).on("error", () => void 0);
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
  const buffer = Buffer.allocUnsafe(128 * 1024);
  return {
    // A pipe that Node has closed gives a negative descriptor, never one that may have been reused.
    send: (request) => void (0, import_node_fs2.writeSync)(requests.fd ?? -1, request),
    receive: () => Buffer.from(buffer.subarray(0, (0, import_node_fs2.readSync)(answers.fd ?? -1, buffer)))
  };
}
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
var import_node_child_process2, import_node_fs2, import_node_worker_threads, mostIdsAtOnce, command, relay, longestWait;
var init_batch = __esm({
  "src/snapshot/batch.ts"() {
    "use strict";
    import_node_child_process2 = require("node:child_process");
    import_node_fs2 = require("node:fs");
    import_node_worker_threads = require("node:worker_threads");
    init_charsets();
    init_git();
    mostIdsAtOnce = 20;
    command = ["cat-file", "--batch"];
    relay = `
  Promise.all([import("node:worker_threads"), import("node:child_process")]).then(([{ workerData }, { spawn }]) => {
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
    longestWait = 3e4;
  }
});

// src/snapshot/blobs.ts
function headerOf(answer, id) {
  const { start, size } = readHeader(answer);
  if (size === null) throw new UserError(`the repository lacks the object ${id}; "git fsck" shows what is damaged`);
  return { start, size };
}
var mostBytesKept, Blobs;
var init_blobs = __esm({
  "src/snapshot/blobs.ts"() {
    "use strict";
    init_user_error();
    init_batch();
    init_sources();
    mostBytesKept = 8e6;
    Blobs = class {
      constructor(root) {
        this.root = root;
      }
      root;
      fetched = /* @__PURE__ */ new Map();
      bytesKept = 0;
      batch;
      /** The larger Node has grown, the longer it takes to start a process, so it pays to call this early. */
      open() {
        return this.batch ??= openBatch(this.root);
      }
      /** Reads what is sure to be needed, as far as it will be kept. */
      prefetch(ids) {
        const fresh = [...new Set(ids)].filter((id) => !this.fetched.has(id));
        while (fresh.length > 0 && this.bytesKept <= mostBytesKept) this.fetch(fresh.splice(0, mostIdsAtOnce));
      }
      read(id) {
        const answer = this.fetched.get(id) ?? this.fetch([id])[0] ?? Buffer.alloc(0);
        const { start, size } = headerOf(answer, id);
        checkSize(size);
        return answer.subarray(start, start + size);
      }
      fetch(ids) {
        const answers = this.open()(ids);
        answers.forEach((answer, index) => {
          const id = ids[index] ?? "";
          this.bytesKept += headerOf(answer, id).size;
          if (this.bytesKept <= mostBytesKept) this.fetched.set(id, answer);
        });
        return answers;
      }
    };
  }
});

// src/snapshot/workspace.ts
var workspace_exports = {};
__export(workspace_exports, {
  findWorkspace: () => findWorkspace,
  isOrdinaryClone: () => isOrdinaryClone,
  workspaceAt: () => workspaceAt
});
function workspaceAt(cwd) {
  return isOrdinaryClone(cwd) ? { root: (0, import_node_fs3.realpathSync)(cwd), isRepository: true } : null;
}
function isOrdinaryClone(folder) {
  return process.env.GIT_WORK_TREE === void 0 && (0, import_node_fs3.existsSync)((0, import_node_path.join)(folder, ".git", "HEAD"));
}
async function findWorkspace(cwd) {
  try {
    const root = (await git(cwd, ["rev-parse", "--show-toplevel"])).replace(/\r?\n$/, "");
    if (root !== "") return { root: (0, import_node_path.resolve)(root), isRepository: true };
  } catch (error) {
    if (!(error instanceof GitFailure)) throw error;
    if (isRefusal(error, (0, import_node_path.resolve)(cwd))) throw new UserError(`git cannot use this repository: ${error.reason}`);
  }
  return { root: (0, import_node_fs3.realpathSync)(cwd), isRepository: false };
}
function isRefusal({ reason }, cwd) {
  if (/ENOENT|not a git repository \(or any/.test(reason)) return false;
  for (let folder = cwd; ; folder = (0, import_node_path.dirname)(folder)) {
    if ((0, import_node_fs3.existsSync)((0, import_node_path.join)(folder, ".git"))) return true;
    if (folder === (0, import_node_path.dirname)(folder)) return false;
  }
}
var import_node_fs3, import_node_path;
var init_workspace = __esm({
  "src/snapshot/workspace.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path = require("node:path");
    init_user_error();
    init_git();
  }
});

// src/snapshot/commits.ts
function linesOf(text2) {
  return text2.split(/\r?\n/).filter((line) => line !== "");
}
async function findCommit(root, ref) {
  if (ref === "" || ref.startsWith("-")) return null;
  const output = await git(root, ["rev-parse", "--quiet", "--verify", `${ref}^{commit}`]);
  return /^([\da-f]+)\s*$/.exec(output)?.[1] ?? null;
}
async function isShallow(root) {
  return (await git(root, ["rev-parse", "--is-shallow-repository"])).trim() === "true";
}
async function commitNamed(root, ref) {
  const commit = await findCommit(root, ref);
  if (commit !== null) return commit;
  throw new UserError(`git knows no commit ${JSON.stringify(ref)}; ${await remedyForUnknown(root, ref)}`);
}
async function remedyForUnknown(root, ref) {
  if (ref.includes("..")) return "name one commit or branch, not a range";
  const name = ref.replace(/[~^].*/s, "");
  const shallow = await isShallow(root);
  if (name !== ref && await findCommit(root, name) !== null) {
    return shallow ? 'this clone is shallow, so run "git fetch --unshallow"' : 'see "git log --oneline" for the commits there are';
  }
  if (name === "HEAD") return 'there are no commits yet, so use "javelint check --staged"';
  const remotes = linesOf(await git(root, ["remote"]));
  const named = remotes.find((remote2) => name.startsWith(`${remote2}/`));
  const remote = named ?? (remotes.includes("origin") ? "origin" : remotes[0]);
  if (remote === void 0 || !/^\w[\w./-]*$/.test(name)) return 'see "git branch --all" for the branches there are';
  if (named === void 0 && await findCommit(root, `${remote}/${ref}`) !== null)
    return `did you mean "${remote}/${ref}"?`;
  const branch = named === void 0 ? name : name.slice(remote.length + 1);
  const wanted = /^[\da-f]{40,}$/.test(name) ? name : `${branch}:${named === void 0 ? "" : "refs/remotes/"}${name}`;
  return `check the spelling, or run "git fetch ${shallow ? "--unshallow " : ""}${remote} ${wanted}"`;
}
async function gitFolderOf(root) {
  if (isOrdinaryClone(root)) return (0, import_node_path2.join)(root, ".git");
  return (0, import_node_path2.resolve)(root, (await git(root, ["rev-parse", "--git-dir"])).replace(/\r?\n$/, ""));
}
async function mergeHeads(root) {
  const file = (0, import_node_path2.join)(await gitFolderOf(root), "MERGE_HEAD");
  if ((0, import_node_fs4.existsSync)(file)) return linesOf((0, import_node_fs4.readFileSync)(file, "utf8"));
  return Object.keys(process.env).flatMap((name) => /^GITHEAD_([\da-f]{40,})$/.exec(name)?.[1] ?? []);
}
async function mergeBases(root, ref) {
  const [commit, head, merging] = await Promise.all([
    commitNamed(root, ref),
    findCommit(root, "HEAD"),
    mergeHeads(root)
  ]);
  const bases = head === null ? [] : linesOf(await git(root, ["merge-base", "--all", commit, head, ...merging]));
  if (bases.length > 0) return bases;
  const remedy = await isShallow(root) ? 'this clone is shallow, so run "git fetch --unshallow"' : "name a branch that this one was started from";
  throw new UserError(`${JSON.stringify(ref)} and HEAD have no commit in common; ${remedy}`);
}
var import_node_fs4, import_node_path2;
var init_commits = __esm({
  "src/snapshot/commits.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path2 = require("node:path");
    init_user_error();
    init_git();
    init_workspace();
  }
});

// src/snapshot/differences.ts
function stagedDifferences(folder, ...commit) {
  const args = ["diff", ...rawFormat, "--cached", "--ita-invisible-in-index", "--no-relative", ...commit, "--"];
  return differencesIn(gitSync(folder, args).toString());
}
async function differences(root, command3, args) {
  return differencesIn(await git(root, [command3, ...rawFormat, ...args, "--"]));
}
function differencesIn(output) {
  const fields = records(output).values();
  const found = [];
  for (const header of fields) {
    const [oldMode = "", newMode = "", oldId = "", newId = "", status = ""] = header.slice(1).split(" ");
    const oldPath = fields.next().value ?? "";
    const path = status.startsWith("R") ? fields.next().value ?? "" : oldPath;
    const isUnmerged = status === "U";
    const before = isRegularFile(oldMode) ? { path: oldPath, id: oldId } : null;
    const after = isRegularFile(newMode) || isUnmerged ? { path, id: newId } : null;
    if (before ?? after) found.push({ before, after, isUnmerged });
  }
  return found;
}
var rawFormat;
var init_differences = __esm({
  "src/snapshot/differences.ts"() {
    "use strict";
    init_git();
    rawFormat = ["--raw", "-z", "--no-abbrev", "--find-renames", "--no-ext-diff", "--ignore-submodules"];
  }
});

// src/snapshot/decode.ts
var decode_exports = {};
__export(decode_exports, {
  decode: () => decode,
  decodeProperties: () => decodeProperties,
  encode: () => encode,
  isKnownEncoding: () => isKnownEncoding
});
function isKnownEncoding(name) {
  return charsetNamed(name) !== null;
}
function decode(bytes, encoding) {
  return decodeOr(bytes, () => {
    if (encoding === null) return (0, import_node_buffer2.isUtf8)(bytes) ? "utf-8" : "windows-1252";
    const charset = charsetNamed(encoding);
    if (charset === null) throw new UserError(`the encoding "${encoding}" is not known`);
    return charset;
  });
}
function decodeProperties(bytes) {
  return decodeOr(bytes, () => (0, import_node_buffer2.isUtf8)(bytes) ? "utf-8" : "iso-8859-1");
}
function encode(text2, like) {
  const bytes = toBytes(like.hasByteOrderMark ? `\uFEFF${text2}` : text2, like.charset);
  if (bytes === null) throw new UserError(`its encoding, ${like.charset}, cannot hold the text`);
  return bytes;
}
function decodeOr(bytes, unmarkedCharset) {
  const marked = byteOrderMarks.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte));
  const charset = marked?.charset ?? unmarkedUtf16(bytes) ?? unmarkedCharset();
  const text2 = toText(bytes.subarray(marked?.mark.length ?? 0), charset);
  if (isBinary(text2)) throw new UserError("it holds binary data, not text");
  return { text: text2, charset, hasByteOrderMark: marked !== void 0 };
}
function unmarkedUtf16(bytes) {
  const sample = bytes.subarray(0, sampleLength);
  let even = 0;
  let odd = 0;
  for (let at = sample.indexOf(0); at >= 0; at = sample.indexOf(0, at + 1)) {
    if (at % 2 === 0) even++;
    else odd++;
  }
  const [fewer, more] = even < odd ? [even, odd] : [odd, even];
  if (bytes.length % 2 !== 0 || more * 10 <= sample.length || fewer * 10 > more) return null;
  return odd > even ? "utf-16le" : "utf-16be";
}
function isBinary(text2) {
  const sample = text2.slice(0, sampleLength);
  const controls = sample.match(/[\x00-\x08\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  return controls > 1 && controls > sample.length * 0.03;
}
var import_node_buffer2, byteOrderMarks, sampleLength;
var init_decode = __esm({
  "src/snapshot/decode.ts"() {
    "use strict";
    import_node_buffer2 = require("node:buffer");
    init_user_error();
    init_charsets();
    byteOrderMarks = [
      { charset: "utf-8", mark: [239, 187, 191] },
      { charset: "utf-16le", mark: [255, 254] },
      { charset: "utf-16be", mark: [254, 255] }
    ];
    sampleLength = 8e3;
  }
});

// src/snapshot/search.ts
function searchFiles(read, paths, texts, ending) {
  if (texts.length === 0) return [];
  const pattern = new RegExp(texts.map((text2) => text2.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|"));
  const holdsText = (path) => {
    try {
      const bytes = read(path);
      return bytes !== null && pattern.test(decode(bytes, null).text);
    } catch (error) {
      if (error instanceof UserError) return false;
      throw error;
    }
  };
  return [...paths].filter((path) => path.endsWith(ending) && holdsText(path)).sort();
}
var init_search = __esm({
  "src/snapshot/search.ts"() {
    "use strict";
    init_user_error();
    init_decode();
  }
});

// src/snapshot/memory.ts
var memory_exports = {};
__export(memory_exports, {
  memorySnapshot: () => memorySnapshot,
  overlay: () => overlay,
  patched: () => patched
});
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
  const hasSameFiles = () => present.length === files.size && files.size <= mostLookedUp && present.every((path) => base.paths().includes(path));
  let paths;
  return {
    paths: () => paths ??= hasSameFiles() ? base.paths() : merge(base.paths(), present),
    read,
    search: (texts, ending) => merge(base.search(texts, ending), searchFiles(read, present, texts, ending))
  };
}
function bytesOf(content) {
  if (typeof content !== "string") return content;
  const bytes = Buffer.from(content);
  return bytes.length === content.length || content.startsWith("\uFEFF") ? bytes : Buffer.from(`\uFEFF${content}`);
}
var mostLookedUp, empty;
var init_memory = __esm({
  "src/snapshot/memory.ts"() {
    "use strict";
    init_search();
    mostLookedUp = 100;
    empty = { paths: () => [], read: () => null, search: () => [] };
  }
});

// src/snapshot/listing.ts
var Listing;
var init_listing = __esm({
  "src/snapshot/listing.ts"() {
    "use strict";
    init_git();
    Listing = class {
      entries;
      /** Modes and ids have a fixed width, so every path starts at the same column. */
      pathStart;
      constructor(output) {
        const entries = records(output).filter(isRegularFile);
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
  }
});

// src/snapshot/stored.ts
var mostTextsForGrep, StoredSnapshot;
var init_stored = __esm({
  "src/snapshot/stored.ts"() {
    "use strict";
    init_git();
    init_listing();
    init_search();
    mostTextsForGrep = 20;
    StoredSnapshot = class {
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
        this.listed ??= new Listing(await git(this.blobs.root, this.listCommand()));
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
        return this.listed ??= new Listing(gitSync(this.blobs.root, this.listCommand()).toString());
      }
      /** Git compares bytes, so it is asked for the ASCII start of each text, and for the marks of UTF-16. */
      grep(texts, ending) {
        const patterns = [...texts.map((text2) => text2.replace(/[^ -~].*/s, "")), "\xFF\xFE", "\xFE\xFF"];
        if (patterns.includes("")) return [...this.paths()];
        const options = ["-z", "-l", "-F", "--no-color", "--no-recurse-submodules", "-f", "-"];
        const args = ["grep", ...options, this.commit ?? "--cached", "--", `*${ending}`];
        const found = records(gitSync(this.blobs.root, args, Buffer.from(patterns.join("\n"), "latin1")).toString());
        const prefix = this.commit === null ? "" : `${this.commit}:`;
        return [...new Set(found)].map((name) => name.slice(prefix.length));
      }
    };
  }
});

// src/snapshot/disk.ts
var disk_exports = {};
__export(disk_exports, {
  contentsOf: () => contentsOf,
  mayBeFile: () => mayBeFile,
  pathFrom: () => pathFrom,
  readFile: () => readFile,
  reasonOf: () => reasonOf,
  walk: () => walk
});
function reasonOf(error) {
  const errno = error instanceof Error && "errno" in error && typeof error.errno === "number" ? error.errno : 0;
  return (0, import_node_util2.getSystemErrorMap)().get(errno)?.[1] ?? messageOf(error);
}
function pathFrom(root, absolute) {
  return (0, import_node_path3.relative)(root, absolute).split(import_node_path3.sep).join("/");
}
function hasLostName(absolute) {
  return absolute.includes("\uFFFD");
}
function contentsOf(folder) {
  return import_node_path3.posix.join(folder, "**", "*.java");
}
function mayBeFile(absolute) {
  if (absolute.endsWith(contentsEnding)) return true;
  try {
    return (0, import_node_fs5.lstatSync)(absolute, { throwIfNoEntry: false })?.isFile() ?? hasLostName(absolute);
  } catch (error) {
    return codeOf(error) !== "ENOTDIR";
  }
}
function readFile(absolute) {
  if (absolute.endsWith(contentsEnding)) checkFolder(absolute.slice(0, -contentsEnding.length));
  const small = readSmallFile(absolute);
  if (small) return small;
  try {
    const stats = (0, import_node_fs6.statSync)(absolute, { throwIfNoEntry: false });
    if (!stats && hasLostName(absolute)) throw new UserError("its name is not valid UTF-8");
    if (!stats?.isFile()) return null;
    checkSize(stats.size);
    return (0, import_node_fs5.readFileSync)(absolute);
  } catch (error) {
    if (error instanceof UserError) throw error;
    if (codeOf(error) === "ENOTDIR") return null;
    throw new UserError(`it cannot be read (${reasonOf(error)})`);
  }
}
function checkFolder(absolute) {
  try {
    (0, import_node_fs5.readdirSync)(absolute);
  } catch (error) {
    throw new UserError(`the folder cannot be read (${reasonOf(error)})`);
  }
}
function readSmallFile(absolute) {
  scratch ??= Buffer.allocUnsafeSlow(1 << 18);
  let descriptor;
  try {
    descriptor = (0, import_node_fs5.openSync)(absolute, import_node_fs5.constants.O_RDONLY | import_node_fs5.constants.O_NONBLOCK);
    const size = (0, import_node_fs5.readSync)(descriptor, scratch, 0, scratch.length - 1, 0);
    const isWhole = size > 0 && (0, import_node_fs5.readSync)(descriptor, scratch, size, 1, size) === 0;
    return isWhole ? Buffer.from(scratch.subarray(0, size)) : null;
  } catch {
    return null;
  } finally {
    if (descriptor !== void 0) (0, import_node_fs5.closeSync)(descriptor);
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
    const entries = entriesOf(path);
    if (!entries) files.push(contentsOf(pathFrom(root, path)));
    for (const entry of entries ?? []) {
      if (foreignFolders.has(entry.name)) continue;
      if (entry.isSymbolicLink()) links.push((0, import_node_path3.join)(path, entry.name));
      else visit((0, import_node_path3.join)(path, entry.name), (0, import_node_path3.join)(real, entry.name), entry);
    }
  };
  const top = (0, import_node_fs6.realpathSync)(start);
  visit(start, top, (0, import_node_fs6.statSync)(top));
  for (const link of links) {
    const target = targetOf(link);
    if (target !== null && !top.startsWith((0, import_node_path3.join)(target, import_node_path3.sep))) visit(link, target, (0, import_node_fs6.statSync)(target));
  }
  return files.sort();
}
function entriesOf(folder) {
  try {
    return (0, import_node_fs5.readdirSync)(folder, { withFileTypes: true });
  } catch {
    return null;
  }
}
function targetOf(link) {
  try {
    return (0, import_node_fs6.realpathSync)(link);
  } catch {
    return null;
  }
}
var import_node_fs5, import_node_fs6, import_node_path3, import_node_util2, foreignFolders, contentsEnding, scratch;
var init_disk = __esm({
  "src/snapshot/disk.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_fs6 = require("node:fs");
    import_node_path3 = require("node:path");
    import_node_util2 = require("node:util");
    init_user_error();
    init_sources();
    foreignFolders = /* @__PURE__ */ new Set([".git", ".hg", ".svn", "node_modules"]);
    contentsEnding = (0, import_node_path3.join)(import_node_path3.sep, "**", "*.java");
  }
});

// src/snapshot/untracked.ts
function untrackedPaths(root) {
  const options = { cwd: root, env: gitEnvironment(), maxBuffer: Infinity, windowsHide: true };
  return new Promise((resolve7, reject) => {
    (0, import_node_child_process3.execFile)("git", command2, options, (error, stdout, stderr) => {
      if (error) {
        reject(
          new GitFailure(command2[0], error.signal ? "it was stopped before it had finished" : stderr || error.message)
        );
        return;
      }
      const skipped = Array.from(stderr.matchAll(skippedFolder), ([, folder = ""]) => contentsOf(folder));
      resolve7([...records(stdout), ...skipped]);
    });
  });
}
var import_node_child_process3, command2, skippedFolder;
var init_untracked = __esm({
  "src/snapshot/untracked.ts"() {
    "use strict";
    import_node_child_process3 = require("node:child_process");
    init_disk();
    init_git();
    command2 = ["ls-files", "-z", "--others", "--exclude-standard"];
    skippedFolder = /^warning: could not open directory '([^]*?)(?:\/?': [^'\n]*\n|$(?![^]))/gm;
  }
});

// src/snapshot/working-tree.ts
var working_tree_exports = {};
__export(working_tree_exports, {
  diskSnapshot: () => diskSnapshot,
  selectPaths: () => selectPaths,
  workingFiles: () => workingFiles,
  workingTree: () => workingTree
});
async function workingTree({ root, isRepository }) {
  if (!isRepository) return diskSnapshot(root, () => walk(root, root));
  const { tracked, untracked } = await workingFiles(root);
  return diskSnapshot(root, () => [...tracked, ...untracked].sort());
}
function diskSnapshot(root, list) {
  let listed;
  const paths = () => listed ??= list();
  const read = (path) => readFile(isPlain.test(path) ? root + import_node_path4.sep + path : (0, import_node_path4.resolve)(root, path));
  return { paths, read, search: (texts, ending) => searchFiles(read, paths(), texts, ending) };
}
async function workingFiles(root) {
  const [indexed, others] = await Promise.all([
    git(root, ["ls-files", "-z", "-t", "--stage", "--deleted"]),
    untrackedPaths(root)
  ]);
  const isOnDisk = (path) => mayBeFile((0, import_node_path4.join)(root, path));
  const tracked = /* @__PURE__ */ new Set();
  for (const record of records(indexed)) {
    const path = record.slice(record.indexOf("	") + 1);
    if (/^[RS]/.test(record) && !isOnDisk(path)) tracked.delete(path);
    else if (isRegularFile(record.slice(2))) tracked.add(path);
  }
  return { tracked: [...tracked], untracked: others.filter(isOnDisk) };
}
function selectPaths({ root }, snapshot, cwd, args) {
  const listedAt = (absolute) => {
    const path = pathFrom(root, absolute);
    const prefix = path === "" ? "" : `${path}/`;
    return snapshot.paths().filter((listed) => listed === path || listed.startsWith(prefix));
  };
  const named = (argument) => {
    const absolute = (0, import_node_path4.resolve)((0, import_node_fs7.realpathSync)(cwd), argument);
    try {
      if (!(0, import_node_fs7.statSync)(absolute).isDirectory())
        return [pathFrom(root, (0, import_node_path4.join)((0, import_node_fs7.realpathSync)((0, import_node_path4.dirname)(absolute)), (0, import_node_path4.basename)(absolute)))];
    } catch (error) {
      const listed2 = listedAt(absolute);
      if (listed2.length > 0) return listed2;
      throw new UserError(`cannot check ${JSON.stringify(argument)}: ${reasonOf(error)}`);
    }
    const folder = (0, import_node_fs7.realpathSync)(absolute);
    const listed = listedAt(folder);
    return listed.length > 0 || folder === root ? listed : walk(root, folder);
  };
  return [...new Set((args.length > 0 ? args : ["."]).flatMap(named))].filter(isSource).sort();
}
var import_node_fs7, import_node_path4, isPlain;
var init_working_tree = __esm({
  "src/snapshot/working-tree.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path4 = require("node:path");
    init_user_error();
    init_disk();
    init_git();
    init_search();
    init_sources();
    init_untracked();
    isPlain = /^\w[^:*]*$/;
  }
});

// src/snapshot/changes.ts
var changes_exports = {};
__export(changes_exports, {
  changeBetween: () => changeBetween,
  changeSince: () => changeSince,
  commitSnapshot: () => commitSnapshot,
  glanceAtIndex: () => glanceAtIndex,
  stagedChange: () => stagedChange
});
function glanceAtIndex(cwd) {
  try {
    return stagedDifferences(cwd);
  } catch (error) {
    if (error instanceof GitFailure) return null;
    throw error;
  }
}
async function stagedChange(workspace, glance) {
  const root = rootOfRepository(workspace);
  const theirs = (await mergeHeads(root)).map((head) => stagedDifferences(root, head));
  return storedChange(new Blobs(root), null, [glance ?? stagedDifferences(root), ...theirs]);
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
  blobs.prefetch(sourceIds(lists.flat().map(({ before }) => before)));
  const bases = lists.map((list) => {
    const changed = withUntracked(list, untracked).filter((difference) => !isOnlyTouched(difference, snapshot, blobs));
    return baseOf(snapshot, blobs, changed);
  });
  return { snapshot, bases };
}
function rootOfRepository({ root, isRepository }) {
  if (isRepository) return root;
  throw new UserError(`${root} is not in a git repository, or git is not installed; "javelint check" needs neither`);
}
async function storedChange(blobs, commit, lists) {
  const stored = new StoredSnapshot(blobs, commit);
  const all = lists.flat();
  const ids = sourceIds(all.flatMap(({ before, after, isUnmerged }) => isUnmerged ? [before] : [before, after]));
  if (ids.length > 0) {
    blobs.open();
    await stored.prefetch();
    blobs.prefetch(ids);
  }
  const unmerged = all.flatMap(({ after, isUnmerged }) => isUnmerged && after ? [after.path] : []);
  const snapshot = unmerged.length === 0 ? stored : patched(stored, new Map(unmerged.map((path) => [path, refuseUnmerged])));
  return { snapshot, bases: lists.map((list) => baseOf(snapshot, blobs, list)) };
}
function refuseUnmerged() {
  throw new UserError('it has a merge conflict that is not resolved; resolve it and run "git add"');
}
function sourceIds(versions) {
  return versions.flatMap((version2) => version2 && isSource(version2.path) ? [version2.id] : []);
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
  if (!before || before.path !== after?.path || !isSource(after.path)) return false;
  try {
    const bytes = snapshot.read(after.path);
    return bytes !== null && asBuffer(bytes).equals(blobs.read(before.id));
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}
var init_changes = __esm({
  "src/snapshot/changes.ts"() {
    "use strict";
    init_user_error();
    init_blobs();
    init_charsets();
    init_commits();
    init_differences();
    init_git();
    init_memory();
    init_sources();
    init_stored();
    init_working_tree();
  }
});

// src/config/load.ts
var load_exports = {};
__export(load_exports, {
  configName: () => configName,
  learnedName: () => learnedName,
  loadConfig: () => loadConfig
});
var configName, learnedName, loadConfig;
var init_load = __esm({
  "src/config/load.ts"() {
    "use strict";
    ({ configName, learnedName, loadConfig } = require("./engine.js").modules["src/config/load.ts"]());
  }
});

// src/cli/request.ts
var request_exports = {};
__export(request_exports, {
  homeOf: () => homeOf,
  prepare: () => prepare
});
async function prepare(request) {
  const { paths = [], staged = false, since } = request;
  if (staged && since !== void 0) throw new UserError("--staged and --since exclude each other; use one of them");
  const cwd = (0, import_node_path5.resolve)(request.cwd ?? ".");
  if (!(0, import_node_fs8.existsSync)(cwd)) throw new UserError(`the folder ${cwd} does not exist`);
  const { config: file, rules: only = [] } = request;
  const mayStopEarly = file === void 0 && only.length === 0;
  const glance = staged && paths.length === 0 ? glanceAtIndex(cwd) : null;
  const matters = ({ before, after }) => [before, after].some((it) => it && isRelevant(it.path));
  if (mayStopEarly && glance && !glance.some(matters)) return null;
  const evident = glance && workspaceAt(cwd);
  const { workspace, home } = evident ? { workspace: evident, home: cwd } : await homeOf(cwd, paths);
  const reread = async () => {
    if (!staged && since === void 0) {
      const snapshot = await workingTree(workspace);
      return { snapshot, paths: selectPaths(workspace, snapshot, cwd, paths) };
    }
    const change = await (since === void 0 ? stagedChange(workspace, glance) : changeSince(workspace, since));
    if (paths.length === 0) return { change };
    const named = new Set(selectPaths(workspace, change.snapshot, cwd, paths));
    const changed = change.bases.flatMap(({ files }) => files.flatMap(({ path }) => path ?? [])).filter(isSource);
    const namesAll = changed.length === named.size && changed.every((path) => named.has(path));
    return namesAll ? { change } : { change, only: (path) => named.has(path) };
  };
  if (glance || !staged && since === void 0)
    setImmediate(() => void Promise.resolve().then(() => (init_load(), load_exports)).catch(() => null));
  const target = await reread();
  if (mayStopEarly && !touches(target, isRelevant)) return null;
  const { loadConfig: loadConfig2 } = await Promise.resolve().then(() => (init_load(), load_exports));
  const fromHome = file === void 0 || home === cwd ? file : (0, import_node_path5.resolve)(cwd, file);
  const config = await loadConfig2({ root: workspace.root, cwd: home, file: fromHome, only });
  return { workspace, config, target, reread };
}
function isRelevant(path) {
  return isSource(path) || /(?:^|\/)javelint(?:\.learned)?\.json$/.test(path);
}
async function homeOf(cwd, paths) {
  const workspace = await findWorkspace(cwd);
  const existing = paths.map((path) => (0, import_node_path5.resolve)(cwd, path)).filter((path) => (0, import_node_fs8.existsSync)(path));
  const folders = existing.map((path) => (0, import_node_fs8.realpathSync)((0, import_node_fs8.statSync)(path).isDirectory() ? path : (0, import_node_path5.dirname)(path)));
  const isOutside = (folder) => /^\.\.(?:\/|$)|^\w:/.test(pathFrom(workspace.root, folder));
  const [home] = folders;
  if (home === void 0 || !folders.every(isOutside)) return { workspace, home: cwd };
  return { workspace: await findWorkspace(home), home };
}
var import_node_fs8, import_node_path5;
var init_request = __esm({
  "src/cli/request.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    import_node_path5 = require("node:path");
    init_target();
    init_changes();
    init_disk();
    init_sources();
    init_working_tree();
    init_workspace();
    init_user_error();
  }
});

// src/engine/lint.ts
var lint_exports = {};
__export(lint_exports, {
  lint: () => lint
});
var lint;
var init_lint = __esm({
  "src/engine/lint.ts"() {
    "use strict";
    ({ lint } = require("./engine.js").modules["src/engine/lint.ts"]());
  }
});

// src/engine/fixes.ts
function applyFixes(...args) {
  return require("./seldom.js").modules["src/engine/fixes.ts"]().applyFixes(...args);
}
function lineEndOf(...args) {
  return require("./seldom.js").modules["src/engine/fixes.ts"]().lineEndOf(...args);
}
var init_fixes = __esm({
  "src/engine/fixes.ts"() {
    "use strict";
  }
});

// src/snapshot/replace.ts
async function replaceFiles(replacements) {
  const received = [];
  const postpone = (signal) => void received.push(signal);
  for (const signal of signals) process.on(signal, postpone);
  try {
    replaceAll(replacements);
  } finally {
    await (0, import_promises.setTimeout)(1).then(() => new Promise(setImmediate));
    for (const signal of signals) process.off(signal, postpone);
    if (received[0]) process.kill(process.pid, received[0]);
  }
}
function replaceAll(replacements) {
  const drafts = [];
  let renamed = 0;
  let current = "";
  try {
    for (const { file, before, after } of replacements) {
      current = file;
      const target = (0, import_node_fs9.realpathSync)(file);
      const draft = (0, import_node_path6.join)((0, import_node_path6.dirname)(target), `.javelint-${String(process.pid)}-${String(drafts.length)}.tmp`);
      drafts.push({ target, draft, before });
      writeLike(target, draft, after);
    }
    for (const { target, draft } of drafts) {
      current = target;
      (0, import_node_fs9.renameSync)(draft, target);
      renamed++;
    }
  } catch (error) {
    for (const { draft } of drafts.slice(renamed)) (0, import_node_fs9.rmSync)(draft, { force: true });
    for (const { target, draft, before } of drafts.slice(0, renamed)) {
      writeLike(target, draft, before);
      (0, import_node_fs9.renameSync)(draft, target);
    }
    throw new UserError(`cannot write ${JSON.stringify(current)} (${reasonOf(error)}), so these fixes were not made`);
  }
}
function writeLike(original, draft, bytes) {
  const { mode, uid, gid } = (0, import_node_fs9.statSync)(original);
  (0, import_node_fs9.writeFileSync)(draft, bytes, { mode, flag: "wx", flush: true });
  try {
    (0, import_node_fs9.chownSync)(draft, uid, gid);
  } catch {
  }
  (0, import_node_fs9.chmodSync)(draft, mode);
}
var import_node_fs9, import_node_path6, import_promises, signals;
var init_replace = __esm({
  "src/snapshot/replace.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    import_node_path6 = require("node:path");
    import_promises = require("node:timers/promises");
    init_user_error();
    init_disk();
    signals = ["SIGINT", "SIGTERM", "SIGHUP"];
  }
});

// src/syntax/load.ts
var loadParser;
var init_load2 = __esm({
  "src/syntax/load.ts"() {
    "use strict";
    ({ loadParser } = require("./engine.js").modules["src/syntax/load.ts"]());
  }
});

// src/cli/fixable-file.ts
function openFixable(file, path, encoding, checked) {
  const decoded = (content) => path.endsWith(".properties") ? decodeProperties(content) : decode(content, encoding);
  const bytes = readFile(file);
  if (bytes === null) throw new UserError("it is not in the working tree");
  checkWritable(file);
  const saved = decoded(bytes);
  if (!isLossless(bytes, saved))
    throw new UserError(`saving it as ${saved.charset} would change other bytes; check "encoding"`);
  const staged = "index" in checked ? checked.index.read(path) : bytes;
  if (staged === null) throw new UserError("it is not staged");
  if ("since" in checked && wasChangedAfter(file, checked.since)) throw new UserError("it changed during the check");
  const checkedText = staged === bytes ? saved.text : decoded(staged).text;
  const lineEnd = lineEndOf(saved.text);
  const asSaved = (text2) => checkedText === saved.text ? text2 : text2.replace(/\r?\n/g, lineEnd);
  if (asSaved(checkedText) !== saved.text) throw new UserError("it has unstaged edits; stage or stash them first");
  return { bytes, checkedText, bytesFor: (text2) => encode(asSaved(text2), saved) };
}
function checkWritable(file) {
  try {
    (0, import_node_fs10.accessSync)(file, import_node_fs10.constants.W_OK);
    (0, import_node_fs10.accessSync)((0, import_node_path7.dirname)((0, import_node_fs10.realpathSync)(file)), import_node_fs10.constants.W_OK);
  } catch (error) {
    throw new UserError(`it cannot be written (${reasonOf(error)})`);
  }
}
function isLossless(bytes, saved) {
  try {
    return asBuffer(bytes).equals(encode(saved.text, saved));
  } catch {
    return false;
  }
}
function wasChangedAfter(file, time) {
  const changed = Math.floor((0, import_node_fs10.statSync)(file).mtimeMs);
  return changed > time && changed <= Date.now();
}
var import_node_fs10, import_node_path7;
var init_fixable_file = __esm({
  "src/cli/fixable-file.ts"() {
    "use strict";
    import_node_fs10 = require("node:fs");
    import_node_path7 = require("node:path");
    init_fixes();
    init_charsets();
    init_decode();
    init_disk();
    init_user_error();
  }
});

// src/cli/fix.ts
var fix_exports = {};
__export(fix_exports, {
  fixFiles: () => fixFiles
});
async function fixFiles(request) {
  const { workspace, staged, check } = request;
  const fixer = new Fixer(request);
  let since = Date.now();
  let result = await check();
  if (staged) {
    await fixer.fix(result.findings, { index: (await stagedChange(workspace)).snapshot });
  } else {
    for (let round = 0; round < mostRounds && await fixer.fix(result.findings, { since }); round++) {
      since = Date.now();
      result = await check();
    }
  }
  for (const line of fixer.account()) say(line);
  return result;
}
function checkSyntax(parser, path, before, after) {
  if (!path.endsWith(".java")) return;
  const errorsIn = (text2) => parser.parse({ path, text: text2 }).errors.length;
  const errors = errorsIn(after);
  if (errors > 0 && errors > errorsIn(before)) throw new UserError("the result would not be valid Java");
}
var import_node_path8, mostRounds, Fixer;
var init_fix = __esm({
  "src/cli/fix.ts"() {
    "use strict";
    import_node_path8 = require("node:path");
    init_fixes();
    init_changes();
    init_replace();
    init_load2();
    init_user_error();
    init_words();
    init_fixable_file();
    init_terminal();
    mostRounds = 10;
    Fixer = class {
      constructor(request) {
        this.request = request;
      }
      request;
      fixed = 0;
      changed = /* @__PURE__ */ new Set();
      /** Why a file, or a fix in it, was left alone. */
      refusals = /* @__PURE__ */ new Map();
      /** Whether any file changed. */
      async fix(findings, checked) {
        const { workspace, config } = this.request;
        const paths = new Set(findings.flatMap(({ fix }) => fix?.edits.map(({ path }) => path) ?? []));
        if (paths.size === 0) return false;
        const files = /* @__PURE__ */ new Map();
        for (const path of paths) {
          this.attempt(
            path,
            () => files.set(path, openFixable((0, import_node_path8.resolve)(workspace.root, path), path, config.encoding, checked))
          );
        }
        const encodable = findings.filter(
          ({ fix }) => fix?.edits.every(({ path, text: text2 }) => this.attempt(path, () => files.get(path)?.bytesFor(text2)))
        );
        const { texts, applied } = this.applyParsable(encodable, files, await loadParser(config.parser));
        const replacements = [];
        for (const [path, file] of files) {
          const text2 = texts.get(path) ?? file.checkedText;
          if (text2 === file.checkedText) continue;
          replacements.push({ file: (0, import_node_path8.resolve)(workspace.root, path), before: file.bytes, after: file.bytesFor(text2) });
          this.changed.add(path);
        }
        if (replacements.length === 0) return false;
        await replaceFiles(replacements);
        this.fixed += applied.length;
        return true;
      }
      account() {
        const lines = Array.from(this.refusals, ([path, reason]) => `Not fixed: ${path}: ${reason}`);
        if (this.fixed === 0) return lines;
        const done = `Fixed ${counted(this.fixed, "finding")} in ${counted(this.changed.size, "file")}`;
        if (!this.request.staged) return [...lines, `${done}.`];
        const advice = `${done} in the working tree. Review the result and stage it with "git add":`;
        return [...lines, advice, ...[...this.changed].sort().map((path) => `  ${path}`)];
      }
      /** Giving up a file gives up its fixes in other files too, so those are worked out again. */
      applyParsable(findings, files, parser) {
        for (; ; ) {
          const fixed = applyFixes(findings, (path) => files.get(path)?.checkedText ?? null);
          const broken = [...fixed.texts].filter(
            ([path, text2]) => !this.attempt(path, () => {
              checkSyntax(parser, path, files.get(path)?.checkedText ?? "", text2);
            })
          );
          if (broken.length === 0) return fixed;
          for (const [path] of broken) files.delete(path);
        }
      }
      attempt(path, step) {
        try {
          step();
          return true;
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
          this.refusals.set(path, error.message);
          return false;
        }
      }
    };
  }
});

// src/cli/check.ts
var check_exports = {};
__export(check_exports, {
  run: () => run
});
async function run(args) {
  const { values, positionals } = parseArguments(args, {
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
  const formatName = choice("--format", values.format ?? "pretty", formatNames);
  const failOn = choice("--fail-on", values["fail-on"] ?? "error", ["error", "warning", "never"]);
  const { staged = false, fix = false, since, output } = values;
  const timing = values.timing ? new Timing() : void 0;
  timing?.add("start Node and load", performance.now());
  const started = performance.now();
  const request = { paths: positionals, staged, since, config: values.config, rules: values.rule };
  const prepared = await prepare(request);
  timing?.add("git, config and loading the rules", performance.now() - started);
  const result = prepared ? await resultOf2(prepared, { fix, staged }, timing) : nothingChanged;
  const { format: format8 } = await formats[formatName]();
  const color = output === void 0 && !process.env.NO_COLOR && process.env.TERM !== "dumb" && (0, import_node_tty2.isatty)(1);
  const report = format8(result, { rules: prepared?.config.rules ?? [], version, color });
  if (output === void 0) print(report);
  else writeReport(output, report);
  for (const { path, message } of result.unchecked) say(`javelint: ${path} was not checked: ${message}`);
  if (output !== void 0 || formatName === "compact") say(summaryOf(result));
  if (result.files === 0 && result.existing === null && result.unchecked.length === 0) {
    say("javelint: there is no Java here to check, or it is all ignored by git or excluded by the config");
  }
  if (timing) showTiming(timing);
  return exitCodeOf(result, failOn);
}
async function resultOf2({ workspace, config, target, reread }, { fix, staged }, timing) {
  const { lint: lint2 } = await Promise.resolve().then(() => (init_lint(), lint_exports));
  const files = "change" in target ? target.change.bases.flatMap((base) => base.files) : target.paths;
  const releases = flagsForRun(files.length).map(holdFlags);
  try {
    if (!fix) return await withProgress("Checked", (onProgress) => lint2(target, config, { timing, onProgress }));
    const { fixFiles: fixFiles2 } = await Promise.resolve().then(() => (init_fix(), fix_exports));
    const check = () => withProgress("Checked", async (onProgress) => lint2(await reread(), config, { fixes: true, timing, onProgress }));
    return await fixFiles2({ workspace, config, staged, check });
  } finally {
    for (const release of releases) release();
  }
}
function writeReport(path, report) {
  try {
    (0, import_node_fs11.mkdirSync)((0, import_node_path9.dirname)(path), { recursive: true });
    (0, import_node_fs11.writeFileSync)(path, report);
  } catch (error) {
    throw new UserError(`cannot write the report to ${path} (${messageOf(error)}); give --output another path`);
  }
}
var import_node_fs11, import_node_path9, import_node_tty2;
var init_check = __esm({
  "src/cli/check.ts"() {
    "use strict";
    import_node_fs11 = require("node:fs");
    import_node_path9 = require("node:path");
    import_node_tty2 = require("node:tty");
    init_finding();
    init_timing();
    init_formats();
    init_summary();
    init_user_error();
    init_v8_flags();
    init_version();
    init_arguments();
    init_progress();
    init_request();
    init_terminal();
  }
});

// src/cli/help.ts
var help_exports = {};
__export(help_exports, {
  help: () => help
});
var help;
var init_help = __esm({
  "src/cli/help.ts"() {
    "use strict";
    help = `javelint checks Java, or just what a change to it introduces.

Usage
  javelint check [paths\u2026]        every finding in these files (default: this folder)
  javelint check --staged        what the staged change introduces
  javelint check --since <ref>   what the working tree introduces since its merge base with <ref>
  javelint where <file>:<line>[:<column>]\u2026
                                 the enclosing method of each position; "-" reads them from stdin
  javelint init [--yes] [--action <owner/repository@ref>]
                                 write the config, install the hook, offer the workflow
  javelint learn                 refresh what init learned from the project's translated calls
  javelint rules [id]            list the rules, or explain one
  javelint lsp [--stdio]         run a language server on stdin and stdout

Flags of check
  --format <name>     pretty (default), compact, json, github, sarif, checkstyle or rdjson
  --output <file>     write the report to this file
  --rule <id>         run only this rule, even if it is off; may be repeated
  --config <file>     use this config instead of the nearest javelint.json
  --fix               apply the fixes that rules offer
  --fail-on <level>   error (default), warning or never
  --timing            show where the time went

  -h, --help          show this text
  -v, --version       show the version

Exit codes
  0   nothing at or above --fail-on
  1   findings
  2   the run could not be done, or a file could not be checked
`;
  }
});

// src/lsp/server.ts
var server_exports = {};
__export(server_exports, {
  serve: () => serve
});
var serve;
var init_server = __esm({
  "src/lsp/server.ts"() {
    "use strict";
    ({ serve } = require("./lsp.js").modules["src/lsp/server.ts"]());
  }
});

// src/cli/lsp.ts
var lsp_exports = {};
__export(lsp_exports, {
  run: () => run2
});
async function run2(args) {
  const { positionals } = parseArguments(args, { stdio: { type: "boolean" }, clientProcessId: { type: "string" } });
  if (positionals.length > 0) throw new UserError("lsp takes no paths; the editor names the files");
  const { serve: serve2 } = await Promise.resolve().then(() => (init_server(), server_exports));
  serve2();
  return 0;
}
var init_lsp = __esm({
  "src/cli/lsp.ts"() {
    "use strict";
    init_user_error();
    init_arguments();
  }
});

// src/config/schema.ts
var configSchema, optionsOf;
var init_schema = __esm({
  "src/config/schema.ts"() {
    "use strict";
    ({ configSchema, optionsOf } = require("./engine.js").modules["src/config/schema.ts"]());
  }
});

// src/cli/rules.ts
var rules_exports = {};
__export(rules_exports, {
  run: () => run3
});
async function run3(args) {
  const { values, positionals } = parseArguments(args, { config: { type: "string" } });
  const cwd = process.cwd();
  const { root } = await findWorkspace(cwd);
  const { rules, enabled } = await loadConfig({ root, cwd, file: values.config });
  const ids = rules.map((rule) => rule.id);
  if (positionals.length === 0) {
    const width = Math.max(...ids.map((id) => id.length));
    const lines = rules.map((rule) => {
      const level = enabled.find((source) => source.rule === rule)?.severity ?? "off";
      return `${rule.id.padEnd(width)}  ${level.padEnd(7)}  ${rule.docs.summary}
`;
    });
    print(lines.join(""));
    return 0;
  }
  const pages = positionals.map((id) => {
    const rule = rules.find((candidate) => candidate.id === id);
    if (!rule) throw new UserError(`unknown rule ${quote(id)}; ${suggestion(id, ids)}`);
    return rulePage(rule, optionsOf(rule));
  });
  print(pages.join("\n"));
  return 0;
}
var init_rules = __esm({
  "src/cli/rules.ts"() {
    "use strict";
    init_load();
    init_schema();
    init_rule_page();
    init_workspace();
    init_user_error();
    init_words();
    init_arguments();
    init_terminal();
  }
});

// src/engine/project.ts
var SnapshotProject, openProject, orUnknown, readSource;
var init_project = __esm({
  "src/engine/project.ts"() {
    "use strict";
    ({ SnapshotProject, openProject, orUnknown, readSource } = require("./engine.js").modules["src/engine/project.ts"]());
  }
});

// src/syntax/lines.ts
var Lines;
var init_lines = __esm({
  "src/syntax/lines.ts"() {
    "use strict";
    ({ Lines } = require("./engine.js").modules["src/syntax/lines.ts"]());
  }
});

// src/syntax/walk.ts
var ancestor, listNodes, listedNodes, nodeAt, unitOf, walk2;
var init_walk = __esm({
  "src/syntax/walk.ts"() {
    "use strict";
    ({ ancestor, listNodes, listedNodes, nodeAt, unitOf, walk: walk2 } = require("./engine.js").modules["src/syntax/walk.ts"]());
  }
});

// src/cli/where.ts
var where_exports = {};
__export(where_exports, {
  run: () => run4
});
async function run4(args) {
  const { values, positionals } = parseArguments(args, { config: { type: "string" } });
  if (positionals.length === 0)
    throw new UserError(`\`where\` needs a position, ${form}, or - to read them from stdin`);
  const piped = positionals.includes("-") ? (await (0, import_consumers.text)(process.stdin)).split(/\r?\n/).filter((line) => line.trim()) : [];
  const places = positionals.flatMap((argument) => argument === "-" ? piped : [argument]).map(parsePlace);
  const files = [...new Set(places.map(({ file: file2 }) => file2))];
  const absolute = new Map(files.map((file2) => [file2, existingFile(file2)]));
  const { workspace, home } = await homeOf((0, import_node_path10.resolve)("."), [...absolute.values()]);
  const file = values.config === void 0 ? void 0 : (0, import_node_path10.resolve)(values.config);
  const [snapshot, config] = await Promise.all([
    workingTree(workspace),
    loadConfig({ root: workspace.root, cwd: home, file, learned: "skip" })
  ]);
  const byPath = /* @__PURE__ */ new Map();
  for (const place of places) {
    const path = pathFrom(workspace.root, absolute.get(place.file) ?? place.file);
    if (!byPath.get(path)?.push(place)) byPath.set(path, [place]);
  }
  const answers = places.map(() => "");
  let project;
  for (const [path, inFile] of byPath) {
    if (!project || project.charactersRead > charactersPerProject) project = await openProject(snapshot, config);
    for (const [index, method] of methodsAt(project, path, inFile)) answers[index] = `${printable(method ?? "null")}
`;
  }
  print(answers.join(""));
  return 0;
}
function parsePlace(argument, index) {
  const [, file, line, column] = /^(.+?):(\d+)(?::(\d+))?$/.exec(argument.trim()) ?? [];
  if (file === void 0) throw new UserError(`${quote(argument)} is not a position; write ${form}`);
  const place = { index, file, line: Number(line), column: column === void 0 ? null : Number(column) };
  if (place.line === 0 || place.column === 0) throw new UserError(`${argument}: lines and columns start at 1`);
  return place;
}
function existingFile(file) {
  const path = (0, import_node_path10.resolve)(file);
  if (!(0, import_node_fs12.existsSync)(path)) throw new UserError(`${file}: there is no such file`);
  if ((0, import_node_fs12.statSync)(path).isDirectory() || !file.endsWith(".java")) throw new UserError(`${file} is not a Java file`);
  return (0, import_node_path10.join)((0, import_node_fs12.realpathSync)((0, import_node_path10.dirname)(path)), (0, import_node_path10.basename)(path));
}
function methodsAt(project, path, places) {
  try {
    const { unit, errors } = project.parse(path);
    const lines = new Lines(unit.file.text);
    if (errors[0]) {
      say(
        `javelint: ${path}:${String(lines.lineAt(errors[0].start))}: a syntax error may make this file's answers wrong`
      );
    }
    return places.map((place) => [place.index, project.model.locate(nodeAt(unit, offsetOf(place, lines))).method]);
  } catch (error) {
    throw isUserError(error) ? new UserError(`${places[0]?.file ?? path}: ${error.message}`) : error;
  }
}
function offsetOf({ line, column }, lines) {
  const count = lines.count > 1 && lines.textOf(lines.count) === "" ? lines.count - 1 : lines.count;
  if (line > count) throw new UserError(`line ${String(line)} is past the end; the file has ${counted(count, "line")}`);
  const content = lines.textOf(line);
  if (column === null) return lines.startOf(line) + Math.max(content.search(/\S/), 0);
  if (column > content.length + 1) {
    throw new UserError(
      `column ${String(column)} is past the end of line ${String(line)}, which has ${counted(content.length, "character")}`
    );
  }
  return lines.startOf(line) + column - 1;
}
var import_node_fs12, import_node_path10, import_consumers, form, charactersPerProject;
var init_where = __esm({
  "src/cli/where.ts"() {
    "use strict";
    import_node_fs12 = require("node:fs");
    import_node_path10 = require("node:path");
    import_consumers = require("node:stream/consumers");
    init_load();
    init_project();
    init_printable();
    init_disk();
    init_working_tree();
    init_lines();
    init_walk();
    init_user_error();
    init_words();
    init_arguments();
    init_request();
    init_terminal();
    form = "<file>:<line>[:<column>]";
    charactersPerProject = 16e6;
  }
});

// src/snapshot/locations.ts
var locations_exports = {};
__export(locations_exports, {
  isInside: () => isInside,
  realPath: () => realPath
});
function realPath(path) {
  if ((0, import_node_fs13.existsSync)(path)) return (0, import_node_fs13.realpathSync)(path);
  return (0, import_node_path11.dirname)(path) === path ? path : (0, import_node_path11.join)(realPath((0, import_node_path11.dirname)(path)), (0, import_node_path11.basename)(path));
}
function isInside(folder, path) {
  const way = (0, import_node_path11.relative)(folder, path);
  return way.split(import_node_path11.sep)[0] !== ".." && !(0, import_node_path11.isAbsolute)(way);
}
var import_node_fs13, import_node_path11;
var init_locations = __esm({
  "src/snapshot/locations.ts"() {
    "use strict";
    import_node_fs13 = require("node:fs");
    import_node_path11 = require("node:path");
  }
});

// <stdin>
var stdin_exports = {};
__export(stdin_exports, {
  modules: () => modules
});
module.exports = __toCommonJS(stdin_exports);
var modules = {
  "src/cli/arguments.ts": () => (init_arguments(), __toCommonJS(arguments_exports)),
  "src/cli/check.ts": () => (init_check(), __toCommonJS(check_exports)),
  "src/cli/help.ts": () => (init_help(), __toCommonJS(help_exports)),
  "src/cli/lsp.ts": () => (init_lsp(), __toCommonJS(lsp_exports)),
  "src/cli/progress.ts": () => (init_progress(), __toCommonJS(progress_exports)),
  "src/cli/request.ts": () => (init_request(), __toCommonJS(request_exports)),
  "src/cli/rules.ts": () => (init_rules(), __toCommonJS(rules_exports)),
  "src/cli/terminal.ts": () => (init_terminal(), __toCommonJS(terminal_exports)),
  "src/cli/where.ts": () => (init_where(), __toCommonJS(where_exports)),
  "src/engine/finding.ts": () => (init_finding(), __toCommonJS(finding_exports)),
  "src/engine/target.ts": () => (init_target(), __toCommonJS(target_exports)),
  "src/engine/timing.ts": () => (init_timing(), __toCommonJS(timing_exports)),
  "src/report/annotation.ts": () => (init_annotation(), __toCommonJS(annotation_exports)),
  "src/report/github.ts": () => (init_github(), __toCommonJS(github_exports)),
  "src/report/json.ts": () => (init_json(), __toCommonJS(json_exports)),
  "src/report/printable.ts": () => (init_printable(), __toCommonJS(printable_exports)),
  "src/report/sarif.ts": () => (init_sarif(), __toCommonJS(sarif_exports)),
  "src/report/summary.ts": () => (init_summary(), __toCommonJS(summary_exports)),
  "src/snapshot/changes.ts": () => (init_changes(), __toCommonJS(changes_exports)),
  "src/snapshot/decode.ts": () => (init_decode(), __toCommonJS(decode_exports)),
  "src/snapshot/disk.ts": () => (init_disk(), __toCommonJS(disk_exports)),
  "src/snapshot/git.ts": () => (init_git(), __toCommonJS(git_exports)),
  "src/snapshot/locations.ts": () => (init_locations(), __toCommonJS(locations_exports)),
  "src/snapshot/memory.ts": () => (init_memory(), __toCommonJS(memory_exports)),
  "src/snapshot/sources.ts": () => (init_sources(), __toCommonJS(sources_exports)),
  "src/snapshot/working-tree.ts": () => (init_working_tree(), __toCommonJS(working_tree_exports)),
  "src/snapshot/workspace.ts": () => (init_workspace(), __toCommonJS(workspace_exports)),
  "src/user-error.ts": () => (init_user_error(), __toCommonJS(user_error_exports)),
  "src/v8-flags.ts": () => (init_v8_flags(), __toCommonJS(v8_flags_exports)),
  "src/version.ts": () => (init_version(), __toCommonJS(version_exports)),
  "src/words.ts": () => (init_words(), __toCommonJS(words_exports))
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  modules
});
