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
  format: () => format
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ERYMRSU3 = require("./chunk-ERYMRSU3.js");
var import_chunk_KYATIUFY = require("./chunk-KYATIUFY.js");
var import_chunk_RJUIQNQB = require("./chunk-RJUIQNQB.js");
function format({ findings, unchecked }, { rules, version }) {
  const indexes = new Map(rules.map(({ id }, index) => [id, index]));
  const log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "javelint", version, semanticVersion: version, rules: rules.map(descriptorOf) } },
        invocations: [
          { executionSuccessful: unchecked.length === 0, toolExecutionNotifications: unchecked.map(notificationOf) }
        ],
        columnKind: "utf16CodeUnits",
        results: findings.map((finding) => resultOf(finding, indexes.get(finding.rule)))
      }
    ]
  };
  return (0, import_chunk_RJUIQNQB.printableJson)(log);
}
function descriptorOf(rule) {
  const { id, severity = "error", docs } = rule;
  const page = (0, import_chunk_ERYMRSU3.rulePage)(rule, rule.options ?? {});
  return {
    id,
    shortDescription: { text: docs.summary },
    fullDescription: { text: docs.why },
    help: { text: page, markdown: page },
    defaultConfiguration: severity === "off" ? { enabled: false } : { level: severity }
  };
}
function resultOf(finding, ruleIndex) {
  const { rule, severity, path, line, column, endLine, endColumn, method, scope, fingerprint } = finding;
  return {
    ruleId: rule,
    ruleIndex,
    level: severity,
    message: { text: withoutLinks((0, import_chunk_KYATIUFY.describe)(finding).join("\n")) },
    locations: [
      {
        physicalLocation: {
          artifactLocation: artifactAt(path),
          region: { startLine: line, startColumn: column, endLine, endColumn }
        },
        logicalLocations: scope === null ? void 0 : [{ fullyQualifiedName: scope, kind: kindOf(scope, method) }]
      }
    ],
    // Code scanning follows an alert from commit to commit by this key, and by no other.
    partialFingerprints: { primaryLocationLineHash: fingerprint }
  };
}
function kindOf(scope, method) {
  if (method !== null) return "function";
  return scope.includes("#") ? "member" : "type";
}
function notificationOf({ path, message }) {
  return {
    level: "error",
    message: { text: withoutLinks(message) },
    locations: [{ physicalLocation: { artifactLocation: artifactAt(path) } }]
  };
}
function artifactAt(path) {
  return { uri: path.split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
}
function withoutLinks(text) {
  return text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  format
});
