import { expect, test } from "vitest";
import { tempFolder, tempRepository } from "../support/project.js";

const cart = `package shop;
import shop.model.*;
class Cart {
  /** Not a part of the method. */
  @Deprecated
  void add(Item item) {
    run(new Runnable() { public void run() {} });
  }
  int count;
}
`;
const files = { "src/shop/Cart.java": cart, "src/shop/model/Item.java": "package shop.model; public class Item {}" };
const add = "shop.Cart#add(shop.model.Item)";

test("prints the method at each position, in the order asked", () => {
  const positions = ["7:30", "4", "5", "7", "9", "8:4"].map((place) => `shop/Cart.java:${place}`);
  expect(tempRepository(files).javelint(["where", ...positions], { cwd: "src" })).toEqual({
    status: 0,
    stdout: `shop.Cart$1#run()\nnull\n${add}\n${add}\nnull\nnull\n`,
    stderr: "",
  });
});

test("reads positions from stdin", () => {
  const input = "src/shop/Cart.java:6\r\nsrc/shop/model/Item.java:1\r\n\r\nsrc/shop/Cart.java:8\r\n";
  expect(tempFolder(files).javelint(["where", "-"], { input }).stdout).toBe(`${add}\nnull\n${add}\n`);
});

test("says so when the file has a syntax error", () => {
  const { stdout, stderr } = tempFolder({ "A.java": "class A {\n  void f() {}\n  void g() { int = ; }\n}" }).javelint([
    "where",
    "A.java:2",
  ]);
  expect(stdout).toBe("A#f()\n");
  expect(stderr).toContain("A.java:3: a syntax error");
});

test.each([
  [[], "needs a position"],
  [["src/shop/Cart.java"], "is not a position"],
  [["src/shop/Cart.java:0"], "start at 1"],
  [["Gone.java:1"], "Gone.java: there is no such file"],
  [["src:1"], "src is not a Java file"],
  [["src/shop/Cart.java:1", "src/shop/Cart.java:11"], "Cart.java: line 11 is past the end; the file has 10 lines"],
  [["src/shop/Cart.java:1:20"], "column 20 is past the end of line 1"],
])("refuses %j", (args, message) => {
  const { status, stdout, stderr } = tempFolder(files).javelint(["where", ...args]);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
});
