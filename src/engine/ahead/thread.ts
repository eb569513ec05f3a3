/** The second thread of a large run. It is bundled by itself, with the scanner and tree-sitter. */
// eslint-disable-next-line no-restricted-imports -- the priority changes no result
import { getPriority, platform, setPriority } from "node:os";
import { workerData } from "node:worker_threads";
import { expectMuchCode, preparse } from "../../syntax/preparse.js";
import { answered, free, takenByThread, type Answer, type Job, type ThreadData } from "./protocol.js";

const lowPriority = 10;

const { port } = workerData as ThreadData;
expectMuchCode();
// It is far ahead of the rules, and should not take a core from them. Only Linux keeps a priority for each thread.
if (platform() === "linux" && getPriority() < lowPriority) setPriority(lowPriority);

port.on("message", (jobs: readonly Job[]) => {
  for (const { id, text, needsTree, state } of jobs) {
    if (Atomics.compareExchange(state, 0, free, takenByThread) !== free) continue;
    try {
      const preparsed = preparse(text, needsTree);
      const answer: Answer = { id, preparsed };
      port.postMessage(answer, preparsed?.tree ? [preparsed.tree.buffer, preparsed.comments.buffer] : []);
    } finally {
      Atomics.store(state, 0, answered);
      Atomics.notify(state, 0);
    }
  }
});
