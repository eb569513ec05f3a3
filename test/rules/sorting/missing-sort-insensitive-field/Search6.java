import static org.hibernate.search.engine.backend.types.Sortable.YES;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.hibernate.search.engine.backend.types.Sortable;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.*;

@Indexed
class Search6 {
  enum Genre { CRIME, POETRY }

  @KeywordField(sortable = Sortable.YES)
  String title; // want: title has no case-insensitive sort field; "title" sorts by case

  @GenericField(sortable = YES)
  String series; // want: @KeywordField(sortable = Sortable.YES, normalizer = "lowercase")

  @FullTextField
  @KeywordField(name = "author" + "_sort", sortable = YES)
  String author; // want: @KeywordField(name = "author_sort", sortable = Sortable.YES, normalizer = "lowercase")

  @KeywordField.List({@KeywordField, @KeywordField(name = "tags_sort", sortable = YES)})
  List<String> tags; // want: "tags_sort" sorts by case

  private String publisher;

  @KeywordField(sortable = YES)
  String getPublisher() { // want: publisher has no case-insensitive sort field
    return publisher == null ? "" : publisher.trim();
  }

  @FullTextField String summary;
  @KeywordField String isbn;
  @KeywordField(sortable = Sortable.DEFAULT) String shelf;
  @GenericField(sortable = YES) int pages;
  @GenericField(sortable = YES) LocalDate published;
  @KeywordField(sortable = YES) Genre genre;
  @DocumentId @GenericField(sortable = YES) String id;
  @KeywordField(sortable = YES, normalizer = "defined_elsewhere") String city;
  @KeywordField(sortable = YES, normalizer = Elsewhere.NAME) String country;
  @KeywordField(sortable = YES, valueBridge = @ValueBridgeRef(type = Folding.class)) String street;

  @KeywordField(name = "editor_exact", sortable = YES)
  @KeywordField(name = "editor_sort", sortable = YES, normalizer = "defined_elsewhere")
  String editor;

  @KeywordField(sortable = YES)
  private String sortKey;

  void setTitle(String title) {
    this.title = title;
    this.sortKey = title.toLowerCase(Locale.ROOT);
  }

  @KeywordField(sortable = YES)
  String getTitleForSort() {
    return title.toLowerCase(Locale.ROOT).trim();
  }

  @KeywordField(sortable = YES)
  String getSlug() {
    return Slugs.of(title);
  }

  record Chapter(@KeywordField(sortable = YES) String heading) {} // want: "heading" sorts by case
}
