import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import picomatch from "picomatch";
import { remembered } from "../../rules/remembered.js";
import type { Config } from "../config/config.js";
import { configName, learnedName, loadConfig } from "../config/load.js";
import { git } from "../snapshot/git.js";
import { isInside } from "../snapshot/locations.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { diskSnapshot, workingTree } from "../snapshot/working-tree.js";
import { findWorkspace, type Workspace } from "../snapshot/workspace.js";
import { DiskWatch } from "./disk-watch.js";

/** The saved files and config that apply to the files of one folder. */
export interface Surroundings {
  readonly root: string;
  readonly snapshot: Snapshot;
  readonly config: Config;
}

/** All that the server has found out from the disk. It is thrown away whole when any of that changes. */
export class DiskState {
  private readonly watch = new DiskWatch();
  private readonly byFolder = new Map<string, Promise<Surroundings>>();
  private readonly snapshots = new Map<string, Promise<Snapshot>>();

  /** `editorFolders` stand in for the root where there is no repository. */
  constructor(private readonly editorFolders: readonly string[]) {}

  isStale(): boolean {
    return this.watch.hasChanged();
  }

  /** Rejects with a `UserError` for a broken config. */
  around(folder: string): Promise<Surroundings> {
    return remembered(this.byFolder, folder, () => this.explore(folder));
  }

  private async explore(folder: string): Promise<Surroundings> {
    const above = foldersUpFrom(folder);
    const cwd = above.find(existsSync) ?? folder;
    const { root: top, isRepository } = await findWorkspace(cwd);
    const named = [
      ...this.editorFolders.filter((candidate) => isInside(candidate, folder)),
      ...above.filter((candidate) => existsSync(join(candidate, configName))),
    ];
    const project = isRepository ? top : named[0];
    const root = project ?? cwd;
    for (const candidate of above.filter((candidate) => isInside(root, candidate))) {
      for (const name of [configName, learnedName]) this.watch.add(join(candidate, name));
    }
    this.watch.add(folder);
    const [config, snapshot] = await Promise.all([
      loadConfig({ root, cwd }),
      // A lone file may lie in the home folder, which is not ours to walk.
      remembered(this.snapshots, root, async () =>
        this.watched(
          root,
          project === undefined ? diskSnapshot(root, () => []) : await this.list({ root, isRepository }),
        ),
      ),
    ]);
    // A bundle may appear where none has been read yet.
    for (const glob of config.translation.functions.flatMap(({ bundles = [] }) => bundles)) {
      this.watch.add(resolve(root, picomatch.scan(glob, { unescape: true }).base));
    }
    return { root, snapshot, config };
  }

  /** The log of `HEAD` grows with each checkout or pull, which may bring files to any folder. */
  private async list(workspace: Workspace): Promise<Snapshot> {
    const { root, isRepository } = workspace;
    if (isRepository) this.watch.add(resolve(root, (await git(root, ["rev-parse", "--git-path", "logs/HEAD"])).trim()));
    return workingTree(workspace);
  }

  /** A folder is watched with each file in it, so that a new translation beside a bundle is seen. */
  private watched(root: string, disk: Snapshot): Snapshot {
    const searches = new Map<string, readonly string[]>();
    return {
      paths: () => disk.paths(),
      read: (path) => {
        const absolute = resolve(root, path);
        this.watch.add(absolute);
        this.watch.add(dirname(absolute));
        return disk.read(path);
      },
      search: (texts, ending) =>
        remembered(searches, JSON.stringify([texts, ending]), () => disk.search(texts, ending)),
    };
  }
}

function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}
