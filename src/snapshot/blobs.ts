import { UserError } from "../user-error.js";
import { openBatch, readHeader } from "./batch.js";
import { catFiles } from "./git.js";
import { checkSize } from "./sources.js";

/** The contents of a repository's files, by object id. */
export class Blobs {
  private readonly fetched = new Map<string, Buffer>();
  private batch: ((id: string) => Buffer) | undefined;

  constructor(readonly root: string) {}

  /** Reads, in one process, what is sure to be needed. */
  async prefetch(ids: readonly string[]): Promise<void> {
    const wanted = [...new Set(ids)].filter((id) => !this.fetched.has(id));
    if (wanted.length === 0) return;
    let rest = await catFiles(this.root, wanted);
    for (const id of wanted) {
      const { next } = headerOf(rest, id);
      this.fetched.set(id, rest.subarray(0, next));
      rest = rest.subarray(next);
    }
  }

  read(id: string): Uint8Array {
    const answer = this.fetched.get(id) ?? (this.batch ??= openBatch(this.root))(id);
    const { start, size } = headerOf(answer, id);
    checkSize(size);
    return answer.subarray(start, start + size);
  }
}

function headerOf(answer: Buffer, id: string): { start: number; size: number; next: number } {
  const { start, size, next } = readHeader(answer);
  if (size === null) throw new UserError(`the repository lacks the object ${id}; "git fsck" shows what is damaged`);
  return { start, size, next };
}
