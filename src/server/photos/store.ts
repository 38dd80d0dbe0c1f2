import { LIMITS } from '../limits.js';
import { Refusal, unavailable } from '../refusal.js';

/**
 * Where photos are kept. A key is a path such as `photos/0bc8…`. Each call gets a signal that
 * aborts when the service has given up on it.
 */
export interface PhotoStore {
  /** Any text that changes when the bytes do; `undefined` if there are none. */
  version(key: string, signal?: AbortSignal): Promise<string | undefined>;
  get(key: string, signal?: AbortSignal): Promise<Uint8Array | undefined>;
  /** Replaces the bytes whole or not at all, and resolves only once they would survive a crash. */
  put(key: string, bytes: Uint8Array, type: string, signal?: AbortSignal): Promise<void>;
  /** Resolves for a key that is not there, too. */
  delete(key: string, signal?: AbortSignal): Promise<void>;
  /** A URL that gives the bytes to anyone, for that long. */
  link?(key: string, seconds: number): Promise<string>;
  /** The most seconds that a link which is made now can last, as when credentials end. */
  longestLink?(): Promise<number>;
}

/** A disk, a quota on it, or a bucket's server that says so. */
export function isFull(error: unknown): boolean {
  const { code, status } = Object(error);
  return code === 'ENOSPC' || code === 'EDQUOT' || status === 507;
}

/** A store that fails or is slow becomes a 503, and one that is full a 507. */
export async function askStore<Result>(
  ask: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const deadline = new AbortController();
  const late = new Promise<never>((_, reject) => {
    deadline.signal.addEventListener('abort', () => reject(deadline.signal.reason));
  });
  const timer = setTimeout(
    () => deadline.abort(new Error('The store did not answer in time')),
    LIMITS.storeMs,
  );
  try {
    return await Promise.race([ask(deadline.signal), late]);
  } catch (cause) {
    if (isFull(cause)) throw new Refusal(507, "the photo store's disk is full", {}, cause);
    throw unavailable('the photo store cannot be reached; try again', cause);
  } finally {
    clearTimeout(timer);
  }
}

/** As many of the wanted seconds as a link to the store can last. */
export function linkSeconds(store: PhotoStore, wanted: number): Promise<number> {
  return askStore(async () => Math.min(wanted, (await store.longestLink?.()) ?? wanted));
}
