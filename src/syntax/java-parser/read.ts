import { createRequire } from "node:module";
import type * as Vm from "node:vm";
import type { Syntax } from "../concrete.js";
import { checkBrackets } from "../limits.js";
import type { Code } from "../scan/code.js";
import { convert } from "./convert.js";
import type * as Entry from "./entry.js";

/** Set by the bundler. */
declare const BUNDLED: true | undefined;

let read: ((code: Code) => Syntax | null) | undefined;

/** Null if java-parser rejects the code, overflows the stack, or takes too long. */
export function readWithJavaParser(code: Code): Syntax | null {
  checkBrackets(code);
  return (read ??= start())(code);
}

function start(): (code: Code) => Syntax | null {
  const require = createRequire(import.meta.url);
  const { parse } = loadEntry(require);
  // Only the timeout of a script can interrupt synchronous code.
  const vm = require("node:vm") as typeof Vm;
  const context = vm.createContext();
  return (code) => {
    context.read = () => convert(parse(code.toString()), code);
    try {
      return vm.runInContext("read()", context, { timeout: allowedMilliseconds(code) }) as Syntax;
    } catch {
      return null;
    }
  };
}

function loadEntry(require: NodeJS.Require): typeof Entry {
  if (typeof BUNDLED !== "undefined") return require("./java-parser.cjs") as typeof Entry;
  try {
    return require("java-parser") as typeof Entry;
  } catch {
    // Under tsx, and before Node 20.19, an ES module cannot be required.
    return require("../../../dist/java-parser.cjs") as typeof Entry;
  }
}

/** Its lookahead takes quadratic time or worse on some code. Real files need a small part of this. */
function allowedMilliseconds(code: Code): number {
  return 2000 + Math.ceil(code.length / 200);
}
