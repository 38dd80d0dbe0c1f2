// Lighter and darker colours for a picture that has too few. They keep its hue, which the steps
// that a ramp would grow do not.
import { smoothstep } from '../core/math.js';
import { type Oklch, withinSrgb } from '../core/oklch.js';

/** A black orb is a stain and a white one is unseen, so colours are brought between these. */
export const DARKEST = 0.27;
export const LIGHTEST = 0.95;

const LEAST_COLORS = 3;

/** The change in lightness from one shade to the next. Pale pictures stay pale with a smaller one. */
const STEP = { usual: 0.13, pale: 0.06 };
const PALE = 0.85;

/** The steps that are tried, in turn. */
const STEPS = { bothWays: [1, -1, 2, -2, 3, -3], lighter: [1, 2, 3, -1, -2, -3] };

/** Below this lightness a colour gains chroma as it lightens, and above it loses some. */
const RICHEST = 0.55;
const CHROMA_PER_STEP = { dark: 0.15, light: -0.2 };

/** A darker yellow is olive, so it turns towards amber by these degrees for each unit of lightness. */
const YELLOW = { from: 70, full: 95, to: 115, turn: 130 };

function shade([lightness, chroma, hue]: Oklch, steps: number, step: number): Oklch {
  const change = steps * step;
  const yellowness = hue < YELLOW.to ? smoothstep(YELLOW.from, YELLOW.full, hue) : 0;
  const turn = Math.min(change, 0) * YELLOW.turn * yellowness;
  const gain = CHROMA_PER_STEP[lightness < RICHEST ? 'dark' : 'light'] * Math.max(steps, 0);
  return [lightness + change, chroma * (1 + gain), hue + turn];
}

/** Adds shades of the first colour, until there are enough. */
export function withShades(colors: Oklch[], isOnWhite = false): Oklch[] {
  const first = colors[0] as Oklch;
  const step = first[0] > PALE ? STEP.pale : STEP.usual;
  const isFree = ([lightness]: Oklch): boolean =>
    lightness >= DARKEST &&
    lightness <= LIGHTEST &&
    colors.every(([taken]) => Math.abs(taken - lightness) > step / 2);
  const tried = isOnWhite || first[0] < RICHEST ? STEPS.lighter : STEPS.bothWays;
  const shades = tried.map((steps) => shade(first, steps, step)).filter(isFree);
  return [...colors, ...shades.map(withinSrgb)].slice(0, Math.max(colors.length, LEAST_COLORS));
}
