import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomStream } from './random.js';

const take = (random, length) => Array.from({ length }, () => random());

describe('randomStream', () => {
  it('treats a number and its text, and both spellings of an accent, as one seed', () => {
    expect(take(randomStream(42, 'a'), 4)).toEqual(take(randomStream('42', 'a'), 4));
    expect(take(randomStream('caf\u00e9', 'a'), 4)).toEqual(
      take(randomStream('cafe\u0301', 'a'), 4),
    );
  });

  it('gives another stream for another seed or name', () => {
    fc.assert(
      fc.property(fc.string(), fc.string({ minLength: 1 }), (seed, extra) => {
        const first = randomStream(seed, 'a')();
        expect(randomStream(seed + extra, 'a')()).not.toBe(first);
        expect(randomStream(seed, `a${extra}`)()).not.toBe(first);
      }),
      { seed: 1 },
    );
  });

  it('spreads neighbouring seeds evenly from 0 to 1', () => {
    const tenths = new Array(10).fill(0);
    for (let seed = 0; seed < 10_000; seed++) tenths[Math.floor(randomStream(seed, 'a')() * 10)]++;
    expect(tenths).toHaveLength(10);
    expect(Math.min(...tenths)).toBeGreaterThan(900);
    expect(Math.max(...tenths)).toBeLessThan(1100);
  });
});
