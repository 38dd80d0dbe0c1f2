import { ALPHA, BYTE, CHANNELS, type Rgba } from '../../core/color.js';
import { clamp, lerp } from '../../core/math.js';
import type { Size } from '../../core/size.js';
import { GRAIN_DEPTH, GRAIN_TILE, grainSpecks } from '../scene/grain.js';
import type { Backdrop, Look, Moment, RowPainter, Scene } from '../scene/look.js';
import { paletteFor, type Settings } from '../scene/settings.js';

export interface PictureSpec extends Size {
  look: Look;
  scene: Scene;
  backdrop: Backdrop;
  grain: number;
  /** In levels of 255. Default 1. A picture that will be stretched is smaller without. */
  dither?: number;
}

export function pictureSpec(
  look: Look,
  settings: Settings,
  moment: Size & Omit<Moment, 'aspect'>,
): PictureSpec {
  const { width, height } = moment;
  const { backdrop, sceneAt } = look.fieldOf(settings, paletteFor(settings));
  const scene = sceneAt({ ...moment, aspect: width / height });
  return { width, height, look, scene, backdrop, grain: settings.grain };
}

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

/** Stretches a row of RGBA across. */
function stretchRow(from: Float32Array, to: Float32Array, { sources, weights }: Taps): void {
  for (let start = 0, tap = 0; start < to.length; start += CHANNELS) {
    let red = 0;
    let green = 0;
    let blue = 0;
    let alpha = 0;
    for (const end = tap + TAPS; tap < end; tap++) {
      const source = (sources[tap] as number) * CHANNELS;
      const weight = weights[tap] as number;
      red += (from[source] as number) * weight;
      green += (from[source + 1] as number) * weight;
      blue += (from[source + 2] as number) * weight;
      alpha += (from[source + ALPHA] as number) * weight;
    }
    to[start] = red;
    to[start + 1] = green;
    to[start + 2] = blue;
    to[start + ALPHA] = alpha;
  }
}

/** Gives the rows of a grid that is stretched down to `height`, painting each of its own only once. */
function stretchedDown(paintRow: RowPainter, grid: Size, height: number): RowPainter {
  const { sources, weights } = cubicTaps(grid.height, height);
  const recent = Array.from({ length: TAPS }, () => ({
    row: -1,
    texels: new Float32Array(grid.width * CHANNELS),
  }));
  function rowAt(row: number): Float32Array {
    const kept = recent[row % TAPS] as (typeof recent)[number];
    if (kept.row !== row) paintRow(row, kept.texels);
    kept.row = row;
    return kept.texels;
  }
  return (y, out) => {
    const rows = Array.from(sources.subarray(y * TAPS, (y + 1) * TAPS), rowAt);
    for (let index = 0; index < out.length; index++) {
      let sum = 0;
      for (let tap = 0; tap < TAPS; tap++) {
        sum += ((rows[tap] as Float32Array)[index] as number) * (weights[y * TAPS + tap] as number);
      }
      out[index] = sum;
    }
  };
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
  const { look, scene, width, height, grain } = spec;
  const grid = look.gridFor(scene, height, 'export');
  // Hard squares in a few colours have no bands to hide.
  const ditherDepth = grid.fit?.isHard ? 0 : (spec.dither ?? 1);
  const isStretched = grid.width !== width || grid.height !== height;
  const gridRows = look.rows(scene, grid);
  const paintLine = isStretched ? stretchedDown(gridRows, grid, height) : gridRows;
  const across = cubicTaps(grid.width, width);
  const [topColor, bottomColor] = spec.backdrop.map(premultiplied) as [Rgba, Rgba];
  const specks = grainSpecks();
  const line = new Float32Array(grid.width * CHANNELS);
  const row = isStretched ? new Float32Array(width * CHANNELS) : line;

  /** Row `y` of the picture, still at the grid's width, over the backdrop. */
  function fillLine(y: number): void {
    const share = (y + 0.5) / height;
    const backdrop = Float64Array.from(topColor, (value, index) =>
      lerp(value, bottomColor[index] as number, share),
    );
    paintLine(y, line);
    for (let start = 0; start < line.length; start += CHANNELS) {
      const uncovered = 1 - (line[start + ALPHA] as number);
      if (uncovered === 0) continue;
      for (let channel = 0; channel < CHANNELS; channel++) {
        (line[start + channel] as number) += (backdrop[channel] as number) * uncovered;
      }
    }
  }

  function paintRow(pixels: Uint8ClampedArray, y: number): void {
    fillLine(y);
    if (isStretched) stretchRow(line, row, across);
    const tileRow = (y % GRAIN_TILE) * GRAIN_TILE;
    for (let x = 0; x < width; x++) {
      const speck = (specks[tileRow + (x % GRAIN_TILE)] as number) * grain * GRAIN_DEPTH;
      const dither = (specks[tileRow + ((x + DITHER_SHIFT) % GRAIN_TILE)] as number) * ditherDepth;
      const kept = 1 - Math.abs(speck);
      const start = x * CHANNELS;
      const alpha = (row[start + ALPHA] as number) * kept + 1 - kept;
      const gain = (kept * BYTE) / alpha;
      const lift = (Math.max(speck, 0) * BYTE) / alpha + dither;
      const pixel = y * row.length + start;
      pixels[pixel] = (row[start] as number) * gain + lift;
      pixels[pixel + 1] = (row[start + 1] as number) * gain + lift;
      pixels[pixel + 2] = (row[start + 2] as number) * gain + lift;
      pixels[pixel + ALPHA] = alpha * BYTE + dither * ALPHA_DITHER;
    }
  }

  return (pixels, top, bottom) => {
    for (let y = top; y < bottom; y++) paintRow(pixels, y);
  };
}
