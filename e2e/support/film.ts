// Pictures of a background from its CPU painter, for the unit tests of looks and finishes.
import fc from 'fast-check';
import { expect } from 'vitest';
import { contrast, fromHex } from '../../src/core/color.js';
import { checkOptions } from '../../src/core/options.js';
import { picturePainter } from '../../src/orbs/drawing/picture.js';
import { finishedNamed } from '../../src/orbs/finishes/every-finish.js';
import { lookDeclarations } from '../../src/orbs/options.js';
import { paletteFor } from '../../src/orbs/scene/settings.js';
import { Responder } from '../../src/orbs/timing/responder.js';

export const between = (min, max) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
const hexes = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
export const themes = fc.constantFrom('light', 'dark');
export const palettes = fc.oneof(
  fc.record({ hue: fc.nat(359) }),
  fc.record({
    colors: fc.array(fc.oneof(hexes, fc.constantFrom('#000000', '#ffffff', '#ffff00')), {
      minLength: 1,
      maxLength: 8,
    }),
  }),
);
export const holds = (numRuns, ...property) =>
  fc.assert(fc.property(...property), { seed: 1, numRuns });

export const settingsOf = (options) =>
  checkOptions(lookDeclarations, { seed: 'acme', background: 'gradient', ...options });

/** Gives pictures of these options, at any moment. */
export function filmOf(options, width = 64, height = 36) {
  const settings = settingsOf(options);
  const look = finishedNamed(settings);
  const { backdrop, sceneAt } = look.fieldOf(settings, paletteFor(settings));
  return (time = 0, more = {}) => {
    const data = new Uint8ClampedArray(width * height * 4);
    const scene = sceneAt({ aspect: width / height, time, ...more });
    picturePainter({ look, scene, backdrop, width, height, grain: settings.grain })(
      data,
      0,
      height,
    );
    return { width, height, data };
  };
}

/** The frames of a background that plays while `drive` sets its energy, or scrolls, before each. */
export function framesOf(options, drive, { seconds = 2, hertz = 60, size = [32, 24] } = {}) {
  const at = filmOf(options, ...size);
  const state = { options: settingsOf(options), time: 0, energy: 0, swell: 0 };
  const responder = new Responder(state);
  return Array.from({ length: seconds * hertz }, (_, frame) => {
    drive(frame / hertz, state, responder);
    responder.advance(1000 / hertz);
    return at(state.time, { swell: state.swell });
  });
}

export function colorsIn({ data }) {
  const colors = [];
  for (let start = 0; start < data.length; start += 4) {
    colors.push([
      data[start] / 255,
      data[start + 1] / 255,
      data[start + 2] / 255,
      data[start + 3] / 255,
    ]);
  }
  return colors;
}

export function meanChange(one, other) {
  return (
    one.data.reduce((sum, byte, index) => sum + Math.abs(byte - other.data[index]), 0) /
    one.data.length
  );
}

/** The promise of contrast under `avoid`, for any of these looks and finishes, at any energy. */
export function expectReadable(runs, styles) {
  const obstacle = fc
    .tuple(between(0, 1.4), between(0, 0.8), between(0.1, 1), between(0.06, 0.6))
    .map(([left, top, width, height]) => [left, top, left + width, top + height]);
  const options = fc.record({
    seed: fc.string(),
    theme: themes,
    grain: fc.constantFrom(0, 0, 1),
    size: between(0.4, 3),
  });
  holds(
    runs,
    options,
    styles,
    palettes,
    fc.array(obstacle, { minLength: 1, maxLength: 3 }),
    between(0, 600),
    fc.oneof(fc.constantFrom(0, 1), between(0, 1)),
    (given, style, palette, obstacles, time, swell) => {
      const all = { ...style, ...given, ...palette };
      const ink = fromHex(paletteFor(settingsOf(all)).customProperties()['--text-color']);
      const behind = colorsIn(filmOf(all)(time, { obstacles, swell })).filter((_, pixel) => {
        const [x, y] = [((pixel % 64) + 0.5) / 36, (Math.floor(pixel / 64) + 0.5) / 36];
        return obstacles.some(
          ([left, top, right, bottom]) => x > left && x < right && y > top && y < bottom,
        );
      });
      expect(behind.length).toBeGreaterThan(0);
      expect(Math.min(...behind.map((color) => contrast(ink, color)))).toBeGreaterThanOrEqual(4.5);
    },
  );
}

/** Of a colour in OKLCH. */
export const isOlive = ([lightness, chroma, hue]) =>
  lightness < 0.72 && chroma > 0.04 && hue > 75 && hue < 130;
