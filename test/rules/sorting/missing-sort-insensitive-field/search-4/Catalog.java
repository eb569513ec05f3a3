import org.apache.lucene.search.*;
import org.hibernate.search.FullTextQuery;
import org.hibernate.search.FullTextSession;

class Catalog {
  static final String SERIES = "series";

  void list(FullTextSession session, Query words, FieldComparatorSource ignoringCase) {
    FullTextQuery query = session.createFullTextQuery(words, Book.class);
    query.setSort(new Sort(new SortField("title", SortField.STRING), new SortField(SERIES, SortField.STRING)));
    query.setSort(new Sort(new SortField("author.surname", SortField.STRING, true)));
    query.setSort(new Sort(new SortField("code", ignoringCase)));
  }

  SortField onlyOneClassHasIt() {
    return new SortField("shelf", SortField.STRING);
  }

  SortField eitherClassHasIt() {
    return new SortField("name", SortField.STRING);
  }
}
