import { createHash, createHmac } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BACKGROUNDS, SHAPES, STYLES, samplesOf } from '../../e2e/support/avatars.js';
import { contrast, fromHex } from '../core/color.js';
import * as avatars from './index.js';

const { avatarDataUri, createAvatar, drawAvatar, renderAvatar, renderGroup, selectAvatar } =
  avatars;

const stored = (value) => JSON.parse(JSON.stringify(value));
const idsOf = (svg) => svg.match(/(?<= id="|@keyframes )[^"{]+/g) ?? [];

// If one of these changes, so do avatars that people have.
const FINGERPRINTS = {
  orb: '24e4f200d855a08f',
  shapes: '970e024d03e8d263',
  identicon: '0a002777671e229a',
  pixels: '6c3efb95a41a85b6',
  initials: '9cb495cf1e4dc9f1',
  creature: '8b85e56f1e7f9a11',
};

const COLOR_FINGERPRINTS = {
  orb: 'ba5ce51cc85789cf',
  shapes: 'b5875fa0189d0410',
  identicon: 'b22402821fcdcb72',
  pixels: '8efaf7d471572cac',
  initials: '49a07f678d6e40a6',
  creature: '4af11748752d8d0c',
};

/** Either side of each level at which a style treats a colour differently. */
const LEVELS = ['00', '4f', '50', '8f', '90', '9f', 'a0', 'ff'];
const EDGE_COLORS = LEVELS.flatMap((red) =>
  LEVELS.flatMap((green) => LEVELS.map((blue) => `#${red}${green}${blue}`)),
).flatMap((hex) => [hex, hex.toUpperCase(), `${hex}80`, `${hex}ff`]);

const fingerprintOf = (texts) =>
  createHash('sha256').update(texts.join()).digest('hex').slice(0, 16);
const styleNamed = (name) => new Map(Object.entries(avatars)).get(name);

const optionsWith = (color) => [
  { colors: [color] },
  { colors: ['#f0f0f0', color] },
  { background: color },
];

test('a stored spec of shapes that has no shifts draws as it did, even where they merge', () => {
  const all = EDGE_COLORS.flatMap((color, seed) =>
    optionsWith(color).map((options) => {
      const spec = selectAvatar(seed, { ...options, style: 'shapes' });
      return renderAvatar({ ...spec, art: { ...spec.art, shifts: undefined } });
    }),
  );
  expect(fingerprintOf(all)).toBe('7d1a70ccd828bf23');
});

describe.each(STYLES)('%s', (style) => {
  const samples = samplesOf(style);

  test('keeps its pictures in given colours, however their hex is written', () => {
    const all = EDGE_COLORS.flatMap((color, seed) =>
      optionsWith(color).flatMap((options) => [
        createAvatar(seed, { ...options, style }),
        drawAvatar(styleNamed(style), seed, options),
      ]),
    );
    expect(fingerprintOf(all)).toBe(COLOR_FINGERPRINTS[style]);
  });

  test('keeps its pictures and its specs', () => {
    const all = samples.flatMap((sample) => [
      createAvatar(...sample),
      JSON.stringify(selectAvatar(...sample)),
    ]);
    expect(fingerprintOf(all)).toBe(FINGERPRINTS[style]);
  });

  test('is its stored spec, rendered', () => {
    for (const sample of samples) {
      const spec = selectAvatar(...sample);
      expect(stored(spec)).toStrictEqual(spec);
      expect(renderAvatar(stored(spec))).toBe(createAvatar(...sample));
    }
  });

  test('is the same through drawAvatar', () => {
    const options = { shape: 'circle', colors: ['#ff0080', '#0080ff'], animated: true };
    expect(drawAvatar(styleNamed(style), 42, options)).toBe(
      createAvatar('42', { ...options, style }),
    );
  });

  test('lets nothing in an edited spec become markup', () => {
    const bait = '"/><script>alert(1)</script>';
    for (const sample of samples.slice(118, 130)) {
      const spec = selectAvatar(sample[0], { ...sample[1], title: 'a' });
      // Each value in turn.
      for (let place = 1; ; place++) {
        let seen = 0;
        const edited = JSON.stringify(spec, (_, value) =>
          typeof value !== 'object' && ++seen === place ? bait : value,
        );
        if (seen < place) break;
        let result = '';
        try {
          result = renderAvatar(JSON.parse(edited));
        } catch (error) {
          expect(error.message).toMatch(/^orbfield: /);
        }
        expect(result).not.toMatch(/<script|NaN|undefined/);
      }
    }
  });
});

test.each(['orb', 'identicon', 'creature'])('no two of 100,000 ids get one %s', (style) => {
  const pictures = new Set();
  for (let id = 0; id < 100_000; id++) {
    pictures.add(createHash('md5').update(createAvatar(id, { style })).digest('base64'));
  }
  expect(pictures.size).toBe(100_000);
});

test('avatars share an id only if they are the same picture, whatever options differ', () => {
  const options = fc.record(
    {
      style: fc.constantFrom(...STYLES),
      size: fc.constantFrom(24, 48),
      shape: fc.constantFrom(...SHAPES),
      background: fc.constantFrom(...BACKGROUNDS),
      hue: fc.constantFrom(10, 11),
      title: fc.constantFrom('a', 'b'),
      namespace: fc.constant('n'),
      animated: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  const owners = new Map();
  for (const sample of fc.sample(options, { seed: 6, numRuns: 5000 })) {
    const svg = createAvatar('one seed', sample);
    const ids = idsOf(svg);
    expect(new Set(ids).size).toBe(ids.length);
    for (const id of ids) {
      if ((owners.get(id) ?? svg) !== svg) expect.fail(`${id} is in two pictures`);
      owners.set(id, svg);
    }
    for (const [, used] of svg.matchAll(/url\(#([^)]+)/g)) expect(ids).toContain(used);
  }
  expect(owners.size).toBeGreaterThan(5000);
});

describe('a seed', () => {
  test.each([
    [42, '42'],
    [42n, '42'],
    ['e\u0301', 'é'],
    [new Uint8Array([1, 171]), '01ab'],
    [Buffer.from('xx\x01\x7f').subarray(2), new Uint8Array([1, 127]).buffer],
    [
      { a: 1, b: { c: [1, 2], d: null } },
      { b: { d: null, c: [1, 2] }, a: 1 },
    ],
  ])('%o is %o', (one, other) => {
    expect(createAvatar(one)).toBe(createAvatar(other));
  });

  test('of any kind comes back from its spec, and stays out of the picture', () => {
    fc.assert(
      fc.property(
        fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.uint8Array(), fc.constant(undefined)),
        (seed) => {
          const spec = selectAvatar(seed);
          expect(createAvatar(spec.seed)).toBe(renderAvatar(spec));
        },
      ),
      { seed: 6 },
    );
    expect(createAvatar()).not.toBe(createAvatar());
    expect(createAvatar([1, 2])).not.toBe(createAvatar([2, 1]));
    for (const style of STYLES)
      expect(createAvatar('secret@example.com', { style })).not.toContain('secret');
  });

  test('gets another avatar in another namespace, and keeps its art under other options', () => {
    for (const style of STYLES.filter((name) => name !== 'initials')) {
      const { art } = selectAvatar('a', { style });
      expect(selectAvatar('a', { style, namespace: 'b' }).art).not.toEqual(art);
      expect(selectAvatar('a', { style, hue: 9, size: 9, background: 'ocean' }).art).toEqual(art);
    }
  });
});

test('a title is an accessible name and stays text; without one the picture is hidden', () => {
  expect(createAvatar('a')).toMatch(/^<svg [^>]*aria-hidden="true"/);
  const titled = createAvatar('a', { title: '</title>"&\0$&' });
  expect(titled).toContain('role="img"><title>&#60;/title&#62;&#34;&#38;$&#38;</title>');
  expect(titled).not.toContain('aria-hidden');
});

test('a data URI holds the picture, and needs no quotes', () => {
  const options = { style: 'initials', title: "(it's) é", animated: true };
  const uri = avatarDataUri('a', options);
  expect(uri).not.toMatch(/["'()<>#\s]/);
  expect(decodeURIComponent(uri.replace('data:image/svg+xml,', ''))).toBe(
    createAvatar('a', options),
  );
});

test('a style of your own has options, ids and a spec like any other', () => {
  const dot = {
    name: 'dot',
    options: {
      most: { allowed: 'a number', default: 40, read: (value) => (value > 0 ? value : undefined) },
    },
    select: ({ random }, { most }) => ({ radius: Math.ceil(random('radius')() * most) }),
    render: ({ radius }, { colors, id }) =>
      `<circle id="${id}dot" r="${radius}" fill="${colors[0]}"/>`,
  };
  const svg = createAvatar('a', { style: dot, most: 1, colors: ['red'] });
  expect(svg).toMatch(/<circle id="o[\w-]+dot" r="1" fill="#ff0000"/);
  const spec = selectAvatar('a', { style: dot, most: 1, colors: ['red'] });
  expect(renderAvatar(spec, { style: dot })).toBe(svg);
  expect(() => renderAvatar(spec)).toThrow('not "dot"');
  expect(() => createAvatar('a', { style: dot, most: -1 })).toThrow('most must be a number');
});

describe('the options', () => {
  const plain = createAvatar('a');
  const reporter = (options) => ({
    name: 'reporter',
    options,
    select: (_, given) => given,
    render: () => '',
  });

  test.each([
    [null],
    [{ colour: undefined, tint: null }],
    [{ kind: undefined, rows: null }],
    [Object.create({ size: 'big' })],
  ])('may be %o', (options) => {
    expect(createAvatar('a', options)).toBe(plain);
    expect(drawAvatar(avatars.orb, 'a', options)).toBe(plain);
  });

  test('may be what map passes, for drawAvatar and gravatarUrl', () => {
    for (const options of [0, 7, [], false])
      expect(drawAvatar(avatars.orb, 'a', options)).toBe(plain);
    expect(['a@b.c'].map(avatars.gravatarUrl)).toEqual([avatars.gravatarUrl('a@b.c')]);
    expect(() => createAvatar('a', [])).toThrow('options must be an object');
  });

  test('take a list of one hue, and one padding in a list or alone', () => {
    expect(createAvatar('a', { hue: [200] })).toBe(createAvatar('a', { hue: 200 }));
    const style = 'identicon';
    expect(createAvatar('a', { style, padding: [3] })).toBe(
      createAvatar('a', { style, padding: 3 }),
    );
  });

  test('of your own style keep their defaults unread', () => {
    const read = (value) => (typeof value === 'string' ? value.split('') : undefined);
    const style = reporter({
      letters: { allowed: 'text', default: ['a'], read },
      none: { allowed: 'text', default: null, read },
    });
    expect(selectAvatar('a', { style }).art).toMatchObject({ letters: ['a'], none: null });
    expect(selectAvatar('a', { style, letters: 'xy' }).art.letters).toEqual(['x', 'y']);
  });

  test('of your own style may have any name, or be left undefined', () => {
    const rule = { allowed: 'one', default: 1, read: (value) => (value === 1 ? 1 : undefined) };
    const style = reporter({ valueOf: rule, size: rule, unused: undefined });
    expect(selectAvatar('a', { style }).art).toMatchObject({ valueOf: 1, size: 1 });
  });
});

test.each([
  ['a', { size: 2049 }, 'size must be a whole number from 1 to 2048, not 2049'],
  ['a', { style: 'robot' }, 'style must be one of "orb", "shapes"'],
  ['a', { style: {} }, 'an object with name, select and render'],
  ['a', { style: 'orb', kind: 'cat' }, 'style must be creature to take kind'],
  ['a', { kind: 'cat', text: 'AB' }, 'one style, but kind is for creature, text is for initials'],
  ['a', { complexity: 2, rows: 3 }, 'complexity is for shapes or pixels, rows is for identicon'],
  ['a', { complexity: 2 }, 'style must be shapes or pixels to take complexity'],
  ['a', { colour: 'red' }, 'not "colour"'],
  ['a', { constructor: 1 }, 'not "constructor"'],
  ['a', { background: 'url(x)' }, 'background must be'],
  ['a', { colors: ['red', 'nope'] }, 'colors must be'],
  ['a', { style: 'identicon', blocks: { pie: 0 } }, 'blocks must be'],
  ['a', { style: 'initials', text: 'ABCD' }, 'text must be up to 3 characters'],
  ['a'.repeat(4097), {}, 'seed must be up to 4096 characters'],
  [selectAvatar('a'), {}, 'renderAvatar takes specs'],
  [Number.NaN, {}, 'seed must be text, a finite number'],
  [{ ids: new Set([1]) }, {}, 'seed must be'],
])('a wrong seed or option is named: %#', (seed, options, message) => {
  expect(() => createAvatar(seed, options)).toThrow(message);
});

test('a damaged spec is refused', () => {
  const spec = selectAvatar('a');
  expect(() => renderAvatar({ ...spec, version: 2 })).toThrow('spec.version must be 1');
  expect(() => renderAvatar({ ...spec, art: null })).toThrow('spec.art is not orb art');
  expect(() => renderAvatar(spec, { size: 40 })).toThrow('not "size"');
  expect(() => renderAvatar('a')).toThrow('spec.version');
});

describe('a group', () => {
  const tilesOf = (svg) => svg.match(/<svg /g).length - 1;

  test('shows up to max, and counts the rest', () => {
    const group = renderGroup([selectAvatar(1, { style: 'creature' }), 2, 3, 4, 5], {
      max: 3,
      size: 40,
    });
    expect(tilesOf(group)).toBe(3);
    expect(group).toContain('>+2</text>');
    expect(group).toMatch(/^<svg [^>]*width="138" height="40"/);
    expect(renderGroup([1, 2, 3], { max: 3 })).not.toContain('<text');
    expect(tilesOf(renderGroup([]))).toBe(0);
  });

  test.each([
    [{ counterFill: 'navy', counterInk: 'gold' }, '#000080', '#ffd700'],
    [{ counterInk: 'black' }, '#e4e4ec', '#000000'],
    [{ counterFill: '#00000000' }, '#00000000', '#33334d'],
  ])('colours its counter by %j', (options, fill, ink) => {
    expect(counterOf(options)).toEqual([fill, ink]);
  });

  test('keeps its counter readable with one colour given', () => {
    for (const options of [{ counterFill: '#222' }, { counterInk: 'white' }]) {
      expect(contrast(...counterOf(options).map(fromHex))).toBeGreaterThanOrEqual(4.5);
    }
  });

  test('checks its options', () => {
    expect(() => renderGroup([1], { counterInk: '"' })).toThrow('counterInk must be a CSS colour');
    expect(() => renderGroup([1], { max: 0 })).toThrow('max must be');
    expect(() => renderGroup([1], { ring: '"' })).toThrow('ring must be a CSS colour');
  });
});

function counterOf(options) {
  const group = renderGroup([1, 2], { max: 1, ...options });
  return [...group.matchAll(/fill="([^"]+)"/g)].slice(-2).map(([, color]) => color);
}

test.each(['md5', 'sha256'])('gravatarUrl takes a %s hash as it is', (algorithm) => {
  const hash = createHash(algorithm).update('me@example.com').digest('hex');
  expect(avatars.gravatarUrl(` ${hash.toUpperCase()}`)).toContain(`/${hash}?`);
  expect(avatars.gravatarUrl(`${hash}@example.com`)).not.toContain(hash);
});

test('hashIdentity is an HMAC, and wants a salt', () => {
  const hmac = (hash) => createHmac(hash, 'sél').update('é@example.com').digest('hex');
  expect(avatars.hashIdentity('e\u0301@example.com', 'sél')).toBe(hmac('sha256'));
  expect(avatars.hashIdentity('é@example.com', 'sél', 'SHA-512')).toBe(hmac('sha512'));
  expect(() => avatars.hashIdentity('a', '')).toThrow('salt must be a secret');
  expect(() => avatars.hashIdentity(undefined, 'salt')).toThrow('id must be');
});

test('gravatarUrl hashes the address as Gravatar does, and asks for a blank', () => {
  const hash = createHash('sha256').update('me@example.com').digest('hex');
  expect(avatars.gravatarUrl(' Me@Example.com ')).toBe(
    `https://gravatar.com/avatar/${hash}?d=blank`,
  );
  expect(avatars.gravatarUrl('me@example.com', { size: 96, rating: 'pg', baseUrl: '/' })).toBe(
    `/avatar/${hash}?d=blank&s=96&r=pg`,
  );
});
