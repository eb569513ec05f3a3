import { getInput } from "@actions/core";
import type { FailOn } from "../engine/finding.js";
import { UserError } from "../user-error.js";
import { quote, suggestion } from "../words.js";

/** As `action.yml` describes them. */
export interface Inputs {
  readonly token: string | null;
  readonly config: string | null;
  readonly workingDirectory: string;
  readonly failOn: FailOn;
  readonly scope: "changed" | "all";
  readonly review: boolean;
  readonly sarifFile: string | null;
}

export function readInputs(): Inputs {
  const token = text("token");
  // Git and the processes that a plugin starts inherit the environment.
  delete process.env.INPUT_TOKEN;
  return {
    token,
    config: text("config"),
    workingDirectory: text("working-directory") ?? ".",
    failOn: choice("fail-on", ["error", "warning", "never"]),
    scope: choice("scope", ["changed", "all"]),
    review: choice("review", ["false", "true"]) === "true",
    sarifFile: text("sarif-file"),
  };
}

function text(name: string): string | null {
  return getInput(name) || null;
}

/** The first is the default. */
function choice<const Value extends string>(name: string, values: readonly [Value, ...Value[]]): Value {
  const given = text(name) ?? values[0];
  const value = values.find((candidate) => candidate === given.toLowerCase());
  if (value === undefined)
    throw new UserError(`the input ${name} cannot be ${quote(given)}: ${suggestion(given, values)}`);
  return value;
}
