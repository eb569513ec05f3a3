import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.search.*;
import org.hibernate.search.FullTextSession;

class Catalog {
  private final Map<String, SortField> orders = new HashMap<>();
  FullTextSession session;

  Catalog() {
    orders.put("title", new SortField("sortTitle", SortField.Type.STRING));
    orders.put("year", new SortField("printed.year", SortField.Type.STRING));
    orders.put("alias", new SortField("sortAlias", SortField.Type.STRING)); // want: Book has no index field "sortAlias"
  }

  void list(Query words, String order) {
    var query = session.createFullTextQuery(words, Book.class);
    query.setSort(sortFor(order));
  }

  private Sort sortFor(String order) {
    return new Sort(orders.get(order));
  }

  void withBuilder() {
    var builder = session.getSearchFactory().buildQueryBuilder().forEntity(Book.class).get();
    builder.sort().byField("title").createSort(); // want: did you mean "sortTitle"?
    builder.sort().byField("id").andByField("pages").createSort(); // want: add @SortableField to pages
  }

  void unmarked(Query words) {
    session.createFullTextQuery(words, Old.class).setSort(new Sort(new SortField("year", SortField.Type.INT)));
    session.createFullTextQuery(words, Old.class).setSort(new Sort(new SortField("note", SortField.Type.STRING))); // want: it is not indexed
    var builder = session.getSearchFactory().buildQueryBuilder().forEntity(Old.class).get();
    builder.sort().byField("year").createSort(); // want: add @SortableField to year
  }

  void unknown(Query words, IndexSearcher searcher) throws Exception {
    session.createFullTextQuery(words, Book.class).setSort(new Sort(new SortField("sum", new SumComparatorSource())));
    session.createFullTextQuery(words, Tagged.class).setSort(new Sort(new SortField("red", SortField.Type.STRING)));
    session.createFullTextQuery(words, Bridged.class).setSort(new Sort(new SortField("red", SortField.Type.STRING)));
    searcher.search(words, 10, new Sort(new SortField("path", SortField.Type.STRING)));
  }
}
