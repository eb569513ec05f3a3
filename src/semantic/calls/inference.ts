import type { Expression, Lambda, MethodCall, MethodReference, New, Node } from "../../syntax/tree.js";
import { inheritsUnknown, isObject, memberBindings } from "../classes/hierarchy.js";
import { langType } from "../classes/lookup.js";
import { libraryReturnType } from "../classes/members.js";
import { sourceClass } from "../classes/source-class.js";
import type { MethodSymbol } from "../classes/symbols.js";
import type { Invocation } from "../model.js";
import { classesAround } from "../names/enclosing.js";
import { resolveType } from "../names/type-names.js";
import { typeOf } from "../types/expression-types.js";
import { functionTypeOf, resultsOf } from "../types/functions.js";
import {
  classBounds,
  erasure,
  isUseOf,
  ownType,
  sameErasure,
  substitute,
  unknownType,
  use,
  valueType,
  wildcard,
} from "../types/types.js";
import type { ClassUse, JavaType, TypeVariable } from "../types/types.js";
import { query, type World } from "../world.js";
import { isFunction, standaloneTypeOf } from "./arguments.js";
import { calleeOf } from "./callees.js";
import { Constraints } from "./constraints.js";
import { parameterAt, spreads } from "./overloads.js";
import { isOnType } from "./receivers.js";
import { targetTypeOf } from "./targets.js";

export type Call = Exclude<Invocation, MethodReference>;

export function isCall(node: Node): node is Call {
  return (
    node.kind === "MethodCall" || node.kind === "ConstructorCall" || node.kind === "New" || node.kind === "EnumConstant"
  );
}

/**
 * How much a type may be inferred from. Each level asks only for answers of the levels before it, so that there are
 * no cycles: overloads are chosen by `standalone` types, which makes an argument's type known, which types a lambda's
 * parameters, and only then does its body add to the `result`.
 */
type Evidence = "standalone" | "result" | { readonly forArgument: number };

/** One method as one call uses it. */
class Instantiation {
  private readonly isDiamond: boolean;
  private readonly constraints: Constraints;

  constructor(
    private readonly world: World,
    private readonly call: Call,
    private readonly receiver: ClassUse,
    private readonly method: MethodSymbol,
  ) {
    this.isDiamond = call.kind === "New" && call.type.isDiamond;
    this.constraints = new Constraints(world, [
      ...method.typeParameters,
      ...(this.isDiamond ? receiver.class.typeParameters : []),
    ]);
  }

  result(evidence: Evidence): JavaType {
    return this.infer(this.declaredResult(), evidence);
  }

  parameter(index: number): JavaType {
    return this.infer(this.declaredParameter(index), { forArgument: index });
  }

  private declaredResult(): JavaType {
    return this.isDiamond ? ownType(this.receiver.class) : this.inReceiver(this.method.returnType ?? unknownType);
  }

  private declaredParameter(index: number): JavaType {
    const isSpread = index >= this.method.arity - 1 && spreads(this.world, this.method, this.call.arguments);
    return this.inReceiver(parameterAt(this.method.parameterTypes, index, isSpread));
  }

  private inReceiver(type: JavaType): JavaType {
    const { call, method } = this;
    if (this.isDiamond || method.isStatic || type.kind === "primitive") return type;
    const bindings = memberBindings(this.world, this.receiver, method.owner);
    // The variables of a class around the receiver's are only known from inside it.
    const isInside = call.kind !== "MethodCall" || !call.target || call.target.kind === "This";
    const isInScope = (variable: TypeVariable): boolean =>
      this.receiver.class === method.owner ||
      classesAround(this.world, call).some((around) =>
        sourceClass(this.world, around).typeParameters.includes(variable),
      );
    const keeps = (variable: TypeVariable): boolean =>
      method.typeParameters.includes(variable) || (isInside && isInScope(variable));
    return substitute(type, (variable) => bindings.get(variable) ?? (keeps(variable) ? variable : unknownType));
  }

  private infer(declared: JavaType, evidence: Evidence): JavaType {
    const { world, call, constraints } = this;
    if (this.method.typeParameters.length === 0 && !this.isDiamond) return declared;
    if (!constraints.concerns(declared)) return declared;
    if (call.kind === "MethodCall" && call.typeArguments.length > 0) {
      for (const [index, variable] of this.method.typeParameters.entries()) {
        const node = call.typeArguments[index];
        if (node) constraints.add(variable, resolveType(world, node), "same");
      }
    } else {
      this.addArguments(evidence);
      const isPoly = evidence !== "standalone" && (call.kind === "MethodCall" || call.kind === "New");
      const target = isPoly && constraints.leavesOpen(declared) && targetTypeOf(world, call);
      if (target && target.kind !== "primitive" && !isUseOf(target, "java.lang.Object"))
        constraints.add(this.declaredResult(), target, "supertype");
    }
    return substitute(declared, (variable) => constraints.solve(variable));
  }

  private addArguments(evidence: Evidence): void {
    const { world, constraints } = this;
    const functionsBefore = evidence === "standalone" ? 0 : evidence === "result" ? Infinity : evidence.forArgument;
    for (const [index, argument] of this.call.arguments.entries()) {
      const declared = this.declaredParameter(index);
      if (!constraints.concerns(declared)) continue;
      if (!isFunction(argument)) {
        const actual = evidence === "result" ? typeOf(world, argument) : standaloneTypeOf(world, argument);
        constraints.add(declared, actual ?? unknownType, "subtype");
        continue;
      }
      const functionType = functionTypeOf(world, declared);
      if (!functionType) continue;
      if (argument.kind === "Lambda") {
        argument.parameters.forEach(({ type }, position) => {
          if (type)
            constraints.add(functionType.parameterTypes[position] ?? unknownType, resolveType(world, type), "same");
        });
      }
      if (!constraints.concerns(functionType.returnType)) continue;
      const results = index < functionsBefore ? functionResults(world, argument) : [];
      for (const result of results) constraints.add(functionType.returnType, result, "subtype");
    }
  }
}

function functionResults(world: World, node: Lambda | MethodReference): JavaType[] {
  if (node.kind === "Lambda") return resultsOf(world, node).map((result) => typeOf(world, result) ?? unknownType);
  const callee = calleeOf(world, node);
  if (node.name === "<init>") {
    if (callee)
      return [
        use(
          callee.receiver,
          callee.receiver.typeParameters.map(() => unknownType),
        ),
      ];
    return [typeOf(world, node.target) ?? unknownType];
  }
  if (!callee) return [unknownType];
  const { method, receiverType } = callee;
  if (!method?.returnType) return [libraryReturnType(world, receiverType, node.name) ?? unknownType];
  const isUnbound = !method.isStatic && method.owner.typeParameters.length > 0 && isOnType(world, node);
  const self = isUnbound ? functionTypeOf(world, targetTypeOf(world, node))?.parameterTypes[0] : receiverType;
  const bindings = memberBindings(world, classBounds(self ?? unknownType)[0] ?? unknownType, method.owner);
  return [substitute(method.returnType, (variable) => bindings.get(variable) ?? unknownType)];
}

/** The type that all the overloads which the call may mean agree on. */
function agreed(types: readonly JavaType[]): JavaType | null {
  const [first, another] = types;
  if (!first || !another) return first ?? null;
  if (!types.every((type) => sameErasure(type, first))) return null;
  if (first.kind !== "class") return first;
  const isShared = (argument: JavaType, index: number): boolean =>
    types.every((type) => type.kind === "class" && sameErasure(type.arguments[index] ?? unknownType, argument));
  return use(
    first.class,
    first.arguments.map((argument, index) => (isShared(argument, index) ? argument : unknownType)),
  );
}

function resultType(world: World, call: MethodCall | New, evidence: Evidence): JavaType | null {
  if (call.kind === "MethodCall" && call.name === "clone" && call.target) {
    const cloned = typeOf(world, call.target);
    if (cloned?.kind === "array") return cloned;
  }
  const callee = calleeOf(world, call);
  if (!callee) return null;
  const { receiverType, candidates } = callee;
  if (callee.name === "getClass" && callee.method && isObject(callee.method.owner)) {
    return use(langType(world, "Class").class, [wildcard(erasure(receiverType))]);
  }
  if (call.kind === "MethodCall" && inheritsUnknown(world, callee.receiver)) {
    const listed = candidates.some(({ owner }) => owner.origin === "source")
      ? null
      : libraryReturnType(world, receiverType, call.name);
    if (listed) return listed;
    // A library's `clone()` may well return something narrower than `Object`.
    if (call.name === "clone" && candidates.some(({ owner }) => isObject(owner))) return null;
  }
  const type = agreed(
    candidates.map((method) => new Instantiation(world, call, receiverType, method).result(evidence)),
  );
  return valueType(type ?? (call.kind === "New" ? receiverType : null));
}

export function resultTypeOf(world: World, call: MethodCall | New): JavaType | null {
  return resultType(world, call, "result");
}

export const standaloneResultTypeOf = query(
  (world, call: MethodCall | New) => resultType(world, call, "standalone"),
  null,
);

export function parameterTypeFor(world: World, call: Call, argument: Expression): JavaType | null {
  const index = call.arguments.indexOf(argument);
  // The call's target is no argument, and the callee depends on its type.
  const callee = index < 0 ? null : calleeOf(world, call);
  if (!callee) return null;
  return agreed(
    callee.candidates.map((method) => new Instantiation(world, call, callee.receiverType, method).parameter(index)),
  );
}
