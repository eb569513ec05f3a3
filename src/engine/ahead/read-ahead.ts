import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from "node:worker_threads";
import { threadScript } from "../../assets.js";
import { expectMuchCode, type Preparsed } from "../../syntax/preparse.js";
import type { SourceFile } from "../../syntax/tree.js";
import { free, takenByMain, takenByThread, type Answer, type Job, type ThreadData } from "./protocol.js";

export interface Order {
  readonly file: SourceFile;
  /** False if only its syntax is to be checked. */
  readonly needsTree: boolean;
}

/** Only for a thread that has died. */
const longestWait = 10_000;

/**
 * Has a second thread do the first half of parsing, while this one builds trees and runs the rules. A file that the
 * thread has not reached is parsed here, so a thread that is slow, or fails, changes nothing but the time.
 */
export class ReadAhead {
  private readonly jobs = new Map<SourceFile, Job>();
  private readonly answers = new Map<number, Preparsed | null>();
  private lastId = 0;

  private constructor(
    private readonly thread: Worker,
    private readonly port: MessagePort,
  ) {}

  /** Null where there can be no thread. */
  static start(): ReadAhead | null {
    if (threadScript === null) return null;
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadData = { port: port2 };
    try {
      const thread = new Worker(threadScript, { execArgv: [], workerData, transferList: [port2] });
      thread.on("error", () => undefined).unref();
      expectMuchCode();
      return new ReadAhead(thread, port1);
    } catch {
      return null;
    }
  }

  expect(orders: readonly Order[]): void {
    const states = new SharedArrayBuffer(4 * orders.length);
    const jobs = orders.map(({ file, needsTree }, index) => {
      const job = { id: ++this.lastId, text: file.text, needsTree, state: new Int32Array(states, 4 * index, 1) };
      this.jobs.set(file, job);
      return job;
    });
    this.port.postMessage(jobs);
  }

  /** Null if the caller has to parse the file itself. */
  take(file: SourceFile): Preparsed | null {
    const job = this.jobs.get(file);
    this.jobs.delete(file);
    if (!job || Atomics.compareExchange(job.state, 0, free, takenByMain) === free) return null;
    Atomics.wait(job.state, 0, takenByThread, longestWait);
    while (!this.answers.has(job.id)) {
      const answer = receiveMessageOnPort(this.port)?.message as Answer | undefined;
      if (!answer) return null;
      this.answers.set(answer.id, answer.preparsed);
    }
    const preparsed = this.answers.get(job.id) ?? null;
    this.answers.delete(job.id);
    return preparsed;
  }

  /** Drops the files that were expected and not taken. */
  forget(): void {
    for (const file of this.jobs.keys()) this.take(file);
  }

  stop(): void {
    this.port.close();
    void this.thread.terminate();
  }
}
