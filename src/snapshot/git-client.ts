/** Bundled by itself, since loading simple-git would add a quarter to a hook that finds nothing staged. */
import { simpleGit, type SimpleGit } from "simple-git";

/** `faultOf` says what is wrong with an exit code, if anything. */
export function connect(
  folder: string,
  allowEnvironment: string[],
  faultOf: (exitCode: number) => string | null,
): SimpleGit {
  return simpleGit({
    baseDir: folder,
    allowEnvironment,
    // The default gives up on the output 50 ms after git exits, and its timer holds the process as long.
    completion: { onClose: true, onExit: false },
    errors(error, { exitCode }) {
      const fault = faultOf(exitCode);
      return error ?? (fault === null ? undefined : Buffer.from(fault));
    },
  }).outputHandler((_command, stdout) => {
    // simple-git sleeps for 50 ms after a command that printed nothing.
    stdout.once("end", () => stdout.emit("data", Buffer.alloc(0)));
  });
}
