// What every look promises, without a browser. `e2e/looks.spec.ts` has the rest.
import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { psnr } from '../../../bench/pixels.js';
import {
  between,
  colorsIn,
  expectReadable,
  filmOf,
  framesOf,
  holds,
  meanChange,
  settingsOf,
  themes,
} from '../../../e2e/support/film.js';
import {
  ALLOWED_FLASH_SHARE,
  flashShare,
  squareWave,
  VIVID,
} from '../../../e2e/support/flashes.js';
import { fromHex } from '../../core/color.js';
import { hueTurn } from '../../core/math.js';
import { toOklch } from '../../core/oklch.js';
import { OrbField } from '../../embed/react.js';
import { renderOrbs } from '../../node/render-orbs.js';
import { orbsSvg } from '../handle/orbs-svg.js';
import { presets } from '../presets.js';
import { paletteFor } from '../scene/settings.js';
import { lookNamed } from './every-look.js';
import { firstLook, ignoredBy, LOOK_NAMES, loadLook } from './library.js';

const DAY = 86_400;
const EIGHT_COLORS = [
  '#e6194b',
  '#f58231',
  '#ffe119',
  '#3cb44b',
  '#42d4f4',
  '#4363d8',
  '#911eb4',
  '#f032e6',
];
const IN_THE_RAMP = LOOK_NAMES.filter((name) => name !== 'orbs');

function labOf(color) {
  const [lightness, chroma, hue] = toOklch(color);
  return [
    lightness,
    chroma * Math.cos((hue * Math.PI) / 180),
    chroma * Math.sin((hue * Math.PI) / 180),
  ];
}

const distance = (one, other) =>
  Math.sqrt((one[0] - other[0]) ** 2 + (one[1] - other[1]) ** 2 + (one[2] - other[2]) ** 2);

it('has a line in the registry for every folder, and presets for every look', async () => {
  const folders = readdirSync('src/orbs/looks').filter(
    (name) => !name.includes('.') && name !== 'levels',
  );
  expect(LOOK_NAMES.toSorted()).toEqual(folders.toSorted());
  expect(new Set(Object.values(presets).map(({ look = 'orbs' }) => look))).toEqual(
    new Set(LOOK_NAMES),
  );
  for (const name of LOOK_NAMES) expect(await loadLook(name)).toBe(lookNamed(name));
});

describe.each(LOOK_NAMES)('%s', (look) => {
  it('loops without a seam or a jolt, and moves', () => {
    holds(8, fc.string(), between(4, 200), (seed, loop) => {
      const at = filmOf({ look, seed, loop });
      for (const time of [-0.3, 0, 0.3])
        expect(psnr(at(time), at(loop + time))).toBeGreaterThan(70);
      expect(meanChange(at(-0.02), at(0.02))).toBeLessThan(1);
      expect(meanChange(at(0), at(loop * 0.4))).toBeGreaterThan(0.2);
    });
  });

  it('moves as gently after a day, or three years, as in its first minute', () => {
    const at = filmOf({ look, theme: 'dark' });
    const [first, ...later] = [0, DAY, 1e8 - 60].map((start) => {
      const steps = Array.from({ length: 10 }, (_, step) => start + step * 5.7).map((time) =>
        meanChange(at(time), at(time + 0.25)),
      );
      expect(Math.max(...steps)).toBeLessThan(4);
      return steps.reduce((sum, step) => sum + step);
    });
    for (const pace of later) expect(Math.abs(Math.log2(pace / first))).toBeLessThan(1);
  });

  it('ignores the options that it says it does, and heeds the others', () => {
    const usual = filmOf({ look })(3);
    const changes = {
      layout: 'fill',
      angle: 160,
      count: 3,
      size: 0.6,
      blur: 3,
      opacity: 0.4,
      speed: 3,
      grain: 1,
      seed: 'other',
    };
    const unheeded = Object.keys(changes).filter(
      (name) => meanChange(usual, filmOf({ look, [name]: changes[name] })(3)) === 0,
    );
    expect(unheeded.toSorted()).toEqual(ignoredBy(look).toSorted());
  });

  it('swells plainly with energy, and by degrees', () => {
    holds(8, fc.string(), themes, between(0, 600), (seed, theme, time) => {
      const at = filmOf({ look, seed, theme });
      const [slight, half, full] = [0.02, 0.5, 1].map((swell) =>
        meanChange(at(time), at(time, { swell })),
      );
      expect(slight).toBeLessThan(1);
      expect(half).toBeGreaterThan(2);
      expect(full).toBeGreaterThan(half * 1.3);
    });
  });

  it('keeps its grid, its lattice and its textures as it swells', () => {
    const settings = settingsOf({ look });
    const own = lookNamed(look);
    const { sceneAt } = own.fieldOf(settings, paletteFor(settings));
    const [resting, swollen] = [0, 1].map((swell) => {
      const scene = sceneAt({ aspect: 1.6, time: 3, swell, obstacles: [[0.1, 0.1, 0.5, 0.3]] });
      const grid = own.gridFor(scene, 900, 'screen');
      const { cells, textures = {} } = own.gpu.job?.(scene, grid) ?? {};
      return [
        grid.width,
        grid.height,
        cells?.width,
        cells?.height,
        ...Object.values(textures).map(({ values }) => values),
      ];
    });
    for (const [index, part] of resting.entries()) expect(swollen[index]).toBe(part);
  });

  it.each(VIVID)(
    'does not flash in the $theme theme at the worst beat, or the fastest scrolling',
    (vivid) => {
      const beat = (seconds, state) => {
        state.energy = squareWave(2.2)(seconds);
      };
      const scroll = (_, state, responder) => {
        state.options.scrollSpeed = 8;
        responder.addScroll(1);
      };
      for (const drive of [beat, scroll])
        expect(flashShare(framesOf({ look, ...vivid }, drive), 60)).toBeLessThan(
          ALLOWED_FLASH_SHARE,
        );
    },
  );

  it('keeps text readable on every pixel behind what it avoids', () => {
    expectReadable(30, fc.constant({ look }));
  });

  it('paints every pixel at the ends of every range', () => {
    const ends = fc.record({
      count: fc.constantFrom(1, 2, 64),
      size: fc.constantFrom(0.1, 4),
      blur: fc.constantFrom(0, 4),
      loop: fc.constantFrom(undefined, 1),
    });
    holds(16, ends, fc.constantFrom([1, 1], [200, 1], [1, 200], [32, 18]), (options, size) => {
      const { data } = filmOf({ look, hue: 200, ...options }, ...size)(5, {
        pull: { x: 0.5, y: 0.5, strength: -1 },
        swell: 1,
      });
      // A number that is not one would come out as transparent black.
      expect(data.every((byte, index) => index % 4 < 3 || byte === 255)).toBe(true);
    });
  });
});

describe.each(IN_THE_RAMP)('%s', (look) => {
  it('is never flat, in any box from 1:4 to 10:1', () => {
    const boxes = fc.constantFrom([16, 64], [24, 52], [36, 36], [48, 27], [120, 12]);
    holds(
      40,
      fc.string(),
      fc.nat(359),
      themes,
      boxes,
      between(0, 600),
      (seed, hue, theme, box, time) => {
        const lightness = colorsIn(filmOf({ look, seed, hue, theme }, ...box)(time)).map(
          (color) => toOklch(color)[0],
        );
        expect(Math.max(...lightness) - Math.min(...lightness)).toBeGreaterThan(0.12);
      },
    );
  });

  it.each([
    [['#ff5a1f']],
    [['#0057ff', '#ffd500']],
    [['#555555', '#aaaaaa']],
    [['#000000', '#ffffff']],
    [['#e5484d', '#30a46c', '#0090ff']],
    [EIGHT_COLORS],
  ])('shows each of %j within a minute', (colors) => {
    for (const theme of ['light', 'dark']) {
      const at = filmOf({ look, colors, theme });
      const seen = [0, 15, 30, 45, 60].flatMap((time) => colorsIn(at(time)).map(labOf));
      for (const hex of colors) {
        const wanted = labOf(fromHex(hex));
        const nearest = seen.reduce((least, color) => Math.min(least, distance(color, wanted)), 1);
        expect(nearest, `${hex} in the ${theme} theme`).toBeLessThan(0.06);
      }
    }
  });

  it('has a transparent ground, which over the palette gives the same picture', () => {
    for (const theme of ['light', 'dark']) {
      const clear = filmOf({ look, theme, background: 'none' })();
      const opaque = filmOf({ look, theme })();
      const settings = settingsOf({ look, theme });
      const [ground] = firstLook(look).fieldOf(settings, paletteFor(settings)).backdrop;
      const data = colorsIn(clear).flatMap((color) =>
        color.map((channel, index) => 255 * (channel * color[3] + ground[index] * (1 - color[3]))),
      );
      expect(psnr({ ...clear, data }, opaque)).toBeGreaterThan(44);
    }
    const { data } = filmOf({ look, background: 'none', opacity: 0.4 })();
    expect(Math.max(...data.filter((_, index) => index % 4 === 3))).toBeLessThan(128);
  });

  it('is the same picture from renderOrbs and inside its SVG', async () => {
    const options = {
      look,
      seed: '"><script>',
      theme: 'dark',
      background: 'gradient',
      width: 240,
      height: 135,
      time: 9,
    };
    const svg = orbsSvg(options);
    const [, base64] =
      /^<svg [^>]+><image [^>]*href="data:image\/png;base64,([\w+/=]+)"\/><\/svg>$/.exec(svg);
    const png = PNG.sync.read(Buffer.from(await renderOrbs(options)));
    expect(psnr(PNG.sync.read(Buffer.from(base64, 'base64')), png)).toBeGreaterThan(45);
    expect(psnr(png, filmOf({ look, seed: options.seed, theme: 'dark' }, 240, 135)(9))).toBe(
      Infinity,
    );
    expect(orbsSvg({ ...options, width: 16_384, height: 9000 }).length).toBeLessThan(700_000);
  });

  it("has a stand-in in its own colours for a server's HTML", () => {
    const markup = renderToString(
      createElement(OrbField, { look, colors: ['#00a040'], theme: 'dark' }),
    );
    const stops = [...markup.matchAll(/stop-color="(#\w+)"/g)].map(([, hex]) =>
      toOklch(fromHex(hex)),
    );
    expect(markup).not.toContain('<circle');
    const [, chroma, hue] = stops.toSorted((one, other) => other[1] - one[1])[0];
    expect(chroma).toBeGreaterThan(0.08);
    expect(Math.abs(hue - 150)).toBeLessThan(30);
  });
});

it('would see a flash, if a look had one', () => {
  const at = filmOf({ look: 'dunes', ...VIVID[0] }, 32, 24);
  const unsmoothed = (hertz) =>
    Array.from({ length: 90 }, (_, frame) => at(0, { swell: squareWave(hertz)(frame / 60) }));
  expect(flashShare(unsmoothed(4), 60)).toBeGreaterThan(2 * ALLOWED_FLASH_SHARE);
  expect(flashShare(unsmoothed(3), 60)).toBe(0);
});

it('softens the spines of dunes as the blur grows', () => {
  const steepestAcross = (blur) => {
    const { data } = filmOf({ look: 'dunes', theme: 'dark', count: 1, blur }, 480, 270)();
    // The last row lies below every skyline, which stays sharp.
    const reds = data.slice(-480 * 4).filter((_, index) => index % 4 === 0);
    return Math.max(...Array.from(reds.slice(1), (red, x) => Math.abs(red - reds[x])));
  };
  expect(steepestAcross(4)).toBeLessThan(steepestAcross(1) * 0.6);
});

it("hangs curtains far enough down to fill a phone's screen", () => {
  holds(12, fc.string(), (seed) => {
    const colors = colorsIn(filmOf({ look: 'curtains', seed, hue: 280 }, 18, 40)());
    const nearTheFoot = colors.slice(18 * 29, 18 * 34).map((color) => toOklch(color)[0]);
    expect(Math.min(...nearTheFoot)).toBeLessThan(0.85);
  });
});

it('spreads eight colours so wide in a mesh that they make no stripes', () => {
  const [width, height] = [64, 36];
  const hueChangeOf = (seed) => {
    const hues = colorsIn(
      filmOf({ look: 'mesh', seed, colors: EIGHT_COLORS, theme: 'dark' }, width, height)(),
    ).map((color) => toOklch(color)[2]);
    const steps = hues
      .slice(1)
      .map((hue, index) => ((index + 1) % width ? Math.abs(hueTurn(hue, hues[index])) : 0));
    return steps.reduce((sum, step) => sum + step) / height;
  };
  const turns = [...'abcdefgh'].map(hueChangeOf);
  // A row passes through well under one turn of the wheel.
  expect(turns.reduce((sum, turn) => sum + turn) / turns.length).toBeLessThan(270);
});
