import { oneOf } from "./flow/words.js";

/**
 * How a string reads. `prose` is text wherever it is shown. A `term` is a lone lower-case word or a run of capitals,
 * which is text on a button and a name in most other places. `code` has no words.
 */
export type Wording = "prose" | "term" | "code";

/** Only the start of a very long string is read. */
const longestText = 2000;

const notWords = [
  /<(style|script)\b.*?(?:<\/\1>|$)/gis,
  // A tag, or the part of one that a concatenation left at either end.
  /<[/!?]?[a-z][\w:-]*(?:\s[^<>=]*=[^<>]*|\s*\/)?(?:>|$)|<!DOCTYPE[^>]*>|^[^<>]*["'][^<>]*(?<![-=\s])>/gi,
  /&#?\w+;/g,
  /\b(?:[a-z][\w+.-]*:\/\/|www\.|mailto:)\S*/gi,
  /\$\{[^{}]*\}|\{\w*(?:,\s*(?:number|date|time)[^{}]*)?\}/g,
  /%(?:\d+\$)?[-#+0,(]*\d*(?:\.\d+)?(?:[tT][a-zA-Z]|[bcdefgnosxSX])|%\d/g,
  /[\w-]+=(?:"[^"]*(?:"|$)|'[^']*(?:'|$))/g,
];

const languages = [
  /^\s*\(?(?:SELECT\s.*\bFROM|INSERT INTO|UPDATE\s.*\bSET|DELETE FROM|(?:CREATE|ALTER|DROP) (?:TABLE|INDEX|VIEW))\b/s,
  /^\s*(?:SELECT|FROM|WHERE|(?:ORDER|GROUP) BY|(?:LEFT |INNER )?JOIN)\s+[^A-Z\s]/,
  /^\s*(?:select\s.*\bfrom \w+(?: \w+)? (?:where|join|order by)\b|select [^ ]*[*(,.].*\bfrom|insert into|update \w+ set|delete from \w+ where)/s,
  // Style sheets, then date patterns.
  /^\s*(?:[^{}]*\{\s*)?(?:-?[a-z]+(?:-[a-z]+)*\s*:\s*[^:;]+;\s*)+\}?\s*$|^\s*-fx-/,
  /^(?=.*(?:yy|MM|dd|HH|mm))(?:([yMdEHhmsSaZzX])\1*(?!\1)(?:[^\p{L}]|'T'|$)|[^\p{L}])+$/u,
];

const isUnit = oneOf("ms ns px pt dp sp em dpi kb mb gb tb kib mib gib hz khz mhz db bpm fps kbps mm cm km kg");
const isKeyword = oneOf("true false null");

/** Scripts without capitals, in most of which one character can be a word. */
const caseless = /\p{Lo}/u;
const word = /^\p{Lu}?[\p{Ll}\p{M}]+(?:['’]\p{L}+|-[\p{L}\p{M}]+|\(\p{Ll}+\)?)*$|^\p{Lu}\p{Ll}*(?:[-/]\p{L}\p{Ll}+)+$/u;
const capitals = /^\p{Lu}{2,}s?$/u;
const punctuation = /^[\s"'“‘«„¿¡([<*+•–—]+|[\s"'”’»)\]>*.,:;!?…]+$/gu;
/** `&File`, `E&xit`, `_File` */
const mnemonic = /&(?=\p{L})|^_(?=\p{Lu}\p{Ll})|(?<=^\p{Lu}\p{Ll}*)_(?=\p{Ll}+$)/u;

export function wordingOf(value: string): Wording {
  // Most literals are keys and names, and end here.
  if (/^[a-z\d]*(?:[_./][\w./-]*[a-z\d]|[A-Z]\w*[A-Z_]\w*)$/.test(value.slice(0, 200)) && !mnemonic.test(value)) {
    return capitals.test(value) ? wordingOfText(value) : "code";
  }
  const start = value.slice(0, longestText);
  if (!/\p{L}/u.test(start) || languages.some((language) => language.test(start))) return "code";
  return wordingOfText(notWords.reduce((text, pattern) => text.replace(pattern, " "), start));
}

function wordingOfText(text: string): Wording {
  if (caseless.test(text)) return "prose";
  const tokens = text
    .split(/\s+/)
    .map((token) => token.replace(punctuation, "").replace(mnemonic, ""))
    .filter((token) => /\p{L}.*\p{L}/u.test(token) && !isUnit(token.toLowerCase()) && !isKeyword(token));
  const [first] = tokens.filter((token) => word.test(token));
  if (first === undefined) {
    if (tokens.includes("OK")) return "prose";
    return tokens.some((token) => capitals.test(token)) ? "term" : "code";
  }
  if (tokens.length > 1 || /^\p{Lu}|[^ -~]/u.test(first) || /\s|[.…!?]$/.test(text)) return "prose";
  return first.includes("-") ? "code" : "term";
}
