// The shader and its twin, line for line. Their numbers are set by eye.
import type { Sample, Vec4 } from '../levels/design.js';
import { abs, cos, exp, max, mix, sin, smoothstep } from '../levels/twin-math.js';

export const MAX_VEILS = 3;

export type Numbers = {
  /** For each veil: its hem, its pleats, its rays and its glow. Then the tint. */
  phases: number[];
  /** For each: the height of its hem, its brightness, its distance and the swing of its tint. */
  veils: number[];
  /** Half the box's height, the hems' softness, the rays' height, and 1 in the dark theme. */
  sky: Vec4;
};

export const shader = `
uniform vec4 phases[${MAX_VEILS + 1}];
uniform vec4 veils[${MAX_VEILS}];
uniform vec4 sky;
// One veil's light, and its tint weighed by that.
vec2 veil(float x, float y, float sweep, vec4 own, vec4 phase) {
  float u = x * own.z;
  // Where the veil pleats, its rays crowd together and it is brighter.
  float pleat = 3.9 * u + phase.y;
  float crowd = cos(pleat);
  float v = u + 0.13 * sin(pleat);
  float above = (own.x - y) * own.z + 0.13 * sin(2.3 * u + phase.x) + 0.035 * crowd * (1.0 - 0.4 * crowd);
  float slow = sin(13.0 * v - phase.z);
  float ray = 0.26 * slow + 0.45 * sin(53.0 * v / own.z + phase.z + 1.2 * sin(19.0 * v / own.z + phase.w));
  float glow = 0.68 + 0.32 * sin(1.9 * u + phase.w);
  // Brightest at the hem, and fading upwards as far as each ray reaches.
  float rise = max(above, 0.0) / (sky.z * (1.0 + 0.25 * ray) * (0.55 + 0.75 * glow));
  float soft = sky.y * own.z * own.z;
  float rays = smoothstep(-soft, soft, above) * exp(-rise) * (1.15 + 0.35 * crowd + 0.09 * ray);
  float light = own.y * glow * (rays + 0.1 / (1.0 + 22.0 * above * above));
  return vec2(light, light * (0.62 + own.w * sweep - 0.3 * rise / (1.5 + rise)));
}
vec2 shade(vec2 p) {
  // Rays lean together towards the zenith.
  float x = p.x * (1.0 - 0.2 * p.y / (1.0 + abs(p.y)));
  float sweep = sin(1.9 * x + phases[${MAX_VEILS}].x);
  vec2 sum = veil(x, p.y, sweep, veils[0], phases[0]);
  if (veils[1].y > 0.0) sum += veil(x, p.y, sweep, veils[1], phases[1]);
  if (veils[2].y > 0.0) sum += veil(x, p.y, sweep, veils[2], phases[2]);
  float left = exp(-1.5 * sum.x);
  // By night the sky has a little colour of its own. By day faint light is left out, to keep it clear.
  float light = 1.0 - left;
  float byNight = light + left * (0.03 + 0.04 * smoothstep(1.0, -1.2, p.y / sky.x));
  return vec2(mix(1.25 * light * light / (0.35 + light), byNight, sky.w), sum.y / sum.x);
}`;

export function twin({ phases, veils, sky }: Numbers): (sample: Sample) => void {
  const [halfHeight, softness, height, dark] = sky;
  const [tintWave] = phases.slice(4 * MAX_VEILS) as Vec4;
  const shown = Array.from({ length: MAX_VEILS }, (_, index) => {
    const [hem, brightness, distance, tint] = veils.slice(4 * index) as Vec4;
    const [hemWave, pleatWave, rayWave, glowWave] = phases.slice(4 * index) as Vec4;
    return { hem, brightness, distance, tint, hemWave, pleatWave, rayWave, glowWave };
  }).filter(({ brightness }) => brightness > 0);

  return (sample) => {
    const { y } = sample;
    const x = sample.x * (1 - (0.2 * y) / (1 + abs(y)));
    const sweep = sin(1.9 * x + tintWave);
    let sum = 0;
    let tints = 0;
    for (const {
      hem,
      brightness,
      distance,
      tint,
      hemWave,
      pleatWave,
      rayWave,
      glowWave,
    } of shown) {
      const u = x * distance;
      const pleat = 3.9 * u + pleatWave;
      const crowd = cos(pleat);
      const v = u + 0.13 * sin(pleat);
      const above =
        (hem - y) * distance + 0.13 * sin(2.3 * u + hemWave) + 0.035 * crowd * (1 - 0.4 * crowd);
      const slow = sin(13 * v - rayWave);
      const ray =
        0.26 * slow +
        0.45 * sin((53 * v) / distance + rayWave + 1.2 * sin((19 * v) / distance + glowWave));
      const glow = 0.68 + 0.32 * sin(1.9 * u + glowWave);
      const rise = max(above, 0) / (height * (1 + 0.25 * ray) * (0.55 + 0.75 * glow));
      const soft = softness * distance * distance;
      const rays = smoothstep(-soft, soft, above) * exp(-rise) * (1.15 + 0.35 * crowd + 0.09 * ray);
      const light = brightness * glow * (rays + 0.1 / (1 + 22 * above * above));
      sum += light;
      tints += light * (0.62 + tint * sweep - (0.3 * rise) / (1.5 + rise));
    }
    const left = exp(-1.5 * sum);
    const light = 1 - left;
    const byNight = light + left * (0.03 + 0.04 * smoothstep(1, -1.2, y / halfHeight));
    sample.level = mix((1.25 * light * light) / (0.35 + light), byNight, dark);
    sample.tint = tints / sum;
  };
}
