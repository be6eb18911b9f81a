import type { Resource } from './dom.js';
import { isTimeout } from './server-queue.js';

const CAPACITY_BYTES = 128 * 1024 * 1024;
/** Charged to every entry, so that their number is bounded too. */
const ENTRY_BYTES = 8192;
/** A batch waits for a silent server once, and not for every table. Other failures are quick, so are tried again. */
const TIMEOUT_MEMORY_MS = 60_000;

interface Entry<Value> {
  readonly resource: Promise<Value>;
  bytes: number;
  expires: number;
}

/** A converter's resources, bounded by their size. The least recently used go first. */
export class ResourceCache<Value extends Resource = Resource> {
  readonly #entries = new Map<string, Entry<Value>>();
  #bytes = 0;

  /** Concurrent callers share one load. */
  get(key: string, load: () => Promise<Value>): Promise<Value> {
    const known = this.#entries.get(key);
    const entry = known && known.expires > Date.now() ? known : this.#start(key, load);
    this.#store(key, entry);
    return entry.resource;
  }

  #start(key: string, load: () => Promise<Value>): Entry<Value> {
    const entry = { resource: load(), bytes: ENTRY_BYTES, expires: Number.POSITIVE_INFINITY };
    entry.resource.then(
      ({ bytes }) => {
        if (this.#entries.get(key) === entry) this.#store(key, { ...entry, bytes: ENTRY_BYTES + bytes.length });
      },
      (error) => {
        entry.expires = isTimeout(error) ? Date.now() + TIMEOUT_MEMORY_MS : 0;
      },
    );
    return entry;
  }

  #store(key: string, entry: Entry<Value>): void {
    this.#remove(key);
    this.#entries.set(key, entry);
    this.#bytes += entry.bytes;
    for (const oldest of this.#entries.keys()) {
      if (this.#bytes <= CAPACITY_BYTES) break;
      this.#remove(oldest);
    }
  }

  #remove(key: string): void {
    this.#bytes -= this.#entries.get(key)?.bytes ?? 0;
    this.#entries.delete(key);
  }
}
