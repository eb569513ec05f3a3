import { defineRule, quote, unescaped, type ClassDeclaration, type RuleContext } from "../../src/api.js";
import { affectedMappings } from "./affected-files.js";
import { sortFaultOf, type Fault } from "./analysis/faults.js";
import { caseSensitiveDocValues } from "./doc-values.js";
import { LetterCases } from "./letter-case.js";
import { stacksIn } from "./mapping/entities.js";
import { hibernateSearch6 } from "./mapping/hibernate-search-6.js";
import { holdsText, isIdentifier, propertiesOf, type Property } from "./mapping/properties.js";
import type { IndexField, Stack } from "./mapping/stack.js";
import { sortedFieldsOf } from "./sorts/sorted-fields.js";

const imports = `import org.hibernate.search.engine.backend.types.Sortable;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.*;`;

export default defineRule({
  id: "missing-sort-insensitive-field",
  docs: {
    summary: "A sortable string in a search index that sorts by case or by token.",
    why: `A string sorts as people expect only on an index field that holds it as one token, with its case folded.
On any other field "Zebra" comes before "apple", or a title is sorted by one of its words, and no error says so.`,
    bad: `${imports}

@Indexed
class Book {
  @FullTextField
  @KeywordField(name = "title_sort", sortable = Sortable.YES)
  String title;
}`,
    good: `${imports}

@Indexed
class Book {
  @FullTextField
  @KeywordField(name = "title_sort", sortable = Sortable.YES, normalizer = "lowercase")
  String title;
}`,
    details: `| Stack | A field is sorted on if | It sorts well with |
| --- | --- | --- |
| Hibernate Search 6 to 8 | it has \`sortable = Sortable.YES\` | a \`@KeywordField\` whose normalizer folds case |
| Hibernate Search 5.5 to 5.11 | a \`@SortableField\` names it | a normalizer that folds case, or an analyzer as below |
| Hibernate Search 3 to 5.4 | a sort names it | an analyzer with \`KeywordTokenizerFactory\` and \`LowerCaseFilterFactory\` |
| Spring Data Elasticsearch | a sort names it | the type \`Keyword\` and a normalizer that folds case |
| Lucene | it is a \`SortedDocValuesField\` | a value that was lower-cased first: doc values bypass analyzers |

\`KeywordAnalyzer\` gives one token and keeps the case. \`analyze = Analyze.NO\` and \`index = Index.NO\` turn a normalizer
off. A property with one sortable field that sorts well may have others that do not.

An analyzer or normalizer is judged by its filters, never by its name. The definition may be an annotation, a
configurer, a definition provider or Elasticsearch settings in JSON, in any module; the one in the same file wins, then
those in the same module. A change that takes the lower-case filter out of a definition in Java reports the fields
that use it, though their files did not change.

These are not findings:

- numbers, dates, enums and identifiers (\`@Id\`, \`@DocumentId\`, or doc values with a name such as \`orderId\`)
- a value that the class itself folds, in a getter or a setter
- a normalizer that the repository does not define, that has a filter of your own, or whose definitions disagree
- a field with a bridge, binder or converter of your own, and a sort with its own comparator

Mappings made in code, and a default analyzer set in the configuration, are not read. A change to JSON settings alone
is not checked by \`--staged\` or \`--since\`. [\`invalid-sort-field\`](invalid-sort-field.md) lists the sorts that are
recognized.`,
  },
  affectedBy: affectedMappings,
  concerns: ({ file }) => stacksIn(unescaped(file)).length > 0 || unescaped(file).includes("SortedDocValuesField"),
  create(context) {
    const { model, file, report } = context;
    const stacks = stacksIn(unescaped(file));
    const cases = new LetterCases(model);
    return {
      ClassDeclaration(owner) {
        for (const stack of stacks) checkClass(context, cases, stack, owner);
      },
      New(node) {
        const name = caseSensitiveDocValues(model, cases, node);
        if (name === null) return;
        report(node, `the doc values field ${quote(name)} sorts by case: "Zebra" comes before "apple"`, {
          note: "doc values bypass analyzers",
          help: "fold the value first: new BytesRef(value.toLowerCase(Locale.ROOT))",
          identity: name,
        });
      },
    };
  },
});

function checkClass(context: RuleContext<unknown>, cases: LetterCases, stack: Stack, owner: ClassDeclaration): void {
  const { model } = context;
  const fieldsByProperty = new Map<string, IndexField[]>();
  for (const property of propertiesOf(owner)) {
    if (property.annotations.length === 0 || isIdentifier(property)) continue;
    const { fields } = stack.mapProperty(model, property);
    if (fields.length === 0 || !holdsText(model, property) || !keepsCase(context, cases, property)) continue;
    fieldsByProperty.set(property.name, [...(fieldsByProperty.get(property.name) ?? []), ...fields]);
  }
  for (const fields of fieldsByProperty.values()) {
    const marked = fields.filter(({ sorting }) => sorting === "marked");
    if (marked.length > 0) checkMarked(context, stack, marked);
    else if (stack !== hibernateSearch6) checkUnmarked(context, stack, fields);
  }
}

function keepsCase({ model }: RuleContext<unknown>, cases: LetterCases, { declaration }: Property): boolean {
  if (declaration.kind === "Variable") return cases.ofVariable(model.variableOf(declaration)) === "kept";
  return cases.ofMethod(declaration) === "kept";
}

function checkMarked(context: RuleContext<unknown>, stack: Stack, fields: readonly IndexField[]): void {
  const faults = fields.map((field) => sortFaultOf(context.project, field));
  const [[field], [fault]] = [fields, faults];
  if (field && fault && faults.every(Boolean)) reportField(context, field, fault, remedyFor(stack, field, fault));
}

function checkUnmarked(context: RuleContext<unknown>, stack: Stack, fields: readonly IndexField[]): void {
  const { project, file } = context;
  for (const field of fields.filter(({ analysis }) => analysis.kind !== "unknown")) {
    const sort = project
      .cached(sortedFieldsOf)
      .sortsOn(stack, field)
      .find(({ path }) => project.isTest(file.path) || !project.isTest(path));
    const fault = sort && sortFaultOf(project, field);
    if (!fault) continue;
    const better = fields.find(
      (other) => "name" in other.analysis && typeof other.sorting === "string" && !sortFaultOf(project, other),
    );
    // The mapping is complete, and `invalid-sort-field` points at the sort.
    if (better && typeof field.sorting !== "string") continue;
    const help = better ? `sort on ${quote(better.name)} instead` : remedyFor(stack, field, fault);
    reportField(context, field, { ...fault, reason: `${fault.reason}, and ${sort.path} sorts on it` }, help);
    return;
  }
}

function remedyFor(stack: Stack, field: IndexField, { definition, sortsBy }: Fault): string {
  if (!definition || sortsBy === "token") return stack.advice(field);
  return `add the lower-case filter (LowerCaseFilterFactory, or "lowercase") to ${quote(definition.name)}, and reindex`;
}

function reportField({ report }: RuleContext<unknown>, field: IndexField, fault: Fault, help: string): void {
  const { name, declaration } = field.property;
  const effect =
    fault.sortsBy === "case" ? 'by case: "Zebra" comes before "apple"' : "by token, not by its whole value";
  report(
    { start: declaration.nameStart, end: declaration.nameEnd },
    `${name} has no case-insensitive sort field; ${quote(field.name)} sorts ${effect}`,
    { note: fault.reason, help, identity: field.name },
  );
}
