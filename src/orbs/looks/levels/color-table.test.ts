import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isOlive } from '../../../../e2e/support/film.js';
import { contrast, fromHex } from '../../../core/color.js';
import { toOklch } from '../../../core/oklch.js';
import { ColorPalette, valuesOf } from '../../../core/palette.js';
import { colorTable, LEVELS, overBackdrop, TINTS } from './color-table.js';
import { SHELTER_SIDE, safeLevelOf, shelterAt, shelterOf, squeezed } from './shelter.js';

const hexes = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
const extremes = fc.constantFrom('#000000', '#ffffff', '#ffff00', '#0000ff', '#808080');
const colorLists = fc.array(fc.oneof(hexes, extremes), { minLength: 1, maxLength: 8 });
const themes = fc.constantFrom('light', 'dark');
const shares = fc.nat(1000).map((step) => step / 1000);
const holds = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 1, numRuns });
const HUES = Array.from({ length: 360 }, (_, hue) => hue);

function tableOf({ fillsBox, ...options }) {
  const palette = new ColorPalette(options);
  const { ground, text } = valuesOf(palette);
  const table = overBackdrop(colorTable(palette, fillsBox), 1, ground);
  const at = (level, tint) => [...table.subarray((tint * LEVELS + level) * 4).subarray(0, 4)];
  const rows = Array.from({ length: TINTS }, (_, tint) =>
    Array.from({ length: LEVELS }, (_, level) => at(level, tint)),
  );
  return { table, rows, text };
}

describe("a palette's ramp", () => {
  it('rises in lightness for every hue, and is never olive', () => {
    for (const hue of HUES) {
      const ramp = new ColorPalette({ hue }).ramp.map((hex) => toOklch(fromHex(hex)));
      for (const [index, [lightness]] of ramp.slice(1).entries())
        expect(lightness - ramp[index][0]).toBeGreaterThan(0.07);
      expect(ramp.filter(isOlive)).toEqual([]);
    }
  });

  it('rises for any colours, holds the first as it was given, and is in the CSS properties', () => {
    holds(300, colorLists, (colors) => {
      const palette = new ColorPalette({ colors });
      const lightness = palette.ramp.map((hex) => toOklch(fromHex(hex))[0]);
      expect(lightness).toEqual(lightness.toSorted((one, other) => one - other));
      expect(palette.ramp).toContain(colors[0]);
      expect([1, 2, 3, 4, 5].map((place) => palette.customProperties()[`--ramp-${place}`])).toEqual(
        palette.ramp,
      );
    });
  });
});

describe('the colour table', () => {
  it.each(['light', 'dark'])('has no olive and no step for any hue in the %s theme', (theme) => {
    for (const hue of HUES.filter((value) => value % 10 === 0)) {
      const { rows } = tableOf({ hue, theme });
      expect(rows.flat().map(toOklch).filter(isOlive)).toEqual([]);
      // A band is a sudden change of slope.
      const bends = rows.flatMap((row) =>
        row
          .slice(2)
          .map((color, level) =>
            Math.max(
              ...color.map((value, channel) =>
                Math.abs(value - 2 * row[level + 1][channel] + row[level][channel]),
              ),
            ),
          ),
      );
      expect(Math.max(...bends) * 255).toBeLessThan(4);
    }
  });

  it('keeps its chroma between opposite hues of one lightness', () => {
    const { rows } = tableOf({ colors: ['#f0506e', '#00a896'], theme: 'dark' });
    expect(Math.min(...rows.map((row) => toOklch(row[(LEVELS - 1) * 0.625])[1]))).toBeGreaterThan(
      0.06,
    );
  });

  it('gives white no grey shades beside a colour', () => {
    const { rows } = tableOf({ colors: ['white', 'gold'], theme: 'light' });
    expect(Math.min(...rows.map((row) => toOklch(row.at(-1))[1]))).toBeGreaterThan(0.08);
  });

  it.each(['#ffd400', '#ff9900', '#d4af37'])('leads from black to %s through amber', (color) => {
    const { rows } = tableOf({ colors: [color, 'black'], theme: 'dark' });
    const shades = rows.flatMap((row) => row.slice(20, 44)).map(toOklch);
    expect(shades.filter(isOlive)).toEqual([]);
    expect(Math.min(...shades.map(([, , hue]) => hue))).toBeGreaterThan(30);
    expect(Math.max(...shades.map(([, , hue]) => hue))).toBeLessThan(100);
  });

  it('leaves a given black to the dark ground, and its levels to the colour', () => {
    const { rows } = tableOf({ colors: ['#0066ff', 'black'], theme: 'dark' });
    expect(Math.min(...rows.map((row) => toOklch(row[24])[0]))).toBeGreaterThan(0.2);
  });

  it('keeps a look that fills its box light in the light theme, whatever its colours', () => {
    holds(60, colorLists, (colors) => {
      const { rows } = tableOf({ colors, theme: 'light', fillsBox: true });
      const halfway = rows.map((row) => toOklch(row[(LEVELS - 1) / 2])[0]);
      expect(Math.min(...halfway)).toBeGreaterThan(0.62);
    });
  });

  it('is readable up to its safe level, for any palette, tint and grain', () => {
    const given = fc.record({ colors: colorLists, fillsBox: fc.boolean() });
    const palettes = fc.oneof(fc.record({ hue: fc.nat(359) }), given);
    holds(150, palettes, themes, fc.constantFrom(0, 0.3), (palette, theme, speck) => {
      const { table, rows, text } = tableOf({ ...palette, theme });
      const last = Math.ceil(safeLevelOf(table, text, speck) * (LEVELS - 1) - 1e-9);
      const specked = (color) =>
        color.map((value) => value + ((theme === 'dark' ? 1 : 0) - value) * speck);
      const ratios = rows.flatMap((row) =>
        row.slice(0, last + 1).map((color) => contrast(text, specked(color))),
      );
      expect(Math.min(...ratios)).toBeGreaterThanOrEqual(4.5);
    });
  });
});

describe('the shelter', () => {
  it('squeezes every level under the safe one, and keeps their order', () => {
    holds(300, shares, shares, shares, (level, shelter, share) => {
      const safeLevel = 0.01 + 0.99 * share;
      expect(squeezed(level, 1, safeLevel)).toBeLessThanOrEqual(safeLevel + 1e-12);
      expect(squeezed(level, 0, safeLevel)).toBeCloseTo(level);
      expect(squeezed(level + 0.01, shelter, safeLevel)).toBeGreaterThan(
        squeezed(level, shelter, safeLevel),
      );
    });
  });

  it('is full at every point of the text in any box, and has no edge', () => {
    holds(100, fc.constantFrom(0.25, 1, 16 / 9, 10), shares, shares, (aspect, across, down) => {
      const [u, v] = [across * 0.99, down * 0.99];
      const shelter = shelterOf([[u * aspect, v, u * aspect + 0.001, v + 0.001]], aspect);
      expect(shelterAt(shelter, u, v)).toBe(1);
      const steps = shelter
        .slice(SHELTER_SIDE)
        .map((value, index) => Math.abs(value - shelter[index]));
      expect(Math.max(...steps)).toBeLessThan(0.16);
    });
  });
});
