import { describe, expect, test } from "vitest";
import { expectAnswers, marked } from "./marked.js";

const expectClasses = (sources) =>
  expectAnswers(sources, (model, node) => {
    const named = model.classOf(node);
    return named && `${named.origin} ${named.name}`;
  });

describe("a simple type name", () => {
  test("is a type parameter, then a local, member or inherited class, before any import", () => {
    expectClasses({
      "a/Base.java": "package a; public class Base { public static class Set {} private static class Map {} }",
      "a/Main.java": `package a; import java.util.List; import java.util.Set; import java.util.*;
        class Main<Date> extends Base implements Comparable<«Set⇒jdk java.util.Set»> {
          class List {}
          «List⇒source a.Main.List» member; «Set⇒source a.Base.Set» inherited;
          «Map⇒jdk java.util.Map» notInherited; «Date⇒null» variable;
          void f() { «Deque⇒jdk java.util.Deque» before; class Deque {} «Deque⇒source a.Main$1Deque» after; }
        }`,
    });
  });

  test("is a single import, then of the same package, then an import on demand", () => {
    expectClasses({
      "a/List.java": "package a; class List {}",
      "a/Date.java": "package a; class Date {}",
      "a/String.java": "package a; class String {}",
      "b/Map.java": "package b; class Map {}",
      "a/Main.java": `package a; import b.*; import java.sql.Date; import java.util.*; import java.util.Map.*;
        import static java.lang.Thread.State;
        class Main {
          «Date⇒jdk java.sql.Date» a; «List⇒source a.List» b; «String⇒source a.String» c; «Map⇒jdk java.util.Map» d;
          «Entry⇒jdk java.util.Map.Entry» e; «State⇒jdk java.lang.Thread.State» f; «Integer⇒jdk java.lang.Integer» g;
        }`,
    });
  });

  test("is not a member class that is hidden on the way, nor one that an imported class only inherits", () => {
    expectClasses(`import java.util.HashMap.*;
      class Main extends java.util.TreeMap<String, String> { «Entry⇒unresolved Entry» entry; }`);
  });

  test("comes from an imported module and those that it requires transitively", () => {
    expectClasses({
      "lib/module-info.java": "module shop.lib { exports shop.api; }",
      "lib/shop/api/Cart.java": "package shop.api; public class Cart {}",
      "Main.java": `import module java.sql; import module java.desktop; import module shop.lib; import java.util.*;
        class Main {
          «Connection⇒jdk java.sql.Connection» a; «Logger⇒jdk java.util.logging.Logger» b;
          «List⇒jdk java.util.List» c; «Cart⇒source shop.api.Cart» d;
        }`,
    });
    expectClasses("«Path⇒jdk java.nio.file.Path» path; void main() {}");
  });

  test("is a library's if it is imported or qualified, and otherwise stays as written", () => {
    const source = `import org.acme.Tool; import org.other.*;
      class Main {
        «Tool⇒library org.acme.Tool» a; «Tool.Part⇒library org.acme.Tool.Part» b; «org.x.Y.Z⇒library org.x.Y.Z» c;
        «Gadget⇒unresolved Gadget» d; «Gadget.Part⇒unresolved Gadget.Part» e;
      }`;
    expectClasses(source);
    const { model, nodes } = marked(source);
    const [gadget, part] = nodes.slice(3).map((node) => model.classOf(node));
    expect(model.isClass(gadget, "org.other.Gadget")).toBe(true);
    expect(model.isSubtype(part, "org.other.Gadget.Part")).toBe(true);
    expect(model.isClass(gadget, "org.acme.Gadget")).toBe(false);
  });
});

describe("another file of the project", () => {
  const pathsOf = (model, node) => {
    let top = model.classOf(node).declaration;
    while (top?.parent) top = top.parent;
    return top?.file.path;
  };

  test("is found in any module, and the nearest wins", () => {
    const ui = "package a; public class Ui {}";
    expectAnswers(
      {
        "one/src/main/java/a/Ui.java": ui,
        "two/src/main/java/a/Ui.java": ui,
        "core/src/main/java/c/Core.java": "package c; public class Core {}",
        "two/src/test/java/b/Main.java": `package b; import a.Ui; import c.*;
          class Main { «Ui⇒two/src/main/java/a/Ui.java» ui; «Core⇒core/src/main/java/c/Core.java» core; }`,
      },
      pathsOf,
    );
  });

  test("counts by the package that it declares, not by its folder", () => {
    expectClasses({
      "x/a/Ui.java": "package x.a; public class Ui {}",
      "flat/Near.java": "package com.acme; class Near {}",
      "flat/Far.java": "package com.\\u006fther; public class Far {}",
      "flat/Main.java": `package com.acme; import a.Ui; import com.other.*;
        class Main { «Ui⇒library a.Ui» a; «Near⇒source com.acme.Near» b; «Far⇒source com.other.Far» c; }`,
    });
  });

  test("may declare a second top-level class", () => {
    expectClasses({
      "a/First.java": "package a;\npublic class First {}\nfinal class \\u0053econd {}",
      "a/Main.java": "package a; import lib.*; class Main { «Second⇒source a.Second» second; }",
    });
  });

  test("wins over the JDK's table", () => {
    expectClasses({
      "java/util/List.java": "package java.util; public interface List<E> {}",
      "Main.java": "import java.util.*; class Main { «List⇒source java.util.List» a; «Set⇒jdk java.util.Set» b; }",
    });
  });

  test("is not read just to name a method", () => {
    const { model, nodes, parsedPaths } = marked({
      "a/Near.java": "package a; class Near {}",
      "b/Far.java": "package b; public class Far {}",
      "a/Main.java": "package a; import b.Far; class Main { void f(Near near, Far[] far) { «g()»; } }",
    });
    expect(model.locate(nodes[0]).method).toBe("a.Main#f(a.Near,b.Far[])");
    expect(parsedPaths()).toEqual(["a/Main.java"]);
  });
});

test("a hierarchy lists each class once, nearest first", () => {
  const { model } = marked("class Main extends Thread implements Runnable, Cloneable {}");
  expect(model.hierarchyOf(model.findClass("Main")).map(({ simpleName }) => simpleName)).toEqual([
    "Main",
    "Thread",
    "Runnable",
    "Cloneable",
    "Object",
  ]);
  expect(model.isSubtype(model.findClass("javax.swing.JButton"), "java.awt.Component")).toBe(true);
  expect(model.findClass("java.util.Map.Entry")).toBe(model.findClass("java.util.HashMap.Entry"));
  expect(model.findClass("java.util.concurrent.ConcurrentHashMap.KeySetView").supertypes[0].origin).toBe("jdk");
  expect(model.findClass("org.absent.Thing")).toBeNull();
});
