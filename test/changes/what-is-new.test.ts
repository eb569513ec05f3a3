import { expect, test } from "vitest";
import { tempRepository } from "../support/project.js";
import { java, places, reads } from "./java.js";

const shop = java("Shop", reads("a"), reads("b"));

function staged(before, after) {
  const repository = tempRepository(before);
  repository.stage(after);
  return repository;
}

test.each([
  [
    "re-indents, re-wraps and changes line ends",
    { "Shop.java": shop.replace(/[({]/g, "$&\n\t").replaceAll("\n", "\r\n") },
  ],
  [
    "renames a method and changes a signature",
    { "Shop.java": shop.replace("a()", "first()").replace("b()", "b(int n)") },
  ],
  [
    "renames the class and moves its file",
    { "Shop.java": null, "x/Store.java": `package x;\n${shop.replace("Shop", "Store")}` },
  ],
  ["moves a method within its file", { "Shop.java": java("Shop", reads("b"), reads("a")) }],
  ["moves a method to another file", { "Shop.java": java("Shop", reads("a")), "Cart.java": java("Cart", reads("b")) }],
  [
    "comments both methods out and puts them in another file",
    {
      "Shop.java": java("Shop", "/*", reads("a"), reads("b"), "*/"),
      "Cart.java": java("Cart", reads("a"), reads("b")),
    },
  ],
])("a change that %s introduces nothing", (_, after) => {
  const { stdout, status } = staged({ "Shop.java": shop }, after).javelint(["check", "--staged"]);
  expect(stdout).toMatch(/No new findings.* 2 old findings left alone/);
  expect(status).toBe(0);
});

test("a change that turns a rule on introduces nothing", () => {
  const config = (severity) => JSON.stringify({ rules: { "system-property": severity } });
  const before = { "Shop.java": shop, "javelint.json": config("off") };
  const repository = staged(before, { "Shop.java": `${shop}// edited\n`, "javelint.json": config("error") });
  expect(repository.javelint(["check", "--staged"]).stdout).toMatch(/No new findings.* 2 old findings left alone/);
});

test.each([
  [
    "copies a finding above its original",
    { "Shop.java": java("Shop", reads("b", "copy"), reads("a"), reads("b")) },
    "Shop.java:2",
  ],
  ["copies a finding to another file", { "Cart.java": java("Cart", reads("a")) }, "Cart.java:2"],
  ["fixes one finding and adds another", { "Shop.java": java("Shop", reads("a"), reads("c", "b")) }, "Shop.java:3"],
])("a change that %s introduces it", (_, after, place) => {
  const report = staged({ "Shop.java": shop }, after).check(["--staged"]);
  expect(places(report)).toEqual([place]);
  expect(report.status).toBe(1);
});

test("deleting a suppression introduces what it hid", () => {
  const before = java("Shop", reads("a"), "// javelint-ignore system-property: legacy", reads("b"));
  expect(places(staged({ "Shop.java": before }, { "Shop.java": shop }).check(["--staged"]))).toEqual(["Shop.java:3"]);
});

test("deleting a normalizer introduces a finding on a line that did not change", () => {
  const book = `import org.hibernate.search.engine.backend.types.Sortable;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.*;
@Indexed class Book {
  @KeywordField(
    normalizer = "lowercase",
    sortable = Sortable.YES)
  String title;
}
`;
  const report = staged({ "Book.java": book }, { "Book.java": book.replace(/.*normalizer.*\n/, "") }).check([
    "--staged",
  ]);
  expect(report.findings.map(({ rule }) => rule)).toEqual(["missing-sort-insensitive-field"]);
});

test.each(["src/test/java", "generated"])("moving a file out of %s introduces its findings", (folder) => {
  const before = { [`${folder}/Shop.java`]: shop, "javelint.json": '{ "exclude": ["generated/**"] }' };
  const repository = staged(before, { [`${folder}/Shop.java`]: null, "src/main/java/Shop.java": shop });
  expect(places(repository.check(["--staged"]))).toEqual(["src/main/java/Shop.java:2", "src/main/java/Shop.java:3"]);
});

test("a fingerprint survives reformatting and shifted lines", () => {
  const repository = tempRepository({ "Shop.java": shop });
  const fingerprints = () => repository.check().findings.map(({ fingerprint }) => fingerprint);
  const before = fingerprints();
  repository.write({ "Shop.java": `\n\n${shop.replaceAll("(", "(\n    ")}` });
  expect(new Set(before).size).toBe(2);
  expect(fingerprints()).toEqual(before);
});
