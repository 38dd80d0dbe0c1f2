import { createHash } from 'node:crypto';
import sharp from 'sharp';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { AS_OWNER, bytesOf, TOKEN } from '../../e2e/support/service.js';
import { createAvatar } from '../avatar/index.js';
import { KIND_SETS } from '../avatar/styles/creature/kind-sets.js';
import { createApp } from './index.js';

const objects = new Map();
const store = {
  version: async (key) => (objects.has(key) ? '1' : undefined),
  get: async (key) => objects.get(key),
  put: async (key, bytes) => void objects.set(key, bytes),
  delete: async (key) => void objects.delete(key),
  link: async (key) => `https://bucket.example.com/${key}`,
};
const app = createApp({ token: TOKEN, store, signingKey: 'a-key-that-is-long-enough' });

const ask = async (path, init) => app.fetch(new Request(`http://localhost${path}`, init));
const svgOf = async (path) => `${await bytesOf(ask(`${path}&format=svg`))}`;
const sumOf = async (path) =>
  createHash('sha256')
    .update(await bytesOf(ask(path)))
    .digest('hex');
const factsOf = async (path, init) => {
  const { format, width } = await sharp(await bytesOf(ask(path, init))).metadata();
  return `${format} ${width}`;
};
async function pixelOf(path, left, top) {
  const image = sharp(await bytesOf(ask(path))).extract({ left, top, width: 1, height: 1 });
  return [...(await image.ensureAlpha().raw().toBuffer())];
}

test('an option implies its style, and a text needs no id', async () => {
  expect(await svgOf('/v1/avatar?id=a&kind=cat')).toBe(
    createAvatar('a', { style: 'creature', kind: 'cat' }),
  );
  expect(await svgOf('/v1/avatar?text=AB')).toBe(
    createAvatar('AB', { style: 'initials', text: 'AB' }),
  );
  expect(await svgOf('/v1/avatar?text=AB&id=a')).toBe(
    createAvatar('a', { style: 'initials', text: 'AB' }),
  );
});

test.each([
  ['/v1/avatar?text=', 'id must be'],
  ['/v1/avatar?text=AB&kind=cat', 'of one style'],
  ['/v1/avatar?id=a&background=dim', 'background must be one of "dark", "light"'],
  [`/v1/avatar?id=a&tenant=${'a'.repeat(513)}`, 'tenant must be 1 to 512 bytes'],
  ['/api/avatar?format=gif', 'format must be'],
])('a wrong parameter is a 400 that names it: %#', async (path, message) => {
  const response = await ask(path);
  expect([response.status, (await response.json()).error]).toEqual([
    400,
    expect.stringContaining(message),
  ]);
});

describe('hashavatar', () => {
  const CAT = '/v1/avatar?id=a&kind=cat';

  test('takes every parameter at once, and its defaults change nothing', async () => {
    const defaults =
      'tenant=public&style_version=v2&algorithm=sha512&color=default&background=themed';
    expect(await svgOf(`/v1/avatar?id=a&${defaults}`)).toBe(createAvatar('a'));
    const all = `${CAT}&${defaults}&accessory=none&expression=default&shape=square&format=webp&size=256`;
    expect(await factsOf(all)).toBe('webp 256');
  });

  test('no two tenants or versions share a picture', async () => {
    const queries = [
      '',
      'tenant=a',
      'tenant=b',
      'style_version=a',
      'tenant=a&style_version=b/c',
      'tenant=a/b&style_version=c',
      'tenant=a&style_version=b&namespace=c',
      'namespace=c',
    ];
    const pictures = await Promise.all(queries.map((query) => svgOf(`${CAT}&${query}`)));
    expect(new Set(pictures).size).toBe(queries.length);
    expect(await svgOf('/avatar/cat/a/svg?tenant=acme')).toBe(
      createAvatar('a', { kind: 'cat', namespace: 'acme/v2' }),
    );
  });

  test.each(['themed', 'dark'])('each colour shows on every kind, on %s', async (background) => {
    const names = ['default', 'neon-mint', 'pastel-pink', 'crimson', 'gold', 'deep-sea-blue'];
    for (const kind of Object.values(KIND_SETS).flat()) {
      const pictures = await Promise.all(
        names.map((name) =>
          svgOf(`/v1/avatar?id=a&kind=${kind}&color=${name}&background=${background}`),
        ),
      );
      expect(new Set(pictures).size, kind).toBe(names.length);
    }
    expect(await svgOf(`${CAT}&accessory=scarf&color=crimson`)).toBe(
      createAvatar('a', { kind: 'cat', accessory: 'scarf', accent: 'crimson' }),
    );
  });

  test('a colour implies a creature, yields to accent, and leaves other styles alone', async () => {
    expect(await svgOf('/v1/avatar?id=a&color=gold')).toBe(
      await svgOf('/v1/avatar?id=a&style=creature&color=gold'),
    );
    expect(await svgOf(`${CAT}&accent=red&color=gold`)).toBe(await svgOf(`${CAT}&accent=red`));
    expect(await svgOf(`${CAT}&color=constructor&algorithm=md5`)).toBe(await svgOf(CAT));
    expect(await svgOf('/avatar/orb/a/svg?color=junk')).toBe(createAvatar('a'));
    expect(await svgOf('/v1/avatar?text=A&color=gold')).toBe(await svgOf('/v1/avatar?text=A'));
  });

  test('has a dark and a light background', async () => {
    expect(await pixelOf(`${CAT}&background=dark`, 0, 0)).toEqual([46, 51, 72, 255]);
    expect(await pixelOf(`${CAT}&background=light`, 0, 0)).toEqual([241, 243, 248, 255]);
  });

  test('a link describes the stored object, also when it was there before', async () => {
    for (let time = 0; time < 2; time++) {
      const response = await ask('/v1/avatar/link?id=a&kind=robot&color=gold&format=webp', {
        headers: AS_OWNER,
      });
      const link = await response.json();
      expect(link).toMatchObject({
        type: 'image/webp',
        size: objects.get(link.key).length,
        expires_in_seconds: 3600,
        object_key: link.key,
        content_type: 'image/webp',
        signed_url: `https://bucket.example.com/${link.key}`,
      });
      expect(link.key).toBe(`avatars/${link.cache_key}.webp`);
    }
  });
});

describe('Exavatar', () => {
  const kindOf = (svg, seed) =>
    Object.values(KIND_SETS)
      .flat()
      .find((kind) => svg === createAvatar(seed ?? kind, { kind, size: 256 }));

  test.each([
    ['set=animals&id=dog&size=128&format=png', 'png 128'],
    ['set=rick_morty&id=morty_default', 'webp 256'],
    ['text=JD&color=%233b82f6&size=64', 'svg 64'],
    ['text=JD&format=jpeg', 'jpeg 256'],
    ['set=junk&size=junk&color=junk&text=John&id=', 'webp 256'],
  ])('%s is a %s', async (query, facts) => {
    expect(await factsOf(`/api/avatar?${query}`)).toBe(facts);
  });

  test('an id names a kind, or else picks one in the set', async () => {
    expect(kindOf(await svgOf('/api/avatar?id=dog'), 'dog')).toBe('dog');
    expect(kindOf(await svgOf('/api/avatar?set=animals&id=owl'), 'owl')).toBe('bird');
    for (const [set, kinds] of Object.entries(KIND_SETS)) {
      const ids = ['cat', 'robot', 'pizza', 'a', 'b', 'c', 'd'];
      const found = await Promise.all(
        ids.map(async (id) => kindOf(await svgOf(`/api/avatar?set=${set}&id=${id}`), id)),
      );
      expect(kinds).toEqual(expect.arrayContaining(found));
      expect(new Set(found).size).toBeGreaterThan(2);
    }
  });

  test('without an id, each request draws anew', async () => {
    const random = vi.spyOn(Math, 'random');
    onTestFinished(() => random.mockRestore());
    for (const share of [0, 0, 0, 0.999]) {
      random.mockReturnValue(share);
      expect(kindOf(await svgOf('/api/avatar?set=animals'))).toBe(
        KIND_SETS.animals.at(share ? -1 : 0),
      );
    }
    const cacheOf = async (path) => (await ask(path)).headers.get('cache-control');
    expect(await cacheOf('/api/avatar')).toBe('public, max-age=300');
    expect(await cacheOf('/api/avatar?id=a')).toContain('immutable');
  });

  test('text is in capitals, on its colour, and stays text', async () => {
    expect(await svgOf('/api/avatar?text=+a%3C+')).toContain('>A&#60;</text>');
    expect(await svgOf('/api/avatar?text=ßß')).toContain('>ßß</text>');
    expect(await pixelOf('/api/avatar?text=ab&color=blue&format=png', 0, 0)).toEqual([
      0, 0, 255, 255,
    ]);
    expect(await svgOf('/api/avatar?text=JS&bg=%23ff0&fg=%23000')).toMatch(
      /fill="#ffff00".*fill="#000000">JS</,
    );
  });

  test.each(['title', 'text', 'id', 'name'])('no unsigned words get in as %s', async (name) => {
    expect(await svgOf(`/api/avatar?${name}=theirs`)).not.toMatch(/theirs/i);
  });
});

describe('Clavatar', () => {
  const [HASH, RATED, NOBODY] = ['a', 'b', 'c'].map((digit) => digit.repeat(32));
  const PHOTO = `/avatar/${HASH}`;

  beforeAll(async () => {
    const halves =
      '<svg width="200" height="200"><path d="M0 0h100v200H0" fill="red"/><path d="M100 0h100v200H100" fill="blue"/></svg>';
    const body = await sharp(Buffer.from(halves)).removeAlpha().png().toBuffer();
    for (const path of [HASH, `${RATED}?rating=pg`])
      await ask(`/v1/photos/${path}`, { method: 'PUT', headers: AS_OWNER, body });
  });

  test.each([
    ['d=cp', 'effect=cartoon'],
    ['d=BW', 'effect=grayscale'],
    ['d=hk', 'effect=duotone&colors=1470c8,e8c170'],
    ['rc=y', 'radius=40'],
    ['b=red', 'border-color=red&border-width=3'],
    ['b=rgb:00ff00', 'border-color=lime&border-width=3'],
    ['r=40', 'rotate=40'],
    ['r=-450', 'rotate=-90'],
    ['q=auto', 'quality=0.75'],
    ['d=404&r=pg&rc=n&b=%22/%3E&q=1&f=n', ''],
    [`r=${'9'.repeat(400)}`, ''],
  ])('an effect is one of our edits: %#', async (theirs, ours) => {
    expect(await sumOf(`${PHOTO}?${theirs}`)).toBe(
      await sumOf(`/v1/photos/${HASH}?size=80&${ours}`),
    );
  });

  test('effects combine, at any size', async () => {
    const path = `${PHOTO}?d=bw&rc=y&b=lime&r=90&s=101`;
    expect((await pixelOf(path, 0, 0))[3]).toBe(0);
    expect(await pixelOf(path, 50, 1)).toEqual([0, 255, 0, 255]);
    const [[red, , blue], [below]] = [await pixelOf(path, 50, 20), await pixelOf(path, 50, 80)];
    expect(red).toBe(blue);
    expect(red).toBeGreaterThan(below);
    expect(await factsOf(`${PHOTO}?d=cp&rc=y&b=red&r=33&s=1`)).toBe('png 1');
  });

  test('f=auto follows Accept, unless there is an extension', async () => {
    const headers = { accept: 'image/webp,*/*' };
    expect(await factsOf(`${PHOTO}?f=auto`, { headers })).toBe('webp 80');
    expect(await factsOf(`${PHOTO}?f=auto`)).toBe('jpeg 80');
    expect(await factsOf(`${PHOTO}?f=auto&rc=y`)).toBe('png 80');
    expect(await factsOf(`${PHOTO}.png?f=auto`, { headers })).toBe('png 80');
    expect((await ask(`${PHOTO}?f=auto`)).headers.get('vary')).toBe('Accept');
  });

  test("Gravatar's values keep their meanings, and a default has no effects", async () => {
    const queries = ['r=pg', 'r=45', 'r=45&rating=pg', 'r=pg&f=y', 'r=pg&f=auto&forcedefault=y'];
    const answers = await Promise.all(
      queries.map((query) => ask(`/avatar/${RATED}?d=404&${query}`)),
    );
    expect(answers.map(({ status }) => status)).toEqual([200, 404, 200, 404, 404]);
    expect(await sumOf(`/avatar/${NOBODY}?d=cp&rc=y&b=red&r=45&f=auto`)).toBe(
      await sumOf(`/avatar/${NOBODY}`),
    );
  });
});

test('the OpenAPI document has their parameters', async () => {
  const { paths } = await (await ask('/docs/openapi.json')).json();
  for (const [path, names] of [
    ['/v1/avatar', 'tenant style_version algorithm color'],
    ['/v1/avatar/link', 'tenant style_version algorithm color'],
    ['/api/avatar', 'set id text color size format'],
    ['/avatar/{hash}', 'd rc b r f q'],
  ]) {
    expect(paths[path].get.parameters.map(({ name }) => name)).toEqual(
      expect.arrayContaining(names.split(' ')),
    );
  }
});
