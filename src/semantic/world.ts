import type { Sources } from "./model.js";

/** One snapshot, as the model sees it. All that is learned about it is kept under this key, never in the trees. */
export interface World {
  readonly sources: Sources;
  /** How many queries are running inside each other. */
  depth: number;
  /** What `perWorld` has created, by its slot. */
  readonly state: unknown[];
}

/** Computes a value once for each world and key. `compute` must not ask for its own result. */
export function memo<Key, Value extends object | string | boolean | null>(
  compute: (world: World, key: Key) => Value,
): (world: World, key: Key) => Value {
  const tableOf = perWorld(() => new Map<Key, Value>());
  return (world, key) => {
    const table = tableOf(world);
    let value = table.get(key);
    if (value === undefined) table.set(key, (value = compute(world, key)));
    return value;
  };
}

let slots = 0;

export function perWorld<Value extends object>(create: (world: World) => Value): (world: World) => Value {
  const slot = slots++;
  // A WeakMap would need no cast, but every question passes through here, and the collector is slow with one.
  return (world) => (world.state[slot] ??= create(world)) as Value;
}

/** A `memo` for what is asked of something by name. */
export function memoByName<Key, Value extends object | string | boolean | null>(
  compute: (world: World, key: Key, name: string) => Value,
): (world: World, key: Key, name: string) => Value {
  const tableOf = memo<Key, Map<string, Value>>(() => new Map());
  return (world, key, name) => {
    const table = tableOf(world, key);
    let value = table.get(name);
    if (value === undefined) table.set(name, (value = compute(world, key, name)));
    return value;
  };
}

const deepest = 120;
const running = Symbol("running");

/** Unwinds the call stack, and collects the queries that were on it, innermost first. */
class Postponed extends Error {
  readonly queries: (() => unknown)[] = [];
}

/**
 * A `memo` that may be written as plain recursion over any input. A query that needs its own result gets `onCycle`.
 * Where queries nest too deeply, as along a chain of 2,000 calls, they are abandoned and run again from the innermost
 * outwards, each finding the results that it needs in the table. So `compute` must be safe to repeat.
 */
export function query<Key, Value extends object | string | boolean | null>(
  compute: (world: World, key: Key) => Value,
  onCycle: NoInfer<Value>,
): (world: World, key: Key) => Value {
  const tableOf = perWorld(() => new Map<Key, Value | typeof running>());

  function evaluate(world: World, key: Key): Value {
    const table = tableOf(world).set(key, running);
    world.depth++;
    try {
      if (world.depth > deepest) throw new Postponed();
      const value = compute(world, key);
      table.set(key, value);
      return value;
    } catch (error) {
      if (error instanceof Postponed) error.queries.push(() => evaluate(world, key));
      else table.delete(key);
      throw error;
    } finally {
      world.depth--;
    }
  }

  return function ask(world, key): Value {
    const known = tableOf(world).get(key);
    if (known !== undefined) return known === running ? onCycle : known;
    if (world.depth > 0) return evaluate(world, key);
    try {
      return evaluate(world, key);
    } catch (error) {
      resume(error);
      return ask(world, key);
    }
  };
}

function postponedBy(error: unknown): (() => unknown)[] {
  if (!(error instanceof Postponed)) throw error;
  return error.queries.reverse();
}

function resume(interruption: unknown): void {
  const pending = postponedBy(interruption);
  for (let next = pending.pop(); next; next = pending.pop()) {
    try {
      next();
    } catch (error) {
      pending.push(...postponedBy(error));
    }
  }
}

/** Adds to the list under a key. */
export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
