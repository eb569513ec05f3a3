import type { ParsedFile, Parser } from "../syntax/parser.js";
import type { CompilationUnit, SourceFile } from "../syntax/tree.js";

interface Entry {
  readonly parser: Parser;
  readonly unit: CompilationUnit;
  /** Null for an outline. */
  readonly parsed: ParsedFile | null;
}

/**
 * Keeps the latest tree of each path, so that the two sides of a change, or two runs of an editor, parse a file that
 * they share once. When the texts held pass `capacity` characters, the least recently used go.
 */
export class TreeCache {
  private readonly entries = new Map<string, Entry>();
  private size = 0;

  constructor(private readonly capacity = 12_000_000) {}

  parse(parser: Parser, file: SourceFile): ParsedFile {
    const parsed = this.take(parser, file)?.parsed ?? parser.parse(file);
    this.put({ parser, unit: parsed.unit, parsed });
    return parsed;
  }

  outline(parser: Parser, file: SourceFile): CompilationUnit {
    const entry = this.take(parser, file) ?? { parser, unit: parser.outline(file), parsed: null };
    this.put(entry);
    return entry.unit;
  }

  private take(parser: Parser, file: SourceFile): Entry | null {
    const entry = this.entries.get(file.path);
    if (!entry) return null;
    this.remove(entry);
    return entry.parser === parser && entry.unit.file.text === file.text ? entry : null;
  }

  private put(entry: Entry): void {
    this.entries.set(entry.unit.file.path, entry);
    this.size += entry.unit.file.text.length;
    for (const oldest of this.entries.values()) {
      if (this.size <= this.capacity) break;
      this.remove(oldest);
    }
  }

  private remove({ unit: { file } }: Entry): void {
    this.entries.delete(file.path);
    this.size -= file.text.length;
  }
}
