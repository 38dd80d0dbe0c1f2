import { BYTE } from '../../core/color.js';
import { randomStream } from '../../core/random.js';

export const GRAIN_TILE = 256;

/** How opaque the strongest speck is at `grain: 1`. */
export const GRAIN_DEPTH = 0.3;

let tileSpecks: Float32Array | undefined;

/** One tile of specks from -1 (black) to 1 (white), most of them faint. The same for every seed. */
export function grainSpecks(): Float32Array {
  const random = randomStream('', 'grain');
  tileSpecks ??= Float32Array.from({ length: GRAIN_TILE ** 2 }, () => random() - random());
  return tileSpecks;
}

/** The tile as RGBA bytes, at full strength. */
export function grainPixels(): Uint8ClampedArray<ArrayBuffer> {
  const specks = grainSpecks();
  const pixels = new Uint8ClampedArray(specks.length * 4);
  specks.forEach((speck, index) => {
    pixels.fill(speck > 0 ? BYTE : 0, index * 4, index * 4 + 3);
    pixels[index * 4 + 3] = Math.abs(speck) * GRAIN_DEPTH * BYTE;
  });
  return pixels;
}

/** Steps of the R2 sequence, which spreads the errors of rounding to bytes evenly, so no band shows. */
export const DITHER = { across: 0.7548777, down: 0.5698403 };
