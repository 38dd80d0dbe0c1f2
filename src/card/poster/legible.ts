// The last word on contrast, on the pixels themselves, so that it holds for any picture.
import { BYTE, CHANNELS, luminance, type Rgba, toLight } from '../../core/color.js';
import { smoothstep } from '../../core/math.js';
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

/** A colour that may keep this share would not move by a byte. */
const UNMOVED = 0.998;

/** The steps of the two tables. Dark bytes lie close together in light, and so need many. */
const STEPS = 4095;
const LUMINANCES = 511;

const LIGHT = Float32Array.from({ length: BYTE + 1 }, (_, byte) => toLight(byte / BYTE));
const RED = luminance([1, 0, 0, 1]);
const GREEN = luminance([0, 1, 0, 1]);
const BLUE = luminance([0, 0, 1, 1]);

/** For each step of light, the last byte that gives no more. */
const BYTES = new Uint8Array(STEPS + 1);
for (const [byte, light] of LIGHT.entries()) BYTES.fill(byte, Math.ceil(light * STEPS));

/**
 * For each step of luminance, the share of its distance from `pole` that a colour may keep.
 * @param pole The luminance that is farthest from the ink's: 0 or 1.
 */
function keptShares(ink: Rgba, pole: number, knee: number): Float32Array {
  const limit = (luminance(ink) + FLARE) * (pole === 0 ? 1 / CONTRAST : CONTRAST) - FLARE;
  return Float32Array.from({ length: LUMINANCES + 1 }, (_, step) => {
    const nearness = (step / LUMINANCES - pole) / (limit - pole);
    return (1 + nearness ** knee) ** (-1 / knee);
  });
}

/** A darkened yellow would be olive, so it gives up this share of its green and turns to amber. */
function warmthOf(red: number, green: number, blue: number): number {
  return 0.9 * (red - blue) * smoothstep(0.5, 0.9, red / green);
}

/**
 * Gives a function that darkens or lightens a row, as far as it is sheltered, until `ink` can be
 * read on it. Colours that are safe hardly move.
 */
export function legibleRows(
  { data, width, height }: Raster,
  shelter: Float32Array,
  ink: Rgba,
  knee: number,
): (y: number) => void {
  const pole = luminance(ink) > 0.5 ? 0 : 1;
  const shares = keptShares(ink, pole, knee);
  const keptOf = (red: number, green: number, blue: number): number =>
    shares[Math.round((RED * red + GREEN * green + BLUE * blue) * LUMINANCES)] as number;
  const lightAt = (index: number): number => LIGHT[data[index] as number] as number;
  function move(index: number, light: number, kept: number, cover: number): void {
    const safe = BYTES[Math.ceil((pole + (light - pole) * kept) * STEPS)] as number;
    (data[index] as number) += (safe - (data[index] as number)) * cover;
  }
  return (y) => {
    for (let x = 0, start = y * width * CHANNELS; x < width; x++, start += CHANNELS) {
      const red = lightAt(start);
      let green = lightAt(start + 1);
      const blue = lightAt(start + 2);
      let kept = keptOf(red, green, blue);
      if (kept > UNMOVED) continue;
      const cover = shelterAt(shelter, (x + 0.5) / width, (y + 0.5) / height);
      if (cover === 0) continue;
      if (pole === 0 && red > blue && green > blue) {
        green -= (green - blue) * warmthOf(red, green, blue) * (1 - kept);
        kept = keptOf(red, green, blue);
      }
      move(start, red, kept, cover);
      move(start + 1, green, kept, cover);
      move(start + 2, blue, kept, cover);
    }
  };
}
