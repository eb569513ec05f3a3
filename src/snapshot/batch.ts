import { spawn, type SpawnOptions } from "node:child_process";
import { readSync, writeSync } from "node:fs";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { asBuffer } from "./charsets.js";
import { gitEnvironment, gitSync } from "./git.js";

/** A running `git cat-file --batch`, and blocking calls to talk to it. It ends with Node, and does not hold it up. */
interface Connection {
  send(request: string): void;
  /** The next part of the output; empty at its end. */
  receive(): Uint8Array;
}

/** Gives git's answer for each object. */
export type Batch = (ids: readonly string[]) => Buffer[];

/** The ids of one request must fit in the smallest pipe, since git stops reading while nobody reads its answers. */
export const mostIdsAtOnce = 20;

const command = ["cat-file", "--batch"];

/** Where the first object of an answer lies. A missing one has no size. */
export function readHeader(answer: Buffer): { start: number; size: number | null; next: number } {
  const start = answer.indexOf("\n") + 1;
  const size = /^\S+ \S+ (\d+)\n$/.exec(answer.toString("latin1", 0, start))?.[1];
  if (size === undefined) return { start, size: null, next: start };
  return { start, size: Number(size), next: start + Number(size) + 1 };
}

/**
 * Rules read other files one by one and cannot await, and a process for each file would take most of a hook's time, so
 * one process stays open.
 */
export function openBatch(root: string, platform = process.platform): Batch {
  const options: SpawnOptions = {
    cwd: root,
    env: gitEnvironment(),
    stdio: ["pipe", "pipe", "ignore"],
    windowsHide: true,
  };
  let connection: Connection | null = (platform === "win32" ? null : overPipes(options)) ?? overThread(options);
  return (ids) => {
    const answers = connection && ask(connection, ids);
    if (answers) return answers;
    // Git gave up, and a process of its own will say why.
    connection = null;
    return ids.map((id) => gitSync(root, command, `${id}\n`));
  };
}

function ask(connection: Connection, ids: readonly string[]): Buffer[] | null {
  let parts: Uint8Array[] = [];
  let length = 0;
  const receive = (): void => {
    const part = connection.receive();
    if (part.length === 0) throw new Error("git has ended");
    parts.push(part);
    length += part.length;
  };
  try {
    connection.send(`${ids.join("\n")}\n`);
    return ids.map(() => {
      while (!parts.some((part) => part.includes(0x0a))) receive();
      const { next } = readHeader(joined(parts));
      while (length < next) receive();
      const received = joined(parts);
      length -= next;
      parts = length > 0 ? [received.subarray(next)] : [];
      return received.subarray(0, next);
    });
  } catch {
    return null;
  }
}

function joined(parts: readonly Uint8Array[]): Buffer {
  const [first] = parts;
  return first && parts.length === 1 ? asBuffer(first) : Buffer.concat(parts);
}

/** The part of libuv's pipe that Node does not document. */
interface Pipe {
  readonly fd?: number;
  setBlocking?(blocking: boolean): number;
  unref?(): void;
}

/** Null where pipes have no descriptor that can be made to block. */
function overPipes(options: SpawnOptions): Connection | null {
  const child = spawn("git", command, options).on("error", () => undefined);
  child.unref();
  const [requests, answers] = [child.stdin, child.stdout].map((stream) => {
    const pipe = (stream as { _handle?: Pipe } | null)?._handle;
    pipe?.unref?.();
    return pipe?.setBlocking?.(true) === 0 ? pipe : undefined;
  });
  if (requests?.fd === undefined || answers?.fd === undefined) {
    child.kill();
    return null;
  }
  const buffer = Buffer.allocUnsafe(128 * 1024);
  return {
    // A pipe that Node has closed gives a negative descriptor, never one that may have been reused.
    send: (request) => void writeSync(requests.fd ?? -1, request),
    receive: () => Buffer.from(buffer.subarray(0, readSync(answers.fd ?? -1, buffer))),
  };
}

/** It is text so that no bundle has to ship it as a file. */
const relay = `
  Promise.all([import("node:worker_threads"), import("node:child_process")]).then(([{ workerData }, { spawn }]) => {
    const { command, options, port, sent } = workerData;
    const pass = (part) => {
      port.postMessage(part);
      Atomics.add(sent, 0, 1);
      Atomics.notify(sent, 0);
    };
    const end = () => pass(new Uint8Array(0));
    const child = spawn("git", command, options).on("error", end).on("close", end);
    child.stdout.on("data", pass);
    child.stdin.on("error", end);
    port.on("message", (request) => child.stdin.write(request));
  });`;

/** Only for a thread that has died; a partial clone may take seconds to fetch one object. */
const longestWait = 30_000;

/** Works everywhere, at the price of starting a thread that does the waiting. */
function overThread(options: SpawnOptions): Connection {
  const { port1: port, port2 } = new MessageChannel();
  const sent = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { command, options, port: port2, sent };
  new Worker(relay, { eval: true, execArgv: [], workerData, transferList: [port2] })
    .on("error", () => undefined)
    .unref();
  let received = 0;
  return {
    send(request) {
      port.postMessage(request);
    },
    receive() {
      // A notice may be a late one for the part before.
      while (Atomics.wait(sent, 0, received, longestWait) === "ok");
      received++;
      const part: unknown = receiveMessageOnPort(port)?.message;
      return part instanceof Uint8Array ? part : new Uint8Array(0);
    },
  };
}
