import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { ByteCache } from './cache.js';
import { clientFinder } from './client.js';
import { logEntry } from './log.js';
import { negotiate } from './parameters.js';
import { createQueue } from './queue.js';
import { MAX_CLIENTS, rateLimiter } from './rate-limit.js';

afterEach(() => vi.useRealTimers());

test('the cache never holds more than its bytes, and makes once what is asked for together', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.nat(30_000), { maxLength: 60, size: 'max' }), async (sizes) => {
      const cache = new ByteCache(100_000);
      const make = vi.fn(async (size) => new Uint8Array(size));
      for (const [key, size] of sizes.entries()) {
        await Promise.all([1, 2, 3].map(() => cache.get(`${key}`, () => make(size))));
      }
      expect(make).toHaveBeenCalledTimes(sizes.length);
      const kept = sizes.map((_, key) => cache.get(`${key}`, () => new Promise(() => {})));
      expect(kept.reduce((sum, bytes) => sum + (bytes.length ?? 0), 0)).toBeLessThanOrEqual(
        100_000,
      );
      if (sizes.at(-1) < 20_000) expect(kept.at(-1)).toBeInstanceOf(Uint8Array);
    }),
    { seed: 7 },
  );
});

test('the cache does not keep a failure', async () => {
  const cache = new ByteCache(10_000);
  await expect(cache.get('a', () => Promise.reject(new Error('no')))).rejects.toThrow('no');
  expect(await cache.get('a', async () => new Uint8Array(1))).toHaveLength(1);
});

test('a queue refuses when it is full, gives up on what is late, and recovers', async () => {
  vi.useFakeTimers();
  const queue = createQueue({ atOnce: 1, maxWaiting: 1, deadlineMs: 100 });
  const statusOf = (work) => queue(work).catch((refusal) => `${refusal.status} ${refusal.message}`);
  const waiting = vi.fn();
  const results = [
    statusOf(() => new Promise((resolve) => setTimeout(resolve, 500))),
    statusOf(waiting),
  ];
  expect(await statusOf(waiting)).toMatch(/^503 too busy/);
  await vi.advanceTimersByTimeAsync(500);
  expect(await Promise.all(results)).toEqual(Array(2).fill('503 that took too long; try again'));
  expect(waiting).not.toHaveBeenCalled();
  expect(await statusOf(async () => 'done')).toBe('done');
});

test('the rate limit allows a burst, then its pace, and says truly how long to wait', () => {
  let now = 0;
  const wait = rateLimiter(20, () => now);
  expect(Array.from({ length: 11 }, () => wait('a'))).toEqual([...Array(10).fill(0), 3]);
  expect(wait('b')).toBe(0);
  now = 2900;
  expect(wait('a')).toBe(1);
  now = 3000;
  expect([wait('a'), wait('a')]).toEqual([0, 3]);
  // Its memory is bounded: enough other clients push this one out.
  for (let client = 0; client < MAX_CLIENTS; client++) wait(`${client}`);
  expect(wait('a')).toBe(0);
});

test.each([
  ['203.0.113.9', '198.51.100.1', '203.0.113.9'],
  ['10.0.0.1', '198.51.100.1', '198.51.100.1'],
  ['::ffff:10.0.0.1', 'made-up, 192.0.2.7, 198.51.100.1:443, 10.9.9.9', '198.51.100.1'],
  ['10.0.0.1', 'junk', '10.0.0.1'],
  ['::1', '[2001:db8::a]:80', '8193:3512:0:0'],
  ['2001:0db8:0:0:1::2', '198.51.100.1', '8193:3512:0:0'],
])('from %s, forwarded for %j, the client is %s', (peer, forwarded, client) => {
  const request = { headers: new Headers({ 'x-forwarded-for': forwarded }) };
  expect(clientFinder(['10.0.0.0/8', '::1'])(peer, request)).toBe(client);
});

test.each([
  [null, 'png'],
  ['*/*', 'png'],
  ['image/avif,image/webp,image/apng,image/svg+xml,image/*,*/*;q=0.8', 'webp'],
  ['image/webp;q=0, image/*', 'png'],
  ['image/png;q=0.5, image/jpeg', 'jpeg'],
  ['IMAGE/SVG+XML', 'svg'],
  ['text/html', 'png'],
])('Accept: %s gets %s', (accept, format) => {
  expect(negotiate(accept, ['png', 'jpeg'], true)).toBe(format);
});

test('a log entry has the cause and the place, and nothing that the request said', () => {
  const hash = 'ab'.repeat(16);
  const error = new Error(`no ada@example.com\n at photos/${hash}, not "Ada Lov"`, {
    cause: new Error('disk ada%40example.com'),
  });
  const call = { query: new URLSearchParams('id=ada@example.com&name=Ada Lovelace'), path: {} };
  const entry = logEntry(error, { method: 'GET', path: '/v1/avatar' }, call);
  expect(entry).toMatch(/GET \/v1\/avatar Error: no ….*parts\.test\.ts.*because of Error: disk/s);
  expect(entry).not.toMatch(/ada(@|%)|Lov|abab/);
});
