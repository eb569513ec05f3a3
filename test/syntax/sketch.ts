import { childrenOf } from "../../src/syntax/children.js";
import { readWithJavaParser } from "../../src/syntax/java-parser/read.js";
import { linkParents } from "../../src/syntax/parents.js";
import { type Reader, Reading } from "../../src/syntax/reading.js";
import { scan } from "../../src/syntax/scan/scan.js";
import { readWithTreeSitter } from "../../src/syntax/tree-sitter/read.js";
import type { CompilationUnit, Node, NodeKind, NodeOf } from "../../src/syntax/tree.js";
import { walk } from "../../src/syntax/walk.js";

export const readers = { "tree-sitter": readWithTreeSitter, "java-parser": readWithJavaParser };

/** The tree from one parser with no fallback, or null if it rejects the text. */
export function parseOnlyWith(reader: Reader, text: string): CompilationUnit | null {
  const { code, comments, problems } = scan(text);
  const unit =
    problems.length === 0 ? new Reading({ path: "src/A.java", text }, comments, [reader]).strictly(code) : null;
  if (unit) linkParents(unit);
  return unit;
}

export function all<Kind extends NodeKind>(root: Node, kind: Kind): NodeOf<Kind>[] {
  const found: Node[] = [];
  walk(root, (node) => {
    if (node.kind === kind) found.push(node);
  });
  return found.filter((node): node is NodeOf<Kind> => node.kind === kind);
}

/** A tree in one line, without positions: `Binary+(Name:a Name:b)`. */
export function sketch(node: Node): string {
  const operator = "operator" in node ? node.operator : "";
  const name = "name" in node && node.name ? `:${node.name}` : "";
  const value = node.kind === "Literal" || node.kind === "StringLiteral" ? `:${String(node.value)}` : "";
  const children = childrenOf(node).map(sketch).join(" ");
  return node.kind + operator + name + value + (children && `(${children})`);
}
