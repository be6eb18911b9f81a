/**
 * A cache of immutable values that holds at most twice its capacity. Entries age in two generations,
 * which keeps what is in use as an LRU list would, at the cost of a plain Map lookup.
 */
export class BoundedCache<Key, Value extends NonNullable<unknown>> {
  readonly #capacity: number;
  #young = new Map<Key, Value>();
  #old = new Map<Key, Value>();

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** Store a promise to have concurrent callers share one load. */
  get(key: Key, create: (key: Key) => Value): Value {
    const young = this.#young.get(key);
    if (young !== undefined) return young;
    const value = this.#old.get(key) ?? create(key);
    if (this.#young.size >= this.#capacity) {
      this.#old = this.#young;
      this.#young = new Map();
    }
    this.#young.set(key, value);
    return value;
  }

  delete(key: Key): void {
    this.#young.delete(key);
    this.#old.delete(key);
  }
}
