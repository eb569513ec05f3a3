import { test } from "vitest";
import { expectAnswers, typeText } from "./marked.js";

const expectTypes = (members) =>
  expectAnswers(
    `import java.util.*; import java.util.function.*; import java.util.stream.*;
     class Main { record Book(String title, int pages) {} List<Book> books; ${members} }`,
    (model, node) => typeText(model.typeOf(node)),
  );

test("operators, literals and arrays", () => {
  expectTypes(`void f(char c, Long boxed, int grid[][], Object o, boolean b, String... names) {
    use(«c + 1⇒int», «boxed * 2⇒long», «1 + names[0]⇒String», «c << boxed⇒int», «-c⇒int», «b ^ b⇒boolean»);
    use(«grid[0]⇒int[]», «grid.length⇒int», «names.clone()⇒String[]», «(Book) o⇒Main.Book», «int.class⇒Class<Integer>»);
    use(«b ? 1 : 2.0⇒double», «b ? null : ""⇒String», «b ? o : ""⇒Object», «b ? absent() : ""⇒null»);
    use(«switch (c) { case 1 -> "a"; default -> { yield "b"; } }⇒String»);
  }`);
});

test("type arguments pass along calls, fields and supertypes", () => {
  expectTypes(`
    static class Holder<T> { T value; List<T> all() { return null; } }
    static class Names extends Holder<String> { int n = «value⇒String».length(); }
    void f(Map<String, List<Book>> shelves, Names names, List<? extends Number> numbers, List<? super Book> sink, List raw) {
      use(«shelves.get("a").get(0).title()⇒String», «names.value⇒String», «names.all()⇒List<String>»);
      use(«numbers.get(0)⇒Number», «sink.get(0)⇒Object», «raw.get(0)⇒Object»);
      for (var entry : shelves.entrySet()) use(«entry.getValue()⇒List<Main.Book>»);
    }
    <T extends Number & Comparable<T>> void g(T t) { use(«t.intValue()⇒int», «t.compareTo(t)⇒int»); }`);
});

test("an outer class's type variable is unknown outside that class", () => {
  expectTypes(`
    static class Run<T> { class Step { T get() { return «get()⇒T»; } } class Next extends Step { Object o = «get()⇒T»; } }
    static class Build extends Run<String> { class Compile extends Step { Object o = «get()⇒null»; } }`);
});

test("generic methods and diamonds are inferred from their arguments", () => {
  expectTypes(`void f() {
    var copy = «new ArrayList<>(books)⇒ArrayList<Main.Book>»;
    use(«List.of("a", "b")⇒List<String>», «Arrays.asList(new String[0])⇒List<String>», «Objects.requireNonNull(1)⇒Integer»);
    use(«Objects.requireNonNull(books.isEmpty() ? «List.of()⇒List<Main.Book>» : books)⇒List<Main.Book>»);
    use(«Collections.<Book>emptyList()⇒List<Main.Book>», «List.of(absent(), "b").get(0)⇒null»);
    use(«books.stream().map(Book::title).map(t -> t.length()).findFirst()⇒Optional<Integer>»);
    use(«books.stream().collect(Collectors.toList())⇒List<Main.Book>»);
    use(«books.stream().collect(Collectors.toMap(b -> b.title(), Book::pages))⇒Map<String,Integer>»);
  }`);
});

test("a lambda's parameters have the types that its target gives them", () => {
  expectTypes(`Function<Book, Predicate<String>> f(Map<String, Book> byTitle) {
    byTitle.forEach((title, book) -> use(«title⇒String», «book⇒Main.Book»));
    books.sort(Comparator.comparing(b -> «b⇒Main.Book».title()));
    books.stream().sorted(Comparator.comparing(b -> «b.title()⇒String»));
    Comparator<Book> order = Comparator.comparing(b -> «b⇒Main.Book».title());
    absent(x -> «x⇒null»);
    return book -> text -> use(«book⇒Main.Book», «text⇒String»);
  }`);
});

test("this, super, anonymous classes and a catch of several", () => {
  expectTypes(`class Inner extends ArrayList<Book> { void f() {
    use(«super.get(0)⇒Main.Book», «Main.this⇒Main», «new Object() { long n; }.n⇒long»);
    try {} catch (IllegalStateException | ArithmeticException e) { use(«e⇒RuntimeException»); }
  } }`);
});

test("Lombok's accessors and loggers", () => {
  expectAnswers(
    `import lombok.*; import lombok.extern.slf4j.Slf4j;
     @Data @Slf4j class Main {
       String name; boolean isOpen;
       void f() { val copy = «getName()⇒String»; use(«copy⇒String», «isOpen()⇒boolean», «setOpen(true)⇒void», «log⇒org.slf4j.Logger»); }
     }`,
    (model, node) => typeText(model.typeOf(node)),
  );
});
