/**
 * Compares the trees of tree-sitter, of java-parser and of the outline for each Java file of a folder, each parser
 * on its own, and gives the processor time of each.
 *
 *     npx tsx bench/parsers.ts <folder> [<n>: only every n-th file]
 */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { outline } from "../src/syntax/outline/outline.js";
import type { CompilationUnit, SourceFile } from "../src/syntax/tree.js";
import { difference } from "../test/syntax/difference.js";
import { parseOnlyWith, readers } from "../test/syntax/sketch.js";

const [folder, step = "1"] = process.argv.slice(2);
if (folder === undefined) throw new Error("usage: bench/parsers.ts <folder> [<n>]");

const ways = [
  { name: "tree-sitter", read: (file: SourceFile) => parseOnlyWith(readers["tree-sitter"], file.text) },
  { name: "java-parser", read: (file: SourceFile) => parseOnlyWith(readers["java-parser"], file.text) },
  { name: "outline", read: (file: SourceFile) => outline(file, [readers["tree-sitter"]]) },
].map((way) => ({ ...way, seconds: 0, rejected: 0, different: 0 }));

const paths = readdirSync(folder, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".java"))
  .sort()
  .filter((_, index) => index % Number(step) === 0);
let units = 0;
for (const path of paths) {
  const file = { path: "src/A.java", text: new TextDecoder().decode(readFileSync(join(folder, path))) };
  units += file.text.length;
  let reference: CompilationUnit | null = null;
  for (const way of ways) {
    const before = process.cpuUsage();
    const unit = way.read(file);
    way.seconds += process.cpuUsage(before).user / 1e6;
    const fault = unit ? reference && difference(reference, unit) : "rejected";
    if (fault) {
      way[unit ? "different" : "rejected"]++;
      console.log(`${path}: ${way.name}: ${fault}`);
    }
    reference ??= unit;
  }
}
console.log(`${paths.length} files, ${(units / 1e6).toFixed(1)} million characters`);
console.table(
  ways.map(({ name, seconds, rejected, different }) => ({ name, seconds: seconds.toFixed(2), rejected, different })),
);
