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
  rulePage: () => rulePage
});
module.exports = __toCommonJS(stdin_exports);
function rulePage({ id, severity = "error", docs }, options) {
  const { path = "Example.java", files = {}, config } = docs.example ?? {};
  const setting = Object.entries(config ? { "javelint.json": JSON.stringify(config, null, 2), ...files } : files);
  const optionLines = Object.entries(options).map(
    ([name, option]) => `- \`${name}\` (default \`${JSON.stringify(option.default)}\`): ${option.description}`
  );
  const parts = [
    `# ${id}`,
    `${docs.summary} Default: \`${severity}\`.`,
    docs.why,
    ...docs.bad ? ["## Example", "Reported:", fenced(path, docs.bad)] : [],
    ...docs.good ? ["Right:", fenced(path, docs.good)] : [],
    ...setting.flatMap(([name, text]) => [`With \`${name}\`:`, fenced(name, text)]),
    ...docs.details ? ["## Details", docs.details.trim()] : [],
    ...optionLines.length > 0 ? ["## Options", optionLines.join("\n")] : []
  ];
  return `${parts.filter(Boolean).join("\n\n")}
`;
}
function fenced(path, text) {
  return `\`\`\`${path.slice(path.lastIndexOf(".") + 1)}
${text.trim()}
\`\`\``;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  rulePage
});
