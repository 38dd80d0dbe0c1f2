// The shader and its twin, line for line. Their numbers are set by eye.
import type { Sample } from '../levels/design.js';
import { clamp, max, mix, smoothstep, sqrt } from '../levels/twin-math.js';

export type Numbers = {
  /** The near drops and the far ones, as `lattice.ts` reads them. */
  drops: number[];
  far: number[];
  /** The drops' size, as a share of the usual. */
  scale: number;
  softness: number;
  dark: number;
};

/** Between these sums of the far drops lies their soft rim. */
export const FAR_RIM = { from: 0.12, to: 0.8 };

export const shader = `
uniform float softness;
uniform float dark;
vec2 shade(vec2 p) {
  // The height of the drops, squared: above zero inside one. See lattice.ts.
  vec2 rise = lattice0.yz;
  float thickness = lattice0.x + 0.5 * dot(rise, p);
  float far = smoothstep(${FAR_RIM.from}, ${FAR_RIM.to}, lattice1.z);
  vec2 around = vec2((0.01 + 0.13 * far + lattice1.y) * (0.6 + 0.4 * dark), lattice1.x);
  float cover = clamp(thickness / (length(rise) * (pixel + softness) + 0.00001) + 0.5, 0.0, 1.0);
  if (cover == 0.0) return around;

  // The middle is clear, and shows the far drops. Light pools below, and runs round the rim.
  vec3 normal = normalize(vec3(-0.5 * lattice0.w * rise, sqrt(max(thickness, 0.00001))));
  float below = dot(normal.xy, vec2(0.45, 0.89));
  float steep = 1.0 - normal.z;
  float rim = steep * steep;
  float pool = smoothstep(-0.9, 1.0, below);
  pool *= pool;
  float byNight = 0.17 + 0.14 * far + 0.5 * pool + rim * (0.1 + 0.34 * below * below - 0.14 * below) + 0.2 * steep;
  float byDay = 1.04 - 1.02 * byNight + 0.4 * rim * pool;
  return mix(around, vec2(mix(byDay, byNight, dark), around.y + 0.24 * normal.x + 0.3 * steep - 0.1), cover);
}`;

export function twin({ softness, dark }: Numbers, pixel: number): (sample: Sample) => void {
  return (sample) => {
    const { x, y, lattice } = sample;
    const riseX = lattice[1] as number;
    const riseY = lattice[2] as number;
    const thickness = (lattice[0] as number) + 0.5 * (riseX * x + riseY * y);
    const far = smoothstep(FAR_RIM.from, FAR_RIM.to, lattice[6] as number);
    sample.level = (0.01 + 0.13 * far + (lattice[5] as number)) * (0.6 + 0.4 * dark);
    sample.tint = lattice[4] as number;
    const cover = clamp(
      thickness / (sqrt(riseX * riseX + riseY * riseY) * (pixel + softness) + 0.00001) + 0.5,
    );
    if (cover === 0) return;

    const leanX = -0.5 * (lattice[3] as number) * riseX;
    const leanY = -0.5 * (lattice[3] as number) * riseY;
    const height = sqrt(max(thickness, 0.00001));
    const length = sqrt(leanX * leanX + leanY * leanY + height * height);
    const below = (0.45 * leanX + 0.89 * leanY) / length;
    const steep = 1 - height / length;
    const rim = steep * steep;
    let pool = smoothstep(-0.9, 1, below);
    pool *= pool;
    const byNight =
      0.17 +
      0.14 * far +
      0.5 * pool +
      rim * (0.1 + 0.34 * below * below - 0.14 * below) +
      0.2 * steep;
    const byDay = 1.04 - 1.02 * byNight + 0.4 * rim * pool;
    sample.level = mix(sample.level, mix(byDay, byNight, dark), cover);
    sample.tint += ((0.24 * leanX) / length + 0.3 * steep - 0.1) * cover;
  };
}
