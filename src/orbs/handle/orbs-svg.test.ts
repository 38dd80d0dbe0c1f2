import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { orbsSvg } from './orbs-svg.js';

const idsOf = (svg) => [...svg.matchAll(/ id="(.*?)"/g)].map(([, id]) => id);

describe('orbsSvg', () => {
  it('is the same for the same options, with one circle an orb', () => {
    const options = { seed: 'acme', width: 1200, height: 630, count: 7 };
    const svg = orbsSvg(options);
    expect(svg).toBe(orbsSvg(options));
    expect(svg).toContain('viewBox="0 0 1200 630"');
    expect(svg.match(/<circle/g)).toHaveLength(7);
    expect(orbsSvg({ ...options, time: 5 })).not.toBe(svg);
  });

  it('shares no id with another picture', () => {
    const ids = [{}, { hue: 10 }, { time: 1 }, { width: 99 }].flatMap((change) =>
      idsOf(orbsSvg({ seed: 'a', ...change })),
    );
    expect(new Set(ids).size).toBe(40);
  });

  it("holds only finite numbers, and none of the seed's text", () => {
    const options = fc.record({
      seed: fc.string().map((text) => `"><script>${text}`),
      blur: fc.constantFrom(0, 1e-9, 1, 4),
      size: fc.constantFrom(0.1, 4),
      width: fc.constantFrom(1, 16_384),
      height: fc.constantFrom(1, 16_384),
      grain: fc.constantFrom(0, 1),
      background: fc.constantFrom('none', 'gradient', '#0008'),
    });
    fc.assert(
      fc.property(options, (given) => {
        expect(orbsSvg(given)).not.toMatch(/NaN|Infinity|undefined|script/);
      }),
      { seed: 1 },
    );
  });

  it('names a wrong size', () => {
    expect(() => orbsSvg({ width: 0 })).toThrow(
      'width must be a whole number from 1 to 16384, not 0',
    );
  });
});
