import type { HueRange } from '../../core/hue.js';
import { ColorPalette, type Theme } from '../../core/palette.js';

export type Layout = 'corner' | 'center' | 'fill';

export const MAX_ORBS = 64;
export const USUAL_COUNT = 10;
export const USUAL_OPACITY = 0.825;

/** The options that a look draws from, checked and with their defaults filled in. */
export interface Settings {
  seed: string;
  hue: number | HueRange;
  colors?: readonly string[];
  theme: Theme;
  count: number;
  size: number;
  blur: number;
  speed: number;
  opacity: number;
  layout: Layout;
  background: string;
  grain: number;
  loop?: number;
  angle?: number;
  finishScale: number;
  /** Of `avoid`, a look can only tell whether it is set. Its elements come as obstacles. */
  avoid?: unknown;
}

/** A still has no pace, so its time picks a moment of the usual motion. */
export function paceOf({ speed }: Settings): number {
  return speed === 0 ? 1 : speed;
}

export function paletteFor({ seed, hue, colors, theme }: Settings): ColorPalette {
  return new ColorPalette({ seed, hue, colors, theme });
}
