/** Makes a key for a new message in the style of those that a bundle has. */
import type { Entry } from "./properties.js";

const mostWords = 5;
const longestWord = 24;

function wordsOf(text: string): string[] {
  const bare = text
    .replace(/<[^<>]*>|['\u2019]/g, "")
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "");
  return (bare.toLowerCase().match(/[a-z\d]+/g) ?? []).slice(0, mostWords).map((word) => word.slice(0, longestWord));
}

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** The ways to join words, each with a pattern that finds its joints in a key. The first wins a tie. */
const joinings: readonly (readonly [RegExp, (words: readonly string[]) => string])[] = [
  [/[a-z\d]\.[a-z]/g, (words) => words.join(".")],
  [/[a-z\d]_[a-z]/g, (words) => words.join("_")],
  [/[a-z\d]-[a-z]/g, (words) => words.join("-")],
  [/[a-z][A-Z]/g, (words) => words.map((word, at) => (at === 0 ? word : capitalized(word))).join("")],
  [/[A-Z\d]_[A-Z]/g, (words) => words.join("_").toUpperCase()],
];

const isUsual = (entries: readonly Entry[], test: (entry: Entry) => boolean): boolean =>
  2 * entries.filter(test).length > entries.length;

export function usesTextAsKey(entries: readonly Entry[]): boolean {
  return isUsual(entries, ({ key, value }) => key === value);
}

/** `className` is that of the class in which the text stands. */
export function keyFor(text: string, className: string, entries: readonly Entry[]): string {
  const classPrefix = /^[A-Z][a-z]\w*?([._])(?=\w)/;
  const hasPrefix = isUsual(entries, ({ key }) => classPrefix.test(key));
  const sample = entries.map(({ key }) => (hasPrefix ? key.replace(classPrefix, "") : key)).join("\n");
  const [join] = joinings
    .map(([joint, joining]) => ({ joining, count: sample.match(joint)?.length ?? 0 }))
    .sort((a, b) => b.count - a.count)
    .map(({ joining }) => joining);
  const words = wordsOf(text);
  const name = join?.(words.length > 0 ? words : ["text"]) ?? "";
  if (!hasPrefix) return name;
  return className + (isUsual(entries, ({ key }) => classPrefix.exec(key)?.[1] === "_") ? "_" : ".") + name;
}
