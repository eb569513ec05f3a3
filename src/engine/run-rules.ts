import type { EnabledRule } from "../config/config.js";
import type { Lines } from "../syntax/lines.js";
import type { Annotation, CompilationUnit, Node, Range, SourceFile } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { isUserError, messageOf, UserError } from "../user-error.js";
import { identityOf } from "./identity.js";
import type { FileContext, Project, ReportDetails, RuleContext, Visitors } from "./rule.js";
import type { Timing } from "./timing.js";

export interface Report {
  readonly source: EnabledRule;
  readonly where: Range | Node;
  readonly message: string;
  readonly details: ReportDetails;
}

interface Listener {
  readonly source: EnabledRule;
  readonly visit: (node: Node) => void;
  /** That of the next rule, for the same kind of node. */
  next: Listener | undefined;
}

/** The run of some rules on one file. A rule that throws is left out from there on, and the others go on. */
export class RuleRun {
  readonly reports: Report[] = [];
  /** What to tell the user of each rule that threw. */
  readonly failures = new Map<EnabledRule, string>();

  constructor(
    private readonly project: Project,
    private readonly file: SourceFile,
    private readonly lines: Lines,
    private readonly timing: Timing | undefined,
    /** If given, the rules report their candidates with these identities instead of their findings. */
    private readonly candidates?: ReadonlySet<string>,
  ) {}

  /** One walk serves all the rules, and the engine's own interest in annotations. */
  checkJava(rules: readonly EnabledRule[], unit: CompilationUnit, onAnnotation: (node: Annotation) => void): void {
    const listeners = new Map<string, Listener>();
    for (const source of rules) {
      const context = { ...this.contextOf(source), unit, model: this.project.model };
      const visitors = this.guard(source, () => this.visitorsOf(source, context)) ?? {};
      // Each visitor is called only with nodes of the kind that is its key.
      for (const [kind, visit] of Object.entries(visitors) as [string, Listener["visit"] | undefined][]) {
        if (!visit) continue;
        const listener = { source, visit, next: undefined };
        let last = listeners.get(kind);
        while (last?.next) last = last.next;
        if (last) last.next = listener;
        else listeners.set(kind, listener);
      }
    }
    walk(unit, (node) => {
      const { kind } = node;
      if (kind === "Annotation") onAnnotation(node);
      for (let listener = listeners.get(kind); listener; listener = listener.next) this.notify(listener, node);
    });
    for (let listener = listeners.get("end"); listener; listener = listener.next) this.notify(listener, unit);
  }

  checkProperties(rules: readonly EnabledRule[]): void {
    for (const source of rules) this.guard(source, () => source.rule.checkProperties?.(this.contextOf(source)));
  }

  /** Runs code of a rule; null if it throws. */
  guard<Value>(source: EnabledRule, work: () => Value): Value | null {
    try {
      return this.timing ? this.timing.measure(`rule ${source.rule.id}`, work) : work();
    } catch (error) {
      this.failures.set(source, failureOf(source, error));
      return null;
    }
  }

  private visitorsOf({ rule }: EnabledRule, context: RuleContext<EnabledRule["options"]>): Visitors | undefined {
    const { candidates, file } = this;
    if (!candidates) return rule.create?.(context);
    return rule.candidates?.(context, (node) => candidates.has(identityOf(file.text, node, node)));
  }

  private notify({ source, visit }: Listener, node: Node): void {
    if (this.failures.size > 0 && this.failures.has(source)) return;
    // Not through `guard`, to make no closure for each node.
    try {
      if (this.timing) this.timing.measure(`rule ${source.rule.id}`, visit.bind(undefined, node));
      else visit(node);
    } catch (error) {
      this.failures.set(source, failureOf(source, error));
    }
  }

  private contextOf(source: EnabledRule): FileContext<EnabledRule["options"]> {
    const { project, file, lines } = this;
    const report = (where: Range, message: string, details: ReportDetails = {}): void => {
      if (!(where.start >= 0 && where.start <= where.end && where.end <= file.text.length)) {
        throw new RangeError("it reported something that is not a node or range of this file");
      }
      if (typeof message !== "string") throw new TypeError("it reported a finding without a message");
      this.reports.push({ source, where, message, details });
    };
    return { project, file, lines, options: source.options, report };
  }
}

/** Describes a rule's crash. A `UserError` is about the set-up and not about one file, so it is thrown on. */
export function failureOf({ rule, plugin }: EnabledRule, error: unknown): string {
  if (isUserError(error)) {
    throw plugin === null ? error : new UserError(`rule ${rule.id} of plugin ${plugin}: ${error.message}`);
  }
  const remedy = plugin === null ? "please report this" : "mend the plugin";
  return (
    `rule ${rule.id}${plugin === null ? "" : ` of plugin ${plugin}`} failed: ${messageOf(error)}; ` +
    `${remedy}, or turn the rule off for this file with "overrides" in javelint.json`
  );
}
