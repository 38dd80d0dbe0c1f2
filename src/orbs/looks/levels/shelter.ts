// Near text, levels are squeezed towards the ground. Lightness only moves one way along the levels,
// so that is enough for contrast, and the picture flows on behind the text.
import { BYTE, CHANNELS, contrast, type Rgba } from '../../../core/color.js';
import { clamp, lerp } from '../../../core/math.js';
import type { Obstacle } from '../../scene/look.js';
import { type ColorTable, LEVELS, TINTS } from './color-table.js';

/** A shelter is a grid over the box, with this many points a side: 1 behind text, and 0 far from it. */
export const SHELTER_SIDE = 48;

/** How far from the text the squeeze is felt, as a share of the side of a square of the box's area. */
const REACH = 0.5;

/** WCAG AA asks for 4.5; the rest covers rounding, stretching and dither. */
const CONTRAST = 4.8;

export function shelterOf(
  obstacles: readonly Obstacle[],
  aspect: number,
  reachShare = REACH,
): Float32Array {
  const last = SHELTER_SIDE - 1;
  const reach = reachShare * Math.sqrt(aspect);
  const exposure = new Float32Array(SHELTER_SIDE ** 2).fill(1);
  for (const [left, top, right, bottom] of obstacles) {
    for (let index = 0; index < exposure.length; index++) {
      const x = ((index % SHELTER_SIDE) / last) * aspect;
      const y = Math.floor(index / SHELTER_SIDE) / last;
      // A cell wider all round, so that every point that a pixel of the text reads from is full.
      const gapX = Math.max(left - x, x - right, aspect / last) - aspect / last;
      const gapY = Math.max(top - y, y - bottom, 1 / last) - 1 / last;
      const far = Math.min((gapX * gapX + gapY * gapY) / (reach * reach), 1);
      (exposure[index] as number) *= 1 - (1 - far) ** 3;
    }
  }
  return exposure.map((value) => Math.round((1 - value) * BYTE) / BYTE);
}

/** @param u, v Shares of the box. */
export function shelterAt(shelter: Float32Array, u: number, v: number): number {
  const [x, y] = [u * (SHELTER_SIDE - 1), v * (SHELTER_SIDE - 1)];
  const column = Math.floor(x);
  const row = Math.floor(y);
  const start = row * SHELTER_SIDE + column;
  const below = start + SHELTER_SIDE;
  return lerp(
    lerp(shelter[start] as number, shelter[start + 1] as number, x - column),
    lerp(shelter[below] as number, shelter[below + 1] as number, x - column),
    y - row,
  );
}

/** Low levels stay nearly as they are, and under full shelter the highest becomes `safeLevel`. */
export function squeezed(level: number, shelter: number, safeLevel: number): number {
  const ceiling = lerp(1, safeLevel, shelter);
  return (level * ceiling) / lerp(ceiling, 1, level * 0.5 + 0.5);
}

/**
 * The highest level up to which `ink` can be read on every tint of an opaque table.
 * @param speck The opacity of the strongest speck of grain.
 */
export function safeLevelOf(table: ColorTable, ink: Rgba, speck: number): number {
  const speckShade = Math.round(ink[1]);
  const isReadable = (level: number, tint: number): boolean => {
    const start = (tint * LEVELS + level) * CHANNELS;
    const seen = (channel: number): number =>
      lerp(table[start + channel] as number, speckShade, speck);
    return contrast(ink, [seen(0), seen(1), seen(2), 1]) >= CONTRAST;
  };
  let level = 1;
  const tints = Array.from({ length: TINTS }, (_, tint) => tint);
  while (level < LEVELS && tints.every((tint) => isReadable(level, tint))) level++;
  return clamp((level - 1) / (LEVELS - 1), 0.01);
}
