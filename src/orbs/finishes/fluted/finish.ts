// Ribbed glass. The shader and its twin, line for line; their numbers are set by eye.
import { max, min, mix } from '../../looks/levels/twin-math.js';
import type { Measures, Spot, Surroundings } from '../pattern/design.js';
import { type Finish, finishOf } from '../pattern/look.js';

type Numbers = {
  rib: number;
  /** How far to each side a rib gathers its slice from. */
  reach: number;
  /** The width of the glint on a rib's edge. */
  glint: number;
};

const RIB_CSS_PIXELS = 36;
const LEAST_RIB = 4;

const REACH_PER_RIB = 2.2;

/** In a small box, a wider slice would cut the forms to shreds. */
const MAX_REACH_PER_WIDTH = 0.075;

function measure({ scale, ratio, wholePixels, box }: Measures): Numbers {
  const rib = max(wholePixels(RIB_CSS_PIXELS), LEAST_RIB);
  return {
    rib,
    reach: min(rib * REACH_PER_RIB, box.width * MAX_REACH_PER_WIDTH),
    glint: 1.6 * ratio * Math.sqrt(scale),
  };
}

const shader = `
uniform float rib;
uniform float reach;
uniform float glint;
vec2 finish(vec2 p) {
  float across = fract(p.x / rib);
  float side = across - 0.5;
  // A rib is a lens: it shows a wide slice, and squeezes it most at its edges.
  float calm = 1.0 - 0.6 * shelter;
  vec2 bend = calm * vec2(side * (1.2 + 3.2 * side * side), 0.3 * side * side);
  // The slices at the box's sides must come from inside it too.
  vec2 entry = levelsAt(p + reach * (bend + vec2(1.0 - 2.0 * p.x / box.x, 0.0))).xy;
  float edge = max(1.0 - across * rib / glint, 0.0);
  float turn = across * across;
  float byNight = entry.x * (0.06 - 0.24 * turn) + 0.028 * (1.0 - across) + edge * (0.04 + 0.2 * entry.x);
  float byDay = turn * (0.06 + 0.12 * entry.x) - 0.02 - edge * (0.04 + 0.34 * entry.x);
  return vec2(entry.x + calm * mix(byDay, byNight, dark), entry.y);
}`;

function twin(
  { rib, reach, glint }: Numbers,
  { levelsAt, box, dark }: Surroundings,
): (spot: Spot) => void {
  return (spot) => {
    const across = spot.x / rib - Math.floor(spot.x / rib);
    const side = across - 0.5;
    const calm = 1 - 0.6 * spot.shelter;
    const bendX = calm * side * (1.2 + 3.2 * side * side);
    const bendY = calm * 0.3 * side * side;
    const x = spot.x + reach * (bendX + 1 - (2 * spot.x) / box.width);
    const { level, tint } = levelsAt(x, spot.y + reach * bendY);
    const edge = max(1 - (across * rib) / glint, 0);
    const turn = across * across;
    const byNight =
      level * (0.06 - 0.24 * turn) + 0.028 * (1 - across) + edge * (0.04 + 0.2 * level);
    const byDay = turn * (0.06 + 0.12 * level) - 0.02 - edge * (0.04 + 0.34 * level);
    spot.level = level + calm * mix(byDay, byNight, dark);
    spot.tint = tint;
  };
}

export const finish: Finish = finishOf({
  measure,
  isUpright: true,
  sharpLooks: { rows: 360, edge: 3 },
  shader,
  twin,
});
