// What every finish promises, without a browser. `e2e/looks.spec.ts` has the rest.
import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { psnr, shrunk } from '../../../bench/pixels.js';
import {
  between,
  expectReadable,
  filmOf,
  holds,
  meanChange,
  settingsOf,
} from '../../../e2e/support/film.js';
import { renderOrbs } from '../../node/render-orbs.js';
import { orbsSvg } from '../handle/orbs-svg.js';
import { LOOK_NAMES } from '../looks/library.js';
import { presets } from '../presets.js';
import { paletteFor } from '../scene/settings.js';
import { finishedNamed } from './every-finish.js';
import { FINISH_NAMES } from './library.js';

const FINISHES = FINISH_NAMES.slice(1);
const looks = fc.constantFrom(...LOOK_NAMES);

const greenAt = ({ width, data }, x, y) => data[(y * width + x) * 4 + 1];

/** How much each pixel differs from the one that is `shift` to its right, on average. */
function mismatch(picture, shift) {
  let sum = 0;
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x + shift < picture.width; x++)
      sum += Math.abs(greenAt(picture, x, y) - greenAt(picture, x + shift, y));
  }
  return sum / (picture.height * (picture.width - shift));
}

it('has a line in the registry for every folder, and a preset for every finish', () => {
  const folders = readdirSync('src/orbs/finishes').filter(
    (name) => !name.includes('.') && name !== 'pattern',
  );
  expect(FINISHES.toSorted()).toEqual(folders.toSorted());
  expect(new Set(Object.values(presets).map(({ finish = 'none' }) => finish))).toEqual(
    new Set(FINISH_NAMES),
  );
});

describe.each(FINISHES)('%s', (finish) => {
  it.each(LOOK_NAMES)('changes %s, at each scale, and loops and swells with it', (look) => {
    const options = { look, theme: 'dark', layout: 'fill', loop: 20 };
    const at = filmOf({ ...options, finish }, 96, 54);
    expect(psnr(at(3), filmOf(options, 96, 54)(3))).toBeLessThan(36);
    expect(psnr(at(3), filmOf({ ...options, finish, finishScale: 0.3 }, 96, 54)(3))).toBeLessThan(
      38,
    );
    expect(psnr(at(3), at(23))).toBeGreaterThan(60);
    expect(meanChange(at(3), at(11))).toBeGreaterThan(0.2);
    expect(meanChange(at(3), at(3, { swell: 1 }))).toBeGreaterThan(3);
  });

  it('keeps text readable on every pixel behind what it avoids', () => {
    expectReadable(
      24,
      fc.record({ look: looks, finish: fc.constant(finish), finishScale: between(0.25, 4) }),
    );
  });

  it('paints every pixel at the ends of every range', () => {
    const ends = fc.record({
      look: looks,
      finishScale: fc.constantFrom(0.25, 4),
      count: fc.constantFrom(1, 64),
      size: fc.constantFrom(0.1, 4),
      blur: fc.constantFrom(0, 4),
    });
    holds(16, ends, fc.constantFrom([1, 1], [200, 1], [1, 200], [32, 18]), (options, size) => {
      const { data } = filmOf({ finish, ...options }, ...size)(5);
      expect(data.every((byte, index) => index % 4 < 3 || byte === 255)).toBe(true);
    });
  });

  it('holds its pattern still while the picture moves', () => {
    const at = filmOf({ look: 'mesh', finish, theme: 'dark' }, 240, 135);
    const picture = at(5);
    // A pattern that moved by a pixel in that frame would change as much as neighbours differ.
    expect(meanChange(picture, at(5 + 1 / 60))).toBeLessThan(mismatch(picture, 1) / 8);
  });

  it('has the same pattern at twice the pixels', () => {
    const options = { look: 'mesh', finish, theme: 'dark' };
    const usual = filmOf(options, 240, 135)(5);
    const scaled = shrunk(filmOf(options, 480, 270)(5, { cssHeight: 135 }), 2);
    const finer = shrunk(filmOf(options, 480, 270)(5), 2);
    expect(psnr(usual, scaled)).toBeGreaterThan(30);
    expect(psnr(usual, scaled)).toBeGreaterThan(psnr(usual, finer) + 6);
  });

  it("lies on whole pixels of any screen, within the GPU's limits", () => {
    const ratios = fc.constantFrom(0.9, 1, 1.1, 1.25, 1.5, 2, 2.625, 3);
    const sides = fc.integer({ min: 1, max: 9000 });
    holds(
      60,
      sides,
      sides,
      ratios,
      between(0.25, 4),
      between(0.1, 1),
      (width, cssHeight, ratio, finishScale, resolution) => {
        const settings = settingsOf({ look: 'mesh', finish, finishScale });
        const look = finishedNamed(settings);
        const scene = look
          .fieldOf(settings, paletteFor(settings))
          .sceneAt({ aspect: width / cssHeight, time: 0, cssHeight });
        const grid = look.gridFor(scene, cssHeight * ratio, 'screen', resolution);
        const { texel } = grid.fit;
        expect(texel.width % 1).toBe(0);
        expect(grid.width * texel.width).toBeGreaterThan(width * ratio - 0.01);
        expect(grid.height * texel.height).toBeGreaterThan(cssHeight * ratio - 0.01);
        expect(Math.max(grid.width, grid.height)).toBeLessThanOrEqual(4096);
      },
    );
  });

  it('leaves the ground transparent', () => {
    const { data } = filmOf({ finish, theme: 'dark', background: 'none' }, 160, 90)();
    const alphas = data.filter((_, index) => index % 4 === 3);
    expect(alphas.filter((alpha) => alpha < 32).length / alphas.length).toBeGreaterThan(0.2);
    expect(Math.max(...alphas)).toBe(255);
  });

  it('is the same picture from renderOrbs and inside its SVG', async () => {
    const options = { finish, seed: 'acme', theme: 'dark', background: 'gradient' };
    const size = { width: 240, height: 135, time: 9 };
    const [, base64] = /base64,([\w+/=]+)"/.exec(orbsSvg({ ...options, ...size }));
    const png = PNG.sync.read(Buffer.from(await renderOrbs({ ...options, ...size })));
    expect(psnr(PNG.sync.read(Buffer.from(base64, 'base64')), png)).toBeGreaterThan(45);
    expect(psnr(png, filmOf(options, 240, 135)(9))).toBe(Infinity);
  });
});

it.each([
  ['fluted', 1, 36],
  ['fluted', 1.25, 45],
  ['halftone', 1, 14],
  ['halftone', 1.25, 18],
  ['halftone', 3, 42],
])('%s at a ratio of %d repeats after exactly %d pixels', (finish, ratio, period) => {
  const picture = filmOf(
    { finish, layout: 'fill', size: 4, blur: 4 },
    1600,
    20,
  )(0, { cssHeight: 20 / ratio });
  for (const near of [period - 1, period + 1])
    expect(mismatch(picture, period)).toBeLessThan(mismatch(picture, near));
});

it('dithers in a few colours', () => {
  const { data } = filmOf({ look: 'mesh', finish: 'dither' }, 320, 180)();
  const colors = new Set(new Uint32Array(data.buffer)).size;
  expect(colors).toBeGreaterThan(5);
  expect(colors).toBeLessThanOrEqual(16);
});

it('exports the squares that the screen showed, however they were rounded there', () => {
  holds(4, between(0.25, 2), (finishScale) => {
    const options = { look: 'mesh', finish: 'dither', finishScale };
    const doubled = filmOf(options, 480, 360)(5, { cssHeight: 180, screenRatio: 1 });
    expect(psnr(filmOf(options, 240, 180)(5), shrunk(doubled, 2))).toBeGreaterThan(40);
  });
});
