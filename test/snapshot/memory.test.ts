import { expect, test } from "vitest";
import { decode } from "../../src/snapshot/decode.js";
import { memorySnapshot, overlay } from "../../src/snapshot/memory.js";

test("an overlay adds and replaces files, for listing, reading and searching alike", () => {
  const base = memorySnapshot({ "B.java": "old.key", "C.java": "old.key", "c.txt": "old.key" });
  const edited = overlay(base, new Map(Object.entries({ "B.java": "oldXkey", "A.java": "old.key" })));

  expect(edited.paths()).toEqual(["A.java", "B.java", "C.java", "c.txt"]);
  expect(decode(edited.read("B.java"), null).text).toBe("oldXkey");
  expect(edited.read("D.java")).toBeNull();
  expect(edited.search(["old.key"], ".java")).toEqual(["A.java", "C.java"]);
  expect(edited.search([], ".java")).toEqual([]);
});

test("an editor's text is not decoded again by the configured encoding", () => {
  expect(decode(memorySnapshot({ "A.java": "café" }).read("A.java"), "windows-1252").text).toBe("café");
});
