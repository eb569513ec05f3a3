/**
 * Without their names, most statements and arguments are ones that were seen before, such as `X.X();` or
 * `if(X==null){}`. So code is cut into such pieces, with their braces and argument lists emptied, and only new ones are
 * parsed. A wrong cut gives a piece that the parser rejects, and then the code is parsed in one piece.
 */
import type { Code } from "../scan/code.js";
import { packedNodeSize, type Packed } from "./packed.js";
import type { Shape, Shapes } from "./shapes.js";

const [openParenthesis, closeParenthesis, openBrace, closeBrace] = [40, 41, 123, 125];
const [comma, semicolon, less, name] = [44, 59, 60, 88];
const maxDepth = 200;

/** The rules whose children do not depend on each other, and what stands between those. */
const separators: ReadonlyMap<string, number> = new Map([
  ["program", semicolon],
  ["block", semicolon],
  ["constructor_body", semicolon],
  ["class_body", semicolon],
  ["interface_body", semicolon],
  ["argument_list", comma],
  ["array_initializer", comma],
]);

/** After `;` or `}`. */
const startOfStatement = /(?!else|while|catch|finally|instanceof)[\w@]/y;

/** Null if the parser rejects the code. */
export function assemble(code: Code, shapes: Shapes): Packed | null {
  return new Assembly(code, shapes).fromPieces() ?? inOnePiece(code, shapes);
}

export function inOnePiece(code: Code, { parser }: Shapes): Packed | null {
  const nodes = parser.parse(code.toString())?.slice() ?? null;
  for (let at = 0; nodes && at < nodes.length; at += packedNodeSize) {
    nodes[at + 1] = code.startOf(nodes[at + 1] ?? 0);
    nodes[at + 2] = code.endOf(nodes[at + 2] ?? 0);
  }
  return nodes;
}

export class Assembly {
  private readonly text: string;
  private readonly units: Uint8Array;
  /** At the index of each opening bracket, that of its closing one. */
  private readonly closes: Int32Array;
  /** A stack of the pieces being placed: for each of their units, its index in the code. */
  private readonly indexes: Int32Array;
  private nodes: Packed;
  private length = 0;

  constructor(
    private readonly code: Code,
    private readonly shapes: Shapes,
  ) {
    this.text = code.toString();
    this.units = code.bytes(0, code.length);
    const numbers = new Int32Array(2 * code.length);
    this.closes = numbers.subarray(0, code.length);
    this.indexes = numbers.subarray(code.length);
    this.nodes = new Int32Array(packedNodeSize * (1 + code.length));
  }

  fromPieces(): Packed | null {
    const { length } = this.code;
    const roots = length > 0 && this.pairBrackets() ? this.children("program", 0, length, 0) : -1;
    if (roots < 0) return null;
    this.put(this.shapes.parser.types.indexOf("program"), 0, length - 1, roots);
    return this.nodes.slice(0, this.length);
  }

  private pairBrackets(): boolean {
    const { units, closes } = this;
    const opens: number[] = [];
    for (let index = 0; index < units.length; index++) {
      const unit = units[index];
      if (unit === openParenthesis || unit === openBrace) {
        if (opens.push(index) > maxDepth) return false;
      } else if (unit === closeParenthesis || unit === closeBrace) {
        const open = opens.pop() ?? index;
        if (units[open] !== (unit === closeBrace ? openBrace : openParenthesis)) return false;
        closes[open] = index;
      }
    }
    return opens.length === 0;
  }

  /** Places the code from `from` up to `to` as the inside of a rule. Returns how many children it has, or -1. */
  private children(rule: string, from: number, to: number, base: number): number {
    const { text, units, closes, indexes } = this;
    const separator = separators.get(rule);
    let count = 0;
    for (let index = from; index < to;) {
      let piece = "";
      let copied = index;
      let top = base;
      let holes = 0;
      // There is no cut inside parentheses, nor at a comma that may be among type arguments.
      let uncut = index;
      let end = to;
      while (index < to) {
        const at = index++;
        const unit = units[at];
        indexes[top++] = at;
        if (unit === openBrace || unit === openParenthesis) {
          const close = closes[at] ?? to;
          if (close === index) continue;
          if (unit === openBrace || units[at - 1] === name) {
            piece += text.slice(copied, index);
            copied = index = close;
            holes++;
          } else if (close > uncut) uncut = close;
        } else if (unit === less && separator === comma) uncut = to;
        else if (at > uncut && (unit === separator || (unit === closeBrace && separator === semicolon))) {
          if (!this.isCut(at, to)) continue;
          end = unit === comma ? at : index;
          break;
        }
      }
      const shape = this.shapes.of(piece + text.slice(copied, end), rule);
      if (!shape || this.place(shape, base, top) !== holes) return -1;
      count += shape.roots;
    }
    return count;
  }

  /** A cut that is left out only makes a piece longer. */
  private isCut(at: number, to: number): boolean {
    const { units } = this;
    if (units[at] === comma) return at + 1 < to && units[at - 1] !== comma && units[at + 1] !== comma;
    startOfStatement.lastIndex = at + 1;
    return startOfStatement.test(this.text);
  }

  /** Returns how many emptied brackets it has filled, or -1. */
  private place({ nodes }: Shape, base: number, top: number): number {
    const { indexes, closes } = this;
    let filled = 0;
    for (let at = 0; at < nodes.length; at += packedNodeSize) {
      const symbol = nodes[at] ?? 0;
      const first = indexes[base + (nodes[at + 1] ?? 0)] ?? 0;
      const last = indexes[base + (nodes[at + 2] ?? 0)] ?? 0;
      let children = nodes[at + 3] ?? 0;
      if (children === 0 && last > first + 1 && closes[first] === last) {
        children = this.children(this.shapes.parser.types[symbol] ?? "", first + 1, last, top);
        if (children < 0) return -1;
        filled++;
      }
      this.put(symbol, first, last, children);
    }
    return filled;
  }

  private put(symbol: number, first: number, last: number, children: number): void {
    const at = this.length;
    if (at === this.nodes.length) {
      const full = this.nodes;
      this.nodes = new Int32Array(2 * at);
      this.nodes.set(full);
    }
    const { nodes, code } = this;
    nodes[at] = symbol;
    nodes[at + 1] = code.startOf(first);
    nodes[at + 2] = code.endOf(last);
    nodes[at + 3] = children;
    this.length = at + packedNodeSize;
  }
}
