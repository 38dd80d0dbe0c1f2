// Spray paint. The shader and its twin, line for line; their numbers are set by eye.
import { BYTE } from '../../../core/color.js';
import { max, mix, smoothstep } from '../../looks/levels/twin-math.js';
import { GRAIN_TILE, grainSpecks } from '../../scene/grain.js';
import type { Texture } from '../../scene/look.js';
import type { Measures, Spot, Surroundings } from '../pattern/design.js';
import { type Finish, finishOf } from '../pattern/look.js';

type Numbers = {
  speck: number;
};

const SPECK_CSS_PIXELS = 1.15;

/** Smaller specks would fall between the pixels. */
const LEAST_SPECK = 0.8;

/** The tile lies at a slant, so that specks of any size never line up with the pixels. */
const COS = 0.829;
const SIN = 0.559;

const COATS = 5;

let noise: Texture | undefined;

function tile(): Texture {
  noise ??= {
    width: GRAIN_TILE,
    height: GRAIN_TILE,
    values: grainSpecks().map((speck) => Math.round((0.5 + 0.5 * speck) * BYTE) / BYTE),
    repeats: true,
  };
  return noise;
}

function measure({ scale, ratio }: Measures): Numbers {
  return { speck: max(SPECK_CSS_PIXELS * scale * ratio, LEAST_SPECK) };
}

const shader = `
uniform float speck;
uniform sampler2D uTile;
vec2 finish(vec2 p) {
  vec2 slanted = vec2(${COS} * p.x + ${SIN} * p.y, ${COS} * p.y - ${SIN} * p.x) / speck;
  float noise = (texture2D(uTile, (slanted + 0.5) / ${GRAIN_TILE}.0).r - 0.5) * (1.0 - 0.5 * shelter);
  vec2 entry = levelsAt(p).xy;
  // The ground stays clean, and each coat of paint thins out into specks over the one below.
  float coats = entry.x * ${COATS}.0 + noise * 2.6 * smoothstep(-0.04, 0.16, entry.x);
  float sprayed = (floor(coats) + smoothstep(0.3, 0.7, fract(coats))) / ${COATS}.0;
  return vec2(mix(entry.x, sprayed, 0.8), entry.y + 0.4 * noise);
}`;

function noiseAt(values: Float32Array, x: number, y: number): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const last = GRAIN_TILE - 1;
  const left = column & last;
  const right = (column + 1) & last;
  const upper = (row & last) * GRAIN_TILE;
  const lower = ((row + 1) & last) * GRAIN_TILE;
  return mix(
    mix(values[upper + left] as number, values[upper + right] as number, x - column),
    mix(values[lower + left] as number, values[lower + right] as number, x - column),
    y - row,
  );
}

function twin({ speck }: Numbers, { levelsAt }: Surroundings): (spot: Spot) => void {
  const { values } = tile();
  return (spot) => {
    const { x, y, shelter } = spot;
    const stored = noiseAt(values, (COS * x + SIN * y) / speck, (COS * y - SIN * x) / speck);
    const noise = (stored - 0.5) * (1 - 0.5 * shelter);
    const { level, tint } = levelsAt(x, y);
    const coats = level * COATS + noise * 2.6 * smoothstep(-0.04, 0.16, level);
    const sprayed = (Math.floor(coats) + smoothstep(0.3, 0.7, coats - Math.floor(coats))) / COATS;
    spot.level = mix(level, sprayed, 0.8);
    spot.tint = tint + 0.4 * noise;
  };
}

export const finish: Finish = finishOf({
  measure,
  sharpLooks: { rows: 360, edge: 2 },
  tile,
  shader,
  twin,
});
