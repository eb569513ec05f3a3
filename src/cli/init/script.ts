/** A command in `sh`: at the start of a line, or after an operator or keyword. */
const commandStart = String.raw`(?:^|[;&|(){]|\b(?:then|do|else)\s)\s*`;
/** What may keep a later line from running, or from running at the root. `exit 1` is harmless: the commit is off. */
const detour = String.raw`(?:exit(?![ \t]+[1-9])\b|(?:exec|cd|pushd|return|source|trap|\.)\s)`;
const huskyLoader = /^\.\s.*\/_\/husky\.sh.*$/m;

/** Git runs a script without a `#!` line with `sh`. */
export function isShellScript(text: string): boolean {
  if (text.includes("\0")) return false;
  return !text.startsWith("#!") || /^#!.*[\s/](?:ba|da|a|k|z)?sh(?:\s|$)/.test(text.split("\n", 1).join());
}

export function withoutComments(text: string): string {
  return text.replace(/^\s*#.*$/gm, "");
}

/**
 * Adds lines to a hook so that they always run and the hook's own verdict stands. They end in LF whatever the file
 * has, because `sh` takes a CR for a part of the last word. `stopsOnError` says that the hook runs under `sh -e`.
 */
export function addToScript(text: string, lines: string, stopsOnError: boolean): string {
  const code = withoutComments(text)
    .replace(huskyLoader, "")
    .replace(/\|\|\s*exit(?: \$\?)?\s*$/gm, "")
    .trim();
  if (new RegExp(commandStart + detour, "m").test(code) || code.endsWith("\\")) {
    const start = preambleEnd(text);
    return `${text.slice(0, start)}${lines}\n${text.slice(start)}`;
  }
  // The last command's status is the hook's, and `sh -e` does not stop at a failure before `&&` or after `!`.
  const losesVerdict = code !== "" && (!stopsOnError || /&&|^\s*!|\bset \+e/m.test(code));
  const ended = text === "" || text.endsWith("\n") ? text : `${text}\n`;
  return `${ended}${losesVerdict ? "[ $? -eq 0 ] || exit 1\n" : ""}${text === "" ? "" : "\n"}${lines}`;
}

/** After the `#!` line, or after the line by which husky 8 starts the script anew. */
function preambleEnd(text: string): number {
  const last = huskyLoader.exec(text) ?? /^#!/.exec(text);
  return last ? text.indexOf("\n", last.index) + 1 : 0;
}
