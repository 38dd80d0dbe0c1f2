// What `shader.ts` does, without WebGL.
import { CHANNELS } from '../../../core/color.js';
import { clamp, lerp } from '../../../core/math.js';
import type { Size } from '../../../core/size.js';
import type { RowPainter } from '../../scene/look.js';
import { LEVELS, TINTS } from './color-table.js';
import type { Design, Entry, Sample } from './design.js';
import { latticePoints } from './lattice.js';
import { LENS, type LevelScene } from './scene.js';
import { type Shading, shadingOf } from './shading.js';
import { shelterAt, squeezed } from './shelter.js';

/** Just under 1, so that the last entry of a table is never the first of a pair. */
const NEARLY = 0.99999;

const TABLE_ROW = LEVELS * CHANNELS;

/** Writes an entry's colour, squeezed as far as it is sheltered. */
export function lookUp(
  { table, safeLevel }: LevelScene,
  entry: Entry,
  shelter: number,
  out: Float32Array,
  start: number,
): void {
  const level = shelter > 0 ? squeezed(clamp(entry.level), shelter, safeLevel) : clamp(entry.level);
  const x = level * NEARLY * (LEVELS - 1);
  const y = clamp(entry.tint) * NEARLY * (TINTS - 1);
  const across = x - (x | 0);
  const down = y - (y | 0);
  const first = (y | 0) * TABLE_ROW + (x | 0) * CHANNELS;
  for (let channel = 0; channel < CHANNELS; channel++) {
    const near = table[first + channel] as number;
    const far = table[first + channel + TABLE_ROW] as number;
    const upper = near + ((table[first + channel + CHANNELS] as number) - near) * across;
    const lower = far + ((table[first + channel + TABLE_ROW + CHANNELS] as number) - far) * across;
    out[start + channel] = upper + (lower - upper) * down;
  }
}

/** Writes the values that lie `position` of the way along a list of groups as long as `out`. */
function interpolate(values: Float32Array, position: number, out: Float32Array): void {
  const { length } = out;
  const start = (position | 0) * length;
  const share = position - (position | 0);
  for (let index = 0; index < length; index++) {
    const before = values[start + index] as number;
    out[index] = before + ((values[start + length + index] as number) - before) * share;
  }
}

function overlap(color: Float32Array, behind: Float32Array, share: number, power: number): void {
  behind.forEach((other, channel) => {
    color[channel] =
      lerp((color[channel] as number) ** power, other ** power, share) ** (1 / power);
  });
}

function bend(sample: Sample, { x, y, strength }: LevelScene['lens']): void {
  const awayX = sample.x - x;
  const awayY = sample.y - y;
  const share =
    strength * LENS.power * Math.exp(-(awayX * awayX + awayY * awayY) / LENS.reach ** 2);
  sample.x += awayX * share;
  sample.y += awayY * share;
}

/** Gives a function that shades one row of a grid, and hands each sample to `use`. */
export function rowShader(
  design: Design,
  scene: LevelScene,
  { grid, pixel, fineness }: Shading,
): (row: number, use: (sample: Sample, column: number) => void) => void {
  const { width, height } = grid;
  const { halfHeight, aspect, lens } = scene;
  const { cells, stride, values } = latticePoints(design, scene, fineness);
  const latticeRow = new Float32Array((cells.width + 1) * stride);
  const shade = design.twin(scene.numbers, pixel);
  const sample: Sample = {
    x: 0.5,
    y: 0.5,
    lattice: new Float32Array(stride),
    level: 0.5,
    tint: 0.5,
    behind: { level: 0.5, tint: 0.5, share: 0 },
  };
  const cos = Math.cos(scene.angle);
  const sin = Math.sin(scene.angle);

  return (row, use) => {
    const v = (row + 0.5) / height;
    const y = (2 * v - 1) * halfHeight;
    interpolate(values, v * cells.height, latticeRow);
    for (let column = 0; column < width; column++) {
      const u = (column + 0.5) / width;
      const x = (2 * u - 1) * halfHeight * aspect;
      sample.x = x * cos + y * sin;
      sample.y = y * cos - x * sin;
      if (lens.strength !== 0) bend(sample, lens);
      if (stride > 0) interpolate(latticeRow, u * cells.width, sample.lattice);
      shade(sample);
      use(sample, column);
    }
  };
}

export function levelRows(design: Design, scene: LevelScene, grid: Size): RowPainter {
  const { shelter } = scene;
  const shadeRow = rowShader(design, scene, shadingOf(scene, grid));
  const behindColor = new Float32Array(CHANNELS);
  return (row, out) => {
    const v = (row + 0.5) / grid.height;
    shadeRow(row, (sample, column) => {
      const near = shelter ? shelterAt(shelter, (column + 0.5) / grid.width, v) : 0;
      lookUp(scene, sample, near, out, column * CHANNELS);
      if (sample.behind.share === 0) return;
      lookUp(scene, sample.behind, near, behindColor, 0);
      overlap(out.subarray(column * CHANNELS), behindColor, sample.behind.share, shelter ? 2 : 1);
    });
  };
}
