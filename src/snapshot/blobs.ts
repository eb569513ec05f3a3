import { UserError } from "../user-error.js";
import { openBatch, readHeader, type Batch } from "./batch.js";
import { checkSize } from "./sources.js";

/** Both sides of a change read the same other files, but a check of a whole commit must not keep them all. */
const mostBytesKept = 8_000_000;

/** The contents of a repository's files, by object id. */
export class Blobs {
  private readonly fetched = new Map<string, Buffer>();
  private bytesKept = 0;
  private batch: Batch | undefined;

  constructor(readonly root: string) {}

  /** The larger Node has grown, the longer it takes to start a process, so it pays to call this early. */
  open(): Batch {
    return (this.batch ??= openBatch(this.root));
  }

  /** Reads what is sure to be needed. */
  prefetch(ids: readonly string[]): void {
    for (const id of ids) this.answerFor(id);
  }

  read(id: string): Uint8Array {
    const answer = this.answerFor(id);
    const { start, size } = headerOf(answer, id);
    checkSize(size);
    return answer.subarray(start, start + size);
  }

  private answerFor(id: string): Buffer {
    let answer = this.fetched.get(id);
    if (answer) return answer;
    answer = this.open()(id);
    this.bytesKept += headerOf(answer, id).size;
    if (this.bytesKept <= mostBytesKept) this.fetched.set(id, answer);
    return answer;
  }
}

function headerOf(answer: Buffer, id: string): { start: number; size: number } {
  const { start, size } = readHeader(answer);
  if (size === null) throw new UserError(`the repository lacks the object ${id}; "git fsck" shows what is damaged`);
  return { start, size };
}
