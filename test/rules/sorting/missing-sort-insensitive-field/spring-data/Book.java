import org.springframework.data.elasticsearch.annotations.*;

@Document(indexName = "books")
@Setting(settingPath = "/books.json")
class Book {
  @Field(type = FieldType.Text)
  String title; // want: @InnerField(suffix = "sort", type = FieldType.Keyword, normalizer = "lowercase")

  @Field(name = "shelf_mark", type = FieldType.Keyword)
  String shelf; // want: "shelf_mark" sorts by case

  @Field(type = FieldType.Keyword, normalizer = "lowercase")
  String series; // want: the normalizer "lowercase" in books.json has no filter that folds case

  @MultiField(
      mainField = @Field(type = FieldType.Text),
      otherFields = {
        @InnerField(suffix = "raw", type = FieldType.Keyword),
        @InnerField(suffix = "sort", type = FieldType.Keyword, normalizer = "folded")
      })
  String editor; // want: sort on "editor.sort" instead

  @MultiField(
      mainField = @Field(type = FieldType.Text),
      otherFields = @InnerField(suffix = "sort", type = FieldType.Keyword, normalizer = "folded"))
  String author;

  @Field(type = FieldType.Keyword) String isbn;
  @Field(type = FieldType.Integer) int pages;
}
