// The last word on contrast, on the pixels themselves, so that it holds for any picture.
import { BYTE, CHANNELS, luminance, type Rgba, toLight } from '../../core/color.js';
import { shelterAt } from '../../orbs/looks/levels/shelter.js';
import type { Raster } from '../art.js';

/** WCAG AA asks for 4.5; the rest covers rounding, stretching and compression. */
const CONTRAST = 4.9;
const FLARE = 0.05;

/**
 * The higher, the later a colour starts to give way as it nears the limit. A picture that has
 * given way already should not be dulled twice; any other needs a soft start, or it shows an edge.
 */
export const KNEES = { sheltered: 24, bare: 4 };

const STEPS = 4095;

const LIGHT = Float32Array.from({ length: BYTE + 1 }, (_, byte) => toLight(byte / BYTE));
const RED = luminance([1, 0, 0, 1]);
const GREEN = luminance([0, 1, 0, 1]);
const BLUE = luminance([0, 0, 1, 1]);

/** For each step of light, the last byte that gives no more. */
const BYTES = Uint8Array.from({ length: STEPS + 1 }, (_, step) =>
  LIGHT.findLastIndex((light) => light <= step / STEPS),
);

/**
 * For each step of luminance, the share of its distance from `pole` that a colour may keep.
 * @param pole The luminance that is farthest from the ink's: 0 or 1.
 */
function keptShares(ink: Rgba, pole: number, knee: number): Float32Array {
  const limit = (luminance(ink) + FLARE) * (pole === 0 ? 1 / CONTRAST : CONTRAST) - FLARE;
  return Float32Array.from({ length: STEPS + 1 }, (_, step) => {
    const nearness = (step / STEPS - pole) / (limit - pole);
    return (1 + nearness ** knee) ** (-1 / knee);
  });
}

/**
 * Gives a function that darkens or lightens a row, as far as it is sheltered, until `ink` can be
 * read on it. Colours keep their hue, and those that are safe hardly move.
 */
export function legibleRows(
  { data, width, height }: Raster,
  shelter: Float32Array,
  ink: Rgba,
  knee: number,
): (y: number) => void {
  const pole = luminance(ink) > 0.5 ? 0 : 1;
  const shares = keptShares(ink, pole, knee);
  const lightAt = (index: number): number => LIGHT[data[index] as number] as number;
  return (y) => {
    for (let x = 0, start = y * width * CHANNELS; x < width; x++, start += CHANNELS) {
      const cover = shelterAt(shelter, (x + 0.5) / width, (y + 0.5) / height);
      if (cover === 0) continue;
      const light = RED * lightAt(start) + GREEN * lightAt(start + 1) + BLUE * lightAt(start + 2);
      const kept = shares[Math.round(light * STEPS)] as number;
      for (let index = start; index < start + 3; index++) {
        const safe = BYTES[Math.ceil((pole + (lightAt(index) - pole) * kept) * STEPS)] as number;
        (data[index] as number) += (safe - (data[index] as number)) * cover;
      }
    }
  };
}
