/** Builds `dist/` from the source. The same source gives the same bytes. */
import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { build, transform, type BuildOptions, type Plugin } from "esbuild";
import { assets } from "../src/assets.js";
import { ajvOptions } from "../src/config/compile-schema.js";
import { builtInRules } from "../src/config/rules.js";
import { configSchema } from "../src/config/schema.js";
import { thirdPartyLicences } from "./bundle/licences.js";

const schema = configSchema(builtInRules);

const compiledValidator: Plugin = {
  name: "compiled-validator",
  setup(bundler) {
    bundler.onLoad({ filter: /src[\\/]config[\\/]validator\.ts$/ }, () => {
      const ajv = new Ajv({ ...ajvOptions, code: { source: true, esm: true, lines: true } });
      return { contents: standalone.default(ajv, ajv.compile(schema)), loader: "js" };
    });
  },
};

const shared = {
  bundle: true,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  define: { BUNDLED: "true" },
  preserveSymlinks: true,
  metafile: true,
  write: false,
  outdir: "dist",
  logLevel: "warning",
} satisfies BuildOptions;

/**
 * esbuild splits only ES modules into chunks, but Node starts CommonJS about 10 ms sooner. Only the imports of chunks
 * become `require`: that of a plugin stays a real one.
 */
async function asCommonJs(chunk: string): Promise<string> {
  const required = chunk.replace(/\bimport\(("(?:\.\/|node:)[^"]+")\)/g, "Promise.resolve().then(() => require($1))");
  const url = 'const importMetaUrl = require("node:url").pathToFileURL(__filename).href;';
  const { code } = await transform(required, {
    format: "cjs",
    platform: "node",
    target: "node20",
    define: { "import.meta.url": "importMetaUrl" },
    banner: `"use strict";${chunk.includes("import.meta.url") ? `\n${url}` : ""}`,
  });
  return code;
}

const entries = { cli: "src/cli/main.ts", action: "src/action/main.ts", index: "src/index.ts" };
const main = await build({
  ...shared,
  entryPoints: entries,
  format: "esm",
  splitting: true,
  plugins: [compiledValidator],
});
const javaParser = await build({
  ...shared,
  entryPoints: existsSync("src/syntax/java-parser/entry.ts")
    ? { "java-parser": "src/syntax/java-parser/entry.ts" }
    : {},
  outExtension: { ".js": ".cjs" },
  format: "cjs",
});

const files = new Map<string, string | Buffer>([
  ["package.json", '{ "type": "commonjs" }\n'],
  ["javelint.schema.json", `${JSON.stringify(schema, null, 2)}\n`],
  ["THIRD-PARTY-LICENSES.txt", thirdPartyLicences([main.metafile, javaParser.metafile])],
]);
for (const { path, text } of main.outputFiles) files.set(basename(path), await asCommonJs(text));
for (const { path, text } of javaParser.outputFiles) files.set(basename(path), text);
for (const [name, source] of Object.entries(assets)) if (existsSync(source)) files.set(name, readFileSync(source));
// They take most of the time, and only the test of the package needs them.
if (!process.argv.includes("--no-types")) {
  const { declarationsFrom } = await import("./bundle/declarations.js");
  for (const [path, text] of declarationsFrom("src/index.ts")) files.set(`types/${path}`, text);
}

rmSync("dist", { recursive: true, force: true });
for (const [path, content] of files) {
  mkdirSync(dirname(`dist/${path}`), { recursive: true });
  writeFileSync(`dist/${path}`, content);
}
chmodSync("dist/cli.js", 0o755);
