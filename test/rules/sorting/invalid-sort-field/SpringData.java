import java.util.List;
import org.elasticsearch.search.sort.SortBuilders;
import org.springframework.data.domain.Sort;
import org.springframework.data.elasticsearch.annotations.*;
import org.springframework.data.elasticsearch.client.elc.NativeQuery;
import org.springframework.data.elasticsearch.core.ElasticsearchOperations;
import org.springframework.data.elasticsearch.core.query.NativeSearchQueryBuilder;
import org.springframework.data.elasticsearch.repository.ElasticsearchRepository;
import org.springframework.data.jpa.repository.JpaRepository;

class SpringData {
  @Document(indexName = "books")
  static class Book {
    @MultiField(mainField = @Field(type = FieldType.Text), otherFields = @InnerField(suffix = "sort", type = FieldType.Keyword))
    String title;

    @Field(type = FieldType.Text) String summary;
    @Field(name = "page_total", type = FieldType.Integer) int pages;
    @Field(type = FieldType.Date) long printedOn;
    @Field(type = FieldType.Nested) List<Book> sequels;
    String series;

    String getSummary() {
      return summary;
    }
  }

  interface Books extends ElasticsearchRepository<Book, String> {
    List<Book> findAllByOrderBySummaryDesc(); // want: the index field "summary" of Book is not sortable

    List<Book> findAllByOrderBySequelsPages();
  }

  void wrong(Books books, ElasticsearchOperations operations) {
    books.findAll(Sort.by("title")); // want: did you mean "title.sort"?
    books.findAll(Sort.by(Sort.Direction.DESC, "sequels.title.srot")); // want: did you mean "sequels.title.sort"?

    var builder = new NativeSearchQueryBuilder();
    builder.withSort(SortBuilders.fieldSort("rating")); // want: Book has no index field "rating"
    operations.search(builder.build(), Book.class);

    var query = NativeQuery.builder().withSort(s -> s.field(f -> f.field("summary"))).build(); // want: it is of type Text
    operations.search(query, Book.class);
  }

  void right(Books books, JpaRepository<Book, String> rows, ElasticsearchOperations operations) {
    books.findAll(Sort.by("title.sort", "pages", "page_total", "printed_on", "_score"));
    books.findAll(Sort.by("series.keyword", "summary.keyword"));
    rows.findAll(Sort.by("summary"));
    var lenient = SortBuilders.fieldSort("rating").unmappedType("long");
    operations.search(new NativeSearchQueryBuilder().withSort(lenient).build(), Book.class);
  }
}
