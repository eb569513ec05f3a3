import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { UserError } from "../../user-error.js";

export interface Questions {
  readonly confirm: (question: string, byDefault: boolean) => Promise<boolean>;
  readonly close: () => void;
}

export const takeDefaults: Questions = {
  confirm: (_question, byDefault) => Promise.resolve(byDefault),
  close: () => undefined,
};

export function askOn(input: Readable, output: Writable): Questions {
  const terminal = createInterface({ input, output });
  const answers = terminal[Symbol.asyncIterator]();
  terminal.on("SIGINT", () => {
    terminal.close();
  });
  let isClosed = false;
  terminal.on("close", () => (isClosed = true));
  return {
    async confirm(question, byDefault) {
      for (;;) {
        terminal.setPrompt(`${question} ${byDefault ? "[Y/n]" : "[y/N]"} `);
        if (!isClosed) terminal.prompt();
        const answer = await answers.next();
        if (answer.done === true) {
          output.write("\n");
          throw new UserError("init was stopped, and nothing was changed");
        }
        const word = answer.value.trim().toLowerCase();
        if (word === "") return byDefault;
        if (/^(?:y|yes|n|no)$/.test(word)) return word.startsWith("y");
      }
    },
    close() {
      terminal.close();
    },
  };
}
