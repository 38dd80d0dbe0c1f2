// An ordered pattern in a few colours. The shader and its twin, line for line.
import { BYTE } from '../../../core/color.js';
import { max } from '../../looks/levels/twin-math.js';
import type { Texture } from '../../scene/look.js';
import type { Measures, Spot, Surroundings } from '../pattern/design.js';
import { type Finish, finishOf } from '../pattern/look.js';

type Numbers = {
  cell: number;
  tintSteps: number;
};

const CELL_CSS_PIXELS = 3;

/** From the ground to the last of the ramp's colours. */
const LEVEL_STEPS = 5;

const SIDE = 8;

/** Bayer's order: each halving of the tile visits its quarters crosswise. */
function rankOf(column: number, row: number): number {
  let rank = 0;
  for (let bit = 1; bit < SIDE; bit *= 2) {
    rank = rank * 4 + ((column ^ row) & bit ? 2 : 0) + (row & bit ? 1 : 0);
  }
  return rank;
}

let thresholds: Texture | undefined;

function tile(): Texture {
  const thresholdAt = (_: unknown, index: number): number =>
    Math.round(((rankOf(index % SIDE, Math.floor(index / SIDE)) + 0.5) / SIDE ** 2) * BYTE) / BYTE;
  thresholds ??= {
    width: SIDE,
    height: SIDE,
    values: Float32Array.from({ length: SIDE ** 2 }, thresholdAt),
    repeats: true,
    isStepped: true,
  };
  return thresholds;
}

function measure({ wholePixels, ramps }: Measures): Numbers {
  return {
    cell: wholePixels(CELL_CSS_PIXELS),
    tintSteps: max(ramps - 1, 2),
  };
}

const shader = `
uniform float cell;
uniform float tintSteps;
uniform sampler2D uTile;
vec2 finish(vec2 p) {
  float side = max(cell, texel);
  vec2 centre = floor(p / side) + 0.5;
  vec2 steps = vec2(${LEVEL_STEPS}.0, tintSteps);
  vec2 wanted = levelsAt(centre * side).xy * steps;
  // Each colour holds a stretch of its own, with no pattern in it.
  vec2 onward = (fract(wanted) - 0.5) * vec2(1.25, 1.6) + 0.5;
  return (floor(wanted) + step(texture2D(uTile, centre / ${SIDE}.0).r, onward)) / steps;
}`;

function twin(
  { cell, tintSteps }: Numbers,
  { levelsAt, texel }: Surroundings,
): (spot: Spot) => void {
  const side = max(cell, texel);
  const { values } = tile();
  const stepped = (wanted: number, gain: number, threshold: number): number =>
    Math.floor(wanted) + Number((wanted - Math.floor(wanted) - 0.5) * gain + 0.5 >= threshold);
  return (spot) => {
    const column = Math.floor(spot.x / side);
    const row = Math.floor(spot.y / side);
    const { level, tint } = levelsAt((column + 0.5) * side, (row + 0.5) * side);
    const threshold = values[(row % SIDE) * SIDE + (column % SIDE)] as number;
    spot.level = stepped(level * LEVEL_STEPS, 1.25, threshold) / LEVEL_STEPS;
    spot.tint = stepped(tint * tintSteps, 1.6, threshold) / tintSteps;
  };
}

export const finish: Finish = finishOf({
  measure,
  cellOf: ({ cell }) => cell,
  sharpLooks: { rows: 360, edge: 1 },
  tile,
  shader,
  twin,
});
