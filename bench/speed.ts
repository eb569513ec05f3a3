/** Times javelint beside Checkstyle, ast-grep and an empty Node process. docs/speed.md gives the method. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { astGrep, checkstyle, emptyNode } from "./speed/peers.js";
import { race, type Runner } from "./speed/race.js";
import { cli, repositoryOf, type Repository } from "./speed/repository.js";

const [project, larger] = process.argv.slice(2);
if (project === undefined) {
  console.error("usage: npm run bench -- <project folder> [<larger project folder>]");
  process.exit(2);
}

function hook({ root }: Repository, index: string, expected: RegExp, name = "javelint"): Runner {
  return {
    name,
    command: ["env", `GIT_INDEX_FILE=${index}`, process.execPath, cli, "check", "--staged"],
    cwd: root,
    succeeded: (status, output) => status !== 2 && expected.test(output),
  };
}

function whole(root: string, name = "javelint"): Runner {
  return {
    name,
    command: [process.execPath, cli, "check"],
    cwd: root,
    succeeded: (status) => status === 0 || status === 1,
  };
}

const scratch = mkdtempSync(join(tmpdir(), "javelint-bench-"));

/** Prints each runner's figures, and the first one's time as a multiple of each other's. */
function compare(title: string, rounds: number, runners: readonly Runner[]): void {
  const figures = [...race(runners, rounds, join(scratch, "memory"))];
  const own = figures[0]?.[1].seconds ?? NaN;
  console.log(`\n${title} (median of ${rounds})`);
  for (const [n, [{ name }, { seconds, megabytes }]] of figures.entries()) {
    const ratio = n === 0 ? "" : `   ${(own / seconds).toFixed(2)}× this`;
    console.log(
      `  ${name.padEnd(20)}${seconds.toFixed(3).padStart(8)} s${megabytes.toFixed(0).padStart(6)} MB${ratio}`,
    );
  }
}

const sizeOf = ({ javaFiles, megabytes }: Repository): string =>
  `${javaFiles.length} files, ${megabytes.toFixed(1)} MB`;
const refused = /new error/;

try {
  const small = repositoryOf(project, join(scratch, "project"));
  const { root, changed, javaFiles } = small;
  compare("Ten staged files", 15, [
    hook(small, small.javaIndex, refused),
    checkstyle(scratch, root, changed),
    astGrep(root, changed),
    emptyNode(root),
  ]);
  compare("No Java staged", 31, [hook(small, small.textIndex, /No new findings/), emptyNode(root)]);
  compare(`The whole project: ${sizeOf(small)}`, 5, [
    whole(root),
    checkstyle(scratch, root, javaFiles),
    astGrep(root, ["."]),
    whole(small.bareRoot, "javelint, no config"),
  ]);

  if (larger !== undefined) {
    const large = repositoryOf(larger, join(scratch, "larger"));
    const [inLarge, inSmall] = ["larger project", "smaller project"];
    compare(`The whole larger project: ${sizeOf(large)}`, 3, [whole(large.root, inLarge), whole(root, inSmall)]);
    compare("The same with no config", 3, [whole(large.bareRoot, inLarge), whole(small.bareRoot, inSmall)]);
    compare("Ten staged files", 15, [
      hook(large, large.javaIndex, refused, inLarge),
      hook(small, small.javaIndex, refused, inSmall),
    ]);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
