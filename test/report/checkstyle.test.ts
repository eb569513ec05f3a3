import { parseXml } from "@rgrove/parse-xml";
import { expect, test } from "vitest";
import { format } from "../../src/report/checkstyle.js";
import { binaryFile, finding, resultOf } from "./sample-findings.js";

function filesIn(xml: string) {
  const elements = (parent) => parent.children.filter((child) => child.type === "element");
  return elements(parseXml(xml).root).map((file) => [
    file.attributes.name,
    ...elements(file).map((error) => error.attributes),
  ]);
}

test("groups findings by file, and lists the files that were not checked", () => {
  expect(filesIn(format(resultOf([finding(), finding({ line: 9, severity: "warning" })], [binaryFile])))).toMatchObject(
    [
      [
        "src/Shop.java",
        {
          line: "7",
          column: "5",
          severity: "error",
          message: 'system property "mode" is read here\nin com.acme.Shop#mode()\nhelp: pass the value in',
          source: "javelint.system-property",
        },
        { line: "9", severity: "warning" },
      ],
      ["src/Data.java", { message: binaryFile.message, source: "javelint.not-checked" }],
    ],
  );
});

test("is well formed with no findings", () => {
  expect(filesIn(format(resultOf([])))).toEqual([]);
});

test("is well formed with markup, and with characters that XML cannot hold", () => {
  const hostile = finding({ path: 'a"/><b>&\n.java', message: "]]>\0\ud800\uffff😀", scope: null, help: null });
  expect(filesIn(format(resultOf([hostile])))).toMatchObject([
    [hostile.path, { message: "]]>\\u0000\\ud800\ufffd😀" }],
  ]);
});
