import fc from 'fast-check';
import { PNG } from 'pngjs';
import { describe, expect, test, vi } from 'vitest';
import {
  ACCESSORIES,
  BACKGROUNDS,
  EXPRESSIONS,
  KINDS,
  STYLES,
} from '../../../e2e/support/avatars.js';
import { bytesOf, worstContrast } from '../../../e2e/support/wcag.js';
import { encodeAvatar } from '../../node/index.js';
import { createAvatar, renderAvatar, selectAvatar } from '../index.js';
import { KIND_SETS } from './creature/kind-sets.js';

const pictureOf = async (seed, options) =>
  PNG.sync.read(Buffer.from(await encodeAvatar(createAvatar(seed, { size: 100, ...options }))));
const at = ({ data, width }, x, y) => [
  ...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4),
];

/** The share of pixels that differ enough for anyone to see. */
function shareChanged(one, other) {
  let changed = 0;
  for (let start = 0; start < one.data.length; start += 4) {
    const gaps = [0, 1, 2, 3].map((channel) =>
      Math.abs(one.data[start + channel] - other.data[start + channel]),
    );
    if (Math.max(...gaps) > 32) changed++;
  }
  return changed / (one.data.length / 4);
}

test.each(STYLES.filter((style) => style !== 'initials'))(
  'anagrams and neighbouring ids look clearly different as %s, at 24 px',
  async (style) => {
    const pairs = [
      ['listen', 'silent'],
      ['ab', 'ba'],
      ['amy@x.com', 'may@x.com'],
      ['123', '321'],
    ];
    for (let id = 0; id < 96; id++) pairs.push([`user-100${id}0`, `user-100${id}1`]);
    const shares = [];
    for (const pair of pairs) {
      const [one, other] = await Promise.all(
        pair.map((seed) => pictureOf(seed, { style, size: 24 })),
      );
      shares.push(shareChanged(one, other));
    }
    expect(Math.min(...shares)).toBeGreaterThan(0.15);
    expect(shares.reduce((sum, share) => sum + share) / shares.length).toBeGreaterThan(0.6);
  },
);

test.each([
  ['square', 1],
  ['circle', Math.PI / 4],
  ['squircle', 0.884],
  ['hexagon', 0.675],
  ['octagon', 0.832],
])('a %s covers its share of the box, in every style', async (shape, share) => {
  for (const style of STYLES) {
    const { data } = await pictureOf('a', { style, shape });
    const covered = data.reduce((sum, byte, index) => sum + (index % 4 === 3 ? byte / 255 : 0), 0);
    expect(covered / 10_000).toBeCloseTo(share, 1.8);
  }
});

test('each background is its own, and fills the box unless it is transparent', async () => {
  const pictures = [];
  for (const background of BACKGROUNDS) {
    const picture = await pictureOf('a', { style: 'identicon', padding: 45, background });
    const corners = [
      at(picture, 0, 0),
      at(picture, 99, 0),
      at(picture, 0, 99),
      at(picture, 99, 99),
    ];
    expect(corners.map((pixel) => pixel[3])).toEqual(
      Array(4).fill(background === 'transparent' ? 0 : 255),
    );
    pictures.push(picture.data.toString('base64'));
  }
  expect(new Set(pictures).size).toBe(BACKGROUNDS.length);
  expect(at(await pictureOf('a', { background: 'navy' }), 0, 0)).toEqual([0, 0, 128, 255]);
});

test('shapes has as many as its complexity, of the types asked for', () => {
  const svg = createAvatar('a', { style: 'shapes', complexity: 7, shapeTypes: ['circle'] });
  expect([svg.match(/<circle/g).length, svg.match(/<rect/g)]).toEqual([7, null]);
});

describe('identicon', () => {
  const style = 'identicon';

  test('is mirrored, in any grid', async () => {
    for (let seed = 0; seed < 16; seed++) {
      const picture = await pictureOf(seed, {
        style,
        columns: seed + 1,
        multicolor: true,
        padding: 10,
        size: 200,
      });
      const mirrored = { data: Buffer.alloc(picture.data.length) };
      for (let pixel = 0; pixel < 200 * 200; pixel++) {
        mirrored.data.set(at(picture, 199 - (pixel % 200), Math.floor(pixel / 200)), pixel * 4);
      }
      expect(shareChanged(picture, mirrored)).toBeLessThan(0.03);
    }
  });

  test('keeps its padding on each side of a picture that is not square, and inverts', async () => {
    const options = {
      style,
      columns: 1,
      rows: 1,
      blocks: { rectangle: 1 },
      padding: [10, 20, 30, 40],
      width: 200,
      colors: ['blue'],
    };
    const [plain, inverted] = await Promise.all(
      [false, true].map((flag) => pictureOf(1, { ...options, inverted: flag })),
    );
    expect([plain.width, plain.height]).toEqual([200, 100]);
    const isBlue = (picture) => (point) => at(picture, ...point)[0] === 0;
    const points = [
      [80, 10],
      [159, 69],
      [79, 40],
      [160, 40],
      [100, 9],
      [100, 70],
    ];
    expect(points.map(isBlue(plain))).toEqual([true, true, false, false, false, false]);
    expect(points.map(isBlue(inverted))).toEqual([false, false, true, true, true, true]);
  });

  test('draws blocks by their weights', () => {
    const cells = Array.from({ length: 300 }, (_, seed) =>
      selectAvatar(seed, { style, blocks: { rectangle: 3, rotated: 1 } }).art.cells.join(''),
    ).join('');
    expect(cells).toMatch(/^[.#+]+$/);
    expect(cells.split('#').length / cells.split('+').length).toBeCloseTo(3, 0);
  });
});

test('pixels lights the XOR of its two patterns, a colour to a row, through a callback too', () => {
  const cells = [];
  const cell = (given) => `<g data-cell="${cells.push(given)}"/>`;
  const options = { style: 'pixels', complexity: 6, cell };
  const svg = createAvatar('a', options);
  const spec = selectAvatar('a', options);
  const { columns, rows } = spec.art;
  const lit = [...rows].flatMap((row, y) =>
    [...columns].flatMap((column, x) => (row ^ column ? [[x * 10, y * 10]] : [])),
  );
  expect(cells.map(({ x, y }) => [x, y])).toEqual(lit);
  expect(new Set(cells.map(({ y, color }) => y + color)).size).toBe(10);
  cells.length = 0;
  expect(renderAvatar(spec, { cell })).toBe(svg);
  expect(() => renderAvatar(spec)).toThrow("cell must be the spec's own function");
});

describe('initials', () => {
  const style = 'initials';
  const shown = (name, letters) =>
    /([^>]*)<\/text>/.exec(createAvatar('a', { style, name, letters }))?.[1];

  test.each([
    ['ada king lovelace', 2, 'AL'],
    ['ada king lovelace', 3, 'AKL'],
    ['ada king lovelace', 1, 'A'],
    ['Madonna', 2, 'M'],
    ['e\u0301mile ølsen', 2, 'ÉØ'],
    ['ßeta Test', 2, 'ßT'],
    ['👩‍👩‍👧‍👦 Family', 2, '👩‍👩‍👧‍👦F'],
    ['🇧🇷', 2, '🇧🇷'],
    ['Ada Lovelace 🚀', 2, 'AL'],
    ['王芳', 2, '王芳'],
    ['王小明', 2, '小明'],
    ['王小明', 3, '王小明'],
    ['王小明', 1, '王'],
    ['محمد العلي', 2, 'م ع'],
    ['דוד כהן', 2, 'דכ'],
    ['Jean-Luc Picard', 2, 'JP'],
    ['Jean-Luc Picard', 3, 'JLP'],
    ['Jean-Luc', 2, 'JL'],
    ['ada.lovelace+news@example.com', 2, 'AL'],
    ['Ada Lovelace <x@example.com>', 2, 'AL'],
    ['Dr. J.R.R. Tolkien Jr.', 2, 'JT'],
    ['& Sons Ltd', 2, 'SL'],
    ['Ada Lovelace - Acme Inc', 2, 'AL'],
    ['Henry VIII', 2, 'H'],
    ['&Co', 2, 'C'],
    ['Ada Lovelace MD', 2, 'AL'],
    ['ada lovelace md', 3, 'AL'],
    ['Ada Lovelace,M.D., Ph.D. (she/her)', 3, 'AL'],
    ['Ada Lovelace, MD-PhD, FACS 🚀', 2, 'AL'],
    ['Ada Lovelace Jr., MBA/JD', 2, 'AL'],
    ['Ada Lovelace, DO', 2, 'AL'],
    ['Ada Lovelace M.A.', 2, 'AL'],
    ['Dr. Lovelace, Esq.', 2, 'L'],
    ['Yo-Yo Ma', 2, 'YM'],
    ['Jack Yun MA', 2, 'JM'],
    ['Jack Yun MA, PhD', 2, 'JM'],
    ['Anh Tuan Do, MD', 2, 'AD'],
    ['Anh Tuan, Do', 2, 'AD'],
    ['Léon MBA', 2, 'LM'],
    ['Gabriel Léon Mba', 2, 'GM'],
    ['MD Abdul Karim', 2, 'MK'],
    ['Abdul Karim Md', 2, 'AM'],
    ['MD', 2, 'M'],
    ['', 2, undefined],
    [' ?! ', 2, undefined],
  ])('of %j, at most %i, are %j', (name, letters, expected) => {
    expect(shown(name, letters)).toBe(expected);
  });

  test('keep the dot of a Turkish i', () => {
    const textIn = (lang) => selectAvatar('a', { style, name: 'ismail ışık', lang }).art.text;
    expect(['tr', 'TR_tr', 'az-Latn', 'trv', undefined].map(textIn).join()).toBe('İI,İI,İI,II,II');
    expect(() => textIn('Turkish')).toThrow('lang must be a language tag');
  });

  test('are never more than asked for, and never broken', () => {
    fc.assert(
      fc.property(
        fc.string({ unit: 'grapheme' }),
        fc.integer({ min: 1, max: 3 }),
        (name, letters) => {
          const { text } = selectAvatar('a', { style, name, letters }).art;
          expect([...new Intl.Segmenter().segment(text)].length).toBeLessThanOrEqual(letters);
          expect(text.isWellFormed()).toBe(true);
        },
      ),
      { seed: 6, numRuns: 500 },
    );
  });

  test('meet WCAG AA on whatever is behind them', () => {
    const color = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
    const options = fc.record(
      {
        colors: fc.array(color, { minLength: 1, maxLength: 3 }),
        background: fc.oneof(color, fc.constantFrom(...BACKGROUNDS, '#0008')),
      },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(fc.nat(), options, (seed, given) => {
        const fills = createAvatar(seed, { ...given, style }).match(/(?<=fill=")#\w+/g);
        const [ground, ink] = fills.slice(-2).map(bytesOf);
        expect(ground[3]).toBe(1);
        expect(worstContrast([ink], [ground])).toBeGreaterThanOrEqual(4.5);
      }),
      { seed: 6, numRuns: 2000 },
    );
  });

  test('are drawn in a PNG, each in its own way, centred and clear of the edge', async () => {
    const seen = new Set();
    for (const text of [
      'A',
      'WWW',
      'Ấ',
      'Ж',
      '小明',
      '민준',
      'مع',
      'דכ',
      'प्रि',
      'สจ',
      '🦊F',
      '🇧🇷',
      '<&>',
      'ሀ',
      // Both are the figure.
      '',
      'Ꭰ',
    ]) {
      const onWarning = vi.fn();
      const svg = createAvatar('a', { style, text, size: 100, background: 'white' });
      const picture = PNG.sync.read(Buffer.from(await encodeAvatar(svg, { onWarning })));
      const inked = [];
      for (let pixel = 0; pixel < 10_000; pixel++) {
        if (Math.min(...at(picture, pixel, 0)) < 200) inked.push(pixel % 100);
      }
      const [left, right] = [Math.min(...inked), 99 - Math.max(...inked)];
      expect(Math.min(left, right), text).toBeGreaterThan(10);
      expect(Math.abs(left - right), text).toBeLessThan(8);
      expect(onWarning).toHaveBeenCalledTimes(text === 'Ꭰ' ? 1 : 0);
      seen.add(inked.join());
    }
    expect(seen.size).toBe(15);
  });
});

describe('creature', () => {
  const style = 'creature';

  test.each([...KIND_SETS.animals, ...KIND_SETS.characters])(
    'a %s shows each expression and accessory, attached and inside a circle',
    async (kind) => {
      const options = { style, kind, background: 'transparent' };
      const plain = await pictureOf('a', options);
      const variants = [
        ...EXPRESSIONS.slice(1).map((expression) => ({ expression })),
        ...ACCESSORIES.slice(1).map((accessory) => ({ accessory })),
      ];
      for (const variant of variants) {
        const picture = await pictureOf('a', { ...options, ...variant });
        const about = JSON.stringify(variant);
        expect(shareChanged(picture, plain), about).toBeGreaterThan(0.004);
        const rows = new Set();
        let outside = 0;
        for (let pixel = 0; pixel < 7000; pixel++) {
          if (picture.data[pixel * 4 + 3] < 128) continue;
          rows.add(Math.floor(pixel / 100));
          if (Math.hypot((pixel % 100) - 49.5, Math.floor(pixel / 100) - 49.5) > 50) outside++;
        }
        expect(outside, about).toBeLessThan(10);
        // Only a halo floats.
        if (variant.accessory !== 'halo') expect(rows.size, about).toBe(70 - Math.min(...rows));
      }
    },
  );

  test('an option changes its own part alone; seeds spread over all kinds', () => {
    const { art } = selectAvatar('a', { style });
    const changes = { expression: 'cool', accessory: 'hat', accent: '#ffd700' };
    expect(selectAvatar('a', { style, ...changes, accent: 'gold' }).art).toEqual({
      ...art,
      ...changes,
    });
    expect(createAvatar('a', { style, ...changes })).toContain('#ffd700');
    const kinds = Array.from({ length: 2400 }, (_, seed) => selectAvatar(seed, { style }).art.kind);
    for (const kind of KINDS)
      expect(Math.abs(kinds.filter((one) => one === kind).length - 200)).toBeLessThan(50);
  });
});

test.each([
  ['jpeg', /^\xff\xd8\xff/],
  ['webp', /^RIFF/],
])('a spec encodes as %s; a seed is no avatar', async (format, signature) => {
  expect(Buffer.from(await encodeAvatar(selectAvatar('a'), { format })).toString('latin1')).toMatch(
    signature,
  );
  await expect(encodeAvatar('a', { format })).rejects.toThrow('avatar must be a spec or the SVG');
});

const fillsOf = (svg) => svg.match(/(?<= fill=")#\w{6}/g);

test.each([{}, { colors: ['teal'] }, { colors: ['gold', 'navy'] }])(
  'shapes that overlap never share a colour, on any background: %o',
  (palette) => {
    for (let seed = 0; seed < 200; seed++) {
      const svg = createAvatar(seed, { style: 'shapes', background: 'transparent', ...palette });
      expect(new Set(fillsOf(svg)).size, `seed ${seed}`).toBe(3);
    }
  },
);

test.each([[['#003366']], [['gold', 'navy']]])(
  'pixels in %j get no dark ground',
  async (colors) => {
    for (let seed = 0; seed < 20; seed++) {
      const { data } = await pictureOf(seed, { style: 'pixels', colors, cell: 'circle' });
      expect(Math.min(...data.subarray(0, 3)), `seed ${seed}`).toBeGreaterThan(200);
    }
  },
);

test('white pixels beside a deep colour get no white ground', async () => {
  for (let seed = 0; seed < 20; seed++) {
    const options = { style: 'pixels', colors: ['navy', 'white'], cell: 'circle' };
    expect(at(await pictureOf(seed, options), 0, 0)[0], `seed ${seed}`).toBeLessThan(220);
  }
});

test('a cool creature with an eyepatch shows its other eye, as a plain one does', async () => {
  const options = { style: 'creature', kind: 'ghost', accessory: 'eyepatch' };
  const [cool, plain] = await Promise.all(
    ['cool', 'default'].map((expression) => pictureOf('a', { ...options, expression })),
  );
  const aboveMouth = ({ data }) => data.subarray(0, 58 * 100 * 4);
  expect(aboveMouth(cool).equals(aboveMouth(plain))).toBe(true);
  expect(cool.data.equals(plain.data)).toBe(false);
});

describe('pixels with cells', () => {
  test('are those of complexity, as far as that goes', () => {
    expect(createAvatar('a', { cells: 14, complexity: 1 })).toBe(
      createAvatar('a', { style: 'pixels', complexity: 10 }),
    );
    expect(() => createAvatar('a', { cells: 33 })).toThrow(
      'cells must be a whole number from 5 to 32',
    );
  });

  test.each([15, 32])('light the right ones of %i a side, in little markup', async (cells) => {
    const options = { cells, size: cells * 4, background: 'transparent' };
    const { columns, rows } = selectAvatar('a', options).art;
    const picture = await pictureOf('a', options);
    const lit = [...rows].map((_, y) =>
      [...columns].map((_, x) => at(picture, x * 4 + 2, y * 4 + 2)[3] > 0),
    );
    expect([columns.length, rows.length]).toEqual([cells, cells]);
    expect(lit).toEqual([...rows].map((row) => [...columns].map((column) => column !== row)));
    expect(createAvatar('a', options).length).toBeLessThan(4096);
  });
});

describe('shapes', () => {
  const fillsOf = (svg) =>
    [...svg.matchAll(/fill="(#\w+)"/g)].map(([, hex]) => Number.parseInt(hex.slice(3, 5), 16));

  test.each([
    { colors: ['white'] },
    { colors: ['white'], background: 'white' },
    { colors: ['#000', '#111'] },
  ])('stand out from the ground in %j', (options) => {
    for (let seed = 0; seed < 100; seed++) {
      const spec = selectAvatar(seed, { style: 'shapes', complexity: 1, ...options });
      const [ground, shape] = fillsOf(renderAvatar(spec));
      expect(Math.abs(ground - shape), `${seed}`).toBeGreaterThan(12);
    }
  });

  test('in other colours are never shifted', () => {
    for (let seed = 0; seed < 100; seed++) {
      const options = { style: 'shapes', complexity: 10, colors: ['#555'] };
      expect(selectAvatar(seed, options).art).not.toHaveProperty('shifts');
    }
  });
});
