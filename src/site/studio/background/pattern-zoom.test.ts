import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { orbsDeclarations } from '../../../orbs/options.js';
import { describeZoom, zoomedScale } from './pattern-zoom.js';

describe("a pattern's zoom", () => {
  it('gives a scale that the library takes, and claims to be to scale only if it is', () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(between(0.25, 4), between(0.05, 3), (finishScale, zoom) => {
        const shown = zoomedScale(finishScale, zoom);
        expect(orbsDeclarations.finishScale.read(shown)).toBe(shown);
        const isToScale = finishScale * zoom >= 0.25 && finishScale * zoom <= 4;
        expect(describeZoom(finishScale, zoom, 1440).startsWith('Shown to scale')).toBe(isToScale);
      }),
      { seed: 1 },
    );
  });

  it('starts from the usual size', () => {
    expect(zoomedScale(undefined, 0.5)).toBe(0.5);
  });
});
