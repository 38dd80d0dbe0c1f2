import { LRUCache } from 'lru-cache';

/** Beyond this many, the client that was heard from longest ago starts afresh. */
export const MAX_CLIENTS = 50_000;

const MINUTE_MS = 60_000;

/**
 * The generic cell rate algorithm: a token bucket that needs one number for each client.
 * Gives a function that counts a request, and says how many seconds to wait, or 0 to go on.
 */
export function rateLimiter(
  perMinute: number,
  now = () => performance.now(),
): (client: string) => number {
  const intervalMs = MINUTE_MS / perMinute;
  const burstMs = Math.ceil(perMinute / 2) * intervalMs;
  // When each client's bucket will be full again.
  const fullAt = new LRUCache<string, number>({ max: MAX_CLIENTS });
  return (client) => {
    const time = now();
    const owedMs = Math.max((fullAt.get(client) ?? 0) - time, 0);
    const excessMs = Math.round(owedMs + intervalMs - burstMs);
    if (excessMs > 0) return Math.ceil(excessMs / 1000);
    fullAt.set(client, time + owedMs + intervalMs);
    return 0;
  };
}
