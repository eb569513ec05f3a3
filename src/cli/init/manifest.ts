import { dirname } from "node:path";
import type { TextFile } from "./repository.js";

/** A `package.json`. */
export interface Manifest {
  readonly file: TextFile;
  readonly folder: string;
  readonly fields: Readonly<Record<string, unknown>>;
  readonly scripts: ReadonlyMap<string, string>;
  /** For development or not, each with its version range or address. */
  readonly dependencies: ReadonlyMap<string, string>;
}

/** Null for one that npm could not read either, such as a template or a test's fixture. */
export function readManifest(file: TextFile | null): Manifest | null {
  if (!file) return null;
  const fields = parseObject(file.text);
  if (!fields) return null;
  return {
    file,
    folder: dirname(file.path),
    fields,
    scripts: new Map(stringEntries(fields.scripts)),
    dependencies: new Map([fields.dependencies, fields.devDependencies].flatMap(stringEntries)),
  };
}

export function parseObject(json: string): Record<string, unknown> | null {
  try {
    const value: unknown = JSON.parse(json.replace(/^\uFEFF/, ""));
    return isRecord(value) ? value : null;
  } catch {
    return null;
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function stringEntries(value: unknown): [string, string][] {
  const entries = isRecord(value) ? Object.entries(value) : [];
  return entries.filter((entry): entry is [string, string] => typeof entry[1] === "string");
}
