import type { ClassDeclaration, ClassType, EnumConstant, Modifier, Variable } from "../../syntax/tree.js";
import { ancestor, unitOf } from "../../syntax/walk.js";
import { nameOfClass } from "../locations/class-names.js";
import { resolveType, typeParameterOf } from "../names/type-names.js";
import { ownType, use, type ClassUse, type TypeVariable } from "../types/types.js";
import { typeOf } from "../types/expression-types.js";
import { append, memo, query, type World } from "../world.js";
import { binaryClass, langType, objectType } from "./lookup.js";
import { lombokFields, lombokMethods, hasOtherLombokMembers } from "./lombok.js";
import { packageOf } from "./source-files.js";
import { declaredMethod, declaredVariable, implicitMethods } from "./source-members.js";
import type { Access, ClassSymbol, MethodSymbol, VariableSymbol } from "./symbols.js";

export const sourceClass = memo(
  (world, declaration: ClassDeclaration): ClassSymbol => new SourceClass(world, declaration),
);

export function isInterface(declaration: ClassDeclaration): boolean {
  return declaration.form === "interface" || declaration.form === "annotation";
}

export function accessOf(modifiers: readonly Modifier[], owner: ClassDeclaration | null): Access {
  const written = modifiers.find((each) => each === "public" || each === "protected" || each === "private");
  return written ?? (owner && isInterface(owner) ? "public" : "package");
}

/** The record components, enum constants and fields of a class. */
function fieldDeclarations(declaration: ClassDeclaration): (Variable | EnumConstant)[] {
  const declared = declaration.members.flatMap((member): readonly (Variable | EnumConstant)[] =>
    member.kind === "VariableDeclaration" ? member.variables : member.kind === "EnumConstant" ? [member] : [],
  );
  return [...declaration.components, ...declared];
}

const notYetKnown: readonly ClassUse[] = [];

export function isResolvingSupertypes(symbol: ClassSymbol): boolean {
  return symbol.genericSupertypes === notYetKnown;
}

const supertypesOf = query((world, declaration: ClassDeclaration): readonly ClassUse[] => {
  const { parent, form, superclass } = declaration;
  const written = declaration.interfaces.map((node) => resolveType(world, node));
  if (superclass) written.unshift(resolveType(world, superclass));
  const named = written.filter((type) => type.kind === "class");
  switch (form) {
    case "interface":
      return named;
    case "annotation":
      return [use(binaryClass(world, "java.lang.annotation.Annotation"))];
    case "enum":
      return [use(langType(world, "Enum").class, [use(sourceClass(world, declaration))]), ...named];
    case "record":
      return [langType(world, "Record"), ...named];
    case "anonymous": {
      if (parent?.kind === "New") return [instantiatedType(world, parent.type)];
      const owner = ancestor(declaration, "ClassDeclaration");
      return owner ? [ownType(sourceClass(world, owner))] : [];
    }
    default: {
      const isRoot = declaration.name === "Object" && packageOf(unitOf(declaration)) === "java.lang";
      return superclass || isRoot ? named : [objectType(world), ...named];
    }
  }
}, notYetKnown);

function instantiatedType(world: World, node: ClassType): ClassUse {
  const type = typeOf(world, node);
  return type?.kind === "class" ? type : objectType(world);
}

class SourceClass implements ClassSymbol {
  readonly origin = "source";
  readonly simpleName: string;
  readonly packageName: string;
  readonly access: Access;
  readonly isEnum: boolean;
  readonly isInterface: boolean;
  readonly #world: World;
  #isOpen: boolean | undefined;
  #supertypes: readonly ClassSymbol[] | undefined;
  #typeParameters: readonly TypeVariable[] | undefined;
  #methods: Map<string, MethodSymbol[]> | undefined;
  #fields: Map<string, Variable | EnumConstant> | undefined;
  #memberClasses: Map<string, ClassDeclaration> | undefined;

  constructor(
    world: World,
    readonly declaration: ClassDeclaration,
  ) {
    const { parent } = declaration;
    this.#world = world;
    this.simpleName = declaration.name;
    this.packageName = packageOf(unitOf(declaration));
    this.access = accessOf(declaration.modifiers, parent?.kind === "ClassDeclaration" ? parent : null);
    this.isEnum = declaration.form === "enum";
    this.isInterface = isInterface(declaration);
  }

  get name(): string {
    return nameOfClass(this.#world, this.declaration);
  }

  get isOpen(): boolean {
    return (this.#isOpen ??= hasOtherLombokMembers(this.#world, this.declaration));
  }

  get typeParameters(): readonly TypeVariable[] {
    return (this.#typeParameters ??= this.declaration.typeParameters.map((node) => typeParameterOf(this.#world, node)));
  }

  get genericSupertypes(): readonly ClassUse[] {
    return supertypesOf(this.#world, this.declaration);
  }

  get supertypes(): readonly ClassSymbol[] {
    if (this.#supertypes) return this.#supertypes;
    const types = this.genericSupertypes;
    return types === notYetKnown ? [] : (this.#supertypes = types.map((type) => type.class));
  }

  get methods(): readonly MethodSymbol[] {
    return [...(this.#methods ??= this.#indexMethods()).values()].flat();
  }

  get fields(): readonly VariableSymbol[] {
    const declared = fieldDeclarations(this.declaration).map((node) => declaredVariable(this.#world, node));
    return [...declared, ...lombokFields(this.#world, this.declaration)];
  }

  methodsNamed(name: string): readonly MethodSymbol[] {
    return (this.#methods ??= this.#indexMethods()).get(name) ?? [];
  }

  fieldNamed(name: string): VariableSymbol | null {
    this.#fields ??= new Map(fieldDeclarations(this.declaration).map((node) => [node.name, node]));
    const node = this.#fields.get(name);
    if (node) return declaredVariable(this.#world, node);
    return lombokFields(this.#world, this.declaration).find((field) => field.name === name) ?? null;
  }

  memberClass(name: string): ClassSymbol | null {
    this.#memberClasses ??= new Map(
      this.declaration.members.filter((member) => member.kind === "ClassDeclaration").map((node) => [node.name, node]),
    );
    const node = this.#memberClasses.get(name);
    return node ? sourceClass(this.#world, node) : null;
  }

  #indexMethods(): Map<string, MethodSymbol[]> {
    const methods = new Map<string, MethodSymbol[]>();
    for (const member of this.declaration.members) {
      if (member.kind === "MethodDeclaration") append(methods, member.name, declaredMethod(this.#world, member));
    }
    const { declaration } = this;
    for (const method of [...lombokMethods(this.#world, declaration), ...implicitMethods(this.#world, declaration)]) {
      const { name, arity } = method;
      const isReplaced =
        name !== "<init>" && name !== "valueOf" && methods.get(name)?.some((other) => other.arity === arity);
      if (!isReplaced) append(methods, name, method);
    }
    return methods;
  }
}
