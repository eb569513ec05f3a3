import type { Block, Node, Statement } from "../tree.js";

/** The body of a method in an outline. */
export class DeferredBlock implements Block {
  readonly kind = "Block";
  readonly parent: Node | null = null;
  #statements: readonly Statement[] | undefined;
  readonly #parse: (block: Block) => readonly Statement[];

  constructor(
    readonly start: number,
    readonly end: number,
    parse: (block: Block) => readonly Statement[],
  ) {
    this.#parse = parse;
  }

  get statements(): readonly Statement[] {
    return (this.#statements ??= this.#parse(this));
  }
}
