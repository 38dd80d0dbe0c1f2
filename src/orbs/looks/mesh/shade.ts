// The shader and its twin, line for line. Their numbers are set by eye.
import type { Sample, Vec4 } from '../levels/design.js';
import { mix, sin, softStep } from '../levels/twin-math.js';

export type Numbers = {
  /** The fold's two waves and the flow's two; then the sheet's, the underside's and the tint's. */
  phases: number[];
  /** Where it lies, where along it it is tightest, its width there, and the side that is on top. */
  fold: Vec4;
  /** How quickly the tint changes across the picture. */
  sweep: number;
  dark: number;
  swell: number;
};

export const shader = `
uniform vec4 phases[2];
uniform vec4 fold;
uniform float sweep;
uniform float dark;
uniform float swell;
vec2 shade(vec2 p) {
  // One sheet lies over another. Its edge is tight in one stretch, and melts away from there.
  // With energy it heaves like a wave, and its light and shade deepen.
  float heave = 1.0 + 1.1 * swell;
  float gap = fold.w * (p.y - fold.x - 0.17 * heave * sin(2.3 * p.x + phases[0].x) - 0.045 * heave * sin(4.9 * p.x + phases[0].y));
  float along = (p.x - fold.y) * (p.x - fold.y);
  float cover = softStep(gap, fold.z + 0.2 * along * along / (0.25 + along));
  // Colour flows along the fold.
  float u = p.x + 0.27 * sin(2.9 * p.y + 1.1 * p.x + phases[0].z);
  float v = gap + 0.2 * sin(2.4 * u + phases[0].w);
  // The sheet is lit towards its edge, and shades what lies under it.
  float near = (1.0 + 0.22 * swell) / (1.0 + 9.0 * gap * gap);
  float sheet = 0.42 + 0.36 * near + 0.19 * sin(2.6 * u - 2.2 * v + phases[1].x);
  float under = 0.62 - 0.3 * near + 0.16 * sin(2.3 * u + 3.1 * v + phases[1].y);
  float light = mix(under, sheet, cover);
  return vec2(mix(1.12 - light, light, dark), 0.5 + 0.52 * sin(sweep * (1.7 * u + 1.3 * v + 1.2 * cover) + phases[1].z));
}`;

export function twin({ phases, fold, sweep, dark, swell }: Numbers): (sample: Sample) => void {
  const [longWave, shortWave, flowU, flowV] = phases as Vec4;
  const [sheetWave, underWave, tintWave] = phases.slice(4) as Vec4;
  const [place, tightest, width, side] = fold;
  const heave = 1 + 1.1 * swell;
  return (sample) => {
    const { x, y } = sample;
    const gap =
      side *
      (y -
        place -
        0.17 * heave * sin(2.3 * x + longWave) -
        0.045 * heave * sin(4.9 * x + shortWave));
    const along = (x - tightest) * (x - tightest);
    const cover = softStep(gap, width + (0.2 * along * along) / (0.25 + along));
    const u = x + 0.27 * sin(2.9 * y + 1.1 * x + flowU);
    const v = gap + 0.2 * sin(2.4 * u + flowV);
    const near = (1 + 0.22 * swell) / (1 + 9 * gap * gap);
    const sheet = 0.42 + 0.36 * near + 0.19 * sin(2.6 * u - 2.2 * v + sheetWave);
    const under = 0.62 - 0.3 * near + 0.16 * sin(2.3 * u + 3.1 * v + underWave);
    const light = mix(under, sheet, cover);
    sample.level = mix(1.12 - light, light, dark);
    sample.tint = 0.5 + 0.52 * sin(sweep * (1.7 * u + 1.3 * v + 1.2 * cover) + tintWave);
  };
}
