import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkOptions } from '../../../core/options.js';
import { lookDeclarations } from '../../options.js';
import { paletteFor } from '../../scene/settings.js';
import { rasterise } from './cpu.js';
import { discField } from './field.js';
import { Orb } from './orb.js';
import { rasterSize } from './recipe.js';

function fieldOf(options) {
  const settings = checkOptions(lookDeclarations, options);
  const { sceneAt } = discField(settings, paletteFor(settings));
  return { sceneAt: (aspect, time, obstacles) => sceneAt({ aspect, time, obstacles }) };
}

const between = (min, max) => fc.double({ min, max, noNaN: true });
const seeds = fc.string();
const times = fc.nat(100_000).map((step) => step / 10);
const layouts = fc.constantFrom('corner', 'center', 'fill');
const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 200 });
const shapes = (scene) => scene.discs.map(({ x, y, radius }) => [x, y, radius]);

function largestGap(one, other) {
  const others = shapes(other).flat();
  return Math.max(
    ...shapes(one)
      .flat()
      .map((value, index) => Math.abs(value - others[index])),
  );
}

describe('the scene', () => {
  it.each([
    ['landscape', 16 / 9, 0.727, 1 / 5],
    ['portrait', 9 / 16, 1, 1 / 3],
  ])('keeps to the reference look in %s', (_, aspect, middleY, reach) => {
    holds(seeds, times, (seed, time) => {
      const { discs, blur } = fieldOf({ seed }).sceneAt(aspect, time);
      expect(blur).toBeCloseTo(1 / 18);
      expect(discs).toHaveLength(10);
      expect(new Set(discs.map(({ color }) => `${color}`)).size).toBe(3);
      for (const { x, y, radius, color } of discs) {
        expect(Math.abs(x - 0.8 * aspect)).toBeLessThanOrEqual(reach * aspect);
        expect(Math.abs(y - middleY)).toBeLessThanOrEqual(reach * aspect);
        expect(radius).toBeGreaterThanOrEqual(1 / 12);
        expect(radius).toBeLessThanOrEqual(1 / 3);
        expect(color[3]).toBe(0.825);
      }
    });
  });

  it('reshuffles nothing when the colours or the count change', () => {
    holds(seeds, times, layouts, (seed, time, layout) => {
      const usual = shapes(fieldOf({ seed, layout }).sceneAt(2, time));
      const changed = fieldOf({ seed, layout, colors: ['red'], count: 4 }).sceneAt(2, time);
      expect(shapes(changed)).toEqual(usual.slice(0, 4));
    });
  });

  it('never jumps as the box changes shape', () => {
    for (const layout of ['corner', 'center', 'fill']) {
      const field = fieldOf({ seed: 'a', layout });
      for (let aspect = 0.2; aspect < 11; aspect += 0.005) {
        expect(largestGap(field.sceneAt(aspect, 3), field.sceneAt(aspect + 0.005, 3))).toBeLessThan(
          0.015,
        );
      }
    }
  });

  it('loops with no seam in position or velocity, and does move', () => {
    holds(seeds, between(1, 600), between(0.5, 4), (seed, loop, speed) => {
      const at = (time) => fieldOf({ seed, loop, speed }).sceneAt(2, time);
      for (const offset of [-0.01, 0, 0.01]) {
        expect(largestGap(at(offset), at(loop + offset))).toBeLessThan(1e-8);
      }
      // The steps into and out of the seam are alike.
      const [before, seam, after] = [loop - 1e-4, 0, 1e-4].map((time) => shapes(at(time)).flat());
      seam.forEach((value, index) => {
        expect(value - before[index]).toBeCloseTo(after[index] - value, 6);
      });
      expect(largestGap(at(0), at(loop / 2))).toBeGreaterThan(0.005);
    });
  });

  it('shows orbs in every box from 1:4 to 10:1', () => {
    const aspects = fc.constantFrom(1 / 4, 0.46, 0.75, 1, 16 / 9, 4, 10);
    holds(seeds, times, layouts, aspects, (seed, time, layout, aspect) => {
      const scene = fieldOf({ seed, layout }).sceneAt(aspect, time);
      const alphas = rasterise(scene, rasterSize(scene, 500)).filter((_, index) => index % 4 === 3);
      expect(alphas.filter((alpha) => alpha > 0.3).length / alphas.length).toBeGreaterThan(0.08);
    });
  });
});

describe('Orb', () => {
  // Stored seeds depend on these.
  it('keeps its path', () => {
    const orb = new Orb('acme', 3);
    const { x, y, scale } = orb.poseAt(12.5);
    expect([orb.radius, x, y, scale].map((value) => value.toFixed(6))).toEqual([
      '0.184572',
      '-0.500355',
      '0.000000',
      '0.806750',
    ]);
  });

  it('names a wrong argument', () => {
    expect(() => new Orb('a', 64)).toThrow('index must be a whole number from 0 to 63, not 64');
  });
});

describe('keepClear', () => {
  const obstacle = fc
    .tuple(between(0, 1.5), between(0, 0.8), between(0.1, 0.8), between(0.05, 0.4))
    .map(([left, top, width, height]) => [left, top, left + width, top + height]);
  const obstacles = fc.array(obstacle, { minLength: 1, maxLength: 3 });

  it('leaves every obstacle clear', () => {
    holds(seeds, times, layouts, obstacles, (seed, time, layout, rects) => {
      const field = fieldOf({ seed, layout });
      const scene = field.sceneAt(2, time, rects);
      const size = rasterSize(scene, 500);
      const texels = rasterise(scene, size);
      let strongest = 0;
      for (let index = 0; index < texels.length / 4; index++) {
        const x = (((index % size.width) + 0.5) / size.width) * 2;
        const y = (Math.floor(index / size.width) + 0.5) / size.height;
        const inside = rects.some(
          ([left, top, right, bottom]) => x > left && x < right && y > top && y < bottom,
        );
        if (inside) strongest = Math.max(strongest, texels[index * 4 + 3]);
      }
      expect(strongest).toBeLessThan(0.08);
    });
  });

  it('moves orbs aside rather than away, and never with a jump', () => {
    holds(seeds, layouts, (seed, layout) => {
      const field = fieldOf({ seed, layout });
      const at = (time) => field.sceneAt(2, time, [[0.7, 0.4, 1.3, 0.6]]);
      for (let time = 0; time < 20; time += 2) {
        expect(largestGap(at(time), at(time + 1 / 60))).toBeLessThan(0.015);
        expect(Math.min(...at(time).discs.map(({ radius }) => radius))).toBeGreaterThan(0.05);
      }
    });
  });
});
