// The look's levels on their small grid, for the CPU. `level-jobs.ts` is its twin.
import { clamp, lerp } from '../../../core/math.js';
import type { Size } from '../../../core/size.js';
import { rowShader } from '../../looks/levels/cpu.js';
import type { Design } from '../../looks/levels/design.js';
import type { Shading } from '../../looks/levels/shading.js';
import type { Pattern, Reading, Surroundings } from './design.js';
import { levelsPlan } from './grids.js';
import type { FinishedScene } from './scene.js';

/** For each texel: a level, a tint, and the fourth root of the slope. */
interface LevelMap extends Size {
  values: Float32Array;
}

const STRIDE = 3;

function shaded(design: Design, scene: FinishedScene, shading: Shading): LevelMap {
  const { width, height } = shading.grid;
  const values = new Float32Array(width * height * STRIDE);
  const shadeRow = rowShader(design, scene, shading);
  for (let row = 0; row < height; row++) {
    shadeRow(row, ({ level, tint, behind }, column) => {
      const start = (row * width + column) * STRIDE;
      values[start] = clamp(lerp(level, behind.level, behind.share));
      values[start + 1] = clamp(lerp(tint, behind.tint, behind.share));
    });
  }
  return { width, height, values };
}

/** A reading, and the place that it is of. Texels' centres lie at whole numbers. */
interface Probe extends Reading {
  x: number;
  y: number;
}

/** It takes no numbers and returns none, since each would be a new object to collect, for each pixel. */
function read({ width, height, values }: LevelMap, probe: Probe): void {
  const column = clamp(probe.x, 0, width - 1);
  const row = clamp(probe.y, 0, height - 1);
  const across = column - (column | 0);
  const down = row - (row | 0);
  const first = ((row | 0) * width + (column | 0)) * STRIDE;
  const right = across > 0 ? STRIDE : 0;
  const below = down > 0 ? width * STRIDE : 0;
  for (let part = 0; part < STRIDE; part++) {
    const topLeft = values[first + part] as number;
    const bottomLeft = values[first + part + below] as number;
    const upper = topLeft + ((values[first + part + right] as number) - topLeft) * across;
    const lower =
      bottomLeft + ((values[first + part + below + right] as number) - bottomLeft) * across;
    const value = upper + (lower - upper) * down;
    if (part === 0) probe.level = value;
    else if (part === 1) probe.tint = value;
    else probe.slope = value;
  }
}

const newProbe = (): Probe => ({ x: 0.5, y: 0.5, level: 0.5, tint: 0.5, slope: 0.5 });

/** Each texel becomes the mean of four readings around it, and their differences give its slope. */
function smoothed(map: LevelMap, reach: number): LevelMap {
  const values = new Float32Array(map.values.length);
  const corners = Array.from({ length: 4 }, newProbe) as [Probe, Probe, Probe, Probe];
  const [topLeft, topRight, bottomLeft, bottomRight] = corners;
  for (let row = 0; row < map.height; row++) {
    for (let column = 0; column < map.width; column++) {
      corners.forEach((probe, corner) => {
        probe.x = corner % 2 ? column + reach : column - reach;
        probe.y = corner < 2 ? row - reach : row + reach;
        read(map, probe);
      });
      const falling = bottomRight.level - topLeft.level;
      const rising = topRight.level - bottomLeft.level;
      const slope = Math.sqrt(2 * (falling * falling + rising * rising)) / (4 * reach);
      const start = (row * map.width + column) * STRIDE;
      values[start] = (topLeft.level + topRight.level + bottomLeft.level + bottomRight.level) / 4;
      values[start + 1] = (topLeft.tint + topRight.tint + bottomLeft.tint + bottomRight.tint) / 4;
      values[start + 2] = Math.sqrt(Math.sqrt(slope));
    }
  }
  return { ...map, values };
}

export function levelsReader(
  design: Design,
  pattern: Pattern,
  scene: FinishedScene,
  box: Size,
): Surroundings['levelsAt'] {
  const plan = levelsPlan(design, pattern, scene, box);
  const map = plan.smoothing.reduce(smoothed, shaded(design, scene, plan));
  const perPixelX = map.width / box.width;
  const perPixelY = map.height / box.height;
  const reading = newProbe();
  return (x, y) => {
    reading.x = x * perPixelX - 0.5;
    reading.y = y * perPixelY - 0.5;
    read(map, reading);
    const square = reading.slope * reading.slope;
    reading.slope = square * square * perPixelY;
    return reading;
  };
}
