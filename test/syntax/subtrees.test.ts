import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { Language, type Node, Parser } from "web-tree-sitter";
import { readAsset } from "../../src/assets.js";
import { significantTokens, type Syntax } from "../../src/syntax/concrete.js";
import { scan } from "../../src/syntax/scan/scan.js";
import { unpack } from "../../src/syntax/tree-sitter/packed.js";
import { readWithTreeSitter } from "../../src/syntax/tree-sitter/read.js";
import { startRuntime } from "../../src/syntax/tree-sitter/runtime.js";
import { SubtreeReader } from "../../src/syntax/tree-sitter/subtrees.js";
import { unitsBeforeOptimizing } from "../../src/syntax/tree-sitter/tiers.js";

test("the tree read from memory is the one that web-tree-sitter's API gives", async () => {
  // A token of over 255 bytes is not held inline, and the code is longer than the input buffer.
  const java = readFileSync(new URL("Everything.java", import.meta.url), "utf8");
  const { code } = scan(`${java.repeat(4)} long big = ${"1".repeat(300)};`);
  await Parser.init();
  const parser = new Parser().setLanguage(await Language.load(readAsset("tree-sitter-java.wasm")));
  const expected = (node: Node): Syntax => ({
    type: node.type,
    start: node.startIndex,
    end: node.endIndex - 1,
    children: node.children.filter((child) => child.isNamed || significantTokens.has(child.type)).map(expected),
  });

  const runtime = startRuntime(false);
  const reader = new SubtreeReader(runtime);
  const actual = unpack(reader.read(runtime.parse(code.toString())), reader.types);
  expect(actual).toEqual(expected(parser.parse(code.toString()).rootNode));
});

test("a failure inside WebAssembly does not spoil the next file", () => {
  const { code } = scan("class A { int b; }");
  vi.spyOn(SubtreeReader.prototype, "read").mockImplementationOnce(() => {
    throw new Error("out of memory");
  });
  expect(() => readWithTreeSitter(code)).toThrow("the parser failed on it: out of memory");
  expect(readWithTreeSitter(code)?.children).toMatchObject([{ type: "class_declaration", end: 18 }]);
});

test("a long run goes on in the optimized copy, whose memory can grow", () => {
  const count = unitsBeforeOptimizing / 4 + 1;
  expect(readWithTreeSitter(scan(`int[] a={${"1+2,".repeat(count)}};`).code)).toHaveProperty(
    "children.0.children.1.children.2.children.length",
    count,
  );
});
