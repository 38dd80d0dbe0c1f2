// Pieces of GLSL that the looks' shaders and the finishes' share.
import { DITHER } from '../../scene/grain.js';

export const float = (value: number): string => value.toFixed(6);

/** Takes a share of the way across a texture to where its texels' centres lie. */
export function betweenCentres(share: string, width: number, height: number): string {
  return `${share} * vec2(${float(1 - 1 / width)}, ${float(1 - 1 / height)}) + vec2(${float(0.5 / width)}, ${float(0.5 / height)})`;
}

/** From -0.5 to 0.5, and different for each texel. */
export const NOISE = `(fract(dot(gl_FragCoord.xy, vec2(${DITHER.across}, ${DITHER.down}))) - 0.5)`;

/** The twin of `squeezed` in shelter.ts, for `entry`, under the highest level that is allowed. */
export const SQUEEZE = 'entry.x *= ceiling / mix(ceiling, 1.0, entry.x * 0.5 + 0.5);';
