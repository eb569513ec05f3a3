package shop;

import org.hibernate.search.engine.backend.types.Sortable;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.*;

@Indexed
class Book {
  @KeywordField(sortable = Sortable.YES, normalizer = Normalizers.SORT)
  String title; // want: the normalizer "sort" in search/src/main/java/shop/Analysis.java has no filter that folds case

  @KeywordField(sortable = Sortable.YES, normalizer = "lowercase")
  String series; // want: add the lower-case filter

  @KeywordField(sortable = Sortable.YES, normalizer = "from_json_raw")
  String shelf; // want: index-settings.json has no filter that folds case

  @KeywordField(sortable = Sortable.YES, normalizer = "byClass") String author;
  @KeywordField(sortable = Sortable.YES, normalizer = "byName") String editor;
  @KeywordField(sortable = Sortable.YES, normalizer = "byAlias") String city;
  @KeywordField(sortable = Sortable.YES, normalizer = "ownFilter") String country;
  @KeywordField(sortable = Sortable.YES, normalizer = "unfinished") String street;
  @KeywordField(sortable = Sortable.YES, normalizer = "instance") String region;
  @KeywordField(sortable = Sortable.YES, normalizer = "from_json") String room;
  @KeywordField(sortable = Sortable.YES, normalizer = "onlyInTests") String floor;
}
