import { createHash } from 'node:crypto';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import {
  ACCESSORIES,
  EXPRESSIONS,
  KINDS as FIRST_TWELVE,
} from '../../../../e2e/support/avatars.js';
import { encodeAvatar } from '../../../node/index.js';
import { createAvatar, renderAvatar, selectAvatar } from '../../index.js';
import { KIND_SETS } from './kind-sets.js';

const CHARACTERS = 'frog panda octopus knight bear penguin dragon ninja astronaut'.split(' ');
const OBJECTS =
  'paws planet rocket mushroom cactus cupcake pizza icecream diamond coffee-cup shield'.split(' ');
const ALL = [...FIRST_TWELVE, ...CHARACTERS, ...OBJECTS];

const style = 'creature';
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
const OUTFITS = EXPRESSIONS.flatMap((expression) =>
  ACCESSORIES.map((accessory) => ({ expression, accessory })),
);

function digestOf(kinds) {
  const hash = createHash('sha256');
  for (const kind of kinds) {
    OUTFITS.forEach((outfit, seed) => {
      const options = { style, kind, ...outfit, ...(seed % 7 === 0 && { colors: ['navy'] }) };
      hash.update(JSON.stringify(selectAvatar(seed, options)) + createAvatar(seed, options));
    });
  }
  return hash.digest('hex').slice(0, 16);
}

test('a seed keeps its spec and its picture, in every kind and outfit', () => {
  expect(digestOf([undefined, ...FIRST_TWELVE])).toBe('3818242d3cc6c840');
  expect(digestOf([...CHARACTERS, ...OBJECTS, 'any'])).toBe('6e15bdeb187d74b0');
});

test("'any' picks evenly among all, and the spec stores the pick", () => {
  const kinds = seeds(3200).map((seed) => selectAvatar(seed, { style, kind: 'any' }).art.kind);
  expect(new Set(kinds)).toEqual(new Set(ALL));
  for (const kind of ALL) {
    expect(Math.abs(kinds.filter((one) => one === kind).length - 100), kind).toBeLessThan(40);
    const seed = kinds.indexOf(kind);
    const stored = JSON.stringify(selectAvatar(seed, { style, kind: 'any' }));
    expect(renderAvatar(JSON.parse(stored))).toBe(createAvatar(seed, { style, kind }));
  }
});

test('each kind is in one set', () => {
  expect(Object.values(KIND_SETS).flat().sort()).toEqual([...ALL].sort());
});

test.each(OBJECTS)('a %s ignores expressions and accessories', (kind) => {
  const svgs = OUTFITS.map((outfit) => createAvatar('a', { style, kind, ...outfit }));
  expect(new Set(svgs).size).toBe(1);
});

test.each([...CHARACTERS, ...OBJECTS])('a %s varies in form, even with one face', (kind) => {
  const { art, ...spec } = selectAvatar('a', { style, kind });
  const outlines = seeds(100).map((seed) => {
    const build = { ...selectAvatar(seed, { style, kind }).art.build, spacing: 0 };
    const svg = renderAvatar({ ...spec, art: { ...art, build } });
    expect(svg).not.toMatch(/NaN|undefined/);
    return svg.match(/ d="[^"]*"/g).join();
  });
  expect(new Set(outlines).size).toBeGreaterThanOrEqual(9);
});

test.each(OBJECTS)('a %s lies inside a circle', async (kind) => {
  for (const seed of seeds(8)) {
    const svg = createAvatar(seed, { style, kind, size: 50, background: 'transparent' });
    const { data } = PNG.sync.read(Buffer.from(await encodeAvatar(svg)));
    // A raised paw's arm comes from below.
    const rows = kind === 'paws' ? 35 : 50;
    const reaches = seeds(rows * 50)
      .filter((pixel) => data[pixel * 4 + 3] > 127)
      .map((pixel) => Math.hypot((pixel % 50) - 24.5, Math.floor(pixel / 50) - 24.5));
    expect(Math.max(...reaches), `seed ${seed}`).toBeGreaterThan(15);
    expect(Math.max(...reaches), `seed ${seed}`).toBeLessThan(24);
  }
});
