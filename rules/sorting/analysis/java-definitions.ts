import {
  unescaped,
  walk,
  type Annotation,
  type CompilationUnit,
  type Expression,
  type JavaClass,
  type MethodCall,
  type Model,
} from "../../../src/api.js";
import { annotationsOf, classArgument, nestedAnnotations, textArgument } from "../annotations.js";
import type { Definition } from "./components.js";

/** A file that defines an analyzer or a normalizer holds one of these. */
export const definitionTexts = ["ormalizerDef", "nalyzerDef", "normalizer(", "AnalysisDefinition", "AnalysisConfigur"];

const annotationKinds: ReadonlyMap<string, Definition["kind"]> = new Map([
  ["AnalyzerDef", "analyzer"],
  ["NormalizerDef", "normalizer"],
]);
const builderKinds: ReadonlyMap<string, Definition["kind"]> = new Map([
  ["analyzer", "analyzer"],
  ["analyzerDef", "analyzer"],
  ["normalizer", "normalizer"],
  ["normalizerDef", "normalizer"],
]);
const tokenizerSteps = new Set(["tokenizer", "withTokenizer"]);
const filterSteps = /^(?:(?:token|char|withToken|withChar)Filters?|filter)$/;
/** Steps after which the filters are not in the source. */
const opaqueSteps = new Set(["instance", "type"]);

/** Definitions in annotations (Hibernate Search 3 to 5), and in configurers and definition providers. */
export function definitionsIn(model: Model, unit: CompilationUnit): Definition[] {
  const { path } = unit.file;
  if (!definitionTexts.some((each) => unescaped(unit.file).includes(each))) return [];
  const definitions: Definition[] = [];
  const filterTypes = new Map<string, string | null>();
  walk(unit, (node) => {
    const definition =
      node.kind === "Annotation" ? annotated(model, node) : node.kind === "MethodCall" ? built(model, node) : null;
    if (definition) definitions.push({ ...definition, path });

    // Elasticsearch's filters may be given names: `context.tokenFilter("lower").type("lowercase")`.
    if (node.kind === "MethodCall" && node.name === "type" && node.target?.kind === "MethodCall") {
      const name = filterSteps.test(node.target.name) ? componentOf(model, node.target.arguments[0]) : null;
      if (name !== null) filterTypes.set(name, componentOf(model, node.arguments[0]));
    }
  });
  const typeOf = (filter: string | null): string | null =>
    filter !== null && filterTypes.has(filter) ? (filterTypes.get(filter) ?? null) : filter;
  return definitions.map((definition) => ({ ...definition, filters: definition.filters.map(typeOf) }));
}

function annotated(model: Model, annotation: Annotation): Omit<Definition, "path"> | null {
  const kind = annotationKinds.get(annotation.type.name);
  if (!kind) return null;
  if (annotationsOf(model, [annotation], `org.hibernate.search.annotations.${annotation.type.name}`).length === 0)
    return null;
  const name = textArgument(model, annotation, "name");
  const factories = (argument: string): (string | null)[] =>
    nestedAnnotations(annotation, argument).map((part) => factoryName(classArgument(model, part, "factory")));
  const filters = [...factories("charFilters"), ...factories("filters")];
  return name ? { kind, name, tokenizer: factories("tokenizer")[0] ?? null, filters } : null;
}

function built(model: Model, start: MethodCall): Omit<Definition, "path"> | null {
  const kind = builderKinds.get(start.name);
  const name = kind && model.constantValue(start.arguments[0]);
  if (!kind || typeof name !== "string") return null;

  const steps: MethodCall[] = [];
  let last = start;
  while (last.parent?.kind === "MethodCall" && last.parent.target === last && !builderKinds.has(last.parent.name)) {
    last = last.parent;
    steps.push(last);
  }
  // `normalizer(name)` also sets the normalizer of a field, and looks one up.
  const first = steps[0]?.name ?? "";
  const defines = first === "custom" || opaqueSteps.has(first) || tokenizerSteps.has(first) || filterSteps.test(first);
  if (!defines && !start.name.endsWith("Def")) return null;

  const filters = steps
    .filter((step) => filterSteps.test(step.name))
    .flatMap((step) => step.arguments.map((argument) => componentOf(model, argument)));
  const mayGoOn =
    last.parent?.kind === "MethodCall"
      ? last.parent.target !== last
      : last.parent?.kind !== "ExpressionStatement" && last.parent?.kind !== "Lambda";
  if (mayGoOn || opaqueSteps.has(first)) filters.push(null);
  const tokenizer = steps.find((step) => tokenizerSteps.has(step.name))?.arguments[0] ?? start.arguments.at(-1);
  return { kind, name, tokenizer: tokenizer === start.arguments[0] ? null : componentOf(model, tokenizer), filters };
}

function componentOf(model: Model, argument: Expression | undefined): string | null {
  if (argument?.kind === "ClassLiteral") return factoryName(model.classOf(argument.type));
  if (argument?.kind === "FieldAccess" && argument.name === "NAME") {
    const factory = factoryName(model.classOf(argument.target));
    if (factory) return factory;
  }
  const value = model.constantValue(argument);
  return typeof value === "string" ? value : null;
}

/** A factory of the project's own may do anything, whatever it is called. */
function factoryName(factory: JavaClass | null): string | null {
  return factory && factory.origin !== "source" ? factory.simpleName : null;
}
