import { readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Runner } from "./race.js";

/** Without `haltOnException`, Checkstyle stops at the first file whose Java is too new for it. */
const checkstyleConfig = `<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
  "https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker">
  <property name="haltOnException" value="false"/>
  <property name="severity" value="warning"/>
  <module name="TreeWalker"><module name="MultipleStringLiterals"/></module>
</module>
`;

const patterns = [
  "{ pattern: 'System.getProperty($$$ARGUMENTS)' }",
  "{ kind: string_literal, inside: { pattern: '$TARGET.setText($TEXT)', stopBy: end } }",
  "{ pattern: '@KeywordField($$$ARGUMENTS)' }",
];

export function emptyNode(cwd: string): Runner {
  return { name: "empty Node", command: [process.execPath, "-e", ""], cwd, succeeded: (status) => status === 0 };
}

export function checkstyle(scratch: string, cwd: string, paths: readonly string[]): Runner {
  const config = join(scratch, "checkstyle.xml");
  writeFileSync(config, checkstyleConfig);
  return {
    name: "Checkstyle",
    command: ["checkstyle", "-c", config, ...paths],
    cwd,
    succeeded: (_, output) => output.includes("Audit done."),
  };
}

export function astGrep(cwd: string, paths: readonly string[]): Runner {
  // The native binary itself, so that its time does not include a Node process.
  const packages = resolve(import.meta.dirname, "../../node_modules/@ast-grep");
  const binary = join(packages, readdirSync(packages).find((name) => name.startsWith("cli-")) ?? "cli", "ast-grep");
  const rules = patterns.map((rule, n) => `id: rule-${n}\nlanguage: java\nrule: ${rule}\n`).join("---\n");
  return {
    name: "ast-grep",
    command: [binary, "scan", "--inline-rules", rules, ...paths],
    cwd,
    succeeded: (status) => status === 0,
  };
}
