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
  for (var name2 in all)
    __defProp(target, name2, { get: all[name2], enumerable: true });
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

// node_modules/picomatch/lib/constants.js
var require_constants = __commonJS({
  "node_modules/picomatch/lib/constants.js"(exports2, module2) {
    "use strict";
    var WIN_SLASH = "\\\\/";
    var WIN_NO_SLASH = `[^${WIN_SLASH}]`;
    var DEFAULT_MAX_EXTGLOB_RECURSION = 0;
    var DOT_LITERAL = "\\.";
    var PLUS_LITERAL = "\\+";
    var QMARK_LITERAL = "\\?";
    var SLASH_LITERAL = "\\/";
    var ONE_CHAR = "(?=.)";
    var QMARK = "[^/]";
    var END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
    var START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
    var DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
    var NO_DOT = `(?!${DOT_LITERAL})`;
    var NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
    var NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
    var NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
    var QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
    var STAR = `${QMARK}*?`;
    var SEP = "/";
    var POSIX_CHARS = {
      DOT_LITERAL,
      PLUS_LITERAL,
      QMARK_LITERAL,
      SLASH_LITERAL,
      ONE_CHAR,
      QMARK,
      END_ANCHOR,
      DOTS_SLASH,
      NO_DOT,
      NO_DOTS,
      NO_DOT_SLASH,
      NO_DOTS_SLASH,
      QMARK_NO_DOT,
      STAR,
      START_ANCHOR,
      SEP
    };
    var WINDOWS_CHARS = {
      ...POSIX_CHARS,
      SLASH_LITERAL: `[${WIN_SLASH}]`,
      QMARK: WIN_NO_SLASH,
      STAR: `${WIN_NO_SLASH}*?`,
      DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
      NO_DOT: `(?!${DOT_LITERAL})`,
      NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
      NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
      START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
      END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
      SEP: "\\"
    };
    var POSIX_REGEX_SOURCE = {
      __proto__: null,
      alnum: "a-zA-Z0-9",
      alpha: "a-zA-Z",
      ascii: "\\x00-\\x7F",
      blank: " \\t",
      cntrl: "\\x00-\\x1F\\x7F",
      digit: "0-9",
      graph: "\\x21-\\x7E",
      lower: "a-z",
      print: "\\x20-\\x7E ",
      punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
      space: " \\t\\r\\n\\v\\f",
      upper: "A-Z",
      word: "A-Za-z0-9_",
      xdigit: "A-Fa-f0-9"
    };
    module2.exports = {
      DEFAULT_MAX_EXTGLOB_RECURSION,
      MAX_LENGTH: 1024 * 64,
      POSIX_REGEX_SOURCE,
      // regular expressions
      REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
      REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
      REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
      REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
      REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
      REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
      // Replace globs with equivalent patterns to reduce parsing time.
      REPLACEMENTS: {
        __proto__: null,
        "***": "*",
        "**/**": "**",
        "**/**/**": "**"
      },
      // Digits
      CHAR_0: 48,
      /* 0 */
      CHAR_9: 57,
      /* 9 */
      // Alphabet chars.
      CHAR_UPPERCASE_A: 65,
      /* A */
      CHAR_LOWERCASE_A: 97,
      /* a */
      CHAR_UPPERCASE_Z: 90,
      /* Z */
      CHAR_LOWERCASE_Z: 122,
      /* z */
      CHAR_LEFT_PARENTHESES: 40,
      /* ( */
      CHAR_RIGHT_PARENTHESES: 41,
      /* ) */
      CHAR_ASTERISK: 42,
      /* * */
      // Non-alphabetic chars.
      CHAR_AMPERSAND: 38,
      /* & */
      CHAR_AT: 64,
      /* @ */
      CHAR_BACKWARD_SLASH: 92,
      /* \ */
      CHAR_CARRIAGE_RETURN: 13,
      /* \r */
      CHAR_CIRCUMFLEX_ACCENT: 94,
      /* ^ */
      CHAR_COLON: 58,
      /* : */
      CHAR_COMMA: 44,
      /* , */
      CHAR_DOT: 46,
      /* . */
      CHAR_DOUBLE_QUOTE: 34,
      /* " */
      CHAR_EQUAL: 61,
      /* = */
      CHAR_EXCLAMATION_MARK: 33,
      /* ! */
      CHAR_FORM_FEED: 12,
      /* \f */
      CHAR_FORWARD_SLASH: 47,
      /* / */
      CHAR_GRAVE_ACCENT: 96,
      /* ` */
      CHAR_HASH: 35,
      /* # */
      CHAR_HYPHEN_MINUS: 45,
      /* - */
      CHAR_LEFT_ANGLE_BRACKET: 60,
      /* < */
      CHAR_LEFT_CURLY_BRACE: 123,
      /* { */
      CHAR_LEFT_SQUARE_BRACKET: 91,
      /* [ */
      CHAR_LINE_FEED: 10,
      /* \n */
      CHAR_NO_BREAK_SPACE: 160,
      /* \u00A0 */
      CHAR_PERCENT: 37,
      /* % */
      CHAR_PLUS: 43,
      /* + */
      CHAR_QUESTION_MARK: 63,
      /* ? */
      CHAR_RIGHT_ANGLE_BRACKET: 62,
      /* > */
      CHAR_RIGHT_CURLY_BRACE: 125,
      /* } */
      CHAR_RIGHT_SQUARE_BRACKET: 93,
      /* ] */
      CHAR_SEMICOLON: 59,
      /* ; */
      CHAR_SINGLE_QUOTE: 39,
      /* ' */
      CHAR_SPACE: 32,
      /*   */
      CHAR_TAB: 9,
      /* \t */
      CHAR_UNDERSCORE: 95,
      /* _ */
      CHAR_VERTICAL_LINE: 124,
      /* | */
      CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
      /* \uFEFF */
      /**
       * Create EXTGLOB_CHARS
       */
      extglobChars(chars) {
        return {
          "!": { type: "negate", open: "(?:(?!(?:", close: `))${chars.STAR})` },
          "?": { type: "qmark", open: "(?:", close: ")?" },
          "+": { type: "plus", open: "(?:", close: ")+" },
          "*": { type: "star", open: "(?:", close: ")*" },
          "@": { type: "at", open: "(?:", close: ")" }
        };
      },
      /**
       * Create GLOB_CHARS
       */
      globChars(win32) {
        return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
      }
    };
  }
});

// node_modules/picomatch/lib/utils.js
var require_utils = __commonJS({
  "node_modules/picomatch/lib/utils.js"(exports2) {
    "use strict";
    var {
      REGEX_BACKSLASH,
      REGEX_REMOVE_BACKSLASH,
      REGEX_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_GLOBAL
    } = require_constants();
    exports2.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
    exports2.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
    exports2.isRegexChar = (str) => str.length === 1 && exports2.hasRegexChars(str);
    exports2.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
    exports2.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
    exports2.isWindows = () => {
      if (typeof navigator !== "undefined" && navigator.platform) {
        const platform = navigator.platform.toLowerCase();
        return platform === "win32" || platform === "windows";
      }
      if (typeof process !== "undefined" && process.platform) {
        return process.platform === "win32";
      }
      return false;
    };
    exports2.removeBackslashes = (str) => {
      return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
        return match === "\\" ? "" : match;
      });
    };
    exports2.escapeLast = (input, char, lastIdx) => {
      const idx = input.lastIndexOf(char, lastIdx);
      if (idx === -1) return input;
      if (input[idx - 1] === "\\") return exports2.escapeLast(input, char, idx - 1);
      return `${input.slice(0, idx)}\\${input.slice(idx)}`;
    };
    exports2.removePrefix = (input, state = {}) => {
      let output = input;
      if (output.startsWith("./")) {
        output = output.slice(2);
        state.prefix = "./";
      }
      return output;
    };
    exports2.wrapOutput = (input, state = {}, options = {}) => {
      const prepend = options.contains ? "" : "^";
      const append3 = options.contains ? "" : "$";
      let output = `${prepend}(?:${input})${append3}`;
      if (state.negated === true) {
        output = `(?:^(?!${output}).*$)`;
      }
      return output;
    };
    exports2.basename = (path, { windows } = {}) => {
      const segs = path.split(windows ? /[\\/]/ : "/");
      const last = segs[segs.length - 1];
      if (last === "") {
        return segs[segs.length - 2];
      }
      return last;
    };
  }
});

// node_modules/picomatch/lib/scan.js
var require_scan = __commonJS({
  "node_modules/picomatch/lib/scan.js"(exports2, module2) {
    "use strict";
    var utils = require_utils();
    var {
      CHAR_ASTERISK,
      /* * */
      CHAR_AT,
      /* @ */
      CHAR_BACKWARD_SLASH,
      /* \ */
      CHAR_COMMA,
      /* , */
      CHAR_DOT,
      /* . */
      CHAR_EXCLAMATION_MARK,
      /* ! */
      CHAR_FORWARD_SLASH,
      /* / */
      CHAR_LEFT_CURLY_BRACE,
      /* { */
      CHAR_LEFT_PARENTHESES,
      /* ( */
      CHAR_LEFT_SQUARE_BRACKET,
      /* [ */
      CHAR_PLUS,
      /* + */
      CHAR_QUESTION_MARK,
      /* ? */
      CHAR_RIGHT_CURLY_BRACE,
      /* } */
      CHAR_RIGHT_PARENTHESES,
      /* ) */
      CHAR_RIGHT_SQUARE_BRACKET
      /* ] */
    } = require_constants();
    var isPathSeparator = (code) => {
      return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
    };
    var depth = (token3) => {
      if (token3.isPrefix !== true) {
        token3.depth = token3.isGlobstar ? Infinity : 1;
      }
    };
    var scan2 = (input, options) => {
      const opts = options || {};
      const length = input.length - 1;
      const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
      const slashes = [];
      const tokens = [];
      const parts = [];
      let str = input;
      let index = -1;
      let start2 = 0;
      let lastIndex = 0;
      let isBrace = false;
      let isBracket = false;
      let isGlob = false;
      let isExtglob = false;
      let isGlobstar = false;
      let braceEscaped = false;
      let backslashes = false;
      let negated = false;
      let negatedExtglob = false;
      let finished = false;
      let braces = 0;
      let prev;
      let code;
      let token3 = { value: "", depth: 0, isGlob: false };
      const eos = () => index >= length;
      const peek = () => str.charCodeAt(index + 1);
      const advance = () => {
        prev = code;
        return str.charCodeAt(++index);
      };
      while (index < length) {
        code = advance();
        let next;
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token3.backslashes = true;
          code = advance();
          if (code === CHAR_LEFT_CURLY_BRACE) {
            braceEscaped = true;
          }
          continue;
        }
        if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token3.backslashes = true;
              advance();
              continue;
            }
            if (code === CHAR_LEFT_CURLY_BRACE) {
              braces++;
              continue;
            }
            if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
              isBrace = token3.isBrace = true;
              isGlob = token3.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (braceEscaped !== true && code === CHAR_COMMA) {
              isBrace = token3.isBrace = true;
              isGlob = token3.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (code === CHAR_RIGHT_CURLY_BRACE) {
              braces--;
              if (braces === 0) {
                braceEscaped = false;
                isBrace = token3.isBrace = true;
                finished = true;
                break;
              }
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_FORWARD_SLASH) {
          slashes.push(index);
          tokens.push(token3);
          token3 = { value: "", depth: 0, isGlob: false };
          if (finished === true) continue;
          if (prev === CHAR_DOT && index === start2 + 1) {
            start2 += 2;
            continue;
          }
          lastIndex = index + 1;
          continue;
        }
        if (opts.noext !== true) {
          const isExtglobChar = code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK;
          if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
            isGlob = token3.isGlob = true;
            isExtglob = token3.isExtglob = true;
            finished = true;
            if (code === CHAR_EXCLAMATION_MARK && index === start2) {
              negatedExtglob = true;
            }
            if (scanToEnd === true) {
              let parens = 0;
              while (eos() !== true && (code = advance())) {
                if (code === CHAR_BACKWARD_SLASH) {
                  backslashes = token3.backslashes = true;
                  advance();
                  continue;
                }
                if (code === CHAR_LEFT_PARENTHESES) {
                  parens++;
                  continue;
                }
                if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                  finished = true;
                  break;
                }
              }
              continue;
            }
            break;
          }
        }
        if (code === CHAR_ASTERISK) {
          if (prev === CHAR_ASTERISK) isGlobstar = token3.isGlobstar = true;
          isGlob = token3.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_QUESTION_MARK) {
          isGlob = token3.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_LEFT_SQUARE_BRACKET) {
          while (eos() !== true && (next = advance())) {
            if (next === CHAR_BACKWARD_SLASH) {
              backslashes = token3.backslashes = true;
              advance();
              continue;
            }
            if (next === CHAR_RIGHT_SQUARE_BRACKET) {
              isBracket = token3.isBracket = true;
              isGlob = token3.isGlob = true;
              finished = true;
              break;
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start2) {
          negated = token3.negated = true;
          start2++;
          continue;
        }
        if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
          isGlob = token3.isGlob = true;
          if (scanToEnd === true) {
            let parens = 1;
            while (eos() !== true && (code = advance())) {
              if (code === CHAR_BACKWARD_SLASH) {
                backslashes = token3.backslashes = true;
                advance();
                continue;
              }
              if (code === CHAR_LEFT_PARENTHESES) {
                parens++;
                continue;
              }
              if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                finished = true;
                break;
              }
            }
            continue;
          }
          break;
        }
        if (isGlob === true) {
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
      }
      if (opts.noext === true) {
        isExtglob = false;
        isGlob = false;
      }
      let base = str;
      let prefix = "";
      let glob = "";
      if (start2 > 0) {
        prefix = str.slice(0, start2);
        str = str.slice(start2);
        lastIndex -= start2;
      }
      if (base && isGlob === true && lastIndex > 0) {
        base = str.slice(0, lastIndex);
        glob = str.slice(lastIndex);
      } else if (isGlob === true) {
        base = "";
        glob = str;
      } else {
        base = str;
      }
      if (base && base !== "" && base !== "/" && base !== str) {
        if (isPathSeparator(base.charCodeAt(base.length - 1))) {
          base = base.slice(0, -1);
        }
      }
      if (opts.unescape === true) {
        if (glob) glob = utils.removeBackslashes(glob);
        if (base && backslashes === true) {
          base = utils.removeBackslashes(base);
        }
      }
      const state = {
        prefix,
        input,
        start: start2,
        base,
        glob,
        isBrace,
        isBracket,
        isGlob,
        isExtglob,
        isGlobstar,
        negated,
        negatedExtglob
      };
      if (opts.tokens === true) {
        state.maxDepth = 0;
        if (!isPathSeparator(code)) {
          tokens.push(token3);
        }
        state.tokens = tokens;
      }
      if (opts.parts === true || opts.tokens === true) {
        let prevIndex;
        for (let idx = 0; idx < slashes.length; idx++) {
          const n2 = prevIndex !== void 0 ? prevIndex + 1 : start2;
          const i = slashes[idx];
          const value2 = input.slice(n2, i);
          if (opts.tokens) {
            if (idx === 0 && start2 !== 0) {
              tokens[idx].isPrefix = true;
              tokens[idx].value = prefix;
            } else {
              tokens[idx].value = value2;
            }
            depth(tokens[idx]);
            state.maxDepth += tokens[idx].depth;
          }
          if (i >= start2) {
            parts.push(value2);
            prevIndex = i;
          }
        }
        const n = prevIndex !== void 0 ? prevIndex + 1 : start2;
        const value = input.slice(n);
        parts.push(value);
        if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
          tokens[tokens.length - 1].value = value;
          depth(tokens[tokens.length - 1]);
          state.maxDepth += tokens[tokens.length - 1].depth;
        }
        state.slashes = slashes;
        state.parts = parts;
      }
      return state;
    };
    module2.exports = scan2;
  }
});

// node_modules/picomatch/lib/parse.js
var require_parse = __commonJS({
  "node_modules/picomatch/lib/parse.js"(exports2, module2) {
    "use strict";
    var constants = require_constants();
    var utils = require_utils();
    var {
      MAX_LENGTH,
      POSIX_REGEX_SOURCE,
      REGEX_NON_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_BACKREF,
      REPLACEMENTS
    } = constants;
    var expandRange = (args, options) => {
      if (typeof options.expandRange === "function") {
        return options.expandRange(...args, options);
      }
      args.sort();
      const value = `[${args.join("-")}]`;
      try {
        new RegExp(value);
      } catch (ex) {
        return args.map((v) => utils.escapeRegex(v)).join("..");
      }
      return value;
    };
    var syntaxError2 = (type, char) => {
      return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
    };
    var splitTopLevel = (input) => {
      const parts = [];
      let bracket = 0;
      let paren = 0;
      let quote3 = 0;
      let value = "";
      let escaped = false;
      for (const ch of input) {
        if (escaped === true) {
          value += ch;
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          value += ch;
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote3 = quote3 === 1 ? 0 : 1;
          value += ch;
          continue;
        }
        if (quote3 === 0) {
          if (ch === "[") {
            bracket++;
          } else if (ch === "]" && bracket > 0) {
            bracket--;
          } else if (bracket === 0) {
            if (ch === "(") {
              paren++;
            } else if (ch === ")" && paren > 0) {
              paren--;
            } else if (ch === "|" && paren === 0) {
              parts.push(value);
              value = "";
              continue;
            }
          }
        }
        value += ch;
      }
      parts.push(value);
      return parts;
    };
    var isPlainBranch = (branch) => {
      let escaped = false;
      for (const ch of branch) {
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (/[?*+@!()[\]{}]/.test(ch)) {
          return false;
        }
      }
      return true;
    };
    var normalizeSimpleBranch = (branch) => {
      let value = branch.trim();
      let changed = true;
      while (changed === true) {
        changed = false;
        if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
          value = value.slice(2, -1);
          changed = true;
        }
      }
      if (!isPlainBranch(value)) {
        return;
      }
      return value.replace(/\\(.)/g, "$1");
    };
    var hasRepeatedCharPrefixOverlap = (branches) => {
      const values = branches.map(normalizeSimpleBranch).filter(Boolean);
      for (let i = 0; i < values.length; i++) {
        for (let j = i + 1; j < values.length; j++) {
          const a = values[i];
          const b = values[j];
          const char = a[0];
          if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
            continue;
          }
          if (a === b || a.startsWith(b) || b.startsWith(a)) {
            return true;
          }
        }
      }
      return false;
    };
    var parseRepeatedExtglob = (pattern2, requireEnd = true) => {
      if (pattern2[0] !== "+" && pattern2[0] !== "*" || pattern2[1] !== "(") {
        return;
      }
      let bracket = 0;
      let paren = 0;
      let quote3 = 0;
      let escaped = false;
      for (let i = 1; i < pattern2.length; i++) {
        const ch = pattern2[i];
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote3 = quote3 === 1 ? 0 : 1;
          continue;
        }
        if (quote3 === 1) {
          continue;
        }
        if (ch === "[") {
          bracket++;
          continue;
        }
        if (ch === "]" && bracket > 0) {
          bracket--;
          continue;
        }
        if (bracket > 0) {
          continue;
        }
        if (ch === "(") {
          paren++;
          continue;
        }
        if (ch === ")") {
          paren--;
          if (paren === 0) {
            if (requireEnd === true && i !== pattern2.length - 1) {
              return;
            }
            return {
              type: pattern2[0],
              body: pattern2.slice(2, i),
              end: i
            };
          }
        }
      }
    };
    var buildCharClassStar = (chars) => {
      const source = chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`;
      return `${source}*`;
    };
    var getStarExtglobSequenceChars = (pattern2) => {
      let index = 0;
      const chars = [];
      while (index < pattern2.length) {
        const match = parseRepeatedExtglob(pattern2.slice(index), false);
        if (!match || match.type !== "*") {
          return;
        }
        const branches = splitTopLevel(match.body).map((branch2) => branch2.trim());
        if (branches.length !== 1) {
          return;
        }
        const branch = normalizeSimpleBranch(branches[0]);
        if (!branch || branch.length !== 1) {
          return;
        }
        chars.push(branch);
        index += match.end + 1;
      }
      if (chars.length < 1) {
        return;
      }
      return chars;
    };
    var repeatedExtglobRecursion = (pattern2) => {
      let depth = 0;
      let value = pattern2.trim();
      let match = parseRepeatedExtglob(value);
      while (match) {
        depth++;
        value = match.body.trim();
        match = parseRepeatedExtglob(value);
      }
      return depth;
    };
    var analyzeRepeatedExtglob = (body, options) => {
      if (options.maxExtglobRecursion === false) {
        return { risky: false };
      }
      const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
      const branches = splitTopLevel(body).map((branch) => branch.trim());
      if (branches.length > 1) {
        if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) {
          return { risky: true };
        }
      }
      const safeChars = [];
      let sawStarSequence = false;
      let combinable = true;
      for (const branch of branches) {
        const chars = getStarExtglobSequenceChars(branch);
        if (chars) {
          sawStarSequence = true;
          safeChars.push(...chars);
          continue;
        }
        const literal3 = normalizeSimpleBranch(branch);
        if (literal3 && literal3.length === 1) {
          safeChars.push(literal3);
          continue;
        }
        combinable = false;
        if (repeatedExtglobRecursion(branch) > max) {
          return { risky: true };
        }
      }
      if (sawStarSequence) {
        return combinable ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) } : { risky: true };
      }
      return { risky: false };
    };
    var parse2 = (input, options) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected a string");
      }
      input = REPLACEMENTS[input] || input;
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      let len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      const bos = { type: "bos", value: "", output: opts.prepend || "" };
      const tokens = [bos];
      const capture = opts.capture ? "" : "?:";
      const PLATFORM_CHARS = constants.globChars(opts.windows);
      const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
      const {
        DOT_LITERAL,
        PLUS_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOT_SLASH,
        NO_DOTS_SLASH,
        QMARK,
        QMARK_NO_DOT,
        STAR,
        START_ANCHOR
      } = PLATFORM_CHARS;
      const globstar = (opts2) => {
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const nodot = opts.dot ? "" : NO_DOT;
      const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
      let star2 = opts.bash === true ? globstar(opts) : STAR;
      if (opts.capture) {
        star2 = `(${star2})`;
      }
      if (typeof opts.noext === "boolean") {
        opts.noextglob = opts.noext;
      }
      const state = {
        input,
        index: -1,
        start: 0,
        dot: opts.dot === true,
        consumed: "",
        output: "",
        prefix: "",
        backtrack: false,
        negated: false,
        brackets: 0,
        braces: 0,
        parens: 0,
        quotes: 0,
        globstar: false,
        tokens
      };
      input = utils.removePrefix(input, state);
      len = input.length;
      const extglobs = [];
      const braces = [];
      const stack = [];
      let prev = bos;
      let value;
      const eos = () => state.index === len - 1;
      const peek = state.peek = (n = 1) => input[state.index + n];
      const advance = state.advance = () => input[++state.index] || "";
      const remaining = () => input.slice(state.index + 1);
      const consume = (value2 = "", num = 0) => {
        state.consumed += value2;
        state.index += num;
      };
      const append3 = (token3) => {
        state.output += token3.output != null ? token3.output : token3.value;
        consume(token3.value);
      };
      const negate = () => {
        let count = 1;
        while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
          advance();
          state.start++;
          count++;
        }
        if (count % 2 === 0) {
          return false;
        }
        state.negated = true;
        state.start++;
        return true;
      };
      const increment = (type) => {
        state[type]++;
        stack.push(type);
      };
      const decrement = (type) => {
        state[type]--;
        stack.pop();
      };
      const push = (tok) => {
        if (prev.type === "globstar") {
          const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
          const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
          if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
            state.output = state.output.slice(0, -prev.output.length);
            prev.type = "star";
            prev.value = "*";
            prev.output = star2;
            state.output += prev.output;
          }
        }
        if (extglobs.length && tok.type !== "paren") {
          extglobs[extglobs.length - 1].inner += tok.value;
        }
        if (tok.value || tok.output) append3(tok);
        if (prev && prev.type === "text" && tok.type === "text") {
          prev.output = (prev.output || prev.value) + tok.value;
          prev.value += tok.value;
          return;
        }
        tok.prev = prev;
        tokens.push(tok);
        prev = tok;
      };
      const extglobOpen = (type, value2) => {
        const token3 = { ...EXTGLOB_CHARS[value2], conditions: 1, inner: "" };
        token3.prev = prev;
        token3.parens = state.parens;
        token3.output = state.output;
        token3.startIndex = state.index;
        token3.tokensIndex = tokens.length;
        const output = (opts.capture ? "(" : "") + token3.open;
        increment("parens");
        push({ type, value: value2, output: state.output ? "" : ONE_CHAR });
        push({ type: "paren", extglob: true, value: advance(), output });
        extglobs.push(token3);
      };
      const extglobClose = (token3) => {
        const literal3 = input.slice(token3.startIndex, state.index + 1);
        const body = input.slice(token3.startIndex + 2, state.index);
        const analysis = analyzeRepeatedExtglob(body, opts);
        if ((token3.type === "plus" || token3.type === "star") && analysis.risky) {
          const safeOutput = analysis.safeOutput ? (token3.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
          const open = tokens[token3.tokensIndex];
          open.type = "text";
          open.value = literal3;
          open.output = safeOutput || utils.escapeRegex(literal3);
          for (let i = token3.tokensIndex + 1; i < tokens.length; i++) {
            tokens[i].value = "";
            tokens[i].output = "";
            delete tokens[i].suffix;
          }
          state.output = token3.output + open.output;
          state.backtrack = true;
          push({ type: "paren", extglob: true, value, output: "" });
          decrement("parens");
          return;
        }
        let output = token3.close + (opts.capture ? ")" : "");
        let rest;
        if (token3.type === "negate") {
          let extglobStar = star2;
          if (token3.inner && token3.inner.length > 1 && token3.inner.includes("/")) {
            extglobStar = globstar(opts);
          }
          if (extglobStar !== star2 || eos() || /^\)+$/.test(remaining())) {
            output = token3.close = `)$))${extglobStar}`;
          }
          if (token3.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
            const expression2 = parse2(rest, { ...options, fastpaths: false }).output;
            output = token3.close = `)${expression2})${extglobStar})`;
          }
          if (token3.prev.type === "bos") {
            state.negatedExtglob = true;
          }
        }
        push({ type: "paren", extglob: true, value, output });
        decrement("parens");
      };
      if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
        let backslashes = false;
        let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
          if (first === "\\") {
            backslashes = true;
            return m;
          }
          if (first === "?") {
            if (esc) {
              return esc + first + (rest ? QMARK.repeat(rest.length) : "");
            }
            if (index === 0) {
              return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
            }
            return QMARK.repeat(chars.length);
          }
          if (first === ".") {
            return DOT_LITERAL.repeat(chars.length);
          }
          if (first === "*") {
            if (esc) {
              return esc + first + (rest ? star2 : "");
            }
            return star2;
          }
          return esc ? m : `\\${m}`;
        });
        if (backslashes === true) {
          if (opts.unescape === true) {
            output = output.replace(/\\/g, "");
          } else {
            output = output.replace(/\\+/g, (m) => {
              return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
            });
          }
        }
        if (output === input && opts.contains === true) {
          state.output = input;
          return state;
        }
        state.output = utils.wrapOutput(output, state, options);
        return state;
      }
      while (!eos()) {
        value = advance();
        if (value === "\0") {
          continue;
        }
        if (value === "\\") {
          const next = peek();
          if (next === "/" && opts.bash !== true) {
            continue;
          }
          if (next === "." || next === ";") {
            continue;
          }
          if (!next) {
            value += "\\";
            push({ type: "text", value });
            continue;
          }
          const match = /^\\+/.exec(remaining());
          let slashes = 0;
          if (match && match[0].length > 2) {
            slashes = match[0].length;
            state.index += slashes;
            if (slashes % 2 !== 0) {
              value += "\\";
            }
          }
          if (opts.unescape === true) {
            value = advance();
          } else {
            value += advance();
          }
          if (state.brackets === 0) {
            push({ type: "text", value });
            continue;
          }
        }
        if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
          if (opts.posix !== false && value === ":") {
            const inner = prev.value.slice(1);
            if (inner.includes("[")) {
              prev.posix = true;
              if (inner.includes(":")) {
                const idx = prev.value.lastIndexOf("[");
                const pre = prev.value.slice(0, idx);
                const rest2 = prev.value.slice(idx + 2);
                const posix2 = POSIX_REGEX_SOURCE[rest2];
                if (posix2) {
                  prev.value = pre + posix2;
                  state.backtrack = true;
                  advance();
                  if (!bos.output && tokens.indexOf(prev) === 1) {
                    bos.output = ONE_CHAR;
                  }
                  continue;
                }
              }
            }
          }
          if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") {
            value = `\\${value}`;
          }
          if (value === "]" && (prev.value === "[" || prev.value === "[^")) {
            value = `\\${value}`;
          }
          if (opts.posix === true && value === "!" && prev.value === "[") {
            value = "^";
          }
          prev.value += value;
          append3({ value });
          continue;
        }
        if (state.quotes === 1 && value !== '"') {
          value = utils.escapeRegex(value);
          prev.value += value;
          append3({ value });
          continue;
        }
        if (value === '"') {
          state.quotes = state.quotes === 1 ? 0 : 1;
          if (opts.keepQuotes === true) {
            push({ type: "text", value });
          }
          continue;
        }
        if (value === "(") {
          increment("parens");
          push({ type: "paren", value });
          continue;
        }
        if (value === ")") {
          if (state.parens === 0 && opts.strictBrackets === true) {
            throw new SyntaxError(syntaxError2("opening", "("));
          }
          const extglob = extglobs[extglobs.length - 1];
          if (extglob && state.parens === extglob.parens + 1) {
            extglobClose(extglobs.pop());
            continue;
          }
          push({ type: "paren", value, output: state.parens ? ")" : "\\)" });
          decrement("parens");
          continue;
        }
        if (value === "[") {
          if (opts.nobracket === true || !remaining().includes("]")) {
            if (opts.nobracket !== true && opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError2("closing", "]"));
            }
            value = `\\${value}`;
          } else {
            increment("brackets");
          }
          push({ type: "bracket", value });
          continue;
        }
        if (value === "]") {
          if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          if (state.brackets === 0) {
            if (opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError2("opening", "["));
            }
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          decrement("brackets");
          const prevValue = prev.value.slice(1);
          if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) {
            value = `/${value}`;
          }
          prev.value += value;
          append3({ value });
          if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
            continue;
          }
          const escaped = utils.escapeRegex(prev.value);
          state.output = state.output.slice(0, -prev.value.length);
          if (opts.literalBrackets === true) {
            state.output += escaped;
            prev.value = escaped;
            continue;
          }
          prev.value = `(${capture}${escaped}|${prev.value})`;
          state.output += prev.value;
          continue;
        }
        if (value === "{" && opts.nobrace !== true) {
          increment("braces");
          const open = {
            type: "brace",
            value,
            output: "(",
            outputIndex: state.output.length,
            tokensIndex: state.tokens.length
          };
          braces.push(open);
          push(open);
          continue;
        }
        if (value === "}") {
          const brace = braces[braces.length - 1];
          if (opts.nobrace === true || !brace) {
            push({ type: "text", value, output: value });
            continue;
          }
          let output = ")";
          if (brace.dots === true) {
            const arr = tokens.slice();
            const range = [];
            for (let i = arr.length - 1; i >= 0; i--) {
              tokens.pop();
              if (arr[i].type === "brace") {
                break;
              }
              if (arr[i].type !== "dots") {
                range.unshift(arr[i].value);
              }
            }
            output = expandRange(range, opts);
            state.backtrack = true;
          }
          if (brace.comma !== true && brace.dots !== true) {
            const out = state.output.slice(0, brace.outputIndex);
            const toks = state.tokens.slice(brace.tokensIndex);
            brace.value = brace.output = "\\{";
            value = output = "\\}";
            state.output = out;
            for (const t of toks) {
              state.output += t.output || t.value;
            }
          }
          push({ type: "brace", value, output });
          decrement("braces");
          braces.pop();
          continue;
        }
        if (value === "|") {
          if (extglobs.length > 0) {
            extglobs[extglobs.length - 1].conditions++;
          }
          push({ type: "text", value });
          continue;
        }
        if (value === ",") {
          let output = value;
          const brace = braces[braces.length - 1];
          if (brace && stack[stack.length - 1] === "braces") {
            brace.comma = true;
            output = "|";
          }
          push({ type: "comma", value, output });
          continue;
        }
        if (value === "/") {
          if (prev.type === "dot" && state.index === state.start + 1) {
            state.start = state.index + 1;
            state.consumed = "";
            state.output = "";
            tokens.pop();
            prev = bos;
            continue;
          }
          push({ type: "slash", value, output: SLASH_LITERAL });
          continue;
        }
        if (value === ".") {
          if (state.braces > 0 && prev.type === "dot") {
            if (prev.value === ".") prev.output = DOT_LITERAL;
            const brace = braces[braces.length - 1];
            prev.type = "dots";
            prev.output += value;
            prev.value += value;
            brace.dots = true;
            continue;
          }
          if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
            push({ type: "text", value, output: DOT_LITERAL });
            continue;
          }
          push({ type: "dot", value, output: DOT_LITERAL });
          continue;
        }
        if (value === "?") {
          const isGroup = prev && prev.value === "(";
          if (!isGroup && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("qmark", value);
            continue;
          }
          if (prev && prev.type === "paren") {
            const next = peek();
            let output = value;
            if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) {
              output = `\\${value}`;
            }
            push({ type: "text", value, output });
            continue;
          }
          if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
            push({ type: "qmark", value, output: QMARK_NO_DOT });
            continue;
          }
          push({ type: "qmark", value, output: QMARK });
          continue;
        }
        if (value === "!") {
          if (opts.noextglob !== true && peek() === "(") {
            if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
              extglobOpen("negate", value);
              continue;
            }
          }
          if (opts.nonegate !== true && state.index === 0) {
            negate();
            continue;
          }
        }
        if (value === "+") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("plus", value);
            continue;
          }
          if (prev && prev.value === "(" || opts.regex === false) {
            push({ type: "plus", value, output: PLUS_LITERAL });
            continue;
          }
          if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
            push({ type: "plus", value });
            continue;
          }
          push({ type: "plus", value: PLUS_LITERAL });
          continue;
        }
        if (value === "@") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            push({ type: "at", extglob: true, value, output: "" });
            continue;
          }
          push({ type: "text", value });
          continue;
        }
        if (value !== "*") {
          if (value === "$" || value === "^") {
            value = `\\${value}`;
          }
          const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
          if (match) {
            value += match[0];
            state.index += match[0].length;
          }
          push({ type: "text", value });
          continue;
        }
        if (prev && (prev.type === "globstar" || prev.star === true)) {
          prev.type = "star";
          prev.star = true;
          prev.value += value;
          prev.output = star2;
          state.backtrack = true;
          state.globstar = true;
          consume(value);
          continue;
        }
        let rest = remaining();
        if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
          extglobOpen("star", value);
          continue;
        }
        if (prev.type === "star") {
          if (opts.noglobstar === true) {
            consume(value);
            continue;
          }
          const prior = prev.prev;
          const before = prior.prev;
          const isStart = prior.type === "slash" || prior.type === "bos";
          const afterStar = before && (before.type === "star" || before.type === "globstar");
          if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
            push({ type: "star", value, output: "" });
            continue;
          }
          const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
          const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
          if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
            push({ type: "star", value, output: "" });
            continue;
          }
          while (rest.slice(0, 3) === "/**") {
            const after2 = input[state.index + 4];
            if (after2 && after2 !== "/") {
              break;
            }
            rest = rest.slice(3);
            consume("/**", 3);
          }
          const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
          if (prior.type === "bos" && eos()) {
            prev.type = "globstar";
            prev.value += value;
            prev.output = globstar(opts);
            state.output = prev.output;
            state.globstar = true;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
            prev.value += value;
            state.globstar = true;
            state.output += prior.output + prev.output;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
            const end = rest[1] !== void 0 ? "|$" : "";
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
            prev.value += value;
            state.output += prior.output + prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          if (prior.type === "bos" && rest[0] === "/") {
            prev.type = "globstar";
            prev.value += value;
            prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
            state.output = prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          state.output = state.output.slice(0, -prev.output.length);
          prev.type = "globstar";
          prev.output = globstar(opts);
          prev.value += value;
          state.output += prev.output;
          state.globstar = true;
          consume(value);
          continue;
        }
        const token3 = { type: "star", value, output: star2 };
        if (opts.bash === true) {
          token3.output = ".*?";
          if (prev.type === "bos" || prev.type === "slash") {
            token3.output = nodot + token3.output;
          }
          push(token3);
          continue;
        }
        if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
          token3.output = value;
          push(token3);
          continue;
        }
        if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
          if (prev.type === "dot") {
            state.output += NO_DOT_SLASH;
            prev.output += NO_DOT_SLASH;
          } else if (opts.dot === true) {
            state.output += NO_DOTS_SLASH;
            prev.output += NO_DOTS_SLASH;
          } else {
            state.output += nodot;
            prev.output += nodot;
          }
          if (peek() !== "*") {
            state.output += ONE_CHAR;
            prev.output += ONE_CHAR;
          }
        }
        push(token3);
      }
      while (state.brackets > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError2("closing", "]"));
        state.output = utils.escapeLast(state.output, "[");
        decrement("brackets");
      }
      while (state.parens > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError2("closing", ")"));
        state.output = utils.escapeLast(state.output, "(");
        decrement("parens");
      }
      while (state.braces > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError2("closing", "}"));
        state.output = utils.escapeLast(state.output, "{");
        decrement("braces");
      }
      if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) {
        push({ type: "maybe_slash", value: "", output: `${SLASH_LITERAL}?` });
      }
      if (state.backtrack === true) {
        state.output = "";
        for (const token3 of state.tokens) {
          state.output += token3.output != null ? token3.output : token3.value;
          if (token3.suffix) {
            state.output += token3.suffix;
          }
        }
      }
      return state;
    };
    parse2.fastpaths = (input, options) => {
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      const len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      input = REPLACEMENTS[input] || input;
      const {
        DOT_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOTS,
        NO_DOTS_SLASH,
        STAR,
        START_ANCHOR
      } = constants.globChars(opts.windows);
      const nodot = opts.dot ? NO_DOTS : NO_DOT;
      const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
      const capture = opts.capture ? "" : "?:";
      const state = { negated: false, prefix: "" };
      let star2 = opts.bash === true ? ".*?" : STAR;
      if (opts.capture) {
        star2 = `(${star2})`;
      }
      const globstar = (opts2) => {
        if (opts2.noglobstar === true) return star2;
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const create = (str) => {
        switch (str) {
          case "*":
            return `${nodot}${ONE_CHAR}${star2}`;
          case ".*":
            return `${DOT_LITERAL}${ONE_CHAR}${star2}`;
          case "*.*":
            return `${nodot}${star2}${DOT_LITERAL}${ONE_CHAR}${star2}`;
          case "*/*":
            return `${nodot}${star2}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star2}`;
          case "**":
            return nodot + globstar(opts);
          case "**/*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star2}`;
          case "**/*.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star2}${DOT_LITERAL}${ONE_CHAR}${star2}`;
          case "**/.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star2}`;
          default: {
            const match = /^(.*?)\.(\w+)$/.exec(str);
            if (!match) return;
            const source2 = create(match[1]);
            if (!source2) return;
            return source2 + DOT_LITERAL + match[2];
          }
        }
      };
      const output = utils.removePrefix(input, state);
      let source = create(output);
      if (source && opts.strictSlashes !== true) {
        source += `${SLASH_LITERAL}?`;
      }
      return source;
    };
    module2.exports = parse2;
  }
});

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJS({
  "node_modules/picomatch/lib/picomatch.js"(exports2, module2) {
    "use strict";
    var scan2 = require_scan();
    var parse2 = require_parse();
    var utils = require_utils();
    var constants = require_constants();
    var isObject3 = (val) => val && typeof val === "object" && !Array.isArray(val);
    var picomatch3 = (glob, options, returnState = false) => {
      if (Array.isArray(glob)) {
        const fns = glob.map((input) => picomatch3(input, options, returnState));
        const arrayMatcher = (str) => {
          for (const isMatch of fns) {
            const state2 = isMatch(str);
            if (state2) return state2;
          }
          return false;
        };
        return arrayMatcher;
      }
      const isState = isObject3(glob) && glob.tokens && glob.input;
      if (glob === "" || typeof glob !== "string" && !isState) {
        throw new TypeError("Expected pattern to be a non-empty string");
      }
      const opts = options || {};
      const posix2 = opts.windows;
      const regex = isState ? picomatch3.compileRe(glob, options) : picomatch3.makeRe(glob, options, false, true);
      const state = regex.state;
      delete regex.state;
      let isIgnored = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
        isIgnored = picomatch3(opts.ignore, ignoreOpts, returnState);
      }
      const matcher = (input, returnObject = false) => {
        const { isMatch, match, output } = picomatch3.test(input, regex, options, { glob, posix: posix2 });
        const result = { glob, state, regex, posix: posix2, input, output, match, isMatch };
        if (typeof opts.onResult === "function") {
          opts.onResult(result);
        }
        if (isMatch === false) {
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (isIgnored(input)) {
          if (typeof opts.onIgnore === "function") {
            opts.onIgnore(result);
          }
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (typeof opts.onMatch === "function") {
          opts.onMatch(result);
        }
        return returnObject ? result : true;
      };
      if (returnState) {
        matcher.state = state;
      }
      return matcher;
    };
    picomatch3.test = (input, regex, options, { glob, posix: posix2 } = {}) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected input to be a string");
      }
      if (input === "") {
        return { isMatch: false, output: "" };
      }
      const opts = options || {};
      const format2 = opts.format || (posix2 ? utils.toPosixSlashes : null);
      let match = input === glob;
      let output = match && format2 ? format2(input) : input;
      if (match === false) {
        output = format2 ? format2(input) : input;
        match = output === glob;
      }
      if (match === false || opts.capture === true) {
        if (opts.matchBase === true || opts.basename === true) {
          match = picomatch3.matchBase(input, regex, options, posix2);
        } else {
          match = regex.exec(output);
        }
      }
      return { isMatch: Boolean(match), match, output };
    };
    picomatch3.matchBase = (input, glob, options, posix2 = options && options.windows) => {
      const regex = glob instanceof RegExp ? glob : picomatch3.makeRe(glob, options);
      return regex.test(utils.basename(input, { windows: posix2 }));
    };
    picomatch3.isMatch = (str, patterns2, options) => picomatch3(patterns2, options)(str);
    picomatch3.parse = (pattern2, options) => {
      if (Array.isArray(pattern2)) return pattern2.map((p) => picomatch3.parse(p, options));
      return parse2(pattern2, { ...options, fastpaths: false });
    };
    picomatch3.scan = (input, options) => scan2(input, options);
    picomatch3.compileRe = (state, options, returnOutput = false, returnState = false) => {
      if (returnOutput === true) {
        return state.output;
      }
      const opts = options || {};
      const prepend = opts.contains ? "" : "^";
      const append3 = opts.contains ? "" : "$";
      let source = `${prepend}(?:${state.output})${append3}`;
      if (state && state.negated === true) {
        source = `^(?!${source}).*$`;
      }
      const regex = picomatch3.toRegex(source, options);
      if (returnState === true) {
        regex.state = state;
      }
      return regex;
    };
    picomatch3.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
      if (!input || typeof input !== "string") {
        throw new TypeError("Expected a non-empty string");
      }
      let parsed3 = { negated: false, fastpaths: true };
      if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) {
        parsed3.output = parse2.fastpaths(input, options);
      }
      if (!parsed3.output) {
        parsed3 = parse2(input, options);
      }
      return picomatch3.compileRe(parsed3, options, returnOutput, returnState);
    };
    picomatch3.toRegex = (source, options) => {
      try {
        const opts = options || {};
        return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
      } catch (err) {
        if (options && options.debug === true) throw err;
        return /$^/;
      }
    };
    picomatch3.constants = constants;
    module2.exports = picomatch3;
  }
});

// node_modules/picomatch/posix.js
var require_posix = __commonJS({
  "node_modules/picomatch/posix.js"(exports2, module2) {
    "use strict";
    module2.exports = require_picomatch();
  }
});

// node_modules/ajv/dist/runtime/ucs2length.js
var require_ucs2length = __commonJS({
  "node_modules/ajv/dist/runtime/ucs2length.js"(exports2) {
    "use strict";
    Object.defineProperty(exports2, "__esModule", { value: true });
    function ucs2length(str) {
      const len = str.length;
      let length = 0;
      let pos = 0;
      let value;
      while (pos < len) {
        length++;
        value = str.charCodeAt(pos++);
        if (value >= 55296 && value <= 56319 && pos < len) {
          value = str.charCodeAt(pos);
          if ((value & 64512) === 56320)
            pos++;
        }
      }
      return length;
    }
    exports2.default = ucs2length;
    ucs2length.code = 'require("ajv/dist/runtime/ucs2length").default';
  }
});

// node_modules/fast-deep-equal/index.js
var require_fast_deep_equal = __commonJS({
  "node_modules/fast-deep-equal/index.js"(exports2, module2) {
    "use strict";
    module2.exports = function equal(a, b) {
      if (a === b) return true;
      if (a && b && typeof a == "object" && typeof b == "object") {
        if (a.constructor !== b.constructor) return false;
        var length, i, keys;
        if (Array.isArray(a)) {
          length = a.length;
          if (length != b.length) return false;
          for (i = length; i-- !== 0; )
            if (!equal(a[i], b[i])) return false;
          return true;
        }
        if (a.constructor === RegExp) return a.source === b.source && a.flags === b.flags;
        if (a.valueOf !== Object.prototype.valueOf) return a.valueOf() === b.valueOf();
        if (a.toString !== Object.prototype.toString) return a.toString() === b.toString();
        keys = Object.keys(a);
        length = keys.length;
        if (length !== Object.keys(b).length) return false;
        for (i = length; i-- !== 0; )
          if (!Object.prototype.hasOwnProperty.call(b, keys[i])) return false;
        for (i = length; i-- !== 0; ) {
          var key = keys[i];
          if (!equal(a[key], b[key])) return false;
        }
        return true;
      }
      return a !== a && b !== b;
    };
  }
});

// node_modules/ajv/dist/runtime/equal.js
var require_equal = __commonJS({
  "node_modules/ajv/dist/runtime/equal.js"(exports2) {
    "use strict";
    Object.defineProperty(exports2, "__esModule", { value: true });
    var equal = require_fast_deep_equal();
    equal.code = 'require("ajv/dist/runtime/equal").default';
    exports2.default = equal;
  }
});

// src/config/compile-schema.ts
var compile_schema_exports = {};
__export(compile_schema_exports, {
  ajvOptions: () => ajvOptions,
  compileSchema: () => compileSchema
});
var ajvOptions, compileSchema;
var init_compile_schema = __esm({
  "src/config/compile-schema.ts"() {
    "use strict";
    ({ ajvOptions, compileSchema } = require("./schema-compiler.js").modules["src/config/compile-schema.ts"]());
  }
});

// src/config/plugins.ts
var plugins_exports = {};
__export(plugins_exports, {
  loadPlugins: () => loadPlugins
});
var loadPlugins;
var init_plugins = __esm({
  "src/config/plugins.ts"() {
    "use strict";
    loadPlugins = /* @__PURE__ */ (() => require("./seldom.js").modules["src/config/plugins.ts"]().loadPlugins)();
  }
});

// <stdin>
var stdin_exports = {};
__export(stdin_exports, {
  modules: () => modules
});
module.exports = __toCommonJS(stdin_exports);

// rules/i18n/bundles/catalog.ts
var catalog_exports = {};
__export(catalog_exports, {
  Catalog: () => Catalog,
  catalogOf: () => catalogOf,
  catalogOfFunction: () => catalogOfFunction,
  catalogOfKey: () => catalogOfKey,
  classesAround: () => classesAround,
  configuredFamiliesOf: () => configuredFamiliesOf,
  memberNameOf: () => memberNameOf,
  normalized: () => normalized,
  packageOfCall: () => packageOfCall,
  spellingsOf: () => spellingsOf
});

// src/api.ts
var api_exports = {};
__export(api_exports, {
  Lines: () => Lines,
  UserError: () => UserError,
  ancestor: () => ancestor,
  defineRule: () => defineRule,
  habitNames: () => habitNames,
  importType: () => importType,
  methodNameSchema: () => methodNameSchema,
  methods: () => methods,
  nearest: () => nearest,
  nodeAt: () => nodeAt,
  option: () => option,
  quote: () => quote,
  scopeMatches: () => scopeMatches,
  tokensOf: () => tokensOf,
  unescaped: () => unescaped,
  unitOf: () => unitOf,
  walk: () => walk
});

// src/engine/rule.ts
function defineRule(rule2) {
  return rule2;
}

// src/engine/options.ts
function described(description, value, schema) {
  return { description, default: value, schema };
}
var methodNameSchema = {
  type: "string",
  pattern: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$",
  examples: ["com.acme.Cart#total(int)"]
};
var option = {
  flag: (description, value = false) => described(description, value, { type: "boolean" }),
  strings: (description, value = []) => described(description, value, { type: "array", items: { type: "string" } }),
  /** Names in the method notation. */
  methods: (description) => ({
    description,
    default: [],
    schema: { type: "array", items: methodNameSchema }
  }),
  /** The first choice is the default. */
  oneOf: (description, choices2) => described(description, choices2[0], { enum: [...choices2] })
};

// src/syntax/walk.ts
var walk_exports = {};
__export(walk_exports, {
  ancestor: () => ancestor,
  listNodes: () => listNodes,
  listedNodes: () => listedNodes,
  nodeAt: () => nodeAt,
  unitOf: () => unitOf,
  walk: () => walk
});

// src/syntax/children.ts
var childFields = {
  CompilationUnit: ["package", "imports", "module", "types"],
  PackageDeclaration: ["annotations"],
  ImportDeclaration: [],
  ModuleDeclaration: ["annotations"],
  ClassDeclaration: ["annotations", "typeParameters", "components", "superclass", "interfaces", "permits", "members"],
  MethodDeclaration: ["annotations", "typeParameters", "returnType", "parameters", "throws", "defaultValue", "body"],
  Initializer: ["body"],
  EnumConstant: ["annotations", "arguments", "body"],
  VariableDeclaration: ["annotations", "type", "variables"],
  Variable: ["annotations", "type", "initializer"],
  TypeParameter: ["bounds"],
  Annotation: ["type", "arguments"],
  AnnotationArgument: ["value"],
  AnnotationArray: ["elements"],
  ClassType: ["qualifier", "typeArguments"],
  PrimitiveType: [],
  ArrayType: ["element"],
  WildcardType: ["bound"],
  CompoundType: ["types"],
  Block: ["statements"],
  ExpressionStatement: ["expression"],
  If: ["branches", "otherwise"],
  IfBranch: ["condition", "body"],
  While: ["condition", "body"],
  DoWhile: ["body", "condition"],
  For: ["initializers", "condition", "updates", "body"],
  ForEach: ["variable", "iterable", "body"],
  Switch: ["selector", "cases"],
  SwitchCase: ["labels", "guard", "statements"],
  Try: ["resources", "body", "catches", "finally"],
  Catch: ["variable", "body"],
  Return: ["value"],
  Yield: ["value"],
  Throw: ["value"],
  Jump: [],
  Assert: ["condition", "detail"],
  Synchronized: ["lock", "body"],
  Labeled: ["body"],
  StringLiteral: [],
  Literal: [],
  ClassLiteral: ["type"],
  Name: [],
  FieldAccess: ["target"],
  This: ["qualifier"],
  Super: ["qualifier"],
  MethodCall: ["target", "typeArguments", "arguments"],
  ConstructorCall: ["outer", "arguments"],
  New: ["outer", "type", "arguments", "body"],
  NewArray: ["element", "lengths", "initializer"],
  ArrayInitializer: ["elements"],
  ArrayAccess: ["array", "index"],
  Unary: ["operand"],
  Binary: ["operands"],
  Assignment: ["target", "value"],
  Conditional: ["condition", "whenTrue", "whenFalse"],
  Cast: ["type", "operand"],
  InstanceOf: ["operand", "test"],
  Lambda: ["parameters", "body"],
  MethodReference: ["target"],
  RecordPattern: ["type", "components"]
};
var isList = Array.isArray;
function pushChildren(node2, stack) {
  switch (node2.kind) {
    case "Name":
    case "StringLiteral":
    case "Literal":
      return;
    case "MethodCall":
      pushAll(node2.arguments, stack);
      pushAll(node2.typeArguments, stack);
      if (node2.target) stack.push(node2.target);
      return;
    case "ClassType":
      pushAll(node2.typeArguments, stack);
      if (node2.qualifier) stack.push(node2.qualifier);
      return;
    case "Variable":
      if (node2.initializer) stack.push(node2.initializer);
      if (node2.type) stack.push(node2.type);
      pushAll(node2.annotations, stack);
      return;
    case "ExpressionStatement":
      stack.push(node2.expression);
      return;
    default:
  }
  const fields = childFields[node2.kind];
  const values = node2;
  for (let field = fields.length - 1; field >= 0; field--) {
    const children = values[fields[field] ?? ""] ?? null;
    if (isList(children)) pushAll(children, stack);
    else if (children) stack.push(children);
  }
}
function pushAll(nodes, stack) {
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node2 = nodes[index];
    if (node2) stack.push(node2);
  }
}
function childrenOf(node2) {
  const children = [];
  pushChildren(node2, children);
  return children.reverse();
}

// src/syntax/walk.ts
var nodesOf = /* @__PURE__ */ new WeakMap();
function listNodes(unit, inWalkOrder) {
  nodesOf.set(unit, inWalkOrder);
}
function listedNodes(root) {
  return root.kind === "CompilationUnit" ? nodesOf.get(root) : void 0;
}
function walkList(nodes, visit2) {
  for (let index = 0, node2 = nodes[0]; node2; node2 = nodes[++index]) {
    if (visit2(node2) !== false) continue;
    const { start: start2, end } = node2;
    for (let next = nodes[index + 1]; next && next.start >= start2 && next.start < end; next = nodes[index + 1]) index++;
  }
}
function walk(root, visit2) {
  const listed = listedNodes(root);
  if (listed) {
    walkList(listed, visit2);
    return;
  }
  const pending = [root];
  for (let node2 = pending.pop(); node2; node2 = pending.pop()) {
    if (visit2(node2) !== false) pushChildren(node2, pending);
  }
}
function ancestor(node2, ...kinds) {
  const wanted = kinds;
  const isWanted = (candidate) => wanted.includes(candidate.kind);
  for (let above = node2.parent; above; above = above.parent) if (isWanted(above)) return above;
  return null;
}
function unitOf(node2) {
  let top = node2;
  while (top.parent) top = top.parent;
  if (top.kind !== "CompilationUnit") throw new Error(`a ${top.kind} has no parent`);
  return top;
}
function nodeAt(unit, offset) {
  let node2 = unit;
  for (; ; ) {
    const inner = childrenOf(node2).find((child) => child.start <= offset && offset < child.end);
    if (!inner) return node2;
    node2 = inner;
  }
}

// src/engine/imports.ts
function importType(model, at, qualifiedName3) {
  const unit = unitOf(at);
  const simpleName2 = qualifiedName3.slice(qualifiedName3.lastIndexOf(".") + 1);
  const visible = model.classNamed(simpleName2, at);
  const uses2 = usesOf(unit, simpleName2);
  if (uses2.variable) return { name: qualifiedName3, edits: [] };
  if (visible?.name === qualifiedName3 || simpleName2 === qualifiedName3) return { name: simpleName2, edits: [] };
  if (visible || uses2.other) return { name: qualifiedName3, edits: [] };
  return { name: simpleName2, edits: [importEdit(unit, qualifiedName3)] };
}
function usesOf(unit, name2) {
  const uses2 = { variable: false, other: false };
  if (!unit.file.text.includes(name2)) return uses2;
  walk(unit, (node2) => {
    if (node2.kind === "Variable" || node2.kind === "EnumConstant") uses2.variable ||= node2.name === name2;
    else if (node2.kind === "ClassType") uses2.other ||= node2.name === name2 && !node2.qualifier;
    else if (node2.kind === "Name" || node2.kind === "ClassDeclaration") uses2.other ||= node2.name === name2;
  });
  return uses2;
}
function importEdit(unit, name2) {
  const insert = (offset, text) => ({ start: offset, end: offset, text });
  const statement3 = `import ${name2};`;
  const types = unit.imports.filter((declaration2) => declaration2.form === "type");
  const root = name2.slice(0, name2.indexOf(".") + 1);
  const sameRoot = types.filter((declaration2) => declaration2.name.startsWith(root));
  const group = sameRoot.length > 0 ? sameRoot : types;
  const next = group.find((declaration2) => declaration2.name > name2);
  if (next) return insert(next.start, `${statement3}
`);
  const last = group.at(-1) ?? unit.imports.at(-1) ?? unit.package;
  if (!last) return insert(0, `${statement3}

`);
  const trailing = /^[ \t]*\/\/[^\r\n]*/.exec(unit.file.text.slice(last.end))?.[0] ?? "";
  return insert(last.end + trailing.length, `${group.length > 0 ? "\n" : "\n\n"}${statement3}`);
}

// src/words.ts
var { counted, nearest, quote, suggestion } = require("./core.js").modules["src/words.ts"]();

// src/user-error.ts
var { UserError, codeOf, isUserError, messageOf } = require("./core.js").modules["src/user-error.ts"]();

// src/semantic/patterns.ts
var notation = /^([^\s#(),]+)(?:#([^\s#(),.]+)(?:\(([^#()]*)\))?)?$/;
function methods(...texts2) {
  const all = texts2.map(parsePattern);
  const names2 = all.flatMap(({ member: member2 }) => typeof member2 === "string" ? [member2] : []);
  return { all, names: names2.length === all.length ? new Set(names2) : null };
}
function parsePattern(text) {
  const [, owner, member2, list2] = notation.exec(text.trim()) ?? [];
  if (owner === void 0) {
    throw new UserError(`${JSON.stringify(text)} is not a method name; write it like "com.acme.Cart#total(int)"`);
  }
  const types = list2?.replace(/\s+/g, "").replace(/\.\.\.$/, "[]");
  return {
    text,
    owner: namePattern(owner),
    member: member2 === void 0 ? null : namePattern(member2),
    parameters: types === void 0 || types === "**" ? null : types.split(",").filter(Boolean).map(namePattern)
  };
}
function namePattern(text) {
  if (!text.includes("*")) return text;
  const source = text.replace(
    /\*\*|[^\w]/g,
    (part) => part === "**" ? ".*" : part === "*" ? "[^.]*" : `\\u${part.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
  return new RegExp(`^${source}$`);
}
function nameMatches(pattern2, name2) {
  return typeof pattern2 === "string" ? pattern2 === name2 : pattern2.test(name2);
}
function scopeMatches(scope2, patterns2) {
  const [, owner, member2, list2] = notation.exec(scope2 ?? "") ?? [];
  if (owner === void 0) return false;
  const types = list2?.split(",").filter(Boolean);
  return patterns2.all.some((pattern2) => {
    if (pattern2.member === null) {
      const named3 = pattern2.owner;
      if (typeof named3 !== "string") return named3.test(owner);
      return owner === named3 || owner.startsWith(`${named3}.`) || owner.startsWith(`${named3}$`);
    }
    if (member2 === void 0 || !nameMatches(pattern2.owner, owner) || !nameMatches(pattern2.member, member2))
      return false;
    if (pattern2.parameters === null) return true;
    return types?.length === pattern2.parameters.length && pattern2.parameters.every((parameter2, index) => nameMatches(parameter2, types[index] ?? ""));
  });
}

// src/config/learned.ts
var learned_exports = {};
__export(learned_exports, {
  countEntries: () => countEntries,
  formatLearned: () => formatLearned,
  habitNames: () => habitNames,
  parseLearned: () => parseLearned
});
var habitNames = ["acronyms", "logs", "mnemonics", "patterns"];
var version = 1;
var sections = ["parameters", "returns", "fields", "keys", "habits"];
var isString = (value) => typeof value === "string";
var isPosition = (value) => Number.isInteger(value) && Number(value) >= 0;
var isHabit = (value) => habitNames.some((name2) => name2 === value);
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
function parseLearned(json, file) {
  const fault = (problem) => new UserError(`${file}: ${problem}; run "javelint learn" to rewrite it`);
  if (!isObject(json)) throw fault("expected a JSON object");
  if (typeof json.version === "number" && json.version > version) {
    throw new UserError(
      `${file} has format version ${String(json.version)}, and this javelint reads version ${String(version)}; upgrade javelint, or delete the file and run "javelint learn"`
    );
  }
  if (json.version !== version) throw fault(`"version" must be ${String(version)}`);
  const stray = Object.keys(json).find((key) => key !== "version" && !sections.includes(key));
  if (stray !== void 0) throw fault(`unknown key ${JSON.stringify(stray)}`);
  function list2(value, name2, isItem, items) {
    if (Array.isArray(value) && value.every(isItem)) return value;
    throw fault(`${JSON.stringify(name2)} must be a list of ${items}`);
  }
  function lists(value, name2, isItem, items) {
    if (!isObject(value)) throw fault(`"${name2}" must be an object`);
    return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, list2(entry, key, isItem, items)]));
  }
  return {
    version,
    parameters: lists(json.parameters ?? {}, "parameters", isPosition, "positions, counted from 0"),
    returns: list2(json.returns ?? [], "returns", isString, "method names"),
    fields: list2(json.fields ?? [], "fields", isString, "field names"),
    keys: lists(json.keys ?? {}, "keys", isString, "strings"),
    ...json.habits !== void 0 && { habits: list2(json.habits, "habits", isHabit, habitNames.join(", ")) }
  };
}
function formatLearned({ parameters: parameters3, returns, fields, keys, habits = [] }) {
  const json = (value) => JSON.stringify(value);
  const block2 = (open, lines, close) => lines.length === 0 ? open + close : `${open}
    ${lines.sort().join(",\n    ")}
  ${close}`;
  const names2 = (list2) => block2("[", list2.map(json), "]");
  const table = (entries) => {
    const rows = Object.entries(entries).map(([name2, values]) => {
      const sorted = values.toSorted((a, b) => a < b ? -1 : 1);
      return `${json(name2)}: [${sorted.map(json).join(", ")}]`;
    });
    return block2("{", rows, "}");
  };
  return `{
  "version": ${String(version)},
  "parameters": ${table(parameters3)},
  "returns": ${names2(returns)},
  "fields": ${names2(fields)},
  "keys": ${table(keys)}${habits.length === 0 ? "" : `,
  "habits": ${names2(habits)}`}
}
`;
}
function countEntries({ parameters: parameters3, returns, fields, keys }) {
  return [Object.values(parameters3).flat(), returns, fields, Object.values(keys).flat()].flat().length;
}

// src/syntax/lines.ts
var lines_exports = {};
__export(lines_exports, {
  Lines: () => Lines
});
var Lines = class {
  constructor(text) {
    this.text = text;
  }
  text;
  found;
  /** Most files have no finding, and nobody asks for their lines. */
  get starts() {
    if (this.found) return this.found;
    const starts = [0];
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(this.text)) starts.push(lineEnd.lastIndex);
    return this.found = starts;
  }
  /** The empty line after a last line end counts. */
  get count() {
    return this.starts.length;
  }
  lineAt(offset) {
    let low = 1;
    let high = this.starts.length;
    while (low < high) {
      const middle = low + high + 1 >> 1;
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
  positionAt(offset) {
    const line = this.lineAt(offset);
    return { line, column: offset - this.startOf(line) + 1 };
  }
  startOf(line) {
    return this.starts[line - 1] ?? this.text.length;
  }
  /** Before the line end. */
  endOf(line) {
    const next = this.starts[line];
    if (next === void 0) return this.text.length;
    return this.text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
  }
  textOf(line) {
    return this.text.slice(this.startOf(line), this.endOf(line));
  }
};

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

// src/syntax/plain-text.ts
var texts = /* @__PURE__ */ new WeakMap();
function unescaped(file) {
  let text = texts.get(file);
  if (text === void 0) texts.set(file, text = decodeUnicodeEscapes(file.text));
  return text;
}
var literal = /"""[^]*?(?<!\\)"""|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"|'(?:[^'\\\r\n]|\\.)*'/.source;
var comment = /\/\/[^\r\n]*|\/\*[^]*?\*\//.source;
var layout = new RegExp(`${literal}|${comment}|\\s+`, "g");
function withoutComments(text) {
  return text.replace(new RegExp(`(${literal})|${comment}`, "g"), "$1");
}
function tokensOf(text, { start: start2, end }) {
  return decodeUnicodeEscapes(text.slice(start2, end)).replace(layout, (token3) => {
    if (token3.startsWith('"""')) return token3.replace(/\s+/g, " ");
    return token3.startsWith('"') || token3.startsWith("'") ? token3 : "";
  });
}

// rules/i18n/translation/calls.ts
var calls_exports = {};
__export(calls_exports, {
  mayCallWithKey: () => mayCallWithKey,
  translationOf: () => translationOf
});

// rules/i18n/translation/arguments.ts
var arguments_exports = {};
__export(arguments_exports, {
  keyPositionOf: () => keyPositionOf,
  partsOf: () => partsOf,
  spread: () => spread,
  springPartsOf: () => springPartsOf
});
var isString2 = (model, type) => model.isClass(type ?? null, "java.lang.String");
function spread(model, given) {
  const [only] = given;
  if (!only || given.length > 1) return { arguments: given, isCounted: true };
  const value = only.kind === "Cast" && only.type.kind === "ArrayType" ? only.operand : only;
  if (value.kind === "Literal" && value.type === "null") return { arguments: [], isCounted: true };
  if (value.kind === "NewArray" && value.initializer) return { arguments: value.initializer.elements, isCounted: true };
  const type = model.typeOf(only);
  const mayHoldSeveral = type === null || type.kind === "array" || type.kind === "variable" || model.isSubtype(type, "java.util.Collection") || model.isSubtype(type, "java.util.Map");
  return { arguments: given, isCounted: !mayHoldSeveral };
}
function keyPositionOf(model, call, method2) {
  const declared2 = method2?.parameterTypes.findIndex((type) => isString2(model, type)) ?? -1;
  if (declared2 >= 0) return declared2;
  const written = call.arguments.findIndex((argument) => {
    const type = model.typeOf(argument);
    return type === null ? !/locale/i.test("name" in argument ? argument.name : "") : isString2(model, type);
  });
  return Math.max(written, 0);
}
function isFallbackParameter(model, method2, position) {
  const name2 = method2?.declaration?.parameters[position]?.name ?? "";
  return /^(def|dflt)($|[A-Z])|default|fallback/i.test(name2) && isString2(model, method2?.parameterTypes[position]);
}
function mayBeSetting(type) {
  if (type.kind === "primitive") return type.name === "boolean";
  return type.kind === "class" && !/^java\.(?:lang\.(?:Object|String|Number|Integer|Long)|util\.Locale)$/.test(type.class.name);
}
function partsOf(model, call, keyArgument) {
  const method2 = model.calleeOf(call)?.method ?? null;
  const keyPosition = keyArgument ?? keyPositionOf(model, call, method2);
  const key = call.arguments[keyPosition] ?? null;
  const fallback = call.arguments.find((_, at) => at !== keyPosition && isFallbackParameter(model, method2, at)) ?? null;
  const arrayPosition = method2?.parameterTypes.findIndex((type, at) => at > keyPosition && type.kind === "array") ?? -1;
  const rest = call.arguments.filter((argument, at) => {
    if (at <= keyPosition || argument === fallback) return false;
    if (method2 && arrayPosition >= 0 && !method2.isVarargs) return at === arrayPosition;
    const declared2 = method2?.parameterTypes[at];
    if (method2) return !model.isClass(declared2 ?? null, "java.util.Locale");
    return at > keyPosition + 1 || !model.isClass(model.typeOf(argument), "java.util.Locale");
  });
  const message = spread(model, rest);
  const isSteered = method2?.parameterTypes.some((type, at) => at > keyPosition && mayBeSetting(type)) ?? false;
  return { key, fallback, arguments: message.arguments, isCounted: message.isCounted && !isSteered };
}
function springPartsOf(model, call) {
  const [key = null, ...rest] = call.arguments;
  const isAccessor = model.calleeOf(call)?.receiver.simpleName === "MessageSourceAccessor";
  if (!isAccessor) {
    const [array, fallback = null] = rest.slice(0, -1);
    return { key, fallback, ...spread(model, array ? [array] : []) };
  }
  const [first, second = null] = rest.filter((argument) => !model.isClass(model.typeOf(argument), "java.util.Locale"));
  const firstType = first ? model.typeOf(first) : null;
  if (first && isString2(model, firstType)) return { key, fallback: first, arguments: [], isCounted: true };
  return { key, fallback: second ?? (firstType ? null : first ?? null), ...spread(model, first ? [first] : []) };
}

// rules/i18n/translation/files.ts
var files_exports = {};
__export(files_exports, {
  addTo: () => addTo,
  endsInPath: () => endsInPath,
  fileNameOf: () => fileNameOf,
  folderOf: () => folderOf,
  lastFolderOf: () => lastFolderOf,
  lastNameOf: () => lastNameOf,
  sharedFolderLength: () => sharedFolderLength
});
function fileNameOf(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}
function folderOf(path) {
  return path.slice(0, path.lastIndexOf("/") + 1);
}
function lastFolderOf(path) {
  return fileNameOf(folderOf(path).slice(0, -1));
}
function lastNameOf(qualifiedName3) {
  return qualifiedName3.slice(qualifiedName3.lastIndexOf(".") + 1);
}
function addTo(groups, key, value) {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
function endsInPath(path, ending) {
  return path === ending || path.endsWith(`/${ending}`);
}
function sharedFolderLength(a, b) {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return folderOf(a.slice(0, length)).length;
}

// rules/i18n/translation/idioms.ts
var idioms_exports = {};
__export(idioms_exports, {
  androidLookups: () => androidLookups,
  androidTextResources: () => androidTextResources,
  idioms: () => idioms,
  idiomsByPackage: () => idiomsByPackage,
  libraryFunctions: () => libraryFunctions,
  vaadinFunction: () => vaadinFunction
});
var idioms = {
  "resource-bundle": { example: "ResourceBundle.getString(\u2026)" },
  spring: { placeholders: "message-format-if-arguments", example: "MessageSource.getMessage(\u2026)" },
  translator: { example: "Translator.get(\u2026)" },
  eclipse: { example: "a field of the NLS class" },
  netbeans: { placeholders: "message-format-if-arguments", example: "NbBundle.getMessage(\u2026)" },
  "netbeans-generated": { example: "@Messages and the Bundle class" },
  localizer: { placeholders: "message-format", example: "a method of the Messages class" },
  vaadin: { example: "getTranslation(\u2026)" },
  android: { example: "getString(R.string.\u2026)" },
  gwt: { example: "a method of a Messages or Constants interface" }
};
function libraryFunctions() {
  return [
    ["resource-bundle", methods("java.util.ResourceBundle#getString")],
    [
      "spring",
      methods(
        "org.springframework.context.MessageSource#getMessage",
        "org.springframework.context.support.MessageSourceAccessor#getMessage"
      )
    ],
    ["netbeans", methods("org.openide.util.NbBundle#getMessage")],
    [
      "vaadin",
      methods("com.vaadin.flow.i18n.I18NProvider#getTranslation", "com.vaadin.flow.i18n.I18NProvider#translate")
    ]
  ];
}
var vaadinFunction = "com.vaadin.flow.component.Component#getTranslation";
var androidLookups = ["getString", "getText", "getQuantityString", "getStringArray"];
var androidTextResources = ["string", "plurals", "array"];
var idiomsByPackage = [
  ["android.", "android"],
  ["androidx.", "android"],
  ["com.vaadin.flow.", "vaadin"],
  ["com.google.gwt.", "gwt"],
  ["org.openide.", "netbeans"],
  ["org.eclipse.osgi.", "eclipse"],
  ["org.eclipse.ui.", "eclipse"],
  ["org.springframework.", "spring"]
];

// rules/i18n/translation/generated.ts
function simpleNameOf(node2) {
  return node2?.kind === "Name" || node2?.kind === "FieldAccess" ? node2.name : null;
}
var nlsVerdicts = () => /* @__PURE__ */ new Map();
function bundleFolders(project) {
  return new Set(project.pathsEndingIn(".properties").map(lastFolderOf));
}
function mayBeNlsClass(project, simpleName2) {
  if (simpleName2 === null) return false;
  const verdicts = project.cached(nlsVerdicts);
  let verdict = verdicts.get(simpleName2);
  if (verdict === void 0) {
    const isNamedSo = /Messages?|Texts?$|NLS|Strings|Labels|Resources|I18[nN]/.test(simpleName2);
    verdict = (/^[^a-z]/.test(simpleName2) ? project.pathsNamed(`${simpleName2}.java`) : []).filter((path) => isNamedSo || project.cached(bundleFolders).has(lastFolderOf(path))).some((path) => mentionsNls(project, path));
    verdicts.set(simpleName2, verdict);
  }
  return verdict;
}
var staticImports = /* @__PURE__ */ new WeakMap();
function staticOwnersOf(unit, member2) {
  let owners = staticImports.get(unit);
  if (!owners) {
    const byMember2 = /* @__PURE__ */ new Map();
    for (const { form, name: name2, onDemand } of unit.imports) {
      if (form !== "static") continue;
      addTo(byMember2, onDemand ? "*" : lastNameOf(name2), onDemand ? name2 : name2.slice(0, name2.lastIndexOf(".")));
    }
    staticImports.set(unit, owners = byMember2);
  }
  return owners.get(member2) ?? owners.get("*") ?? [];
}
function importsFromNlsClass(project, { imports: imports2 }) {
  return imports2.some(
    ({ form, name: name2, onDemand }) => form === "static" && mayBeNlsClass(project, name2.split(".").at(onDemand ? -1 : -2) ?? null)
  );
}
function mayBeImportedFromNlsClass(project, node2) {
  return staticOwnersOf(unitOf(node2), node2.name).some((owner) => mayBeNlsClass(project, lastNameOf(owner)));
}
function nlsClassOf(project, node2) {
  const isLikely = node2.kind === "Name" ? mayBeImportedFromNlsClass(project, node2) : mayBeNlsClass(project, simpleNameOf(node2.target));
  if (!isLikely) return null;
  const { model } = project;
  const field = model.variableOf(node2);
  if (!field?.isStatic || field.isFinal || !model.isClass(field.type, "java.lang.String")) return null;
  return model.isSubtype(field.owner, "org.eclipse.osgi.util.NLS") ? field.owner : null;
}
function isAndroidText(node2) {
  if (node2?.kind !== "FieldAccess" || node2.target.kind !== "FieldAccess") return false;
  return androidTextResources.includes(node2.target.name) && simpleNameOf(node2.target.target) === "R";
}
function dottedNameOf(node2) {
  const names2 = [];
  let part = node2;
  for (; part.kind === "FieldAccess"; part = part.target) names2.push(part.name);
  return [simpleNameOf(part), ...names2.reverse()].join(".");
}
function generatedClassOf(project, call, simpleName2) {
  const { target } = call;
  if (target && simpleNameOf(target) !== simpleName2) return null;
  const unit = unitOf(call);
  if (!target) {
    const owner = staticOwnersOf(unit, call.name).find((name2) => lastNameOf(name2) === simpleName2);
    if (owner === void 0 || project.model.calleeOf(call)?.method) return null;
    return project.model.findClass(owner, call)?.origin === "source" ? null : owner;
  }
  if (project.model.classOf(target)?.origin === "source") return null;
  if (target.kind === "FieldAccess") return dottedNameOf(target);
  const imported = unit.imports.find(({ form, name: name2 }) => form === "type" && lastNameOf(name2) === simpleName2);
  return imported?.name ?? (unit.package ? `${unit.package.name}.${simpleName2}` : simpleName2);
}
function localizerBundleOf(project, call) {
  const name2 = generatedClassOf(project, call, "Messages");
  if (name2 === null) return null;
  const ending = `${name2.replaceAll(".", "/")}.properties`;
  return project.pathsNamed("Messages.properties").some((path) => endsInPath(path, ending)) ? name2 : null;
}
function callsNetBeansBundle(project, call) {
  const name2 = generatedClassOf(project, call, "Bundle");
  const own2 = unitOf(call).package?.name;
  return name2 !== null && name2 === (own2 === void 0 ? "Bundle" : `${own2}.Bundle`);
}
var usesGwt = (project) => project.pathsEndingIn(".gwt.xml").length > 0;
function mayCallGenerated(project, call) {
  if (!call.target) return staticOwnersOf(unitOf(call), call.name).length > 0;
  const name2 = simpleNameOf(call.target);
  return name2 === "Messages" || name2 === "Bundle" || project.cached(usesGwt);
}
function callsGwtInterface(project, call) {
  if (!call.target || !project.cached(usesGwt)) return false;
  const { model } = project;
  return model.isSubtype(model.typeOf(call.target), "com.google.gwt.i18n.client.LocalizableResource");
}
function mentionsNls(project, path) {
  const file = project.file(path);
  return file !== null && unescaped(file).includes("org.eclipse.osgi.util.");
}

// rules/i18n/translation/calls.ts
function knownFunctions(project) {
  const all = project.translation.functions.map((entry) => [entry, methods(entry.call)]);
  const configured = all.filter(([entry]) => !entry.fields);
  const libraries = libraryFunctions();
  const nameSets = [...configured, ...libraries].map(([, { names: names3 }]) => names3);
  const names2 = /* @__PURE__ */ new Set([...nameSets.flatMap((each) => [...each ?? []]), ...androidLookups, "get"]);
  return {
    names: nameSets.includes(null) ? null : names2,
    answers: /* @__PURE__ */ new Map(),
    configured,
    fieldHolders: all.filter(([entry]) => entry.fields),
    libraries
  };
}
function mayCallWithKey(project, text) {
  const { configured, libraries } = project.cached(knownFunctions);
  return [...configured, ...libraries].some(
    ([, { names: names2 }]) => !names2 || [...names2].some((name2) => text.includes(name2))
  );
}
function firstMatch(project, call, table) {
  for (const [value, patterns2] of table) {
    if (patterns2.names?.has(call.name) !== false && project.model.matches(call, patterns2)) return value;
  }
  return null;
}
var mentionsTranslator = /* @__PURE__ */ new WeakMap();
function callsTranslator({ model }, call) {
  if (call.name !== "get") return false;
  if (simpleNameOf(call.target) === "Translator") return true;
  const unit = unitOf(call);
  const isMentioned = mentionsTranslator.get(unit) ?? /[Tt]ranslator/.test(unescaped(unit.file));
  mentionsTranslator.set(unit, isMentioned);
  return isMentioned && model.calleeOf(call)?.receiver.simpleName === "Translator";
}
function callsVaadinComponent({ model }, call) {
  if (call.name !== "getTranslation" || model.calleeOf(call)?.method?.declaration) return false;
  return unitOf(call).imports.some(({ name: name2 }) => name2.startsWith("com.vaadin."));
}
function idiomOf(project, call) {
  if (call.arguments.length > 0) {
    if (androidLookups.includes(call.name) && isAndroidText(call.arguments[0])) return "android";
    const library2 = firstMatch(project, call, project.cached(knownFunctions).libraries);
    if (library2) return library2;
    if (callsTranslator(project, call)) return "translator";
    if (callsVaadinComponent(project, call)) return "vaadin";
  }
  if (localizerBundleOf(project, call) !== null) return "localizer";
  if (callsNetBeansBundle(project, call)) return "netbeans-generated";
  return callsGwtInterface(project, call) ? "gwt" : null;
}
function translationOfCall(project, node2) {
  const { model, translation: translation2 } = project;
  const idiom = idiomOf(project, node2);
  const configured = firstMatch(project, node2, project.cached(knownFunctions).configured) ?? (idiom === "vaadin" ? translation2.functions.find(({ call }) => call === vaadinFunction) ?? null : null);
  if (!idiom && !configured) return null;
  const source = { node: node2, configured, idiom, memberKey: null };
  switch (idiom) {
    case "localizer":
    case "netbeans-generated":
    case "gwt":
      return { ...source, memberKey: node2.name, key: null, fallback: null, arguments: node2.arguments, isCounted: true };
    case "android":
      return { ...source, key: node2.arguments[0] ?? null, fallback: null, ...spread(model, node2.arguments.slice(1)) };
    case "spring":
      if (node2.arguments.length < 3 && model.calleeOf(node2)?.method?.declaration) break;
      return { ...source, ...springPartsOf(model, node2) };
    default:
  }
  return { ...source, ...partsOf(model, node2, configured?.keyArgument) };
}
function configuredFieldOf(project, node2) {
  const entry = firstMatch(project, node2, project.cached(knownFunctions).fieldHolders);
  const field = entry && project.model.variableOf(node2);
  return field && !field.isFinal && project.model.isClass(field.type, "java.lang.String") ? entry : null;
}
function translationOf(project, node2) {
  if (node2.kind === "MethodCall") {
    const { names: names2, answers: answers2 } = project.cached(knownFunctions);
    if (names2?.has(node2.name) === false && !mayCallGenerated(project, node2)) return null;
    if (!answers2.has(node2)) answers2.set(node2, translationOfCall(project, node2));
    return answers2.get(node2) ?? null;
  }
  if (node2.kind !== "FieldAccess" && node2.kind !== "Name") return null;
  const idiom = isAndroidText(node2) ? "android" : nlsClassOf(project, node2) ? "eclipse" : null;
  const configured = idiom || node2.kind === "Name" ? null : configuredFieldOf(project, node2);
  if (!idiom && !configured) return null;
  return { node: node2, configured, idiom, memberKey: node2.name, key: null, fallback: null, arguments: [], isCounted: true };
}

// rules/i18n/bundles/characters.ts
var beyondAscii;
function isWordCharacter(character = "") {
  if (character < "\x80") return /[a-z\d]/i.test(character);
  return (beyondAscii ??= new RegExp("[\\p{L}\\p{N}]", "u")).test(character);
}

// rules/i18n/bundles/evident.ts
var evident_exports = {};
__export(evident_exports, {
  evidentFamiliesOf: () => evidentFamiliesOf,
  isInPackage: () => isInPackage,
  packageOfClassLiteral: () => packageOfClassLiteral,
  valuesOf: () => valuesOf
});

// rules/i18n/bundles/families.ts
var families_exports = {};
__export(families_exports, {
  baseMessageOf: () => baseMessageOf,
  basesOf: () => basesOf,
  entriesIn: () => entriesIn,
  familiesNamed: () => familiesNamed,
  familiesOf: () => familiesOf,
  hasBase: () => hasBase
});

// rules/i18n/bundles/locales.ts
var languages = " aa ab ae af ak am an ar as av ay az ba be bg bh bi bm bn bo br bs ca ce ch co cr cs cu cv cy da de dv dz ee el en eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi ho hr ht hu hy hz ia id ie ig ii ik in io is it iu iw ja ji jv ka kg ki kj kk kl km kn ko kr ks ku kv kw ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mr ms mt my na nb nd ne ng nl nn no nr nv ny oc oj om or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg sh si sk sl sm sn so sq sr ss st su sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh yi yo za zh zu ach ang arn ast bal bem brx ceb chr ckb crh csb dsb fil frp fur gsw haw hsb ilo jbo kab kmr kok ksh lij lmo ltg mai mfe mni nap nds nqo nso pap pcm sah scn sco sma szl tlh tok tzm vec wae yue zgh ";
var localeSuffix = /_(?=(([a-z]{2,3})(?:[_@-][A-Z][a-z]{3})?(?:[_-](?:[A-Z]{2}|\d{3})(?:_\w+)?)?|(pt|zh|en)[_-](?:br|pt|cn|tw|us|gb))$)/g;
function bundleNameOf(fileName) {
  const stem = fileName.replace(/\.properties$/, "");
  for (const { 1: locale = "", 2: language, 3: loose, index } of stem.matchAll(localeSuffix)) {
    if (index > 0 && languages.includes(` ${language ?? loose ?? ""} `)) return { name: stem.slice(0, index), locale };
  }
  return { name: stem, locale: "" };
}

// rules/i18n/bundles/properties.ts
var properties_exports = {};
__export(properties_exports, {
  endsInContinuation: () => endsInContinuation,
  escapeKey: () => escapeKey,
  escapeValue: () => escapeValue,
  parseProperties: () => parseProperties,
  propertiesOf: () => propertiesOf
});
var controls = { t: "	", n: "\n", r: "\r", f: "\f" };
function endsInContinuation(line) {
  let backslashes = 0;
  while (line[line.length - 1 - backslashes] === "\\") backslashes++;
  return backslashes % 2 === 1;
}
function decode(_, hex, character) {
  return hex === void 0 ? controls[character] ?? character : String.fromCharCode(parseInt(hex, 16));
}
function unescape(text) {
  return text.includes("\\") ? text.replace(/\\(?:u([\da-fA-F]{4})|(.))/gs, decode) : text;
}
function entryOf(line, start2, end) {
  const head = /^([^\\=: \t\f]*(?:\\.[^\\=: \t\f]*)*)[ \t\f]*[=:]?[ \t\f]*/s.exec(line);
  const isMalformed = line.includes("\\u") && /\\u(?![\da-fA-F]{4})/.test(line.replaceAll("\\\\", " "));
  return { key: unescape(head?.[1] ?? ""), value: unescape(line.slice(head?.[0].length)), start: start2, end, isMalformed };
}
function parseProperties(text) {
  const entries = [];
  const byKey = /* @__PURE__ */ new Map();
  const physicalLine = /([ \t\f]*)([^\r\n]*)(\r\n?|\n|)/y;
  let logical = "";
  let start2 = 0;
  while (physicalLine.lastIndex < text.length) {
    const index = physicalLine.lastIndex;
    const match = physicalLine.exec(text);
    const lineStart = index + (match?.[1]?.length ?? 0);
    const line = match?.[2] ?? "";
    if (logical === "") {
      if (line === "" || line.startsWith("#") || line.startsWith("!")) continue;
      start2 = lineStart;
    }
    const continues = endsInContinuation(line);
    logical += continues ? line.slice(0, -1) : line;
    if (continues && physicalLine.lastIndex < text.length) continue;
    if (logical !== "" || match?.[3] !== "\r\n") {
      const entry = entryOf(logical, start2, lineStart + line.length);
      entries.push(entry);
      byKey.set(entry.key, entry);
    }
    logical = "";
  }
  return { entries, byKey };
}
var parsed = /* @__PURE__ */ new WeakMap();
function propertiesOf(file) {
  if (!file) return { entries: [], byKey: /* @__PURE__ */ new Map() };
  const properties = parsed.get(file) ?? parseProperties(file.text);
  parsed.set(file, properties);
  return properties;
}
function escape(text, special, isAsciiOnly) {
  const marked = text.replace(special, "\\$&");
  return marked.replace(isAsciiOnly ? /[^ -~]/g : /[^ -~\u00a1-\u2027\u2030-\ud7ff]/g, (character) => {
    const [name2] = Object.entries(controls).find(([, control]) => control === character) ?? [];
    return `\\${name2 ?? `u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`}`;
  });
}
function escapeKey(key, isAsciiOnly) {
  return escape(key, /[\\ =:#!]/g, isAsciiOnly);
}
function escapeValue(value, isAsciiOnly) {
  return escape(value, /\\|^[ =:]/g, isAsciiOnly);
}

// rules/i18n/bundles/families.ts
var baseLocales = ["", "en", "en_US", "en_GB"];
function rankOf({ locale }) {
  const rank = baseLocales.indexOf(locale);
  return rank < 0 ? baseLocales.length : rank;
}
var canBeBase = (file) => baseLocales.includes(file.locale);
function sharedLastFolders(a, b) {
  const [first, second] = [a.split("/").reverse(), b.split("/").reverse()];
  const differing = first.findIndex((folder, index) => folder !== second[index]);
  return (differing < 0 ? first.length : differing) - 1;
}
function homeOf(orphans, namesakes, leastShared) {
  const [best2, next] = namesakes.map((group) => ({ group, shared: sharedLastFolders(group.folder, orphans.folder) })).sort((a, b) => b.shared - a.shared);
  return best2 && best2.shared >= leastShared && best2.shared !== next?.shared ? best2.group : null;
}
function familiesOf(paths, leastShared) {
  const groups = /* @__PURE__ */ new Map();
  for (const path of paths) {
    if (!path.endsWith(".properties")) continue;
    const { name: name2, locale } = bundleNameOf(fileNameOf(path));
    const folder = folderOf(path);
    const group = groups.get(folder + name2) ?? { name: name2, folder, files: [] };
    groups.set(folder + name2, group);
    group.files.push({ path, locale });
  }
  const based = /* @__PURE__ */ new Map();
  for (const group of groups.values()) if (group.files.some(canBeBase)) addTo(based, group.name, group);
  const families = [];
  for (const group of groups.values()) {
    const home = group.files.some(canBeBase) ? null : homeOf(group, based.get(group.name) ?? [], leastShared);
    if (home) home.files.push(...group.files);
    else families.push(group);
  }
  for (const { files } of families) files.sort((a, b) => rankOf(a) - rankOf(b));
  return families;
}
function propertiesByName(project) {
  const paths = /* @__PURE__ */ new Map();
  for (const path of project.pathsEndingIn(".properties")) {
    addTo(paths, bundleNameOf(fileNameOf(path)).name, path);
  }
  return paths;
}
var familiesByName = () => /* @__PURE__ */ new Map();
function familiesNamed(project, name2) {
  const known2 = project.cached(familiesByName);
  const families = known2.get(name2) ?? familiesOf(project.cached(propertiesByName).get(name2) ?? [], 1);
  known2.set(name2, families);
  return families;
}
function entriesIn(project, path) {
  return propertiesOf(project.file(path)).byKey;
}
function basesOf(project, { files }) {
  const [first, second] = files;
  if (!first || !canBeBase(first)) return files;
  if (!second || !canBeBase(second)) return [first];
  const isStub = 2 * entriesIn(project, first.path).size < entriesIn(project, second.path).size;
  return isStub ? [second, first] : [first];
}
function hasBase({ files }) {
  return files.some(canBeBase);
}
function baseMessageOf(project, family2, key) {
  for (const { path } of basesOf(project, family2)) {
    const entry = entriesIn(project, path).get(key);
    if (entry) return { path, entry };
  }
  return null;
}

// rules/i18n/bundles/evident.ts
var longestTrail = 6;
function valuesOf(model, variable2) {
  const declaration2 = variable2?.declaration;
  if (!variable2 || declaration2?.kind !== "Variable" || declaration2.parent?.kind !== "VariableDeclaration") return null;
  const { initializer } = declaration2;
  if (initializer && variable2.isFinal) return [initializer];
  const assigned2 = model.referencesTo(variable2).flatMap(({ parent }, index, references) => {
    return parent?.kind === "Assignment" && parent.target === references[index] ? [parent.value] : [];
  });
  const values = initializer ? [initializer, ...assigned2] : assigned2;
  return values.filter((value) => value.kind !== "Literal" || value.type !== "null");
}
function packageOfClassLiteral(model, node2) {
  const values = node2 && node2.kind !== "ClassLiteral" ? valuesOf(model, model.variableOf(node2)) : [node2];
  const literal3 = values?.length === 1 ? values[0] : void 0;
  const declaration2 = literal3?.kind === "ClassLiteral" ? model.classOf(literal3.type)?.declaration : null;
  return declaration2 ? unitOf(declaration2).package?.name ?? "" : null;
}
function textOf(model, node2, steps = longestTrail) {
  const constant = model.constantValue(node2);
  if (typeof constant === "string") return constant;
  if (!node2 || steps === 0) return null;
  if (node2.kind === "Binary") {
    const parts = node2.operands.map((operand2) => textOf(model, operand2, steps - 1));
    return parts.includes(null) ? null : parts.join("");
  }
  if (node2.kind !== "MethodCall") {
    const values = valuesOf(model, model.variableOf(node2));
    return values?.length === 1 ? textOf(model, values[0], steps - 1) : null;
  }
  const { name: name2, target } = node2;
  if (name2 === "getPackageName") return packageOfClassLiteral(model, target ?? void 0);
  if (name2 !== "getName") return null;
  if (target?.kind === "ClassLiteral") return model.classOf(target.type)?.name ?? null;
  const isPackage = target?.kind === "MethodCall" && target.name === "getPackage";
  return isPackage ? packageOfClassLiteral(model, target.target ?? void 0) : null;
}
function netBeansBundleOf(model, call) {
  const name2 = packageOfClassLiteral(model, call.arguments[0]);
  return name2 === null ? null : `${name2}.Bundle`;
}
function returnedBy(body) {
  const values = [];
  walk(body, (node2) => {
    if (node2.kind === "Return" && node2.value) values.push(node2.value);
    return node2.kind !== "Lambda" && node2.kind !== "ClassDeclaration";
  });
  return values;
}
function baseNameOfBundle(model, node2, seen = /* @__PURE__ */ new Set()) {
  if (seen.has(node2) || seen.size > 4 * longestTrail) return null;
  seen.add(node2);
  let sources;
  if (node2.kind === "MethodCall") {
    const callee = model.calleeOf(node2);
    const body = callee?.method?.declaration?.body;
    if (!body && node2.name === "getBundle") {
      if (simpleNameOf(node2.target) === "NbBundle") return netBeansBundleOf(model, node2);
      return model.isSubtype(callee?.receiver ?? null, "java.util.ResourceBundle") ? textOf(model, node2.arguments[0]) : null;
    }
    sources = body ? returnedBy(body) : null;
  } else sources = valuesOf(model, model.variableOf(node2));
  const names2 = new Set(sources?.map((source) => baseNameOfBundle(model, source, seen)));
  return names2.size === 1 ? [...names2][0] ?? null : null;
}
var nlsBaseNames = /* @__PURE__ */ new WeakMap();
function baseNameOfNlsClass(model, declaration2) {
  const known2 = nlsBaseNames.get(model) ?? /* @__PURE__ */ new Map();
  nlsBaseNames.set(model, known2);
  if (!known2.has(declaration2)) {
    known2.set(declaration2, null);
    for (const node2 of model.nodesNamed(unitOf(declaration2), "initializeMessages")) {
      if (node2.kind !== "MethodCall" || node2.start < declaration2.start || node2.end > declaration2.end) continue;
      known2.set(declaration2, textOf(model, node2.arguments[0]));
    }
  }
  return known2.get(declaration2) ?? null;
}
function baseNameOf(project, { node: node2, idiom }) {
  const { model } = project;
  if (node2.kind !== "MethodCall") {
    const declaration2 = idiom === "eclipse" ? nlsClassOf(project, node2)?.declaration : null;
    return declaration2 ? baseNameOfNlsClass(model, declaration2) : null;
  }
  if (idiom === "localizer") return localizerBundleOf(project, node2);
  if (idiom === "netbeans") return netBeansBundleOf(model, node2);
  return idiom === "resource-bundle" && node2.target ? baseNameOfBundle(model, node2.target) : null;
}
function isInPackage({ folder }, packageName4) {
  if (packageName4 !== "") return `/${folder}`.endsWith(`/${packageName4.replaceAll(".", "/")}/`);
  return /(?:^|(?:^|\/)(?:resources?|res|src|java|classes|conf|config)\/)$/.test(folder);
}
function evidentFamiliesOf(project, translation2) {
  const baseName = baseNameOf(project, translation2)?.replaceAll("/", ".").replace(/^\./, "");
  if (baseName === void 0) return [];
  if (translation2.idiom === "resource-bundle") {
    const namesake = project.model.findClass(baseName, translation2.node);
    if (project.model.isSubtype(namesake, "java.util.ResourceBundle")) return [];
  }
  const name2 = lastNameOf(baseName);
  const packageName4 = baseName.slice(0, Math.max(0, baseName.length - name2.length - 1));
  return familiesNamed(project, name2).filter((family2) => isInPackage(family2, packageName4));
}

// rules/i18n/bundles/strays.ts
var mostNamesakes = 8;
function translates(project, { path }, family2) {
  const keys = [...entriesIn(project, path).keys()];
  return 2 * keys.filter((key) => baseMessageOf(project, family2, key)).length > keys.length;
}
function merged(families, homeOf2) {
  const homes = /* @__PURE__ */ new Map();
  for (const family2 of families) {
    const home = homeOf2(family2);
    if (home) homes.set(family2, home);
  }
  if (homes.size === 0) return families;
  const filesFor = (home) => [...homes].filter(([, each]) => each === home).flatMap(
    ([{ name: name2, files }]) => files.map(({ path, locale }) => ({ path, locale: locale || name2.slice(home.name.length + 1) }))
  );
  return families.filter((family2) => !homes.has(family2)).map((family2) => ({ ...family2, files: [...family2.files, ...filesFor(family2)] }));
}
function withUnknownLanguages(project, families) {
  return merged(families, ({ name: name2, folder, files: [file, other] }) => {
    const stem = /^(.+)_[a-z]{2,3}(?:[_@-]\w+)?$/.exec(name2)?.[1];
    if (!file || other || stem === void 0) return void 0;
    const home = families.find((each) => each.name === stem && each.folder === folder && each.files.length > 1);
    return home && translates(project, file, home) ? home : void 0;
  });
}
var joinedByName = () => /* @__PURE__ */ new Map();
function wholeFamiliesNamed(project, name2) {
  const known2 = project.cached(joinedByName);
  const families = known2.get(name2) ?? withDistantTranslations(project, familiesNamed(project, name2));
  known2.set(name2, families);
  return families;
}
function withDistantTranslations(project, families) {
  if (families.length > mostNamesakes) return families;
  const based = families.filter(hasBase);
  return merged(families, (stray) => {
    const [file] = stray.files;
    if (!file || hasBase(stray)) return void 0;
    const [home, rival] = based.filter((each) => translates(project, file, each));
    return rival ? void 0 : home;
  });
}

// rules/i18n/bundles/catalog.ts
function normalized(key, transforms) {
  const joined = transforms.includes("spaces-to-underscores") ? key.replaceAll(" ", "_") : key;
  return transforms.includes("lower-case") ? joined.toLowerCase() : joined;
}
function spellingsOf(key, classes, transforms) {
  const prefixed = transforms.includes("class-prefix") ? classes.map((name2) => `${name2}.${key}`) : [];
  return [...prefixed, key].map((each) => normalized(each, transforms));
}
function memberNameOf(key) {
  return key.replace(/[^\w$]/g, (character) => isWordCharacter(character) ? character : "_");
}
var keysByMemberName = /* @__PURE__ */ new WeakMap();
function keyOfMember(entries, name2) {
  if (entries.has(name2)) return name2;
  const keys = keysByMemberName.get(entries) ?? new Map(Array.from(entries.keys(), (key) => [memberNameOf(key), key]));
  keysByMemberName.set(entries, keys);
  return keys.get(name2) ?? keys.get(name2.replace(/^_/, ""));
}
var Catalog = class {
  constructor(project, families, spelling) {
    this.project = project;
    this.families = families;
    this.spelling = spelling;
  }
  project;
  families;
  spelling;
  get bases() {
    return this.families.flatMap((family2) => basesOf(this.project, family2));
  }
  /** The base message of each family that has the key. */
  messagesOf(key) {
    const { transforms, classes, isMemberName } = this.spelling;
    const spellings = isMemberName ? this.bases.flatMap(({ path }) => keyOfMember(entriesIn(this.project, path), key) ?? []) : spellingsOf(key, classes, transforms);
    return this.families.flatMap(
      (family2) => spellings.flatMap((spelling) => baseMessageOf(this.project, family2, spelling) ?? []).slice(0, 1)
    );
  }
  /** The key's entry in each language of the nearest family that has it, the base first. */
  lookup(key) {
    const [message] = this.messagesOf(key);
    const family2 = this.families.find(({ files: files2 }) => files2.some(({ path }) => path === message?.path));
    const found = message?.entry.key ?? normalized(key, this.spelling.transforms);
    const files = (family2 ?? this.families[0])?.files ?? [];
    return files.map((file) => ({ ...file, entry: entriesIn(this.project, file.path).get(found) ?? null }));
  }
  /** The keys of the base bundles, as this call would write them. */
  keys() {
    const { transforms, classes, isMemberName } = this.spelling;
    const prefixes = transforms.includes("class-prefix") ? classes.map((name2) => `${name2}.`) : [];
    const values = /* @__PURE__ */ new Map();
    for (const { path } of this.bases) {
      for (const { key, value } of entriesIn(this.project, path).values()) {
        const prefix = prefixes.find((each) => key.startsWith(each)) ?? "";
        const written = isMemberName ? memberNameOf(key) : key.slice(prefix.length);
        if (!values.has(written)) values.set(written, value);
      }
    }
    return Array.from(values, ([key, value]) => ({ key, value }));
  }
};
var familiesByFunction = () => /* @__PURE__ */ new Map();
function configuredFamiliesOf(project, entry) {
  const known2 = project.cached(familiesByFunction);
  const families = known2.get(entry) ?? withUnknownLanguages(project, entry.bundles ? familiesOf(project.glob(entry.bundles), 0) : []);
  known2.set(entry, families);
  return families;
}
function classesAround(node2) {
  const names2 = [];
  for (let above = node2.parent; above; above = above.parent) {
    if (above.kind === "ClassDeclaration" && above.name !== "") names2.push(above.name);
  }
  return names2;
}
function packageOfCall({ model }, node2) {
  const given = node2.kind === "MethodCall" ? node2.arguments : [];
  const type = given.find((argument) => model.isClass(model.typeOf(argument), "java.lang.Class"));
  return type ? packageOfClassLiteral(model, type) : unitOf(node2).package?.name ?? "";
}
function familiesOfFunction(project, entry, at) {
  const families = configuredFamiliesOf(project, entry);
  if (!entry.perPackage) return families;
  const name2 = packageOfCall(project, at);
  return name2 === null ? [] : families.filter((family2) => isInPackage(family2, name2));
}
function catalogAt(project, at, families, spelling) {
  if (families.length === 0) return null;
  const { path } = unitOf(at).file;
  const nearness = ({ folder }) => sharedFolderLength(folder, path);
  return new Catalog(
    project,
    families.toSorted((a, b) => nearness(b) - nearness(a)),
    spelling
  );
}
function catalogOfFunction(project, entry, at) {
  const spelling = { transforms: entry.keyTransforms ?? [], classes: classesAround(at), isMemberName: false };
  return catalogAt(project, at, familiesOfFunction(project, entry, at), spelling);
}
function isGivenBundle({ model }, node2) {
  if (node2.kind !== "MethodCall" || node2.arguments.length < 2) return false;
  return model.calleeOf(node2)?.method?.parameterTypes.some((type) => model.isClass(type, "java.util.ResourceBundle")) ?? false;
}
function catalogOf(project, translation2) {
  const { node: node2, memberKey, configured } = translation2;
  const evident = evidentFamiliesOf(project, translation2);
  const ignoresConfig = evident.length > 0 || !configured || isGivenBundle(project, node2);
  const families = ignoresConfig ? evident : familiesOfFunction(project, configured, node2);
  const spelling = {
    transforms: configured?.keyTransforms ?? [],
    classes: classesAround(node2),
    isMemberName: memberKey !== null
  };
  return catalogAt(project, node2, families, spelling);
}
function catalogOfKey(project, argument) {
  const translation2 = argument.parent?.kind === "MethodCall" ? translationOf(project, argument.parent) : null;
  return translation2?.key === argument ? catalogOf(project, translation2) : null;
}

// rules/i18n/bundles/formatting.ts
var formatting_exports = {};
__export(formatting_exports, {
  formatterStyleOf: () => formatterStyleOf,
  formattingsOf: () => formattingsOf,
  mayBeFilledLater: () => mayBeFilledLater,
  styleOf: () => styleOf
});

// rules/i18n/bundles/wrappers.ts
function doublesApostrophes(node2) {
  if (node2.kind !== "MethodCall" || !node2.name.startsWith("replace")) return false;
  const [, replacement] = node2.arguments;
  return replacement?.kind === "StringLiteral" && replacement.value === "''";
}
function wrappedStyleOf({ declaration: declaration2, parameterTypes }, styleOfCall) {
  if (parameterTypes.length !== 2 || parameterTypes[1]?.kind !== "array" || !declaration2?.body) return null;
  const names2 = declaration2.parameters.map(({ name: name2 }) => name2);
  const isParameter = (node2, position) => node2?.kind === "Name" && node2.name === names2[position];
  const isEscaped = (node2) => node2?.kind === "MethodCall" && doublesApostrophes(node2) && isParameter(node2.target, 0);
  const styles2 = /* @__PURE__ */ new Set();
  let escapes2 = false;
  walk(declaration2.body, (node2) => {
    escapes2 ||= isEscaped(node2);
    if (node2.kind === "Assignment" && isParameter(node2.target, 0) && !isEscaped(node2.value)) styles2.add(null);
    if (node2.kind !== "MethodCall" || !isParameter(node2.arguments.at(-1), 1)) return;
    const pattern2 = node2.arguments.at(-2);
    const style = isParameter(pattern2, 0) || isEscaped(pattern2) ? styleOfCall(node2) : null;
    styles2.add(style === "message-format" && (escapes2 || isEscaped(pattern2)) ? "brace-index" : style);
  });
  return styles2.size === 1 ? [...styles2][0] ?? null : null;
}

// rules/i18n/bundles/formatting.ts
var formatters = () => [
  ["message-format", methods("java.text.MessageFormat#format")],
  ["icu", methods("com.ibm.icu.text.MessageFormat#format")],
  ["nls", methods("org.eclipse.osgi.util.NLS#bind")],
  ["printf", methods("java.lang.String#format", "java.io.PrintStream#printf", "java.io.PrintWriter#printf")]
];
function libraryStyleOf(project, call) {
  if (call.name === "formatted") return "printf";
  const [style = null] = project.cached(formatters).find(([, patterns2]) => project.model.matches(call, patterns2)) ?? [];
  return style;
}
function formatterStyleOf(project, call) {
  const style = libraryStyleOf(project, call);
  if (style || !/^(?:format|bind)/.test(call.name)) return style;
  const method2 = project.model.calleeOf(call)?.method;
  return method2 ? wrappedStyleOf(method2, (inner) => libraryStyleOf(project, inner)) : null;
}
function formatterOf(project, pattern2) {
  const { model } = project;
  const call = pattern2.parent;
  if (call?.kind !== "MethodCall") return null;
  const style = formatterStyleOf(project, call);
  if (!style) return null;
  if (call.name === "formatted")
    return call.target === pattern2 ? { call, style, ...spread(model, call.arguments) } : null;
  const [first] = call.arguments;
  const position = style === "printf" && first && model.isClass(model.typeOf(first), "java.util.Locale") ? 1 : 0;
  const isInstanceCall = style !== "printf" && call.target !== null && model.classOf(call.target) === null;
  if (call.arguments[position] !== pattern2 || isInstanceCall) return null;
  return { call, style, ...spread(model, call.arguments.slice(position + 1)) };
}
function carrierOf(model, node2) {
  const { parent } = node2;
  if (parent?.kind === "Yield") {
    let choice = ancestor(parent, "Switch");
    while (choice && !choice.isExpression) choice = ancestor(choice, "Switch");
    return choice;
  }
  if (parent?.kind === "MethodCall") {
    if (parent.target !== node2 && parent.arguments.length > 1) return null;
    const type = model.typeOf(parent);
    const mayBeText = type ? model.isClass(type, "java.lang.String") : parent.parent?.kind !== "ExpressionStatement";
    return mayBeText ? parent : null;
  }
  return parent?.kind === "Conditional" || parent?.kind === "Binary" && parent.operator === "+" ? parent : null;
}
function readersOf(model, node2) {
  const variable2 = node2.parent?.kind === "Variable" ? model.variableOf(node2.parent) : null;
  if (!variable2 || valuesOf(model, variable2)?.length !== 1) return [node2];
  return variable2.role === "field" ? [node2, ...model.referencesTo(variable2)] : model.referencesTo(variable2);
}
var patternNames = /pattern|(?<!in)format|template|replace/i;
var logs = /^(?:log\w*|trace|debug|info|warn|error)$/;
function mayBeFilledLater(model, reader) {
  const { parent } = reader;
  if (parent?.kind === "Conditional") return mayBeFilledLater(model, parent);
  const holder2 = parent?.kind === "Assignment" ? parent.target : parent?.kind === "Return" ? ancestor(parent, "MethodDeclaration") : parent;
  if (holder2 !== parent || holder2?.kind === "Variable")
    return !!holder2 && "name" in holder2 && patternNames.test(holder2.name);
  if (parent?.kind !== "MethodCall" && parent?.kind !== "New" && parent?.kind !== "ConstructorCall") return false;
  const position = parent.arguments.indexOf(reader);
  if (position < 0) return parent.kind === "MethodCall" && /^(?:replace|split|indexOf)/.test(parent.name);
  const callee = model.calleeOf(parent);
  const names2 = [callee?.name, callee?.receiver.simpleName, callee?.method?.declaration?.parameters[position]?.name];
  const takesArguments = callee?.method?.isVarargs === true || parent.kind === "MethodCall" && logs.test(parent.name);
  const isFollowed = position < parent.arguments.length - 1 && takesArguments;
  return isFollowed || names2.some((name2) => patternNames.test(name2 ?? ""));
}
function isKept(model, { parent }) {
  if (parent?.kind === "Assignment" || parent?.kind === "ArrayInitializer" || parent?.kind === "Variable") return true;
  return parent?.kind === "MethodCall" && /^(?:put|add|of)$/.test(parent.name) && /^java\.util\./.test(model.calleeOf(parent)?.receiver.name ?? "java.util.");
}
function readsOfLocal(model, value) {
  const { parent } = value;
  const holder2 = parent?.kind === "Assignment" ? parent.target : parent?.kind === "Variable" ? parent : null;
  const variable2 = holder2 && model.variableOf(holder2);
  if (variable2?.role !== "local" || patternNames.test(variable2.name)) return null;
  return model.referencesTo(variable2).filter((use2) => use2.parent?.kind !== "Assignment" || use2.parent.target !== use2);
}
function mayBeFilledElsewhere(project, reader, followsLocal = true) {
  const { model } = project;
  let whole2 = reader;
  for (let carrier = carrierOf(model, whole2); carrier; carrier = carrierOf(model, whole2)) {
    if (carrier.kind === "MethodCall" && (formatterOf(project, whole2) || mayBeFilledLater(model, whole2))) return true;
    whole2 = carrier;
  }
  const reads = followsLocal ? readsOfLocal(model, whole2) : null;
  if (reads) return reads.some((read2) => mayBeFilledElsewhere(project, read2, false));
  return formatterOf(project, whole2) !== null || isKept(model, whole2) || mayBeFilledLater(model, whole2);
}
var isInForm = (node2) => ancestor(node2, "MethodDeclaration")?.name === "initComponents";
function styleOf({ configured, idiom }) {
  return configured?.placeholders ?? (idiom && idioms[idiom].placeholders) ?? null;
}
function formattingsOf(project, translation2) {
  const { model } = project;
  const style = styleOf(translation2);
  const own2 = style && style !== "none" ? [{ ...translation2, call: translation2.node, style }] : [];
  if (translation2.arguments.length > 0) return own2;
  const readers = readersOf(model, translation2.node);
  const later = readers.flatMap((reader) => formatterOf(project, reader) ?? []);
  if (later.length > 0 || own2.length === 0) return later;
  return isInForm(translation2.node) || readers.some((reader) => mayBeFilledElsewhere(project, reader)) ? [] : own2;
}

// rules/i18n/bundles/keys.ts
var keys_exports = {};
__export(keys_exports, {
  keysOf: () => keysOf
});
function keysOfJoined(model, operands) {
  const choice = operands.find(({ kind }) => kind === "Conditional");
  if (choice?.kind !== "Conditional") return [];
  const uses2 = [choice.whenTrue, choice.whenFalse].map((side) => {
    const parts = operands.map((operand2) => model.constantValue(operand2 === choice ? side : operand2));
    return parts.every((part) => typeof part === "string") ? { key: parts.join(""), where: side } : null;
  });
  return uses2.every((use2) => use2 !== null) ? uses2 : [];
}
function keysOf(model, translation2) {
  const { node: node2, key, memberKey } = translation2;
  if (memberKey !== null)
    return [{ key: memberKey, where: node2.kind === "Name" ? node2 : { start: node2.nameStart, end: node2.nameEnd } }];
  const uses2 = [];
  const pending = key ? [key] : [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const value = model.constantValue(next);
    if (typeof value === "string") uses2.push({ key: value, where: next });
    else if (next.kind === "Conditional") pending.push(next.whenFalse, next.whenTrue);
    else if (next.kind === "Binary") uses2.push(...keysOfJoined(model, next.operands));
  }
  return uses2;
}

// rules/i18n/bundles/owners.ts
var owners_exports = {};
__export(owners_exports, {
  holdsMessages: () => holdsMessages,
  mayHoldMessages: () => mayHoldMessages,
  ownersOf: () => ownersOf,
  styleOfCallers: () => styleOfCallers,
  styleOfFamily: () => styleOfFamily
});
function ownersOf(project, path) {
  const holding = (families, wanted) => families.find(({ files }) => files.some((file) => file.path === wanted));
  const named3 = holding(wholeFamiliesNamed(project, bundleNameOf(fileNameOf(path)).name), path);
  const configuredBy = (entry) => {
    const families = configuredFamiliesOf(project, entry);
    return holding(families, path) ?? holding(families, named3?.files[0]?.path ?? path);
  };
  const functions = project.translation.functions.filter(configuredBy);
  const configured = functions[0] && configuredBy(functions[0]);
  if (!configured) return { family: named3 ?? null, functions };
  const others = named3?.files.filter((file) => !holding([configured], file.path)) ?? [];
  return { family: { ...configured, files: [...configured.files, ...others] }, functions };
}
var settingsNames = /^(?:application|bootstrap|build|gradle|gradle-wrapper|maven-wrapper|local|log4j2?|logging|sonar-project)(?:[-.]|$)/;
function mayHoldMessages(path) {
  return !settingsNames.test(fileNameOf(path));
}
function isBesideNlsClass(project, { folder, name: name2 }) {
  const wanted = `${folder}${name2}.java`.toLowerCase();
  const path = project.pathsEndingIn(".java").find((each) => each.length === wanted.length && each.toLowerCase() === wanted);
  return path !== void 0 && mentionsNls(project, path);
}
function isReadByLocalizer(project, { folder, name: name2 }) {
  if (name2 !== "Messages") return false;
  const builds = project.pathsNamed("pom.xml").filter((path) => folder.startsWith(folderOf(path)));
  return builds.some((path) => /localizer|<packaging>hpi</.test(project.file(path)?.text ?? ""));
}
function holdsMessages(project, { family: family2, functions }) {
  if (!family2) return false;
  if (functions.length > 0 || /^(?:\w*messages|Bundle|translations)$/i.test(family2.name)) return true;
  return family2.files.length > 1 ? mayHoldMessages(family2.name) : isBesideNlsClass(project, family2);
}
function styleOfFamily(project, family2, functions) {
  if (functions.length === 0) {
    return isReadByLocalizer(project, family2) ? "message-format" : isBesideNlsClass(project, family2) ? "nls" : null;
  }
  const styles2 = new Set(functions.map(({ placeholders }) => placeholders ?? "none"));
  if (styles2.size > 1 && styles2.delete("message-format")) styles2.add("message-format-if-arguments");
  styles2.delete("none");
  return styles2.size === 1 ? [...styles2][0] ?? null : null;
}
var filesWithFormatters = (project) => project.search(["MessageFormat", "NbBundle"]);
function styleOfCallers(project, family2, key) {
  const styles2 = /* @__PURE__ */ new Set();
  for (const path of project.cached(filesWithFormatters)) {
    const unit = project.file(path)?.text.includes(key) ? project.unit(path) : null;
    if (!unit) continue;
    walk(unit, (node2) => {
      const translation2 = node2.kind === "MethodCall" || node2.kind === "FieldAccess" ? translationOf(project, node2) : null;
      if (!translation2 || !keysOf(project.model, translation2).some((use2) => use2.key === key)) return;
      const families = catalogOf(project, translation2)?.families ?? [];
      if (!families.some(({ folder, name: name2 }) => folder === family2.folder && name2 === family2.name)) return;
      for (const { style } of formattingsOf(project, translation2)) styles2.add(style);
    });
  }
  return styles2.size === 1 ? [...styles2][0] ?? null : null;
}

// rules/i18n/bundles/templates.ts
var templates_exports = {};
__export(templates_exports, {
  arityOf: () => arityOf,
  labelsOf: () => labelsOf,
  messageFor: () => messageFor,
  templateOf: () => templateOf
});

// rules/i18n/bundles/message-format.ts
var formatTypes = /^(?:|number|date|time|choice|list|dtf_(?:date|time|datetime)|(?:basic_iso|iso|rfc_1123)_\w+)$/;
function numbered(index, needsNumber = false) {
  return { index, label: `{${String(index)}}`, needsNumber };
}
function closingBrace(pattern2, open) {
  let depth = 0;
  let isQuoted = false;
  for (let at = open; at < pattern2.length; at++) {
    const character = pattern2[at];
    if (character === "'") isQuoted = !isQuoted;
    else if (!isQuoted && character === "{") depth++;
    else if (!isQuoted && character === "}" && --depth === 0) return at;
  }
  return -1;
}
function isStrayQuote(pattern2, open, quoted) {
  const before = pattern2[open - 1] ?? "";
  if (!/[{}]/.test(quoted)) return before !== "=" && !/^<\/?\w+>$/.test(quoted);
  return isWordCharacter(before) && /\{\d/.test(quoted);
}
function readElement(element) {
  const [index = "", written = "", ...style] = element.split(",");
  const type = written.trim().toLowerCase();
  if (!/^\+?\d{1,4}$/.test(index)) return `{${element}} does not start with the number of an argument`;
  if (!formatTypes.test(type)) return `{${element}} has an unknown format type`;
  const nested = type === "choice" ? Array.from(style.join(",").matchAll(/\{(\d{1,4})[,}]/g)) : [];
  const own2 = numbered(Number(index), type === "number" || type === "choice");
  return [own2, ...nested.map((match) => numbered(Number(match[1])))];
}
function readMessageFormat(pattern2) {
  const placeholders = [];
  let hasStrayQuote = false;
  const broken = (error) => ({ placeholders, error, hasStrayQuote });
  for (let at = 0; at < pattern2.length; at++) {
    if (pattern2.startsWith("''", at)) at++;
    else if (pattern2[at] === "'") {
      let close = pattern2.indexOf("'", at + 1);
      while (close >= 0 && pattern2[close + 1] === "'") close = pattern2.indexOf("'", close + 2);
      const end = close < 0 ? pattern2.length : close;
      const quoted = pattern2.slice(at + 1, end);
      hasStrayQuote ||= close < 0 && !/^[{}]/.test(quoted) || isStrayQuote(pattern2, at, quoted);
      at = end;
    } else if (pattern2[at] === "{") {
      const close = closingBrace(pattern2, at);
      if (close < 0) return broken("a { is never closed");
      const read2 = readElement(pattern2.slice(at + 1, close));
      if (typeof read2 === "string") return broken(read2);
      for (const placeholder of read2) placeholders.push(placeholder);
      at = close;
    }
  }
  return { placeholders, error: null, hasStrayQuote };
}

// rules/i18n/bundles/templates.ts
var plain = (placeholders, error = null) => ({
  placeholders,
  error,
  hasStrayQuote: false
});
function readBraces(message) {
  return plain(Array.from(message.matchAll(/\{(\d{1,4})[,}]/g), (match) => numbered(Number(match[1]))));
}
function readPercents(message) {
  const matches4 = Array.from(message.matchAll(/%(\d)/g));
  return plain(matches4.map(([label, digit]) => ({ index: Number(digit), label, needsNumber: false })));
}
function readNls(message) {
  let hasStrayQuote = false;
  const unquoted = message.replace(/'([^']*)'/g, (_, quoted, at) => {
    hasStrayQuote ||= quoted.includes("{") && isStrayQuote(message, at, quoted);
    return " ";
  });
  return { ...readBraces(unquoted), hasStrayQuote };
}
function readIcu(message) {
  const placeholders = [];
  let depth = 0;
  for (const [token3, name2 = ""] of message.matchAll(/''|'[{}][^']*'?|\{\s*([^\s,{}']*)|\}/g)) {
    if (token3 === "}") depth = Math.max(0, depth - 1);
    if (!token3.startsWith("{") || depth++ % 2 === 1) continue;
    placeholders.push(
      /^\d{1,4}$/.test(name2) ? numbered(Number(name2)) : { index: null, label: `{${name2}}`, needsNumber: false }
    );
  }
  return plain(placeholders, depth > 0 ? "a { is never closed" : null);
}
function readPrintf(message) {
  const placeholders = [];
  let next = 0;
  const specifiers = message.matchAll(/%(?:(\d{1,4})\$)?([-#+ 0,(<]{0,8})\d{0,9}(?:\.\d+)?([tT][a-zA-Z]|.?)/gs);
  for (const [specifier, position, flags = "", conversion = ""] of specifiers) {
    if (specifier === "%n" || conversion === "%" && !flags.includes(" ")) continue;
    const isSpaced = flags.includes(" ") && !/^[doxXeEfgGaA]$/.test(conversion);
    if (isSpaced || !/^(?:[bBhHsScCdoxXeEfgGaA]|[tT].)$/.test(conversion)) {
      return plain(placeholders, `${specifier.trim()} is not a format specifier (a percent sign is written %%)`);
    }
    if (flags.includes("<")) continue;
    const index = position === void 0 ? next++ : Number(position) - 1;
    const kind = conversion.charAt(0).toLowerCase();
    placeholders.push({ index, label: `%${String(index + 1)}$${kind}`, needsNumber: "doxefga".includes(kind) });
  }
  return plain(placeholders);
}
var unless = (special) => (text) => special.test(text) ? null : text;
var styles = {
  "message-format": {
    read: readMessageFormat,
    escape: (text) => text.replaceAll("'", "''").replace(/[{}](?:[{}']*[{}])?/g, "'$&'")
  },
  "message-format-if-arguments": { read: readMessageFormat, escape: unless(/\{\d/) },
  icu: { read: readIcu, escape: unless(/[{}]|''/) },
  nls: { read: readNls, escape: unless(/[{']/) },
  "brace-index": { read: readBraces, escape: unless(/\{\d/) },
  "percent-index": { read: readPercents, escape: unless(/%\d/) },
  printf: { read: readPrintf, escape: (text) => text.replaceAll("%", "%%") },
  none: { read: () => plain([]), escape: (text) => text }
};
function templateOf(message, style) {
  return styles[style].read(message);
}
function messageFor(text, style) {
  return (style ? styles[style].escape : unless(/['{%]/))(text);
}
function labelsOf({ placeholders }) {
  return [...new Set(placeholders.map(({ label }) => label))].sort();
}
function arityOf({ placeholders }) {
  let arity = 0;
  for (const { index } of placeholders) {
    if (index === null) return null;
    arity = Math.max(arity, index + 1);
  }
  return arity;
}

// rules/i18n/flow/explore.ts
var explore_exports = {};
__export(explore_exports, {
  explore: () => explore,
  isReturning: () => isReturning,
  leapsFrom: () => leapsFrom,
  startOf: () => startOf
});

// rules/remembered.ts
var remembered_exports = {};
__export(remembered_exports, {
  remembered: () => remembered
});
function remembered(known2, key, compute3) {
  const kept = known2.get(key);
  if (kept !== void 0) return kept;
  const value = compute3();
  known2.set(key, value);
  return value;
}

// rules/i18n/flow/places.ts
var uses = {
  comparison: { kind: "comparison" },
  lookup: { kind: "lookup" },
  assertion: { kind: "assertion" }
};
function remembered2(compute3) {
  const newStore = () => /* @__PURE__ */ new Map();
  return (project, subject) => {
    const store = project.cached(newStore);
    let value = store.get(subject);
    if (value === void 0) store.set(subject, value = compute3(project, subject));
    return value;
  };
}
function rememberedByName(compute3) {
  const storeOf = remembered2(() => /* @__PURE__ */ new Map());
  return (project, subject, name2) => remembered(storeOf(project, subject), name2, () => compute3(project, subject, name2));
}
var joinAt = remembered2((_, node2) => ({ kind: "join", node: node2 }));
var resultOf = remembered2((_, method2) => ({ kind: "result", method: method2 }));
var holdersOf = remembered2(() => /* @__PURE__ */ new Map());
function holder(project, variable2, how = {}) {
  const { definition = null, key = null, isAdded = false } = how;
  const known2 = holdersOf(project, variable2);
  const id = definition ?? `${isAdded ? "+" : "="}${key ?? ""}`;
  let place = known2.get(id);
  if (!place) known2.set(id, place = { kind: "variable", variable: variable2, definition, key, isAdded });
  return place;
}

// rules/i18n/flow/calls.ts
function argumentsOf(call) {
  return call.kind === "MethodReference" ? [] : call.arguments;
}
function calledName(call) {
  return call.kind === "MethodCall" || call.kind === "MethodReference" ? call.name : "<init>";
}
function lastName(node2) {
  return node2?.kind === "Name" || node2?.kind === "FieldAccess" || node2?.kind === "MethodCall" ? node2.name : "";
}
function keyOf(model, node2) {
  if (!node2) return null;
  const value = model.constantValue(node2);
  if (typeof value === "string") return value;
  const isConstant = value === null && node2.kind !== "MethodCall" && /^[A-Z][A-Z\d_]+$/.test(lastName(node2));
  return isConstant ? lastName(node2) : null;
}
function parameterIndex(method2, argument) {
  return method2.isVarargs ? Math.min(argument, method2.parameterTypes.length - 1) : argument;
}
function isText(type) {
  if (type?.kind === "array") return isText(type.element);
  return type?.kind === "class" && ["java.lang.String", "java.lang.CharSequence"].includes(type.class.name);
}
var targetOf = remembered2(({ model }, { node: node2, index }) => {
  const callee = model.calleeOf(node2);
  if (!callee || callee.method) return callee?.method ?? null;
  const { candidates } = callee;
  const fitting = candidates.find((method2) => isText(method2.parameterTypes[parameterIndex(method2, index)]));
  if (candidates.length > 0) return fitting ?? candidates[0] ?? null;
  const owners = callee.name === "<init>" ? [callee.receiver] : model.hierarchyOf(callee.receiver);
  const namesakes = owners.flatMap((owner) => owner.origin === "source" ? owner.methodsNamed(callee.name) : []);
  return namesakes.find(({ parameterTypes }) => parameterTypes.length === argumentsOf(node2).length) ?? null;
});
function callsNamed({ model }, unit, name2) {
  return model.nodesNamed(unit, name2).filter((node2) => node2.kind === "MethodCall" || node2.kind === "MethodReference");
}
function declares({ model }, unit, name2) {
  return model.nodesNamed(unit, name2).some(({ kind }) => kind === "MethodDeclaration" || kind === "ClassDeclaration");
}
var lineageOf = remembered2(({ model }, method2) => [
  method2,
  ...model.overriddenBy(method2).filter(({ owner }) => !/^java\.lang\.(?:Object|Enum|Record|Throwable)$/.test(owner.name))
]);
function callsOf(project, method2, unit) {
  const named3 = callsNamed(project, unit, method2.name);
  if (named3.length === 0) return named3;
  const lineage = lineageOf(project, method2).filter(({ owner }) => owner.origin === "source");
  return named3.filter((call) => {
    const callee = project.model.calleeOf(call);
    if (!callee?.method || !lineage.includes(callee.method)) return false;
    return callee.method === method2 || project.model.hierarchyOf(method2.owner).includes(callee.receiver);
  });
}
function overridesOf(project, method2, unit) {
  return project.model.nodesNamed(unit, method2.name).filter((declaration2) => declaration2.kind === "MethodDeclaration").filter(({ parameters: parameters3 }) => parameters3.length === method2.parameterTypes.length).map((declaration2) => project.model.methodOf(declaration2)).filter((candidate) => candidate !== method2 && lineageOf(project, candidate).includes(method2));
}

// rules/i18n/flow/explore.ts
var mostSteps = 1e3;
var mostCalls = 48;
var mostLeaps = 3;
function startOf(last) {
  let way = last;
  while (way.previous) way = way.previous;
  return way.place;
}
function isReturning({ project }, { place, frame }) {
  return place.kind === "result" && frame !== null && lineageOf(project, place.method).includes(frame.method);
}
function leapsFrom(graph, way) {
  const { place } = way;
  if (place.kind === "result") return !isReturning(graph, way);
  if (place.kind !== "variable" || place.variable.role !== "field") return false;
  const { declaration: declaration2, isFinal } = place.variable;
  return !(isFinal && declaration2?.kind === "Variable" && declaration2.initializer !== null && !place.isAdded);
}
function explore(graph, start2, visit2) {
  const queue = [{ place: start2, previous: null, frame: null, leaps: 0, hasReturned: false }];
  const seen = /* @__PURE__ */ new Map([[null, /* @__PURE__ */ new Set([start2])]]);
  let calls2 = 0;
  function goOn(previous, places2, change) {
    const { frame = previous.frame, leaps = previous.leaps, hasReturned = previous.hasReturned } = change;
    let known2 = seen.get(frame?.call ?? null);
    if (!known2) seen.set(frame?.call ?? null, known2 = /* @__PURE__ */ new Set());
    for (const place of places2) {
      if (queue.length >= mostSteps) return;
      if (known2.has(place)) continue;
      known2.add(place);
      queue.push({ place, previous, frame, leaps, hasReturned });
    }
  }
  for (const way of queue) {
    if (!visit2(way)) continue;
    const { place, frame, leaps } = way;
    if (place.kind === "argument") {
      const method2 = targetOf(graph.project, place);
      if (method2?.owner.origin !== "source" || calls2++ >= mostCalls) continue;
      goOn(way, graph.after(place), { frame: { call: place.node, method: method2, outer: frame } });
    } else if (frame && isReturning(graph, way)) {
      goOn(way, graph.afterCall(frame.call), { frame: frame.outer, hasReturned: true });
    } else if (!leapsFrom(graph, way)) {
      goOn(way, graph.after(place), {});
    } else if (leaps < mostLeaps) {
      goOn(way, graph.after(place), { frame: null, leaps: leaps + 1 });
    }
  }
}

// rules/i18n/flow/graph.ts
var graph_exports = {};
__export(graph_exports, {
  Graph: () => Graph
});

// rules/i18n/flow/locals.ts
var mostReferences = 100;
function overwrites(reference) {
  const { parent } = reference;
  return parent?.kind === "Assignment" && parent.operator === "=" && parent.target === reference ? parent : null;
}
var overwritesOf = remembered2(({ model }, variable2) => {
  const references = variable2.role === "field" ? [] : model.referencesTo(variable2);
  return references.length > mostReferences ? [] : references.flatMap((reference) => overwrites(reference) ?? []);
});
function isReassigned(project, variable2) {
  return overwritesOf(project, variable2).length > 0;
}
function isReplacedAtStart({ model }, node2) {
  const { parent } = node2;
  if (parent?.kind !== "VariableDeclaration" || !parent.modifiers.includes("static") || parent.modifiers.includes("final"))
    return false;
  const variable2 = model.variableOf(node2);
  const references = variable2 ? model.referencesTo(variable2) : [];
  const isNamedAsConstant = /^[A-Z][A-Z\d_]+$/.test(node2.name);
  return references.some(
    (reference) => overwrites(reference) && (isNamedAsConstant || ancestor(reference, "Initializer", "MethodDeclaration")?.kind === "Initializer")
  );
}
function covers(outer, inner) {
  return outer.start <= inner.start && inner.end <= outer.end;
}
function shareLoop(definition, read2, variable2) {
  let loop = definition;
  do
    loop = ancestor(loop, "While", "DoWhile", "For", "ForEach");
  while (loop && !covers(loop, read2));
  return loop !== null && !(variable2.declaration && covers(loop, variable2.declaration));
}
function canSee(project, read2, variable2, definition) {
  if (!definition) return true;
  const isAfter = read2.start >= definition.end;
  if (!isAfter && !shareLoop(definition, read2, variable2)) return false;
  return !overwritesOf(project, variable2).some((other) => {
    const block2 = other.parent?.kind === "ExpressionStatement" ? other.parent.parent : null;
    if (other === definition || other.end > read2.start || isAfter && other.start < definition.end) return false;
    return (block2?.kind === "Block" || block2?.kind === "SwitchCase") && (covers(block2, read2) || isAfter && covers(block2, definition));
  });
}

// rules/i18n/flow/steps.ts
var steps_exports = {};
__export(steps_exports, {
  addedTo: () => addedTo,
  stepsFrom: () => stepsFrom
});

// rules/i18n/flow/words.ts
var words_exports = {};
__export(words_exports, {
  oneOf: () => oneOf,
  wordsOf: () => wordsOf
});
function wordsOf(list2) {
  return list2.match(/\S+/g) ?? [];
}
function oneOf(list2) {
  let words3;
  return (word3) => (words3 ??= new Set(wordsOf(list2))).has(word3);
}

// rules/i18n/flow/carriers.ts
var returnsReceiver = oneOf(`
  toString trim strip stripLeading stripTrailing stripIndent indent intern repeat concat formatted format substring
  subSequence toUpperCase toLowerCase replace replaceAll replaceFirst split lines append insert add
  get getOrDefault getValue getFirst getLast elementAt firstElement lastElement peek poll pop next nextElement values entrySet
  toArray toList subList clone iterator elements stream collect filter sorted distinct limit skip findFirst findAny
  orElse orElseGet orElseThrow or call apply getReadOnlyProperty otherwise toSafeHtml`);
var visitsElements = oneOf("forEach forEachOrdered ifPresent ifPresentOrElse map flatMap thenAccept");
function firstCarriedArgument(name2) {
  if (carriesFromFirst(name2) || mapsContainer(name2)) return 0;
  return carriesFromSecond(name2) ? 1 : null;
}
var carriesFromFirst = oneOf(`
  format formatted concat join joining valueOf of ofNullable ofEntries asList copyOf singleton singletonList nCopies
  unmodifiableList unmodifiableSet unmodifiableMap newArrayList observableArrayList observableList
  then otherwise createStringBinding createObjectBinding requireNonNullElse requireNonNullElseGet firstNonNull
  defaultString defaultIfEmpty defaultIfBlank nullToEmpty capitalize uncapitalize abbreviate wrap
  escapeHtml escapeHtml4 escapeXml htmlEscape fromHtml fromString fromSafeConstant fromTrustedString escapeMnemonics
  toString bind`);
var mapsContainer = oneOf("map flatMap orElse orElseGet");
var carriesFromSecond = oneOf("replace replaceAll replaceFirst getOrDefault entry singletonMap");
var isTextLibrary = oneOf(`
  String MessageFormat NLS Objects Optional Stream Collectors Arrays Collections List Set Map HashMap LinkedHashMap
  TreeMap ImmutableList ImmutableSet ImmutableMap Lists MoreObjects Joiner Strings StringUtils StringEscapeUtils
  WordUtils HtmlUtils FXCollections Bindings When StringProperty Html HtmlCompat TextUtils SafeHtmlUtils
  LegacyActionTools`);
var reshaping = /^(?:(?:word|line|soft)?[wW]rap(?:$|Text|Lines?|String|Html|HTML)|(?:html|xml)?[eE]scape|truncate|abbreviate|ellipsi[sz]e|shorten|capitali[sz]e|(?:to|as)(?:Html|HTML)|htmlize)/;
function reshapesText(name2) {
  return reshaping.test(name2);
}
var isWrapper = oneOf(`
  String StringBuilder StringBuffer MessageFormat ArrayList LinkedList Vector HashSet LinkedHashSet TreeSet HashMap
  LinkedHashMap TreeMap AtomicReference SimpleStringProperty SimpleObjectProperty ReadOnlyStringWrapper
  ReadOnlyObjectWrapper SimpleListProperty SpannableString SpannableStringBuilder`);
var storesArgument = oneOf(`
  append insert add addAll addFirst addLast addElement offer push set setAll setValue bind bindBidirectional
  put putIfAbsent putAll write print println printf appendEscaped appendEscapedLines appendHtmlConstant`);
var returnsContainer = oneOf("append insert add appendEscaped appendEscapedLines appendHtmlConstant");
var containers = [
  "java.lang.StringBuilder",
  "java.lang.StringBuffer",
  "java.io.StringWriter",
  "java.util.StringJoiner",
  "java.util.Collection",
  "java.util.Map",
  "com.google.common.collect.Multimap",
  "java.util.concurrent.atomic.AtomicReference",
  "javafx.beans.property.Property",
  "android.text.SpannableStringBuilder",
  "com.google.gwt.safehtml.shared.SafeHtmlBuilder"
];
var compares = oneOf(`
  equals equalsIgnoreCase contentEquals compareTo compareToIgnoreCase contains startsWith endsWith indexOf lastIndexOf
  matches`);
var looksUp = oneOf(`
  get getOrDefault containsKey remove put putIfAbsent computeIfAbsent getProperty setProperty getString getObject
  optString has split replace replaceAll replaceFirst`);

// rules/i18n/flow/steps.ts
var stepsFrom = remembered2((project, start2) => {
  let node2 = start2;
  for (let outer = sameValueAround(node2); outer; outer = sameValueAround(node2)) node2 = outer;
  return stepsInto(project, node2);
});
function sameValueAround(node2) {
  const { parent } = node2;
  switch (parent?.kind) {
    case "Cast":
    case "Lambda":
      return parent;
    case "NewArray":
      return parent.initializer === node2 ? parent : null;
    case "ArrayAccess":
      return parent.array === node2 ? parent : null;
    case "MethodCall":
      return parent.target === node2 && returnsReceiver(parent.name) ? parent : null;
    default:
      return null;
  }
}
function stepsInto(project, node2) {
  const { parent } = node2;
  switch (parent?.kind) {
    case "Binary":
      return parent.operator === "+" ? [joinAt(project, parent)] : [];
    case "Conditional": {
      let choice = parent;
      while (choice.parent?.kind === "Conditional") choice = choice.parent;
      return [joinAt(project, choice)];
    }
    case "ArrayInitializer":
      return [joinAt(project, parent)];
    case "Yield": {
      let choice = ancestor(parent, "Switch");
      while (choice && !choice.isExpression) choice = ancestor(choice, "Switch");
      return choice ? [joinAt(project, choice)] : [];
    }
    case "Variable":
      return isReplacedAtStart(project, parent) ? [] : declared(project, parent);
    case "ForEach":
      return declared(project, parent.variable);
    case "InstanceOf":
      return parent.test.kind === "Variable" ? declared(project, parent.test) : [];
    case "Assignment": {
      if (parent.value !== node2) return [];
      const variable2 = parent.operator === "=" ? project.model.variableOf(parent.target) : null;
      const stored = variable2 ? [assigned(project, variable2, parent)] : addedTo(project, parent.target, null);
      return parent.parent?.kind === "ExpressionStatement" || parent.parent?.kind === "Lambda" ? stored : [...stored, joinAt(project, parent)];
    }
    case "Return": {
      const from = ancestor(parent, "Lambda", "MethodDeclaration");
      if (!from) return [];
      return [from.kind === "Lambda" ? joinAt(project, from) : resultOf(project, project.model.methodOf(from))];
    }
    case "MethodCall":
      return parent.target === node2 ? calledOn(project, parent) : passedTo(project, parent, node2);
    case "New":
    case "ConstructorCall":
    case "EnumConstant":
      return passedTo(project, parent, node2);
    case "Switch":
    case "SwitchCase":
      return [uses.comparison];
    case "Assert":
      return [uses.assertion];
    case "AnnotationArgument":
    case "AnnotationArray": {
      const element = ancestor(node2, "AnnotationArgument");
      return element ? [{ kind: "element", node: element }] : [];
    }
    default:
      return [];
  }
}
function declared(project, node2) {
  const variable2 = project.model.variableOf(node2);
  return variable2 ? [assigned(project, variable2, node2)] : [];
}
function assigned(project, variable2, definition) {
  return holder(project, variable2, isReassigned(project, variable2) ? { definition } : {});
}
function addedTo(project, container, key) {
  let node2 = container;
  for (; ; ) {
    if (node2.kind === "ArrayAccess") node2 = node2.array;
    else if (node2.kind === "MethodCall" && node2.target && returnsContainer(node2.name)) node2 = node2.target;
    else break;
  }
  if (node2.kind === "MethodCall") return [{ kind: "contents", node: node2 }];
  const variable2 = project.model.variableOf(node2);
  return variable2 ? [holder(project, variable2, { key, isAdded: true })] : [];
}
function calledOn(project, call) {
  if (compares(call.name) && call.arguments[0]?.kind !== "StringLiteral") return [uses.comparison];
  if (!visitsElements(call.name)) return [];
  const [action2] = call.arguments;
  if (action2?.kind === "MethodReference") {
    return [returnsReceiver(action2.name) ? joinAt(project, action2) : { kind: "argument", node: action2, index: 0 }];
  }
  const element = action2?.kind === "Lambda" ? action2.parameters.at(-1) : void 0;
  return element ? declared(project, element) : [];
}
function passedTo(project, call, value) {
  const index = argumentsOf(call).indexOf(value);
  if (index < 0) return [];
  if (call.kind === "New" && isWrapper(call.type.name) && !call.body) {
    return index === call.arguments.length - 1 ? [joinAt(project, call)] : [];
  }
  const argument = { kind: "argument", node: call, index };
  return (call.kind === "MethodCall" ? passedToLibrary(project, call, index, argument) : null) ?? [argument];
}
function passedToLibrary(project, call, index, argument) {
  const { model } = project;
  const { name: name2 } = call;
  if (compares(name2)) return [uses.comparison];
  if (index === 0 && (name2 === "requireNonNull" || name2 === "checkNotNull")) return [joinAt(project, call)];
  if (index === 0 && loadsResource(project, call)) return [joinAt(project, call)];
  if (index === 0 && reshapesText(name2) && returnsString(project, call)) return [joinAt(project, call)];
  const firstCarried = firstCarriedArgument(name2);
  if (firstCarried === null && !storesArgument(name2) && !looksUp(name2)) return null;
  const callee = model.calleeOf(call);
  if (callee?.method?.declaration && !callee.receiver.name.startsWith("java.")) return null;
  if (index === 0 && looksUp(name2)) return [uses.lookup, argument];
  if (storesArgument(name2) && (callee ? containers.some((type) => model.isSubtype(callee.receiver, type)) : mayStore(call))) {
    const isEntry = name2.startsWith("put") && index === 1;
    const stored = call.target ? addedTo(project, call.target, isEntry ? keyOf(model, call.arguments[0]) : null) : anonymousContainer(project, call);
    if (isEntry) return [...stored, argument];
    return returnsContainer(name2) ? [...stored, joinAt(project, endOfChain(call))] : stored;
  }
  if (firstCarried === null || index < firstCarried || callee && !mapsContainer(name2) && !isTextLibrary(callee.receiver.simpleName))
    return null;
  if (name2 === "of" && callee?.receiver.simpleName.endsWith("Map")) {
    return index % 2 === 0 ? [uses.lookup] : [joinAt(project, call)];
  }
  return [joinAt(project, call)];
}
function returnsString({ model }, call) {
  const callee = model.calleeOf(call);
  if (callee?.method) return model.isClass(callee.method.returnType, "java.lang.String");
  return /(?:Utils?|Utilities|Helper|Escaper)$/.test(callee?.receiver.simpleName ?? "");
}
function mayStore({ name: name2, arguments: given }) {
  return name2 !== "put" && (name2 !== "add" || given.length <= 2);
}
function loadsResource({ model }, { name: name2, arguments: [id] }) {
  if (name2 !== "getString" || id?.kind !== "Name") return false;
  const type = model.typeOf(id);
  return type?.kind === "primitive" && type.name === "int";
}
function anonymousContainer(project, call) {
  const creation = ancestor(call, "ClassDeclaration")?.parent;
  return creation?.kind === "New" ? [joinAt(project, creation)] : [];
}
function endOfChain(call) {
  let last = call;
  while (last.parent?.kind === "MethodCall" && last.parent.target === last && returnsContainer(last.parent.name)) {
    last = last.parent;
  }
  return last;
}

// rules/i18n/flow/graph.ts
function isExpression(call) {
  return call.kind !== "EnumConstant";
}
var Graph = class {
  constructor(project, origin, horizon) {
    this.project = project;
    this.origin = origin;
    this.horizon = horizon;
  }
  project;
  origin;
  horizon;
  edges = /* @__PURE__ */ new Map();
  after(place) {
    let next = this.edges.get(place);
    if (!next) this.edges.set(place, next = [...new Set(this.find(place))]);
    return next;
  }
  afterCall(call) {
    return isExpression(call) ? stepsFrom(this.project, call) : [];
  }
  /** The files that are searched for the uses of a member. */
  unitsAround(owner, member2, isPrivate) {
    const home = owner.declaration ? [unitOf(owner.declaration)] : [];
    if (isPrivate) return home;
    return [.../* @__PURE__ */ new Set([...home, ...this.origin ? [this.origin] : [], ...this.horizon(owner, member2)])];
  }
  unitsUsing(method2) {
    const isPrivate = method2.declaration?.modifiers.includes("private") ?? false;
    const lineage = lineageOf(this.project, method2);
    return [...new Set(lineage.flatMap(({ owner, name: name2 }) => this.unitsAround(owner, name2, isPrivate)))];
  }
  find(place) {
    switch (place.kind) {
      case "join":
        return stepsFrom(this.project, place.node);
      case "variable":
        return place.variable.role === "field" ? this.afterField(place) : this.afterLocal(place);
      case "argument":
        return this.afterArgument(place);
      case "result":
        return [...this.callers(place.method), ...this.listings(place.method)].flatMap((call) => this.afterCall(call));
      case "contents":
        return this.afterContents(place);
      default:
        return [];
    }
  }
  callers(method2) {
    return this.unitsUsing(method2).flatMap((unit) => callsOf(this.project, method2, unit));
  }
  /** A list that is given an enum's `values()` shows what their `toString` returns. */
  listings({ name: name2, owner }) {
    if (name2 !== "toString" || !owner.isEnum) return [];
    return this.unitsAround(owner, "values", false).flatMap((unit) => callsNamed(this.project, unit, "values")).filter((call) => this.project.model.calleeOf(call)?.receiver === owner);
  }
  afterLocal(place) {
    const { project } = this;
    const next = localReads(project, place);
    const { declaration: declaration2 } = place.variable;
    const method2 = declaration2?.parent;
    if (!place.isAdded || method2?.kind !== "MethodDeclaration" || place.variable.type?.kind !== "class") return next;
    if (project.model.isClass(place.variable.type, "java.lang.String")) return next;
    const index = method2.parameters.findIndex((parameter2) => parameter2 === declaration2);
    const filled = this.callers(project.model.methodOf(method2)).flatMap((call) => argumentsOf(call)[index] ?? []);
    return [...next, ...filled.flatMap((container) => addedTo(project, container, place.key))];
  }
  afterField(place) {
    const { project } = this;
    const { variable: variable2 } = place;
    const { owner, name: name2, declaration: declaration2 } = variable2;
    if (!owner || !declaration2) return [];
    const isPrivate = declaration2.parent?.kind === "VariableDeclaration" && declaration2.parent.modifiers.includes("private");
    const reads = this.unitsAround(owner, name2, isPrivate).flatMap(
      (unit) => project.model.referencesTo(variable2, unit)
    );
    return [
      ...reads.flatMap((read2) => afterRead(project, read2, place)),
      ...this.implicitGetterCalls(variable2, owner).flatMap((call) => this.afterCall(call))
    ];
  }
  /** A record's accessors and Lombok's getters have no body to follow. */
  implicitGetterCalls({ name: name2 }, owner) {
    const { project } = this;
    const isRecord = owner.declaration?.form === "record";
    if (!isRecord && !(owner.declaration && usesLombok(owner.declaration))) return [];
    const getter = isRecord ? name2 : `get${name2.charAt(0).toUpperCase()}${name2.slice(1)}`;
    return this.unitsAround(owner, getter, false).flatMap((unit) => callsNamed(project, unit, getter)).filter((call) => {
      const callee = project.model.calleeOf(call);
      return callee?.receiver === owner && !callee.method?.declaration;
    });
  }
  afterArgument(place) {
    const { project } = this;
    const method2 = targetOf(project, place);
    if (method2?.owner.origin !== "source") return [];
    const index = parameterIndex(method2, place.index);
    const { declaration: declaration2 } = method2;
    if (!declaration2 || declaration2.form === "compact-constructor") {
      const component2 = method2.name === "<init>" ? method2.owner.declaration?.components[index] : void 0;
      const field = component2 && method2.owner.fields.find(({ name: name2 }) => name2 === component2.name);
      return field ? [holder(project, field)] : [];
    }
    const bodies = declaration2.body ? [method2] : this.unitsAround(project.model.calleeOf(place.node)?.receiver ?? method2.owner, method2.name, false).flatMap(
      (unit) => overridesOf(project, method2, unit)
    );
    return bodies.flatMap((body) => {
      const parameter2 = body.declaration?.parameters[index];
      const variable2 = parameter2 && project.model.variableOf(parameter2);
      return variable2 ? [holder(project, variable2, isReassigned(project, variable2) ? { definition: parameter2 } : {})] : [];
    });
  }
  /** What is added to the result of a plain getter is in the field. */
  afterContents({ node: node2 }) {
    const last = this.project.model.calleeOf(node2)?.method?.declaration?.body?.statements.at(-1);
    return last?.kind === "Return" && last.value?.kind !== "MethodCall" && last.value ? addedTo(this.project, last.value, null) : [];
  }
};
function usesLombok(node2) {
  return unitOf(node2).imports.some(({ name: name2 }) => name2.startsWith("lombok"));
}
var localReads = remembered2((project, place) => {
  const { variable: variable2, definition } = place;
  const reads = project.model.referencesTo(variable2).filter((read2) => canSee(project, read2, variable2, definition));
  return [...new Set(reads.flatMap((read2) => afterRead(project, read2, place)))];
});
function afterRead(project, read2, { key }) {
  const { parent } = read2;
  if (key !== null && parent?.kind === "MethodCall" && parent.target === read2 && parent.name.startsWith("get")) {
    const wanted = keyOf(project.model, parent.arguments[0]);
    if (wanted !== null && wanted !== key) return [];
  }
  return stepsFrom(project, read2);
}

// rules/i18n/flow/horizon.ts
var horizon_exports = {};
__export(horizon_exports, {
  nearby: () => nearby,
  noOtherFiles: () => noOtherFiles
});
var noOtherFiles = () => [];
var mostNeighbours = { learned: 12, unlearned: 64 };
var mostUsers = 8;
var closest = 16;
function firstAtOrAfter(paths, prefix) {
  let low = 0;
  for (let high = paths.length; low < high; ) {
    const middle = low + high >> 1;
    if ((paths[middle] ?? "") < prefix) low = middle + 1;
    else high = middle;
  }
  return low;
}
var neighboursOf = remembered2((project, { file }) => {
  const paths = project.pathsEndingIn(".java");
  const limit = project.learned ? mostNeighbours.learned : mostNeighbours.unlearned;
  const names2 = file.path.split("/").slice(0, -1);
  let found = [];
  for (let depth = names2.length; depth >= 0; depth--) {
    const folder = names2.slice(0, depth).map((name2) => `${name2}/`).join("");
    const [start2, end] = [firstAtOrAfter(paths, folder), firstAtOrAfter(paths, `${folder}\uFFFF`)];
    if (end - start2 > limit) {
      if (depth === names2.length) found = paths.slice(start2, end).filter((path) => !path.includes("/", folder.length));
      break;
    }
    found = paths.slice(start2, end);
  }
  if (found.length > limit) {
    const first = Math.max(0, Math.min(found.indexOf(file.path) - closest / 2, found.length - closest));
    found = project.learned ? [] : found.slice(first, first + closest);
  }
  return found.filter((path) => path !== file.path && !project.isTest(path));
});
var namesakesOf = remembered2((project, { simpleName: simpleName2 }) => {
  const name2 = simpleName2.replace(/^(?:[A-Z]+|Abstract)(?=[A-Z][a-z])/, "");
  const endings = [`${name2}.java`, `${name2}Impl.java`];
  const paths = project.pathsEndingIn(".java").filter((path) => endings.some((ending) => path.endsWith(ending)));
  return paths.filter((path) => !project.isTest(path)).slice(0, mostNeighbours.learned);
});
var acquaintancesOf = remembered2((project, owner) => {
  if (!owner.declaration || owner.simpleName === "") return [];
  const home = unitOf(owner.declaration);
  const isAbstract = owner.isInterface || owner.declaration.modifiers.includes("abstract");
  const namesakes = isAbstract && !project.learned ? namesakesOf(project, owner) : [];
  return [.../* @__PURE__ */ new Set([...namesakes, ...neighboursOf(project, home)])].flatMap((path) => path === home.file.path ? [] : project.file(path) ?? []).filter((file) => unescaped(file).includes(owner.simpleName));
});
var usersOf = rememberedByName((project, owner, member2) => {
  if (project.learned && /^[A-Z][A-Z\d_]+$/.test(member2)) return [];
  const units = [];
  for (const file of acquaintancesOf(project, owner)) {
    const unit = unescaped(file).includes(member2) ? project.unit(file.path) : null;
    if (unit && units.push(unit) === mostUsers) break;
  }
  return units;
});
function nearby(project) {
  return (owner, member2) => usersOf(project, owner, member2);
}

// rules/i18n/learning/habits.ts
var habits_exports = {};
__export(habits_exports, {
  HabitPoll: () => HabitPoll
});

// rules/i18n/learning/sources.ts
var sources_exports = {};
__export(sources_exports, {
  isTranslated: () => isTranslated,
  oneForEachMessage: () => oneForEachMessage,
  partInTranslation: () => partInTranslation,
  sourcesIn: () => sourcesIn
});

// rules/i18n/translation/visitors.ts
var translationsIn = remembered2((project, unit) => {
  const found = [];
  const namesCount = importsFromNlsClass(project, unit);
  walk(unit, (node2) => {
    const { kind } = node2;
    if (kind !== "MethodCall" && kind !== "FieldAccess" && (kind !== "Name" || !namesCount)) return;
    const translation2 = translationOf(project, node2);
    if (translation2) found.push(translation2);
  });
  return found;
});
function onTranslations({ project }, visit2) {
  return {
    CompilationUnit(unit) {
      for (const translation2 of translationsIn(project, unit)) visit2(translation2);
    }
  };
}

// rules/i18n/wording.ts
var wording_exports = {};
__export(wording_exports, {
  isCapitalized: () => isCapitalized,
  isCoined: () => isCoined,
  isPattern: () => isPattern,
  isPlainWord: () => isPlainWord,
  isSentence: () => isSentence,
  speaksOfCode: () => speaksOfCode,
  startsAsSentence: () => startsAsSentence,
  wordingAt: () => wordingAt,
  wordingOf: () => wordingOf
});

// rules/i18n/languages.ts
var isEndonym = oneOf(`
  afrikaans bahasa catal\xE0 \u010De\u0161tina \u010Desky cymraeg dansk deutsch eesti english espa\xF1ol esperanto euskara fran\xE7ais gaeilge
  galego hrvatski \xEDslenska italiano latvie\u0161u lietuvi\u0173 magyar nederlands norsk polski portugu\xEAs rom\xE2n\u0103 shqip sloven\u010Dina
  sloven\u0161\u010Dina srpski suomi svenska ti\u1EBFng t\xFCrk\xE7e \u03B5\u03BB\u03BB\u03B7\u03BD\u03B9\u03BA\u03AC \u0431\u0435\u043B\u0430\u0440\u0443\u0441\u043A\u0430\u044F \u0431\u044A\u043B\u0433\u0430\u0440\u0441\u043A\u0438 \u0440\u0443\u0441\u0441\u043A\u0438\u0439 \u0441\u0440\u043F\u0441\u043A\u0438 \u0443\u043A\u0440\u0430\u0457\u043D\u0441\u044C\u043A\u0430 \u05E2\u05D1\u05E8\u05D9\u05EA \u0627\u0644\u0639\u0631\u0628\u064A\u0629
  \u0641\u0627\u0631\u0633\u06CC \u0939\u093F\u0928\u094D\u0926\u0940 \u09AC\u09BE\u0982\u09B2\u09BE \u0BA4\u0BAE\u0BBF\u0BB4\u0BCD \u0E44\u0E17\u0E22 \uD55C\uAD6D\uC5B4 \u65E5\u672C\u8A9E \u4E2D\u6587 \u7B80\u4F53\u4E2D\u6587 \u7E41\u9AD4\u4E2D\u6587 \u6B63\u9AD4\u4E2D\u6587`);
function namesLanguage(text) {
  const match = /^(?:(Bahasa|Ti\u1ebfng|Norsk) \S+|([^\s(]+))(?: ?\(.*\))?$/.exec(text);
  return match !== null && isEndonym((match[1] ?? match[2] ?? "").toLowerCase());
}

// rules/i18n/wording.ts
var longestText = 1e3;
var mostPieces = 40;
var identifier = /^(?!_[A-Z][a-z])[a-z\d]*[_./][\w./-]*[a-z\d]$|^[a-z]+[A-Z]\w*$|^[^A-Za-z\u0080-\uffff]*$/;
var filler = /^(\w)\1{2,}$/;
var notWords = [
  ["<", /<(style|script)\b.*?(?:<\/\1>|$)/gis],
  // A tag, and then the end of one that a concatenation began.
  ["<", /<[/!?]?[a-z][\w:-]*(?:\s[^<>=]*=[^<>]*|\s*\/?|\snowrap)(?:>|$)|<!DOCTYPE[^>]*>/gi],
  [">", /^[^<>"']*["'][^<>]*(?<![-=\s])>/],
  ["&", /&(?:#?\w+;|nbsp|[lg]t\b)/g],
  [".", /\b(?:[a-z][\w+.-]{0,20}:\/\/|www\.|mailto:)\S*|\b\w+(?:\.\w+)*\.\*+/gi],
  ["{", /\$\{[^{}]*\}|\{\w*(?:,\s*(?:number|date|time)[^{}]*)?\}/g],
  ["%", /%(?:\d+\$)?[-#+,(]*\d*(?:\.\d+)?(?:[tT][a-zA-Z]|[bcdefgnosxSX])|%\d/g],
  ["=", /\b(?:\w+:)?[\w-]+=(?:"[^"]*(?:"|$)|'[^']*(?:'|$))/g],
  [":", /\b(?:fx|font|margin|padding|border|background|text)-[a-z-]+\s*:[^;]*|^(?:px|pt|em)\b[^;:]*;/g]
];
var signs = new RegExp(`[${notWords.map(([sign]) => sign.charAt(0)).join("")}]`);
var languages2 = [
  /^\s*\(?(?:SELECT\s.*\bFROM|INSERT INTO|UPDATE\s.*\bSET|DELETE FROM|(?:CREATE|ALTER|DROP) (?:TABLE|INDEX|VIEW))\b/s,
  /^\s*(?:SELECT|FROM|WHERE|(?:ORDER|GROUP) BY|(?:LEFT |INNER )?JOIN)\s+[^A-Z\s]/,
  /^\s*(?:select\s.*\bfrom \w+(?: \w+)? (?:where|join|order by)\b|select [^ ]*[*(,.].*\bfrom|insert into|update \w+ set|delete from \w+ where)/s,
  // A command line, a browser's user agent.
  /^\s*(?:[a-z][\w.-]* ){0,2}--?[a-z][\w-]*(?: \S*)?\s*$|^sudo |^Mozilla\/\d/,
  // A line of a script.
  /^\s*(?:(?:var|let|const) \w+ ?=|var \w+;?\s*$|[a-z]\w* = [\w.]*['"(]|function ?\w*\(|(?:if|for|while) ?\(.*\) ?\{|\} else\b|[a-z]\w*(?:\.\w+)+(?:\((?!s\))| = ))/,
  // A condition, a file's name with placeholders.
  /^\(*[a-z]\w* [=!]= \w|^(?=\S*[{%])[\w{}%$-]+\.[a-z][a-z\d]{1,3}$/,
  // The fixed parts of a stack trace or of a Java declaration, a scheme, a Velocity template, the constraints of a layout.
  /^(?:\s{2,}|\t)at $|^\(?(?:Native Method|Compiled Code|Unknown Source)\)?$|^(?:static|synchronized|transient|void) $/,
  /^\s*(?:public|private|protected) (?:static|final|void) |^(?:https?|jdbc|sip|urn|xmpp):$/,
  /^\s*#(?:foreach|if|set) ?\(\s*\$/m,
  /^(?:(?:wrap|ins|cell|fill[xy]?|grow[xy]?|push[xy]?|span[xy]?|skip|split|insets|gap\w*|align[xy]?|hidemode|sgx?|tag)\b[\w !%.:-]*(?:, ?|$)){2,}$|^insets /,
  // A style sheet, JSON, a date pattern.
  /^(?:[^{}]*\{)?(?:\s*[a-z-]+ ?:[^:;]+;)+\s*(?:\}\s*)?$/,
  /^\s*(?:\[?\{\s*"[^"]*"\s*:|,?\s*"\w+"\s*:\s*(?:["[{%]|$))/,
  /^(?=.*(?:yy|MM|dd|HH|mm))(?:([GyMdEHhmsSaZzX])\1*(?![A-Za-z])|'T'|[ -@])+$/
];
var isSymbol = oneOf(`
  true false null ms ns \xB5s px pt dp sp em dpi kb mb gb tb kib mib gib hz khz mhz db bpm fps kbps mm cm km kg`);
var isShortWord = oneOf("NO ON GO UP YES OFF ADD ALL END NEW RUN SET");
var isTwoLetterWord = oneOf("No Ok On Up Go To In Of Or By At As If Is Do Me My Hi Id Ja Si Mo Tu We Th Fr Sa Su");
var shortName = /^[A-Z][A-Za-z\d/#.]{1,9}$/;
var punctuation = /^(?:["'([<*+\u00a1\u00ab\u00bf\u2013-\u2022]|--)+|(?:["')\]>*.,:;!?\u00bb\u2019\u201c\u201d\u2026]|--){1,12}$/g;
function alphabet(upper, lower, caseless) {
  const [big, small, any] = [`[${upper}]`, `[${lower}]`, `[${upper}${lower}]`];
  const word3 = `(?:${big}+-|${any}['\u2019])?${big}?${small}+(?:['\u2019-]${any}+|\\(${small}+)*`;
  return {
    letter: new RegExp(any, "u"),
    // In most scripts without capitals, one character can be a word.
    caseless: new RegExp(`[${caseless}]`, "u"),
    word: new RegExp(`^(?:${word3}|${big}${small}*(?:[-/]${any}${small}+)+)$`, "u"),
    capitalized: new RegExp(`^${big}`, "u"),
    capitals: new RegExp(`^${big}{4,}$`, "u"),
    // &File, E&xit, _File, E_xit
    mnemonic: new RegExp(`&(?=${any})|(?<=${small})&$|^_(?=${big}${small})|(?<=^${big}${small}*)_(?=${small}+$)`, "u")
  };
}
var alphabets = {};
var beyondAscii2 = /[\u0080-\uffff]/;
function alphabetOf(text) {
  if (!beyondAscii2.test(text)) return alphabets.ascii ??= alphabet("A-Z", "a-z", "");
  return alphabets.unicode ??= alphabet("\\p{Lu}", "\\p{Ll}\\p{M}", "\\p{Lo}");
}
var known = /* @__PURE__ */ new Map();
var mostKnown = 5e3;
function wordingOf(value) {
  if (known.size > mostKnown) known.clear();
  let wording = known.get(value);
  if (!wording) known.set(value, wording = read(value));
  return wording;
}
var isStandIn = oneOf("unknown unnamed untitled");
var spacing = (node2) => node2?.kind === "StringLiteral" && /^[\s,:]+$/.test(node2.value) ? node2.value : "";
function wordingAt(literal3) {
  const { parent, value } = literal3;
  const wording = wordingOf(value);
  if (wording === "prose" || wording === "code") return wording;
  if (parent?.kind === "Conditional") return isStandIn(value) ? "prose" : wording;
  if (parent?.kind !== "Binary" || parent.operands.length > mostPieces) return wording;
  const at = parent.operands.indexOf(literal3);
  const joined = wordingOf(spacing(parent.operands[at - 1]) + value + spacing(parent.operands[at + 1]));
  return joined === "code" ? wording : joined;
}
function read(value) {
  let text = value.slice(0, longestText).replace(/^<(all|any|auto|none|default|empty|new|undefined|unknown|untitled|unnamed)>$/i, "$1.");
  if (identifier.test(text) || filler.test(text) || namesLanguage(text) || languages2.some((language) => language.test(text)))
    return "code";
  if (text.includes("{")) text = text.replace(/\{\d+,\s*choice,|\|?\d+[#<]|(?<=[a-z])-(?=\{\d)/g, " ");
  if (signs.test(text)) {
    for (const [sign, pattern2] of notWords) if (text.includes(sign)) text = text.replace(pattern2, " ");
  }
  const { letter, caseless, word: word3, capitalized, capitals, mnemonic } = alphabetOf(text);
  if (caseless.test(text)) return "prose";
  const tokens = text.split(/\s+|(?<=[a-z]{2}[:,])(?=[A-Z][a-z])|(?<=[a-z]{2})->(?=[A-Z][a-z])|(?<=^[A-Z][a-z]+)\|/).map((token3) => token3.replace(punctuation, "").replace(mnemonic, "")).filter((token3) => token3.length > 1 && letter.test(token3) && !isSymbol(token3.toLowerCase()));
  const first = tokens.find((token3) => word3.test(token3));
  if (first === void 0) {
    const hasVowel = /[^B-DF-HJ-NP-TV-XZ]/;
    const shouted = tokens.filter((token3) => capitals.test(token3) ? hasVowel.test(token3) : isShortWord(token3)).length;
    if (tokens.includes("OK") || /^n\/a$/i.test(text) || shouted > (/[!?]$/.test(text) ? 0 : 2)) return "prose";
    if (shouted > 0) return "term";
    if (!tokens.some((token3) => shortName.test(token3))) return "code";
    return /:\s*$|&[A-Z]/.test(text) ? "term" : "name";
  }
  if (tokens.length === 1 && /^[A-Z][a-z]$/.test(text) && !isTwoLetterWord(text)) return "name";
  if (tokens.length > 1 || capitalized.test(first) || beyondAscii2.test(first)) return "prose";
  if (/^\s|[^:]\s|[.!?\u2026]$/.test(text)) return "prose";
  return "term";
}
function isSentence(value) {
  return /\S [a-z]+ \S*[a-z]{2}/.test(value);
}
var codeInMessage = /\bnull\b|\w\(\)|\b[a-z]{2,}[A-Z][a-z]|^\W*(?:BUG|TODO|FIXME)\b/;
function speaksOfCode(literal3) {
  const pieces = literal3.parent?.kind === "Binary" ? literal3.parent.operands.slice(0, mostPieces) : [literal3];
  return pieces.some((piece) => piece.kind === "StringLiteral" && codeInMessage.test(piece.value));
}
function startsAsSentence(literal3) {
  const first = literal3.parent?.kind === "Binary" ? literal3.parent.operands[0] : literal3;
  return first?.kind === "StringLiteral" && /^[^a-z#]\S* \S/.test(first.value);
}
function isPattern(value) {
  return value.includes("{0}") && /[^\s{}\d]/.test(value) && !/[<=/]|[a-z](?![^{]*\})/i.test(value) && wordingOf(value) === "code";
}
function isCapitalized(value) {
  return value.length <= 40 && /^[A-Z].*[\w)+#]$/.test(value) && !/[ (][a-z]/.test(value);
}
function isCoined(value) {
  return /[a-z][A-Z]|[A-Z]{2}[a-z]{2}/.test(value);
}
function isPlainWord(value) {
  return !/[A-Z\d_]|\w-\w/.test(value);
}

// rules/i18n/learning/sources.ts
function partInTranslation(project, { node: node2, index }) {
  const translation2 = node2.kind === "MethodCall" ? translationOf(project, node2) : null;
  if (!translation2) return null;
  const argument = argumentsOf(node2)[index];
  if (!argument || argument === translation2.key) return "key";
  const fills = translation2.arguments.some(({ start: start2, end }) => argument.start <= start2 && end <= argument.end);
  return fills && argument !== translation2.fallback ? "filling" : "other";
}
var looksUpKey = remembered2((project, method2) => {
  const { model } = project;
  const parameter2 = method2.declaration?.parameters[method2.parameterTypes.findIndex((type) => model.isClass(type, "java.lang.String"))];
  const variable2 = parameter2 && model.isClass(method2.returnType, "java.lang.String") ? model.variableOf(parameter2) : null;
  if (!variable2) return false;
  const graph = new Graph(project, null, noOtherFiles);
  let isKey = false;
  explore(graph, holder(project, variable2), (way) => {
    isKey ||= way.place.kind === "argument" && partInTranslation(project, way.place) === "key";
    return !isKey && !leapsFrom(graph, way);
  });
  return isKey;
});
function mayBeKey({ name: name2, arguments: [first] }) {
  if (first?.kind === "StringLiteral") return true;
  const isConstant = (first?.kind === "FieldAccess" || first?.kind === "Name") && /^[A-Z]/.test(first.name);
  return isConstant && /^(?:get(?:String|Message|Text)|translate|localize)$/.test(name2);
}
function callsWrapper(project, call) {
  if (call.parent?.kind === "ExpressionStatement" || !mayBeKey(call)) return false;
  if (/^(?:equals|append|contains|starts|ends|index|replace|split|set|put|add|is|has)/.test(call.name) || lastName(call.target) === "System")
    return false;
  const method2 = project.model.calleeOf(call)?.method;
  return method2?.declaration ? looksUpKey(project, method2) : false;
}
function isTranslated(project, node2) {
  if (node2.kind !== "MethodCall" && node2.kind !== "FieldAccess" && node2.kind !== "Name") return false;
  if (translationOf(project, node2)) return true;
  return node2.kind === "MethodCall" && project.translation.functions.length === 0 && callsWrapper(project, node2);
}
var sourcesIn = remembered2((project, unit) => {
  const mayHaveWrappers = project.translation.functions.length === 0;
  const translated = mayHaveWrappers ? nodesIn(unit, (node2) => isTranslated(project, node2)) : translationsIn(project, unit).map(({ node: node2 }) => node2);
  let raw;
  return {
    translated,
    // Most files translate nothing, and then nobody asks.
    get raw() {
      return raw ??= nodesIn(unit, isProse);
    }
  };
});
function isProse(node2) {
  return node2.kind === "StringLiteral" && wordingOf(node2.value) === "prose";
}
function nodesIn(unit, isWanted) {
  const found = [];
  walk(unit, (node2) => {
    if (isWanted(node2)) found.push(node2);
  });
  return found;
}
function oneForEachMessage(sources) {
  return [...new Map(sources.map((node2) => [node2.parent?.kind === "Binary" ? node2.parent : node2, node2])).values()];
}

// rules/i18n/sinks/diagnostics.ts
var diagnostics_exports = {};
__export(diagnostics_exports, {
  diagnosticAt: () => diagnosticAt,
  isDebugCall: () => isDebugCall,
  isDebugOnly: () => isDebugOnly,
  isDiagnosticPlace: () => isDiagnosticPlace,
  isLoggedForUsers: () => isLoggedForUsers,
  isLoggerCall: () => isLoggerCall,
  isPrinting: () => isPrinting,
  isWrittenInDiagnostic: () => isWrittenInDiagnostic,
  reportsFailure: () => reportsFailure
});
var isLevel = oneOf(`
  log logp trace debug info warn warning error fatal severe config fine finer finest entering exiting throwing
  tracef debugf infof warnf errorf v d i w e wtf`);
var isDebugLevel = oneOf("trace debug config fine finer finest entering exiting throwing tracef debugf v d");
var isPrecondition = oneOf(`
  requireNonNull checkNotNull checkArgument checkState isTrue notNull isNotNull isLegal notEmpty notBlank hasText state
  assertTrue assertEquals assertNotNull fail`);
var loggerName = /^(?:[a-z]?_?log(?:ger)?|get\w*Log(?:ger)?|[smI]Log(?:ger)?|LOG(?:GER)?|at[A-Z]\w+|Timber)$/;
var debugFlag = /^(?:(?:is)?[dD]ebug(?:ging|Enabled|Info|Mode)?|DEBUG|isTrac(?:eEnabled|ing))$/;
function isLoggerCall({ node: node2 }) {
  if (node2.kind !== "MethodCall" || !isLevel(node2.name)) return false;
  const { target } = node2;
  return loggerName.test(lastName(target?.kind === "MethodCall" && target.name === "of" ? target.target : target));
}
function isDebugCall(call) {
  const levels = [calledName(call), lastName(argumentsOf(call)[0] ?? null).toLowerCase()];
  return levels.some(isDebugLevel);
}
function isLoggedForUsers(expression2) {
  for (let node2 = expression2.parent; node2 && node2.kind !== "Block"; node2 = node2.parent) {
    if (node2.kind === "MethodCall" && isLoggerCall({ node: node2 })) return !isDebugCall(node2);
  }
  return false;
}
function isDebugOnly(node2) {
  for (let branch = ancestor(node2, "IfBranch"); branch; branch = ancestor(branch, "IfBranch")) {
    const { condition } = branch;
    const required = condition.kind === "Binary" && condition.operator === "&&" ? condition.operands : [condition];
    if (required.some((each) => debugFlag.test(lastName(each)))) return true;
  }
  return false;
}
function isDiagnosticPlace(project, place) {
  return place.kind === "argument" && diagnosticAt(project, place) !== null;
}
var isPrintMethod = oneOf("print println printf");
function isPrinting(place) {
  return place.kind === "argument" && isPrintMethod(calledName(place.node));
}
function isWrittenInDiagnostic(expression2) {
  for (let node2 = expression2; node2 && node2.kind !== "Block"; node2 = node2.parent) {
    if (node2.kind === "Throw" || node2.kind === "MethodCall" && isLoggerCall({ node: node2 })) return true;
  }
  return false;
}
function reportsFailure(project, place) {
  const { node: node2 } = place;
  const diagnostic = diagnosticAt(project, place);
  if (diagnostic) return diagnostic !== "own-exception";
  if (/show|display|dialog|notif|alert/i.test(node2.kind === "New" ? node2.type.name : calledName(node2))) return false;
  const cause = ancestor(node2, "Catch")?.variable.name;
  return argumentsOf(node2).some((argument) => argument.kind === "Name" && argument.name === cause);
}
function diagnosticAt({ model }, place) {
  const { node: node2 } = place;
  if (isLoggerCall(place)) return "log";
  if (node2.kind === "MethodCall") {
    if (isLevel(node2.name)) {
      const receiver2 = model.calleeOf(node2)?.receiver;
      if (/Log(?:ger)?$/.test(receiver2?.simpleName ?? "")) return receiver2?.origin === "source" ? "message" : "log";
    }
    if (isPrecondition(node2.name) || /^(?:log|debug|trace)(?:$|[A-Z])/.test(node2.name)) return "message";
    return null;
  }
  const receiver = model.calleeOf(node2)?.receiver ?? null;
  const isThrowable = node2.kind === "New" && node2.parent?.kind === "Throw" || model.isSubtype(receiver, "java.lang.Throwable") || receiver !== null && model.hierarchyOf(receiver).some(({ origin, name: name2 }) => origin !== "source" && name2.endsWith("Exception"));
  if (!isThrowable) return null;
  return receiver?.origin === "source" ? "own-exception" : "message";
}

// rules/i18n/learning/slots.ts
var slots_exports = {};
__export(slots_exports, {
  describe: () => describe,
  idOf: () => idOf,
  slotsOf: () => slotsOf
});

// rules/i18n/sinks/shown.ts
var shown_exports = {};
__export(shown_exports, {
  callsToolkit: () => callsToolkit,
  displayAt: () => displayAt,
  isOverride: () => isOverride
});

// rules/i18n/sinks/toolkits/android.ts
var bars = { captions: "setTitle setSubtitle setQueryHint setTooltipText setNavigationContentDescription" };
var dialogs = {
  captions: "setTitle setMessage setButton setPositiveButton setNegativeButton setNeutralButton",
  values: "setItems setSingleChoiceItems setMultiChoiceItems"
};
var notifications = {
  captions: `setContentTitle setContentText setContentInfo setSubText setTicker bigText addLine setBigContentTitle
    setSummaryText`
};
var preferences = {
  captions: `setTitle setSummary setSummaryProvider setSummaryOn setSummaryOff setDialogTitle setDialogMessage setPositiveButtonText
    setNegativeButtonText setSwitchTextOn setSwitchTextOff`,
  values: "setEntries"
};
var android = {
  "android.app": {
    "*": notifications,
    "Activity ActionBar": bars,
    "Dialog AlertDialog.Builder": dialogs,
    ProgressDialog: { captions: "show" },
    "Notification.Builder": { captions: "addAction" },
    "NotificationChannel NotificationChannelGroup": { captions: "new@1 setName setDescription" }
  },
  "android.content": {
    ClipData: { values: "newHtmlText@0 newPlainText@0 newRawUri@0" },
    Intent: {
      captions: "createChooser",
      keys: { putExtra: "EXTRA_TITLE EXTRA_SUBJECT EXTRA_SHORTCUT_NAME EXTRA_PROMPT" }
    }
  },
  "android.content.pm": { "ShortcutInfo.Builder": { captions: "setDisabledMessage setLongLabel setShortLabel" } },
  "android.graphics": { Canvas: { values: "drawText" } },
  "android.preference": { "*": preferences },
  "android.view": {
    View: { captions: "announceForAccessibility setContentDescription setStateDescription setTooltipText" },
    Menu: { captions: "add addSubMenu setHeaderTitle" },
    MenuItem: { captions: "setTitle setTitleCondensed setContentDescription setTooltipText" },
    ActionMode: bars
  },
  "android.widget": {
    TextView: { captions: "setText setHint setError append setTextOn setTextOff" },
    EditText: { values: "setText append" },
    "Toolbar SearchView": bars,
    Toast: { captions: "makeText setText" },
    Spinner: { captions: "setPrompt" },
    ArrayAdapter: { values: "new add addAll insert" },
    RemoteViews: { captions: "setTextViewText setContentDescription" }
  },
  "androidx.appcompat": { "*": bars },
  "androidx.appcompat.app": { "AlertDialog AlertDialog.Builder": dialogs },
  "androidx.biometric": { "*": { captions: "setDescription setNegativeButtonText setSubtitle setTitle" } },
  "androidx.core.content.pm": { "*": { captions: "setDisabledMessage setLongLabel setShortLabel" } },
  "androidx.core.app": {
    "*": notifications,
    "NotificationCompat.Builder": { captions: "addAction" },
    "NotificationCompat.Action NotificationCompat.Action.Builder": { captions: "new" },
    "NotificationChannelCompat.Builder NotificationChannelGroupCompat.Builder": { captions: "setName setDescription" }
  },
  "androidx.preference": { "*": preferences },
  "androidx.viewpager.widget": { PagerAdapter: { returns: "getPageTitle" } },
  "androidx.fragment.app": { "FragmentPagerAdapter FragmentStatePagerAdapter": { returns: "getPageTitle" } },
  "android.support": {
    "*": {
      captions: `setTitle setSubtitle setMessage setSummary setContentTitle setContentText setPositiveButton
      setNegativeButton setNeutralButton setText setHint setError`
    }
  },
  "android.support.design.widget": { Snackbar: { captions: "make setAction" } },
  "com.google.android.material": {
    "*": {
      captions: `setText setTitle setSubtitle setHint setError setHelperText setPlaceholderText setTitleText
        setContentDescription`
    }
  },
  "com.google.android.material.snackbar": { Snackbar: { captions: "make setAction" } }
};

// rules/i18n/sinks/toolkits/eclipse.ts
var eclipse = {
  "org.eclipse.swt": { "*": { captions: "setToolTipText setMessage" } },
  "org.eclipse.swt.widgets": {
    "Button Decorations Dialog Group Item Label Link ToolTip": { captions: "setText" },
    Text: { values: "setText append insert" },
    "Combo List": { values: "add setItem setItems setText" },
    FileDialog: { values: "setFilterNames" }
  },
  "org.eclipse.swt.custom": {
    CLabel: { captions: "setText" },
    CCombo: { values: "add setItem setItems setText" },
    StyledText: { values: "setText append insert" }
  },
  "org.eclipse.swt.graphics": { GC: { values: "drawString drawText" } },
  "org.eclipse.core.runtime": {
    IProgressMonitor: { values: "beginTask setTaskName subTask" },
    SubMonitor: { values: "convert" }
  },
  "org.eclipse.core.runtime.jobs": { Job: { values: "new setName create" }, JobGroup: { values: "new" } },
  "org.eclipse.core.resources": { WorkspaceJob: { values: "new" } },
  "org.eclipse.core.commands.operations": {
    AbstractOperation: { captions: "new setLabel" },
    IUndoableOperation: { returns: "getLabel" }
  },
  "org.eclipse.e4.ui.model.application.ui": { "*": { captions: "setLabel setTooltip" } },
  "org.eclipse.jdt.core": { IClasspathContainer: { returns: "getDescription" } },
  "org.eclipse.ltk.core.refactoring": {
    "Change Refactoring": { returns: "getName" },
    "CompositeChange DocumentChange NullChange TextFileChange": { values: "new@0" },
    RefactoringStatus: {
      values: `addError@0 addFatalError@0 addInfo@0 addWarning@0 createErrorStatus@0 createFatalErrorStatus@0
        createInfoStatus@0 createWarningStatus@0`
    }
  },
  "org.eclipse.jface": {
    "*": {
      captions: `setTitle setMessage setErrorMessage setDescription setToolTipText setWindowTitle setLabelText
        setTitleText setInfoText setDescriptionText setChangeButtonText setToggleMessage`
    }
  },
  "org.eclipse.jface.action": {
    IAction: { captions: "setText", returns: "getText getToolTipText" },
    Action: { values: "new" },
    MenuManager: { captions: "new@0 setMenuText" }
  },
  "org.eclipse.jface.dialogs": {
    Dialog: { captions: "createButton" },
    MessageDialog: {
      captions: "new open openConfirm openError openInformation openQuestion openWarning setButtonLabels"
    },
    MessageDialogWithToggle: {
      captions: `new openError@1,2,3 openInformation@1,2,3 openOkCancelConfirm@1,2,3 openWarning@1,2,3
        openYesNoCancelQuestion@1,2,3 openYesNoQuestion@1,2,3`
    },
    ErrorDialog: { captions: "new openError" },
    InputDialog: { captions: "new@1,2" },
    PopupDialog: { captions: "new" },
    IInputValidator: { returns: "isValid" }
  },
  "org.eclipse.jface.preference": {
    "PreferencePage FieldEditorPreferencePage": { captions: "new" },
    [`BooleanFieldEditor ColorFieldEditor ComboFieldEditor DirectoryFieldEditor FieldEditor FileFieldEditor
      IntegerFieldEditor ListEditor RadioGroupFieldEditor ScaleFieldEditor StringButtonFieldEditor StringFieldEditor`]: {
      captions: "new@1"
    },
    "ComboFieldEditor RadioGroupFieldEditor": { values: "new@2,3" },
    "FontFieldEditor PathEditor": { captions: "new@1,2" }
  },
  "org.eclipse.jface.text.hyperlink": { IHyperlink: { returns: "getHyperlinkText" } },
  "org.eclipse.jface.viewers": {
    ILabelProvider: { returns: "getText" },
    ITableLabelProvider: { returns: "getColumnText" },
    ILabelDecorator: { returns: "decorateText" },
    CellLabelProvider: { returns: "getToolTipText" },
    ICellEditorValidator: { returns: "isValid" },
    IDecoration: { values: "addPrefix addSuffix" },
    StyledString: { values: "new append insert" },
    ViewerCell: { values: "setText" },
    Viewer: { values: "setInput" }
  },
  "org.eclipse.jface.widgets": { "*": { captions: "text tooltip message" } },
  "org.eclipse.jface.wizard": {
    IWizard: { returns: "getWindowTitle" },
    WizardPage: { captions: "new@1" }
  },
  "org.eclipse.ui": {
    "*": { captions: "setTitle setMessage setErrorMessage setDescription setToolTipText setEmptyListMessage" },
    IEditorInput: { returns: "getName getToolTipText" },
    "IMarkerResolution IMarkerResolution2": { returns: "getLabel" },
    IWorkbenchPart: { returns: "getTitle getTitleToolTip" }
  },
  "org.eclipse.ui.actions": { "BaseSelectionListenerAction SelectionListenerAction": { captions: "new" } },
  "org.eclipse.ui.dialogs": {
    "ContainerSelectionDialog ListSelectionDialog": { captions: "new" },
    FilteredTree: { captions: "setInitialText" }
  },
  "org.eclipse.ui.forms.editor": { FormPage: { values: "new" } },
  "org.eclipse.ui.forms.widgets": {
    "*": { captions: "setText" },
    FormToolkit: { captions: "createButton createHyperlink createLabel", values: "createText" }
  },
  "org.eclipse.ui.model": { IWorkbenchAdapter: { returns: "getLabel" } },
  "org.eclipse.ui.part": {
    WorkbenchPart: { captions: "setContentDescription setPartName setTitleToolTip" },
    MultiPageEditorPart: { captions: "setPageText" }
  },
  "org.eclipse.ui.progress": { "UIJob WorkbenchJob": { values: "new" } },
  "org.eclipse.ui.views.properties": {
    "PropertyDescriptor ColorPropertyDescriptor ComboBoxPropertyDescriptor TextPropertyDescriptor": {
      captions: "new@1"
    },
    PropertyDescriptor: { captions: "setCategory" }
  }
};

// rules/i18n/sinks/toolkits/gwt.ts
var gwt = {
  "com.google.gwt.dom.client": {
    Element: {
      captions: "setInnerText setInnerHTML setTitle",
      keys: { setAttribute: "title aria-label alt placeholder", setPropertyString: "title placeholder" }
    }
  },
  "com.google.gwt.user.cellview.client": { "CellTable DataGrid": { captions: "addColumn insertColumn" } },
  "com.google.gwt.user.client": { Window: { captions: "alert confirm prompt@0 setStatus setTitle" } },
  "com.google.gwt.user.client.ui": {
    "*": { captions: "setText setHTML setTitle setAltText setCaptionText setCaptionHTML setTabText setTabHTML" },
    [`Button CaptionPanel CheckBox DisclosurePanel HTML HTMLPanel InlineHTML InlineLabel Label MenuItem PushButton
      ResetButton SubmitButton ToggleButton TreeItem`]: { captions: "new" },
    "Anchor Hyperlink InlineHyperlink": { captions: "new@0" },
    RadioButton: { captions: "new@1" },
    TextBoxBase: { values: "setText setValue" },
    ListBox: { values: "addItem@0 insertItem@0 setItemText" },
    "MenuBar Tree TreeItem": { captions: "addItem addTextItem" },
    "DecoratedTabPanel StackLayoutPanel StackPanel TabLayoutPanel TabPanel": { captions: "add insert" },
    TabBar: { captions: "addTab insertTab" }
  }
};

// rules/i18n/sinks/toolkits/javafx.ts
var javafx = {
  javafx: {
    "*": {
      captions: `setPromptText setHeaderText setContentText setTitle setAccessibleText setAccessibleHelp
        setAccessibleRoleDescription setFullScreenExitHint`,
      contents: `textProperty promptTextProperty titleProperty headerTextProperty contentTextProperty
        accessibleTextProperty`
    }
  },
  "javafx.concurrent": { Task: { captions: "updateMessage updateTitle" } },
  "javafx.scene.canvas": { GraphicsContext: { values: "fillText strokeText" } },
  "javafx.scene.chart": {
    Axis: { captions: "setLabel" },
    NumberAxis: { captions: "new" },
    "PieChart.Data XYChart.Series": { values: "new setName" },
    "XYChart.Data CategoryAxis": { values: "new" }
  },
  "javafx.scene.control": {
    "Labeled MenuItem Tab Tooltip TableColumnBase": { captions: "setText" },
    "Label Button CheckBox Hyperlink MenuButton RadioButton ToggleButton TitledPane": { captions: "new" },
    "Menu MenuItem CheckMenuItem RadioMenuItem": { captions: "new" },
    "Alert ButtonType Tab Tooltip TableColumn TreeTableColumn": { captions: "new" },
    TextInputControl: { values: "setText appendText insertText" },
    "TextField TextArea TextInputDialog ChoiceDialog TreeItem CheckBoxTreeItem": { values: "new" },
    "ComboBox ChoiceBox ListView": { values: "new setItems", contents: "getItems" }
  },
  "javafx.scene.text": { Text: { captions: "new setText" } },
  "javafx.stage": { "FileChooser.ExtensionFilter": { values: "new@0" } },
  "javafx.util": { StringConverter: { returns: "toString" } },
  "org.controlsfx": {
    "*": { captions: "setPromptText setTitle setHeaderText setContentText setText" }
  },
  "org.controlsfx.control": { Notifications: { captions: "text title" } },
  "org.controlsfx.control.action": { Action: { captions: "new setLongText" } }
};

// rules/i18n/sinks/toolkits/netbeans.ts
var netbeans = {
  "org.netbeans.api.progress": {
    "*": { values: "createHandle createSystemHandle progress setDisplayName showProgressDialogAndRun" }
  },
  "org.openide": {
    NotifyDescriptor: { captions: "new setMessage setOptions setTitle" },
    DialogDescriptor: { captions: "new" },
    "NotifyDescriptor.Confirmation NotifyDescriptor.InputLine NotifyDescriptor.Message": { captions: "new" },
    NotificationLineSupport: { captions: "setErrorMessage setInformationMessage setWarningMessage" },
    WizardDescriptor: {
      keys: {
        putProperty: `PROP_ERROR_MESSAGE PROP_INFO_MESSAGE PROP_WARNING_MESSAGE WizardPanel_errorMessage
          WizardPanel_infoMessage WizardPanel_warningMessage`
      }
    }
  },
  "org.openide.awt": {
    Mnemonics: { captions: "setLocalizedText" },
    Actions: { captions: "setMenuText" },
    NotificationDisplayer: { captions: "notify" },
    StatusDisplayer: { captions: "setStatusText" }
  },
  "org.openide.filesystems": { FileChooserBuilder: { captions: "setApproveText setTitle" } },
  "org.openide.nodes": {
    "*": {
      values: "setDisplayName setShortDescription",
      returns: "getDisplayName getHtmlDisplayName getShortDescription"
    },
    "PropertySupport.ReadOnly PropertySupport.ReadWrite": { captions: "new@2,3" }
  },
  "org.openide.util.actions": { "*": { returns: "getName" } },
  "org.openide.windows": { TopComponent: { captions: "setDisplayName setHtmlDisplayName setName" } }
};

// rules/i18n/sinks/toolkits/swing-libraries.ts
var swingLibraries = {
  "com.jgoodies.forms.builder": {
    "*": { captions: "addLabel@0 addROLabel@0 addSeparator@0 addTitle@0 append@0 appendSeparator appendTitle" }
  },
  "org.jdesktop.swingx": {
    "JXButton JXDialog JXFrame JXHeader JXLabel JXTaskPane JXTextField JXTitledPanel JXTitledSeparator": {
      captions: "new setTitle setDescription setPrompt"
    }
  },
  "org.jdesktop.swingx.error": { ErrorInfo: { captions: "new@0,1,2" } },
  "org.jdesktop.swingx.prompt": { PromptSupport: { captions: "init setPrompt" } },
  "org.jfree.chart": {
    "*": { captions: "setLabel setNoDataMessage setTitle" },
    ChartFactory: {
      captions: `createAreaChart createBarChart createHistogram createLineChart createPieChart createScatterPlot
        createStackedAreaChart createStackedBarChart createTimeSeriesChart createXYAreaChart createXYBarChart
        createXYLineChart createXYStepChart`
    },
    JFreeChart: { captions: "new" }
  },
  "org.jfree.chart.axis": { "CategoryAxis DateAxis LogAxis LogarithmicAxis NumberAxis": { captions: "new@0" } },
  "org.jfree.chart.title": { TextTitle: { captions: "new setText" } }
};

// rules/i18n/sinks/toolkits/swing.ts
var swing = {
  "java.awt": {
    "Button MenuItem Checkbox": { captions: "new setLabel" },
    "CheckboxMenuItem PopupMenu": { captions: "new" },
    Menu: { captions: "new add insert" },
    Label: { captions: "new setText" },
    "Frame Dialog": { captions: "new setTitle" },
    FileDialog: { captions: "new" },
    "Choice List": { values: "add addItem insert replaceItem" },
    TextComponent: { values: "setText" },
    TextField: { values: "new" },
    TextArea: { values: "new append insert replaceRange" },
    Graphics: { values: "drawString" },
    TrayIcon: { captions: "new setToolTip displayMessage" }
  },
  "javax.accessibility": {
    AccessibleContext: { captions: "setAccessibleName setAccessibleDescription" }
  },
  "javax.swing": {
    JComponent: {
      captions: "setToolTipText",
      returns: "getToolTipText",
      keys: { putClientProperty: "JTextField.placeholderText" }
    },
    JLabel: { captions: "new setText" },
    AbstractButton: { captions: "setText setLabel" },
    "JButton JCheckBox JRadioButton JToggleButton JMenuItem JCheckBoxMenuItem JRadioButtonMenuItem": {
      captions: "new"
    },
    JMenu: { captions: "new add@0 insert" },
    JPopupMenu: { captions: "new add@0 setLabel" },
    "JFrame JDialog JToolBar": { captions: "new" },
    JInternalFrame: { captions: "new setTitle" },
    JOptionPane: {
      captions: `new setMessage setOptions createDialog createInternalFrame showMessageDialog showConfirmDialog
        showOptionDialog showInputDialog@0 showInternalMessageDialog showInternalConfirmDialog showInternalOptionDialog`,
      values: "showInputDialog showInternalInputDialog setSelectionValues"
    },
    JTabbedPane: { captions: "addTab insertTab setTitleAt setToolTipTextAt", values: "add" },
    JFileChooser: { captions: "setDialogTitle setApproveButtonText setApproveButtonToolTipText showDialog" },
    JColorChooser: { captions: "showDialog createDialog" },
    JProgressBar: { captions: "setString" },
    JToolTip: { captions: "setTipText" },
    ProgressMonitor: { captions: "new setNote" },
    ProgressMonitorInputStream: { captions: "new" },
    BorderFactory: { captions: "createTitledBorder" },
    AbstractAction: { values: "new" },
    Action: {
      keys: {
        // The last two are read by the NetBeans Platform.
        putValue: "Name ShortDescription LongDescription NAME SHORT_DESCRIPTION LONG_DESCRIPTION menuText popupText"
      }
    },
    UIManager: {
      keys: {
        put: "*Text *AccessibleName *.textAndMnemonic"
      }
    },
    ImageIcon: { values: "new@1 setDescription" },
    "JTextField JFormattedTextField SpinnerListModel": { values: "new" },
    JTextArea: { values: "new append insert replaceRange" },
    JEditorPane: { values: "new@1" },
    JComboBox: { values: "new addItem insertItemAt setSelectedItem" },
    JList: { values: "new setListData" },
    JTable: { values: "new" },
    DefaultComboBoxModel: { values: "new addElement addAll insertElementAt" },
    DefaultListModel: { values: "add addAll addElement insertElementAt set setElementAt" },
    DefaultListCellRenderer: { values: "getListCellRendererComponent@1" },
    ListModel: { returns: "getElementAt" }
  },
  "javax.swing.border": { TitledBorder: { captions: "new setTitle" } },
  "javax.swing.filechooser": {
    FileFilter: { returns: "getDescription" },
    FileNameExtensionFilter: { values: "new@0" }
  },
  "javax.swing.table": {
    TableModel: { returns: "getColumnName getValueAt" },
    DefaultTableModel: { values: "new addColumn addRow insertRow setColumnIdentifiers setDataVector" },
    DefaultTableCellRenderer: { values: "getTableCellRendererComponent@1 setValue" },
    TableColumn: { captions: "setHeaderValue" }
  },
  "javax.swing.text": {
    JTextComponent: { values: "setText replaceSelection" },
    Document: { values: "insertString" }
  },
  "javax.swing.tree": { DefaultMutableTreeNode: { values: "new setUserObject" } },
  "javax.swing.undo": {
    UndoableEdit: { returns: "getPresentationName getUndoPresentationName getRedoPresentationName" }
  },
  "java.beans": { FeatureDescriptor: { values: "setDisplayName setShortDescription" } }
};

// rules/i18n/sinks/toolkits/vaadin.ts
var flow = "com.vaadin.flow.component";
var validation = { "*": { values: "asRequired withValidator withConverter error" } };
var vaadin = {
  [flow]: {
    "*": {
      captions: `setText setLabel setPlaceholder setTitle setSubtitle setHelperText setErrorMessage setTooltipText
        setAriaLabel setAlt setHeader setFooter setHeaderTitle setSummaryText setConfirmText setCancelText setRejectText
        setConfirmButton@0 setCancelButton@0 setRejectButton@0 setEmptyStateText setEmptySelectionCaption
        setDatePlaceholder setTimePlaceholder setRequiredErrorMessage setBadInputErrorMessage addItem@0 addFormItem`,
      values: "add setItems setItemLabelGenerator setTooltipGenerator"
    },
    "Text Html": { captions: "new" }
  },
  [`${flow}.accordion`]: { AccordionPanel: { captions: "new" } },
  [`${flow}.button`]: { Button: { captions: "new" } },
  [`${flow}.checkbox`]: { "Checkbox CheckboxGroup": { captions: "new@0", values: "new" } },
  [`${flow}.combobox`]: { "ComboBox MultiSelectComboBox": { captions: "new@0", values: "new" } },
  [`${flow}.confirmdialog`]: { ConfirmDialog: { captions: "new" } },
  [`${flow}.datepicker`]: { DatePicker: { captions: "new" } },
  [`${flow}.datetimepicker`]: { DateTimePicker: { captions: "new" } },
  [`${flow}.details`]: { Details: { captions: "new" } },
  [`${flow}.dialog`]: { Dialog: { captions: "new" } },
  [`${flow}.html`]: {
    "Div Emphasis FieldSet H1 H2 H3 H4 H5 H6 Label ListItem NativeButton NativeLabel Paragraph Pre Span": {
      captions: "new"
    },
    "Anchor Image": { captions: "new@1" }
  },
  [`${flow}.markdown`]: { Markdown: { values: "new setContent appendContent" } },
  [`${flow}.notification`]: { Notification: { captions: "new show" } },
  [`${flow}.radiobutton`]: { RadioButtonGroup: { captions: "new@0", values: "new" } },
  [`${flow}.select`]: { Select: { values: "new" } },
  [`${flow}.sidenav`]: { "SideNav SideNavItem": { captions: "new@0" } },
  [`${flow}.tabs`]: { Tab: { captions: "new" } },
  [`${flow}.textfield`]: {
    "BigDecimalField EmailField IntegerField NumberField PasswordField TextArea TextField": {
      captions: "new@0",
      values: "new"
    }
  },
  [`${flow}.timepicker`]: { TimePicker: { captions: "new" } },
  "com.vaadin.flow.data.binder": validation,
  "com.vaadin.flow.data.validator": { "*": { captions: "new@0" } },
  "com.vaadin.flow.dom": {
    Element: { captions: "setText", keys: { setAttribute: "title aria-label alt placeholder", setProperty: "title" } }
  },
  "com.vaadin.flow.router": {
    RouterLink: { captions: "new@0 setText" },
    HasDynamicTitle: { returns: "getPageTitle" },
    PageTitle: { elements: "value" },
    Menu: { elements: "title" }
  },
  "com.vaadin.data": validation,
  "com.vaadin.ui": {
    "*": { captions: "setCaption setDescription setPlaceholder setInputPrompt setRequiredError addTab" },
    "Button CheckBox ComboBox DateField Grid Link ListSelect NativeSelect Panel Upload Window": { captions: "new@0" },
    "PasswordField TextArea TextField": { captions: "new@0" },
    Label: { captions: "new setValue" },
    "MenuBar MenuBar.MenuItem": { captions: "addItem@0" },
    Notification: { captions: "new show" }
  }
};

// rules/i18n/sinks/toolkit.ts
function indexTables() {
  const index = /* @__PURE__ */ new Map();
  const addGroup = (packageName4, classes, sinks) => {
    for (const role of ["captions", "values", "returns", "contents", "elements"]) {
      wordsOf(sinks[role] ?? "").forEach((entry) => {
        const at = entry.indexOf("@");
        const name2 = at < 0 ? entry : entry.slice(0, at);
        const only = at < 0 ? null : entry.slice(at + 1).split(",");
        addTo(index, name2 === "new" ? "<init>" : name2, { role, only, packageName: packageName4, classes });
      });
    }
    for (const [name2, keys] of Object.entries(sinks.keys ?? {}))
      addTo(index, name2, { role: "keys", only: wordsOf(keys), packageName: packageName4, classes });
  };
  for (const table of [swing, swingLibraries, netbeans, javafx, eclipse, android, vaadin, gwt]) {
    for (const [packageName4, groups] of Object.entries(table)) {
      for (const [classes, sinks] of Object.entries(groups)) addGroup(packageName4, classes, sinks);
    }
  }
  return index;
}
var tables;
var sinksByName = /* @__PURE__ */ new Map();
var sinkClasses;
function isSinkName(name2) {
  return (tables ??= indexTables()).has(name2);
}
function sinksNamed(member2) {
  const listed = (tables ??= indexTables()).get(member2);
  if (!listed) return [];
  return remembered(
    sinksByName,
    member2,
    () => listed.flatMap(
      ({ role, only, packageName: packageName4, classes }) => wordsOf(classes).map((name2) => ({ role, only, owner: `${packageName4}.${name2 === "*" ? "" : name2}` }))
    )
  );
}
function isSinkClass(simpleName2) {
  return (sinkClasses ??= new Set(sinksNamed("<init>").map(({ owner }) => lastNameOf(owner)))).has(simpleName2);
}
function isOwner(model, subject, owner) {
  return owner.endsWith(".") ? subject.name.startsWith(owner) : model.isClass(subject, owner);
}
var answers = () => /* @__PURE__ */ new Map();
function sinksOf(project, subject, member2) {
  if (!isSinkName(member2)) return [];
  const byMember2 = remembered(project.cached(answers), subject, () => /* @__PURE__ */ new Map());
  return remembered(byMember2, member2, () => findSinks(project.model, subject, member2));
}
function findSinks(model, subject, member2) {
  const listed = sinksNamed(member2);
  const classes = member2 === "<init>" ? [subject] : model.hierarchyOf(subject);
  for (const candidate of classes) {
    const ending = `.${candidate.simpleName}`;
    const own2 = listed.filter(
      ({ owner }) => ending !== "." && owner.endsWith(ending) && model.isClass(candidate, owner)
    );
    if (own2.length > 0) return own2;
  }
  const libraries = classes.filter(({ origin }) => origin !== "source");
  const byPackage = listed.filter(({ owner }) => libraries.some((candidate) => isOwner(model, candidate, owner)));
  return byPackage.length > 0 ? byPackage : libraries.flatMap((candidate) => sinksOfWidget(candidate, member2));
}
function sinksOfWidget({ origin, name: name2 }, member2) {
  if (origin !== "library") return [];
  const sink = (role) => [{ role, owner: name2, only: null }];
  if (/^set(?:(?:Tool[tT]ip|Prompt)Text|WindowTitle)$/.test(member2)) return sink("captions");
  if (member2 === "getToolTipText") return sink("returns");
  if (member2 !== "setText") return [];
  if (/(?:Label|Button|Check[bB]ox|MenuItem|Hyperlink|TextView)$/.test(name2)) return sink("captions");
  return /Text(?:Area|Field|Pane)$/.test(name2) ? sink("values") : [];
}

// rules/i18n/sinks/shown.ts
function displayName(owner, member2) {
  const { simpleName: simpleName2 } = owner.simpleName === "" ? owner.supertypes.at(-1) ?? owner : owner;
  return member2 === "<init>" ? `new ${simpleName2}` : `${simpleName2}.${member2}`;
}
function isOverride({ model }, method2) {
  const isAnnotated2 = method2.declaration?.annotations.some(({ type }) => type.name === "Override") ?? false;
  return isAnnotated2 || model.overriddenBy(method2).length > 0;
}
function boundViewOf({ model }, call) {
  if (call.kind !== "MethodCall") return null;
  const isMenu = call.target?.kind === "MethodCall" && call.target.name === "getMenu";
  const view2 = call.target?.kind === "MethodCall" && isMenu ? call.target.target : call.target;
  if (view2?.kind !== "FieldAccess") return null;
  let { target } = view2;
  while (target.kind === "FieldAccess" && target.target.kind !== "This") target = target.target;
  const type = model.typeOf(target);
  const isBinding = type?.kind === "class" && /\.databinding\.\w+Binding$/.test(type.class.name);
  if (!isBinding) return null;
  if (isMenu) return model.findClass("android.view.Menu", call);
  return model.findClass(/[tT]itle$/.test(call.name) ? "android.widget.Toolbar" : "android.widget.TextView", call);
}
function sinksCalled(project, call) {
  const name2 = calledName(call);
  if (!isSinkName(name2)) return null;
  const callee = project.model.calleeOf(call);
  const owner = callee?.receivers.find((each) => sinksOf(project, each, name2).length > 0) ?? callee?.receiver ?? boundViewOf(project, call);
  if (!owner) return null;
  const sinks = sinksOf(project, owner, name2);
  const method2 = callee?.method;
  if (!method2?.declaration || sinks.length === 0 || isOverride(project, method2)) return { owner, sinks };
  return { owner, sinks: sinks.filter((sink) => sink.owner === method2.owner.name) };
}
function callsToolkit(project, call) {
  return (sinksCalled(project, call)?.sinks.length ?? 0) > 0;
}
function isSystemJob(project, owner, call) {
  if (!project.model.isSubtype(owner, "org.eclipse.core.runtime.jobs.Job")) return false;
  const around = call.kind === "ConstructorCall" ? ancestor(call, "ClassDeclaration") : ancestor(call, "MethodDeclaration", "ClassDeclaration");
  if (!around) return false;
  return callsNamed(project, unitOf(call), "setSystem").some(
    (each) => each.start > around.start && each.end < around.end && project.model.constantValue(argumentsOf(each)[0]) === true
  );
}
function displayOfArgument(project, { node: node2, index }) {
  const called2 = sinksCalled(project, node2);
  if (!called2) return null;
  const counts = ({ role, only }) => {
    if (role === "captions" || role === "values") return only?.includes(String(index)) ?? true;
    if (role !== "keys" || index !== 1) return false;
    const [key] = argumentsOf(node2);
    return [keyOf(project.model, key), lastName(key ?? null)].some(
      (name2) => name2 !== null && only?.some((listed) => listed.startsWith("*") ? name2.endsWith(listed.slice(1)) : listed === name2)
    );
  };
  const sinks = called2.sinks.filter(counts);
  if (sinks.length === 0) return null;
  const kind = sinks.some(({ role }) => role !== "values") ? "caption" : "value";
  return {
    name: displayName(called2.owner, calledName(node2)),
    node: argumentsOf(node2)[index] ?? node2,
    kind: isSystemJob(project, called2.owner, node2) ? "hidden" : kind
  };
}
function displayOfMember(project, role, owner, member2, node2) {
  const sink = owner && sinksOf(project, owner, member2).find((candidate) => candidate.role === role);
  if (!sink) return null;
  const named3 = sink.owner.endsWith(".") ? owner.simpleName : sink.owner.replace(/^(?:[a-z]\w*\.)*/, "");
  const holdsData = /^(?:getValueAt|getItems|getElement\w*)$/.test(member2) || member2 === "textProperty" && project.model.isSubtype(owner, "javafx.scene.control.TextInputControl");
  return {
    name: role === "elements" ? `@${named3}` : `${named3}.${member2}`,
    node: node2,
    kind: holdsData ? "value" : "caption"
  };
}
function displayAt(project, place) {
  const { model } = project;
  switch (place.kind) {
    case "argument":
      return displayOfArgument(project, place);
    case "result": {
      const { owner, name: name2, declaration: declaration2, parameterTypes } = place.method;
      const isPlainToString = name2 === "toString" && parameterTypes.length === 0;
      return declaration2 && !isPlainToString ? displayOfMember(project, "returns", owner, name2, declaration2.returnType ?? declaration2) : null;
    }
    case "contents": {
      const { node: node2 } = place;
      if (!isSinkName(node2.name)) return null;
      return displayOfMember(project, "contents", model.calleeOf(node2)?.receiver, node2.name, node2);
    }
    case "element": {
      const { node: node2 } = place;
      if (node2.parent?.kind !== "Annotation" || !isSinkName(node2.name)) return null;
      return displayOfMember(project, "elements", model.classOf(node2.parent), node2.name, node2);
    }
    default:
      return null;
  }
}

// rules/i18n/learning/slots.ts
function idOf(slot) {
  const detail = slot.section === "parameters" ? slot.position : slot.section === "keys" ? slot.key : "";
  return `${slot.section} ${slot.member} ${detail}`;
}
function libraryMember(owner, name2, parameters3) {
  return `${owner}#${name2}(${Array.from({ length: parameters3 }, () => "*").join(",")})`;
}
function librariesAbove(model, subject) {
  return model.hierarchyOf(subject).filter(({ origin }) => origin === "library" || origin === "unresolved");
}
function namesOf(project, method2, counts = () => true) {
  const lineage = lineageOf(project, method2);
  const names2 = lineage.filter((each) => !/\$\d/.test(each.owner.name) && counts(each)).map(({ signature }) => signature);
  const root = lineage.at(-1) ?? method2;
  if (!isOverride(project, root) || project.model.overriddenBy(root).length > 0) return names2;
  const libraries = librariesAbove(project.model, root.owner);
  return [...names2, ...libraries.map(({ name: name2 }) => libraryMember(name2, method2.name, method2.parameterTypes.length))];
}
function returnsAnyType({ declaration: declaration2, owner, returnType }) {
  if (returnType?.kind === "variable") return true;
  const type = declaration2?.returnType;
  return type?.kind === "ClassType" && (owner.declaration?.typeParameters.some(({ name: name2 }) => name2 === type.name) ?? false);
}
function namesOfResult(project, method2) {
  const names2 = namesOf(project, method2, (each) => each === method2 || !returnsAnyType(each));
  if (method2.name !== "toString" || method2.parameterTypes.length > 0) return names2;
  const bases = project.model.hierarchyOf(method2.owner).filter(({ origin, isInterface: isInterface2, name: name2 }) => origin === "source" && !isInterface2 && !/\$\d/.test(name2));
  return [.../* @__PURE__ */ new Set([...names2, ...bases.map(({ name: name2 }) => `${name2}#toString()`)])];
}
function slotsOfArgument(project, place) {
  const { model } = project;
  const { node: node2, index } = place;
  const name2 = calledName(node2);
  const given = argumentsOf(node2);
  const method2 = targetOf(project, place);
  const receiver = model.calleeOf(node2)?.receiver;
  const owner = receiver ? (name2 === "<init>" ? receiver : librariesAbove(model, receiver)[0] ?? receiver).name : "**";
  const members = method2 ? namesOf(project, method2) : [libraryMember(owner, name2, given.length)];
  const isEntry = index === 1 && (given.length === 2 || name2.endsWith("Attribute")) && /^(?:put|set|add)(?:$|Attribute|Property|Value|Extra|String|Object|Variable|ClientProperty|Data)/.test(name2);
  const key = isEntry ? keyOf(model, given[0]) : null;
  const isMap = model.isSubtype(receiver ?? null, "java.util.Map");
  if (key !== null)
    return (isMap ? [`java.util.Map#${name2}`] : members).map((member2) => ({ section: "keys", member: member2, key }));
  if (isMap && !method2?.declaration) return [];
  const position = method2 ? parameterIndex(method2, index) : index;
  return members.map((member2) => ({ section: "parameters", member: member2, position }));
}
var slotsOf = remembered2((project, place) => {
  switch (place.kind) {
    case "argument":
      return slotsOfArgument(project, place);
    case "result":
      return namesOfResult(project, place.method).map((member2) => ({ section: "returns", member: member2 }));
    case "variable": {
      const { owner, name: name2 } = place.variable;
      if (!owner || /\$\d/.test(owner.name) || place.key !== null) return [];
      return [{ section: "fields", member: `${owner.name}#${name2}` }];
    }
    default:
      return [];
  }
});
function describe(slot) {
  const [owner = "", name2 = ""] = slot.member.replace(/\(.*/, "").split("#");
  const simpleName2 = owner.replace(/^(?:[a-z_]\w*\.)*/, "");
  const member2 = name2 === "<init>" ? `new ${simpleName2}` : owner === "**" ? name2 : `${simpleName2}.${name2}`;
  switch (slot.section) {
    case "parameters":
      return `argument ${slot.position + 1} of ${member2}`;
    case "keys":
      return `the key ${JSON.stringify(slot.key)} of ${member2}`;
    case "returns":
      return `the result of ${member2}`;
    case "fields":
      return `the field ${member2}`;
  }
}

// rules/i18n/learning/votes.ts
var votes_exports = {};
__export(votes_exports, {
  isGeneral: () => isGeneral,
  isText: () => isText2,
  isTextInFile: () => isTextInFile,
  weightOf: () => weightOf
});
var standards = {
  log: { least: Infinity, ratio: 1 },
  message: { least: 3, ratio: 2 },
  "own-exception": { least: 2, ratio: 1 }
};
function isText2({ translated, raw }, diagnostic) {
  const needed = diagnostic === null ? Math.max(raw, 2 * raw - 2) : raw * standards[diagnostic].ratio;
  return translated >= Math.max(diagnostic === null ? 1 : standards[diagnostic].least, needed);
}
function isTextInFile(votes, diagnostic) {
  if (diagnostic !== "message") return isText2(votes, diagnostic);
  return votes.translated >= standards.message.ratio * Math.max(1, votes.raw);
}
function weightOf(source, slot, diagnostic) {
  const isMeantForUsers = diagnostic === null ? !slot.member.endsWith("#toString()") : diagnostic === "own-exception";
  return isMeantForUsers && source.kind === "StringLiteral" && isSentence(source.value) ? 0.5 : 1;
}
var takesIds = /^(?:addToBackStack|setActionCommand|findPreference|setEntryValues|parse|remove|getString|(?:get|put)(?:Boolean|Int|Long|Float|StringSet))$/;
function isGeneral(project, place, diagnostic) {
  if (place.kind !== "argument" || diagnostic !== null) return false;
  const method2 = targetOf(project, place);
  const name2 = calledName(place.node);
  if (!method2?.declaration && (takesIds.test(name2) || name2 === "putString" && place.index === 0)) return true;
  if (!method2) return false;
  const { model } = project;
  if (method2.declaration) {
    const parameter2 = method2.declaration.parameters[place.index]?.name ?? "";
    const transforms = method2.isStatic || /^(?:format|convert|transform|escape)/.test(method2.name) || /^(?:default|fallback)/.test(parameter2);
    return transforms && model.isClass(method2.returnType, "java.lang.String");
  }
  if (method2.name === "setName") return model.calleeOf(place.node)?.receiver.origin !== "source";
  return /^java\.(?:lang|util|nio|net|text|time|sql)\.|^java\.io\.File/.test(method2.owner.name) && method2.name !== "put";
}

// rules/i18n/learning/peers.ts
function groupOf(place) {
  switch (place.kind) {
    case "argument":
      return place.node.kind === "New" ? `new ${place.node.type.name}` : calledName(place.node);
    case "result":
      return `${place.method.name}()`;
    case "variable":
      return place.variable;
    default:
      return place;
  }
}
var tallyOf = remembered2((project, unit) => {
  const tally = /* @__PURE__ */ new Map();
  const graph = new Graph(project, unit, noOtherFiles);
  function count(sources2, side) {
    const starts = /* @__PURE__ */ new Map();
    for (const start2 of oneForEachMessage(sources2).flatMap((source) => stepsFrom(project, source)))
      starts.set(start2, (starts.get(start2) ?? 0) + 1);
    for (const [start2, times] of starts) {
      explore(graph, start2, (way) => {
        const { place } = way;
        const group = tally.get(groupOf(place)) ?? /* @__PURE__ */ new Map();
        const votes = group.get(place) ?? { translated: 0, raw: 0 };
        votes[side] += times;
        tally.set(groupOf(place), group.set(place, votes));
        return place.kind !== "argument" && !leapsFrom(graph, way);
      });
    }
  }
  const sources = sourcesIn(project, unit);
  count(sources.translated, "translated");
  if (sources.translated.length > 0) count(sources.raw, "raw");
  return tally;
});
var mostMentions = 3;
var mentionsOf = rememberedByName(
  (_, { file }, name2) => unescaped(file).split(name2, mostMentions + 1).length - 1
);
function mayHavePeers(project, place, unit, least) {
  if (place.kind !== "argument") return true;
  const name2 = place.node.kind === "New" ? place.node.type.name : calledName(place.node);
  return name2 === "<init>" || mentionsOf(project, unit, name2) >= least + Number(unitOf(place.node) === unit);
}
function votesFor(project, place, units, least, counts) {
  const total = { translated: 0, raw: 0 };
  for (const unit of units.filter((each) => mayHavePeers(project, place, each, least))) {
    for (const [peer, { translated, raw }] of tallyOf(project, unit).get(groupOf(place)) ?? []) {
      if (!counts(peer)) continue;
      total.translated += translated;
      total.raw += raw;
    }
  }
  return total;
}
function isBesideTranslation(project, place, unit) {
  if (place.kind !== "join" && (place.kind !== "variable" || place.variable.role === "field")) return false;
  const key = place.kind === "variable" ? place.key : null;
  const votes = votesFor(project, place, [unit], 1, (peer) => peer.kind !== "variable" || peer.key === key);
  const isList2 = place.kind === "join" && place.node.kind === "ArrayInitializer";
  const isTable = place.kind === "join" && place.node.kind === "Switch";
  return isList2 ? isText2(votes, null) : votes.translated > votes.raw / (isTable ? 4 : 8);
}
var habitOf = remembered2((project, unit) => {
  const sources = sourcesIn(project, unit);
  if (sources.translated.length === 0) return 0;
  const others = oneForEachMessage(sources.raw).filter((literal3) => !isWrittenInDiagnostic(literal3));
  return sources.translated.length / Math.max(1, others.length);
});
function totalsOf(tally, counts) {
  const totals = /* @__PURE__ */ new Map();
  for (const [group, places2] of tally) {
    for (const [place, votes] of places2) {
      for (const key of place.kind === "argument" && counts(place) ? [group, null] : []) {
        const { translated = 0, raw = 0 } = totals.get(key) ?? {};
        totals.set(key, { translated: translated + votes.translated, raw: raw + votes.raw });
      }
    }
  }
  return totals;
}
var failuresIn = remembered2(
  (project, unit) => totalsOf(tallyOf(project, unit), (place) => reportsFailure(project, place) && diagnosticAt(project, place) !== "log")
);
var printsIn = remembered2((project, unit) => totalsOf(tallyOf(project, unit), isPrinting));
function translatesFailures(project, unit, place) {
  if (sourcesIn(project, unit).translated.length === 0) return false;
  const totals = failuresIn(project, unit);
  const isHalf = (votes) => votes !== void 0 && votes.translated >= Math.max(1, votes.raw);
  return (totals.get(null)?.raw ?? 0) <= 1 || isHalf(totals.get(null)) || isHalf(totals.get(groupOf(place)));
}
var translatesLogs = remembered2((project, unit) => {
  const translated = translationsIn(project, unit).filter(({ node: node2 }) => isLoggedForUsers(node2)).length;
  const raw = () => oneForEachMessage(sourcesIn(project, unit).raw).filter(isLoggedForUsers).length;
  return translated >= 3 && isText2({ translated, raw: raw() }, "message");
});
var throwsMostlyLiterals = remembered2((project, unit) => {
  const { translated, raw } = sourcesIn(project, unit);
  const thrown = (sources) => new Set(sources.flatMap((source) => ancestor(source, "Throw") ?? [])).size;
  return thrown(raw) > 3 + 3 * thrown(translated);
});
function throwsForAuthors(project, unit, place) {
  if (!throwsMostlyLiterals(project, unit)) return false;
  const { translated, raw } = votesFor(project, place, [unit], 1, () => true);
  return translated < Math.max(1, raw);
}
function printsForUsers(project, unit) {
  const translations = sourcesIn(project, unit).translated.length;
  if (translations === 0) return false;
  const { translated = 0, raw = 0 } = printsIn(project, unit).get(null) ?? {};
  return raw <= 2 + 2 * translated && (translated > 0 || translations < 5);
}
function unitsToAsk(graph, place, origin, isDiagnostic) {
  const { project } = graph;
  if (project.learned || isDiagnostic) return [origin];
  if (place.kind === "variable" && place.variable.owner)
    return graph.unitsAround(place.variable.owner, place.variable.name, true);
  const method2 = place.kind === "result" ? place.method : place.kind === "argument" ? targetOf(project, place) : null;
  return method2?.declaration ? [.../* @__PURE__ */ new Set([origin, ...graph.unitsUsing(method2)])] : [origin];
}
function slotWithTranslatedPeers(graph, place, origin) {
  const { project } = graph;
  const slots2 = slotsOf(project, place);
  const diagnostic = place.kind === "argument" ? diagnosticAt(project, place) : null;
  if (slots2.length === 0 || isGeneral(project, place, diagnostic)) return null;
  const units = unitsToAsk(graph, place, origin, diagnostic !== null);
  const hasTranslatedPeers = (slot) => {
    const id = idOf(slot);
    return isTextInFile(
      votesFor(
        project,
        place,
        units,
        diagnostic ? 2 : 1,
        (peer) => slotsOf(project, peer).some((other) => idOf(other) === id)
      ),
      diagnostic
    );
  };
  return slots2.find(hasTranslatedPeers) ?? null;
}

// rules/i18n/learning/matching.ts
var matchers = ["equals", "equalsIgnoreCase", "put"];
function counterpartOf(value) {
  const call = value.parent;
  if (call?.kind !== "MethodCall" || !matchers.includes(call.name)) return null;
  const [first = null] = call.arguments;
  return value === first ? call.target : value === call.target ? first : null;
}
var votesIn = remembered2((project, unit) => {
  const sides = matchers.flatMap((name2) => callsNamed(project, unit, name2)).flatMap((call) => call.kind === "MethodCall" && call.target ? [call.target, ...call.arguments.slice(0, 1)] : []);
  const translated = sides.filter((side) => isTranslated(project, side));
  const raw = translated.length === 0 ? [] : sides.filter(({ kind }) => kind === "StringLiteral");
  const all = /* @__PURE__ */ new Map();
  for (const value of [...translated, ...raw]) {
    const counterpart = counterpartOf(value);
    if (!counterpart) continue;
    const spelling = tokensOf(unit.file.text, counterpart);
    const votes = all.get(spelling) ?? { translated: 0, raw: 0 };
    votes[value.kind === "StringLiteral" ? "raw" : "translated"]++;
    all.set(spelling, votes);
  }
  return all;
});
function isMatchedAgainstTranslations(project, literal3) {
  const counterpart = counterpartOf(literal3);
  if (!counterpart) return false;
  const unit = unitOf(literal3);
  const votes = votesIn(project, unit).get(tokensOf(unit.file.text, counterpart));
  return votes !== void 0 && isText2(votes, null);
}

// rules/i18n/learning/neighbours.ts
var reach = 3;
var isFormatting = (node2) => node2?.kind === "MethodCall" && (node2.name === "format" || node2.name === "bind");
function valueSetBy(node2) {
  let value = null;
  if (node2?.kind === "VariableDeclaration") value = node2.variables[0]?.initializer ?? null;
  else if (node2?.kind === "ExpressionStatement" && node2.expression.kind === "Assignment") value = node2.expression.value;
  return isFormatting(value) ? value.arguments[0] ?? null : value;
}
function rowsOf(list2) {
  if (list2?.kind === "ClassDeclaration") return list2.members;
  if (list2?.kind === "Block") return list2.statements;
  if (list2?.kind === "ArrayInitializer") return list2.elements;
  return list2?.kind === "MethodCall" || list2?.kind === "New" ? list2.arguments : [];
}
var positionsIn = remembered2((_, list2) => new Map(rowsOf(list2).map((row2, position) => [row2, position])));
function translationsAround(project, literal3) {
  const neighbours = { translated: 0, words: 0, others: 0 };
  const line = (isFormatting(literal3.parent) ? literal3.parent : literal3).parent?.parent;
  const row2 = line && valueSetBy(line) === literal3 ? line : literal3;
  const rows = rowsOf(row2.parent);
  const position = row2.parent && rows.length > 2 ? positionsIn(project, row2.parent).get(row2) : void 0;
  if (position === void 0) return neighbours;
  for (const step of [-1, 1]) {
    for (let distance2 = 1; distance2 <= reach; distance2++) {
      const neighbour = rows[position + step * distance2];
      const value = row2 === literal3 ? neighbour : valueSetBy(neighbour);
      if (value?.kind === "StringLiteral") neighbours[wordingOf(value.value) === "code" ? "others" : "words"]++;
      else if (value && isTranslated(project, value)) neighbours.translated++;
      else break;
    }
  }
  return neighbours;
}

// rules/i18n/learning/series.ts
var reach2 = 2;
var [leastTranslated, translatedForEachLiteral] = [2, 3];
var reportsBug = /^(?:Illegal\w+|Unsupported\w+|InvalidParameter|Runtime|NullPointer|\w*OutOfBounds)Exception$|Error$/;
function siteOf(source) {
  for (let [inner, node2] = [source, source.parent]; node2; [inner, node2] = [node2, node2.parent]) {
    if (node2.kind === "Throw") return { node: node2, kind: "exception", series: "exceptions" };
    if (node2.kind === "New" && (node2.parent?.kind === "Throw" || node2.type.name.endsWith("Exception")))
      return { node: node2, kind: "exception", series: reportsBug.test(node2.type.name) ? node2.type.name : "exceptions" };
    if (node2.kind === "Block" || node2.kind === "Lambda" || node2.kind === "ClassDeclaration") return null;
    if (node2.kind === "MethodCall" && node2.target && node2.name.startsWith("put") && node2.arguments[1] === inner)
      return { node: node2, kind: "entry", series: `${tokensOf(unitOf(node2).file.text, node2.target)}.${node2.name}` };
  }
  return null;
}
var votesAround = remembered2((project, unit) => {
  const { translated, raw } = sourcesIn(project, unit);
  const sitesOf = (sources) => sources.flatMap((source) => siteOf(source) ?? []);
  const translating = sitesOf(translated);
  const votes = /* @__PURE__ */ new Map();
  if (translating.length < leastTranslated) return votes;
  const translates2 = new Set(translating.map(({ node: node2 }) => node2));
  const all = /* @__PURE__ */ new Map();
  for (const { node: node2, series } of [...translating, ...sitesOf(raw)])
    all.set(series, (all.get(series) ?? /* @__PURE__ */ new Set()).add(node2));
  for (const series of all.values()) {
    const nodes = [...series].sort((a, b) => a.start - b.start);
    nodes.forEach((node2, at) => {
      if (translates2.has(node2)) return;
      const near = nodes.slice(Math.max(0, at - reach2), at + reach2 + 1);
      const count = near.filter((each) => translates2.has(each)).length;
      votes.set(node2, { translated: count, raw: near.length - 1 - count });
    });
  }
  return votes;
});
function translatedSeriesOf(project, literal3) {
  const site = siteOf(literal3);
  const votes = site && votesAround(project, unitOf(literal3)).get(site.node);
  if (!site || !votes) return null;
  return votes.translated >= Math.max(leastTranslated, translatedForEachLiteral * votes.raw) ? site.kind : null;
}

// rules/i18n/sinks/company.ts
function isAmongTranslatedLogs(project, literal3) {
  return project.learned !== null && translatesLogs(project, unitOf(literal3)) && isLoggedForUsers(literal3) && !isDebugOnly(literal3) && !speaksOfCode(literal3);
}
function isAmongTranslatedValues(project, literal3, isPlainProse) {
  const { translated, words: words3, others } = translationsAround(project, literal3);
  return isPlainProse ? translated >= 2 && translated > words3 + others : translated >= 3 + 2 * words3 && others === 0;
}
function reasonInSeries(project, literal3, isTechnical) {
  const series = translatedSeriesOf(project, literal3);
  if (series === "entry" && !isTechnical) return { kind: "company", text: "is stored between translated values" };
  const isMessage = series === "exception" && startsAsSentence(literal3) && !speaksOfCode(literal3);
  return isMessage ? { kind: "company", text: "stands between exceptions whose messages are translated" } : null;
}
function reasonInCompany(project, literal3, wording, { isExempt, isLogged, isTechnical }) {
  const isProse2 = wording === "prose";
  if (isExempt || wording === "code" || wording === "term" && !isPlainWord(literal3.value)) return null;
  if (isLogged) {
    const isHabit2 = isProse2 && isAmongTranslatedLogs(project, literal3);
    return isHabit2 ? { kind: "inferred", text: "is logged, in a file that translates its logs" } : null;
  }
  if (isAmongTranslatedValues(project, literal3, isProse2 && !isTechnical))
    return { kind: "company", text: "stands among translated values" };
  if (!isProse2) return null;
  return isMatchedAgainstTranslations(project, literal3) ? { kind: "company", text: "is matched against translated text, which fails in other languages" } : reasonInSeries(project, literal3, isTechnical);
}

// rules/i18n/sinks/proper-names.ts
var leastCoined = 2;
var rowsForEachCoined = 5;
var shortestCatalogue = 20;
function positionOf(value) {
  const { parent } = value;
  switch (parent?.kind) {
    case "ArrayInitializer":
      return parent.parent?.kind === "ArrayInitializer" ? `${parent.parent.start} ${parent.elements.indexOf(value)}` : `${parent.start}`;
    case "EnumConstant":
      return `${parent.parent?.start ?? 0} ${argumentsOf(parent).indexOf(value)}`;
    case "New":
      return `new ${parent.type.name} ${argumentsOf(parent).indexOf(value)}`;
    case "MethodCall":
      return parent.target === value ? null : `${parent.name} ${argumentsOf(parent).indexOf(value)}`;
    case "Return":
      return `${ancestor(parent, "MethodDeclaration")?.name ?? ""}()`;
    default:
      return null;
  }
}
var columnsIn = remembered2((project, unit) => {
  const byPosition2 = /* @__PURE__ */ new Map();
  const byValue = /* @__PURE__ */ new Map();
  function join2(value) {
    const position = positionOf(value) ?? `at ${value.start}`;
    const column2 = byPosition2.get(position) ?? { translated: 0, literals: 0, capitalized: 0, coined: 0, terms: 0 };
    byPosition2.set(position, column2);
    byValue.set(value, column2);
    return column2;
  }
  for (const call of sourcesIn(project, unit).translated) join2(call).translated++;
  walk(unit, (node2) => {
    if (node2.kind !== "StringLiteral") return;
    const column2 = join2(node2);
    column2.literals++;
    if (["term", "name"].includes(wordingOf(node2.value))) column2.terms++;
    if (!isCapitalized(node2.value)) return;
    column2.capitalized++;
    if (isCoined(node2.value)) column2.coined++;
  });
  const literals = [...byValue].flatMap(([node2, column2]) => node2.kind === "StringLiteral" ? { node: node2, column: column2 } : []);
  const names2 = new Map(
    literals.filter(({ column: column2 }) => holdsCoinedNames(column2)).map(({ node: node2, column: column2 }) => [node2.value, column2])
  );
  for (const { node: node2, column: column2 } of literals) byValue.set(node2, names2.get(node2.value) ?? column2);
  return byValue;
});
function columnOfName(project, literal3) {
  return isCapitalized(literal3.value) ? columnsIn(project, unitOf(literal3)).get(literal3) ?? null : null;
}
function isAmongIds(project, literal3) {
  const { terms = 0, translated = 0 } = columnsIn(project, unitOf(literal3)).get(literal3) ?? {};
  return terms >= 2 && 2 * terms > translated;
}
function holdsCoinedNames({ translated, literals, coined }) {
  return coined >= leastCoined && coined * rowsForEachCoined >= literals + translated;
}
function isCatalogue({ translated, literals, capitalized }) {
  return translated === 0 && capitalized >= Math.max(shortestCatalogue, 0.8 * literals);
}
function isDeclaredAsBrand({ parent, value }) {
  const isBrand = parent?.kind === "Variable" && /(?:^|_)(?:(?:APP|APPLICATION|PROGRAM|VENDOR)_NAME|BRAND)(?:_|$)/.test(parent.name);
  return isBrand && !/name|brand/i.test(value) && !isSentence(value);
}
var isHost = oneOf("apache eclipse github gitlab googlecode openjdk sf sourceforge");
function namesItsMaker(literal3) {
  const [domain2 = "", second = "", third] = unitOf(literal3).package?.name.split(".", 3) ?? [];
  const isDomain = /^(?:com|org|net|[a-z]{2})$/.test(domain2) && domain2 !== "ui";
  return isDomain && literal3.value.toLowerCase() === (isHost(second) ? third : second);
}
var adapter = /(?:Fetcher|Notifier|Client|Connector|Feed|Driver|Preset)$/;
function namesItsService(literal3, isFilling) {
  const owner = ancestor(literal3, "ClassDeclaration")?.name ?? "";
  return (isFilling || adapter.test(owner)) && owner.startsWith(literal3.value.replaceAll(" ", ""));
}
var person = new RegExp("^[\\s*+-]*(?:\\p{Lu}[\\p{L}.'-]* (?:(?:van|von|de|der) )*){1,3}\\p{Lu}\\p{Ll}[\\p{L}'-]+(?: [(<].*)?(?:[\\s,]|<br>)*$", "u");
var fewestCredits = 8;
var listsPeople = remembered2(
  (project, unit) => sourcesIn(project, unit).raw.filter(({ value }) => person.test(value)).length >= fewestCredits
);
function isCredit(project, literal3) {
  const unit = unitOf(literal3);
  const isAboutBox = /(?:About|Credits|Contributors)\w*\.java$/.test(unit.file.path);
  return isAboutBox && person.test(literal3.value) && listsPeople(project, unit);
}
function spellsItsConstant({ parent, value }) {
  const constant = parent?.kind === "New" ? parent.parent : parent;
  return (constant?.kind === "EnumConstant" || constant?.kind === "Variable") && constant.name === value;
}

// rules/i18n/sinks/incidental.ts
var longestPath = 20;
var legalese = /\bCopyright (?:\([cC]\)|\u00a9|&copy;|\d{4}|$)|\u00a9 ?\d{4}|\bAll [Rr]ights [Rr]eserved|\bWITHOUT (?:ANY )?WARRANT|\bis free software\b|\bLorem ipsum\b/;
var holdsLegalese = remembered2((_, text) => {
  const pieces = text.kind === "Binary" ? text.operands : [text];
  return pieces.some((piece) => piece.kind === "StringLiteral" && legalese.test(piece.value));
});
function isOnlyMeasured(literal3) {
  const call = literal3.parent;
  const outer = call?.parent;
  if (outer?.kind === "MethodCall" && outer.target === call) return outer.name === "getPreferredSize";
  if (call?.kind !== "MethodCall" || call.target?.kind !== "Name" || outer?.parent?.kind !== "Block") return false;
  if (!/renderer$/i.test(call.target.name)) return false;
  const next = outer.parent.statements.find(({ start: start2 }) => start2 >= outer.end);
  const measuring = `${call.target.name}.getPreferredSize()`;
  return next !== void 0 && tokensOf(unitOf(next).file.text, next).replaceAll(" ", "").includes(measuring);
}
function fillsThrowawayContainer({ model }, { parent: widget }) {
  if (widget?.kind !== "New") return false;
  const local = widget.parent?.kind === "Variable" ? model.variableOf(widget.parent) : null;
  const [use2 = widget, ...others] = local?.role === "local" ? model.referencesTo(local) : [];
  const adding = use2.parent;
  if (others.length > 0 || adding?.kind !== "MethodCall" || !adding.name.startsWith("add")) return false;
  const container = adding.target?.kind === "Name" ? model.variableOf(adding.target) : null;
  if (container?.role !== "local") return false;
  const calls2 = model.referencesTo(container).map((read2) => {
    const { parent } = read2;
    if (parent?.kind === "Assignment" && parent.target === read2) return "=";
    return parent?.kind === "MethodCall" && parent.target === read2 ? parent.name : "show";
  });
  return calls2.some((name2) => /^get\w*PreferredSize/.test(name2)) && !calls2.some((name2) => /^(?:show|setVisible)/.test(name2));
}
function isInComponentDemo({ model, learned }, literal3) {
  const method2 = learned ? ancestor(literal3, "MethodDeclaration") : null;
  if (method2?.name !== "main" || !method2.modifiers.includes("static")) return false;
  const { owner } = model.methodOf(method2);
  return model.isSubtype(owner, "javax.swing.JComponent") || model.isSubtype(owner, "javax.swing.JDialog");
}
function isHiddenRoot(project, { parent, value }) {
  if (parent?.kind === "MethodCall") return parent.name === "setInput";
  if (parent?.kind !== "New" || !parent.type.name.endsWith("Node")) return false;
  if (/^root$/i.test(value)) return true;
  const holder2 = parent.parent?.kind === "Assignment" ? parent.parent.target : parent.parent;
  const name2 = holder2?.kind === "Variable" ? holder2.name : lastName(holder2);
  const hides = (call) => project.model.constantValue(argumentsOf(call)[0]) === false;
  return /root/i.test(name2) && callsNamed(project, unitOf(parent), "setRootVisible").some(hides);
}
function bindsKey({ parent }) {
  if (parent?.kind !== "MethodCall") return false;
  if (parent.name === "put") return /actionMap$/i.test(lastName(parent.target));
  return parent.name === "registerKeyboardAction" || parent.name === "addActionForKeyStroke";
}
function namesKeyboardAction({ model }, { parent: action2 }) {
  if (action2?.kind !== "New") return false;
  const variable2 = action2.parent?.kind === "Variable" ? model.variableOf(action2.parent) : null;
  if (!variable2) return bindsKey(action2);
  if (!model.isSubtype(variable2.type, "javax.swing.Action")) return false;
  const uses2 = model.referencesTo(variable2, unitOf(action2)).filter((use2) => use2.parent?.kind !== "MethodCall" || use2.parent.target !== use2);
  return uses2.length > 0 && uses2.every(bindsKey);
}
function startsKey(literal3) {
  const { parent, value } = literal3;
  if (!/^[a-z]+\.$/.test(value)) return false;
  return parent?.kind === "Binary" ? parent.operands[0] === literal3 : parent?.kind === "Variable" && /prefix/i.test(parent.name);
}
function followsSeparator(literal3) {
  const { parent } = literal3;
  if (parent?.kind !== "Binary" || parent.operands.length > longestPath) return false;
  const before = parent.operands[parent.operands.indexOf(literal3) - 1];
  return before?.kind === "FieldAccess" && before.name.startsWith("separator") && lastName(before.target) === "File";
}
function endsId(project, literal3) {
  const { parent, value } = literal3;
  if (parent?.kind !== "Binary" || !/^[A-Z][a-z]+$/.test(value)) return false;
  const [stem, ending, further] = parent.operands;
  if (!stem || ending !== literal3 || further) return false;
  return isTranslated(project, stem) || parent.parent?.kind === "Variable" && /(?:Id|ID|Key)$/.test(parent.parent.name);
}
function isDesignersSample({ parent }) {
  if (parent?.kind !== "ArrayInitializer" || parent.elements.length < 4) return false;
  return parent.elements.every((item, index) => item.kind === "StringLiteral" && item.value === `Item ${index + 1}`);
}
function isIncidental(project, literal3) {
  const whole2 = literal3.parent?.kind === "Binary" ? literal3.parent : literal3;
  return holdsLegalese(project, whole2) || isDeclaredAsBrand(literal3) || namesItsMaker(literal3) || isCredit(project, literal3) || isHiddenRoot(project, literal3) || namesKeyboardAction(project, literal3) || startsKey(literal3) || endsId(project, literal3) || followsSeparator(literal3) || isOnlyMeasured(literal3) || fillsThrowawayContainer(project, literal3) || isInComponentDemo(project, literal3) || isDesignersSample(literal3);
}

// rules/i18n/sinks/evidence.ts
var thoroughHabit = 3;
var longestName = 16;
function showsName({ way: { previous, place } }) {
  return !previous && (place.kind !== "join" || place.node.kind !== "Binary");
}
function isEnoughForProse(project, literal3, { kind, way }) {
  const { value } = literal3;
  if (kind === "inferred" && (isPrinting(way.place) || isDiagnosticPlace(project, way.place)) && speaksOfCode(literal3))
    return false;
  if (kind === "caption" || /\S\s+\S/.test(value)) return true;
  if (startOf(way).kind === "variable" && isDiagnosticPlace(project, way.place)) return false;
  return kind !== "named" && !(way.leaps > 0 && /^[a-z]+ [+-]?$/.test(value));
}
function isEnoughForTerm(project, literal3, sighting) {
  if (sighting.kind === "caption") return true;
  const { place } = sighting.way;
  if (place.kind === "argument" && place.node.kind !== "MethodCall" && callsToolkit(project, place.node)) return false;
  if (sighting.isDescribed && place.kind === "result" || isInPath(literal3)) return false;
  const isCaption = place.kind === "argument" && /(?:Text|Title|Label|Caption)$/.test(calledName(place.node));
  const isWord = isPlainWord(literal3.value) || isCaption && /^[A-Z]+$/.test(literal3.value) && !sighting.isCircumstantial;
  return isWord && !isDiagnosticPlace(project, place);
}
function isInPath({ parent }) {
  return parent?.kind === "Binary" && parent.operands.some((operand2) => /separator/i.test(lastName(operand2)));
}
function isEnough(project, literal3, wording, sighting, habits) {
  const { kind, way } = sighting;
  const { place } = way;
  if (kind !== "caption" && (isDebugOnly(literal3) || place.kind === "argument" && isDebugOnly(place.node)))
    return false;
  if (wording === "prose") return isEnoughForProse(project, literal3, sighting);
  if (wording === "code") return kind !== "named";
  if (kind === "inferred" && sighting.isCircumstantial && isAmongIds(project, literal3)) return false;
  const isName4 = wording === "name" && literal3.value.length <= longestName || /^[A-Z]+$/.test(literal3.value) && place.kind === "argument";
  if (isName4 && habits.includes("acronyms") && showsName(sighting) && !isDiagnosticPlace(project, place)) return true;
  if (wording === "term") return isEnoughForTerm(project, literal3, sighting);
  return kind === "caption" && showsName(sighting) && habitOf(project, unitOf(literal3)) >= thoroughHabit;
}
function isProperName(project, literal3, { kind, way }) {
  const column2 = kind === "caption" && !way.previous ? null : columnOfName(project, literal3);
  if (!column2) return false;
  return kind !== "caption" && namesItsService(literal3, kind === "filling") || holdsCoinedNames(column2) || kind !== "caption" && isCatalogue(column2) || kind === "inferred" && spellsItsConstant(literal3);
}
function reasonFor(project, literal3, wording, trace, habits) {
  const seen = trace.sightings.filter((each) => isEnough(project, literal3, wording, each, habits));
  if (seen.length === 0) {
    const reason = reasonInCompany(project, literal3, wording, trace);
    return reason && !isIncidental(project, literal3) ? { ...reason, isCircumstantial: true } : null;
  }
  const sightings = seen.filter((each) => !isProperName(project, literal3, each));
  const sighting = sightings.find(({ isCircumstantial }) => !isCircumstantial) ?? sightings[0];
  if (!sighting || isIncidental(project, literal3)) return null;
  const needsFilesHabit = wording === "name" && !habits.includes("acronyms");
  const column2 = sighting.kind === "caption" ? null : columnOfName(project, literal3);
  const wasCatalogue = column2 !== null && isCatalogue({ ...column2, translated: 0 });
  return needsFilesHabit || wasCatalogue ? { ...sighting, isCircumstantial: true } : sighting;
}

// rules/i18n/sinks/mnemonics.ts
function isMnemonic(value) {
  const { parent } = value;
  const letter = parent?.kind === "MethodCall" && parent.target === value && parent.name === "charAt" ? parent : value;
  const call = letter.parent;
  return call?.kind === "MethodCall" && call.arguments.at(-1) === letter && /^set\w*Mnemonic$/.test(call.name);
}
function isLiteralMnemonic(node2) {
  if (node2.kind !== "Literal" && node2.kind !== "StringLiteral") return false;
  return typeof node2.value === "string" && /^[A-Za-z]$/.test(node2.value) && isMnemonic(node2);
}
function isFixedMnemonic(node2) {
  const isKeyCode = (node2.kind === "FieldAccess" || node2.kind === "Name") && node2.name.startsWith("VK_");
  return isKeyCode ? isMnemonic(node2) : isLiteralMnemonic(node2);
}

// rules/i18n/learning/habits.ts
var leastTranslated2 = 10;
var translatedForEachLiteral2 = { acronyms: 2, logs: 2, mnemonics: 2, patterns: 4 };
function baseTextOf(project, translation2) {
  const key = translation2.key ? project.model.constantValue(translation2.key) : translation2.memberKey;
  return typeof key === "string" ? catalogOf(project, translation2)?.messagesOf(key)[0]?.entry.value ?? "" : "";
}
function habitOfTranslation(project, translation2) {
  if (isMnemonic(translation2.node)) return "mnemonics";
  if (isLoggedForUsers(translation2.node)) return "logs";
  const text = baseTextOf(project, translation2);
  return wordingOf(text) === "name" ? "acronyms" : isPattern(text) ? "patterns" : null;
}
function habitBrokenBy(node2, tracer) {
  if (isFixedMnemonic(node2)) return "mnemonics";
  if (node2.kind !== "StringLiteral") return null;
  if (wordingOf(node2.value) === "name") return tracer.trace(node2, "term").sightings.some(showsName) ? "acronyms" : null;
  return isPattern(node2.value) && tracer.trace(node2, "prose").sightings.length > 0 ? "patterns" : null;
}
var HabitPoll = class {
  votes = /* @__PURE__ */ new Map();
  count(project, unit, tracer) {
    for (const translation2 of translationsIn(project, unit))
      this.add(habitOfTranslation(project, translation2), "translated");
    for (const literal3 of oneForEachMessage(sourcesIn(project, unit).raw))
      this.add(isLoggedForUsers(literal3) ? "logs" : null, "raw");
    walk(unit, (node2) => {
      this.add(habitBrokenBy(node2, tracer), "raw");
    });
  }
  get habits() {
    return [...this.votes].filter(
      ([habit, { translated, raw }]) => translated >= Math.max(leastTranslated2, translatedForEachLiteral2[habit] * raw)
    ).map(([habit]) => habit);
  }
  add(habit, side) {
    if (!habit) return;
    const votes = this.votes.get(habit) ?? { translated: 0, raw: 0 };
    votes[side]++;
    this.votes.set(habit, votes);
  }
};

// rules/i18n/learning/listed.ts
var listed_exports = {};
__export(listed_exports, {
  calledNamesIn: () => calledNamesIn,
  configuredIn: () => configuredIn,
  learnedIn: () => learnedIn,
  placesFrom: () => placesFrom,
  placesSchema: () => placesSchema
});
var { schema: names } = option.methods("");
var byMember = (items) => ({
  type: "object",
  propertyNames: { pattern: "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" },
  additionalProperties: { type: "array", items }
});
var placesSchema = {
  type: "object",
  additionalProperties: false,
  properties: {
    parameters: byMember({ type: "integer", minimum: 0 }),
    returns: names,
    fields: names,
    keys: byMember({ type: "string" }),
    habits: { type: "array", items: { enum: habitNames } }
  }
};
function learnedIn({ parameters: parameters3, returns, fields, keys }) {
  const members = { returns: new Set(returns), fields: new Set(fields) };
  return (slot) => {
    if (slot.section === "parameters") return parameters3[slot.member]?.includes(slot.position) ?? false;
    if (slot.section === "keys") return keys[slot.member]?.includes(slot.key) ?? false;
    return members[slot.section].has(slot.member);
  };
}
function calledNamesIn({ parameters: parameters3 }) {
  return new Set(Object.keys(parameters3).map((member2) => /(\w*)(?:#<init>)?\(/.exec(member2)?.[1] ?? ""));
}
function matches(member2, patterns2) {
  if (!member2.includes("(*")) return scopeMatches(member2, patterns2);
  const all = patterns2.all.map((pattern2) => ({ ...pattern2, parameters: pattern2.parameters?.map(() => "*") ?? null }));
  return scopeMatches(member2, { ...patterns2, all });
}
function configuredIn(listed) {
  if (Object.keys(listed).every((section) => section === "habits")) return null;
  const { parameters: parameters3 = {}, returns = [], fields = [], keys = {} } = listed;
  const members = { returns: methods(...returns), fields: methods(...fields) };
  const byMethod = (table) => {
    const entries = Object.entries(table).map(([name2, items]) => ({ patterns: methods(name2), items }));
    return (member2, item) => entries.some(({ patterns: patterns2, items }) => items.includes(item) && matches(member2, patterns2));
  };
  const [hasParameter, hasKey] = [byMethod(parameters3), byMethod(keys)];
  return (slot) => {
    if (slot.section === "parameters") return hasParameter(slot.member, slot.position);
    if (slot.section === "keys") return hasKey(slot.member, slot.key) || hasParameter(slot.member, 1);
    return members[slot.section].all.length > 0 && matches(slot.member, members[slot.section]);
  };
}
function placesFrom(slots2) {
  const parameters3 = {};
  const keys = {};
  const members = { returns: [], fields: [] };
  for (const slot of slots2) {
    if (slot.section === "parameters") (parameters3[slot.member] ??= []).push(slot.position);
    else if (slot.section === "keys") (keys[slot.member] ??= []).push(slot.key);
    else members[slot.section].push(slot.member);
  }
  return { parameters: parameters3, ...members, keys };
}

// rules/i18n/markers/literals.ts
var literals_exports = {};
__export(literals_exports, {
  hasSuppression: () => hasSuppression,
  literalsByLine: () => literalsByLine
});
function literalsByLine(unit, lines) {
  const found = /* @__PURE__ */ new Map();
  walk(unit, (node2) => {
    if (node2.kind === "StringLiteral") addTo(found, lines.lineAt(node2.end - 1), node2);
    return node2.kind !== "Annotation" && !(node2.kind === "MethodDeclaration" && node2.defaultValue);
  });
  return found;
}
function suppresses({ type, arguments: given }, suppressions2) {
  const tokens = Object.hasOwn(suppressions2, type.name) ? suppressions2[type.name] : void 0;
  const values = given.flatMap(({ value }) => value.kind === "AnnotationArray" ? value.elements : [value]);
  return values.some((value) => value.kind === "StringLiteral" && tokens?.includes(value.value));
}
function hasSuppression(node2, suppressions2) {
  return "annotations" in node2 && node2.annotations.some((each) => suppresses(each, suppressions2));
}

// rules/i18n/markers/tags.ts
var tags_exports = {};
__export(tags_exports, {
  exactTagsOf: () => exactTagsOf,
  looseTagsOf: () => looseTagsOf
});
function tagsMatching(comment2, pattern2) {
  if (!comment2.text.includes("$NON-NLS-")) return [];
  return Array.from(comment2.text.matchAll(pattern2), ({ 0: text, 1: digits, index }) => ({
    start: comment2.start + index,
    end: comment2.start + index + text.length,
    position: Number(digits)
  }));
}
function looseTagsOf(comment2) {
  return tagsMatching(comment2, /\$NON-NLS-(\d+)\$/g);
}
function exactTagsOf(comment2) {
  return comment2.text.startsWith("//") ? tagsMatching(comment2, /\/\/\$NON-NLS-(?:(\d+)|[^$]*)\$/g) : [];
}

// rules/i18n/sinks/annotations.ts
var annotations_exports = {};
__export(annotations_exports, {
  markingOf: () => markingOf
});
function markingAmong(annotations) {
  for (const { type } of annotations) {
    if (type.name === "Nls" || type.qualifier?.name.startsWith("Nls")) return "text";
    if (type.name === "NonNls" || type.name === "NlsSafe" || type.name === "PropertyKey") return "not-text";
  }
  return null;
}
function markingOn(node2) {
  const holder2 = node2?.kind === "Variable" && node2.parent?.kind === "VariableDeclaration" ? node2.parent : node2;
  return holder2 && "annotations" in holder2 ? markingAmong(holder2.annotations) : null;
}
function markingAround(project, node2) {
  for (let type = ancestor(node2, "ClassDeclaration"); type; type = ancestor(type, "ClassDeclaration")) {
    const marking = markingOn(type);
    if (marking) return marking;
  }
  const path = unitOf(node2).file.path.replace(/[^/]*$/, "package-info.java");
  const isAnnotated2 = project.cached(packageFiles).has(path) && project.file(path)?.text.includes("Nls");
  return isAnnotated2 ? markingOn(project.unit(path)?.package) : null;
}
function packageFiles(project) {
  return new Set(project.pathsNamed("package-info.java"));
}
function inherited(project, method2, parameter2) {
  for (const { declaration: declaration2 } of lineageOf(project, method2)) {
    const marking = markingOn(parameter2 === null ? declaration2 : declaration2?.parameters[parameter2]);
    if (marking) return marking;
  }
  return method2.declaration && markingAround(project, method2.declaration);
}
function markingOf(project, place) {
  switch (place.kind) {
    case "variable": {
      const { declaration: declaration2, role } = place.variable;
      return markingOn(declaration2) ?? (role === "field" && declaration2 ? markingAround(project, declaration2) : null);
    }
    case "result":
      return inherited(project, place.method, null);
    case "argument": {
      const method2 = targetOf(project, place);
      return method2?.declaration ? inherited(project, method2, parameterIndex(method2, place.index)) : null;
    }
    default:
      return null;
  }
}

// rules/i18n/sinks/named.ts
var named_exports = {};
__export(named_exports, {
  textNameOf: () => textNameOf
});
var textName = /(?:title|label|caption|heading|tool_?tip|hint|prompt|description|summary|explanation|instructions|display_?name|message|msg)(?:_?text)?$/i;
var forProgrammers = /(?:trace|debug|(?<!dia|cata)log)_?(?:message|msg)/i;
function textNameOf(project, place) {
  let name2;
  if (place.kind === "variable") name2 = place.variable.name;
  else if (place.kind === "result") name2 = place.method.name;
  else if (place.kind === "argument") {
    const method2 = targetOf(project, place);
    const isEntry = place.index === 1 && /^(?:put|set)/.test(calledName(place.node));
    const key = isEntry ? lastName(argumentsOf(place.node)[0] ?? null) : "";
    if (forProgrammers.test(calledName(place.node))) return null;
    const isSetter = argumentsOf(place.node).length === 1 && /^(?:set|with)[A-Z]/.test(calledName(place.node));
    if (isSetter && textName.test(calledName(place.node))) return calledName(place.node);
    name2 = /^[A-Z_]+$/.test(key) ? key : method2?.declaration?.parameters[parameterIndex(method2, place.index)]?.name;
  }
  if (name2 === void 0 || !textName.test(name2) || forProgrammers.test(name2)) return null;
  return place.kind === "variable" && place.variable.role !== "field" && /^(?:message|msg)$/.test(name2) ? null : name2;
}

// rules/i18n/sinks/technical.ts
var technical_exports = {};
__export(technical_exports, {
  isTechnicalPlace: () => isTechnicalPlace,
  takesCode: () => takesCode
});
var writesOutput = /^java\.(?:io\.(?:Print|Console)|awt\.)|^javax\.swing\.|Writer$/;
var takesQuery = /^(?:create\w*Query|prepare(?:Statement|Call)|execute(?:Query|Update)?|execSQL|rawQuery|queryFor\w+)$/;
var namesCode = /^(?:(?:apple|java|shell)?script|js|[hs]ql|jpql|xpath|regexp?)$/i;
function takesCode(project, place) {
  const parameter2 = place.kind === "argument" ? targetOf(project, place)?.declaration?.parameters[place.index] : null;
  return namesCode.test(parameter2?.name ?? "");
}
function isTechnicalPlace(project, place) {
  if (place.kind === "element") return true;
  if (place.kind !== "argument") return false;
  if (place.node.kind === "MethodCall" && takesQuery.test(place.node.name)) return true;
  const owner = targetOf(project, place)?.owner;
  return owner?.origin === "jdk" && !writesOutput.test(owner.name) && !owner.name.startsWith("java.util.");
}

// rules/i18n/sinks/tracer.ts
var tracer_exports = {};
__export(tracer_exports, {
  Tracer: () => Tracer
});

// rules/i18n/flow/shortcuts.ts
function isInKeyPosition(node2) {
  const { parent } = node2;
  if (parent?.kind === "Binary") return parent.operator !== "+";
  if (parent?.kind !== "MethodCall") return parent?.kind === "SwitchCase" || parent?.kind === "FieldAccess";
  const { name: name2 } = parent;
  if (compares(name2)) return true;
  if (parent.arguments[0] !== node2 || isSinkName(name2)) return false;
  return looksUp(name2) || /^(?:get|is|has|remove)[A-Z]/.test(name2) || parent.arguments.length > 1 && /^(?:set|put)/.test(name2);
}
var learnedNames = ({ learned }) => learned ? calledNamesIn(learned) : /* @__PURE__ */ new Set();
var nameOf = ({ node: node2 }) => node2.kind === "New" ? node2.type.name : calledName(node2);
function mayBeLearned(project, place) {
  return project.cached(learnedNames).has(nameOf(place));
}
function isAtHand(project, place, unit) {
  const name2 = nameOf(place);
  const isSink = place.node.kind === "New" ? isSinkClass(name2) : isSinkName(name2);
  return isSink || declares(project, unit, name2);
}

// rules/i18n/sinks/inference.ts
function sightingAt(project, unit, reason, last) {
  const { place, leaps, frame } = last;
  const sighting = { ...reason, way: last };
  if (reason.kind === "filling") return leaps === 0 && !frame ? sighting : null;
  if (reason.kind !== "inferred") return sighting;
  const isQuoting = place.kind === "result" ? place.method.name === "toString" : isDiagnosticPlace(project, place);
  if (isQuoting && leaps > 0) return null;
  const byHabit = (hasHabit) => hasHabit ? { ...sighting, isCircumstantial: true } : null;
  if (place.kind === "argument" && diagnosticAt(project, place) === "log") return byHabit(habitOf(project, unit) > 0);
  if (place.kind === "argument" && diagnosticAt(project, place) === "own-exception" && throwsForAuthors(project, unit, place))
    return null;
  if (isPrinting(place)) return byHabit(printsForUsers(project, unit));
  for (let way = last; way; way = way.previous) {
    if (way.place.kind === "argument" && reportsFailure(project, way.place))
      return byHabit(translatesFailures(project, unit, way.place));
  }
  return sighting;
}
function inferFromPeers(graph, unit, passed, endings) {
  const { project } = graph;
  const isCheap = project.learned !== null && project.translation.functions.length > 0;
  if (isCheap && translationsIn(project, unit).length === 0) return null;
  const isDiagnostic = endings.has("log") || endings.has("message") || endings.has("own-exception");
  for (const way of passed) {
    const { place, leaps, frame } = way;
    if (leaps > 0 || isReturning(graph, way)) continue;
    const isChoice = place.kind === "join" ? place.node.kind === "Conditional" : !way.previous;
    const counts = !isDiagnostic || isChoice && !endings.has("log");
    if (!frame && counts && isBesideTranslation(project, place, unit))
      return { kind: "inferred", text: "is used together with translated text", way };
    if (frame && isDiagnostic && place.kind === "argument" && reportsFailure(project, place)) continue;
    const slot = slotWithTranslatedPeers(graph, place, unit);
    if (slot) return { kind: "inferred", text: `reaches ${describe(slot)}, which gets translated text nearby`, way };
  }
  return null;
}
function inferFromNames(project, unit, passed) {
  for (const way of passed) {
    const name2 = way.leaps === 0 && !way.frame ? textNameOf(project, way.place) : null;
    if (name2 !== null && habitOf(project, unit) >= (way.place.kind === "result" ? 0.5 : 1))
      return { kind: "named", text: `reaches ${name2}, in a file that translates its other text`, way };
  }
  return null;
}

// rules/i18n/sinks/documented.ts
var translatedName = /^(?:get)?(?:[lL]ocali[sz]ed|[tT]ranslated)(?:Message|Text|Title|Name|Label|Description)$/;
var forUsers = /\b(?:locali[sz]ed|internationali[sz]ed|translated) (?:\w+ )?(?:message|text|string|title|name|label|description)|\b(?:shown|displayed|presented) (?:\w+ )?(?:to (?:the )?users?|in the (?:G?UI|user interface))|\bhuman[- ]readable (?:message|name|title|label|description)/i;
var opensDialog = /^show(?:Error|Warning|Info|Information|Message|Confirm|Input|Choice|YesNo)(?:Dialog|Message|Notification)$/;
var denial = /\b(?:not|never|non|un|key|id|debug\w*|log\w*)\b/i;
var widestGap = 300;
var javadocOf = remembered2((_, declaration2) => {
  const { text } = unitOf(declaration2).file;
  const start2 = text.lastIndexOf("/**", declaration2.start);
  const end = text.indexOf("*/", start2) + 2;
  if (start2 < 0 || end > declaration2.start || declaration2.start - end > widestGap) return "";
  return tokensOf(text, { start: end, end: declaration2.start }) === "" ? text.slice(start2, end - 2).replace(/[\s*]+/g, " ") : "";
});
function describesText(project, declaration2, parameter2) {
  const [summary = "", ...tags] = javadocOf(project, declaration2).split(/ (?=@\w+ )/);
  const passages = parameter2 === null ? [summary, ...tags.filter((tag) => tag.startsWith("@return "))] : tags.filter((tag) => tag.startsWith(`@param ${parameter2} `));
  const sentences = passages.map((passage) => passage.split(". ", 1).join(""));
  return sentences.some((sentence) => forUsers.test(sentence) && !denial.test(sentence));
}
function isDocumentedAsText(project, place, diagnostic) {
  const method2 = place.kind === "result" ? place.method : place.kind === "argument" ? targetOf(project, place) : null;
  if (!method2) return place.kind === "argument" && opensDialog.test(calledName(place.node));
  if (method2.name === "toString") return false;
  return lineageOf(project, method2).some(({ declaration: declaration2 }) => {
    if (!declaration2) return false;
    const parameter2 = place.kind === "argument" ? declaration2.parameters[parameterIndex(method2, place.index)] : null;
    if (parameter2 === void 0) return false;
    if (translatedName.test((parameter2 ?? declaration2).name)) return true;
    if (parameter2 && /^setTool[tT]ip(?:Text)?$/.test(declaration2.name)) return true;
    if (!parameter2 && declaration2 !== method2.declaration && /^get(?:DisplayName|ToolTipText)$/.test(declaration2.name))
      return true;
    const isContract = parameter2 !== null || declaration2 !== method2.declaration;
    return isContract && diagnostic === null && describesText(project, declaration2, parameter2?.name ?? null);
  });
}

// rules/i18n/sinks/verdict.ts
function verdictOn(project, place, { shown, notShown, learned, habits }) {
  if (place.kind === "join") return null;
  if (place.kind === "assertion") return "log";
  if (place.kind === "lookup" || place.kind === "comparison") return place.kind;
  const reaches2 = (kind, test, why) => {
    const slot = test && slotsOf(project, place).find(test);
    return slot ? { kind, text: `reaches ${describe(slot)}, which ${why}` } : null;
  };
  if (notShown && slotsOf(project, place).some(notShown)) return "exempt";
  const configured = reaches2("caption", shown, "the config lists as shown");
  if (configured) return configured;
  const verdictOnLog = () => habits.includes("logs") && place.kind === "argument" && !isDebugCall(place.node) ? { kind: "inferred", text: "is logged, in a project that translates its logs" } : "log";
  if (place.kind === "argument") {
    if (isLoggerCall(place)) return verdictOnLog();
    const part = partInTranslation(project, place);
    if (part === "filling")
      return { kind: "filling", text: "is filled into a translated message", isCircumstantial: true };
    if (part) return part === "key" ? "key" : "exempt";
  }
  const marking = markingOf(project, place);
  if (marking === "not-text") return "exempt";
  const display = displayAt(project, place);
  if (display?.kind === "hidden") return "technical";
  if (display) return { kind: display.kind, text: `reaches ${display.name}`, at: display.node };
  if (marking) {
    return reaches2("caption", () => true, "is annotated @Nls") ?? { kind: "caption", text: "reaches an @Nls variable" };
  }
  if (takesCode(project, place)) return "exempt";
  const diagnostic = place.kind === "argument" ? diagnosticAt(project, place) : null;
  if (diagnostic === "log") return verdictOnLog();
  const listed = isGeneral(project, place, diagnostic) ? null : reaches2("inferred", learned, "javelint.learned.json lists as text");
  if (listed) return listed;
  const described2 = isDocumentedAsText(project, place, diagnostic) && reaches2(diagnostic ? "value" : "inferred", () => true, "is described as text for users");
  if (described2) return { ...described2, isDescribed: true };
  return diagnostic ?? (isTechnicalPlace(project, place) ? "technical" : null);
}

// rules/i18n/sinks/tracer.ts
var isSeen = ({ kind }) => kind === "caption" || kind === "value";
function isPlainUse({ previous, place }) {
  if (previous) return false;
  if (place.kind === "join") return place.node.kind !== "ArrayInitializer" && place.node.kind !== "MethodCall";
  return place.kind !== "variable" || place.variable.role !== "field";
}
function countsForTerm({ kind, way }) {
  return kind === "caption" || kind === "inferred" && isPlainUse(way);
}
var Tracer = class {
  constructor(project, unit, knowledge, horizon) {
    this.project = project;
    this.unit = unit;
    this.knowledge = knowledge;
    this.searches = {
      prose: { graph: new Graph(project, unit, horizon), traces: /* @__PURE__ */ new Map(), isTerm: false },
      term: { graph: new Graph(project, unit, noOtherFiles), traces: /* @__PURE__ */ new Map(), isTerm: true }
    };
  }
  project;
  unit;
  knowledge;
  searches;
  verdicts = /* @__PURE__ */ new Map();
  trace(value, wording) {
    const search = this.searches[wording];
    const traces = stepsFrom(this.project, value).map((start2) => {
      let trace = search.traces.get(start2);
      if (!trace) search.traces.set(start2, trace = this.follow(start2, search));
      return trace;
    });
    return {
      sightings: traces.flatMap(({ sightings }) => sightings).sort((a, b) => Number(isSeen(b)) - Number(isSeen(a))),
      isTechnical: traces.some(({ isTechnical }) => isTechnical),
      isExempt: traces.some(({ isExempt }) => isExempt),
      isLogged: traces.some(({ isLogged }) => isLogged)
    };
  }
  follow(start2, { graph, isTerm }) {
    let sightings = [];
    const passed = [];
    const endings = /* @__PURE__ */ new Set();
    explore(graph, start2, (way) => {
      if (endings.has("key")) return false;
      const verdict = (isTerm ? this.verdictOnTerm(graph, way) : null) ?? this.verdictOn(graph, way);
      if (typeof verdict === "string") {
        if (way.leaps === 0 || verdict === "key") endings.add(verdict);
        if (verdict === "message" || verdict === "own-exception" || verdict === "technical") passed.push(way);
        return false;
      }
      const sighting = verdict && sightingAt(this.project, this.unit, verdict, way);
      if (sighting) sightings.push(sighting);
      else if (!verdict) passed.push(way);
      if (verdict && (isTerm || verdict.kind !== "inferred")) return false;
      return !leapsFrom(graph, way) || !isTerm && !sightings.some(isSeen);
    });
    if (endings.has("key")) return { sightings: [], isTechnical: true, isExempt: true, isLogged: false };
    if (isTerm) sightings = sightings.filter(countsForTerm);
    if (endings.has("lookup")) {
      sightings = sightings.filter((each) => isSeen(each) && !each.way.hasReturned && each.way.leaps === 0);
    } else if (sightings.length === 0 && !endings.has("exempt")) {
      const inferred = inferFromPeers(graph, this.unit, isTerm ? passed.filter(isPlainUse) : passed, endings) ?? (isTerm || endings.size > 0 ? null : inferFromNames(this.project, this.unit, passed));
      if (inferred) sightings = [{ ...inferred, isCircumstantial: true }];
    }
    return {
      sightings: sightings.slice(0, 8),
      isTechnical: endings.size > 0,
      isExempt: endings.has("exempt"),
      isLogged: endings.has("log")
    };
  }
  /** Another file is read for a term only where it is written into a call that may be a learned one. */
  verdictOnTerm(graph, way) {
    const { place } = way;
    if (place.kind !== "argument" || this.knowledge.shown || isAtHand(this.project, place, this.unit)) return null;
    if (partInTranslation(this.project, place) === "key") return "key";
    return (!way.previous && mayBeLearned(this.project, place) ? this.verdictOn(graph, way) : null) ?? "technical";
  }
  verdictOn(graph, way) {
    const { place } = way;
    let verdict = this.verdicts.get(place);
    if (verdict === void 0) this.verdicts.set(place, verdict = verdictOn(this.project, place, this.knowledge));
    return typeof verdict === "object" && isReturning(graph, way) ? null : verdict;
  }
};

// rules/i18n/translation/help.ts
var help_exports = {};
__export(help_exports, {
  functionsFor: () => functionsFor,
  translationHelp: () => translationHelp
});
function shortNameOf({ call }) {
  const [owner = "", member2] = call.replace(/\(.*/, "").split("#");
  return member2 === void 0 ? lastNameOf(owner) : `${lastNameOf(owner)}.${member2}`;
}
function rankedFor(project, { file }) {
  const scored = project.translation.functions.map((entry) => {
    const isUsed = file.text.includes(shortNameOf(entry) + (entry.fields ? "." : "("));
    const nearness = Math.max(0, ...(entry.bundles ?? []).map((glob) => sharedFolderLength(glob, file.path)));
    return { entry, isUsed, nearness };
  });
  return scored.sort((a, b) => Number(b.isUsed) - Number(a.isUsed) || b.nearness - a.nearness).map(({ entry }) => entry);
}
function helpFor({ file, imports: imports2 }, configured) {
  if (configured?.call === vaadinFunction) return idioms.vaadin.example;
  if (configured) return configured.fields ? `a field of ${shortNameOf(configured)}` : `${shortNameOf(configured)}(\u2026)`;
  if (file.text.includes("Translator.get(")) return idioms.translator.example;
  if (file.text.includes("ResourceBundle")) return idioms["resource-bundle"].example;
  const [, idiom] = idiomsByPackage.find(([prefix]) => imports2.some(({ name: name2 }) => name2.startsWith(prefix))) ?? [];
  return idiom ? idioms[idiom].example : "the project's translation function";
}
var adviceByUnit = () => /* @__PURE__ */ new Map();
function adviceAt(project, at) {
  const unit = unitOf(at);
  const known2 = project.cached(adviceByUnit);
  let advice2 = known2.get(unit);
  if (!advice2) {
    const functions = rankedFor(project, unit);
    known2.set(unit, advice2 = { functions, help: helpFor(unit, functions[0]) });
  }
  return advice2;
}
function functionsFor(project, at) {
  return adviceAt(project, at).functions;
}
function translationHelp(project, at) {
  return adviceAt(project, at).help;
}

// src/config/json-document.ts
var json_document_exports = {};
__export(json_document_exports, {
  JsonDocument: () => JsonDocument
});

// node_modules/jsonc-parser/lib/esm/impl/scanner.js
function createScanner(text, ignoreTrivia = false) {
  const len = text.length;
  let pos = 0, value = "", tokenOffset = 0, token3 = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
  function scanHexDigits(count, exact) {
    let digits = 0;
    let value2 = 0;
    while (digits < count || !exact) {
      let ch = text.charCodeAt(pos);
      if (ch >= 48 && ch <= 57) {
        value2 = value2 * 16 + ch - 48;
      } else if (ch >= 65 && ch <= 70) {
        value2 = value2 * 16 + ch - 65 + 10;
      } else if (ch >= 97 && ch <= 102) {
        value2 = value2 * 16 + ch - 97 + 10;
      } else {
        break;
      }
      pos++;
      digits++;
    }
    if (digits < count) {
      value2 = -1;
    }
    return value2;
  }
  function setPosition(newPosition) {
    pos = newPosition;
    value = "";
    tokenOffset = 0;
    token3 = 16;
    scanError = 0;
  }
  function scanNumber() {
    let start2 = pos;
    if (text.charCodeAt(pos) === 48) {
      pos++;
    } else {
      pos++;
      while (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
      }
    }
    if (pos < text.length && text.charCodeAt(pos) === 46) {
      pos++;
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
      } else {
        scanError = 3;
        return text.substring(start2, pos);
      }
    }
    let end = pos;
    if (pos < text.length && (text.charCodeAt(pos) === 69 || text.charCodeAt(pos) === 101)) {
      pos++;
      if (pos < text.length && text.charCodeAt(pos) === 43 || text.charCodeAt(pos) === 45) {
        pos++;
      }
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
        end = pos;
      } else {
        scanError = 3;
      }
    }
    return text.substring(start2, end);
  }
  function scanString() {
    let result = "", start2 = pos;
    while (true) {
      if (pos >= len) {
        result += text.substring(start2, pos);
        scanError = 2;
        break;
      }
      const ch = text.charCodeAt(pos);
      if (ch === 34) {
        result += text.substring(start2, pos);
        pos++;
        break;
      }
      if (ch === 92) {
        result += text.substring(start2, pos);
        pos++;
        if (pos >= len) {
          scanError = 2;
          break;
        }
        const ch2 = text.charCodeAt(pos++);
        switch (ch2) {
          case 34:
            result += '"';
            break;
          case 92:
            result += "\\";
            break;
          case 47:
            result += "/";
            break;
          case 98:
            result += "\b";
            break;
          case 102:
            result += "\f";
            break;
          case 110:
            result += "\n";
            break;
          case 114:
            result += "\r";
            break;
          case 116:
            result += "	";
            break;
          case 117:
            const ch3 = scanHexDigits(4, true);
            if (ch3 >= 0) {
              result += String.fromCharCode(ch3);
            } else {
              scanError = 4;
            }
            break;
          default:
            scanError = 5;
        }
        start2 = pos;
        continue;
      }
      if (ch >= 0 && ch <= 31) {
        if (isLineBreak(ch)) {
          result += text.substring(start2, pos);
          scanError = 2;
          break;
        } else {
          scanError = 6;
        }
      }
      pos++;
    }
    return result;
  }
  function scanNext() {
    value = "";
    scanError = 0;
    tokenOffset = pos;
    lineStartOffset = lineNumber;
    prevTokenLineStartOffset = tokenLineStartOffset;
    if (pos >= len) {
      tokenOffset = len;
      return token3 = 17;
    }
    let code = text.charCodeAt(pos);
    if (isWhiteSpace(code)) {
      do {
        pos++;
        value += String.fromCharCode(code);
        code = text.charCodeAt(pos);
      } while (isWhiteSpace(code));
      return token3 = 15;
    }
    if (isLineBreak(code)) {
      pos++;
      value += String.fromCharCode(code);
      if (code === 13 && text.charCodeAt(pos) === 10) {
        pos++;
        value += "\n";
      }
      lineNumber++;
      tokenLineStartOffset = pos;
      return token3 = 14;
    }
    switch (code) {
      // tokens: []{}:,
      case 123:
        pos++;
        return token3 = 1;
      case 125:
        pos++;
        return token3 = 2;
      case 91:
        pos++;
        return token3 = 3;
      case 93:
        pos++;
        return token3 = 4;
      case 58:
        pos++;
        return token3 = 6;
      case 44:
        pos++;
        return token3 = 5;
      // strings
      case 34:
        pos++;
        value = scanString();
        return token3 = 10;
      // comments
      case 47:
        const start2 = pos - 1;
        if (text.charCodeAt(pos + 1) === 47) {
          pos += 2;
          while (pos < len) {
            if (isLineBreak(text.charCodeAt(pos))) {
              break;
            }
            pos++;
          }
          value = text.substring(start2, pos);
          return token3 = 12;
        }
        if (text.charCodeAt(pos + 1) === 42) {
          pos += 2;
          const safeLength = len - 1;
          let commentClosed = false;
          while (pos < safeLength) {
            const ch = text.charCodeAt(pos);
            if (ch === 42 && text.charCodeAt(pos + 1) === 47) {
              pos += 2;
              commentClosed = true;
              break;
            }
            pos++;
            if (isLineBreak(ch)) {
              if (ch === 13 && text.charCodeAt(pos) === 10) {
                pos++;
              }
              lineNumber++;
              tokenLineStartOffset = pos;
            }
          }
          if (!commentClosed) {
            pos++;
            scanError = 1;
          }
          value = text.substring(start2, pos);
          return token3 = 13;
        }
        value += String.fromCharCode(code);
        pos++;
        return token3 = 16;
      // numbers
      case 45:
        value += String.fromCharCode(code);
        pos++;
        if (pos === len || !isDigit(text.charCodeAt(pos))) {
          return token3 = 16;
        }
      // found a minus, followed by a number so
      // we fall through to proceed with scanning
      // numbers
      case 48:
      case 49:
      case 50:
      case 51:
      case 52:
      case 53:
      case 54:
      case 55:
      case 56:
      case 57:
        value += scanNumber();
        return token3 = 11;
      // literals and unknown symbols
      default:
        while (pos < len && isUnknownContentCharacter(code)) {
          pos++;
          code = text.charCodeAt(pos);
        }
        if (tokenOffset !== pos) {
          value = text.substring(tokenOffset, pos);
          switch (value) {
            case "true":
              return token3 = 8;
            case "false":
              return token3 = 9;
            case "null":
              return token3 = 7;
          }
          return token3 = 16;
        }
        value += String.fromCharCode(code);
        pos++;
        return token3 = 16;
    }
  }
  function isUnknownContentCharacter(code) {
    if (isWhiteSpace(code) || isLineBreak(code)) {
      return false;
    }
    switch (code) {
      case 125:
      case 93:
      case 123:
      case 91:
      case 34:
      case 58:
      case 44:
      case 47:
        return false;
    }
    return true;
  }
  function scanNextNonTrivia() {
    let result;
    do {
      result = scanNext();
    } while (result >= 12 && result <= 15);
    return result;
  }
  return {
    setPosition,
    getPosition: () => pos,
    scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
    getToken: () => token3,
    getTokenValue: () => value,
    getTokenOffset: () => tokenOffset,
    getTokenLength: () => pos - tokenOffset,
    getTokenStartLine: () => lineStartOffset,
    getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
    getTokenError: () => scanError
  };
}
function isWhiteSpace(ch) {
  return ch === 32 || ch === 9;
}
function isLineBreak(ch) {
  return ch === 10 || ch === 13;
}
function isDigit(ch) {
  return ch >= 48 && ch <= 57;
}
var CharacterCodes;
(function(CharacterCodes2) {
  CharacterCodes2[CharacterCodes2["lineFeed"] = 10] = "lineFeed";
  CharacterCodes2[CharacterCodes2["carriageReturn"] = 13] = "carriageReturn";
  CharacterCodes2[CharacterCodes2["space"] = 32] = "space";
  CharacterCodes2[CharacterCodes2["_0"] = 48] = "_0";
  CharacterCodes2[CharacterCodes2["_1"] = 49] = "_1";
  CharacterCodes2[CharacterCodes2["_2"] = 50] = "_2";
  CharacterCodes2[CharacterCodes2["_3"] = 51] = "_3";
  CharacterCodes2[CharacterCodes2["_4"] = 52] = "_4";
  CharacterCodes2[CharacterCodes2["_5"] = 53] = "_5";
  CharacterCodes2[CharacterCodes2["_6"] = 54] = "_6";
  CharacterCodes2[CharacterCodes2["_7"] = 55] = "_7";
  CharacterCodes2[CharacterCodes2["_8"] = 56] = "_8";
  CharacterCodes2[CharacterCodes2["_9"] = 57] = "_9";
  CharacterCodes2[CharacterCodes2["a"] = 97] = "a";
  CharacterCodes2[CharacterCodes2["b"] = 98] = "b";
  CharacterCodes2[CharacterCodes2["c"] = 99] = "c";
  CharacterCodes2[CharacterCodes2["d"] = 100] = "d";
  CharacterCodes2[CharacterCodes2["e"] = 101] = "e";
  CharacterCodes2[CharacterCodes2["f"] = 102] = "f";
  CharacterCodes2[CharacterCodes2["g"] = 103] = "g";
  CharacterCodes2[CharacterCodes2["h"] = 104] = "h";
  CharacterCodes2[CharacterCodes2["i"] = 105] = "i";
  CharacterCodes2[CharacterCodes2["j"] = 106] = "j";
  CharacterCodes2[CharacterCodes2["k"] = 107] = "k";
  CharacterCodes2[CharacterCodes2["l"] = 108] = "l";
  CharacterCodes2[CharacterCodes2["m"] = 109] = "m";
  CharacterCodes2[CharacterCodes2["n"] = 110] = "n";
  CharacterCodes2[CharacterCodes2["o"] = 111] = "o";
  CharacterCodes2[CharacterCodes2["p"] = 112] = "p";
  CharacterCodes2[CharacterCodes2["q"] = 113] = "q";
  CharacterCodes2[CharacterCodes2["r"] = 114] = "r";
  CharacterCodes2[CharacterCodes2["s"] = 115] = "s";
  CharacterCodes2[CharacterCodes2["t"] = 116] = "t";
  CharacterCodes2[CharacterCodes2["u"] = 117] = "u";
  CharacterCodes2[CharacterCodes2["v"] = 118] = "v";
  CharacterCodes2[CharacterCodes2["w"] = 119] = "w";
  CharacterCodes2[CharacterCodes2["x"] = 120] = "x";
  CharacterCodes2[CharacterCodes2["y"] = 121] = "y";
  CharacterCodes2[CharacterCodes2["z"] = 122] = "z";
  CharacterCodes2[CharacterCodes2["A"] = 65] = "A";
  CharacterCodes2[CharacterCodes2["B"] = 66] = "B";
  CharacterCodes2[CharacterCodes2["C"] = 67] = "C";
  CharacterCodes2[CharacterCodes2["D"] = 68] = "D";
  CharacterCodes2[CharacterCodes2["E"] = 69] = "E";
  CharacterCodes2[CharacterCodes2["F"] = 70] = "F";
  CharacterCodes2[CharacterCodes2["G"] = 71] = "G";
  CharacterCodes2[CharacterCodes2["H"] = 72] = "H";
  CharacterCodes2[CharacterCodes2["I"] = 73] = "I";
  CharacterCodes2[CharacterCodes2["J"] = 74] = "J";
  CharacterCodes2[CharacterCodes2["K"] = 75] = "K";
  CharacterCodes2[CharacterCodes2["L"] = 76] = "L";
  CharacterCodes2[CharacterCodes2["M"] = 77] = "M";
  CharacterCodes2[CharacterCodes2["N"] = 78] = "N";
  CharacterCodes2[CharacterCodes2["O"] = 79] = "O";
  CharacterCodes2[CharacterCodes2["P"] = 80] = "P";
  CharacterCodes2[CharacterCodes2["Q"] = 81] = "Q";
  CharacterCodes2[CharacterCodes2["R"] = 82] = "R";
  CharacterCodes2[CharacterCodes2["S"] = 83] = "S";
  CharacterCodes2[CharacterCodes2["T"] = 84] = "T";
  CharacterCodes2[CharacterCodes2["U"] = 85] = "U";
  CharacterCodes2[CharacterCodes2["V"] = 86] = "V";
  CharacterCodes2[CharacterCodes2["W"] = 87] = "W";
  CharacterCodes2[CharacterCodes2["X"] = 88] = "X";
  CharacterCodes2[CharacterCodes2["Y"] = 89] = "Y";
  CharacterCodes2[CharacterCodes2["Z"] = 90] = "Z";
  CharacterCodes2[CharacterCodes2["asterisk"] = 42] = "asterisk";
  CharacterCodes2[CharacterCodes2["backslash"] = 92] = "backslash";
  CharacterCodes2[CharacterCodes2["closeBrace"] = 125] = "closeBrace";
  CharacterCodes2[CharacterCodes2["closeBracket"] = 93] = "closeBracket";
  CharacterCodes2[CharacterCodes2["colon"] = 58] = "colon";
  CharacterCodes2[CharacterCodes2["comma"] = 44] = "comma";
  CharacterCodes2[CharacterCodes2["dot"] = 46] = "dot";
  CharacterCodes2[CharacterCodes2["doubleQuote"] = 34] = "doubleQuote";
  CharacterCodes2[CharacterCodes2["minus"] = 45] = "minus";
  CharacterCodes2[CharacterCodes2["openBrace"] = 123] = "openBrace";
  CharacterCodes2[CharacterCodes2["openBracket"] = 91] = "openBracket";
  CharacterCodes2[CharacterCodes2["plus"] = 43] = "plus";
  CharacterCodes2[CharacterCodes2["slash"] = 47] = "slash";
  CharacterCodes2[CharacterCodes2["formFeed"] = 12] = "formFeed";
  CharacterCodes2[CharacterCodes2["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));

// node_modules/jsonc-parser/lib/esm/impl/string-intern.js
var cachedSpaces = new Array(20).fill(0).map((_, index) => {
  return " ".repeat(index);
});
var maxCachedValues = 200;
var cachedBreakLinesWithSpaces = {
  " ": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + " ".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + " ".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + " ".repeat(index);
    })
  },
  "	": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + "	".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + "	".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + "	".repeat(index);
    })
  }
};

// node_modules/jsonc-parser/lib/esm/impl/parser.js
var ParseOptions;
(function(ParseOptions2) {
  ParseOptions2.DEFAULT = {
    allowTrailingComma: false
  };
})(ParseOptions || (ParseOptions = {}));
function parseTree(text, errors = [], options = ParseOptions.DEFAULT) {
  let currentParent = { type: "array", offset: -1, length: -1, children: [], parent: void 0 };
  function ensurePropertyComplete(endOffset) {
    if (currentParent.type === "property") {
      currentParent.length = endOffset - currentParent.offset;
      currentParent = currentParent.parent;
    }
  }
  function onValue(valueNode) {
    currentParent.children.push(valueNode);
    return valueNode;
  }
  const visitor = {
    onObjectBegin: (offset) => {
      currentParent = onValue({ type: "object", offset, length: -1, parent: currentParent, children: [] });
    },
    onObjectProperty: (name2, offset, length) => {
      currentParent = onValue({ type: "property", offset, length: -1, parent: currentParent, children: [] });
      currentParent.children.push({ type: "string", value: name2, offset, length, parent: currentParent });
    },
    onObjectEnd: (offset, length) => {
      ensurePropertyComplete(offset + length);
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onArrayBegin: (offset, length) => {
      currentParent = onValue({ type: "array", offset, length: -1, parent: currentParent, children: [] });
    },
    onArrayEnd: (offset, length) => {
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onLiteralValue: (value, offset, length) => {
      onValue({ type: getNodeType(value), offset, length, parent: currentParent, value });
      ensurePropertyComplete(offset + length);
    },
    onSeparator: (sep2, offset, length) => {
      if (currentParent.type === "property") {
        if (sep2 === ":") {
          currentParent.colonOffset = offset;
        } else if (sep2 === ",") {
          ensurePropertyComplete(offset);
        }
      }
    },
    onError: (error, offset, length) => {
      errors.push({ error, offset, length });
    }
  };
  visit(text, visitor, options);
  const result = currentParent.children[0];
  if (result) {
    delete result.parent;
  }
  return result;
}
function findNodeAtLocation(root, path) {
  if (!root) {
    return void 0;
  }
  let node2 = root;
  for (let segment of path) {
    if (typeof segment === "string") {
      if (node2.type !== "object" || !Array.isArray(node2.children)) {
        return void 0;
      }
      let found = false;
      for (const propertyNode of node2.children) {
        if (Array.isArray(propertyNode.children) && propertyNode.children[0].value === segment && propertyNode.children.length === 2) {
          node2 = propertyNode.children[1];
          found = true;
          break;
        }
      }
      if (!found) {
        return void 0;
      }
    } else {
      const index = segment;
      if (node2.type !== "array" || index < 0 || !Array.isArray(node2.children) || index >= node2.children.length) {
        return void 0;
      }
      node2 = node2.children[index];
    }
  }
  return node2;
}
function getNodeValue(node2) {
  switch (node2.type) {
    case "array":
      return node2.children.map(getNodeValue);
    case "object":
      const obj = /* @__PURE__ */ Object.create(null);
      for (let prop of node2.children) {
        const valueNode = prop.children[1];
        if (valueNode) {
          obj[prop.children[0].value] = getNodeValue(valueNode);
        }
      }
      return obj;
    case "null":
    case "string":
    case "number":
    case "boolean":
      return node2.value;
    default:
      return void 0;
  }
}
function visit(text, visitor, options = ParseOptions.DEFAULT) {
  const _scanner = createScanner(text, false);
  const _jsonPath = [];
  let suppressedCallbacks = 0;
  function toNoArgVisit(visitFunction) {
    return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisit(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisitWithPath(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
  }
  function toBeginVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks++;
      } else {
        let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
        if (cbReturn === false) {
          suppressedCallbacks = 1;
        }
      }
    } : () => true;
  }
  function toEndVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks--;
      }
      if (suppressedCallbacks === 0) {
        visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
      }
    } : () => true;
  }
  const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
  const disallowComments = options && options.disallowComments;
  const allowTrailingComma = options && options.allowTrailingComma;
  function scanNext() {
    while (true) {
      const token3 = _scanner.scan();
      switch (_scanner.getTokenError()) {
        case 4:
          handleError(
            14
            /* ParseErrorCode.InvalidUnicode */
          );
          break;
        case 5:
          handleError(
            15
            /* ParseErrorCode.InvalidEscapeCharacter */
          );
          break;
        case 3:
          handleError(
            13
            /* ParseErrorCode.UnexpectedEndOfNumber */
          );
          break;
        case 1:
          if (!disallowComments) {
            handleError(
              11
              /* ParseErrorCode.UnexpectedEndOfComment */
            );
          }
          break;
        case 2:
          handleError(
            12
            /* ParseErrorCode.UnexpectedEndOfString */
          );
          break;
        case 6:
          handleError(
            16
            /* ParseErrorCode.InvalidCharacter */
          );
          break;
      }
      switch (token3) {
        case 12:
        case 13:
          if (disallowComments) {
            handleError(
              10
              /* ParseErrorCode.InvalidCommentToken */
            );
          } else {
            onComment();
          }
          break;
        case 16:
          handleError(
            1
            /* ParseErrorCode.InvalidSymbol */
          );
          break;
        case 15:
        case 14:
          break;
        default:
          return token3;
      }
    }
  }
  function handleError(error, skipUntilAfter = [], skipUntil = []) {
    onError(error);
    if (skipUntilAfter.length + skipUntil.length > 0) {
      let token3 = _scanner.getToken();
      while (token3 !== 17) {
        if (skipUntilAfter.indexOf(token3) !== -1) {
          scanNext();
          break;
        } else if (skipUntil.indexOf(token3) !== -1) {
          break;
        }
        token3 = scanNext();
      }
    }
  }
  function parseString(isValue2) {
    const value = _scanner.getTokenValue();
    if (isValue2) {
      onLiteralValue(value);
    } else {
      onObjectProperty(value);
      _jsonPath.push(value);
    }
    scanNext();
    return true;
  }
  function parseLiteral() {
    switch (_scanner.getToken()) {
      case 11:
        const tokenValue = _scanner.getTokenValue();
        let value = Number(tokenValue);
        if (isNaN(value)) {
          handleError(
            2
            /* ParseErrorCode.InvalidNumberFormat */
          );
          value = 0;
        }
        onLiteralValue(value);
        break;
      case 7:
        onLiteralValue(null);
        break;
      case 8:
        onLiteralValue(true);
        break;
      case 9:
        onLiteralValue(false);
        break;
      default:
        return false;
    }
    scanNext();
    return true;
  }
  function parseProperty() {
    if (_scanner.getToken() !== 10) {
      handleError(3, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
      return false;
    }
    parseString(false);
    if (_scanner.getToken() === 6) {
      onSeparator(":");
      scanNext();
      if (!parseValue2()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
    } else {
      handleError(5, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
    }
    _jsonPath.pop();
    return true;
  }
  function parseObject() {
    onObjectBegin();
    scanNext();
    let needsComma = false;
    while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 2 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (!parseProperty()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onObjectEnd();
    if (_scanner.getToken() !== 2) {
      handleError(7, [
        2
        /* SyntaxKind.CloseBraceToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseArray() {
    onArrayBegin();
    scanNext();
    let isFirstElement = true;
    let needsComma = false;
    while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 4 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (isFirstElement) {
        _jsonPath.push(0);
        isFirstElement = false;
      } else {
        _jsonPath[_jsonPath.length - 1]++;
      }
      if (!parseValue2()) {
        handleError(4, [], [
          4,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onArrayEnd();
    if (!isFirstElement) {
      _jsonPath.pop();
    }
    if (_scanner.getToken() !== 4) {
      handleError(8, [
        4
        /* SyntaxKind.CloseBracketToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseValue2() {
    switch (_scanner.getToken()) {
      case 3:
        return parseArray();
      case 1:
        return parseObject();
      case 10:
        return parseString(true);
      default:
        return parseLiteral();
    }
  }
  scanNext();
  if (_scanner.getToken() === 17) {
    if (options.allowEmptyContent) {
      return true;
    }
    handleError(4, [], []);
    return false;
  }
  if (!parseValue2()) {
    handleError(4, [], []);
    return false;
  }
  if (_scanner.getToken() !== 17) {
    handleError(9, [], []);
  }
  return true;
}
function getNodeType(value) {
  switch (typeof value) {
    case "boolean":
      return "boolean";
    case "number":
      return "number";
    case "string":
      return "string";
    case "object": {
      if (!value) {
        return "null";
      } else if (Array.isArray(value)) {
        return "array";
      }
      return "object";
    }
    default:
      return "null";
  }
}

// node_modules/jsonc-parser/lib/esm/main.js
var ScanError;
(function(ScanError2) {
  ScanError2[ScanError2["None"] = 0] = "None";
  ScanError2[ScanError2["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
  ScanError2[ScanError2["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
  ScanError2[ScanError2["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
  ScanError2[ScanError2["InvalidUnicode"] = 4] = "InvalidUnicode";
  ScanError2[ScanError2["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
  ScanError2[ScanError2["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function(SyntaxKind2) {
  SyntaxKind2[SyntaxKind2["OpenBraceToken"] = 1] = "OpenBraceToken";
  SyntaxKind2[SyntaxKind2["CloseBraceToken"] = 2] = "CloseBraceToken";
  SyntaxKind2[SyntaxKind2["OpenBracketToken"] = 3] = "OpenBracketToken";
  SyntaxKind2[SyntaxKind2["CloseBracketToken"] = 4] = "CloseBracketToken";
  SyntaxKind2[SyntaxKind2["CommaToken"] = 5] = "CommaToken";
  SyntaxKind2[SyntaxKind2["ColonToken"] = 6] = "ColonToken";
  SyntaxKind2[SyntaxKind2["NullKeyword"] = 7] = "NullKeyword";
  SyntaxKind2[SyntaxKind2["TrueKeyword"] = 8] = "TrueKeyword";
  SyntaxKind2[SyntaxKind2["FalseKeyword"] = 9] = "FalseKeyword";
  SyntaxKind2[SyntaxKind2["StringLiteral"] = 10] = "StringLiteral";
  SyntaxKind2[SyntaxKind2["NumericLiteral"] = 11] = "NumericLiteral";
  SyntaxKind2[SyntaxKind2["LineCommentTrivia"] = 12] = "LineCommentTrivia";
  SyntaxKind2[SyntaxKind2["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
  SyntaxKind2[SyntaxKind2["LineBreakTrivia"] = 14] = "LineBreakTrivia";
  SyntaxKind2[SyntaxKind2["Trivia"] = 15] = "Trivia";
  SyntaxKind2[SyntaxKind2["Unknown"] = 16] = "Unknown";
  SyntaxKind2[SyntaxKind2["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
var parseTree2 = parseTree;
var findNodeAtLocation2 = findNodeAtLocation;
var getNodeValue2 = getNodeValue;
var ParseErrorCode;
(function(ParseErrorCode2) {
  ParseErrorCode2[ParseErrorCode2["InvalidSymbol"] = 1] = "InvalidSymbol";
  ParseErrorCode2[ParseErrorCode2["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
  ParseErrorCode2[ParseErrorCode2["PropertyNameExpected"] = 3] = "PropertyNameExpected";
  ParseErrorCode2[ParseErrorCode2["ValueExpected"] = 4] = "ValueExpected";
  ParseErrorCode2[ParseErrorCode2["ColonExpected"] = 5] = "ColonExpected";
  ParseErrorCode2[ParseErrorCode2["CommaExpected"] = 6] = "CommaExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBraceExpected"] = 7] = "CloseBraceExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBracketExpected"] = 8] = "CloseBracketExpected";
  ParseErrorCode2[ParseErrorCode2["EndOfFileExpected"] = 9] = "EndOfFileExpected";
  ParseErrorCode2[ParseErrorCode2["InvalidCommentToken"] = 10] = "InvalidCommentToken";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
  ParseErrorCode2[ParseErrorCode2["InvalidUnicode"] = 14] = "InvalidUnicode";
  ParseErrorCode2[ParseErrorCode2["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
  ParseErrorCode2[ParseErrorCode2["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));
function printParseErrorCode(code) {
  switch (code) {
    case 1:
      return "InvalidSymbol";
    case 2:
      return "InvalidNumberFormat";
    case 3:
      return "PropertyNameExpected";
    case 4:
      return "ValueExpected";
    case 5:
      return "ColonExpected";
    case 6:
      return "CommaExpected";
    case 7:
      return "CloseBraceExpected";
    case 8:
      return "CloseBracketExpected";
    case 9:
      return "EndOfFileExpected";
    case 10:
      return "InvalidCommentToken";
    case 11:
      return "UnexpectedEndOfComment";
    case 12:
      return "UnexpectedEndOfString";
    case 13:
      return "UnexpectedEndOfNumber";
    case 14:
      return "InvalidUnicode";
    case 15:
      return "InvalidEscapeCharacter";
    case 16:
      return "InvalidCharacter";
  }
  return "<unknown ParseErrorCode>";
}

// src/config/json-document.ts
var advice = {
  InvalidSymbol: "this is not JSON; write keys and strings in straight double quotes",
  PropertyNameExpected: "a key in double quotes is missing",
  ValueExpected: "a value is missing",
  ColonExpected: "a colon is missing",
  CommaExpected: "a comma is missing before this",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "there is text after the end of the JSON; remove it, or the bracket that closes too early",
  UnexpectedEndOfComment: "this comment is not closed; add */",
  UnexpectedEndOfString: "this string is not closed; add a double quote",
  InvalidEscapeCharacter: "this string has a bad escape; write paths with / and a backslash as \\\\"
};
var JsonDocument = class {
  constructor(name2, text) {
    this.name = name2;
    this.text = text;
    const errors = [];
    this.root = parseTree2(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors[0]) {
      const code = printParseErrorCode(errors[0].error);
      throw this.errorAtOffset(errors[0].offset, advice[code] ?? `this is not valid JSON (${code})`);
    }
    if (this.root) this.refuseRepeatedKeys(this.root);
    this.value = this.root ? getNodeValue2(this.root) : {};
  }
  name;
  text;
  /** An empty object for a file with nothing but comments. */
  value;
  root;
  /** An error at the value with this path, or at its key. */
  error(path, message, part = "value") {
    const value = this.root && findNodeAtLocation2(this.root, [...path]);
    return this.errorAtOffset((part === "key" ? value?.parent : value)?.offset ?? 0, message);
  }
  errorAtOffset(offset, message) {
    const { line, column: column2 } = new Lines(this.text).positionAt(offset);
    return new UserError(`${this.name}:${String(line)}:${String(column2)}: ${message}`);
  }
  refuseRepeatedKeys(node2) {
    const keys = /* @__PURE__ */ new Set();
    for (const child of node2.children ?? []) {
      if (child.type === "property") {
        const key = child.children?.[0]?.value;
        if (keys.has(key)) throw this.errorAtOffset(child.offset, `${JSON.stringify(key)} is set twice; keep one`);
        keys.add(key);
      }
      this.refuseRepeatedKeys(child);
    }
  }
};

// src/config/load.ts
var load_exports = {};
__export(load_exports, {
  configName: () => configName,
  learnedName: () => learnedName,
  loadConfig: () => loadConfig
});
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");

// src/globs.ts
var import_posix = __toESM(require_posix(), 1);
function globMatcher(patterns2) {
  const tests = patterns2.map((pattern2) => {
    const isNegated = pattern2.startsWith("!");
    const glob = isNegated ? pattern2.slice(1) : pattern2;
    return { isNegated, matches: glob === "" ? () => false : (0, import_posix.default)(glob, { dot: true }) };
  });
  return (path) => tests.findLast(({ matches: matches4 }) => matches4(path))?.isNegated === false;
}
function escapeGlob(path) {
  return path.replace(/[\\*?[\]{}()!+@|]/g, "\\$&");
}

// src/snapshot/decode.ts
var { decode: decode2, decodeProperties, encode, isKnownEncoding } = require("./core.js").modules["src/snapshot/decode.ts"]();

// src/snapshot/locations.ts
var { isInside, realPath } = require("./core.js").modules["src/snapshot/locations.ts"]();

// src/config/resolve.ts
var resolve_exports = {};
__export(resolve_exports, {
  resolveConfig: () => resolveConfig
});

// src/config/schema.ts
var schema_exports = {};
__export(schema_exports, {
  configSchema: () => configSchema,
  optionsOf: () => optionsOf
});

// src/config/translation.ts
var placeholderStyles = [
  "message-format",
  "message-format-if-arguments",
  "icu",
  "nls",
  "brace-index",
  "percent-index",
  "printf",
  "none"
];
var keyTransforms = ["lower-case", "spaces-to-underscores", "class-prefix"];
var translationSchema = {
  description: "How the project translates text.",
  type: "object",
  additionalProperties: false,
  properties: {
    functions: {
      description: "The methods that take a key and return translated text.",
      type: "array",
      items: {
        type: "object",
        additionalProperties: false,
        required: ["call"],
        properties: {
          call: { ...methodNameSchema, description: "The method, in the method notation." },
          bundles: {
            description: "Globs of the .properties files that it reads, in every language. Without them, keys are not checked.",
            type: "array",
            items: { type: "string", minLength: 1 }
          },
          placeholders: {
            description: "How it fills in arguments: MessageFormat, always or only when it is given arguments; ICU's MessageFormat; Eclipse's NLS.bind; {0} or %0 replaced with no quoting; String.format; or not at all. Without it, its arguments are not checked.",
            enum: placeholderStyles
          },
          keyArgument: {
            description: "The position of the key among the arguments, from 0. By default, the first String.",
            type: "integer",
            minimum: 0
          },
          keyTransforms: {
            description: "What it does to a key before the lookup. With class-prefix, the key is also tried after the calling class's simple name and a dot.",
            type: "array",
            uniqueItems: true,
            items: { enum: keyTransforms }
          },
          perPackage: {
            description: "Whether it reads only the bundle in the package of the calling class, or of a class literal among its arguments.",
            type: "boolean"
          },
          fields: {
            description: "Whether `call` names a class whose String fields hold the messages, each under its own name as the key.",
            type: "boolean"
          }
        }
      }
    }
  }
};

// src/config/schema.ts
var includeTests = option.flag("Check test sources too.");
function optionsOf(rule2) {
  return rule2.skipsTests ? { ...rule2.options, includeTests } : { ...rule2.options };
}
function optionsSchema(rule2) {
  const properties = Object.entries(optionsOf(rule2)).map(
    ([name2, { schema, description, default: value }]) => [name2, { ...schema, description, default: value }]
  );
  return { type: "object", properties: Object.fromEntries(properties), additionalProperties: false };
}
function settingSchema(options) {
  const level = { $ref: "#/definitions/level" };
  return {
    if: { type: "array" },
    then: { type: "array", items: [level, options], minItems: 1, maxItems: 2 },
    else: level
  };
}
function ruleSchema(rule2) {
  const description = rule2.docs.summary;
  if (Object.keys(optionsOf(rule2)).length === 0) return { description, $ref: "#/definitions/plainSetting" };
  return { description, allOf: [{ $ref: "#/definitions/setting" }], items: [true, optionsSchema(rule2)] };
}
function strings(description) {
  return { description, type: "array", items: { type: "string", minLength: 1 } };
}
function configSchema(rules5) {
  const settings2 = rules5.map((rule2) => [rule2.id, ruleSchema(rule2)]);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "javelint.json",
    type: "object",
    additionalProperties: false,
    properties: {
      $schema: { type: "string" },
      exclude: strings("Globs of the files and folders that are not checked."),
      translation: translationSchema,
      rules: { $ref: "#/definitions/rules" },
      overrides: {
        description: "Other rule settings for some files. A later entry wins.",
        type: "array",
        items: {
          type: "object",
          additionalProperties: false,
          required: ["files", "rules"],
          properties: { files: strings("Globs of files and folders."), rules: { $ref: "#/definitions/rules" } }
        }
      },
      plugins: strings("ES modules with more rules."),
      parser: { description: "The parser to try first.", enum: ["tree-sitter", "java-parser"], default: "tree-sitter" },
      encoding: { description: "The encoding of Java files that have no byte-order mark.", type: "string" }
    },
    definitions: {
      level: { enum: ["error", "warning", "off"] },
      setting: settingSchema({ type: "object" }),
      plainSetting: settingSchema({ type: "object", additionalProperties: false }),
      rules: {
        description: 'By rule id: "error", "warning" or "off", or that and the options in an array.',
        type: "object",
        properties: Object.fromEntries(settings2),
        additionalProperties: { $ref: "#/definitions/setting" }
      }
    }
  };
}

// src/config/test-sources.ts
var test_sources_exports = {};
__export(test_sources_exports, {
  isTestSource: () => isTestSource
});
var sourceSet = /(?:^|\/)src\/(?:tests?(?:[A-Z_\d-][^/]*)?|[^/]*(?:[a-z\d]Tests?(?:[A-Z][^/]*)?|[-_]tests?)|itest|jmh|it(?=\/(?:java|resources)\/))\//;
var testFolder = /(?:^|\/)(?:tests?\/(?:src|java|com|org|net|biz|edu|gov|ch|de|eu|fr|nl|uk|unit|functional|integration)|[^/]+\.tests?\/(?:src|tst))\/|^tests?\//;
function isTestSource(path) {
  const main = path.lastIndexOf("src/main/");
  if (main >= 0) return sourceSet.test(path.slice(0, main));
  if (sourceSet.test(path)) return true;
  const folder = testFolder.exec(path);
  return folder !== null && !/(?:^|\/)src\//.test(path.slice(0, folder.index + 1));
}

// src/config/resolve.ts
function resolveConfig(parts) {
  const { content, rules: rules5, only } = parts;
  const ids = rules5.map((rule2) => rule2.id);
  for (const id of only) {
    if (!ids.includes(id)) throw new UserError(`unknown rule ${quote(id)}; ${suggestion(id, ids)}`);
  }
  const rooted = (glob) => glob.startsWith("!") ? `!${parts.fromRoot(glob.slice(1))}` : parts.fromRoot(glob);
  const matcherOf = (globs) => globMatcher(globs.map(rooted).flatMap((glob) => [glob, glob === "" ? "**" : `${glob}/**`]));
  const overrides = (content.overrides ?? []).map(({ files, rules: settings2 }) => ({
    settings: settings2,
    matches: matcherOf(files),
    namesTests: files.some((glob) => isTestSource(`${glob}/`))
  }));
  const enabledUnder = (applying, isTest) => rules5.flatMap((rule2) => {
    const defaults = Object.entries(optionsOf(rule2)).map(([name2, option2]) => [name2, option2.default]);
    let state = withSetting(
      { level: rule2.severity ?? "error", options: Object.fromEntries(defaults) },
      rule2,
      content.rules
    );
    if (state.level === "off" && only.includes(rule2.id)) state = { ...state, level: "error" };
    for (const { settings: settings2 } of applying) state = withSetting(state, rule2, settings2);
    const { level, options } = state;
    const wantsTests = options.includeTests === true || applying.some((it) => it.namesTests && rule2.id in it.settings);
    if (level === "off" || isTest && rule2.skipsTests && !wantsTests) return [];
    return [{ rule: rule2, severity: level, options, plugin: parts.plugins.get(rule2) ?? null }];
  });
  const byCase = /* @__PURE__ */ new Map();
  const anywhere = [enabledUnder([], false), ...overrides.map((override) => enabledUnder([override], false))].flat();
  return {
    file: parts.file,
    parser: content.parser ?? "tree-sitter",
    encoding: content.encoding ?? null,
    translation: {
      ...content.translation,
      functions: (content.translation?.functions ?? []).map(
        (entry) => entry.bundles ? { ...entry, bundles: entry.bundles.map(rooted) } : entry
      )
    },
    learned: parts.learned,
    rules: rules5,
    enabled: rules5.flatMap((rule2) => anywhere.find((source) => source.rule === rule2) ?? []),
    selected: only.length > 0 ? new Set(only) : null,
    skippedPlugins: parts.skippedPlugins,
    configuredFile: parts.configuredFile,
    isExcluded: matcherOf(content.exclude ?? []),
    rulesFor(path) {
      const applies = overrides.map(({ matches: matches4 }) => matches4(path));
      const isTest = isTestSource(path);
      const key = [isTest, ...applies].join();
      const enabled = byCase.get(key) ?? enabledUnder(
        overrides.filter((_, index) => applies[index]),
        isTest
      );
      byCase.set(key, enabled);
      return enabled;
    }
  };
}
function withSetting(state, rule2, settings2 = {}) {
  const setting = Object.hasOwn(settings2, rule2.id) ? settings2[rule2.id] : void 0;
  if (setting === void 0) return state;
  const [level, options] = typeof setting === "string" ? [setting] : setting;
  return { level, options: { ...state.options, ...options } };
}

// src/config/rules.ts
var rules_exports = {};
__export(rules_exports, {
  builtInRules: () => builtInRules
});

// rules/i18n/bundles/example.ts
var exampleBundle = "src/main/resources/messages.properties";
var exampleProject = {
  files: {
    [exampleBundle]: "cart.title=Your basket\ncart.total={0} items for {1}\ncart.items=items\ncart.have=You have\n",
    "src/main/java/com/acme/Translator.java": `package com.acme;

import java.text.MessageFormat;
import java.util.ResourceBundle;

public class Translator {
    public static String get(String key, Object... arguments) {
        return MessageFormat.format(ResourceBundle.getBundle("messages").getString(key), arguments);
    }
}
`
  },
  config: {
    translation: {
      functions: [
        {
          call: "com.acme.Translator#get",
          bundles: ["src/main/resources/messages*.properties"],
          placeholders: "message-format"
        }
      ]
    }
  }
};
function exampleCaller(expression2) {
  return `import com.acme.Translator;

class Cart {
    String caption(int count, String price) {
        return ${expression2};
    }
}
`;
}

// rules/i18n/bundles/optional.ts
var mayAsk = /* @__PURE__ */ new WeakMap();
function isOptional({ node: node2, key, fallback }) {
  if (fallback) return true;
  const { file } = unitOf(node2);
  if (!mayAsk.has(file)) mayAsk.set(file, /containsKey|MissingResourceException/.test(unescaped(file)));
  if (!mayAsk.get(file)) return false;
  const { text } = file;
  const attempt = ancestor(node2, "Try");
  const handlers = attempt && node2.end <= attempt.body.end ? attempt.catches : [];
  if (handlers.some(({ variable: variable2 }) => tokensOf(text, variable2).includes("MissingResourceException"))) return true;
  const method2 = ancestor(node2, "MethodDeclaration", "Initializer");
  if (!key || !method2) return false;
  return tokensOf(text, { start: method2.start, end: node2.start }).includes(`containsKey(${tokensOf(text, key)})`);
}

// rules/i18n/concatenated-translation.ts
var isDetailMessage = (call) => /^get(?:Localized)?Message$/.test(call.name) && call.arguments.length === 0;
function annotatedMessageOf(node2, key) {
  const { text } = unitOf(node2).file;
  const start2 = text.indexOf(`"${key}=`);
  const rest = /((?:[^"\\\n]|\\.)*)"\s*[,})]/y;
  rest.lastIndex = start2 + key.length + 2;
  return start2 < 0 ? null : rest.exec(text)?.[1]?.replaceAll("\\n", "\n") ?? null;
}
function pieceOf(project, node2) {
  const { model } = project;
  const translation2 = translationOf(project, node2);
  if (!translation2 || translation2.idiom === "android" && node2.kind !== "MethodCall") {
    const constant = model.constantValue(node2);
    const isLineEnd = "name" in node2 && /separator|new_?line|^(?:eol|nl|lf|crlf)$/i.test(node2.name);
    const standsApart = isLineEnd || node2.kind === "MethodCall" && isDetailMessage(node2);
    return { isTranslated: false, text: constant === null ? standsApart ? "\n" : null : String(constant) };
  }
  if (translation2.idiom === "netbeans-generated") {
    const text = annotatedMessageOf(node2, translation2.memberKey ?? "");
    return text === null ? { isTranslated: false, text: "\n" } : { isTranslated: true, text };
  }
  const [use2] = keysOf(model, translation2);
  const [message] = (use2 && catalogOf(project, translation2)?.messagesOf(use2.key)) ?? [];
  return { isTranslated: true, text: message?.entry.value ?? null };
}
var endsOpen = ({ text }) => text === null || isWordCharacter(text.at(text.endsWith(" ") ? -2 : -1));
var startsOpen = ({ text }) => text === null || isWordCharacter(text[text.startsWith(" ") ? 1 : 0]);
var unitSymbol = /^ ?(?:[kKMGTP]?i?B(?:\/s)?|[kMG]?Hz|[n\u00b5m]s|[mck]m|p[xt]|dpi)$/;
var wholeSentence = /^ ?[A-Z](?:\S* \S+ \S|.*[.!?:]$)/s;
function standsAlone({ text }, previous, next) {
  if (text === null || previous.isTranslated) return false;
  if (unitSymbol.test(text)) return true;
  return previous.text === null && (wholeSentence.test(text) || (next?.text?.startsWith(":") ?? false));
}
function gluesSentence(pieces) {
  let previous = null;
  let isSpaced = false;
  for (const [index, piece] of pieces.entries()) {
    if (!piece.isTranslated && piece.text !== null && /^ ?$/.test(piece.text)) {
      isSpaced ||= piece.text !== "";
      continue;
    }
    if (previous && (previous.isTranslated || piece.isTranslated) && endsOpen(previous) && startsOpen(piece)) {
      const hasGap = isSpaced || previous.text?.endsWith(" ") || piece.text?.startsWith(" ");
      const runsOn = hasGap || previous.isTranslated && piece.isTranslated;
      if (runsOn && !standsAlone(piece, previous, pieces[index + 1])) return true;
    }
    [previous, isSpaced] = [piece, false];
  }
  return false;
}
var isAppend = (node2) => node2?.kind === "MethodCall" && (node2.name === "append" || node2.name === "concat") && node2.arguments.length === 1;
function concatenationAround(node2) {
  const { parent } = node2;
  if (parent?.kind === "Binary") return parent.operator === "+" ? { whole: parent, parts: parent.operands } : null;
  if (!isAppend(parent)) return null;
  let whole2 = parent;
  while (isAppend(whole2.parent) && whole2.parent.target === whole2) whole2 = whole2.parent;
  const parts = [];
  for (let link = whole2; isAppend(link); link = link.target) {
    parts.push(...link.arguments);
    if (link.name === "concat" && link.target && !isAppend(link.target)) parts.push(link.target);
  }
  return { whole: whole2, parts: parts.reverse() };
}
function isComputed(model, key) {
  const variable2 = key.kind === "Name" ? model.variableOf(key) : null;
  const values = variable2?.role === "local" ? valuesOf(model, variable2) : [key];
  const value = values?.length === 1 ? values[0] : void 0;
  if (value?.kind === "MethodCall") return ["concat", "format", "formatted"].includes(value.name);
  if (value?.kind !== "Binary" || model.constantValue(value) !== null) return false;
  return value.operands.some(
    (part) => part.kind !== "StringLiteral" && !("name" in part && /^[A-Z\d_]+$/.test(part.name))
  );
}
var concatenated_translation_default = defineRule({
  id: "concatenated-translation",
  severity: "warning",
  skipsTests: true,
  docs: {
    summary: "A sentence that is glued together from translated pieces, or a key that is computed.",
    why: "Word order, case and plurals differ between languages, and a translator who sees only the pieces cannot mend them. A computed key cannot be checked, or found by a search.",
    bad: exampleCaller('Translator.get("cart.have") + " " + count + " " + Translator.get("cart.items")'),
    good: exampleCaller('Translator.get("cart.total", count, price)'),
    details: 'It looks at `+` and at chains of `append` and `concat`. Pieces that punctuation, markup or a line end keeps apart are not one sentence, so `get("name") + ": " + name` is fine, and so are two whole sentences in a row, a unit after a number, and the message of an exception.\n\nA key that is merely passed on, as a parameter or a field, is not computed. A computed key is left alone where [`missing-translation-key`](missing-translation-key.md) can check it, and where the call passes a default text, follows a `containsKey` or catches `MissingResourceException`.',
    example: exampleProject
  },
  create(context2) {
    const { project, model, report } = context2;
    const checked = /* @__PURE__ */ new Set();
    return onTranslations(context2, (translation2) => {
      const { node: node2, key } = translation2;
      if (key && isComputed(model, key) && keysOf(model, translation2).length === 0 && !isOptional(translation2)) {
        report(key, "this translation key is computed, so it cannot be checked", {
          help: "write each key in full, and choose between them with a switch or a map"
        });
      }
      if (node2.parent?.kind === "MethodCall" && checked.has(node2)) return;
      const concatenation = concatenationAround(node2);
      if (!concatenation || checked.has(concatenation.whole)) return;
      const { whole: whole2, parts } = concatenation;
      for (const each of [whole2, ...parts]) checked.add(each);
      if (!gluesSentence(parts.map((part) => pieceOf(project, part)))) return;
      report(whole2, "a sentence is glued together from translated pieces", {
        help: "make it one message, with placeholders for the parts that vary"
      });
    });
  }
});

// rules/i18n/default-locale.ts
var whichLocale = "Locale.ROOT for text that a program reads, or the user's locale for text that a person reads";
function localeUsers() {
  const named3 = (owner, ...members) => members.map((member2) => `${owner}#${member2}`);
  const string = "java.lang.String";
  return [
    {
      members: methods(...named3(string, "toLowerCase()", "toUpperCase()")),
      help: `pass ${whichLocale}: in Turkish, "I" and "i" are different letters`
    },
    {
      members: methods(
        ...named3(string, "format", "formatted"),
        ...named3("java.io.PrintStream", "printf", "format"),
        ...named3("java.io.PrintWriter", "printf", "format")
      ),
      help: `format with ${whichLocale}`,
      isLocal: hasLocalConversion
    },
    {
      members: methods("java.text.MessageFormat#format", `java.text.MessageFormat#<init>(${string})`),
      help: `use new MessageFormat(pattern, locale) with ${whichLocale}`,
      isLocal: (pattern2) => /\{\d+\s*,\s*(?:number|date|time)/.test(pattern2)
    },
    {
      members: methods(`java.time.format.DateTimeFormatter#ofPattern(${string})`),
      help: `pass ${whichLocale}`,
      // Its digits are always ASCII; names of months and days, and the numbering of weeks, are local.
      isLocal: (pattern2) => /MMM|LLL|QQQ|qqq|[GEaBzvYwWec]/.test(pattern2.replace(/'[^']*'/g, ""))
    },
    {
      members: methods(...named3("java.text.DecimalFormat", "<init>()", `<init>(${string})`)),
      help: `pass DecimalFormatSymbols.getInstance(locale) with ${whichLocale}`
    },
    {
      members: methods(
        ...named3("java.text.SimpleDateFormat", "<init>()", `<init>(${string})`),
        ...named3("java.text.DateFormat", "getInstance()", "getDateTimeInstance()", "getDateTimeInstance(int,int)"),
        ...named3("java.text.DateFormat", "getDateInstance()", "getDateInstance(int)"),
        ...named3("java.text.DateFormat", "getTimeInstance()", "getTimeInstance(int)"),
        ...named3("java.text.NumberFormat", "getInstance()", "getNumberInstance()", "getIntegerInstance()"),
        ...named3("java.text.NumberFormat", "getCurrencyInstance()", "getPercentInstance()"),
        ...named3("java.text.DecimalFormatSymbols", "<init>()", "getInstance()"),
        ...named3("java.text.DateFormatSymbols", "<init>()", "getInstance()")
      ),
      help: `pass ${whichLocale}`
    },
    {
      members: methods(
        ...named3("java.time.format.DateTimeFormatter", "ofLocalizedDate", "ofLocalizedTime", "ofLocalizedDateTime")
      ),
      help: "add .withLocale(\u2026) with the user's locale"
    }
  ];
}
function hasLocalConversion(pattern2) {
  const specifiers = pattern2.matchAll(/%(?:\d+\$)?[-#+ 0,(<]*\d*(?:\.\d+)?([a-zA-Z%])/g);
  return Array.from(specifiers).some(([, conversion = ""]) => "dfeEgGtTSC".includes(conversion));
}
var default_locale_default = defineRule({
  id: "default-locale",
  severity: "off",
  docs: {
    summary: "Case conversion or formatting that depends on the machine's locale.",
    why: `Without a \`Locale\`, Java uses that of the machine. On a Turkish one \`"TITLE".toLowerCase()\` is "t\u0131tle", and on
a German one \`%.2f\` writes "1,50". That breaks keys and file formats, and on a server it is not the user's locale
either. In a desktop program it is often what you want, so the rule is off by default.`,
    bad: `class Price {
  String toCsv(double amount) {
    return String.format("%.2f", amount);
  }
}`,
    good: `import java.util.Locale;

class Price {
  String toCsv(double amount) {
    return String.format(Locale.ROOT, "%.2f", amount);
  }
}`,
    details: `| Without a locale | Is a finding |
| --- | --- |
| \`toLowerCase\`, \`toUpperCase\` of a \`String\` | unless it is straight from \`toHexString\` or \`toString(16)\` |
| \`String.format\`, \`formatted\`, \`printf\` | if the pattern has \`%d\`, \`%f\`, \`%e\`, \`%g\`, \`%t\`, \`%S\` or \`%C\` |
| \`MessageFormat\` | if the pattern has a \`number\`, \`date\` or \`time\` argument |
| \`DateTimeFormatter.ofPattern\` | if the pattern has names (\`MMM\`, \`E\`, \`a\`) or weeks (\`Y\`, \`w\`) |
| \`SimpleDateFormat\`, \`DecimalFormat\`, their symbols, the factories of \`DateFormat\` and \`NumberFormat\`, \`ofLocalizedDate\` and the like | always |

A pattern that is not a constant is unknown, and a formatter that is given \`withLocale\` or \`localizedBy\` in the same
chain has its locale. Pass \`Locale.getDefault()\` to say that the machine's locale is meant. There is no automatic fix,
since only you know who reads the text.`
  },
  create({ model, project, report }) {
    const users = project.cached(localeUsers);
    function check3(node2) {
      const name2 = node2.kind === "New" ? "<init>" : node2.name;
      const user = users.find(({ members }) => members.names?.has(name2) && model.matches(node2, members));
      if (!user || isGivenLocale(node2) || isOnHexDigits(model, node2)) return;
      const pattern2 = user.isLocal && model.constantValue(patternOf(node2));
      if (user.isLocal && (typeof pattern2 !== "string" || !user.isLocal(pattern2))) return;
      const start2 = node2.kind === "MethodCall" && node2.target?.kind === "MethodCall" ? node2.nameStart : node2.start;
      const called2 = node2.kind === "New" ? `new ${node2.type.name}` : name2;
      report({ start: start2, end: node2.end }, `${called2} depends on the machine's default locale`, { help: user.help });
    }
    return { MethodCall: check3, MethodReference: check3, New: check3 };
  }
});
function patternOf(node2) {
  if (node2.kind === "MethodReference") return null;
  return node2.kind === "MethodCall" && node2.name === "formatted" ? node2.target : node2.arguments[0];
}
function isGivenLocale(formatter) {
  for (let step = formatter; step.parent?.kind === "MethodCall" && step.parent.target === step; step = step.parent) {
    if (!/^(?:with|localizedBy)/.test(step.parent.name)) return false;
    if (step.parent.name === "withLocale" || step.parent.name === "localizedBy") return true;
  }
  return false;
}
function isOnHexDigits(model, node2) {
  if (node2.kind !== "MethodCall" || !node2.name.endsWith("Case") || node2.target?.kind !== "MethodCall") return false;
  const { name: name2, arguments: given } = node2.target;
  return name2 === "toHexString" || name2 === "toString" && model.constantValue(given.at(-1)) === 16;
}

// rules/i18n/bundles/changes.ts
function familyBasedOn(project, path) {
  if (!path.endsWith(".properties")) return null;
  const { family: family2 } = ownersOf(project, path);
  return family2 && basesOf(project, family2).some((base) => base.path === path) ? family2 : null;
}
function changedKeys(change, matters) {
  const { before, after: after2, paths } = change;
  return paths.flatMap((path) => {
    if (!path.endsWith(".properties") || !before.file(path) || !familyBasedOn(before, path)) return [];
    const [old, current] = [entriesIn(before, path), entriesIn(after2, path)];
    const keys = [.../* @__PURE__ */ new Set([...old.keys(), ...current.keys()])].filter(
      (key) => matters(old.get(key), current.get(key))
    );
    return keys.length > 0 && mayHoldMessages(path) ? keys : [];
  });
}

// rules/i18n/invalid-translation.ts
var placeholderSigns = { braces: /\{\d/, printf: /%(?:\d\$)?(?:\.\d)?[sdf](?![a-z])/ };
var javaComment = /^[/*]+$/;
function syntaxFault(message, base, style) {
  const sign = style === "printf" ? placeholderSigns.printf : placeholderSigns.braces;
  const hasArguments = sign.test(message) || sign.test(base ?? "");
  const { error, hasStrayQuote, placeholders } = templateOf(message, style);
  if (error !== null && (hasArguments || style === "message-format")) {
    return {
      problem: `cannot be formatted: ${error}`,
      help: "correct it; formatting this message throws an exception"
    };
  }
  if (!hasStrayQuote || !hasArguments) return null;
  const shown = new Set(placeholders.map(({ label }) => label));
  const lost = labelsOf(templateOf(message, "brace-index")).filter((label) => !shown.has(label));
  const problem = lost.length > 0 ? `loses ${lost.join(", ")} to an apostrophe` : "loses an apostrophe";
  return { problem, help: "a lone ' starts a quotation in this message; write '' or \u2019" };
}
function onlyChooses(base, label) {
  const uses2 = base.split(label.replace(/\}$/, "")).slice(1).filter((rest) => /^[,}]/.test(rest));
  return uses2.length > 0 && uses2.every((rest) => /^,\s*choice\b/.test(rest));
}
function labelsBeside(template, original) {
  const placeholders = template.placeholders.map((own2) => {
    const isAnyType = own2.label.endsWith("$s");
    return (isAnyType ? original.placeholders.find(({ index }) => index === own2.index) : null) ?? own2;
  });
  return labelsOf({ ...template, placeholders });
}
function isSkippedBy({ placeholders }, label, template) {
  const position = template.placeholders.find((each) => each.label === label)?.index ?? Infinity;
  const indexes2 = placeholders.map(({ index }) => index ?? -1);
  return !indexes2.includes(position) && indexes2.some((index) => index > position);
}
function placeholderFault(message, base, style) {
  if (style === "printf" && !placeholderSigns.printf.test(base) && !placeholderSigns.printf.test(message)) return null;
  const [template, original] = [templateOf(message, style), templateOf(base, style)];
  if (template.error !== null || original.error !== null || original.hasStrayQuote) return null;
  const [own2, expected] = [labelsBeside(template, original), labelsOf(original)];
  const written = labelsOf(templateOf(base, "brace-index"));
  const lacking = expected.filter((label) => !own2.includes(label) && !onlyChooses(base, label));
  const extra = own2.filter(
    (label) => !expected.includes(label) && !written.includes(label) && !isSkippedBy(original, label, template)
  );
  const problems = [
    ...lacking.length > 0 ? [`lacks ${lacking.join(", ")}`] : [],
    ...extra.length > 0 ? [`has ${extra.join(", ")}, which the base message does not`] : []
  ];
  if (problems.length === 0) return null;
  const isQuoted = lacking.some((label) => message.includes(label));
  const help = isQuoted ? "apostrophes quote the placeholder; write each as ''" : `use the placeholders of ${quote(base)}`;
  return { problem: problems.join(" and "), help };
}
function faultOf(message, base, style) {
  return syntaxFault(message, base, style) ?? (base === null ? null : placeholderFault(message, base, style));
}
function likelyStyleOf(base) {
  return !placeholderSigns.braces.test(base) && placeholderSigns.printf.test(base) ? "printf" : "brace-index";
}
var invalid_translation_default = defineRule({
  id: "invalid-translation",
  skipsTests: true,
  docs: {
    summary: "A bundle entry that is broken, repeated, or differs from the base in its placeholders.",
    why: "Developers seldom run the application in each of its languages. A lone apostrophe or a lost `{0}` in one of them reaches the people who use it.",
    bad: "cart.total=L'ensemble de {0} articles pour {1}\n",
    good: "cart.total=L''ensemble de {0} articles pour {1}\n",
    details: `It reports a \`\\u\` without four hex digits, a key that a file has twice, a message that its formatter rejects, an apostrophe that \`MessageFormat\` takes for a quotation, and a translation whose placeholders are not those of the base message. A key that is missing from a translation, or empty there, is not a fault. A translation may write \`%s\` for any type, show an argument that the base skips, and do without a \`choice\` that does not show its number.

Only [bundles](../translation.md#bundles) are checked, not files of settings. When a change alters a message of the base bundle, its translations are checked too.`,
    example: { ...exampleProject, path: "src/main/resources/messages_fr.properties" }
  },
  checkProperties({ project, file, lines, report }) {
    const owners = ownersOf(project, file.path);
    const { family: family2, functions } = owners;
    if (!family2 || !holdsMessages(project, owners)) return;
    const style = styleOfFamily(project, family2, functions);
    const { entries, byKey } = propertiesOf(file);
    const seen = /* @__PURE__ */ new Map();
    for (const entry of entries) {
      const { key, value } = entry;
      const complain = ({ problem, help }) => {
        report(entry, `${quote(key)} ${problem}`, { help, identity: `${key} ${problem.replace(/ on line \d+$/, "")}` });
      };
      const earlier = seen.get(key);
      seen.set(key, entry.start);
      if (earlier !== void 0 && !javaComment.test(key)) {
        const problem = `is already defined on line ${String(lines.lineAt(earlier))}`;
        complain({ problem, help: "keep one of them; Java reads only the last" });
      }
      if (entry.isMalformed) {
        complain({
          problem: "has a \\u without four hex digits",
          help: "Java refuses the whole file; write a backslash as \\\\"
        });
      }
      if (entry.isMalformed || value === "" || byKey.get(key) !== entry) continue;
      const original = hasBase(family2) ? baseMessageOf(project, family2, key) : null;
      const base = original && original.path !== file.path ? original.entry.value : null;
      if (!/[{%]/.test(value + (base ?? ""))) continue;
      let fault = faultOf(value, base, style ?? likelyStyleOf(base ?? ""));
      if (!fault && !style && syntaxFault(value, base, "message-format-if-arguments")) {
        const used = styleOfCallers(project, family2, key);
        fault = used && faultOf(value, base, used);
      }
      if (fault) complain(fault);
    }
  },
  affectedBy: ({ before, after: after2, paths }) => paths.flatMap((path) => {
    const translations = familyBasedOn(after2, path)?.files.filter((file) => file.path !== path) ?? [];
    if (translations.length === 0) return [];
    const old = entriesIn(before, path);
    const altered = [...entriesIn(after2, path).values()].filter(({ key, value }) => {
      const was = old.get(key)?.value;
      return was !== value && /[{%]/.test(value + (was ?? ""));
    });
    if (altered.length === 0) return [];
    return translations.map((file) => file.path).filter((each) => altered.some(({ key }) => entriesIn(after2, each).has(key)));
  })
});

// rules/i18n/bundles/callers.ts
var reach3 = 80;
var notInName = /^(?!\w)/;
function isBorneOut(source, { text, before, after: after2 }) {
  for (let at = text === "" ? -1 : source.indexOf(text); at >= 0; at = source.indexOf(text, at + 1)) {
    const end = at + text.length;
    const fitsBefore = before?.test(source.slice(Math.max(0, at - reach3), at)) ?? true;
    if (fitsBefore && (after2?.test(source.slice(end, end + reach3)) ?? true)) return true;
  }
  return false;
}
function filesWith(project, clues) {
  const paths = project.search([...new Set(clues.map(({ text }) => text))]);
  return paths.filter((path) => clues.some((clue) => isBorneOut(project.file(path)?.text ?? "", clue)));
}
function memberClueOf(key) {
  return { text: memberNameOf(key), before: /(?:\b[A-Z]\w*|get\(\))\s*\.\s*_?$/, after: notInName };
}
function cluesOf(key, mayLackPrefix) {
  const [unescaped2 = ""] = key.split(/[^ !#-&(-[\]-~]/).sort((a, b) => b.length - a.length);
  if (unescaped2 === "") return [];
  const isLong = unescaped2 !== key || key.length > 40;
  const parts = isLong ? [{ text: unescaped2.slice(0, 30) }, { text: unescaped2.slice(-30) }] : [];
  if (isLong && key.includes(" ")) return parts;
  const endings = Array.from(key.matchAll(/[._-]/g), ({ index }) => [key.slice(index), key.slice(index + 1)]).flat();
  return [
    ...parts,
    { text: `${key}"`, before: /"\s*$/ },
    ...endings.map((ending) => ({ text: `"${ending}"`, ...!mayLackPrefix && { before: /[+?:]\s*$/ } })),
    memberClueOf(key)
  ];
}
function callersWithOtherSpelling(project, keys) {
  return project.translation.functions.flatMap(({ call, keyTransforms: keyTransforms2 = [] }) => {
    const name2 = /#(\w+)/.exec(call)?.[1];
    if (name2 === void 0 || keyTransforms2.every((transform) => transform === "class-prefix")) return [];
    return project.search([name2]).filter((path) => {
      const text = normalized(project.file(path)?.text ?? "", keyTransforms2);
      return keys.some((key) => text.includes(`"${key}"`));
    });
  });
}
function constantsIn(project, path, keys) {
  const found = [];
  const unit = project.unit(path);
  if (!unit) return found;
  walk(unit, (node2) => {
    if (node2.kind !== "VariableDeclaration") return node2.kind === "CompilationUnit" || node2.kind === "ClassDeclaration";
    if (node2.parent?.kind !== "ClassDeclaration" || node2.modifiers.includes("private")) return false;
    for (const { name: name2, initializer } of node2.variables) {
      const value = project.model.constantValue(initializer);
      if (typeof value === "string" && keys.has(value)) found.push({ owner: node2.parent.name, name: name2 });
    }
    return false;
  });
  return found;
}
function readersOf2(project, constants) {
  return project.search([...new Set(constants.map(({ owner }) => owner))]).filter((path) => {
    const text = project.file(path)?.text ?? "";
    const isRead = ({ owner, name: name2 }) => text.includes(owner) && isBorneOut(text, { text: name2, before: /\W$/, after: notInName });
    return constants.some(isRead);
  });
}
function callersOf(project, keys) {
  if (keys.length === 0) return [];
  const mayLackPrefix = project.translation.functions.some(
    ({ keyTransforms: keyTransforms2 }) => keyTransforms2?.includes("class-prefix")
  );
  const direct = filesWith(
    project,
    keys.flatMap((key) => cluesOf(key, mayLackPrefix))
  );
  const wanted = new Set(keys);
  const constants = direct.flatMap((path) => constantsIn(project, path, wanted));
  const members = keys.map(memberClueOf);
  const mayTranslate = (path) => {
    const text = project.file(path)?.text ?? "";
    return mayCallWithKey(project, text) || members.some((clue) => isBorneOut(text, clue));
  };
  const found = /* @__PURE__ */ new Set([...direct, ...readersOf2(project, constants), ...callersWithOtherSpelling(project, keys)]);
  return [...found].filter(mayTranslate);
}

// rules/i18n/message-arguments.ts
var inWords = (count) => count === 0 ? "no arguments" : count === 1 ? "1 argument" : `${String(count)} arguments`;
function misfitOf(model, message, { style, arguments: given }) {
  const template = templateOf(message, style);
  if (template.error !== null) {
    if (given.length === 0) return null;
    return { problem: `cannot be formatted: ${template.error}`, help: "correct the message" };
  }
  const arity = arityOf(template);
  if (arity === null) return null;
  if (given.length === 0 && style === "printf" && !/%[\d$.]*[sdf]/.test(message)) return null;
  if (arity !== given.length) {
    const problem = `takes ${inWords(arity)}, but is given ${given.length === 0 ? "none" : String(given.length)}`;
    if (arity > given.length) return { problem, help: "pass an argument for each placeholder" };
    const isQuoted = style !== "printf" && (arityOf(templateOf(message, "brace-index")) ?? 0) > arity;
    const help = isQuoted ? "an apostrophe in the message quotes a placeholder; write it as ''" : "remove the arguments that are never shown, or add their placeholders";
    return { problem, help };
  }
  const mistyped = template.placeholders.find(({ index, needsNumber }) => {
    const argument = given[index ?? -1];
    return needsNumber && argument && model.isClass(model.typeOf(argument), "java.lang.String");
  });
  if (!mistyped) return null;
  return { problem: `needs a number for ${mistyped.label}, but is given a String`, help: "pass the number itself" };
}
var skeletonOf = (entry) => entry?.value.match(/[{%][\w$,. ]{0,12}|['}]/g)?.join("") ?? "";
var message_arguments_default = defineRule({
  id: "message-arguments",
  skipsTests: true,
  docs: {
    summary: "A call whose arguments do not fit its message.",
    why: "With too few arguments, people see `{1}` or the call throws. With too many, something that they were meant to see is dropped.",
    bad: exampleCaller('Translator.get("cart.total", count)'),
    good: exampleCaller('Translator.get("cart.total", count, price)'),
    details: `The arguments are those of a translation function whose [placeholder style](../translation.md#placeholders) is known, or of the \`MessageFormat.format\`, \`NLS.bind\`, \`String.format\` or \`formatted\` that is given its result, directly or through a \`format(pattern, arguments)\` of the project. They are compared with the base bundle's message: their number, and that no \`String\` stands where a number is formatted. Arguments that come in an array from elsewhere are unknown. A call without arguments is left alone where its result may be formatted later, and in the \`initComponents\` that a form editor writes.

When a change alters the placeholders of a message, its callers are checked even in files that did not change.`,
    example: exampleProject
  },
  create: (context2) => onTranslations(context2, (translation2) => {
    const { project, model, report } = context2;
    const formattings = formattingsOf(project, translation2).filter(({ isCounted }) => isCounted);
    const catalog = formattings.length > 0 ? catalogOf(project, translation2) : null;
    if (!catalog) return;
    const keys = keysOf(model, translation2);
    for (const { key } of keys) {
      const messages = catalog.messagesOf(key);
      for (const formatting of formattings) {
        const misfits = messages.map(({ entry }) => misfitOf(model, entry.value, formatting));
        const [[misfit], [message]] = [misfits, messages];
        if (!misfit || !message || misfits.includes(null)) continue;
        const arity = arityOf(templateOf(message.entry.value, formatting.style)) ?? 0;
        if ((keys.length > 1 || translation2.key?.kind === "Conditional") && arity < formatting.arguments.length)
          continue;
        report(formatting.call, `the message ${quote(key)} ${misfit.problem}`, {
          help: misfit.help,
          note: `${fileNameOf(message.path)} has ${quote(message.entry.value)}`,
          identity: `${key} ${misfit.problem}`
        });
      }
    }
  }),
  affectedBy: (change) => callersOf(
    change.after,
    changedKeys(change, (old, current) => !!old && !!current && skeletonOf(old) !== skeletonOf(current))
  )
});

// rules/i18n/missing-translation-key.ts
function isInMessagesAnnotation(project, at, key) {
  const folder = folderOf(unitOf(at).file.path);
  return project.paths().some((path) => {
    if (!path.startsWith(folder) || folderOf(path) !== folder || !path.endsWith(".java")) return false;
    const text = project.file(path)?.text ?? "";
    return text.includes(`"${key}=`) || text.includes(`"${key} =`);
  });
}
function isDefinedElsewhere(project, translation2, catalog, key) {
  const { node: node2 } = translation2;
  if (node2.kind !== "MethodCall") {
    const field = project.model.variableOf(node2)?.declaration;
    return field?.kind === "Variable" && field.initializer !== null;
  }
  return catalog.families[0]?.name === "Bundle" && isInMessagesAnnotation(project, node2, key);
}
function lacksBundles(project, entry) {
  if (!entry?.bundles?.length || configuredFamiliesOf(project, entry).length > 0) return false;
  return project.glob(entry.bundles).length === 0;
}
var mostSuggestions = 200;
function explain(catalog, key, suggests) {
  const near = nearest(key, suggests ? catalog.keys().map((each) => each.key) : []);
  const base = catalog.bases[0]?.path ?? "";
  const hasSeveral = catalog.families.length > 1;
  const add = hasSeveral ? `add it to one of them, such as ${base}` : `add it to ${base}`;
  const translated = catalog.lookup(key).find(({ entry }) => entry);
  return {
    message: `the key ${quote(key)} is not in ${hasSeveral ? "any of the base bundles" : fileNameOf(base)}`,
    help: near === null ? add : `did you mean ${quote(near)}? If not, ${add}`,
    ...translated && { note: `${fileNameOf(translated.path)} has it, but other languages fall back to the base` }
  };
}
var missing_translation_key_default = defineRule({
  id: "missing-translation-key",
  skipsTests: true,
  docs: {
    summary: "A key that the base bundle lacks.",
    why: "The compiler does not know what a bundle holds. A misspelled or deleted key shows up only when that screen is opened, as a `MissingResourceException` or as the bare key.",
    bad: exampleCaller('Translator.get("cart.titel")'),
    good: exampleCaller('Translator.get("cart.title")'),
    details: `A key is checked where its bundles are [configured or named by the code](../translation.md). It may be a literal, a text block, a constant, either side of a \`?:\`, or constants joined to one \`?:\`; any other key is unknown. A call that passes a default text, follows a \`containsKey\` of the same key, or catches \`MissingResourceException\` is left alone.

When a change deletes a key, its callers are reported even in files that did not change.`,
    example: exampleProject
  },
  create(context2) {
    const { project, model, report } = context2;
    let missing = 0;
    return onTranslations(context2, (translation2) => {
      if (translation2.fallback) return;
      const catalog = catalogOf(project, translation2);
      if (!catalog && !lacksBundles(project, translation2.configured)) return;
      for (const { key, where } of keysOf(model, translation2)) {
        if (!catalog) {
          const globs = translation2.configured?.bundles?.join(", ") ?? "";
          const help = `no file matches ${globs}; add it, or correct "bundles" in javelint.json`;
          report(where, `the key ${quote(key)} has no bundle`, { help, identity: key });
          continue;
        }
        if (catalog.messagesOf(key).length > 0 || isDefinedElsewhere(project, translation2, catalog, key)) continue;
        if (isOptional(translation2)) continue;
        const { message, ...details } = explain(catalog, key, ++missing <= mostSuggestions);
        report(where, message, { ...details, identity: key });
      }
    });
  },
  affectedBy: (change) => callersOf(
    change.after,
    changedKeys(change, (_, current) => !current)
  )
});

// rules/i18n/bundles/extract.ts
function extractionFix(...args) {
  return require("./seldom.js").modules["rules/i18n/bundles/extract.ts"]().extractionFix(...args);
}

// rules/i18n/constants.ts
function isCapitalized2(node2) {
  const first = lastName(node2).charAt(0);
  return first >= "A" && first <= "Z" && node2.kind !== "MethodCall";
}
function mayBeProse(project, node2) {
  if (node2.kind === "Name")
    return /^[A-Z][A-Z\d_]+$/.test(node2.name) && !assignedIn(project, unitOf(node2).file).has(node2.name);
  let owner = node2.target;
  while (owner.kind === "FieldAccess" && isCapitalized2(owner.target)) owner = owner.target;
  return project.pathsNamed(`${lastName(owner)}.java`).some((path) => {
    const file = project.file(path);
    const starts = file && stringsAssignedIn(project, file).get(node2.name);
    return starts?.some((start2) => start2 === textBlockStart || wordingOf(start2) === "prose");
  });
}
var assignedIn = remembered2((_, file) => {
  return new Set(Array.from(unescaped(file).matchAll(/=(?<=\b([A-Z][A-Z\d_]+)\s*=)[^=]/g), (match) => match[1]));
});
var gap = String.raw`(?:\s|/\*[^*]*\*/|//[^\r\n]*[\r\n])*`;
var assignedString = new RegExp(String.raw`=(?=${gap}"(""|[^"\r\n]*))(?<=\b(\w+)${gap}=)`, "g");
var textBlockStart = '""';
var stringsAssignedIn = remembered2((_, file) => {
  const starts = /* @__PURE__ */ new Map();
  for (const match of unescaped(file).matchAll(assignedString)) addTo(starts, match[2] ?? "", match[1] ?? "");
  return starts;
});
function foreignProseOf(project, node2) {
  if (!isCapitalized2(node2.kind === "Name" ? node2 : node2.target)) return null;
  if (isInKeyPosition(node2) || !mayBeProse(project, node2)) return null;
  const { model } = project;
  const variable2 = model.variableOf(node2);
  const initializer = variable2?.declaration?.kind === "Variable" ? variable2.declaration.initializer : null;
  if (!initializer || unitOf(initializer) === unitOf(node2) || typeof model.constantValue(node2) !== "string")
    return null;
  let found = null;
  walk(initializer, (part) => {
    if (part.kind === "StringLiteral" && wordingOf(part.value) === "prose") found ??= part;
  });
  return found;
}
function namesOnNewLines(unit, oldText) {
  const old = new Set(oldText.split("\n"));
  const ranges = [];
  let start2 = 0;
  unit.file.text.split("\n").forEach((line) => {
    if (!old.has(line)) ranges.push({ start: start2, end: start2 + line.length });
    start2 += line.length + 1;
  });
  const names2 = [];
  let next = 0;
  walk(unit, (node2) => {
    while ((ranges[next]?.end ?? Infinity) <= node2.start) next++;
    if ((ranges[next]?.start ?? Infinity) >= node2.end) return false;
    if (node2.kind === "Name" || node2.kind === "FieldAccess") names2.push(node2);
    return true;
  });
  return names2;
}

// rules/i18n/markers/eclipse.ts
function eclipseMode(...args) {
  return require("./seldom.js").modules["rules/i18n/markers/eclipse.ts"]().eclipseMode(...args);
}

// rules/i18n/markers/marked.ts
var suppressions = {
  SuppressWarnings: ["nls", "all", "HardCodedStringLiteral"],
  SuppressLint: ["SetTextI18n", "all"]
};
function marksByLine({ unit, lines }) {
  const found = /* @__PURE__ */ new Map();
  const marksOf = (line) => {
    const marks2 = found.get(line) ?? /* @__PURE__ */ new Set();
    found.set(line, marks2);
    return marks2;
  };
  for (const comment2 of unit.comments) {
    if (!/NON-NLS|NOI18N|noinspection/.test(comment2.text)) continue;
    const line = lines.lineAt(comment2.start);
    for (const { position } of looseTagsOf(comment2)) marksOf(line).add(position);
    if (/NON-NLS(?!-\d+\$)|NOI18N/.test(comment2.text)) marksOf(line).add("all");
    if (/noinspection\b.*\bHardCodedStringLiteral/.test(comment2.text)) marksOf(line + 1).add("all");
  }
  return found;
}
function isOnMarkedLine(lines, node2) {
  return /NON-NLS(?!-\d)|NOI18N/.test(lines.textOf(lines.lineAt(node2.start)));
}
function markedNotForTranslation(context2) {
  const { unit, lines } = context2;
  const maySuppress2 = unescaped(unit.file).includes("Suppress");
  let marks2;
  let literals;
  return (literal3) => {
    for (let above = maySuppress2 ? literal3.parent : null; above; above = above.parent) {
      if (hasSuppression(above, suppressions)) return true;
    }
    if ((marks2 ??= marksByLine(context2)).size === 0) return false;
    const line = lines.lineAt(literal3.end - 1);
    const onLine = marks2.get(line);
    if (!onLine) return false;
    if (onLine.has("all") || literal3.kind === "Literal") return onLine.has("all");
    literals ??= literalsByLine(unit, lines);
    return onLine.has((literals.get(line)?.indexOf(literal3) ?? -1) + 1);
  };
}

// rules/i18n/untranslated-string.ts
var places = (description) => ({
  description,
  default: {},
  schema: placesSchema
});
var untranslated_string_default = defineRule({
  id: "untranslated-string",
  skipsTests: true,
  docs: {
    summary: "Text that reaches a person without being translated.",
    why: "A literal on a label stays in one language whatever the user's locale, and nobody who works in that language notices.",
    bad: `import javax.swing.JLabel;

class Example {
  JLabel emptyBasket() {
    String caption = "Your basket is empty";
    return new JLabel(caption);
  }
}
`,
    good: `import java.util.ResourceBundle;
import javax.swing.JLabel;

class Example {
  JLabel emptyBasket(ResourceBundle messages) {
    String caption = messages.getString("basket.empty");
    return new JLabel(caption);
  }
}
`,
    details: `| Mode | Reports |
| --- | --- |
| \`visible\` | Each literal with words that reaches Swing, AWT, JavaFX, SWT, JFace, Android, Vaadin, GWT or the NetBeans Platform, an \`@Nls\` declaration, or a place where the project otherwise puts translated text. |
| \`all\` | Those, and all other prose that is not known to be a key, a query, a log or an exception's message. |
| \`eclipse\` | What \`ecj -warn:nls\` reports: each literal without a \`//$NON-NLS-n$\` tag, and each needless tag. \`--fix\` adds and renumbers the tags. |

A value is followed through operators, variables, formatting, builders, arrays, collections, maps, returns and the
project's own methods. [Finding text](../learning.md) gives the limits, what \`javelint learn\` adds, and how \`shown\`
and \`notShown\` correct it. [Accuracy](../accuracy.md) gives the measured results.

To leave a literal as it is, use any marker that the project has already: a \`NON-NLS\` or \`NOI18N\` comment,
\`@SuppressWarnings("nls")\` or \`("HardCodedStringLiteral")\`, \`@SuppressLint("SetTextI18n")\`, \`@NonNls\` or \`@NlsSafe\`.

Where the config names a static translation function with one base bundle, \`--fix\` moves a plain literal into it.`
  },
  options: {
    mode: option.oneOf("Which literals count.", ["visible", "all", "eclipse"]),
    shown: places("More places whose text is shown, in the form of `javelint.learned.json`."),
    notShown: places("Places whose text is not shown, in the same form. They overrule all else.")
  },
  create: (context2) => context2.options.mode === "eclipse" ? eclipseMode(context2) : followLiterals(context2),
  candidates: unexcusedText,
  affectedBy: filesOfNewlyShownConstants
});
var learnedOf = ({ learned }) => learned && learnedIn(learned);
function tracerOf(project, unit, { shown, notShown }) {
  const knowledge = {
    shown: configuredIn(shown),
    notShown: configuredIn(notShown),
    learned: project.cached(learnedOf),
    habits: [...project.learned?.habits ?? [], ...shown.habits ?? []].filter(
      (habit) => !notShown.habits?.includes(habit)
    )
  };
  return new Tracer(project, unit, knowledge, nearby(project));
}
function followLiterals(context2) {
  const { project, unit, lines, options, report } = context2;
  const tracer = tracerOf(project, unit, options);
  const isMarked = markedNotForTranslation(context2);
  const { habits } = tracer.knowledge;
  const [wantsPatterns, wantsMnemonics] = [habits.includes("patterns"), habits.includes("mnemonics")];
  const settled = /* @__PURE__ */ new Map();
  let translator;
  const useTranslation = () => `use ${translator ??= translationHelp(project, unit)}`;
  function noteOn({ text, at }) {
    if (!at) return `it ${text}`;
    const { file } = unitOf(at);
    return file === unit.file ? `it ${text} on line ${lines.lineAt(at.start)}` : `it ${text} in ${file.path}`;
  }
  function checkLiteral(literal3) {
    if (wantsMnemonics) checkMnemonic(literal3);
    const wording = wordingAt(literal3);
    if (wording === "code" && !(wantsPatterns && isPattern(literal3.value))) return;
    if (wording !== "prose" && isInKeyPosition(literal3) || isMarked(literal3)) return;
    const trace = tracer.trace(literal3, wording === "prose" || wording === "code" ? "prose" : "term");
    const reason = reasonFor(project, literal3, wording, trace, habits);
    const isOtherProse = options.mode === "all" && wording === "prose" && !trace.isTechnical;
    if (!reason && !isOtherProse) return;
    const isShown = reason !== null && reason.kind !== "company";
    report(
      literal3,
      `${quote(literal3.value)} ${isShown ? "is shown to users but" : "reads as text but is"} not translated`,
      {
        ...reason && { note: noteOn(reason) },
        help: `${useTranslation()}, or mark it //NON-NLS if it needs no translation`,
        isCircumstantial: !isOtherProse && reason?.isCircumstantial === true,
        fix: () => extractionFix(context2, literal3)
      }
    );
  }
  function checkMnemonic(node2) {
    if (!isLiteralMnemonic(node2) || isMarked(node2)) return;
    report(node2, `the mnemonic ${quote(node2.value)} is not translated`, {
      note: "the project takes its other mnemonics from its bundles",
      help: `${useTranslation()}, or mark it //NON-NLS if it needs no translation`
    });
  }
  function checkConstant(node2) {
    const literal3 = foreignProseOf(project, node2);
    const sighting = literal3 && tracer.trace(node2, "prose").sightings.find(({ kind }) => kind !== "named");
    if (!literal3 || !sighting) return;
    const isSettled = settled.get(literal3) ?? isSettledAtHome(context2, literal3);
    settled.set(literal3, isSettled);
    if (isSettled || isOnMarkedLine(lines, node2)) return;
    report(node2, `${node2.name} is shown to users but holds ${quote(literal3.value)}, which is not translated`, {
      note: noteOn(sighting),
      isCircumstantial: sighting.isCircumstantial === true,
      help: `${useTranslation()}, or mark the literal in ${unitOf(literal3).file.path} //NON-NLS if it needs no translation`
    });
  }
  return {
    StringLiteral: checkLiteral,
    Name: checkConstant,
    FieldAccess: checkConstant,
    ...wantsMnemonics && { Literal: checkMnemonic }
  };
}
function unexcusedText(context2, isWanted) {
  const { project, unit, lines, options, report } = context2;
  const tracer = tracerOf(project, unit, options);
  const isMarked = markedNotForTranslation(context2);
  function checkConstant(node2) {
    const literal3 = isWanted(node2) && !isOnMarkedLine(lines, node2) ? foreignProseOf(project, node2) : null;
    if (literal3 && !isSettledAtHome(context2, literal3)) report(node2, node2.name);
  }
  return {
    StringLiteral(literal3) {
      if (isWanted(literal3) && !isMarked(literal3) && !tracer.trace(literal3, "prose").isExempt)
        report(literal3, literal3.value);
    },
    Name: checkConstant,
    FieldAccess: checkConstant
  };
}
function filesOfNewlyShownConstants({ before, after: after2, paths, options }) {
  const affected = /* @__PURE__ */ new Set();
  for (const path of options.mode === "eclipse" ? [] : paths) {
    const unit = path.endsWith(".java") && !after2.isTest(path) ? after2.unit(path) : null;
    if (!unit) continue;
    const tracer = tracerOf(after2, unit, options);
    for (const node2 of namesOnNewLines(unit, before.file(path)?.text ?? "")) {
      const literal3 = foreignProseOf(after2, node2);
      if (literal3 && tracer.trace(node2, "prose").sightings.length > 0) affected.add(unitOf(literal3).file.path);
    }
  }
  return [...affected];
}
function isSettledAtHome(context2, literal3) {
  const unit = unitOf(literal3);
  const lines = new Lines(unit.file.text);
  const line = lines.lineAt(literal3.start);
  const isSuppressed2 = /javelint(?:-ignore |:).*untranslated-string/.test(
    unit.file.text.slice(lines.startOf(Math.max(1, line - 1)), lines.endOf(line))
  );
  if (isSuppressed2 || markedNotForTranslation({ ...context2, unit, lines })(literal3)) return true;
  const { project, options } = context2;
  const tracer = tracerOf(project, unit, options);
  const trace = tracer.trace(literal3, "prose");
  if (trace.isExempt || isIncidental(project, literal3) || options.mode === "all" && !trace.isTechnical) return true;
  return reasonFor(project, literal3, "prose", trace, tracer.knowledge.habits) !== null;
}

// rules/i18n/index.ts
var rules = [
  untranslated_string_default,
  missing_translation_key_default,
  message_arguments_default,
  invalid_translation_default,
  concatenated_translation_default,
  default_locale_default
];

// rules/platform/allowed-places.ts
function isInside2(model, node2, places2) {
  if (places2.all.length === 0) return false;
  const { scope: scope2, within } = model.locate(node2);
  return scopeMatches(scope2, places2) || scopeMatches(within, places2);
}

// rules/platform/forbidden/bans.ts
var Bans = class {
  constructor(all) {
    this.all = all;
    this.ofClasses = all.filter(({ patterns: patterns2 }) => patterns2.all.every(({ member: member2 }) => member2 === null));
    for (const ban of all) {
      if (!ban.patterns.names) this.ofAnyName.push(ban);
      for (const name2 of ban.patterns.names ?? []) this.byName.set(name2, [...this.byName.get(name2) ?? [], ban]);
    }
  }
  all;
  byName = /* @__PURE__ */ new Map();
  ofAnyName = [];
  /** The bans of whole classes and packages. */
  ofClasses;
  /** The bans that may apply to a member of this name, the more exact ones first. */
  forMember(name2) {
    const named3 = this.byName.get(name2);
    return named3 ? [...named3, ...this.ofAnyName] : this.ofAnyName;
  }
};

// rules/platform/forbidden/signature-file.ts
var identifier2 = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
var className = String.raw`${identifier2}(?:\.${identifier2})*`;
var parameter = String.raw`\s*${className}(?:\[\])*\s*`;
var parameters = String.raw`\((?:\s*\*\*\s*|\s*|${parameter}(?:,${parameter})*)\)`;
var exactSignature = String.raw`^${className}(?:#${identifier2}|#(?:${identifier2}|<init>)\s*${parameters})?$`;
var classGlob = /^(?=.*[*?])[^\s#(),]+$/;
var idleDirectives = /* @__PURE__ */ new Set(["@ignoreMissingClasses", "@ignoreUnresolvable"]);
function bansIn({ path, text }) {
  const lines = new Lines(text);
  const isExact = new RegExp(exactSignature, "u");
  const bans = [];
  let defaultMessage = "";
  for (let number2 = 1; number2 <= lines.count; number2++) {
    const line = lines.textOf(number2).trim();
    if (line === "" || line.startsWith("#") || idleDirectives.has(line)) continue;
    if (/^@defaultMessage(?:\s|$)/.test(line)) {
      defaultMessage = line.slice("@defaultMessage".length).trim();
      continue;
    }
    const at = line.indexOf("@");
    const signature = at < 0 ? line : line.slice(0, at).trim();
    const isGlob = classGlob.test(signature);
    if (!isGlob && !isExact.test(signature)) {
      throw new UserError(`${path}:${number2}: ${quote(line)} is not a signature; ${remedyFor(line)}`);
    }
    bans.push({
      signature,
      patterns: isGlob ? globPatterns(signature) : methods(qualified(signature.replace(/\s/g, ""))),
      isFieldOnly: signature.includes("#") && !signature.includes("("),
      message: (at < 0 ? defaultMessage : line.slice(at + 1).trim()) || null,
      allowIn: methods()
    });
  }
  return bans;
}
function remedyFor(line) {
  if (line.startsWith("@includeBundled")) return 'copy that list into the repository, and add it to "signatureFiles"';
  if (line.startsWith("@")) return "the directives are @defaultMessage, @ignoreMissingClasses and @ignoreUnresolvable";
  return "write a class, a class glob, Class#field, Class#method(type,type) or Class#method(**)";
}
function qualified(signature) {
  return signature.replace(/(?<=[^.#$])(?<!#[^(]*)\$(?=[^\d.#$])/g, ".");
}
function globPatterns(glob) {
  const wildcards = { "**": ".*", "*": "[^.]*", "?": "[^.]" };
  const source = qualified(glob).replace(/\*\*|[*?.$^+|\\[\]{}]/g, (part) => wildcards[part] ?? `\\${part}`);
  const members = glob.endsWith("*") ? String.raw`(?:(?<=\.[A-Z][^.]*)\..*)?` : "";
  const owner = new RegExp(`^${source}${members}$`);
  return { all: [{ text: glob, owner, member: null, parameters: null }], names: null };
}

// rules/platform/forbidden-call.ts
var calls = {
  description: "What is forbidden. Each entry has a `call` (a method, constructor, field, class or package, in the method notation), and may have a `message` and an `allowIn` of its own.",
  default: [],
  schema: {
    type: "array",
    items: {
      type: "object",
      required: ["call"],
      additionalProperties: false,
      properties: {
        call: methodNameSchema,
        message: { type: "string" },
        allowIn: { type: "array", items: methodNameSchema }
      }
    }
  }
};
var forbidden_call_default = defineRule({
  id: "forbidden-call",
  docs: {
    summary: "A use of a method, constructor, field or class that the config forbids.",
    why: `Most teams have calls that they agreed not to make, and a better way for each. Listed here, the agreement is
kept at each commit, and the message tells a newcomer what to write.`,
    bad: `class Import {
  void fail() {
    System.exit(1);
  }
}`,
    good: `class Import {
  void fail() {
    throw new IllegalStateException("the import failed");
  }
}`,
    example: {
      config: {
        rules: {
          "forbidden-call": [
            "error",
            { calls: [{ call: "java.lang.System#exit", message: "throw an exception", allowIn: ["**#main"] }] }
          ]
        }
      }
    },
    details: `Nothing is forbidden until the config says so.

| \`call\` | Forbids |
| --- | --- |
| \`java.lang.Thread#sleep\` | every overload, also through a subtype, a static import or a method reference |
| \`java.lang.String#getBytes()\` | one overload |
| \`java.util.Date#<init>\` | the constructors |
| \`java.lang.System#out\` | a field |
| \`java.util.Vector\`, \`sun.misc.**\` | the members of these classes, and naming them anywhere but in an import, a type argument or the type of a local variable |

\`signatureFiles\` are read as [forbidden-apis](https://github.com/policeman-tools/forbidden-apis) reads them, and a line
that cannot be read ends the run with its number. The lists that come with that tool, such as \`jdk-unsafe\`, are not
included. An annotation named \`@SuppressForbidden\`, from any package, allows everything in its declaration.

There is no class path, so a signature that names nothing is not an error, and the supertypes of a library's classes
are mostly unknown: name the class that your code calls. A call whose overload cannot be told is reported only where
all overloads are forbidden.`
  },
  options: {
    calls,
    signatureFiles: option.strings("Signature files of forbidden-apis, relative to the config."),
    allowIn: option.methods("The packages, classes and methods in which nothing is forbidden.")
  },
  concerns: ({ project, options }) => bansFor(project, options).all.length > 0,
  create({ model, project, options, report }) {
    const bans = bansFor(project, options);
    const allowedPlaces = methods(...options.allowIn);
    function reportFirst(node2, matching) {
      const ban = matching.find(({ allowIn }) => !isInside2(model, node2, allowIn));
      if (!ban || isSuppressed(node2) || isInside2(model, node2, allowedPlaces)) return;
      const start2 = node2.kind === "MethodCall" && node2.target?.kind === "MethodCall" ? node2.nameStart : node2.start;
      const end = node2.kind === "New" && node2.body ? node2.type.end : node2.end;
      report({ start: start2, end }, `${ban.signature} is forbidden${ban.message === null ? "" : `: ${ban.message}`}`, {
        identity: ban.signature
      });
    }
    function checkMember(node2, name2) {
      const candidates = bans.forMember(name2);
      if (candidates.length === 0) return;
      const isField2 = node2.kind === "Name" || node2.kind === "FieldAccess";
      if (node2.kind === "Name" && model.variableOf(node2)?.owner === null) return;
      reportFirst(
        node2,
        candidates.filter((ban) => (isField2 || !ban.isFieldOnly) && model.matches(node2, ban.patterns))
      );
    }
    const checkNamed = (node2) => {
      checkMember(node2, node2.name);
    };
    const checkConstructor = (node2) => {
      checkMember(node2, "<init>");
    };
    return {
      MethodCall: checkNamed,
      MethodReference: checkNamed,
      Name: checkNamed,
      FieldAccess: checkNamed,
      New: checkConstructor,
      ConstructorCall: checkConstructor,
      ClassType(type) {
        if (bans.ofClasses.length > 0 && isUseOfClass(type)) reportFirst(type, bansOfClass(model, type, bans));
      }
    };
  }
});
function bansFor(project, options) {
  return remembered(project.cached(bansByOptions), options, () => {
    const fromFiles = options.signatureFiles.flatMap((path) => bansIn(project.configuredFile(path)));
    return new Bans([...options.calls.map(banOf), ...fromFiles]);
  });
}
function bansByOptions() {
  return /* @__PURE__ */ new WeakMap();
}
function banOf({ call, message, allowIn = [] }) {
  const patterns2 = methods(call);
  return { signature: call, patterns: patterns2, isFieldOnly: false, message: message ?? null, allowIn: methods(...allowIn) };
}
function isUseOfClass(type) {
  const user = type.parent?.kind === "ArrayType" ? type.parent.parent : type.parent;
  if (user?.kind === "VariableDeclaration") return user.parent?.kind === "ClassDeclaration";
  if (user?.kind === "Variable") return user.parent?.kind !== "ForEach";
  return !["ClassType", "WildcardType", "New", "MethodReference"].includes(user?.kind ?? "");
}
function bansOfClass(model, type, { ofClasses }) {
  const named3 = model.classOf(type);
  if (!named3) return [];
  return ofClasses.filter(
    ({ patterns: patterns2 }) => patterns2.all.some(
      ({ owner }) => typeof owner === "string" ? model.isSubtype(named3, owner) : named3.origin !== "unresolved" && owner.test(named3.name)
    )
  );
}
function isSuppressed(node2) {
  for (let above = node2; above; above = above.parent) {
    if ("annotations" in above && above.annotations.some(({ type }) => type.name === "SuppressForbidden")) return true;
  }
  return false;
}

// rules/platform/misuse/null-failures.ts
var nullPointer = "NullPointerException";
var numberParsers = methods(
  ...["Integer#parseInt", "Integer#valueOf", "Long#parseLong", "Long#valueOf"].map((name2) => `java.lang.${name2}`)
);
var nullHostile = methods(
  "java.io.File#<init>(java.lang.String)",
  "java.nio.file.Paths#get",
  "java.nio.file.Path#of",
  "java.lang.Double#parseDouble",
  "java.lang.Float#parseFloat",
  "java.util.StringTokenizer#<init>"
);
function nullFailureOf(model, use2, isBoxed) {
  const { parent } = use2;
  if (isDereferenced(use2)) return { action: "dereferenced", exception: nullPointer };
  if (isBoxed) return isUnboxed(model, use2) ? { action: "unboxed", exception: nullPointer } : null;
  if (parent?.kind !== "MethodCall" && parent?.kind !== "New" || parent.arguments[0] !== use2) return null;
  const action2 = `passed to ${parent.kind === "New" ? `new ${parent.type.name}` : parent.name}`;
  if (model.matches(parent, numberParsers)) return { action: action2, exception: "NumberFormatException" };
  return model.matches(parent, nullHostile) ? { action: action2, exception: nullPointer } : null;
}
function isDereferenced(use2) {
  const { parent } = use2;
  if (parent?.kind === "MethodCall" || parent?.kind === "MethodReference") return parent.target === use2;
  return parent?.kind === "Switch" && !parent.cases.some(({ labels }) => labels.some(isNull));
}
function isNull(node2) {
  return node2.kind === "Literal" && node2.type === "null";
}
function isUnboxed(model, use2) {
  const { parent } = use2;
  const isPrimitive = (type) => type?.kind === "primitive" && type.name !== "null";
  switch (parent?.kind) {
    case "Variable":
    case "Cast":
      return isPrimitive(model.typeOf(parent));
    case "Assignment":
      return isPrimitive(model.typeOf(parent.target));
    case "Return": {
      const method2 = ancestor(parent, "MethodDeclaration", "Lambda");
      return method2?.kind === "MethodDeclaration" && isPrimitive(model.methodOf(method2).returnType);
    }
    case "Binary":
      if (!["==", "!=", "+"].includes(parent.operator)) return true;
      return parent.operands.every((other) => other === use2 || isPrimitive(model.typeOf(other)));
    case "MethodCall":
    case "New":
    case "ConstructorCall":
      return isPrimitive(model.calleeOf(parent)?.method?.parameterTypes[parent.arguments.indexOf(use2)]);
    case "Unary":
    case "ArrayAccess":
    case "NewArray":
      return true;
    default:
      return false;
  }
}
function isCaught(use2, { exception }) {
  const broader = exception === nullPointer ? [] : ["IllegalArgumentException"];
  const names2 = [exception, ...broader, "RuntimeException", "Exception", "Throwable"];
  for (let node2 = use2; node2.parent && node2.kind !== "Lambda" && node2.kind !== "ClassDeclaration"; node2 = node2.parent) {
    if (node2.parent.kind !== "Try" || node2.kind === "Catch" || node2 === node2.parent.finally) continue;
    const types = node2.parent.catches.flatMap(
      ({ variable: { type } }) => type?.kind === "CompoundType" ? type.types : type ?? []
    );
    if (types.some((type) => type.kind === "ClassType" && names2.includes(type.name))) return true;
  }
  return false;
}

// rules/values.ts
function isAssigned(use2) {
  return use2.parent?.kind === "Assignment" && use2.parent.target === use2;
}
function valuesOf2(model, variable2) {
  const { declaration: declaration2 } = variable2;
  if (declaration2?.kind !== "Variable") return [];
  const assigned2 = model.referencesTo(variable2).flatMap((use2) => isAssigned(use2) ? use2.parent.value : []);
  return declaration2.initializer ? [declaration2.initializer, ...assigned2] : assigned2;
}
function resultsOf(body) {
  if (body.kind !== "Block") return [body];
  const results = [];
  walk(body, (node2) => {
    if (node2.kind === "Return" && node2.value) results.push(node2.value);
    return node2.kind !== "Lambda" && node2.kind !== "ClassDeclaration";
  });
  return results;
}

// rules/platform/misuse/uses.ts
function usesOf2(model, value) {
  const { parent } = value;
  if (parent?.kind === "Cast" && parent.type.kind !== "PrimitiveType") return usesOf2(model, parent);
  const isStored = parent?.kind === "Assignment" && parent.operator === "=" && parent.value === value;
  const holder2 = parent?.kind === "Variable" ? parent : isStored ? parent.target : null;
  const variable2 = holder2 && model.variableOf(holder2);
  const uses2 = isStored ? [value, parent] : [value];
  if (!variable2 || variable2.role === "field" && !variable2.isFinal) return uses2;
  const references = model.referencesTo(variable2);
  if (variable2.role === "field") {
    return valuesOf2(model, variable2).length === 1 ? [...uses2, ...references.filter((use2) => use2 !== holder2)] : uses2;
  }
  let end = (isStored ? parent.parent?.parent?.end : null) ?? Infinity;
  for (let index = firstAfter(references, value.end); index < references.length; index++) {
    const use2 = references[index];
    if (!use2 || use2.end > end) break;
    if (isAssigned(use2)) end = Math.min(end, use2.parent.end);
    else uses2.push(use2);
  }
  return uses2;
}
function firstAfter(references, offset) {
  let [low, high] = [0, references.length];
  while (low < high) {
    const middle = low + high >> 1;
    if ((references[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

// rules/platform/misuse/guards.ts
var checkingCalls = /null|empty|blank|hasText|hasLength|require|check|assert|assume|valid|ensure|verify/i;
function isTested(use2) {
  const { parent } = use2;
  switch (parent?.kind) {
    case "Binary":
      return (parent.operator === "==" || parent.operator === "!=") && parent.operands.some(isNull);
    case "InstanceOf":
      return true;
    case "MethodCall":
      return parent.target !== use2 && (checkingCalls.test(parent.name) || isCondition(parent));
    default:
      return false;
  }
}
function isCondition(expression2) {
  const { parent } = expression2;
  if (parent?.kind === "Unary") return parent.operator === "!";
  if (parent?.kind === "Binary") return parent.operator === "&&" || parent.operator === "||";
  return parent !== null && "condition" in parent && parent.condition === expression2;
}
var Guards = class {
  /** By key, then by member: where its first such read starts. */
  starts = /* @__PURE__ */ new Map();
  mentioned = /* @__PURE__ */ new Map();
  constructor(model, reads) {
    for (const { key, node: node2 } of reads.filter((read2) => asksIfSet(model, read2))) {
      const members = remembered(this.starts, key, () => /* @__PURE__ */ new Map());
      remembered(members, memberOf(node2), () => node2.start);
    }
  }
  /** Whether one comes before this read in its member, or is in a member that uses, or is used by, that one. */
  protects({ key, node: node2 }) {
    const member2 = memberOf(node2);
    const starts = this.starts.get(key);
    if (!starts) return false;
    if ((starts.get(member2) ?? Infinity) < node2.start) return true;
    return [...starts.keys()].some(
      (guard) => guard !== member2 && (this.uses(member2, guard) || this.uses(guard, member2))
    );
  }
  uses(user, used) {
    const names2 = remembered(this.mentioned, user, () => namesIn(user));
    if (used.kind === "VariableDeclaration") return used.variables.some(({ name: name2 }) => names2.has(name2));
    return used.kind === "MethodDeclaration" && names2.has(used.name);
  }
};
function asksIfSet(model, { node: node2 }) {
  return node2.name === "containsKey" || node2.name === "isPropertySet" || isCondition(node2) || usesOf2(model, node2).some(isTested);
}
function memberOf(node2) {
  let member2 = node2;
  for (let above = node2; above; above = above.parent) {
    if (above.parent?.kind === "ClassDeclaration" && above.kind !== "ClassDeclaration") member2 = above;
  }
  return member2;
}
function namesIn(member2) {
  const names2 = /* @__PURE__ */ new Set();
  walk(member2, (node2) => {
    if (node2.kind === "Name" || node2.kind === "FieldAccess" || node2.kind === "MethodCall") names2.add(node2.name);
  });
  return names2;
}

// node_modules/fastest-levenshtein/esm/mod.js
var peq = new Uint32Array(65536);
var myers_32 = (a, b) => {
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
var myers_x = (b, a) => {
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
    const start3 = j * 32;
    const vlen2 = Math.min(32, m) + start3;
    for (let k = start3; k < vlen2; k++) {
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
    for (let k = start3; k < vlen2; k++) {
      peq[b.charCodeAt(k)] = 0;
    }
  }
  let mv = 0;
  let pv = -1;
  const start2 = j * 32;
  const vlen = Math.min(32, m - start2) + start2;
  for (let k = start2; k < vlen; k++) {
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
  for (let k = start2; k < vlen; k++) {
    peq[b.charCodeAt(k)] = 0;
  }
  return score;
};
var distance = (a, b) => {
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

// rules/platform/property-keys.ts
var import_posix2 = __toESM(require_posix(), 1);
var alwaysSetKeys = [
  "java.version",
  "java.version.date",
  "java.vendor",
  "java.vendor.url",
  "java.home",
  "java.class.version",
  "java.class.path",
  "java.library.path",
  "java.io.tmpdir",
  "java.vm.version",
  "java.vm.vendor",
  "java.vm.name",
  "java.vm.specification.version",
  "java.vm.specification.vendor",
  "java.vm.specification.name",
  "java.specification.version",
  "java.specification.vendor",
  "java.specification.name",
  "os.name",
  "os.arch",
  "os.version",
  "file.separator",
  "path.separator",
  "line.separator",
  "user.name",
  "user.home",
  "user.dir",
  "native.encoding",
  "stdout.encoding",
  "stderr.encoding",
  "file.encoding"
];
var openJdkKeys = [
  "java.runtime.name",
  "java.runtime.version",
  "java.vm.info",
  "java.vendor.url.bug",
  "user.language",
  "sun.arch.data.model",
  "sun.boot.library.path",
  "sun.cpu.endian",
  "sun.io.unicode.encoding",
  "sun.jnu.encoding",
  "sun.java.command"
];
var optionalKeys = [
  "user.country",
  "user.region",
  "user.script",
  "user.variant",
  "user.timezone",
  "stdin.encoding",
  "java.vendor.version",
  "java.awt.headless",
  "java.security.policy",
  "java.security.manager",
  "java.util.logging.config.file",
  "java.net.preferIPv4Stack",
  "java.net.preferIPv6Addresses",
  "http.proxyHost",
  "http.proxyPort",
  "http.nonProxyHosts",
  "https.proxyHost",
  "https.proxyPort",
  "ftp.proxyHost",
  "ftp.proxyPort",
  "ftp.nonProxyHosts",
  "socksProxyHost",
  "socksProxyPort",
  "javax.net.ssl.keyStore",
  "javax.net.ssl.keyStoreType",
  "javax.net.ssl.keyStorePassword",
  "javax.net.ssl.trustStore",
  "javax.net.ssl.trustStoreType",
  "javax.net.ssl.trustStorePassword"
];
var removedKeys = /* @__PURE__ */ new Map([
  ["java.ext.dirs", { release: 9, instead: "put extensions on the class path or the module path" }],
  ["java.endorsed.dirs", { release: 9, instead: "use the option --upgrade-module-path" }],
  ["sun.boot.class.path", { release: 9, instead: "read the JDK's classes through the jrt: file system" }],
  ["java.compiler", { release: 21, instead: "use ManagementFactory.getCompilationMXBean()" }]
]);
var betterApis = /* @__PURE__ */ new Map([
  ["line.separator", "System.lineSeparator()"],
  ["file.separator", "File.separator"],
  ["path.separator", "File.pathSeparator"],
  ["java.version", "Runtime.version()"],
  ["java.specification.version", "Runtime.version()"],
  ["file.encoding", "Charset.defaultCharset()"],
  ["java.io.tmpdir", "Files.createTempFile(\u2026) or Files.createTempDirectory(\u2026)"],
  ["user.language", "Locale.getDefault()"],
  ["user.country", "Locale.getDefault()"],
  ["user.timezone", "ZoneId.systemDefault()"]
]);
function standardKeys() {
  return [...alwaysSetKeys, ...openJdkKeys, ...optionalKeys, ...removedKeys.keys()];
}
function keySpelledLike(name2) {
  const letters = (text) => text.replace(/[\s._-]/g, "").toLowerCase();
  const wanted = letters(name2);
  return standardKeys().find((key) => letters(key) === wanted) ?? null;
}
function keyMatches(key, globs) {
  return globs.some((glob) => glob !== "" && (0, import_posix2.default)(glob, { bash: true, dot: true, nonegate: true })(key));
}

// rules/platform/misuse/misspellings.ts
var otherRoots = /^java[cxhpw]\./;
function standardKeyNear(key) {
  const respelled = keySpelledLike(key);
  if (respelled !== null) return respelled === key ? null : respelled;
  if (otherRoots.test(key)) return null;
  const words3 = key.toLowerCase().split(".");
  return [...alwaysSetKeys, ...openJdkKeys, ...betterApis.keys()].find((each) => hasOneSlip(words3, each.split("."))) ?? null;
}
function hasOneSlip(words3, standard) {
  if (words3.length !== standard.length) return false;
  const [slip, another] = standard.flatMap(
    (right2, index) => words3[index] === right2 ? [] : { right: right2, wrong: words3[index] ?? "" }
  );
  if (!slip || another) return false;
  const { right, wrong } = slip;
  const apart = distance(right, wrong);
  const sorted = (word3) => Array.from(word3).sort().join("");
  if (apart === 2 && sorted(right) === sorted(wrong)) return true;
  return right.length >= 3 && apart <= (right.length >= 9 ? 2 : 1);
}

// rules/platform/misuse/parsed-values.ts
var valueSources = /* @__PURE__ */ new Set([
  "getProperty",
  "getenv",
  "getParameter",
  "getInitParameter",
  "getHeader",
  "getAttribute",
  "getAttributeValue",
  "getString",
  "getText",
  "getTextContent",
  "getNodeValue",
  "getOptionValue",
  "asText",
  "readLine",
  "nextLine"
]);
var librarySources = /* @__PURE__ */ new Set(["get", "getOrDefault", "getValue"]);
var passingOn = /* @__PURE__ */ new Set(["trim", "strip", "toLowerCase", "toString", "map", "filter"]);
var wrapping = /* @__PURE__ */ new Set(["valueOf", "ofNullable", "of"]);
var valueNames = /^(?:val|value|text|input)$|[a-z]Value$/;
var longestTrail2 = 8;
function isGivenAValue(model, { node: node2, key, keyArgument }) {
  if (key !== null) return /^(?:true|false|[-+]?\d+)$/i.test(key);
  const mapped = node2.parent?.kind === "MethodCall" && node2.parent.name === "map" ? node2.parent.target : null;
  return isValue(model, node2.kind === "MethodReference" ? mapped : keyArgument, 0);
}
function isValue(model, expression2, depth) {
  if (!expression2 || depth > longestTrail2) return false;
  switch (expression2.kind) {
    case "Cast":
      return isValue(model, expression2.operand, depth + 1);
    case "ArrayAccess":
      return expression2.array.kind === "Name" && expression2.array.name === "args";
    case "Name":
    case "FieldAccess": {
      const variable2 = model.variableOf(expression2);
      if (variable2?.role === "parameter") return valueNames.test(variable2.name);
      const values = variable2 ? valuesOf2(model, variable2).filter((value) => !value.kind.endsWith("Literal")) : [];
      return values.length > 0 && values.every((value) => isValue(model, value, depth + 1));
    }
    case "MethodCall":
      if (passingOn.has(expression2.name)) return isValue(model, expression2.target, depth + 1);
      if (wrapping.has(expression2.name)) return isValue(model, expression2.arguments[0], depth + 1);
      return givesValue(model, expression2);
    default:
      return false;
  }
}
function givesValue(model, call) {
  if (!valueSources.has(call.name) && !librarySources.has(call.name)) return false;
  const receiver = model.calleeOf(call)?.receiver;
  if (valueSources.has(call.name))
    return call.arguments.length > 0 || receiver?.origin !== "source" && call.name !== "getProperty";
  return model.isSubtype(receiver ?? null, "java.util.Map") || model.isSubtype(receiver ?? null, "java.util.Map.Entry");
}

// rules/platform/misuse/version-parsing.ts
var versionKeys = /* @__PURE__ */ new Set(["java.version", "java.runtime.version", "java.specification.version"]);
var testsForOldFormat = /"1\.?"|"\^?1\\\\\.|[=!]=\s*(?:1|'1')(?![\d.])|(?<![\w.])1\s*[=!]=|(?:>|<=)\s*1(?![\d.])|(?:>=|<)\s*9(?![\d.])/;
function positionalUseOf(model, { node: node2, key }) {
  if (!versionKeys.has(key ?? "")) return null;
  for (const use2 of usesOf2(model, node2)) {
    const call = use2.parent;
    const culprit = call?.kind === "MethodCall" ? positional(model, call, use2, key) : null;
    if (!culprit) continue;
    const member2 = ancestor(use2, "MethodDeclaration", "Initializer", "ClassDeclaration") ?? use2;
    if (!testsForOldFormat.test(tokensOf(unitOf(use2).file.text, member2))) return culprit;
  }
  return null;
}
function positional(model, call, version2, key) {
  const isPastStart = (index) => {
    const value = model.constantValue(index);
    return typeof value === "number" && value > 0;
  };
  if (call.target !== version2) {
    const isParsed = call.name === "parseDouble" || call.name === "parseFloat";
    return isParsed && key !== "java.specification.version" ? call : null;
  }
  if (call.name === "charAt" || call.name === "substring") return call.arguments.some(isPastStart) ? call : null;
  if (call.name !== "split") return null;
  const accesses = usesOf2(model, call).flatMap(({ parent }) => parent?.kind === "ArrayAccess" ? parent : []);
  const checksLength = usesOf2(model, call).some(({ parent }) => parent?.kind === "FieldAccess");
  const readsFirst = accesses.some(({ index }) => model.constantValue(index) === 0);
  return checksLength && readsFirst ? null : accesses.find(({ index }) => isPastStart(index)) ?? null;
}

// rules/platform/property-reads.ts
var commonsLang = "org.apache.commons.lang3.SystemProperties";
var guava = "com.google.common.base.StandardSystemProperty";
var jdkReads = methods(
  "java.lang.System#getProperty",
  "java.lang.System#getProperties",
  "java.lang.Boolean#getBoolean",
  "java.lang.Integer#getInteger",
  "java.lang.Long#getLong"
);
var commonsReads = methods(`${commonsLang}#get*`, `${commonsLang}#isPropertySet`);
var guavaMembers = methods(`${guava}#*`);
var keyConstants = methods(`${commonsLang}#*`, `${guava}#*`);
var jdkApis = /* @__PURE__ */ new Map([
  ["getProperty", "string"],
  ["getProperties", "all"],
  ["getBoolean", "boolean"],
  ["getInteger", "number"],
  ["getLong", "number"]
]);
var commonsKeyed = /* @__PURE__ */ new Set(["getProperty", "getBoolean", "getInt", "getLong", "getPath", "isPropertySet"]);
var tableLookups = /* @__PURE__ */ new Set(["getProperty", "get", "getOrDefault", "containsKey"]);
var tableWrites = /* @__PURE__ */ new Set(["setProperty", "put", "putAll", "putIfAbsent", "remove", "load"]);
function propertyReadsIn(model, text) {
  const usesCommons = text.includes("SystemProperties");
  const usesGuava = text.includes("StandardSystemProperty");
  return (node2) => {
    const api = jdkApis.get(node2.name);
    if (api && mayBeStatic(node2) && model.matches(node2, jdkReads)) {
      return api === "all" ? tableRead(model, node2) : keyed(model, node2, api, argumentsOf2(node2)[0]);
    }
    if (usesCommons && model.matches(node2, commonsReads)) return commonsRead(model, node2);
    return usesGuava && node2.name === "value" ? guavaRead(model, node2) : null;
  };
}
function mayBeStatic({ name: name2, target }) {
  if (!target || !name2.startsWith("getPropert")) return true;
  return "name" in target && target.name === "System";
}
function argumentsOf2(node2) {
  return node2.kind === "MethodCall" ? node2.arguments : [];
}
function keyed(model, node2, api, key) {
  return { node: node2, api, keyArgument: key ?? null, key: key ? keyOf2(model, key) : null };
}
function tableRead(model, node2) {
  const user = node2.parent;
  if (user?.kind === "MethodCall" && user.target === node2) {
    if (tableLookups.has(user.name)) return keyed(model, user, "table", user.arguments[0]);
    if (tableWrites.has(user.name) && user.parent?.kind === "ExpressionStatement") return null;
  }
  return { node: node2, api: "all", keyArgument: null, key: null };
}
function commonsRead(model, node2) {
  if (commonsKeyed.has(node2.name)) return keyed(model, node2, "library", argumentsOf2(node2)[0]);
  return { node: node2, api: "library", keyArgument: null, key: keySpelledLike(node2.name.slice("get".length)) };
}
function guavaRead(model, node2) {
  const { target } = node2;
  const isConstant = (target?.kind === "Name" || target?.kind === "FieldAccess") && model.matches(target, guavaMembers);
  if (!isConstant && !model.matches(node2, guavaMembers)) return null;
  return { node: node2, api: "library", keyArgument: null, key: isConstant ? keySpelledLike(target.name) : null };
}
function keyOf2(model, expression2) {
  const value = model.constantValue(expression2);
  if (typeof value === "string") return value;
  const named3 = expression2.kind === "MethodCall" && expression2.name === "key" ? expression2.target : expression2;
  if (named3?.kind !== "Name" && named3?.kind !== "FieldAccess") return null;
  return model.matches(named3, keyConstants) ? keySpelledLike(named3.name) : null;
}
function keysPassedTo(model, unit, ...names2) {
  const writes = methods(...names2.map((name2) => `java.lang.System#${name2}`));
  const keys = /* @__PURE__ */ new Set();
  walk(unit, (node2) => {
    if (node2.kind !== "MethodCall" || !writes.names?.has(node2.name) || !model.matches(node2, writes)) return;
    const key = node2.arguments[0] && keyOf2(model, node2.arguments[0]);
    if (key) keys.add(key);
  });
  return keys;
}
function mayReadProperties(text) {
  return /get(?:Propert|Boolean|Integer|Long)|SystemPropert/.test(text);
}

// rules/platform/system-property-misuse.ts
var parsers = /* @__PURE__ */ new Map([
  ["getBoolean", ["Boolean", "parseBoolean"]],
  ["getInteger", ["Integer", "parseInt"]],
  ["getLong", ["Long", "parseLong"]]
]);
var system_property_misuse_default = defineRule({
  id: "system-property-misuse",
  docs: {
    summary: "A null, misspelled or misunderstood read of a system property.",
    why: `A property that is not set reads as null, and so does a misspelled one. Such code works on the machine where
it was written, and fails on another, or on the next JDK.`,
    bad: `class Shop {
  boolean isDemo() {
    return System.getProperty("shop.mode").equals("demo");
  }
}`,
    good: `class Shop {
  boolean isDemo() {
    return System.getProperty("shop.mode", "live").equals("demo");
  }
}`,
    details: `| Finding | Example |
| --- | --- |
| a key that may be unset is dereferenced, unboxed, parsed as a number or made a path | \`int port = Integer.getInteger("shop.port")\` |
| a near miss of a standard key | \`"line.seperator"\`, \`"user_home"\` |
| a key that the JDK has removed | \`"sun.boot.class.path"\` |
| a reader of properties taken for a parser | \`Boolean.getBoolean(request.getParameter("gift"))\` |
| a Java version taken apart by position | \`System.getProperty("java.version").charAt(2)\` |

A value is followed through one local variable or final field. It is not taken to be null if the key is one that the JVM
always sets, the read has a default, the value or another read of the key is tested first, or a \`catch\` around it takes
the exception. Any test counts, whichever way it branches. A key that the project itself sets with
\`System.setProperty\` is neither unset nor misspelled; list those that a launcher or a build sets in \`alwaysSet\`.

A removed key with a default or a null check, and version parsing that looks for the old \`1.\` in front, are taken for
code that supports old JDKs on purpose. A key that is not a constant is unknown.`
  },
  options: {
    alwaysSet: option.strings("Keys that are set before the program starts, as globs: `catalina.base`, `shop.*`.")
  },
  concerns: ({ file }) => mayReadProperties(unescaped(file)),
  create(context2) {
    const readAt = propertyReadsIn(context2.model, unescaped(context2.file));
    const reads = [];
    const collect = (node2) => {
      const read2 = readAt(node2);
      if (read2) reads.push(read2);
    };
    return {
      MethodCall: collect,
      MethodReference: collect,
      end() {
        const guards = new Guards(context2.model, reads);
        for (const read2 of reads) check(context2, read2, guards);
      }
    };
  }
});
function check(context2, read2, guards) {
  const { model, report } = context2;
  const { node: node2, key, api } = read2;
  const [owner, parser] = (api === "boolean" || api === "number" ? parsers.get(node2.name) : null) ?? [];
  if (owner && parser && isGivenAValue(model, read2)) {
    report(node2, `${owner}.${node2.name} reads the system property of that name; it does not parse its argument`, {
      help: `use ${owner}.${parser}`
    });
    return;
  }
  if (key === null) return;
  const version2 = positionalUseOf(model, read2);
  if (version2) {
    report(version2, `${quote(key)} is taken apart by position, but its format changed in Java 9`, {
      note: 'it may be "1.8.0_402", "17.0.2" or "21"',
      help: "use Runtime.version().feature()",
      identity: `version ${key}`
    });
  }
  if (alwaysSetKeys.includes(key) || openJdkKeys.includes(key) || keyMatches(key, context2.options.alwaysSet)) return;
  const meant = standardKeyNear(key);
  if (meant === null) checkUnset(context2, read2, key, guards);
  else if (!isSetByProject(context2, key)) {
    report(read2.keyArgument ?? node2, `${quote(key)} is not a standard system property; did you mean ${quote(meant)}?`, {
      help: `write ${quote(meant)}, or list the key in "alwaysSet" if it is your own`,
      identity: `misspelled ${key}`
    });
  }
}
function checkUnset(context2, read2, key, guards) {
  const { model, report, lines } = context2;
  const { node: node2, api } = read2;
  if (node2.kind !== "MethodCall" || node2.arguments.slice(1).some((fallback) => !isNull(fallback))) return;
  const uses2 = usesOf2(model, node2);
  const removed = removedKeys.get(key);
  if (removed) {
    if (uses2.some(isTested) || guards.protects(read2) || isSetByProject(context2, key)) return;
    report(node2, `system property ${quote(key)} was removed in Java ${removed.release}`, {
      help: removed.instead,
      identity: `removed ${key}`
    });
    return;
  }
  if (api === "boolean" || api === "library" && node2.name !== "getProperty" && node2.arguments.length > 0) return;
  const isField2 = uses2.some((use2) => model.variableOf(use2)?.role === "field");
  if (isField2 && uses2.some(isTested)) return;
  for (const use2 of uses2) {
    if (isTested(use2)) return;
    const failure = nullFailureOf(model, use2, api === "number");
    if (!failure) continue;
    if (isCaught(use2, failure) || guards.protects(read2) || isSetByProject(context2, key)) return;
    report(use2, `system property ${quote(key)} may be unset, and its null is ${failure.action} here`, {
      note: `${use2 === node2 ? "" : `it is read on line ${lines.lineAt(node2.start)}; `}this throws a ${failure.exception}`,
      help: "give the read a default value, or check for null first",
      identity: `unset ${key}`
    });
    return;
  }
}
function isSetByProject({ project, file }, key) {
  const { anywhere, outsideTests } = project.cached(keysSet);
  return (project.isTest(file.path) ? anywhere : outsideTests).has(key);
}
function keysSet(project) {
  const keys = { anywhere: /* @__PURE__ */ new Set(), outsideTests: /* @__PURE__ */ new Set() };
  for (const unit of project.search(["System.setProperty"]).flatMap((path) => project.unit(path) ?? [])) {
    for (const key of keysPassedTo(project.model, unit, "setProperty")) {
      keys.anywhere.add(key);
      if (!project.isTest(unit.file.path)) keys.outsideTests.add(key);
    }
  }
  return keys;
}

// rules/platform/separator-fix.ts
var replacements = /* @__PURE__ */ new Map([
  ["line.separator", { owner: "java.lang.System", member: "lineSeparator()" }],
  ["file.separator", { owner: "java.io.File", member: "separator" }],
  ["path.separator", { owner: "java.io.File", member: "pathSeparator" }]
]);
var SeparatorFixes = class {
  constructor(context2) {
    this.context = context2;
  }
  context;
  writtenKeys;
  /** `importType` reads the whole file, so its answer is kept for each meaning that the simple name has in it. */
  imports = /* @__PURE__ */ new Map();
  fixFor({ node: node2, api, key }) {
    const { model, unit, file } = this.context;
    const replacement = replacements.get(key ?? "");
    if (!key || !replacement || api !== "string" || node2.kind !== "MethodCall") return null;
    if (node2.arguments.some((argument) => model.constantValue(argument) === null)) return null;
    const hasComment = /\/[/*]/.test(file.text.slice(node2.start, node2.end));
    if (hasComment || !replacement.member.endsWith(")") && mayBeStatement(node2)) return null;
    this.writtenKeys ??= keysPassedTo(model, unit, "setProperty", "clearProperty");
    const tagEdits = withoutNlsTag(this.context, node2);
    if (this.writtenKeys.has(key) || !tagEdits) return null;
    const owner = this.imported(replacement.owner, node2);
    const text = `${owner.name}.${replacement.member}`;
    return {
      description: `replace it with ${text}`,
      edits: [...owner.edits, { start: node2.start, end: node2.end, text }, ...tagEdits]
    };
  }
  imported(name2, at) {
    const { model } = this.context;
    const meaning = `${name2} ${model.classNamed(name2.slice(name2.lastIndexOf(".") + 1), at)?.name ?? ""}`;
    return remembered(this.imports, meaning, () => importType(model, at, name2));
  }
};
function mayBeStatement(call) {
  const kind = call.parent?.kind;
  return kind === "ExpressionStatement" || kind === "Lambda" || kind === "For";
}
function withoutNlsTag({ file, lines }, call) {
  const lineStart = lines.startOf(lines.lineAt(call.start));
  const lineEnd = lines.endOf(lines.lineAt(call.end));
  const line = file.text.slice(lineStart, lineEnd);
  if (!line.includes("$NON-NLS-") || !file.text.slice(call.start, call.end).includes('"')) return [];
  const tag = /^[^"]*"[^"]*"[^"$]*?([ \t]*\/\/ ?\$NON-NLS-1\$[ \t]*)$/.exec(line)?.[1];
  return tag === void 0 ? null : [{ start: lineEnd - tag.length, end: lineEnd, text: "" }];
}

// rules/platform/system-property.ts
var system_property_default = defineRule({
  id: "system-property",
  skipsTests: true,
  docs: {
    summary: "A system property read outside the places allowed.",
    why: `A system property is a global variable that no signature mentions. Read all over a program, such settings
cannot be listed, checked at start-up or replaced in a test. Read them in one place and pass the values on.`,
    bad: `class Shop {
  boolean isDemo() {
    return "demo".equals(System.getProperty("shop.mode"));
  }
}`,
    good: `class Shop {
  private final String mode;

  Shop(String mode) {
    this.mode = mode;
  }

  boolean isDemo() {
    return "demo".equals(mode);
  }
}`,
    details: `These are reads, as calls or method references, however they are imported:

- \`System.getProperty\` and \`System.getProperties\`
- \`Boolean.getBoolean\`, \`Integer.getInteger\` and \`Long.getLong\`
- the getters of Commons Lang's \`SystemProperties\`, and Guava's \`StandardSystemProperty#value\`

These are not: \`Security.getProperty\`, any other \`Properties\` object, \`android.os.SystemProperties\`, a variable or
class of your own named \`System\`, and writes such as \`System.getProperties().put(\u2026)\`. A method of your own that
wraps a read is reported once, where it reads; allow it with \`allowIn\`.

In \`allowKeys\`, \`*\` stands for any text, dots included. A key that is built at run time is allowed if its constant
parts are enough: \`"shop." + name\` fits \`shop.*\`. \`allowIn\` takes a package (\`com.acme.config.**\`), a class, a method
or one overload (\`com.acme.Settings#read(java.lang.String)\`), and covers the lambdas and classes written inside it.

\`--fix\` replaces \`System.getProperty\` of \`line.separator\`, \`file.separator\` and \`path.separator\` with
\`System.lineSeparator()\`, \`File.separator\` and \`File.pathSeparator\`. These keep the value from start-up, so a file
that also sets the property is left alone.`
  },
  options: {
    allowKeys: option.strings("Keys that may be read anywhere, as globs: `user.home`, `shop.*`."),
    allowIn: option.methods("The packages, classes and methods that may read any property.")
  },
  concerns: ({ file }) => mayReadProperties(unescaped(file)),
  create(context2) {
    const { model, file, options, report } = context2;
    const readAt = propertyReadsIn(model, unescaped(file));
    const allowedPlaces = methods(...options.allowIn);
    const fixes = new SeparatorFixes(context2);
    const check3 = (node2) => {
      const read2 = readAt(node2);
      if (!read2) return;
      const key = read2.key ?? outlineOfKey(model, read2);
      if (key !== null && keyMatches(key, options.allowKeys)) return;
      if (isInside2(model, node2, allowedPlaces)) return;
      const better = betterApis.get(key ?? "");
      report(read2.node, `${subjectOf(read2, key)} read here`, {
        help: better ? `use ${better}` : 'pass the value in from where settings are read, or allow this read with "allowKeys" or "allowIn"',
        fix: () => fixes.fixFor(read2),
        ...key !== null && { identity: key }
      });
    };
    return { MethodCall: check3, MethodReference: check3 };
  }
});
function outlineOfKey(model, { keyArgument }) {
  if (keyArgument?.kind !== "Binary" || keyArgument.operator !== "+") return null;
  const parts = keyArgument.operands.map((operand2) => model.constantValue(operand2));
  return parts.some((part) => part !== null) ? parts.map((part) => String(part ?? "\u2026")).join("") : null;
}
function subjectOf({ api }, key) {
  if (api === "all") return "the system properties are";
  return key === null ? "a system property is" : `system property ${quote(key)} is`;
}

// rules/platform/index.ts
var rules2 = [system_property_default, system_property_misuse_default, forbidden_call_default];

// rules/sorting/letter-case.ts
var cases = ["folded", "unknown", "kept", "constant"];
var folding = /^(?:to(?:Root)?(?:Lower|Upper)Case|lowerCase|upperCase|getCollationKey|foldCase)$/;
var foldedNames = /lower|upper|folded|normali[sz]ed|collat/i;
var caseKeepingMethods = /* @__PURE__ */ new Set([
  "trim",
  "strip",
  "stripLeading",
  "stripTrailing",
  "substring",
  "replace",
  "replaceAll",
  "concat",
  "intern",
  "getBytes"
]);
var caseKeepingFunctions = /* @__PURE__ */ new Set([
  "requireNonNull",
  "requireNonNullElse",
  "checkNotNull",
  "nullToEmpty",
  "defaultString",
  "trim",
  "trimToEmpty",
  "trimToNull",
  "strip",
  "stripAccents"
]);
var deepest = 12;
var LetterCases = class {
  constructor(model) {
    this.model = model;
  }
  model;
  known = /* @__PURE__ */ new Map();
  depth = 0;
  of(expression2) {
    switch (expression2.kind) {
      case "StringLiteral":
      case "Literal":
        return "constant";
      case "Binary":
        return this.ofAll(expression2, expression2.operands);
      case "Conditional":
        return this.ofAll(expression2, [expression2.whenTrue, expression2.whenFalse]);
      case "Cast":
        return this.ofAll(expression2, [expression2.operand]);
      case "Name":
      case "FieldAccess":
        return this.ofVariable(this.model.variableOf(expression2));
      case "MethodCall":
        return this.ofCall(expression2);
      default:
        return "unknown";
    }
  }
  ofVariable(variable2) {
    if (!variable2) return "unknown";
    const values = valuesOf2(this.model, variable2);
    const assigned2 = this.ofAll(variable2, values);
    if (assigned2 === "folded") return assigned2;
    if (foldedNames.test(variable2.name)) return "unknown";
    if (variable2.role === "local") return values.length > 0 ? assigned2 : "kept";
    if (variable2.role === "parameter") return assigned2 === "unknown" ? assigned2 : "kept";
    return variable2.isStatic ? assigned2 : "kept";
  }
  ofMethod({ name: name2, body }) {
    if (folding.test(name2)) return "folded";
    if (body) return this.ofAll(body, resultsOf(body));
    return /^get(?:[A-Z]|$)/.test(name2) && !foldedNames.test(name2) ? "kept" : "unknown";
  }
  ofCall(call) {
    const { name: name2, target } = call;
    if (folding.test(name2)) return "folded";
    const method2 = this.model.calleeOf(call)?.method;
    if (method2?.declaration?.body) {
      const passed = call.arguments.length > 0 ? this.ofAll(call, call.arguments) : "constant";
      return passed === "folded" ? passed : this.ofMethod(method2.declaration);
    }
    const component2 = method2?.owner.declaration?.form === "record" && method2.owner.fields.find((field) => field.name === name2);
    if (component2) return this.ofVariable(component2);
    const [first] = call.arguments;
    if (first && caseKeepingFunctions.has(name2)) return this.ofAll(call, [first]);
    if (target && caseKeepingMethods.has(name2)) return this.ofAll(call, [target]);
    return this.ofMethod({ name: name2, body: null });
  }
  ofAll(source, values) {
    const known2 = this.known.get(source);
    if (known2) return known2;
    if (this.depth >= deepest) return "unknown";
    this.known.set(source, "constant");
    this.depth++;
    const found = new Set(values.map((value) => this.of(value)));
    this.depth--;
    const result = cases.find((each) => found.has(each)) ?? "constant";
    this.known.set(source, result);
    return result;
  }
};

// rules/sorting/mapping/properties.ts
function declarationsOf(model, subject) {
  return subject ? model.hierarchyOf(subject).flatMap(({ declaration: declaration2 }) => declaration2 ?? []) : [];
}
function propertiesOf2(owner) {
  const properties = [];
  const add = (name2, declaration2, annotations) => {
    properties.push({ name: name2, owner, declaration: declaration2, annotations });
  };
  for (const component2 of owner.components) add(component2.name, component2, component2.annotations);
  for (const member2 of owner.members) {
    if (member2.kind === "VariableDeclaration" && !member2.modifiers.includes("static")) {
      for (const variable2 of member2.variables) add(variable2.name, variable2, member2.annotations);
    } else if (member2.kind === "MethodDeclaration" && member2.returnType && member2.parameters.length === 0) {
      add(propertyNameOf(member2.name), member2, member2.annotations);
    }
  }
  return properties;
}
function propertyNameOf(getter) {
  const name2 = /^(?:get|is|has)([A-Z].*)/.exec(getter)?.[1];
  return name2 === void 0 ? getter : decapitalized(name2);
}
function decapitalized(name2) {
  return /^[A-Z]{2}/.test(name2) ? name2 : name2.charAt(0).toLowerCase() + name2.slice(1);
}
function valueClassOf(model, { declaration: declaration2 }) {
  let type = declaration2.kind === "Variable" ? model.typeOf(declaration2) : model.methodOf(declaration2).returnType;
  while (type?.kind === "array" || type?.kind === "class" && isContainer(model, type.class)) {
    type = type.kind === "array" ? type.element : type.arguments.at(-1);
  }
  return type?.kind === "class" ? type.class : null;
}
function isContainer(model, subject) {
  const containers2 = ["java.lang.Iterable", "java.util.Map", "java.util.Optional"];
  return subject.origin === "jdk" && containers2.some((name2) => model.isSubtype(subject, name2));
}
function holdsText(model, property2) {
  return model.isClass(valueClassOf(model, property2), "java.lang.String");
}
function isIdentifier({ annotations }) {
  return annotations.some(({ type }) => type.name === "Id" || type.name === "DocumentId");
}

// rules/sorting/natural-order.ts
var comparing = methods("java.util.Comparator#comparing", "java.util.Comparator#thenComparing");
var naturalOrders = methods(
  "java.util.Comparator#naturalOrder",
  "java.util.Comparator#reverseOrder",
  "java.util.Collections#reverseOrder()",
  "java.lang.String#compareTo"
);
var staticSorts = methods("java.util.Collections#sort", "java.util.Arrays#sort", "java.util.Arrays#parallelSort");
var ownSorts = methods("java.util.List#sort", "java.util.stream.Stream#sorted");
var ignoresCase = /CASE_INSENSITIVE_ORDER|IgnoreCase|[cC]ollator|to(?:Lower|Upper)Case/;
var NaturalOrder = class {
  constructor(model, cases2) {
    this.model = model;
    this.cases = cases2;
  }
  model;
  cases;
  /** What to write in place of such a call; null for any other. */
  remedyFor(call) {
    switch (call.name) {
      case "comparing":
      case "thenComparing":
        return this.comparesByKey(call) ? "pass String.CASE_INSENSITIVE_ORDER or a Collator after the key" : null;
      case "sort":
      case "parallelSort":
      case "sorted":
        return this.sortsStrings(call) ? "sort with String.CASE_INSENSITIVE_ORDER or a Collator" : null;
      case "compareTo":
        return this.ordersStrings(call) ? "use compareToIgnoreCase or a Collator" : null;
      default:
        return null;
    }
  }
  comparesByKey(call) {
    const [key, order] = call.arguments;
    if (!key || order && !this.isNatural(order) || !this.model.matches(call, comparing)) return false;
    return this.givesRawText(key) && !breaksTie(call, key);
  }
  sortsStrings(call) {
    const isStatic = this.model.matches(call, staticSorts);
    if (!isStatic && !this.model.matches(call, ownSorts)) return false;
    const [subject, ...rest] = isStatic ? call.arguments : [call.target, ...call.arguments];
    const order = rest.length % 2 === 1 ? rest.at(-1) : null;
    if (!subject || order && !this.isNatural(order)) return false;
    const type = this.model.typeOf(subject);
    const element = type?.kind === "array" ? type.element : type?.kind === "class" ? type.arguments[0] : null;
    const mapper = lastMapperOf(subject);
    return mapper ? this.givesRawText(mapper) : this.isText(element);
  }
  ordersStrings(call) {
    const { target, parent } = call;
    const comparator = ancestor(call, "Lambda", "MethodDeclaration");
    const isComparator = comparator?.kind === "Lambda" ? comparator.parameters.length === 2 : /^compare(?:To)?$/.test(comparator?.name ?? "");
    const isEquality = parent?.kind === "Binary" && (parent.operator === "==" || parent.operator === "!=");
    if (!target || !comparator || !isComparator || isEquality || !this.isRawText(target)) return false;
    return !textOf2(comparator).includes(`${textOf2(target)}.compareToIgnoreCase`);
  }
  isNatural(order) {
    if (order.kind === "Literal") return order.type === "null";
    if (order.kind !== "MethodCall" && order.kind !== "MethodReference") return false;
    const [inner] = order.kind === "MethodCall" && /^nulls(?:First|Last)$/.test(order.name) ? order.arguments : [];
    return inner ? inner.kind !== "Literal" && this.isNatural(inner) : this.model.matches(order, naturalOrders);
  }
  givesRawText(mapper) {
    if (mapper.kind === "MethodReference") return this.refersToRawText(mapper);
    const results = mapper.kind === "Lambda" && mapper.parameters.length === 1 ? resultsOf(mapper.body) : [];
    return results.length > 0 && results.every((result) => this.isRawText(result));
  }
  refersToRawText(reference) {
    const callee = this.model.calleeOf(reference);
    const method2 = callee?.method;
    if (method2?.declaration)
      return this.isText(method2.returnType) && this.cases.ofMethod(method2.declaration) === "kept";
    const name2 = decapitalized(reference.name.replace(/^get(?=[A-Z])/, ""));
    const owners = callee?.receiver.origin === "source" ? this.model.hierarchyOf(callee.receiver) : [];
    const field = owners.flatMap(({ fields }) => fields).find((each) => each.name === name2 && each.declaration);
    if (field) return this.isText(field.type) && this.cases.ofVariable(field) === "kept";
    return this.isText(method2?.returnType) && this.cases.ofMethod({ name: reference.name, body: null }) === "kept";
  }
  isRawText(value) {
    return this.isText(this.model.typeOf(value)) && this.cases.of(value) === "kept";
  }
  isText(type) {
    return this.model.isClass(type ?? null, "java.lang.String");
  }
};
function lastMapperOf(stream) {
  let step = stream;
  while (step?.kind === "MethodCall" && (step.name === "filter" || step.name === "distinct")) step = step.target;
  return step?.kind === "MethodCall" && step.name === "map" ? step.arguments[0] : void 0;
}
function breaksTie({ target }, key) {
  const earlier = target?.kind === "MethodCall" ? textOf2(target) : "";
  const getter = key.kind === "MethodReference" ? key.name : textOf2(key).replace(/^[^]*\./, "");
  return ignoresCase.test(earlier) && earlier.includes(getter);
}
function textOf2(node2) {
  return tokensOf(unitOf(node2).file.text, node2);
}

// rules/sorting/sorts/destinations.ts
var longestTrail3 = 400;
function destinationsOf(model, sort, arrive) {
  const answers2 = [];
  const trail = /* @__PURE__ */ new Set([sort]);
  for (const node2 of trail) {
    const { parent } = node2;
    const answer = parent?.kind === "MethodCall" && parent.target !== node2 ? arrive(parent) : null;
    if (answer !== null) answers2.push(answer);
    const holders = answer === null ? holdersOf2(model, node2) : [];
    if (trail.size + holders.length > longestTrail3) return [];
    for (const next of holders) trail.add(next);
  }
  return answers2;
}
function holdersOf2(model, node2) {
  const { parent } = node2;
  const usesOf4 = (variable2) => variable2 ? model.referencesTo(variable2, unitOf(node2)).slice(0, longestTrail3) : [];
  switch (parent?.kind) {
    case "Variable":
      return usesOf4(model.variableOf(parent));
    case "Assignment":
      if (parent.value !== node2) return [];
      return usesOf4(model.variableOf(parent.target.kind === "ArrayAccess" ? parent.target.array : parent.target));
    case "Return": {
      const method2 = ancestor(parent, "MethodDeclaration", "Lambda");
      return method2?.kind === "MethodDeclaration" ? callsOf2(model, method2) : [];
    }
    case "Yield": {
      const choice = ancestor(parent, "Switch");
      return choice ? [choice] : [];
    }
    case "MethodCall": {
      if (parent.target === node2) return /^get[A-Z]/.test(parent.name) ? [] : [parent];
      const declaration2 = model.calleeOf(parent)?.method?.declaration;
      if (!declaration2) return [parent, ...usesOf4(receiverOf(model, parent))];
      const parameter2 = declaration2.parameters[parent.arguments.findIndex((argument) => argument === node2)];
      return parameter2 && unitOf(declaration2) === unitOf(node2) ? usesOf4(model.variableOf(parameter2)) : [];
    }
    case "New":
    case "NewArray":
    case "ArrayInitializer":
    case "ArrayAccess":
    case "Conditional":
    case "Cast":
      return [parent];
    default:
      return [];
  }
}
function receiverOf(model, call) {
  let start2 = call;
  while (start2?.kind === "MethodCall") start2 = start2.target;
  return start2 && model.variableOf(start2);
}
var knownCalls = /* @__PURE__ */ new WeakMap();
function callsOf2(model, method2) {
  return remembered(knownCalls, method2, () => {
    const calls2 = [];
    walk(unitOf(method2), (node2) => {
      if (node2.kind === "MethodCall" && node2.name === method2.name) calls2.push(node2);
    });
    return calls2;
  }).filter((call) => model.calleeOf(call)?.method?.declaration === method2);
}

// rules/sorting/annotations.ts
function annotationsOf(model, annotations, name2) {
  const simpleName2 = name2.slice(name2.lastIndexOf(".") + 1);
  return annotations.flatMap((annotation) => [annotation, ...nestedAnnotations(annotation, "value")]).filter((annotation) => annotation.type.name === simpleName2 && model.isClass(model.classOf(annotation), name2));
}
function argumentOf(annotation, name2) {
  return annotation?.arguments.find((argument) => argument.name === name2)?.value;
}
function elementsOf(annotation, name2) {
  const value = argumentOf(annotation, name2);
  if (!value) return [];
  return value.kind === "AnnotationArray" ? value.elements : [value];
}
function nestedAnnotations(annotation, name2) {
  return elementsOf(annotation, name2).filter((value) => value.kind === "Annotation");
}
function textOf3(model, value) {
  const constant = value.kind === "Annotation" || value.kind === "AnnotationArray" ? null : model.constantValue(value);
  return constant === null ? null : String(constant);
}
function textArgument(model, annotation, name2) {
  const value = argumentOf(annotation, name2);
  return value ? textOf3(model, value) : "";
}
function textsArgument(model, annotation, name2) {
  const texts2 = elementsOf(annotation, name2).map((value) => textOf3(model, value));
  return texts2.every((text) => text !== null) ? texts2 : null;
}
function enumArgument(annotation, name2) {
  const value = argumentOf(annotation, name2);
  return value?.kind === "Name" || value?.kind === "FieldAccess" ? value.name : null;
}
function classArgument(model, annotation, name2) {
  const value = argumentOf(annotation, name2);
  return value?.kind === "ClassLiteral" ? model.classOf(value.type) : null;
}

// rules/sorting/mapping/field-bridges.ts
var builtInPackage = "org.hibernate.search.bridge.builtin.";
var stringBridges = ["StringBridge", "TwoWayStringBridge"].map((name2) => `org.hibernate.search.bridge.${name2}`);
var fieldWriters = /^(?:add\w*FieldToDocument|field)$/;
function isBuiltInBridge(bridge) {
  return bridge.name.startsWith(builtInPackage);
}
function keepsToItsName(model, bridge) {
  if (isBuiltInBridge(bridge)) return true;
  const { declaration: declaration2 } = bridge;
  if (!declaration2) return false;
  if (!declaration2.members.some((member2) => member2.kind === "MethodDeclaration" && member2.name === "set")) {
    return stringBridges.some((name2) => model.isSubtype(bridge, name2));
  }
  const names2 = [];
  walk(declaration2, (node2) => {
    if (node2.kind === "MethodCall" && fieldWriters.test(node2.name)) names2.push(node2.arguments[0]);
    if (node2.kind === "New" && node2.type.name.endsWith("Field")) names2.push(node2.arguments[0]);
  });
  return names2.length > 0 && names2.every((name2) => name2 && startsWithFirstParameter(name2));
}
function startsWithFirstParameter(name2) {
  const start2 = name2.kind === "Binary" ? name2.operands[0] : name2;
  return start2?.kind === "Name" && start2.name === ancestor(name2, "MethodDeclaration")?.parameters[0]?.name;
}

// rules/sorting/mapping/stack.ts
var unknownAnalysis = { kind: "unknown" };
var unknownMapping = { fields: [], embeddings: [], hiddenPrefixes: [""] };
function hasAnnotation(annotations, simpleNames) {
  return annotations.some(({ type }) => simpleNames.includes(type.name));
}
function sortFieldName({ name: name2, property: property2 }) {
  return name2 === property2.name ? `${name2}_sort` : name2;
}

// rules/sorting/mapping/hibernate-search-5.ts
var packageName = "org.hibernate.search.annotations";
var hiddenFieldAnnotations = ["ClassBridge", "ClassBridges", "Spatial", "Spatials", "ProvidedId"];
var hibernateSearch5 = {
  packageName,
  entityAnnotation: `${packageName}.Indexed`,
  programmaticMapping: ["org.hibernate.search.cfg.SearchMapping"],
  mapProperty(model, property2) {
    const marked = sortMarkersOf(model, property2).map(({ fieldName }) => fieldName);
    const fields = [];
    const hiddenPrefixes = hasAnnotation(property2.annotations, hiddenFieldAnnotations) ? [""] : [];
    for (const annotation of named(model, property2, "Field")) {
      const name2 = nameIn(model, annotation, "name", property2);
      if (name2 === null) return unknownMapping;
      const bridge = bridgeOf(model, property2, annotation);
      const isCustom = bridge !== null && !isBuiltInBridge(bridge);
      if (isCustom) hiddenPrefixes.push(keepsToItsName(model, bridge) ? name2 : "");
      const field = { name: name2, property: property2, analysis: unknownAnalysis, sorting: "possible" };
      const analysis = isCustom ? unknownAnalysis : analysisOf(model, property2, annotation);
      if (marked.includes(name2)) fields.push({ ...field, analysis, sorting: "marked" });
      else fields.push(isCustom || marked.includes(null) ? field : unmarked(field, annotation, analysis));
    }
    if (isIdentifier(property2)) {
      const name2 = nameIn(model, named(model, property2, "DocumentId")[0], "name", property2);
      if (name2 === null) return unknownMapping;
      fields.push({ name: name2, property: property2, analysis: unknownAnalysis, sorting: "possible" });
      if (named(model, property2, "FieldBridge").length > 0) hiddenPrefixes.push(name2);
    }
    const embeddings = named(model, property2, "IndexedEmbedded").map((each) => embeddingOf(model, property2, each));
    return embeddings.every((each) => each !== null) ? { fields, embeddings, hiddenPrefixes } : unknownMapping;
  },
  hidesFields: (_model, owner) => hasAnnotation(owner.annotations, hiddenFieldAnnotations),
  advice(field) {
    const name2 = sortFieldName(field);
    const filters = "filters = @TokenFilterDef(factory = LowerCaseFilterFactory.class)";
    const marker = `@SortableField(forField = "${name2}")`;
    return usesSortMarkers(field.property.owner) ? `sort on @Field(name = "${name2}", normalizer = @Normalizer(definition = "lowercase")) ${marker}, with @NormalizerDef(name = "lowercase", ${filters}); before 5.8, use an analyzer with KeywordTokenizerFactory` : `sort on @Field(name = "${name2}", analyzer = @Analyzer(definition = "sort")), with @AnalyzerDef(name = "sort", tokenizer = @TokenizerDef(factory = KeywordTokenizerFactory.class), ${filters})`;
  }
};
function sortMarkersOf(model, property2) {
  return named(model, property2, "SortableField").map((annotation) => ({
    annotation,
    fieldName: nameIn(model, annotation, "forField", property2)
  }));
}
var markerUse = /* @__PURE__ */ new WeakMap();
function usesSortMarkers(owner) {
  return remembered(
    markerUse,
    owner,
    () => unitOf(owner).imports.some(({ name: name2 }) => name2.startsWith(`${packageName}.SortableField`)) || propertiesOf2(owner).some(({ annotations }) => hasAnnotation(annotations, ["SortableField", "SortableFields"]))
  );
}
function named(model, { annotations }, name2) {
  return annotationsOf(model, annotations, `${packageName}.${name2}`);
}
function nameIn(model, annotation, argument, property2) {
  const name2 = textArgument(model, annotation, argument);
  return name2 === "" ? property2.name : name2;
}
function unmarked(field, annotation, analysis) {
  const { name: name2, property: property2 } = field;
  const forField = name2 === property2.name ? "" : `(forField = "${name2}")`;
  const lacksMarker = {
    reason: "no @SortableField names it",
    remedy: `add @SortableField${forField} to ${property2.name}`
  };
  if (usesSortMarkers(property2.owner)) return { ...field, sorting: lacksMarker };
  if (enumArgument(annotation, "index") !== "NO") return { ...field, analysis, lacksMarker };
  const remedy = `take index = Index.NO off the @Field of ${property2.name}`;
  return { ...field, sorting: { reason: "it is not indexed", remedy } };
}
function bridgeOf(model, property2, field) {
  const [bridge] = [...nestedAnnotations(field, "bridge"), ...named(model, property2, "FieldBridge")];
  return classArgument(model, bridge, "impl");
}
function analysisOf(model, property2, field) {
  const [normalizer] = nestedAnnotations(field, "normalizer");
  const setting = settingThatSkipsAnalysis(field);
  if (setting) {
    const skipped = normalizer ? "its normalizer" : argumentOf(field, "analyzer") ? "its analyzer" : null;
    return { kind: "verbatim", reason: skipped ? `${setting} turns ${skipped} off` : `${setting} keeps the case` };
  }
  if (normalizer) return referenceTo(model, "normalizer", normalizer);
  if (unescaped(unitOf(field).file).includes("AnalyzerDiscriminator")) return unknownAnalysis;
  const owners = declarationsOf(model, model.classOf(property2.owner));
  const [analyzer] = [
    ...nestedAnnotations(field, "analyzer"),
    ...[property2, ...owners].flatMap((holder2) => named(model, holder2, "Analyzer"))
  ];
  if (analyzer) return referenceTo(model, "analyzer", analyzer);
  return { kind: "tokenized", reason: "the default analyzer splits it into words" };
}
function settingThatSkipsAnalysis(field) {
  if (enumArgument(field, "analyze") === "NO") return "analyze = Analyze.NO";
  const index = enumArgument(field, "index") ?? "";
  return ["NO", "UN_TOKENIZED", "NO_NORMS"].includes(index) ? `index = Index.${index}` : null;
}
function referenceTo(model, kind, reference) {
  const name2 = textArgument(model, reference, "definition");
  if (name2) return { kind, name: name2 };
  const implementation = classArgument(model, reference, "impl");
  if (!implementation || implementation.origin === "source") return unknownAnalysis;
  const { simpleName: simpleName2 } = implementation;
  if (simpleName2 === "KeywordAnalyzer") return { kind: "verbatim", reason: "KeywordAnalyzer keeps the case" };
  const splits = implementation.name.startsWith("org.apache.lucene.analysis.");
  return splits ? { kind: "tokenized", reason: `${simpleName2} splits it into words` } : unknownAnalysis;
}
function embeddingOf(model, property2, annotation) {
  const prefix = argumentOf(annotation, "prefix") ? textArgument(model, annotation, "prefix") : ".";
  if (prefix === null) return null;
  const mayHoldMore = argumentOf(annotation, "depth") ?? argumentOf(annotation, "includeEmbeddedObjectId");
  const included = mayHoldMore ? null : textsArgument(model, annotation, "includePaths");
  return {
    prefix: prefix === "." ? `${property2.name}.` : prefix,
    target: classArgument(model, annotation, "targetElement") ?? valueClassOf(model, property2),
    includes: (path) => !included?.length || included.includes(path)
  };
}

// rules/sorting/mapping/hibernate-search-6.ts
var packageName2 = "org.hibernate.search.mapper.pojo.mapping.definition.annotation";
var fieldAnnotations = [
  "FullTextField",
  "KeywordField",
  "GenericField",
  "ScaledNumberField",
  "NonStandardField",
  "VectorField"
];
var binders = ["TypeBinding", "PropertyBinding", "GeoPointBinding", "AlternativeDiscriminator"];
var hibernateSearch6 = {
  packageName: packageName2,
  entityAnnotation: `${packageName2}.Indexed`,
  programmaticMapping: ["programmaticMapping("],
  mapProperty(model, property2) {
    const named3 = (name2) => annotationsOf(model, property2.annotations, `${packageName2}.${name2}`);
    const fields = fieldAnnotations.flatMap(named3).map((annotation) => fieldOf(model, property2, annotation));
    const embeddings = named3("IndexedEmbedded").map((annotation) => embeddingOf2(model, property2, annotation));
    if (!fields.every((field) => field !== null) || !embeddings.every((embedding) => embedding !== null)) {
      return unknownMapping;
    }
    return { fields, embeddings, hiddenPrefixes: hasBinder(model, property2.annotations) ? [""] : [] };
  },
  hidesFields: (model, owner) => hasBinder(model, owner.annotations),
  advice(field) {
    const name2 = field.name === field.property.name ? "" : `name = "${field.name}", `;
    return `map it as ${keywordField(name2)}, and define the normalizer in your analysis configurer: context.normalizer("lowercase").custom().tokenFilter("lowercase") (tokenFilters for Elasticsearch)`;
  }
};
function keywordField(nameArgument) {
  return `@KeywordField(${nameArgument}sortable = Sortable.YES, normalizer = "lowercase")`;
}
function hasBinder(model, annotations) {
  return annotations.some(
    (annotation) => binders.includes(annotation.type.name) || binders.includes(annotation.type.qualifier?.name ?? "") || !fieldAnnotations.includes(annotation.type.name) && annotation.type.name !== "IndexedEmbedded" && hasAnnotation(model.classOf(annotation)?.declaration?.annotations ?? [], ["TypeMapping", "PropertyMapping"])
  );
}
function fieldOf(model, property2, annotation) {
  const given = textArgument(model, annotation, "name");
  if (given === null) return null;
  const name2 = given || property2.name;
  const field = { name: name2, property: property2, analysis: analysisOf2(model, annotation), sorting: "marked" };
  if (enumArgument(annotation, "sortable") === "YES") return field;
  if (annotation.type.name === "FullTextField") {
    const sortName = sortFieldName({ ...field, name: property2.name });
    const remedy2 = `add ${keywordField(`name = "${sortName}", `)} to ${property2.name}, and sort on that field`;
    return { ...field, sorting: { reason: "a @FullTextField can never be sorted on", remedy: remedy2 } };
  }
  if (argumentOf(annotation, "valueBinder") || !hasBuiltInBridge(model, property2)) {
    return { ...field, analysis: unknownAnalysis, sorting: "possible" };
  }
  const normalizer = holdsText(model, property2) && field.analysis.kind === "verbatim" ? " and a normalizer" : "";
  const remedy = `add sortable = Sortable.YES${normalizer} to the @${annotation.type.name} of ${property2.name}`;
  return { ...field, sorting: { reason: "its mapping lacks sortable = Sortable.YES", remedy } };
}
function hasBuiltInBridge(model, property2) {
  const value = valueClassOf(model, property2);
  return value === null || value.origin === "jdk" || value.isEnum;
}
function analysisOf2(model, annotation) {
  const normalizer = textArgument(model, annotation, "normalizer");
  const isBridged = argumentOf(annotation, "valueBridge") ?? argumentOf(annotation, "valueBinder");
  if (normalizer === null || isBridged) return unknownAnalysis;
  if (normalizer) return { kind: "normalizer", name: normalizer };
  if (annotation.type.name === "KeywordField") return { kind: "verbatim", reason: "it has no normalizer" };
  if (annotation.type.name === "GenericField") return { kind: "verbatim", reason: "a @GenericField has no normalizer" };
  return unknownAnalysis;
}
function embeddingOf2(model, property2, annotation) {
  const name2 = textArgument(model, annotation, "name");
  const prefix = textArgument(model, annotation, "prefix");
  if (name2 === null || prefix === null) return null;
  const included = argumentOf(annotation, "includeDepth") ? null : textsArgument(model, annotation, "includePaths");
  const excluded = textsArgument(model, annotation, "excludePaths") ?? [];
  return {
    prefix: prefix || `${name2 || property2.name}.`,
    target: argumentOf(annotation, "extraction") ? null : classArgument(model, annotation, "targetType") ?? valueClassOf(model, property2),
    includes: (path) => (!included?.length || included.includes(path)) && !excluded.some((start2) => path === start2 || path.startsWith(`${start2}.`))
  };
}

// rules/sorting/mapping/spring-data-elasticsearch.ts
var packageName3 = "org.springframework.data.elasticsearch.annotations";
var sortField = '@InnerField(suffix = "sort", type = FieldType.Keyword, normalizer = "lowercase")';
var springDataElasticsearch = {
  packageName: packageName3,
  entityAnnotation: `${packageName3}.Document`,
  programmaticMapping: [],
  mapProperty(model, property2) {
    const [multiField] = named2(model, property2, "MultiField");
    const [main] = [...nestedAnnotations(multiField, "mainField"), ...named2(model, property2, "Field")];
    const [given, short] = [textArgument(model, main, "name"), textArgument(model, main, "value")];
    if (given === null || short === null) return unknownMapping;
    const name2 = given || short || property2.name;
    const names2 = [.../* @__PURE__ */ new Set([name2, property2.name, name2.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)])];
    const type = main ? enumArgument(main, "type") : null;
    if (type === "Object" || type === "Nested") {
      const target = valueClassOf(model, property2);
      const embeddings = names2.map((each) => ({ prefix: `${each}.`, target, includes: () => true }));
      return { fields: [], embeddings, hiddenPrefixes: [] };
    }
    if (!main || type === null || type === "Auto" || type === "Flattened" || hasAnnotation(property2.annotations, ["Mapping"])) {
      const fields2 = names2.map((each) => ({
        name: each,
        property: property2,
        analysis: unknownAnalysis,
        sorting: "possible"
      }));
      return { fields: fields2, embeddings: [], hiddenPrefixes: names2.map((each) => `${each}.`) };
    }
    const fields = [fieldOf2(model, property2, main, name2, property2.name)];
    for (const inner of nestedAnnotations(multiField, "otherFields")) {
      const suffix = textArgument(model, inner, "suffix");
      if (suffix === null) return unknownMapping;
      fields.push(fieldOf2(model, property2, inner, `${name2}.${suffix}`, `${property2.name}.${suffix}`));
    }
    const hiddenPrefixes = [`${name2}.keyword`, ...names2.filter((each) => each !== name2 && each !== property2.name)];
    return { fields, embeddings: [], hiddenPrefixes };
  },
  hidesFields: (model, owner) => hasAnnotation(owner.annotations, ["Mapping", "DynamicTemplates"]) || textArgument(model, named2(model, owner, "Document")[0], "createIndex") === "false",
  advice: ({ property: property2 }) => adviceFor(property2)
};
function adviceFor({ name: name2 }) {
  return `map ${name2} as a @MultiField with otherFields = ${sortField}, and sort on "${name2}.sort"`;
}
function named2(model, { annotations }, name2) {
  return annotationsOf(model, annotations, `${packageName3}.${name2}`);
}
function fieldOf2(model, property2, annotation, name2, alias) {
  const type = enumArgument(annotation, "type")?.toLowerCase();
  const field = { name: name2, alias, property: property2, analysis: unknownAnalysis, sorting: "possible" };
  const remedy = adviceFor(property2);
  if (type === "text" && textArgument(model, annotation, "fielddata") !== "true") {
    const analysis = { kind: "tokenized", reason: "a field of type Text is split into words" };
    return { ...field, analysis, sorting: { reason: "it is of type Text", remedy } };
  }
  if (textArgument(model, annotation, "docValues") === "false" && type !== "text") {
    return {
      ...field,
      sorting: { reason: "it has no doc values", remedy: `take docValues = false off ${property2.name}` }
    };
  }
  if (hasAnnotation(property2.annotations, ["ValueConverter"])) return field;
  if (type === "keyword") return { ...field, analysis: analysisOf3(model, property2, annotation, "normalizer") };
  return type === "text" ? { ...field, analysis: analysisOf3(model, property2, annotation, "analyzer") } : field;
}
function analysisOf3(model, property2, annotation, kind) {
  const name2 = textArgument(model, annotation, kind);
  if (name2 === null) return unknownAnalysis;
  const settingsPath = textArgument(model, named2(model, property2.owner, "Setting")[0], "settingPath");
  if (name2) return { kind, name: name2, ...settingsPath && { settingsPath } };
  return kind === "normalizer" ? { kind: "verbatim", reason: "it has no normalizer" } : { kind: "tokenized", reason: "the default analyzer splits it into words" };
}

// rules/sorting/sorts/queries.ts
var targetingCalls = /* @__PURE__ */ new Set(["search", "scope", "typedScope", "forEntity", "createFullTextQuery"]);
var listFactories = /* @__PURE__ */ new Set(["asList", "of", "singleton", "singletonList"]);
var longestTrail4 = 200;
function searchedClasses(model, query2) {
  const classes = [];
  const pending = [query2];
  const seen = /* @__PURE__ */ new Set();
  for (const expression2 of pending) {
    if (!expression2 || seen.size > longestTrail4) return null;
    if (seen.has(expression2)) continue;
    seen.add(expression2);
    const named3 = expression2.kind === "ClassLiteral" ? model.classOf(expression2.type) : null;
    const sources = named3 ? [] : sourcesOf(model, expression2);
    if (named3) classes.push(named3);
    else if (sources.length === 0) return null;
    pending.push(...sources);
  }
  return classes.length > 0 ? classes : null;
}
function sourcesOf(model, expression2) {
  if (expression2.kind === "Cast") return [expression2.operand];
  if (expression2.kind === "Conditional") return [expression2.whenTrue, expression2.whenFalse];
  if (expression2.kind === "Name" || expression2.kind === "FieldAccess") {
    const variable2 = model.variableOf(expression2);
    const values = variable2 && variable2.role !== "parameter" ? valuesOf2(model, variable2) : [];
    return values.filter((value) => value.kind !== "Literal");
  }
  if (expression2.kind !== "MethodCall") return [];
  const own2 = expression2.target === null || expression2.target.kind === "This";
  const body = own2 ? model.calleeOf(expression2)?.method?.declaration?.body : null;
  if (body) return resultsOf(body);
  if (expression2.name === "createFullTextQuery") return expression2.arguments.slice(1);
  if (targetingCalls.has(expression2.name) || listFactories.has(expression2.name)) return expression2.arguments;
  return [expression2.target];
}
var springData = "org.springframework.data.";
var relationalModules = /* @__PURE__ */ new Set(["repository", "jpa", "jdbc", "r2dbc"]);
function repositoryOf(model, type) {
  if (type?.kind !== "class") return null;
  const isBase = ({ name: name2, origin }) => origin !== "source" && name2.startsWith(springData) && name2.endsWith("Repository");
  const hierarchy = model.hierarchyOf(type.class);
  const bases = hierarchy.filter(isBase);
  if (bases.length === 0) return null;
  const supertypes = hierarchy.flatMap(({ declaration: declaration2 }) => declaration2?.interfaces ?? []).map((each) => model.typeOf(each));
  const [entity] = [type, ...supertypes].flatMap(
    (each) => each?.kind === "class" && model.hierarchyOf(each.class).some(isBase) ? each.arguments.slice(0, 1) : []
  );
  const modules2 = bases.map(({ name: name2 }) => name2.slice(springData.length).split(".", 1).join(""));
  const isRelational = modules2.every((module2) => relationalModules.has(module2));
  return {
    store: modules2.includes("elasticsearch") ? "elasticsearch" : isRelational ? "database" : "other",
    entity: entity?.kind === "class" ? entity.class : null
  };
}
function queriedBy(model, call) {
  const type = call.target && model.typeOf(call.target);
  const repository = repositoryOf(model, type);
  if (repository) return repository;
  const literal3 = call.arguments.find((argument) => argument.kind === "ClassLiteral");
  const isOperations = type?.kind === "class" && type.class.name.startsWith(`${springData}elasticsearch.`);
  return literal3 && isOperations ? { store: "elasticsearch", entity: model.classOf(literal3.type) } : null;
}

// rules/sorting/sorts/spring-sorts.ts
var domain = "org.springframework.data.domain";
var factories = methods(
  `${domain}.Sort#by`,
  `${domain}.Sort#<init>`,
  `${domain}.Sort.Order#by`,
  `${domain}.Sort.Order#asc`,
  `${domain}.Sort.Order#desc`,
  `${domain}.Sort.Order#<init>`,
  `${domain}.PageRequest#of`,
  `${domain}.PageRequest#<init>`
);
var constructed = /* @__PURE__ */ new Set(["Sort", "Order", "PageRequest"]);
function constantKeys(model, values) {
  return values.flatMap((range) => {
    const name2 = model.constantValue(range);
    return typeof name2 === "string" ? { name: name2, range } : [];
  });
}
function mayBeSpring(call) {
  const { target } = call;
  if (call.name !== "of" || target?.kind !== "Name" && target?.kind !== "FieldAccess") return true;
  return target.name.includes("Page") || unitOf(call).imports.some(({ name: name2 }) => name2.startsWith(domain));
}
function springSortKeys(model, node2) {
  const mayMatch = node2.kind === "New" ? constructed.has(node2.type.name) : factories.names?.has(node2.name) && mayBeSpring(node2);
  return mayMatch && model.matches(node2, factories) ? constantKeys(model, node2.arguments) : [];
}
function derivedSort(model, method2) {
  const clause = /^[a-z].*?OrderBy([A-Z].*?)(?:AllIgnor(?:e|ing)Case)?$/.exec(method2.name)?.[1];
  if (clause === void 0 || method2.body || method2.annotations.some(({ type }) => type.name === "Query")) return null;
  const repository = repositoryOf(model, { kind: "class", class: model.methodOf(method2).owner, arguments: [] });
  const range = { start: method2.nameStart, end: method2.nameEnd };
  const keys = clause.split(/(?:Asc|Desc)(?=[A-Z]|$)/).filter(Boolean).map((part) => ({ name: part.split("_").map(decapitalized).join("."), range }));
  return repository && { keys, repository };
}

// rules/sorting/sorts/index-sorts.ts
var sortTexts = [
  "SortField",
  "byField",
  ".sort(",
  "data.domain",
  "OrderBy",
  "search.sort",
  "withSort",
  "SortOptions"
];
var luceneSortField = methods("org.apache.lucene.search.SortField#<init>");
var elasticsearchSorts = methods(
  "org.elasticsearch.search.sort.SortBuilders#fieldSort",
  "org.elasticsearch.search.sort.FieldSortBuilder#<init>",
  "co.elastic.clients.elasticsearch._types.SortOptions#of"
);
var factorySteps = /* @__PURE__ */ new Set(["then", "extension"]);
var longestChain = 200;
function indexSortsIn(model, unit) {
  const sorts = [];
  if (sortTexts.some((text) => unescaped(unit.file).includes(text))) {
    walk(unit, (node2) => sorts.push(...indexSortsAt(model, node2, unit.file.path)));
  }
  return sorts;
}
function indexSortsAt(model, node2, path) {
  const found = recognized(model, node2);
  if (!found) return [];
  const { keys, stack, entities, order = "natural", form = "other" } = found;
  return keys.map((key) => ({ ...key, path, stack, entities: entities ?? [], order, form }));
}
function recognized(model, node2) {
  if (node2.kind === "MethodDeclaration") {
    const derived = derivedSort(model, node2);
    const sort = derived && inElasticsearch(derived.keys, [derived.repository]);
    return sort && { ...sort, form: "method-name" };
  }
  if (node2.kind !== "MethodCall" && node2.kind !== "New") return null;
  const name2 = node2.kind === "New" ? node2.type.name : node2.name;
  const firstKey = () => constantKeys(model, node2.arguments.slice(0, 1));
  if (node2.kind === "MethodCall" && name2 === "field") {
    const options = sortOptionsAround(model, node2);
    if (options) return isFollowedBy(node2, "unmappedType") ? null : sentToElasticsearch(model, options, firstKey());
    const query2 = queryOfSortFactory(model, node2.target);
    return query2 && { keys: firstKey(), stack: hibernateSearch6, entities: searchedClasses(model, query2) };
  }
  if (node2.kind === "MethodCall" && (name2 === "byField" || name2 === "andByField")) {
    if (!followsSortCall(node2)) return null;
    const entities = searchedClasses(model, node2.target) ?? classesSortedBy(model, node2);
    return { keys: firstKey(), stack: hibernateSearch5, entities, form: "builder" };
  }
  if (name2 === "SortField" && model.matches(node2, luceneSortField)) {
    const order = orderOf(node2.arguments[1]);
    return { keys: firstKey(), stack: hibernateSearch5, entities: classesSortedBy(model, node2), order };
  }
  const isNative = (name2 === "fieldSort" || name2 === "FieldSortBuilder") && model.matches(node2, elasticsearchSorts);
  const keys = isNative ? firstKey() : springSortKeys(model, node2);
  return keys.length === 0 || isFollowedBy(node2, "unmappedType") ? null : sentToElasticsearch(model, node2, keys);
}
function sentToElasticsearch(model, sort, keys) {
  return inElasticsearch(
    keys,
    destinationsOf(model, sort, (call) => queriedBy(model, call))
  );
}
function sortOptionsAround(model, call) {
  const fieldSort = lambdaOf(model, call.target)?.parent;
  const options = fieldSort?.kind === "MethodCall" && fieldSort.name === "field" ? lambdaOf(model, fieldSort.target) : null;
  const user = options?.parent;
  if (user?.kind !== "MethodCall") return null;
  return user.name === "withSort" || model.matches(user, elasticsearchSorts) ? options : null;
}
function lambdaOf(model, name2) {
  const lambda = name2?.kind === "Name" ? model.variableOf(name2)?.declaration?.parent : null;
  return lambda?.kind === "Lambda" && lambda.parameters.length === 1 ? lambda : null;
}
function inElasticsearch(keys, repositories) {
  const entities = repositories.flatMap(({ store, entity }) => store === "elasticsearch" && entity ? entity : []);
  return entities.length > 0 ? { keys, stack: springDataElasticsearch, entities } : null;
}
function orderOf(argument) {
  if (!argument || argument.kind === "Literal") return "natural";
  const name2 = argument.kind === "Name" || argument.kind === "FieldAccess" ? argument.name : "";
  if (name2 === "STRING" || name2 === "STRING_VAL") return "natural";
  return ["INT", "LONG", "FLOAT", "DOUBLE", "SHORT", "BYTE"].includes(name2) ? "number" : "custom";
}
function classesSortedBy(model, sort) {
  const queries = destinationsOf(model, sort, (call) => call.name === "setSort" ? call.target : null);
  const classes = queries.map((query2) => searchedClasses(model, query2));
  return classes.every((each) => each !== null) ? classes.flat() : null;
}
function followsSortCall(call) {
  let step = call.target;
  for (let length = 0; step?.kind === "MethodCall" && length < longestChain; length++, step = step.target) {
    if (step.name === "sort") return true;
  }
  return false;
}
function isFollowedBy(start2, name2) {
  for (let step = start2; step.parent?.kind === "MethodCall" && step.parent.target === step; step = step.parent) {
    if (step.parent.name === name2) return true;
  }
  return false;
}
function queryOfSortFactory(model, factory) {
  if (factory?.kind === "MethodCall" && !factorySteps.has(factory.name) && factory.name !== "sort") return null;
  let step = factory;
  for (let length = 0; step && length < longestChain; length++) {
    if (step.kind === "MethodCall") {
      if (step.name === "sort" && step.arguments.length === 0) return step.target;
      if (step.name === "withRoot") return null;
      step = step.target;
      continue;
    }
    const call = lambdaOf(model, step)?.parent;
    if (call) return call.kind === "MethodCall" && call.name === "sort" ? call.target : null;
    const variable2 = model.variableOf(step);
    step = variable2?.role === "local" ? valuesOf2(model, variable2)[0] : null;
  }
  return null;
}
function filesWithSorts(project, stack) {
  const holding = (texts2, pattern2) => project.search(texts2).filter((path) => {
    const file = project.file(path);
    return file && pattern2.test(unescaped(file));
  });
  if (stack === hibernateSearch6) return holding([".sort("], /\.\s*field\s*\(/);
  if (stack === hibernateSearch5) return holding(["SortField", "byField"], /\b(?:SortField|byField)\s*\(/);
  const repositories = project.search(["ElasticsearchRepository"]).map((path) => path.replace(/^.*\/|\.java$/g, ""));
  return holding(["springframework.data.elasticsearch", ...repositories], /Sort|Order/);
}

// rules/sorting/case-sensitive-sort.ts
var shelf = (order) => `import java.util.Comparator;
import java.util.List;

record Book(String title) {
  static void shelve(List<Book> books) {
    books.sort(Comparator.comparing(Book::title${order}));
  }
}`;
var case_sensitive_sort_default = defineRule({
  id: "case-sensitive-sort",
  severity: "off",
  docs: {
    summary: "Strings sorted by case, in memory or through Spring Data.",
    why: `The natural order of strings is that of their code units, so "Zebra" comes before "apple". That is right for
keys and for output that must be stable, and wrong for a list that a person reads. The source does not say which is
which, so the rule is off by default: turn it on for the code that builds such lists.`,
    bad: shelf(""),
    good: shelf(", String.CASE_INSENSITIVE_ORDER"),
    details: `These are findings, where the values are known to be strings:

- \`Comparator.comparing\` and \`thenComparing\` with no comparator for the key, or with the natural order
- \`Stream#sorted\`, \`List#sort\`, \`Collections.sort\` and \`Arrays.sort\` in the natural order
- \`String#compareTo\` in a comparator or a \`compareTo\` method
- a Spring Data \`Sort\` without \`ignoreCase()\` that reaches a JPA, JDBC or R2DBC repository in the same file, and
  \`OrderBy\` in the name of a query method. The database's collation decides these, and may ignore case already.

These are not: \`String.CASE_INSENSITIVE_ORDER\`, a \`Collator\`, \`compareToIgnoreCase\`, a key that is folded first or
computed by a library, a comparison that only breaks the ties of one that ignores case, and \`TreeMap\` and \`TreeSet\`.`
  },
  create({ model, report }) {
    const cases2 = new LetterCases(model);
    const naturalOrder = new NaturalOrder(model, cases2);
    function checkKeys(keys, repositories, help) {
      const entities = repositories.flatMap(({ store, entity }) => store === "database" && entity ? entity : []);
      for (const { name: name2, range } of keys) {
        const property2 = entities.map((entity) => propertyAt(model, entity, name2)).find(Boolean);
        if (!property2 || isIdentifier(property2) || !holdsText(model, property2)) continue;
        const { declaration: declaration2 } = property2;
        if (declaration2.kind === "Variable" && cases2.ofVariable(model.variableOf(declaration2)) !== "kept") continue;
        const message = `${quote(name2)} is sorted by case, unless the database's collation ignores it`;
        report(range, message, { help: help(name2), identity: name2 });
      }
    }
    function checkSpringSort(node2) {
      const keys = springSortKeys(model, node2);
      if (keys.length === 0 || isFollowedBy(node2, "ignoreCase")) return;
      const repositories = destinationsOf(model, node2, (call) => queriedBy(model, call));
      checkKeys(keys, repositories, (name2) => `use Sort.Order.by(${quote(name2)}).ignoreCase()`);
    }
    return {
      New: checkSpringSort,
      MethodCall(call) {
        checkSpringSort(call);
        const help = naturalOrder.remedyFor(call);
        if (help === null) return;
        const range = { start: call.target?.kind === "MethodCall" ? call.nameStart : call.start, end: call.end };
        report(range, 'strings are sorted by case here: "Zebra" comes before "apple"', { help });
      },
      MethodDeclaration(method2) {
        const sort = derivedSort(model, method2);
        const help = (name2) => `a method name cannot sort without case: take a Sort, and pass Sort.Order.by(${quote(name2)}).ignoreCase()`;
        if (sort) checkKeys(sort.keys, [sort.repository], help);
      }
    };
  }
});
function propertyAt(model, entity, path) {
  let owner = entity;
  let property2;
  for (const step of path.split(".")) {
    property2 = declarationsOf(model, owner).flatMap(propertiesOf2).find(({ name: name2 }) => name2 === step);
    owner = property2 ? valueClassOf(model, property2) : null;
  }
  return property2;
}

// rules/sorting/analysis/components.ts
var caseKeepingFilters = /* @__PURE__ */ new Set([
  "apostrophe",
  "arabicnormalization",
  "asciifolding",
  "cjkwidth",
  "classic",
  "decimaldigit",
  "elision",
  "englishpossessive",
  "germannormalization",
  "hindinormalization",
  "htmlstrip",
  "indicnormalization",
  "isolatin1accent",
  "keywordmarker",
  "kstem",
  "length",
  "mapping",
  "patternreplace",
  "persiannormalization",
  "porterstem",
  "removeduplicates",
  "reverse",
  "reversestring",
  "scandinavianfolding",
  "scandinaviannormalization",
  "snowball",
  "snowballporter",
  "standard",
  "stemmer",
  "stop",
  "trim",
  "truncate",
  "unique"
]);
var splitters = /* @__PURE__ */ new Set([
  "standard",
  "classic",
  "whitespace",
  "letter",
  "lowercase",
  "ngram",
  "edgengram",
  "uax29urlemail",
  "uaxurlemail",
  "pathhierarchy",
  "icu",
  "htmlstripstandard",
  "htmlstripwhitespace",
  "thai",
  "japanese",
  "kuromoji",
  "nori"
]);
var splittingFilters = /* @__PURE__ */ new Set(["ngram", "edgengram", "shingle", "worddelimiter", "worddelimitergraph"]);
function componentName(written) {
  return written.replace(/(?:(?:Char|Token)?Filter|Tokenizer)Factory$|_tokenizer$/, "").replaceAll("_", "").toLowerCase();
}
function faultOf2({ kind, tokenizer, filters }) {
  const names2 = filters.map((filter) => componentName(filter ?? ""));
  if (kind === "analyzer") {
    const first = componentName(tokenizer ?? "");
    if (names2.some((name2) => ["concatenategraph", "fingerprint", ""].includes(name2))) return null;
    if (splitters.has(first) || names2.some((name2) => splittingFilters.has(name2))) return "token";
    if (first !== "keyword") return null;
  }
  return names2.every((name2) => caseKeepingFilters.has(name2)) ? "case" : null;
}

// rules/sorting/analysis/java-definitions.ts
var definitionTexts = ["ormalizerDef", "nalyzerDef", "normalizer(", "AnalysisDefinition", "AnalysisConfigur"];
var annotationKinds = /* @__PURE__ */ new Map([
  ["AnalyzerDef", "analyzer"],
  ["NormalizerDef", "normalizer"]
]);
var builderKinds = /* @__PURE__ */ new Map([
  ["analyzer", "analyzer"],
  ["analyzerDef", "analyzer"],
  ["normalizer", "normalizer"],
  ["normalizerDef", "normalizer"]
]);
var tokenizerSteps = /* @__PURE__ */ new Set(["tokenizer", "withTokenizer"]);
var filterSteps = /^(?:(?:token|char|withToken|withChar)Filters?|filter)$/;
var opaqueSteps = /* @__PURE__ */ new Set(["instance", "type"]);
function definitionsIn(model, unit) {
  const { path } = unit.file;
  if (!definitionTexts.some((each) => unescaped(unit.file).includes(each))) return [];
  const definitions = [];
  const filterTypes = /* @__PURE__ */ new Map();
  walk(unit, (node2) => {
    const definition = node2.kind === "Annotation" ? annotated(model, node2) : node2.kind === "MethodCall" ? built(model, node2) : null;
    if (definition) definitions.push({ ...definition, path });
    if (node2.kind === "MethodCall" && node2.name === "type" && node2.target?.kind === "MethodCall") {
      const name2 = filterSteps.test(node2.target.name) ? componentOf(model, node2.target.arguments[0]) : null;
      if (name2 !== null) filterTypes.set(name2, componentOf(model, node2.arguments[0]));
    }
  });
  const typeOf2 = (filter) => filter !== null && filterTypes.has(filter) ? filterTypes.get(filter) ?? null : filter;
  return definitions.map((definition) => ({ ...definition, filters: definition.filters.map(typeOf2) }));
}
function annotated(model, annotation) {
  const kind = annotationKinds.get(annotation.type.name);
  if (!kind) return null;
  if (annotationsOf(model, [annotation], `org.hibernate.search.annotations.${annotation.type.name}`).length === 0)
    return null;
  const name2 = textArgument(model, annotation, "name");
  const factories2 = (argument) => nestedAnnotations(annotation, argument).map((part) => factoryName(classArgument(model, part, "factory")));
  const filters = [...factories2("charFilters"), ...factories2("filters")];
  return name2 ? { kind, name: name2, tokenizer: factories2("tokenizer")[0] ?? null, filters } : null;
}
function built(model, start2) {
  const kind = builderKinds.get(start2.name);
  const name2 = kind && model.constantValue(start2.arguments[0]);
  if (!kind || typeof name2 !== "string") return null;
  const steps = [];
  let last = start2;
  while (last.parent?.kind === "MethodCall" && last.parent.target === last && !builderKinds.has(last.parent.name)) {
    last = last.parent;
    steps.push(last);
  }
  const first = steps[0]?.name ?? "";
  const defines = first === "custom" || opaqueSteps.has(first) || tokenizerSteps.has(first) || filterSteps.test(first);
  if (!defines && !start2.name.endsWith("Def")) return null;
  const filters = steps.filter((step) => filterSteps.test(step.name)).flatMap((step) => step.arguments.map((argument) => componentOf(model, argument)));
  const mayGoOn = last.parent?.kind === "MethodCall" ? last.parent.target !== last : last.parent?.kind !== "ExpressionStatement" && last.parent?.kind !== "Lambda";
  if (mayGoOn || opaqueSteps.has(first)) filters.push(null);
  const tokenizer = steps.find((step) => tokenizerSteps.has(step.name))?.arguments[0] ?? start2.arguments.at(-1);
  return { kind, name: name2, tokenizer: tokenizer === start2.arguments[0] ? null : componentOf(model, tokenizer), filters };
}
function componentOf(model, argument) {
  if (argument?.kind === "ClassLiteral") return factoryName(model.classOf(argument.type));
  if (argument?.kind === "FieldAccess" && argument.name === "NAME") {
    const factory = factoryName(model.classOf(argument.target));
    if (factory) return factory;
  }
  const value = model.constantValue(argument);
  return typeof value === "string" ? value : null;
}
function factoryName(factory) {
  return factory && factory.origin !== "source" ? factory.simpleName : null;
}

// rules/sorting/mapping/entities.ts
var stacks = [hibernateSearch6, hibernateSearch5, springDataElasticsearch];
var plainBaseClasses = /^(?:java|io\.quarkus|org\.springframework\.data\.jpa)\./;
var deepestEmbedding = 8;
function stacksIn(text) {
  return stacks.filter(({ packageName: packageName4 }) => text.includes(packageName4));
}
function isEntity(model, stack, subject) {
  return declarationsOf(model, subject).some(
    (each) => annotationsOf(model, each.annotations, stack.entityAnnotation).length > 0
  );
}
var Entities = class {
  constructor(project) {
    this.project = project;
  }
  project;
  mappings = /* @__PURE__ */ new Map();
  indexed = /* @__PURE__ */ new Map();
  heirs = /* @__PURE__ */ new Map();
  mappers = /* @__PURE__ */ new Map();
  mappedFiles;
  /** The field that a sort on this path would use. */
  lookUp(stack, subject, path, depth = 0) {
    const { fields, embeddings, hiddenPrefixes } = this.mappingOf(stack, subject);
    const field = fields.find(({ name: name2 }) => name2 === path) ?? fields.find(({ alias }) => alias === path);
    if (field) return field;
    let isUnknown = hiddenPrefixes.some((prefix) => path.startsWith(prefix));
    for (const { prefix, target, includes } of embeddings) {
      const rest = path.slice(prefix.length);
      if (!path.startsWith(prefix) || !includes(rest)) continue;
      const found = target && depth < deepestEmbedding ? this.lookUp(stack, target, rest, depth + 1) : "unknown";
      if (typeof found !== "string") return found;
      isUnknown ||= found === "unknown";
    }
    return isUnknown ? "unknown" : "missing";
  }
  /** The class's own fields, and those embedded along this path, by their full names. */
  fieldsNear(stack, subject, path, depth = 0) {
    const { fields, embeddings } = this.mappingOf(stack, subject);
    const found = new Map(fields.map((field) => [field.name, field]));
    for (const { prefix, target, includes } of embeddings) {
      if (!target || depth >= deepestEmbedding || depth > 0 && (prefix === "" || !path.startsWith(prefix))) continue;
      for (const [name2, field] of this.fieldsNear(stack, target, path.slice(prefix.length), depth + 1)) {
        if (includes(name2)) found.set(prefix + name2, field);
      }
    }
    return found;
  }
  /** The files that use any stack's annotations or map classes in code. It reads the whole project. */
  files() {
    this.mappedFiles ??= this.project.search(stacks.flatMap((each) => [each.packageName, ...each.programmaticMapping])).flatMap((path) => this.project.file(path) ?? []);
    return this.mappedFiles;
  }
  all(stack) {
    return remembered(this.indexed, stack, () => this.indexedIn(stack, this.files()));
  }
  /** The indexed classes that are, or inherit from, one of these. */
  subclassesOf(stack, bases) {
    const inherits = (file) => /\b(?:extends|implements)\b/.test(unescaped(file));
    const heirs = remembered(this.heirs, stack, () => this.indexedIn(stack, this.files().filter(inherits)));
    return heirs.filter((heir) => this.project.model.hierarchyOf(heir).some((above) => bases.includes(above)));
  }
  isMappedInCode(stack, subject) {
    const mappers = remembered(
      this.mappers,
      stack,
      () => this.files().filter((file) => stack.programmaticMapping.some((each) => unescaped(file).includes(each)))
    );
    const literals = declarationsOf(this.project.model, subject).map(({ name: name2 }) => `${name2}.class`);
    return mappers.some((file) => literals.some((literal3) => unescaped(file).includes(literal3)));
  }
  indexedIn(stack, files) {
    const { project } = this;
    return files.filter((file) => unescaped(file).includes(stack.packageName)).flatMap(({ path }) => classesIn(project.model, project.unit(path))).filter((subject) => isEntity(project.model, stack, subject));
  }
  /** With all that the class inherits. */
  mappingOf(stack, subject) {
    const known2 = remembered(this.mappings, stack, () => /* @__PURE__ */ new Map());
    return remembered(known2, subject, () => inheritedMapping(this.project.model, stack, subject));
  }
};
function entitiesOf(project) {
  return new Entities(project);
}
function inheritedMapping(model, stack, subject) {
  const declarations = declarationsOf(model, subject);
  const mappings = declarations.flatMap(propertiesOf2).map((property2) => stack.mapProperty(model, property2));
  const hasUnknownBase = declarations.some(({ superclass }) => {
    const base = superclass && model.classOf(superclass);
    return superclass && !base?.declaration && !plainBaseClasses.test(base?.name ?? "");
  });
  const isOpen = !subject.declaration || hasUnknownBase || declarations.some((each) => stack.hidesFields(model, each));
  const fields = mappings.flatMap((mapping) => mapping.fields);
  const isBare = (field) => field.property.annotations.length === 0;
  return {
    fields: [...fields.filter((field) => !isBare(field)), ...fields.filter(isBare)],
    embeddings: mappings.flatMap((mapping) => mapping.embeddings),
    hiddenPrefixes: isOpen ? [""] : mappings.flatMap((mapping) => mapping.hiddenPrefixes)
  };
}
function classesIn(model, unit) {
  const classes = [];
  for (const type of unit?.types ?? []) {
    walk(type, (node2) => {
      const subject = node2.kind === "ClassDeclaration" ? model.classOf(node2) : null;
      if (subject) classes.push(subject);
      return subject !== null;
    });
  }
  return classes;
}

// rules/sorting/sorts/sorted-fields.ts
function fieldsSortedBy(project, sort) {
  if (sort.order !== "natural") return [];
  const entities = project.cached(entitiesOf);
  const isTargeted = sort.entities.length > 0;
  if (!isTargeted && sort.stack !== hibernateSearch5) return [];
  const fields = (isTargeted ? sort.entities : entities.all(sort.stack)).map((entity) => entities.lookUp(sort.stack, entity, sort.name)).filter((field) => typeof field !== "string");
  return isTargeted || new Set(fields.map(({ property: property2 }) => property2.declaration)).size === 1 ? fields : [];
}
var SortedFields = class {
  constructor(project) {
    this.project = project;
  }
  project;
  byStack = /* @__PURE__ */ new Map();
  /** It reads the whole project, once for each stack. */
  sortsOn(stack, field) {
    const byProperty = remembered(this.byStack, stack, () => this.collect(stack));
    const sorts = byProperty.get(field.property.declaration) ?? [];
    return sorts.flatMap(([{ name: name2 }, sort]) => name2 === field.name ? sort : []);
  }
  collect(stack) {
    const { project } = this;
    const byProperty = /* @__PURE__ */ new Map();
    for (const unit of filesWithSorts(project, stack).flatMap((path) => project.unit(path) ?? [])) {
      for (const sort of indexSortsIn(project.model, unit).filter((each) => each.stack === stack)) {
        for (const field of fieldsSortedBy(project, sort)) {
          remembered(byProperty, field.property.declaration, () => []).push([field, sort]);
        }
      }
    }
    return byProperty;
  }
};
function sortedFieldsOf(project) {
  return new SortedFields(project);
}

// rules/sorting/affected-files.ts
function affectedMappings({ before, after: after2, paths }) {
  const holding = (texts2) => paths.filter((path) => path.endsWith(".java") && texts2.some((text) => after2.file(path)?.text.includes(text)));
  const spoilsDefinition = holding(definitionTexts).some((path) => {
    const faulty = faultyDefinitions(after2, path);
    const old = faulty.length > 0 ? faultyDefinitions(before, path) : [];
    return faulty.some((name2) => !old.includes(name2));
  });
  const mapped = spoilsDefinition ? after2.cached(entitiesOf).files() : [];
  const users = mapped.filter(({ text }) => /normalizer|analyzer/i.test(text)).map(({ path }) => path);
  const sorted = holding(sortTexts).flatMap((path) => after2.unit(path) ?? []).flatMap((unit) => indexSortsIn(after2.model, unit)).filter(({ stack }) => stack !== hibernateSearch6).flatMap((sort) => fieldsSortedBy(after2, sort)).map(({ property: property2 }) => unitOf(property2.owner).file.path);
  return [.../* @__PURE__ */ new Set([...users, ...sorted])];
}
function faultyDefinitions(project, path) {
  const unit = project.unit(path);
  return unit ? definitionsIn(project.model, unit).filter(faultOf2).map(({ kind, name: name2 }) => `${kind} ${name2}`) : [];
}
function affectedSorts({ before, after: after2, paths }) {
  const shrunk = /* @__PURE__ */ new Set();
  for (const path of paths.filter((each) => each.endsWith(".java"))) {
    const text = after2.file(path)?.text ?? "";
    if (stacksIn(text).length === 0 && !/@(?:Entity|Embeddable|MappedSuperclass)\b/.test(text)) continue;
    for (const stack of stacksIn(before.file(path)?.text ?? "")) {
      const kept = new Set(sortTargets(after2, stack, path));
      if (sortTargets(before, stack, path).some((target) => !kept.has(target))) shrunk.add(stack);
    }
  }
  return [...new Set([...shrunk].flatMap((stack) => filesWithSorts(after2, stack)))];
}
function sortTargets(project, stack, path) {
  const { model } = project;
  return classesIn(model, project.unit(path)).flatMap(({ name: name2, declaration: declaration2, supertypes }) => {
    if (!declaration2) return [];
    const offers = propertiesOf2(declaration2).flatMap((property2) => {
      const { fields, embeddings, hiddenPrefixes } = stack.mapProperty(model, property2);
      const { text } = unitOf(declaration2).file;
      return [
        ...fields.filter(({ sorting }) => typeof sorting === "string").map((field) => `field ${field.name}`),
        ...hiddenPrefixes.map((prefix) => `hidden ${prefix}`),
        ...embeddings.flatMap(
          ({ target }) => property2.annotations.map(
            ({ start: start2, end }) => `${target?.name ?? ""} ${property2.name} ${text.slice(start2, end)}`
          )
        )
      ];
    });
    const inherited2 = supertypes.map((supertype) => `extends ${supertype.name}`);
    const hidden = stack.hidesFields(model, declaration2) ? ["hidden "] : [];
    return [...offers, ...inherited2, ...hidden].map((offer) => `${name2} ${offer}`);
  });
}

// rules/sorting/invalid-sort-field.ts
var library = (field) => `import java.util.List;
import org.hibernate.search.engine.backend.types.Sortable;
import org.hibernate.search.mapper.orm.session.SearchSession;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.*;

@Indexed
class Book {
  @FullTextField
  @KeywordField(name = "title_sort", sortable = Sortable.YES, normalizer = "lowercase")
  String title;

  static List<Book> all(SearchSession session) {
    return session.search(Book.class).where(f -> f.matchAll()).sort(f -> f.field("${field}")).fetchAllHits();
  }
}`;
var telltale = new RegExp([...sortTexts, "SortableField"].map((text) => text.replace(/[.(]/g, "\\$&")).join("|"));
var invalid_sort_field_default = defineRule({
  id: "invalid-sort-field",
  docs: {
    summary: "A sort on an index field that is missing or not sortable.",
    why: `Index fields are named by strings, which the compiler does not check. A sort on the wrong one fails when
the query runs, or with Lucene returns the results unsorted and says nothing.`,
    bad: library("title"),
    good: library("title_sort"),
    details: `| Stack | Sorts | What is searched |
| --- | --- | --- |
| Hibernate Search 6 to 8 | \`sort(f -> f.field(\u2026))\`, \`scope.sort().field(\u2026)\` | \`search(Book.class)\`, \`scope(Book.class)\` |
| Hibernate Search 3 to 5 | \`new SortField(\u2026)\`, \`sort().byField(\u2026)\` | \`createFullTextQuery(query, Book.class)\`, \`forEntity(Book.class)\` |
| Spring Data Elasticsearch | \`Sort\`, \`Sort.Order\`, \`PageRequest\`, \`SortBuilders.fieldSort\`, \`SortOptions\`, \`findBy\u2026OrderBy\u2026\` | the repository's entity, or \`search(query, Book.class)\` |

A sort is followed through the variables, collections and methods of its file to the query that uses it. Its field is
looked up through superclasses, subclasses and \`@IndexedEmbedded\` paths. A \`@SortableField\` whose \`forField\` names no
\`@Field\` of the same property is reported too. A change that takes a field out of an index reports the sorts on it,
though their files did not change.

Nothing is reported where the name is not a constant, the sort has a comparator of its own or leaves its file
before it meets a query, the sort factory is a parameter of a method, or the entity
may have fields that the source does not show: through a class bridge, a binder, a field bridge that makes up names, a
mapping in code or JSON, or a superclass from a library. Hibernate Search needs \`@SortableField\` from 5.5 on, so its
absence counts only in a class that has one elsewhere, and for \`byField\`.`
  },
  affectedBy: affectedSorts,
  concerns: ({ file }) => telltale.test(unescaped(file)),
  create(context2) {
    const { model, file } = context2;
    const check3 = (node2) => {
      for (const sort of indexSortsAt(model, node2, file.path)) checkSort(context2, sort);
    };
    return {
      MethodCall: check3,
      New: check3,
      MethodDeclaration: check3,
      ClassDeclaration(owner) {
        if (unescaped(file).includes("SortableField")) checkMarkers(context2, owner);
      }
    };
  }
});
function checkSort({ project, report }, sort) {
  const { stack, name: name2, range } = sort;
  const [entity] = sort.entities;
  if (!entity || name2.startsWith("_") || sort.order === "custom") return;
  if (!sort.entities.every((each) => isEntity(project.model, stack, each))) return;
  const entities = project.cached(entitiesOf);
  const lookUp = (subject) => entities.lookUp(stack, subject, name2);
  const mayWork = (subject) => {
    const found = lookUp(subject);
    return found === "unknown" || found !== "missing" && !obstacleTo(sort, found);
  };
  if (sort.entities.some(mayWork)) return;
  if (sort.entities.some((each) => entities.isMappedInCode(stack, each))) return;
  if (entities.subclassesOf(stack, sort.entities).some(mayWork)) return;
  const field = sort.entities.map(lookUp).find((found) => typeof found !== "string");
  if (!field && sort.form === "method-name") return;
  const meant = probablyMeant(name2, field, entities.fieldsNear(stack, entity, name2));
  const suggestion2 = meant === null ? null : `did you mean ${quote(meant)}?`;
  const obstacle = field && obstacleTo(sort, field);
  if (obstacle) {
    report(range, `the index field ${quote(name2)} of ${entity.simpleName} is not sortable`, {
      note: obstacle.reason,
      help: suggestion2 ?? obstacle.remedy,
      identity: name2
    });
  } else {
    report(range, `${entity.simpleName} has no index field ${quote(name2)} to sort on`, {
      help: suggestion2 ?? choices(entities.fieldsNear(stack, entity, name2)),
      identity: name2
    });
  }
}
function obstacleTo({ form }, { sorting, lacksMarker }) {
  if (typeof sorting !== "string") return sorting;
  return form === "builder" ? lacksMarker : void 0;
}
function sortableAmong(fields) {
  return [...fields].filter(([, { sorting }]) => typeof sorting === "string");
}
function probablyMeant(name2, field, fields) {
  const prefixOf = (path, own2) => path.slice(0, -own2.name.length);
  const stem = (path) => path.toLowerCase().replace(/sort(?:able|ed)?|raw|[._]/g, "");
  const wanted = stem(field ? prefixOf(name2, field) + field.property.name : name2);
  const ofProperty = new Map(
    [...fields].filter(([path, each]) => stem(prefixOf(path, each) + each.property.name) === wanted)
  );
  if (ofProperty.size === 0)
    return field ? null : nearest(
      name2,
      sortableAmong(fields).map(([path]) => path)
    );
  const siblings = sortableAmong(ofProperty).filter(([path]) => path !== name2);
  const [sibling] = siblings.find(([, { analysis }]) => "name" in analysis) ?? siblings[0] ?? [];
  return sibling ?? null;
}
function choices(fields) {
  const names2 = sortableAmong(fields).map(([path]) => quote(path));
  const listed = names2.length > 8 ? [...names2.slice(0, 8), "\u2026"] : names2;
  return `map a sortable field of that name${names2.length > 0 ? `, or sort on one of ${listed.join(", ")}` : ""}`;
}
function checkMarkers({ model, report }, owner) {
  for (const property2 of propertiesOf2(owner)) {
    for (const { annotation, fieldName } of sortMarkersOf(model, property2)) {
      const { fields, hiddenPrefixes } = hibernateSearch5.mapProperty(model, property2);
      const names2 = fields.map(({ name: name2 }) => name2);
      if (fieldName === null || names2.includes(fieldName)) continue;
      if (hiddenPrefixes.some((prefix) => fieldName.startsWith(prefix))) continue;
      const meant = nearest(fieldName, names2) ?? names2.find((name2) => /sort/i.test(name2)) ?? names2[0];
      report(annotation, `@SortableField is for ${quote(fieldName)}, which is no index field of ${property2.name}`, {
        help: meant === void 0 ? `add a @Field to ${property2.name}` : `did you mean forField = ${quote(meant)}?`,
        identity: `forField ${fieldName}`
      });
    }
  }
}

// rules/sorting/analysis/json-definitions.ts
function definitionsInSettings({ path, text }) {
  if (!text.includes('"analysis"')) return [];
  const analysis = analysisIn(parsed2(text));
  const typeOf2 = (name2, ...sections2) => {
    if (typeof name2 !== "string") return null;
    const custom = sections2.map((section) => objectOf(analysis[section])[name2]).find(Boolean);
    const type = custom ? objectOf(custom).type : name2;
    return typeof type === "string" ? type : null;
  };
  return ["analyzer", "normalizer"].flatMap(
    (kind) => Object.entries(objectOf(analysis[kind])).map(([name2, value]) => {
      const { type = "custom", tokenizer, filter = [], char_filter: charFilter = [] } = objectOf(value);
      const filters = [charFilter, filter].flat().map((each) => typeOf2(each, "filter", "char_filter"));
      return {
        kind,
        name: name2,
        path,
        tokenizer: typeOf2(tokenizer, "tokenizer"),
        filters: type === "custom" ? filters : [null]
      };
    })
  );
}
function parsed2(text) {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
function analysisIn(root) {
  const settings2 = objectOf(objectOf(root).settings ?? root);
  return objectOf(settings2.analysis ?? objectOf(settings2.index).analysis);
}
function objectOf(value) {
  return typeof value === "object" && value !== null ? { ...value } : {};
}

// rules/sorting/analysis/faults.ts
function sortFaultOf(project, { analysis, property: property2 }) {
  switch (analysis.kind) {
    case "unknown":
      return null;
    case "verbatim":
      return { sortsBy: "case", reason: analysis.reason, definition: null };
    case "tokenized":
      return { sortsBy: "token", reason: analysis.reason, definition: null };
    default:
      return faultOfDefinitions(definitionsOf(project, analysis, unitOf(property2.owner)));
  }
}
function faultOfDefinitions(definitions) {
  const [definition] = definitions;
  const sortsBy = definition && faultOf2(definition);
  if (!sortsBy || !definitions.every(faultOf2)) return null;
  const does = sortsBy === "case" ? "has no filter that folds case" : "splits it into tokens";
  return {
    sortsBy,
    reason: `the ${definition.kind} ${quote(definition.name)} in ${definition.path} ${does}`,
    definition
  };
}
function definitionsOf(project, { kind, name: name2, settingsPath }, user) {
  const { path } = user.file;
  const fits = (definition) => definition.kind === kind && definition.name === name2;
  const nearest2 = (all) => {
    const usable = all.filter((each) => fits(each) && (project.isTest(path) || !project.isTest(each.path)));
    const inModule = usable.filter((each) => moduleOf(each.path) === moduleOf(path));
    return inModule.length > 0 ? inModule : usable;
  };
  if (settingsPath !== void 0) {
    const ending = `/${settingsPath.replace(/^(?:classpath:)?\/?/, "")}`;
    return nearest2(settingsIn(project, (each) => `/${each}`.endsWith(ending)));
  }
  const own2 = definitionsIn(project.model, user).filter(fits);
  if (own2.length > 0) return own2;
  const inJava = nearest2(project.cached(javaDefinitions));
  return inJava.length > 0 ? inJava : nearest2(project.cached(resourceDefinitions));
}
function moduleOf(path) {
  return /^(.*?\/)?src\//.exec(path)?.[1] ?? "";
}
function javaDefinitions(project) {
  return project.search(definitionTexts).flatMap((path) => {
    const unit = project.unit(path);
    return unit ? definitionsIn(project.model, unit) : [];
  });
}
function resourceDefinitions(project) {
  return settingsIn(project, (path) => /setting|elastic|opensearch|analy[sz]|index|mapping/i.test(path));
}
function settingsIn(project, accepts) {
  return project.pathsEndingIn(".json").filter(accepts).flatMap((path) => project.file(path) ?? []).flatMap(definitionsInSettings);
}

// rules/sorting/doc-values.ts
var sortedDocValues = methods("org.apache.lucene.document.SortedDocValuesField#<init>");
var identifierNames = /(?:^|[^a-z])(?:u?u?id|guid|key|hash|checksum)$/i;
function caseSensitiveDocValues(model, cases2, node2) {
  if (node2.type.name !== "SortedDocValuesField" || !model.matches(node2, sortedDocValues)) return null;
  const name2 = model.constantValue(node2.arguments[0]);
  if (typeof name2 !== "string" || identifierNames.test(name2.replace(/(?<=[a-z])(?=[A-Z])/g, "_"))) return null;
  const text = textIn(model, node2.arguments[1]);
  return text && cases2.of(text) === "kept" ? name2 : null;
}
function textIn(model, bytes2) {
  const variable2 = bytes2?.kind === "Name" ? model.variableOf(bytes2) : null;
  const [value, another] = variable2?.role === "local" ? valuesOf2(model, variable2) : [bytes2];
  if (another || value?.kind !== "New" || value.type.name !== "BytesRef") return null;
  const [content] = value.arguments;
  const text = content?.kind === "MethodCall" && content.name === "getBytes" ? content.target : content;
  return text && model.isClass(model.typeOf(text), "java.lang.String") ? text : null;
}

// rules/sorting/missing-sort-insensitive-field.ts
var imports = `import org.hibernate.search.engine.backend.types.Sortable;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.*;`;
var missing_sort_insensitive_field_default = defineRule({
  id: "missing-sort-insensitive-field",
  docs: {
    summary: "A sortable string in a search index that sorts by case or by token.",
    why: `A string sorts as people expect only on an index field that holds it as one token, with its case folded.
On any other field "Zebra" comes before "apple", or a title is sorted by one of its words, and no error says so.`,
    bad: `${imports}

@Indexed
class Book {
  @FullTextField
  @KeywordField(name = "title_sort", sortable = Sortable.YES)
  String title;
}`,
    good: `${imports}

@Indexed
class Book {
  @FullTextField
  @KeywordField(name = "title_sort", sortable = Sortable.YES, normalizer = "lowercase")
  String title;
}`,
    details: `| Stack | A field is sorted on if | It sorts well with |
| --- | --- | --- |
| Hibernate Search 6 to 8 | it has \`sortable = Sortable.YES\` | a \`@KeywordField\` whose normalizer folds case |
| Hibernate Search 5.5 to 5.11 | a \`@SortableField\` names it | a normalizer that folds case, or an analyzer as below |
| Hibernate Search 3 to 5.4 | a sort names it | an analyzer with \`KeywordTokenizerFactory\` and \`LowerCaseFilterFactory\` |
| Spring Data Elasticsearch | a sort names it | the type \`Keyword\` and a normalizer that folds case |
| Lucene | it is a \`SortedDocValuesField\` | a value that was lower-cased first: doc values bypass analyzers |

\`KeywordAnalyzer\` gives one token and keeps the case. \`analyze = Analyze.NO\` and \`index = Index.NO\` turn a normalizer
off. A property with one sortable field that sorts well may have others that do not.

An analyzer or normalizer is judged by its filters, never by its name. The definition may be an annotation, a
configurer, a definition provider or Elasticsearch settings in JSON, in any module; the one in the same file wins, then
those in the same module. A change that takes the lower-case filter out of a definition in Java reports the fields
that use it, though their files did not change.

These are not findings:

- numbers, dates, enums and identifiers (\`@Id\`, \`@DocumentId\`, or doc values with a name such as \`orderId\`)
- a value that the class itself folds, in a getter or a setter
- a normalizer that the repository does not define, that has a filter of your own, or whose definitions disagree
- a field with a bridge, binder or converter of your own, and a sort with its own comparator

Mappings made in code, and a default analyzer set in the configuration, are not read. A change to JSON settings alone
is not checked by \`--staged\` or \`--since\`. [\`invalid-sort-field\`](invalid-sort-field.md) lists the sorts that are
recognized.`
  },
  affectedBy: affectedMappings,
  concerns: ({ file }) => stacksIn(unescaped(file)).length > 0 || unescaped(file).includes("SortedDocValuesField"),
  create(context2) {
    const { model, file, report } = context2;
    const stacks2 = stacksIn(unescaped(file));
    const cases2 = new LetterCases(model);
    return {
      ClassDeclaration(owner) {
        for (const stack of stacks2) checkClass(context2, cases2, stack, owner);
      },
      New(node2) {
        const name2 = caseSensitiveDocValues(model, cases2, node2);
        if (name2 === null) return;
        report(node2, `the doc values field ${quote(name2)} sorts by case: "Zebra" comes before "apple"`, {
          note: "doc values bypass analyzers",
          help: "fold the value first: new BytesRef(value.toLowerCase(Locale.ROOT))",
          identity: name2
        });
      }
    };
  }
});
function checkClass(context2, cases2, stack, owner) {
  const { model } = context2;
  const fieldsByProperty = /* @__PURE__ */ new Map();
  for (const property2 of propertiesOf2(owner)) {
    if (property2.annotations.length === 0 || isIdentifier(property2)) continue;
    const { fields } = stack.mapProperty(model, property2);
    if (fields.length === 0 || !holdsText(model, property2) || !keepsCase(context2, cases2, property2)) continue;
    fieldsByProperty.set(property2.name, [...fieldsByProperty.get(property2.name) ?? [], ...fields]);
  }
  for (const fields of fieldsByProperty.values()) {
    const marked = fields.filter(({ sorting }) => sorting === "marked");
    if (marked.length > 0) checkMarked(context2, stack, marked);
    else if (stack !== hibernateSearch6) checkUnmarked(context2, stack, fields);
  }
}
function keepsCase({ model }, cases2, { declaration: declaration2 }) {
  if (declaration2.kind === "Variable") return cases2.ofVariable(model.variableOf(declaration2)) === "kept";
  return cases2.ofMethod(declaration2) === "kept";
}
function checkMarked(context2, stack, fields) {
  const faults = fields.map((field2) => sortFaultOf(context2.project, field2));
  const [[field], [fault]] = [fields, faults];
  if (field && fault && faults.every(Boolean)) reportField(context2, field, fault, remedyFor2(stack, field, fault));
}
function checkUnmarked(context2, stack, fields) {
  const { project, file } = context2;
  for (const field of fields.filter(({ analysis }) => analysis.kind !== "unknown")) {
    const sort = project.cached(sortedFieldsOf).sortsOn(stack, field).find(({ path }) => project.isTest(file.path) || !project.isTest(path));
    const fault = sort && sortFaultOf(project, field);
    if (!fault) continue;
    const better = fields.find(
      (other) => "name" in other.analysis && typeof other.sorting === "string" && !sortFaultOf(project, other)
    );
    if (better && typeof field.sorting !== "string") continue;
    const help = better ? `sort on ${quote(better.name)} instead` : remedyFor2(stack, field, fault);
    reportField(context2, field, { ...fault, reason: `${fault.reason}, and ${sort.path} sorts on it` }, help);
    return;
  }
}
function remedyFor2(stack, field, { definition, sortsBy }) {
  if (!definition || sortsBy === "token") return stack.advice(field);
  return `add the lower-case filter (LowerCaseFilterFactory, or "lowercase") to ${quote(definition.name)}, and reindex`;
}
function reportField({ report }, field, fault, help) {
  const { name: name2, declaration: declaration2 } = field.property;
  const effect = fault.sortsBy === "case" ? 'by case: "Zebra" comes before "apple"' : "by token, not by its whole value";
  report(
    { start: declaration2.nameStart, end: declaration2.nameEnd },
    `${name2} has no case-insensitive sort field; ${quote(field.name)} sorts ${effect}`,
    { note: fault.reason, help, identity: field.name }
  );
}

// rules/sorting/index.ts
var rules3 = [missing_sort_insensitive_field_default, invalid_sort_field_default, case_sensitive_sort_default];

// rules/index.ts
var rules4 = [...rules, ...rules3, ...rules2];

// src/engine/own-rules.ts
var syntaxError = defineRule({
  id: "syntax-error",
  docs: {
    summary: "Code that neither parser can read.",
    why: "The other rules cannot see into broken code, so passing it would be passing in silence.",
    details: "javelint reads Java 8 to 25. The other members of the file are still checked, and merge-conflict markers are named as such. If a `.java` file is a template or a fixture that is broken on purpose, list it in `exclude`.",
    bad: "class Cart {\n  int size() {\n    return 0\n  }\n}\n",
    good: "class Cart {\n  int size() {\n    return 0;\n  }\n}\n"
  }
});
var unusedSuppression = defineRule({
  id: "unused-suppression",
  severity: "warning",
  docs: {
    summary: "A javelint suppression that hides nothing.",
    why: "It misleads the reader, and it hides the next real finding in its place.",
    details: "A suppression that names no known rule is reported too. One for a rule that is off in its file is left alone, as are those in a file with a syntax error.",
    bad: 'class Shop {\n  // javelint-ignore system-property: set by the launcher\n  String mode = Settings.get("shop.mode");\n}\n',
    good: 'class Shop {\n  String mode = Settings.get("shop.mode");\n}\n'
  }
});

// src/config/rules.ts
var builtInRules = [...rules4, unusedSuppression, syntaxError];

// src/config/validate.ts
var validate_exports = {};
__export(validate_exports, {
  plainlyValid: () => plainlyValid,
  refuseUnknownRules: () => refuseUnknownRules,
  validated: () => validated
});

// src/config/validator.ts
var validate = validate21;
var func2 = require_ucs2length().default;
var func0 = require_equal().default;
var pattern0 = new RegExp("^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", "u");
var schema7 = { "description": 'By rule id: "error", "warning" or "off", or that and the options in an array.', "type": "object", "properties": { "untranslated-string": { "description": "Text that reaches a person without being translated.", "allOf": [{ "$ref": "#/definitions/setting" }], "items": [true, { "type": "object", "properties": { "mode": { "enum": ["visible", "all", "eclipse"], "description": "Which literals count.", "default": "visible" }, "shown": { "type": "object", "additionalProperties": false, "properties": { "parameters": { "type": "object", "propertyNames": { "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, "additionalProperties": { "type": "array", "items": { "type": "integer", "minimum": 0 } } }, "returns": { "type": "array", "items": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", "examples": ["com.acme.Cart#total(int)"] } }, "fields": { "type": "array", "items": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", "examples": ["com.acme.Cart#total(int)"] } }, "keys": { "type": "object", "propertyNames": { "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, "additionalProperties": { "type": "array", "items": { "type": "string" } } }, "habits": { "type": "array", "items": { "enum": ["acronyms", "logs", "mnemonics", "patterns"] } } }, "description": "More places whose text is shown, in the form of `javelint.learned.json`.", "default": {} }, "notShown": { "type": "object", "additionalProperties": false, "properties": { "parameters": { "type": "object", "propertyNames": { "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, "additionalProperties": { "type": "array", "items": { "type": "integer", "minimum": 0 } } }, "returns": { "type": "array", "items": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", "examples": ["com.acme.Cart#total(int)"] } }, "fields": { "type": "array", "items": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", "examples": ["com.acme.Cart#total(int)"] } }, "keys": { "type": "object", "propertyNames": { "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$" }, "additionalProperties": { "type": "array", "items": { "type": "string" } } }, "habits": { "type": "array", "items": { "enum": ["acronyms", "logs", "mnemonics", "patterns"] } } }, "description": "Places whose text is not shown, in the same form. They overrule all else.", "default": {} }, "includeTests": { "type": "boolean", "description": "Check test sources too.", "default": false } }, "additionalProperties": false }] }, "missing-translation-key": { "description": "A key that the base bundle lacks.", "allOf": [{ "$ref": "#/definitions/setting" }], "items": [true, { "type": "object", "properties": { "includeTests": { "type": "boolean", "description": "Check test sources too.", "default": false } }, "additionalProperties": false }] }, "message-arguments": { "description": "A call whose arguments do not fit its message.", "allOf": [{ "$ref": "#/definitions/setting" }], "items": [true, { "type": "object", "properties": { "includeTests": { "type": "boolean", "description": "Check test sources too.", "default": false } }, "additionalProperties": false }] }, "invalid-translation": { "description": "A bundle entry that is broken, repeated, or differs from the base in its placeholders.", "allOf": [{ "$ref": "#/definitions/setting" }], "items": [true, { "type": "object", "properties": { "includeTests": { "type": "boolean", "description": "Check test sources too.", "default": false } }, "additionalProperties": false }] }, "concatenated-translation": { "description": "A sentence that is glued together from translated pieces, or a key that is computed.", "allOf": [{ "$ref": "#/definitions/setting" }], "items": [true, { "type": "object", "properties": { "includeTests": { "type": "boolean", "description": "Check test sources too.", "default": false } }, "additionalProperties": false }] }, "default-locale": { "description": "Case conversion or formatting that depends on the machine's locale.", "$ref": "#/definitions/plainSetting" }, "missing-sort-insensitive-field": { "description": "A sortable string in a search index that sorts by case or by token.", "$ref": "#/definitions/plainSetting" }, "invalid-sort-field": { "description": "A sort on an index field that is missing or not sortable.", "$ref": "#/definitions/plainSetting" }, "case-sensitive-sort": { "description": "Strings sorted by case, in memory or through Spring Data.", "$ref": "#/definitions/plainSetting" }, "system-property": { "description": "A system property read outside the places allowed.", "allOf": [{ "$ref": "#/definitions/setting" }], "items": [true, { "type": "object", "properties": { "allowKeys": { "type": "array", "items": { "type": "string" }, "description": "Keys that may be read anywhere, as globs: `user.home`, `shop.*`.", "default": [] }, "allowIn": { "type": "array", "items": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", "examples": ["com.acme.Cart#total(int)"] }, "description": "The packages, classes and methods that may read any property.", "default": [] }, "includeTests": { "type": "boolean", "description": "Check test sources too.", "default": false } }, "additionalProperties": false }] }, "system-property-misuse": { "description": "A null, misspelled or misunderstood read of a system property.", "allOf": [{ "$ref": "#/definitions/setting" }], "items": [true, { "type": "object", "properties": { "alwaysSet": { "type": "array", "items": { "type": "string" }, "description": "Keys that are set before the program starts, as globs: `catalina.base`, `shop.*`.", "default": [] } }, "additionalProperties": false }] }, "forbidden-call": { "description": "A use of a method, constructor, field or class that the config forbids.", "allOf": [{ "$ref": "#/definitions/setting" }], "items": [true, { "type": "object", "properties": { "calls": { "type": "array", "items": { "type": "object", "required": ["call"], "additionalProperties": false, "properties": { "call": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", "examples": ["com.acme.Cart#total(int)"] }, "message": { "type": "string" }, "allowIn": { "type": "array", "items": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", "examples": ["com.acme.Cart#total(int)"] } } } }, "description": "What is forbidden. Each entry has a `call` (a method, constructor, field, class or package, in the method notation), and may have a `message` and an `allowIn` of its own.", "default": [] }, "signatureFiles": { "type": "array", "items": { "type": "string" }, "description": "Signature files of forbidden-apis, relative to the config.", "default": [] }, "allowIn": { "type": "array", "items": { "type": "string", "pattern": "^[^\\s#(),]+(#[^\\s#(),.]+(\\([^#()]*\\))?)?$", "examples": ["com.acme.Cart#total(int)"] }, "description": "The packages, classes and methods in which nothing is forbidden.", "default": [] } }, "additionalProperties": false }] }, "unused-suppression": { "description": "A javelint suppression that hides nothing.", "$ref": "#/definitions/plainSetting" }, "syntax-error": { "description": "Code that neither parser can read.", "$ref": "#/definitions/plainSetting" } }, "additionalProperties": { "$ref": "#/definitions/setting" } };
var func5 = Object.prototype.hasOwnProperty;
function validate24(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (!(data === "error" || data === "warning" || data === "off")) {
    (vErrors ??= []).push({});
    errors++;
  }
  validate24.errors = vErrors;
  return errors === 0;
}
function validate23(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  const _errs0 = errors;
  let valid0 = true;
  const _errs1 = errors;
  if (!Array.isArray(data)) {
    (vErrors ??= []).push({});
    errors++;
  }
  var _valid0 = _errs1 === errors;
  errors = _errs0;
  if (vErrors !== null) {
    if (_errs0) {
      vErrors.length = _errs0;
    } else {
      vErrors = null;
    }
  }
  let ifClause0;
  if (_valid0) {
    const _errs3 = errors;
    if (Array.isArray(data)) {
      if (data.length > 2) {
        (vErrors ??= []).push({});
        errors++;
      }
      if (data.length < 1) {
        (vErrors ??= []).push({});
        errors++;
      }
      const len0 = data.length;
      if (len0 > 0) {
        if (!validate24(data[0], { instancePath: instancePath + "/0", parentData: data, parentDataProperty: 0, rootData })) {
          vErrors = vErrors === null ? validate24.errors : vErrors.concat(validate24.errors);
          errors = vErrors.length;
        }
      }
      if (len0 > 1) {
        let data1 = data[1];
        if (!(data1 && typeof data1 == "object" && !Array.isArray(data1))) {
          (vErrors ??= []).push({});
          errors++;
        }
      }
    } else {
      (vErrors ??= []).push({});
      errors++;
    }
    var _valid0 = _errs3 === errors;
    valid0 = _valid0;
    ifClause0 = "then";
  } else {
    const _errs8 = errors;
    if (!validate24(data, { instancePath, parentData, parentDataProperty, rootData })) {
      vErrors = vErrors === null ? validate24.errors : vErrors.concat(validate24.errors);
      errors = vErrors.length;
    }
    var _valid0 = _errs8 === errors;
    valid0 = _valid0;
    ifClause0 = "else";
  }
  if (!valid0) {
    (vErrors ??= []).push({});
    errors++;
  }
  validate23.errors = vErrors;
  return errors === 0;
}
function validate33(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  const _errs0 = errors;
  let valid0 = true;
  const _errs1 = errors;
  if (!Array.isArray(data)) {
    (vErrors ??= []).push({});
    errors++;
  }
  var _valid0 = _errs1 === errors;
  errors = _errs0;
  if (vErrors !== null) {
    if (_errs0) {
      vErrors.length = _errs0;
    } else {
      vErrors = null;
    }
  }
  let ifClause0;
  if (_valid0) {
    const _errs3 = errors;
    if (Array.isArray(data)) {
      if (data.length > 2) {
        (vErrors ??= []).push({});
        errors++;
      }
      if (data.length < 1) {
        (vErrors ??= []).push({});
        errors++;
      }
      const len0 = data.length;
      if (len0 > 0) {
        if (!validate24(data[0], { instancePath: instancePath + "/0", parentData: data, parentDataProperty: 0, rootData })) {
          vErrors = vErrors === null ? validate24.errors : vErrors.concat(validate24.errors);
          errors = vErrors.length;
        }
      }
      if (len0 > 1) {
        let data1 = data[1];
        if (data1 && typeof data1 == "object" && !Array.isArray(data1)) {
          for (const key0 in data1) {
            (vErrors ??= []).push({});
            errors++;
          }
        } else {
          (vErrors ??= []).push({});
          errors++;
        }
      }
    } else {
      (vErrors ??= []).push({});
      errors++;
    }
    var _valid0 = _errs3 === errors;
    valid0 = _valid0;
    ifClause0 = "then";
  } else {
    const _errs9 = errors;
    if (!validate24(data, { instancePath, parentData, parentDataProperty, rootData })) {
      vErrors = vErrors === null ? validate24.errors : vErrors.concat(validate24.errors);
      errors = vErrors.length;
    }
    var _valid0 = _errs9 === errors;
    valid0 = _valid0;
    ifClause0 = "else";
  }
  if (!valid0) {
    (vErrors ??= []).push({});
    errors++;
  }
  validate33.errors = vErrors;
  return errors === 0;
}
function validate22(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (data && typeof data == "object" && !Array.isArray(data)) {
    for (const key0 in data) {
      if (!func5.call(schema7.properties, key0)) {
        if (!validate23(data[key0], { instancePath: instancePath + "/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"), parentData: data, parentDataProperty: key0, rootData })) {
          vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
          errors = vErrors.length;
        }
      }
    }
    if (data["untranslated-string"] !== void 0) {
      let data1 = data["untranslated-string"];
      if (!validate23(data1, { instancePath: instancePath + "/untranslated-string", parentData: data, parentDataProperty: "untranslated-string", rootData })) {
        vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
        errors = vErrors.length;
      }
      if (Array.isArray(data1)) {
        const len0 = data1.length;
        if (len0 > 1) {
          let data2 = data1[1];
          if (data2 && typeof data2 == "object" && !Array.isArray(data2)) {
            for (const key1 in data2) {
              if (!(key1 === "mode" || key1 === "shown" || key1 === "notShown" || key1 === "includeTests")) {
                (vErrors ??= []).push({});
                errors++;
              }
            }
            if (data2.mode !== void 0) {
              let data3 = data2.mode;
              if (!(data3 === "visible" || data3 === "all" || data3 === "eclipse")) {
                (vErrors ??= []).push({});
                errors++;
              }
            }
            if (data2.shown !== void 0) {
              let data4 = data2.shown;
              if (data4 && typeof data4 == "object" && !Array.isArray(data4)) {
                for (const key2 in data4) {
                  if (!(key2 === "parameters" || key2 === "returns" || key2 === "fields" || key2 === "keys" || key2 === "habits")) {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
                if (data4.parameters !== void 0) {
                  let data5 = data4.parameters;
                  if (data5 && typeof data5 == "object" && !Array.isArray(data5)) {
                    for (const key3 in data5) {
                      const _errs14 = errors;
                      if (typeof key3 === "string") {
                        if (!pattern0.test(key3)) {
                          (vErrors ??= []).push({});
                          errors++;
                        }
                      }
                      var valid6 = _errs14 === errors;
                      if (!valid6) {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                    for (const key4 in data5) {
                      let data6 = data5[key4];
                      if (Array.isArray(data6)) {
                        const len1 = data6.length;
                        for (let i0 = 0; i0 < len1; i0++) {
                          let data7 = data6[i0];
                          if (!(typeof data7 == "number" && (!(data7 % 1) && !isNaN(data7)))) {
                            (vErrors ??= []).push({});
                            errors++;
                          }
                          if (typeof data7 == "number") {
                            if (data7 < 0 || isNaN(data7)) {
                              (vErrors ??= []).push({});
                              errors++;
                            }
                          }
                        }
                      } else {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                  } else {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
                if (data4.returns !== void 0) {
                  let data8 = data4.returns;
                  if (Array.isArray(data8)) {
                    const len2 = data8.length;
                    for (let i1 = 0; i1 < len2; i1++) {
                      let data9 = data8[i1];
                      if (typeof data9 === "string") {
                        if (!pattern0.test(data9)) {
                          (vErrors ??= []).push({});
                          errors++;
                        }
                      } else {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                  } else {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
                if (data4.fields !== void 0) {
                  let data10 = data4.fields;
                  if (Array.isArray(data10)) {
                    const len3 = data10.length;
                    for (let i2 = 0; i2 < len3; i2++) {
                      let data11 = data10[i2];
                      if (typeof data11 === "string") {
                        if (!pattern0.test(data11)) {
                          (vErrors ??= []).push({});
                          errors++;
                        }
                      } else {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                  } else {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
                if (data4.keys !== void 0) {
                  let data12 = data4.keys;
                  if (data12 && typeof data12 == "object" && !Array.isArray(data12)) {
                    for (const key5 in data12) {
                      const _errs30 = errors;
                      if (typeof key5 === "string") {
                        if (!pattern0.test(key5)) {
                          (vErrors ??= []).push({});
                          errors++;
                        }
                      }
                      var valid14 = _errs30 === errors;
                      if (!valid14) {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                    for (const key6 in data12) {
                      let data13 = data12[key6];
                      if (Array.isArray(data13)) {
                        const len4 = data13.length;
                        for (let i3 = 0; i3 < len4; i3++) {
                          if (typeof data13[i3] !== "string") {
                            (vErrors ??= []).push({});
                            errors++;
                          }
                        }
                      } else {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                  } else {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
                if (data4.habits !== void 0) {
                  let data15 = data4.habits;
                  if (Array.isArray(data15)) {
                    const len5 = data15.length;
                    for (let i4 = 0; i4 < len5; i4++) {
                      let data16 = data15[i4];
                      if (!(data16 === "acronyms" || data16 === "logs" || data16 === "mnemonics" || data16 === "patterns")) {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                  } else {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
              } else {
                (vErrors ??= []).push({});
                errors++;
              }
            }
            if (data2.notShown !== void 0) {
              let data17 = data2.notShown;
              if (data17 && typeof data17 == "object" && !Array.isArray(data17)) {
                for (const key7 in data17) {
                  if (!(key7 === "parameters" || key7 === "returns" || key7 === "fields" || key7 === "keys" || key7 === "habits")) {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
                if (data17.parameters !== void 0) {
                  let data18 = data17.parameters;
                  if (data18 && typeof data18 == "object" && !Array.isArray(data18)) {
                    for (const key8 in data18) {
                      const _errs44 = errors;
                      if (typeof key8 === "string") {
                        if (!pattern0.test(key8)) {
                          (vErrors ??= []).push({});
                          errors++;
                        }
                      }
                      var valid21 = _errs44 === errors;
                      if (!valid21) {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                    for (const key9 in data18) {
                      let data19 = data18[key9];
                      if (Array.isArray(data19)) {
                        const len6 = data19.length;
                        for (let i5 = 0; i5 < len6; i5++) {
                          let data20 = data19[i5];
                          if (!(typeof data20 == "number" && (!(data20 % 1) && !isNaN(data20)))) {
                            (vErrors ??= []).push({});
                            errors++;
                          }
                          if (typeof data20 == "number") {
                            if (data20 < 0 || isNaN(data20)) {
                              (vErrors ??= []).push({});
                              errors++;
                            }
                          }
                        }
                      } else {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                  } else {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
                if (data17.returns !== void 0) {
                  let data21 = data17.returns;
                  if (Array.isArray(data21)) {
                    const len7 = data21.length;
                    for (let i6 = 0; i6 < len7; i6++) {
                      let data22 = data21[i6];
                      if (typeof data22 === "string") {
                        if (!pattern0.test(data22)) {
                          (vErrors ??= []).push({});
                          errors++;
                        }
                      } else {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                  } else {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
                if (data17.fields !== void 0) {
                  let data23 = data17.fields;
                  if (Array.isArray(data23)) {
                    const len8 = data23.length;
                    for (let i7 = 0; i7 < len8; i7++) {
                      let data24 = data23[i7];
                      if (typeof data24 === "string") {
                        if (!pattern0.test(data24)) {
                          (vErrors ??= []).push({});
                          errors++;
                        }
                      } else {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                  } else {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
                if (data17.keys !== void 0) {
                  let data25 = data17.keys;
                  if (data25 && typeof data25 == "object" && !Array.isArray(data25)) {
                    for (const key10 in data25) {
                      const _errs60 = errors;
                      if (typeof key10 === "string") {
                        if (!pattern0.test(key10)) {
                          (vErrors ??= []).push({});
                          errors++;
                        }
                      }
                      var valid29 = _errs60 === errors;
                      if (!valid29) {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                    for (const key11 in data25) {
                      let data26 = data25[key11];
                      if (Array.isArray(data26)) {
                        const len9 = data26.length;
                        for (let i8 = 0; i8 < len9; i8++) {
                          if (typeof data26[i8] !== "string") {
                            (vErrors ??= []).push({});
                            errors++;
                          }
                        }
                      } else {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                  } else {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
                if (data17.habits !== void 0) {
                  let data28 = data17.habits;
                  if (Array.isArray(data28)) {
                    const len10 = data28.length;
                    for (let i9 = 0; i9 < len10; i9++) {
                      let data29 = data28[i9];
                      if (!(data29 === "acronyms" || data29 === "logs" || data29 === "mnemonics" || data29 === "patterns")) {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                  } else {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
              } else {
                (vErrors ??= []).push({});
                errors++;
              }
            }
            if (data2.includeTests !== void 0) {
              if (typeof data2.includeTests !== "boolean") {
                (vErrors ??= []).push({});
                errors++;
              }
            }
          } else {
            (vErrors ??= []).push({});
            errors++;
          }
        }
      }
    }
    if (data["missing-translation-key"] !== void 0) {
      let data31 = data["missing-translation-key"];
      if (!validate23(data31, { instancePath: instancePath + "/missing-translation-key", parentData: data, parentDataProperty: "missing-translation-key", rootData })) {
        vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
        errors = vErrors.length;
      }
      if (Array.isArray(data31)) {
        const len11 = data31.length;
        if (len11 > 1) {
          let data32 = data31[1];
          if (data32 && typeof data32 == "object" && !Array.isArray(data32)) {
            for (const key12 in data32) {
              if (!(key12 === "includeTests")) {
                (vErrors ??= []).push({});
                errors++;
              }
            }
            if (data32.includeTests !== void 0) {
              if (typeof data32.includeTests !== "boolean") {
                (vErrors ??= []).push({});
                errors++;
              }
            }
          } else {
            (vErrors ??= []).push({});
            errors++;
          }
        }
      }
    }
    if (data["message-arguments"] !== void 0) {
      let data34 = data["message-arguments"];
      if (!validate23(data34, { instancePath: instancePath + "/message-arguments", parentData: data, parentDataProperty: "message-arguments", rootData })) {
        vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
        errors = vErrors.length;
      }
      if (Array.isArray(data34)) {
        const len12 = data34.length;
        if (len12 > 1) {
          let data35 = data34[1];
          if (data35 && typeof data35 == "object" && !Array.isArray(data35)) {
            for (const key13 in data35) {
              if (!(key13 === "includeTests")) {
                (vErrors ??= []).push({});
                errors++;
              }
            }
            if (data35.includeTests !== void 0) {
              if (typeof data35.includeTests !== "boolean") {
                (vErrors ??= []).push({});
                errors++;
              }
            }
          } else {
            (vErrors ??= []).push({});
            errors++;
          }
        }
      }
    }
    if (data["invalid-translation"] !== void 0) {
      let data37 = data["invalid-translation"];
      if (!validate23(data37, { instancePath: instancePath + "/invalid-translation", parentData: data, parentDataProperty: "invalid-translation", rootData })) {
        vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
        errors = vErrors.length;
      }
      if (Array.isArray(data37)) {
        const len13 = data37.length;
        if (len13 > 1) {
          let data38 = data37[1];
          if (data38 && typeof data38 == "object" && !Array.isArray(data38)) {
            for (const key14 in data38) {
              if (!(key14 === "includeTests")) {
                (vErrors ??= []).push({});
                errors++;
              }
            }
            if (data38.includeTests !== void 0) {
              if (typeof data38.includeTests !== "boolean") {
                (vErrors ??= []).push({});
                errors++;
              }
            }
          } else {
            (vErrors ??= []).push({});
            errors++;
          }
        }
      }
    }
    if (data["concatenated-translation"] !== void 0) {
      let data40 = data["concatenated-translation"];
      if (!validate23(data40, { instancePath: instancePath + "/concatenated-translation", parentData: data, parentDataProperty: "concatenated-translation", rootData })) {
        vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
        errors = vErrors.length;
      }
      if (Array.isArray(data40)) {
        const len14 = data40.length;
        if (len14 > 1) {
          let data41 = data40[1];
          if (data41 && typeof data41 == "object" && !Array.isArray(data41)) {
            for (const key15 in data41) {
              if (!(key15 === "includeTests")) {
                (vErrors ??= []).push({});
                errors++;
              }
            }
            if (data41.includeTests !== void 0) {
              if (typeof data41.includeTests !== "boolean") {
                (vErrors ??= []).push({});
                errors++;
              }
            }
          } else {
            (vErrors ??= []).push({});
            errors++;
          }
        }
      }
    }
    if (data["default-locale"] !== void 0) {
      if (!validate33(data["default-locale"], { instancePath: instancePath + "/default-locale", parentData: data, parentDataProperty: "default-locale", rootData })) {
        vErrors = vErrors === null ? validate33.errors : vErrors.concat(validate33.errors);
        errors = vErrors.length;
      }
    }
    if (data["missing-sort-insensitive-field"] !== void 0) {
      if (!validate33(data["missing-sort-insensitive-field"], { instancePath: instancePath + "/missing-sort-insensitive-field", parentData: data, parentDataProperty: "missing-sort-insensitive-field", rootData })) {
        vErrors = vErrors === null ? validate33.errors : vErrors.concat(validate33.errors);
        errors = vErrors.length;
      }
    }
    if (data["invalid-sort-field"] !== void 0) {
      if (!validate33(data["invalid-sort-field"], { instancePath: instancePath + "/invalid-sort-field", parentData: data, parentDataProperty: "invalid-sort-field", rootData })) {
        vErrors = vErrors === null ? validate33.errors : vErrors.concat(validate33.errors);
        errors = vErrors.length;
      }
    }
    if (data["case-sensitive-sort"] !== void 0) {
      if (!validate33(data["case-sensitive-sort"], { instancePath: instancePath + "/case-sensitive-sort", parentData: data, parentDataProperty: "case-sensitive-sort", rootData })) {
        vErrors = vErrors === null ? validate33.errors : vErrors.concat(validate33.errors);
        errors = vErrors.length;
      }
    }
    if (data["system-property"] !== void 0) {
      let data47 = data["system-property"];
      if (!validate23(data47, { instancePath: instancePath + "/system-property", parentData: data, parentDataProperty: "system-property", rootData })) {
        vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
        errors = vErrors.length;
      }
      if (Array.isArray(data47)) {
        const len15 = data47.length;
        if (len15 > 1) {
          let data48 = data47[1];
          if (data48 && typeof data48 == "object" && !Array.isArray(data48)) {
            for (const key16 in data48) {
              if (!(key16 === "allowKeys" || key16 === "allowIn" || key16 === "includeTests")) {
                (vErrors ??= []).push({});
                errors++;
              }
            }
            if (data48.allowKeys !== void 0) {
              let data49 = data48.allowKeys;
              if (Array.isArray(data49)) {
                const len16 = data49.length;
                for (let i10 = 0; i10 < len16; i10++) {
                  if (typeof data49[i10] !== "string") {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
              } else {
                (vErrors ??= []).push({});
                errors++;
              }
            }
            if (data48.allowIn !== void 0) {
              let data51 = data48.allowIn;
              if (Array.isArray(data51)) {
                const len17 = data51.length;
                for (let i11 = 0; i11 < len17; i11++) {
                  let data52 = data51[i11];
                  if (typeof data52 === "string") {
                    if (!pattern0.test(data52)) {
                      (vErrors ??= []).push({});
                      errors++;
                    }
                  } else {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
              } else {
                (vErrors ??= []).push({});
                errors++;
              }
            }
            if (data48.includeTests !== void 0) {
              if (typeof data48.includeTests !== "boolean") {
                (vErrors ??= []).push({});
                errors++;
              }
            }
          } else {
            (vErrors ??= []).push({});
            errors++;
          }
        }
      }
    }
    if (data["system-property-misuse"] !== void 0) {
      let data54 = data["system-property-misuse"];
      if (!validate23(data54, { instancePath: instancePath + "/system-property-misuse", parentData: data, parentDataProperty: "system-property-misuse", rootData })) {
        vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
        errors = vErrors.length;
      }
      if (Array.isArray(data54)) {
        const len18 = data54.length;
        if (len18 > 1) {
          let data55 = data54[1];
          if (data55 && typeof data55 == "object" && !Array.isArray(data55)) {
            for (const key17 in data55) {
              if (!(key17 === "alwaysSet")) {
                (vErrors ??= []).push({});
                errors++;
              }
            }
            if (data55.alwaysSet !== void 0) {
              let data56 = data55.alwaysSet;
              if (Array.isArray(data56)) {
                const len19 = data56.length;
                for (let i12 = 0; i12 < len19; i12++) {
                  if (typeof data56[i12] !== "string") {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
              } else {
                (vErrors ??= []).push({});
                errors++;
              }
            }
          } else {
            (vErrors ??= []).push({});
            errors++;
          }
        }
      }
    }
    if (data["forbidden-call"] !== void 0) {
      let data58 = data["forbidden-call"];
      if (!validate23(data58, { instancePath: instancePath + "/forbidden-call", parentData: data, parentDataProperty: "forbidden-call", rootData })) {
        vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
        errors = vErrors.length;
      }
      if (Array.isArray(data58)) {
        const len20 = data58.length;
        if (len20 > 1) {
          let data59 = data58[1];
          if (data59 && typeof data59 == "object" && !Array.isArray(data59)) {
            for (const key18 in data59) {
              if (!(key18 === "calls" || key18 === "signatureFiles" || key18 === "allowIn")) {
                (vErrors ??= []).push({});
                errors++;
              }
            }
            if (data59.calls !== void 0) {
              let data60 = data59.calls;
              if (Array.isArray(data60)) {
                const len21 = data60.length;
                for (let i13 = 0; i13 < len21; i13++) {
                  let data61 = data60[i13];
                  if (data61 && typeof data61 == "object" && !Array.isArray(data61)) {
                    if (data61.call === void 0) {
                      (vErrors ??= []).push({});
                      errors++;
                    }
                    for (const key19 in data61) {
                      if (!(key19 === "call" || key19 === "message" || key19 === "allowIn")) {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                    if (data61.call !== void 0) {
                      let data62 = data61.call;
                      if (typeof data62 === "string") {
                        if (!pattern0.test(data62)) {
                          (vErrors ??= []).push({});
                          errors++;
                        }
                      } else {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                    if (data61.message !== void 0) {
                      if (typeof data61.message !== "string") {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                    if (data61.allowIn !== void 0) {
                      let data64 = data61.allowIn;
                      if (Array.isArray(data64)) {
                        const len22 = data64.length;
                        for (let i14 = 0; i14 < len22; i14++) {
                          let data65 = data64[i14];
                          if (typeof data65 === "string") {
                            if (!pattern0.test(data65)) {
                              (vErrors ??= []).push({});
                              errors++;
                            }
                          } else {
                            (vErrors ??= []).push({});
                            errors++;
                          }
                        }
                      } else {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                  } else {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
              } else {
                (vErrors ??= []).push({});
                errors++;
              }
            }
            if (data59.signatureFiles !== void 0) {
              let data66 = data59.signatureFiles;
              if (Array.isArray(data66)) {
                const len23 = data66.length;
                for (let i15 = 0; i15 < len23; i15++) {
                  if (typeof data66[i15] !== "string") {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
              } else {
                (vErrors ??= []).push({});
                errors++;
              }
            }
            if (data59.allowIn !== void 0) {
              let data68 = data59.allowIn;
              if (Array.isArray(data68)) {
                const len24 = data68.length;
                for (let i16 = 0; i16 < len24; i16++) {
                  let data69 = data68[i16];
                  if (typeof data69 === "string") {
                    if (!pattern0.test(data69)) {
                      (vErrors ??= []).push({});
                      errors++;
                    }
                  } else {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
              } else {
                (vErrors ??= []).push({});
                errors++;
              }
            }
          } else {
            (vErrors ??= []).push({});
            errors++;
          }
        }
      }
    }
    if (data["unused-suppression"] !== void 0) {
      if (!validate33(data["unused-suppression"], { instancePath: instancePath + "/unused-suppression", parentData: data, parentDataProperty: "unused-suppression", rootData })) {
        vErrors = vErrors === null ? validate33.errors : vErrors.concat(validate33.errors);
        errors = vErrors.length;
      }
    }
    if (data["syntax-error"] !== void 0) {
      if (!validate33(data["syntax-error"], { instancePath: instancePath + "/syntax-error", parentData: data, parentDataProperty: "syntax-error", rootData })) {
        vErrors = vErrors === null ? validate33.errors : vErrors.concat(validate33.errors);
        errors = vErrors.length;
      }
    }
  } else {
    (vErrors ??= []).push({});
    errors++;
  }
  validate22.errors = vErrors;
  return errors === 0;
}
function validate21(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (data && typeof data == "object" && !Array.isArray(data)) {
    for (const key0 in data) {
      if (!(key0 === "$schema" || key0 === "exclude" || key0 === "translation" || key0 === "rules" || key0 === "overrides" || key0 === "plugins" || key0 === "parser" || key0 === "encoding")) {
        (vErrors ??= []).push({});
        errors++;
      }
    }
    if (data.$schema !== void 0) {
      if (typeof data.$schema !== "string") {
        (vErrors ??= []).push({});
        errors++;
      }
    }
    if (data.exclude !== void 0) {
      let data1 = data.exclude;
      if (Array.isArray(data1)) {
        const len0 = data1.length;
        for (let i0 = 0; i0 < len0; i0++) {
          let data2 = data1[i0];
          if (typeof data2 === "string") {
            if (func2(data2) < 1) {
              (vErrors ??= []).push({});
              errors++;
            }
          } else {
            (vErrors ??= []).push({});
            errors++;
          }
        }
      } else {
        (vErrors ??= []).push({});
        errors++;
      }
    }
    if (data.translation !== void 0) {
      let data3 = data.translation;
      if (data3 && typeof data3 == "object" && !Array.isArray(data3)) {
        for (const key1 in data3) {
          if (!(key1 === "functions")) {
            (vErrors ??= []).push({});
            errors++;
          }
        }
        if (data3.functions !== void 0) {
          let data4 = data3.functions;
          if (Array.isArray(data4)) {
            const len1 = data4.length;
            for (let i1 = 0; i1 < len1; i1++) {
              let data5 = data4[i1];
              if (data5 && typeof data5 == "object" && !Array.isArray(data5)) {
                if (data5.call === void 0) {
                  (vErrors ??= []).push({});
                  errors++;
                }
                for (const key2 in data5) {
                  if (!(key2 === "call" || key2 === "bundles" || key2 === "placeholders" || key2 === "keyArgument" || key2 === "keyTransforms" || key2 === "perPackage" || key2 === "fields")) {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
                if (data5.call !== void 0) {
                  let data6 = data5.call;
                  if (typeof data6 === "string") {
                    if (!pattern0.test(data6)) {
                      (vErrors ??= []).push({});
                      errors++;
                    }
                  } else {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
                if (data5.bundles !== void 0) {
                  let data7 = data5.bundles;
                  if (Array.isArray(data7)) {
                    const len2 = data7.length;
                    for (let i2 = 0; i2 < len2; i2++) {
                      let data8 = data7[i2];
                      if (typeof data8 === "string") {
                        if (func2(data8) < 1) {
                          (vErrors ??= []).push({});
                          errors++;
                        }
                      } else {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                  } else {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
                if (data5.placeholders !== void 0) {
                  let data9 = data5.placeholders;
                  if (!(data9 === "message-format" || data9 === "message-format-if-arguments" || data9 === "icu" || data9 === "nls" || data9 === "brace-index" || data9 === "percent-index" || data9 === "printf" || data9 === "none")) {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
                if (data5.keyArgument !== void 0) {
                  let data10 = data5.keyArgument;
                  if (!(typeof data10 == "number" && (!(data10 % 1) && !isNaN(data10)))) {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                  if (typeof data10 == "number") {
                    if (data10 < 0 || isNaN(data10)) {
                      (vErrors ??= []).push({});
                      errors++;
                    }
                  }
                }
                if (data5.keyTransforms !== void 0) {
                  let data11 = data5.keyTransforms;
                  if (Array.isArray(data11)) {
                    const len3 = data11.length;
                    for (let i3 = 0; i3 < len3; i3++) {
                      let data12 = data11[i3];
                      if (!(data12 === "lower-case" || data12 === "spaces-to-underscores" || data12 === "class-prefix")) {
                        (vErrors ??= []).push({});
                        errors++;
                      }
                    }
                    let i4 = data11.length;
                    let j0;
                    if (i4 > 1) {
                      outer0:
                        for (; i4--; ) {
                          for (j0 = i4; j0--; ) {
                            if (func0(data11[i4], data11[j0])) {
                              (vErrors ??= []).push({});
                              errors++;
                              break outer0;
                            }
                          }
                        }
                    }
                  } else {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
                if (data5.perPackage !== void 0) {
                  if (typeof data5.perPackage !== "boolean") {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
                if (data5.fields !== void 0) {
                  if (typeof data5.fields !== "boolean") {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
              } else {
                (vErrors ??= []).push({});
                errors++;
              }
            }
          } else {
            (vErrors ??= []).push({});
            errors++;
          }
        }
      } else {
        (vErrors ??= []).push({});
        errors++;
      }
    }
    if (data.rules !== void 0) {
      if (!validate22(data.rules, { instancePath: instancePath + "/rules", parentData: data, parentDataProperty: "rules", rootData })) {
        vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
        errors = vErrors.length;
      }
    }
    if (data.overrides !== void 0) {
      let data16 = data.overrides;
      if (Array.isArray(data16)) {
        const len4 = data16.length;
        for (let i5 = 0; i5 < len4; i5++) {
          let data17 = data16[i5];
          if (data17 && typeof data17 == "object" && !Array.isArray(data17)) {
            if (data17.files === void 0) {
              (vErrors ??= []).push({});
              errors++;
            }
            if (data17.rules === void 0) {
              (vErrors ??= []).push({});
              errors++;
            }
            for (const key3 in data17) {
              if (!(key3 === "files" || key3 === "rules")) {
                (vErrors ??= []).push({});
                errors++;
              }
            }
            if (data17.files !== void 0) {
              let data18 = data17.files;
              if (Array.isArray(data18)) {
                const len5 = data18.length;
                for (let i6 = 0; i6 < len5; i6++) {
                  let data19 = data18[i6];
                  if (typeof data19 === "string") {
                    if (func2(data19) < 1) {
                      (vErrors ??= []).push({});
                      errors++;
                    }
                  } else {
                    (vErrors ??= []).push({});
                    errors++;
                  }
                }
              } else {
                (vErrors ??= []).push({});
                errors++;
              }
            }
            if (data17.rules !== void 0) {
              if (!validate22(data17.rules, { instancePath: instancePath + "/overrides/" + i5 + "/rules", parentData: data17, parentDataProperty: "rules", rootData })) {
                vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
                errors = vErrors.length;
              }
            }
          } else {
            (vErrors ??= []).push({});
            errors++;
          }
        }
      } else {
        (vErrors ??= []).push({});
        errors++;
      }
    }
    if (data.plugins !== void 0) {
      let data21 = data.plugins;
      if (Array.isArray(data21)) {
        const len6 = data21.length;
        for (let i7 = 0; i7 < len6; i7++) {
          let data22 = data21[i7];
          if (typeof data22 === "string") {
            if (func2(data22) < 1) {
              (vErrors ??= []).push({});
              errors++;
            }
          } else {
            (vErrors ??= []).push({});
            errors++;
          }
        }
      } else {
        (vErrors ??= []).push({});
        errors++;
      }
    }
    if (data.parser !== void 0) {
      let data23 = data.parser;
      if (!(data23 === "tree-sitter" || data23 === "java-parser")) {
        (vErrors ??= []).push({});
        errors++;
      }
    }
    if (data.encoding !== void 0) {
      if (typeof data.encoding !== "string") {
        (vErrors ??= []).push({});
        errors++;
      }
    }
  } else {
    (vErrors ??= []).push({});
    errors++;
  }
  validate21.errors = vErrors;
  return errors === 0;
}

// src/config/validate.ts
function valueOf(document) {
  return structuredClone(document.value);
}
function plainlyValid(document) {
  const value = valueOf(document);
  return validate(value) ? withKnownEncoding(document, value) : null;
}
function validated(document, fits) {
  const value = valueOf(document);
  if (!fits(value)) throw explained(document, fits.errors?.[0]);
  return withKnownEncoding(document, value);
}
function withKnownEncoding(document, value) {
  if (value.encoding !== void 0 && !isKnownEncoding(value.encoding)) {
    const remedy = 'use a name such as "utf-8", "windows-1252" or "shift_jis"';
    throw document.error(["encoding"], `unknown encoding ${quote(value.encoding)}; ${remedy}`);
  }
  return value;
}
function refuseUnknownRules(document, file, rules5) {
  const ids = rules5.map((rule2) => rule2.id);
  const sections2 = [
    { path: ["rules"], settings: file.rules },
    ...(file.overrides ?? []).map(({ rules: settings2 }, index) => ({ path: ["overrides", index, "rules"], settings: settings2 }))
  ];
  for (const { path, settings: settings2 } of sections2) {
    const unknown = Object.keys(settings2 ?? {}).find((id) => !ids.includes(id));
    if (unknown === void 0) continue;
    const near = nearest(unknown, ids);
    const remedy = near === null ? "`javelint rules` lists the rules" : `did you mean "${near}"?`;
    throw document.error([...path, unknown], `unknown rule ${quote(unknown)} in ${spelled(path)}; ${remedy}`, "key");
  }
}
var typeNames = {
  array: "a list in [ ]",
  object: "an object in { }",
  string: "a string",
  boolean: "true or false",
  integer: "a whole number",
  number: "a number"
};
function explained(document, error) {
  const path = (error?.instancePath ?? "").split("/").slice(1).map((part) => /^\d+$/.test(part) ? Number(part) : part.replaceAll("~1", "/").replaceAll("~0", "~"));
  const place = spelled(path);
  const { additionalProperty, missingProperty, allowedValues, type } = error?.params ?? {};
  const schema = error?.parentSchema ?? {};
  const valid = Object.keys(schema.properties ?? {}).filter((key) => key !== "$schema");
  const unknownKey = (key) => {
    const remedy2 = valid.length === 0 ? "it takes no options" : suggestion(key, valid);
    return document.error([...path, key], `unknown key ${quote(key)} in ${place}; ${remedy2}`, "key");
  };
  const data = error?.data;
  const shown = typeof data === "string" ? quote(data) : JSON.stringify(data ?? null).slice(0, 60);
  if (additionalProperty !== void 0) return unknownKey(additionalProperty);
  if (missingProperty !== void 0) {
    const misspelled = Object.keys(data ?? {}).find((key) => !valid.includes(key));
    if (misspelled !== void 0) return unknownKey(misspelled);
    return document.error(path, `${place} lacks the key "${missingProperty}"; add it`);
  }
  if (allowedValues) {
    const choices2 = allowedValues.map(String);
    const near = typeof data === "string" && data && (nearest(data, choices2) ?? choices2.find((it) => it.startsWith(data)));
    const remedy2 = `${near ? `did you mean "${near}"? Use` : "use"} one of ${choices2.join(", ")}`;
    return document.error(path, `${shown} is not a valid value for ${place}; ${remedy2}`);
  }
  if (type !== void 0) return document.error(path, `${place} must be ${typeNames[type] ?? type}, not ${shown}`);
  const example = schema.examples?.[0];
  const remedy = example === void 0 ? `it ${error?.message ?? "is wrong"}` : `write it like ${JSON.stringify(example)}`;
  return document.error(path, `${shown} is not a valid value for ${place}; ${remedy}`);
}
function spelled(path) {
  const parts = path.map((part) => typeof part === "number" ? `[${String(part)}]` : `.${part}`);
  return parts.join("").replace(/^\./, "") || "the config";
}

// src/config/load.ts
var configName = "javelint.json";
var learnedName = "javelint.learned.json";
async function loadConfig(options) {
  const { root, cwd } = options;
  const file = options.file === void 0 ? findUp(configName, root, cwd) : (0, import_node_path.resolve)(cwd, options.file);
  const folder = file === null ? root : (0, import_node_path.dirname)(file);
  const learnedFile = file === null ? findUp(learnedName, root, cwd) : (0, import_node_path.join)(folder, learnedName);
  const skipsPlugins = options.plugins === "skip";
  const { content, plugins } = file === null ? noConfig : await readConfig(file, cwd, skipsPlugins);
  return resolveConfig({
    file,
    content,
    learned: learnedFile === null || options.learned === "skip" ? null : readLearned(learnedFile, cwd),
    rules: [...builtInRules, ...plugins.keys()],
    plugins,
    skippedPlugins: skipsPlugins && (content.plugins ?? []).length > 0,
    only: options.only ?? [],
    fromRoot: (glob) => fromRoot(root, folder, glob),
    configuredFile: (path) => readConfigured(root, folder, path, skipsPlugins)
  });
}
var noConfig = { content: {}, plugins: /* @__PURE__ */ new Map() };
async function readConfig(file, cwd, skipsPlugins) {
  const name2 = (0, import_node_path.relative)(cwd, file);
  const text = readText(file, `the config ${name2}`);
  const document = new JsonDocument(name2, text);
  const validatedFor = async (rules5) => validated(document, (await Promise.resolve().then(() => (init_compile_schema(), compile_schema_exports))).compileSchema(rules5));
  const content = plainlyValid(document) ?? await validatedFor(builtInRules);
  if (!content.plugins?.length) {
    refuseUnknownRules(document, content, builtInRules);
    return { content, plugins: noConfig.plugins };
  }
  if (skipsPlugins) return { content, plugins: noConfig.plugins };
  const { loadPlugins: loadPlugins2 } = await Promise.resolve().then(() => (init_plugins(), plugins_exports));
  const plugins = await loadPlugins2(content.plugins, file, builtInRules);
  refuseUnknownRules(document, content, [...builtInRules, ...plugins.keys()]);
  const settings2 = [content, ...content.overrides ?? []].map((section) => section.rules ?? {});
  const withOptions = [...plugins.keys()].filter(({ id }) => settings2.some((rules5) => Array.isArray(rules5[id])));
  if (withOptions.length > 0) await validatedFor(withOptions);
  return { content, plugins };
}
function readLearned(file, cwd) {
  if (!(0, import_node_fs.existsSync)(file)) return null;
  const name2 = (0, import_node_path.relative)(cwd, file);
  const text = readText(file, name2);
  let json;
  try {
    json = JSON.parse(text);
  } catch {
    const cause = /^<{7} /m.test(text) ? "has merge-conflict markers" : "is not valid JSON";
    throw new UserError(`${name2} ${cause}; run \`javelint learn\` to write it again`);
  }
  return parseLearned(json, name2);
}
function findUp(name2, root, cwd) {
  for (let folder = (0, import_node_fs.realpathSync)(cwd); isInside(root, folder); folder = (0, import_node_path.dirname)(folder)) {
    if ((0, import_node_fs.existsSync)((0, import_node_path.join)(folder, name2))) return (0, import_node_path.join)(folder, name2);
    if (folder === (0, import_node_path.dirname)(folder)) break;
  }
  return null;
}
function slashed(path) {
  return path.replaceAll(import_node_path.sep, "/");
}
function fromRoot(root, folder, glob) {
  if (isInside(root, folder)) {
    const joined = import_node_path.posix.join(".", escapeGlob(slashed((0, import_node_path.relative)(root, folder))), glob);
    return joined.replace(/\/$/, "").replace(/^\.$/, "");
  }
  const absolute = (0, import_node_path.resolve)(folder, glob);
  return isInside(root, absolute) ? slashed((0, import_node_path.relative)(root, absolute)) : fromRoot(root, root, glob);
}
function readConfigured(root, folder, path, isUntrusted) {
  const file = (0, import_node_path.resolve)(folder, path);
  const name2 = `${path}, which ${configName} names,`;
  if (isUntrusted && (0, import_node_fs.existsSync)(file)) {
    const real = (0, import_node_fs.realpathSync)(file);
    if (!isInside(root, real) || isInside((0, import_node_path.join)(root, ".git"), real)) {
      throw new UserError(`${name2} is not a file of the repository; move it there`);
    }
  }
  return { path: slashed((0, import_node_path.relative)(root, file)), text: readText(file, name2) };
}
function readText(file, name2) {
  try {
    return decode2((0, import_node_fs.readFileSync)(file), null).text;
  } catch (error) {
    const code = codeOf(error);
    if (code === "ENOENT") throw new UserError(`${name2} does not exist; correct the path, or create the file`);
    if (code === "EISDIR") throw new UserError(`${name2} is a folder; give the path of a file`);
    throw new UserError(`${name2} cannot be read: ${messageOf(error)}`);
  }
}

// src/engine/lint.ts
var lint_exports = {};
__export(lint_exports, {
  lint: () => lint
});

// src/snapshot/sources.ts
var { checkSize, isSource } = require("./core.js").modules["src/snapshot/sources.ts"]();

// src/v8-flags.ts
var { flagsForRun, heapLimit, holdFlags, limitOldHeap, limitYoungHeap } = require("./core.js").modules["src/v8-flags.ts"]();

// src/engine/ahead/read-ahead.ts
var import_node_worker_threads = require("node:worker_threads");

// src/assets.ts
var import_node_fs2 = require("node:fs");
var import_node_url = require("node:url");
function assetPath(name2) {
  return (0, import_node_url.fileURLToPath)(new URL(false ? `../${assets[name2]}` : name2, importMetaUrl));
}
var threadScript = false ? null : new URL("thread.js", importMetaUrl);
function readAsset(name2) {
  return (0, import_node_fs2.readFileSync)(assetPath(name2));
}

// src/syntax/concrete.ts
var concrete_exports = {};
__export(concrete_exports, {
  NotJava: () => NotJava,
  childAt: () => childAt,
  childOf: () => childOf,
  memberOf: () => memberOf2,
  none: () => none,
  requiredChild: () => requiredChild,
  significantTokens: () => significantTokens
});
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
var none = [null].slice(1);
var NotJava = class extends Error {
  problem;
  constructor({ start: start2, end }, message = "this is not valid here") {
    super(message);
    this.problem = { start: start2, end, message };
  }
};
function childAt(syntax, index) {
  const child = syntax.children[index < 0 ? syntax.children.length + index : index];
  if (!child) throw new NotJava(syntax, "this is incomplete");
  return child;
}
function childOf(syntax, type) {
  const { children } = syntax;
  for (let index = 0; index < children.length; index++)
    if (children[index]?.type === type) return children[index] ?? null;
  return null;
}
function memberOf2(words3, word3) {
  const all = words3;
  return words3[all.indexOf(word3)];
}
function requiredChild(syntax, type) {
  const child = childOf(syntax, type);
  if (!child) throw new NotJava(syntax, "this is incomplete");
  return child;
}

// src/syntax/limits.ts
var limits_exports = {};
__export(limits_exports, {
  checkBrackets: () => checkBrackets,
  checkLength: () => checkLength,
  maxErrors: () => maxErrors,
  maxNesting: () => maxNesting,
  nestedTooDeeply: () => nestedTooDeeply
});
var maxNesting = 500;
var maxUnits = 2e6;
function checkLength(code) {
  if (code.length > maxUnits) throw new UserError("it has too much code: the limit is about 2 million tokens");
}
var maxErrors = 20;
function nestedTooDeeply() {
  return new UserError(`its code is nested more than ${maxNesting} levels deep`);
}
function checkBrackets(code) {
  let [braces, others] = [0, 0];
  for (const [bracket] of code.toString().matchAll(/[(){}[\]]/g)) {
    if (bracket === "{" || bracket === "}") braces = Math.max(0, braces + (bracket === "{" ? 1 : -1));
    else others = Math.max(0, others + (bracket === "(" || bracket === "[" ? 1 : -1));
    if (braces + others > maxNesting) throw nestedTooDeeply();
  }
}

// src/syntax/scan/keywords.ts
var keywords = /* @__PURE__ */ new Set([
  "abstract",
  "assert",
  "boolean",
  "break",
  "byte",
  "case",
  "catch",
  "char",
  "class",
  "const",
  "continue",
  "default",
  "do",
  "double",
  "else",
  "enum",
  "extends",
  "false",
  "final",
  "finally",
  "float",
  "for",
  "goto",
  "if",
  "implements",
  "import",
  "instanceof",
  "int",
  "interface",
  "long",
  "native",
  "new",
  "null",
  "package",
  "private",
  "protected",
  "public",
  "return",
  "short",
  "static",
  "strictfp",
  "super",
  "switch",
  "synchronized",
  "this",
  "throw",
  "throws",
  "transient",
  "true",
  "try",
  "void",
  "volatile",
  "while"
]);
var contextual = [
  "_",
  "exports",
  "module",
  "non",
  "open",
  "opens",
  "permits",
  "provides",
  "record",
  "requires",
  "sealed",
  "to",
  "transitive",
  "uses",
  "var",
  "when",
  "with",
  "yield"
];
function hashOf(text, start2, end) {
  return (text.charCodeAt(start2) & 63) << 9 | (text.charCodeAt(end - 1) & 31) << 4 | end - start2 & 15;
}
var hashes = new Uint8Array(1 << 15);
for (const word3 of [...keywords, ...contextual]) hashes[hashOf(word3, 0, word3.length)] = 1;
function mayBeKeyword(text, start2, end) {
  return end - start2 <= "synchronized".length && hashes[hashOf(text, start2, end)] === 1;
}

// src/syntax/build/source.ts
var Source = class {
  constructor(text, deferredBodies) {
    this.text = text;
    this.deferredBodies = deferredBodies;
    this.hasEscapes = text.includes("\\u");
  }
  text;
  deferredBodies;
  depth = 0;
  /** So that the tree holds each name once. */
  names = /* @__PURE__ */ new Map();
  hasEscapes;
  /** The members of all the lists that are being built. An array that grew by itself would keep room to spare. */
  unfinished = [];
  unfinishedCount = 0;
  textOf(range) {
    const saved = this.text.slice(range.start, range.end);
    return this.hasEscapes ? decodeUnicodeEscapes(saved) : saved;
  }
  /** tree-sitter takes a keyword for a name wherever the keyword would not fit. */
  nameOf(range) {
    const name2 = this.textOf(range);
    const known2 = this.names.get(name2);
    if (known2 !== void 0) return known2;
    if (keywords.has(name2)) throw new NotJava(range, `"${name2}" is not expected here`);
    this.names.set(name2, name2);
    return name2;
  }
  /** Every recursion of the builder goes through here. */
  nested(syntax, build) {
    if (++this.depth > maxNesting) throw nestedTooDeeply();
    const built2 = build(syntax, this);
    this.depth--;
    return built2;
  }
  /** Builds each child of `list`, leaving out those for which `build` gives null. */
  each(list2, build) {
    if (!list2) return none;
    const { children } = list2;
    const first = this.unfinishedCount;
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      const node2 = child ? build(child, this) : null;
      if (node2 !== null) this.unfinished[this.unfinishedCount++] = node2;
    }
    const built2 = this.unfinishedCount === first ? none : this.unfinished.slice(first, this.unfinishedCount);
    this.unfinishedCount = first;
    return built2;
  }
};

// src/syntax/build/types.ts
var primitives = [
  "void",
  "int",
  "boolean",
  "long",
  "byte",
  "char",
  "double",
  "float",
  "short"
];
function isType({ type }) {
  switch (type) {
    case "type_identifier":
    case "generic_type":
    case "void_type":
    case "integral_type":
    case "boolean_type":
    case "array_type":
    case "scoped_type_identifier":
    case "floating_point_type":
    case "annotated_type":
    case "wildcard":
      return true;
    default:
      return false;
  }
}
function typeChild(syntax) {
  const child = syntax.children.find(isType);
  if (!child) throw new NotJava(syntax, "a type is missing here");
  return child;
}
function typesIn(list2, source) {
  return source.each(list2, typeOrNull);
}
function typeOrNull(syntax, source) {
  return isType(syntax) ? source.nested(syntax, typeNode) : null;
}
function typeNode(syntax, source) {
  const { start: start2, end } = syntax;
  switch (syntax.type) {
    case "void_type":
    case "integral_type":
    case "boolean_type":
    case "floating_point_type": {
      const name2 = memberOf2(primitives, source.textOf(syntax));
      if (name2 === void 0) throw new NotJava(syntax);
      return { kind: "PrimitiveType", start: start2, end, parent: null, name: name2 };
    }
    case "annotated_type":
      return typeNode(childAt(syntax, -1), source);
    case "array_type": {
      const inner = source.nested(childAt(syntax, 0), typeNode);
      const element = inner.kind === "ArrayType" ? inner.element : inner;
      const dimensions = dimensionsOf(childAt(syntax, 1)) + (inner.kind === "ArrayType" ? inner.dimensions : 0);
      return { kind: "ArrayType", start: start2, end, parent: null, element, dimensions };
    }
    case "wildcard": {
      const bound = typesIn(syntax, source)[0] ?? null;
      const variance = bound && (syntax.children.at(-2)?.type === "super" ? "super" : "extends");
      return { kind: "WildcardType", start: start2, end, parent: null, variance, bound };
    }
    default:
      return classType(syntax, source);
  }
}
function classType(syntax, source) {
  if (syntax.type === "annotated_type") return classType(childAt(syntax, -1), source);
  const isGeneric = syntax.type === "generic_type";
  const raw = isGeneric ? childAt(syntax, 0) : syntax;
  const isSimple = raw.type === "type_identifier" || raw.type === "identifier";
  if (!isSimple && !["scoped_type_identifier", "scoped_identifier", "field_access"].includes(raw.type)) {
    throw new NotJava(syntax, "the name of a class is needed here");
  }
  const name2 = isSimple ? raw : childAt(raw, -1);
  const typeArguments = isGeneric ? typesIn(childAt(syntax, 1), source) : none;
  return {
    kind: "ClassType",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: source.nameOf(name2),
    nameStart: name2.start,
    nameEnd: name2.end,
    qualifier: isSimple ? null : source.nested(childAt(raw, 0), classType),
    typeArguments,
    isDiamond: isGeneric && typeArguments.length === 0
  };
}
function declaredType(syntax, source) {
  const type = typeNode(syntax, source);
  return type.kind === "ClassType" && type.name === "var" && !type.qualifier ? null : type;
}
function joinedType(list2, operator2, source) {
  const types = typesIn(list2, source);
  const [first, last] = [types[0], types.at(-1)];
  if (!first || !last) throw new NotJava(list2, "a type is missing here");
  if (first === last) return first;
  return { kind: "CompoundType", start: first.start, end: last.end, parent: null, operator: operator2, types };
}
function dimensionsOf(dimensions) {
  return dimensions ? dimensions.children.filter((child) => child.type === "]").length : 0;
}

// src/syntax/build/chains.ts
function leftOf(syntax) {
  switch (syntax.type) {
    case "method_invocation":
      return syntax.children.length === 2 || childAt(syntax, 1).type === "super" ? null : childAt(syntax, 0);
    case "field_access":
      return childAt(syntax, 1).type === "identifier" ? childAt(syntax, 0) : null;
    case "binary_expression":
    case "array_access":
      return childAt(syntax, 0);
    default:
      return null;
  }
}
function chain(outermost, source) {
  const first = leftOf(outermost);
  if (!first) return chainHead(outermost, source);
  const links = [outermost];
  let head = first;
  for (let left = leftOf(head); left; left = leftOf(head)) {
    links.push(head);
    head = left;
  }
  let built2 = chainHead(head, source);
  for (let link = links.pop(); link; link = links.pop()) {
    if (link.type === "method_invocation") built2 = methodCall(link, built2, source);
    else if (link.type === "field_access") built2 = fieldAccess(link, built2, source);
    else if (link.type === "binary_expression") built2 = binary(link, built2, links, source);
    else {
      const index = expression(childAt(link, 1), source);
      built2 = { kind: "ArrayAccess", start: link.start, end: link.end, parent: null, array: built2, index };
    }
  }
  return built2;
}
function chainHead(syntax, source) {
  if (syntax.type === "method_invocation") {
    return methodCall(syntax, syntax.children.length === 2 ? null : qualifiedKeyword(syntax, source), source);
  }
  if (syntax.type !== "field_access") return operand(syntax, source);
  const keyword = qualifiedKeyword(syntax, source);
  return syntax.children.length === 2 ? keyword : fieldAccess(syntax, keyword, source);
}
function qualifiedKeyword(syntax, source) {
  const { type, end } = childAt(syntax, 1);
  const qualifier = classType(childAt(syntax, 0), source);
  return { kind: type === "this" ? "This" : "Super", start: syntax.start, end, parent: null, qualifier };
}
function methodCall(syntax, target, source) {
  const name2 = childAt(syntax, -2);
  return {
    kind: "MethodCall",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: source.nameOf(name2),
    nameStart: name2.start,
    nameEnd: name2.end,
    target,
    typeArguments: syntax.children.length > 3 ? typesIn(childOf(syntax, "type_arguments"), source) : none,
    arguments: source.each(childAt(syntax, -1), expression)
  };
}
function fieldAccess(syntax, target, source) {
  const name2 = childAt(syntax, -1);
  return {
    kind: "FieldAccess",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: source.nameOf(name2),
    nameStart: name2.start,
    nameEnd: name2.end,
    target
  };
}
var binaryOperators = [
  "+",
  "==",
  "!=",
  "&&",
  "||",
  "<",
  ">",
  "-",
  "*",
  "/",
  "<=",
  ">=",
  "%",
  "&",
  "|",
  "^",
  "<<",
  ">>",
  ">>>"
];
function operatorOf(token3, operators) {
  const operator2 = memberOf2(operators, token3.type);
  if (operator2 === void 0) throw new NotJava(token3);
  return operator2;
}
function binary(first, left, links, source) {
  const operator2 = operatorOf(childAt(first, 1), binaryOperators);
  const operands = [left, expression(childAt(first, 2), source)];
  let { end } = first;
  for (let next = links.at(-1); next?.children[1]?.type === operator2; next = links.at(-1)) {
    operands.push(expression(childAt(next, 2), source));
    end = next.end;
    links.pop();
  }
  return { kind: "Binary", start: first.start, end, parent: null, operator: operator2, operands };
}

// src/syntax/build/literals.ts
function literal2({ start: start2, end }, type, value) {
  return { kind: "Literal", start: start2, end, parent: null, type, value };
}
function quotedLiteral(syntax, source) {
  const text = source.textOf(syntax);
  const isTextBlock = text.startsWith('"""');
  const value = translateEscapes(isTextBlock ? stripIndent(text.slice(3, -3)) : text.slice(1, -1));
  if (text.startsWith("'")) return literal2(syntax, "char", value);
  return { kind: "StringLiteral", start: syntax.start, end: syntax.end, parent: null, value, isTextBlock };
}
var whiteSpace = /[ \t\v\f\x1c-\x1f\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;
function stripIndent(content) {
  const lines = content.split(/\r\n?|\n/).slice(1);
  let margin = Infinity;
  const trimmed = lines.map((line, index) => {
    let indent = 0;
    while (whiteSpace.test(line.charAt(indent))) indent++;
    if (indent < line.length || index === lines.length - 1) margin = Math.min(margin, indent);
    let end = line.length;
    while (whiteSpace.test(line.charAt(end - 1))) end--;
    return line.slice(0, end);
  });
  return trimmed.map((line) => line.slice(margin)).join("\n");
}
var escapes = { b: "\b", t: "	", n: "\n", f: "\f", r: "\r", s: " ", "\n": "" };
function translateEscapes(text) {
  if (!text.includes("\\")) return text;
  return text.replace(
    /\\(?:([0-3][0-7]{2}|[0-7]{1,2})|(.))/gs,
    (_, octal, letter) => octal === void 0 ? escapes[letter] ?? letter : String.fromCharCode(parseInt(octal, 8))
  );
}
function integerLiteral(syntax, source) {
  const text = source.textOf(syntax);
  if (/^(?:0|[1-9]\d{0,8})$/.test(text)) return literal2(syntax, "int", Number(text));
  const isLong = /l$/i.test(text);
  const digits = text.replace(/[_l]/gi, "");
  if (!/^(?:0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)$/i.test(digits)) throw new NotJava(syntax, "this is not a number");
  const written = BigInt(digits.replace(/^0(?=\d)/, "0o"));
  const value = digits.startsWith("0") ? BigInt.asIntN(isLong ? 64 : 32, written) : written;
  return isLong ? literal2(syntax, "long", value) : literal2(syntax, "int", Number(value));
}
function floatingLiteral(syntax, source) {
  const text = source.textOf(syntax).replaceAll("_", "").toLowerCase();
  const digits = text.replace(/[fd]$/, "");
  const value = digits.startsWith("0x") ? hexadecimalValue(digits) : Number(digits);
  if (Number.isNaN(value)) throw new NotJava(syntax, "this is not a number");
  return text.endsWith("f") ? literal2(syntax, "float", Math.fround(value)) : literal2(syntax, "double", value);
}
function hexadecimalValue(digits) {
  const [mantissa = "", exponent] = digits.slice(2).split("p");
  const [whole2 = "", fraction = ""] = mantissa.split(".");
  const power = Number(exponent) - 4 * fraction.length;
  const half = Math.trunc(power / 2);
  return parseInt(whole2 + fraction, 16) * 2 ** half * 2 ** (power - half);
}

// src/syntax/build/modifiers.ts
var modifiers = [
  "public",
  "private",
  "static",
  "final",
  "protected",
  "abstract",
  "default",
  "synchronized",
  "transient",
  "volatile",
  "native",
  "sealed",
  "non-sealed",
  "strictfp"
];
function modifiersOf(declaration2, source) {
  return source.each(childOf(declaration2, "modifiers"), modifierOrNull);
}
function modifierOrNull(syntax, source) {
  if (isAnnotation(syntax)) return null;
  const modifier = memberOf2(modifiers, source.textOf(syntax));
  if (modifier === void 0) throw new NotJava(syntax, "this is not a modifier");
  return modifier;
}
function annotationsOf2(declaration2, source) {
  return annotationsIn(childOf(declaration2, "modifiers"), source);
}
function annotationsIn(list2, source) {
  return source.each(list2, annotationOrNull);
}
function isAnnotation({ type }) {
  return type === "marker_annotation" || type === "annotation";
}
function annotationOrNull(syntax, source) {
  if (!isAnnotation(syntax)) return null;
  const list2 = syntax.children[1];
  return {
    kind: "Annotation",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    type: classType(childAt(syntax, 0), source),
    arguments: list2 ? source.each(list2, annotationArgument) : none
  };
}
function annotationArgument(syntax, source) {
  const isPair = syntax.type === "element_value_pair";
  return {
    kind: "AnnotationArgument",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: isPair ? source.textOf(childAt(syntax, 0)) : "value",
    value: annotationValue(isPair ? childAt(syntax, -1) : syntax, source)
  };
}
function annotationValue(syntax, source) {
  return source.nested(syntax, buildAnnotationValue);
}
function buildAnnotationValue(syntax, source) {
  if (syntax.type !== "element_value_array_initializer") {
    return annotationOrNull(syntax, source) ?? expression(syntax, source);
  }
  const elements = source.each(syntax, annotationValue);
  return { kind: "AnnotationArray", start: syntax.start, end: syntax.end, parent: null, elements };
}

// src/syntax/build/variables.ts
function isName({ type }) {
  return type === "identifier" || type === "underscore_pattern";
}
function variable(range, declarator, modified, type, source) {
  const name2 = isName(declarator) ? declarator : declarator.children.find(isName);
  if (!name2) throw new NotJava(declarator, "a name is missing here");
  const isInitialized = declarator.children.length > 2 && childAt(declarator, -2).type === "=";
  return {
    kind: "Variable",
    start: range.start,
    end: range.end,
    parent: null,
    name: source.nameOf(name2),
    nameStart: name2.start,
    nameEnd: name2.end,
    modifiers: modified ? modifiersOf(modified, source) : none,
    annotations: modified ? annotationsOf2(modified, source) : none,
    type,
    isVarargs: modified?.type === "spread_parameter",
    extraDimensions: dimensionsOf(childOf(declarator, "dimensions")),
    initializer: isInitialized ? expression(childAt(declarator, -1), source) : null
  };
}
function typedVariable(syntax, source) {
  const alternatives = childOf(syntax, "catch_type");
  const type = alternatives ? joinedType(alternatives, "|", source) : declaredType(typeChild(syntax), source);
  return variable(syntax, childOf(syntax, "variable_declarator") ?? syntax, syntax, type, source);
}
function inlineVariable(syntax, from, to, source) {
  const children = syntax.children.slice(from, to);
  const [start2, end] = [childAt(syntax, from).start, childAt(syntax, to - 1).end];
  return typedVariable({ type: "formal_parameter", start: start2, end, children }, source);
}
function parameters2(list2, source) {
  if (list2 && isName(list2)) return [variable(list2, list2, null, null, source)];
  return source.each(list2, parameterOrNull);
}
function parameterOrNull(syntax, source) {
  const last = syntax.children.at(-1);
  if (last && (last.type === "this" || last.end - last.start === 4 && source.textOf(last) === "this")) return null;
  return isName(syntax) ? variable(syntax, syntax, null, null, source) : typedVariable(syntax, source);
}
function variableDeclaration(syntax, source, end = syntax.end) {
  return {
    kind: "VariableDeclaration",
    start: syntax.start,
    end,
    parent: null,
    modifiers: modifiersOf(syntax, source),
    annotations: annotationsOf2(syntax, source),
    type: declaredType(typeChild(syntax), source),
    variables: syntax.type === "resource" ? [resourceVariable(syntax, source)] : source.each(syntax, declaratorOrNull)
  };
}
function resourceVariable(syntax, source) {
  const { start: start2 } = childAt(syntax, syntax.children.findIndex(isName));
  return variable({ start: start2, end: syntax.end }, syntax, null, null, source);
}
function declaratorOrNull(syntax, source) {
  return syntax.type === "variable_declarator" ? variable(syntax, syntax, null, null, source) : null;
}
function pattern(syntax, source) {
  switch (syntax.type) {
    case "pattern":
      return pattern(childAt(syntax, 0), source);
    case "record_pattern":
      return {
        kind: "RecordPattern",
        start: syntax.start,
        end: syntax.end,
        parent: null,
        type: typeNode(childAt(syntax, 0), source),
        components: source.each(childAt(syntax, 1), (component2) => source.nested(component2, pattern))
      };
    default:
      if (syntax.children.length > 1) return typedVariable(syntax, source);
      return variable(syntax, syntax, null, null, source);
  }
}

// src/syntax/build/switches.ts
function switchNode(syntax, isExpression2, source) {
  const cases2 = [];
  for (const group of childAt(syntax, 1).children) {
    const labels = group.children.filter((child) => child.type === "switch_label");
    const body = { ...group, children: group.children.slice(labels.length) };
    const isArrow = group.type === "switch_rule";
    const build = isArrow && isExpression2 ? yieldedOrNull : statementOrNull;
    for (const label of labels) {
      const isLast = label === labels.at(-1);
      const statements = source.each(isLast ? body : null, build);
      cases2.push(
        switchCase(label, isLast ? (body.children.at(-1) ?? label).end : label.end, isArrow, statements, source)
      );
    }
  }
  const selector = expression(childAt(syntax, 0), source);
  return { kind: "Switch", start: syntax.start, end: syntax.end, parent: null, isExpression: isExpression2, selector, cases: cases2 };
}
function switchCase(label, end, isArrow, statements, source) {
  const guard = childOf(label, "guard");
  return {
    kind: "SwitchCase",
    start: label.start,
    end,
    parent: null,
    labels: source.each(label, labelOrNull),
    isDefault: label.children.some((child) => isDefault(child, source)),
    guard: guard && expression(childAt(guard, 0), source),
    isArrow,
    statements
  };
}
function isDefault(syntax, source) {
  return syntax.type === "default" || syntax.type === "identifier" && source.textOf(syntax) === "default";
}
function labelOrNull(syntax, source) {
  if (syntax.type === "guard" || isDefault(syntax, source)) return null;
  return syntax.type === "pattern" ? pattern(syntax, source) : expression(syntax, source);
}
function yieldedOrNull(syntax, source) {
  if (syntax.type !== "expression_statement") return statementOrNull(syntax, source);
  const value = expression(childAt(syntax, 0), source);
  return { kind: "Yield", start: syntax.start, end: syntax.end, parent: null, value };
}

// src/syntax/build/statements.ts
function block(syntax, source) {
  const statements = source.each(syntax, statementOrNull);
  return { kind: "Block", start: syntax.start, end: syntax.end, parent: null, statements };
}
function statementOrNull(syntax, source) {
  return syntax.type === ";" ? null : statement(syntax, source);
}
function statement(syntax, source) {
  return source.nested(syntax, buildStatement);
}
var statementExpressions = /* @__PURE__ */ new Set([
  "method_invocation",
  "assignment_expression",
  "update_expression",
  "object_creation_expression"
]);
function buildStatement(syntax, source) {
  const { start: start2, end, children } = syntax;
  const parent = null;
  switch (syntax.type) {
    case "expression_statement":
      if (childAt(syntax, 0).type === "switch_expression") return switchNode(childAt(syntax, 0), false, source);
      if (!statementExpressions.has(childAt(syntax, 0).type)) throw new NotJava(syntax, "this is not a statement");
      return { kind: "ExpressionStatement", start: start2, end, parent, expression: expression(childAt(syntax, 0), source) };
    case "local_variable_declaration":
      return variableDeclaration(syntax, source);
    case "block":
    case ";":
      return block(syntax, source);
    case "if_statement":
      return ifLadder(syntax, source);
    case "return_statement": {
      const value = children.length > 1 ? expression(childAt(syntax, 0), source) : null;
      return { kind: "Return", start: start2, end, parent, value };
    }
    case "throw_statement":
      return { kind: "Throw", start: start2, end, parent, value: expression(childAt(syntax, 0), source) };
    case "yield_statement":
      return { kind: "Yield", start: start2, end, parent, value: expression(childAt(syntax, 0), source) };
    case "try_statement":
    case "try_with_resources_statement":
      return tryStatement(syntax, source);
    case "enhanced_for_statement": {
      const variable2 = inlineVariable(syntax, 0, children.length - 2, source);
      const iterable = expression(childAt(syntax, -2), source);
      return { kind: "ForEach", start: start2, end, parent, variable: variable2, iterable, body: statement(childAt(syntax, -1), source) };
    }
    case "for_statement":
      return forStatement(syntax, source);
    case "explicit_constructor_invocation":
      return { kind: "ExpressionStatement", start: start2, end, parent, expression: constructorCall(syntax, source) };
    case "break_statement":
    case "continue_statement": {
      const keyword = syntax.type === "break_statement" ? "break" : "continue";
      const label = children.length > 1 ? source.textOf(childAt(syntax, 0)) : null;
      return { kind: "Jump", start: start2, end, parent, keyword, label };
    }
    case "while_statement": {
      const condition = expression(childAt(syntax, 0), source);
      return { kind: "While", start: start2, end, parent, condition, body: statement(childAt(syntax, 1), source) };
    }
    case "do_statement": {
      const body = statement(childAt(syntax, 0), source);
      return { kind: "DoWhile", start: start2, end, parent, body, condition: expression(childAt(syntax, 1), source) };
    }
    case "switch_expression":
      return switchNode(syntax, false, source);
    case "synchronized_statement": {
      const lock = expression(childAt(syntax, 0), source);
      return { kind: "Synchronized", start: start2, end, parent, lock, body: block(childAt(syntax, 1), source) };
    }
    case "assert_statement": {
      const condition = expression(childAt(syntax, 0), source);
      const detail = children.length > 2 ? expression(childAt(syntax, 1), source) : null;
      return { kind: "Assert", start: start2, end, parent, condition, detail };
    }
    case "labeled_statement": {
      const label = source.nameOf(childAt(syntax, 0));
      return { kind: "Labeled", start: start2, end, parent, label, body: statement(childAt(syntax, 1), source) };
    }
    default: {
      const declaration2 = classDeclarationOrNull(syntax, source);
      if (!declaration2) throw new NotJava(syntax, "this is not a statement");
      return declaration2;
    }
  }
}
function ifLadder(syntax, source) {
  const branches = [];
  let rest = syntax;
  for (; rest?.type === "if_statement"; rest = rest.children[2]) {
    const condition = expression(childAt(rest, 0), source);
    const body = statement(childAt(rest, 1), source);
    branches.push({ kind: "IfBranch", start: rest.start, end: body.end, parent: null, condition, body });
  }
  const otherwise = rest ? statement(rest, source) : null;
  return { kind: "If", start: syntax.start, end: syntax.end, parent: null, branches, otherwise };
}
function forStatement(syntax, source) {
  const initializers = [];
  const updates = [];
  let condition = null;
  let semicolons = 0;
  for (const child of syntax.children.slice(0, -1)) {
    if (child.type === ";") semicolons++;
    else if (child.type === "local_variable_declaration") {
      initializers.push(variableDeclaration(child, source, childAt(child, -2).end));
      semicolons++;
    } else if (semicolons === 1) condition = expression(child, source);
    else (semicolons === 0 ? initializers : updates).push(expression(child, source));
  }
  const body = statement(childAt(syntax, -1), source);
  return { kind: "For", start: syntax.start, end: syntax.end, parent: null, initializers, condition, updates, body };
}
function tryStatement(syntax, source) {
  const finallyClause = childOf(syntax, "finally_clause");
  return {
    kind: "Try",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    resources: source.each(childOf(syntax, "resource_specification"), resourceOrNull),
    body: block(requiredChild(syntax, "block"), source),
    catches: source.each(syntax, catchOrNull),
    finally: finallyClause && block(childAt(finallyClause, 0), source)
  };
}
function resourceOrNull(syntax, source) {
  if (syntax.type !== "resource") return null;
  return syntax.children.length > 1 ? variableDeclaration(syntax, source) : expression(childAt(syntax, 0), source);
}
function catchOrNull(syntax, source) {
  if (syntax.type !== "catch_clause") return null;
  const variable2 = typedVariable(childAt(syntax, 0), source);
  const body = block(childAt(syntax, 1), source);
  return { kind: "Catch", start: syntax.start, end: syntax.end, parent: null, variable: variable2, body };
}
function constructorCall(syntax, source) {
  const list2 = childAt(syntax, -2);
  const keyword = childAt(syntax, -3);
  const first = childAt(syntax, 0);
  return {
    kind: "ConstructorCall",
    start: syntax.start,
    end: list2.end,
    parent: null,
    keyword: keyword.type === "this" ? "this" : "super",
    outer: first === keyword || first.type === "type_arguments" ? null : expression(first, source),
    arguments: source.each(list2, expression)
  };
}

// src/syntax/build/expressions.ts
function expression(syntax, source) {
  return syntax.children.length === 0 ? operand(syntax, source) : source.nested(syntax, chain);
}
var unaryOperators = ["!", "-", "++", "--", "+", "~"];
var assignmentOperators = [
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
];
function operand(syntax, source) {
  const { start: start2, end } = syntax;
  const parent = null;
  switch (syntax.type) {
    case "identifier":
      return { kind: "Name", start: start2, end, parent, name: source.nameOf(syntax) };
    case "character_literal":
      return quotedLiteral(syntax, source);
    case "decimal_integer_literal":
    case "hex_integer_literal":
    case "octal_integer_literal":
    case "binary_integer_literal":
      return integerLiteral(syntax, source);
    case "null_literal":
      return literal2(syntax, "null", null);
    case "true":
    case "false":
      return literal2(syntax, "boolean", syntax.type === "true");
    case "this":
    case "super":
      return { kind: syntax.type === "this" ? "This" : "Super", start: start2, end, parent, qualifier: null };
    case "parenthesized_expression":
      return expression(childAt(syntax, 0), source);
    case "assignment_expression": {
      const operator2 = operatorOf(childAt(syntax, 1), assignmentOperators);
      const target = expression(childAt(syntax, 0), source);
      return {
        kind: "Assignment",
        start: start2,
        end,
        parent,
        operator: operator2,
        target,
        value: expression(childAt(syntax, 2), source)
      };
    }
    case "object_creation_expression":
      return newObject(syntax, source);
    case "unary_expression":
    case "update_expression":
      return unary(syntax, source);
    case "cast_expression": {
      const type = joinedType(syntax, "&", source);
      return { kind: "Cast", start: start2, end, parent, type, operand: expression(childAt(syntax, -1), source) };
    }
    case "ternary_expression": {
      const condition = expression(childAt(syntax, 0), source);
      const whenTrue = expression(childAt(syntax, 1), source);
      const whenFalse = expression(childAt(syntax, 2), source);
      return { kind: "Conditional", start: start2, end, parent, condition, whenTrue, whenFalse };
    }
    case "instanceof_expression": {
      const tested = expression(childAt(syntax, 0), source);
      return { kind: "InstanceOf", start: start2, end, parent, operand: tested, test: instanceOfTest(syntax, source) };
    }
    case "lambda_expression": {
      const last = childAt(syntax, 1);
      const body = last.type === "block" ? block(last, source) : expression(last, source);
      return { kind: "Lambda", start: start2, end, parent, parameters: parameters2(childAt(syntax, 0), source), body };
    }
    case "class_literal":
      return { kind: "ClassLiteral", start: start2, end, parent, type: typeNode(childAt(syntax, 0), source) };
    case "method_reference":
      return methodReference(syntax, source);
    case "array_creation_expression":
      return newArray(syntax, source);
    case "array_initializer":
      return arrayInitializer(syntax, source);
    case "decimal_floating_point_literal":
    case "hex_floating_point_literal":
      return floatingLiteral(syntax, source);
    case "switch_expression":
      return switchNode(syntax, true, source);
    default:
      throw new NotJava(syntax, "this is not an expression");
  }
}
function unary(syntax, source) {
  const isPostfix = childAt(syntax, 1).type === "++" || childAt(syntax, 1).type === "--";
  return {
    kind: "Unary",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    operator: operatorOf(childAt(syntax, isPostfix ? 1 : 0), unaryOperators),
    isPostfix,
    operand: expression(childAt(syntax, isPostfix ? 0 : 1), source)
  };
}
function instanceOfTest(syntax, source) {
  const last = childAt(syntax, -1);
  if (isType(last)) return typeNode(last, source);
  return last.type === "identifier" ? inlineVariable(syntax, 1, syntax.children.length, source) : pattern(last, source);
}
function newObject(syntax, source) {
  const first = childAt(syntax, 0);
  const body = childOf(syntax, "class_body");
  return {
    kind: "New",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    outer: first.type === "new" ? null : expression(first, source),
    type: classType(typeChild(syntax), source),
    arguments: source.each(requiredChild(syntax, "argument_list"), expression),
    body: body && anonymousClass(body, source)
  };
}
function newArray(syntax, source) {
  const initializer = childOf(syntax, "array_initializer");
  const lengths = source.each(
    syntax,
    (child) => child.type === "dimensions_expr" ? expression(childAt(child, -2), source) : null
  );
  return {
    kind: "NewArray",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    element: typeNode(typeChild(syntax), source),
    dimensions: lengths.length + dimensionsOf(childOf(syntax, "dimensions")),
    lengths,
    initializer: initializer && arrayInitializer(initializer, source)
  };
}
function arrayInitializer(syntax, source) {
  const elements = source.each(syntax, expression);
  return { kind: "ArrayInitializer", start: syntax.start, end: syntax.end, parent: null, elements };
}
function methodReference(syntax, source) {
  const name2 = childAt(syntax, -1);
  return {
    kind: "MethodReference",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: name2.type === "new" ? "<init>" : source.nameOf(name2),
    nameStart: name2.start,
    nameEnd: name2.end,
    target: referenceTarget(childAt(syntax, 0), source)
  };
}
function referenceTarget(syntax, source) {
  if (!isType(syntax)) return expression(syntax, source);
  const qualified2 = [];
  let head = syntax;
  for (; head.type === "scoped_type_identifier"; head = childAt(head, 0)) qualified2.push(head);
  if (head.type !== "type_identifier") return typeNode(syntax, source);
  const last = syntax.children.at(-1);
  if (last && source.textOf(last) === "super") {
    const qualifier = classType(childAt(syntax, 0), source);
    return { kind: "Super", start: syntax.start, end: syntax.end, parent: null, qualifier };
  }
  const first = operand({ ...head, type: "identifier" }, source);
  return qualified2.reduceRight((target, name2) => fieldAccess(name2, target, source), first);
}

// src/syntax/build/declarations.ts
var classForms = /* @__PURE__ */ new Map([
  ["class_declaration", "class"],
  ["interface_declaration", "interface"],
  ["enum_declaration", "enum"],
  ["record_declaration", "record"],
  ["annotation_type_declaration", "annotation"]
]);
function classDeclarationOrNull(syntax, source) {
  const form = classForms.get(syntax.type);
  if (!form) return null;
  const name2 = requiredChild(syntax, "identifier");
  const interfaces = childOf(syntax, "super_interfaces") ?? childOf(syntax, "extends_interfaces");
  const permits = childOf(syntax, "permits");
  return {
    kind: "ClassDeclaration",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: source.nameOf(name2),
    nameStart: name2.start,
    nameEnd: name2.end,
    modifiers: modifiersOf(syntax, source),
    annotations: annotationsOf2(syntax, source),
    form,
    typeParameters: typeParametersOf(syntax, source),
    components: parameters2(childOf(syntax, "formal_parameters"), source),
    superclass: typesIn(childOf(syntax, "superclass"), source)[0] ?? null,
    interfaces: typesIn(interfaces && childAt(interfaces, 0), source),
    permits: typesIn(permits && childAt(permits, 0), source),
    members: checkConstructors(source.nested(childAt(syntax, -1), membersIn), source.textOf(name2), source)
  };
}
function anonymousClass(body, source) {
  return undeclaredClass(body, "anonymous", "", checkConstructors(source.nested(body, membersIn), null, source));
}
function undeclaredClass({ start: start2, end }, form, name2, members) {
  return {
    kind: "ClassDeclaration",
    start: start2,
    end,
    parent: null,
    name: name2,
    nameStart: start2,
    nameEnd: start2,
    modifiers: none,
    annotations: none,
    form,
    typeParameters: none,
    components: none,
    superclass: null,
    interfaces: none,
    permits: none,
    members
  };
}
function membersIn(body, source) {
  const members = source.each(body, memberOrNull);
  const afterConstants = body.type === "enum_body" ? childOf(body, "enum_body_declarations") : null;
  return afterConstants ? members.concat(source.each(afterConstants, memberOrNull)) : members;
}
function checkConstructors(members, className2, source) {
  for (const member2 of members) {
    if (member2.kind !== "MethodDeclaration" || member2.form === "method") continue;
    const name2 = { start: member2.nameStart, end: member2.nameEnd };
    if (className2 === "" || source.textOf(name2) === className2) continue;
    throw new NotJava(name2, "a method needs a return type, and a constructor needs the name of its class");
  }
  return members;
}
function memberOrNull(syntax, source) {
  const { start: start2, end } = syntax;
  switch (syntax.type) {
    case "method_declaration":
    case "annotation_type_element_declaration":
      return method(syntax, "method", source);
    case "field_declaration":
    case "constant_declaration":
      return variableDeclaration(syntax, source);
    case "constructor_declaration":
      return method(syntax, "constructor", source);
    case "compact_constructor_declaration":
      return method(syntax, "compact-constructor", source);
    case "enum_constant":
      return enumConstant(syntax, source);
    case "static_initializer":
      return {
        kind: "Initializer",
        start: start2,
        end,
        parent: null,
        isStatic: true,
        body: block(childAt(syntax, -1), source)
      };
    case "block":
      return { kind: "Initializer", start: start2, end, parent: null, isStatic: false, body: block(syntax, source) };
    case ";":
    case "enum_body_declarations":
      return null;
    default: {
      const declaration2 = classDeclarationOrNull(syntax, source);
      if (!declaration2) throw new NotJava(syntax, "this is outside any method");
      return declaration2;
    }
  }
}
function method(syntax, form, source) {
  const name2 = requiredChild(syntax, "identifier");
  const written = source.nameOf(name2);
  const last = childAt(syntax, -1);
  const typeParameters = typeParametersOf(syntax, source);
  const annotations = annotationsOf2(syntax, source);
  const hasDefault = last.type === ";" && childOf(syntax, "default") !== null;
  return {
    kind: "MethodDeclaration",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: form === "method" ? written : "<init>",
    nameStart: name2.start,
    nameEnd: name2.end,
    modifiers: modifiersOf(syntax, source),
    // Annotations may also stand between the type parameters and the return type.
    annotations: typeParameters.length > 0 && !hasDefault ? annotations.concat(annotationsIn(syntax, source)) : annotations,
    form,
    typeParameters,
    returnType: form === "method" ? typeNode(typeChild(syntax), source) : null,
    extraDimensions: dimensionsOf(childOf(syntax, "dimensions")),
    parameters: parameters2(childOf(syntax, "formal_parameters"), source),
    throws: typesIn(childOf(syntax, "throws"), source),
    defaultValue: hasDefault ? annotationValue(childAt(syntax, -2), source) : null,
    body: last.type === ";" ? null : source.deferredBodies?.get(last.start) ?? block(last, source)
  };
}
function enumConstant(syntax, source) {
  const name2 = requiredChild(syntax, "identifier");
  const body = childOf(syntax, "class_body");
  return {
    kind: "EnumConstant",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: source.nameOf(name2),
    nameStart: name2.start,
    nameEnd: name2.end,
    annotations: annotationsOf2(syntax, source),
    arguments: source.each(childOf(syntax, "argument_list"), expression),
    body: body && anonymousClass(body, source)
  };
}
function typeParametersOf(declaration2, source) {
  return source.each(childOf(declaration2, "type_parameters"), typeParameterOrNull);
}
function typeParameterOrNull(syntax, source) {
  if (syntax.type !== "type_parameter") return null;
  const name2 = typeChild(syntax);
  return {
    kind: "TypeParameter",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: source.nameOf(name2),
    nameStart: name2.start,
    nameEnd: name2.end,
    bounds: typesIn(childOf(syntax, "type_bound"), source)
  };
}

// src/syntax/build/unit.ts
function compilationUnit(program, file, comments, source) {
  let packageNode = null;
  let module2 = null;
  const imports2 = [];
  const members = [];
  for (const syntax of program.children) {
    switch (syntax.type) {
      case "import_declaration":
        if (members.length > 0 || module2) throw new NotJava(syntax, "imports must come before the first declaration");
        imports2.push(importDeclaration(syntax, source));
        break;
      case "package_declaration":
        if (syntax !== program.children[0]) throw new NotJava(syntax, "the package must be declared first, and once");
        packageNode = packageDeclaration(syntax, source);
        break;
      case "module_declaration":
        module2 = moduleDeclaration(syntax, source);
        break;
      case "local_variable_declaration":
        members.push(variableDeclaration(syntax, source));
        break;
      case "block":
        throw new NotJava(syntax, "this is outside any class");
      default: {
        const member2 = memberOrNull(syntax, source);
        if (member2) members.push(member2);
      }
    }
  }
  return {
    kind: "CompilationUnit",
    start: 0,
    end: file.text.length,
    parent: null,
    file,
    package: packageNode,
    imports: imports2,
    module: module2,
    types: topLevelTypes(members, file),
    comments
  };
}
function topLevelTypes(members, file) {
  if (members.every((member2) => member2.kind === "ClassDeclaration")) return members;
  const range = { start: members[0]?.start ?? 0, end: members.at(-1)?.end ?? 0 };
  const name2 = file.path.slice(file.path.lastIndexOf("/") + 1).replace(/\.java$/, "");
  return [undeclaredClass(range, "implicit", name2, members)];
}
function isName2({ type }) {
  return type === "scoped_identifier" || type === "identifier";
}
function nameIn2(syntax, source) {
  let name2 = childAt(syntax, syntax.children.findIndex(isName2));
  let suffix = "";
  for (; name2.type === "scoped_identifier"; name2 = childAt(name2, 0)) {
    suffix = `.${source.textOf(childAt(name2, 1))}${suffix}`;
  }
  return source.nameOf(name2) + suffix;
}
function packageDeclaration(syntax, source) {
  const { start: start2, end } = syntax;
  const annotations = annotationsIn(syntax, source);
  return { kind: "PackageDeclaration", start: start2, end, parent: null, annotations, name: nameIn2(syntax, source) };
}
function importDeclaration(syntax, source) {
  const { type } = childAt(syntax, 0);
  return {
    kind: "ImportDeclaration",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    name: nameIn2(syntax, source),
    form: type === "static" || type === "module" ? type : "type",
    onDemand: childOf(syntax, "asterisk") !== null
  };
}
function moduleDeclaration(syntax, source) {
  const directives = childAt(syntax, -1).children;
  const isTransitive = (child) => child.type === "requires_modifier" && source.textOf(child) === "transitive";
  const isExport = ({ type, children }) => type === "exports_module_directive" && children.filter(isName2).length === 1;
  return {
    kind: "ModuleDeclaration",
    start: syntax.start,
    end: syntax.end,
    parent: null,
    annotations: annotationsIn(syntax, source),
    name: nameIn2(syntax, source),
    exports: directives.filter(isExport).map((directive2) => nameIn2(directive2, source)),
    requiresTransitive: directives.filter((directive2) => directive2.children.some(isTransitive)).map((directive2) => nameIn2(directive2, source))
  };
}

// src/syntax/scan/characters.ts
var patterns;
function matches2(character, name2) {
  patterns ??= {
    start: new RegExp(String.raw`[\p{L}\p{Nl}\p{Sc}\p{Pc}]`, "u"),
    part: new RegExp(String.raw`[\p{Nd}\p{Mc}\p{Mn}\p{Cf}\0-\b\x0e-\x1b\x7f-\x9f]`, "u"),
    visible: new RegExp(String.raw`[\p{P}\p{S}]`, "u")
  };
  return patterns[name2].test(character);
}
function isOfName(character, isFirst) {
  return matches2(character, "start") || !isFirst && matches2(character, "part");
}
function describe2(character) {
  const codePoint = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  return matches2(character, "visible") ? `${character} (${codePoint})` : codePoint;
}

// src/syntax/scan/code.ts
var code_exports = {};
__export(code_exports, {
  Code: () => Code
});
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
var [star, slash, digitZero, digitNine, capitalX, backslash] = [42, 47, 48, 57, 88, 92];
var [illegal, blank, word, dot, operator, separator, quote2] = [0, 1, 2, 3, 4, 5, 6];
function asciiClasses() {
  const classes = new Uint8Array(128);
  const patterns2 = [/[ \t\f\r\n]/, /[\w$]/, /\./, /[-+*/%&|^!~=<>?:]/, /[(){}[\];,@]/, /["']/];
  for (let unit = 0; unit < 128; unit++) {
    classes[unit] = 1 + patterns2.findIndex((pattern2) => pattern2.test(String.fromCharCode(unit)));
  }
  return classes;
}
var sharedClasses;
var number = /[\w.]+/y;
var plainNumber = /(?:0|[1-9]\d*)(?![\w.])/y;
var importStart = /import (?:static )?(?=[a-zA-Z_$][\w$]*(?:\.[a-zA-Z_$][\w$]*){1,50}(?:\.\*)?;)/y;
var dottedName = /[\w$]+(?:\.[\w$]+)*/y;
var restOfLine = /[^\r\n]*/y;
var starredLines = /[^\r\n]*(?:[\r\n]+[ \t]*\*[^\r\n]*)*/y;
var conflictMarker = /(?<=^[ \t]*)(?:<{7}|\|{7}|={7}|>{7})(?![^ \r\n])/my;
var conflictEnd = />{7}(?![^ \r\n])|<{7}/g;
var oneCharacter = /^(?:\\[0-7]{1,3}|\\?.|[^ -~]+)$/s;
var textBlockStart2 = /"""[ \t\f]*[\r\n]/y;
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
      if (current === blank) while (++end < text.length && text.charCodeAt(end) === unit) ;
      else if (current === operator) end = unit === slash ? this.comment(index) : this.conflict(index, unit);
      if (end > index) {
        isSeparated = true;
        index = end;
        continue;
      }
      const kind = current === illegal || current === dot ? word : current;
      if (isSeparated && kind === previous && kind !== separator) code.push(space, index, index);
      if (current === word) index = this.word(index);
      else if (current === quote2) index = this.literal(index, unit);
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
    for (; end < text.length; end++) {
      const unit = text.charCodeAt(end);
      if (unit > 127 || classes[unit] !== word) break;
    }
    const first = text.charCodeAt(start2);
    if (first >= digitZero && first <= digitNine) return this.number(start2);
    if (!mayBeKeyword(text, start2, end)) {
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
  /** A plain one becomes `1`. */
  number(start2) {
    const end = this.endOfMatch(plainNumber, start2);
    if (end === start2) return this.copy(start2, this.endOfMatch(number, start2));
    this.code.push(digitZero + 1, start2, end);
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
    const name2 = delimiter === doubleQuote ? "string" : "character literal";
    this.report(start2, end, `this ${name2} is not closed on its line`);
    while (end > start2 + 1 && " 	);,{".includes(text.charAt(end - 1))) end--;
    return end;
  }
  textBlock(start2) {
    const { text } = this;
    if (this.endOfMatch(textBlockStart2, start2) === start2) {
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
      this.report(start2, end, `the character ${describe2(character)} is not allowed outside strings and comments`);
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

// src/syntax/tree-sitter/read.ts
var read_exports = {};
__export(read_exports, {
  expectMuchCode: () => expectMuchCode,
  failureIn: () => failureIn,
  packedTreeOf: () => packedTreeOf,
  readWithTreeSitter: () => readWithTreeSitter,
  unpacked: () => unpacked
});

// src/syntax/tree-sitter/packed.ts
var packedNodeSize = 4;
function unpack(packed, types) {
  const finished = [];
  let top = 0;
  for (let at = 0; at < packed.length; at += packedNodeSize) {
    const count = packed[at + 3] ?? 0;
    top -= count;
    const children = count === 0 ? none : finished.slice(top, top + count);
    const type = types[packed[at] ?? 0] ?? "";
    finished[top++] = { type, start: packed[at + 1] ?? 0, end: packed[at + 2] ?? 0, children };
  }
  return finished[0] ?? null;
}

// src/syntax/tree-sitter/assembly.ts
var [openParenthesis, closeParenthesis, openBrace, closeBrace] = [40, 41, 123, 125];
var [comma, semicolon, less, name] = [44, 59, 60, 88];
var maxDepth = 200;
var separators = /* @__PURE__ */ new Map([
  ["program", semicolon],
  ["block", semicolon],
  ["constructor_body", semicolon],
  ["class_body", semicolon],
  ["interface_body", semicolon],
  ["argument_list", comma],
  ["array_initializer", comma]
]);
var startOfStatement = /(?!else|while|catch|finally|instanceof)[\w@]/y;
function assemble(code, shapes) {
  return new Assembly(code, shapes).fromPieces() ?? inOnePiece(code, shapes);
}
function inOnePiece(code, { parser }) {
  const nodes = parser.parse(code.toString())?.slice() ?? null;
  for (let at = 0; nodes && at < nodes.length; at += packedNodeSize) {
    nodes[at + 1] = code.startOf(nodes[at + 1] ?? 0);
    nodes[at + 2] = code.endOf(nodes[at + 2] ?? 0);
  }
  return nodes;
}
var Assembly = class {
  constructor(code, shapes) {
    this.code = code;
    this.shapes = shapes;
    this.text = code.toString();
    this.units = code.bytes(0, code.length);
    const numbers = new Int32Array(2 * code.length);
    this.closes = numbers.subarray(0, code.length);
    this.indexes = numbers.subarray(code.length);
    this.nodes = new Int32Array(packedNodeSize * (1 + code.length));
  }
  code;
  shapes;
  text;
  units;
  /** At the index of each opening bracket, that of its closing one. */
  closes;
  /** A stack of the pieces being placed: for each of their units, its index in the code. */
  indexes;
  nodes;
  length = 0;
  fromPieces() {
    const { length } = this.code;
    const roots = length > 0 && this.pairBrackets() ? this.children("program", 0, length, 0) : -1;
    if (roots < 0) return null;
    this.put(this.shapes.parser.types.indexOf("program"), 0, length - 1, roots);
    return this.nodes.slice(0, this.length);
  }
  pairBrackets() {
    const { units, closes } = this;
    const opens = [];
    for (let index = 0; index < units.length; index++) {
      const unit = units[index];
      if (unit === openParenthesis || unit === openBrace) {
        if (opens.push(index) > maxDepth) return false;
      } else if (unit === closeParenthesis || unit === closeBrace) {
        const open = opens.pop() ?? index;
        if (units[open] !== (unit === closeBrace ? openBrace : openParenthesis)) return false;
        closes[open] = index;
      }
    }
    return opens.length === 0;
  }
  /** Places the code from `from` up to `to` as the inside of a rule. Returns how many children it has, or -1. */
  children(rule2, from, to, base) {
    const { text, units, closes, indexes: indexes2 } = this;
    const separator2 = separators.get(rule2);
    let count = 0;
    for (let index = from; index < to; ) {
      let piece = "";
      let copied = index;
      let top = base;
      let holes = 0;
      let uncut = index;
      let end = to;
      while (index < to) {
        const at = index++;
        const unit = units[at];
        indexes2[top++] = at;
        if (unit === openBrace || unit === openParenthesis) {
          const close = closes[at] ?? to;
          if (close === index) continue;
          if (unit === openBrace || units[at - 1] === name) {
            piece += text.slice(copied, index);
            copied = index = close;
            holes++;
          } else if (close > uncut) uncut = close;
        } else if (unit === less && separator2 === comma) uncut = to;
        else if (at > uncut && (unit === separator2 || unit === closeBrace && separator2 === semicolon)) {
          if (!this.isCut(at, to)) continue;
          end = unit === comma ? at : index;
          break;
        }
      }
      const shape = this.shapes.of(piece + text.slice(copied, end), rule2);
      if (!shape || this.place(shape, base, top) !== holes) return -1;
      count += shape.roots;
    }
    return count;
  }
  /** A cut that is left out only makes a piece longer. */
  isCut(at, to) {
    const { units } = this;
    if (units[at] === comma) return at + 1 < to && units[at - 1] !== comma && units[at + 1] !== comma;
    startOfStatement.lastIndex = at + 1;
    return startOfStatement.test(this.text);
  }
  /** Returns how many emptied brackets it has filled, or -1. */
  place({ nodes }, base, top) {
    const { indexes: indexes2, closes } = this;
    let filled = 0;
    for (let at = 0; at < nodes.length; at += packedNodeSize) {
      const symbol = nodes[at] ?? 0;
      const first = indexes2[base + (nodes[at + 1] ?? 0)] ?? 0;
      const last = indexes2[base + (nodes[at + 2] ?? 0)] ?? 0;
      let children = nodes[at + 3] ?? 0;
      if (children === 0 && last > first + 1 && closes[first] === last) {
        children = this.children(this.shapes.parser.types[symbol] ?? "", first + 1, last, top);
        if (children < 0) return -1;
        filled++;
      }
      this.put(symbol, first, last, children);
    }
    return filled;
  }
  put(symbol, first, last, children) {
    const at = this.length;
    if (at === this.nodes.length) {
      const full = this.nodes;
      this.nodes = new Int32Array(2 * at);
      this.nodes.set(full);
    }
    const { nodes, code } = this;
    nodes[at] = symbol;
    nodes[at + 1] = code.startOf(first);
    nodes[at + 2] = code.endOf(last);
    nodes[at + 3] = children;
    this.length = at + packedNodeSize;
  }
};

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

// src/syntax/tree-sitter/runtime.ts
var pageSize = 65536;
var [initialPages, maximumPages] = [48, 32768];
var stackSize = 1 << 20;
var stepsPerUnit = 200;
var inputUnits = 5 * 1024 - 1;
function compile(bytes2, isSeparate) {
  return new WebAssembly.Module(isSeparate ? Buffer.concat([bytes2, Uint8Array.of(0, 1, 0)]) : bytes2);
}
function withSmallMemory(bytes2) {
  const memoryImport = "memory";
  const at = bytes2.indexOf(`${memoryImport}\x80`, 0, "latin1");
  if (at >= 0) bytes2.set([128 | initialPages, 0], at + memoryImport.length);
  return bytes2;
}
function startRuntime(isSeparate) {
  const coreModule = compile(withSmallMemory(readAsset("web-tree-sitter.wasm")), isSeparate);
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
  let code = "";
  let log;
  let steps = 0;
  let bytes2 = Buffer.from(memory.buffer);
  const core = new WebAssembly.Instance(coreModule, {
    env: {
      ...shared,
      __memory_base: coreBase,
      __table_base: 1,
      __stack_pointer: pointer(heapBase),
      _abort_js: fail,
      tree_sitter_log_callback(isFromLexer, address) {
        if (!isFromLexer) log?.(bytes2.toString("latin1", address, bytes2.indexOf(0, address)));
      },
      tree_sitter_query_progress_callback: fail,
      // Called after every hundred steps; true stops the parser.
      tree_sitter_progress_callback(_offset, hasError) {
        steps += 100;
        if (steps > stepsPerUnit * (100 + code.length)) throw new Error("its code is too ambiguous");
        return hasError;
      },
      tree_sitter_parse_callback(input2, index, _row, _column, length) {
        const units = code.slice(index, index + inputUnits);
        if (units !== "") bytes2.write(units, input2, "utf16le");
        bytes2.writeUInt32LE(units.length, length);
      },
      emscripten_resize_heap(size) {
        memory.grow(Math.ceil((1.2 * (size >>> 0) - memory.buffer.byteLength) / pageSize));
        bytes2 = Buffer.from(memory.buffer);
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
      if (log !== newLog) core.ts_parser_enable_logger_wasm(parser, newLog !== void 0);
      code = newCode;
      log = newLog;
      steps = 0;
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

// src/syntax/tree-sitter/shapes.ts
var settings = {
  program: ["", ""],
  block: ["{", "}"],
  constructor_body: ["class X{X(){", "}}"],
  switch_block: ["switch(X){", "}"],
  class_body: ["class X{", "}"],
  interface_body: ["interface X{", "}"],
  enum_body: ["enum X{", "}"],
  annotation_type_body: ["@interface X{", "}"],
  module_body: ["module X{", "}"],
  argument_list: ["X(", ");"],
  formal_parameters: ["void X(", "){}"],
  annotation_argument_list: ["@X(", ")class X{}"],
  record_pattern_body: ["X=X instanceof X(", ");"],
  array_initializer: ["X X={", "};"],
  element_value_array_initializer: ["@X({", "})class X{}"]
};
var longestKept = 200;
var mostKept = 5e4;
var Shapes = class {
  constructor(parser) {
    this.parser = parser;
  }
  parser;
  known = /* @__PURE__ */ new Map();
  count = 0;
  /** Null if the piece cannot stand directly inside that rule. */
  of(piece, rule2) {
    let known2 = this.known.get(rule2);
    if (!known2) this.known.set(rule2, known2 = /* @__PURE__ */ new Map());
    const shape = known2.get(piece);
    if (shape) return shape;
    const parsed3 = this.parse(piece, rule2);
    if (parsed3 && piece.length <= longestKept) {
      known2.set(` ${piece}`.slice(1), parsed3);
      if (++this.count % mostKept === 0) this.known.clear();
    }
    return parsed3;
  }
  parse(piece, rule2) {
    const setting = settings[rule2];
    const all = setting && this.parser.parse(setting[0] + piece + setting[1]);
    if (!all) return null;
    const start2 = setting[0].length;
    let from = 0;
    while (from < all.length && (all[from + 1] ?? 0) < start2) from += packedNodeSize;
    let to = start2 === 0 ? all.length - packedNodeSize : from;
    for (; start2 > 0 && (all[to + 1] ?? 0) >= start2; to += packedNodeSize) {
      all[to + 1] = (all[to + 1] ?? 0) - start2;
      all[to + 2] = (all[to + 2] ?? 0) - start2;
    }
    return this.parser.types[all[to] ?? 0] === rule2 ? { nodes: all.slice(from, to), roots: all[to + 3] ?? 0 } : null;
  }
};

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
    this.memory = new DataView(runtime.memory.buffer);
    const field = (offset) => memory.readUInt32LE(runtime.language + offset);
    this.aliasTable = field(languageField.aliasTable);
    this.aliasRowSize = 2 * memory.readUInt16LE(runtime.language + languageField.aliasesPerProduction);
    this.types = Array.from({ length: field(languageField.symbols) + field(languageField.aliases) }, (_, symbol) => {
      const [isVisible, isNamed3] = memory.subarray(field(languageField.metadata) + 3 * symbol);
      if (!isVisible) return null;
      const address = memory.readUInt32LE(field(languageField.names) + 4 * symbol);
      const name2 = memory.toString("latin1", address, memory.indexOf(0, address));
      return isNamed3 || significantTokens.has(name2) ? interned(name2) : null;
    });
  }
  runtime;
  /** By symbol; null for a token that leaves no node, and for a rule whose children take its place. */
  types;
  aliasTable;
  aliasRowSize;
  frames = [];
  memory;
  nodes = new Int32Array(1 << 14);
  /** A node's range is the indexes of its first and last unit. Null if the tree has an error. Valid until the next. */
  read(tree) {
    if (this.memory.buffer !== this.runtime.memory.buffer) this.memory = new DataView(this.runtime.memory.buffer);
    const { memory, frames } = this;
    if (memory.getUint32(memory.getUint32(tree, true) + errorCostField, true) > 0) return null;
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
          length = this.put(length, frame.symbol, frame.start, position - 1, children);
          orphans = frame.firstChild + 1;
        }
        const outer = depth > 0 ? frames[--depth] : void 0;
        if (!outer) return this.nodes.subarray(0, length);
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
        length = this.put(length, symbol, start2, position - 1, 0);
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
function interned(name2) {
  return Object.keys({ [name2]: true })[0] ?? name2;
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
function readWithTreeSitter(scanned) {
  const packed = packedTreeOf(scanned);
  return packed && unpacked(packed);
}
function packedTreeOf(scanned) {
  const code = withoutFalseCasts(scanned);
  return withInstance(code.length, ({ shapes }) => assemble(code, shapes));
}
function unpacked(packed) {
  return unpack(packed, (instance ?? withInstance(0, (started) => started)).shapes.parser.types);
}
function expectMuchCode() {
  unitsRead = Infinity;
}
function failureIn(code) {
  let [index, hasFailed] = [0, false];
  withInstance(code.length, ({ runtime }) => {
    const tree = runtime.parse(code.toString(), (message) => {
      hasFailed ||= message.startsWith("resume");
      const column2 = /^process .*col:(\d+)/.exec(message)?.[1];
      if (!hasFailed && column2 !== void 0) index = Math.max(index, Number(column2) / 2);
    });
    runtime.deleteTree(tree);
  });
  return index < code.length ? code.startOf(index) : Infinity;
}
function withInstance(units, use2) {
  unitsRead += units;
  const isOptimized = unitsRead > unitsBeforeOptimizing;
  const run = () => {
    const current = instance?.isOptimized === isOptimized ? instance : start(isOptimized);
    instance = void 0;
    try {
      const result = use2(current);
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
  const subtrees = new SubtreeReader(runtime);
  const parse2 = (code) => {
    const tree = runtime.parse(code);
    const packed = tree === 0 ? null : subtrees.read(tree);
    runtime.deleteTree(tree);
    return packed;
  };
  return { runtime, shapes: new Shapes({ types: subtrees.types, parse: parse2 }), isOptimized };
}

// src/syntax/preparse.ts
function isAccepted(file, tree) {
  const program = unpacked(tree);
  try {
    if (program) compilationUnit(program, file, none, new Source(file.text));
    return program !== null;
  } catch (error) {
    if (error instanceof NotJava) return false;
    throw error;
  }
}

// src/engine/ahead/protocol.ts
var [free, takenByMain, takenByThread, answered] = [0, 1, 2, 3];

// src/engine/ahead/read-ahead.ts
var longestWait = 1e4;
var ReadAhead = class _ReadAhead {
  constructor(thread, port) {
    this.thread = thread;
    this.port = port;
  }
  thread;
  port;
  jobs = /* @__PURE__ */ new Map();
  answers = /* @__PURE__ */ new Map();
  lastId = 0;
  /** Null where there can be no thread. */
  static start() {
    if (threadScript === null) return null;
    const { port1, port2 } = new import_node_worker_threads.MessageChannel();
    const workerData = { port: port2 };
    try {
      const thread = new import_node_worker_threads.Worker(threadScript, { execArgv: [], workerData, transferList: [port2] });
      thread.on("error", () => void 0).unref();
      expectMuchCode();
      return new _ReadAhead(thread, port1);
    } catch {
      return null;
    }
  }
  expect(orders) {
    const states = new SharedArrayBuffer(4 * orders.length);
    const jobs = orders.map(({ file, needsTree }, index) => {
      const job = { id: ++this.lastId, text: file.text, needsTree, state: new Int32Array(states, 4 * index, 1) };
      this.jobs.set(file, job);
      return job;
    });
    this.port.postMessage(jobs);
  }
  /** Null if the caller has to parse the file itself. */
  take(file) {
    const job = this.jobs.get(file);
    this.jobs.delete(file);
    if (!job || Atomics.compareExchange(job.state, 0, free, takenByMain) === free) return null;
    Atomics.wait(job.state, 0, takenByThread, longestWait);
    while (!this.answers.has(job.id)) {
      const answer = (0, import_node_worker_threads.receiveMessageOnPort)(this.port)?.message;
      if (!answer) return null;
      this.answers.set(answer.id, answer.preparsed);
    }
    const preparsed = this.answers.get(job.id) ?? null;
    this.answers.delete(job.id);
    return preparsed;
  }
  /** Drops the files that were expected and not taken. */
  forget() {
    for (const file of this.jobs.keys()) this.take(file);
  }
  stop() {
    this.port.close();
    void this.thread.terminate();
  }
};

// src/engine/finding.ts
var { byPosition, countOf, exitCodeOf, nothingChanged } = require("./core.js").modules["src/engine/finding.ts"]();

// src/engine/identity.ts
var import_node_module = require("node:module");
var crypto;
function digestOf(...parts) {
  const { createHash } = crypto ??= (0, import_node_module.createRequire)(importMetaUrl)("node:crypto");
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 32);
}
function identityOf(text, where, node2) {
  if (!node2) return text.slice(where.start, where.end).replace(/\s+/g, " ");
  return node2.kind === "StringLiteral" && node2.start === where.start && node2.end === where.end ? JSON.stringify(node2.value) : tokensOf(text, where);
}
var simple = /* @__PURE__ */ new Set([
  "ExpressionStatement",
  "VariableDeclaration",
  "Return",
  "Yield",
  "Throw",
  "Assert",
  "EnumConstant",
  "ImportDeclaration"
]);
var compound = /* @__PURE__ */ new Set([
  "CompilationUnit",
  "ClassDeclaration",
  "MethodDeclaration",
  "Initializer",
  "Block",
  "If",
  "IfBranch",
  "While",
  "DoWhile",
  "For",
  "ForEach",
  "Switch",
  "SwitchCase",
  "Try",
  "Catch",
  "Synchronized",
  "Labeled"
]);
function statementAround(node2) {
  let inner = null;
  let around = node2;
  while (!simple.has(around.kind) && !compound.has(around.kind) && around.parent) {
    inner = around;
    around = around.parent;
  }
  if (simple.has(around.kind)) return { statement: around, context: around };
  const name2 = "nameStart" in around ? { start: around.nameStart, end: around.nameEnd } : null;
  return { statement: around, context: inner ?? name2 ?? { start: around.start, end: around.start } };
}

// src/engine/findings-of-file.ts
var nowhere = { method: null, scope: null, within: null };
var longestExcerpt = 200;
var longestStatement = 500;
var excerptLead = 60;
function findingsOf(reports, file, lines, model) {
  const statements = /* @__PURE__ */ new Map();
  const statementOf = (context2) => {
    const digest = statements.get(context2) ?? shortened(tokensOf(file.text, context2));
    statements.set(context2, digest);
    return digest;
  };
  const findings = reports.map(({ source, where, message, details, node: node2, context: context2, fix }) => {
    const { line, column: column2 } = lines.positionAt(where.start);
    const end = lines.positionAt(where.end);
    const lineStart = lines.startOf(line);
    const lineEnd = lines.endOf(line);
    const from = lineEnd - lineStart > longestExcerpt ? Math.max(lineStart, where.start - excerptLead) : lineStart;
    const { method: method2, scope: scope2, within } = node2 ? model.locate(node2) : nowhere;
    const identity2 = details.identity ?? identityOf(file.text, where, node2);
    return {
      rule: source.rule.id,
      severity: source.severity,
      message,
      help: details.help ?? null,
      note: details.note ?? null,
      path: file.path,
      line,
      column: column2,
      endLine: end.line,
      endColumn: end.column,
      method: method2,
      scope: scope2,
      fingerprint: "",
      within,
      excerpt: detached(file.text.slice(from, Math.min(lineEnd, from + longestExcerpt))),
      excerptColumn: from - lineStart + 1,
      identity: detached(identity2),
      statement: context2 ? statementOf(context2) : shortened(identity2),
      isCircumstantial: details.isCircumstantial ?? false,
      fix: fix && {
        description: fix.description,
        edits: fix.edits.map(({ path = file.path, start: start2, end: end2, text }) => ({ path, start: start2, end: end2, text }))
      }
    };
  });
  const seen = /* @__PURE__ */ new Map();
  for (const finding of findings.sort(byPosition)) {
    const key = JSON.stringify([finding.rule, finding.path, finding.scope, finding.identity]);
    const occurrence = seen.get(key) ?? 0;
    seen.set(key, occurrence + 1);
    Object.defineProperty(finding, "fingerprint", { get: fingerprinter(key, occurrence), enumerable: true });
  }
  return findings;
}
function fingerprinter(key, occurrence) {
  return () => digestOf(key, occurrence);
}
function shortened(tokens) {
  return tokens.length > longestStatement ? digestOf(tokens) : detached(tokens);
}
function detached(slice) {
  return ` ${slice}`.trimEnd().slice(1);
}

// src/engine/suppressions.ts
var directive = /^(?:\/\/+|\/\*+|[#!])\s*javelint-ignore(?![\w-])([^:\r\n]*?)(?::|\s--\s|\*\/|$)/m;
var annotationPrefix = "javelint:";
function maySuppress(text) {
  return text.includes("javeli");
}
var Suppressions = class {
  constructor(text, lines) {
    this.text = text;
    this.lines = lines;
  }
  text;
  lines;
  all = [];
  beside = /* @__PURE__ */ new Map();
  above = /* @__PURE__ */ new Map();
  onDeclaration = /* @__PURE__ */ new Map();
  generated = /* @__PURE__ */ new Set();
  addComments(comments) {
    if (!maySuppress(this.text)) return;
    let following;
    let code = 0;
    for (const comment2 of comments.toReversed()) {
      const next = skipSpace(this.text, comment2.end);
      if (next !== following?.start) code = next;
      following = comment2;
      const match = directive.exec(comment2.text);
      if (match?.index !== 0) continue;
      const line = this.lines.lineAt(comment2.start);
      const isAlone = skipSpace(this.text, this.lines.startOf(line)) === comment2.start;
      const ids = (match[1] ?? "").split(",").map((list2) => list2.trim().split(/\s/, 1)[0] ?? "");
      for (const rule2 of ids) {
        const suppression = this.add(rule2, comment2);
        if (isAlone) append(this.above, this.lines.lineAt(code), suppression);
        else append(this.beside, line, suppression);
      }
    }
  }
  addAnnotation(annotation) {
    const declaration2 = annotation.parent;
    if (!declaration2) return;
    if (annotation.type.name === "Generated") this.generated.add(declaration2);
    if (annotation.type.name !== "SuppressWarnings") return;
    walk(annotation, (node2) => {
      if (node2.kind !== "StringLiteral" || !node2.value.startsWith(annotationPrefix)) return;
      append(this.onDeclaration, declaration2, this.add(node2.value.slice(annotationPrefix.length).trim(), node2));
    });
  }
  /**
   * Whether a finding is suppressed; marks what suppresses it as used. A comment above a line also covers the rest of
   * a statement that starts there, so that wrapping the statement does not undo it.
   */
  hides(rule2, where, node2, statement3) {
    if (this.all.length === 0 && this.generated.size === 0) return false;
    const line = this.lines.lineAt(where.start);
    const candidates = [this.beside.get(line), this.beside.get(this.lines.lineAt(where.end)), this.above.get(line)];
    if (statement3) candidates.push(this.above.get(this.lines.lineAt(statement3.start)));
    for (let around = node2; around; around = around.parent) {
      if (this.generated.has(around)) return true;
      if (this.onDeclaration.has(around)) candidates.push(this.onDeclaration.get(around));
    }
    const fitting = candidates.flatMap((list2) => list2 ?? []).filter((suppression) => suppression.rule === rule2);
    for (const suppression of fitting) suppression.used = true;
    return fitting.length > 0;
  }
  add(rule2, { start: start2, end }) {
    const suppression = { rule: rule2, start: start2, end, used: false };
    this.all.push(suppression);
    return suppression;
  }
};
function propertiesComments(text) {
  return Array.from(text.matchAll(/^[ \t\f]*([#!][^\r\n]*)/gm), ({ 0: line, 1: comment2 = "", index }) => ({
    start: index + line.length - comment2.length,
    end: index + line.length,
    text: comment2
  }));
}
function skipSpace(text, offset) {
  const space3 = /\s*/y;
  space3.lastIndex = offset;
  space3.test(text);
  return space3.lastIndex;
}
function append(map, key, suppression) {
  const list2 = map.get(key);
  if (list2) list2.push(suppression);
  else map.set(key, [suppression]);
}

// src/engine/run-rules.ts
function concerns({ rule: rule2, options }, project, file) {
  return rule2.create !== void 0 && (rule2.concerns?.({ project, file, options }) ?? true);
}
function concernsNoRule(rules5, project, file) {
  if (rules5.some(({ rule: rule2 }) => rule2.create && !rule2.concerns) || maySuppress(file.text)) return false;
  try {
    return !rules5.some((source) => concerns(source, project, file));
  } catch {
    return false;
  }
}
var RuleRun = class {
  constructor(project, file, lines, timing, candidates) {
    this.project = project;
    this.file = file;
    this.lines = lines;
    this.timing = timing;
    this.candidates = candidates;
  }
  project;
  file;
  lines;
  timing;
  candidates;
  reports = [];
  /** What to tell the user of each rule that threw. */
  failures = /* @__PURE__ */ new Map();
  /** One walk serves all the rules, and the engine's own interest in annotations. */
  checkJava(rules5, unit, onAnnotation) {
    const listeners = /* @__PURE__ */ new Map();
    for (const source of rules5) {
      const visitors = this.guard(source, () => this.visitorsOf(source, unit)) ?? {};
      for (const kind of Object.keys(visitors)) {
        const visit2 = visitors[kind];
        if (!visit2) continue;
        const listener = { source, visit: visit2, next: void 0 };
        let last = listeners.get(kind);
        while (last?.next) last = last.next;
        if (last) last.next = listener;
        else listeners.set(kind, listener);
      }
    }
    walk(unit, (node2) => {
      const { kind } = node2;
      if (kind === "Annotation") onAnnotation(node2);
      for (let listener = listeners.get(kind); listener; listener = listener.next) this.notify(listener, node2);
    });
    for (let listener = listeners.get("end"); listener; listener = listener.next) this.notify(listener, unit);
  }
  checkProperties(rules5) {
    const { project, file, lines } = this;
    for (const source of rules5) {
      const { rule: rule2, options } = source;
      this.guard(
        source,
        () => rule2.checkProperties?.({ project, file, lines, options, report: this.reporterOf(source) })
      );
    }
  }
  /** Runs code of a rule; null if it throws. */
  guard(source, work) {
    try {
      return this.timing ? this.timing.measure(`rule ${source.rule.id}`, work) : work();
    } catch (error) {
      this.failures.set(source, failureOf(source, error));
      return null;
    }
  }
  visitorsOf(source, unit) {
    const { candidates, project, file, lines } = this;
    if (!concerns(source, project, file)) return void 0;
    const { rule: rule2, options } = source;
    const context2 = { project, file, lines, options, report: this.reporterOf(source), unit, model: project.model };
    if (!candidates) return rule2.create?.(context2);
    return rule2.candidates?.(context2, (node2) => candidates.has(identityOf(file.text, node2, node2)));
  }
  notify({ source, visit: visit2 }, node2) {
    if (this.failures.size > 0 && this.failures.has(source)) return;
    try {
      if (this.timing) this.timing.measure(`rule ${source.rule.id}`, visit2.bind(void 0, node2));
      else visit2(node2);
    } catch (error) {
      this.failures.set(source, failureOf(source, error));
    }
  }
  reporterOf(source) {
    const { file } = this;
    return (where, message, details = {}) => {
      if (!(where.start >= 0 && where.start <= where.end && where.end <= file.text.length)) {
        throw new RangeError("it reported something that is not a node or range of this file");
      }
      if (typeof message !== "string") throw new TypeError("it reported a finding without a message");
      this.reports.push({ source, where, message, details });
    };
  }
};
function failureOf({ rule: rule2, plugin }, error) {
  if (isUserError(error)) {
    throw plugin === null ? error : new UserError(`rule ${rule2.id} of plugin ${plugin}: ${error.message}`);
  }
  const remedy = plugin === null ? "please report this" : "mend the plugin";
  return `rule ${rule2.id}${plugin === null ? "" : ` of plugin ${plugin}`} failed: ${messageOf(error)}; ${remedy}, or turn the rule off for this file with "overrides" in javelint.json`;
}

// src/engine/timing.ts
var { Timing, timed } = require("./core.js").modules["src/engine/timing.ts"]();

// src/engine/check-file.ts
var clean = { findings: [], unchecked: [], wasRead: true };
function checkFile(project, config, path, options) {
  let file;
  let parsed3;
  try {
    file = project.read(path);
    parsed3 = path.endsWith(".java") ? project.parse(path) : null;
  } catch (error) {
    return notChecked(path, error);
  }
  try {
    return timed(options.timing, "walk and report", () => check2(project, config, file, parsed3, options));
  } catch (error) {
    if (error instanceof UserError) throw error;
    return notChecked(path, error);
  }
}
function notChecked(path, error) {
  const reason = error instanceof UserError ? error.message : `javelint failed on it (${messageOf(error)})`;
  const message = `${reason}; to leave it out, add it to "exclude" in javelint.json`;
  return { findings: [], unchecked: [{ path, message }], wasRead: false };
}
function check2(project, config, file, parsed3, options) {
  const wanted = options.rulesFor?.(file.path) ?? config.selected;
  const isWanted = ({ rule: rule2 }) => wanted?.has(rule2.id) ?? true;
  const enabled = config.rulesFor(file.path);
  const syntax = enabled.find(({ rule: rule2 }) => rule2 === syntaxError);
  const unused = enabled.find((source) => source.rule === unusedSuppression && isWanted(source));
  const rules5 = unused && maySuppress(file.text) ? enabled : enabled.filter(isWanted);
  const lines = new Lines(file.text);
  const run = new RuleRun(project, file, lines, options.timing, options.candidates);
  const suppressions2 = new Suppressions(file.text, lines);
  if (parsed3) {
    suppressions2.addComments(parsed3.unit.comments);
    run.checkJava(rules5, parsed3.unit, (annotation) => {
      suppressions2.addAnnotation(annotation);
    });
  } else {
    if (maySuppress(file.text)) suppressions2.addComments(propertiesComments(file.text));
    run.checkProperties(rules5);
  }
  const errors = parsed3?.errors ?? [];
  if (run.reports.length + run.failures.size + suppressions2.all.length + errors.length === 0) return clean;
  const unsuppressed = (reports) => {
    const nodes = parsed3 ? nodesOf2(reports, parsed3.unit) : null;
    return reports.flatMap((report) => {
      const { source, where, details } = report;
      const node2 = nodes?.get(report) ?? null;
      const { statement: statement3 = null, context: context2 = null } = node2 ? statementAround(node2) : {};
      if (suppressions2.hides(source.rule.id, where, node2, statement3) || !isWanted(source)) return [];
      const fix = options.fixes && details.fix ? run.guard(source, details.fix) : null;
      return [{ ...report, node: node2, context: context2, fix }];
    });
  };
  const errorReports = syntax ? errors.map((error) => syntaxReport(syntax, error)) : [];
  const placed = unsuppressed([...run.reports, ...errorReports]);
  const isComplete = errors.length === 0 && run.failures.size === 0;
  const idle = unused && isComplete ? unsuppressed(idleSuppressions(unused, suppressions2, rules5, config)) : [];
  return {
    findings: findingsOf([...placed, ...idle], file, lines, project.model),
    unchecked: Array.from(run.failures.values(), (message) => ({ path: file.path, message })),
    wasRead: true
  };
}
function syntaxReport(source, error) {
  const help = 'mend the code, or add the file to "exclude" in javelint.json if it is not meant to compile';
  return { source, where: error, message: error.message, details: { help, identity: error.message } };
}
function idleSuppressions(source, suppressions2, ran, config) {
  return suppressions2.all.flatMap((where) => {
    const id = where.rule;
    const report = (message, help2) => [
      { source, where, message, details: { help: help2, identity: id } }
    ];
    if (where.used || id === unusedSuppression.id) return [];
    if (id === "") return report("this suppression names no rule", "write // javelint-ignore <rule>: <reason>");
    if (ran.some(({ rule: rule2 }) => rule2.id === id)) return report(`this suppression of ${id} hides nothing`, "remove it");
    const ids = config.rules.map((rule2) => rule2.id);
    if (ids.includes(id) || config.skippedPlugins) return [];
    const near = nearest(id, ids);
    const help = near === null ? "`javelint rules` lists the rules" : `did you mean ${quote(near)}?`;
    return report(`this suppression names the unknown rule ${quote(id)}`, help);
  });
}
function nodesOf2(reports, unit) {
  const nodes = new Map(reports.map((report) => [report, "kind" in report.where ? report.where : unit]));
  const open = reports.filter(({ where }) => !("kind" in where)).sort((a, b) => b.where.start - a.where.start);
  walk(unit, (node2) => {
    while ((open.at(-1)?.where.start ?? Infinity) < node2.start) open.pop();
    let covers2 = false;
    for (let index = open.length - 1, report; (report = open[index]) && report.where.start < node2.end; index--) {
      nodes.set(report, node2);
      covers2 = true;
    }
    return covers2 || node2 === unit;
  });
  return nodes;
}

// src/engine/project.ts
var project_exports = {};
__export(project_exports, {
  SnapshotProject: () => SnapshotProject,
  openProject: () => openProject,
  orUnknown: () => orUnknown,
  readSource: () => readSource
});

// src/path-index.ts
var slash2 = 47;
function hashOfFileName(path) {
  let hash = 0;
  for (let index = path.length - 1; index >= 0 && path.charCodeAt(index) !== slash2; index--) {
    hash = Math.imul(hash, 31) + path.charCodeAt(index) | 0;
  }
  return hash;
}
var ByFileName = class {
  constructor(paths) {
    this.paths = paths;
    this.last = new Int32Array(paths.length | 1);
    this.previous = new Int32Array(paths.length);
    paths.forEach((path, index) => {
      const bucket = this.bucketOf(path);
      this.previous[index] = this.last[bucket] ?? 0;
      this.last[bucket] = index + 1;
    });
  }
  paths;
  /** For each bucket its last path, and for each path the one before it in its bucket; as index + 1, and 0 for none. */
  last;
  previous;
  get(fileName) {
    const found = [];
    for (let entry = this.last[this.bucketOf(fileName)]; entry; entry = this.previous[entry - 1]) {
      const path = this.paths[entry - 1];
      if (path === fileName || path?.endsWith(`/${fileName}`)) found.push(path);
    }
    return found.reverse();
  }
  bucketOf(path) {
    return (hashOfFileName(path) & 1073741823) % this.last.length;
  }
};
var PathIndex = class {
  constructor(paths) {
    this.paths = paths;
  }
  paths;
  table;
  byName = /* @__PURE__ */ new Map();
  byEnding = /* @__PURE__ */ new Map();
  named(fileName) {
    let found = this.byName.get(fileName);
    if (!found) this.byName.set(fileName, found = (this.table ??= new ByFileName(this.paths)).get(fileName));
    return found;
  }
  endingIn(ending) {
    let found = this.byEnding.get(ending);
    if (!found) this.byEnding.set(ending, found = this.paths.filter((path) => path.endsWith(ending)));
    return found;
  }
};
var indexes = /* @__PURE__ */ new WeakMap();
function indexOfPaths(paths) {
  let index = indexes.get(paths);
  if (!index) indexes.set(paths, index = new PathIndex(paths));
  return index;
}

// src/semantic/types/types.ts
var unknownType = {
  kind: "class",
  arguments: [],
  class: {
    name: "?",
    simpleName: "?",
    packageName: "",
    origin: "unresolved",
    access: "public",
    declaration: null,
    isEnum: false,
    isInterface: false,
    isOpen: true,
    typeParameters: [],
    genericSupertypes: [],
    supertypes: [],
    methods: [],
    fields: [],
    methodsNamed: () => [],
    fieldNamed: () => null,
    memberClass: () => null
  }
};
function primitive(name2) {
  return { kind: "primitive", name: name2 };
}
function use(symbol, typeArguments = []) {
  return symbol === unknownType.class ? unknownType : { kind: "class", class: symbol, arguments: typeArguments };
}
function ownType(symbol) {
  return use(symbol, symbol.typeParameters);
}
function arrayOf(element, dimensions = 1) {
  let type = element;
  for (let count = 0; count < dimensions; count++) type = { kind: "array", element: type };
  return type;
}
function wildcard(bound, lower) {
  return { kind: "variable", name: "?", bound, bounds: [bound], lower };
}
function typeVariable(name2, resolveBounds) {
  let bounds;
  return {
    kind: "variable",
    name: name2,
    get bounds() {
      return bounds ??= resolveBounds();
    },
    get bound() {
      return this.bounds[0] ?? unknownType;
    }
  };
}
function isWildcard(type) {
  return type.kind === "variable" && type.name === "?";
}
function valueType(type) {
  let value = type;
  while (value && isWildcard(value)) value = value.bound;
  return value && value !== unknownType ? value : null;
}
var longestBoundChain = 64;
function upperBound(type) {
  let bound = type;
  for (let steps = 0; bound.kind === "variable"; steps++) bound = steps < longestBoundChain ? bound.bound : unknownType;
  return bound;
}
function classBounds(type) {
  if (type.kind === "class") return type === unknownType ? [] : [type];
  let bounded = type;
  if (upperBound(type).kind !== "class" || upperBound(type) === unknownType) return [];
  while (bounded.kind === "variable" && bounded.bounds.length === 1) bounded = bounded.bound;
  const bounds = bounded.kind === "variable" ? bounded.bounds : [bounded];
  return bounds.map(upperBound).filter((bound) => bound.kind === "class");
}
function erasure(type) {
  const bound = upperBound(type);
  if (bound.kind === "array") return arrayOf(erasure(bound.element));
  return bound.kind === "class" && bound.arguments.length > 0 ? use(bound.class) : bound;
}
function erasedName(type) {
  const bound = upperBound(type);
  if (bound.kind === "array") return `${erasedName(bound.element)}[]`;
  return bound.kind === "class" ? bound.class.name : bound.name;
}
function substitute(type, replace) {
  switch (type.kind) {
    case "primitive":
      return type;
    case "array":
      return arrayOf(substitute(type.element, replace));
    case "class":
      if (type.arguments.length === 0) return type;
      return use(
        type.class,
        type.arguments.map((argument) => substitute(argument, replace))
      );
    case "variable":
      if (type.name !== "?") return replace(type) ?? type;
      return wildcard(substitute(type.bound, replace), type.lower && substitute(type.lower, replace));
  }
}
function mentions(type, variables) {
  switch (type.kind) {
    case "primitive":
      return false;
    case "array":
      return mentions(type.element, variables);
    case "class":
      return type.arguments.some((argument) => mentions(argument, variables));
    case "variable":
      return type.name === "?" ? mentions(type.lower ?? type.bound, variables) : variables.includes(type);
  }
}
function sameClass(a, b) {
  if (a === b) return true;
  if (a.simpleName !== b.simpleName || a.simpleName === "") return false;
  return a.origin === "unresolved" || b.origin === "unresolved" || a.name === b.name;
}
function sameErasure(a, b) {
  const [left, right] = [upperBound(a), upperBound(b)];
  if (left.kind === "class") return right.kind === "class" && sameClass(left.class, right.class);
  if (left.kind === "array") return right.kind === "array" && sameErasure(left.element, right.element);
  return right.kind === "primitive" && left.name === right.name;
}
function isNamed(symbol, name2) {
  if (symbol.simpleName === "" && !name2.includes("$")) return false;
  return name2.endsWith(symbol.simpleName) && (symbol.guesses?.possible.includes(name2) ?? symbol.name === name2);
}
function isUseOf(type, name2) {
  return type?.kind === "class" && isNamed(type.class, name2);
}

// src/semantic/world.ts
function memo(compute3) {
  const tableOf = perWorld(() => /* @__PURE__ */ new Map());
  return (world, key) => {
    const table = tableOf(world);
    let value = table.get(key);
    if (value === void 0) table.set(key, value = compute3(world, key));
    return value;
  };
}
var slots = 0;
function perWorld(create) {
  const slot = slots++;
  return (world) => world.state[slot] ??= create(world);
}
function memoByName(compute3) {
  const tableOf = memo(() => /* @__PURE__ */ new Map());
  return (world, key, name2) => {
    const table = tableOf(world, key);
    let value = table.get(name2);
    if (value === void 0) table.set(name2, value = compute3(world, key, name2));
    return value;
  };
}
var deepest2 = 120;
var running = /* @__PURE__ */ Symbol("running");
var Postponed = class extends Error {
  queries = [];
};
function query(compute3, onCycle) {
  const tableOf = perWorld(() => /* @__PURE__ */ new Map());
  function evaluate(world, key) {
    const table = tableOf(world).set(key, running);
    world.depth++;
    try {
      if (world.depth > deepest2) throw new Postponed();
      const value = compute3(world, key);
      table.set(key, value);
      return value;
    } catch (error) {
      if (error instanceof Postponed) error.queries.push(() => evaluate(world, key));
      else table.delete(key);
      throw error;
    } finally {
      world.depth--;
    }
  }
  return function ask(world, key) {
    const known2 = tableOf(world).get(key);
    if (known2 !== void 0) return known2 === running ? onCycle : known2;
    if (world.depth > 0) return evaluate(world, key);
    try {
      return evaluate(world, key);
    } catch (error) {
      resume(error);
      return ask(world, key);
    }
  };
}
function postponedBy(error) {
  if (!(error instanceof Postponed)) throw error;
  return error.queries.reverse();
}
function resume(interruption) {
  const pending = postponedBy(interruption);
  for (let next = pending.pop(); next; next = pending.pop()) {
    try {
      next();
    } catch (error) {
      pending.push(...postponedBy(error));
    }
  }
}
function append2(lists, key, value) {
  const list2 = lists.get(key);
  if (list2) list2.push(value);
  else lists.set(key, [value]);
}

// src/semantic/classes/symbols.ts
var MethodSymbol = class {
  constructor(owner, facts) {
    this.owner = owner;
    this.name = facts.name;
    this.arity = facts.arity;
    this.access = facts.access;
    this.isStatic = facts.isStatic ?? false;
    this.isAbstract = facts.isAbstract ?? false;
    this.isVarargs = facts.isVarargs ?? false;
    this.declaration = facts.declaration ?? null;
    this.#resolve = facts.types;
  }
  owner;
  name;
  arity;
  access;
  isStatic;
  isAbstract;
  isVarargs;
  declaration;
  #resolve;
  #types;
  get typeParameters() {
    return (this.#types ??= this.#resolve()).typeParameters;
  }
  get parameterTypes() {
    return (this.#types ??= this.#resolve()).parameterTypes;
  }
  get returnType() {
    return (this.#types ??= this.#resolve()).returnType;
  }
  takes(argumentCount) {
    return this.isVarargs ? argumentCount >= this.arity - 1 : argumentCount === this.arity;
  }
  get signature() {
    return `${this.owner.name}#${this.name}(${this.parameterTypes.map(erasedName).join(",")})`;
  }
};
function externalField(owner, name2, type, facts) {
  return {
    role: "field",
    name: name2,
    owner,
    declaration: null,
    ...facts,
    get type() {
      return type();
    }
  };
}

// src/semantic/constants/values.ts
function toConstant(value) {
  return value.type === "char" ? String.fromCharCode(value.value) : value.value;
}
function parseValue(type, text) {
  if (type === "String") return { type, value: String(JSON.parse(text)) };
  if (type === "boolean") return { type, value: text === "true" };
  if (type === "long") return { type, value: BigInt(text) };
  return converted({ type: "double", value: Number(text) }, type) ?? void 0;
}
function saturated(value, bits) {
  const limit = 1n << bits - 1n;
  if (Number.isNaN(value)) return 0n;
  return value >= Number(limit) ? limit - 1n : value <= -Number(limit) ? -limit : BigInt(Math.trunc(value));
}
function converted(from, type) {
  if (from.type === type) return from;
  if (from.type === "String" || from.type === "boolean") return null;
  const { value } = from;
  if (type === "double") return { type, value: Number(value) };
  if (type === "float") return { type, value: Math.fround(Number(value)) };
  const whole2 = typeof value === "bigint" ? value : saturated(value, type === "long" ? 64n : 32n);
  if (type === "long") return { type, value: whole2 };
  if (type === "char") return { type, value: Number(BigInt.asUintN(16, whole2)) };
  if (type !== "int" && type !== "short" && type !== "byte") return null;
  return { type, value: Number(BigInt.asIntN({ int: 32, short: 16, byte: 8 }[type], whole2)) };
}
function printed(value) {
  return value.type === "float" || value.type === "double" ? printedDecimal(value.value, value.type) : String(toConstant(value));
}
function printedDecimal(value, type) {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const round = type === "float" ? Math.fround : Number;
  let digits = 2;
  while (digits < 17 && round(Number(value.toPrecision(digits))) !== value) digits++;
  const shortest = Number(value.toPrecision(digits));
  const isPlain = Math.abs(shortest) >= 1e-3 && Math.abs(shortest) < 1e7;
  const [mantissa = "", exponent] = (isPlain ? String(shortest) : shortest.toExponential()).split("e");
  return `${mantissa}${mantissa.includes(".") ? "" : ".0"}${exponent ? `E${String(Number(exponent))}` : ""}`;
}

// src/semantic/types/primitives.ts
var boxes = {
  int: "Integer",
  boolean: "Boolean",
  long: "Long",
  double: "Double",
  float: "Float",
  char: "Character",
  byte: "Byte",
  short: "Short"
};
var primitiveNames = ["int", "void", "boolean", "long", "double", "float", "char", "byte", "short"];
var numeric = ["byte", "short", "int", "long", "float", "double"];
function boxed(world, type) {
  if (type.kind !== "primitive" || type.name === "void" || type.name === "null") return type;
  return langType(world, boxes[type.name]);
}
function unboxed(type) {
  const bound = type && upperBound(type);
  if (bound?.kind === "primitive") return bound.name === "null" ? null : bound;
  if (bound?.kind !== "class" || bound.class.packageName !== "java.lang") return null;
  const name2 = primitiveNames.find((each) => each !== "void" && boxes[each] === bound.class.simpleName);
  return name2 ? primitive(name2) : null;
}
function widens(from, to) {
  if (from === to) return true;
  const rank = numeric.indexOf(from === "char" ? "short" : from);
  return rank >= 0 && rank < numeric.indexOf(to);
}
function promoted(a, b = a) {
  const isNumber = (name2) => name2 === "char" || numeric.some((each) => each === name2);
  if (!isNumber(a) || !isNumber(b)) return null;
  return ["double", "float", "long"].find((name2) => name2 === a || name2 === b) ?? "int";
}

// src/semantic/jdk/table.ts
var newline = 10;
var tab = 9;
var bytes;
function row(key) {
  bytes ??= readAsset("jdk.txt");
  let low = 0;
  let high = bytes.length;
  while (low < high) {
    const start2 = bytes.lastIndexOf(newline, Math.max((low + high >> 1) - 1, 0)) + 1;
    const keyEnd = bytes.indexOf(tab, start2);
    const end = bytes.indexOf(newline, keyEnd);
    const found = bytes.toString("latin1", start2, keyEnd);
    if (found === key) return bytes.toString("latin1", keyEnd + 1, end).trimEnd();
    if (found < key) low = end + 1;
    else high = start2;
  }
  return null;
}
var packageRoots = /^(?:javax?|jdk|com\.sun|sun|org\.(?:w3c|xml|ietf)|netscape)\./;
function classRow(binaryName2) {
  return packageRoots.test(binaryName2) ? row(binaryName2) : null;
}
function isJdkPackage(name2) {
  return row(`${name2}.`) !== null;
}
function jdkModule(name2) {
  const columns = row(`/${name2}`)?.split("	");
  if (!columns) return null;
  const [exports2 = [], requiresTransitive = []] = columns.map(words);
  return { exports: exports2, requiresTransitive };
}
function words(column2) {
  return column2 ? column2.split(" ") : [];
}

// src/semantic/jdk/signatures.ts
function readType(text, scope2) {
  const tokens = text.match(/[\w.$]+|[^,]/g) ?? [];
  let position = 0;
  function next() {
    const token3 = tokens[position++] ?? "";
    switch (token3) {
      case "[":
        return arrayOf(next());
      case "*":
        return wildcard(objectType(scope2.world));
      case "+":
        return wildcard(next());
      case "-":
        return wildcard(objectType(scope2.world), next());
      case "'": {
        const name3 = tokens[position++];
        return scope2.variables.find((variable2) => variable2.name === name3) ?? unknownType;
      }
    }
    const keyword = primitiveNames.find((name3) => name3 === token3);
    if (keyword) return primitive(keyword);
    const typeArguments = [];
    if (tokens[position] === "<") {
      position++;
      while (position < tokens.length && tokens[position] !== ">") typeArguments.push(next());
      position++;
    }
    const name2 = token3.startsWith(".") ? scope2.packageName + token3 : token3.includes(".") ? token3 : `java.lang.${token3}`;
    return use(binaryClass(scope2.world, name2), typeArguments);
  }
  return next();
}
function readTypeParameters(column2, outer) {
  const declared2 = words(column2).map((text) => {
    const [name2 = "", ...bounds] = text.split("&");
    return typeVariable(name2, () => {
      const scope2 = { ...outer, variables: [...declared2, ...outer.variables] };
      return bounds.length > 0 ? bounds.map((bound) => readType(bound, scope2)) : [objectType(outer.world)];
    });
  });
  return declared2;
}

// src/semantic/jdk/jdk-class.ts
var jdkClass = memo((world, binaryName2) => {
  const row2 = classRow(binaryName2);
  return row2 === null ? null : new JdkClass(world, binaryName2, row2);
});
function accessOf(flags) {
  return flags.includes("p") ? "protected" : flags.includes("h") ? "package" : "public";
}
var JdkClass = class {
  origin = "jdk";
  declaration = null;
  name;
  simpleName;
  packageName;
  access;
  isEnum;
  isInterface;
  isOpen;
  typeParameters;
  #binaryName;
  #scope;
  #supertypeTexts;
  #memberClasses;
  /** With a tab after each column. A run needs few of a class's members, so they are searched for, not indexed. */
  #row;
  #methods = /* @__PURE__ */ new Map();
  #fields = /* @__PURE__ */ new Map();
  #genericSupertypes;
  #supertypes;
  constructor(world, binaryName2, row2) {
    const [flags = "", typeParameters, supertypes, memberClasses] = row2.split("	", 4);
    this.#row = `${row2}	`;
    this.#binaryName = binaryName2;
    this.name = binaryName2.replaceAll("$", ".");
    this.simpleName = this.name.slice(this.name.lastIndexOf(".") + 1);
    this.packageName = binaryName2.slice(0, binaryName2.lastIndexOf("."));
    this.access = accessOf(flags);
    this.isEnum = flags.includes("e");
    this.isInterface = flags.includes("i");
    this.isOpen = flags.includes("o");
    const outer = { world, packageName: this.packageName, variables: [] };
    this.typeParameters = readTypeParameters(typeParameters, outer);
    this.#scope = { ...outer, variables: this.typeParameters };
    this.#supertypeTexts = words(supertypes);
    this.#memberClasses = words(memberClasses);
  }
  get genericSupertypes() {
    return this.#genericSupertypes ??= this.#supertypeTexts.map((text) => readType(text, this.#scope)).filter((type) => type.kind === "class");
  }
  get supertypes() {
    return this.#supertypes ??= this.genericSupertypes.map((type) => type.class);
  }
  get methods() {
    return this.#keys().flatMap((key) => key.startsWith("=") ? [] : this.methodsNamed(key));
  }
  get fields() {
    return this.#keys().flatMap((key) => key.startsWith("=") && this.fieldNamed(key.slice(1)) || []);
  }
  methodsNamed(name2) {
    let methods2 = this.#methods.get(name2);
    if (!methods2) {
      methods2 = this.#member(name2)?.split(";").map((text) => this.#readMethod(name2, text)) ?? [];
      this.#methods.set(name2, methods2);
    }
    return methods2;
  }
  fieldNamed(name2) {
    let field = this.#fields.get(name2);
    if (field === void 0) {
      const text = this.#member(`=${name2}`);
      this.#fields.set(name2, field = text === null ? null : this.#readField(name2, text));
    }
    return field;
  }
  memberClass(name2) {
    return this.#memberClasses.includes(name2) ? jdkClass(this.#scope.world, `${this.#binaryName}$${name2}`) : null;
  }
  /** The members' names, with `=` before a field's. */
  #keys() {
    return this.#row.match(/(?<=\t)[^\t:]+(?=:)/g) ?? [];
  }
  #member(key) {
    const found = this.#row.indexOf(`	${key}:`);
    return found < 0 ? null : this.#row.slice(found + key.length + 2, this.#row.indexOf("	", found + 1));
  }
  #readMethod(name2, text) {
    const [flags = "", returned, parameterList, typeParameterList] = text.split("|");
    const parameters3 = words(parameterList);
    return new MethodSymbol(this, {
      name: name2,
      arity: parameters3.length,
      access: accessOf(flags),
      isStatic: flags.includes("s"),
      isAbstract: flags.includes("a"),
      isVarargs: flags.includes("v"),
      types: () => {
        const typeParameters = readTypeParameters(typeParameterList, this.#scope);
        const scope2 = { ...this.#scope, variables: [...typeParameters, ...this.typeParameters] };
        return {
          typeParameters,
          parameterTypes: parameters3.map((parameter2) => readType(parameter2, scope2)),
          returnType: returned ? readType(returned, scope2) : null
        };
      }
    });
  }
  #readField(name2, text) {
    const [flags = "", type = "", value] = text.split("|");
    return externalField(this, name2, () => readType(type, this.#scope), {
      access: accessOf(flags),
      isStatic: flags.includes("s"),
      isFinal: flags.includes("f"),
      value: value === void 0 ? void 0 : parseValue(type, value)
    });
  }
};

// src/semantic/libraries/toolkits/family.ts
function family(supertype, names2) {
  const entry = supertype === null ? {} : { supertypes: [supertype] };
  return Object.fromEntries(words2(names2).map((name2) => [name2, entry]));
}
function returning(type, names2) {
  return Object.fromEntries(words2(names2).map((name2) => [name2, type]));
}
function words2(text) {
  return text.trim().split(/\s+/);
}

// src/semantic/libraries/toolkits/android.ts
var view = "android.view.View";
var textView = "android.widget.TextView";
var context = "android.content.Context";
var alertBuilder = {
  returns: {
    ...returning(
      "this",
      `setAdapter setCancelable setCustomTitle setIcon setItems setMessage setMultiChoiceItems setNegativeButton
       setNeutralButton setOnCancelListener setOnDismissListener setPositiveButton setSingleChoiceItems setTitle setView`
    ),
    ...returning("AlertDialog", "create show")
  }
};
var notificationBuilder = {
  returns: returning(
    "this",
    `addAction setAutoCancel setCategory setChannelId setColor setContentInfo setContentIntent setContentText
     setContentTitle setDefaults setDeleteIntent setGroup setGroupSummary setLargeIcon setOngoing setOnlyAlertOnce
     setPriority setProgress setShowWhen setSilent setSmallIcon setSound setStyle setSubText setTicker setVibrate
     setVisibility setWhen`
  )
};
var notificationStyle = {
  returns: returning("this", "addLine bigText setBigContentTitle setSummaryText")
};
var preferences2 = {
  ...family(null, "Preference"),
  ...family("Preference", "DialogPreference PreferenceGroup SeekBarPreference TwoStatePreference"),
  ...family("DialogPreference", "EditTextPreference ListPreference MultiSelectListPreference"),
  ...family("PreferenceGroup", "PreferenceCategory PreferenceScreen"),
  ...family("TwoStatePreference", "CheckBoxPreference SwitchPreference SwitchPreferenceCompat")
};
var android2 = {
  "android.app": {
    Activity: { supertypes: [context], returns: { getActionBar: "ActionBar", findViewById: view } },
    ...family("Activity", "ListActivity"),
    ...family(context, "Application Service"),
    ...family(null, "ActionBar Dialog NotificationChannel NotificationChannelGroup"),
    ...family("Dialog", "AlertDialog"),
    ...family("AlertDialog", "ProgressDialog"),
    "AlertDialog.Builder": alertBuilder,
    "Notification.Builder": notificationBuilder,
    "Notification.BigTextStyle": notificationStyle,
    "Notification.InboxStyle": notificationStyle
  },
  "android.content": family(null, "Intent"),
  "android.graphics": family(null, "Canvas"),
  "android.preference": preferences2,
  "android.text": family(null, "Html SpannableString SpannableStringBuilder TextUtils"),
  "android.view": {
    View: { returns: { findViewById: "View", getContext: context } },
    ...family("View", "ViewGroup"),
    Menu: { returns: { ...returning("MenuItem", "add findItem getItem"), addSubMenu: "SubMenu" } },
    ...family("Menu", "ContextMenu SubMenu"),
    MenuItem: { returns: returning("this", "setChecked setEnabled setIcon setTitle setVisible") },
    ActionMode: {}
  },
  "android.widget": {
    ...family(view, "TextView ImageView ProgressBar SearchView Spinner Toolbar"),
    ...family("android.view.ViewGroup", "FrameLayout LinearLayout RelativeLayout"),
    ...family("ImageView", "ImageButton"),
    ...family("TextView", "Button CheckedTextView EditText"),
    ...family("Button", "CompoundButton"),
    ...family("CompoundButton", "CheckBox RadioButton Switch ToggleButton"),
    ...family("EditText", "AutoCompleteTextView MultiAutoCompleteTextView"),
    ...family(null, "ArrayAdapter RemoteViews"),
    PopupMenu: { returns: { getMenu: "android.view.Menu" } },
    Toast: { returns: { makeText: "Toast" } }
  },
  "androidx.appcompat.app": {
    ActionBar: {},
    ...family("android.app.Dialog", "AlertDialog AppCompatDialog"),
    "AlertDialog.Builder": alertBuilder,
    AppCompatActivity: {
      supertypes: ["androidx.fragment.app.FragmentActivity"],
      returns: { getSupportActionBar: "ActionBar" }
    }
  },
  "androidx.appcompat.widget": {
    ...family(textView, "AppCompatButton AppCompatCheckBox AppCompatRadioButton AppCompatTextView SwitchCompat"),
    ...family("android.widget.EditText", "AppCompatEditText"),
    ...family(view, "AppCompatImageButton AppCompatImageView SearchView"),
    PopupMenu: { returns: { getMenu: "android.view.Menu" } },
    Toolbar: { supertypes: [view], returns: { getMenu: "android.view.Menu" } }
  },
  "androidx.core.app": {
    "NotificationCompat.Builder": notificationBuilder,
    "NotificationCompat.BigTextStyle": notificationStyle,
    "NotificationCompat.InboxStyle": notificationStyle,
    "NotificationChannelCompat.Builder": { returns: returning("this", "setDescription setGroup setName setShowBadge") },
    "NotificationChannelGroupCompat.Builder": { returns: returning("this", "setDescription setName") }
  },
  "androidx.preference": {
    ...preferences2,
    PreferenceFragmentCompat: {
      supertypes: ["androidx.fragment.app.Fragment"],
      returns: { findPreference: "Preference", getPreferenceScreen: "PreferenceScreen" }
    }
  },
  "com.google.android.material.appbar": family("androidx.appcompat.widget.Toolbar", "MaterialToolbar"),
  "com.google.android.material.button": family("android.widget.Button", "MaterialButton"),
  "com.google.android.material.chip": family("android.widget.CheckBox", "Chip"),
  "com.google.android.material.dialog": family(
    "androidx.appcompat.app.AlertDialog.Builder",
    "MaterialAlertDialogBuilder"
  ),
  "com.google.android.material.snackbar": {
    Snackbar: {
      returns: { make: "Snackbar", ...returning("this", "setAction setActionTextColor setAnchorView setText") }
    }
  },
  "com.google.android.material.tabs": {
    TabLayout: { supertypes: [view], returns: returning("TabLayout.Tab", "newTab getTabAt") },
    "TabLayout.Tab": { returns: returning("this", "setIcon setText") }
  },
  "com.google.android.material.textfield": {
    ...family("android.widget.EditText", "TextInputEditText"),
    TextInputLayout: { supertypes: [view], returns: { getEditText: "android.widget.EditText" } }
  }
};

// src/semantic/libraries/toolkits/eclipse.ts
var swt = (name2) => `org.eclipse.swt.widgets.${name2}`;
var dialog = "org.eclipse.jface.dialogs.Dialog";
var action = "org.eclipse.jface.action.Action";
var page = "org.eclipse.jface.dialogs.DialogPage";
var statusLine = "org.eclipse.jface.action.IStatusLineManager";
var factorySetters = "text tooltip message font layoutData enabled image onSelect align width";
var eclipse2 = {
  "org.eclipse.swt.widgets": {
    Widget: { returns: { getDisplay: "Display" } },
    Control: { supertypes: ["Widget"], returns: { getShell: "Shell", getParent: "Composite", getMenu: "Menu" } },
    Display: { returns: { getActiveShell: "Shell", ...returning("Display", "getDefault getCurrent") } },
    ...family("Widget", "Item Menu ToolTip"),
    ...family("Control", "Button Label Link List ProgressBar Text Composite"),
    ...family("Composite", "Canvas Combo CoolBar ExpandBar Group Spinner ToolBar"),
    ...family("Canvas", "Decorations"),
    ...family("Decorations", "Shell"),
    TabFolder: { supertypes: ["Composite"], returns: { getItem: "TabItem" } },
    Table: { supertypes: ["Composite"], returns: { getColumn: "TableColumn", getItem: "TableItem" } },
    Tree: { supertypes: ["Composite"], returns: { getColumn: "TreeColumn", getItem: "TreeItem" } },
    ...family("Item", "CoolItem ExpandItem MenuItem TabItem TableColumn TableItem TaskItem ToolItem TrayItem"),
    ...family("Item", "TreeColumn TreeItem"),
    Dialog: {},
    ...family("Dialog", "ColorDialog DirectoryDialog FileDialog FontDialog MessageBox")
  },
  "org.eclipse.swt.custom": {
    ...family(swt("Composite"), "CCombo CLabel CTabFolder SashForm ScrolledComposite StyledText ViewForm"),
    ...family(swt("Item"), "CTabItem")
  },
  "org.eclipse.swt.graphics": family(null, "GC"),
  "org.eclipse.core.runtime": {
    ...family(null, "IProgressMonitor IStatus"),
    ILog: { returns: returning("ILog", "get of") },
    SubMonitor: {
      supertypes: ["IProgressMonitor"],
      returns: returning("SubMonitor", "convert newChild split setWorkRemaining")
    },
    ...family("IStatus", "Status"),
    ...family("Status", "MultiStatus"),
    ...family("Exception", "CoreException")
  },
  "org.eclipse.core.runtime.jobs": family(null, "Job JobGroup"),
  "org.eclipse.core.resources": family("org.eclipse.core.runtime.jobs.Job", "WorkspaceJob"),
  "org.eclipse.jface.action": {
    ...family(null, "IAction IStatusLineManager MenuManager"),
    ...family("IAction", "Action"),
    ...family("IStatusLineManager", "StatusLineManager")
  },
  "org.eclipse.jface.window": {
    Window: { returns: returning(swt("Shell"), "getShell getParentShell") },
    ...family("Window", "ApplicationWindow")
  },
  "org.eclipse.jface.dialogs": {
    Dialog: {
      supertypes: ["org.eclipse.jface.window.Window"],
      returns: returning(swt("Button"), "getButton createButton")
    },
    ...family("Dialog", "IconAndMessageDialog InputDialog TrayDialog"),
    ...family("IconAndMessageDialog", "ErrorDialog MessageDialog ProgressMonitorDialog"),
    ...family("MessageDialog", "MessageDialogWithToggle"),
    ...family("TrayDialog", "StatusDialog TitleAreaDialog"),
    ...family(null, "IDialogPage IInputValidator"),
    ...family("org.eclipse.jface.window.Window", "PopupDialog"),
    DialogPage: { supertypes: ["IDialogPage"], returns: { getShell: swt("Shell") } }
  },
  "org.eclipse.jface.fieldassist": family(null, "ControlDecoration"),
  "org.eclipse.jface.preference": {
    ...family(page, "PreferencePage"),
    ...family("PreferencePage", "FieldEditorPreferencePage"),
    FieldEditor: { returns: { getLabelControl: swt("Label"), getDescriptionControl: swt("Control") } },
    ...family("FieldEditor", "BooleanFieldEditor ColorFieldEditor ComboFieldEditor FontFieldEditor ListEditor"),
    ...family("FieldEditor", "PathEditor RadioGroupFieldEditor ScaleFieldEditor"),
    StringFieldEditor: { supertypes: ["FieldEditor"], returns: { getTextControl: swt("Text") } },
    ...family("StringFieldEditor", "IntegerFieldEditor StringButtonFieldEditor"),
    ...family("StringButtonFieldEditor", "DirectoryFieldEditor FileFieldEditor")
  },
  "org.eclipse.jface.viewers": {
    ...family(null, "ICellEditorValidator IDecoration ILabelDecorator ILabelProvider ITableLabelProvider"),
    ...family(null, "CellLabelProvider DelegatingStyledCellLabelProvider.IStyledLabelProvider ViewerCell"),
    ...family("ILabelProvider", "LabelProvider DecoratingLabelProvider"),
    ...family("CellLabelProvider", "OwnerDrawLabelProvider"),
    ...family("OwnerDrawLabelProvider", "StyledCellLabelProvider"),
    ...family("StyledCellLabelProvider", "DelegatingStyledCellLabelProvider"),
    ColumnLabelProvider: { supertypes: ["CellLabelProvider", "ILabelProvider"] },
    StyledString: { returns: { append: "this" } },
    Viewer: { returns: { getControl: swt("Control") } },
    ComboViewer: { supertypes: ["Viewer"], returns: { getCombo: swt("Combo") } },
    TableViewer: { supertypes: ["Viewer"], returns: { getTable: swt("Table") } },
    TreeViewer: { supertypes: ["Viewer"], returns: { getTree: swt("Tree") } },
    ...family("TableViewer", "CheckboxTableViewer"),
    ...family("TreeViewer", "CheckboxTreeViewer"),
    TableViewerColumn: { returns: { getColumn: swt("TableColumn") } },
    TreeViewerColumn: { returns: { getColumn: swt("TreeColumn") } }
  },
  "org.eclipse.jface.widgets": {
    AbstractWidgetFactory: { returns: returning("this", factorySetters) },
    ButtonFactory: { supertypes: ["AbstractWidgetFactory"], returns: { newButton: "ButtonFactory" } },
    GroupFactory: { supertypes: ["AbstractWidgetFactory"], returns: { newGroup: "GroupFactory" } },
    LabelFactory: { supertypes: ["AbstractWidgetFactory"], returns: { newLabel: "LabelFactory" } },
    TextFactory: { supertypes: ["AbstractWidgetFactory"], returns: { newText: "TextFactory" } },
    WidgetFactory: {
      returns: { button: "ButtonFactory", group: "GroupFactory", label: "LabelFactory", text: "TextFactory" }
    }
  },
  "org.eclipse.jface.wizard": {
    IWizard: {},
    ...family("IWizard", "Wizard"),
    ...family("org.eclipse.jface.dialogs.IDialogPage", "IWizardPage"),
    WizardPage: { supertypes: [page, "IWizardPage"] },
    ...family("org.eclipse.jface.dialogs.TitleAreaDialog", "WizardDialog")
  },
  "org.eclipse.ui": {
    ...family(null, "IEditorInput IWorkbenchPart"),
    IActionBars: { returns: { getStatusLineManager: statusLine } },
    IViewSite: { returns: { getActionBars: "IActionBars" } },
    IEditorSite: { returns: { getActionBars: "IActionBars" } }
  },
  "org.eclipse.ui.actions": {
    ...family(action, "BaseSelectionListenerAction RetargetAction SelectionListenerAction"),
    ...family("org.eclipse.jface.action.IAction", "ActionFactory.IWorkbenchAction")
  },
  "org.eclipse.ui.dialogs": {
    ...family(dialog, "SelectionDialog"),
    ...family("SelectionDialog", "CheckedTreeSelectionDialog ContainerSelectionDialog ElementListSelectionDialog"),
    ...family("SelectionDialog", "ElementTreeSelectionDialog FilteredItemsSelectionDialog ListDialog"),
    ...family("SelectionDialog", "ListSelectionDialog SelectionStatusDialog"),
    ...family("org.eclipse.jface.preference.PreferencePage", "PropertyPage"),
    ...family(swt("Composite"), "FilteredTree")
  },
  "org.eclipse.ui.forms": {
    IManagedForm: {
      returns: {
        getForm: "org.eclipse.ui.forms.widgets.ScrolledForm",
        getToolkit: "org.eclipse.ui.forms.widgets.FormToolkit"
      }
    }
  },
  "org.eclipse.ui.forms.editor": family("org.eclipse.ui.part.EditorPart", "FormEditor FormPage"),
  "org.eclipse.ui.forms.widgets": {
    ...family(swt("Composite"), "ExpandableComposite Form FormText Hyperlink ScrolledForm"),
    ...family("ExpandableComposite", "Section"),
    ...family("Hyperlink", "ImageHyperlink"),
    FormToolkit: {
      returns: {
        createButton: swt("Button"),
        createLabel: swt("Label"),
        createSection: "Section",
        createText: swt("Text")
      }
    }
  },
  "org.eclipse.ui.model": {
    IWorkbenchAdapter: {},
    ...family("IWorkbenchAdapter", "WorkbenchAdapter"),
    ...family("org.eclipse.jface.viewers.LabelProvider", "WorkbenchLabelProvider")
  },
  "org.eclipse.ui.part": {
    ...family("org.eclipse.ui.IWorkbenchPart", "WorkbenchPart"),
    ViewPart: { supertypes: ["WorkbenchPart"], returns: { getViewSite: "org.eclipse.ui.IViewSite" } },
    EditorPart: { supertypes: ["WorkbenchPart"], returns: { getEditorSite: "org.eclipse.ui.IEditorSite" } },
    ...family("EditorPart", "MultiPageEditorPart")
  },
  "org.eclipse.ui.progress": family("org.eclipse.core.runtime.jobs.Job", "UIJob WorkbenchJob"),
  "org.eclipse.ui.views.properties": {
    PropertyDescriptor: {},
    ...family("PropertyDescriptor", "ColorPropertyDescriptor ComboBoxPropertyDescriptor TextPropertyDescriptor")
  }
};

// src/semantic/libraries/toolkits/gwt.ts
var gwt2 = {
  "com.google.gwt.dom.client": family(null, "Element"),
  "com.google.gwt.safehtml.shared": {
    SafeHtmlBuilder: { returns: returning("this", "append appendEscaped appendEscapedLines appendHtmlConstant") },
    SafeHtmlUtils: {}
  },
  "com.google.gwt.user.cellview.client": family("com.google.gwt.user.client.ui.Widget", "CellTable DataGrid"),
  "com.google.gwt.user.client": family(null, "Window"),
  "com.google.gwt.user.client.ui": {
    UIObject: { returns: { getElement: "com.google.gwt.dom.client.Element" } },
    ...family(null, "HasHTML HasText"),
    ...family("UIObject", "MenuItem TreeItem Widget"),
    ...family(
      "Widget",
      `Anchor Button CaptionPanel CheckBox Composite DecoratedTabPanel DialogBox DisclosurePanel FlexTable FlowPanel Grid
       HTMLPanel HorizontalPanel Hyperlink Image InlineHyperlink Label ListBox MenuBar PopupPanel PushButton ResetButton
       StackLayoutPanel StackPanel SubmitButton TabBar TabLayoutPanel TabPanel TextBoxBase ToggleButton Tree VerticalPanel`
    ),
    ...family("CheckBox", "RadioButton"),
    ...family("Label", "HTML InlineHTML InlineLabel"),
    ...family("TextBoxBase", "PasswordTextBox TextArea TextBox")
  }
};

// src/semantic/libraries/toolkits/javafx.ts
var node = "javafx.scene.Node";
var list = "javafx.collections.ObservableList";
var property = "javafx.beans.property.StringProperty";
var region = "javafx.scene.layout.Region";
var javafx2 = {
  "javafx.application": family(null, "Application"),
  "javafx.beans.binding": family(null, "Bindings StringBinding"),
  "javafx.beans.property": {
    ...family(null, "Property"),
    ...family("Property", "StringProperty ObjectProperty"),
    ...family("StringProperty", "StringPropertyBase SimpleStringProperty ReadOnlyStringWrapper"),
    ...family("ObjectProperty", "SimpleObjectProperty ReadOnlyObjectWrapper"),
    ...family(list, "ListProperty"),
    ...family("ListProperty", "SimpleListProperty ReadOnlyListWrapper")
  },
  "javafx.collections": {
    FXCollections: { returns: returning(list, "observableArrayList observableList") },
    ObservableList: { supertypes: ["java.util.List"] },
    ObservableMap: { supertypes: ["java.util.Map"] },
    ObservableSet: { supertypes: ["java.util.Set"] }
  },
  "javafx.concurrent": family(null, "Task"),
  "javafx.scene": {
    Node: { returns: { getScene: "Scene", getStyleClass: list, accessibleTextProperty: property } },
    Scene: { returns: { getWindow: "javafx.stage.Window" } },
    ...family("Node", "Parent"),
    ...family("Parent", "Group")
  },
  "javafx.scene.chart": {
    ...family(region, "Chart Axis"),
    ...family("Chart", "PieChart XYChart"),
    ...family("XYChart", "AreaChart BarChart BubbleChart LineChart ScatterChart StackedAreaChart StackedBarChart"),
    ...family("Axis", "CategoryAxis NumberAxis ValueAxis"),
    ...family(null, "PieChart.Data XYChart.Data XYChart.Series")
  },
  "javafx.scene.control": {
    Control: { supertypes: [region], returns: { getTooltip: "Tooltip", getContextMenu: "ContextMenu" } },
    Labeled: { supertypes: ["Control"], returns: { textProperty: property, getText: "String" } },
    TextInputControl: {
      supertypes: ["Control"],
      returns: { ...returning(property, "textProperty promptTextProperty"), getText: "String" }
    },
    ...family("Labeled", "Label ButtonBase Cell TitledPane"),
    ...family("ButtonBase", "Button CheckBox Hyperlink MenuButton ToggleButton"),
    ...family("ToggleButton", "RadioButton"),
    ...family("MenuButton", "SplitMenuButton"),
    ...family("Cell", "IndexedCell DateCell"),
    ...family("IndexedCell", "ListCell TableCell TableRow TreeCell TreeTableCell TreeTableRow"),
    ...family("TextInputControl", "TextField TextArea"),
    ...family("TextField", "PasswordField"),
    ...family("Control", "ButtonBar ComboBoxBase MenuBar ProgressIndicator ScrollPane Slider Spinner SplitPane"),
    ...family("Control", "TabPane TableView ToolBar TreeTableView TreeView"),
    ...family("ComboBoxBase", "ColorPicker DatePicker"),
    ComboBox: { supertypes: ["ComboBoxBase"], returns: { getItems: list, getEditor: "TextField" } },
    ChoiceBox: { supertypes: ["Control"], returns: { getItems: list } },
    ListView: { supertypes: ["Control"], returns: { getItems: list } },
    MenuItem: { returns: { textProperty: property } },
    ...family("MenuItem", "Menu CheckMenuItem RadioMenuItem CustomMenuItem"),
    Tab: { returns: { textProperty: property, getTooltip: "Tooltip" } },
    Tooltip: { returns: { textProperty: property } },
    TableColumnBase: { returns: { textProperty: property } },
    ...family("TableColumnBase", "TableColumn TreeTableColumn"),
    Dialog: {
      returns: {
        getDialogPane: "DialogPane",
        ...returning(property, "titleProperty headerTextProperty contentTextProperty")
      }
    },
    ...family("Dialog", "Alert ChoiceDialog"),
    TextInputDialog: { supertypes: ["Dialog"], returns: { getEditor: "TextField" } },
    DialogPane: {
      supertypes: ["javafx.scene.layout.Pane"],
      returns: { lookupButton: node, ...returning(property, "headerTextProperty contentTextProperty") }
    },
    ...family(null, "ButtonType ContextMenu TreeItem"),
    ...family("TreeItem", "CheckBoxTreeItem")
  },
  "javafx.scene.canvas": {
    Canvas: { supertypes: [node], returns: { getGraphicsContext2D: "GraphicsContext" } },
    GraphicsContext: {}
  },
  "javafx.scene.layout": {
    ...family("javafx.scene.Parent", "Region"),
    ...family("Region", "Pane"),
    ...family("Pane", "AnchorPane BorderPane FlowPane GridPane HBox StackPane TilePane VBox")
  },
  "javafx.scene.text": {
    Text: { supertypes: [node], returns: { textProperty: property } },
    ...family("javafx.scene.layout.Pane", "TextFlow")
  },
  "javafx.stage": {
    ...family(null, "Window FileChooser FileChooser.ExtensionFilter DirectoryChooser"),
    Stage: { supertypes: ["Window"], returns: { titleProperty: property } }
  },
  "javafx.util": family(null, "StringConverter")
};

// src/semantic/libraries/toolkits/netbeans.ts
var netbeans2 = {
  "org.netbeans.api.progress": {
    ProgressHandle: { returns: returning("ProgressHandle", "createHandle createSystemHandle") },
    ProgressHandleFactory: { returns: returning("ProgressHandle", "createHandle createSystemHandle") }
  },
  "org.openide": {
    NotifyDescriptor: {
      returns: returning("NotificationLineSupport", "createNotificationLineSupport getNotificationLineSupport")
    },
    ...family(
      "NotifyDescriptor",
      "DialogDescriptor NotifyDescriptor.Confirmation NotifyDescriptor.InputLine NotifyDescriptor.Message"
    ),
    ...family("DialogDescriptor", "WizardDescriptor"),
    NotificationLineSupport: {}
  },
  "org.openide.awt": {
    ...family(null, "Actions Mnemonics"),
    NotificationDisplayer: { returns: { getDefault: "NotificationDisplayer" } },
    StatusDisplayer: { returns: { getDefault: "StatusDisplayer" } }
  },
  "org.openide.filesystems": {
    FileChooserBuilder: {
      returns: returning("this", "setApproveText setDirectoriesOnly setFileFilter setFilesOnly setTitle")
    }
  },
  "org.openide.windows": family("javax.swing.JComponent", "TopComponent")
};

// src/semantic/libraries/toolkits/vaadin.ts
var flow2 = "com.vaadin.flow.component";
var component = `${flow2}.Component`;
var binding = "Binder.BindingBuilder";
var components = (names2) => family(component, names2);
var binder = {
  Binder: { returns: { ...returning(binding, "forField forMemberField"), withValidator: "this" } },
  ...family("Binder", "BeanValidationBinder"),
  [binding]: { returns: returning("this", "asRequired withConverter withNullRepresentation withValidator") },
  ValidationResult: {}
};
var column = {
  returns: returning(
    "this",
    `setAutoWidth setCaption setComparator setExpandRatio setFlexGrow setFooter setFrozen setFrozenToEnd setHeader setId
     setKey setResizable setSortProperty setSortable setTextAlign setWidth`
  )
};
var gridReturns = returning(
  "Grid.Column",
  "addColumn addComponentColumn addHierarchyColumn getColumn getColumnByKey"
);
var vaadin2 = {
  [flow2]: {
    Component: { returns: { getElement: "com.vaadin.flow.dom.Element" } },
    ...family("Component", "Composite Html HtmlContainer Text"),
    UI: { supertypes: ["Component"], returns: { getCurrent: "UI", getPage: `${flow2}.page.Page` } },
    ...family(null, "HasComponents HasHelper HasLabel HasPlaceholder HasText HasValidation")
  },
  [`${flow2}.accordion`]: components("Accordion AccordionPanel"),
  [`${flow2}.applayout`]: components("AppLayout DrawerToggle"),
  [`${flow2}.avatar`]: components("Avatar"),
  [`${flow2}.button`]: components("Button"),
  [`${flow2}.card`]: components("Card"),
  [`${flow2}.checkbox`]: components("Checkbox CheckboxGroup"),
  [`${flow2}.combobox`]: components("ComboBox MultiSelectComboBox"),
  [`${flow2}.confirmdialog`]: components("ConfirmDialog"),
  [`${flow2}.contextmenu`]: {
    ContextMenu: { supertypes: [component], returns: { addItem: "MenuItem" } },
    MenuItem: { supertypes: [component], returns: { getSubMenu: "SubMenu" } },
    SubMenu: { returns: { addItem: "MenuItem" } }
  },
  [`${flow2}.datepicker`]: components("DatePicker"),
  [`${flow2}.datetimepicker`]: components("DateTimePicker"),
  [`${flow2}.details`]: components("Details"),
  [`${flow2}.dialog`]: components("Dialog"),
  [`${flow2}.formlayout`]: components("FormLayout"),
  [`${flow2}.grid`]: { Grid: { supertypes: [component], returns: gridReturns }, "Grid.Column": column },
  [`${flow2}.html`]: components(
    `Anchor Article Aside Div Emphasis FieldSet Footer H1 H2 H3 H4 H5 H6 Header Image Label ListItem Main NativeButton
     NativeLabel Nav OrderedList Paragraph Pre Section Span UnorderedList`
  ),
  [`${flow2}.listbox`]: components("ListBox MultiSelectListBox"),
  [`${flow2}.markdown`]: components("Markdown"),
  [`${flow2}.menubar`]: { MenuBar: { supertypes: [component], returns: { addItem: `${flow2}.contextmenu.MenuItem` } } },
  [`${flow2}.notification`]: { Notification: { supertypes: [component], returns: { show: "Notification" } } },
  [`${flow2}.orderedlayout`]: components("FlexLayout HorizontalLayout Scroller VerticalLayout"),
  [`${flow2}.page`]: family(null, "Page"),
  [`${flow2}.radiobutton`]: components("RadioButtonGroup"),
  [`${flow2}.select`]: components("Select"),
  [`${flow2}.sidenav`]: components("SideNav SideNavItem"),
  [`${flow2}.tabs`]: components("Tab TabSheet Tabs"),
  [`${flow2}.textfield`]: components(
    "BigDecimalField EmailField IntegerField NumberField PasswordField TextArea TextField"
  ),
  [`${flow2}.timepicker`]: components("TimePicker"),
  [`${flow2}.treegrid`]: family(`${flow2}.grid.Grid`, "TreeGrid"),
  [`${flow2}.upload`]: components("Upload"),
  "com.vaadin.flow.data.binder": binder,
  "com.vaadin.flow.data.validator": family(
    null,
    "EmailValidator IntegerRangeValidator RegexpValidator StringLengthValidator"
  ),
  "com.vaadin.flow.dom": family(null, "Element"),
  "com.vaadin.flow.router": { ...components("RouterLink"), ...family(null, "HasDynamicTitle Menu PageTitle") },
  "com.vaadin.data": binder,
  "com.vaadin.ui": {
    Component: {},
    ...family(
      "Component",
      `Button CheckBox ComboBox CssLayout CustomComponent DateField FormLayout HorizontalLayout Label Link ListSelect
       MenuBar NativeSelect Panel PasswordField TabSheet TextArea TextField UI Upload VerticalLayout Window`
    ),
    Grid: { supertypes: ["Component"], returns: gridReturns },
    "Grid.Column": column,
    Notification: {}
  }
};

// src/semantic/libraries/toolkits.ts
var toolkits = { ...android2, ...eclipse2, ...gwt2, ...javafx2, ...netbeans2, ...vaadin2 };

// src/semantic/libraries/translation.ts
var messageSource = { supertypes: ["org.springframework.context.MessageSource"] };
var localizable = { supertypes: ["LocalizableResource"] };
var translation = {
  "org.springframework.context": {
    MessageSource: { returns: { getMessage: "String" } },
    HierarchicalMessageSource: messageSource,
    ApplicationContext: messageSource,
    ConfigurableApplicationContext: { supertypes: ["ApplicationContext"] }
  },
  "org.springframework.context.support": {
    AbstractMessageSource: messageSource,
    AbstractResourceBasedMessageSource: messageSource,
    DelegatingMessageSource: messageSource,
    MessageSourceAccessor: { returns: { getMessage: "String" } },
    ReloadableResourceBundleMessageSource: messageSource,
    ResourceBundleMessageSource: messageSource,
    StaticMessageSource: messageSource
  },
  "org.eclipse.osgi.util": {
    NLS: { returns: { bind: "String" } }
  },
  "org.openide.util": {
    NbBundle: { returns: { getMessage: "String", getBundle: "java.util.ResourceBundle" } }
  },
  "com.vaadin.flow.i18n": {
    I18NProvider: { returns: { getTranslation: "String", translate: "String" } }
  },
  "com.google.gwt.i18n.client": {
    Constants: localizable,
    ConstantsWithLookup: { supertypes: ["Constants"] },
    Messages: localizable
  }
};

// src/semantic/libraries/index.ts
var libraryTables = [toolkits, translation];

// src/semantic/libraries/library-class.ts
function own(record, key) {
  return record && Object.hasOwn(record, key) ? record[key] : void 0;
}
function entriesOf(packageName4, nestedName) {
  return libraryTables.flatMap((table) => own(own(table, packageName4), nestedName) ?? []);
}
function isInLibraryTables(packageName4, nestedName) {
  return entriesOf(packageName4, nestedName).length > 0;
}
var libraryClass = memoByName(
  (world, packageName4, nestedName) => new AbsentClass(world, packageName4, nestedName)
);
function unresolvedClass(world, written, guesses) {
  return new AbsentClass(world, "", written, guesses);
}
var assumedMemberClass = memoByName((world, outer, name2) => {
  if (!outer.guesses) {
    const nestedName = outer.name.slice(outer.packageName === "" ? 0 : outer.packageName.length + 1);
    return libraryClass(world, outer.packageName, `${nestedName}.${name2}`);
  }
  const inside = (outerName) => `${outerName}.${name2}`;
  const guesses = { possible: outer.guesses.possible.map(inside), likely: outer.guesses.likely.map(inside) };
  return unresolvedClass(world, inside(outer.name), guesses);
});
var assumedFields = memo(() => /* @__PURE__ */ new Map());
function assumedField(world, owner, name2, isStatic) {
  const fields = assumedFields(world, owner);
  const field = fields.get(name2) ?? externalField(owner, name2, () => null, { access: "public", isStatic, isFinal: false });
  fields.set(name2, field);
  return field;
}
var AbsentClass = class {
  constructor(world, packageName4, nestedName, guesses) {
    this.packageName = packageName4;
    this.guesses = guesses;
    this.#world = world;
    this.#nestedName = nestedName;
    this.#entries = entriesOf(packageName4, nestedName);
    this.name = packageName4 === "" ? nestedName : `${packageName4}.${nestedName}`;
    this.simpleName = nestedName.slice(nestedName.lastIndexOf(".") + 1);
    this.origin = guesses ? "unresolved" : "library";
  }
  packageName;
  guesses;
  name;
  simpleName;
  origin;
  declaration = null;
  access = "public";
  isEnum = false;
  isInterface = false;
  isOpen = true;
  typeParameters = [];
  methods = [];
  #world;
  #nestedName;
  #entries;
  #supertypes;
  #fields;
  get genericSupertypes() {
    if (this.#supertypes) return this.#supertypes;
    const names2 = new Set(this.#entries.flatMap((entry) => entry.supertypes ?? []));
    const listed = [...names2].map((name2) => use(this.#classNamed(name2)));
    return this.#supertypes = listed.length > 0 ? listed : [objectType(this.#world)];
  }
  get supertypes() {
    return this.genericSupertypes.map((type) => type.class);
  }
  get fields() {
    return this.#fields ??= this.#entries.flatMap((entry) => Object.entries(entry.fields ?? {})).map(([name2, type]) => {
      const isConstant = name2 === name2.toUpperCase();
      const facts = { access: "public", isStatic: isConstant, isFinal: isConstant };
      return externalField(this, name2, () => this.#typeNamed(type), facts);
    });
  }
  methodsNamed() {
    return this.methods;
  }
  fieldNamed(name2) {
    return this.fields.find((field) => field.name === name2) ?? null;
  }
  memberClass(name2) {
    const nestedName = `${this.#nestedName}.${name2}`;
    return isInLibraryTables(this.packageName, nestedName) ? libraryClass(this.#world, this.packageName, nestedName) : null;
  }
  returnTypeOf(name2) {
    for (const entry of this.#entries) {
      const type = own(entry.returns, name2);
      if (type !== void 0) return type === "this" ? type : this.#typeNamed(type);
    }
    return null;
  }
  #typeNamed(name2) {
    if (name2.endsWith("[]")) return arrayOf(this.#typeNamed(name2.slice(0, -2)));
    const keyword = primitiveNames.find((candidate) => candidate === name2);
    return keyword ? primitive(keyword) : use(this.#classNamed(name2));
  }
  #classNamed(name2) {
    if (/^[a-z]/.test(name2)) return namedClass(this.#world, name2, "");
    const inJavaLang = isInLibraryTables(this.packageName, name2) ? null : findClass(this.#world, `java.lang.${name2}`, "");
    return inJavaLang ?? namedClass(this.#world, `${this.packageName}.${name2}`, "");
  }
};

// src/semantic/names/conventions.ts
function startsUpperCase(name2) {
  const first = name2.charAt(0);
  return first !== first.toLowerCase();
}
function looksLikeClass(name2) {
  const [word3 = ""] = name2.split("_", 1);
  return startsUpperCase(word3) && word3 !== word3.toUpperCase();
}

// src/semantic/classes/members.ts
function isInherited(access, owner, heir) {
  return owner === heir || (access === "package" ? owner.packageName === heir.packageName : access !== "private");
}
function inheritedMember(symbol, declared2) {
  const own2 = declared2(symbol);
  if (own2 || symbol.supertypes.every(isObject2)) return own2;
  const reached = /* @__PURE__ */ new Set([symbol]);
  for (const owner of reached) {
    const member2 = declared2(owner);
    if (member2 && isInherited(member2.access, owner, symbol)) return member2;
    if (!member2) {
      for (const supertype of owner.supertypes) if (!isObject2(supertype)) reached.add(supertype);
    }
  }
  return null;
}
function memberClassOf(symbol, name2) {
  return inheritedMember(symbol, (owner) => owner.memberClass(name2));
}
function fieldOf3(symbol, name2) {
  return inheritedMember(symbol, (owner) => owner.fieldNamed(name2));
}
var methodsOf = memoByName((world, symbol, name2) => {
  if (name2 === "<init>") return symbol.methodsNamed(name2);
  const methods2 = [];
  for (const owner of hierarchyOf(world, symbol)) {
    for (const method2 of owner.methodsNamed(name2)) {
      const staysInInterface = method2.isStatic && owner.isInterface && owner !== symbol;
      if (!staysInInterface && isInherited(method2.access, owner, symbol)) methods2.push(method2);
    }
  }
  return methods2;
});
function libraryReturnType(world, receiver, name2) {
  for (const owner of hierarchyOf(world, receiver.class)) {
    const type = owner.returnTypeOf?.(name2);
    if (type) return type === "this" ? receiver : type;
  }
  return null;
}
function parameterTypesIn(world, receiver, method2) {
  if (method2.isStatic || method2.owner.typeParameters.length === 0) return method2.parameterTypes;
  const bindings = memberBindings(world, receiver, method2.owner);
  return method2.parameterTypes.map((type) => substitute(type, (variable2) => bindings.get(variable2)));
}
function haveSameParameters(world, heir, a, b) {
  if (a.arity !== b.arity) return false;
  if (a.arity === 0) return true;
  const same = (left, right) => left.every((type2, index) => right[index] !== void 0 && sameErasure(type2, right[index]));
  const type = ownType(heir);
  return same(a.parameterTypes, b.parameterTypes) || same(parameterTypesIn(world, type, a), parameterTypesIn(world, type, b));
}
function prevails(world, heir, method2, over) {
  if (!method2.owner.isInterface && over.owner.isInterface) return !method2.isAbstract && !heir.isInterface;
  return isSubclass(world, method2.owner, over.owner);
}
var lastSifted = memo(
  () => /* @__PURE__ */ new Map()
);
function withoutOverridden(world, heir, methods2) {
  const [first] = methods2;
  if (!first || methods2.every(({ owner }) => owner === first.owner)) return methods2;
  const last = lastSifted(world, heir).get(first);
  if (last?.methods.length === methods2.length && last.methods.every((method2, at) => method2 === methods2[at])) {
    return last.kept;
  }
  const kept = sifted(world, heir, methods2);
  lastSifted(world, heir).set(first, { methods: methods2, kept });
  return kept;
}
function sifted(world, heir, methods2) {
  const kept = [];
  for (const method2 of methods2) {
    const index = kept.findIndex(
      (other) => other.owner !== method2.owner && haveSameParameters(world, isSubclass(world, other.owner, method2.owner) ? other.owner : heir, other, method2)
    );
    const rival = kept[index];
    if (!rival) kept.push(method2);
    else if (prevails(world, heir, method2, rival)) kept[index] = method2;
  }
  return kept;
}
function overriddenBy(world, method2) {
  if (method2.isStatic || method2.access === "private" || method2.name === "<init>") return [];
  return methodsOf(world, method2.owner, method2.name).filter(
    (other) => other.owner !== method2.owner && !other.isStatic && haveSameParameters(world, method2.owner, method2, other)
  );
}

// src/semantic/classes/source-files.ts
var indexOf = perWorld((world) => indexOfPaths(world.sources.paths()));
var filesNamed = memo((world, name2) => indexOf(world).named(`${name2}.java`));
function folderOf2(path) {
  return path.slice(0, path.lastIndexOf("/") + 1);
}
function textOf4(world, path) {
  const file = world.sources.file(path);
  return file ? unescaped(file) : "";
}
function packageOf(unit) {
  return unit.package?.name ?? "";
}
function inFolderOf(packageName4) {
  const ending = `${packageName4.replaceAll(".", "/")}/`;
  return (path) => {
    const start2 = path.lastIndexOf("/") + 1 - ending.length;
    return packageName4 !== "" && start2 >= 0 && path.startsWith(ending, start2) && (start2 === 0 || path[start2 - 1] === "/");
  };
}
function nearestFirst(paths, from) {
  if (paths.length < 2) return paths;
  const home = folderOf2(from);
  const closeness = (path) => {
    let shared = 0;
    while (shared < home.length && path[shared] === home[shared]) shared++;
    const isAside = /(?:^|\/)(?:test|resources|build|target)\//.test(path.slice(shared));
    return folderOf2(path) === home ? Number.MAX_SAFE_INTEGER : folderOf2(path.slice(0, shared)).length - (isAside ? 0.5 : 0);
  };
  return paths.toSorted((a, b) => closeness(b) - closeness(a));
}
function declaredIn(world, paths, packageName4, name2) {
  for (const path of paths) {
    const unit = world.sources.unit(path);
    const found = unit && packageOf(unit) === packageName4 && unit.types.find((type) => type.name === name2);
    if (found && found.form !== "implicit") return found;
  }
  return null;
}
function conventionalFiles(world, packageName4, name2) {
  const paths = filesNamed(world, name2);
  return paths.length > 0 ? paths.filter(inFolderOf(packageName4)) : paths;
}
function conventionalClass(world, packageName4, name2, from) {
  return declaredIn(world, nearestFirst(conventionalFiles(world, packageName4, name2), from), packageName4, name2);
}
var mostMisplacedFiles = 8;
function misplacedClass(world, packageName4, name2, from) {
  if (filesNamed(world, name2).length === 0) return null;
  const isInPlace = inFolderOf(packageName4);
  const paths = filesNamed(world, name2).filter((path) => !isInPlace(path));
  const likely = nearestFirst(paths, from).slice(0, mostMisplacedFiles).filter((path) => packageName4 === "" || textOf4(world, path).includes(packageName4));
  return declaredIn(world, likely, packageName4, name2);
}
var javaFiles = (world) => indexOf(world).endingIn(".java");
var isSourcePackage = memo(
  (world, packageName4) => javaFiles(world).some(inFolderOf(packageName4))
);
var filesIn = memo(
  (world, folder) => javaFiles(world).filter((path) => path.startsWith(folder) && !path.includes("/", folder.length))
);
var smallFolder = 12;
function isInSmallFolder(world, path) {
  return filesIn(world, folderOf2(path)).length <= smallFolder;
}
var unindentedClasses = memo((world, folder) => {
  const files = /* @__PURE__ */ new Map();
  const declaration2 = /^ ?(?:(?:abstract|final|sealed|non-sealed|strictfp)\s+)*(?:class|@?interface|enum|record)\s+([^\s<({]+)/gm;
  for (const path of filesIn(world, folder)) {
    for (const [, name2 = ""] of textOf4(world, path).matchAll(declaration2)) append2(files, name2, path);
  }
  return files;
});
function secondaryClass(world, packageName4, name2, from) {
  return declaredIn(world, unindentedClasses(world, folderOf2(from)).get(name2) ?? [], packageName4, name2);
}
var sourceModule = memo((world, name2) => {
  const paths = filesNamed(world, "module-info");
  const likely = paths.filter((path) => path.includes(name2));
  for (const path of [...likely, ...paths]) {
    const module2 = world.sources.unit(path)?.module;
    if (module2?.name === name2) return module2;
  }
  return null;
});

// src/semantic/names/enclosing.ts
function isMember(node2) {
  switch (node2.kind) {
    case "ClassDeclaration":
    case "MethodDeclaration":
    case "Initializer":
    case "EnumConstant":
      return true;
    case "VariableDeclaration":
      return node2.parent?.kind === "ClassDeclaration";
    default:
      return false;
  }
}
var shortcutSpacing = 32;
var shortcuts = perWorld(() => /* @__PURE__ */ new Map());
function memberAt(world, node2) {
  let above = node2;
  for (let steps = 0; above && steps < shortcutSpacing; steps++, above = above.parent)
    if (isMember(above)) return above;
  const known2 = shortcuts(world);
  const passed = [];
  for (; above && !isMember(above) && !known2.has(above); above = above.parent) passed.push(above);
  const member2 = above && (isMember(above) ? above : known2.get(above) ?? null);
  for (const each of passed) known2.set(each, member2);
  return member2;
}
function classAround(world, node2) {
  const member2 = memberAt(world, node2.parent);
  if (member2?.kind === "ClassDeclaration") return member2;
  return member2?.parent?.kind === "ClassDeclaration" ? member2.parent : null;
}
function classesAround2(world, node2) {
  const classes = [];
  for (let each = classAround(world, node2); each; each = classAround(world, each)) classes.push(each);
  return classes;
}
function unitAround(world, node2) {
  return unitOf(memberAt(world, node2) ?? node2);
}

// src/syntax/outline/deferred-members.ts
var deferred = /* @__PURE__ */ new WeakMap();
function deferredMembersOf(declaration2) {
  return deferred.get(declaration2) ?? null;
}
var DeferredMembers = class _DeferredMembers {
  constructor(owner, pieces, parse2) {
    this.owner = owner;
    this.pieces = pieces;
    this.parse = parse2;
  }
  owner;
  pieces;
  parse;
  /** A piece of broken code may hold no member, or several. */
  parsed = /* @__PURE__ */ new Map();
  all;
  static attach(owner, pieces, parse2) {
    const members = new _DeferredMembers(owner, pieces, parse2);
    Object.defineProperty(owner, "members", { get: () => members.all ??= members.membersIn(pieces.all) });
    deferred.set(owner, members);
  }
  /** Where the first one lies. */
  get first() {
    return this.pieces.all[0];
  }
  /** Those that declare this name, and perhaps others. */
  mayDeclare(name2) {
    const pieces = this.pieces.byName.get(name2 === "<init>" ? this.owner.name : name2);
    return pieces ? this.membersIn(pieces) : none;
  }
  /** Those whose text passes a test. */
  where(isWanted) {
    return this.membersIn(this.pieces.all.filter(isWanted));
  }
  membersIn(pieces) {
    const fresh = pieces.filter((piece) => !this.parsed.has(piece));
    const members = fresh.length > 0 ? this.parse(fresh) : none;
    const adopted = members;
    for (const member2 of adopted) member2.parent = this.owner;
    let next = 0;
    for (const piece of fresh) {
      const first = next;
      while ((members[next]?.start ?? Infinity) < piece.end) next++;
      this.parsed.set(piece, members.slice(first, next));
    }
    return pieces.flatMap((piece) => this.parsed.get(piece) ?? []);
  }
};

// src/semantic/types/functions.ts
var soleAbstractMethod = memo((world, symbol) => {
  if (!symbol.isInterface) return null;
  const inherited2 = hierarchyOf(world, symbol).flatMap((owner) => isObject2(owner) ? [] : owner.methods);
  const isObjects = ({ name: name2, arity }) => objectType(world).class.methodsNamed(name2).some((method3) => method3.arity === arity && method3.access === "public");
  const names2 = new Set(inherited2.filter((method3) => method3.isAbstract && !isObjects(method3)).map(({ name: name2 }) => name2));
  const [method2, another] = [...names2].flatMap((name2) => withoutOverridden(world, symbol, methodsOf(world, symbol, name2))).filter(({ isAbstract }) => isAbstract);
  return another ? null : method2 ?? null;
});
function functionTypeOf(world, type) {
  const target = type && upperBound(type.kind === "variable" ? type.lower ?? type : type);
  const method2 = target?.kind === "class" && soleAbstractMethod(world, target.class);
  if (!method2) return null;
  const ground = target.arguments.map(
    (argument) => isWildcard(argument) ? argument.lower ?? argument.bound : argument
  );
  const bindings = memberBindings(world, use(target.class, ground), method2.owner);
  const apply = (declared2) => substitute(declared2, (variable2) => bindings.get(variable2));
  return { parameterTypes: method2.parameterTypes.map(apply), returnType: apply(method2.returnType ?? unknownType) };
}
var resultsOf2 = memo((_, holder2) => {
  if (holder2.kind === "Lambda" && holder2.body.kind !== "Block") return [holder2.body];
  const results = [];
  walk(holder2, (node2) => {
    if (node2.kind === "Return" && holder2.kind === "Lambda" && node2.value) results.push(node2.value);
    if (node2.kind === "Yield" && holder2.kind === "Switch") results.push(node2.value);
    const isOther = node2.kind === "Lambda" || node2.kind === "ClassDeclaration" || node2.kind === "Switch" && node2.isExpression;
    return node2 === holder2 || !isOther;
  });
  return results;
});

// src/semantic/calls/targets.ts
var targetTypeOf = query((world, node2) => {
  const type = compute(world, node2);
  return type === unknownType ? null : type;
}, null);
function compute(world, node2) {
  const { parent } = node2;
  switch (parent?.kind) {
    case "Variable":
      return writtenTypeOf(world, parent);
    case "Assignment":
      return parent.operator === "=" && parent.value === node2 ? typeOf(world, parent.target) : null;
    case "Cast":
      return node2.kind === "Lambda" || node2.kind === "MethodReference" ? typeOf(world, parent) : null;
    case "Conditional":
      return parent.condition === node2 ? null : targetTypeOf(world, parent);
    case "ArrayInitializer": {
      const array = typeOf(world, parent);
      return array?.kind === "array" ? array.element : null;
    }
    case "Lambda":
      return returnTypeOf(world, parent);
    case "Return": {
      const holder2 = ancestor(parent, "Lambda", "MethodDeclaration");
      return holder2 && (holder2.kind === "Lambda" ? returnTypeOf(world, holder2) : declaredMethod(world, holder2).returnType);
    }
    case "Yield": {
      let holder2 = ancestor(parent, "Switch");
      while (holder2 && !holder2.isExpression) holder2 = ancestor(holder2, "Switch");
      return holder2 && targetTypeOf(world, holder2);
    }
    case "MethodCall":
    case "New":
    case "ConstructorCall":
    case "EnumConstant":
      return parameterTypeFor(world, parent, node2);
    default:
      return null;
  }
}
function returnTypeOf(world, lambda) {
  return functionTypeOf(world, targetTypeOf(world, lambda))?.returnType ?? null;
}

// src/semantic/types/variable-types.ts
function writtenTypeOf(world, variable2) {
  const node2 = variable2.parent?.kind === "VariableDeclaration" ? variable2.parent.type : variable2.type;
  if (!node2 || node2.kind === "ClassType" && node2.name === "val" && !node2.qualifier) return null;
  return arrayOf(resolveType(world, node2), variable2.extraDimensions + (variable2.isVarargs ? 1 : 0));
}
var typeOfVariable = query(
  (world, variable2) => valueType(writtenTypeOf(world, variable2) ?? inferredType(world, variable2)),
  null
);
function inferredType(world, variable2) {
  const { parent, initializer } = variable2;
  if (initializer) return typeOf(world, initializer);
  switch (parent?.kind) {
    case "ForEach":
      return elementType(world, parent);
    case "Lambda":
      return lambdaParameterType(world, parent, variable2);
    case "RecordPattern":
      return componentType(world, parent, variable2);
    default:
      return null;
  }
}
function elementType(world, loop) {
  const type = typeOf(world, loop.iterable) ?? unknownType;
  const bound = upperBound(type);
  if (bound.kind === "array") return bound.element;
  const iterable = langType(world, "Iterable").class;
  return classBounds(type).flatMap((each) => asSupertype(world, each, iterable)?.arguments ?? [])[0];
}
function lambdaParameterType(world, lambda, parameter2) {
  return functionTypeOf(world, targetTypeOf(world, lambda))?.parameterTypes[lambda.parameters.indexOf(parameter2)];
}
function componentType(world, pattern2, variable2) {
  const record = classBounds(resolveType(world, pattern2.type))[0]?.class;
  const type = record?.fields[pattern2.components.indexOf(variable2)]?.type;
  return record?.declaration && type && !mentions(type, record.typeParameters) ? type : null;
}

// src/semantic/classes/lombok.ts
var loggers = /* @__PURE__ */ new Map([
  ["Slf4j", "org.slf4j.Logger"],
  ["XSlf4j", "org.slf4j.ext.XLogger"],
  ["Log", "java.util.logging.Logger"],
  ["Log4j", "org.apache.log4j.Logger"],
  ["Log4j2", "org.apache.logging.log4j.Logger"],
  ["CommonsLog", "org.apache.commons.logging.Log"],
  ["JBossLog", "org.jboss.logging.Logger"],
  ["Flogger", "com.google.common.flogger.FluentLogger"]
]);
var makeGetters = ["Getter", "Data", "Value"];
var makeSetters = ["Setter", "Data"];
var makeConstructors = [
  "NoArgsConstructor",
  "RequiredArgsConstructor",
  "AllArgsConstructor",
  "Data",
  "Value",
  "Builder"
];
var makeOtherMembers = ["Builder", "SuperBuilder", "With", "Accessors", "FieldNameConstants"];
var importsLombok = memo((_, unit) => unit.imports.some(({ name: name2 }) => /^lombok\b/.test(name2)));
function has(annotations, names2) {
  return annotations.some(({ type }) => names2.includes(type.name));
}
function isAnnotated(world, owner, names2) {
  return has(owner.annotations, names2) && importsLombok(world, unitOf(owner));
}
function hasLombokConstructor(world, owner) {
  return isAnnotated(world, owner, makeConstructors);
}
function hasOtherLombokMembers(world, owner) {
  return isAnnotated(world, owner, makeOtherMembers);
}
var lombokFields = memo((world, owner) => {
  const logger = owner.annotations.map(({ type }) => loggers.get(type.name)).find(Boolean);
  if (logger === void 0 || !importsLombok(world, unitOf(owner))) return [];
  const facts = { access: "private", isStatic: true, isFinal: true };
  return [externalField(sourceClass(world, owner), "log", () => use(binaryClass(world, logger)), facts)];
});
function lombokMethods(world, owner) {
  if (!importsLombok(world, unitOf(owner))) return [];
  return owner.members.filter((member2) => member2.kind === "VariableDeclaration").flatMap((field) => field.variables.flatMap((variable2) => accessorsOf(world, owner, field, variable2)));
}
function accessorsOf(world, owner, field, variable2) {
  const isStatic = field.modifiers.includes("static");
  const annotations = isStatic ? field.annotations : [...field.annotations, ...owner.annotations];
  const isFlag = field.type?.kind === "PrimitiveType" && field.type.name === "boolean";
  const stem = isFlag && variable2.name.startsWith("is") && startsUpperCase(variable2.name.slice(2)) ? variable2.name.slice(2) : variable2.name;
  const property2 = stem.charAt(0).toUpperCase() + stem.slice(1);
  const type = () => writtenTypeOf(world, variable2) ?? unknownType;
  const methods2 = [];
  if (has(annotations, makeGetters)) {
    const name2 = (isFlag ? "is" : "get") + property2;
    methods2.push(generatedMethod(world, owner, { name: name2, arity: 0, isStatic }, () => [type()]));
  }
  if (has(annotations, makeSetters) && !field.modifiers.includes("final")) {
    const returned = has(annotations, ["Accessors"]) ? ownType(sourceClass(world, owner)) : primitive("void");
    methods2.push(
      generatedMethod(world, owner, { name: `set${property2}`, arity: 1, isStatic }, () => [returned, type()])
    );
  }
  return methods2;
}

// src/semantic/classes/source-members.ts
function ownerOf(member2) {
  if (member2.parent?.kind !== "ClassDeclaration") throw new Error(`a ${member2.kind} is not in a class`);
  return member2.parent;
}
function parametersOf(method2) {
  return method2.form === "compact-constructor" ? ownerOf(method2).components : method2.parameters;
}
function typesOf(world, variables) {
  return variables.map((variable2) => writtenTypeOf(world, variable2) ?? unknownType);
}
var declaredMethod = memo((world, declaration2) => {
  const { name: name2, modifiers: modifiers2, returnType } = declaration2;
  const owner = ownerOf(declaration2);
  const parameters3 = parametersOf(declaration2);
  const isStatic = modifiers2.includes("static");
  const hasBody = isStatic || modifiers2.includes("default") || modifiers2.includes("private");
  return new MethodSymbol(sourceClass(world, owner), {
    name: name2,
    declaration: declaration2,
    isStatic,
    arity: parameters3.length,
    access: accessOf2(modifiers2, owner),
    isAbstract: isInterface(owner) ? !hasBody : modifiers2.includes("abstract"),
    isVarargs: parameters3.at(-1)?.isVarargs,
    types: () => ({
      typeParameters: declaration2.typeParameters.map((node2) => typeParameterOf(world, node2)),
      parameterTypes: typesOf(world, parameters3),
      returnType: returnType && arrayOf(resolveType(world, returnType), declaration2.extraDimensions)
    })
  });
});
function generatedMethod(world, owner, facts, types) {
  return new MethodSymbol(sourceClass(world, owner), {
    ...facts,
    access: "public",
    types: () => {
      const [returnType, ...parameterTypes] = types();
      return { typeParameters: [], parameterTypes, returnType };
    }
  });
}
function simpleNameOf2(type) {
  if (type?.kind === "ArrayType") return `${simpleNameOf2(type.element)}[]`;
  return type && "name" in type ? type.name : "";
}
function needsConstructor(world, owner, constructors) {
  if (isInterface(owner) || owner.form === "anonymous" || hasLombokConstructor(world, owner)) return false;
  if (owner.form !== "record") return constructors.length === 0;
  const written = (variables) => variables.map(({ type }) => simpleNameOf2(type)).join();
  return !constructors.some((constructor) => written(parametersOf(constructor)) === written(owner.components));
}
function implicitConstructors(world, owner, declared2) {
  if (!needsConstructor(world, owner, declared2)) return [];
  const { components: components2 } = owner;
  const facts = { name: "<init>", arity: components2.length, isVarargs: components2.at(-1)?.isVarargs };
  return [generatedMethod(world, owner, facts, () => [null, ...typesOf(world, components2)])];
}
function implicitMethods(world, owner) {
  const { components: components2 } = owner;
  const methods2 = components2.map(
    (component2) => generatedMethod(world, owner, { name: component2.name, arity: 0 }, () => [writtenTypeOf(world, component2)])
  );
  if (owner.form === "record") {
    methods2.push(
      generatedMethod(world, owner, { name: "equals", arity: 1 }, () => [primitive("boolean"), objectType(world)]),
      generatedMethod(world, owner, { name: "hashCode", arity: 0 }, () => [primitive("int")]),
      generatedMethod(world, owner, { name: "toString", arity: 0 }, () => [langType(world, "String")])
    );
  }
  if (owner.form === "enum") {
    const type = use(sourceClass(world, owner));
    methods2.push(
      generatedMethod(world, owner, { name: "values", arity: 0, isStatic: true }, () => [arrayOf(type)]),
      generatedMethod(world, owner, { name: "valueOf", arity: 1, isStatic: true }, () => [
        type,
        langType(world, "String")
      ])
    );
  }
  return methods2;
}
var declaredVariable = memo((world, declaration2) => {
  const { name: name2, parent } = declaration2;
  if (declaration2.kind === "EnumConstant") {
    const owner2 = sourceClass(world, ownerOf(declaration2));
    return {
      role: "field",
      name: name2,
      owner: owner2,
      type: use(owner2),
      access: "public",
      isStatic: true,
      isFinal: true,
      declaration: declaration2
    };
  }
  const { modifiers: modifiers2, parent: holder2 } = parent?.kind === "VariableDeclaration" ? parent : declaration2;
  const owner = holder2?.kind === "ClassDeclaration" ? holder2 : null;
  const isComponent = parent === owner;
  const isConstant = owner !== null && isInterface(owner);
  return {
    role: owner ? "field" : holder2?.kind === "MethodDeclaration" || holder2?.kind === "Lambda" ? "parameter" : "local",
    name: name2,
    declaration: declaration2,
    owner: owner && sourceClass(world, owner),
    access: isComponent ? "private" : accessOf2(modifiers2, owner),
    isStatic: isConstant || modifiers2.includes("static"),
    isFinal: isConstant || isComponent || modifiers2.includes("final"),
    get type() {
      return typeOfVariable(world, declaration2);
    }
  };
});

// src/semantic/names/imports.ts
var importsOf = memo((world, unit) => new Imports(world, unit));
var packagesOfModule = memo((world, name2) => {
  const modules2 = /* @__PURE__ */ new Set([name2]);
  const packages = [];
  for (const each of modules2) {
    const module2 = jdkModule(each) ?? sourceModule(world, each);
    packages.push(...module2?.exports ?? []);
    for (const required of module2?.requiresTransitive ?? []) modules2.add(required);
  }
  return packages;
});
function isClassName(dotted) {
  return startsUpperCase(dotted.slice(dotted.lastIndexOf(".") + 1));
}
var Imports = class {
  constructor(world, unit) {
    this.world = world;
    this.unit = unit;
    this.path = unit.file.path;
    this.packageName = packageOf(unit);
    for (const { name: name2, form, onDemand } of unit.imports) {
      const dot2 = name2.lastIndexOf(".");
      if (form === "module") this.modules.push(name2);
      else if (onDemand) (form === "static" ? this.staticOnDemand : this.onDemand).push(name2);
      else if (form === "static") append2(this.singleStatic, name2.slice(dot2 + 1), name2.slice(0, dot2));
      else this.single.set(name2.slice(dot2 + 1), name2);
    }
    if (unit.types.some(({ form }) => form === "implicit")) this.modules.push("java.base");
  }
  world;
  unit;
  path;
  packageName;
  single = /* @__PURE__ */ new Map();
  /** The classes that a name is statically imported from. */
  singleStatic = /* @__PURE__ */ new Map();
  onDemand = [];
  staticOnDemand = [];
  modules = [];
  classes = /* @__PURE__ */ new Map();
  qualified = /* @__PURE__ */ new Map();
  unresolved = /* @__PURE__ */ new Map();
  classNamed(name2) {
    let symbol = this.classes.get(name2);
    if (symbol === void 0) {
      symbol = this.declaredOrImported(name2) ?? this.inPackage(this.packageName, name2) ?? this.importedOnDemand(name2);
      this.classes.set(name2, symbol);
    }
    return symbol;
  }
  /** For a name that is sure to be a class's. */
  requireClass(name2) {
    const known2 = this.classNamed(name2) ?? this.unresolved.get(name2);
    if (known2) return known2;
    const symbol = this.lastResort(name2);
    this.unresolved.set(name2, symbol);
    return symbol;
  }
  /** The name of `requireClass(name)`, where possible without reading its file. */
  qualifiedNameOf(name2) {
    const imported = this.single.get(name2);
    if (imported !== void 0) return imported;
    const isNeighbour = !this.singleStatic.has(name2) && conventionalFiles(this.world, this.packageName, name2).length > 0;
    return isNeighbour ? `${this.packageName}.${name2}` : this.requireClass(name2).name;
  }
  inPackage(packageName4, name2) {
    const own2 = packageName4 === this.packageName && this.unit.types.find((type) => type.name === name2);
    return own2 ? sourceClass(this.world, own2) : topLevelClass(this.world, packageName4, name2, this.path);
  }
  /** The classes from which single imports bring the static members of this name. */
  staticOwnersOf(name2) {
    return this.singleStatic.get(name2)?.map((owner) => this.qualifiedClass(owner)) ?? [];
  }
  staticOwnersOnDemand() {
    return this.staticOnDemand.map((owner) => this.qualifiedClass(owner));
  }
  qualifiedClass(name2) {
    const symbol = this.qualified.get(name2) ?? namedClass(this.world, name2, this.path);
    this.qualified.set(name2, symbol);
    return symbol;
  }
  declaredOrImported(name2) {
    const own2 = this.unit.types.find((type) => type.name === name2 && type.form !== "implicit");
    if (own2) return sourceClass(this.world, own2);
    const imported = this.single.get(name2);
    if (imported !== void 0) return this.qualifiedClass(imported);
    for (const owner of this.staticOwnersOf(name2)) {
      const isAssumed = looksLikeClass(name2) && inheritsUnknown(this.world, owner);
      const member2 = isAssumed ? namedMemberClass(this.world, owner, name2) : memberClassOf(owner, name2);
      if (member2) return member2;
    }
    return null;
  }
  importedOnDemand(name2) {
    for (const container of ["java.lang", ...this.onDemand]) {
      const outer = isClassName(container) ? findClass(this.world, container, this.path) : null;
      const found = outer ? outer.memberClass(name2) : this.inPackage(container, name2);
      if (found && this.canImport(found)) return found;
    }
    for (const owner of this.staticOwnersOnDemand()) {
      const found = memberClassOf(owner, name2);
      if (found && this.canImport(found)) return found;
    }
    for (const packageName4 of this.modules.flatMap((module2) => packagesOfModule(this.world, module2))) {
      const found = this.inPackage(packageName4, name2);
      if (found && this.canImport(found)) return found;
    }
    return null;
  }
  canImport({ access, packageName: packageName4 }) {
    return access === "public" || access !== "private" && packageName4 === this.packageName;
  }
  lastResort(name2) {
    const { world, packageName: packageName4, path } = this;
    const imported = [...this.onDemand, ...this.staticOnDemand];
    const absent = imported.filter((container) => this.isAbsent(container));
    const isWorthSearching = absent.length === 0 || isInSmallFolder(world, path);
    const secondary = isWorthSearching && secondaryClass(world, packageName4, name2, path);
    if (secondary) return sourceClass(world, secondary);
    const inside = (container) => container === "" ? name2 : `${container}.${name2}`;
    return unresolvedClass(world, name2, {
      possible: [...imported, packageName4].map(inside),
      likely: (absent.length > 0 ? absent : [packageName4]).map(inside)
    });
  }
  isAbsent(container) {
    if (isClassName(container)) return this.qualifiedClass(container).isOpen;
    return !isJdkPackage(container) && !isSourcePackage(this.world, container);
  }
};

// src/semantic/names/completion.ts
function canCompleteNormally(statement3) {
  switch (statement3.kind) {
    case "Return":
    case "Throw":
    case "Jump":
    case "Yield":
      return false;
    case "Block":
      return lastCompletes(statement3.statements);
    case "If":
      return !statement3.otherwise || canCompleteNormally(statement3.otherwise) || statement3.branches.some(({ body }) => canCompleteNormally(body));
    case "While":
    case "For":
    case "DoWhile":
      return !isAlwaysTrue(statement3.condition) || isLeftByBreak(statement3);
    case "Labeled":
      return canCompleteNormally(statement3.body) || isLeftByBreak(statement3);
    case "Synchronized":
      return canCompleteNormally(statement3.body);
    case "Try":
      if (statement3.finally && !canCompleteNormally(statement3.finally)) return false;
      return [statement3, ...statement3.catches].some(({ body }) => canCompleteNormally(body));
    case "Switch":
      return switchCompletes(statement3);
    default:
      return true;
  }
}
function lastCompletes(statements) {
  const last = statements.at(-1);
  return !last || canCompleteNormally(last);
}
function isAlwaysTrue(condition) {
  return !condition || condition.kind === "Literal" && condition.value === true;
}
function switchCompletes(node2) {
  const isExhaustive = node2.cases.some(
    ({ isDefault: isDefault2, labels }) => isDefault2 || labels.some(({ kind }) => kind === "Variable" || kind === "RecordPattern")
  );
  const exits = node2.cases.filter((each) => each.isArrow || each === node2.cases.at(-1));
  return !isExhaustive || exits.some(({ statements }) => lastCompletes(statements)) || isLeftByBreak(node2);
}
function isLeftByBreak(statement3) {
  const label = statement3.kind === "Labeled" ? statement3.label : null;
  let found = false;
  walk(statement3, (node2) => {
    if (node2.kind === "Jump" && node2.keyword === "break" && node2.label === label) {
      found ||= label !== null || ancestor(node2, "While", "DoWhile", "For", "ForEach", "Switch") === statement3;
    }
    return !found && node2.kind !== "ClassDeclaration" && node2.kind !== "Lambda";
  });
  return found;
}

// src/semantic/names/pattern-scopes.ts
function bindingScopes(variable2) {
  let test = variable2.parent;
  while (test?.kind === "RecordPattern") test = test.parent;
  if (test?.kind === "SwitchCase") return [{ start: variable2.end, end: test.end }];
  if (test?.kind !== "InstanceOf") return [];
  const scopes = [];
  let condition = test;
  let when = true;
  for (let above = test.parent; above; condition = above, above = above.parent) {
    if (above.kind === "Unary" && above.operator === "!") when = !when;
    else if (above.kind === "Binary" && above.operator === (when ? "&&" : "||"))
      scopes.push({ start: condition.end, end: above.end });
    else return [...scopes, ...scopesUnder(above, condition, when)];
  }
  return scopes;
}
function scopesUnder(holder2, condition, when) {
  const rest = { start: condition.end, end: holder2.end };
  switch (holder2.kind) {
    case "Conditional":
      return holder2.condition === condition ? [when ? holder2.whenTrue : holder2.whenFalse] : [];
    case "SwitchCase":
      return when ? [rest] : [];
    case "IfBranch":
      return branchScopes(holder2, when);
    case "While":
    case "For":
    case "DoWhile":
      if (holder2.condition !== condition) return [];
      return when ? [rest] : isLeftByBreak(holder2) ? [] : after(holder2);
    default:
      return [];
  }
}
function branchScopes(branch, when) {
  const ladder = branch.parent;
  if (ladder?.kind !== "If") return [];
  const inside = when ? branch.body : { start: branch.end, end: ladder.end };
  if (ladder.branches[0] !== branch) return [inside];
  const elseCompletes = !ladder.otherwise || canCompleteNormally(ladder.otherwise) || ladder.branches.slice(1).some(({ body }) => canCompleteNormally(body));
  const isOnlyWayOn = canCompleteNormally(branch.body) === when && elseCompletes !== when;
  return isOnlyWayOn ? [inside, ...after(ladder)] : [inside];
}
function after(statement3) {
  let holder2 = statement3.parent;
  while (holder2?.kind === "Labeled") holder2 = holder2.parent;
  return holder2?.kind === "Block" || holder2?.kind === "SwitchCase" ? [{ start: statement3.end, end: holder2.end }] : [];
}

// src/semantic/names/locals.ts
function scopesOf(variable2) {
  const { parent, start: start2 } = variable2;
  switch (parent?.kind) {
    case "MethodDeclaration":
    case "Lambda":
    case "Catch":
      return [{ start: start2, end: parent.end }];
    case "ForEach":
      return [parent.body];
    case "VariableDeclaration": {
      const holder2 = parent.parent;
      if (!holder2 || holder2.kind === "ClassDeclaration") return [];
      if (holder2.kind === "Try") return [{ start: start2, end: holder2.body.end }];
      return [{ start: start2, end: (holder2.kind === "SwitchCase" ? holder2.parent ?? holder2 : holder2).end }];
    }
    default:
      return bindingScopes(variable2);
  }
}
var localsOf = memo((_, member2) => {
  const locals = { variables: /* @__PURE__ */ new Map(), classes: /* @__PURE__ */ new Map() };
  walk(member2, (node2) => {
    if (node2.kind === "Variable") {
      for (const { start: start2, end } of scopesOf(node2))
        append2(locals.variables, node2.name, { declaration: node2, start: start2, end });
    } else if (node2.kind === "ClassDeclaration" && node2.parent) {
      append2(locals.classes, node2.name, { declaration: node2, start: node2.start, end: node2.parent.end });
    }
    return node2.kind !== "ClassDeclaration";
  });
  for (const ranges of locals.variables.values()) ranges.sort((a, b) => a.start - b.start);
  return locals;
});
function covering(ranges, offset) {
  if (!ranges) return null;
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = low + high >> 1;
    if ((ranges[middle]?.start ?? Infinity) <= offset) low = middle + 1;
    else high = middle;
  }
  const range = ranges[low - 1];
  return range && offset < range.end ? range.declaration : null;
}
function isInCode(member2, node2) {
  if (member2.kind === "VariableDeclaration") return node2.start >= (member2.variables[0]?.start ?? 0);
  if (member2.kind !== "MethodDeclaration") return member2.kind !== "ClassDeclaration";
  return node2.start >= ((member2.throws.at(-1) ?? member2.parameters.at(-1))?.end ?? member2.nameEnd);
}
function localVariable(world, member2, name2, at) {
  return isInCode(member2, at) ? covering(localsOf(world, member2).variables.get(name2), at.start) : null;
}
function localClass(world, member2, name2, at) {
  return isInCode(member2, at) ? covering(localsOf(world, member2).classes.get(name2), at.start) : null;
}

// src/semantic/names/expression-names.ts
var nothing = { kind: "unknown", packageName: null, owners: [] };
var meaningOf = query(
  (world, node2) => node2.kind === "Name" ? simpleName(world, node2) : qualifiedName(world, node2),
  nothing
);
function isName3(node2) {
  return node2.kind === "Name" || node2.kind === "FieldAccess";
}
function variableNamedBy(world, node2) {
  const meaning = isName3(node2) ? meaningOf(world, node2) : null;
  return meaning?.kind === "variable" ? meaning.variable : null;
}
function classNamedBy(world, node2) {
  const meaning = isName3(node2) ? meaningOf(world, node2) : null;
  return meaning?.kind === "class" ? meaning.class : null;
}
function isTarget(node2) {
  const { parent } = node2;
  const selects = parent?.kind === "FieldAccess" || parent?.kind === "MethodCall" || parent?.kind === "MethodReference";
  return selects && parent.target === node2;
}
function fieldIn(world, receiver, name2) {
  const variable2 = fieldOf3(receiver.class, name2);
  return variable2 && { kind: "variable", variable: variable2, receiver };
}
function assumedFieldIn(world, receiver, name2, isStatic) {
  if (!inheritsUnknown(world, receiver.class)) return nothing;
  if (receiver.class.origin === "source") return { kind: "unknown", packageName: null, owners: [receiver.class] };
  return { kind: "variable", variable: assumedField(world, receiver.class, name2, isStatic), receiver };
}
function variableInScope(world, node2) {
  const { name: name2 } = node2;
  for (let member2 = memberAt(world, node2); member2; member2 = memberAt(world, member2.parent)) {
    const local = localVariable(world, member2, name2, node2);
    if (local) return { kind: "variable", variable: declaredVariable(world, local), receiver: null };
    if (member2.kind !== "ClassDeclaration" || !isInBody(member2, node2)) continue;
    const field = fieldIn(world, ownType(sourceClass(world, member2)), name2);
    if (field) return field;
  }
  return null;
}
function staticFieldIn(world, owners, name2) {
  for (const owner of owners) {
    const variable2 = fieldOf3(owner, name2);
    if (variable2?.isStatic && variable2.access !== "private")
      return { kind: "variable", variable: variable2, receiver: use(owner) };
  }
  return null;
}
function enumLabel(world, node2) {
  const { parent } = node2;
  if (parent?.kind !== "SwitchCase" || parent.guard === node2 || parent.parent?.kind !== "Switch") return null;
  const [type] = classBounds(typeOf(world, parent.parent.selector) ?? unknownType);
  if (!type || !(type.class.isEnum || type.class.isOpen)) return null;
  return fieldIn(world, type, node2.name) ?? assumedFieldIn(world, type, node2.name, true);
}
function simpleName(world, node2) {
  const { name: name2 } = node2;
  const imports2 = importsOf(world, unitAround(world, node2));
  const variable2 = enumLabel(world, node2) ?? variableInScope(world, node2) ?? staticFieldIn(world, imports2.staticOwnersOf(name2), name2) ?? staticFieldIn(world, imports2.staticOwnersOnDemand(), name2);
  if (variable2) return variable2;
  const known2 = isTarget(node2) ? classNamed(world, name2, node2) : null;
  if (known2) return { kind: "class", class: known2 };
  const isOpen = (symbol) => inheritsUnknown(world, symbol);
  const imported = imports2.staticOwnersOf(name2).find(isOpen);
  if (imported) return assumedFieldIn(world, use(imported), name2, true);
  const heirs = classesAround2(world, node2).map((each) => sourceClass(world, each)).filter(isOpen);
  const owners = [...heirs, ...imports2.staticOwnersOnDemand().filter(isOpen)];
  if (isTarget(node2)) {
    const isClass = looksLikeClass(name2) || startsUpperCase(name2) && (owners.length === 0 || name2.length === 1);
    if (isClass) return { kind: "class", class: imports2.requireClass(name2) };
    if (!startsUpperCase(name2)) return { kind: "unknown", packageName: name2, owners };
  }
  const [owner] = owners;
  if (owner && owners.length === 1 && heirs.length === 0) return assumedFieldIn(world, use(owner), name2, true);
  return { kind: "unknown", packageName: null, owners };
}
function qualifiedName(world, node2) {
  const { target, name: name2 } = node2;
  const left = isName3(target) ? meaningOf(world, target) : null;
  if (left?.kind === "class") return staticMember(world, left.class, node2);
  if (left?.kind === "unknown")
    return left.packageName === null || !isTarget(node2) ? nothing : packageMember(world, left.packageName, node2);
  const receivers = classBounds(typeOf(world, target) ?? unknownType);
  for (const receiver of receivers) {
    const field = fieldIn(world, receiver, name2);
    if (field) return field;
  }
  return receivers[0] ? assumedFieldIn(world, receivers[0], name2, false) : nothing;
}
function staticMember(world, owner, node2) {
  const { name: name2 } = node2;
  const field = fieldIn(world, use(owner), name2);
  if (field) return field;
  const isClass = isTarget(node2) && (looksLikeClass(name2) || memberClassOf(owner, name2) !== null);
  return isClass ? { kind: "class", class: namedMemberClass(world, owner, name2) } : assumedFieldIn(world, use(owner), name2, true);
}
function packageMember(world, packageName4, node2) {
  const { name: name2 } = node2;
  const known2 = importsOf(world, unitAround(world, node2)).inPackage(packageName4, name2);
  if (known2) return { kind: "class", class: known2 };
  if (!startsUpperCase(name2)) return { kind: "unknown", packageName: `${packageName4}.${name2}`, owners: [] };
  const isClass = looksLikeClass(name2) || packageName4.includes(".");
  return isClass ? { kind: "class", class: libraryClass(world, packageName4, name2) } : nothing;
}

// src/semantic/types/conversions.ts
function worst(fits) {
  return fits.includes("no") ? "no" : fits.includes("maybe") ? "maybe" : "yes";
}
function best(fits) {
  return fits.includes("yes") ? "yes" : fits.includes("maybe") ? "maybe" : "no";
}
var finalLangClasses = /* @__PURE__ */ new Set([
  "String",
  "StringBuilder",
  "StringBuffer",
  "Class",
  "Integer",
  "Long",
  "Short",
  "Byte",
  "Character",
  "Boolean",
  "Float",
  "Double"
]);
function classFits(world, from, to) {
  if (isSubclass(world, from, to)) return "yes";
  if (to.packageName === "java.lang" && finalLangClasses.has(to.simpleName)) return "no";
  const mayExtend = (open) => open.origin === "unresolved" || open.origin === "library" && to.origin !== "source";
  return inheritsUnknown(world, from) && hierarchyOf(world, from).some(mayExtend) ? "maybe" : "no";
}
function isSubtype(world, from, to) {
  if (from === to && from !== unknownType) return "yes";
  const [source, target] = [upperBound(from), upperBound(to)];
  if (source === unknownType) return "maybe";
  if (source.kind === "primitive") {
    if (source.name === "null") return target.kind === "primitive" ? "no" : "yes";
    return target.kind === "primitive" && widens(source.name, target.name) ? "yes" : "no";
  }
  if (target.kind === "primitive") return "no";
  if (target === unknownType) return "maybe";
  if (to.kind === "variable") {
    if (to.lower) return isSubtype(world, from, to.lower);
    return worst([isSubtype(world, from, target), isWildcard(to) || from.kind === "variable" ? "maybe" : "no"]);
  }
  if (source.kind === "class") {
    return target.kind === "array" ? "no" : best(classBounds(from).map((bound) => classFits(world, bound.class, target.class)));
  }
  if (target.kind === "class") {
    const names2 = ["java.lang.Object", "java.lang.Cloneable", "java.io.Serializable"];
    return names2.some((name2) => isNamed(target.class, name2)) ? "yes" : "no";
  }
  if (source.element.kind === "primitive") return sameErasure(source, target) ? "yes" : "no";
  return isSubtype(world, source.element, target.element);
}
function isConvertible(world, from, to) {
  if (to.kind !== "primitive") return isSubtype(world, boxed(world, from), to);
  return isSubtype(world, unboxed(from) ?? from, to);
}
function widest(world, types) {
  const present = types.filter((type) => type.kind !== "primitive" || type.name !== "null");
  let found = present[0];
  if (!found || present.includes(unknownType)) return found ? null : types[0] ?? null;
  for (const type of present) if (isSubtype(world, type, found) !== "yes") found = type;
  const top = found;
  if (!present.every((type) => isSubtype(world, type, top) === "yes")) return null;
  if (top.kind !== "class" || top.arguments.length === 0) return top;
  const peers = present.filter((type) => type.kind === "class").filter((type) => type.class === top.class);
  const agreed2 = top.arguments.map((_, index) => {
    const known2 = peers.map((peer) => peer.arguments[index] ?? unknownType).filter((type) => type !== unknownType);
    const [first = unknownType] = known2;
    return known2.every((type) => sameErasure(type, first)) ? first : unknownType;
  });
  return use(top.class, agreed2);
}

// src/semantic/types/expression-types.ts
var typeOf = query(
  (world, node2) => valueType(compute2(world, node2)),
  null
);
function compute2(world, node2) {
  switch (node2.kind) {
    case "StringLiteral":
      return langType(world, "String");
    case "Literal":
      return primitive(node2.type);
    case "ClassLiteral":
      return use(langType(world, "Class").class, [boxed(world, resolveType(world, node2.type))]);
    case "Name":
    case "FieldAccess":
      return typeOfName(world, node2);
    case "This":
    case "Super":
      return typeOfSelf(world, node2);
    case "MethodCall":
      return resultTypeOf(world, node2);
    case "New":
      return typeOfNew(world, node2);
    case "NewArray":
      return arrayOf(resolveType(world, node2.element), node2.dimensions);
    case "ArrayInitializer":
      if (node2.parent?.kind === "Variable") return writtenTypeOf(world, node2.parent);
      if (node2.parent?.kind === "NewArray") return typeOf(world, node2.parent);
      return node2.parent?.kind === "ArrayInitializer" ? elementOf(typeOf(world, node2.parent)) : null;
    case "ArrayAccess":
      return elementOf(typeOf(world, node2.array));
    case "Unary":
      if (node2.operator === "!") return primitive("boolean");
      if (node2.operator === "++" || node2.operator === "--") return typeOf(world, node2.operand);
      return arithmeticType(typeOf(world, node2.operand));
    case "Binary":
      return typeOfBinary(world, node2);
    case "Assignment":
      return typeOf(world, node2.target);
    case "Conditional":
    case "Switch":
      return typeOfChoice(world, node2, typeOf);
    case "Cast":
      return resolveType(world, node2.type);
    case "InstanceOf":
      return primitive("boolean");
    case "ConstructorCall":
    case "Lambda":
    case "MethodReference":
      return null;
    default:
      return resolveType(world, node2);
  }
}
function elementOf(type) {
  const bound = type && upperBound(type);
  return bound?.kind === "array" ? bound.element : null;
}
function typeOfName(world, node2) {
  const meaning = meaningOf(world, node2);
  if (meaning.kind !== "variable") {
    const isLength = node2.kind === "FieldAccess" && node2.name === "length" && elementOf(typeOf(world, node2.target));
    return isLength ? primitive("int") : null;
  }
  const { variable: variable2, receiver } = meaning;
  const { type, owner } = variable2;
  if (!type || !receiver || !owner || variable2.isStatic || node2.kind === "Name" && receiver.class === owner)
    return type;
  const bindings = memberBindings(world, receiver, owner);
  return substitute(type, (parameter2) => bindings.get(parameter2) ?? (node2.kind === "Name" ? parameter2 : unknownType));
}
function typeOfSelf(world, node2) {
  const around = classAround(world, node2);
  const here = around && sourceClass(world, around);
  const named3 = node2.qualifier ? classBounds(resolveType(world, node2.qualifier))[0]?.class : here;
  if (!named3) return null;
  if (node2.kind === "This") return ownType(named3);
  if (named3.isInterface) return here?.genericSupertypes.find((type) => type.class === named3) ?? null;
  return named3.genericSupertypes[0] ?? null;
}
function typeOfNew(world, node2) {
  if (node2.body) return use(sourceClass(world, node2.body));
  return node2.type.isDiamond ? resultTypeOf(world, node2) : typeOf(world, node2.type);
}
function arithmeticType(left, right = left) {
  const name2 = promoted(unboxed(left)?.name ?? "", unboxed(right)?.name ?? "");
  return name2 && primitive(name2);
}
function typeOfBinary(world, { operator: operator2, operands }) {
  if (/^(?:&&|\|\||[=!<>]=|[<>])$/.test(operator2)) return primitive("boolean");
  if (operator2 === "+" && operands.some(({ kind }) => kind === "StringLiteral")) return langType(world, "String");
  const typed = operator2.startsWith("<<") || operator2.startsWith(">>") ? operands.slice(0, 1) : operands;
  const types = typed.map((operand2) => typeOf(world, operand2));
  if (types.some((type) => type && isUseOf(upperBound(type), "java.lang.String"))) return langType(world, "String");
  if (operator2 !== "+" && types.some((type) => unboxed(type)?.name === "boolean")) return primitive("boolean");
  return types.reduce(arithmeticType, primitive("int"));
}
function typeOfChoice(world, node2, typeOfEach) {
  const choices2 = node2.kind === "Switch" ? resultsOf2(world, node2) : [node2.whenTrue, node2.whenFalse];
  const types = choices2.map((choice) => typeOfEach(world, choice) ?? unknownType);
  const [first] = types;
  const primitives2 = types.flatMap((type) => unboxed(type) ?? []);
  if (!first || primitives2.length < types.length || types.every((type) => type.kind === "class" && sameErasure(type, first))) {
    return widest(
      world,
      types.map((type) => boxed(world, type))
    );
  }
  const names2 = new Set(primitives2.map(({ name: name2 }) => name2));
  if (names2.size === 1) return primitives2[0] ?? null;
  const mayNarrow = !names2.has("long") && !names2.has("float") && !names2.has("double");
  const isConstantLike = (choice, index) => primitives2[index]?.name === "int" && (choice.kind === "Literal" || choice.kind === "Unary" || isName3(choice));
  return mayNarrow && (!names2.has("int") || choices2.some(isConstantLike)) ? null : types.reduce(arithmeticType, first);
}

// src/semantic/names/type-names.ts
var typeParameterOf = memo(
  (world, node2) => typeVariable(
    node2.name,
    () => node2.bounds.length > 0 ? node2.bounds.map((bound) => resolveType(world, bound)) : [objectType(world)]
  )
);
var neverInherited = /* @__PURE__ */ new Set(["String", "Object", "Override", "SuppressWarnings"]);
function isInBody(declaration2, at) {
  const { components: components2, permits, interfaces, superclass } = declaration2;
  const inComponents = components2.some(({ start: start2, end }) => start2 <= at.start && at.start < end);
  const header = permits.at(-1) ?? interfaces.at(-1) ?? superclass ?? declaration2.typeParameters.at(-1);
  const firstMember = deferredMembersOf(declaration2)?.first ?? declaration2.members[0];
  return inComponents || at.start >= (firstMember?.start ?? header?.end ?? declaration2.nameEnd);
}
function typeInScope(world, name2, at) {
  for (let member2 = memberAt(world, at); member2; member2 = memberAt(world, member2.parent)) {
    const local = localClass(world, member2, name2, at);
    if (local) return sourceClass(world, local);
    if (member2.kind !== "ClassDeclaration" && member2.kind !== "MethodDeclaration") continue;
    const symbol = member2.kind === "ClassDeclaration" && isInBody(member2, at) ? sourceClass(world, member2) : null;
    const found = symbol?.memberClass(name2) ?? member2.typeParameters.find((parameter2) => parameter2.name === name2) ?? (symbol && !neverInherited.has(name2) ? memberClassOf(symbol, name2) : null);
    if (found) return found;
  }
  return null;
}
function classNamed(world, name2, at) {
  const found = typeInScope(world, name2, at) ?? importsOf(world, unitAround(world, at)).classNamed(name2);
  return found && "kind" in found ? null : found;
}
function simpleType(world, node2) {
  const { parent, name: name2 } = node2;
  if (parent?.kind === "New" && parent.outer) {
    const [outer] = classBounds(typeOf(world, parent.outer) ?? unknownType);
    return outer ? namedMemberClass(world, outer.class, name2) : unknownType.class;
  }
  return typeInScope(world, name2, node2) ?? importsOf(world, unitAround(world, node2)).requireClass(name2);
}
function containerOf(world, node2) {
  const { qualifier, name: name2 } = node2;
  const imports2 = importsOf(world, unitAround(world, node2));
  if (!qualifier) return classNamed(world, name2, node2) ?? (startsUpperCase(name2) ? imports2.requireClass(name2) : name2);
  const container = containerOf(world, qualifier);
  if (typeof container !== "string") return namedMemberClass(world, container, name2);
  const known2 = imports2.inPackage(container, name2);
  return known2 ?? (startsUpperCase(name2) || !isQualifier(node2) ? libraryClass(world, container, name2) : `${container}.${name2}`);
}
function isQualifier(node2) {
  return node2.parent?.kind === "ClassType" && node2.parent.qualifier === node2;
}
var declarationOfType = query((world, node2) => {
  const found = node2.qualifier || isQualifier(node2) ? containerOf(world, node2) : simpleType(world, node2);
  return typeof found === "string" ? unknownType.class : found;
}, unknownType.class);
function classType2(world, node2) {
  const named3 = declarationOfType(world, node2);
  if ("kind" in named3) return typeParameterOf(world, named3);
  if (node2.isDiamond)
    return use(
      named3,
      named3.typeParameters.map(() => unknownType)
    );
  if (node2.typeArguments.length === 0) return use(named3);
  let resolved;
  return {
    kind: "class",
    class: named3,
    get arguments() {
      return resolved ??= node2.typeArguments.map((argument) => resolveType(world, argument));
    }
  };
}
function compoundType(world, node2) {
  const types = node2.types.map((type) => resolveType(world, type));
  if (node2.operator === "&") return typeVariable("&", () => types);
  const classes = types.flatMap(classBounds).map((type) => type.class);
  const common = hierarchyOf(world, classes[0] ?? unknownType.class).find(
    (candidate) => !candidate.isInterface && classes.every((each) => isSubclass(world, each, candidate))
  );
  return common && common !== objectType(world).class ? use(common) : unknownType;
}
function resolveType(world, node2) {
  switch (node2.kind) {
    case "PrimitiveType":
      return primitive(node2.name);
    case "ClassType":
      return classType2(world, node2);
    case "ArrayType":
      return arrayOf(resolveType(world, node2.element), node2.dimensions);
    case "CompoundType":
      return compoundType(world, node2);
    case "WildcardType": {
      const bound = node2.bound ? resolveType(world, node2.bound) : objectType(world);
      return node2.variance === "super" ? wildcard(objectType(world), bound) : wildcard(bound);
    }
  }
}

// src/semantic/calls/receivers.ts
function nameOf2(node2) {
  return node2.kind === "MethodCall" || node2.kind === "MethodReference" ? node2.name : "<init>";
}
var lookupOf = query((world, node2) => {
  const name2 = nameOf2(node2);
  const receivers = receiversOf(world, node2);
  const [first, second] = receivers;
  if (!first) return null;
  const methodsIn = (type) => methodsOf(world, type.class, name2);
  return { name: name2, receivers, methods: second ? [...new Set(receivers.flatMap(methodsIn))] : methodsIn(first) };
}, null);
function receiversOf(world, node2) {
  switch (node2.kind) {
    case "MethodCall":
    case "MethodReference": {
      if (!node2.target) return node2.kind === "MethodCall" ? unqualifiedReceivers(world, node2) : [];
      const type = targetType(world, node2.target);
      if (upperBound(type).kind === "array") return node2.name === "<init>" ? [] : [objectType(world)];
      const bounds = classBounds(type);
      const having = bounds.length > 1 ? bounds.filter((bound) => knows(world, bound, node2.name)) : [];
      return having.length > 0 ? having : bounds;
    }
    case "New":
      return classBounds(typeOf(world, node2.type) ?? unknownType);
    case "ConstructorCall":
    case "EnumConstant": {
      const around = classAround(world, node2);
      if (!around) return [];
      const symbol = sourceClass(world, around);
      return node2.kind === "ConstructorCall" && node2.keyword === "super" ? symbol.genericSupertypes.slice(0, 1) : [ownType(symbol)];
    }
  }
}
function isOnType(world, { target }) {
  return isName3(target) ? classNamedBy(world, target) !== null : target.kind === "ClassType" || target.kind === "ArrayType";
}
function targetType(world, target) {
  const named3 = isName3(target) && classNamedBy(world, target);
  return named3 ? use(named3) : typeOf(world, target) ?? unknownType;
}
function knows(world, type, name2) {
  return methodsOf(world, type.class, name2).length > 0 || libraryReturnType(world, type, name2) !== null;
}
function unqualifiedReceivers(world, call) {
  const { name: name2 } = call;
  const enclosing = classesAround2(world, call).map((declaration2) => ownType(sourceClass(world, declaration2)));
  const innermost = enclosing.find((type) => knows(world, type, name2));
  if (innermost) return [innermost];
  const imports2 = importsOf(world, unitAround(world, call));
  const isOpen = (type) => inheritsUnknown(world, type.class);
  const hasStatic = (type) => methodsOf(world, type.class, name2).some(({ isStatic }) => isStatic) || libraryReturnType(world, type, name2) !== null;
  const single = imports2.staticOwnersOf(name2).map((owner) => use(owner)).filter((type) => hasStatic(type) || isOpen(type));
  if (single.length > 0) return single;
  const onDemand = imports2.staticOwnersOnDemand().map((owner) => use(owner));
  const having = onDemand.filter(hasStatic);
  return having.length > 0 ? having : [...enclosing, ...onDemand].filter(isOpen);
}

// src/semantic/calls/arguments.ts
function isType2(argument) {
  return !("parent" in argument);
}
function isFunction(argument) {
  return argument.kind === "Lambda" || argument.kind === "MethodReference";
}
function standaloneTypeOf(world, argument) {
  if (isType2(argument)) return argument;
  if (argument.kind === "Conditional" || argument.kind === "Switch")
    return standaloneChoiceType(world, argument) ?? unknownType;
  const isInferred = argument.kind === "MethodCall" || argument.kind === "New" && argument.type.isDiamond && !argument.body;
  return (isInferred ? standaloneResultTypeOf(world, argument) : typeOf(world, argument)) ?? unknownType;
}
var standaloneChoiceType = query(
  (world, node2) => typeOfChoice(world, node2, standaloneTypeOf),
  null
);
function argumentFits(world, argument, parameter2, mayBox) {
  if (isFunction(argument)) return functionFits(world, argument, parameter2);
  const type = standaloneTypeOf(world, argument);
  if (type === unknownType && argument.kind === "Conditional") {
    const fits = [argument.whenTrue, argument.whenFalse].map((branch) => argumentFits(world, branch, parameter2, true));
    return worst([...fits, "maybe"]);
  }
  return (mayBox ? isConvertible : isSubtype)(world, type, parameter2);
}
function isStatement(body) {
  if (body.kind === "Unary") return body.operator === "++" || body.operator === "--";
  return body.kind === "MethodCall" || body.kind === "New" || body.kind === "Assignment";
}
function mayTake(world, node2, count) {
  const lookup = lookupOf(world, node2);
  if (!lookup || lookup.receivers.some((type) => inheritsUnknown(world, type.class))) return true;
  const isOnInstance = node2.name === "<init>" || !isOnType(world, node2);
  return lookup.methods.some((method2) => method2.takes(isOnInstance || method2.isStatic ? count : count - 1));
}
function functionFits(world, node2, parameter2) {
  const functionType = functionTypeOf(world, parameter2);
  if (!functionType) {
    const bound = upperBound(parameter2);
    return parameter2.kind === "variable" || bound.kind === "class" && inheritsUnknown(world, bound.class) ? "maybe" : "no";
  }
  if (node2.kind === "MethodReference") return mayTake(world, node2, functionType.parameterTypes.length) ? "maybe" : "no";
  const { body, parameters: parameters3 } = node2;
  const { parameterTypes, returnType } = functionType;
  if (parameters3.length !== parameterTypes.length) return "no";
  const isVoid = returnType.kind === "primitive" && returnType.name === "void";
  if (body.kind !== "Block") return !isStatement(body) && isVoid ? "no" : "maybe";
  if (resultsOf2(world, node2).length > 0) return isVoid ? "no" : "maybe";
  return isVoid || !canCompleteNormally(body) ? "maybe" : "no";
}

// src/semantic/calls/constraints.ts
var Constraints = class {
  constructor(world, variables) {
    this.world = world;
    this.variables = variables;
  }
  world;
  variables;
  found = /* @__PURE__ */ new Map();
  concerns(declared2) {
    return mentions(declared2, this.variables);
  }
  /** Whether the type has variables of which nothing is known yet. */
  leavesOpen(declared2) {
    return mentions(
      declared2,
      this.variables.filter((variable2) => !this.found.has(variable2))
    );
  }
  /** Undefined for a variable that is not this call's. */
  solve(variable2) {
    if (!this.variables.includes(variable2)) return void 0;
    const all = this.found.get(variable2) ?? [];
    const related = (wanted) => all.filter(({ relation }) => relation === wanted).map(({ type }) => type);
    const subtypes = related("subtype");
    return related("same")[0] ?? (subtypes.length > 0 ? widest(this.world, subtypes) : related("supertype")[0]) ?? unknownType;
  }
  /** Learns from `actual` being the same as the declared type, or a subtype or supertype of it. */
  add(declared2, actual, relation) {
    if (!this.concerns(declared2) || actual.kind === "primitive" && (actual.name === "null" || actual.name === "void"))
      return;
    if (isWildcard(declared2)) {
      const inner = isWildcard(actual) ? declared2.lower ? actual.lower : actual.bound : actual;
      if (inner && inner !== unknownType)
        this.add(declared2.lower ?? declared2.bound, inner, declared2.lower ? "supertype" : "subtype");
    } else if (declared2.kind === "variable") {
      const type = boxed(this.world, actual);
      if (actual !== unknownType || relation === "subtype") append2(this.found, declared2, { relation, type });
    } else if (declared2.kind === "array") {
      const bound = upperBound(actual);
      this.add(declared2.element, bound.kind === "array" ? bound.element : unknownType, relation);
    } else if (declared2.kind === "class") {
      for (const bound of classBounds(actual)) {
        const left = relation === "supertype" ? asSupertype(this.world, declared2, bound.class) : declared2;
        const right = relation === "supertype" ? bound : asSupertype(this.world, bound, declared2.class);
        left?.arguments.forEach((argument, index) => {
          this.addArgument(argument, right?.arguments[index] ?? unknownType, relation);
        });
      }
    }
  }
  addArgument(declared2, actual, outer) {
    if (outer !== "supertype" || !isWildcard(actual) || isWildcard(declared2)) this.add(declared2, actual, "same");
    else if (actual.lower !== unknownType)
      this.add(declared2, actual.lower ?? actual.bound, actual.lower ? "subtype" : "supertype");
  }
};

// src/semantic/calls/overloads.ts
function parameterAt(types, index, isSpread) {
  if (!isSpread || index < types.length - 1) return types[index] ?? unknownType;
  const last = types.at(-1);
  return last?.kind === "array" ? last.element : unknownType;
}
function looseParameterTypes(world, receiver, method2) {
  const types = parameterTypesIn(world, receiver, method2);
  const { typeParameters } = method2;
  const isOwn = (type) => typeParameters.some((variable2) => variable2 === type);
  return typeParameters.length === 0 ? types : types.map((type) => substitute(type, (variable2) => isOwn(variable2) ? erasure(variable2) : variable2));
}
function fitOf(world, receiver, method2, args, phase) {
  if (phase === "varargs" ? !method2.isVarargs : method2.arity !== args.length) return "no";
  const types = looseParameterTypes(world, receiver, method2);
  const fits = [];
  for (const [index, argument] of args.entries()) {
    fits.push(argumentFits(world, argument, parameterAt(types, index, phase === "varargs"), phase !== "strict"));
    if (fits.at(-1) === "no") break;
  }
  return worst(fits);
}
function applicable(world, receiver, methods2, args) {
  if (methods2.length === 0) return [];
  const possible = /* @__PURE__ */ new Set();
  for (const phase of ["strict", "boxing", "varargs"]) {
    const fitting = methods2.map((method2) => ({ method: method2, fit: fitOf(world, receiver, method2, args, phase) })).filter(({ fit }) => fit !== "no");
    const sure = fitting.filter(({ fit }) => fit === "yes").map(({ method: method2 }) => method2);
    const isAsSpecific = (a, b) => {
      const [left, right] = [looseParameterTypes(world, receiver, a), looseParameterTypes(world, receiver, b)];
      const isSpread = phase === "varargs";
      return Array.from({ length: Math.max(a.arity, b.arity) }).every(
        (_, index) => isSubtype(world, parameterAt(left, index, isSpread), parameterAt(right, index, isSpread)) === "yes"
      );
    };
    for (const { method: method2 } of fitting) {
      const isBeaten = sure.some(
        (rival) => rival !== method2 && isAsSpecific(rival, method2) && !isAsSpecific(method2, rival)
      );
      if (!isBeaten) possible.add(method2);
    }
    if (sure.length > 0) break;
  }
  return [...possible];
}
function spreads(world, method2, args) {
  const [last, parameter2] = [args.at(-1), method2.parameterTypes.at(-1)];
  if (!method2.isVarargs || !parameter2) return false;
  return !last || args.length !== method2.arity || argumentFits(world, last, erasure(parameter2), false) !== "yes";
}

// src/semantic/calls/inference.ts
function isCall(node2) {
  return node2.kind === "MethodCall" || node2.kind === "ConstructorCall" || node2.kind === "New" || node2.kind === "EnumConstant";
}
var Instantiation = class {
  constructor(world, call, receiver, method2) {
    this.world = world;
    this.call = call;
    this.receiver = receiver;
    this.method = method2;
    this.isDiamond = call.kind === "New" && call.type.isDiamond;
    this.constraints = new Constraints(world, [
      ...method2.typeParameters,
      ...this.isDiamond ? receiver.class.typeParameters : []
    ]);
  }
  world;
  call;
  receiver;
  method;
  isDiamond;
  constraints;
  result(evidence) {
    return this.infer(this.declaredResult(), evidence);
  }
  parameter(index) {
    return this.infer(this.declaredParameter(index), { forArgument: index });
  }
  declaredResult() {
    return this.isDiamond ? ownType(this.receiver.class) : this.inReceiver(this.method.returnType ?? unknownType);
  }
  declaredParameter(index) {
    const isSpread = index >= this.method.arity - 1 && spreads(this.world, this.method, this.call.arguments);
    return this.inReceiver(parameterAt(this.method.parameterTypes, index, isSpread));
  }
  inReceiver(type) {
    const { call, method: method2 } = this;
    if (this.isDiamond || method2.isStatic || type.kind === "primitive") return type;
    const bindings = memberBindings(this.world, this.receiver, method2.owner);
    const isInside3 = call.kind !== "MethodCall" || !call.target || call.target.kind === "This";
    const isInScope = (variable2) => this.receiver.class === method2.owner || classesAround2(this.world, call).some(
      (around) => sourceClass(this.world, around).typeParameters.includes(variable2)
    );
    const keeps = (variable2) => method2.typeParameters.includes(variable2) || isInside3 && isInScope(variable2);
    return substitute(type, (variable2) => bindings.get(variable2) ?? (keeps(variable2) ? variable2 : unknownType));
  }
  infer(declared2, evidence) {
    const { world, call, constraints } = this;
    if (this.method.typeParameters.length === 0 && !this.isDiamond) return declared2;
    if (!constraints.concerns(declared2)) return declared2;
    if (call.kind === "MethodCall" && call.typeArguments.length > 0) {
      for (const [index, variable2] of this.method.typeParameters.entries()) {
        const node2 = call.typeArguments[index];
        if (node2) constraints.add(variable2, resolveType(world, node2), "same");
      }
    } else {
      this.addArguments(evidence);
      const isPoly = evidence !== "standalone" && (call.kind === "MethodCall" || call.kind === "New");
      const target = isPoly && constraints.leavesOpen(declared2) && targetTypeOf(world, call);
      if (target && target.kind !== "primitive" && !isUseOf(target, "java.lang.Object"))
        constraints.add(this.declaredResult(), target, "supertype");
    }
    return substitute(declared2, (variable2) => constraints.solve(variable2));
  }
  addArguments(evidence) {
    const { world, constraints } = this;
    const functionsBefore = evidence === "standalone" ? 0 : evidence === "result" ? Infinity : evidence.forArgument;
    for (const [index, argument] of this.call.arguments.entries()) {
      const declared2 = this.declaredParameter(index);
      if (!constraints.concerns(declared2)) continue;
      if (!isFunction(argument)) {
        const actual = evidence === "result" ? typeOf(world, argument) : standaloneTypeOf(world, argument);
        constraints.add(declared2, actual ?? unknownType, "subtype");
        continue;
      }
      const functionType = functionTypeOf(world, declared2);
      if (!functionType) continue;
      if (argument.kind === "Lambda") {
        argument.parameters.forEach(({ type }, position) => {
          if (type)
            constraints.add(functionType.parameterTypes[position] ?? unknownType, resolveType(world, type), "same");
        });
      }
      if (!constraints.concerns(functionType.returnType)) continue;
      const results = index < functionsBefore ? functionResults(world, argument) : [];
      for (const result of results) constraints.add(functionType.returnType, result, "subtype");
    }
  }
};
function functionResults(world, node2) {
  if (node2.kind === "Lambda") return resultsOf2(world, node2).map((result) => typeOf(world, result) ?? unknownType);
  const callee = calleeOf(world, node2);
  if (node2.name === "<init>") {
    if (callee)
      return [
        use(
          callee.receiver,
          callee.receiver.typeParameters.map(() => unknownType)
        )
      ];
    return [typeOf(world, node2.target) ?? unknownType];
  }
  if (!callee) return [unknownType];
  const { method: method2, receiverType } = callee;
  if (!method2?.returnType) return [libraryReturnType(world, receiverType, node2.name) ?? unknownType];
  const isUnbound = !method2.isStatic && method2.owner.typeParameters.length > 0 && isOnType(world, node2);
  const self = isUnbound ? functionTypeOf(world, targetTypeOf(world, node2))?.parameterTypes[0] : receiverType;
  const bindings = memberBindings(world, classBounds(self ?? unknownType)[0] ?? unknownType, method2.owner);
  return [substitute(method2.returnType, (variable2) => bindings.get(variable2) ?? unknownType)];
}
function agreed(types) {
  const [first, another] = types;
  if (!first || !another) return first ?? null;
  if (!types.every((type) => sameErasure(type, first))) return null;
  if (first.kind !== "class") return first;
  const isShared = (argument, index) => types.every((type) => type.kind === "class" && sameErasure(type.arguments[index] ?? unknownType, argument));
  return use(
    first.class,
    first.arguments.map((argument, index) => isShared(argument, index) ? argument : unknownType)
  );
}
function resultType(world, call, evidence) {
  if (call.kind === "MethodCall" && call.name === "clone" && call.target) {
    const cloned = typeOf(world, call.target);
    if (cloned?.kind === "array") return cloned;
  }
  const callee = calleeOf(world, call);
  if (!callee) return null;
  const { receiverType, candidates } = callee;
  if (callee.name === "getClass" && callee.method && isObject2(callee.method.owner)) {
    return use(langType(world, "Class").class, [wildcard(erasure(receiverType))]);
  }
  if (call.kind === "MethodCall" && inheritsUnknown(world, callee.receiver)) {
    const listed = candidates.some(({ owner }) => owner.origin === "source") ? null : libraryReturnType(world, receiverType, call.name);
    if (listed) return listed;
    if (call.name === "clone" && candidates.some(({ owner }) => isObject2(owner))) return null;
  }
  const type = agreed(
    candidates.map((method2) => new Instantiation(world, call, receiverType, method2).result(evidence))
  );
  return valueType(type ?? (call.kind === "New" ? receiverType : null));
}
function resultTypeOf(world, call) {
  return resultType(world, call, "result");
}
var standaloneResultTypeOf = query(
  (world, call) => resultType(world, call, "standalone"),
  null
);
function parameterTypeFor(world, call, argument) {
  const index = call.arguments.indexOf(argument);
  const callee = index < 0 ? null : calleeOf(world, call);
  if (!callee) return null;
  return agreed(
    callee.candidates.map((method2) => new Instantiation(world, call, callee.receiverType, method2).parameter(index))
  );
}

// src/semantic/locations/stuck-arguments.ts
function stuckIn(world, call, relevant) {
  const waiting = [];
  const bodies = [];
  function collect(current) {
    const callee = current.kind === "MethodCall" && current.typeArguments.length > 0 ? null : calleeOf(world, current);
    const method2 = callee?.candidates[0];
    const isDiamond = current.kind === "New" && current.type.isDiamond;
    const variables = [...method2?.typeParameters ?? [], ...isDiamond && callee?.receiver.typeParameters || []];
    const joins = current === call || isDiamond || mentions(method2?.returnType ?? unknownType, variables);
    if (variables.length === 0 || !joins) return;
    for (const [index, argument] of current.arguments.entries()) {
      if (!method2 || !relevant.has(argument)) continue;
      const parameter2 = parameterAt(method2.parameterTypes, index, method2.isVarargs);
      const inputs = awaitedBy(world, argument, parameter2, variables);
      const returned = functionTypeOf(world, parameter2)?.returnType ?? unknownType;
      if (inputs.length > 0) waiting.push({ node: argument, inputs, outputs: variablesIn(returned, variables) });
      else for (const branch of branchesOf(argument)) if (isCall(branch)) collect(branch);
    }
    if (current !== call && current.kind === "New" && isDiamond && current.body) bodies.push(current.body);
  }
  collect(call);
  return [...inDependencyOrder(waiting), ...bodies];
}
function branchesOf(node2) {
  return node2.kind === "Conditional" ? [node2.whenTrue, node2.whenFalse].flatMap(branchesOf) : [node2];
}
function variablesIn(type, variables) {
  return variables.filter((variable2) => mentions(type, [variable2]));
}
function awaitedBy(world, argument, parameter2, variables) {
  return branchesOf(argument).flatMap((branch) => {
    if (branch.kind !== "Lambda") return [];
    if (parameter2.kind === "variable" && variables.includes(parameter2)) return [parameter2];
    const type = functionTypeOf(world, parameter2);
    if (!type) return [];
    const untyped = branch.parameters.some((each) => !each.type) ? type.parameterTypes : [];
    return [
      ...untyped.flatMap((each) => variablesIn(each, variables)),
      ...resultsOf2(world, branch).flatMap((result) => awaitedBy(world, result, type.returnType, variables))
    ];
  });
}
function inDependencyOrder(stuck) {
  const left = [...stuck];
  const isFree = (one) => !left.some((other) => other !== one && other.outputs.some((variable2) => one.inputs.includes(variable2)));
  return stuck.flatMap(() => left.splice(Math.max(left.findIndex(isFree), 0), 1)).map(({ node: node2 }) => node2);
}

// src/semantic/locations/attribution-order.ts
function localClassesInOrder(world, owner) {
  const members = owner.members.filter(({ kind }) => kind !== "ClassDeclaration");
  const order = new CheckingOrder(world, unitOf(owner).file.text, nodesAroundClasses(members, owner));
  const found = [];
  const pending = members.reverse();
  for (let node2 = pending.pop(); node2; node2 = pending.pop()) {
    if (node2.kind === "ClassDeclaration") found.push(node2);
    else for (const child of order.childrenOf(node2).reverse()) pending.push(child);
  }
  return found;
}
function nodesAroundClasses(members, owner) {
  const around = /* @__PURE__ */ new Set([owner]);
  for (const member2 of members) {
    walk(member2, (node2) => {
      if (node2.kind !== "ClassDeclaration") return true;
      for (let above = node2; above && !around.has(above); above = above.parent) around.add(above);
      return false;
    });
  }
  return around;
}
var CheckingOrder = class {
  constructor(world, text, relevant) {
    this.world = world;
    this.text = text;
    this.relevant = relevant;
  }
  world;
  text;
  relevant;
  /** The stuck nodes that have been given their place after an outer call's other arguments. */
  placed = /* @__PURE__ */ new Set();
  childrenOf(node2) {
    const children = isCall(node2) ? this.partsOf(node2) : childrenOf(node2);
    return children.filter((child) => child !== null).filter((child) => this.relevant.has(child));
  }
  partsOf(call) {
    const args = call.arguments.filter((argument) => this.relevant.has(argument) && !this.placed.has(argument));
    const poly = args.filter((argument) => this.mayBePoly(call, argument));
    const deferrable = new Set(poly);
    const plain2 = args.filter((argument) => !deferrable.has(argument));
    const stuck = poly.length > 1 ? stuckIn(this.world, call, this.relevant).filter((node2) => !this.placed.has(node2)) : [];
    for (const node2 of stuck) this.placed.add(node2);
    const deferred2 = [...poly.filter((argument) => !this.placed.has(argument)), ...stuck];
    switch (call.kind) {
      case "MethodCall":
        return [...plain2, call.target, ...deferred2];
      case "ConstructorCall":
        return [...plain2, call.outer, ...deferred2];
      case "EnumConstant":
        return [...plain2, call.body, ...deferred2];
      case "New":
        return [
          call.outer,
          ...plain2,
          ...call.type.isDiamond ? [...deferred2, ...call.body && this.placed.has(call.body) ? [] : [call.body]] : [call.body, ...deferred2]
        ];
    }
  }
  mayBePoly(call, argument) {
    const { kind } = argument;
    if (kind === "Lambda" || kind === "MethodReference" || kind === "Conditional" || kind === "Switch") return true;
    if (kind === "MethodCall" ? argument.typeArguments.length === 0 : kind === "New" && argument.type.isDiamond)
      return true;
    return this.isParenthesized(call, argument);
  }
  /** Parentheses leave no node, so those that close after the argument are counted. */
  isParenthesized(call, argument) {
    const next = call.arguments[call.arguments.indexOf(argument) + 1];
    const end = next?.start ?? ("body" in call && call.body ? call.body.start : call.end);
    const gap2 = this.text.slice(argument.end, end).replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
    return gap2.split(")").length - 1 > (next ? 0 : 1);
  }
};

// src/semantic/locations/class-names.ts
function isLocal({ parent }) {
  return parent?.kind !== "ClassDeclaration" && parent?.kind !== "CompilationUnit";
}
var qualifiedName2 = memo((world, declaration2) => {
  const { parent, name: name2 } = declaration2;
  if (parent?.kind === "CompilationUnit") return parent.package ? `${packageOf(parent)}.${name2}` : name2;
  const outer = parent?.kind === "ClassDeclaration" ? qualifiedName2(world, parent) : null;
  return outer === null ? null : `${outer}.${name2}`;
});
var localNumbers = query((world, owner) => {
  const counts = /* @__PURE__ */ new Map();
  const numbers = /* @__PURE__ */ new Map();
  for (const local of localClassesInOrder(world, owner)) {
    const number2 = (counts.get(local.name) ?? 0) + 1;
    counts.set(local.name, number2);
    numbers.set(local, number2);
  }
  return numbers;
}, /* @__PURE__ */ new Map());
function binaryName(world, declaration2) {
  const outer = classAround(world, declaration2);
  if (!outer) return qualifiedName2(world, declaration2) ?? declaration2.name;
  const number2 = isLocal(declaration2) ? String(localNumbers(world, outer).get(declaration2) ?? 0) : "";
  return `${binaryName(world, outer)}$${number2}${declaration2.name}`;
}
function nameOfClass(world, declaration2) {
  return qualifiedName2(world, declaration2) ?? binaryName(world, declaration2);
}

// src/semantic/classes/declared-names.ts
var nothing2 = [];
function declaredBy(member2) {
  return member2.kind === "VariableDeclaration" ? member2.variables : member2.kind === "Initializer" ? nothing2 : [member2];
}
function finderIn(owner) {
  const byName = /* @__PURE__ */ new Map();
  const deferred2 = deferredMembersOf(owner);
  if (!deferred2) {
    for (const declared2 of owner.members.flatMap(declaredBy)) append2(byName, declared2.name, declared2);
    return (name2) => byName.get(name2) ?? nothing2;
  }
  const indexed = /* @__PURE__ */ new Set();
  return (name2) => {
    for (const member2 of deferred2.mayDeclare(name2)) {
      if (indexed.has(member2)) continue;
      indexed.add(member2);
      for (const declared2 of declaredBy(member2)) append2(byName, declared2.name, declared2);
    }
    const found = byName.get(name2) ?? nothing2;
    return found.length > 1 ? found.toSorted((a, b) => a.start - b.start) : found;
  };
}

// src/semantic/classes/source-class.ts
var sourceClass = memo(
  (world, declaration2) => new SourceClass(world, declaration2)
);
function isInterface(declaration2) {
  return declaration2.form === "interface" || declaration2.form === "annotation";
}
function accessOf2(modifiers2, owner) {
  const written = modifiers2.find((each) => each === "public" || each === "protected" || each === "private");
  return written ?? (owner && isInterface(owner) ? "public" : "package");
}
function isField(declared2) {
  return declared2.kind === "Variable" || declared2.kind === "EnumConstant";
}
var notYetKnown = [];
function isResolvingSupertypes(symbol) {
  return symbol.genericSupertypes === notYetKnown;
}
var supertypesOf = query((world, declaration2) => {
  const { parent, form, superclass } = declaration2;
  const written = declaration2.interfaces.map((node2) => resolveType(world, node2));
  if (superclass) written.unshift(resolveType(world, superclass));
  const named3 = written.filter((type) => type.kind === "class");
  switch (form) {
    case "interface":
      return named3;
    case "annotation":
      return [use(binaryClass(world, "java.lang.annotation.Annotation"))];
    case "enum":
      return [use(langType(world, "Enum").class, [use(sourceClass(world, declaration2))]), ...named3];
    case "record":
      return [langType(world, "Record"), ...named3];
    case "anonymous": {
      if (parent?.kind === "New") return [instantiatedType(world, parent.type)];
      const owner = ancestor(declaration2, "ClassDeclaration");
      return owner ? [ownType(sourceClass(world, owner))] : [];
    }
    default: {
      const isRoot = declaration2.name === "Object" && packageOf(unitOf(declaration2)) === "java.lang";
      return superclass || isRoot ? named3 : [objectType(world), ...named3];
    }
  }
}, notYetKnown);
function instantiatedType(world, node2) {
  const type = typeOf(world, node2);
  return type?.kind === "class" ? type : objectType(world);
}
var SourceClass = class {
  constructor(world, declaration2) {
    this.declaration = declaration2;
    const { parent } = declaration2;
    this.#world = world;
    this.simpleName = declaration2.name;
    this.packageName = packageOf(unitOf(declaration2));
    this.access = accessOf2(declaration2.modifiers, parent?.kind === "ClassDeclaration" ? parent : null);
    this.isEnum = declaration2.form === "enum";
    this.isInterface = isInterface(declaration2);
  }
  declaration;
  origin = "source";
  simpleName;
  packageName;
  access;
  isEnum;
  isInterface;
  #world;
  #isOpen;
  #supertypes;
  #typeParameters;
  #methods;
  #generatedMethods;
  #finder;
  get name() {
    return nameOfClass(this.#world, this.declaration);
  }
  get isOpen() {
    return this.#isOpen ??= hasOtherLombokMembers(this.#world, this.declaration);
  }
  get typeParameters() {
    return this.#typeParameters ??= this.declaration.typeParameters.map((node2) => typeParameterOf(this.#world, node2));
  }
  get genericSupertypes() {
    return supertypesOf(this.#world, this.declaration);
  }
  get supertypes() {
    if (this.#supertypes) return this.#supertypes;
    const types = this.genericSupertypes;
    return types === notYetKnown ? [] : this.#supertypes = types.map((type) => type.class);
  }
  get methods() {
    const declared2 = this.declaration.members.filter((member2) => member2.kind === "MethodDeclaration");
    const names2 = [...declared2, ...this.#generated].map(({ name: name2 }) => name2);
    return [.../* @__PURE__ */ new Set([...names2, "<init>"])].flatMap((name2) => this.methodsNamed(name2));
  }
  get fields() {
    const { components: components2, members } = this.declaration;
    const nodes = [...components2, ...members.flatMap(declaredBy).filter(isField)];
    return [
      ...nodes.map((node2) => declaredVariable(this.#world, node2)),
      ...lombokFields(this.#world, this.declaration)
    ];
  }
  methodsNamed(name2) {
    let methods2 = (this.#methods ??= /* @__PURE__ */ new Map()).get(name2);
    if (!methods2) this.#methods.set(name2, methods2 = this.#findMethods(name2));
    return methods2;
  }
  fieldNamed(name2) {
    const { components: components2, annotations } = this.declaration;
    const node2 = this.#declared(name2).findLast(isField) ?? components2.findLast((component2) => component2.name === name2);
    if (node2) return declaredVariable(this.#world, node2);
    if (annotations.length === 0) return null;
    return lombokFields(this.#world, this.declaration).find((field) => field.name === name2) ?? null;
  }
  memberClass(name2) {
    const node2 = this.#declared(name2).findLast((declared2) => declared2.kind === "ClassDeclaration");
    return node2 ? sourceClass(this.#world, node2) : null;
  }
  #declared(name2) {
    return (this.#finder ??= finderIn(this.declaration))(name2);
  }
  get #generated() {
    const [world, owner] = [this.#world, this.declaration];
    return this.#generatedMethods ??= [...lombokMethods(world, owner), ...implicitMethods(world, owner)];
  }
  #findMethods(name2) {
    const declared2 = this.#declared(name2).filter((node2) => node2.kind === "MethodDeclaration");
    const methods2 = declared2.map((node2) => declaredMethod(this.#world, node2));
    if (name2 === "<init>") return [...methods2, ...implicitConstructors(this.#world, this.declaration, declared2)];
    for (const method2 of this.#generated) {
      if (method2.name !== name2) continue;
      if (name2 === "valueOf" || !methods2.some(({ arity }) => arity === method2.arity)) methods2.push(method2);
    }
    return methods2;
  }
};

// src/semantic/classes/lookup.ts
function topLevelClass(world, packageName4, name2, from) {
  const declaration2 = conventionalClass(world, packageName4, name2, from);
  if (declaration2) return sourceClass(world, declaration2);
  const inJdk = jdkClass(world, `${packageName4}.${name2}`);
  if (inJdk) return inJdk;
  const misplaced = packageName4.startsWith("java.") ? null : misplacedClass(world, packageName4, name2, from);
  if (misplaced) return sourceClass(world, misplaced);
  return isInLibraryTables(packageName4, name2) ? libraryClass(world, packageName4, name2) : null;
}
function outermostClass(world, parts, from) {
  for (let index = parts.length > 1 && !startsUpperCase(parts[0] ?? "") ? 1 : 0; index < parts.length; index++) {
    const name2 = parts[index] ?? "";
    if (!startsUpperCase(name2) && filesNamed(world, name2).length === 0) continue;
    const found = topLevelClass(world, parts.slice(0, index).join("."), name2, from);
    if (found) return [found, parts.slice(index + 1)];
  }
  return null;
}
function findClass(world, name2, from) {
  const [outer, members] = outermostClass(world, name2.split("."), from) ?? [null, []];
  return members.reduce((found, member2) => found && memberClassOf(found, member2), outer);
}
var sameForAll = perWorld(() => /* @__PURE__ */ new Map());
function namedClass(world, name2, from) {
  const known2 = sameForAll(world).get(name2);
  if (known2) return known2;
  const parts = name2.split(".");
  const [outer, members] = outermostClass(world, parts, from) ?? absentOutermostClass(world, parts);
  if (members.length === 0 && parts.every((part) => filesNamed(world, part).length < 2)) {
    sameForAll(world).set(name2, outer);
  }
  return members.reduce((found, member2) => namedMemberClass(world, found, member2), outer);
}
function namedMemberClass(world, outer, name2) {
  return memberClassOf(outer, name2) ?? assumedMemberClass(world, outer, name2);
}
function absentOutermostClass(world, parts) {
  const capital = parts.findIndex(startsUpperCase);
  const index = capital < 0 ? parts.length - 1 : capital;
  return [libraryClass(world, parts.slice(0, index).join("."), parts[index] ?? ""), parts.slice(index + 1)];
}
var binaryClass = memo((world, binaryName2) => {
  const named3 = namedClass(world, binaryName2.replaceAll("$", "."), "");
  return named3.origin === "library" && jdkClass(world, binaryName2) || named3;
});
var langType = memo((world, name2) => use(binaryClass(world, `java.lang.${name2}`)));
function objectType(world) {
  return langType(world, "Object");
}

// src/semantic/classes/hierarchy.ts
var hierarchies = perWorld(() => /* @__PURE__ */ new Map());
function hierarchyOf(world, symbol) {
  const known2 = hierarchies(world).get(symbol);
  if (known2) return known2;
  const found = /* @__PURE__ */ new Set([symbol]);
  for (const each of found) {
    for (const supertype of each.supertypes) if (!isObject2(supertype)) found.add(supertype);
  }
  if (!isObject2(symbol)) found.add(objectType(world).class);
  const hierarchy = [...found];
  if (!hierarchy.some(isResolvingSupertypes)) hierarchies(world).set(symbol, hierarchy);
  return hierarchy;
}
function isObject2(symbol) {
  return symbol.simpleName === "Object" && symbol.packageName === "java.lang";
}
function isSubclass(world, symbol, of) {
  return symbol === of || isObject2(of) || hierarchyOf(world, symbol).some((each) => sameClass(each, of));
}
function hasSupertypeNamed(world, symbol, name2) {
  return isNamed(symbol, name2) || hierarchyOf(world, symbol).some((each) => isNamed(each, name2));
}
function inheritsUnknown(world, symbol) {
  return hierarchyOf(world, symbol).some((each) => each.isOpen);
}
function isRaw(type) {
  return type.arguments.length === 0 && type.class.typeParameters.length > 0;
}
function bindingsOf(type) {
  const bindings = /* @__PURE__ */ new Map();
  type.class.typeParameters.forEach((parameter2, index) => {
    const argument = isRaw(type) ? erasure(parameter2) : type.arguments[index] ?? unknownType;
    const isUnbounded = isWildcard(argument) && isUseOf(argument.bound, "java.lang.Object");
    bindings.set(parameter2, isUnbounded ? wildcard(erasure(parameter2), argument.lower) : argument);
  });
  return bindings;
}
function asSupertype(world, type, target) {
  if (sameClass(type.class, target)) return type;
  if (!isSubclass(world, type.class, target)) return null;
  if (target.typeParameters.length === 0 && !target.isOpen) return use(target);
  const seen = /* @__PURE__ */ new Map([[type.class, type]]);
  for (const each of seen.values()) {
    const bindings = bindingsOf(each);
    for (const declared2 of each.class.genericSupertypes) {
      if (seen.has(declared2.class)) continue;
      const typeArguments = declared2.arguments.map(
        (argument) => substitute(argument, (variable2) => bindings.get(variable2))
      );
      const supertype = use(declared2.class, isRaw(each) ? [] : typeArguments);
      if (sameClass(declared2.class, target)) return supertype;
      seen.set(declared2.class, supertype);
    }
  }
  return null;
}
function memberBindings(world, receiver, owner) {
  if (owner.typeParameters.length === 0) return /* @__PURE__ */ new Map();
  const unknowns = owner.typeParameters.map(() => unknownType);
  return bindingsOf(asSupertype(world, receiver, owner) ?? use(owner, unknowns));
}

// src/semantic/calls/callees.ts
var calleeOf = query((world, node2) => {
  const lookup = lookupOf(world, node2);
  const [first] = lookup?.receivers ?? [];
  if (!lookup || !first) return null;
  const { name: name2, receivers } = lookup;
  const methods2 = lookup.methods.filter((method3) => isAccessible(world, method3, first.class, node2));
  const isInferred = node2.kind === "New" ? node2.type.isDiamond : node2.kind === "MethodReference";
  const seenAs = isInferred && name2 === "<init>" ? use(first.class) : first;
  const candidates = node2.kind === "MethodReference" ? referenced(world, node2, seenAs, methods2) : called(world, seenAs, methods2, node2.arguments);
  const [only, another] = candidates;
  const method2 = only && !another && !mayBeLibraryOverload(world, node2, first, only) ? only : null;
  const receiverType = (method2 && receivers.find((type) => isSubclass(world, type.class, method2.owner))) ?? first;
  const possible = method2 ? [receiverType] : receivers;
  return {
    name: name2,
    receiver: receiverType.class,
    receivers: possible.map((type) => type.class),
    receiverType,
    method: method2,
    candidates
  };
}, null);
function isAccessible(world, method2, receiver, at) {
  const { access, owner } = method2;
  if (access === "public") return true;
  const unit = unitAround(world, at);
  if (access === "private") return owner.declaration !== null && unitAround(world, owner.declaration) === unit;
  if (owner.packageName === packageOf(unit)) return true;
  if (access === "package") return false;
  if (method2.name === "<init>") return at.kind === "ConstructorCall" || at.kind === "New" && at.body !== null;
  const isOnSuper = (at.kind === "MethodCall" || at.kind === "MethodReference") && at.target?.kind === "Super";
  return classesAround2(world, at).some((declaration2) => {
    const heir = sourceClass(world, declaration2);
    return isSubclass(world, heir, owner) && (method2.isStatic || isOnSuper || isSubclass(world, receiver, heir));
  });
}
function called(world, receiver, methods2, args) {
  const byArity = withoutOverridden(
    world,
    receiver.class,
    methods2.filter((method2) => method2.takes(args.length))
  );
  const isSettled = byArity.length === 1 && (byArity[0]?.name === "<init>" || !inheritsUnknown(world, receiver.class));
  return isSettled ? byArity : applicable(world, receiver, byArity, args);
}
function referenced(world, node2, receiver, methods2) {
  const distinct = withoutOverridden(world, receiver.class, methods2);
  const types = distinct.length > 1 && functionTypeOf(world, targetTypeOf(world, node2))?.parameterTypes;
  if (!types) return distinct;
  if (node2.name === "<init>" || !isOnType(world, node2)) return called(world, receiver, distinct, types);
  const statics = distinct.filter((method2) => method2.isStatic && method2.takes(types.length));
  const unbound = distinct.filter((method2) => !method2.isStatic && types.length > 0 && method2.takes(types.length - 1));
  const [self = unknownType, ...rest] = types;
  const mayBeUnbound = isSubtype(world, self, receiver) !== "no";
  return [
    ...applicable(world, receiver, statics, types),
    ...mayBeUnbound ? applicable(world, receiver, unbound, rest) : []
  ];
}
function mayBeLibraryOverload(world, node2, receiver, method2) {
  return node2.kind === "MethodCall" && method2.access !== "private" && method2.declaration === memberAt(world, node2) && inheritsUnknown(world, receiver.class) && fitOf(world, receiver, method2, node2.arguments, "boxing") !== "yes";
}

// src/semantic/calls/matches.ts
function matches3(world, node2, patterns2) {
  const name2 = isName3(node2) ? node2.name : nameOf2(node2);
  if (patterns2.names?.has(name2) === false) return false;
  const named3 = patterns2.all.filter(({ member: member2 }) => member2 === null || nameMatches(member2, name2));
  return named3.some(
    (pattern2) => isName3(node2) ? matchesField(world, node2, pattern2) : matchesCall(world, node2, pattern2)
  );
}
function classMatches(symbol, pattern2) {
  if (typeof pattern2 === "string") return isNamed(symbol, pattern2);
  return symbol.guesses?.likely.every((name2) => pattern2.test(name2)) ?? pattern2.test(symbol.name);
}
function isReachedThrough(world, receiver, owner, pattern2) {
  if (classMatches(owner, pattern2)) return true;
  return hierarchyOf(world, receiver).some((each) => classMatches(each, pattern2) && isSubclass(world, each, owner));
}
function mayDeclare(world, receiver, pattern2) {
  const isExact = typeof pattern2.owner === "string" && typeof pattern2.member === "string";
  return hierarchyOf(world, receiver).some(
    (each) => classMatches(each, pattern2.owner) && (each.isOpen || isExact || each === receiver)
  );
}
function matchesField(world, node2, pattern2) {
  if (pattern2.parameters !== null) return false;
  const meaning = meaningOf(world, node2);
  if (meaning.kind === "class") return false;
  if (meaning.kind === "unknown") {
    return typeof pattern2.member === "string" && meaning.owners.some((owner) => mayDeclare(world, owner, pattern2));
  }
  const { variable: variable2, receiver } = meaning;
  if (!variable2.owner || !receiver) return false;
  if (variable2.owner.isOpen && !variable2.declaration) return mayDeclare(world, receiver.class, pattern2);
  return isReachedThrough(world, receiver.class, variable2.owner, pattern2.owner);
}
function matchesCall(world, node2, pattern2) {
  const isConstructor = nameOf2(node2) === "<init>";
  const related = (receiver) => isConstructor ? [receiver] : hierarchyOf(world, receiver);
  const isRelated = lookupOf(world, node2)?.receivers.some(
    (type) => related(type.class).some((each) => classMatches(each, pattern2.owner))
  );
  if (!isRelated) return false;
  if (isConstructor && pattern2.parameters === null) return true;
  const callee = calleeOf(world, node2);
  if (!callee) return false;
  if (callee.candidates.length > 0)
    return callee.candidates.every((method2) => matchesMethod(world, callee, method2, pattern2));
  if (callee.receivers.length > 1 && typeof pattern2.member !== "string") return false;
  return callee.receivers.some((receiver) => mayDeclare(world, receiver, pattern2)) && argumentsFit(world, node2, pattern2);
}
function matchesMethod(world, callee, method2, pattern2) {
  const { owner, parameters: parameters3 } = pattern2;
  const fits = ({ parameterTypes }) => parameters3 === null || parameters3.length === parameterTypes.length && parameterTypes.every((type, index) => typeMatches(type, parameters3[index] ?? ""));
  const isNamedBy = (each) => isReachedThrough(world, callee.receiver, each.owner, owner) && fits(each);
  if (isNamedBy(method2) || overriddenBy(world, method2).some(isNamedBy)) return true;
  if (method2.isStatic || method2.access === "private") return false;
  return hierarchyOf(world, callee.receiver).some((each) => {
    if (!classMatches(each, owner) || !fits(method2)) return false;
    if (each.isOpen) return typeof pattern2.member === "string" || isMarkedOverride(method2);
    return each.isInterface && !isSubclass(world, method2.owner, each) && each.methodsNamed(method2.name).some(({ arity }) => arity === method2.arity);
  });
}
function isMarkedOverride({ declaration: declaration2 }) {
  return declaration2?.annotations.some(({ type }) => type.name === "Override") ?? false;
}
function typeMatches(type, pattern2) {
  if (nameMatches(pattern2, erasedName(type))) return true;
  if (typeof pattern2 !== "string") return pattern2.source === "^[^.]*$";
  const bound = upperBound(type);
  if (bound.kind === "array") return pattern2.endsWith("[]") && typeMatches(bound.element, pattern2.slice(0, -2));
  return bound.kind === "class" && isNamed(bound.class, pattern2);
}
function typeNamed(world, name2) {
  if (name2.endsWith("[]")) return arrayOf(typeNamed(world, name2.slice(0, -2)));
  const keyword = primitiveNames.find((each) => each === name2);
  const dot2 = name2.lastIndexOf(".");
  return keyword ? primitive(keyword) : use(findClass(world, name2, "") ?? libraryClass(world, name2.slice(0, Math.max(dot2, 0)), name2.slice(dot2 + 1)));
}
function argumentsFit(world, node2, { parameters: parameters3 }) {
  if (parameters3 === null) return true;
  if (node2.kind === "MethodReference") return false;
  const args = node2.arguments;
  const types = parameters3.map((name2) => typeof name2 === "string" ? typeNamed(world, name2) : unknownType);
  const fit = (isSpread) => args.every((argument, index) => argumentFits(world, argument, parameterAt(types, index, isSpread), true) !== "no");
  const mayBeVarargs = types.at(-1)?.kind === "array" && args.length >= types.length - 1;
  return args.length === types.length && fit(false) || mayBeVarargs && fit(true);
}

// src/syntax/outline/deferred-block.ts
var DeferredBlock = class {
  constructor(start2, end, parse2) {
    this.start = start2;
    this.end = end;
    this.#parse = parse2;
  }
  start;
  end;
  kind = "Block";
  parent = null;
  #statements;
  #parse;
  get statements() {
    return this.#statements ??= this.#parse(this);
  }
};

// src/semantic/names/named-nodes.ts
var mostSearches = 100;
function isNamed2(node2) {
  const { kind } = node2;
  if (kind === "Name" || kind === "MethodCall" || kind === "FieldAccess") return true;
  return kind === "MethodDeclaration" || kind === "MethodReference" || kind === "ClassDeclaration";
}
var NameIndex = class {
  constructor(root) {
    this.root = root;
    this.add(root);
  }
  root;
  byName = /* @__PURE__ */ new Map();
  outline;
  members = null;
  bodies = /* @__PURE__ */ new Set();
  named(name2) {
    if (this.members || this.bodies.size > 0 || this.outline) this.search(name2);
    return this.byName.get(name2) ?? [];
  }
  search(name2) {
    const { searched, read: read2 } = this.outline ??= { searched: /* @__PURE__ */ new Set(), read: /* @__PURE__ */ new Set() };
    if (searched.has(name2)) return;
    if (searched.add(name2).size <= mostSearches + 1) {
      const { text } = unitOf(this.root).file;
      const readsAll = searched.size > mostSearches || name2 === "<init>";
      const hasName = ({ start: start2, end }) => readsAll || decodeUnicodeEscapes(text.slice(start2, end)).includes(name2);
      for (const member2 of this.members?.where(hasName) ?? []) {
        if (!read2.has(member2)) this.add(member2);
        read2.add(member2);
      }
      for (const body of [...this.bodies].filter(hasName)) {
        this.bodies.delete(body);
        for (const statement3 of body.statements) this.add(statement3);
      }
    }
    this.byName.get(name2)?.sort((a, b) => a.start - b.start);
  }
  add(top) {
    walk(top, (node2) => {
      if (isNamed2(node2)) append2(this.byName, node2.name, node2);
      if (node2 instanceof DeferredBlock) {
        this.bodies.add(node2);
        return false;
      }
      if (node2.kind !== "ClassDeclaration" || !deferredMembersOf(node2)) return true;
      this.members = deferredMembersOf(node2);
      for (const annotation of node2.annotations) this.add(annotation);
      return false;
    });
  }
};
var indexOf2 = memo((_, root) => new NameIndex(root));
var mostWithoutIndex = 12;
var foundIn = memo(() => /* @__PURE__ */ new Map());
function nodesNamed(world, root, name2) {
  const found = foundIn(world, root);
  let nodes = found.get(name2);
  if (nodes) return nodes;
  const all = found.size < mostWithoutIndex ? listedNodes(root) : void 0;
  if (!all) return indexOf2(world, root).named(name2);
  found.set(name2, nodes = all.filter((node2) => isNamed2(node2) && node2.name === name2));
  return nodes;
}

// src/semantic/names/references.ts
var usesOf3 = memoByName((world, root, name2) => {
  const byVariable = /* @__PURE__ */ new Map();
  const resolved = nodesNamed(world, root, name2).filter(isName3).map((node2) => [variableNamedBy(world, node2), node2]);
  for (const [named3, node2] of resolved.sort(([, a], [, b]) => a.end - b.end)) append2(byVariable, named3, node2);
  return byVariable;
});
function referencesTo(world, variable2, unit) {
  const { declaration: declaration2, role, name: name2 } = variable2;
  const home = declaration2 && role !== "field" ? memberAt(world, declaration2) : null;
  if (home && unit && unitOf(home) !== unit) return [];
  const root = home ?? unit ?? (declaration2 && unitOf(declaration2));
  return (root && usesOf3(world, root, name2).get(variable2)) ?? [];
}
function valueWritten(reference) {
  const { parent } = reference;
  if (parent?.kind === "Unary") return parent.operator === "++" || parent.operator === "--" ? "computed" : null;
  if (parent?.kind !== "Assignment" || parent.target !== reference) return null;
  return parent.operator === "=" ? parent.value : "computed";
}

// src/semantic/constants/operators.ts
var longestString = 1 << 20;
function truth(value) {
  return value === void 0 ? null : { type: "boolean", value };
}
function whole(type, value) {
  return value === void 0 ? null : converted({ type: "long", value: BigInt.asIntN(64, value) }, type);
}
function applyUnary(operator2, operand2) {
  if (operand2.type === "boolean") return operator2 === "!" ? truth(!operand2.value) : null;
  const type = promoted(operand2.type);
  if (operand2.type === "String" || !type) return null;
  if (operator2 === "+") return converted(operand2, type);
  if (type === "float" || type === "double") return operator2 === "-" ? { type, value: -Number(operand2.value) } : null;
  const value = BigInt(operand2.value);
  return whole(type, operator2 === "-" ? -value : operator2 === "~" ? ~value : void 0);
}
function applyBinary(operator2, left, right) {
  if (left.type === "String" || right.type === "String") {
    if (operator2 !== "+") return truth(compare(operator2, left.value, right.value));
    const value2 = printed(left) + printed(right);
    return value2.length > longestString ? null : { type: "String", value: value2 };
  }
  if (left.type === "boolean" || right.type === "boolean") {
    return left.type === "boolean" && right.type === "boolean" ? truth(logic(operator2, left.value, right.value)) : null;
  }
  const isShift = operator2 === "<<" || operator2 === ">>" || operator2 === ">>>";
  const type = isShift ? promoted(left.type) : promoted(left.type, right.type);
  if (type === "int" || type === "long") {
    if (right.type === "float" || right.type === "double") return null;
    const [a2, b2] = [BigInt(left.value), BigInt(right.value)];
    return truth(compare(operator2, a2, b2)) ?? whole(type, integerArithmetic(operator2, a2, b2, type === "int" ? 32 : 64));
  }
  if (!type) return null;
  const round = type === "float" ? Math.fround : Number;
  const [a, b] = [round(Number(left.value)), round(Number(right.value))];
  const value = decimalArithmetic(operator2, a, b);
  return value === void 0 ? truth(compare(operator2, a, b)) : { type, value: round(value) };
}
function compare(operator2, a, b) {
  const results = {
    "==": a === b,
    "!=": a !== b,
    "<": a < b,
    ">": a > b,
    "<=": a <= b,
    ">=": a >= b
  };
  return results[operator2];
}
function logic(operator2, a, b) {
  if (operator2 === "&&" || operator2 === "&") return a && b;
  if (operator2 === "||" || operator2 === "|") return a || b;
  return compare(operator2 === "^" ? "!=" : operator2, a, b);
}
function integerArithmetic(operator2, a, b, bits) {
  const distance2 = b & BigInt(bits - 1);
  switch (operator2) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return b === 0n ? void 0 : a / b;
    case "%":
      return b === 0n ? void 0 : a % b;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    case "<<":
      return a << distance2;
    case ">>":
      return a >> distance2;
    case ">>>":
      return BigInt.asUintN(bits, a) >> distance2;
    default:
      return void 0;
  }
}
function decimalArithmetic(operator2, a, b) {
  const results = {
    "+": a + b,
    "-": a - b,
    "*": a * b,
    "/": a / b,
    "%": a % b
  };
  return results[operator2];
}

// src/semantic/constants/folding.ts
function valueOf2(world, node2) {
  if (node2.kind === "StringLiteral") return { type: "String", value: node2.value };
  return node2.kind === "Literal" ? literalValue(node2) : folded(world, node2);
}
function literalValue({ type, value }) {
  if (typeof value === "bigint") return { type: "long", value };
  if (typeof value === "boolean") return { type: "boolean", value };
  if (typeof value === "string") return { type: "char", value: value.charCodeAt(0) };
  return value === null ? null : converted({ type: "double", value }, type === "int" && value === 2 ** 31 ? "long" : type);
}
var folded = query((world, node2) => {
  switch (node2.kind) {
    case "Name":
    case "FieldAccess": {
      const variable2 = variableNamedBy(world, node2);
      return variable2 && valueOfVariable(world, variable2);
    }
    case "Unary": {
      const operand2 = valueOf2(world, node2.operand);
      return operand2 && applyUnary(node2.operator, operand2);
    }
    case "Binary":
      return foldBinary(world, node2);
    case "Conditional":
      return foldConditional(world, node2);
    case "Cast":
      return asType(valueOf2(world, node2.operand), node2.type);
    default:
      return null;
  }
}, null);
function asType(value, type) {
  return value && type?.kind === "PrimitiveType" ? converted(value, type.name) : value;
}
function foldBinary(world, { operator: operator2, operands }) {
  let result = null;
  for (const operand2 of operands) {
    const value = valueOf2(world, operand2);
    result = value && result ? applyBinary(operator2, result, value) : value;
    if (!result) return null;
  }
  return result;
}
function foldConditional(world, node2) {
  const condition = valueOf2(world, node2.condition);
  const whenTrue = condition && valueOf2(world, node2.whenTrue);
  const whenFalse = whenTrue && valueOf2(world, node2.whenFalse);
  if (!whenFalse || condition.type !== "boolean") return null;
  const chosen = condition.value ? whenTrue : whenFalse;
  if (whenTrue.type === whenFalse.type) return chosen;
  const type = promoted(whenTrue.type, whenFalse.type);
  const [char, other] = whenTrue.type === "char" ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
  const staysChar = char.type === "char" && other.type === "int" && other.value === (other.value & 65535);
  return type && converted(chosen, staysChar ? "char" : type);
}
var valueOfVariable = query((world, variable2) => {
  const { declaration: declaration2 } = variable2;
  if (!declaration2) return variable2.value ?? null;
  if (declaration2.kind !== "Variable" || declaration2.parent?.kind !== "VariableDeclaration") return null;
  const source = soleValue(world, variable2, declaration2);
  return source && asType(valueOf2(world, source), declaration2.parent.type);
}, null);
function soleValue(world, variable2, { initializer }) {
  if (variable2.role === "field") return variable2.isFinal ? initializer : null;
  if (initializer && (variable2.isFinal || !valueOf2(world, initializer))) return initializer;
  const [only, another] = [initializer, ...referencesTo(world, variable2).map(valueWritten)].filter(
    (value) => value !== null
  );
  return only && only !== "computed" && !another ? only : null;
}

// src/semantic/locations/locate.ts
function locate(world, node2) {
  const member2 = memberAt(world, node2);
  if (!member2) return { method: null, scope: null, within: null };
  const scope2 = scopeOf(world, member2, node2);
  const local = outermostLocalClass(world, member2);
  const holder2 = local && memberAt(world, local.parent);
  return {
    method: member2.kind === "MethodDeclaration" ? scope2 : null,
    scope: scope2,
    within: holder2 && scopeOf(world, holder2, local)
  };
}
function outermostLocalClass(world, member2) {
  let found = null;
  for (let each = member2; each; each = memberAt(world, each.parent)) {
    if (each.kind === "ClassDeclaration" && isLocal(each)) found = each;
  }
  return found;
}
function scopeOf(world, member2, node2) {
  if (member2.kind === "ClassDeclaration") {
    const component2 = member2.components.find(({ start: start2, end }) => start2 <= node2.start && node2.start < end);
    return nameOfClass(world, member2) + (component2 ? `#${component2.name}` : "");
  }
  if (member2.kind !== "VariableDeclaration") return memberScope(world, member2);
  const variable2 = member2.variables.findLast(({ start: start2 }) => start2 <= node2.start) ?? member2.variables[0];
  return `${nameOfClass(world, ownerOf(member2))}#${variable2?.name ?? ""}`;
}
var memberScope = memo(
  (world, member2) => {
    const owner = nameOfClass(world, ownerOf(member2));
    if (member2.kind === "Initializer") return `${owner}#${member2.isStatic ? "<clinit>" : "<init>"}`;
    if (member2.kind === "EnumConstant") return `${owner}#${member2.name}`;
    return `${owner}#${member2.name}(${parametersOf(member2).map((parameter2) => parameterName(world, parameter2)).join(",")})`;
  }
);
function parameterName(world, { type, extraDimensions, isVarargs }) {
  return (type ? typeName(world, type) : "?") + "[]".repeat(extraDimensions + (isVarargs ? 1 : 0));
}
function typeName(world, node2) {
  if (node2.kind === "ArrayType") return typeName(world, node2.element) + "[]".repeat(node2.dimensions);
  if (node2.kind === "ClassType" && !node2.qualifier && !typeInScope(world, node2.name, node2)) {
    return importsOf(world, unitAround(world, node2)).qualifiedNameOf(node2.name);
  }
  return erasedName(resolveType(world, node2));
}

// src/semantic/create.ts
function createModel(sources) {
  const world = { sources, depth: 0, state: [] };
  return {
    locate: (node2) => locate(world, node2),
    findClass: (name2, from) => findClass(world, name2, from ? unitAround(world, from).file.path : ""),
    classNamed: (simpleName2, at) => classNamed(world, simpleName2, at),
    classOf: (node2) => classOf(world, node2),
    typeOf: (node2) => node2.kind === "Variable" ? typeOfVariable(world, node2) : typeOf(world, node2),
    isClass(subject, name2) {
      const named3 = subject && "kind" in subject ? valueType(subject) : subject;
      if (named3 && "kind" in named3) return named3.kind === "class" && isNamed(named3.class, name2);
      return named3 !== null && isNamed(named3, name2);
    },
    isSubtype: (subject, name2) => subject !== null && classesOf(subject).some((symbol) => hasSupertypeNamed(world, symbol, name2)),
    hierarchyOf: (subject) => hierarchyOf(world, subject),
    variableOf: (node2) => node2.kind === "Variable" || node2.kind === "EnumConstant" ? declaredVariable(world, node2) : variableNamedBy(world, node2),
    referencesTo: (variable2, unit) => referencesTo(world, variable2, unit),
    nodesNamed: (unit, name2) => nodesNamed(world, unit, name2),
    constantValue(node2) {
      const value = node2 && valueOf2(world, node2);
      return value ? toConstant(value) : null;
    },
    methodOf: (declaration2) => declaredMethod(world, declaration2),
    overriddenBy: (method2) => overriddenBy(world, method2),
    calleeOf: (node2) => calleeOf(world, node2),
    targetTypeOf: (node2) => targetTypeOf(world, node2),
    matches: (node2, patterns2) => matches3(world, node2, patterns2)
  };
}
function classesOf(subject) {
  return "kind" in subject ? classBounds(subject).map((type) => type.class) : [subject];
}
function classOf(world, node2) {
  switch (node2.kind) {
    case "ClassDeclaration":
      return sourceClass(world, node2);
    case "Annotation":
    case "New":
    case "ClassLiteral":
      return classOf(world, node2.type);
    case "ClassType": {
      const type = typeOf(world, node2);
      return type?.kind === "class" ? type.class : null;
    }
    case "Name":
    case "FieldAccess":
      return classNamedBy(world, node2);
    default:
      return null;
  }
}

// src/syntax/load.ts
var load_exports2 = {};
__export(load_exports2, {
  loadParser: () => loadParser
});

// src/syntax/java-parser/read.ts
function readWithJavaParser(...args) {
  return require("./seldom.js").modules["src/syntax/java-parser/read.ts"]().readWithJavaParser(...args);
}

// src/syntax/parents.ts
function linkParents(root) {
  const nodes = [];
  const pending = [root];
  for (let node2 = pending.pop(); node2; node2 = pending.pop()) {
    nodes.push(node2);
    if (node2.kind === "Block" && node2 instanceof DeferredBlock) continue;
    const first = pending.length;
    pushChildren(node2, pending);
    for (let index = first; index < pending.length; index++) {
      const child = pending[index];
      if (child) child.parent = node2;
    }
  }
  return nodes;
}

// src/syntax/recovery/recover.ts
function recover(...args) {
  return require("./seldom.js").modules["src/syntax/recovery/recover.ts"]().recover(...args);
}

// src/syntax/reading.ts
var maxMisplaced = 5;
var somewhere = { start: 0, end: 0, message: "this file is not valid Java" };
function linked(parsed3) {
  const nodes = linkParents(parsed3.unit);
  if (parsed3.errors.length === 0) listNodes(parsed3.unit, nodes.slice());
  return parsed3;
}
var Reading = class {
  constructor(file, comments, readers) {
    this.file = file;
    this.readers = readers;
    this.comments = comments.map(({ start: start2, end }) => ({ start: start2, end, text: file.text.slice(start2, end) }));
  }
  file;
  readers;
  comments;
  /** The tree, without parents, from the first parser that accepts the code. */
  strictly(code, deferredBodies) {
    for (const reader of this.readers) {
      const program = reader(code);
      const outcome = program && this.build(program, deferredBodies);
      if (outcome && !(outcome instanceof NotJava)) return outcome;
    }
    return null;
  }
  /** Null if the builder rejects what the parser accepted. */
  from(program) {
    const unit = this.build(program);
    return unit instanceof NotJava ? null : linked({ unit, errors: none });
  }
  tolerantly(scanned) {
    const valid = scanned.problems.length === 0 ? this.strictly(scanned.code) : null;
    return linked(valid ? { unit: valid, errors: none } : this.recovered(scanned));
  }
  recovered(scanned) {
    checkBrackets(scanned.code);
    const { code, problems } = recover(scanned, this.file.text, (trial) => {
      const program = readWithTreeSitter(trial);
      const outcome = program && this.build(program);
      return outcome instanceof NotJava ? outcome : outcome !== null;
    });
    let errors = problems;
    let children = readWithTreeSitter(code)?.children ?? none;
    for (let attempt = 0; ; attempt++) {
      const outcome = this.build({ type: "program", start: 0, end: 0, children });
      if (errors.length === 0) errors = [outcome instanceof NotJava ? outcome.problem : somewhere];
      if (!(outcome instanceof NotJava)) return { unit: outcome, errors };
      const { start: start2 } = outcome.problem;
      children = attempt < maxMisplaced ? children.filter((child) => start2 < child.start || child.end <= start2) : none;
    }
  }
  build(program, deferredBodies) {
    try {
      return compilationUnit(program, this.file, this.comments, new Source(this.file.text, deferredBodies));
    } catch (error) {
      if (error instanceof NotJava) return error;
      throw error;
    }
  }
};

// src/syntax/outline/skeleton.ts
var [openBrace2, closeBrace2] = [123, 125];
var typeHeader = /(?<![\w$.])(class|interface|enum|record) ([\w$]+)/;
function skeletonOf2(code) {
  const text = code.toString();
  const skeleton = new Code(code.length >> 2);
  const bodies = [];
  const punctuation2 = /[(){};=]/g;
  let [copied, header, parentheses, depth] = [0, 0, 0, 0];
  let [isInitializer, isAmongConstants] = [false, false];
  while (punctuation2.test(text)) {
    const index = punctuation2.lastIndex - 1;
    const token3 = text.charAt(index);
    if (token3 === "(") parentheses++;
    else if (token3 === ")") parentheses--;
    else if (token3 === "=") isInitializer ||= parentheses === 0;
    else if (token3 !== "{") {
      if (token3 === "}") depth--;
      header = index + 1;
      isInitializer = isAmongConstants = false;
    } else {
      const isMember2 = parentheses === 0 && !isInitializer && !isAmongConstants;
      const words3 = isMember2 ? text.slice(header, index) : "";
      const keyword = typeHeader.exec(words3)?.[1];
      if (keyword !== void 0) {
        depth++;
        header = index + 1;
        isAmongConstants = keyword === "enum";
        continue;
      }
      const close = closeOf(code, index);
      if (close === code.length) return null;
      punctuation2.lastIndex = close + 1;
      if (isMember2) header = close + 1;
      if (!/\)(?:throws.*)?$/.test(words3)) continue;
      skeleton.append(code, copied, index + 1);
      bodies.push({ start: code.startOf(index), end: code.endOf(close) });
      copied = close;
    }
  }
  skeleton.append(code, copied);
  return depth === 0 ? { code: skeleton, bodies } : null;
}
function closeOf(code, open) {
  let index = open + 1;
  for (let depth = 1; index < code.length; index++) {
    const unit = code.at(index);
    if (unit === openBrace2) depth++;
    else if (unit === closeBrace2 && --depth === 0) break;
  }
  return index;
}

// src/syntax/outline/pieces.ts
var marks = /(?:(?<![\w$])([\w$]+))?([(){};=,[@])/g;
var marksInParentheses = /()([(){};])/g;
function piecesOf(code, saved) {
  const text = code.toString();
  const first = typeHeader.exec(text);
  const keyword = first?.[1];
  if (!first || text[first.index - 1] === "@" || keyword !== "class" && keyword !== "interface") return null;
  const open = text.indexOf("{", first.index);
  const all = [];
  const byName = /* @__PURE__ */ new Map();
  let [from, next, parentheses] = [open + 1, open + 1, 0];
  let piece = { start: code.startOf(from), end: 0 };
  let isInitializer = false;
  const mayDeclare2 = (index, word3) => {
    const name2 = decodeUnicodeEscapes(saved.slice(code.startOf(index), code.endOf(index + word3.length - 1)));
    const namesakes = byName.get(name2);
    if (!namesakes) byName.set(name2, [piece]);
    else if (namesakes.at(-1) !== piece) namesakes.push(piece);
  };
  for (; ; ) {
    const pattern2 = parentheses === 0 ? marks : marksInParentheses;
    pattern2.lastIndex = next;
    const match = pattern2.exec(text);
    if (!match) return null;
    const mark = match[2];
    next = pattern2.lastIndex;
    if (match[1]) mayDeclare2(match.index, match[1]);
    if (mark === "(") parentheses++;
    else if (mark === ")") parentheses--;
    else if (mark === "=") isInitializer = true;
    else if (mark === "}") return next === from + 1 ? { keyword, open, close: from, all, byName } : null;
    else if (mark === "{") {
      const type = parentheses === 0 ? typeHeader.exec(text.slice(from, next)) : null;
      if (type?.[2]) mayDeclare2(from + type.index + type[0].length - type[2].length, type[2]);
      next = closeOf(code, next - 1) + 1;
    }
    if (mark !== ";" && (mark !== "{" || parentheses > 0 || isInitializer)) continue;
    if (parentheses !== 0) return null;
    piece.end = code.endOf(next - 1);
    all.push(piece);
    piece = { start: code.startOf(next), end: 0 };
    from = next;
    isInitializer = false;
  }
}

// src/syntax/outline/outline.ts
function outline(file, readers) {
  const scanned = scan(file.text);
  const reading = new Reading(file, scanned.comments, readers);
  const parts = new Parts(file, readers);
  const { code, problems } = scanned;
  const unit = problems.length === 0 && (parts.withoutMembers(code, reading) ?? parts.withoutBodies(code, reading));
  return unit || reading.tolerantly(scanned).unit;
}
var Parts = class {
  constructor(file, readers) {
    this.file = file;
    this.readers = readers;
  }
  file;
  readers;
  withoutMembers(code, reading) {
    const pieces = piecesOf(code, this.file.text);
    if (!pieces) return null;
    const unit = this.withoutBodies(Code.join([code.slice(0, pieces.open + 1), code.slice(pieces.close)]), reading);
    const owner = unit?.types[0];
    if (owner?.form !== pieces.keyword || owner.end !== code.endOf(pieces.close)) return null;
    DeferredMembers.attach(owner, pieces, this.members.bind(this, pieces.keyword));
    return unit;
  }
  withoutBodies(code, reading) {
    const skeleton = skeletonOf2(code);
    if (!skeleton) return null;
    const parse2 = this.statements.bind(this);
    const bodies = new Map(skeleton.bodies.map(({ start: start2, end }) => [start2, new DeferredBlock(start2, end, parse2)]));
    const unit = reading.strictly(skeleton.code, bodies);
    if (unit) linkParents(unit);
    return [...bodies.values()].every((body) => body.parent) ? unit : null;
  }
  members(keyword, pieces) {
    return withinLimits(() => {
      const code = this.enclosed(`${keyword} A{`, pieces);
      const reading = new Reading(this.file, none, this.readers);
      const unit = this.withoutBodies(code, reading) ?? reading.tolerantly({ code, comments: none, problems: none }).unit;
      return unit.types[0]?.members ?? none;
    });
  }
  statements(block2) {
    return withinLimits(() => {
      const scanned = { code: this.enclosed("class A{A()", [block2]), comments: none, problems: none };
      const member2 = new Reading(this.file, none, this.readers).tolerantly(scanned).unit.types[0]?.members[0];
      const statements = member2?.kind === "MethodDeclaration" ? member2.body?.statements ?? none : none;
      const adopted = statements;
      for (const statement3 of adopted) statement3.parent = block2;
      return statements;
    });
  }
  /** The code of these ranges, between `opening` and a closing brace. */
  enclosed(opening, ranges) {
    const parts = ranges.map(({ start: start3, end: end2 }) => scan(this.file.text, start3, end2).code);
    const [start2 = 0, end = 0] = [ranges[0]?.start, ranges.at(-1)?.end];
    return Code.join([Code.invented(opening, start2), ...parts, Code.invented("}", end)]);
  }
};
function withinLimits(parse2) {
  try {
    return parse2();
  } catch (error) {
    if (error instanceof UserError) return none;
    throw error;
  }
}

// src/syntax/load.ts
function parserOf(readers) {
  return {
    parse(file, preparsed) {
      const finished = preparsed && finish(file, preparsed);
      if (finished) return finished;
      const scanned = scan(file.text);
      return new Reading(file, scanned.comments, readers).tolerantly(scanned);
    },
    accepts(file, preparsed) {
      if (preparsed) return preparsed.tree === null || isAccepted(file, preparsed.tree);
      const { code, problems } = scan(file.text);
      return problems.length === 0 && new Reading(file, none, readers).strictly(code) !== null;
    },
    outline: (file) => outline(file, readers)
  };
}
function finish(file, { tree, comments }) {
  const ranges = [];
  for (let at = 0; at < comments.length; at += 2) ranges.push({ start: comments[at] ?? 0, end: comments[at + 1] ?? 0 });
  const program = tree && unpacked(tree);
  return program && new Reading(file, ranges, []).from(program);
}
var parsers2 = {
  "tree-sitter": parserOf([readWithTreeSitter, readWithJavaParser]),
  "java-parser": parserOf([readWithJavaParser, readWithTreeSitter])
};
function loadParser(name2) {
  return Promise.resolve(parsers2[name2]);
}

// src/engine/tree-cache.ts
var tree_cache_exports = {};
__export(tree_cache_exports, {
  TreeCache: () => TreeCache
});
var TreeCache = class {
  constructor(capacity = 12e6) {
    this.capacity = capacity;
  }
  capacity;
  entries = /* @__PURE__ */ new Map();
  size = 0;
  /** The object that an equal file had before, so that what rules have worked out for it is still found. */
  same(file) {
    return this.entryOf(file).file;
  }
  parse(parser, file, preparsed) {
    const entry = this.entryOf(file, parser);
    return entry.parsed ??= parser.parse(file, preparsed);
  }
  outline(parser, file) {
    const entry = this.entryOf(file, parser);
    return entry.parsed?.unit ?? (entry.outline ??= parser.outline(file));
  }
  entryOf(file, parser) {
    const known2 = this.entries.get(file.path);
    if (known2) this.remove(known2);
    const fits = known2?.file.text === file.text && (!parser || (known2.parser ?? parser) === parser);
    const entry = fits ? known2 : { file };
    entry.parser ??= parser;
    this.entries.set(file.path, entry);
    this.size += file.text.length;
    if (this.size > this.capacity) this.shrink();
    return entry;
  }
  shrink() {
    for (const oldest of this.entries.values()) {
      if (this.size <= this.capacity) return;
      this.remove(oldest);
    }
  }
  remove({ file }) {
    this.entries.delete(file.path);
    this.size -= file.text.length;
  }
};

// src/engine/project.ts
async function openProject(snapshot, config, options = {}) {
  return new SnapshotProject(snapshot, config, await loadParser(config.parser), options);
}
var SnapshotProject = class {
  constructor(snapshot, config, parser, options) {
    this.snapshot = snapshot;
    this.config = config;
    this.parser = parser;
    this.options = options;
    this.translation = config.translation;
    this.learned = config.learned;
    this.trees = options.trees ?? new TreeCache(0);
  }
  snapshot;
  config;
  parser;
  options;
  model = createModel(this);
  translation;
  learned;
  charactersRead = 0;
  trees;
  files = /* @__PURE__ */ new Map();
  parsedFiles = /* @__PURE__ */ new Map();
  units = /* @__PURE__ */ new Map();
  computed = /* @__PURE__ */ new Map();
  /** Like `file`, for one that is being checked: throws a `UserError` that says why it cannot be read. */
  read(path) {
    const file = this.files.get(path) ?? this.load(path);
    if (!file) throw new UserError("there is no such file");
    return file;
  }
  /** Like `unit`, for a file that is being checked. */
  parse(path) {
    let parsed3 = this.parsedFiles.get(path);
    if (!parsed3) {
      const file = this.read(path);
      parsed3 = timed(
        this.options.timing,
        "parse",
        () => this.trees.parse(this.parser, file, this.options.ahead?.take(file))
      );
      this.parsedFiles.set(path, parsed3);
    }
    return parsed3;
  }
  /** Checks a file's syntax without keeping its tree. False for any fault or failure, of which `parse` tells more. */
  isValid(path) {
    const file = this.file(path);
    if (!file) return false;
    const { timing, ahead } = this.options;
    try {
      return timed(timing, "parse", () => this.parser.accepts(file, ahead?.take(file)));
    } catch {
      return false;
    }
  }
  paths() {
    return this.snapshot.paths();
  }
  pathsNamed(fileName) {
    return indexOfPaths(this.paths()).named(fileName);
  }
  pathsEndingIn(ending) {
    return indexOfPaths(this.paths()).endingIn(ending);
  }
  glob(patterns2) {
    const [ending = "", ...others] = new Set(patterns2.map((pattern2) => /[\w.-]*$/.exec(pattern2)?.[0] ?? ""));
    return (others.length === 0 ? this.pathsEndingIn(ending) : this.paths()).filter(globMatcher(patterns2));
  }
  search(texts2) {
    if (texts2.length === 0) return [];
    const java = this.pathsEndingIn(".java");
    const areMostRead = java.filter((path) => this.files.has(path)).length > java.length * 0.9;
    const search = () => this.snapshot.search([...texts2, "\\u00"], ".java");
    return (areMostRead ? java : timed(this.options.timing, "search", search)).filter((path) => {
      const file = this.file(path);
      if (!file) return false;
      const holds = (content) => texts2.some((text) => content.includes(text));
      return holds(file.text) || unescaped(file) !== file.text && holds(unescaped(file));
    });
  }
  file(path) {
    const known2 = this.files.get(path);
    return known2 === void 0 ? orUnknown(() => this.load(path)) : known2;
  }
  unit(path) {
    let unit = this.units.get(path);
    if (unit === void 0) {
      unit = orUnknown(() => this.options.checked?.has(path) ? this.parse(path).unit : this.outline(path));
      this.units.set(path, unit);
    }
    return unit;
  }
  configuredFile(path) {
    return this.config.configuredFile(path);
  }
  isTest(path) {
    return isTestSource(path);
  }
  cached(compute3) {
    if (!this.computed.has(compute3)) this.computed.set(compute3, compute3(this));
    return this.computed.get(compute3);
  }
  outline(path) {
    const file = this.file(path);
    return file && timed(this.options.timing, "parse other files", () => this.trees.outline(this.parser, file));
  }
  load(path) {
    const fresh = timed(this.options.timing, "read", () => readSource(this.snapshot, this.config, path));
    const file = fresh && this.trees.same(fresh);
    this.files.set(path, file);
    this.charactersRead += file?.text.length ?? 0;
    return file;
  }
};
function readSource(snapshot, config, path) {
  const bytes2 = snapshot.read(path);
  if (!bytes2) return null;
  if (path.endsWith(".properties")) return { path, text: decodeProperties(bytes2).text };
  return { path, text: decode2(bytes2, path.endsWith(".java") ? config.encoding : null).text };
}
function orUnknown(read2) {
  try {
    return read2();
  } catch (error) {
    if (error instanceof UserError) return null;
    throw error;
  }
}

// src/engine/check-files.ts
var batchCapacity = 1e7;
var projectCapacity = 2e7;
var cacheCapacity = 18e6;
var largeHeap = 5e8;
var fewBatches = 1.5;
var fewestForThread = 150;
var filesPerMessage = 20;
var isJava = (path) => path.endsWith(".java");
async function checkFiles(snapshot, paths, config, options) {
  const results = /* @__PURE__ */ new Map();
  const isLarge = paths.filter(isJava).length >= fewestForThread;
  const room = isLarge && heapLimit() >= largeHeap ? 2 : 1;
  const trees = options.trees ?? new TreeCache(room * cacheCapacity);
  const ahead = isLarge && config.parser === "tree-sitter" ? ReadAhead.start() : null;
  try {
    for (let rest = paths; rest.length > 0; rest = rest.filter((path) => !results.has(path))) {
      const checked = /* @__PURE__ */ new Set();
      const project = await openProject(snapshot, config, { ...options, trees, checked, ahead });
      const batch = nextBatch(rest, project, config, checked, ahead);
      if (rest.length > fewBatches * batch.length) limitOldHeap();
      for (const path of batch) {
        const isDone = isJava(path) && !checked.has(path) && project.isValid(path);
        results.set(path, isDone ? clean : checkFile(project, config, path, options));
        options.onProgress?.(results.size, paths.length);
        if (project.charactersRead > room * projectCapacity) break;
      }
      ahead?.forget();
    }
  } finally {
    ahead?.stop();
  }
  return combined(paths.flatMap((path) => results.get(path) ?? []));
}
function nextBatch(paths, project, config, checked, ahead) {
  const bundles = [];
  const orders = [];
  const later = [];
  for (const path of paths) {
    const file = isJava(path) ? project.file(path) : null;
    if (!isJava(path)) bundles.push(path);
    else if (file && concernsNoRule(config.rulesFor(path), project, file)) later.push({ file, needsTree: false });
    else {
      checked.add(path);
      if (file) orders.push({ file, needsTree: true });
    }
    if (orders.length === filesPerMessage) {
      ahead?.expect(orders.splice(0));
      limitYoungHeap();
    }
    if (project.charactersRead > batchCapacity) break;
  }
  ahead?.expect([...orders, ...later]);
  return [...bundles, ...checked, ...later.map(({ file }) => file.path)];
}
function combined(results) {
  return {
    findings: results.flatMap((result) => result.findings).sort(byPosition),
    unchecked: results.flatMap((result) => result.unchecked),
    files: results.filter((result) => result.wasRead).length,
    existing: null
  };
}

// src/engine/joined-literals.ts
var token = /\/\/.*|\/\*[^]*?\*\/|"""(?:[^\\]|\\[^])*?"""|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'|[^\s+"'/]+|\//g;
var JoinedLiterals = class {
  constructor(textOf5) {
    this.textOf = textOf5;
  }
  textOf;
  files = /* @__PURE__ */ new Map();
  /** Null unless the finding is about a literal. */
  around({ path, line, column: column2 }) {
    const literals = this.files.get(path) ?? literalsIn(path.endsWith(".java") ? this.textOf(path) ?? "" : "");
    this.files.set(path, literals);
    return literals.byStart.get(literals.lines.startOf(line) + column2 - 1) ?? null;
  }
};
function literalsIn(source) {
  const byStart = /* @__PURE__ */ new Map();
  let joined = null;
  for (const { 0: text, index } of source.matchAll(token)) {
    if (text.startsWith('"')) {
      joined ??= { text: "" };
      joined.text += text.replace(/\\[nrst]|[\\"\s]/g, "");
      byStart.set(index, joined);
    } else if (!/^\/[/*]/.test(text)) {
      joined = null;
    }
  }
  return { lines: new Lines(source), byStart };
}

// src/engine/matching.ts
var mostPairs = 1e5;
var Matching = class {
  matched = /* @__PURE__ */ new Set();
  unmatched(findings) {
    return findings.filter((finding) => !this.matched.has(finding));
  }
  /** Splits what is still unmatched by these keys, and keeps the parts that have findings on both sides. */
  groups(whole2, keys) {
    const groups = /* @__PURE__ */ new Map();
    for (const side of ["old", "current"]) {
      for (const finding of this.unmatched(whole2[side])) {
        const name2 = keys.map((key) => key(finding, side)).join("\0");
        if (side === "old" && !groups.has(name2)) groups.set(name2, { old: [], current: [] });
        groups.get(name2)?.[side].push(finding);
      }
    }
    return [...groups.values()].filter(({ current }) => current.length > 0);
  }
  /** Pairs as many as there are on the smaller side. Only if some will be left over does it matter which. */
  pairClosest(group, tieBreakers) {
    if (group.old.length !== group.current.length) {
      for (const key of tieBreakers) for (const closer of this.groups(group, [key])) this.pairInOrder(closer);
    }
    this.pairInOrder(group);
  }
  pairWhere(group, belongTogether) {
    const [old, current] = [this.unmatched(group.old), this.unmatched(group.current)];
    if (old.length * current.length > mostPairs) return;
    for (const after2 of current) {
      const before = old.find((finding) => !this.matched.has(finding) && belongTogether(finding, after2));
      if (before) this.matched.add(before).add(after2);
    }
  }
  /** Matches these with each other, however many there are on each side. */
  join({ old, current }) {
    for (const finding of [...old, ...current]) this.matched.add(finding);
  }
  pairInOrder(group) {
    const current = this.unmatched(group.current);
    for (const [index, before] of this.unmatched(group.old).entries()) {
      const after2 = current[index];
      if (after2) this.matched.add(before).add(after2);
    }
  }
};

// src/engine/renaming.ts
var token2 = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\p{L}\p{N}_$]+\(?/gu;
function isRenamable(word3) {
  return /^[\p{L}_$]/u.test(word3) && !word3.endsWith("(") && !/^[\p{Lu}\d_]{2,}$/u.test(word3);
}
function withoutNames(source) {
  return source.replace(token2, (word3) => isRenamable(word3) ? "_" : word3);
}
function renamesBetween(before, after2) {
  const newWords = after2.match(token2) ?? [];
  const pairs = before.match(token2)?.map((word3, index) => [word3, newWords[index] ?? word3]);
  return new Map(pairs?.filter(([oldName, newName]) => oldName !== newName));
}
function renamed(text, renames) {
  return text.replace(token2, (word3) => renames.get(word3) ?? word3);
}

// src/engine/refactorings.ts
function memberOf3({ within, scope: scope2 }) {
  return /#([^(]+)/.exec(within ?? scope2 ?? "")?.[1] ?? null;
}
var word2 = /[\p{L}\p{N}_$]+/gu;
var declaration = /[\p{L}\p{N}_$>\]](?<!\b(?:return|new|else|throw|yield|case|assert)|[-\s]>)\s+([\p{L}\p{N}_$]+)\s*[(=;,[]/gu;
var Refactorings = class {
  constructor(compared) {
    this.compared = compared;
    this.newPaths = new Map(compared.files.map(({ path, oldPath }) => [oldPath, path]));
    this.oldPaths = new Map(compared.files.map(({ path, oldPath }) => [path, oldPath]));
  }
  compared;
  newPaths;
  oldPaths;
  names = /* @__PURE__ */ new Map();
  /** Null for a file that was deleted. */
  newPathOf(oldPath) {
    return this.newPaths.get(oldPath) ?? null;
  }
  hasLostItsMember(old) {
    const member2 = memberOf3(old);
    return member2 !== null && !this.declares("newText", this.newPathOf(old.path), member2);
  }
  /** A statement can leave a method that stays, but a field that is still there was fixed, not moved. */
  isInRemainingField(old) {
    return old.method === null && memberOf3(old)?.startsWith("<") === false && !this.hasLostItsMember(old);
  }
  /** Whether two findings of one file are the same but for names that were renamed where they are declared too. */
  isRenaming(old, current, renames) {
    const gained = (name2) => this.mentions("newText", current.path, name2) - this.mentions("oldText", old.path, name2);
    return renamed(old.identity, renames) === current.identity && [...renames].every(([oldName, newName]) => gained(oldName) < 0 && gained(newName) > 1) && this.isSamePlace(old, current);
  }
  /** Of two findings in one file. */
  isSamePlace(old, current) {
    return memberOf3(old) === memberOf3(current) || this.explains(old, current);
  }
  /**
   * For a finding that has left one member and appears in another, in a statement that reads differently. That is one
   * finding fixed and another added, unless the members themselves show a refactoring.
   */
  explains(old, current) {
    const [source, target] = [memberOf3(old), memberOf3(current)];
    if (source === null || target === null) return false;
    const sourcePath = this.newPathOf(old.path);
    const isSameFile = sourcePath === current.path;
    const isTargetNew = !this.declares("oldText", this.oldPaths.get(current.path) ?? null, target);
    if (this.hasLostItsMember(old)) return isSameFile || isTargetNew;
    const uses2 = this.mentions("newText", sourcePath, target) - this.mentions("oldText", old.path, target);
    return isTargetNew && uses2 > (isSameFile ? 1 : 0);
  }
  declares(state, path, member2) {
    return path !== null && (member2.startsWith("<") || this.namesIn(state, path).declared.has(member2));
  }
  mentions(state, path, name2) {
    return path === null ? 0 : this.namesIn(state, path).mentions.get(name2) ?? 0;
  }
  namesIn(state, path) {
    const key = `${state} ${path}`;
    const names2 = this.names.get(key) ?? namesOf2(this.compared[state](path) ?? "");
    this.names.set(key, names2);
    return names2;
  }
};
function namesOf2(text) {
  const mentions2 = /* @__PURE__ */ new Map();
  for (const [name2] of text.matchAll(word2)) mentions2.set(name2, (mentions2.get(name2) ?? 0) + 1);
  return { mentions: mentions2, declared: new Set(Array.from(text.matchAll(declaration), ([, name2 = ""]) => name2)) };
}

// src/engine/surroundings.ts
var space2 = 32;
var Surroundings = class {
  constructor(textOf5) {
    this.textOf = textOf5;
  }
  textOf;
  files = /* @__PURE__ */ new Map();
  before(finding, length) {
    const { text, offset } = this.locate(finding);
    return text.slice(Math.max(0, offset - length), offset);
  }
  within(finding) {
    const { text, offset } = this.locate(finding);
    return text.slice(offset, this.locate(finding, "end").offset);
  }
  after(finding, length) {
    const { text, offset } = this.locate(finding, "end");
    return text.slice(offset, offset + length);
  }
  locate(finding, edge) {
    const packed = this.files.get(finding.path) ?? pack(this.textOf(finding.path) ?? "");
    this.files.set(finding.path, packed);
    const [line, column2] = edge ? [finding.endLine, finding.endColumn] : [finding.line, finding.column];
    return { text: packed.text, offset: packed.offsets[packed.lines.startOf(line) + column2 - 1] ?? 0 };
  }
};
function pack(text) {
  const offsets = new Uint32Array(text.length + 1);
  for (let at = 0, kept = 0; at < text.length; at++) {
    if (text.charCodeAt(at) > space2) kept++;
    offsets[at + 1] = kept;
  }
  return { lines: new Lines(text), text: text.replace(/[^!-\uffff]+/g, ""), offsets };
}

// src/engine/introduced.ts
var reaches = [1024, 256, 64, 16, 4];
var lead = 12;
var rule = (finding) => finding.rule;
var identity = (finding) => finding.identity;
var scope = (finding) => finding.scope ?? "";
var statement2 = (finding) => finding.statement;
var member = (finding) => memberOf3(finding) ?? "";
function introduced(current, old, compared) {
  const comparison = new Comparison({ old, current }, compared);
  comparison.matchIdentical();
  comparison.matchRenamed();
  comparison.matchRewrapped();
  return comparison.matching.unmatched(current);
}
var Comparison = class {
  constructor(all, compared) {
    this.all = all;
    const { oldText, newText } = compared;
    this.refactorings = new Refactorings(compared);
    this.surroundings = { old: new Surroundings(oldText), current: new Surroundings(newText) };
    this.literals = { old: new JoinedLiterals(oldText), current: new JoinedLiterals(newText) };
  }
  all;
  matching = new Matching();
  refactorings;
  surroundings;
  literals;
  /** Findings that are about the same thing, wherever it is now. */
  matchIdentical() {
    const { matching, refactorings, surroundings, file } = this;
    const movable = (finding, side) => String(side === "current" || !refactorings.isInRemainingField(finding));
    const likenesses = [
      [file, scope, statement2],
      [file, member, statement2],
      [file, statement2],
      [file, scope],
      [file, member],
      [movable, member, statement2],
      [movable, statement2]
    ];
    const tieBreakers = reaches.flatMap((reach4) => [
      (finding, side) => surroundings[side].before(finding, reach4),
      (finding, side) => surroundings[side].after(finding, reach4)
    ]);
    const isInlined = (old, current) => refactorings.hasLostItsMember(old) && surroundings.old.before(old, lead) === surroundings.current.before(current, lead);
    for (const same of matching.groups(this.all, [rule, identity])) {
      for (const keys of likenesses) {
        for (const group of matching.groups(same, keys)) matching.pairClosest(group, tieBreakers);
      }
      matching.pairWhere(same, (old, current) => refactorings.explains(old, current) || isInlined(old, current));
    }
  }
  /** Findings whose identity holds a name that the change renamed, as in `System.getProperty(key)`. */
  matchRenamed() {
    const { matching, refactorings, surroundings } = this;
    for (const group of this.leftInOneFile((finding, side) => withoutNames(surroundings[side].within(finding)))) {
      matching.pairWhere(group, (old, current) => {
        const renames = renamesBetween(surroundings.old.within(old), surroundings.current.within(current));
        return refactorings.isRenaming(old, current, renames);
      });
    }
  }
  /** Findings in a string that was cut into other pieces. Here it is the whole strings that match one to one. */
  matchRewrapped() {
    const { matching, refactorings, literals } = this;
    const strings2 = (findings, side) => {
      const pieces = /* @__PURE__ */ new Map();
      for (const finding of findings) {
        const joined = isAboutLiteral(finding) ? literals[side].around(finding) : null;
        if (joined && !pieces.has(joined)) pieces.set(joined, []);
        if (joined) pieces.get(joined)?.push(finding);
      }
      return [...pieces.values()];
    };
    const numbers = /* @__PURE__ */ new Map();
    const text = (finding, side) => {
      const joined = literals[side].around(finding)?.text ?? "";
      if (!numbers.has(joined)) numbers.set(joined, numbers.size);
      return String(numbers.get(joined));
    };
    for (const group of this.leftInOneFile(text)) {
      const currents = strings2(group.current, "current");
      for (const [index, old] of strings2(group.old, "old").entries()) {
        const current = currents[index] ?? [];
        if (old[0] && current[0] && refactorings.isSamePlace(old[0], current[0])) matching.join({ old, current });
      }
    }
  }
  file = ({ path }, side) => side === "old" ? this.refactorings.newPathOf(path) ?? path : path;
  /** `key` reads the file, so it is asked only where both sides have findings of a rule left. */
  leftInOneFile(key) {
    return this.matching.groups(this.all, [rule, this.file]).flatMap((group) => this.matching.groups(group, [key]));
  }
};
function isAboutLiteral(finding) {
  return finding.identity.startsWith('"');
}

// src/engine/target.ts
var { isChecked, touches } = require("./core.js").modules["src/engine/target.ts"]();

// src/engine/check-change.ts
async function checkChange(target, config, given) {
  const options = { ...given, trees: given.trees ?? new TreeCache() };
  const { snapshot } = target.change;
  const isReported = ({ path }) => target.only?.(path) ?? true;
  const unchecked = [];
  const bases = [];
  for (const base of target.change.bases) bases.push(await withAffected(base, snapshot, config, options, unchecked));
  const [first = [], ...others] = bases.map(({ files }) => new Set(files.map(({ path }) => path)));
  const paths = [...first].filter((path) => isChecked(config, path)).filter((path) => others.every((other) => other.has(path))).sort();
  const current = await checkFiles(snapshot, paths, config, options);
  const reported = current.findings.filter(isReported);
  let findings = reported;
  for (const base of bases) {
    if (findings.length === 0) break;
    const fresh = new Set(await newAgainst(base, snapshot, current.findings, config, options));
    findings = findings.filter((finding) => fresh.has(finding));
    findings = await withoutOldCandidates(base, snapshot, paths, findings, config, options);
  }
  return {
    findings,
    unchecked: [...unchecked, ...current.unchecked.filter(isReported)],
    files: target.only ? paths.filter(target.only).length : current.files,
    existing: reported.length - findings.length
  };
}
async function withAffected(base, snapshot, config, options, unchecked) {
  const changed = new Set(base.files.flatMap(({ path, oldPath }) => [path ?? "", oldPath ?? ""]).filter(isSource));
  const paths = [...changed].sort();
  const before = await openProject(base.snapshot, config, { timing: options.timing });
  const after2 = await openProject(snapshot, config, { ...options, checked: changed });
  const affected = /* @__PURE__ */ new Set();
  for (const source of config.enabled) {
    const { rule: rule2 } = source;
    if (!rule2.affectedBy || config.selected?.has(rule2.id) === false) continue;
    try {
      const context2 = { before, after: after2, paths, options: source.options };
      for (const path of timed(options.timing, `rule ${rule2.id}`, () => rule2.affectedBy?.(context2) ?? [])) {
        if (!changed.has(path)) affected.add(path);
      }
    } catch (error) {
      unchecked.push({ path: paths[0] ?? "", message: failureOf(source, error) });
    }
  }
  return { ...base, files: [...base.files, ...Array.from(affected, (path) => ({ path, oldPath: path }))] };
}
function hasOnlyGrown({ path, oldPath }, { oldText, newText }) {
  if (path === null || path !== oldPath || !path.endsWith(".java")) return false;
  const [before = [], after2 = []] = [oldText(path), newText(path)].map(
    (text) => withoutComments(text ?? "").split("\n")
  );
  let next = 0;
  return before.every((line) => (next = after2.indexOf(line, next) + 1) > 0);
}
async function withoutOldCandidates(base, snapshot, paths, findings, config, { trees, timing }) {
  const doubtful = findings.filter(({ isCircumstantial }) => isCircumstantial);
  if (doubtful.length === 0) return [...findings];
  const rules5 = new Set(doubtful.map(({ rule: rule2 }) => rule2));
  const options = { trees, timing, candidates: new Set(doubtful.map(({ identity: identity2 }) => identity2)) };
  const current = (await checkFiles(snapshot, paths, config, { ...options, rulesFor: () => rules5 })).findings;
  const fresh = new Set(await newAgainst(base, snapshot, current, config, options));
  const placeOf = ({ rule: rule2, path, line, column: column2 }) => [rule2, path, line, column2].join("\0");
  const old = new Set(current.filter((candidate) => !fresh.has(candidate)).map(placeOf));
  return findings.filter((finding) => !finding.isCircumstantial || !old.has(placeOf(finding)));
}
async function newAgainst(base, snapshot, current, config, { trees, timing, candidates }) {
  const textIn2 = (state) => (path) => orUnknown(() => readSource(state, config, path))?.text ?? null;
  const context2 = { files: base.files, oldText: textIn2(base.snapshot), newText: textIn2(snapshot) };
  const rulesByPath = /* @__PURE__ */ new Map();
  for (const { path, rule: rule2 } of current) rulesByPath.set(path, (rulesByPath.get(path) ?? /* @__PURE__ */ new Set()).add(rule2));
  let old = [];
  let fresh = current;
  const compareWith = async (rulesOf) => {
    const rules5 = /* @__PURE__ */ new Map();
    for (const file of base.files) {
      if (!isChecked(config, file.oldPath)) continue;
      const ids = rulesOf(file);
      if (ids.length > 0) rules5.set(file.oldPath, new Set(ids));
    }
    if (rules5.size === 0) return;
    const options = { trees, timing, candidates, rulesFor: (path) => rules5.get(path) };
    old = old.concat((await checkFiles(base.snapshot, [...rules5.keys()].sort(), config, options)).findings);
    fresh = timed(timing, "compare", () => introduced(current, old, context2));
  };
  await compareWith(({ path }) => [...rulesByPath.get(path) ?? []]);
  const unmatched = [...new Set(fresh.map(({ rule: rule2 }) => rule2))];
  await compareWith((file) => {
    const rules5 = unmatched.filter((rule2) => !rulesByPath.get(file.path)?.has(rule2));
    return rules5.length > 0 && !hasOnlyGrown(file, context2) ? rules5 : [];
  });
  return fresh;
}

// src/engine/lint.ts
async function lint(target, config, options = {}) {
  if (!touches(target, isSource)) return nothingChanged;
  if ("change" in target) return checkChange(target, config, options);
  const paths = [...new Set(target.paths)].filter((path) => isChecked(config, path)).sort();
  return checkFiles(target.snapshot, paths, config, options);
}

// <stdin>
var modules = {
  "rules/i18n/bundles/catalog.ts": () => catalog_exports,
  "rules/i18n/bundles/evident.ts": () => evident_exports,
  "rules/i18n/bundles/families.ts": () => families_exports,
  "rules/i18n/bundles/formatting.ts": () => formatting_exports,
  "rules/i18n/bundles/keys.ts": () => keys_exports,
  "rules/i18n/bundles/owners.ts": () => owners_exports,
  "rules/i18n/bundles/properties.ts": () => properties_exports,
  "rules/i18n/bundles/templates.ts": () => templates_exports,
  "rules/i18n/flow/explore.ts": () => explore_exports,
  "rules/i18n/flow/graph.ts": () => graph_exports,
  "rules/i18n/flow/horizon.ts": () => horizon_exports,
  "rules/i18n/flow/steps.ts": () => steps_exports,
  "rules/i18n/flow/words.ts": () => words_exports,
  "rules/i18n/learning/habits.ts": () => habits_exports,
  "rules/i18n/learning/listed.ts": () => listed_exports,
  "rules/i18n/learning/slots.ts": () => slots_exports,
  "rules/i18n/learning/sources.ts": () => sources_exports,
  "rules/i18n/learning/votes.ts": () => votes_exports,
  "rules/i18n/markers/literals.ts": () => literals_exports,
  "rules/i18n/markers/tags.ts": () => tags_exports,
  "rules/i18n/sinks/annotations.ts": () => annotations_exports,
  "rules/i18n/sinks/diagnostics.ts": () => diagnostics_exports,
  "rules/i18n/sinks/named.ts": () => named_exports,
  "rules/i18n/sinks/shown.ts": () => shown_exports,
  "rules/i18n/sinks/technical.ts": () => technical_exports,
  "rules/i18n/sinks/tracer.ts": () => tracer_exports,
  "rules/i18n/translation/arguments.ts": () => arguments_exports,
  "rules/i18n/translation/calls.ts": () => calls_exports,
  "rules/i18n/translation/files.ts": () => files_exports,
  "rules/i18n/translation/help.ts": () => help_exports,
  "rules/i18n/translation/idioms.ts": () => idioms_exports,
  "rules/i18n/wording.ts": () => wording_exports,
  "rules/remembered.ts": () => remembered_exports,
  "src/api.ts": () => api_exports,
  "src/config/json-document.ts": () => json_document_exports,
  "src/config/learned.ts": () => learned_exports,
  "src/config/load.ts": () => load_exports,
  "src/config/resolve.ts": () => resolve_exports,
  "src/config/rules.ts": () => rules_exports,
  "src/config/schema.ts": () => schema_exports,
  "src/config/test-sources.ts": () => test_sources_exports,
  "src/config/validate.ts": () => validate_exports,
  "src/engine/lint.ts": () => lint_exports,
  "src/engine/project.ts": () => project_exports,
  "src/engine/tree-cache.ts": () => tree_cache_exports,
  "src/syntax/concrete.ts": () => concrete_exports,
  "src/syntax/limits.ts": () => limits_exports,
  "src/syntax/lines.ts": () => lines_exports,
  "src/syntax/load.ts": () => load_exports2,
  "src/syntax/scan/code.ts": () => code_exports,
  "src/syntax/tree-sitter/read.ts": () => read_exports,
  "src/syntax/walk.ts": () => walk_exports
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  modules
});
