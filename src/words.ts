import { distance } from "fastest-levenshtein";

const longestQuote = 60;

/** Source text for a message: in double quotes, on one line, and cut if it is long. */
export function quote(text: string): string {
  const characters = Array.from(text.slice(0, 2 * longestQuote + 1));
  return JSON.stringify(characters.length > longestQuote ? `${characters.slice(0, longestQuote - 1).join("")}…` : text);
}

/** The candidate that `word` is most likely a misspelling of; null if none is close. */
export function nearest(word: string, candidates: Iterable<string>): string | null {
  const folded = word.toLowerCase();
  let best: string | null = null;
  let bestDistance = Math.max(2, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const apart = distance(folded, candidate.toLowerCase());
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best;
}

/** `1 file`, `2 files`. */
export function counted(count: number, noun: string): string {
  return `${String(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** What to say after "unknown …": the nearest spelling, or else all the valid ones. */
export function suggestion(word: string, valid: readonly string[]): string {
  const near = nearest(word, valid);
  return near === null ? `use one of ${valid.join(", ")}` : `did you mean "${near}"?`;
}
