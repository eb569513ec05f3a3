import { unitOf, type ChangeContext, type Project } from "../../src/api.js";
import { faultOf } from "./analysis/components.js";
import { definitionsIn, definitionTexts } from "./analysis/java-definitions.js";
import { classesIn, entitiesOf, stacksIn } from "./mapping/entities.js";
import { hibernateSearch6 } from "./mapping/hibernate-search-6.js";
import { propertiesOf } from "./mapping/properties.js";
import type { Stack } from "./mapping/stack.js";
import { filesWithSorts, indexSortsIn, sortTexts } from "./sorts/index-sorts.js";
import { fieldsSortedBy } from "./sorts/sorted-fields.js";

type Change = Omit<ChangeContext<unknown>, "options">;

/** The mappings that use a normalizer which the change spoils, and the ones that its files sort on. */
export function affectedMappings({ before, after, paths }: Change): string[] {
  const holding = (texts: readonly string[]): string[] =>
    paths.filter((path) => path.endsWith(".java") && texts.some((text) => after.file(path)?.text.includes(text)));

  const spoilsDefinition = holding(definitionTexts).some((path) => {
    const faulty = faultyDefinitions(after, path);
    const old = faulty.length > 0 ? faultyDefinitions(before, path) : [];
    return faulty.some((name) => !old.includes(name));
  });
  const mapped = spoilsDefinition ? after.cached(entitiesOf).files() : [];
  const users = mapped.filter(({ text }) => /normalizer|analyzer/i.test(text)).map(({ path }) => path);

  const sorted = holding(sortTexts)
    .flatMap((path) => after.unit(path) ?? [])
    .flatMap((unit) => indexSortsIn(after.model, unit))
    .filter(({ stack }) => stack !== hibernateSearch6)
    .flatMap((sort) => fieldsSortedBy(after, sort))
    .map(({ property }) => unitOf(property.owner).file.path);
  return [...new Set([...users, ...sorted])];
}

function faultyDefinitions(project: Project, path: string): string[] {
  const unit = project.unit(path);
  return unit
    ? definitionsIn(project.model, unit)
        .filter(faultOf)
        .map(({ kind, name }) => `${kind} ${name}`)
    : [];
}

/** The files with sorts, if the change takes something out of an index. */
export function affectedSorts({ before, after, paths }: Change): string[] {
  const shrunk = new Set<Stack>();
  for (const path of paths.filter((each) => each.endsWith(".java"))) {
    // Reading the old state costs a call of git. An entity that has lost its last index field is still an entity.
    const text = after.file(path)?.text ?? "";
    if (stacksIn(text).length === 0 && !/@(?:Entity|Embeddable|MappedSuperclass)\b/.test(text)) continue;
    for (const stack of stacksIn(before.file(path)?.text ?? "")) {
      const kept = new Set(sortTargets(after, stack, path));
      if (sortTargets(before, stack, path).some((target) => !kept.has(target))) shrunk.add(stack);
    }
  }
  return [...new Set([...shrunk].flatMap((stack) => filesWithSorts(after, stack)))];
}

/** All that a file's classes offer to sorts, each as a text that changes when the offer does. */
function sortTargets(project: Project, stack: Stack, path: string): string[] {
  const { model } = project;
  return classesIn(model, project.unit(path)).flatMap(({ name, declaration, supertypes }) => {
    if (!declaration) return [];
    const offers = propertiesOf(declaration).flatMap((property) => {
      const { fields, embeddings, hiddenPrefixes } = stack.mapProperty(model, property);
      const { text } = unitOf(declaration).file;
      return [
        ...fields.filter(({ sorting }) => typeof sorting === "string").map((field) => `field ${field.name}`),
        ...hiddenPrefixes.map((prefix) => `hidden ${prefix}`),
        ...embeddings.flatMap(({ target }) =>
          property.annotations.map(
            ({ start, end }) => `${target?.name ?? ""} ${property.name} ${text.slice(start, end)}`,
          ),
        ),
      ];
    });
    const inherited = supertypes.map((supertype) => `extends ${supertype.name}`);
    const hidden = stack.hidesFields(model, declaration) ? ["hidden "] : [];
    return [...offers, ...inherited, ...hidden].map((offer) => `${name} ${offer}`);
  });
}
