/** Words that reach a widget, and still are not for a translator. */
import { ancestor, tokensOf, unitOf, type Node, type Project, type StringLiteral } from "../../../src/api.js";
import { remembered } from "../flow/places.js";
import { isDeclaredAsBrand } from "./proper-names.js";

const legalese =
  /\bCopyright (?:\([cC]\)|\u00a9|&copy;|\d{4})|\u00a9 ?\d{4}|\bAll [Rr]ights [Rr]eserved|\bWITHOUT (?:ANY )?WARRANT|\bis free software\b/;

const holdsLegalese = remembered((_, text: Node): boolean => {
  const pieces = text.kind === "Binary" ? text.operands : [text];
  return pieces.some((piece) => piece.kind === "StringLiteral" && legalese.test(piece.value));
});

/** Only `renderer.setText("…")` with a `renderer.getPreferredSize().width` right after, or the same in one chain. */
function isOnlyMeasured(literal: StringLiteral): boolean {
  const call = literal.parent;
  const outer = call?.parent;
  if (outer?.kind === "MethodCall" && outer.target === call) return outer.name === "getPreferredSize";
  if (call?.kind !== "MethodCall" || call.target?.kind !== "Name" || outer?.parent?.kind !== "Block") return false;
  if (!/renderer$/i.test(call.target.name)) return false;
  const next = outer.parent.statements.find(({ start }) => start >= outer.end);
  const measuring = `${call.target.name}.getPreferredSize()`;
  return next !== undefined && tokensOf(unitOf(next).file.text, next).replaceAll(" ", "").includes(measuring);
}

/** Whether the widget is added to a local container that is measured and then dropped. */
function fillsThrowawayContainer({ model }: Project, { parent: widget }: StringLiteral): boolean {
  if (widget?.kind !== "New") return false;
  const local = widget.parent?.kind === "Variable" ? model.variableOf(widget.parent) : null;
  const [use = widget, ...others] = local?.role === "local" ? model.referencesTo(local) : [];
  const adding = use.parent;
  if (others.length > 0 || adding?.kind !== "MethodCall" || !adding.name.startsWith("add")) return false;
  const container = adding.target?.kind === "Name" ? model.variableOf(adding.target) : null;
  if (container?.role !== "local") return false;
  const calls = model.referencesTo(container).map((read) => {
    const { parent } = read;
    if (parent?.kind === "Assignment" && parent.target === read) return "=";
    return parent?.kind === "MethodCall" && parent.target === read ? parent.name : "show";
  });
  return (
    calls.some((name) => /^get\w*PreferredSize/.test(name)) && !calls.some((name) => /^(?:show|setVisible)/.test(name))
  );
}

/** A component that is no window has a `main` method only to be tried out by its author. */
function isInComponentDemo({ model, learned }: Project, literal: StringLiteral): boolean {
  const method = learned ? ancestor(literal, "MethodDeclaration") : null;
  if (method?.name !== "main" || !method.modifiers.includes("static")) return false;
  return model.isSubtype(model.methodOf(method).owner, "javax.swing.JComponent");
}

/** NetBeans' form designer puts `Item 1` to `Item 4` into each new list. */
function isDesignersSample({ parent }: StringLiteral): boolean {
  if (parent?.kind !== "ArrayInitializer" || parent.elements.length < 4) return false;
  return parent.elements.every((item, index) => item.kind === "StringLiteral" && item.value === `Item ${index + 1}`);
}

/** A legal notice, a brand, a sample that sizes a layout, a demo, or a form designer's stand-in. */
export function isIncidental(project: Project, literal: StringLiteral): boolean {
  const whole = literal.parent?.kind === "Binary" ? literal.parent : literal;
  return (
    holdsLegalese(project, whole) ||
    isDeclaredAsBrand(literal) ||
    isOnlyMeasured(literal) ||
    fillsThrowawayContainer(project, literal) ||
    isInComponentDemo(project, literal) ||
    isDesignersSample(literal)
  );
}
