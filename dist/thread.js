"use strict";
const importMetaUrl = require("node:url").pathToFileURL(__filename).href;
"use strict";

// src/engine/ahead/thread.ts
var import_node_os = require("node:os");
var import_node_worker_threads = require("node:worker_threads");

// src/user-error.ts
var UserError = class extends Error {
  name = "UserError";
};
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

// src/syntax/limits.ts
var maxUnits = 2e6;
function checkLength(code) {
  if (code.length > maxUnits) throw new UserError("it has too much code: the limit is about 2 million tokens");
}

// src/syntax/scan/escapes.ts
var unicodeEscape = /\\\\|\\u+([0-9a-fA-F]{4})/g;
function decodeUnicodeEscapes(text) {
  return text.includes("\\u") ? text.replace(unicodeEscape, decodeMatch) : text;
}
function decodeMatch(match, digits) {
  return digits === void 0 ? match : String.fromCharCode(parseInt(digits, 16));
}
function savedOffsets(text) {
  const offsets = new Int32Array(text.length + 1);
  let decoded = 0;
  let saved = 0;
  for (const match of text.matchAll(unicodeEscape)) {
    if (match[1] === void 0) continue;
    while (saved <= match.index) offsets[decoded++] = saved++;
    saved = match.index + match[0].length;
  }
  while (saved <= text.length) offsets[decoded++] = saved++;
  return offsets;
}

// src/syntax/scan/characters.ts
var patterns;
function matches(character, name) {
  patterns ??= {
    start: new RegExp(String.raw`[\p{L}\p{Nl}\p{Sc}\p{Pc}]`, "u"),
    part: new RegExp(String.raw`[\p{Nd}\p{Mc}\p{Mn}\p{Cf}\0-\b\x0e-\x1b\x7f-\x9f]`, "u"),
    visible: new RegExp(String.raw`[\p{P}\p{S}]`, "u")
  };
  return patterns[name].test(character);
}
function isOfName(character, isFirst) {
  return matches(character, "start") || !isFirst && matches(character, "part");
}
function describe(character) {
  const codePoint = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  return matches(character, "visible") ? `${character} (${codePoint})` : codePoint;
}

// src/syntax/scan/code.ts
var Code = class _Code {
  length = 0;
  units;
  /** For each unit, its start and its end in the text as saved. */
  ranges;
  constructor(capacity) {
    this.units = new Uint8Array(capacity);
    this.ranges = new Int32Array(2 * capacity);
  }
  static join(parts) {
    const joined = new _Code(parts.reduce((length, part) => length + part.length, 0));
    for (const part of parts) joined.append(part);
    return joined;
  }
  /** Code that the text lacks, with an empty range at `offset`. */
  static invented(text, offset) {
    const code = new _Code(text.length);
    for (let index = 0; index < text.length; index++) code.push(text.charCodeAt(index), offset, offset);
    return code;
  }
  at(index) {
    return this.units[index] ?? 0;
  }
  startOf(index) {
    return this.ranges[2 * index] ?? 0;
  }
  endOf(index) {
    return this.ranges[2 * index + 1] ?? 0;
  }
  push(unit, start2, end) {
    const index = this.length++;
    if (index === this.units.length) this.reserve(index + 1);
    this.units[index] = unit;
    this.ranges[2 * index] = start2;
    this.ranges[2 * index + 1] = end;
  }
  append(other, from = 0, to = other.length) {
    this.reserve(this.length + to - from);
    this.units.set(other.units.subarray(from, to), this.length);
    this.ranges.set(other.ranges.subarray(2 * from, 2 * to), 2 * this.length);
    this.length += to - from;
  }
  slice(from, to = this.length) {
    const part = new _Code(to - from);
    part.append(this, from, to);
    return part;
  }
  /** With the units from `from` up to `to` replaced by invented code. */
  edited(from, to, text) {
    const offset = from > 0 ? this.endOf(from - 1) : this.startOf(0);
    return _Code.join([this.slice(0, from), _Code.invented(text, offset), this.slice(to)]);
  }
  moveRanges(move) {
    for (let index = 0; index < 2 * this.length; index++) this.ranges[index] = move(this.ranges[index] ?? 0);
  }
  bytes(from, to) {
    return this.units.subarray(from, Math.min(to, this.length));
  }
  toString() {
    return Buffer.from(this.units.buffer, 0, this.length).toString("latin1");
  }
  reserve(capacity) {
    if (capacity <= this.units.length) return;
    const { units, ranges } = this;
    this.units = new Uint8Array(2 * capacity);
    this.units.set(units);
    this.ranges = new Int32Array(4 * capacity);
    this.ranges.set(ranges);
  }
};

// src/syntax/scan/scanner.ts
var [lineFeed, carriageReturn, space, doubleQuote, singleQuote] = [10, 13, 32, 34, 39];
var [star, slash, digitZero, digitNine, capitalX, backslash, letterA] = [42, 47, 48, 57, 88, 92, 97];
var longestKeyword = "synchronized".length;
var [illegal, blank, word, dot, operator, separator, quote] = [0, 1, 2, 3, 4, 5, 6];
function asciiClasses() {
  const classes = new Uint8Array(128);
  const patterns2 = [/[ \t\f\r\n]/, /[\w$]/, /\./, /[-+*/%&|^!~=<>?:]/, /[(){}[\];,@]/, /["']/];
  for (let unit = 0; unit < 128; unit++) {
    classes[unit] = 1 + patterns2.findIndex((pattern) => pattern.test(String.fromCharCode(unit)));
  }
  return classes;
}
var sharedClasses;
var number = /[\w.]+/y;
var importStart = /import (?:static )?(?=[a-zA-Z_$][\w$]*(?:\.[a-zA-Z_$][\w$]*){1,50}(?:\.\*)?;)/y;
var dottedName = /[\w$]+(?:\.[\w$]+)*/y;
var restOfLine = /[^\r\n]*/y;
var starredLines = /[^\r\n]*(?:[\r\n]+[ \t]*\*[^\r\n]*)*/y;
var conflictMarker = /(?<=^[ \t]*)(?:<{7}|\|{7}|={7}|>{7})(?![^ \r\n])/my;
var conflictEnd = />{7}(?![^ \r\n])|<{7}/g;
var oneCharacter = /^(?:\\[0-7]{1,3}|\\?.|[^ -~]+)$/s;
var textBlockStart = /"""[ \t\f]*[\r\n]/y;
var Scanner = class {
  constructor(text) {
    this.text = text;
    this.code = new Code(text.length >> 2);
  }
  text;
  code;
  comments = [];
  problems = [];
  classes = sharedClasses ??= asciiClasses();
  isInConflict = false;
  run() {
    const { text, code, classes } = this;
    let previous = separator;
    let isSeparated = false;
    for (let index = 0; index < text.length; ) {
      const unit = text.charCodeAt(index);
      const current = unit < 128 ? classes[unit] ?? illegal : illegal;
      let end = index;
      if (current === blank) end++;
      else if (current === operator) end = unit === slash ? this.comment(index) : this.conflict(index, unit);
      if (end > index) {
        isSeparated = true;
        index = end;
        continue;
      }
      const kind = current === illegal || current === dot ? word : current;
      if (isSeparated && kind === previous && kind !== separator) code.push(space, index, index);
      if (current === word) index = this.word(index);
      else if (current === quote) index = this.literal(index, unit);
      else if (current === illegal) index = this.unusual(index, !isSeparated && previous === word);
      else code.push(unit, index, ++index);
      isSeparated = false;
      previous = kind;
    }
  }
  // Each of these methods returns the end of what it has read, which is `start` if there is none.
  /** A name that cannot be a keyword becomes one unit, and so does the dotted name of an import. */
  word(start2) {
    const { text, code, classes } = this;
    let end = start2;
    let isLowerCase = true;
    for (; end < text.length; end++) {
      const unit = text.charCodeAt(end);
      if (unit > 127 || classes[unit] !== word) break;
      if (unit < letterA) isLowerCase = false;
    }
    const first = text.charCodeAt(start2);
    if (first >= digitZero && first <= digitNine) return this.copy(start2, this.endOfMatch(number, start2));
    if (isLowerCase ? end - start2 > longestKeyword : end - start2 > 1) {
      code.push(capitalX, start2, end);
      return end;
    }
    const nameStart = end - start2 === 6 ? this.endOfMatch(importStart, start2) : start2;
    if (nameStart === start2) return this.copy(start2, end);
    this.copy(start2, nameStart);
    end = this.endOfMatch(dottedName, nameStart);
    code.push(capitalX, nameStart, end);
    return end;
  }
  copy(start2, end) {
    for (let index = start2; index < end; index++) this.code.push(this.text.charCodeAt(index), index, index + 1);
    return end;
  }
  comment(start2) {
    const { text } = this;
    const next = text.charCodeAt(start2 + 1);
    if (next !== slash && next !== star) return start2;
    let end = next === star ? text.indexOf("*/", start2 + 2) + 2 : this.endOfMatch(restOfLine, start2);
    if (end < start2 + 2) {
      this.report(start2, start2 + 2, "this comment is never closed with */");
      end = this.problems.length > 100 ? text.length : this.endOfMatch(starredLines, start2);
    }
    this.comments.push({ start: start2, end });
    return end;
  }
  /** Keeps the first side of a merge conflict. */
  conflict(start2, unit) {
    const { text } = this;
    if (text.charCodeAt(start2 + 6) !== unit || this.endOfMatch(conflictMarker, start2) === start2) return start2;
    const lineEnd = this.endOfMatch(restOfLine, start2);
    const wasInConflict = this.isInConflict;
    this.isInConflict = text.startsWith("<", start2);
    if (!wasInConflict || this.isInConflict) this.report(start2, lineEnd, "this is a merge-conflict marker");
    if (!wasInConflict || this.isInConflict || text.startsWith(">", start2)) return lineEnd;
    conflictEnd.lastIndex = start2;
    const marker = conflictEnd.exec(text);
    return marker?.[0].startsWith(">") ? this.endOfMatch(restOfLine, marker.index) : lineEnd;
  }
  literal(start2, delimiter) {
    const end = this.text.startsWith('"""', start2) ? this.textBlock(start2) : this.quoted(start2, delimiter);
    this.code.push(singleQuote, start2, end);
    this.code.push(capitalX, start2, end);
    this.code.push(singleQuote, start2, end);
    return end;
  }
  quoted(start2, delimiter) {
    const { text } = this;
    let isEscaped = false;
    let end = start2 + 1;
    for (; end < text.length; end++) {
      const unit = text.charCodeAt(end);
      if (unit === lineFeed || unit === carriageReturn) break;
      if (isEscaped) this.checkEscape(end - 1);
      else if (unit === delimiter) {
        const isOneCharacter = delimiter === doubleQuote || oneCharacter.test(text.slice(start2 + 1, end));
        if (!isOneCharacter) this.report(start2, end + 1, "a character literal must hold one character");
        return end + 1;
      }
      isEscaped = unit === backslash && !isEscaped;
    }
    const name = delimiter === doubleQuote ? "string" : "character literal";
    this.report(start2, end, `this ${name} is not closed on its line`);
    while (end > start2 + 1 && " 	);,{".includes(text.charAt(end - 1))) end--;
    return end;
  }
  textBlock(start2) {
    const { text } = this;
    if (this.endOfMatch(textBlockStart, start2) === start2) {
      this.report(start2, start2 + 3, 'a line break must follow the """ that opens a text block');
    }
    for (let index = start2 + 3; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit === backslash) this.checkEscape(index++);
      else if (unit === doubleQuote && text.startsWith('"""', index)) return index + 3;
    }
    this.report(start2, start2 + 3, 'this text block is never closed with """');
    return this.endOfMatch(restOfLine, start2);
  }
  checkEscape(start2) {
    if (`btnfrs"'\\01234567\r
`.includes(this.text.charAt(start2 + 1))) return;
    this.report(start2, start2 + 2, "this is not an escape sequence; a backslash is written as \\\\");
  }
  /** A letter outside ASCII, a last Ctrl-Z, or a character that Java does not allow. */
  unusual(start2, isInName) {
    const character = String.fromCodePoint(this.text.codePointAt(start2) ?? 0);
    const end = start2 + character.length;
    if (character === "" && this.text.slice(end, end + 8).trim() === "") return end;
    if (isOfName(character, !isInName)) this.code.push(capitalX, start2, end);
    else {
      this.report(start2, end, `the character ${describe(character)} is not allowed outside strings and comments`);
      this.code.push(space, start2, start2);
    }
    return end;
  }
  report(start2, end, message) {
    if (this.problems.length <= 100) this.problems.push({ start: start2, end, message });
  }
  endOfMatch(sticky, from) {
    sticky.lastIndex = from;
    return sticky.test(this.text) ? sticky.lastIndex : from;
  }
};

// src/syntax/scan/scan.ts
function scan(text, start2 = 0, end = text.length) {
  const saved = text.slice(start2, end);
  const decoded = decodeUnicodeEscapes(saved);
  const scanner = new Scanner(decoded);
  scanner.run();
  checkLength(scanner.code);
  const offsets = decoded.length === saved.length ? null : savedOffsets(saved);
  if (!offsets && start2 === 0) return scanner;
  const move = (offset) => start2 + (offsets?.[offset] ?? offset);
  const moved = (range) => ({ ...range, start: move(range.start), end: move(range.end) });
  scanner.code.moveRanges(move);
  return { code: scanner.code, comments: scanner.comments.map(moved), problems: scanner.problems.map(moved) };
}

// src/syntax/tree-sitter/casts.ts
var nameBeforeSign = /\((?!(?:byte|short|char|int|long|float|double)\))[a-zA-Z_$][\w$.]*\)(?=\+|-(?!>))/g;
function withoutFalseCasts(code) {
  let doubled;
  let copied = 0;
  for (const { 0: match, index: open } of code.toString().matchAll(nameBeforeSign)) {
    const end = open + match.length;
    doubled ??= new Code(code.length + 64);
    doubled.append(code, copied, open + 1);
    doubled.append(code, open, end);
    copied = end - 1;
  }
  doubled?.append(code, copied);
  return doubled ?? code;
}

// src/syntax/concrete.ts
var significantTokens = /* @__PURE__ */ new Set([
  ";",
  "]",
  "new",
  "static",
  "module",
  "default",
  "+",
  "-",
  "*",
  "/",
  "%",
  "<<",
  ">>",
  ">>>",
  "&",
  "|",
  "^",
  "&&",
  "||",
  "==",
  "!=",
  "<",
  ">",
  "<=",
  ">=",
  "!",
  "~",
  "++",
  "--",
  "=",
  "+=",
  "-=",
  "*=",
  "/=",
  "%=",
  "<<=",
  ">>=",
  ">>>=",
  "&=",
  "|=",
  "^="
]);

// src/syntax/tree-sitter/packed.ts
var packedNodeSize = 4;

// src/assets.ts
var import_node_fs = require("node:fs");
var import_node_url = require("node:url");
function assetPath(name) {
  return (0, import_node_url.fileURLToPath)(new URL(false ? `../${assets[name]}` : name, importMetaUrl));
}
var threadScript = false ? null : new URL("thread.js", importMetaUrl);
function readAsset(name) {
  return (0, import_node_fs.readFileSync)(assetPath(name));
}

// src/syntax/tree-sitter/runtime.ts
var pageSize = 65536;
var [initialPages, maximumPages] = [512, 32768];
var maxMessageBytes = 1024;
var stackSize = 1 << 20;
var stepsPerUnit = 200;
var inputUnits = 5 * 1024 - 1;
function compile(bytes, isSeparate) {
  return new WebAssembly.Module(isSeparate ? Buffer.concat([bytes, Uint8Array.of(0, 1, 0)]) : bytes);
}
function startRuntime(isSeparate) {
  const coreModule = compile(readAsset("web-tree-sitter.wasm"), isSeparate);
  const grammarModule = compile(readAsset("tree-sitter-java.wasm"), isSeparate);
  const [coreNeeds, grammarNeeds] = [needsOf(coreModule), needsOf(grammarModule)];
  const coreBase = 1024;
  const grammarBase = coreBase + coreNeeds.memory;
  const stackLow = grammarBase + grammarNeeds.memory;
  const heapBase = stackLow + stackSize;
  const memory = new WebAssembly.Memory({ initial: initialPages, maximum: maximumPages });
  const table = new WebAssembly.Table({ element: "anyfunc", initial: 1 + coreNeeds.table + grammarNeeds.table });
  const shared = { memory, __indirect_function_table: table };
  const pointer = (value) => new WebAssembly.Global({ value: "i32", mutable: true }, value);
  const fail = () => {
    throw new Error("it ran out of memory");
  };
  let code;
  let log;
  let steps = 0;
  const core = new WebAssembly.Instance(coreModule, {
    env: {
      ...shared,
      __memory_base: coreBase,
      __table_base: 1,
      __stack_pointer: pointer(heapBase),
      _abort_js: fail,
      tree_sitter_log_callback(isFromLexer, address) {
        if (isFromLexer) return;
        const bytes = Buffer.from(memory.buffer, address, maxMessageBytes);
        log?.(bytes.toString("latin1", 0, bytes.indexOf(0)));
      },
      tree_sitter_query_progress_callback: fail,
      // Called after every hundred steps; true stops the parser.
      tree_sitter_progress_callback(_offset, hasError) {
        steps += 100;
        if (steps > stepsPerUnit * (100 + (code?.length ?? 0))) throw new Error("its code is too ambiguous");
        return hasError;
      },
      tree_sitter_parse_callback(input2, index, _row, _column, length) {
        const units = code?.bytes(index, index + inputUnits) ?? [];
        new Uint16Array(memory.buffer, input2, inputUnits).set(units);
        new DataView(memory.buffer).setUint32(length, units.length, true);
      },
      emscripten_resize_heap(size) {
        memory.grow(Math.ceil((1.2 * (size >>> 0) - memory.buffer.byteLength) / pageSize));
        return true;
      }
    },
    wasi_snapshot_preview1: { fd_write: fail, fd_seek: fail, fd_close: fail },
    "GOT.mem": { __stack_low: pointer(stackLow), __stack_high: pointer(heapBase), __heap_base: pointer(heapBase) }
  }).exports;
  const grammar = new WebAssembly.Instance(grammarModule, {
    env: { ...shared, __memory_base: grammarBase, __table_base: 1 + coreNeeds.table }
  }).exports;
  core.__wasm_apply_data_relocs();
  core.__wasm_call_ctors();
  grammar.__wasm_apply_data_relocs();
  const results = core.ts_init();
  core.ts_parser_new_wasm();
  const [parser = 0, input = 0] = new Uint32Array(memory.buffer, results, 2);
  const language = grammar.tree_sitter_java_orchard();
  core.ts_parser_set_language(parser, language);
  return {
    memory,
    language,
    parse(newCode, newLog) {
      [code, log, steps] = [newCode, newLog, 0];
      core.ts_parser_enable_logger_wasm(parser, log !== void 0);
      const tree = core.ts_parser_parse_wasm(parser, input, 0, 0, 0);
      if (tree === 0) core.ts_parser_reset(parser);
      return tree;
    },
    deleteTree(tree) {
      core.ts_tree_delete(tree);
    }
  };
}
function needsOf(module2) {
  const numbers = [];
  let [value, shift] = [0, 0];
  for (const byte of new Uint8Array(WebAssembly.Module.customSections(module2, "dylink.0")[0] ?? new ArrayBuffer(0))) {
    value |= (byte & 127) << shift;
    shift += 7;
    if (byte > 127) continue;
    numbers.push(value);
    [value, shift] = [0, 0];
  }
  const [, , memory = 0, , table = 0] = numbers;
  return { memory: Math.ceil(memory / 16) * 16, table };
}

// src/syntax/tree-sitter/subtrees.ts
var languageField = { symbols: 4, aliases: 8, aliasesPerProduction: 36, names: 56, metadata: 72, aliasTable: 84 };
var [paddingField, sizeField, errorCostField, childCountField, symbolField, productionField] = [
  4,
  16,
  32,
  36,
  40,
  66
];
var subtreeSize = 8;
var Frame = class {
  /** -1 if it leaves no node. */
  symbol = -1;
  /** The address of the next child, and that after the last. */
  next = 0;
  end = 0;
  /** The address of the next child's alias, or 0. */
  alias = 0;
  start = 0;
  firstChild = 0;
};
var SubtreeReader = class {
  constructor(runtime) {
    this.runtime = runtime;
    const memory = Buffer.from(runtime.memory.buffer);
    const field = (offset) => memory.readUInt32LE(runtime.language + offset);
    this.aliasTable = field(languageField.aliasTable);
    this.aliasRowSize = 2 * memory.readUInt16LE(runtime.language + languageField.aliasesPerProduction);
    this.types = Array.from({ length: field(languageField.symbols) + field(languageField.aliases) }, (_, symbol) => {
      const [isVisible, isNamed] = memory.subarray(field(languageField.metadata) + 3 * symbol);
      if (!isVisible) return null;
      const address = memory.readUInt32LE(field(languageField.names) + 4 * symbol);
      const name = memory.toString("latin1", address, memory.indexOf(0, address));
      return isNamed || significantTokens.has(name) ? interned(name) : null;
    });
  }
  runtime;
  /** By symbol; null for a token that leaves no node, and for a rule whose children take its place. */
  types;
  aliasTable;
  aliasRowSize;
  nodes = new Int32Array(1 << 14);
  /** Null if the tree has an error. */
  read(tree, code) {
    const memory = new DataView(this.runtime.memory.buffer);
    if (memory.getUint32(memory.getUint32(tree, true) + errorCostField, true) > 0) return null;
    const frames = [];
    let depth = 0;
    let frame = new Frame();
    frame.next = tree;
    frame.end = tree + subtreeSize;
    let position = 0;
    let length = 0;
    let orphans = 0;
    for (; ; ) {
      if (frame.next === frame.end) {
        if (frame.symbol >= 0) {
          const children = orphans - frame.firstChild;
          length = this.put(length, frame.symbol, code.startOf(frame.start), code.endOf(position - 1), children);
          orphans = frame.firstChild + 1;
        }
        const outer = depth > 0 ? frames[--depth] : void 0;
        if (!outer) return this.nodes.slice(0, length);
        frames[depth] = frame;
        frame = outer;
        continue;
      }
      const subtree = frame.next;
      frame.next += subtreeSize;
      let alias = 0;
      if (frame.alias !== 0) {
        alias = memory.getUint16(frame.alias, true);
        frame.alias += 2;
      }
      const data = memory.getInt32(subtree, true);
      const isInline = (data & 1) === 1;
      const symbol = alias || (isInline ? memory.getUint8(subtree + 1) : memory.getUint16(data + symbolField, true));
      const isNode = this.types[symbol] !== null;
      const padding = isInline ? memory.getUint8(subtree + 6) : memory.getInt32(data + paddingField, true);
      const start2 = position + (padding >> 1);
      const childCount = isInline ? 0 : memory.getInt32(data + childCountField, true);
      if (childCount === 0) {
        const size = isInline ? memory.getUint8(subtree + 7) : memory.getInt32(data + sizeField, true);
        position = start2 + (size >> 1);
        if (!isNode) continue;
        length = this.put(length, symbol, code.startOf(start2), code.endOf(position - 1), 0);
        orphans++;
        continue;
      }
      const inner = frames[depth] ?? new Frame();
      frames[depth++] = frame;
      frame = inner;
      const production = memory.getUint16(data + productionField, true);
      frame.symbol = isNode ? symbol : -1;
      frame.next = data - childCount * subtreeSize;
      frame.end = data;
      frame.alias = production === 0 ? 0 : this.aliasTable + production * this.aliasRowSize;
      frame.start = start2;
      frame.firstChild = orphans;
    }
  }
  /** Returns where the next node goes. */
  put(at, symbol, start2, end, children) {
    if (at === this.nodes.length) {
      const full = this.nodes;
      this.nodes = new Int32Array(2 * at);
      this.nodes.set(full);
    }
    const { nodes } = this;
    nodes[at] = symbol;
    nodes[at + 1] = start2;
    nodes[at + 2] = end;
    nodes[at + 3] = children;
    return at + packedNodeSize;
  }
};
function interned(name) {
  return Object.keys({ [name]: true })[0] ?? name;
}

// src/v8-flags.ts
var import_node_module = require("node:module");
var lastKnownV8 = 14;
var lastWithBudget = 11;
var thisV8 = parseInt(process.versions.v8);
var flags = {
  /** Optimizing tree-sitter takes longer than a commit's files take to parse, and Node waits for it at exit. */
  plainWebAssembly: [
    "--no-wasm-dynamic-tiering --no-wasm-tier-up --wasm-lazy-validation",
    "--wasm-dynamic-tiering --wasm-tier-up --no-wasm-lazy-validation"
  ],
  /** Inlining more than doubles the optimizer's work, which a run of seconds does not earn back. */
  noInlining: ["--no-turbo-inlining", "--turbo-inlining"],
  /** Nor does it earn back the optimizing of functions that are only lukewarm. */
  lateOptimizing: ["--interrupt-budget=300000", "--interrupt-budget=67584"],
  /** In a short run, to touch new memory costs more than to collect garbage more often. */
  smallHeap: ["--semi-space-growth-factor=1", "--semi-space-growth-factor=2"]
};
var holders = { plainWebAssembly: 0, noInlining: 0, lateOptimizing: 0, smallHeap: 0 };
var v8;
function holdFlags(set) {
  if (thisV8 > (set === "lateOptimizing" ? lastWithBudget : lastKnownV8)) return () => void 0;
  const { setFlagsFromString } = v8 ??= (0, import_node_module.createRequire)(importMetaUrl)("node:v8");
  if (holders[set]++ === 0) setFlagsFromString(flags[set][0]);
  return () => {
    if (--holders[set] === 0) setFlagsFromString(flags[set][1]);
  };
}

// src/syntax/tree-sitter/tiers.ts
var unitsBeforeOptimizing = 4e5;
function withoutOptimizing(run) {
  const release = holdFlags("plainWebAssembly");
  try {
    return run();
  } finally {
    release();
  }
}

// src/syntax/tree-sitter/read.ts
var maxKeptBytes = 128 << 20;
var instance;
var unitsRead = 0;
function packedTreeOf(scanned) {
  const code = withoutFalseCasts(scanned);
  return withInstance(code.length, ({ runtime, subtrees }) => {
    const tree = runtime.parse(code);
    const packed = tree === 0 ? null : subtrees.read(tree, code);
    runtime.deleteTree(tree);
    return packed;
  });
}
function expectMuchCode() {
  unitsRead = Infinity;
}
function withInstance(units, use) {
  unitsRead += units;
  const isOptimized = unitsRead > unitsBeforeOptimizing;
  const run = () => {
    const current = instance?.isOptimized === isOptimized ? instance : start(isOptimized);
    instance = void 0;
    try {
      const result = use(current);
      if (current.runtime.memory.buffer.byteLength <= maxKeptBytes) instance = current;
      return result;
    } catch (error) {
      throw new UserError(`the parser failed on it: ${messageOf(error)}`);
    }
  };
  return isOptimized ? run() : withoutOptimizing(run);
}
function start(isOptimized) {
  const runtime = startRuntime(isOptimized);
  return { runtime, subtrees: new SubtreeReader(runtime), isOptimized };
}

// src/syntax/preparse.ts
function preparse(text) {
  try {
    const { code, comments, problems } = scan(text);
    const tree = problems.length === 0 ? packedTreeOf(code) : null;
    return tree && { tree, comments: Int32Array.from(comments.flatMap(({ start: start2, end }) => [start2, end])) };
  } catch (error) {
    if (error instanceof UserError) return null;
    throw error;
  }
}

// src/engine/ahead/protocol.ts
var [free, takenByMain, takenByThread, answered] = [0, 1, 2, 3];

// src/engine/ahead/thread.ts
var lowPriority = 10;
var { port } = import_node_worker_threads.workerData;
expectMuchCode();
if ((0, import_node_os.platform)() === "linux" && (0, import_node_os.getPriority)() < lowPriority) (0, import_node_os.setPriority)(lowPriority);
port.on("message", (jobs) => {
  for (const { id, text, state } of jobs) {
    if (Atomics.compareExchange(state, 0, free, takenByThread) !== free) continue;
    try {
      const preparsed = preparse(text);
      const answer = { id, preparsed };
      port.postMessage(answer, preparsed ? [preparsed.tree.buffer, preparsed.comments.buffer] : []);
    } finally {
      Atomics.store(state, 0, answered);
      Atomics.notify(state, 0);
    }
  }
});
