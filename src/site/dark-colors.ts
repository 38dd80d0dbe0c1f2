// Orange, yellow and lime are only themselves when bright. Under dark glass, or fading into a dark
// page, they turn to brown and olive, so the page's orbs leave them out in the dark theme.
import { fromHsl, toHex } from '../core/color.js';
import { wrapHue } from '../core/math.js';
import { ORB_LIGHTNESS, ORB_SATURATION } from '../core/page-colors.js';

/** The last clean hue on either side of the mud, and the hue that parts the two sides. */
const RED = 5;
const YELLOW = 65;
const GREEN = 135;

/** Degrees from one orb colour to the next. The palette's own colours take two such steps up. */
const STEP = 30;

/** Orb colours that turn away from yellow, or `undefined` if the palette's own are clean. */
export function darkColors(hue: number): string[] | undefined {
  const isClean = hue >= GREEN && hue + 2 * STEP <= 360 + RED;
  if (isClean) return undefined;

  const isGreenSide = hue > YELLOW && hue < GREEN;
  const warmStart = hue > GREEN ? hue : Math.min(hue, RED);
  const [start, step] = isGreenSide ? [GREEN, STEP] : [warmStart, -STEP];
  const hues = [start, start + step, start + 2 * step].map(wrapHue);
  return hues.map((each) => toHex(fromHsl([each, ORB_SATURATION, ORB_LIGHTNESS])));
}
