import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkOptions } from '../../../core/options.js';
import { randomStream } from '../../../core/random.js';
import { FINISH_NAMES } from '../../../orbs/finishes/library.js';
import { lookDeclarations } from '../../../orbs/options.js';
import { isIgnored } from './settings.js';
import { surprise } from './surprise.js';

function surprises(seed, count) {
  const random = randomStream(seed, 'surprises');
  const run = [surprise(random, {})];
  while (run.length < count) run.push(surprise(random, run.at(-1)));
  return run;
}

describe('a surprise', () => {
  it('is a sound picture, unlike the one before in its look and its colours', () => {
    fc.assert(
      fc.property(fc.string(), (seed) => {
        const [before, picture] = surprises(seed, 2);
        expect(() => checkOptions(lookDeclarations, picture)).not.toThrow();
        expect(picture.colors.length).toBeGreaterThan(2);
        expect(picture.look).not.toBe(before.look);
        expect(picture.colors).not.toEqual(before.colors);
        const given = Object.keys(picture).filter((name) => picture[name] !== undefined);
        expect(given.filter((name) => isIgnored(name, picture))).toEqual([]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('comes in every finish and both themes', () => {
    const run = surprises('many', 200);
    expect(new Set(run.map(({ finish }) => finish))).toEqual(new Set(FINISH_NAMES));
    expect(new Set(run.map(({ theme }) => theme))).toEqual(new Set(['light', 'dark']));
  });
});
