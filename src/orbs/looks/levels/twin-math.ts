// GLSL's functions for the CPU twins, which call them millions of times for a picture.
import { TAU } from '../../../core/math.js';

export { clamp, lerp as mix, smoothstep } from '../../../core/math.js';
export const { abs, exp, max, min, sqrt } = Math;

/** Within 0.00001 of `Math.sin`, and several times as fast. */
export function sin(radians: number): number {
  const turns = radians * (1 / TAU);
  const part = turns - Math.floor(turns + 0.5);
  const square = part * part;
  // The odd polynomial that is zero at half a turn each way, fitted to the sine between.
  return (
    part * (0.25 - square) * (25.1323 + square * (-64.7992 + square * (66.3193 - square * 32.8794)))
  );
}

/** A step from 0 to 1 where `gap` is 0, of about that width, with long and gentle ends. */
export function softStep(gap: number, width: number): number {
  return 0.5 + (0.5 * gap) / sqrt(gap * gap + width * width);
}

export function cos(radians: number): number {
  return sin(radians + TAU / 4);
}
