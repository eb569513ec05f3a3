import type { EnumConstant, MethodDeclaration, Variable } from "../../syntax/tree.js";
import type { Value } from "../constants/values.js";
import type { JavaClass, JavaMethod, JavaVariable } from "../model.js";
import { erasedName, type ClassUse, type JavaType, type TypeVariable } from "../types/types.js";

export type Access = "public" | "protected" | "package" | "private";

/** A class from any origin. Its look-ups are of what it declares, not of what it inherits. */
export interface ClassSymbol extends JavaClass {
  readonly packageName: string;
  readonly access: Access;
  /** Whether it may have members and supertypes that we do not know of. */
  readonly isOpen: boolean;
  readonly typeParameters: readonly TypeVariable[];
  readonly genericSupertypes: readonly ClassUse[];
  readonly supertypes: readonly ClassSymbol[];
  readonly methods: readonly MethodSymbol[];
  readonly fields: readonly VariableSymbol[];
  methodsNamed(name: string): readonly MethodSymbol[];
  fieldNamed(name: string): VariableSymbol | null;
  memberClass(name: string): ClassSymbol | null;
  /** Of an unresolved class. */
  readonly guesses?: Guesses;
  /** Of a library's class: what its table says that the methods of this name return. */
  returnTypeOf?(name: string): JavaType | "this" | null;
}

/** The qualified names that an unresolved class may have. */
export interface Guesses {
  readonly possible: readonly string[];
  /** Without the packages whose classes we have, since it is not among them. */
  readonly likely: readonly string[];
}

export interface MethodTypes {
  readonly typeParameters: readonly TypeVariable[];
  readonly parameterTypes: readonly JavaType[];
  readonly returnType: JavaType | null;
}

export interface MethodFacts {
  readonly name: string;
  readonly arity: number;
  readonly access: Access;
  readonly isStatic?: boolean;
  readonly isAbstract?: boolean;
  readonly isVarargs?: boolean;
  readonly declaration?: MethodDeclaration;
  /** Called only when needed, because resolving a type may read other files. */
  readonly types: () => MethodTypes;
}

export class MethodSymbol implements JavaMethod {
  readonly name: string;
  readonly arity: number;
  readonly access: Access;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isVarargs: boolean;
  readonly declaration: MethodDeclaration | null;
  readonly #resolve: () => MethodTypes;
  #types: MethodTypes | undefined;

  constructor(
    readonly owner: ClassSymbol,
    facts: MethodFacts,
  ) {
    this.name = facts.name;
    this.arity = facts.arity;
    this.access = facts.access;
    this.isStatic = facts.isStatic ?? false;
    this.isAbstract = facts.isAbstract ?? false;
    this.isVarargs = facts.isVarargs ?? false;
    this.declaration = facts.declaration ?? null;
    this.#resolve = facts.types;
  }

  get typeParameters(): readonly TypeVariable[] {
    return (this.#types ??= this.#resolve()).typeParameters;
  }

  get parameterTypes(): readonly JavaType[] {
    return (this.#types ??= this.#resolve()).parameterTypes;
  }

  get returnType(): JavaType | null {
    return (this.#types ??= this.#resolve()).returnType;
  }

  takes(argumentCount: number): boolean {
    return this.isVarargs ? argumentCount >= this.arity - 1 : argumentCount === this.arity;
  }

  get signature(): string {
    return `${this.owner.name}#${this.name}(${this.parameterTypes.map(erasedName).join(",")})`;
  }
}

export interface VariableSymbol extends JavaVariable {
  readonly owner: ClassSymbol | null;
  readonly type: JavaType | null;
  readonly access: Access;
  readonly declaration: Variable | EnumConstant | null;
  /** Of a constant of the JDK. */
  readonly value?: Value;
}

/** A field that has no declaration in the project. */
export function externalField(
  owner: ClassSymbol,
  name: string,
  type: () => JavaType | null,
  facts: Pick<VariableSymbol, "access" | "isStatic" | "isFinal" | "value">,
): VariableSymbol {
  return {
    role: "field",
    name,
    owner,
    declaration: null,
    ...facts,
    get type() {
      return type();
    },
  };
}
