import { isAscii } from "node:buffer";

/**
 * The characters from byte 0x80 on; bytes past the end of an entry stand for themselves. `TextDecoder` lacks the
 * DOS code pages, and Node versions disagree on which of the first two it means by either name.
 */
const upperHalves: Readonly<Record<string, string>> = {
  "iso-8859-1": "",
  "windows-1252": "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ",
  ibm437:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0",
  ibm850:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0",
};

/** Java's names, in lower case and without punctuation, and the labels that `TextDecoder` has for them. */
const spellings: readonly (readonly [RegExp, string])[] = [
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
  [/^x?macroman$/, "macintosh"],
];

/** The one name that this module has for a charset; null for one that it cannot read. */
export function charsetNamed(name: string): string | null {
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

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Bytes that are not valid in the charset become U+FFFD. */
export function toText(bytes: Uint8Array, charset: string): string {
  if (charset === "utf-8") return asBuffer(bytes).toString(isAscii(bytes) ? "latin1" : "utf8");
  const upperHalf = upperHalves[charset];
  if (upperHalf === undefined) return new TextDecoder(charset, { ignoreBOM: true }).decode(bytes);
  return asBuffer(bytes)
    .toString("latin1")
    .replace(/[\x80-\xff]/g, (character) => upperHalf[character.charCodeAt(0) - 0x80] ?? character);
}

/** Null if the charset lacks one of the characters. */
export function toBytes(text: string, charset: string): Uint8Array | null {
  if (charset === "utf-8") return Buffer.from(text, "utf8");
  if (charset === "utf-16le") return Buffer.from(text, "utf16le");
  if (charset === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const sequences = sequencesOf(charset);
  const bytes: number[] = [];
  for (const character of text) {
    const sequence = sequences.get(character);
    if (sequence === undefined) return null;
    bytes.push(...sequence);
  }
  return Uint8Array.from(bytes);
}

const knownSequences = new Map<string, ReadonlyMap<string, readonly number[]>>();

/** Node encodes only Unicode, so a legacy charset is inverted by decoding every sequence of one or two bytes. */
function sequencesOf(charset: string): ReadonlyMap<string, readonly number[]> {
  const known = knownSequences.get(charset);
  if (known) return known;
  const sequences = new Map<string, readonly number[]>();
  const learn = (...sequence: number[]): boolean => {
    const character = toText(Uint8Array.from(sequence), charset);
    if (character.length !== 1 || character === "\ufffd") return false;
    if (!sequences.has(character)) sequences.set(character, sequence);
    return true;
  };
  for (let first = 0; first <= 0xff; first++) {
    if (learn(first)) continue;
    for (let second = 0x40; second <= 0xff; second++) learn(first, second);
  }
  knownSequences.set(charset, sequences);
  return sequences;
}
