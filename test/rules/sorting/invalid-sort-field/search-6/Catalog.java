import java.util.List;
import org.hibernate.search.mapper.orm.session.SearchSession;

class Catalog {
  SearchSession session;

  void wrong() {
    var books = session.search(Book.class).where(f -> f.matchAll());
    books.sort(f -> f.field("title")); // want: the index field "title" of Book is not sortable
    books.sort(f -> f.field("authors.name")); // want: did you mean "authors.name_sort"?
    books.sort(f -> f.field("summary")); // want: add @KeywordField(name = "summary_sort"
    books.sort(f -> f.score().then().field("pages").desc()); // want: add sortable = Sortable.YES to the @GenericField
    books.sort(f -> f.field("titleSort")); // want: did you mean "title_sort"?
    books.sort(f -> f.field("titles_sort")); // want: map a sortable field of that name
    books.sort(f -> f.field("by.name_sort")); // want: Book has no index field "by.name_sort" to sort on
    books.sort(f -> f.composite(all -> all.add(f.field("rating")))); // want: sort on one of "title_sort", "price"

    var scope = session.scope(Book.class);
    scope.sort().field("prise").toSort(); // want: did you mean "price"?
  }

  void right(String chosen, Class<?> any) {
    var books = session.search(Book.class).where(f -> f.match().field("title").matching("x"));
    books.sort(f -> f.field("title_sort").then().field("price").then().field("issue"));
    books.sort(f -> f.field("authors.name_sort").filter(p -> p.match().field("summary").matching("x")));
    books.sort(f -> f.field("owner_name_sort"));
    books.sort(f -> f.field(chosen));
    session.search(Book.class).select(f -> f.field("summary"));
    session.search(List.of(Book.class, Bound.class)).where(f -> f.matchAll()).sort(f -> f.field("fullName"));
    session.search(Derived.class).where(f -> f.matchAll()).sort(f -> f.field("created"));
    session.search(MappedInCode.class).where(f -> f.matchAll()).sort(f -> f.field("name"));
    session.search(any).where(f -> f.matchAll()).sort(f -> f.field("name"));
  }
}
