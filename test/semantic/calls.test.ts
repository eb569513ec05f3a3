import { describe, expect, test } from "vitest";
import { methods } from "../../src/semantic/patterns.js";
import { expectAnswers, marked, short } from "./marked.js";

const expectCallees = (sources) =>
  expectAnswers(sources, (model, node) => short(model.calleeOf(node)?.method?.signature));
const expectMatches = (pattern, sources) =>
  expectAnswers(sources, (model, node) => model.matches(node, methods(pattern)));

describe("the method that is called", () => {
  test("is chosen without boxing, then with it, then with varargs, and is the most specific", () => {
    expectCallees(`class Main {
      void m(long a) {} void m(Integer a) {} void m(Object a) {} void m(CharSequence a) {} void m(int... a) {}
      void f(java.util.List<Integer> list, Integer boxed) {
        «m(1)⇒Main#m(long)»; «m(boxed)⇒Main#m(Integer)»; «m(true)⇒Main#m(Object)»; «m("")⇒Main#m(CharSequence)»;
        «m()⇒Main#m(int[])»; «m(1, 2)⇒Main#m(int[])»; «m(new int[0])⇒Main#m(int[])»;
        «list.remove(0)⇒List#remove(int)»; «list.remove(boxed)⇒List#remove(Object)»;
      }
    }`);
  });

  test("is unknown where an argument's type would decide", () => {
    const { model, nodes } = marked(
      "class Main { void m(String a) {} void m(int a) {} void m() { «m(lib.Tool.get())»; } }",
    );
    const { method, candidates } = model.calleeOf(nodes[0]);
    expect(method).toBeNull();
    expect(candidates.map(({ signature }) => short(signature))).toEqual(["Main#m(String)", "Main#m(int)"]);
  });

  test("is told by the shape of a lambda, or the target of a method reference", () => {
    expectCallees(`import java.util.function.*;
      class Main {
        void m(Runnable a) {} void m(Supplier<String> a) {} void m(Consumer<String> a) {}
        void f() {
          «m(() -> {})⇒Main#m(Runnable)»; «m(() -> "")⇒Main#m(java.util.function.Supplier)»;
          «m(x -> {})⇒Main#m(java.util.function.Consumer)»;
          «m(System::gc)⇒null»; «m(String::trim)⇒Main#m(java.util.function.Consumer)»;
          Function<Object, String> c = «java.util.Objects::toString⇒Objects#toString(Object)»;
          IntFunction<String> a = «String::valueOf⇒String#valueOf(int)»;
          Function<String, StringBuilder> b = «StringBuilder::new⇒StringBuilder#<init>(String)»;
        }
      }`);
  });

  test("is looked up in the innermost class that has its name, before static imports", () => {
    expectCallees(`import static java.lang.Math.*; import static java.lang.Integer.min;
      class Main {
        void max(int a, int b) {}
        class Inner { void f() { «max(1, 2)⇒Main#max(int,int)»; «min(1, 2)⇒Integer#min(int,int)»; «abs(1)⇒Math#abs(int)»; } }
      }`);
  });

  test("does not depend on what was asked before", () => {
    const { model, nodes } = marked(
      "class Main { Object o = ««java.util.Comparator.comparingInt(String::length)».thenComparing(String::trim)»; }",
    );
    expect(model.typeOf(nodes[0]).class.simpleName).toBe("Comparator");
    expect(short(model.calleeOf(nodes[1]).method.signature)).toBe(
      "Comparator#thenComparing(java.util.function.Function)",
    );
  });

  test("may be implicit, or a constructor", () => {
    expectCallees(`class Main {
      enum Size { «SMALL(1)⇒Main.Size#<init>(int)»; Size(int n) {} static void valueOf(int n) { «valueOf("")⇒Main.Size#valueOf(String)»; } }
      record Point(int x) { Point() { «this(0)⇒Main.Point#<init>(int)»; } }
      Object[] all = { «new Main() {}⇒Main#<init>()», «Size.values()⇒Main.Size#values()», «new Point().x()⇒Main.Point#x()» };
    }`);
  });

  test("may belong to any enclosing class that extends a library's", () => {
    const { model, nodes } = marked(
      'class Main extends lib.Dialog { Object o = new lib.Listener() { { «show("x")»; } }; }',
    );
    expect(model.calleeOf(nodes[0]).receivers.map(({ name }) => name)).toEqual(["Main$1", "Main"]);
  });
});

test("a method overrides those with its parameters, after substitution", () => {
  const { model, nodes } = marked(`class Base implements Comparable<Base> { public int compareTo(Base b) { return 0; } }
    class Main extends Base { «public int compareTo(Base b) { return 1; }» «int compareTo(int n) { return 2; }» }`);
  const overridden = nodes.map((node) =>
    model.overriddenBy(model.methodOf(node)).map(({ signature }) => short(signature)),
  );
  expect(overridden).toEqual([["Base#compareTo(Base)", "Comparable#compareTo(Object)"], []]);
});

describe("a pattern matches", () => {
  test("a static method however it is reached, and no look-alike", () => {
    expectMatches("java.lang.System#getProperty", {
      "Main.java": `import static java.lang.System.*;
        class Main { void f(java.util.Properties p) {
          «System.getProperty("a")⇒true»; «java.lang.System.getProperty("a")⇒true»; «getProperty("a")⇒true»;
          use(«System::getProperty⇒true»); «p.getProperty("a")⇒false»; «absent().getProperty("a")⇒false»;
          new java.util.Properties() { { «getProperty("a")⇒false»; } };
        } }`,
      "a/System.java": "package a; class System { static void getProperty(String key) {} }",
      "a/Other.java": 'package a; class Other { { «System.getProperty("a")⇒false»; } }',
    });
  });

  test("an inherited static method, but not one that hides it", () => {
    expectMatches(
      "Base#make",
      `class Base { static void make() {} } class Heir extends Base {} class Hider extends Base { static void make() {} }
       class Main { { «Heir.make()⇒true»; «Hider.make()⇒false»; } }`,
    );
  });

  test("an instance method on subtypes and overrides, but not on supertypes or overloads", () => {
    expectMatches(
      "java.util.List#add",
      `import java.util.*;
       class Main extends ArrayList<String> {
         public boolean add(String s) { return «super.add(s)⇒true»; }
         void add(int a, int b, int c) {}
         void f(Collection<String> all) { «add("")⇒true»; «add(1, 2, 3)⇒false»; «all.add("")⇒false»; }
       }`,
    );
    expectMatches(
      "javax.swing.JButton#setText",
      'import javax.swing.*; class Main { { «new JButton().setText("")⇒true»; «new JMenu().setText("")⇒false»; } }',
    );
  });

  test("a constructor of that very class", () => {
    expectMatches(
      "javax.swing.JLabel#<init>(java.lang.String)",
      `import javax.swing.*;
       class Main extends JLabel {
         Main(String s) { «super(s)⇒true»; }
         java.util.function.Function<String, JLabel> make = «JLabel::new⇒true»;
         Object[] all = { «new JLabel("")⇒true», «new JLabel("") {}⇒true», «new JLabel()⇒false», «new Main("")⇒false» };
       }`,
    );
  });

  test("a library's method through imports on demand, static imports and inheritance", () => {
    expectMatches("lib.Dialog#show", {
      "A.java": 'import lib.*; class A { void f(Dialog d, Other o) { «d.show("")⇒true»; «o.show("")⇒false»; } }',
      "B.java": 'import static other.Tools.*; import static lib.Dialog.*; class B { { «show("")⇒true»; } }',
      "C.java": 'import static lib.Dialog.show; class C { { «show("")⇒true»; } }',
      "D.java":
        'class D extends lib.Dialog { Runnable r = new Runnable() { public void run() { «show("")⇒true»; } }; }',
      "E.java": 'import static lib.Dialog.*; class E { void show(String s) { «show("")⇒false»; } }',
    });
  });

  test("a library's overload by the number and the known types of the arguments", () => {
    expectMatches(
      "lib.Log#write(java.lang.String,java.lang.Object[])",
      `class Main { void f(lib.Log log) {
         «log.write("a")⇒true»; «log.write("a", 1, 2)⇒true»; «log.write(absent())⇒true»; «log.write(1)⇒false»; «log.write()⇒false»;
       } }`,
    );
  });

  test("fields, and names with wildcards", () => {
    expectMatches(
      "java.lang.System#out",
      "import static java.lang.System.out; class Main { Object[] all = { «System.out⇒true», «out⇒true», «System.err⇒false» }; }",
    );
    expectMatches("lib.**", {
      "A.java": "import java.util.*; import lib.*; class A { { «Tool.run()⇒true»; } }",
      "B.java": "import lib.*; import other.*; class B { { «Tool.run()⇒false»; } }",
    });
    expectMatches("lib.B#YES", "import static lib.A.*; import static lib.B.*; class Main { Object o = «YES⇒true»; }");
    expectMatches(
      "java.util.*#to*",
      'class Main { void f(java.util.Date d) { «d.toInstant()⇒true»; «d.getTime()⇒false»; «"".toString()⇒false»; } }',
    );
  });
});
