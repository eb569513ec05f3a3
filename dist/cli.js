#!/usr/bin/env node
"use strict";
var import_chunk_A3KQC5UI = require("./chunk-A3KQC5UI.js");
var import_chunk_B43EEMF7 = require("./chunk-B43EEMF7.js");
var import_chunk_KY67RD6O = require("./chunk-KY67RD6O.js");
var import_chunk_FX4DVFYY = require("./chunk-FX4DVFYY.js");
var import_chunk_RJUIQNQB = require("./chunk-RJUIQNQB.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
var help = `javelint checks Java, or just what a change to it introduces.

Usage
  javelint check [paths\u2026]        every finding in these files (default: this folder)
  javelint check --staged        what the staged change introduces
  javelint check --since <ref>   what the working tree introduces since its merge base with <ref>
  javelint where <file>:<line>[:<column>]\u2026
                                 the enclosing method of each position; "-" reads them from stdin
  javelint init [--yes]          write the config, install the hook, offer the workflow
  javelint learn                 refresh what init learned from the project's translated calls
  javelint rules [id]            list the rules, or explain one
  javelint lsp                   run a language server on stdin and stdout

Flags of check
  --format <name>     pretty (default), compact, json, github, sarif, checkstyle or rdjson
  --output <file>     write the report to this file
  --rule <id>         run only this rule, even if it is off; may be repeated
  --config <file>     use this config instead of the nearest javelint.json
  --fix               apply the fixes that rules offer
  --fail-on <level>   error (default), warning or never
  --timing            show where the time went

  -h, --help          show this text
  -v, --version       show the version

Exit codes
  0   nothing at or above --fail-on
  1   findings
  2   the run could not be done, or a file could not be checked
`;
var commands = /* @__PURE__ */ new Map([
  ["check", () => Promise.resolve().then(() => require("./check-3YSNWLY2.js"))],
  ["rules", () => Promise.resolve().then(() => require("./rules-3OOKSFDS.js"))]
]);
async function main(argv) {
  const [name, ...args] = argv;
  const flags = argv.includes("--") ? argv.slice(0, argv.indexOf("--")) : argv;
  if (name === "help" || flags.includes("--help") || flags.includes("-h")) {
    (0, import_chunk_A3KQC5UI.print)(help);
    return 0;
  }
  if (name === "--version" || name === "-v") {
    (0, import_chunk_A3KQC5UI.print)(`${import_chunk_B43EEMF7.version}
`);
    return 0;
  }
  if (name === void 0) throw new import_chunk_KY67RD6O.UserError("no command given; try `javelint check`, or see `javelint --help`");
  if (name.startsWith("-")) throw new import_chunk_KY67RD6O.UserError(`unknown flag ${name}; a command comes first, see \`javelint --help\``);
  const command = commands.get(name);
  if (!command) throw new import_chunk_KY67RD6O.UserError(`unknown command ${(0, import_chunk_FX4DVFYY.quote)(name)}; ${(0, import_chunk_FX4DVFYY.suggestion)(name, [...commands.keys()])}`);
  return (await command()).run(args);
}
function fail(error) {
  const remedy = "please report this, with the output under JAVELINT_DEBUG=1";
  (0, import_chunk_A3KQC5UI.say)((0, import_chunk_KY67RD6O.isUserError)(error) ? `javelint: ${error.message}` : `javelint: internal error: ${(0, import_chunk_KY67RD6O.messageOf)(error)}; ${remedy}`);
  if (process.env.JAVELINT_DEBUG && error instanceof Error) error.stack?.split("\n").forEach(import_chunk_A3KQC5UI.say);
  process.exitCode = 2;
}
process.on("uncaughtException", (error) => {
  if ((0, import_chunk_KY67RD6O.codeOf)(error) !== "EPIPE") fail(error);
  process.exit();
});
process.exitCode = 2;
main(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
}, fail);
