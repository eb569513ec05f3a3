/**
 * Copies a tree out of tree-sitter's memory. Its API would take several calls into WebAssembly for each node, which
 * together cost more than parsing. The layouts are those of `subtree.h` and `parser.h` in the version that the lock
 * file pins, and a test compares the result with what the API gives.
 */
import { none, significantTokens, type Syntax } from "../concrete.js";
import type { Code } from "../scan/code.js";
import type { Runtime } from "./runtime.js";

/** Byte offsets in `TSLanguage`. */
const languageField = { symbols: 4, aliases: 8, aliasesPerProduction: 36, names: 56, metadata: 72, aliasTable: 84 };

// Byte offsets in `SubtreeHeapData`. A subtree is 8 bytes: a pointer to that, or a small token held inline.
const [paddingField, sizeField, errorCostField, childCountField, symbolField, productionField] = [
  4, 16, 32, 36, 40, 66,
];
const subtreeSize = 8;

/** The type of a rule whose children take its place. */
const hidden = "";

/** A subtree whose children are being read. */
class Frame {
  type: string | null = hidden;
  /** The address of the next child, and that after the last. */
  next = 0;
  end = 0;
  /** The address of the next child's alias, or 0. */
  alias = 0;
  start = 0;
  firstChild = 0;
}

export class SubtreeReader {
  /** By symbol; null for a token that leaves no node. */
  private readonly types: readonly (string | null)[];
  private readonly aliasTable: number;
  private readonly aliasRowSize: number;

  constructor(private readonly runtime: Runtime) {
    const memory = Buffer.from(runtime.memory.buffer);
    const field = (offset: number): number => memory.readUInt32LE(runtime.language + offset);
    this.aliasTable = field(languageField.aliasTable);
    this.aliasRowSize = 2 * memory.readUInt16LE(runtime.language + languageField.aliasesPerProduction);
    this.types = Array.from({ length: field(languageField.symbols) + field(languageField.aliases) }, (_, symbol) => {
      const [isVisible, isNamed] = memory.subarray(field(languageField.metadata) + 3 * symbol);
      if (!isVisible) return hidden;
      const address = memory.readUInt32LE(field(languageField.names) + 4 * symbol);
      const name = memory.toString("latin1", address, memory.indexOf(0, address));
      return isNamed || significantTokens.has(name) ? interned(name) : null;
    });
  }

  /** Null if the tree has an error. */
  read(tree: number, code: Code): Syntax | null {
    const memory = new DataView(this.runtime.memory.buffer);
    if (memory.getUint32(memory.getUint32(tree, true) + errorCostField, true) > 0) return null;

    const finished: Syntax[] = [];
    const frames: Frame[] = [];
    let depth = 0;
    let frame = new Frame();
    frame.next = tree;
    frame.end = tree + subtreeSize;
    // In units of the code, which tree-sitter counts as two bytes each.
    let position = 0;
    for (;;) {
      if (frame.next === frame.end) {
        if (frame.type) {
          const children = finished.length > frame.firstChild ? finished.splice(frame.firstChild) : none;
          finished.push({
            type: frame.type,
            start: code.startOf(frame.start),
            end: code.endOf(position - 1),
            children,
          });
        }
        const outer = depth > 0 ? frames[--depth] : undefined;
        if (!outer) return finished[0] ?? null;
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
      const symbol = isInline ? memory.getUint8(subtree + 1) : memory.getUint16(data + symbolField, true);
      const type = this.types[alias || symbol] ?? null;
      const padding = isInline ? memory.getUint8(subtree + 6) : memory.getInt32(data + paddingField, true);
      const start = position + (padding >> 1);
      const childCount = isInline ? 0 : memory.getInt32(data + childCountField, true);
      if (childCount === 0) {
        const size = isInline ? memory.getUint8(subtree + 7) : memory.getInt32(data + sizeField, true);
        position = start + (size >> 1);
        if (type) finished.push({ type, start: code.startOf(start), end: code.endOf(position - 1), children: none });
        continue;
      }

      const inner = frames[depth] ?? new Frame();
      frames[depth++] = frame;
      frame = inner;
      const production = memory.getUint16(data + productionField, true);
      frame.type = type;
      frame.next = data - childCount * subtreeSize;
      frame.end = data;
      frame.alias = production === 0 ? 0 : this.aliasTable + production * this.aliasRowSize;
      frame.start = start;
      frame.firstChild = finished.length;
    }
  }
}

/** V8 compares property names by address, and the builder does little else than compare types. */
function interned(name: string): string {
  return Object.keys({ [name]: true })[0] ?? name;
}
