// Dots on a slanting screen. The shader and its twin, line for line; their numbers are set by eye.
import { abs, clamp, max, min, mix, sqrt } from '../../looks/levels/twin-math.js';
import type { Measures, Spot, Surroundings } from '../pattern/design.js';
import { type Finish, finishOf } from '../pattern/look.js';

type Numbers = {
  /** From a dot to the next in its row. Every second row is set off by half of that. */
  pitch: number;
};

const PITCH_CSS_PIXELS = 14;
const LEAST_PITCH = 4;

/** An even pitch, so that all dots lie alike on the pixels. */
function measure({ wholePixels }: Measures): Numbers {
  return { pitch: max(2 * wholePixels(PITCH_CSS_PIXELS / 2), LEAST_PITCH) };
}

const shader = `
uniform float pitch;
vec2 finish(vec2 p) {
  vec2 entry = levelsAt(p).xy;
  vec2 away = abs(fract(p / pitch) - 0.5);
  vec2 other = 0.5 - away;
  float gap = pitch * sqrt(min(dot(away, away), dot(other, other)));
  float radius = pitch * (0.56 - 0.2 * entry.x) * entry.x * (1.0 - 0.3 * shelter);
  // A dot that is smaller than a texel fades.
  float cover = clamp((radius - gap) / texel + 0.5, 0.0, min(radius / texel, 1.0));
  float paper = entry.x * (0.2 + 0.22 * entry.x + 0.3 * shelter);
  return vec2(mix(paper, 0.2 + 0.82 * entry.x, cover), entry.y);
}`;

function twin({ pitch }: Numbers, { levelsAt, texel }: Surroundings): (spot: Spot) => void {
  return (spot) => {
    const { x, y, shelter } = spot;
    const { level, tint } = levelsAt(x, y);
    const awayX = abs(x / pitch - Math.floor(x / pitch) - 0.5);
    const awayY = abs(y / pitch - Math.floor(y / pitch) - 0.5);
    const otherX = 0.5 - awayX;
    const otherY = 0.5 - awayY;
    const gap = pitch * sqrt(min(awayX * awayX + awayY * awayY, otherX * otherX + otherY * otherY));
    const radius = pitch * (0.56 - 0.2 * level) * level * (1 - 0.3 * shelter);
    const cover = clamp((radius - gap) / texel + 0.5, 0, min(radius / texel, 1));
    const paper = level * (0.2 + 0.22 * level + 0.3 * shelter);
    spot.level = mix(paper, 0.2 + 0.82 * level, cover);
    spot.tint = tint;
  };
}

export const finish: Finish = finishOf({
  measure,
  sharpLooks: { rows: 216, edge: 1.5 },
  meanLevel: (level) => level * (0.2 + 0.74 * level),
  shader,
  twin,
});
