import { spawn } from "node:child_process";
import { readSync, writeSync } from "node:fs";
import { gitEnvironment, GitFailure, gitSync } from "./git.js";

/** Gives the answer of `git cat-file --batch` for one object. */
export type Batch = (id: string) => Buffer;

/** Where the first object of an answer lies. A missing one has no size. */
export function readHeader(answer: Buffer): { start: number; size: number | null; next: number } {
  const start = answer.indexOf("\n") + 1;
  const size = /^\S+ \S+ (\d+)\n$/.exec(answer.toString("latin1", 0, start))?.[1];
  if (size === undefined) return { start, size: null, next: start };
  return { start, size: Number(size), next: start + Number(size) + 1 };
}

/** The part of libuv's pipe that Node does not document. On Windows it has no descriptor. */
interface Pipe {
  readonly fd: number;
  setBlocking(blocking: boolean): number;
  unref(): void;
}

/**
 * Rules read other files one by one and cannot await, and a process for each would take most of a hook's time. So
 * one git process stays open, on blocking pipes. It does not keep Node alive, and ends when its input closes.
 */
export function openBatch(root: string): Batch {
  const args = ["cat-file", "--batch"];
  const child = spawn("git", args, {
    cwd: root,
    env: gitEnvironment(),
    stdio: ["pipe", "pipe", "ignore"],
    windowsHide: true,
  });
  const withOwnProcess: Batch = (id) => gitSync(root, args, `${id}\n`);
  child.on("error", () => undefined).unref();
  const requests = blockingPipe(child.stdin);
  const answers = blockingPipe(child.stdout);
  if (requests === null || answers === null) {
    child.kill();
    return withOwnProcess;
  }
  let isOpen = true;
  child.once("exit", () => (isOpen = false));
  return (id) => {
    try {
      if (!isOpen) return withOwnProcess(id);
      writeSync(requests.fd, `${id}\n`);
      return readAnswer(answers.fd);
    } catch {
      // Git gave up, and a process of its own will say why.
      isOpen = false;
      return withOwnProcess(id);
    }
  };
}

function blockingPipe(stream: object): Pipe | null {
  const { _handle: pipe } = stream as { _handle?: Partial<Pipe> | null };
  if (pipe?.fd === undefined || pipe.fd < 0 || pipe.setBlocking?.(true) !== 0) return null;
  pipe.unref?.();
  return pipe as Pipe;
}

function readAnswer(fd: number): Buffer {
  const fill = (buffer: Buffer, from: number): number => {
    const count = readSync(fd, buffer, from, buffer.length - from, null);
    if (count === 0) throw new GitFailure("cat-file", "its output ended early");
    return from + count;
  };
  const head = Buffer.alloc(256);
  let length = 0;
  while (!head.includes("\n")) length = fill(head, length);
  const answer = Buffer.allocUnsafe(readHeader(head).next);
  head.copy(answer, 0, 0, length);
  while (length < answer.length) length = fill(answer, length);
  return answer;
}
