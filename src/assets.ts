import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** Set by the bundler. */
declare const BUNDLED: true | undefined;

/** The files that are copied into `dist/`, and where they are in a development checkout. */
export const assets = {
  "web-tree-sitter.wasm": "node_modules/web-tree-sitter/web-tree-sitter.wasm",
  "tree-sitter-java.wasm": "node_modules/tree-sitter-java-orchard/tree-sitter-java_orchard.wasm",
  "jdk.txt": "src/semantic/jdk/jdk.txt",
} as const;

export function assetPath(name: keyof typeof assets): string {
  return fileURLToPath(new URL(typeof BUNDLED === "undefined" ? `../${assets[name]}` : name, import.meta.url));
}

/** Null in a development checkout, since a thread cannot load TypeScript. */
export const threadScript = typeof BUNDLED === "undefined" ? null : new URL("thread.js", import.meta.url);

/** The only files that the parsers and the model read for themselves. */
export function readAsset(name: keyof typeof assets): Buffer {
  return readFileSync(assetPath(name));
}
