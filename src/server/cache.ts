import { LRUCache } from 'lru-cache';

/** What an entry costs beside its bytes and its key. */
const ENTRY_BYTES = 400;

/** No entry may push more than this share of the others out. */
const MAX_ENTRY_SHARE = 1 / 4;

/** A small Buffer is a slice of a shared pool, all of which it would keep alive. */
function unshared(bytes: Uint8Array): Uint8Array {
  return bytes.byteLength === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
}

/** Bytes by key, bounded in bytes. What is being made is waited for, and not made again. */
export class ByteCache {
  readonly #kept: LRUCache<string, Uint8Array>;
  readonly #making = new Map<string, Promise<Uint8Array>>();

  constructor(maxBytes: number) {
    this.#kept = new LRUCache({
      maxSize: Math.max(maxBytes, 1),
      maxEntrySize: Math.max(Math.floor(maxBytes * MAX_ENTRY_SHARE), 1),
      sizeCalculation: (bytes, key) => bytes.byteLength + key.length + ENTRY_BYTES,
    });
  }

  /** Answers at once for what it has. */
  get(key: string, make: () => Promise<Uint8Array>): Uint8Array | Promise<Uint8Array> {
    const known = this.#kept.get(key) ?? this.#making.get(key);
    if (known) return known;
    const making = make()
      .then((bytes) => {
        this.#kept.set(key, unshared(bytes));
        return bytes;
      })
      .finally(() => this.#making.delete(key));
    this.#making.set(key, making);
    return making;
  }
}
