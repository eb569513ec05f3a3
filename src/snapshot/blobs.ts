import { UserError } from "../user-error.js";
import { mostIdsAtOnce, openBatch, readHeader, type Batch } from "./batch.js";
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

  /** Reads what is sure to be needed, as far as it will be kept. */
  prefetch(ids: readonly string[]): void {
    const fresh = [...new Set(ids)].filter((id) => !this.fetched.has(id));
    while (fresh.length > 0 && this.bytesKept <= mostBytesKept) this.fetch(fresh.splice(0, mostIdsAtOnce));
  }

  read(id: string): Uint8Array {
    const answer = this.fetched.get(id) ?? this.fetch([id])[0] ?? Buffer.alloc(0);
    const { start, size } = headerOf(answer, id);
    checkSize(size);
    return answer.subarray(start, start + size);
  }

  private fetch(ids: readonly string[]): Buffer[] {
    const answers = this.open()(ids);
    answers.forEach((answer, index) => {
      const id = ids[index] ?? "";
      this.bytesKept += headerOf(answer, id).size;
      if (this.bytesKept <= mostBytesKept) this.fetched.set(id, answer);
    });
    return answers;
  }
}

function headerOf(answer: Buffer, id: string): { start: number; size: number } {
  const { start, size } = readHeader(answer);
  if (size === null) throw new UserError(`the repository lacks the object ${id}; "git fsck" shows what is damaged`);
  return { start, size };
}
