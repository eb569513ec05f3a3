const slash = 0x2f;

function hashOfFileName(path: string): number {
  let hash = 0;
  for (let index = path.length - 1; index >= 0 && path.charCodeAt(index) !== slash; index--) {
    hash = (Math.imul(hash, 31) + path.charCodeAt(index)) | 0;
  }
  return hash;
}

/**
 * Finds paths by file name. Every run builds one over the whole repository to ask it a few hundred questions, so it is
 * a hash table that makes no strings and no lists, which a `Map` would for each file.
 */
export class PathIndex {
  /** For each bucket its last path, and for each path the one before it in its bucket; as index + 1, and 0 for none. */
  private readonly last: Int32Array;
  private readonly previous: Int32Array;

  constructor(private readonly paths: readonly string[]) {
    this.last = new Int32Array(paths.length | 1);
    this.previous = new Int32Array(paths.length);
    paths.forEach((path, index) => {
      const bucket = this.bucketOf(path);
      this.previous[index] = this.last[bucket] ?? 0;
      this.last[bucket] = index + 1;
    });
  }

  /** In their original order. */
  named(fileName: string): string[] {
    const found: string[] = [];
    for (let entry = this.last[this.bucketOf(fileName)]; entry; entry = this.previous[entry - 1]) {
      const path = this.paths[entry - 1];
      if (path === fileName || path?.endsWith(`/${fileName}`)) found.push(path);
    }
    return found.reverse();
  }

  private bucketOf(path: string): number {
    return (hashOfFileName(path) & 0x3fffffff) % this.last.length;
  }
}
