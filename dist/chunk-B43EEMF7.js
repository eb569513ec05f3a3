"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  version: () => version
});
module.exports = __toCommonJS(stdin_exports);
var package_default = {
  name: "javelint",
  version: "0.1.0",
  description: "Checks the Java that a commit or pull request changes, with no JVM or build.",
  license: "MIT",
  type: "module",
  engines: {
    node: ">=20"
  },
  bin: {
    javelint: "dist/cli.js"
  },
  types: "dist/types/index.d.ts",
  exports: {
    ".": {
      types: "./dist/types/index.d.ts",
      default: "./dist/index.js"
    },
    "./schema.json": "./dist/javelint.schema.json",
    "./package.json": "./package.json"
  },
  files: [
    "dist",
    "action.yml",
    "docs"
  ],
  scripts: {
    start: "node dist/cli.js check examples/shop --config examples/shop/javelint.json --fail-on never",
    bundle: "tsx scripts/bundle.ts",
    test: "vitest run",
    lint: "eslint . && prettier --check . && tsc",
    format: "prettier --write .",
    docs: "tsx scripts/rule-pages.ts",
    bench: "tsx bench/speed.ts"
  },
  devDependencies: {
    "@actions/core": "^3.0.1",
    "@actions/github": "^9.1.1",
    "@actions/workflow-parser": "^0.3.61",
    "@ast-grep/cli": "^0.51.3",
    "@eslint/js": "^10.0.1",
    "@microsoft/jest-sarif": "^1.0.0-beta.0",
    "@octokit/openapi": "^24.0.0",
    "@octokit/plugin-retry": "^8.1.1",
    "@octokit/plugin-throttling": "^11.0.5",
    "@rgrove/parse-xml": "^4.2.3",
    "@types/json-schema": "^7.0.15",
    "@types/node": "^20.19.43",
    "@types/picomatch": "^4.0.3",
    "@types/sarif": "^2.1.7",
    "@types/write-file-atomic": "^4.0.3",
    ajv: "^8.20.0",
    "ajv-draft-04": "^1.0.0",
    "ajv-formats": "^3.0.1",
    diff: "^9.0.0",
    "dot-properties": "^1.1.2",
    esbuild: "^0.28.2",
    eslint: "^10.17.0",
    "fast-check": "^4.11.1",
    "fastest-levenshtein": "^1.0.16",
    globals: "^17.15.0",
    husky: "^9.1.7",
    "iconv-lite": "^0.7.3",
    "java-parser": "^3.0.1",
    "jsonc-parser": "^3.3.1",
    lefthook: "^2.2.4",
    "lint-staged": "^16.4.0",
    "markdown-it": "^15.0.3",
    picocolors: "^1.1.1",
    picomatch: "^4.0.7",
    prettier: "^3.10.3",
    "simple-git": "^4.3.0",
    "tree-sitter-java-orchard": "^0.5.18",
    tsx: "^4.23.16",
    typescript: "6.0",
    "typescript-eslint": "^8.76.0",
    vitest: "^4.1.12",
    "vscode-languageserver": "^11.0.2",
    "vscode-languageserver-protocol": "^3.18.7",
    "vscode-languageserver-textdocument": "^1.0.16",
    "web-tree-sitter": "^0.27.2",
    "write-file-atomic": "^6.0.0",
    yaml: "^2.9.1"
  }
};
var version = package_default.version;
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  version
});
