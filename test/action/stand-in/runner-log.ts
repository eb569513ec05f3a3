const commands =
  "error warning notice debug group endgroup stop-commands add-mask add-matcher set-output set-env add-path echo".split(
    " ",
  );

function unescape(text: string): string {
  return text.replace(/%(0D|0A|3A|2C|25)/g, decodeURIComponent);
}

function commandIn(line: string, known: string[]) {
  for (const [pattern, separator] of [
    [/^\s*::(\S+?)(?: (.*?))?::(.*)$/s, ","],
    [/##\[([^\] ]+)(?: ([^\]]*))?\](.*)$/s, ";"],
  ] as const) {
    const [, name, list = "", data] = pattern.exec(line) ?? [];
    if (!known.includes(name)) continue;
    const pairs = list
      .split(separator)
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/s, 2).map(unescape));
    return { name, message: unescape(data), ...Object.fromEntries(pairs) };
  }
  return null;
}

/** Reads a step's output as GitHub's runner does: which commands it obeys, and which annotations it keeps. */
export function readLog(output: string) {
  const obeyed = [];
  const text: string[] = [];
  let resume: string | null = null;
  for (const line of output.split(/\r\n?|\n/)) {
    const command = commandIn(line, resume === null ? commands : [resume]);
    if (!command) text.push(line);
    else if (resume !== null) resume = null;
    else if (command.name === "stop-commands") resume = command.message;
    else obeyed.push(command);
  }
  const kept = (level: string) => obeyed.filter(({ name }) => name === level).slice(0, 10);
  return {
    obeyed,
    text: text.join("\n"),
    annotations: [...kept("error"), ...kept("warning")].filter(({ file }) => file !== undefined),
    failures: kept("error")
      .filter(({ file }) => file === undefined)
      .map(({ message }) => message),
    notices: kept("notice").map(({ message }) => message),
  };
}
