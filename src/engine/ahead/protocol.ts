import type { MessagePort } from "node:worker_threads";
import type { Preparsed } from "../../syntax/preparse.js";

/** Whichever thread is the first to want a file takes it. */
export const [free, takenByMain, takenByThread, answered] = [0, 1, 2, 3];

export interface ThreadData {
  readonly port: MessagePort;
}

export interface Job {
  readonly id: number;
  readonly text: string;
  readonly needsTree: boolean;
  /** One of the four above, in shared memory. */
  readonly state: Int32Array;
}

export interface Answer {
  readonly id: number;
  readonly preparsed: Preparsed | null;
}
