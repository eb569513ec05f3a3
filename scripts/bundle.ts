/** Builds `dist/` from the source. The same source gives the same bytes. */
import { chmodSync, copyFileSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { assets } from "../src/assets.js";
import { ajvOptions } from "../src/config/compile-schema.js";
import { builtInRules } from "../src/config/rules.js";
import { configSchema } from "../src/config/schema.js";
import { declarationsFrom } from "./bundle/declarations.js";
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
  logLevel: "warning",
} satisfies BuildOptions;

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
const entries = { cli: "src/cli/main.ts", action: "src/action/main.ts", index: "src/index.ts" };
const main = await build({
  ...shared,
  entryPoints: Object.fromEntries(Object.entries(entries).filter(([, path]) => existsSync(path))),
  outdir: "dist",
  format: "esm",
  splitting: true,
  banner: {
    js: 'import { createRequire as $createRequire } from "node:module";\nconst require = $createRequire(import.meta.url);',
  },
  plugins: [compiledValidator],
});
if (existsSync("src/syntax/java-parser/entry.ts")) {
  await build({
    ...shared,
    entryPoints: ["src/syntax/java-parser/entry.ts"],
    outfile: "dist/java-parser.cjs",
    format: "cjs",
  });
}
for (const [name, source] of Object.entries(assets)) if (existsSync(source)) copyFileSync(source, `dist/${name}`);
writeFileSync("dist/javelint.schema.json", `${JSON.stringify(schema, null, 2)}\n`);
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", thirdPartyLicences([main.metafile]));
for (const [path, text] of declarationsFrom("src/index.ts")) {
  mkdirSync(dirname(`dist/types/${path}`), { recursive: true });
  writeFileSync(`dist/types/${path}`, text);
}
chmodSync("dist/cli.js", 0o755);
