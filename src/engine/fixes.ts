import type { DetailedFinding } from "./finding.js";
import type { Edit } from "./rule.js";

export interface Fixed {
  /** The new text of each file that changes. */
  readonly texts: Map<string, string>;
  readonly applied: DetailedFinding[];
}

/** The line end that a text uses first. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}

/** Applies each fix whole or not at all. One that overlaps an earlier fix, or needs a file without text, is left. */
export function applyFixes(findings: readonly DetailedFinding[], textOf: (path: string) => string | null): Fixed {
  const drafts = new Map<string, Draft | null>();
  const draftOf = (path: string): Draft | null => {
    if (!drafts.has(path)) {
      const text = textOf(path);
      drafts.set(path, text === null ? null : new Draft(text));
    }
    return drafts.get(path) ?? null;
  };

  const applied: DetailedFinding[] = [];
  for (const finding of findings) {
    const edits = finding.fix?.edits ?? [];
    const unmade = edits.filter((edit) => !draftOf(edit.path)?.has(edit));
    if (edits.length === 0 || overlap(edits) || !unmade.every((edit) => draftOf(edit.path)?.hasRoomFor(edit))) continue;
    for (const edit of unmade) draftOf(edit.path)?.add(edit);
    applied.push(finding);
  }

  const texts = new Map<string, string>();
  for (const [path, draft] of drafts) if (draft?.isEdited) texts.set(path, draft.result());
  return { texts, applied };
}

/** An insertion comes before a replacement that starts at the same offset. */
function byRange(a: Edit, b: Edit): number {
  return a.start - b.start || a.end - b.end;
}

function overlap(edits: readonly Required<Edit>[]): boolean {
  const ends = new Map<string, number>();
  return edits.toSorted(byRange).some(({ path, start, end }) => {
    const isInside = start < (ends.get(path) ?? 0);
    ends.set(path, end);
    return isInside;
  });
}

const inserted = 1;
const replaced = 2;

/** One file and the edits accepted so far. */
class Draft {
  private readonly edits: Edit[] = [];
  private readonly made = new Set<string>();
  /** Cell `2n` is the gap before character `n`, and cell `2n + 1` is that character. */
  private readonly cells: Uint8Array;

  constructor(private readonly text: string) {
    this.cells = new Uint8Array(2 * text.length + 1);
  }

  get isEdited(): boolean {
    return this.edits.length > 0;
  }

  has(edit: Edit): boolean {
    return this.made.has(keyOf(edit));
  }

  hasRoomFor({ start, end }: Edit): boolean {
    if (!(start >= 0 && start <= end && end <= this.text.length)) return false;
    if (start === end) return this.cells[2 * start] !== replaced;
    return this.cells.subarray(2 * start + 1, 2 * end).every((cell) => cell === 0);
  }

  add(edit: Edit): void {
    this.edits.push(edit);
    this.made.add(keyOf(edit));
    if (edit.start === edit.end) this.cells[2 * edit.start] = inserted;
    else this.cells.fill(replaced, 2 * edit.start + 1, 2 * edit.end);
  }

  result(): string {
    const lineEnd = lineEndOf(this.text);
    let result = "";
    let copied = 0;
    for (const { start, end, text } of this.edits.toSorted(byRange)) {
      result += this.text.slice(copied, start) + text.replace(/\r?\n/g, lineEnd);
      copied = end;
    }
    return result + this.text.slice(copied);
  }
}

function keyOf({ start, end, text }: Edit): string {
  return JSON.stringify([start, end, text]);
}
