import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { AS_OWNER, bytesOf, TOKEN } from '../../../e2e/support/service.js';
import { createApp, s3Store } from '../index.js';

const KEYS = { accessKeyId: 'first', secretAccessKey: 'secret' };
const HASH = 'ab'.repeat(16);
const MINUTE = 60_000;

/** @param answer Gives a status and an error code, or nothing to drop the connection. */
async function bucket(answer) {
  const asked = [];
  const server = createServer((request, response) => {
    const key = /Credential=(\w+)/.exec(request.headers.authorization)[1];
    asked.push(`${request.method} ${key}`);
    const [status, code] = answer(key, asked.length) ?? [];
    if (!status) request.socket.destroy();
    else response.writeHead(status, { etag: '"1"' }).end(`<Error><Code>${code}</Code></Error>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/faces`, asked };
}

function appOn(store) {
  const log = [];
  const app = createApp({ store, token: TOKEN, log: (entry) => log.push(entry) });
  return { log, ask: (path, init) => app.fetch(new Request(`http://localhost${path}`, init)) };
}

function stopClock() {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2030-01-01T00:00:00Z') });
  onTestFinished(() => vi.useRealTimers());
}

// A link is signed without a request.
test.each([
  ['s3.eu-west-1.amazonaws.com/faces', 'eu-west-1'],
  ['my.us-west-2.faces.s3.ap-southeast-2.amazonaws.com', 'ap-southeast-2'],
  ['faces.s3.dualstack.eu-central-1.amazonaws.com', 'eu-central-1'],
  ['s3-fips.us-gov-west-1.amazonaws.com/faces', 'us-gov-west-1'],
  ['faces.s3-eu-west-1.amazonaws.com', 'eu-west-1'],
  ['s3.cn-north-1.amazonaws.com.cn/faces', 'cn-north-1'],
  ['bucket.vpce-1a2b.s3.eu-west-2.vpce.amazonaws.com/faces', 'eu-west-2'],
  ['faces-eu-west-1.s3.amazonaws.com', 'us-east-1'],
  ['faces.s3-external-1.amazonaws.com', 'us-east-1'],
  ['0123.eu.r2.cloudflarestorage.com/faces', 'auto'],
  ['faces.s3.us-west-004.backblazeb2.com', 'us-west-004'],
  ['faces.fra1.digitaloceanspaces.com', 'fra1'],
  ['s3.fr-par.scw.cloud/faces', 'fr-par'],
  ['127.0.0.1:9000/eu-west-1', 'us-east-1'],
])('%s is signed for %s, unless a region is set', async (place, region) => {
  const linkIn = async (region) =>
    decodeURIComponent(await s3Store({ url: `https://${place}`, region, ...KEYS }).link('a/b', 1));
  expect(await linkIn()).toContain(`/${region}/s3/aws4_request`);
  expect(await linkIn('mine')).toContain('/mine/s3/aws4_request');
});

test('a passing failure is tried again, and a lasting one is not', async () => {
  const answers = [[503, 'SlowDown'], undefined, [200], [403, 'AccessDenied']];
  const { url, asked } = await bucket((_, count) => answers[count - 1]);
  const store = s3Store({ url, ...KEYS });
  await store.put('a/b', new Uint8Array(3), 'image/png');
  await expect(store.delete('a/b')).rejects.toThrow('403 AccessDenied');
  expect(asked).toEqual(['PUT first', 'PUT first', 'PUT first', 'DELETE first']);
});

test.each([
  [301, 'PermanentRedirect'],
  [400, 'ExpiredToken'],
])('a %i is logged as %s, and the default stands in, uncached', async (status, code) => {
  const { url } = await bucket(() => [status, code]);
  const { ask, log } = appOn(s3Store({ url, ...KEYS }));
  const response = await ask(`/avatar/${HASH}?d=retro`);
  expect([response.status, response.headers.get('cache-control')]).toEqual([200, 'no-store']);
  expect(await bytesOf(response)).toEqual(await bytesOf(ask(`/avatar/${HASH}?d=retro&f=y`)));
  expect(log).toEqual([expect.stringContaining(`${status} ${code}`)]);
  expect((await ask(`/avatar/${HASH}?d=404`)).status).toBe(503);
});

test('a bucket that vanishes is soon taken for a store that is down', async () => {
  stopClock();
  let code = 'NoSuchKey';
  const { url, asked } = await bucket(() => [404, code]);
  const { ask, log } = appOn(s3Store({ url, ...KEYS }));
  const status = async () => (await ask(`/avatar/${HASH}?d=404`)).status;
  expect([await status(), await status()]).toEqual([404, 404]);
  expect(asked).toEqual(['HEAD first', 'GET first', 'HEAD first']);
  code = 'NoSuchBucket';
  vi.advanceTimersByTime(MINUTE);
  expect([await status(), await status()]).toEqual([503, 503]);
  expect(log[0]).toContain('NoSuchBucket');
});

test('refused credentials are renewed within the request', async () => {
  const { url, asked } = await bucket((key) => (key === 'first' ? [400, 'ExpiredToken'] : [200]));
  const keys = ['first', 'second'];
  await s3Store({ url, credentials: () => ({ ...KEYS, accessKeyId: keys.shift() }) }).delete('a/b');
  expect(asked).toEqual(['DELETE first', 'DELETE second']);
});

test('credentials are renewed before they end, and outlive a source that fails', async () => {
  stopClock();
  const { url, asked } = await bucket(() => [200]);
  const lasting = (accessKeyId) => async () => ({
    ...KEYS,
    accessKeyId,
    expiration: new Date(Date.now() + 15 * MINUTE),
  });
  const credentials = vi.fn().mockRejectedValue(new Error('no source'));
  credentials.mockImplementationOnce(lasting('first')).mockImplementationOnce(lasting('second'));
  const store = s3Store({ url, credentials });
  for (const minutes of [0, 9, 2, 14]) {
    vi.advanceTimersByTime(minutes * MINUTE);
    await Promise.all([store.get('a/b'), store.get('a/c')]);
  }
  expect(asked).toEqual([...Array(4).fill('GET first'), ...Array(4).fill('GET second')]);
  expect(credentials).toHaveBeenCalledTimes(3);
  vi.advanceTimersByTime(MINUTE);
  await expect(store.get('a/b')).rejects.toThrow('no source');
});

test.each([
  [{}, 86_400],
  [{ sessionToken: 'a' }, 3600],
  [{ sessionToken: 'a', expiration: new Date('2030-01-01T00:10:00Z') }, 600],
])('with %j, a link for a day lasts %i s', async (more, seconds) => {
  stopClock();
  const { url } = await bucket(() => [200]);
  const { ask } = appOn(s3Store({ url, ...KEYS, ...more }));
  const link = await (
    await ask('/v1/avatar/link?id=a&expires=86400', { headers: AS_OWNER })
  ).json();
  expect(link.url).toContain(`X-Amz-Expires=${seconds}&`);
  expect(Date.parse(link.expiresAt) - Date.now()).toBe(seconds * 1000);
});
