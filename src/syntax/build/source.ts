import { none, NotJava, type Syntax } from "../concrete.js";
import { maxNesting, nestedTooDeeply } from "../limits.js";
import { decodeUnicodeEscapes } from "../scan/escapes.js";
import { keywords } from "../scan/keywords.js";
import type { Block, Range } from "../tree.js";

/** The text that a tree is being built for. */
export class Source {
  private depth = 0;
  /** So that the tree holds each name once. */
  private readonly names = new Map<string, string>();

  private readonly hasEscapes: boolean;
  /** The members of all the lists that are being built. An array that grew by itself would keep room to spare. */
  private readonly unfinished: unknown[] = [];
  private unfinishedCount = 0;

  constructor(
    private readonly text: string,
    /** The method bodies that the parser did not see, by their start. */
    readonly deferredBodies?: ReadonlyMap<number, Block>,
  ) {
    this.hasEscapes = text.includes("\\u");
  }

  textOf(range: Range): string {
    const saved = this.text.slice(range.start, range.end);
    return this.hasEscapes ? decodeUnicodeEscapes(saved) : saved;
  }

  /** tree-sitter takes a keyword for a name wherever the keyword would not fit. */
  nameOf(range: Range): string {
    const name = this.textOf(range);
    const known = this.names.get(name);
    if (known !== undefined) return known;
    if (keywords.has(name)) throw new NotJava(range, `"${name}" is not expected here`);
    this.names.set(name, name);
    return name;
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
    const { children } = list;
    const first = this.unfinishedCount;
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      const node = child ? build(child, this) : null;
      if (node !== null) this.unfinished[this.unfinishedCount++] = node;
    }
    const built = this.unfinishedCount === first ? none : (this.unfinished.slice(first, this.unfinishedCount) as T[]);
    this.unfinishedCount = first;
    return built;
  }
}
