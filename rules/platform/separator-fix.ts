import { importType, walk, type Edit, type Fix, type MethodCall, type RuleContext } from "../../src/api.js";
import { keyWrittenBy, type PropertyRead } from "./property-reads.js";

const replacements: ReadonlyMap<string, { readonly owner: string; readonly member: string }> = new Map([
  ["line.separator", { owner: "java.lang.System", member: "lineSeparator()" }],
  ["file.separator", { owner: "java.io.File", member: "separator" }],
  ["path.separator", { owner: "java.io.File", member: "pathSeparator" }],
]);

/** Replaces the read of a separator with the JDK's own name for it, where that compiles and means the same. */
export function separatorFix(context: RuleContext<unknown>, { node, api, key }: PropertyRead): Fix | null {
  const { model, unit } = context;
  const replacement = replacements.get(key ?? "");
  if (!replacement || api !== "string" || node.kind !== "MethodCall") return null;
  if (node.arguments.some((argument) => model.constantValue(argument) === null)) return null;
  if (unit.comments.some((comment) => node.start < comment.start && comment.end < node.end)) return null;
  if (!replacement.member.endsWith(")") && mayBeStatement(node)) return null;
  // The replacements keep the value from start-up, so code that sets the property would notice.
  if (writesKey(context, key)) return null;
  const tagEdits = withoutNlsTag(context, node);
  if (!tagEdits) return null;

  const owner = importType(model, node, replacement.owner);
  const text = `${owner.name}.${replacement.member}`;
  return {
    description: `replace it with ${text}`,
    edits: [...owner.edits, { start: node.start, end: node.end, text }, ...tagEdits],
  };
}

/** A call can stand alone, or be the body of a `Runnable`; a field cannot. */
function mayBeStatement(call: MethodCall): boolean {
  const kind = call.parent?.kind;
  return kind === "ExpressionStatement" || kind === "Lambda" || kind === "For";
}

function writesKey({ model, unit }: RuleContext<unknown>, key: string | null): boolean {
  let found = false;
  walk(unit, (node) => {
    found ||= node.kind === "MethodCall" && keyWrittenBy(model, node) === key;
  });
  return found;
}

/** Eclipse's tags count the literals of a line. Null where taking one away would point a tag at another. */
function withoutNlsTag({ file, lines }: RuleContext<unknown>, call: MethodCall): Edit[] | null {
  const lineStart = lines.startOf(lines.lineAt(call.start));
  const lineEnd = lines.endOf(lines.lineAt(call.end));
  const line = file.text.slice(lineStart, lineEnd);
  if (!line.includes("$NON-NLS-") || !file.text.slice(call.start, call.end).includes('"')) return [];
  const tag = /^[^"]*"[^"]*"[^"$]*?([ \t]*\/\/ ?\$NON-NLS-1\$[ \t]*)$/.exec(line)?.[1];
  return tag === undefined ? null : [{ start: lineEnd - tag.length, end: lineEnd, text: "" }];
}
