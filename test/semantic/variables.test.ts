import { expect, test } from "vitest";
import { expectAnswers, marked, typeText } from "./marked.js";

const expectVariables = (sources) =>
  expectAnswers(sources, (model, node) => {
    const variable = model.variableOf(node);
    return (
      variable &&
      (variable.owner ? `${variable.owner.name}#${variable.name}` : `${variable.role} ${typeText(variable.type)}`)
    );
  });

test("a local hides a field from its declaration to the end of its scope", () => {
  expectVariables(`class Main {
    int x;
    void f(long p) {
      use(«x⇒Main#x», «p⇒parameter long»);
      { char x = 0; use(«x⇒local char», «this.x⇒Main#x»); }
      for (byte x : bytes(«x⇒Main#x»)) use(«x⇒local byte»);
      for (short x = 0; «x⇒local short» < 1; ) {}
      try (java.io.Reader x = open()) { use(«x⇒local java.io.Reader»); } catch (Error e) { use(«x⇒Main#x»); }
      switch (1) { case 1: float x; break; default: «x⇒local float» = 1; }
      use((String x) -> «x⇒parameter String», «x⇒Main#x»);
    }
  }`);
});

test("a field of an anonymous class, even an inherited one, hides a local", () => {
  expectVariables(`class Base { int x; private int y; }
    class Main { void f(long x, long y) { new Base() { int z = «x⇒Base#x» + «y⇒parameter long»; }; } }`);
});

test("a pattern's variable is in scope where the pattern has matched", () => {
  expectVariables(`class Main {
    int s;
    record Box(Long content) {}
    void and(Object o) { if (o instanceof String s && ok(«s⇒local String»)) use(«s⇒local String»); else use(«s⇒Main#s»); use(«s⇒Main#s»); }
    void or(Object o) { if (o instanceof String s || ok(«s⇒Main#s»)) use(«s⇒Main#s»); }
    void guard(Object o) { if (!(o instanceof String s) || ok(«s⇒local String»)) { use(«s⇒Main#s»); return; } use(«s⇒local String»); }
    void fallsOn(Object o) { if (!(o instanceof String s)) use(); use(«s⇒Main#s»); }
    void otherwise(Object o) { if (o instanceof String s) use(); else throw new Error(); use(«s⇒local String»); }
    void loop(Object o) { while (!(o instanceof String s)) o = next(); use(«s⇒local String»); }
    void broken(Object o) { while (!(o instanceof String s)) break; use(«s⇒Main#s»); }
    Object choice(Object o) { return o instanceof String s ? «s⇒local String» : «s⇒Main#s»; }
    void cases(Object o) { switch (o) { case Box(var s) when ok(«s⇒local Long») -> use(«s⇒local Long»); default -> use(«s⇒Main#s»); } }
  }`);
});

test("a variable obscures a class", () => {
  const { model, nodes } = marked("class Main { void f(java.util.Properties System) { «System».getProperty(null); } }");
  expect(model.classOf(nodes[0])).toBeNull();
  expect(model.variableOf(nodes[0]).role).toBe("parameter");
});

test("static imports and case labels name fields", () => {
  expectVariables(`import static java.lang.Math.PI; import static java.io.File.*;
    class Main {
      enum Size { PI }
      void f(Size size) { use(«PI⇒java.lang.Math#PI», «separator⇒java.io.File#separator»); switch (size) { case «PI⇒Main.Size#PI»: } }
    }`);
});

test("an absent library's fields are taken on trust, unless several classes may have them", () => {
  expectVariables(`import lib.Sortable; import static lib.Store.NO; import static lib.Index.*;
    class Main { Object[] all = { «Sortable.YES⇒lib.Sortable#YES», «NO⇒lib.Store#NO», «ALL⇒lib.Index#ALL»,
      «lib.Field.Mode.FAST⇒lib.Field.Mode#FAST» }; }`);
  expectVariables("import static lib.A.*; import static lib.B.*; class Main { Object o = «YES⇒null»; }");
});

test("references are those of the one variable, in source order", () => {
  const { model, nodes } = marked(
    "class Main { int «x»; void f(Main m) { «x» = «m.x»; { int x; x = 1; } Runnable r = () -> «this.x»++; } }",
  );
  const references = model.referencesTo(model.variableOf(nodes[0]));
  expect(references.map(({ start }) => start)).toEqual(nodes.slice(1).map(({ start }) => start));
});
