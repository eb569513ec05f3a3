import { parameterTypesIn } from "../classes/members.js";
import type { MethodSymbol } from "../classes/symbols.js";
import { isSubtype, worst, type Fit } from "../types/conversions.js";
import { erasure, substitute, unknownType, type ClassUse, type JavaType } from "../types/types.js";
import type { World } from "../world.js";
import { argumentFits, type Argument } from "./arguments.js";

type Phase = "strict" | "boxing" | "varargs";

/** The type for the argument at this index, with varargs spread or not. */
export function parameterAt(types: readonly JavaType[], index: number, isSpread: boolean): JavaType {
  if (!isSpread || index < types.length - 1) return types[index] ?? unknownType;
  const last = types.at(-1);
  return last?.kind === "array" ? last.element : unknownType;
}

/** With the method's own type variables, which inference may make anything, at their bounds. */
function looseParameterTypes(world: World, receiver: ClassUse, method: MethodSymbol): readonly JavaType[] {
  const types = parameterTypesIn(world, receiver, method);
  const { typeParameters } = method;
  const isOwn = (type: JavaType): boolean => typeParameters.some((variable) => variable === type);
  return typeParameters.length === 0
    ? types
    : types.map((type) => substitute(type, (variable) => (isOwn(variable) ? erasure(variable) : variable)));
}

export function fitOf(
  world: World,
  receiver: ClassUse,
  method: MethodSymbol,
  args: readonly Argument[],
  phase: Phase,
): Fit {
  if (phase === "varargs" ? !method.isVarargs : method.arity !== args.length) return "no";
  const types = looseParameterTypes(world, receiver, method);
  const fits: Fit[] = [];
  for (const [index, argument] of args.entries()) {
    fits.push(argumentFits(world, argument, parameterAt(types, index, phase === "varargs"), phase !== "strict"));
    if (fits.at(-1) === "no") break;
  }
  return worst(fits);
}

/**
 * The methods that javac may choose for these arguments (JLS 15.12.2). A method that is sure to apply ends the search
 * at its phase and rules out the less specific ones; one that only may apply rules out nothing.
 */
export function applicable(
  world: World,
  receiver: ClassUse,
  methods: readonly MethodSymbol[],
  args: readonly Argument[],
): MethodSymbol[] {
  if (methods.length === 0) return [];
  const possible = new Set<MethodSymbol>();
  for (const phase of ["strict", "boxing", "varargs"] as const) {
    const fitting = methods
      .map((method) => ({ method, fit: fitOf(world, receiver, method, args, phase) }))
      .filter(({ fit }) => fit !== "no");
    const sure = fitting.filter(({ fit }) => fit === "yes").map(({ method }) => method);
    const isAsSpecific = (a: MethodSymbol, b: MethodSymbol): boolean => {
      const [left, right] = [looseParameterTypes(world, receiver, a), looseParameterTypes(world, receiver, b)];
      const isSpread = phase === "varargs";
      return Array.from({ length: Math.max(a.arity, b.arity) }).every(
        (_, index) =>
          isSubtype(world, parameterAt(left, index, isSpread), parameterAt(right, index, isSpread)) === "yes",
      );
    };
    for (const { method } of fitting) {
      const isBeaten = sure.some(
        (rival) => rival !== method && isAsSpecific(rival, method) && !isAsSpecific(method, rival),
      );
      if (!isBeaten) possible.add(method);
    }
    if (sure.length > 0) break;
  }
  return [...possible];
}

/** Whether the last arguments are the elements of the varargs array, not the array itself. */
export function spreads(world: World, method: MethodSymbol, args: readonly Argument[]): boolean {
  const [last, parameter] = [args.at(-1), method.parameterTypes.at(-1)];
  if (!method.isVarargs || !parameter) return false;
  return !last || args.length !== method.arity || argumentFits(world, last, erasure(parameter), false) !== "yes";
}
