/**
 * Times diagnostics after an edit against a cold check of the same file, and follows the server's memory.
 * Usage: tsx bench/lsp/main.ts <project folder> [file]. It writes nothing to the project.
 */
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Range } from "vscode-languageserver-protocol";
import { isTestSource } from "../../src/config/test-sources.js";
import { workingTree } from "../../src/snapshot/working-tree.js";
import { findWorkspace } from "../../src/snapshot/workspace.js";
import { startClient } from "../../test/lsp/client.js";

const cli = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const wantedLines = 1000;
const edits = 1000;
const editsPerRound = 100;

const [folder, named] = process.argv.slice(2);
if (folder === undefined) throw new Error("usage: tsx bench/lsp/main.ts <project folder> [file]");
const workspace = await findWorkspace(resolve(folder));
const file = named === undefined ? await typicalFile() : resolve(folder, named);
const text = readFileSync(file, "utf8");
const lines = text.split("\n");
const uri = pathToFileURL(file).href;
const line = lines.findIndex((content, index) => index > lines.length / 2 && /^\s+return\b.*;\s*$/.test(content));
if (line < 0) throw new Error(`${file} has no return statement in its second half to type before`);

const client = await startClient(cli, workspace.root);
await client.open(uri, text);
let typed = "";
const cold: number[] = [];
const valid: number[] = [];
const megabytes: number[] = [];
// The cold checks and the edits take turns, so that both meet the same load on the machine.
for (let done = 0; done < edits; done += editsPerRound) {
  cold.push(await timed(() => spawnSync(process.execPath, [cli, "check", file], { cwd: workspace.root })));
  for (let edit = done; edit < done + editsPerRound; edit++) {
    valid.push(await timed(() => type(`System.getProperty("key.${String(edit)}");`, "system-property")));
  }
  megabytes.push(Number(execFileSync("ps", ["-o", "rss=", "-p", String(client.pid)], { encoding: "utf8" })) / 1024);
}
const broken: number[] = [];
for (let edit = 0; edit < editsPerRound; edit++) {
  broken.push(await timed(() => type(`System.getProperty(key${String(edit)}, `, "syntax-error")));
}
await client.stop();

const share = (times: number[]): string =>
  `${median(times).toFixed(1)} ms, ${(median(times) / median(cold)).toFixed(2)} of a cold check`;
console.log(`${file}, ${String(lines.length)} lines; medians
cold check                  ${median(cold).toFixed(1)} ms
the first ten edits         ${share(valid.slice(0, 10))}
an edit                     ${share(valid)}
an edit that does not parse ${share(broken)}
MB after each ${String(editsPerRound)} edits     ${megabytes.map((size) => size.toFixed(0)).join(" ")}`);

/** Replaces what was typed last, and makes sure that the answer is about the new text. */
async function type(code: string, rule: string): Promise<void> {
  const diagnostics = await client.change(uri, { range: Range.create(line, 0, line, typed.length), text: code });
  typed = code;
  if (!diagnostics.some((found) => found.code === rule)) throw new Error(`no ${rule} after typing ${code}`);
}

async function typicalFile(): Promise<string> {
  const sources = (await workingTree(workspace))
    .paths()
    .filter((path) => path.endsWith(".java") && !isTestSource(path));
  const [nearest] = sources
    .map((path) => resolve(workspace.root, path))
    .map((path) => ({ path, apart: Math.abs(readFileSync(path, "latin1").split("\n").length - wantedLines) }))
    .sort((a, b) => a.apart - b.apart);
  if (!nearest) throw new Error(`${workspace.root} has no Java`);
  return nearest.path;
}

async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}
