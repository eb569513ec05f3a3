package shop;

import org.apache.lucene.analysis.core.LowerCaseFilterFactory;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilterFactory;
import org.hibernate.search.backend.elasticsearch.analysis.ElasticsearchAnalysisConfigurationContext;
import org.hibernate.search.backend.lucene.analysis.LuceneAnalysisConfigurationContext;

class Analysis {
  void configure(LuceneAnalysisConfigurationContext context) {
    context.normalizer(Normalizers.SORT).custom().tokenFilter(ASCIIFoldingFilterFactory.class);
    context.normalizer("byClass").custom().tokenFilter("trim").tokenFilter(LowerCaseFilterFactory.class);
    context.normalizer("ownFilter").custom().tokenFilter(TrimFilterFactory.class);
    context.normalizer("instance").instance(new FoldingAnalyzer());
    var unfinished = context.normalizer("unfinished").custom().tokenFilter("trim");
    unfinished.tokenFilter("lowercase");
  }

  void configure(ElasticsearchAnalysisConfigurationContext context) {
    context.normalizer("lowercase").custom().tokenFilters("asciifolding", "no_spaces");
    context.normalizer("byName").custom().tokenFilters("asciifolding", "lowercase");
    context.normalizer("byAlias").custom().tokenFilters("trim");
    context.tokenFilter("no_spaces").type("pattern_replace").param("pattern", " ");
    context.tokenFilter("trim").type("lowercase");
  }

  static class TrimFilterFactory {}
}
