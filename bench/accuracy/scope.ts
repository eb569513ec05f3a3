/** What the rule is meant to leave alone, told by spelling only, so that none of the rule's own judgement is in it. */
import { unitOf, type Node } from "../../src/api.js";

export type Aside = "no words" | "log" | "exception" | "suppressed";

const suppression = /^@Suppress.*"(?:nls|all|HardCodedStringLiteral|SetTextI18n)"/s;

function isLogCall(node: Node): boolean {
  if (node.kind !== "MethodCall") return false;
  if (/^log(?:$|[A-Z])/.test(node.name)) return true;
  const receiver = node.target?.kind === "MethodCall" && node.target.name === "of" ? node.target.target : node.target;
  const name = receiver && "name" in receiver ? receiver.name : "";
  return typeof name === "string" && /^(?:get|I)?log(?:ger)?$/i.test(name);
}

/** Why the text at this node is not one that the rule should report; null if it should. */
export function asideOf(node: Node, text: string): Aside | null {
  const source = unitOf(node).file.text;
  if (!/\p{L}{2}/u.test(text.replace(/<[^<>]*=[^<>]*>|<\/?[a-z]+>|\w+:\/\/\S*/g, ""))) return "no words";
  for (let outer: Node | null = node; outer && outer.kind !== "Block"; outer = outer.parent) {
    if (isLogCall(outer)) return "log";
    if (outer.kind === "Throw") return "exception";
  }
  for (let outer: Node | null = node; outer; outer = outer.parent) {
    if (
      "annotations" in outer &&
      outer.annotations.some(({ start, end }) => suppression.test(source.slice(start, end)))
    )
      return "suppressed";
  }
  return null;
}
