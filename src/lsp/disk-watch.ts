import { statSync } from "node:fs";

/**
 * Tells whether any of some files or folders has changed. It polls, because many editors send no file events, and
 * the system's own events miss network drives and containers.
 */
export class DiskWatch {
  private readonly stamps = new Map<string, string>();

  /** Call it before reading, so that a write in between counts as a change. The path need not exist. */
  add(path: string): void {
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
  }

  hasChanged(): boolean {
    for (const [path, stamp] of this.stamps) if (stampOf(path) !== stamp) return true;
    return false;
  }
}

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join() : "missing";
  } catch {
    return "unreadable";
  }
}
