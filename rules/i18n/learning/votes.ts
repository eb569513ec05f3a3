/** How often a place gets translated text, and how often a literal. */
export interface Votes {
  translated: number;
  raw: number;
}

/** Exceptions and logs are for programmers, unless a project plainly holds otherwise. */
export function isText({ translated, raw }: Votes, isDiagnostic: boolean): boolean {
  return isDiagnostic ? translated >= 3 && translated >= 3 * raw : translated > 0 && translated >= raw;
}
