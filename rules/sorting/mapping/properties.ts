import type {
  Annotation,
  ClassDeclaration,
  JavaClass,
  MethodDeclaration,
  Model,
  Type,
  Variable,
} from "../../../src/api.js";

/** A field, getter or record component. A field and its getter are two, as each has its own annotations. */
export interface Property {
  readonly name: string;
  readonly owner: ClassDeclaration;
  readonly declaration: Variable | MethodDeclaration;
  readonly annotations: readonly Annotation[];
}

/** The source of a class and of its supertypes, nearest first. */
export function declarationsOf(model: Model, subject: JavaClass | null): ClassDeclaration[] {
  return subject ? model.hierarchyOf(subject).flatMap(({ declaration }) => declaration ?? []) : [];
}

export function propertiesOf(owner: ClassDeclaration): Property[] {
  const properties: Property[] = [];
  const add = (name: string, declaration: Property["declaration"], annotations: readonly Annotation[]): void => {
    properties.push({ name, owner, declaration, annotations });
  };
  for (const component of owner.components) add(component.name, component, component.annotations);
  for (const member of owner.members) {
    if (member.kind === "VariableDeclaration" && !member.modifiers.includes("static")) {
      for (const variable of member.variables) add(variable.name, variable, member.annotations);
    } else if (member.kind === "MethodDeclaration" && member.returnType && member.parameters.length === 0) {
      add(propertyNameOf(member.name), member, member.annotations);
    }
  }
  return properties;
}

/** As in JavaBeans: `getTitle` is `title`, and `getURL` is `URL`. */
function propertyNameOf(getter: string): string {
  const name = /^(?:get|is|has)([A-Z].*)/.exec(getter)?.[1];
  return name === undefined ? getter : decapitalized(name);
}

export function decapitalized(name: string): string {
  return /^[A-Z]{2}/.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}

/** The class of the values that an index takes from the property: `Tag` for a `List<Tag>`, a `Tag[]` or a `Tag`. */
export function valueClassOf(model: Model, { declaration }: Property): JavaClass | null {
  let type: Type | null | undefined =
    declaration.kind === "Variable" ? model.typeOf(declaration) : model.methodOf(declaration).returnType;
  while (type?.kind === "array" || (type?.kind === "class" && isContainer(model, type.class))) {
    type = type.kind === "array" ? type.element : type.arguments.at(-1);
  }
  return type?.kind === "class" ? type.class : null;
}

function isContainer(model: Model, subject: JavaClass): boolean {
  const containers = ["java.lang.Iterable", "java.util.Map", "java.util.Optional"];
  return subject.origin === "jdk" && containers.some((name) => model.isSubtype(subject, name));
}

export function holdsText(model: Model, property: Property): boolean {
  return model.isClass(valueClassOf(model, property), "java.lang.String");
}

export function isIdentifier({ annotations }: Property): boolean {
  return annotations.some(({ type }) => type.name === "Id" || type.name === "DocumentId");
}
