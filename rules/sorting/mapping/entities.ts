import {
  unescaped,
  walk,
  type CompilationUnit,
  type JavaClass,
  type Model,
  type Project,
  type SourceFile,
} from "../../../src/api.js";
import { remembered } from "../../remembered.js";
import { annotationsOf } from "../annotations.js";
import { hibernateSearch5 } from "./hibernate-search-5.js";
import { hibernateSearch6 } from "./hibernate-search-6.js";
import { declarationsOf, propertiesOf } from "./properties.js";
import { springDataElasticsearch } from "./spring-data-elasticsearch.js";
import type { IndexField, PropertyMapping, Stack } from "./stack.js";

const stacks = [hibernateSearch6, hibernateSearch5, springDataElasticsearch];

/** Base classes from these packages add no fields to a Hibernate Search index; any other library's may. */
const plainBaseClasses = /^(?:java|io\.quarkus|org\.springframework\.data\.jpa)\./;

/** Embeddings with an empty prefix may form a cycle that never shortens the path. */
const deepestEmbedding = 8;

export function stacksIn(text: string): Stack[] {
  return stacks.filter(({ packageName }) => text.includes(packageName));
}

export function isEntity(model: Model, stack: Stack, subject: JavaClass): boolean {
  return declarationsOf(model, subject).some(
    (each) => annotationsOf(model, each.annotations, stack.entityAnnotation).length > 0,
  );
}

/** What the classes of one project put in their indexes. */
export class Entities {
  private readonly mappings = new Map<Stack, Map<JavaClass, PropertyMapping>>();
  private readonly indexed = new Map<Stack, JavaClass[]>();
  private readonly heirs = new Map<Stack, JavaClass[]>();
  private readonly mappers = new Map<Stack, SourceFile[]>();
  private mappedFiles: readonly SourceFile[] | undefined;

  constructor(private readonly project: Project) {}

  /** The field that a sort on this path would use. */
  lookUp(stack: Stack, subject: JavaClass, path: string, depth = 0): IndexField | "missing" | "unknown" {
    const { fields, embeddings, hiddenPrefixes } = this.mappingOf(stack, subject);
    const field = fields.find(({ name }) => name === path) ?? fields.find(({ alias }) => alias === path);
    if (field) return field;
    let isUnknown = hiddenPrefixes.some((prefix) => path.startsWith(prefix));
    for (const { prefix, target, includes } of embeddings) {
      const rest = path.slice(prefix.length);
      if (!path.startsWith(prefix) || !includes(rest)) continue;
      const found = target && depth < deepestEmbedding ? this.lookUp(stack, target, rest, depth + 1) : "unknown";
      if (typeof found !== "string") return found;
      isUnknown ||= found === "unknown";
    }
    return isUnknown ? "unknown" : "missing";
  }

  /** The class's own fields, and those embedded along this path, by their full names. */
  fieldsNear(stack: Stack, subject: JavaClass, path: string, depth = 0): Map<string, IndexField> {
    const { fields, embeddings } = this.mappingOf(stack, subject);
    const found = new Map(fields.map((field) => [field.name, field]));
    for (const { prefix, target, includes } of embeddings) {
      if (!target || depth >= deepestEmbedding || (depth > 0 && (prefix === "" || !path.startsWith(prefix)))) continue;
      for (const [name, field] of this.fieldsNear(stack, target, path.slice(prefix.length), depth + 1)) {
        if (includes(name)) found.set(prefix + name, field);
      }
    }
    return found;
  }

  /** The files that use any stack's annotations or map classes in code. It reads the whole project. */
  files(): readonly SourceFile[] {
    this.mappedFiles ??= this.project
      .search(stacks.flatMap((each) => [each.packageName, ...each.programmaticMapping]))
      .flatMap((path) => this.project.file(path) ?? []);
    return this.mappedFiles;
  }

  all(stack: Stack): readonly JavaClass[] {
    return remembered(this.indexed, stack, () => this.indexedIn(stack, this.files()));
  }

  /** The indexed classes that are, or inherit from, one of these. */
  subclassesOf(stack: Stack, bases: readonly JavaClass[]): JavaClass[] {
    const inherits = (file: SourceFile): boolean => /\b(?:extends|implements)\b/.test(unescaped(file));
    const heirs = remembered(this.heirs, stack, () => this.indexedIn(stack, this.files().filter(inherits)));
    return heirs.filter((heir) => this.project.model.hierarchyOf(heir).some((above) => bases.includes(above)));
  }

  isMappedInCode(stack: Stack, subject: JavaClass): boolean {
    const mappers = remembered(this.mappers, stack, () =>
      this.files().filter((file) => stack.programmaticMapping.some((each) => unescaped(file).includes(each))),
    );
    const literals = declarationsOf(this.project.model, subject).map(({ name }) => `${name}.class`);
    return mappers.some((file) => literals.some((literal) => unescaped(file).includes(literal)));
  }

  private indexedIn(stack: Stack, files: readonly SourceFile[]): JavaClass[] {
    const { project } = this;
    return files
      .filter((file) => unescaped(file).includes(stack.packageName))
      .flatMap(({ path }) => classesIn(project.model, project.unit(path)))
      .filter((subject) => isEntity(project.model, stack, subject));
  }

  /** With all that the class inherits. */
  private mappingOf(stack: Stack, subject: JavaClass): PropertyMapping {
    const known = remembered(this.mappings, stack, () => new Map<JavaClass, PropertyMapping>());
    return remembered(known, subject, () => inheritedMapping(this.project.model, stack, subject));
  }
}

export function entitiesOf(project: Project): Entities {
  return new Entities(project);
}

function inheritedMapping(model: Model, stack: Stack, subject: JavaClass): PropertyMapping {
  const declarations = declarationsOf(model, subject);
  const mappings = declarations.flatMap(propertiesOf).map((property) => stack.mapProperty(model, property));
  const hasUnknownBase = declarations.some(({ superclass }) => {
    const base = superclass && model.classOf(superclass);
    return superclass && !base?.declaration && !plainBaseClasses.test(base?.name ?? "");
  });
  const isOpen = !subject.declaration || hasUnknownBase || declarations.some((each) => stack.hidesFields(model, each));
  // A bare getter says nothing of a field that an annotation elsewhere describes.
  const fields = mappings.flatMap((mapping) => mapping.fields);
  const isBare = (field: IndexField): boolean => field.property.annotations.length === 0;
  return {
    fields: [...fields.filter((field) => !isBare(field)), ...fields.filter(isBare)],
    embeddings: mappings.flatMap((mapping) => mapping.embeddings),
    hiddenPrefixes: isOpen ? [""] : mappings.flatMap((mapping) => mapping.hiddenPrefixes),
  };
}

export function classesIn(model: Model, unit: CompilationUnit | null): JavaClass[] {
  const classes: JavaClass[] = [];
  for (const type of unit?.types ?? []) {
    walk(type, (node) => {
      const subject = node.kind === "ClassDeclaration" ? model.classOf(node) : null;
      if (subject) classes.push(subject);
      return subject !== null;
    });
  }
  return classes;
}
