import { oneOf } from "./flow/words.js";

/**
 * How a string reads. `prose` is text wherever it is shown. A `term` is one word in lower case or in capitals, which
 * is text on a button and a name in most other places. `code` has no words.
 */
export type Wording = "prose" | "term" | "code";

/** Only the start of a very long string is read. */
const longestText = 1000;

const identifier = /^[a-z\d]*[_./][\w./-]*[a-z\d]$/;

const notWords = [
  /<(style|script)\b.*?(?:<\/\1>|$)/gis,
  // A tag, or the part of one that a concatenation left at either end.
  /<[/!?]?[a-z][\w:-]*(?:\s[^<>=]*=[^<>]*|\s*\/?|\snowrap)(?:>|$)|<!DOCTYPE[^>]*>|^[^<>"']*["'][^<>]*(?<![-=\s])>/gi,
  /&(?:#?\w+;|nbsp|[lg]t\b)/g,
  /\b(?:[a-z][\w+.-]{0,20}:\/\/|www\.|mailto:)\S*/gi,
  /\$\{[^{}]*\}|\{\w*(?:,\s*(?:number|date|time)[^{}]*)?\}/g,
  /%(?:\d+\$)?[-#+,(]*\d*(?:\.\d+)?(?:[tT][a-zA-Z]|[bcdefgnosxSX])|%\d/g,
  /\b[\w-]+=(?:"[^"]*(?:"|$)|'[^']*(?:'|$))/g,
  // Package patterns, then style properties.
  /\b\w+\.\*+|\b(?:-fx|font|margin|padding|border|background|text)-[a-z-]+\s*:[^;]*/g,
];

const languages = [
  /^\s*\(?(?:SELECT\s.*\bFROM|INSERT INTO|UPDATE\s.*\bSET|DELETE FROM|(?:CREATE|ALTER|DROP) (?:TABLE|INDEX|VIEW))\b/s,
  /^\s*(?:SELECT|FROM|WHERE|(?:ORDER|GROUP) BY|(?:LEFT |INNER )?JOIN)\s+[^A-Z\s]/,
  /^\s*(?:select\s.*\bfrom \w+(?: \w+)? (?:where|join|order by)\b|select [^ ]*[*(,.].*\bfrom|insert into|update \w+ set|delete from \w+ where)/s,
  // A style sheet, JSON, a date pattern.
  /^(?:[^{}]*\{)?(?:\s*[a-z-]+ ?:[^:;]+;)+\s*(?:\}\s*)?$/,
  /^\s*\[?\{\s*"[^"]*"\s*:/,
  /^(?=.*(?:yy|MM|dd|HH|mm))(?:([yMdEHhmsSaZzX])\1*(?=\P{L}|$)|'T'|\P{L})+$/u,
];

const isSymbol = oneOf(`
  true false null ms ns µs px pt dp sp em dpi kb mb gb tb kib mib gib hz khz mhz db bpm fps kbps mm cm km kg`);

/** Other capitals that are this short are acronyms. */
const isShortWord = oneOf("NO ON GO UP YES OFF ADD ALL END NEW RUN SET");

/** The letters of scripts without capitals, in most of which one character can be a word. */
const caseless = /\p{Lo}/u;
const word =
  /^(?:\p{Lu}+-)?\p{Lu}?[\p{Ll}\p{M}]+(?:['’-][\p{L}\p{M}]+|\(\p{Ll}+)*$|^\p{Lu}\p{Ll}*(?:[-/]\p{L}\p{Ll}+)+$|^\p{L}['’]\p{L}+$/u;
const punctuation = /^(?:["'“‘«„¿¡([<*+•–—]|-{2,})+|(?:["'”’»)\]>*.,:;!?…]|--){1,12}$/gu;
/** `&File`, `E&xit`, `_File`, `E_xit` */
const mnemonic = /&(?=\p{L})|^_(?=\p{Lu}\p{Ll})|(?<=^\p{Lu}\p{Ll}*)_(?=\p{Ll}+$)/u;

function isWordInCapitals(token: string): boolean {
  return /^\p{Lu}{4,}$/u.test(token) ? /[^B-DF-HJ-NP-TV-XZ]/.test(token) : isShortWord(token);
}

export function wordingOf(value: string): Wording {
  const start = value.slice(0, longestText);
  if (identifier.test(start) && !mnemonic.test(start)) return "code";
  if (!/\p{L}/u.test(start) || languages.some((language) => language.test(start))) return "code";
  const text = notWords.reduce((rest, pattern) => rest.replace(pattern, " "), start);
  if (caseless.test(text)) return "prose";

  const tokens = text
    .split(/\s+|(?<=\p{Ll}{2}[:,])(?=\p{Lu}\p{Ll})/u)
    .map((token) => token.replace(punctuation, "").replace(mnemonic, ""))
    .filter((token) => token.length > 1 && /\p{L}/u.test(token) && !isSymbol(token.toLowerCase()));
  const first = tokens.find((token) => word.test(token));
  if (first === undefined) {
    const capitals = tokens.filter(isWordInCapitals).length;
    if (tokens.includes("OK") || capitals > 2 || (capitals > 0 && /[!?]$/.test(text))) return "prose";
    return capitals > 0 ? "term" : "code";
  }
  if (tokens.length > 1 || /^\p{Lu}|[^ -~]/u.test(first) || /\s|[.…!?]$/.test(text)) return "prose";
  return first.includes("-") ? "code" : "term";
}
