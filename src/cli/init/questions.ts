import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { UserError } from "../../user-error.js";

export interface Questions {
  /** Asks until the answer fits. The empty answer, which takes the default, always does. */
  readonly ask: (question: string, valid: RegExp) => Promise<string>;
  readonly close: () => void;
}

export const takeDefaults: Questions = { ask: () => Promise.resolve(""), close: () => undefined };

export function askOn(input: Readable, output: Writable): Questions {
  const terminal = createInterface({ input, output });
  const answers = terminal[Symbol.asyncIterator]();
  const close = terminal.close.bind(terminal);
  let isClosed = false;
  terminal.on("SIGINT", close).on("close", () => (isClosed = true));
  return {
    async ask(question, valid) {
      for (;;) {
        terminal.setPrompt(`${question} `);
        if (!isClosed) terminal.prompt();
        const line = await answers.next();
        if (line.done === true) {
          output.write("\n");
          throw new UserError("init was stopped, and nothing was changed");
        }
        const answer = line.value.trim();
        if (answer === "" || valid.test(answer)) return answer;
      }
    },
    close,
  };
}

export async function confirm(questions: Questions, question: string, byDefault: boolean): Promise<boolean> {
  const answer = await questions.ask(`${question} ${byDefault ? "[Y/n]" : "[y/N]"}`, /^(?:y|yes|n|no)$/i);
  return answer === "" ? byDefault : /^y/i.test(answer);
}
