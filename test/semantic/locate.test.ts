import { describe, expect, test } from "vitest";
import { expectAnswers, marked, short } from "./marked.js";

const expectScopes = (sources) =>
  expectAnswers(sources, (model, node) => {
    const { method, scope } = model.locate(node);
    expect(method).toBe(scope?.endsWith(")") ? scope : null);
    return short(scope);
  });

test("parameter types are erased and qualified", () => {
  expectScopes(`package p; import java.util.*; import lib.Tool; import other.*;
    class Cart<E extends Number> {
      class Line { «@Deprecated⇒p.Cart.Line#total(List,int[])» void total(List<E> a, int b[]) {} }
      <T extends Comparable<T> & Cloneable, U extends T, V> void bounds(E e, U u, V[]... v) { «f()⇒p.Cart#bounds(Number,Comparable,Object[][])»; }
      Cart(Map.Entry<E, E> a, Tool b, Gadget c, java.lang.@A String @B [] d) { «f()⇒p.Cart#<init>(Map.Entry,lib.Tool,Gadget,String[])»; }
      void self(Cart<E> this, Line line) { run(() -> «f()⇒p.Cart#self(p.Cart.Line)»); }
      record Point(int x, String... names) { Point { «f()⇒p.Cart.Point#<init>(int,String[])»; } }
    }`);
});

test("outside a method there is only a scope", () => {
  expectScopes(`package p; «import java.util.List;⇒null»
    «@Deprecated⇒p.Cart» class Cart {
      «@Deprecated⇒p.Cart#a» int a = «1⇒p.Cart#a», b = «2⇒p.Cart#b»;
      static { «f()⇒p.Cart#<clinit>»; }
      { «f()⇒p.Cart#<init>»; }
      enum Size { SMALL(«1⇒p.Cart.Size#SMALL») { void g() { «f()⇒p.Cart$Size$1#g()»; } } }
      record Point(«@Deprecated⇒p.Cart.Point#x» int x) {}
    }`);
});

test("a compact source file's class is named after the file", () => {
  expectScopes({
    "bin/Tool.java": "void main(List<String> a) { «f()⇒Tool#main(List)»; } class Part { int n = «1⇒Tool.Part#n»; }",
  });
});

test("a local class says which named method it is in", () => {
  const { model, nodes } = marked(
    "class Main { void open() { class Helper { class Part { Object o = new Object() { void run(Part p) { «f()»; } }; } } } }",
  );
  const method = "Main$1Helper$Part$1#run(Main$1Helper$Part)";
  expect(model.locate(nodes[0])).toEqual({ method, scope: method, within: "Main#open()" });
});

describe("classes are numbered as javac numbers them", () => {
  // `#2` is an anonymous class that javac 25 calls Main$2.
  test.each([
    ["in source order", "Object a = #1, b = #2;"],
    ["plain arguments before the target", "wrap(#2).two(#1, null);"],
    ["calls as arguments after the target", "wrap(#2).two(wrap(#3), this.<Object>same(#1));"],
    ["lambdas after plain arguments", "later(() -> #2, #1);"],
    ["parentheses and conditionals too", "two((#2), #1); two(flag ? #4 : null, #3);"],
    ["a class between its plain and its other arguments", "new Pair<Object>(wrap(#3), #1) %2;"],
    ["a diamond after all its arguments", "new Pair<>(wrap(#2), #1) %3;"],
    ["a lambda whose parameter is inferred last", "map(x -> #2, wrap(#1)); map((Object x) -> #3, wrap(#4));"],
    ["such lambdas by what they wait for", "chain(u -> #2, t -> #1);"],
    ["those of an inner generic call with the outer's", "both(map(x -> #2, null), wrap(#1));"],
    ["a diamond's body once the outer call is inferred", "both(new Pair<>(null, null) %2, wrap(#1));"],
  ])("%s", (_, code) => {
    const body = code.replace(/#/g, "new Object() %").replace(/%(\d)/g, "{ int n = «0⇒Main$$$1#n»; }");
    expectScopes(`import java.util.*; import java.util.function.*;
      class Main {
        boolean flag;
        static class Pair<T> { Pair(Object a, Object b) {} }
        Main wrap(Object a) { return this; }
        <T> T same(T a) { return a; }
        void two(Object a, Object b) {}
        <T> void both(T a, T b) {}
        void later(Supplier<Object> a, Object b) {}
        <T> List<T> map(Function<T, Object> f, T t) { return null; }
        <T, U> void chain(Function<U, Object> second, Function<T, U> first) {}
        void f() { ${body} }
      }`);
  });

  test("each name apart, and in each class anew", () => {
    expectScopes(`class Main {
      void a() { class Helper { int n = «0⇒Main$1Helper#n»; } }
      class Inner { Object o = new Object() { int n = «0⇒Main$Inner$1#n»; }; }
      void b() { class Helper { int n = «0⇒Main$2Helper#n»; } new Object() { Object o = new Object() { int n = «0⇒Main$1$1#n»; }; }; }
    }`);
  });
});
