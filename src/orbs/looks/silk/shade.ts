// The shader and its twin, line for line. Their numbers are set by eye.
import type { Sample, Vec2, Vec4 } from '../levels/design.js';
import { cos, max, mix, sin, smoothstep, sqrt } from '../levels/twin-math.js';

export type Numbers = {
  /** The drape's two waves, the broad folds and the fine; then the gathering, the lamp and the tint. */
  phases: number[];
  /** How far the folds fan out, and how narrow the highlights are. */
  cloth: Vec2;
  dark: number;
  swell: number;
};

export const shader = `
uniform vec4 phases[2];
uniform vec2 cloth;
uniform float dark;
uniform float swell;
vec2 shade(vec2 p) {
  // The distance across the folds, which drape in long curves. With energy they billow, and deepen.
  float drape = sin(1.9 * p.x + 1.3 * p.y + phases[0].x);
  float across = p.y * (1.0 + cloth.x * sin(1.3 * p.x)) + (0.13 + 0.1 * swell) * drape + 0.035 * sin(3.9 * p.x - 2.6 * p.y + phases[0].y);
  // Broad folds, and fine ones that run into them where the cloth gathers. Both lean to one side.
  float broad = 11.0 * across + phases[0].z;
  float height = sin(broad);
  float fine = 23.0 * across + 3.4 * p.x + phases[0].w + 1.3 * height;
  float gather = 0.6 + 0.4 * sin(2.3 * p.x - 3.7 * p.y + phases[1].x);
  float slope = (0.62 + 0.4 * swell) * cos(broad + 0.55 * height) + 0.6 * gather * cos(fine + 0.6 * sin(fine));
  // A highlight where the cloth faces the lamp, and reflected light where it faces away.
  float facing = slope * inversesqrt(0.7 + slope * slope);
  float off = 0.83 - facing;
  float shine = (0.82 - 0.08 * swell + 0.18 * sin(2.4 * p.x + 2.0 * p.y + phases[1].y)) / (1.0 + cloth.y * off * off);
  float back = max(-facing - 0.4, 0.0);
  float light = 0.38 + 0.23 * facing + 0.1 * height + 0.45 * shine + back * back + 0.06 * drape;
  // The lamp is to one side, and the other is calm. As in shot silk, the hue turns from fold to fold.
  float lit = 0.58 + 0.42 * smoothstep(-0.9, 0.35, p.x + 0.4 * across);
  return vec2(lit * mix(1.04 - 0.98 * light, light, dark), 0.5 + 0.52 * sin(0.9 * p.x + 3.4 * across + phases[1].z) - 0.12 * facing);
}`;

export function twin({ phases, cloth, dark, swell }: Numbers): (sample: Sample) => void {
  const [longDrape, shortDrape, broadWave, fineWave] = phases as Vec4;
  const [gatherWave, lampWave, tintWave] = phases.slice(4) as Vec4;
  const [fan, gloss] = cloth;
  return (sample) => {
    const { x, y } = sample;
    const drape = sin(1.9 * x + 1.3 * y + longDrape);
    const across =
      y * (1 + fan * sin(1.3 * x)) +
      (0.13 + 0.1 * swell) * drape +
      0.035 * sin(3.9 * x - 2.6 * y + shortDrape);
    const broad = 11 * across + broadWave;
    const height = sin(broad);
    const fine = 23 * across + 3.4 * x + fineWave + 1.3 * height;
    const gather = 0.6 + 0.4 * sin(2.3 * x - 3.7 * y + gatherWave);
    const slope =
      (0.62 + 0.4 * swell) * cos(broad + 0.55 * height) +
      0.6 * gather * cos(fine + 0.6 * sin(fine));
    const facing = slope / sqrt(0.7 + slope * slope);
    const off = 0.83 - facing;
    const shine =
      (0.82 - 0.08 * swell + 0.18 * sin(2.4 * x + 2 * y + lampWave)) / (1 + gloss * off * off);
    const back = max(-facing - 0.4, 0);
    const light = 0.38 + 0.23 * facing + 0.1 * height + 0.45 * shine + back * back + 0.06 * drape;
    const lit = 0.58 + 0.42 * smoothstep(-0.9, 0.35, x + 0.4 * across);
    sample.level = lit * mix(1.04 - 0.98 * light, light, dark);
    sample.tint = 0.5 + 0.52 * sin(0.9 * x + 3.4 * across + tintWave) - 0.12 * facing;
  };
}
