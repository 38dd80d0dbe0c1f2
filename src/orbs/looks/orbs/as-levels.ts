// The orbs for a finish, which works on levels: the same discs, as hills that lie on each other.
import type { Field } from '../../scene/look.js';
import { MAX_ORBS, type Settings } from '../../scene/settings.js';
import type { Sample, Setting } from '../levels/design.js';
import { type LevelLook, levelLook } from '../levels/look.js';
import { max, smoothstep, sqrt } from '../levels/twin-math.js';
import { discField } from './field.js';
import type { DiscScene } from './scene.js';

type Numbers = {
  /** For each: its centre, its radius and its tint. The first with no radius ends the list. */
  discs: number[];
  /** Half the width of a disc's rim. */
  rim: number;
};

const DISC_LENGTH = 4;

/** An orb that has shrunk away from text must not end the list. */
const LEAST_RADIUS = 0.0001;

/** In standard deviations of the blur, with a little more, since a pattern shows a hard start. */
const RIM_PER_BLUR = 2.9;

/** The tints take turns, as the colours of the orbs do. */
const TINTS = [0, 1, 0.5, 0.15, 0.85, 0.33, 0.67];

const fields = new WeakMap<Settings, Field<DiscScene>>();

function compose({ halfHeight, halfWidth, origin }: Setting): Numbers {
  const { settings, palette, moment } = origin;
  const field = fields.get(settings) ?? discField(settings, palette);
  fields.set(settings, field);
  const { discs, blur } = field.sceneAt(moment);
  const unit = 2 * halfHeight;
  const packed = new Array<number>(MAX_ORBS * DISC_LENGTH).fill(0);
  discs.forEach(({ x, y, radius }, index) => {
    const tint = TINTS[index % TINTS.length] as number;
    const disc = [x * unit - halfWidth, y * unit - halfHeight, radius * unit || LEAST_RADIUS, tint];
    packed.splice(index * DISC_LENGTH, DISC_LENGTH, ...disc);
  });
  return { discs: packed, rim: blur * RIM_PER_BLUR * unit };
}

const shader = `
uniform vec4 discs[${MAX_ORBS}];
uniform float rim;
vec2 shade(vec2 p) {
  float edge = max(rim, 2.0 * pixel);
  float level = 0.0;
  float halo = 0.0;
  vec2 tint = vec2(0.5, 1.0) * 0.00001;
  for (int index = 0; index < ${MAX_ORBS}; index++) {
    vec4 disc = discs[index];
    if (disc.z == 0.0) break;
    disc.z = max(disc.z, 0.0);
    float gap = distance(p, disc.xy);
    float presence = disc.z / max(disc.z, 0.6 * edge);
    float cover = presence * (1.0 - smoothstep(max(disc.z - edge, -0.5 * disc.z), disc.z + edge, gap));
    float dome = presence * disc.z * disc.z / (disc.z * disc.z + gap * gap + 0.00001);
    // Each has a height of its own, so that it shows among the others.
    level += (0.04 + 0.26 * disc.w + 0.56 * dome - 0.86 * level) * 0.7 * cover;
    halo += dome * dome;
    tint += vec2(disc.w, 1.0) * (0.02 * dome * dome + cover * cover * cover);
  }
  halo = sqrt(halo);
  return vec2(level + (1.0 - level) * 0.5 * halo / (0.75 + halo), tint.x / tint.y);
}`;

function twin({ discs, rim }: Numbers, pixel: number): (sample: Sample) => void {
  const edge = max(rim, 2 * pixel);
  return (sample) => {
    let level = 0;
    let halo = 0;
    let tint = 0.5 * 0.00001;
    let weights = 0.00001;
    for (let start = 0; start < discs.length && discs[start + 2] !== 0; start += DISC_LENGTH) {
      const awayX = sample.x - (discs[start] as number);
      const awayY = sample.y - (discs[start + 1] as number);
      const radius = max(discs[start + 2] as number, 0);
      const own = discs[start + 3] as number;
      const gap = sqrt(awayX * awayX + awayY * awayY);
      const presence = radius / max(radius, 0.6 * edge);
      const cover =
        presence * (1 - smoothstep(max(radius - edge, -0.5 * radius), radius + edge, gap));
      const dome = (presence * radius * radius) / (radius * radius + gap * gap + 0.00001);
      level += (0.04 + 0.26 * own + 0.56 * dome - 0.86 * level) * 0.7 * cover;
      halo += dome * dome;
      const weight = 0.02 * dome * dome + cover * cover * cover;
      tint += own * weight;
      weights += weight;
    }
    halo = sqrt(halo);
    sample.level = level + ((1 - level) * 0.5 * halo) / (0.75 + halo);
    sample.tint = tint / weights;
  };
}

export const look: LevelLook = levelLook({ softRows: 126, compose, shader, twin });
