import { defineRule, quote, type JavaClass, type MethodCall, type Model, type New } from "../../src/api.js";
import { LetterCases } from "./letter-case.js";
import {
  declarationsOf,
  holdsText,
  isIdentifier,
  propertiesOf,
  valueClassOf,
  type Property,
} from "./mapping/properties.js";
import { NaturalOrder } from "./natural-order.js";
import { destinationsOf } from "./sorts/destinations.js";
import { isFollowedBy } from "./sorts/index-sorts.js";
import { queriedBy, type Repository } from "./sorts/queries.js";
import { derivedSort, springSortKeys, type SortKey } from "./sorts/spring-sorts.js";

const shelf = (order: string): string => `import java.util.Comparator;
import java.util.List;

record Book(String title) {
  static void shelve(List<Book> books) {
    books.sort(Comparator.comparing(Book::title${order}));
  }
}`;

export default defineRule({
  id: "case-sensitive-sort",
  severity: "off",
  docs: {
    summary: "Strings sorted by case, in memory or through Spring Data.",
    why: `The natural order of strings is that of their code units, so "Zebra" comes before "apple". That is right for
keys and for output that must be stable, and wrong for a list that a person reads. The source does not say which is
which, so the rule is off by default: turn it on for the code that builds such lists.`,
    bad: shelf(""),
    good: shelf(", String.CASE_INSENSITIVE_ORDER"),
    details: `These are findings, where the values are known to be strings:

- \`Comparator.comparing\` and \`thenComparing\` with no comparator for the key, or with the natural order
- \`Stream#sorted\`, \`List#sort\`, \`Collections.sort\` and \`Arrays.sort\` in the natural order
- \`String#compareTo\` in a comparator or a \`compareTo\` method
- a Spring Data \`Sort\` without \`ignoreCase()\` that reaches a JPA, JDBC or R2DBC repository in the same file, and
  \`OrderBy\` in the name of a query method. The database's collation decides these, and may ignore case already.

These are not: \`String.CASE_INSENSITIVE_ORDER\`, a \`Collator\`, \`compareToIgnoreCase\`, a key that is folded first or
computed by a library, a comparison that only breaks the ties of one that ignores case, and \`TreeMap\` and \`TreeSet\`.`,
  },
  create({ model, report }) {
    const cases = new LetterCases(model);
    const naturalOrder = new NaturalOrder(model, cases);

    function checkKeys(
      keys: readonly SortKey[],
      repositories: readonly Repository[],
      help: (name: string) => string,
    ): void {
      const entities = repositories.flatMap(({ store, entity }) => (store === "database" && entity ? entity : []));
      for (const { name, range } of keys) {
        const property = entities.map((entity) => propertyAt(model, entity, name)).find(Boolean);
        if (!property || isIdentifier(property) || !holdsText(model, property)) continue;
        const { declaration } = property;
        if (declaration.kind === "Variable" && cases.ofVariable(model.variableOf(declaration)) !== "kept") continue;
        const message = `${quote(name)} is sorted by case, unless the database's collation ignores it`;
        report(range, message, { help: help(name), identity: name });
      }
    }
    function checkSpringSort(node: MethodCall | New): void {
      const keys = springSortKeys(model, node);
      if (keys.length === 0 || isFollowedBy(node, "ignoreCase")) return;
      const repositories = destinationsOf(model, node, (call) => queriedBy(model, call));
      checkKeys(keys, repositories, (name) => `use Sort.Order.by(${quote(name)}).ignoreCase()`);
    }
    return {
      New: checkSpringSort,
      MethodCall(call) {
        checkSpringSort(call);
        const help = naturalOrder.remedyFor(call);
        if (help === null) return;
        const range = { start: call.target?.kind === "MethodCall" ? call.nameStart : call.start, end: call.end };
        report(range, 'strings are sorted by case here: "Zebra" comes before "apple"', { help });
      },
      MethodDeclaration(method) {
        const sort = derivedSort(model, method);
        const help = (name: string): string =>
          `a method name cannot sort without case: take a Sort, and pass Sort.Order.by(${quote(name)}).ignoreCase()`;
        if (sort) checkKeys(sort.keys, [sort.repository], help);
      },
    };
  },
});

/** The property at a path such as `author.name`. */
function propertyAt(model: Model, entity: JavaClass, path: string): Property | undefined {
  let owner: JavaClass | null = entity;
  let property: Property | undefined;
  for (const step of path.split(".")) {
    property = declarationsOf(model, owner)
      .flatMap(propertiesOf)
      .find(({ name }) => name === step);
    owner = property ? valueClassOf(model, property) : null;
  }
  return property;
}
