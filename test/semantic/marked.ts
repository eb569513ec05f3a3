import { expect } from "vitest";
import { createModel } from "../../src/semantic/create.js";
import { loadParser } from "../../src/syntax/load.js";
import { walk } from "../../src/syntax/walk.js";

const parser = await loadParser("tree-sitter");

/**
 * A model of these files, or of one source as `Main.java`. `«code⇒answer»` marks the node that covers exactly `code`,
 * with the answer that the test expects for it.
 */
export function marked(sources) {
  const files = new Map();
  const ranges = [];
  for (const [path, source] of Object.entries(typeof sources === "string" ? { "Main.java": sources } : sources)) {
    const open = [];
    let text = "";
    for (const part of source.split(/(«|(?:⇒[^»]*)?»)/)) {
      if (part === "«") open.push(text.length);
      else if (part.endsWith("»"))
        ranges.push({ path, start: open.pop(), end: text.length, answer: part.slice(1, -1) });
      else text += part;
    }
    files.set(path, { path, text });
  }

  const units = new Map();
  const unit = (path) => {
    if (!units.has(path)) {
      const parsed = parser.parse(files.get(path));
      if (parsed.errors.length > 0) throw new Error(`${path}: ${parsed.errors[0].message}`);
      units.set(path, parsed.unit);
    }
    return units.get(path);
  };
  const model = createModel({ paths: () => [...files.keys()].sort(), file: (path) => files.get(path) ?? null, unit });

  const marks = ranges.map(({ path, start, end, answer }) => {
    const code = files.get(path).text.slice(start, end);
    let found;
    walk(unit(path), (node) => {
      if (node.start === start && node.end === end) found = node;
      return node.start <= start && end <= node.end;
    });
    if (!found) throw new Error(`no node is exactly ${code}`);
    return { node: found, code: code.slice(0, 80), answer };
  });
  return { model, marks, nodes: marks.map(({ node }) => node), unit, parsedPaths: () => [...units.keys()].sort() };
}

export function expectAnswers(sources, ask) {
  const { model, marks } = marked(sources);
  expect(marks).not.toHaveLength(0);
  const answers = marks.map(({ node, code }) => `${code} ⇒ ${String(ask(model, node) ?? null)}`);
  expect(answers).toEqual(marks.map(({ code, answer }) => `${code} ⇒ ${answer}`));
}

/** Without the packages `java.lang` and `java.util`. */
export function short(text) {
  return text?.replace(/\bjava\.(?:lang|util)\.(?=[A-Z])/g, "");
}

export function typeText(type) {
  if (!type) return null;
  if (type.kind === "array") return `${typeText(type.element)}[]`;
  if (type.kind !== "class") return type.name;
  return short(type.class.name) + (type.arguments.length > 0 ? `<${type.arguments.map(typeText).join(",")}>` : "");
}
