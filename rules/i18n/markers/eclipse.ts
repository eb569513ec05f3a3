import { nodeAt, quote, type Comment, type Edit, type Fix, type RuleContext } from "../../../src/api.js";
import type { StringLiteral, Visitors } from "../../../src/api.js";
import { isSuppressed, literalsByLine, type Suppressions } from "./literals.js";
import { exactTagsOf, looseTagsOf, type Tag } from "./tags.js";

const suppressions: Suppressions = { SuppressWarnings: ["nls", "all"] };

const tagFor = (position: number): string => `//$NON-NLS-${String(position)}$`;

/** Rewrites the end of a line so that it has one tag a literal, and keeps the rest of its comment. */
function retag(context: RuleContext<unknown>, line: number, count: number, comment: Comment | undefined): Fix | null {
  const { file, lines, unit } = context;
  const end = lines.endOf(line);
  const within = nodeAt(unit, end);
  const isInComment = unit.comments.some((each) => each.start < end && end < each.end);
  if (within.kind === "StringLiteral" || isInComment) return null;
  const code = file.text.slice(lines.startOf(line), comment?.start ?? end);
  const remark = comment?.text.replace(/[ \t]*(?:\/\/[ \t]*)?\$NON-NLS-[^$]*\$/g, "").trim() ?? "";
  const remarks = remark === "" ? [] : [remark.startsWith("//") ? remark : `// ${remark}`];
  const tags = Array.from({ length: count }, (_, index) => tagFor(index + 1));
  const ending = [...remarks, ...tags].join(" ");
  const start = lines.startOf(line) + code.trimEnd().length;
  const gap = comment ? code.slice(code.trimEnd().length) : " ";
  const edit: Edit = { start, end, text: ending === "" ? "" : gap + ending };
  return { description: count > 0 ? "tag each literal of the line" : "remove the tag", edits: [edit] };
}

function checkLine(
  context: RuleContext<unknown>,
  line: number,
  literals: readonly StringLiteral[],
  comment: Comment | undefined,
): void {
  const { report, unit } = context;
  const tagged = new Set<StringLiteral>();
  const needless: Tag[] = [];
  for (const tag of comment ? exactTagsOf(comment) : []) {
    const literal = literals[tag.position - 1];
    if (literal && !tagged.has(literal)) tagged.add(literal);
    else needless.push(tag);
  }
  let made: Fix | null | undefined;
  const fix = (): Fix | null => (made ??= retag(context, line, literals.length, comment));
  const loose = new Set(comment && looseTagsOf(comment).map(({ position }) => position));
  for (const [index, literal] of literals.entries()) {
    if (tagged.has(literal) || isSuppressed(literal, suppressions)) continue;
    report(literal, `${quote(literal.value)} is neither translated nor tagged`, {
      help: `move it to a bundle, or end the line with ${tagFor(index + 1)}`,
      ...(loose.has(index + 1) && { note: "Eclipse reads a tag only right after //, with no space" }),
      fix,
    });
  }
  for (const tag of needless) {
    // A declaration covers the comment at the end of its last line.
    const codeEnd = unit.file.text.slice(0, tag.comment.start).trimEnd().length;
    if (isSuppressed(nodeAt(unit, codeEnd - 1), suppressions)) continue;
    const text = unit.file.text.slice(tag.start, tag.end);
    report(tag, `the tag ${text} is needless`, { help: "remove it, or correct its number", identity: text, fix });
  }
}

/** Reports what `ecj -warn:nls` does: each literal without a tag, and each tag without a literal. */
export function eclipseMode(context: RuleContext<unknown>): Visitors {
  const { unit, lines } = context;
  return {
    end() {
      const literals = literalsByLine(unit, lines);
      // Eclipse looks for no tags on a line that is all comment.
      const followsCode = ({ start }: Comment): boolean =>
        unit.file.text.slice(lines.startOf(lines.lineAt(start)), start).trim() !== "";
      const lineComments = unit.comments.filter((comment) => comment.text.startsWith("//") && followsCode(comment));
      const comments = new Map(lineComments.map((comment) => [lines.lineAt(comment.start), comment]));
      for (const line of new Set([...literals.keys(), ...comments.keys()])) {
        checkLine(context, line, literals.get(line) ?? [], comments.get(line));
      }
    },
  };
}
