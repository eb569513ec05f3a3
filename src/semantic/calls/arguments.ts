import type { Conditional, Expression, Lambda, MethodReference, Switch } from "../../syntax/tree.js";
import { inheritsUnknown } from "../classes/hierarchy.js";
import { canCompleteNormally } from "../names/completion.js";
import { isConvertible, isSubtype, worst, type Fit } from "../types/conversions.js";
import { typeOf, typeOfChoice } from "../types/expression-types.js";
import { functionTypeOf, resultsOf } from "../types/functions.js";
import { unknownType, upperBound, type JavaType } from "../types/types.js";
import { query, type World } from "../world.js";
import { standaloneResultTypeOf } from "./inference.js";
import { isOnType, lookupOf } from "./receivers.js";

/** A method reference has only types for arguments. */
export type Argument = Expression | JavaType;

function isType(argument: Argument): argument is JavaType {
  return !("parent" in argument);
}

export function isFunction(argument: Argument): argument is Lambda | MethodReference {
  return argument.kind === "Lambda" || argument.kind === "MethodReference";
}

/** The type that an argument has whatever it is passed to. Overloads are chosen by it, so it cannot depend on them. */
export function standaloneTypeOf(world: World, argument: Argument): JavaType {
  if (isType(argument)) return argument;
  if (argument.kind === "Conditional" || argument.kind === "Switch")
    return standaloneChoiceType(world, argument) ?? unknownType;
  const isInferred =
    argument.kind === "MethodCall" || (argument.kind === "New" && argument.type.isDiamond && !argument.body);
  return (isInferred ? standaloneResultTypeOf(world, argument) : typeOf(world, argument)) ?? unknownType;
}

const standaloneChoiceType = query(
  (world, node: Conditional | Switch): JavaType | null => typeOfChoice(world, node, standaloneTypeOf),
  null,
);

export function argumentFits(world: World, argument: Argument, parameter: JavaType, mayBox: boolean): Fit {
  if (isFunction(argument)) return functionFits(world, argument, parameter);
  const type = standaloneTypeOf(world, argument);
  if (type === unknownType && argument.kind === "Conditional") {
    const fits = [argument.whenTrue, argument.whenFalse].map((branch) => argumentFits(world, branch, parameter, true));
    return worst([...fits, "maybe"]);
  }
  return (mayBox ? isConvertible : isSubtype)(world, type, parameter);
}

function isStatement(body: Expression): boolean {
  if (body.kind === "Unary") return body.operator === "++" || body.operator === "--";
  return body.kind === "MethodCall" || body.kind === "New" || body.kind === "Assignment";
}

function mayTake(world: World, node: MethodReference, count: number): boolean {
  const lookup = lookupOf(world, node);
  if (!lookup || lookup.receivers.some((type) => inheritsUnknown(world, type.class))) return true;
  const isOnInstance = node.name === "<init>" || !isOnType(world, node);
  return lookup.methods.some((method) => method.takes(isOnInstance || method.isStatic ? count : count - 1));
}

function functionFits(world: World, node: Lambda | MethodReference, parameter: JavaType): Fit {
  const functionType = functionTypeOf(world, parameter);
  if (!functionType) {
    const bound = upperBound(parameter);
    return parameter.kind === "variable" || (bound.kind === "class" && inheritsUnknown(world, bound.class))
      ? "maybe"
      : "no";
  }
  if (node.kind === "MethodReference") return mayTake(world, node, functionType.parameterTypes.length) ? "maybe" : "no";
  const { body, parameters } = node;
  const { parameterTypes, returnType } = functionType;
  if (parameters.length !== parameterTypes.length) return "no";
  const isVoid = returnType.kind === "primitive" && returnType.name === "void";
  if (body.kind !== "Block") return !isStatement(body) && isVoid ? "no" : "maybe";
  if (resultsOf(world, node).length > 0) return isVoid ? "no" : "maybe";
  return isVoid || !canCompleteNormally(body) ? "maybe" : "no";
}
