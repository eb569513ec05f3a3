import { packedNodeSize, type Packed } from "./packed.js";

/** The syntax of a piece of code, wherever it stands. A node's range is the indexes of its first and last unit. */
export interface Shape {
  readonly nodes: Packed;
  /** How many of them have no parent. */
  readonly roots: number;
}

export interface CodeParser {
  /** The name of each symbol. */
  readonly types: readonly (string | null)[];
  /** Null if the code is rejected. Valid until the next call. */
  parse(code: string): Packed | null;
}

/** For each rule that has brackets around it, the code that puts a piece inside such a rule. */
const settings: Readonly<Record<string, readonly [string, string]>> = {
  program: ["", ""],
  block: ["{", "}"],
  constructor_body: ["class X{X(){", "}}"],
  switch_block: ["switch(X){", "}"],
  class_body: ["class X{", "}"],
  interface_body: ["interface X{", "}"],
  enum_body: ["enum X{", "}"],
  annotation_type_body: ["@interface X{", "}"],
  module_body: ["module X{", "}"],
  argument_list: ["X(", ");"],
  formal_parameters: ["void X(", "){}"],
  annotation_argument_list: ["@X(", ")class X{}"],
  record_pattern_body: ["X=X instanceof X(", ");"],
  array_initializer: ["X X={", "};"],
  element_value_array_initializer: ["@X({", "})class X{}"],
};

/** A longer piece is unlikely to come again. */
const longestKept = 200;
const mostKept = 50_000;

/** Remembers what the parser made of each piece of code. */
export class Shapes {
  private readonly known = new Map<string, Map<string, Shape>>();
  private count = 0;

  constructor(readonly parser: CodeParser) {}

  /** Null if the piece cannot stand directly inside that rule. */
  of(piece: string, rule: string): Shape | null {
    let known = this.known.get(rule);
    if (!known) this.known.set(rule, (known = new Map<string, Shape>()));
    const shape = known.get(piece);
    if (shape) return shape;
    const parsed = this.parse(piece, rule);
    if (parsed && piece.length <= longestKept) {
      // A copy, since a slice would keep the code of its whole file alive.
      known.set(` ${piece}`.slice(1), parsed);
      if (++this.count % mostKept === 0) this.known.clear();
    }
    return parsed;
  }

  private parse(piece: string, rule: string): Shape | null {
    const setting = settings[rule];
    const all = setting && this.parser.parse(setting[0] + piece + setting[1]);
    if (!all) return null;
    const start = setting[0].length;
    let from = 0;
    while (from < all.length && (all[from + 1] ?? 0) < start) from += packedNodeSize;
    let to = start === 0 ? all.length - packedNodeSize : from;
    for (; start > 0 && (all[to + 1] ?? 0) >= start; to += packedNodeSize) {
      all[to + 1] = (all[to + 1] ?? 0) - start;
      all[to + 2] = (all[to + 2] ?? 0) - start;
    }
    return this.parser.types[all[to] ?? 0] === rule ? { nodes: all.slice(from, to), roots: all[to + 3] ?? 0 } : null;
  }
}
