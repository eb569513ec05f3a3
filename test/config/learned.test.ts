import { expect, test } from "vitest";
import { formatLearned, parseLearned } from "../../src/config/learned.js";

const learned = {
  version: 1,
  parameters: { "b.B#f(int,int)": [10, 2], "a.A#f(int)": [0] },
  returns: ["b.B#g()", "a.A#g()"],
  fields: [],
  keys: { "java.util.Map#put": ["title", 'a "b"'] },
};

test("is written sorted, with an entry a line", () => {
  expect(formatLearned(learned)).toBe(`{
  "version": 1,
  "parameters": {
    "a.A#f(int)": [0],
    "b.B#f(int,int)": [2, 10]
  },
  "returns": [
    "a.A#g()",
    "b.B#g()"
  ],
  "fields": [],
  "keys": {
    "java.util.Map#put": ["a \\"b\\"", "title"]
  }
}
`);
});

test("reads what it wrote, and takes a missing section as empty", () => {
  const text = formatLearned(learned);
  expect(formatLearned(parseLearned(JSON.parse(text), "file"))).toBe(text);
  expect(parseLearned({ version: 1 }, "file")).toEqual({
    version: 1,
    parameters: {},
    returns: [],
    fields: [],
    keys: {},
  });
});

test("has a section for habits only where there are some", () => {
  const text = formatLearned({ ...learned, habits: ["patterns", "logs"] });
  expect(parseLearned(JSON.parse(text), "file").habits).toEqual(["logs", "patterns"]);
  expect(formatLearned({ ...learned, habits: [] })).toBe(formatLearned(learned));
});

test.each([
  [{ version: 1, habits: ["colours"] }, '"habits" must be a list of acronyms, logs'],
  [[], "learned.json: expected a JSON object; run"],
  [{}, '"version" must be 1'],
  [{ version: 2, sinks: [] }, "has format version 2, and this javelint reads version 1; upgrade javelint"],
  [{ version: 1, return: [] }, 'unknown key "return"'],
  [{ version: 1, parameters: [] }, '"parameters" must be an object'],
  [{ version: 1, parameters: { "A#f": [-1] } }, '"A#f" must be a list of positions'],
  [{ version: 1, fields: [1] }, '"fields" must be a list of field names'],
])("refuses %j", (json, message) => {
  expect(() => parseLearned(json, "learned.json")).toThrow(message);
});
