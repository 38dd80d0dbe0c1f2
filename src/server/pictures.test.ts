// These run the build, which `npm test` makes first.

import { createHash } from 'node:crypto';
import { Validator } from '@seriousme/openapi-schema-validator';
import fc from 'fast-check';
import gravatar from 'gravatar';
import { Hono } from 'hono';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { catalogue } from '#fonts';
import { bytesOf, startService, TOKEN } from '../../e2e/support/service.js';
import { createAvatar } from '../avatar/index.js';
import { encodeAvatar, renderCard, renderOrbs } from '../node/index.js';
import { LOOK_NAMES } from '../orbs/looks/library.js';
import { createApp, signUrl } from './index.js';

let service = { fetch, url: '', stop() {} };
beforeAll(async () => {
  service = await startService({
    ORBFIELD_RATE_LIMIT: '0',
    ORBFIELD_REDIRECT_HOSTS: 'cdn.example.com',
  });
});
afterAll(() => service.stop());

const hex = (bytes) => createHash('sha256').update(bytes).digest('hex');
const sumOf = async (path) => hex(await bytesOf(service.fetch(path)));
const pngOf = async (path) => PNG.sync.read(await bytesOf(service.fetch(path)));
const avatarPng = (seed, options) => encodeAvatar(createAvatar(seed, options));
const inProcess = (app, path, init, connection) =>
  app.fetch(new Request(`http://localhost${path}`, init), connection);

const EMAIL = 'ada@example.com';
const MD5 = createHash('md5').update(EMAIL).digest('hex');

test.each([
  [
    '/v1/background?seed=a&width=64&height=36&colors=f00,00f&time=2',
    () => renderOrbs({ seed: 'a', width: 64, height: 36, colors: ['red', 'blue'], time: 2 }),
  ],
  ...LOOK_NAMES.map((look) => [
    `/v1/background?seed=a&width=64&height=36&angle=30&look=${look}`,
    () => renderOrbs({ seed: 'a', width: 64, height: 36, angle: 30, look }),
  ]),
  [
    '/v1/card?title=A+%26+%E6%B1%89&align-x=end&alignY=start&format=jpg&utm_source=x',
    () => renderCard({ title: 'A & 汉', alignX: 'end', alignY: 'start', format: 'jpeg' }),
  ],
  ['/v1/card?title=a&logo=public/favicon.svg&fonts=x&hue=', () => renderCard({ title: 'a' })],
  [
    '/v1/avatar?id=a%2Fb&style=identicon&inverted&blocks=pie:1',
    () => avatarPng('a/b', { style: 'identicon', inverted: true, blocks: { pie: 1 } }),
  ],
  [
    '/avatar/fox/a%2Fb/svg?accessory=hat',
    async () => createAvatar('a/b', { style: 'creature', kind: 'fox', accessory: 'hat' }),
  ],
  ['/avatar/pixels/7/png', () => avatarPng(7, { style: 'pixels' })],
])("%s is the library's picture", async (path, expected) => {
  expect(await sumOf(path)).toBe(hex(await expected()));
});

test.each([
  '/v1/background?width=9&height=9',
  '/v1/card?title=a',
  '/v1/avatar?id=a',
  '/identicon/image/a?',
])('%s is immutable, with ETag, 304, HEAD and CORS', async (path) => {
  const response = await service.fetch(path);
  const headers = Object.fromEntries(response.headers);
  expect(headers).toMatchObject({
    'content-type': 'image/png',
    'content-length': `${(await bytesOf(response)).length}`,
    'cache-control': 'public, max-age=31536000, immutable',
    'access-control-allow-origin': '*',
  });
  expect(headers.vary).toBeUndefined();
  const head = await service.fetch(`${path}&utm_source=x`, { method: 'HEAD' });
  for (const name of ['etag', 'content-length']) expect(head.headers.get(name)).toBe(headers[name]);
  const again = await service.fetch(path, {
    headers: { 'if-none-match': `"x", W/${headers.etag}` },
  });
  expect([again.status, again.headers.get('cache-control')]).toEqual([
    304,
    headers['cache-control'],
  ]);
});

test('auto follows Accept, whatever came before, and says so', async () => {
  for (const type of ['image/webp', 'image/png', 'image/svg+xml', 'image/webp']) {
    const { headers } = await service.fetch('/v1/avatar?id=a&format=auto', {
      headers: { accept: type },
    });
    expect([headers.get('content-type'), headers.get('vary')]).toEqual([type, 'Accept']);
  }
});

test.each([
  ['/v1/avatar', 'id must be 1 to 512 bytes'],
  [`/v1/avatar?id=${'é'.repeat(257)}`, 'id must be'],
  ['/v1/avatar?id=a&size=big', 'size must be a whole number from 1 to 2048, not "big"'],
  ['/v1/avatar?id=a&style=orb&kind=cat', 'style must be creature to take kind'],
  ['/avatar/newt/a/png', 'style must be one of'],
  ['/avatar/orb/a/bmp', 'format must be one of'],
  ['/v1/card', 'title must be'],
  [`/v1/card?title=${'汉'.repeat(1001)}`, 'title must be'],
  ['/v1/card?title=a&align-x=left', 'align-x must be'],
  ['/v1/card?title=a&preset=story&scale=2.1', '(or preset) times scale must be at most'],
  ['/v1/background?width=4096&height=4096', 'width and height must be at most'],
  ['/identicon/image/a?p=1,2', 'p must be four whole numbers'],
  ['/identicon/image/a?w=2048', 'w and h must be'],
])('a wrong parameter is a 400 that names it: %#', async (path, message) => {
  const response = await service.fetch(path);
  expect([response.status, response.headers.get('cache-control')]).toEqual([400, 'no-store']);
  expect((await response.json()).error).toContain(message);
});

test('no value of any parameter gets a 500', async () => {
  const document = await (await service.fetch('/docs/openapi.json')).json();
  const value = fc.oneof(
    fc.constantFrom(
      ...'0 1 -1 2 0.5 1e9 NaN true __proto__ constructor 1,2 pie:0 red 0000 % 404 initials //x'.split(
        ' ',
      ),
      '',
    ),
    fc.string({ unit: 'binary', maxLength: 6 }),
  );
  for (const [path, { get }] of Object.entries(document.paths)) {
    const pairs = get.parameters.map(({ name, schema }) =>
      fc.tuple(
        fc.constant(name),
        schema.enum ? fc.oneof(value, fc.constantFrom(...schema.enum)) : value,
      ),
    );
    if (pairs.length === 0) continue;
    for (const given of fc.sample(fc.array(fc.oneof(...pairs), { maxLength: 3 }), {
      seed: 7,
      numRuns: 120,
    })) {
      const small = {
        id: 'a',
        title: 'a',
        ...(/card|background/.test(path) && { width: 40, height: 30 }),
      };
      const values = { ...small, ...Object.fromEntries(given) };
      const inPath = { style: 'orb', format: 'svg', hash: MD5, data: 'a', ...values };
      const url = `${path.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(inPath[name]))}?${new URLSearchParams(values)}`;
      const response = await service.fetch(url);
      await response.arrayBuffer();
      expect(response.status, url).toBeLessThan(500);
    }
  }
  expect(service.log).toBe('');
});

describe('the Gravatar protocol', () => {
  const pathFor = (options) =>
    gravatar.url(EMAIL, { ...options, cdn: service.url }).slice(service.url.length);

  test('serves the npm client, in any case of the hash, for 300 s', async () => {
    expect(await sumOf(pathFor({}))).toBe(hex(await avatarPng(MD5, { size: 80 })));
    expect(await sumOf(`/avatar/${MD5.toUpperCase()}.PNG`)).toBe(await sumOf(pathFor({})));
    expect(await sumOf(`/avatar/${hex(EMAIL)}`)).toBe(
      hex(await avatarPng(hex(EMAIL), { size: 80 })),
    );
    const cacheOf = async (path) => (await service.fetch(path)).headers.get('cache-control');
    expect(await cacheOf(pathFor({}))).toBe('public, max-age=300');
    expect(await cacheOf(pathFor({ f: 'y' }))).toContain('immutable');
    expect((await service.fetch(`/avatar/${MD5}.jpg`)).headers.get('content-type')).toBe(
      'image/jpeg',
    );
  });

  test.each([
    ['s=200', 200],
    ['size=9', 9],
    ['s=0', 1],
    ['s=-4', 1],
    ['s=99999', 2048],
    ['s=junk', 80],
    ['s=', 80],
  ])('%s gives %i pixels, without a hash too', async (query, size) => {
    for (const path of ['/avatar', '/avatar/'])
      expect((await pngOf(`${path}?d=mp&${query}`)).width).toBe(size);
  });

  test.each([
    [{ d: 'identicon' }, { style: 'identicon' }],
    [{ default: 'retro' }, { style: 'pixels' }],
    [{ d: 'monsterid' }, { style: 'creature', kind: 'monster' }],
    [{ d: 'wavatar' }, { style: 'creature' }],
    [{ d: 'robohash' }, { style: 'creature', kind: 'robot' }],
    [
      { d: 'initials', name: 'Ada Lovelace' },
      { style: 'initials', text: 'AL' },
    ],
    [
      { d: 'initials', initials: 'xyzw' },
      { style: 'initials', text: 'xyz' },
    ],
    [{ d: 'something-new' }, {}],
  ])('%o is our %o', async (options, ours) => {
    expect(await sumOf(pathFor(options))).toBe(hex(await avatarPng(MD5, { ...ours, size: 80 })));
  });

  test('has 404, a figure, a blank and a colour', async () => {
    expect((await service.fetch(pathFor({ d: '404' }))).status).toBe(404);
    expect(await sumOf(pathFor({ d: 'mm' }))).toBe(await sumOf('/avatar?d=mp'));
    expect((await pngOf(`/avatar/${MD5}.jpg?d=blank`)).data.some(Boolean)).toBe(false);
    const { data } = await pngOf(pathFor({ d: 'color' }));
    expect([new Set(new Uint32Array(new Uint8Array(data).buffer)).size, data[3]]).toEqual([1, 255]);
  });

  test('redirects to listed hosts alone', async () => {
    const allowed = await service.fetch(pathFor({ d: 'https://CDN.example.com/a b.png' }));
    expect([allowed.status, allowed.headers.get('location')]).toEqual([
      302,
      'https://cdn.example.com/a%20b.png',
    ]);
    for (const d of [
      'https://example.org/',
      'https://cdn.example.com.example.org/',
      'https://cdn.example.com@example.org/',
      'https://cdn.example.com:8443/',
      '//cdn.example.com/',
      'javascript://cdn.example.com/%0a1',
    ]) {
      expect((await service.fetch(pathFor({ d }))).status, d).toBe(400);
    }
  });
});

test('Pydenticon: data and its MD5 are one picture, with the padding outside w and h', async () => {
  expect(await sumOf(`/identicon/image/${EMAIL}`)).toBe(
    await sumOf(`/identicon/image/${MD5.toUpperCase()}`),
  );
  expect(await sumOf('/identicon/image/a/b?i=true')).not.toBe(
    await sumOf('/identicon/image/a/b?i=False'),
  );
  expect(await pngOf('/identicon/image/a')).toMatchObject({ width: 240, height: 240 });
  const { width, height, data } = await pngOf(`/identicon/image/${EMAIL}?w=100&h=50&p=5,10,150,20`);
  expect([width, height]).toEqual([270, 65]);
  const pixels = new Uint32Array(new Uint8Array(data).buffer);
  const inked = [...pixels.keys()].filter((index) => pixels[index] !== pixels[0]);
  const [xs, ys] = [
    inked.map((index) => index % width),
    inked.map((index) => Math.floor(index / width)),
  ];
  expect([Math.min(...ys), 64 - Math.max(...ys), Math.min(...xs), 269 - Math.max(...xs)]).toEqual([
    5, 10, 150, 20,
  ]);
});

test('the OpenAPI document is valid, and has the routes that are on', async () => {
  const store = { version() {}, get() {}, put() {}, delete() {}, link() {} };
  const full = await (
    await inProcess(createApp({ token: TOKEN, store }), '/docs/openapi.json')
  ).json();
  const plain = await (await service.fetch('/docs/openapi.json')).json();
  for (const document of [full, plain])
    expect(await new Validator().validate(document)).toEqual({ valid: true });
  const extra = Object.keys(full.paths).filter((path) => !(path in plain.paths));
  expect(extra).toEqual(['/v1/avatar/link', '/v1/photos/{hash}']);
  const size = plain.paths['/v1/avatar'].get.parameters.find(({ name }) => name === 'size');
  expect(size.schema).toEqual({ type: 'integer', minimum: 1, maximum: 2048, default: 128 });
  expect(size.description).toBe('In pixels. It must be a whole number from 1 to 2048.');
  const operations = Object.values(full.paths).flatMap(Object.values);
  for (const { name, description } of operations.flatMap(({ parameters }) => parameters)) {
    expect(description, name).toMatch(/^\S.+\. It must be .+\.$/);
  }
});

test('with a signing key, words need a signed URL', async () => {
  const signingKey = 'a-key-that-is-long-enough';
  const app = createApp({ signingKey });
  const statusOf = async (path) => (await inProcess(app, path)).status;
  const signed = signUrl('/v1/card?title=Ours+%26+ours&format=svg', signingKey);
  for (const path of [
    signed,
    `${signed}&utm_source=x`,
    '/v1/avatar?id=a',
    signUrl('/avatar/orb/a/svg?title=A', signingKey),
  ]) {
    expect(await statusOf(path), path).toBe(200);
  }
  for (const path of [
    '/v1/card?title=Theirs',
    signUrl('/v1/avatar?id=a&title=Theirs', signingKey).replace('avatar', 'card'),
    signed.replace('Ours', 'Mine'),
    signed.replace('?', '?title=Theirs&'),
    `${signed}&subtitle=Theirs`,
    signUrl('/v1/card?title=a', 'another-key-that-is-long'),
    '/v1/avatar?id=a&title=Theirs',
  ]) {
    expect(await statusOf(path), path).toBe(403);
  }
});

test('a page of 200 avatars passes, a flood is told to wait, and others are not', async () => {
  const app = createApp({ trustedProxies: ['10.0.0.0/8'] });
  const ask = (path, address, forwarded = '') =>
    inProcess(app, path, { headers: { 'x-forwarded-for': forwarded } }, { address });
  const page = await Promise.all(
    Array.from({ length: 200 }, (_, id) => ask(`/v1/avatar?id=${id}&size=32`, '192.0.2.1')),
  );
  expect(new Set(page.map(({ status }) => status))).toEqual(new Set([200]));

  const flood = await Promise.all(
    Array.from({ length: 3000 }, (_, n) => ask('/nothing', '192.0.2.1', `198.51.100.${n % 250}`)),
  );
  const refused = flood.findLast(({ status }) => status === 429);
  expect(refused.headers.get('retry-after')).toBe('1');
  expect((await ask('/healthz', '192.0.2.1')).status).toBe(200);
  expect((await ask('/nothing', '10.0.0.1', '192.0.2.2')).status).toBe(404);
});

test('a full queue answers 503; equal requests, and those that a tag answers, need no place in it', async () => {
  const app = createApp();
  const card = (title, init) => inProcess(app, `/v1/card?title=${title}&scale=0.25`, init);
  const etag = (await inProcess(createApp(), '/v1/card?title=known&scale=0.25')).headers.get(
    'etag',
  );
  const equal = Array.from({ length: 200 }, () => card('same'));
  const distinct = Array.from({ length: 200 }, (_, index) => card(index));
  const others = [
    card('known', { headers: { 'if-none-match': etag } }),
    inProcess(app, '/healthz'),
    inProcess(app, '/v1/avatar?id=a'),
  ];
  const statusesOf = async (answers) => [
    ...new Set((await Promise.all(answers)).map(({ status }) => status)),
  ];
  expect(await statusesOf(others)).toEqual([304, 200]);
  expect(await statusesOf(equal)).toEqual([200]);
  expect(await statusesOf(distinct)).toEqual([200, 503]);
  expect((await distinct.at(-1)).headers.get('retry-after')).toBe('2');
  expect((await card(199)).status).toBe(200);
});

test('it mounts under a path of another app', async () => {
  const host = new Hono().mount('/images', createApp().fetch);
  expect(await (await host.request('/images/avatar/orb/a/svg')).text()).toBe(createAvatar('a'));
});

test.each([
  [{ token: 'short' }, /^orbfield: token must be 16 to 1,024 ASCII characters, with no spaces$/],
  [{ trustedProxies: ['10.0.0.0/33'] }, 'trustedProxies must be'],
  [{ redirectHosts: ['https://example.com'] }, 'redirectHosts must be'],
])('a wrong setting is named: %o', (options, message) => {
  expect(() => createApp(options)).toThrow(message);
});

test('a large picture, which the helper draws, names its missing glyph too', async () => {
  const { status, headers } = await service.fetch('/v1/avatar?id=Ꭰ&style=initials&size=1024');
  expect([status, headers.get('orbfield-missing-glyphs')]).toEqual([200, 'U+13A0']);
});

test('the site serves each type of font in the catalogue', async () => {
  const names = catalogue.flatMap(({ urls }) => urls.map((url) => url.pathname.split('/').at(-1)));
  const oneOfEachType = new Map(names.map((name) => [name.split('.').at(-1), name]));
  for (const [type, name] of oneOfEachType) {
    expect((await service.fetch(`/cards/${name}`)).headers.get('content-type')).toBe(
      `font/${type}`,
    );
  }
});
