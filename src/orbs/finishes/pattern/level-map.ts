// The look's levels on their small grid, for the CPU. `level-jobs.ts` is its twin.
import { clamp, lerp } from '../../../core/math.js';
import type { Size } from '../../../core/size.js';
import { rowShader } from '../../looks/levels/cpu.js';
import type { Design } from '../../looks/levels/design.js';
import type { Pattern, Reading, Surroundings } from './design.js';
import { levelsGrid } from './grids.js';
import type { FinishedScene } from './scene.js';

/** A level, a tint and a slope. */
const STRIDE = 3;

/** The slope's fourth root is stored, which spreads gentle slopes over many bytes. */
function withSlopes(values: Float32Array, { width, height }: Size): Float32Array {
  const result = values.slice();
  const levelAt = (column: number, row: number): number =>
    values[(clamp(row, 0, height - 1) * width + clamp(column, 0, width - 1)) * STRIDE] as number;
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const across = levelAt(column + 1, row) - levelAt(column - 1, row);
      const down = levelAt(column, row + 1) - levelAt(column, row - 1);
      // At the grid's edge, the neighbours are one texel apart instead of two.
      const spanX = column > 0 && column < width - 1 ? 2 : 1;
      const spanY = row > 0 && row < height - 1 ? 2 : 1;
      const square = (across / spanX) ** 2 + (down / spanY) ** 2;
      result[(row * width + column) * STRIDE + 2] = Math.sqrt(Math.sqrt(Math.sqrt(square)));
    }
  }
  return result;
}

function shadeGrid(design: Design, scene: FinishedScene, size: Size, pixel: number): Float32Array {
  const values = new Float32Array(size.width * size.height * STRIDE);
  const shadeRow = rowShader(design, scene, size, pixel);
  for (let row = 0; row < size.height; row++) {
    shadeRow(row, ({ level, tint, behind }, column) => {
      const start = (row * size.width + column) * STRIDE;
      values[start] = clamp(lerp(level, behind.level, behind.share));
      values[start + 1] = clamp(lerp(tint, behind.tint, behind.share));
    });
  }
  return values;
}

export function levelMap(
  design: Design,
  pattern: Pattern,
  scene: FinishedScene,
  box: Size,
): Surroundings['levelsAt'] {
  const { size, pixel } = levelsGrid(design, pattern, scene, box);
  const { width, height } = size;
  const { needsSlope } = pattern;
  const levels = shadeGrid(design, scene, size, pixel);
  const values = needsSlope ? withSlopes(levels, size) : levels;
  const [perPixelX, perPixelY] = [width / box.width, height / box.height];
  const reading: Reading = { level: 0.5, tint: 0.5, slope: 0.5 };

  function between(
    start: number,
    right: number,
    below: number,
    across: number,
    down: number,
  ): number {
    const upper = lerp(values[start] as number, values[start + right] as number, across);
    const lower = lerp(
      values[start + below] as number,
      values[start + below + right] as number,
      across,
    );
    return lerp(upper, lower, down);
  }

  return (x, y) => {
    const column = clamp(x * perPixelX - 0.5, 0, width - 1);
    const row = clamp(y * perPixelY - 0.5, 0, height - 1);
    const across = column - (column | 0);
    const down = row - (row | 0);
    const start = ((row | 0) * width + (column | 0)) * STRIDE;
    const right = across > 0 ? STRIDE : 0;
    const below = down > 0 ? width * STRIDE : 0;
    reading.level = between(start, right, below, across, down);
    reading.tint = between(start + 1, right, below, across, down);
    if (needsSlope) {
      const root = between(start + 2, right, below, across, down);
      reading.slope = root * root * root * root * perPixelY;
    }
    return reading;
  };
}
