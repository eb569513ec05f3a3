import type { Expression, Lambda } from "../../syntax/tree.js";
import { ancestor } from "../../syntax/walk.js";
import { declaredMethod } from "../classes/source-members.js";
import { typeOf } from "../types/expression-types.js";
import { functionTypeOf } from "../types/functions.js";
import { unknownType, type JavaType } from "../types/types.js";
import { writtenTypeOf } from "../types/variable-types.js";
import { query, type World } from "../world.js";
import { parameterTypeFor } from "./inference.js";

/** The type that an expression's place asks for. */
export const targetTypeOf = query((world, node: Expression): JavaType | null => {
  const type = compute(world, node);
  return type === unknownType ? null : type;
}, null);

function compute(world: World, node: Expression): JavaType | null {
  const { parent } = node;
  switch (parent?.kind) {
    case "Variable":
      return writtenTypeOf(world, parent);
    case "Assignment":
      return parent.operator === "=" && parent.value === node ? typeOf(world, parent.target) : null;
    case "Cast":
      return node.kind === "Lambda" || node.kind === "MethodReference" ? typeOf(world, parent) : null;
    case "Conditional":
      return parent.condition === node ? null : targetTypeOf(world, parent);
    case "ArrayInitializer": {
      const array = typeOf(world, parent);
      return array?.kind === "array" ? array.element : null;
    }
    case "Lambda":
      return returnTypeOf(world, parent);
    case "Return": {
      const holder = ancestor(parent, "Lambda", "MethodDeclaration");
      return (
        holder && (holder.kind === "Lambda" ? returnTypeOf(world, holder) : declaredMethod(world, holder).returnType)
      );
    }
    case "Yield": {
      let holder = ancestor(parent, "Switch");
      while (holder && !holder.isExpression) holder = ancestor(holder, "Switch");
      return holder && targetTypeOf(world, holder);
    }
    case "MethodCall":
    case "New":
    case "ConstructorCall":
    case "EnumConstant":
      return parameterTypeFor(world, parent, node);
    default:
      return null;
  }
}

function returnTypeOf(world: World, lambda: Lambda): JavaType | null {
  return functionTypeOf(world, targetTypeOf(world, lambda))?.returnType ?? null;
}
