import { PassThrough } from "node:stream";
import { expect, test } from "vitest";
import { askOn, confirm } from "../../../src/cli/init/questions.js";

test("takes yes, no and the default, asks again after anything else, and stops at the end of the input", async () => {
  const [input, output] = [new PassThrough(), new PassThrough()];
  const questions = askOn(input, output);
  input.end("maybe\n Yes\nn\n\n");
  expect(await confirm(questions, "One?", false)).toBe(true);
  expect(await confirm(questions, "Two?", true)).toBe(false);
  expect(await confirm(questions, "Three?", true)).toBe(true);
  await expect(confirm(questions, "Four?", true)).rejects.toThrow("nothing was changed");
  expect(String(output.read())).toContain("One? [y/N] ");
});
