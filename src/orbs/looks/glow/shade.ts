// The shader and its twin, line for line. Their numbers are set by eye.
import type { Sample, Vec4 } from '../levels/design.js';
import { exp, max, min, mix, softStep } from '../levels/twin-math.js';

export const MAX_LIGHTS = 6;

export type Numbers = {
  /** For each light: its centre, its radius, and how soft its rim is. */
  discs: number[];
  /** For each: the way from its centre to its core, its power and its tint. */
  cores: number[];
  dark: number;
  /** In the dark theme, the level of an endless light. */
  ceiling: number;
};

// Written out, because software WebGL takes twice as long over a loop.
const EACH_LIGHT = Array.from(
  { length: MAX_LIGHTS },
  (_, index) => `if (cores[${index}].z > 0.0) addLight(p, discs[${index}], cores[${index}], sum);`,
).join('\n');

export const shader = `
uniform vec4 discs[${MAX_LIGHTS}];
uniform vec4 cores[${MAX_LIGHTS}];
uniform float dark;
uniform float ceiling;
// A disc that burns at one point of its rim. The sum holds the light, the tints weighed by it, the
// far glow, and how much of the next light will be seen through those before it.
void addLight(vec2 p, vec4 disc, vec4 core, inout vec4 sum) {
  vec2 place = (p - disc.xy) / disc.z;
  vec2 toCore = place - core.xy;
  float far = dot(toCore, toCore);
  float heat = 1.0 / (1.0 + 1.1 * far);
  // In radii, inwards from the rim, which blurs away from the core.
  float depth = 0.5 - 0.5 * dot(place, place);
  float inside = softStep(depth, disc.w * (1.0 + 2.2 * far));
  float within = max(depth, 0.0);
  float body = 1.5 * inside / (1.0 + within * (3.5 + 35.0 * within));
  float bloom = 0.3 / (1.0 + 24.0 * depth * depth);
  float own = sum.w * core.z * heat * (0.05 + heat * (body + bloom));
  sum += vec4(own, own * core.w, core.z * heat * heat, -sum.w * inside * min(core.z, 0.85));
}
vec2 shade(vec2 p) {
  vec4 sum = vec4(0.0, 0.0, 0.0, 1.0);
  ${EACH_LIGHT}
  float left = exp(-sum.x);
  // In the light theme the far glow brings the colour, and the lights are white in it.
  float wash = 1.5 * sum.z / (0.85 + sum.z);
  return vec2(mix(wash * left * (0.75 + 0.5 * left), ceiling - ceiling * left, dark), 1.3 * sum.y / sum.x - 0.15);
}`;

export function twin({ discs, cores, dark, ceiling }: Numbers): (sample: Sample) => void {
  const lights = Array.from({ length: MAX_LIGHTS }, (_, index) => {
    const [x, y, radius, softness] = discs.slice(4 * index) as Vec4;
    const [coreX, coreY, power, tint] = cores.slice(4 * index) as Vec4;
    return { x, y, radius, softness, coreX, coreY, power, tint };
  }).filter(({ power }) => power > 0);

  return (sample) => {
    let sum = 0;
    let tints = 0;
    let glow = 0;
    let seen = 1;
    for (const { x, y, radius, softness, coreX, coreY, power, tint } of lights) {
      const placeX = (sample.x - x) / radius;
      const placeY = (sample.y - y) / radius;
      const far = (placeX - coreX) * (placeX - coreX) + (placeY - coreY) * (placeY - coreY);
      const heat = 1 / (1 + 1.1 * far);
      const depth = 0.5 - 0.5 * (placeX * placeX + placeY * placeY);
      const inside = softStep(depth, softness * (1 + 2.2 * far));
      const within = max(depth, 0);
      const body = (1.5 * inside) / (1 + within * (3.5 + 35 * within));
      const bloom = 0.3 / (1 + 24 * depth * depth);
      const own = seen * power * heat * (0.05 + heat * (body + bloom));
      sum += own;
      tints += own * tint;
      glow += power * heat * heat;
      seen -= seen * inside * min(power, 0.85);
    }
    const left = exp(-sum);
    const wash = (1.5 * glow) / (0.85 + glow);
    sample.level = mix(wash * left * (0.75 + 0.5 * left), ceiling - ceiling * left, dark);
    sample.tint = (1.3 * tints) / sum - 0.15;
  };
}
