import org.apache.lucene.analysis.core.*;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilterFactory;
import org.apache.lucene.analysis.standard.StandardTokenizerFactory;
import org.hibernate.search.annotations.*;

@Indexed
@NormalizerDef(name = "plain", filters = @TokenFilterDef(factory = LowerCaseFilterFactory.class))
@NormalizerDef(name = "lowercase", filters = @TokenFilterDef(factory = ASCIIFoldingFilterFactory.class))
@AnalyzerDefs({
  @AnalyzerDef(
      name = "whole",
      tokenizer = @TokenizerDef(factory = KeywordTokenizerFactory.class),
      filters = {@TokenFilterDef(factory = LowerCaseFilterFactory.class)}),
  @AnalyzerDef(
      name = "words",
      tokenizer = @TokenizerDef(factory = StandardTokenizerFactory.class),
      filters = {@TokenFilterDef(factory = LowerCaseFilterFactory.class)})
})
class Search5 {
  @Field @SortableField
  String bare; // want: "bare" sorts by token

  @Fields({@Field, @Field(name = "sortName", analyze = Analyze.NO)})
  @SortableField(forField = "sortName")
  String name; // want: @Field(name = "sortName", normalizer = @Normalizer(definition = "lowercase"))

  @Field(analyzer = @Analyzer(impl = KeywordAnalyzer.class)) @SortableField
  String keyword; // want: KeywordAnalyzer keeps the case

  @Field(analyze = Analyze.NO, normalizer = @Normalizer(definition = "plain")) @SortableField
  String skipped; // want: analyze = Analyze.NO turns its normalizer off

  @Field(index = Index.NO, normalizer = @Normalizer(definition = "plain")) @SortableFields(@SortableField)
  String unindexed; // want: index = Index.NO turns its normalizer off

  @Field(normalizer = @Normalizer(definition = "lowercase")) @SortableField
  String misnamed; // want: the normalizer "lowercase" in Search5.java has no filter that folds case

  @Field @Analyzer(definition = "words") @SortableField
  String split; // want: the analyzer "words" in Search5.java splits it into tokens

  @Field(normalizer = @Normalizer(definition = "plain")) @SortableField String normalized;
  @Field(analyzer = @Analyzer(definition = "whole")) @SortableField String analyzed;
  @Field(analyzer = @Analyzer(impl = shop.SortAnalyzer.class)) @SortableField String ownAnalyzer;
  @Field(analyze = Analyze.NO) @FieldBridge(impl = shop.Folding.class) @SortableField String bridged;
  @Field(analyze = Analyze.NO) String neverSorted;
  @Field @SortableField Long size;
  @org.apache.solr.client.solrj.beans.Field @SortableField String anotherLibrary;

  @Analyzer(definition = "whole")
  static class WithDefaultAnalyzer {
    @Field @SortableField String title;
  }
}
