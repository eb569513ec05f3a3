import { Lines } from "../lines.js";
import type { Code } from "../scan/code.js";

/** Where the units of some code stand in the text as saved. */
export class Layout {
  private readonly lines: Lines;
  private readonly indents = new Map<number, number>();

  constructor(private readonly text: string) {
    this.lines = new Lines(text);
  }

  lineAt(offset: number): number {
    return this.lines.lineAt(offset);
  }

  startsLine(code: Code, index: number): boolean {
    return index === 0 || this.lineAt(code.endOf(index - 1)) < this.lineAt(code.startOf(index));
  }

  /** Of the line that holds this unit; a tab counts as four. */
  indentOf(code: Code, index: number): number {
    const line = this.lineAt(code.startOf(index));
    let indent = this.indents.get(line);
    if (indent === undefined) {
      indent = (/^[ \t]*/.exec(this.lines.textOf(line))?.[0] ?? "").replaceAll("\t", "    ").length;
      this.indents.set(line, indent);
    }
    return indent;
  }

  /** For a message: cut short if it is long. */
  quote(start: number, end: number): string {
    const [first = ""] = this.text.slice(start, Math.min(end, start + 30)).split(/[\r\n]/);
    return /^["']/.test(first) ? "literal" : `"${first}"`;
  }
}
