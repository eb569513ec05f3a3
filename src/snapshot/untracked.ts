import { execFile } from "node:child_process";
import { contentsOf } from "./disk.js";
import { gitEnvironment, GitFailure, records } from "./git.js";

const command = ["ls-files", "-z", "--others", "--exclude-standard"];

/** Git cuts a very long warning short, so the reason may be missing. */
const skippedFolder = /^warning: could not open directory '([^]*?)(?:\/?': [^'\n]*\n|$(?![^]))/gm;

/**
 * What git neither tracks nor ignores. It names a folder that it cannot read only in a warning, and simple-git passes
 * on none.
 */
export function untrackedPaths(root: string): Promise<string[]> {
  const options = { cwd: root, env: gitEnvironment(), maxBuffer: Infinity, windowsHide: true };
  return new Promise((resolve, reject) => {
    execFile("git", command, options, (error, stdout, stderr) => {
      if (error) {
        reject(
          new GitFailure(command[0], error.signal ? "it was stopped before it had finished" : stderr || error.message),
        );
        return;
      }
      const skipped = Array.from(stderr.matchAll(skippedFolder), ([, folder = ""]) => contentsOf(folder));
      resolve([...records(stdout), ...skipped]);
    });
  });
}
