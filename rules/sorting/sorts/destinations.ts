import {
  ancestor,
  unitOf,
  walk,
  type Expression,
  type JavaVariable,
  type MethodCall,
  type MethodDeclaration,
  type Model,
  type Node,
} from "../../../src/api.js";
import { remembered } from "../../remembered.js";

const longestTrail = 400;

/**
 * Follows a sort through its file, into variables, collections, builders and the file's own methods, and collects
 * what `arrive` says of the calls that it is passed to. It goes no further than a call that gives an answer.
 */
export function destinationsOf<Answer>(
  model: Model,
  sort: Node,
  arrive: (call: MethodCall) => Answer | null,
): Answer[] {
  const answers: Answer[] = [];
  const trail = new Set<Node>([sort]);
  for (const node of trail) {
    const { parent } = node;
    const answer = parent?.kind === "MethodCall" && parent.target !== node ? arrive(parent) : null;
    if (answer !== null) answers.push(answer);
    const holders = answer === null ? holdersOf(model, node) : [];
    if (trail.size + holders.length > longestTrail) return [];
    for (const next of holders) trail.add(next);
  }
  return answers;
}

/** The expressions that may hold the value of this one, or something built from it, one step on. */
function holdersOf(model: Model, node: Node): readonly Node[] {
  const { parent } = node;
  // More uses than this end the search anyway.
  const usesOf = (variable: JavaVariable | null): readonly Node[] =>
    variable ? model.referencesTo(variable, unitOf(node)).slice(0, longestTrail) : [];
  switch (parent?.kind) {
    case "Variable":
      return usesOf(model.variableOf(parent));
    case "Assignment":
      if (parent.value !== node) return [];
      return usesOf(model.variableOf(parent.target.kind === "ArrayAccess" ? parent.target.array : parent.target));
    case "Return": {
      const method = ancestor(parent, "MethodDeclaration", "Lambda");
      return method?.kind === "MethodDeclaration" ? callsOf(model, method) : [];
    }
    case "Yield": {
      const choice = ancestor(parent, "Switch");
      return choice ? [choice] : [];
    }
    case "MethodCall": {
      // A getter takes the sort apart, and what is made of the parts may name another field.
      if (parent.target === node) return /^get[A-Z]/.test(parent.name) ? [] : [parent];
      const declaration = model.calleeOf(parent)?.method?.declaration;
      if (!declaration) return [parent, ...usesOf(receiverOf(model, parent))];
      const parameter = declaration.parameters[parent.arguments.findIndex((argument) => argument === node)];
      return parameter && unitOf(declaration) === unitOf(node) ? usesOf(model.variableOf(parameter)) : [];
    }
    case "New":
    case "NewArray":
    case "ArrayInitializer":
    case "ArrayAccess":
    case "Conditional":
    case "Cast":
      return [parent];
    default:
      return [];
  }
}

/** The variable at the start of a chain, which calls such as `add` and `withSort` change. */
function receiverOf(model: Model, call: MethodCall): JavaVariable | null {
  let start: Expression | null = call;
  while (start?.kind === "MethodCall") start = start.target;
  return start && model.variableOf(start);
}

const knownCalls = new WeakMap<MethodDeclaration, MethodCall[]>();

function callsOf(model: Model, method: MethodDeclaration): MethodCall[] {
  return remembered(knownCalls, method, () => {
    const calls: MethodCall[] = [];
    walk(unitOf(method), (node) => {
      if (node.kind === "MethodCall" && node.name === method.name) calls.push(node);
    });
    return calls;
  }).filter((call) => model.calleeOf(call)?.method?.declaration === method);
}
