import static java.util.Comparator.comparing;

import java.text.Collator;
import java.util.*;

class InMemory implements Comparable<InMemory> {
  record Book(String title, int pages) {}

  private String name;

  String getName() {
    return name;
  }

  String getSortName() {
    return name.toLowerCase();
  }

  public int compareTo(InMemory other) {
    return name.compareTo(other.name); // want: use compareToIgnoreCase
  }

  void byCase(List<Book> books, List<InMemory> people, List<String> names, String[] words) {
    people.sort(Comparator.comparing(InMemory::getName)); // want: strings are sorted by case here
    books.sort(comparing(Book::title, Comparator.nullsLast(Comparator.naturalOrder()))); // want: sorted by case
    books.sort(Comparator.comparingInt(Book::pages).thenComparing(Book::title)); // want: sorted by case
    books.sort(comparing(book -> book.title().trim())); // want: sorted by case
    books.sort((a, b) -> a.title().compareTo(b.title())); // want: sorted by case
    books.stream().map(Book::title).distinct().sorted(); // want: sorted by case
    names.stream().sorted(Comparator.reverseOrder()); // want: sorted by case
    names.sort(String::compareTo); // want: sorted by case
    names.sort(null); // want: sorted by case
    Collections.sort(names); // want: sorted by case
    Arrays.sort(words, 0, 2); // want: sorted by case
  }

  void withoutCase(List<Book> books, List<InMemory> people, List<String> names, List<Integer> sizes) {
    books.sort(comparing(Book::title, String.CASE_INSENSITIVE_ORDER).thenComparing(Book::title));
    books.sort(comparing(Book::title, Collator.getInstance()));
    books.sort(comparing(Book::pages));
    books.sort(comparing(book -> book.title().toLowerCase()));
    books.sort((a, b) -> a.title().compareToIgnoreCase(b.title()));
    people.sort(comparing(InMemory::getSortName));
    names.stream().map(String::toLowerCase).sorted();
    names.sort(String::compareToIgnoreCase);
    Collections.sort(names, String.CASE_INSENSITIVE_ORDER);
    Collections.sort(sizes);
    boolean same = name.compareTo("x") == 0;
  }
}
