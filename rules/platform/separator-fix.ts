import { importType, type Edit, type Fix, type MethodCall, type RuleContext } from "../../src/api.js";
import { remembered } from "../remembered.js";
import { keysPassedTo, type PropertyRead } from "./property-reads.js";

const replacements: ReadonlyMap<string, { readonly owner: string; readonly member: string }> = new Map([
  ["line.separator", { owner: "java.lang.System", member: "lineSeparator()" }],
  ["file.separator", { owner: "java.io.File", member: "separator" }],
  ["path.separator", { owner: "java.io.File", member: "pathSeparator" }],
]);

/** Replaces the reads of separators in one file with the JDK's names for them, where that compiles and means the same. */
export class SeparatorFixes {
  private writtenKeys: ReadonlySet<string> | undefined;
  /** `importType` reads the whole file, so its answer is kept for each meaning that the simple name has in it. */
  private readonly imports = new Map<string, ReturnType<typeof importType>>();

  constructor(private readonly context: RuleContext<unknown>) {}

  fixFor({ node, api, key }: PropertyRead): Fix | null {
    const { model, unit, file } = this.context;
    const replacement = replacements.get(key ?? "");
    if (!key || !replacement || api !== "string" || node.kind !== "MethodCall") return null;
    if (node.arguments.some((argument) => model.constantValue(argument) === null)) return null;
    const hasComment = /\/[/*]/.test(file.text.slice(node.start, node.end));
    if (hasComment || (!replacement.member.endsWith(")") && mayBeStatement(node))) return null;
    // The replacements keep the value from start-up, so code that sets the property would notice.
    this.writtenKeys ??= keysPassedTo(model, unit, "setProperty", "clearProperty");
    const tagEdits = withoutNlsTag(this.context, node);
    if (this.writtenKeys.has(key) || !tagEdits) return null;

    const owner = this.imported(replacement.owner, node);
    const text = `${owner.name}.${replacement.member}`;
    return {
      description: `replace it with ${text}`,
      edits: [...owner.edits, { start: node.start, end: node.end, text }, ...tagEdits],
    };
  }

  private imported(name: string, at: MethodCall): ReturnType<typeof importType> {
    const { model } = this.context;
    const meaning = `${name} ${model.classNamed(name.slice(name.lastIndexOf(".") + 1), at)?.name ?? ""}`;
    return remembered(this.imports, meaning, () => importType(model, at, name));
  }
}

/** A call can stand alone, or be the body of a `Runnable`; a field cannot. */
function mayBeStatement(call: MethodCall): boolean {
  const kind = call.parent?.kind;
  return kind === "ExpressionStatement" || kind === "Lambda" || kind === "For";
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
