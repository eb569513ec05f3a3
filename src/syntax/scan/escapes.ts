/** A backslash starts an escape only if it is not itself escaped, so pairs are matched to be passed over. */
const unicodeEscape = /\\\\|\\u+([0-9a-fA-F]{4})/g;

export function decodeUnicodeEscapes(text: string): string {
  return text.includes("\\u") ? text.replace(unicodeEscape, decodeMatch) : text;
}

function decodeMatch(match: string, digits: string | undefined): string {
  return digits === undefined ? match : String.fromCharCode(parseInt(digits, 16));
}

/** For each unit of the decoded text, and for its end, the offset in `text`. */
export function savedOffsets(text: string): Int32Array {
  const offsets = new Int32Array(text.length + 1);
  let decoded = 0;
  let saved = 0;
  for (const match of text.matchAll(unicodeEscape)) {
    if (match[1] === undefined) continue;
    while (saved <= match.index) offsets[decoded++] = saved++;
    saved = match.index + match[0].length;
  }
  while (saved <= text.length) offsets[decoded++] = saved++;
  return offsets;
}
