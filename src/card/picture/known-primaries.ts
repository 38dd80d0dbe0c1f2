import {
  convertA98ToXyz65,
  convertP3ToXyz65,
  convertRec2020ToXyz65,
  convertRgbToXyz65,
  convertXyz65ToXyz50,
} from 'culori/fn';
import type { ColorSpace, Curve, Xyz } from './color-space.js';

export interface Primaries {
  toXyz65(color: { r: number; g: number; b: number }): Xyz;
  /** Its number in a PNG's cICP chunk. */
  code?: number;
}

export const SRGB: Primaries = { toXyz65: convertRgbToXyz65, code: 1 };

export const KNOWN_PRIMARIES: Primaries[] = [
  SRGB,
  { toXyz65: convertP3ToXyz65, code: 12 },
  { toXyz65: convertRec2020ToXyz65, code: 9 },
  { toXyz65: convertA98ToXyz65 },
];

const RED_GREEN_BLUE = [
  { r: 1, g: 0, b: 0 },
  { r: 0, g: 1, b: 0 },
  { r: 0, g: 0, b: 1 },
];

export function spaceOf({ toXyz65 }: Primaries, curve: Curve): ColorSpace {
  return RED_GREEN_BLUE.map((color) => ({ curve, color: convertXyz65ToXyz50(toXyz65(color)) }));
}

/** The x and y of white, red, green and blue. */
export function chromaticitiesOf({ toXyz65 }: Primaries): number[] {
  return [{ r: 1, g: 1, b: 1 }, ...RED_GREEN_BLUE].flatMap((color) => {
    const { x, y, z } = toXyz65(color);
    return [x / (x + y + z), y / (x + y + z)];
  });
}
