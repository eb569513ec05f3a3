import {
  methods,
  walk,
  type CompilationUnit,
  type Expression,
  type JavaClass,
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
  /** Whether a comparator of the caller's own decides the order. */
  readonly hasComparator: boolean;
  /** Whether the name comes from that of a query method, where `AuthorName` may also be `author.name`. */
  readonly isDerived: boolean;
}

/** Every file with a sort holds one of these. */
export const sortTexts = ["SortField", "byField", ".sort(", "data.domain", "OrderBy", "search.sort"];

const luceneSortField = methods("org.apache.lucene.search.SortField#<init>");
const elasticsearchSorts = methods(
  "org.elasticsearch.search.sort.SortBuilders#fieldSort",
  "org.elasticsearch.search.sort.FieldSortBuilder#<init>",
);
/** The steps of Hibernate Search's sort DSL that give a sort factory. */
const factorySteps = new Set(["then", "extension"]);
const longestChain = 200;

export function indexSortsIn(model: Model, unit: CompilationUnit): IndexSort[] {
  const sorts: IndexSort[] = [];
  if (sortTexts.some((text) => unit.file.text.includes(text))) {
    walk(unit, (node) => sorts.push(...indexSortsAt(model, node, unit.file.path)));
  }
  return sorts;
}

export function indexSortsAt(model: Model, node: Node, path: string): IndexSort[] {
  const found = recognized(model, node);
  if (!found) return [];
  const { keys, stack, entities, hasComparator = false } = found;
  const isDerived = node.kind === "MethodDeclaration";
  return keys.map((key) => ({ ...key, path, stack, entities: entities ?? [], hasComparator, isDerived }));
}

interface Recognized {
  readonly keys: readonly SortKey[];
  readonly stack: Stack;
  readonly entities: readonly JavaClass[] | null;
  readonly hasComparator?: boolean;
}

function recognized(model: Model, node: Node): Recognized | null {
  if (node.kind === "MethodDeclaration") {
    const derived = derivedSort(model, node);
    return derived && inElasticsearch(derived.keys, [derived.repository]);
  }
  if (node.kind !== "MethodCall" && node.kind !== "New") return null;
  const name = node.kind === "New" ? node.type.name : node.name;
  const firstKey = (): SortKey[] => constantKeys(model, node.arguments.slice(0, 1));

  if (node.kind === "MethodCall" && name === "field") {
    const query = queryOfSortFactory(model, node.target);
    return query && { keys: firstKey(), stack: hibernateSearch6, entities: searchedClasses(model, query) };
  }
  if (node.kind === "MethodCall" && (name === "byField" || name === "andByField")) {
    if (!followsSortCall(node)) return null;
    const entities = searchedClasses(model, node.target) ?? classesSortedBy(model, node);
    return { keys: firstKey(), stack: hibernateSearch5, entities };
  }
  if (name === "SortField" && model.matches(node, luceneSortField)) {
    const hasComparator = !namesSortType(node.arguments[1]);
    return { keys: firstKey(), stack: hibernateSearch5, entities: classesSortedBy(model, node), hasComparator };
  }
  const isNative = (name === "fieldSort" || name === "FieldSortBuilder") && model.matches(node, elasticsearchSorts);
  const keys = isNative ? firstKey() : springSortKeys(model, node);
  if (keys.length === 0 || isFollowedBy(node, "unmappedType")) return null;
  return inElasticsearch(
    keys,
    destinationsOf(model, node, (call) => queriedBy(model, call)),
  );
}

function inElasticsearch(keys: readonly SortKey[], repositories: readonly Repository[]): Recognized | null {
  const entities = repositories.flatMap(({ store, entity }) => (store === "elasticsearch" && entity ? entity : []));
  return entities.length > 0 ? { keys, stack: springDataElasticsearch, entities } : null;
}

/** `SortField.Type.STRING`, or a flag for the direction, as opposed to a comparator or a locale. */
function namesSortType(argument: Expression | undefined): boolean {
  if (!argument || argument.kind === "Literal") return true;
  const name = argument.kind === "Name" || argument.kind === "FieldAccess" ? argument.name : "";
  return name === "STRING" || name === "STRING_VAL";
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
    const variable = model.variableOf(step);
    const lambda = variable?.declaration?.parent;
    if (lambda?.kind === "Lambda") {
      const call = lambda.parent;
      return call?.kind === "MethodCall" && call.name === "sort" && lambda.parameters.length === 1 ? call.target : null;
    }
    step = variable?.role === "local" ? valuesOf(model, variable)[0] : null;
  }
  return null;
}

/** The files that may sort one of the project's indexes. It reads the whole project. */
export function filesWithSorts(project: Project, stack: Stack): string[] {
  const texts = project.cached(candidateTexts);
  const matching = (pattern: RegExp): string[] =>
    texts.filter(({ text }) => pattern.test(text)).map(({ path }) => path);
  if (stack === hibernateSearch6) return matching(/\.sort\([^]*\.\s*field\s*\(/);
  if (stack === hibernateSearch5) return matching(/\bSortField\s*\(|\bbyField\s*\(/);
  // Most sorts of a Spring project are for JPA; the others are in files that name Elasticsearch or its repositories.
  const repositories = matching(/ElasticsearchRepository/).map((path) => path.replace(/^.*\/|\.java$/g, ""));
  const names = ["springframework.data.elasticsearch", ...repositories];
  return texts
    .filter(({ text }) => /Sort|Order/.test(text) && names.some((name) => text.includes(name)))
    .map(({ path }) => path);
}

function candidateTexts(project: Project): { path: string; text: string }[] {
  return project.search([...sortTexts, "ElasticsearchRepository"]).flatMap((path) => project.file(path) ?? []);
}
