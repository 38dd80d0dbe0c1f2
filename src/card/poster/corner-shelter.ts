// A shelter in the shape of the text would show in a smooth glow as a pale box. This one is round,
// like the glow itself.
import { clamp, smoothstep } from '../../core/math.js';
import { SHELTER_SIDE } from '../../orbs/looks/levels/shelter.js';
import type { Obstacle } from '../../orbs/scene/look.js';

export type Point = [x: number, y: number];

/** In the card's shorter sides: how far towards the corner the shelter fades. */
const FADE = 0.5;

function distanceTo([x, y]: Point, [left, top, right, bottom]: Obstacle): number {
  return Math.hypot(x - clamp(x, left, right), y - clamp(y, top, bottom));
}

/**
 * Full wherever the corner is as far away as the nearest text.
 * @param corner As shares of the card's sides.
 */
export function cornerShelter(texts: Obstacle[], aspect: number, corner: Point): Float32Array {
  const last = SHELTER_SIDE - 1;
  const centre: Point = [corner[0] * aspect, corner[1]];
  // A cell nearer, so that every point that a pixel of the text reads from is full.
  const cell = Math.hypot(aspect, 1) / last;
  const full = Math.min(...texts.map((text) => distanceTo(centre, text))) - cell;
  const fade = FADE * Math.min(aspect, 1);
  return Float32Array.from({ length: SHELTER_SIDE ** 2 }, (_, index) => {
    const x = ((index % SHELTER_SIDE) / last) * aspect;
    const y = Math.floor(index / SHELTER_SIDE) / last;
    return smoothstep(full - fade, full, Math.hypot(x - centre[0], y - centre[1]));
  });
}
