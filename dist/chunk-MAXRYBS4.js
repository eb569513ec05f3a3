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
  asBuffer: () => asBuffer,
  decode: () => decode,
  decodeProperties: () => decodeProperties,
  encode: () => encode,
  isKnownEncoding: () => isKnownEncoding
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_node_buffer = require("node:buffer");
var upperHalves = {
  "iso-8859-1": "",
  "windows-1252": "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178",
  ibm437: "\xC7\xFC\xE9\xE2\xE4\xE0\xE5\xE7\xEA\xEB\xE8\xEF\xEE\xEC\xC4\xC5\xC9\xE6\xC6\xF4\xF6\xF2\xFB\xF9\xFF\xD6\xDC\xA2\xA3\xA5\u20A7\u0192\xE1\xED\xF3\xFA\xF1\xD1\xAA\xBA\xBF\u2310\xAC\xBD\xBC\xA1\xAB\xBB\u2591\u2592\u2593\u2502\u2524\u2561\u2562\u2556\u2555\u2563\u2551\u2557\u255D\u255C\u255B\u2510\u2514\u2534\u252C\u251C\u2500\u253C\u255E\u255F\u255A\u2554\u2569\u2566\u2560\u2550\u256C\u2567\u2568\u2564\u2565\u2559\u2558\u2552\u2553\u256B\u256A\u2518\u250C\u2588\u2584\u258C\u2590\u2580\u03B1\xDF\u0393\u03C0\u03A3\u03C3\xB5\u03C4\u03A6\u0398\u03A9\u03B4\u221E\u03C6\u03B5\u2229\u2261\xB1\u2265\u2264\u2320\u2321\xF7\u2248\xB0\u2219\xB7\u221A\u207F\xB2\u25A0\xA0",
  ibm850: "\xC7\xFC\xE9\xE2\xE4\xE0\xE5\xE7\xEA\xEB\xE8\xEF\xEE\xEC\xC4\xC5\xC9\xE6\xC6\xF4\xF6\xF2\xFB\xF9\xFF\xD6\xDC\xF8\xA3\xD8\xD7\u0192\xE1\xED\xF3\xFA\xF1\xD1\xAA\xBA\xBF\xAE\xAC\xBD\xBC\xA1\xAB\xBB\u2591\u2592\u2593\u2502\u2524\xC1\xC2\xC0\xA9\u2563\u2551\u2557\u255D\xA2\xA5\u2510\u2514\u2534\u252C\u251C\u2500\u253C\xE3\xC3\u255A\u2554\u2569\u2566\u2560\u2550\u256C\xA4\xF0\xD0\xCA\xCB\xC8\u0131\xCD\xCE\xCF\u2518\u250C\u2588\u2584\xA6\xCC\u2580\xD3\xDF\xD4\xD2\xF5\xD5\xB5\xFE\xDE\xDA\xDB\xD9\xFD\xDD\xAF\xB4\xAD\xB1\u2017\xBE\xB6\xA7\xF7\xB8\xB0\xA8\xB7\xB9\xB3\xB2\u25A0\xA0"
};
var spellings = [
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
  if (charset === "utf-8") return asBuffer(bytes).toString("utf8");
  const upperHalf = upperHalves[charset];
  if (upperHalf === void 0) return new TextDecoder(charset, { ignoreBOM: true }).decode(bytes);
  return asBuffer(bytes).toString("latin1").replace(/[\x80-\xff]/g, (character) => upperHalf[character.charCodeAt(0) - 128] ?? character);
}
function toBytes(text, charset) {
  if (charset === "utf-8") return Buffer.from(text, "utf8");
  if (charset === "utf-16le") return Buffer.from(text, "utf16le");
  if (charset === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const sequences = sequencesOf(charset);
  const bytes = [];
  for (const character of text) {
    const sequence = sequences.get(character);
    if (sequence === void 0) return null;
    bytes.push(...sequence);
  }
  return Uint8Array.from(bytes);
}
var knownSequences = /* @__PURE__ */ new Map();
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
var byteOrderMarks = [
  { charset: "utf-8", mark: [239, 187, 191] },
  { charset: "utf-16le", mark: [255, 254] },
  { charset: "utf-16be", mark: [254, 255] }
];
var sampleLength = 8e3;
function isKnownEncoding(name) {
  return charsetNamed(name) !== null;
}
function decode(bytes, encoding) {
  return decodeOr(bytes, () => {
    if (encoding === null) return (0, import_node_buffer.isUtf8)(bytes) ? "utf-8" : "windows-1252";
    const charset = charsetNamed(encoding);
    if (charset === null) throw new import_chunk_KY67RD6O.UserError(`the encoding "${encoding}" is not known`);
    return charset;
  });
}
function decodeProperties(bytes) {
  return decodeOr(bytes, () => (0, import_node_buffer.isUtf8)(bytes) ? "utf-8" : "iso-8859-1");
}
function encode(text, like) {
  const bytes = toBytes(like.hasByteOrderMark ? `\uFEFF${text}` : text, like.charset);
  if (bytes === null) throw new import_chunk_KY67RD6O.UserError(`its encoding, ${like.charset}, cannot hold the text`);
  return bytes;
}
function decodeOr(bytes, unmarkedCharset) {
  const marked = byteOrderMarks.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte));
  const charset = marked?.charset ?? unmarkedUtf16(bytes) ?? unmarkedCharset();
  const text = toText(bytes.subarray(marked?.mark.length ?? 0), charset);
  if (isBinary(text)) throw new import_chunk_KY67RD6O.UserError("it holds binary data, not text");
  return { text, charset, hasByteOrderMark: marked !== void 0 };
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
function isBinary(text) {
  const sample = text.slice(0, sampleLength);
  const controls = sample.match(/[\x00-\x08\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  return controls > 1 && controls > sample.length * 0.03;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  asBuffer,
  decode,
  decodeProperties,
  encode,
  isKnownEncoding
});
