import { expect, test } from "vitest";
import { walk } from "../../src/syntax/walk.js";
import { expectAnswers, marked, typeText } from "./marked.js";

const repeated = (count, text) => Array.from({ length: count }, (_, index) => text(index)).join("");
const expectTypes = (sources) => expectAnswers(sources, (model, node) => typeText(model.typeOf(node)));
const expectValues = (sources) => expectAnswers(sources, (model, node) => model.constantValue(node));

test("cycles end in unknown", () => {
  expectValues('class Main { static final String A = B + "a", B = A + "b"; Object o = «A⇒null»; }');
  expectTypes(`class A extends B {} class B extends A {} class C extends C.D {}
    class Main<T extends U, U extends T> { void f(A a, C c, T t) { var v = v; use(«a.x⇒null», «c.g()⇒null», «t.g()⇒null», «v⇒null»); } }`);
});

test("a supertype may name a member that the class inherits through it", () => {
  expectTypes(`class Base<T> { static class Part {} T get() { return null; } }
    class Main extends Base<Main.Part> { Object o = «get()⇒Base.Part»; «Part⇒Base.Part» part; }`);
});

test("a chain of 5,000 calls", () => {
  expectTypes(`class Main { Object o = «new StringBuilder()${".append(1)".repeat(5000)}.length()⇒int»; }`);
  expectTypes(
    `class Main { Object o = «java.util.Optional.of("")${".map(s -> s.trim())".repeat(2000)}.get()⇒String»; }`,
  );
});

test("20,000 operands, of one operator or of two", () => {
  expectValues(
    `class Main { static final int N = 1; int a = «N${" + N".repeat(19_999)}⇒20000», b = «N${" + N - N".repeat(10_000)}⇒1»; }`,
  );
});

test("a chain of 5,000 constants, and a ring of them", () => {
  const chain = repeated(5000, (index) => `static final int C${index} = C${index + 1} + 1;`);
  expectValues(`class Main { ${chain} static final int C5000 = 0; int n = «C0⇒5000»; }`);
  expectValues(`class Main { ${chain} static final int C5000 = C1; int n = «C0⇒null»; }`);
});

test("a string that doubles a hundred times is given up", () => {
  const doubling = repeated(100, (index) => `String S${index + 1} = S${index} + S${index};`);
  expectValues(`interface Main { String S0 = "a"; ${doubling} Object[] all = { «S2⇒aaaa», «S100⇒null» }; }`);
});

test("every name in a method of 20,000 statements", () => {
  const body = repeated(10_000, (index) => `{ int v = ${index}; use(v); }`);
  const { model, unit } = marked(`class Main { void f() { ${body} } }`);
  const answers = [];
  walk(unit("Main.java"), (node) => {
    if (node.kind === "Name") answers.push(`${model.locate(node).method} ${model.constantValue(node)}`);
  });
  expect(answers.join()).toBe(Array.from({ length: 10_000 }, (_, index) => `Main#f() ${index}`).join());
});
