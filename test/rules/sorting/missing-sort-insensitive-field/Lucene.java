import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.util.BytesRef;

class Lucene {
  record Book(String id, String title) {}

  void index(Document document, Book book, String author, byte[] digest) {
    document.add(new SortedDocValuesField("title", new BytesRef(book.title()))); // want: "title" sorts by case
    BytesRef bytes = new BytesRef(author.trim().getBytes(StandardCharsets.UTF_8));
    document.add(new SortedDocValuesField("author", bytes)); // want: doc values bypass analyzers

    String key = author.toLowerCase(Locale.ROOT);
    document.add(new SortedDocValuesField("author_sort", new BytesRef(key)));
    document.add(new SortedDocValuesField("title_sort", new BytesRef(fold(book.title()))));
    document.add(new SortedDocValuesField("slug", new BytesRef(Slugs.of(author))));
    document.add(new SortedDocValuesField("bookId", new BytesRef(book.id())));
    document.add(new SortedDocValuesField("kind", new BytesRef("book")));
    document.add(new SortedDocValuesField("digest", new BytesRef(digest)));
  }

  private static String fold(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
