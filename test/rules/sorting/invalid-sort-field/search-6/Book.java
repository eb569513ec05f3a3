import java.util.List;
import org.hibernate.search.engine.backend.types.Sortable;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.*;

@Indexed
class Book extends Item {
  @FullTextField
  @KeywordField(name = "title_sort", sortable = Sortable.YES, normalizer = "sort")
  String title;

  @FullTextField String summary;
  @FullTextField String titles;
  @GenericField int pages;
  @IndexedEmbedded List<Person> authors;
  @IndexedEmbedded(name = "by", includePaths = "name") Person editor;
  @IndexedEmbedded(prefix = "owner_") Person owner;
}

class Item {
  @GenericField(sortable = Sortable.YES) long price;
}

class Person {
  @FullTextField
  @KeywordField(name = "name_sort", sortable = Sortable.YES, normalizer = "sort")
  String name;
}

@Indexed
class Comic extends Book {
  @GenericField(sortable = Sortable.YES) int issue;
}
