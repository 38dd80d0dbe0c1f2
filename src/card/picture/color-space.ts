import { convertXyz50ToRgb } from 'culori/fn';
import { ALPHA, BYTE, CHANNELS } from '../../core/color.js';
import type { Pixels } from './pixels.js';

/** From a stored value to its light, both 0 to 1. */
export type Curve = (value: number) => number;

export interface Xyz {
  x: number;
  y: number;
  z: number;
}

/** One of red, green and blue. */
export interface Primary {
  curve: Curve;
  /** Its full light, for a white of D50. */
  color: Xyz;
}

export type ColorSpace = Primary[];

export function inSrgb(pixels: Pixels, space: ColorSpace): Pixels {
  const tables = space.map(({ curve, color }) =>
    Array.from({ length: BYTE + 1 }, (_, value): Xyz => {
      const light = curve(value / BYTE);
      return { x: color.x * light, y: color.y * light, z: color.z * light };
    }),
  );
  // It rounds, and clips what lies outside sRGB, as browsers do.
  const data = Uint8ClampedArray.from(pixels.data);
  for (let at = 0; at < data.length; at += CHANNELS) {
    if (data[at + ALPHA] === 0) continue;
    const sum = { x: 0, y: 0, z: 0 };
    for (const [channel, table] of tables.entries()) {
      const { x, y, z } = table[data[at + channel] as number] as Xyz;
      sum.x += x;
      sum.y += y;
      sum.z += z;
    }
    const { r, g, b } = convertXyz50ToRgb(sum);
    data.set([r * BYTE, g * BYTE, b * BYTE], at);
  }
  return { ...pixels, data: new Uint8Array(data.buffer) };
}
