import hslToHex from 'hsl-to-hex';
import { clamp, FULL_TURN, wrapHue } from './math.js';

/** sRGB channels and opacity, each from 0 to 1, not premultiplied. */
export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

/** Degrees, then two percentages. */
export type Hsl = readonly [hue: number, saturation: number, lightness: number];

export const BYTE = 255;

/** The numbers in an RGBA pixel, and the place of its opacity among them. */
export const CHANNELS = 4;
export const ALPHA = 3;

export const TRANSPARENT: Rgba = [0, 0, 0, 0];

export function isTransparent(color: Rgba): boolean {
  return color[ALPHA] === 0;
}

/** Reads `#rrggbb` or `#rrggbbaa`. */
export function fromHex(hex: string): Rgba {
  const channel = (start: number): number =>
    Number.parseInt(hex.slice(start, start + 2) || 'ff', 16) / BYTE;
  return [channel(1), channel(3), channel(5), channel(7)];
}

/** Writes `#rrggbb`, or `#rrggbbaa` for a translucent colour. */
export function toHex(color: Rgba): string {
  const pairs = color.map((channel) =>
    Math.round(clamp(channel) * BYTE)
      .toString(16)
      .padStart(2, '0'),
  );
  return `#${pairs.join('').replace(/ff$/, '')}`;
}

export function fromHsl([hue, saturation, lightness]: Hsl, alpha = 1): Rgba {
  const wrapped = wrapHue(hue);
  // hsl-to-hex gives NaN between 359° and 360°. Those hues mirror 1°–0°, green and blue swapped.
  const mirrored = wrapped > FULL_TURN - 1;
  const hex = hslToHex(mirrored ? FULL_TURN - wrapped : wrapped, saturation, lightness);
  const [red, green, blue] = fromHex(hex);
  return mirrored ? [red, blue, green, alpha] : [red, green, blue, alpha];
}

export function toHsl([red, green, blue]: Rgba): Hsl {
  const max = Math.max(red, green, blue);
  const chroma = max - Math.min(red, green, blue);
  const lightness = max - chroma / 2;
  if (!chroma) return [0, 0, lightness * 100];

  let sextant = (red - green) / chroma + 4;
  if (max === red) sextant = (green - blue) / chroma;
  else if (max === green) sextant = (blue - red) / chroma + 2;
  const saturation = chroma / (1 - Math.abs(2 * lightness - 1));
  return [wrapHue(sextant * 60), saturation * 100, lightness * 100];
}

/** Takes a channel of sRGB to the amount of light. */
export function toLight(channel: number): number {
  return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
}

/** Relative luminance, as WCAG 2 defines it. */
export function luminance([red, green, blue]: Rgba): number {
  return 0.2126 * toLight(red) + 0.7152 * toLight(green) + 0.0722 * toLight(blue);
}

/** The WCAG 2 contrast ratio of two opaque colours, from 1 to 21. */
export function contrast(one: Rgba, other: Rgba): number {
  const flare = 0.05;
  const ratio = (luminance(one) + flare) / (luminance(other) + flare);
  return Math.max(ratio, 1 / ratio);
}
