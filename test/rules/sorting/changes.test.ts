import { expect, test } from "vitest";
import { tempRepository } from "../../support/project.js";

const sortField = '@KeywordField(name = "title_sort", sortable = Sortable.YES, normalizer = "sort")';
const book = (annotations, name = "Book") => `
import org.hibernate.search.engine.backend.types.Sortable;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.*;

@Indexed
class ${name} {
  @FullTextField ${annotations} String title;
  @KeywordField(sortable = Sortable.YES) String oldFault;
}`;
const configurer = (filters) => `
class Analysis {
  void configure(ElasticsearchAnalysisConfigurationContext context) {
    context.normalizer("sort").custom().tokenFilters(${filters});
  }
}`;
const catalog = `
class Catalog {
  void list(org.hibernate.search.mapper.orm.session.SearchSession session) {
    session.search(Book.class).where(f -> f.matchAll()).sort(f -> f.field("title_sort"));
  }
}`;
const library = { "Book.java": book(sortField), "Analysis.java": configurer('"lowercase"'), "Catalog.java": catalog };

function introduced(before, change) {
  const repository = tempRepository(before);
  repository.stage(change);
  return repository.check(["--staged"]).findings.map(({ rule, scope }) => `${rule} ${scope}`);
}

test("taking the lower-case filter out of a normalizer reports its fields, and no old finding", () => {
  expect(introduced(library, { "Analysis.java": configurer('"asciifolding"') })).toEqual([
    "missing-sort-insensitive-field Book#title",
  ]);
});

test("removing a sort field reports the sorts on it", () => {
  expect(introduced(library, { "Book.java": book("") })).toEqual([
    "invalid-sort-field Catalog#list(org.hibernate.search.mapper.orm.session.SearchSession)",
  ]);
});

test("a new sort reports the field that it sorts by token", () => {
  const entity = "import org.hibernate.search.annotations.*;\n@Indexed class Book { @Field String title; }";
  const sorts = `import org.apache.lucene.search.SortField;
    class Sorts { SortField byTitle = new SortField("title", SortField.STRING); }`;
  expect(introduced({ "Book.java": entity }, { "Sorts.java": sorts })).toEqual([
    "missing-sort-insensitive-field Book#title",
  ]);
});

test("renaming the class and its file introduces nothing", () => {
  const renamed = { "Book.java": null, "Volume.java": book(sortField, "Volume") };
  expect(introduced({ "Book.java": book(sortField) }, renamed)).toEqual([]);
});
