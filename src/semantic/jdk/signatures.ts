import { binaryClass, objectType } from "../classes/lookup.js";
import { primitiveNames } from "../types/primitives.js";
import { arrayOf, primitive, typeVariable, unknownType, use, wildcard } from "../types/types.js";
import type { JavaType, TypeVariable } from "../types/types.js";
import type { World } from "../world.js";
import { words } from "./table.js";

export interface SignatureScope {
  readonly world: World;
  readonly packageName: string;
  /** Innermost first. */
  readonly variables: readonly TypeVariable[];
}

/** Reads a type in the notation of jdk.txt. */
export function readType(text: string, scope: SignatureScope): JavaType {
  const tokens = text.match(/[\w.$]+|[^,]/g) ?? [];
  let position = 0;

  function next(): JavaType {
    const token = tokens[position++] ?? "";
    switch (token) {
      case "[":
        return arrayOf(next());
      case "*":
        return wildcard(objectType(scope.world));
      case "+":
        return wildcard(next());
      case "-":
        return wildcard(objectType(scope.world), next());
      case "'": {
        const name = tokens[position++];
        return scope.variables.find((variable) => variable.name === name) ?? unknownType;
      }
    }
    const keyword = primitiveNames.find((name) => name === token);
    if (keyword) return primitive(keyword);
    const typeArguments: JavaType[] = [];
    if (tokens[position] === "<") {
      position++;
      while (position < tokens.length && tokens[position] !== ">") typeArguments.push(next());
      position++;
    }
    const name = token.startsWith(".") ? scope.packageName + token : token.includes(".") ? token : `java.lang.${token}`;
    return use(binaryClass(scope.world, name), typeArguments);
  }

  return next();
}

export function readTypeParameters(column: string | undefined, outer: SignatureScope): TypeVariable[] {
  const declared: TypeVariable[] = words(column).map((text) => {
    const [name = "", ...bounds] = text.split("&");
    return typeVariable(name, () => {
      const scope = { ...outer, variables: [...declared, ...outer.variables] };
      return bounds.length > 0 ? bounds.map((bound) => readType(bound, scope)) : [objectType(outer.world)];
    });
  });
  return declared;
}
