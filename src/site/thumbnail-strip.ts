// The hero's thumbnails are cut from pictures that the build makes, so they need no look's code.
// Each is a strip of all the looks, in one theme and one of these hues.
import { FULL_TURN } from '../core/math.js';

const HUE_STEP = 30;

export const STRIP_HUES = Array.from(
  { length: FULL_TURN / HUE_STEP },
  (_, step) => step * HUE_STEP,
);

/** The strip whose hue is nearest. */
export function stripFile(theme: 'light' | 'dark', hue: number): string {
  return `pictures/looks-${theme}-${STRIP_HUES[Math.round(hue / HUE_STEP) % STRIP_HUES.length]}.webp`;
}
