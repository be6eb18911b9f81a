interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value under a key of a Map or WeakMap, made at the first asking. */
export function remember<Key, Value>(store: Store<Key, Value>, key: Key, create: (key: Key) => Value): Value {
  let value = store.get(key);
  if (value === undefined) {
    value = create(key);
    store.set(key, value);
  }
  return value;
}
