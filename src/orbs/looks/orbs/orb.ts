import { createNoise2D, type NoiseFunction2D } from 'simplex-noise';
import { lerp } from '../../../core/math.js';
import { checkOption, seedOption, wholeOption } from '../../../core/options.js';
import { randomStream, type Seed } from '../../../core/random.js';
import { MAX_ORBS } from '../../scene/settings.js';

/** Where an orb is within its bounds, from -1 to 1 each way, and its scale, from 0.5 to 1. */
export interface OrbPose {
  x: number;
  y: number;
  scale: number;
}

const MAX_OFFSET = 1000;
const OFFSET_PER_SECOND = 0.12;
const MIN_RADIUS = 1 / 6;
const MAX_RADIUS = 1 / 3;
const MIN_SCALE = 0.5;

// A scene makes its orbs in a row, and they share the seed's noise tables.
let latestNoise: { seed: string; noise: NoiseFunction2D } | undefined;

function noiseOf(seed: string): NoiseFunction2D {
  if (latestNoise?.seed !== seed) {
    latestNoise = { seed, noise: createNoise2D(randomStream(seed, 'noise')) };
  }
  return latestNoise.noise;
}

/** One orb of a seed: a radius, and a path through simplex noise. */
export class Orb {
  /** As a share of the box's height, from 1/6 to 1/3. */
  readonly radius: number;
  readonly #noise: NoiseFunction2D;
  readonly #offsetA: number;
  readonly #offsetB: number;

  /** @param index Which of the seed's orbs this is, 0 to 63. */
  constructor(seed: Seed, index = 0) {
    checkOption('index', wholeOption(0, MAX_ORBS - 1), index);
    this.#noise = noiseOf(checkOption('seed', seedOption, seed));
    const path = randomStream(seed, `path ${index}`);
    this.#offsetA = path() * MAX_OFFSET;
    this.#offsetB = path() * MAX_OFFSET;
    this.radius = lerp(MIN_RADIUS, MAX_RADIUS, randomStream(seed, `radius ${index}`)());
  }

  /** The pose after `time` seconds at the usual speed. With `loop`, the path closes that often. */
  poseAt(time: number, loop?: number): OrbPose {
    let along = time * OFFSET_PER_SECOND;
    let across = 0;
    if (loop) {
      // The straight line through the noise, bent into a circle: no seam, and the same pace.
      const radius = (loop * OFFSET_PER_SECOND) / (2 * Math.PI);
      const angle = along / radius;
      along = radius * Math.sin(angle);
      across = radius * (1 - Math.cos(angle));
    }
    const sample = (x: number, y: number): number =>
      this.#noise(x + along + across, y + along - across);
    const a = this.#offsetA;
    const b = this.#offsetB;
    return { x: sample(a, a), y: sample(b, b), scale: lerp(MIN_SCALE, 1, (sample(a, b) + 1) / 2) };
  }
}
