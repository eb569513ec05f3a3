/** Made when first needed: V8 takes about a millisecond over each literal that names a Unicode property. */
let patterns: Readonly<Record<"start" | "part" | "visible", RegExp>> | undefined;

function matches(character: string, name: keyof NonNullable<typeof patterns>): boolean {
  patterns ??= {
    start: new RegExp(String.raw`[\p{L}\p{Nl}\p{Sc}\p{Pc}]`, "u"),
    part: new RegExp(String.raw`[\p{Nd}\p{Mc}\p{Mn}\p{Cf}\0-\b\x0e-\x1b\x7f-\x9f]`, "u"),
    visible: new RegExp(String.raw`[\p{P}\p{S}]`, "u"),
  };
  return patterns[name].test(character);
}

/** As `Character.isJavaIdentifierStart` and `isJavaIdentifierPart`. */
export function isOfName(character: string, isFirst: boolean): boolean {
  return matches(character, "start") || (!isFirst && matches(character, "part"));
}

export function describe(character: string): string {
  const codePoint = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  return matches(character, "visible") ? `${character} (${codePoint})` : codePoint;
}
