package shop;

class TestAnalysis {
  void configure(org.hibernate.search.backend.lucene.analysis.LuceneAnalysisConfigurationContext context) {
    context.normalizer("sort").custom().tokenFilter("lowercase");
    context.normalizer("onlyInTests").custom().tokenFilter("trim");
  }
}
