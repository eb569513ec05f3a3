import { describe, test } from "vitest";
import { testRule } from "../../src/index.js";
import { cases } from "./cases.js";

describe.each(["tree-sitter", "java-parser"])("on %s", (parser) => {
  for (const { rule, name, files } of cases) test(`${rule.id}: ${name}`, () => testRule(rule, files, { parser }));
});
