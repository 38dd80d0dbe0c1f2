import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { fromHex } from '../core/color.js';
import { hueTurn } from '../core/math.js';
import { toOklch } from '../core/oklch.js';
import { choosePalette } from './choose-palette.js';
import { colorsFromImage } from './index.js';
import { lookAlike } from './likeness.js';
import { swatchesOf } from './swatches.js';

class Pixels {
  height = 1;
  constructor(bytes) {
    this.data = Uint8ClampedArray.from(bytes);
    this.width = bytes.length / 4;
  }
}
vi.stubGlobal('ImageData', Pixels);

/** Takes the number of pixels of each colour. */
function swatches(counts) {
  const bytes = Object.entries(counts).flatMap(([hex, count]) =>
    Array(count).fill(fromHex(hex).map((channel) => Math.round(channel * 255))),
  );
  return swatchesOf(new Pixels(bytes.flat()));
}
const oklch = (hex) => toOklch(fromHex(hex));
const paletteOf = (counts) => choosePalette(swatches(counts)).map(oklch);
const hueGap = ([, , hue], hex) => Math.abs(hueTurn(hue, oklch(hex)[2]));

/** The colour and its neighbours, as a photograph has them. */
function noisy(hex, count) {
  const base = Number.parseInt(hex.slice(1), 16);
  const near = (index) => base + (index % 3) + (((index / 3) % 3) << 8) + ((index / 9) << 16);
  return Object.fromEntries(
    Array.from({ length: 27 }, (_, index) => [
      `#${near(index).toString(16).padStart(6, '0')}`,
      count,
    ]),
  );
}

describe("a picture's palette", () => {
  it('leaves out a dull surround and small patches beside a vivid subject', () => {
    const colors = paletteOf({ '#e0191b': 500, '#46502f': 250, '#8890d8': 30 });
    expect(Math.max(...colors.map((color) => hueGap(color, '#e0191b')))).toBeLessThan(30);
  });

  it('is three to five different colours, neither black nor white, whatever the picture', () => {
    const hex = fc.stringMatching(/^#[0-9a-f]{6}$/);
    const pictures = fc.dictionary(hex, fc.integer({ min: 1, max: 60 }), {
      minKeys: 1,
      maxKeys: 30,
      size: 'max',
    });
    const small = fc.dictionary(hex, fc.integer({ min: 1, max: 200 }), { minKeys: 1, maxKeys: 3 });
    fc.assert(
      fc.property(fc.oneof(pictures, small), (counts) => {
        const colors = choosePalette(swatches(counts));
        expect(colors.join()).toMatch(/^#[0-9a-f]{6}(,#[0-9a-f]{6}){2,4}$/);
        expect(new Set(colors).size).toBe(colors.length);
        for (const [lightness] of colors.map(oklch)) {
          expect(lightness).toBeGreaterThan(0.25);
          expect(lightness).toBeLessThan(0.96);
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it.each(['#000000', '#777777', '#fdfdfd'])('of %s is a range of greys', (grey) => {
    const palette = paletteOf(noisy(grey, 20));
    const lightnesses = palette.map(([lightness]) => lightness);
    expect(Math.max(...lightnesses) - Math.min(...lightnesses)).toBeGreaterThan(0.1);
    for (const [, chroma] of palette) expect(chroma).toBeLessThan(0.012);
  });

  it.each(['#d4121e', '#8ace00', '#060c28', '#faf0dc'])('of %s alone keeps to its hue', (hex) => {
    for (const color of paletteOf(noisy(hex, 20))) {
      expect(hueGap(color, hex)).toBeLessThan(18);
      expect(color[1]).toBeGreaterThan(0.02);
    }
  });

  it.each(['#080808', '#808080', '#fafafa'])('leads with a small accent on %s', (ground) => {
    const [first] = paletteOf({ ...noisy(ground, 37), '#f01428': 6 });
    expect(hueGap(first, '#f01428')).toBeLessThan(3);
  });

  it('has each of three hues', () => {
    const counts = { '#dd1f1f': 60, '#1b3fa0': 25, '#f7d117': 15 };
    const palette = paletteOf(counts);
    for (const hex of Object.keys(counts)) {
      expect(Math.min(...palette.map((color) => hueGap(color, hex)))).toBeLessThan(3);
    }
  });

  it('ignores what is transparent, and reads what is faint all over', () => {
    const opaque = paletteOf({ '#0060ff': 10 });
    expect(paletteOf({ '#0060ff': 10, '#ff000000': 900, '#00000020': 90 })).toEqual(opaque);
    expect(paletteOf({ '#0060ff30': 10, '#00000000': 900 })).toEqual(opaque);
    expect(() => paletteOf({ '#ff000000': 10 })).toThrow(/every pixel is transparent/);
  });
});

it('frames are alike until their colours change', () => {
  const frame = swatches({ '#203060': 70, '#f08020': 30 });
  expect(lookAlike(frame, swatches({ '#223264': 55, '#ee8426': 45 }))).toBe(true);
  expect(lookAlike(frame, swatches({ '#203060': 70, '#20c060': 30 }))).toBe(false);
  expect(lookAlike(frame, swatches({ '#203060': 100 }))).toBe(false);
});

it('under Node, colorsFromImage says that it needs a browser', async () => {
  await expect(colorsFromImage(new Blob(['a']))).rejects.toThrow(/needs a browser/);
});
