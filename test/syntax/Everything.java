@Deprecated
package com.acme.everything;

import java.util.*;
import static java.util.Map.Entry;
import static java.lang.Math.*;
import java.util.function.Function;;

/** Each construct of the language at least once. */
@SuppressWarnings({"a", "b",})
@Outer(name = "x" + "y", inner = @Inner(1), all = {@Inner, @a.b.Inner()}, none = {})
public abstract sealed class Everything<T extends Number & Comparable<T>, @A U> extends a.b.Base<T>.Part<U>
    implements Runnable, @A Cloneable permits Everything.One, Two {
  private static final int a = 1, b[] = {1, 2,}, c[][] = {{}, {3}};
  volatile transient java.util.@A Map<? extends @A String, ? super int[]>[] @A [] maps;
  List<?> any = new ArrayList<>() {
    @Override public int size() { return 0; }
  };
  Runnable task = () -> { if (ready()) { run(); } };
  long big = 0xFFFF_FFFFL + 0b101 + 017 + 1_000l;
  double real = 1. + .5e-3f + 0x1.8p1 + 2D;
  char letter = '\n';
  ;
  static { load(); }
  { count++; }

  Everything() { this(1); }
  <V> Everything(V value) throws Exception, a.Failure { <V>super(value); }
  Everything(Outer outer) { outer.super(); }
  Everything(int size) { if (size < 0) throw new Error(); super(size); }

  public <R> @A R[] generic(@A Everything<T, U> this, final @A int first[], String @A ... rest)[] throws E { return null; }
  protected abstract void nothing();
  native synchronized strictfp void other();

  void statements(int[] numbers) {
    var list = new ArrayList<String>();
    final @A int i = 0, j;
    ;
    if (a) b(); else if (c) { d(); } else if (e); else f();
    if (a) if (b) c(); else d();
    while (next());
    do { i--; } while (i > 0);
    do i++; while (i < 9);
    for (;;) break;
    for (int k = 0, l = 1; k < l; k++, --l) continue;
    for (i = 0, j = 1; ; ) {}
    outer: for (final var number : numbers) { for (int row[] : rows) continue outer; break outer; }
    try (var in = open(); final Reader reader = in.reader(); held; this.held;) { use(); }
    catch (final A | b.B e) {} catch (C _) {} finally { done(); }
    try { use(); } finally {}
    try (var _ = lock()) {}
    synchronized (this) { assert a; assert a : "why"; }
    switch (i) { case 1: case 2, 3: one(); break; case 4: default: { two(); } case 5: }
    switch (i) { case 1 -> one(); case 2 -> { two(); } default -> throw new Error(); };
    switch (i) {}
    class Local {}
    record Point(int x, @A int... y) {}
    enum Colour { RED }
    interface Shape {}
    int record = 1, module = 2, open = 3, with = 4, sealed = 5, when = 6, permits = 7, to = 8;
    record = module + open;
    record(with.sealed);
    return;
  }

  Object expressions(Object o) {
    x = y += z >>>= 1;
    x = a + b + c - d * e / f % g << 1 >> 2 >>> 3 & h | i ^ j;
    x = (a + b) + c + (d + e);
    x = a < b || c > d && e <= f == g >= h != !i;
    x = -a + +b - ~c + ++d - e-- - -1 + - -f;
    x = a ? b : c ? d : () -> e;
    x = (int) a + (String) b + (a) - b + (a.b) + c + (int) -d + (List<String>[]) e;
    x = (Runnable & Serializable) () -> {};
    x = (Function<A, B>) a -> (B) a.b;
    x = (String) a.b().c + (char) (a + 1) + (long) a * b + (boolean) !a;
    x = a.b.c.d(e).f[0][1].<T>g().h;
    x = Everything.this.a + Everything.super.b() + super.c + super.<T>d() + a.B.super.e + this.f;
    x = List.<String>of(int.class, int[].class, void.class, a.b.C.class, String[][].class.getName());
    x = f(String::valueOf, a.b::c, int[]::new, List<String>::size, ArrayList::new, super::f, this::<T>f, a()::b);
    x = f(Everything.super::f, String[]::clone, "a"::equals, a.B<C>.D::e);
    x = f(a -> a, (a, b) -> a, (int a, final String... b) -> { return a; }, (var a) -> a, _ -> 1, (_, _) -> 2);
    x = f(new int[1][2][], new int[] {1}, new a.B[0], new List<?>[] {}, new @A String(), new <T>a.B<C>(1), a.new B() {});
    x = new int[] {1}[0] + new A().b + "a".length() + 'c' + null + true + false;
    x = o instanceof String && o instanceof final List<?> list && !(o instanceof int[]) && o instanceof int i;
    x = o instanceof Point(int px, var py) && o instanceof a.Line<T>(Point(_, int _), Point end) == true;
    a[0] = (b) = c.d = 1;
    return switch (o) {
      case null, default -> 0;
      case String s when s.isEmpty() && a > b -> 1;
      case Point(int px, _) -> { yield px; }
      case A _, B _ -> switch (i) { case Colour.RED: yield (1); default: yield -2; };
      case long l -> throw new Error("""
          text\
          block""");
    };
  }

  non-sealed static class One extends Everything {}
  enum Empty {}
  enum Planet implements Runnable {
    @A EARTH(1) { public void run() { spin(); } }, MARS(), VENUS {},;
    Planet() { init(); }
    public void run() { orbit(); }
  }
  record Pair<A, B>(A a, @A B b) implements Serializable {
    public Pair { check(a); }
    static int count;
    A first() { return a; }
  }
  sealed interface Tree<T> extends A, B permits Leaf { int SIZE = 1; default void f() { g(); } static void g() {} void h(); }
  @interface Inner { int value() default 1; String[] names()[] default {"a"}; A a() default @A; Class<?> type(); int K = 1; }
}
