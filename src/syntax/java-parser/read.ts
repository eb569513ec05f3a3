import { createRequire } from "node:module";
import type { Syntax } from "../concrete.js";
import { checkBrackets } from "../limits.js";
import type { Code } from "../scan/code.js";
import { convert } from "./convert.js";
import type * as Entry from "./entry.js";

/** Set by the bundler. */
declare const BUNDLED: true | undefined;

/** Its lookahead takes quadratic time or worse on some code. Real files need a small part of this. */
function allowedMilliseconds(code: Code): number {
  return 2000 + Math.ceil(code.length / 200);
}

/** Null if java-parser rejects the code, overflows the stack, or takes too long. */
export function readWithJavaParser(code: Code): Syntax | null {
  checkBrackets(code);
  const require = createRequire(import.meta.url);
  const { parse } = require(typeof BUNDLED === "undefined" ? "java-parser" : "./java-parser.cjs") as typeof Entry;
  const vm = require("node:vm") as typeof import("node:vm");
  const read = (): Syntax => convert(parse(code.toString()), code);
  try {
    // Only a script's timeout can interrupt synchronous code.
    context ??= vm.createContext();
    context.read = read;
    return vm.runInContext("read()", context, { timeout: allowedMilliseconds(code) }) as Syntax;
  } catch {
    return null;
  }
}

let context: Record<string, unknown> | undefined;
