import { CHANNELS } from '../../../core/color.js';
import { type ColorTable, LEVELS, TINTS } from '../../looks/levels/color-table.js';
import type { Texture } from '../../scene/look.js';

const FINENESS = 4;

/** So fine that a pixel can take the nearest colour, and need not blend four. */
export const FINE_TABLE = {
  width: (LEVELS - 1) * FINENESS + 1,
  height: (TINTS - 1) * FINENESS + 1,
};

/** Puts blends between the items of each run of `count`. */
function refined(values: Float32Array, count: number, itemLength: number): Float32Array {
  const fineCount = (count - 1) * FINENESS + 1;
  const result = new Float32Array((values.length / count) * fineCount);
  let next = 0;
  for (let run = 0; run < values.length; run += count * itemLength) {
    for (let item = 0; item < fineCount; item++) {
      const start = run + Math.floor(item / FINENESS) * itemLength;
      const share = (item % FINENESS) / FINENESS;
      const onward = share > 0 ? itemLength : 0;
      for (let index = start; index < start + itemLength; index++) {
        const before = values[index] as number;
        result[next++] = before + ((values[index + onward] as number) - before) * share;
      }
    }
  }
  return result;
}

const fineTables = new WeakMap<ColorTable, Float32Array>();

export function fineTable(table: ColorTable): Texture {
  const values =
    fineTables.get(table) ??
    refined(refined(table, LEVELS, CHANNELS), TINTS, FINE_TABLE.width * CHANNELS);
  fineTables.set(table, values);
  return { ...FINE_TABLE, values, isStepped: true };
}
