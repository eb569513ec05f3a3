import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { addToScript, isShellScript } from "../../../src/cli/init/script.js";

const shell = (script, flags) => spawnSync("sh", [...flags, "-c", script], { encoding: "utf8", cwd: "/usr" });

const scripts = [
  "",
  "true",
  "false\n",
  "#!/bin/sh",
  "true\n# the end",
  "false && true\n",
  "! true\n",
  "set +e\nfalse\n",
  "true || exit 1\n",
  "exit 0\n",
  "true\nexit $?\n",
  "if true; then exit; fi\n",
  "[ -e nothing ] || exit 0\nfalse\n",
  "[ -e nothing ] || { exit 0; }\n",
  "#!/bin/sh\nexec true\n",
  "cd bin\ntrue\n",
  "true \\\n",
  "#!/bin/sh\r\n# saved on Windows\r\n: text\r\n",
];

test.each(scripts.flatMap((script) => [[], ["-e"]].map((flags) => [script, flags])))(
  "%j under sh %j keeps its verdict, and passes only if the added lines do",
  (script, flags) => {
    const passes = shell(script, flags).status === 0;
    const withCheck = (check) => shell(addToScript(script, `${check} || exit\n`, flags.length > 0), flags);
    expect(withCheck('test "$(pwd)" = /usr').status === 0).toBe(passes);
    expect(withCheck("false").status).not.toBe(0);
  },
);

test.each(["npx lint-staged\n", "pnpm exec lint-staged || exit 1\n", "# exit early? no\nmake check || exit\n"])(
  "appends to %j",
  (script) => {
    expect(addToScript(script, "check\n", true)).toBe(`${script}\ncheck\n`);
  },
);

test("stays behind the line by which husky 8 restarts the script", () => {
  const head = '#!/usr/bin/env sh\n. "$(dirname -- "$0")/_/husky.sh"\n';
  expect(addToScript(`${head}cd web\n`, "check\n", true)).toBe(`${head}check\n\ncd web\n`);
});

test.each([
  ["#!/usr/bin/env bash\r\n", true],
  ["#! /bin/sh -e\n", true],
  ["npm test\n", true],
  ["#!/usr/bin/env fish\n", false],
  ["#!/usr/bin/env node\n// sh \n", false],
  ["\x7fELF\0", false],
])("isShellScript(%j) is %s", (text, expected) => {
  expect(isShellScript(text)).toBe(expected);
});
