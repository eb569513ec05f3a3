/**
 * Bundles the source into a few CommonJS files that `require` each other. esbuild's own splitting would give dozens
 * of ES modules, and loading those takes longer than the whole check of a commit that has no Java in it.
 */
import { relative } from "node:path";
import { build, type BuildOptions, type BuildResult, type Plugin } from "esbuild";

/** The files that are run or imported from outside. */
const entries: Readonly<Record<string, string>> = {
  cli: "src/cli/main.ts",
  action: "src/action/main.ts",
  index: "src/index.ts",
};

/** Where each source file goes; the first that fits. A package goes into each part that imports it. */
const parts: Readonly<Record<string, RegExp>> = {
  action: /^src\/action\/(?!workflow)/,
  lsp: /^src\/lsp\//,
  init: /^src\/(?:cli\/init|cli\/learn|cli\/whole-project|action\/workflow)/,
  "schema-compiler": /^src\/config\/compile-schema/,
  core: /^src\/(?:cli|report|snapshot|engine\/(?:finding|target|timing)\.ts|(?:user-error|v8-flags|version|words)\.ts)/,
  engine: /^(?:src|rules)\//,
};

function partOf(path: string): string | undefined {
  return (
    Object.keys(entries).find((name) => entries[name] === path) ??
    Object.keys(parts).find((name) => parts[name]?.test(path))
  );
}

function fromRoot(path: string): string {
  return relative(".", path).replaceAll("\\", "/");
}

async function exportsOf(path: string): Promise<string[]> {
  const { metafile } = await build({ entryPoints: [path], format: "esm", metafile: true, write: false });
  return Object.values(metafile.outputs).flatMap((output) => output.exports);
}

/** Replaces each module of another part with a stub that gets it from that part's file. */
function linking(part: string): Plugin {
  return {
    name: "linking",
    setup(bundler) {
      bundler.onResolve({ filter: /^part:/ }, ({ path }) => ({ path: `./${path.slice(5)}.js`, external: true }));
      bundler.onLoad({ filter: /\.ts$/ }, async (file) => {
        const path = fromRoot(file.path);
        const other = partOf(path) ?? part;
        if (other === part) return null;
        const names = (await exportsOf(path)).join(", ");
        return { contents: `export const { ${names} } = require("part:${other}")["${path}"]();` };
      });
    },
  };
}

export type InMemory = BuildOptions & { metafile: true; write: false };

export async function bundleParts(shared: InMemory): Promise<BuildResult<InMemory>[]> {
  const whole = await build({ ...shared, entryPoints: entries, outdir: "dist" });
  const wanted = Object.entries(whole.metafile.inputs).flatMap(([importer, { imports }]) =>
    imports.map(({ path }) => path).filter((path) => partOf(path) !== partOf(importer)),
  );
  const names = new Set([...Object.keys(entries), ...Object.keys(parts)]);
  return Promise.all(
    Array.from(names, (part) => {
      // Behind functions, so that a module is started only when it is first imported.
      const offered = [...new Set(wanted)].filter((path) => partOf(path) === part).sort();
      const contents = offered.map((path) => `exports["${path}"] = () => require("./${path}");\n`).join("");
      const entry = entries[part];
      return build({
        ...shared,
        ...(entry === undefined ? { stdin: { contents, resolveDir: "." } } : { entryPoints: [entry] }),
        outfile: `dist/${part}.js`,
        plugins: [linking(part), ...(shared.plugins ?? [])],
      });
    }),
  );
}
