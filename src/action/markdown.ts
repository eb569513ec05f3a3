import { printable } from "../report/printable.js";

/** Text in a code span is the only kind in which GitHub finds no markup, link, emoji, reference or @mention. */
export function code(text: string): string {
  const shown = printable(text);
  const fence = fenceFor(shown, 1);
  const padding = /^[` ]|[` ]$/.test(shown) ? " " : "";
  return `${fence}${padding}${shown}${padding}${fence}`;
}

export function codeBlock(info: string, text: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}${info}\n${text}\n${fence}`;
}

/** A run of characters up to a space, where a string literal and the arguments of a call may hold spaces. */
const word = /(?:"(?:[^"\\]|\\.)*"|(?<=\w)\([^()]*\)|\S)+/g;
const plainWord = /^\(?[\p{L}\p{N}]+(?:['’-]\p{L}+)*\)?$/u;

/** A message on one line, with all but its plain words in code spans. */
export function prose(text: string): string {
  const words = (text.match(word) ?? []).map((match) => {
    const bare = match.replace(/(?<=.)[.,;:]$/, "");
    return plainWord.test(bare) ? match : code(bare) + match.slice(bare.length);
  });
  return words.join(" ");
}

/** The address of a line in a file at a commit. */
export function blobUrl(repositoryUrl: string, commit: string, path: string, line?: number): string {
  const encoded = path
    .split("/")
    .map(encodeURIComponent)
    .join("/")
    .replace(/[()]/g, (bracket) => (bracket === "(" ? "%28" : "%29"));
  return `${repositoryUrl}/blob/${commit}/${encoded}${line === undefined ? "" : `#L${line}`}`;
}

function fenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(shortest, longest + 1));
}
