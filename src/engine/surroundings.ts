import { Lines } from "../syntax/lines.js";
import type { Finding } from "./finding.js";

/** A text without its white space, and for each offset of the original, the offset in it. */
interface Packed {
  readonly lines: Lines;
  readonly text: string;
  readonly offsets: Uint32Array;
}

const space = 0x20;

/** The text of a finding and on either side of it in one state, whatever its layout. */
export class Surroundings {
  private readonly files = new Map<string, Packed>();

  constructor(private readonly textOf: (path: string) => string | null) {}

  before(finding: Finding, length: number): string {
    const { text, offset } = this.locate(finding);
    return text.slice(Math.max(0, offset - length), offset);
  }

  within(finding: Finding): string {
    const { text, offset } = this.locate(finding);
    return text.slice(offset, this.locate(finding, "end").offset);
  }

  after(finding: Finding, length: number): string {
    const { text, offset } = this.locate(finding, "end");
    return text.slice(offset, offset + length);
  }

  private locate(finding: Finding, edge?: "end"): { text: string; offset: number } {
    const packed = this.files.get(finding.path) ?? pack(this.textOf(finding.path) ?? "");
    this.files.set(finding.path, packed);
    const [line, column] = edge ? [finding.endLine, finding.endColumn] : [finding.line, finding.column];
    return { text: packed.text, offset: packed.offsets[packed.lines.startOf(line) + column - 1] ?? 0 };
  }
}

function pack(text: string): Packed {
  const offsets = new Uint32Array(text.length + 1);
  for (let at = 0, kept = 0; at < text.length; at++) {
    if (text.charCodeAt(at) > space) kept++;
    offsets[at + 1] = kept;
  }
  return { lines: new Lines(text), text: text.replace(/[^!-\uffff]+/g, ""), offsets };
}
