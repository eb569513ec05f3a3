import org.hibernate.search.annotations.*;

@Indexed
class Book {
  @Field
  String title; // want: @AnalyzerDef(name = "sort", tokenizer = @TokenizerDef(factory = KeywordTokenizerFactory.class)

  @Field(index = Index.UN_TOKENIZED)
  String series; // want: index = Index.UN_TOKENIZED keeps the case, and Catalog.java sorts on it

  @Field(analyze = Analyze.NO)
  String shelf; // want: "shelf" sorts by case

  @Field String summary;
  @Field(analyze = Analyze.NO) String code;
  @Field(analyze = Analyze.NO) String name;
  @IndexedEmbedded Author author;
}
