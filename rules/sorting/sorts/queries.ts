import type { Expression, JavaClass, MethodCall, Model, Node, Type } from "../../../src/api.js";
import { resultsOf, valuesOf } from "../../values.js";

/** The calls of Hibernate Search whose class literals say what is searched. */
const targetingCalls = new Set(["search", "scope", "typedScope", "forEntity", "createFullTextQuery"]);
const listFactories = new Set(["asList", "of", "singleton", "singletonList"]);
const longestTrail = 200;

/** The classes that a query, a query builder or a scope of Hibernate Search is for; null where they are unknown. */
export function searchedClasses(model: Model, query: Expression | null): JavaClass[] | null {
  const classes: JavaClass[] = [];
  const pending = [query];
  const seen = new Set<Node>();
  for (const expression of pending) {
    if (!expression || seen.size > longestTrail) return null;
    if (seen.has(expression)) continue;
    seen.add(expression);
    const named = expression.kind === "ClassLiteral" ? model.classOf(expression.type) : null;
    const sources = named ? [] : sourcesOf(model, expression);
    if (named) classes.push(named);
    else if (sources.length === 0) return null;
    pending.push(...sources);
  }
  return classes.length > 0 ? classes : null;
}

function sourcesOf(model: Model, expression: Expression): readonly (Expression | null)[] {
  if (expression.kind === "Cast") return [expression.operand];
  if (expression.kind === "Conditional") return [expression.whenTrue, expression.whenFalse];
  if (expression.kind === "Name" || expression.kind === "FieldAccess") {
    const variable = model.variableOf(expression);
    const values = variable && variable.role !== "parameter" ? valuesOf(model, variable) : [];
    return values.filter((value) => value.kind !== "Literal");
  }
  if (expression.kind !== "MethodCall") return [];
  const own = expression.target === null || expression.target.kind === "This";
  const body = own ? model.calleeOf(expression)?.method?.declaration?.body : null;
  if (body) return resultsOf(body);
  if (expression.name === "createFullTextQuery") return expression.arguments.slice(1);
  if (targetingCalls.has(expression.name) || listFactories.has(expression.name)) return expression.arguments;
  return [expression.target];
}

export interface Repository {
  readonly store: "elasticsearch" | "database" | "other";
  /** Null where it is unknown. */
  readonly entity: JavaClass | null;
}

const springData = "org.springframework.data.";
const relationalModules = new Set(["repository", "jpa", "jdbc", "r2dbc"]);

/** What a Spring Data repository holds; null for any other type. */
export function repositoryOf(model: Model, type: Type | null): Repository | null {
  if (type?.kind !== "class") return null;
  const isBase = ({ name, origin }: JavaClass): boolean =>
    origin !== "source" && name.startsWith(springData) && name.endsWith("Repository");
  const hierarchy = model.hierarchyOf(type.class);
  const bases = hierarchy.filter(isBase);
  if (bases.length === 0) return null;
  const supertypes = hierarchy
    .flatMap(({ declaration }) => declaration?.interfaces ?? [])
    .map((each) => model.typeOf(each));
  const [entity] = [type, ...supertypes].flatMap((each) =>
    each?.kind === "class" && model.hierarchyOf(each.class).some(isBase) ? each.arguments.slice(0, 1) : [],
  );
  const modules = bases.map(({ name }) => name.slice(springData.length).split(".", 1).join(""));
  const isRelational = modules.every((module) => relationalModules.has(module));
  return {
    store: modules.includes("elasticsearch") ? "elasticsearch" : isRelational ? "database" : "other",
    entity: entity?.kind === "class" ? entity.class : null,
  };
}

/** The repository that a call queries, or the class that it asks `ElasticsearchOperations` for. */
export function queriedBy(model: Model, call: MethodCall): Repository | null {
  const type = call.target && model.typeOf(call.target);
  const repository = repositoryOf(model, type);
  if (repository) return repository;
  const literal = call.arguments.find((argument) => argument.kind === "ClassLiteral");
  const isOperations = type?.kind === "class" && type.class.name.startsWith(`${springData}elasticsearch.`);
  return literal && isOperations ? { store: "elasticsearch", entity: model.classOf(literal.type) } : null;
}
