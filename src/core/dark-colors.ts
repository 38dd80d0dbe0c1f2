// Orange, yellow and lime are only themselves when bright. Under dark glass, or fading into a dark
// page, they turn to brown and olive, so in the dark theme the orbs of the landing page and of posters
// leave them out.
import { fromHsl, toHex } from './color.js';
import { FULL_TURN, wrapHue } from './math.js';
import { ORB_LIGHTNESS, ORB_SATURATION } from './page-colors.js';

/** The last clean hue on either side of the mud, and the hue that parts the two sides. */
const RED = 10;
const YELLOW = 65;
const GREEN = 140;

/** Degrees from one orb colour to the next. The palette's own colours take two such steps up. */
const STEP = 30;

function cleanHues(hue: number): number[] {
  if (hue > YELLOW && hue < GREEN) return [GREEN, GREEN + STEP, GREEN + 2 * STEP];
  const warmest = hue > GREEN ? hue : Math.min(hue, RED);
  // The first colour tints the ground, where even a red would look brown.
  return [warmest - STEP, warmest, warmest - 2 * STEP];
}

/** Orb colours that turn away from yellow, or `undefined` if the palette's own are clean. */
export function darkColors(hue: number): string[] | undefined {
  if (hue >= GREEN && hue + 2 * STEP <= FULL_TURN + RED) return undefined;
  return cleanHues(hue).map((each) =>
    toHex(fromHsl([wrapHue(each), ORB_SATURATION, ORB_LIGHTNESS])),
  );
}
