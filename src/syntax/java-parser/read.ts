import { createRequire } from "node:module";
import type * as V8 from "node:v8";
import type * as Vm from "node:vm";
import type { Syntax } from "../concrete.js";
import { checkBrackets } from "../limits.js";
import type { Code } from "../scan/code.js";
import { convert } from "./convert.js";
import type * as Entry from "./entry.js";

/** Set by the bundler. */
declare const BUNDLED: true | undefined;

/** Its tree takes up to 1.5 KB for a unit of code. This is about 500 KB of Java. */
const maxUnits = 100_000;

/** Its lookahead takes quadratic time and memory on some code. Real files need a small part of this. */
const timeout = 3000;

let loaded: JavaParser | undefined;

/** Null if java-parser rejects the code, overflows the stack, or would take too much time or memory. */
export function readWithJavaParser(code: Code): Syntax | null {
  checkBrackets(code);
  if (code.length > maxUnits) return null;
  if (!loaded || loaded.isWorn()) loaded = new JavaParser();
  return loaded.read(code);
}

class JavaParser {
  private readonly require = createRequire(import.meta.url);
  private readonly entry = this.loadEntry();
  private readonly vm = this.require("node:vm") as typeof Vm;
  private readonly context = this.vm.createContext();
  private milliseconds = 0;

  read(code: Code): Syntax | null {
    const started = Date.now();
    this.context.read = () => convert(this.entry.parse(code.toString()), code);
    try {
      // Only the timeout of a script can interrupt synchronous code.
      return this.vm.runInContext("read()", this.context, { timeout }) as Syntax;
    } catch {
      return null;
    } finally {
      this.milliseconds += Date.now() - started;
    }
  }

  /** It remembers every lookahead that it has made, and only a new copy starts afresh. */
  isWorn(): boolean {
    if (this.milliseconds < timeout / 2) return false;
    const heap = (this.require("node:v8") as typeof V8).getHeapStatistics();
    return heap.used_heap_size > 0.4 * heap.heap_size_limit;
  }

  private loadEntry(): typeof Entry {
    if (typeof BUNDLED !== "undefined") return this.loadCopy("./java-parser.cjs");
    try {
      return this.require("java-parser") as typeof Entry;
    } catch {
      // Under tsx, and before Node 20.19, an ES module cannot be required.
      return this.loadCopy("../../../dist/java-parser.cjs");
    }
  }

  private loadCopy(path: string): typeof Entry {
    const entry = this.require(path) as typeof Entry;
    Reflect.deleteProperty(this.require.cache, this.require.resolve(path));
    return entry;
  }
}
