import { type Rgba, toHex } from './color.js';

/** The value of one of the palette's CSS properties. */
export type CssValue =
  | { kind: 'hue'; degrees: number }
  | { kind: 'color'; color: Rgba }
  | { kind: 'gradient'; stops: readonly Rgba[]; degrees?: number };

/** By name, without the leading dashes. */
export type CssValues = Record<string, CssValue>;

export function toCss(value: CssValue): string {
  if (value.kind === 'hue') return `${value.degrees}`;
  if (value.kind === 'color') return toHex(value.color);
  const direction = value.degrees === undefined ? '' : `${value.degrees}deg, `;
  return `linear-gradient(${direction}${value.stops.map(toHex).join(', ')})`;
}

/** The prefix `'orb-'` turns `--hue` into `--orb-hue`. */
export function toCustomProperties(values: CssValues, prefix: string): [string, string][] {
  return Object.entries(values).map(([name, value]) => [`--${prefix}${name}`, toCss(value)]);
}
