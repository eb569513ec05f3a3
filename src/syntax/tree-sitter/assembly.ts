/**
 * Without their names, most statements and declarations are ones that were seen before, such as `X.X(X);` or
 * `if(X==null){}`. So code is cut into such pieces, each with its braces emptied, and only new ones are parsed.
 * A wrong cut gives a piece that the parser rejects, and then the code is parsed in one piece.
 */
import type { Code } from "../scan/code.js";
import { packedNodeSize, type Packed } from "./packed.js";
import type { Shape, Shapes } from "./shapes.js";

const [openParenthesis, closeParenthesis, semicolon, openBrace, closeBrace] = [40, 41, 59, 123, 125];
const maxDepth = 200;

/** The rules whose children may come in any order, and so do not depend on each other. */
const lists: ReadonlySet<string> = new Set(["program", "block", "constructor_body", "class_body", "interface_body"]);

/** After `;` or `}`. A cut that is left out only makes a piece longer. */
const startOfPiece = /(?!else|while|catch|finally|instanceof)[\w@]/y;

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
  /** At the index of each opening brace, that of its closing one. */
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
    const roots = length > 0 && this.pairBraces() ? this.children("program", 0, length, 0) : -1;
    if (roots < 0) return null;
    this.put(this.shapes.parser.types.indexOf("program"), 0, length - 1, roots);
    return this.nodes.slice(0, this.length);
  }

  private pairBraces(): boolean {
    const { text, closes } = this;
    const opens: number[] = [];
    let open = text.indexOf("{");
    for (let close = text.indexOf("}"); close >= 0; close = text.indexOf("}", close + 1)) {
      for (; open >= 0 && open < close; open = text.indexOf("{", open + 1)) opens.push(open);
      const partner = opens.length > maxDepth ? undefined : opens.pop();
      if (partner === undefined) return false;
      closes[partner] = close;
    }
    return open < 0 && opens.length === 0;
  }

  /** Places the code from `from` up to `to` as the inside of a rule. Returns how many children it has, or -1. */
  private children(rule: string, from: number, to: number, base: number): number {
    const { text, units, closes, indexes } = this;
    const isList = lists.has(rule);
    let count = 0;
    for (let index = from; index < to;) {
      let piece = "";
      let copied = index;
      let top = base;
      let parentheses = 0;
      while (index < to) {
        const unit = units[index];
        indexes[top++] = index++;
        if (unit === openParenthesis) parentheses++;
        else if (unit === closeParenthesis) parentheses--;
        else if (unit === openBrace) {
          piece += text.slice(copied, index);
          copied = index = closes[index - 1] ?? to;
        } else if ((unit === semicolon || unit === closeBrace) && parentheses === 0 && isList) {
          startOfPiece.lastIndex = index;
          if (startOfPiece.test(text)) break;
        }
      }
      const shape = this.shapes.of(piece + text.slice(copied, index), rule);
      if (!shape || !this.place(shape, base, top)) return -1;
      count += shape.roots;
    }
    return count;
  }

  private place({ nodes }: Shape, base: number, top: number): boolean {
    const { indexes } = this;
    for (let at = 0; at < nodes.length; at += packedNodeSize) {
      const symbol = nodes[at] ?? 0;
      const first = indexes[base + (nodes[at + 1] ?? 0)] ?? 0;
      const last = indexes[base + (nodes[at + 2] ?? 0)] ?? 0;
      let children = nodes[at + 3] ?? 0;
      if (children === 0 && this.units[first] === openBrace) {
        children = this.children(this.shapes.parser.types[symbol] ?? "", first + 1, last, top);
        if (children < 0) return false;
      }
      this.put(symbol, first, last, children);
    }
    return true;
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
