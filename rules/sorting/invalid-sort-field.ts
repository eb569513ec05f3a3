import {
  defineRule,
  nearest,
  quote,
  unescaped,
  type ClassDeclaration,
  type JavaClass,
  type Node,
  type RuleContext,
} from "../../src/api.js";
import { affectedSorts } from "./affected-files.js";
import { entitiesOf, isEntity } from "./mapping/entities.js";
import { hibernateSearch5, sortMarkersOf } from "./mapping/hibernate-search-5.js";
import { propertiesOf } from "./mapping/properties.js";
import type { IndexField, Unsortable } from "./mapping/stack.js";
import { indexSortsAt, sortTexts, type IndexSort } from "./sorts/index-sorts.js";

const library = (field: string): string => `import java.util.List;
import org.hibernate.search.engine.backend.types.Sortable;
import org.hibernate.search.mapper.orm.session.SearchSession;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.*;

@Indexed
class Book {
  @FullTextField
  @KeywordField(name = "title_sort", sortable = Sortable.YES, normalizer = "lowercase")
  String title;

  static List<Book> all(SearchSession session) {
    return session.search(Book.class).where(f -> f.matchAll()).sort(f -> f.field("${field}")).fetchAllHits();
  }
}`;

const telltale = new RegExp([...sortTexts, "SortableField"].map((text) => text.replace(/[.(]/g, "\\$&")).join("|"));

export default defineRule({
  id: "invalid-sort-field",
  docs: {
    summary: "A sort on an index field that is missing or not sortable.",
    why: `Index fields are named by strings, which the compiler does not check. A sort on the wrong one fails when
the query runs, or with Lucene returns the results unsorted and says nothing.`,
    bad: library("title"),
    good: library("title_sort"),
    details: `| Stack | Sorts | What is searched |
| --- | --- | --- |
| Hibernate Search 6 to 8 | \`sort(f -> f.field(…))\`, \`scope.sort().field(…)\` | \`search(Book.class)\`, \`scope(Book.class)\` |
| Hibernate Search 3 to 5 | \`new SortField(…)\`, \`sort().byField(…)\` | \`createFullTextQuery(query, Book.class)\`, \`forEntity(Book.class)\` |
| Spring Data Elasticsearch | \`Sort\`, \`Sort.Order\`, \`PageRequest\`, \`SortBuilders.fieldSort\`, \`SortOptions\`, \`findBy…OrderBy…\` | the repository's entity, or \`search(query, Book.class)\` |

A sort is followed through the variables, collections and methods of its file to the query that uses it. Its field is
looked up through superclasses, subclasses and \`@IndexedEmbedded\` paths. A \`@SortableField\` whose \`forField\` names no
\`@Field\` of the same property is reported too. A change that takes a field out of an index reports the sorts on it,
though their files did not change.

Nothing is reported where the name is not a constant, the sort has a comparator of its own or leaves its file
before it meets a query, the sort factory is a parameter of a method, or the entity
may have fields that the source does not show: through a class bridge, a binder, a field bridge that makes up names, a
mapping in code or JSON, or a superclass from a library. Hibernate Search needs \`@SortableField\` from 5.5 on, so its
absence counts only in a class that has one elsewhere, and for \`byField\`.`,
  },
  affectedBy: affectedSorts,
  concerns: ({ file }) => telltale.test(unescaped(file)),
  create(context) {
    const { model, file } = context;
    const check = (node: Node): void => {
      for (const sort of indexSortsAt(model, node, file.path)) checkSort(context, sort);
    };
    return {
      MethodCall: check,
      New: check,
      MethodDeclaration: check,
      ClassDeclaration(owner) {
        if (unescaped(file).includes("SortableField")) checkMarkers(context, owner);
      },
    };
  },
});

function checkSort({ project, report }: RuleContext<unknown>, sort: IndexSort): void {
  const { stack, name, range } = sort;
  const [entity] = sort.entities;
  // Names such as `_score` and `_id` belong to the search engine.
  if (!entity || name.startsWith("_") || sort.order === "custom") return;
  if (!sort.entities.every((each) => isEntity(project.model, stack, each))) return;
  const entities = project.cached(entitiesOf);
  const lookUp = (subject: JavaClass): ReturnType<typeof entities.lookUp> => entities.lookUp(stack, subject, name);
  const mayWork = (subject: JavaClass): boolean => {
    const found = lookUp(subject);
    return found === "unknown" || (found !== "missing" && !obstacleTo(sort, found));
  };
  if (sort.entities.some(mayWork)) return;
  if (sort.entities.some((each) => entities.isMappedInCode(stack, each))) return;
  // A search for a class also finds its subclasses, and may sort on their fields.
  if (entities.subclassesOf(stack, sort.entities).some(mayWork)) return;

  const field = sort.entities.map(lookUp).find((found) => typeof found !== "string");
  // Spring Data checks the names of query methods at start-up, and has more ways to read them than this rule.
  if (!field && sort.form === "method-name") return;
  const meant = probablyMeant(name, field, entities.fieldsNear(stack, entity, name));
  const suggestion = meant === null ? null : `did you mean ${quote(meant)}?`;
  const obstacle = field && obstacleTo(sort, field);
  if (obstacle) {
    report(range, `the index field ${quote(name)} of ${entity.simpleName} is not sortable`, {
      note: obstacle.reason,
      help: suggestion ?? obstacle.remedy,
      identity: name,
    });
  } else {
    report(range, `${entity.simpleName} has no index field ${quote(name)} to sort on`, {
      help: suggestion ?? choices(entities.fieldsNear(stack, entity, name)),
      identity: name,
    });
  }
}

function obstacleTo({ form }: IndexSort, { sorting, lacksMarker }: IndexField): Unsortable | undefined {
  if (typeof sorting !== "string") return sorting;
  return form === "builder" ? lacksMarker : undefined;
}

function sortableAmong(fields: ReadonlyMap<string, IndexField>): [string, IndexField][] {
  return [...fields].filter(([, { sorting }]) => typeof sorting === "string");
}

/** A sortable field of the property that the sort names, or else one with nearly the same name. */
function probablyMeant(
  name: string,
  field: IndexField | undefined,
  fields: ReadonlyMap<string, IndexField>,
): string | null {
  const prefixOf = (path: string, own: IndexField): string => path.slice(0, -own.name.length);
  const stem = (path: string): string => path.toLowerCase().replace(/sort(?:able|ed)?|raw|[._]/g, "");
  const wanted = stem(field ? prefixOf(name, field) + field.property.name : name);
  const ofProperty = new Map(
    [...fields].filter(([path, each]) => stem(prefixOf(path, each) + each.property.name) === wanted),
  );
  if (ofProperty.size === 0)
    return field
      ? null
      : nearest(
          name,
          sortableAmong(fields).map(([path]) => path),
        );
  const siblings = sortableAmong(ofProperty).filter(([path]) => path !== name);
  const [sibling] = siblings.find(([, { analysis }]) => "name" in analysis) ?? siblings[0] ?? [];
  return sibling ?? null;
}

function choices(fields: ReadonlyMap<string, IndexField>): string {
  const names = sortableAmong(fields).map(([path]) => quote(path));
  const listed = names.length > 8 ? [...names.slice(0, 8), "…"] : names;
  return `map a sortable field of that name${names.length > 0 ? `, or sort on one of ${listed.join(", ")}` : ""}`;
}

function checkMarkers({ model, report }: RuleContext<unknown>, owner: ClassDeclaration): void {
  for (const property of propertiesOf(owner)) {
    for (const { annotation, fieldName } of sortMarkersOf(model, property)) {
      const { fields, hiddenPrefixes } = hibernateSearch5.mapProperty(model, property);
      const names = fields.map(({ name }) => name);
      if (fieldName === null || names.includes(fieldName)) continue;
      if (hiddenPrefixes.some((prefix) => fieldName.startsWith(prefix))) continue;
      const meant = nearest(fieldName, names) ?? names.find((name) => /sort/i.test(name)) ?? names[0];
      report(annotation, `@SortableField is for ${quote(fieldName)}, which is no index field of ${property.name}`, {
        help: meant === undefined ? `add a @Field to ${property.name}` : `did you mean forField = ${quote(meant)}?`,
        identity: `forField ${fieldName}`,
      });
    }
  }
}
