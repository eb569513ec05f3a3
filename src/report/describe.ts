import type { DetailedFinding } from "../engine/finding.js";
import { placeOf } from "./summary.js";

/** All that a person should read about a finding, a line each, for the formats that have one field for it. */
export function describe(finding: DetailedFinding): string[] {
  const { message, note, help } = finding;
  const place = placeOf(finding);
  return [
    message,
    ...(place === null ? [] : [`in ${place}`]),
    ...(note === null ? [] : [`note: ${note}`]),
    ...(help === null ? [] : `help: ${help}`.split("\n")),
  ];
}

/** The rule id under which a format with no other place for them lists the files that were not checked. */
export const notChecked = "not-checked";
