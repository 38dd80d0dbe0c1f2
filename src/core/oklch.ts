import { type Rgba, toLight } from './color.js';
import { RADIANS, wrapHue } from './math.js';

/** Lightness from 0 to 1, chroma from 0 to about 0.3, and hue in degrees, as the eye sees them. */
export type Oklch = readonly [lightness: number, chroma: number, hue: number];

/** Halving the chroma's range this often finds the edge of sRGB to well under a level of 255. */
const GAMUT_STEPS = 10;

/** The matrices below are rounded, so white comes out a little beyond 1. */
const GAMUT_SLACK = 0.0005;

/** Many times as fast as `** 3`. */
const cube = (value: number): number => value * value * value;

const encode = (linear: number): number =>
  linear <= 0.00313 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;

/** By the OKLab matrices of CSS Color 4. */
function toLinear(lightness: number, a: number, b: number): [number, number, number] {
  const long = cube(lightness + 0.39634 * a + 0.2158 * b);
  const medium = cube(lightness - 0.10556 * a - 0.06385 * b);
  const short = cube(lightness - 0.08948 * a - 1.29149 * b);
  return [
    4.07674 * long - 3.30771 * medium + 0.23097 * short,
    -1.26844 * long + 2.60976 * medium - 0.34132 * short,
    -0.0042 * long - 0.70342 * medium + 1.70762 * short,
  ];
}

/** A colour outside sRGB has channels below 0 or above 1. */
export function fromOklch([lightness, chroma, hue]: Oklch, alpha = 1): Rgba {
  const angle = hue * RADIANS;
  const [red, green, blue] = toLinear(
    lightness,
    chroma * Math.cos(angle),
    chroma * Math.sin(angle),
  );
  return [encode(red), encode(green), encode(blue), alpha];
}

export function toOklch(color: Rgba): Oklch {
  const [red, green, blue] = color.map(toLight) as [number, number, number];
  const long = Math.cbrt(0.41222 * red + 0.53633 * green + 0.05145 * blue);
  const medium = Math.cbrt(0.2119 * red + 0.6807 * green + 0.1074 * blue);
  const short = Math.cbrt(0.0883 * red + 0.28172 * green + 0.62998 * blue);
  const a = 1.978 * long - 2.42859 * medium + 0.45059 * short;
  const b = 0.0259 * long + 0.78277 * medium - 0.80868 * short;
  const lightness = 0.21045 * long + 0.79362 * medium - 0.00407 * short;
  return [lightness, Math.hypot(a, b), wrapHue(Math.atan2(b, a) / RADIANS)];
}

function isInSrgb(lightness: number, a: number, b: number): boolean {
  const [red, green, blue] = toLinear(lightness, a, b);
  return (
    Math.min(red, green, blue) >= -GAMUT_SLACK && Math.max(red, green, blue) <= 1 + GAMUT_SLACK
  );
}

/** The same lightness and hue, with as much of the chroma as sRGB has room for. */
export function withinSrgb(color: Oklch): Oklch {
  const [lightness, chroma, hue] = color;
  const a = Math.cos(hue * RADIANS);
  const b = Math.sin(hue * RADIANS);
  if (isInSrgb(lightness, chroma * a, chroma * b)) return color;
  let fitting = 0;
  for (let step = 0, rise = chroma / 2; step < GAMUT_STEPS; step++, rise /= 2) {
    const trial = fitting + rise;
    if (isInSrgb(lightness, trial * a, trial * b)) fitting = trial;
  }
  return [lightness, fitting, hue];
}
