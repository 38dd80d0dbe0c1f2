import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anotherHue, DEFAULT_HUES, seedHue } from './hue.js';

const huesOf = (range) => new Set(Array.from({ length: 3000 }, (_, seed) => seedHue(seed, range)));

describe('seedHue', () => {
  it('draws every whole hue from 220 to 359, and no other', () => {
    const expected = Array.from({ length: 140 }, (_, step) => 220 + step);
    expect(huesOf(DEFAULT_HUES)).toEqual(new Set(expected));
  });

  it('passes through red when the range runs backwards', () => {
    expect(huesOf([358, 1])).toEqual(new Set([358, 359, 0, 1]));
  });

  // Stored seeds depend on these.
  it.each([
    ['acme', 243],
    ['orbfield', 278],
    [42, 250],
    ['', 240],
    ['café', 291],
    ['🌈', 330],
  ])('keeps the hue of %j at %i', (seed, hue) => {
    expect(seedHue(seed, DEFAULT_HUES)).toBe(hue);
  });
});

describe('anotherHue', () => {
  it('moves at least 20° round the wheel, and stays in range', () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 359 }), (current) => {
        const next = anotherHue(current, DEFAULT_HUES);
        const gap = Math.abs(next - current);
        expect(Math.min(gap, 360 - gap)).toBeGreaterThanOrEqual(20);
        expect(next).toBeGreaterThanOrEqual(220);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('goes as far as a narrow range allows', () => {
    expect(anotherHue(202, [200, 210])).toBe(210);
  });
});
