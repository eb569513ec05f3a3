import { Lines, methods, quote, UserError, type MemberPatterns, type SourceFile } from "../../../src/api.js";
import type { Ban } from "./bans.js";

const identifier = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
const className = String.raw`${identifier}(?:\.${identifier})*`;
const parameter = String.raw`\s*${className}(?:\[\])*\s*`;
const parameters = String.raw`\((?:\s*\*\*\s*|\s*|${parameter}(?:,${parameter})*)\)`;
const exactSignature = String.raw`^${className}(?:#${identifier}|#(?:${identifier}|<init>)\s*${parameters})?$`;
const classGlob = /^(?=.*[*?])[^\s#(),]+$/;

/** They say what to do about classes that are not on the class path, and there is none here. */
const idleDirectives = new Set(["@ignoreMissingClasses", "@ignoreUnresolvable"]);

/** Reads a signature file of forbidden-apis. */
export function bansIn({ path, text }: SourceFile): Ban[] {
  const lines = new Lines(text);
  const isExact = new RegExp(exactSignature, "u");
  const bans: Ban[] = [];
  let defaultMessage = "";
  for (let number = 1; number <= lines.count; number++) {
    const line = lines.textOf(number).trim();
    if (line === "" || line.startsWith("#") || idleDirectives.has(line)) continue;
    if (/^@defaultMessage(?:\s|$)/.test(line)) {
      defaultMessage = line.slice("@defaultMessage".length).trim();
      continue;
    }
    const at = line.indexOf("@");
    const signature = at < 0 ? line : line.slice(0, at).trim();
    const isGlob = classGlob.test(signature);
    if (!isGlob && !isExact.test(signature)) {
      throw new UserError(`${path}:${number}: ${quote(line)} is not a signature; ${remedyFor(line)}`);
    }
    bans.push({
      signature,
      patterns: isGlob ? globPatterns(signature) : methods(qualified(signature.replace(/\s/g, ""))),
      isFieldOnly: signature.includes("#") && !signature.includes("("),
      message: (at < 0 ? defaultMessage : line.slice(at + 1).trim()) || null,
      allowIn: methods(),
    });
  }
  return bans;
}

function remedyFor(line: string): string {
  if (line.startsWith("@includeBundled")) return 'copy that list into the repository, and add it to "signatureFiles"';
  if (line.startsWith("@")) return "the directives are @defaultMessage, @ignoreMissingClasses and @ignoreUnresolvable";
  return "write a class, a class glob, Class#field, Class#method(type,type) or Class#method(**)";
}

/** Signature files name member classes as the JVM does, with `$`. */
function qualified(signature: string): string {
  return signature.replace(/(?<=[^.#$])(?<!#[^(]*)\$(?=[^\d.#$])/g, ".");
}

/** Unlike the method notation, these globs have `?`, and a `*` that ends them also covers member classes. */
function globPatterns(glob: string): MemberPatterns {
  const wildcards: Readonly<Record<string, string>> = { "**": ".*", "*": "[^.]*", "?": "[^.]" };
  const source = qualified(glob).replace(/\*\*|[*?.$^+|\\[\]{}]/g, (part) => wildcards[part] ?? `\\${part}`);
  const members = glob.endsWith("*") ? String.raw`(?:(?<=\.[A-Z][^.]*)\..*)?` : "";
  const owner = new RegExp(`^${source}${members}$`);
  return { all: [{ text: glob, owner, member: null, parameters: null }], names: null };
}
