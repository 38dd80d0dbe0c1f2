// The shader and its twin, line for line. Their numbers are set by eye.
import type { Sample, Vec2, Vec4 } from '../levels/design.js';
import { clamp, cos, max, mix, sin, smoothstep, softStep, sqrt } from '../levels/twin-math.js';

export type Numbers = {
  /** Its centre, its radius, and how soft its edge is. */
  ball: Vec4;
  /** Without energy. The lattice keeps to this. */
  restingRadius: number;
  /** The three waves that stir the inside and the ribbons' flow; then their sharpness and the tint. */
  phases: number[];
  /** The cosine and sine of the angle by which the inside has turned, and its ribbons' softness. */
  inside: [number, number, number];
  dark: number;
  swell: number;
};

export const shader = `
uniform vec4 ball;
uniform vec4 phases[2];
uniform vec3 inside;
uniform float dark;
uniform float swell;
vec2 shade(vec2 p) {
  vec2 place = (p - ball.xy) / ball.z;
  float radius = length(place);
  vec2 turned = place * inside.x + vec2(place.y, -place.x) * inside.y;
  // The halo: a tight glow and a wide one, both stronger below, and fainter on a light ground.
  float beyond = max(radius - 1.0, 0.0);
  float near = 1.0 / (radius + 0.3);
  float halo = (0.19 / (1.0 + 9.0 * beyond) + 0.17 / (1.0 + 2.2 * beyond * beyond)) * (1.0 + 0.35 * place.y * near);
  vec2 around = vec2(halo * (0.55 + 0.45 * dark + 0.3 * swell), 0.5 + 0.5 * turned.x * near);
  float cover = clamp((1.0 - radius) * ball.z / (pixel + ball.w) + 0.5, 0.0, 1.0);
  if (cover == 0.0) return around;

  // The glass magnifies the middle. Three shears stir what is seen through it, harder with energy.
  float z = sqrt(max(1.0 - radius * radius, 0.0));
  vec2 q = turned * 1.5 / (1.0 + 0.7 * z);
  float stir = 1.0 + 0.75 * swell;
  q.x += 0.2 * stir * sin(2.4 * q.y + phases[0].x);
  q.y += 0.26 * stir * sin(2.3 * q.x + phases[0].y);
  q.x += 0.18 * stir * sin(2.9 * q.y + phases[0].z);
  // Ribbons, each with one sharp side, over a deeper glow.
  float flow = 4.5 * q.y + 1.4 * z + phases[0].w;
  float loose = 0.5 + 0.5 * sin(2.3 * q.x + phases[1].x);
  float ribbon = softStep(sin(flow), inside.z * (0.1 + 1.3 * loose * loose)) * (0.5 + 0.5 * cos(flow));
  float deep = sin(1.8 * q.y - 1.9 * q.x + phases[1].y);
  // A lamp above and to the left: its reflection, the light that pools opposite, and the rim.
  float facing = dot(place, vec2(-0.55, -0.83));
  float glint = smoothstep(0.4, 0.95, facing) * smoothstep(0.1, 0.62, z);
  float rim = (1.0 - z) * (1.0 - z) * (1.0 - z);
  float light = 0.39 + 0.3 * ribbon + 0.07 * deep + 0.1 * (1.0 - z) + (0.46 - 0.3 * ribbon) * z * smoothstep(0.1, 1.0, -facing) + rim * (0.15 + 0.34 * facing * facing);
  light += (1.05 - light) * 0.6 * glint;
  float level = mix(1.26 - 1.24 * light + 0.6 * rim * rim, light, dark);
  return mix(around, vec2(level, 0.5 + 0.48 * turned.x + 0.2 * deep - 0.1 * ribbon), cover);
}`;

export function twin(
  { ball, phases, inside, dark, swell }: Numbers,
  pixel: number,
): (sample: Sample) => void {
  const [centreX, centreY, size, softness] = ball;
  const [firstStir, secondStir, thirdStir, flowWave] = phases as Vec4;
  const [looseWave, deepWave] = phases.slice(4) as Vec2;
  const [turnCos, turnSin, ribbonSoftness] = inside;
  const stir = 1 + 0.75 * swell;
  return (sample) => {
    const x = (sample.x - centreX) / size;
    const y = (sample.y - centreY) / size;
    const radius = sqrt(x * x + y * y);
    const turnedX = x * turnCos + y * turnSin;
    const beyond = max(radius - 1, 0);
    const near = 1 / (radius + 0.3);
    sample.level =
      (0.19 / (1 + 9 * beyond) + 0.17 / (1 + 2.2 * beyond * beyond)) *
      (1 + 0.35 * y * near) *
      (0.55 + 0.45 * dark + 0.3 * swell);
    sample.tint = 0.5 + 0.5 * turnedX * near;
    const cover = clamp(((1 - radius) * size) / (pixel + softness) + 0.5);
    if (cover === 0) return;

    const z = sqrt(max(1 - radius * radius, 0));
    let u = (turnedX * 1.5) / (1 + 0.7 * z);
    let v = ((y * turnCos - x * turnSin) * 1.5) / (1 + 0.7 * z);
    u += 0.2 * stir * sin(2.4 * v + firstStir);
    v += 0.26 * stir * sin(2.3 * u + secondStir);
    u += 0.18 * stir * sin(2.9 * v + thirdStir);
    const flow = 4.5 * v + 1.4 * z + flowWave;
    const loose = 0.5 + 0.5 * sin(2.3 * u + looseWave);
    const ribbon =
      softStep(sin(flow), ribbonSoftness * (0.1 + 1.3 * loose * loose)) * (0.5 + 0.5 * cos(flow));
    const deep = sin(1.8 * v - 1.9 * u + deepWave);
    const facing = -0.55 * x - 0.83 * y;
    const glint = smoothstep(0.4, 0.95, facing) * smoothstep(0.1, 0.62, z);
    const rim = (1 - z) * (1 - z) * (1 - z);
    let light =
      0.39 +
      0.3 * ribbon +
      0.07 * deep +
      0.1 * (1 - z) +
      (0.46 - 0.3 * ribbon) * z * smoothstep(0.1, 1, -facing) +
      rim * (0.15 + 0.34 * facing * facing);
    light += (1.05 - light) * 0.6 * glint;
    const level = mix(1.26 - 1.24 * light + 0.6 * rim * rim, light, dark);
    sample.level = mix(sample.level, level, cover);
    sample.tint = mix(sample.tint, 0.5 + 0.48 * turnedX + 0.2 * deep - 0.1 * ribbon, cover);
  };
}
