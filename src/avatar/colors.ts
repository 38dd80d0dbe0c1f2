import { lerp } from '../core/math.js';
import type { Random } from '../core/random.js';
import type { CommonOptions } from './types.js';

/** A colour for every 30° of hue. Set by eye, because plain HSL has glaring greens and yellows. */
const WHEEL =
  'f43f48 fb8a1e f8cd1c 92d22b 33c65a 12c48e 10bccb 1e8ff5 4b4df2 8f3df5 dc3be0 f7368f'.split(' ');
const WHEEL_STEP = 30;

/** Where no hue is asked for, a palette's steps widen by up to this, to tell avatars apart. */
const MAX_WIDENING = 16;

/** Where the first of the three lies by default. Three greens in a row would be dull. */
const USUAL_HUES = [110, 50];

export const WHITE = '#ffffff';

/** Almost black. A true black would turn the colours that it shades to grey. */
export const NIGHT = '#100833';

const numberOf = (hex: string): number => Number.parseInt(hex.slice(1, 7), 16);

/** Opaque, whatever the opacity of the two. */
export function mix(from: string, to: string, share: number): string {
  const [start, end] = [numberOf(from), numberOf(to)];
  let digits = 1;
  for (let shift = 16; shift >= 0; shift -= 8) {
    digits = digits * 256 + Math.round(lerp((start >> shift) & 255, (end >> shift) & 255, share));
  }
  // The leading 1 has kept the leading zeros.
  return `#${digits.toString(16).slice(1)}`;
}

export const tint = (color: string): string => mix(color, WHITE, 0.86);
const shade = (color: string): string => mix(color, NIGHT, 0.87);

/** By luma: too light to show on its own tint. */
export function isLight(color: string): boolean {
  const value = numberOf(color);
  return 0.3 * (value >> 16) + 0.6 * ((value >> 8) & 255) + 0.1 * (value & 255) > 150;
}

/** The quiet colour on which this one stands out. */
export const groundFor = (color: string): string => (isLight(color) ? shade : tint)(color);

/** Counts round, so that any whole number gives a colour. */
export function nth(colors: readonly string[], index: number): string {
  return (colors[index % colors.length] ?? colors[0]) as string;
}

function colorAt(hue: number): string {
  const step = Math.floor(hue / WHEEL_STEP);
  return mix(`#${nth(WHEEL, step)}`, `#${nth(WHEEL, step + 1)}`, hue / WHEEL_STEP - step);
}

/** Three neighbouring hues, as the background has, or the given colours; in the seed's order. */
export function selectColors(random: Random, { hue, colors }: CommonOptions): string[] {
  const [from = 0, to = from] = typeof hue === 'number' ? [hue] : (hue ?? USUAL_HUES);
  const start = lerp(from, to < from ? to + 360 : to, random());
  const step = WHEEL_STEP + random() * (hue === undefined ? MAX_WIDENING : 0);
  const [only, second] = colors ?? [];
  // One colour alone would make all avatars alike.
  if (only && !second) return [only, mix(only, NIGHT, 0.35), mix(only, WHITE, 0.55)];
  const left = colors ? [...colors] : [0, 1, 2].map((index) => colorAt(start + index * step));
  return [...left].map(() => left.splice(random() * left.length, 1)[0] as string);
}
