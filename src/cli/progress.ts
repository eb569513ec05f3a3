import { isatty } from "node:tty";
import type { Timing } from "../engine/timing.js";
import { say, showStatus } from "./terminal.js";

const firstAfter = 700;
const thenEvery = 100;

/** On a terminal, counts the files on one line of stderr once the work has taken long enough to wonder. */
export async function withProgress<Value>(
  label: string,
  work: (onProgress: (done: number, total: number) => void) => Promise<Value>,
): Promise<Value> {
  const first = Date.now() + firstAfter;
  let next = first;
  let isTerminal: boolean | undefined;
  try {
    return await work((done, total) => {
      if (Date.now() < next || !(isTerminal ??= isatty(2) && process.env.TERM !== "dumb")) return;
      next = Date.now() + thenEvery;
      showStatus(`${label} ${done} of ${total} files`);
    });
  } finally {
    if (next !== first) showStatus("");
  }
}

export function showTiming({ milliseconds }: Timing): void {
  const total = performance.now();
  const rows = [...milliseconds].sort(([, a], [, b]) => b - a);
  const rest = total - rows.reduce((sum, [, time]) => sum + time, 0);
  if (rest > 0) rows.push(["load the engine, format the report", rest]);
  for (const [name, time] of [...rows, ["total", total] as const]) say(`${time.toFixed(0).padStart(7)} ms  ${name}`);
}
