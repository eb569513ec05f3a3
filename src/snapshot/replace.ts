import { chmodSync, chownSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { UserError } from "../user-error.js";
import { reasonOf } from "./disk.js";

export interface Replacement {
  /** Absolute. A symbolic link stays one, and its target is replaced. */
  readonly file: string;
  readonly before: Uint8Array;
  readonly after: Uint8Array;
}

const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Replaces all of these files or none, keeping mode and owner. A signal takes effect only when that is done. */
export async function replaceFiles(replacements: readonly Replacement[]): Promise<void> {
  const received: NodeJS.Signals[] = [];
  const postpone = (signal: NodeJS.Signals): void => void received.push(signal);
  for (const signal of signals) process.on(signal, postpone);
  try {
    replaceAll(replacements);
  } finally {
    // Listeners hear of a signal only when the event loop has polled again.
    await delay(1).then(() => new Promise(setImmediate));
    for (const signal of signals) process.off(signal, postpone);
    if (received[0]) process.kill(process.pid, received[0]);
  }
}

/** Every new version is written beside its file first, so that a full disk is met before anything has changed. */
function replaceAll(replacements: readonly Replacement[]): void {
  const drafts: { target: string; draft: string; before: Uint8Array }[] = [];
  let renamed = 0;
  let current = "";
  try {
    for (const { file, before, after } of replacements) {
      current = file;
      const target = realpathSync(file);
      const draft = join(dirname(target), `.javelint-${String(process.pid)}-${String(drafts.length)}.tmp`);
      drafts.push({ target, draft, before });
      writeLike(target, draft, after);
    }
    for (const { target, draft } of drafts) {
      current = target;
      renameSync(draft, target);
      renamed++;
    }
  } catch (error) {
    for (const { draft } of drafts.slice(renamed)) rmSync(draft, { force: true });
    for (const { target, draft, before } of drafts.slice(0, renamed)) {
      writeLike(target, draft, before);
      renameSync(draft, target);
    }
    throw new UserError(`cannot write ${JSON.stringify(current)} (${reasonOf(error)}), so these fixes were not made`);
  }
}

function writeLike(original: string, draft: string, bytes: Uint8Array): void {
  const { mode, uid, gid } = statSync(original);
  writeFileSync(draft, bytes, { mode, flag: "wx", flush: true });
  try {
    chownSync(draft, uid, gid);
  } catch {
    // Only root may give a file away; an editor that saves atomically has the same limit.
  }
  chmodSync(draft, mode);
}
