import java.util.Date;
import org.apache.lucene.document.Document;
import org.hibernate.search.annotations.*;
import org.hibernate.search.bridge.LuceneOptions;

@Indexed
class Book {
  @DocumentId @SortableField Long id;

  @Field @Field(name = "sortTitle") @SortableField(forField = "sortTitle")
  String title;

  @Field(name = "sortSeries")
  @SortableField(forField = "sortSerie") // want: did you mean forField = "sortSeries"?
  String series;

  @Field(name = "shelfMark")
  @SortableField // want: @SortableField is for "shelf", which is no index field of shelf
  String shelf;

  @SortableField // want: add a @Field to isbn
  String isbn;

  @Field int pages;

  @Field @FieldBridge(impl = DateParts.class) @SortableField(forField = "printed.year")
  Date printed;
}

class DateParts implements org.hibernate.search.bridge.FieldBridge {
  public void set(String name, Object value, Document document, LuceneOptions options) {
    options.addFieldToDocument(name + ".year", "2000", document);
  }
}
