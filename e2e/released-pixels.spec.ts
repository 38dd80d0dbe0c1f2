import { createHash } from 'node:crypto';
import { expect, test } from './support/test.js';

/** Fingerprints of the still's canvas, for the seed `acme` at 7 s in a box of 960×540. */
const STILLS = {
  default: '31674ca3fe58',
  aurora: '0870d7af1ae4',
  sunset: '47b2b831acaf',
  lagoon: 'a7c043346a34',
  ember: '2b9a8186a93c',
  bubbles: 'ad810b1e0671',
  fireflies: '7f846002c7df',
  mist: '32f29a3d470c',
  graphite: 'c03eaf95808e',
};

test('the default and the first eight presets keep their pixels, still and moving', async ({
  page,
  host,
}) => {
  await host();
  const stills = {};
  for (const name of Object.keys(STILLS)) {
    const { still, renderer, gap } = await page.evaluate(async (preset) => {
      const orbs = createOrbs('body', { ...presets[preset], seed: 'acme' });
      orbs.seek(7);
      const pixels = pixelsOf();
      await orbs.ready;
      orbs.seek(7);
      const base64 = new Uint8Array(pixels).toBase64();
      return { still: base64, renderer: orbs.renderer, gap: largestChange(pixels, pixelsOf()) };
    }, name);
    stills[name] = createHash('sha256').update(still).digest('hex').slice(0, 12);
    // WebGL rounds differently from driver to driver, so it is held to the still.
    expect(renderer).toBe('webgl');
    expect(gap, name).toBeLessThanOrEqual(6);
  }
  expect(stills).toEqual(STILLS);
});
