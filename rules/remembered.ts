/** The value under this key of a `Map` or `WeakMap`, computed and kept if there is none yet. */
export function remembered<Key, Value>(
  known: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  compute: () => Value,
): Value {
  const kept = known.get(key);
  if (kept !== undefined) return kept;
  const value = compute();
  known.set(key, value);
  return value;
}
