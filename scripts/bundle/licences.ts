import { readdirSync, readFileSync } from "node:fs";
import type { Metafile } from "esbuild";
import { assets } from "../../src/assets.js";

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
}

/** The licence of each package that has code or an asset in the bundle. */
export function thirdPartyLicences(builds: readonly Metafile[]): string {
  const outputs = builds.flatMap((build) => Object.values(build.outputs));
  const inputs = [...outputs.flatMap((output) => Object.keys(output.inputs)), ...Object.values(assets)];
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const notices = [...new Set([...new Set(folders)].map(noticeOf))].sort();
  return ["The files in this folder include the following packages.\n", ...notices].join(`\n${"-".repeat(80)}\n`);
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8")) as Manifest;
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice|copying)/i.test(file));
  const texts = files.sort().map((file) => readFileSync(`${folder}/${file}`, "utf8").replaceAll("\r\n", "\n").trim());
  return `${[`${name} ${version}${license === undefined ? "" : ` (${license})`}`, ...texts].join("\n\n")}\n`;
}
