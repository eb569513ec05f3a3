import { externalField, MethodSymbol, type Access, type ClassSymbol, type VariableSymbol } from "../classes/symbols.js";
import { parseValue } from "../constants/values.js";
import type { ClassUse, TypeVariable } from "../types/types.js";
import { memo, type World } from "../world.js";
import { readType, readTypeParameters, type SignatureScope } from "./signatures.js";
import { classRow, words } from "./table.js";

export const jdkClass = memo((world, binaryName: string): ClassSymbol | null => {
  const columns = classRow(binaryName);
  return columns && new JdkClass(world, binaryName, columns);
});

function accessOf(flags: string): Access {
  return flags.includes("p") ? "protected" : flags.includes("h") ? "package" : "public";
}

class JdkClass implements ClassSymbol {
  readonly origin = "jdk";
  readonly declaration = null;
  readonly name: string;
  readonly simpleName: string;
  readonly packageName: string;
  readonly access: Access;
  readonly isEnum: boolean;
  readonly isInterface: boolean;
  readonly isOpen: boolean;
  readonly typeParameters: readonly TypeVariable[];
  readonly #binaryName: string;
  readonly #scope: SignatureScope;
  readonly #supertypeTexts: readonly string[];
  readonly #memberClasses: readonly string[];
  /** By name, which for a field starts with `=`. */
  readonly #members = new Map<string, string>();
  readonly #methods = new Map<string, readonly MethodSymbol[]>();
  readonly #fields = new Map<string, VariableSymbol>();
  #supertypes: readonly ClassUse[] | undefined;

  constructor(world: World, binaryName: string, columns: readonly string[]) {
    const [flags = "", typeParameters, supertypes, memberClasses, ...members] = columns;
    this.#binaryName = binaryName;
    this.name = binaryName.replaceAll("$", ".");
    this.simpleName = this.name.slice(this.name.lastIndexOf(".") + 1);
    this.packageName = binaryName.slice(0, binaryName.lastIndexOf("."));
    this.access = accessOf(flags);
    this.isEnum = flags.includes("e");
    this.isInterface = flags.includes("i");
    this.isOpen = flags.includes("o");
    const outer = { world, packageName: this.packageName, variables: [] };
    this.typeParameters = readTypeParameters(typeParameters, outer);
    this.#scope = { ...outer, variables: this.typeParameters };
    this.#supertypeTexts = words(supertypes);
    this.#memberClasses = words(memberClasses);
    for (const member of members) {
      const colon = member.indexOf(":");
      this.#members.set(member.slice(0, colon), member.slice(colon + 1));
    }
  }

  get genericSupertypes(): readonly ClassUse[] {
    return (this.#supertypes ??= this.#supertypeTexts
      .map((text) => readType(text, this.#scope))
      .filter((type) => type.kind === "class"));
  }

  get supertypes(): readonly ClassSymbol[] {
    return this.genericSupertypes.map((type) => type.class);
  }

  get methods(): readonly MethodSymbol[] {
    return [...this.#members.keys()].flatMap((key) => (key.startsWith("=") ? [] : this.methodsNamed(key)));
  }

  get fields(): readonly VariableSymbol[] {
    return [...this.#members.keys()].flatMap((key) => (key.startsWith("=") && this.fieldNamed(key.slice(1))) || []);
  }

  methodsNamed(name: string): readonly MethodSymbol[] {
    const overloads = this.#members.get(name);
    if (overloads === undefined) return [];
    const methods = this.#methods.get(name) ?? overloads.split(";").map((text) => this.#readMethod(name, text));
    this.#methods.set(name, methods);
    return methods;
  }

  fieldNamed(name: string): VariableSymbol | null {
    const text = this.#members.get(`=${name}`);
    if (text === undefined) return null;
    const field = this.#fields.get(name) ?? this.#readField(name, text);
    this.#fields.set(name, field);
    return field;
  }

  memberClass(name: string): ClassSymbol | null {
    return this.#memberClasses.includes(name) ? jdkClass(this.#scope.world, `${this.#binaryName}$${name}`) : null;
  }

  #readMethod(name: string, text: string): MethodSymbol {
    const [flags = "", returned, parameterList, typeParameterList] = text.split("|");
    const parameters = words(parameterList);
    return new MethodSymbol(this, {
      name,
      arity: parameters.length,
      access: accessOf(flags),
      isStatic: flags.includes("s"),
      isAbstract: flags.includes("a"),
      isVarargs: flags.includes("v"),
      types: () => {
        const typeParameters = readTypeParameters(typeParameterList, this.#scope);
        const scope = { ...this.#scope, variables: [...typeParameters, ...this.typeParameters] };
        return {
          typeParameters,
          parameterTypes: parameters.map((parameter) => readType(parameter, scope)),
          returnType: returned ? readType(returned, scope) : null,
        };
      },
    });
  }

  #readField(name: string, text: string): VariableSymbol {
    const [flags = "", type = "", value] = text.split("|");
    return externalField(this, name, () => readType(type, this.#scope), {
      access: accessOf(flags),
      isStatic: flags.includes("s"),
      isFinal: flags.includes("f"),
      value: value === undefined ? undefined : parseValue(type, value),
    });
  }
}
