/**
 * The files of one state: the working tree, the index, a commit or an editor. Paths are relative to the root,
 * with `/`. Reading is synchronous, because a rule's question may need another file at any time.
 */
export interface Snapshot {
    /** Every regular file, sorted. Computed when first asked for. */
    paths(): readonly string[];
    /** Null where there is no such file. Throws a `UserError` for one that is unreadable or too large. */
    read(path: string): Uint8Array | null;
    /** The files with this ending (`.java`) that hold any of these texts, sorted. It reads the whole project. */
    search(texts: readonly string[], ending: string): readonly string[];
}
export interface ChangedFile {
    /** Null for a deleted file. */
    readonly path: string | null;
    /** Null for an added file; differs from `path` after a rename. */
    readonly oldPath: string | null;
}
/** An earlier state, and the files in which the new state differs from it. */
export interface Base {
    readonly snapshot: Snapshot;
    readonly files: readonly ChangedFile[];
}
/** A finding is new if it is new against every base. There are several during a merge. */
export interface Change {
    readonly snapshot: Snapshot;
    readonly bases: readonly Base[];
}
