import { spawnSync } from "node:child_process";
import { chmodSync, cpSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { cli, tempFolder } from "./project.js";

const isRoot = process.getuid?.() === 0;
const nobody = 65534;
const becomeNobody = `process.setgid(${nobody}); process.setuid(${nobody});`;

/** False on Windows, and for a root who cannot become a user that reaches the temporary folder. */
export const hasOrdinaryUser: boolean = isRoot
  ? spawnSync(process.execPath, ["--eval", `${becomeNobody} process.chdir(process.argv[1])`, tmpdir()]).status === 0
  : process.platform !== "win32";

/** Sets these modes until the test ends, and gives a `check` that is bound by them even where the tests run as root. */
export function restricted(folder: ReturnType<typeof tempFolder>, modes: Record<string, number>) {
  let command = [cli];
  let env = {};
  if (isRoot) {
    // The checkout may be in root's home.
    const home = tempFolder();
    cpSync(dirname(cli), home.root, { recursive: true });
    folder.run("chown", ["-R", `${nobody}:${nobody}`, folder.root, home.root]);
    command = ["--import", `data:text/javascript,${becomeNobody}`, join(home.root, "cli.js")];
    env = { HOME: home.root, XDG_CONFIG_HOME: home.root, GIT_CONFIG_GLOBAL: devNull };
  }
  for (const [path, mode] of Object.entries(modes)) {
    chmodSync(join(folder.root, path), mode);
    onTestFinished(() => chmodSync(join(folder.root, path), 0o700));
  }
  return (...args: string[]) => {
    const { status, stdout, stderr } = folder.run(process.execPath, [...command, "check", "--format=json", ...args], {
      env,
    });
    if (stdout === "") throw new Error(`javelint gave no report: ${stderr}`);
    return { status, stderr, ...JSON.parse(stdout) };
  };
}
