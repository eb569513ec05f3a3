import {
  methods,
  unescaped,
  walk,
  type CompilationUnit,
  type Expression,
  type JavaClass,
  type Lambda,
  type MethodCall,
  type Model,
  type New,
  type Node,
  type Project,
} from "../../../src/api.js";
import { hibernateSearch5 } from "../mapping/hibernate-search-5.js";
import { hibernateSearch6 } from "../mapping/hibernate-search-6.js";
import { springDataElasticsearch } from "../mapping/spring-data-elasticsearch.js";
import type { Stack } from "../mapping/stack.js";
import { valuesOf } from "../../values.js";
import { destinationsOf } from "./destinations.js";
import { queriedBy, searchedClasses, type Repository } from "./queries.js";
import { constantKeys, derivedSort, springSortKeys, type SortKey } from "./spring-sorts.js";

/** A sort on a field of a search index. */
export interface IndexSort extends SortKey {
  readonly path: string;
  readonly stack: Stack;
  /** The classes that are searched; empty where they are unknown. */
  readonly entities: readonly JavaClass[];
  /**
   * `natural` compares the values of the field. A `number` sort does not read them as text, and a `custom` one may
   * not read the field at all.
   */
  readonly order: "natural" | "number" | "custom";
  /**
   * `method-name` is that of a query method, where `AuthorName` may also be `author.name`. `builder` is the query
   * builder of Hibernate Search 5.6 and later.
   */
  readonly form: "method-name" | "builder" | "other";
}

/** Every file with a sort holds one of these. */
export const sortTexts = [
  "SortField",
  "byField",
  ".sort(",
  "data.domain",
  "OrderBy",
  "search.sort",
  "withSort",
  "SortOptions",
];

const luceneSortField = methods("org.apache.lucene.search.SortField#<init>");
const elasticsearchSorts = methods(
  "org.elasticsearch.search.sort.SortBuilders#fieldSort",
  "org.elasticsearch.search.sort.FieldSortBuilder#<init>",
  "co.elastic.clients.elasticsearch._types.SortOptions#of",
);
/** The steps of Hibernate Search's sort DSL that give a sort factory. */
const factorySteps = new Set(["then", "extension"]);
const longestChain = 200;

export function indexSortsIn(model: Model, unit: CompilationUnit): IndexSort[] {
  const sorts: IndexSort[] = [];
  if (sortTexts.some((text) => unescaped(unit.file).includes(text))) {
    walk(unit, (node) => sorts.push(...indexSortsAt(model, node, unit.file.path)));
  }
  return sorts;
}

export function indexSortsAt(model: Model, node: Node, path: string): IndexSort[] {
  const found = recognized(model, node);
  if (!found) return [];
  const { keys, stack, entities, order = "natural", form = "other" } = found;
  return keys.map((key) => ({ ...key, path, stack, entities: entities ?? [], order, form }));
}

interface Recognized extends Partial<Pick<IndexSort, "order" | "form">> {
  readonly keys: readonly SortKey[];
  readonly stack: Stack;
  readonly entities: readonly JavaClass[] | null;
}

function recognized(model: Model, node: Node): Recognized | null {
  if (node.kind === "MethodDeclaration") {
    const derived = derivedSort(model, node);
    const sort = derived && inElasticsearch(derived.keys, [derived.repository]);
    return sort && { ...sort, form: "method-name" };
  }
  if (node.kind !== "MethodCall" && node.kind !== "New") return null;
  const name = node.kind === "New" ? node.type.name : node.name;
  const firstKey = (): SortKey[] => constantKeys(model, node.arguments.slice(0, 1));

  if (node.kind === "MethodCall" && name === "field") {
    const options = sortOptionsAround(model, node);
    if (options) return isFollowedBy(node, "unmappedType") ? null : sentToElasticsearch(model, options, firstKey());
    const query = queryOfSortFactory(model, node.target);
    return query && { keys: firstKey(), stack: hibernateSearch6, entities: searchedClasses(model, query) };
  }
  if (node.kind === "MethodCall" && (name === "byField" || name === "andByField")) {
    if (!followsSortCall(node)) return null;
    const entities = searchedClasses(model, node.target) ?? classesSortedBy(model, node);
    return { keys: firstKey(), stack: hibernateSearch5, entities, form: "builder" };
  }
  if (name === "SortField" && model.matches(node, luceneSortField)) {
    const order = orderOf(node.arguments[1]);
    return { keys: firstKey(), stack: hibernateSearch5, entities: classesSortedBy(model, node), order };
  }
  const isNative = (name === "fieldSort" || name === "FieldSortBuilder") && model.matches(node, elasticsearchSorts);
  const keys = isNative ? firstKey() : springSortKeys(model, node);
  return keys.length === 0 || isFollowedBy(node, "unmappedType") ? null : sentToElasticsearch(model, node, keys);
}

function sentToElasticsearch(model: Model, sort: Node, keys: readonly SortKey[]): Recognized | null {
  return inElasticsearch(
    keys,
    destinationsOf(model, sort, (call) => queriedBy(model, call)),
  );
}

/** The outer lambda of `withSort(s -> s.field(f -> f.field("title")))`, in the Java client of Elasticsearch. */
function sortOptionsAround(model: Model, call: MethodCall): Node | null {
  const fieldSort = lambdaOf(model, call.target)?.parent;
  const options =
    fieldSort?.kind === "MethodCall" && fieldSort.name === "field" ? lambdaOf(model, fieldSort.target) : null;
  const user = options?.parent;
  if (user?.kind !== "MethodCall") return null;
  return user.name === "withSort" || model.matches(user, elasticsearchSorts) ? options : null;
}

/** The lambda whose only parameter this is. */
function lambdaOf(model: Model, name: Expression | null): Lambda | null {
  const lambda = name?.kind === "Name" ? model.variableOf(name)?.declaration?.parent : null;
  return lambda?.kind === "Lambda" && lambda.parameters.length === 1 ? lambda : null;
}

function inElasticsearch(keys: readonly SortKey[], repositories: readonly Repository[]): Recognized | null {
  const entities = repositories.flatMap(({ store, entity }) => (store === "elasticsearch" && entity ? entity : []));
  return entities.length > 0 ? { keys, stack: springDataElasticsearch, entities } : null;
}

/** The second argument of a `SortField` is a type, a flag for the direction, a comparator or a locale. */
function orderOf(argument: Expression | undefined): IndexSort["order"] {
  if (!argument || argument.kind === "Literal") return "natural";
  const name = argument.kind === "Name" || argument.kind === "FieldAccess" ? argument.name : "";
  if (name === "STRING" || name === "STRING_VAL") return "natural";
  return ["INT", "LONG", "FLOAT", "DOUBLE", "SHORT", "BYTE"].includes(name) ? "number" : "custom";
}

function classesSortedBy(model: Model, sort: Node): JavaClass[] | null {
  const queries = destinationsOf(model, sort, (call) => (call.name === "setSort" ? call.target : null));
  const classes = queries.map((query) => searchedClasses(model, query));
  return classes.every((each) => each !== null) ? classes.flat() : null;
}

function followsSortCall(call: MethodCall): boolean {
  let step: Expression | null = call.target;
  for (let length = 0; step?.kind === "MethodCall" && length < longestChain; length++, step = step.target) {
    if (step.name === "sort") return true;
  }
  return false;
}

export function isFollowedBy(start: MethodCall | New, name: string): boolean {
  for (let step: Node = start; step.parent?.kind === "MethodCall" && step.parent.target === step; step = step.parent) {
    if (step.parent.name === name) return true;
  }
  return false;
}

/**
 * If this is a sort factory, the query or scope that it belongs to. The factories of predicates, projections and
 * aggregations have a `field` too, and are told apart by where they come from.
 */
function queryOfSortFactory(model: Model, factory: Expression | null): Expression | null {
  if (factory?.kind === "MethodCall" && !factorySteps.has(factory.name) && factory.name !== "sort") return null;
  let step: Expression | null | undefined = factory;
  for (let length = 0; step && length < longestChain; length++) {
    if (step.kind === "MethodCall") {
      if (step.name === "sort" && step.arguments.length === 0) return step.target;
      if (step.name === "withRoot") return null;
      step = step.target;
      continue;
    }
    const call = lambdaOf(model, step)?.parent;
    if (call) return call.kind === "MethodCall" && call.name === "sort" ? call.target : null;
    const variable = model.variableOf(step);
    step = variable?.role === "local" ? valuesOf(model, variable)[0] : null;
  }
  return null;
}

/** The files that may sort one of the project's indexes. It reads the whole project. */
export function filesWithSorts(project: Project, stack: Stack): string[] {
  const holding = (texts: readonly string[], pattern: RegExp): string[] =>
    project.search(texts).filter((path) => {
      const file = project.file(path);
      return file && pattern.test(unescaped(file));
    });
  if (stack === hibernateSearch6) return holding([".sort("], /\.\s*field\s*\(/);
  if (stack === hibernateSearch5) return holding(["SortField", "byField"], /\b(?:SortField|byField)\s*\(/);
  // Most sorts of a Spring project are for JPA; the others are in files that name Elasticsearch or its repositories.
  const repositories = project.search(["ElasticsearchRepository"]).map((path) => path.replace(/^.*\/|\.java$/g, ""));
  return holding(["springframework.data.elasticsearch", ...repositories], /Sort|Order/);
}
