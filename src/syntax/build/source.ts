import { none, type Syntax } from "../concrete.js";
import { maxNesting, nestedTooDeeply } from "../limits.js";
import { decodeUnicodeEscapes } from "../scan/escapes.js";
import type { Block, Range } from "../tree.js";

/** The text that a tree is being built for. */
export class Source {
  private depth = 0;

  constructor(
    private readonly text: string,
    /** The method bodies that the parser did not see, by their start. */
    readonly deferredBodies: ReadonlyMap<number, Block> | null = null,
  ) {}

  textOf(range: Range): string {
    return decodeUnicodeEscapes(this.text.slice(range.start, range.end));
  }

  /** Every recursion of the builder goes through here. */
  nested<T>(syntax: Syntax, build: (syntax: Syntax, source: Source) => T): T {
    if (++this.depth > maxNesting) throw nestedTooDeeply();
    const built = build(syntax, this);
    this.depth--;
    return built;
  }

  /** Builds each child of `list`, leaving out those for which `build` gives null. */
  each<T>(list: Syntax | null, build: (syntax: Syntax, source: Source) => T | null): readonly T[] {
    if (!list) return none;
    let built: T[] | null = null;
    for (const child of list.children) {
      const node = build(child, this);
      if (node === null) continue;
      if (built) built.push(node);
      else built = [node];
    }
    return built ?? none;
  }
}
