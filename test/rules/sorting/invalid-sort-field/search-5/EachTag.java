import org.apache.lucene.document.Document;
import org.hibernate.search.bridge.LuceneOptions;

class EachTag implements org.hibernate.search.bridge.FieldBridge {
  public void set(String name, Object value, Document document, LuceneOptions options) {
    options.addFieldToDocument(value.toString(), "yes", document);
  }
}
