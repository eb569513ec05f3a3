import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { reading, test } from "./stand-in/job.js";
import { basicCredentials, token } from "./stand-in/server.js";

const before = { "Shop.java": reading("Shop", ["old"]), "Other.java": reading("Other", ["old"]) };
const change = { "Shop.java": reading("Shop", ["old", "new"]) };

const threeFaults = {
  "src/Cart.java": `package com.acme;
import javax.swing.JLabel;
class Cart {
  void open(JLabel label) {
    label.setText("Your basket is empty");
  }
  String mode() {
    return System.getProperty("shop.mode");
  }
}
`,
  "src/Product.java": `package com.acme;
import org.hibernate.search.engine.backend.types.Sortable;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.*;
@Indexed
class Product {
  @KeywordField(sortable = Sortable.YES) String getName() { return name; }
  private String name;
}
`,
};

describe.concurrent("a pull request", () => {
  test("with a fault of each kind gets three annotations that name the methods", async ({ job }) => {
    const { head } = job.pullRequest(before, threeFaults);
    const run = await job.run();
    expect(run.status).toBe(1);
    expect(run.places).toEqual(["src/Cart.java:5", "src/Cart.java:8", "src/Product.java:6"]);
    expect(run.annotations.map(({ title, message }) => [title, /^in (.*)\n(?:.*\n)*help: /m.exec(message)[1]])).toEqual(
      [
        ["javelint: untranslated-string", "com.acme.Cart#open(javax.swing.JLabel)"],
        ["javelint: system-property", "com.acme.Cart#mode()"],
        ["javelint: missing-sort-insensitive-field", "com.acme.Product#getName()"],
      ],
    );
    expect(run.obeyed).toHaveLength(3);
    expect(job.github.requests).toEqual(["repos/compare-commits-with-basehead"]);
    expect(run.summary).toContain(`[line 5](${job.github.url}/acme/shop/blob/${head}/src/Cart.java#L5)`);
    expect(run.outputs).toMatchObject({ errors: "3", warnings: "0" });
    expect(JSON.parse(readFileSync(run.outputs.report, "utf8")).findings).toHaveLength(3);
  });

  test("that only moves old findings passes", async ({ job }) => {
    job.pullRequest(before, { "Shop.java": `\n\n${before["Shop.java"]}` });
    const run = await job.run({ review: "true" });
    expect(run).toMatchObject({ status: 0, obeyed: [], outputs: { errors: "0" } });
    expect(run.summary).toContain("No new findings");
    expect(job.github.requests).toEqual(["repos/compare-commits-with-basehead"]);
  });

  test("whose base has moved is annotated on the head's lines, and not blamed for the base", async ({ job }) => {
    job.pullRequest(before, change, {
      "Shop.java": `// one\n// two\n${before["Shop.java"]}`,
      "Other.java": reading("Other", []),
      "Theirs.java": reading("Theirs", ["theirs"]),
    });
    expect((await job.run()).places).toEqual(["Shop.java:4"]);
  });

  test("is not blamed for what it merged from a base that is newer than the event says", async ({ job }) => {
    const theirs = { "Theirs.java": reading("Theirs", ["theirs"]) };
    const { start, head } = job.pullRequest(before, change, theirs);
    job.origin.commit("topic", [head, job.origin.git("rev-parse", "main")], theirs);
    job.synchronize();
    job.event.payload.pull_request.base.sha = start;
    expect((await job.run()).places).toEqual(["Shop.java:4"]);
  });

  test("is checked past its 3,000th file", async ({ job }) => {
    const many = Object.fromEntries(Array.from({ length: 3001 }, (_file, index) => [`A${index}.txt`, "text"]));
    job.checkOut(job.pullRequest(before, { ...many, ...change }).start);
    expect((await job.run({ review: "true" })).places).toEqual(["Shop.java:4"]);
    expect(job.github.state.reviews).toMatchObject([{ body: expect.stringContaining("Shop.java#L4") }]);
  });

  test("fails for a file that cannot be checked, and names it", async ({ job }) => {
    job.pullRequest(before, { ...change, "Data.java": Buffer.alloc(100, 1) });
    const run = await job.run({ "fail-on": "never" });
    expect(run).toMatchObject({ status: 2, places: ["Data.java:1", "Shop.java:4"] });
    expect(run.summary).toMatch(/Not checked\n\n- `Data.java`: .*binary/);
  });
});

describe.concurrent("the checkout", () => {
  test("with full history needs no network", async ({ job }) => {
    job.pullRequest(before, change, { "README.md": "Shop" });
    job.checkOut(job.event.sha, []);
    job.github.faults.push({ operation: /./, status: 500 });
    expect((await job.run({ token: "" })).places).toEqual(["Shop.java:4"]);
    expect(job.github.requests).toEqual([]);
  });

  test("may be of the head, and partial", async ({ job }) => {
    const { head } = job.pullRequest(before, change);
    job.checkOut(head, ["--filter=blob:none"]);
    expect((await job.run()).places).toEqual(["Shop.java:4"]);
  });

  test("may have credentials of its own, as may the machine", async ({ job }) => {
    job.pullRequest(before, change);
    const header = [`http.${job.github.url}/.extraheader`, `AUTHORIZATION: basic ${basicCredentials}`];
    const machineConfig = join(job.folder, "gitconfig");
    job.git("config", ...header);
    job.git("config", "--file", machineConfig, ...header);
    expect((await job.run({}, { GIT_CONFIG_GLOBAL: machineConfig })).places).toEqual(["Shop.java:4"]);
  });

  test("may have the token in its URL, which then reaches no command line", async ({ job }) => {
    job.pullRequest(before, change);
    job.git("remote", "set-url", "origin", `${job.github.url.replace("//", `//x-access-token:${token}@`)}/acme/shop`);
    const trace = join(job.folder, "trace");
    expect((await job.run({}, { GIT_TRACE: trace })).places).toEqual(["Shop.java:4"]);
    const commandLines = readFileSync(trace, "utf8");
    expect(commandLines).toContain("git-remote-http");
    for (const secret of [token, basicCredentials]) expect(commandLines).not.toContain(secret);
  });

  test("may have an origin that is out of reach", async ({ job }) => {
    job.pullRequest(before, change);
    job.git("remote", "set-url", "origin", join(job.folder, "gone"));
    expect((await job.run()).places).toEqual(["Shop.java:4"]);
  });

  test("is asked for when it is missing", async ({ job }) => {
    job.pullRequest(before, change);
    rmSync(job.workspace, { recursive: true });
    mkdirSync(job.workspace);
    expect(await job.run()).toMatchObject({
      status: 2,
      failures: [expect.stringContaining("add an actions/checkout step")],
    });
  });

  test("that lacks the base, with a token that cannot fetch it, fails and reports no old finding", async ({ job }) => {
    job.checkOut(job.pullRequest(before, change).head);
    const run = await job.run({ token: "expired" });
    expect(run).toMatchObject({
      status: 2,
      places: [],
      failures: [expect.stringMatching(/contents: read.*fetch-depth: 0/)],
    });
  });
});

describe.concurrent("the input", () => {
  test("scope: all reports old findings too, and fail-on: never lets them pass", async ({ job }) => {
    job.pullRequest(before, change);
    const run = await job.run({ scope: "all", "fail-on": "never" });
    expect(run).toMatchObject({ status: 0, places: ["Other.java:3", "Shop.java:3", "Shop.java:4"] });
  });

  test("working-directory narrows the report, and config is relative to it", async ({ job }) => {
    const config = JSON.stringify({ rules: { "system-property": "warning" } });
    job.pullRequest(
      { "app/lenient.json": config },
      { "app/A.java": reading("A", ["a"]), "apple/B.java": reading("B", ["b"]) },
    );
    const inputs = { "working-directory": "app", config: "lenient.json" };
    expect(await job.run(inputs)).toMatchObject({ status: 0, places: ["app/A.java:3"], outputs: { warnings: "1" } });
    expect((await job.run({ ...inputs, "fail-on": "warning" })).status).toBe(1);
  });

  test("sarif-file writes the findings, and not through a symbolic link", async ({ job }) => {
    job.pullRequest(before, change);
    const [outside, file] = [join(job.folder, "outside"), join(job.workspace, "javelint.sarif")];
    writeFileSync(outside, "kept");
    symlinkSync(outside, file);
    expect((await job.run({ "sarif-file": "javelint.sarif" })).text).toContain('set "scope: all"');
    expect(JSON.parse(readFileSync(file, "utf8")).runs[0].results).toHaveLength(1);
    expect(readFileSync(outside, "utf8")).toBe("kept");
  });

  test.for([
    [{ scope: "change" }, 'did you mean "changed"?'],
    [{ config: "missing.json" }, "missing.json does not exist"],
    [{ "working-directory": "missing" }, "correct working-directory"],
  ])("%j is refused", async ([inputs, message], { job }) => {
    job.pullRequest(before, change);
    expect(await job.run(inputs)).toMatchObject({ status: 2, failures: [expect.stringContaining(message)] });
  });
});

describe.concurrent("a plugin", () => {
  test.for([
    ["pull_request", true],
    ["pull_request_target", false],
    ["workflow_run", false],
  ])("on %s is loaded: %s", async ([eventName, loaded], { job }) => {
    const trace = join(job.folder, "loaded");
    job.pullRequest(
      {},
      {
        ...change,
        "javelint.json": JSON.stringify({ plugins: ["./plugin.mjs"] }),
        "plugin.mjs": `import { writeFileSync } from "node:fs";
          writeFileSync(${JSON.stringify(trace)}, "");
          export default [{ id: "quiet", docs: { summary: "", why: "", bad: "", good: "" }, create: () => ({}) }];`,
      },
    );
    job.event.name = eventName;
    const run = await job.run();
    expect(existsSync(trace)).toBe(loaded);
    expect(run.places).toEqual(["Shop.java:3", "Shop.java:4"]);
    expect(run.notices).toEqual(loaded ? [] : [expect.stringContaining("plugins were not run")]);
  });
});
