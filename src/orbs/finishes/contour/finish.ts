// Lines of equal level. The shader and its twin, line for line; their numbers are set by eye.
import { abs, clamp, max, mix, sqrt } from '../../looks/levels/twin-math.js';
import type { Measures, Spot, Surroundings } from '../pattern/design.js';
import { type Finish, finishOf } from '../pattern/look.js';

type Numbers = {
  /** How many lie between the ground and the highest level. */
  lines: number;
  /** A line's width. */
  stroke: number;
};

/** A larger box has more lines, which keeps them about this far apart on a usual slope. */
const SPACING_CSS_PIXELS = 42;
const LEAST_LINES = 4;
const MAX_LINES = 96;

function measure({ scale, ratio, box }: Measures): Numbers {
  const side = sqrt(box.width * box.height) / ratio;
  return {
    // A whole number, so that no line lies where the level is flat at 0 or 1.
    lines: Math.round(clamp(side / (SPACING_CSS_PIXELS * scale), LEAST_LINES, MAX_LINES)),
    stroke: 1.3 * ratio * sqrt(scale),
  };
}

const shader = `
uniform float lines;
uniform float stroke;
vec2 finish(vec2 p) {
  vec3 here = levelsAt(p);
  float perPixel = here.z * lines + 0.00001;
  float gap = abs(fract(here.x * lines) - 0.5) / perPixel;
  float width = max(stroke, texel);
  float cover = clamp((0.5 * width - gap) / texel + 0.5, 0.0, 1.0) * stroke / width;
  // Lines that are too close to tell apart melt into one tone.
  cover = mix(cover, 0.45, clamp(perPixel * width * 5.0 - 1.1, 0.0, 1.0));
  float fill = here.x * (0.42 + 0.16 * here.x);
  return vec2(mix(fill, 0.24 + 0.82 * here.x, cover * (1.0 - 0.25 * shelter)), here.y);
}`;

function twin({ lines, stroke }: Numbers, { levelsAt, texel }: Surroundings): (spot: Spot) => void {
  const width = max(stroke, texel);
  return (spot) => {
    const { level, tint, slope } = levelsAt(spot.x, spot.y);
    const perPixel = slope * lines + 0.00001;
    const gap = abs(level * lines - Math.floor(level * lines) - 0.5) / perPixel;
    let cover = (clamp((0.5 * width - gap) / texel + 0.5) * stroke) / width;
    cover = mix(cover, 0.45, clamp(perPixel * width * 5 - 1.1));
    const fill = level * (0.42 + 0.16 * level);
    spot.level = mix(fill, 0.24 + 0.82 * level, cover * (1 - 0.25 * spot.shelter));
    spot.tint = tint;
  };
}

export const finish: Finish = finishOf({
  measure,
  sharpLooks: { rows: 240, edge: 3 },
  drawsLines: true,
  meanLevel: (level) => level * (0.48 + 0.16 * level),
  shader,
  twin,
});
