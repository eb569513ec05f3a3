import type { Blobs } from "./blobs.js";
import { git, gitSync, isRegularFile, records } from "./git.js";
import { searchFiles } from "./search.js";
import type { Snapshot } from "./snapshot.js";

/** `git grep` goes through each file once for each text, so for more than this, one pass of our own is faster. */
const mostTextsForGrep = 20;

/** The files of a commit or, for null, of the index. */
export class StoredSnapshot implements Snapshot {
  private listing: string | undefined;
  private idsByPath: ReadonlyMap<string, string> | undefined;
  private sorted: readonly string[] | undefined;

  constructor(
    private readonly blobs: Blobs,
    private readonly commit: string | null,
  ) {}

  /** Lists the files ahead of need, beside other work. */
  async prefetch(): Promise<void> {
    this.listing ??= await git(this.blobs.root, this.listCommand());
  }

  paths(): readonly string[] {
    return (this.sorted ??= [...this.ids().keys()].sort());
  }

  read(path: string): Uint8Array | null {
    const id = this.ids().get(path);
    return id === undefined ? null : this.blobs.read(id);
  }

  search(texts: readonly string[], ending: string): readonly string[] {
    if (texts.length === 0) return [];
    const candidates = texts.length > mostTextsForGrep ? this.paths() : this.grep(texts, ending);
    return searchFiles((path) => this.read(path), candidates, texts, ending);
  }

  private listCommand(): string[] {
    return this.commit === null ? ["ls-files", "-z", "--stage"] : ["ls-tree", "-z", "-r", this.commit];
  }

  private ids(): ReadonlyMap<string, string> {
    if (this.idsByPath) return this.idsByPath;
    const ids = new Map<string, string>();
    // `<mode> <id> <stage>\t<path>` in the index, `<mode> blob <id>\t<path>` in a commit.
    const [before, after] = this.commit === null ? ["100644 ".length, " 0".length] : ["100644 blob ".length, 0];
    for (const record of records(this.listing ?? gitSync(this.blobs.root, this.listCommand()).toString())) {
      const tab = record.indexOf("\t");
      if (isRegularFile(record)) ids.set(record.slice(tab + 1), record.slice(before, tab - after));
    }
    return (this.idsByPath = ids);
  }

  /** Git compares bytes, so it is asked for the ASCII start of each text, and for the marks of UTF-16. */
  private grep(texts: readonly string[], ending: string): string[] {
    const patterns = [...texts.map((text) => text.replace(/[^ -~].*/s, "")), "\xff\xfe", "\xfe\xff"];
    if (patterns.includes("")) return [...this.paths()];
    const options = ["-z", "-l", "-F", "--no-color", "--no-recurse-submodules", "-f", "-"];
    const args = ["grep", ...options, this.commit ?? "--cached", "--", `*${ending}`];
    const found = records(gitSync(this.blobs.root, args, Buffer.from(patterns.join("\n"), "latin1")).toString());
    const prefix = this.commit === null ? "" : `${this.commit}:`;
    return [...new Set(found)].map((name) => name.slice(prefix.length));
  }
}
