/**
 * Copies a tree out of tree-sitter's memory. Its API would take several calls into WebAssembly for each node, which
 * together cost more than parsing. The layouts are those of `subtree.h` and `parser.h` in the version that the lock
 * file pins, and a test compares the result with what the API gives.
 */
import { significantTokens } from "../concrete.js";
import { packedNodeSize, type Packed } from "./packed.js";
import type { Runtime } from "./runtime.js";

/** Byte offsets in `TSLanguage`. */
const languageField = { symbols: 4, aliases: 8, aliasesPerProduction: 36, names: 56, metadata: 72, aliasTable: 84 };

// Byte offsets in `SubtreeHeapData`. A subtree is 8 bytes: a pointer to that, or a small token held inline.
const [paddingField, sizeField, errorCostField, childCountField, symbolField, productionField] = [
  4, 16, 32, 36, 40, 66,
];
const subtreeSize = 8;

/** A subtree whose children are being read. */
class Frame {
  /** -1 if it leaves no node. */
  symbol = -1;
  /** The address of the next child, and that after the last. */
  next = 0;
  end = 0;
  /** The address of the next child's alias, or 0. */
  alias = 0;
  start = 0;
  firstChild = 0;
}

export class SubtreeReader {
  /** By symbol; null for a token that leaves no node, and for a rule whose children take its place. */
  readonly types: readonly (string | null)[];
  private readonly aliasTable: number;
  private readonly aliasRowSize: number;
  private readonly frames: Frame[] = [];
  private memory: DataView;
  private nodes = new Int32Array(1 << 14);

  constructor(private readonly runtime: Runtime) {
    const memory = Buffer.from(runtime.memory.buffer);
    this.memory = new DataView(runtime.memory.buffer);
    const field = (offset: number): number => memory.readUInt32LE(runtime.language + offset);
    this.aliasTable = field(languageField.aliasTable);
    this.aliasRowSize = 2 * memory.readUInt16LE(runtime.language + languageField.aliasesPerProduction);
    this.types = Array.from({ length: field(languageField.symbols) + field(languageField.aliases) }, (_, symbol) => {
      const [isVisible, isNamed] = memory.subarray(field(languageField.metadata) + 3 * symbol);
      if (!isVisible) return null;
      const address = memory.readUInt32LE(field(languageField.names) + 4 * symbol);
      const name = memory.toString("latin1", address, memory.indexOf(0, address));
      return isNamed || significantTokens.has(name) ? interned(name) : null;
    });
  }

  /** A node's range is the indexes of its first and last unit. Null if the tree has an error. Valid until the next. */
  read(tree: number): Packed | null {
    if (this.memory.buffer !== this.runtime.memory.buffer) this.memory = new DataView(this.runtime.memory.buffer);
    const { memory, frames } = this;
    if (memory.getUint32(memory.getUint32(tree, true) + errorCostField, true) > 0) return null;

    let depth = 0;
    let frame = new Frame();
    frame.next = tree;
    frame.end = tree + subtreeSize;
    // In units of the code, which tree-sitter counts as two bytes each.
    let position = 0;
    let length = 0;
    // How many nodes have no parent yet.
    let orphans = 0;
    for (;;) {
      if (frame.next === frame.end) {
        if (frame.symbol >= 0) {
          const children = orphans - frame.firstChild;
          length = this.put(length, frame.symbol, frame.start, position - 1, children);
          orphans = frame.firstChild + 1;
        }
        const outer = depth > 0 ? frames[--depth] : undefined;
        if (!outer) return this.nodes.subarray(0, length);
        frames[depth] = frame;
        frame = outer;
        continue;
      }

      const subtree = frame.next;
      frame.next += subtreeSize;
      let alias = 0;
      if (frame.alias !== 0) {
        alias = memory.getUint16(frame.alias, true);
        frame.alias += 2;
      }
      const data = memory.getInt32(subtree, true);
      const isInline = (data & 1) === 1;
      const symbol = alias || (isInline ? memory.getUint8(subtree + 1) : memory.getUint16(data + symbolField, true));
      const isNode = this.types[symbol] !== null;
      const padding = isInline ? memory.getUint8(subtree + 6) : memory.getInt32(data + paddingField, true);
      const start = position + (padding >> 1);
      const childCount = isInline ? 0 : memory.getInt32(data + childCountField, true);
      if (childCount === 0) {
        const size = isInline ? memory.getUint8(subtree + 7) : memory.getInt32(data + sizeField, true);
        position = start + (size >> 1);
        if (!isNode) continue;
        length = this.put(length, symbol, start, position - 1, 0);
        orphans++;
        continue;
      }

      const inner = frames[depth] ?? new Frame();
      frames[depth++] = frame;
      frame = inner;
      const production = memory.getUint16(data + productionField, true);
      frame.symbol = isNode ? symbol : -1;
      frame.next = data - childCount * subtreeSize;
      frame.end = data;
      frame.alias = production === 0 ? 0 : this.aliasTable + production * this.aliasRowSize;
      frame.start = start;
      frame.firstChild = orphans;
    }
  }

  /** Returns where the next node goes. */
  private put(at: number, symbol: number, start: number, end: number, children: number): number {
    if (at === this.nodes.length) {
      const full = this.nodes;
      this.nodes = new Int32Array(2 * at);
      this.nodes.set(full);
    }
    const { nodes } = this;
    nodes[at] = symbol;
    nodes[at + 1] = start;
    nodes[at + 2] = end;
    nodes[at + 3] = children;
    return at + packedNodeSize;
  }
}

/** V8 compares property names by address, and the builder does little else than compare types. */
function interned(name: string): string {
  return Object.keys({ [name]: true })[0] ?? name;
}
