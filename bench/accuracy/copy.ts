import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Finding } from "../../src/engine/finding.js";
import { workingTree } from "../../src/snapshot/working-tree.js";

export interface Copy {
  readonly root: string;
  init(): void;
  check(paths: readonly string[]): readonly Finding[];
}

const cli = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

export async function copySources(project: string, root: string): Promise<void> {
  const snapshot = await workingTree({ root: project, isRepository: false });
  for (const path of snapshot.paths().filter((each) => /\.(?:java|properties|xml)$/.test(each))) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    copyFileSync(join(project, path), join(root, path));
  }
  execFileSync("git", ["init", "--quiet", root]);
}

/** Lends a new repository with the project's sources and bundles, which may be changed freely. */
export async function withCopy(project: string, use: (copy: Copy) => void | Promise<void>): Promise<void> {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "javelint-accuracy-")));
  const javelint = (...args: string[]): string =>
    execFileSync(process.execPath, [cli, ...args], { cwd: root, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 30 });
  try {
    await copySources(project, root);
    await use({
      root,
      init: () => javelint("init", "--yes"),
      check(paths) {
        const flags = ["--rule", "untranslated-string", "--format", "json", "--fail-on", "never"];
        const report = JSON.parse(javelint("check", ...flags, "--", ...new Set(paths))) as { findings: Finding[] };
        return report.findings;
      },
    });
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
