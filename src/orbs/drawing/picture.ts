import { ALPHA, BYTE, CHANNELS, type Rgba } from '../../core/color.js';
import { clamp, lerp } from '../../core/math.js';
import type { Size } from '../../core/size.js';
import type { Backdrop, Scene } from '../scene/field.js';
import { rasterise } from './discs/cpu.js';
import { rasterSize } from './discs/recipe.js';
import { GRAIN_DEPTH, GRAIN_TILE, grainSpecks } from './grain.js';

export interface PictureSpec extends Size {
  scene: Scene;
  backdrop: Backdrop;
  grain: number;
}

/** Only a nearly sharp scene asks for a grid this fine. */
const MAX_TEXELS = 3840 * 2160;

const TAPS = 4;

/** Under half a level, so that clear stays clear and opaque stays opaque. */
const ALPHA_DITHER = 0.49;

/** Each pixel's dither comes from this far along the grain tile, so that the two are unrelated. */
const DITHER_SHIFT = 101;

interface Taps {
  sources: Int32Array;
  weights: Float32Array;
}

/** Catmull-Rom weights. Stretching in straight lines would leave faint creases along the grid. */
function cubicTaps(from: number, to: number): Taps {
  const sources = new Int32Array(to * TAPS);
  const weights = new Float32Array(to * TAPS);
  for (let pixel = 0; pixel < to; pixel++) {
    const position = ((pixel + 0.5) * from) / to - 0.5;
    for (let tap = 0; tap < TAPS; tap++) {
      const source = Math.floor(position) - 1 + tap;
      const gap = Math.abs(position - source);
      const near = 1.5 * gap ** 3 - 2.5 * gap ** 2 + 1;
      const far = -0.5 * gap ** 3 + 2.5 * gap ** 2 - 4 * gap + 2;
      sources[pixel * TAPS + tap] = clamp(source, 0, from - 1);
      weights[pixel * TAPS + tap] = gap < 1 ? near : far;
    }
  }
  return { sources, weights };
}

/** Writes one stretched RGBA value to `out`, from texels that lie `stride` apart from `start` on. */
function sample(
  out: Float32Array,
  texels: Float32Array,
  start: number,
  stride: number,
  taps: Taps,
  pixel: number,
): void {
  let red = 0;
  let green = 0;
  let blue = 0;
  let alpha = 0;
  for (let tap = pixel * TAPS; tap < (pixel + 1) * TAPS; tap++) {
    const source = start + (taps.sources[tap] as number) * stride;
    const weight = taps.weights[tap] as number;
    red += (texels[source] as number) * weight;
    green += (texels[source + 1] as number) * weight;
    blue += (texels[source + 2] as number) * weight;
    alpha += (texels[source + ALPHA] as number) * weight;
  }
  out[0] = red;
  out[1] = green;
  out[2] = blue;
  out[ALPHA] = alpha;
}

function premultiplied([red, green, blue, alpha]: Rgba): Rgba {
  return [red * alpha, green * alpha, blue * alpha, alpha];
}

/**
 * Paints a scene at full size, rounding to bytes only once, with dither, so that it has no bands.
 * Returns a function that paints rows `top` up to `bottom` of the picture's straight RGBA `pixels`.
 */
export function picturePainter(
  spec: PictureSpec,
): (pixels: Uint8ClampedArray, top: number, bottom: number) => void {
  const { scene, width, height, grain } = spec;
  const grid = rasterSize(scene, height, MAX_TEXELS);
  const texels = rasterise(scene, grid);
  const across = cubicTaps(grid.width, width);
  const down = cubicTaps(grid.height, height);
  const [topColor, bottomColor] = spec.backdrop.map(premultiplied) as [Rgba, Rgba];
  const specks = grainSpecks();
  const color = new Float32Array(CHANNELS);
  const line = new Float32Array(grid.width * CHANNELS);

  /** Row `y` of the picture, still at the grid's width, over the backdrop. */
  function fillLine(y: number): void {
    const share = (y + 0.5) / height;
    const backdrop = topColor.map((value, index) =>
      lerp(value, bottomColor[index] as number, share),
    );
    for (let start = 0; start < line.length; start += CHANNELS) {
      sample(color, texels, start, line.length, down, y);
      const uncovered = 1 - (color[ALPHA] as number);
      for (let channel = 0; channel < CHANNELS; channel++) {
        line[start + channel] =
          (color[channel] as number) + (backdrop[channel] as number) * uncovered;
      }
    }
  }

  function paintRow(pixels: Uint8ClampedArray, y: number): void {
    fillLine(y);
    const tileRow = (y % GRAIN_TILE) * GRAIN_TILE;
    for (let x = 0; x < width; x++) {
      const speck = (specks[tileRow + (x % GRAIN_TILE)] as number) * grain * GRAIN_DEPTH;
      const dither = specks[tileRow + ((x + DITHER_SHIFT) % GRAIN_TILE)] as number;
      const kept = 1 - Math.abs(speck);
      sample(color, line, 0, CHANNELS, across, x);
      const alpha = (color[ALPHA] as number) * kept + 1 - kept;
      const gain = (kept * BYTE) / alpha;
      const lift = (Math.max(speck, 0) * BYTE) / alpha + dither;
      const pixel = (y * width + x) * CHANNELS;
      for (let channel = 0; channel < ALPHA; channel++) {
        pixels[pixel + channel] = (color[channel] as number) * gain + lift;
      }
      pixels[pixel + ALPHA] = alpha * BYTE + dither * ALPHA_DITHER;
    }
  }

  return (pixels, top, bottom) => {
    for (let y = top; y < bottom; y++) paintRow(pixels, y);
  };
}
