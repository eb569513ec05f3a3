import type { Position, Range as EditorRange } from "vscode-languageserver";
import type { Finding } from "../engine/finding.js";
import type { Lines } from "../syntax/lines.js";
import type { Range } from "../syntax/tree.js";

// The protocol counts from 0, and like us in UTF-16 units.

export function rangeIn(lines: Lines, { start, end }: Range): EditorRange {
  const positionAt = (offset: number): Position => {
    const { line, column } = lines.positionAt(offset);
    return { line: line - 1, character: column - 1 };
  };
  return { start: positionAt(start), end: positionAt(end) };
}

export function rangeOfFinding({ line, column, endLine, endColumn }: Finding): EditorRange {
  return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
}
