import { resolve } from "node:path";
import type { Config } from "../config/config.js";
import type { DetailedFinding, LintResult } from "../engine/finding.js";
import { applyFixes } from "../engine/fixes.js";
import { stagedChange } from "../snapshot/changes.js";
import { replaceFiles, type Replacement } from "../snapshot/replace.js";
import type { Workspace } from "../snapshot/workspace.js";
import { loadParser } from "../syntax/load.js";
import type { Parser } from "../syntax/parser.js";
import { UserError } from "../user-error.js";
import { counted } from "../words.js";
import { openFixable, type Checked, type FixableFile } from "./fixable-file.js";
import { say } from "./terminal.js";

export interface FixRequest {
  readonly workspace: Workspace;
  readonly config: Config;
  readonly staged: boolean;
  /** Lints afresh, with fixes. */
  readonly check: () => Promise<LintResult>;
}

/** A fix that overlapped another is made in the next round. The limit stops rules that undo each other. */
const mostRounds = 10;

/** Makes the fixes in the working tree, says on stderr what it did, and returns what remains to report. */
export async function fixFiles(request: FixRequest): Promise<LintResult> {
  const { workspace, staged, check } = request;
  const fixer = new Fixer(request);
  let since = Date.now();
  let result = await check();
  if (staged) {
    // The index is not ours to write, so all that it holds is still to be reported.
    await fixer.fix(result.findings, { index: (await stagedChange(workspace)).snapshot });
  } else {
    for (let round = 0; round < mostRounds && (await fixer.fix(result.findings, { since })); round++) {
      since = Date.now();
      result = await check();
    }
  }
  for (const line of fixer.account()) say(line);
  return result;
}

class Fixer {
  private fixed = 0;
  private readonly changed = new Set<string>();
  /** Why a file, or a fix in it, was left alone. */
  private readonly refusals = new Map<string, string>();

  constructor(private readonly request: FixRequest) {}

  /** Whether any file changed. */
  async fix(findings: readonly DetailedFinding[], checked: Checked): Promise<boolean> {
    const { workspace, config } = this.request;
    const paths = new Set(findings.flatMap(({ fix }) => fix?.edits.map(({ path }) => path) ?? []));
    if (paths.size === 0) return false;
    const files = new Map<string, FixableFile>();
    for (const path of paths) {
      this.attempt(path, () =>
        files.set(path, openFixable(resolve(workspace.root, path), path, config.encoding, checked)),
      );
    }
    const encodable = findings.filter(({ fix }) =>
      fix?.edits.every(({ path, text }) => this.attempt(path, () => files.get(path)?.bytesFor(text))),
    );
    const { texts, applied } = this.applyParsable(encodable, files, await loadParser(config.parser));

    const replacements: Replacement[] = [];
    for (const [path, file] of files) {
      const text = texts.get(path) ?? file.checkedText;
      if (text === file.checkedText) continue;
      replacements.push({ file: resolve(workspace.root, path), before: file.bytes, after: file.bytesFor(text) });
      this.changed.add(path);
    }
    if (replacements.length === 0) return false;
    await replaceFiles(replacements);
    this.fixed += applied.length;
    return true;
  }

  account(): string[] {
    const lines = Array.from(this.refusals, ([path, reason]) => `Not fixed: ${path}: ${reason}`);
    if (this.fixed === 0) return lines;
    const done = `Fixed ${counted(this.fixed, "finding")} in ${counted(this.changed.size, "file")}`;
    if (!this.request.staged) return [...lines, `${done}.`];
    const advice = `${done} in the working tree. Review the result and stage it with "git add":`;
    return [...lines, advice, ...[...this.changed].sort().map((path) => `  ${path}`)];
  }

  /** Giving up a file gives up its fixes in other files too, so those are worked out again. */
  private applyParsable(
    findings: readonly DetailedFinding[],
    files: Map<string, FixableFile>,
    parser: Parser,
  ): ReturnType<typeof applyFixes> {
    for (;;) {
      const fixed = applyFixes(findings, (path) => files.get(path)?.checkedText ?? null);
      const broken = [...fixed.texts].filter(
        ([path, text]) =>
          !this.attempt(path, () => {
            checkSyntax(parser, path, files.get(path)?.checkedText ?? "", text);
          }),
      );
      if (broken.length === 0) return fixed;
      for (const [path] of broken) files.delete(path);
    }
  }

  private attempt(path: string, step: () => unknown): boolean {
    try {
      step();
      return true;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.refusals.set(path, error.message);
      return false;
    }
  }
}

function checkSyntax(parser: Parser, path: string, before: string, after: string): void {
  if (!path.endsWith(".java")) return;
  const errorsIn = (text: string): number => parser.parse({ path, text }).errors.length;
  const errors = errorsIn(after);
  if (errors > 0 && errors > errorsIn(before)) throw new UserError("the result would not be valid Java");
}
