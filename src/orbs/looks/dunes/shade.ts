// The shader and its twin, line for line. Their numbers are set by eye.
import type { Entry, Sample, Vec2, Vec4 } from '../levels/design.js';
import { abs, cos, max, min, mix, sin, softStep } from '../levels/twin-math.js';

export const MAX_RIDGES = 6;

export type Numbers = {
  /** The farthest ridge's `Ridge`, and what each nearer one adds to that. */
  slopes: number[];
  /** For each ridge: how far it has sunk out of sight, and its own share of the pitch. */
  own: number[];
  /** For each: its peaks' phase, and that of the swell that they ride on. */
  phases: number[];
  /** The sun's place, the side that it is on, and how soft the spines are. */
  sun: Vec4;
  /** Where the pointer lifts the ridges, and by how much. */
  lift: Vec2;
  dark: number;
  swell: number;
};

export interface Ridge {
  /** Where its peaks are. */
  top: number;
  tall: number;
  /** Radians of phase in a unit of length. A turn goes from peak to peak. */
  pitch: number;
  /** From 0 for the farthest to 1. */
  near: number;
}

export function ridgeOf(slopes: number[], index: number): Ridge {
  const part = (place: number): number =>
    (slopes[place] as number) + (slopes[place + 4] as number) * index;
  return { top: part(0), tall: part(1), pitch: part(2), near: part(3) };
}

/** Radians by which a spine has swept aside, so many of its ridge's heights below the peak. */
export function spineAt(down: number): number {
  return down * (0.12 + (0.75 * down) / (1 + 0.6 * down * down));
}

/** The lattice holds each ridge's height and phase, two ridges to a vector. */
const EACH_RIDGE = Array.from({ length: MAX_RIDGES }, (_, index) => {
  const own = `lattice${index >> 1}.${index % 2 ? 'zw' : 'xy'}`;
  return `if (p.y + edge > ${own}.x) { second = front; front = vec3(${own}, ${index}.0); }`;
}).join('\n');

export const shader = `
uniform vec4 sun;
uniform vec4 slopes[2];
uniform float dark;
uniform float swell;
vec2 skyAt(vec2 p, float lean) {
  vec2 away = p - sun.xy;
  float glow = (1.0 + 0.2 * swell) / (1.0 + 2.2 * away.x * away.x + 14.0 * away.y * away.y);
  float haze = 1.0 / (1.0 + 9.0 * away.y * away.y);
  float level = mix(0.3 + 0.14 * haze - 0.46 * glow, 0.28 * haze + 0.68 * glow, dark);
  return vec2(level, 0.85 + lean + 0.7 * min(away.y, 0.0));
}
// A layer is a ridge's height, its phase and its number.
vec2 layerAt(vec2 p, float lean, vec3 layer) {
  vec4 ridge = slopes[0] + slopes[1] * layer.z;
  float deep = max(p.y - layer.x, 0.0) / ridge.y;
  float down = (p.y - ridge.x) / ridge.y;
  // From each peak a spine sweeps down. It parts the lit face from the shaded, and softens in the hollows.
  float spine = down * (0.12 + 0.75 * down / (1.0 + 0.6 * down * down));
  float phase = layer.y + sun.z * spine;
  float across = sun.z * sin(phase);
  float crest = cos(phase);
  float lit = softStep(across, (pixel + sun.w) * ridge.z * 0.7 + 0.45 - 0.45 * crest + 0.008 * deep * deep);
  float fade = 1.0 / (1.0 + 0.5 * deep + 0.45 * down);
  float light = fade * (0.14 + lit * (0.36 + 0.13 * crest));
  // Far ridges are lost in haze, and near ones stand out.
  float near = ridge.w;
  float byDay = 0.62 + 0.42 * near - light * (0.62 + 0.55 * near) - 0.12 * (1.0 - fade) * (1.0 - near);
  float byNight = 0.34 - 0.24 * near + light * (0.55 + 0.85 * near);
  return vec2(mix(byDay, byNight, dark), 0.78 + lean - 0.8 * near + 0.14 * lit);
}
vec2 shade(vec2 p) {
  float edge = 0.6 * pixel;
  vec3 front = vec3(-1000.0, 0.0, -1.0);
  vec3 second = front;
  ${EACH_RIDGE}
  // The tint leans towards the sun's side, and each ridge is a step further from the sky's.
  float lean = 0.26 * sun.z * p.x / (1.0 + 0.5 * abs(p.x));
  vec2 sky = skyAt(p, lean);
  if (front.z < 0.0) return sky;
  float cover = min((p.y - front.x + edge) / (2.0 * edge), 1.0);
  behind = vec3(second.z < 0.0 ? sky : layerAt(p, lean, second), 1.0 - cover);
  return layerAt(p, lean, front);
}`;

export function twin(
  { slopes, sun, dark, swell }: Numbers,
  pixel: number,
): (sample: Sample) => void {
  const [sunX, sunY, side, softness] = sun;
  const edge = 0.6 * pixel;
  const layers = Array.from({ length: MAX_RIDGES }, (_, index) => ridgeOf(slopes, index));

  function skyAt({ x, y }: Sample): number {
    const glow =
      (1 + 0.2 * swell) / (1 + 2.2 * (x - sunX) * (x - sunX) + 14 * (y - sunY) * (y - sunY));
    const haze = 1 / (1 + 9 * (y - sunY) * (y - sunY));
    return mix(0.3 + 0.14 * haze - 0.46 * glow, 0.28 * haze + 0.68 * glow, dark);
  }

  function shadeLayer(sample: Sample, index: number, entry: Entry): void {
    const { x, y, lattice } = sample;
    const lean = (0.26 * side * x) / (1 + 0.5 * abs(x));
    if (index < 0) {
      entry.level = skyAt(sample);
      entry.tint = 0.85 + lean + 0.7 * min(y - sunY, 0);
      return;
    }
    const { top, tall, pitch, near } = layers[index] as Ridge;
    const deep = max(y - (lattice[2 * index] as number), 0) / tall;
    const down = (y - top) / tall;
    const phase = (lattice[2 * index + 1] as number) + side * spineAt(down);
    const across = side * sin(phase);
    const crest = cos(phase);
    const lit = softStep(
      across,
      (pixel + softness) * pitch * 0.7 + 0.45 - 0.45 * crest + 0.008 * deep * deep,
    );
    const fade = 1 / (1 + 0.5 * deep + 0.45 * down);
    const light = fade * (0.14 + lit * (0.36 + 0.13 * crest));
    const byDay =
      0.62 + 0.42 * near - light * (0.62 + 0.55 * near) - 0.12 * (1 - fade) * (1 - near);
    const byNight = 0.34 - 0.24 * near + light * (0.55 + 0.85 * near);
    entry.level = mix(byDay, byNight, dark);
    entry.tint = 0.78 + lean - 0.8 * near + 0.14 * lit;
  }

  function frontmost({ y, lattice }: Sample, before: number): number {
    let index = before - 1;
    while (index >= 0 && y + edge <= (lattice[2 * index] as number)) index--;
    return index;
  }

  return (sample) => {
    const front = frontmost(sample, MAX_RIDGES);
    shadeLayer(sample, front, sample);
    const height = front < 0 ? Number.NEGATIVE_INFINITY : (sample.lattice[2 * front] as number);
    const cover = min((sample.y - height + edge) / (2 * edge), 1);
    sample.behind.share = 1 - cover;
    if (cover < 1) shadeLayer(sample, frontmost(sample, front), sample.behind);
  };
}
