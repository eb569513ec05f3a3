import type { ArtifactLocation, Log, Notification, ReportingDescriptor, Result } from "sarif";
import type { DetailedFinding, LintResult, Unchecked } from "../engine/finding.js";
import type { Rule } from "../engine/rule.js";
import { describe } from "./describe.js";
import type { ReportContext } from "./formats.js";
import { printableJson } from "./printable.js";
import { rulePage } from "./rule-page.js";

/** SARIF 2.1.0, with what GitHub's code scanning reads. */
export function format({ findings, unchecked }: LintResult, { rules, version }: ReportContext): string {
  const indexes = new Map(rules.map(({ id }, index) => [id, index]));
  const log: Log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "javelint", version, semanticVersion: version, rules: rules.map(descriptorOf) } },
        invocations: [
          { executionSuccessful: unchecked.length === 0, toolExecutionNotifications: unchecked.map(notificationOf) },
        ],
        columnKind: "utf16CodeUnits",
        results: findings.map((finding) => resultOf(finding, indexes.get(finding.rule))),
      },
    ],
  };
  return printableJson(log);
}

function descriptorOf(rule: Rule): ReportingDescriptor {
  const { id, severity = "error", docs } = rule;
  const page = rulePage(rule, rule.options ?? {});
  return {
    id,
    shortDescription: { text: docs.summary },
    fullDescription: { text: docs.why },
    help: { text: page, markdown: page },
    defaultConfiguration: severity === "off" ? { enabled: false } : { level: severity },
  };
}

function resultOf(finding: DetailedFinding, ruleIndex: number | undefined): Result {
  const { rule, severity, path, line, column, endLine, endColumn, method, scope, fingerprint } = finding;
  return {
    ruleId: rule,
    ruleIndex,
    level: severity,
    message: { text: literally(describe(finding).join("\n")) },
    locations: [
      {
        physicalLocation: {
          artifactLocation: artifactAt(path),
          region: { startLine: line, startColumn: column, endLine, endColumn },
        },
        logicalLocations: scope === null ? undefined : [{ fullyQualifiedName: scope, kind: kindOf(scope, method) }],
      },
    ],
    // Code scanning follows an alert from commit to commit by this key, and by no other.
    partialFingerprints: { primaryLocationLineHash: fingerprint },
  };
}

function kindOf(scope: string, method: string | null): string {
  if (method !== null) return "function";
  return scope.includes("#") ? "member" : "type";
}

function notificationOf({ path, message }: Unchecked): Notification {
  return {
    level: "error",
    message: { text: literally(message) },
    locations: [{ physicalLocation: { artifactLocation: artifactAt(path) } }],
  };
}

function artifactAt(path: string): ArtifactLocation {
  return { uri: path.split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
}

/** Even in plain text, SARIF reads `{0}` as a placeholder and `[text](target)` as a link. */
function literally(text: string): string {
  const braced = text.replace(/[{}]/g, "$&$&");
  return braced.includes("](") ? braced.replace(/[\\[\]]/g, "\\$&") : braced;
}
