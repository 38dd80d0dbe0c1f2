// A ramp is five colours from dark to light. Like light through a sky, it turns towards violet as
// it darkens and towards yellow as it lightens, so that yellow is never dark and nothing is olive.
import { fromHsl } from './color.js';
import { clamp, FULL_TURN, hueTurn, lerp, RADIANS, smoothstep, wrapHue } from './math.js';
import { type Oklch, toOklch, withinSrgb } from './oklch.js';

export interface Ramp {
  /** Dark to light. */
  colors: Oklch[];
  /** The places of those that were given, rather than grown. */
  given: number[];
}

const LIGHTNESS = [0.3, 0.5, 0.66, 0.8, 0.93];
const CHROMA = [0.125, 0.22, 0.2, 0.16, 0.065];

/** Hues are OKLCH's. From violet, the warm way to yellow is by red and the cool way by green. */
const VIOLET = 274;
const YELLOW = 112;

/** From dark to light, the hues nearest to yellow that are not mud. */
const WARMEST = { dark: 368, light: 458 };
const COOLEST = { dark: 205, light: 128 };

/** Between a warm colour and a dark grey the shades glow like embers. Crimson would look like a third colour. */
const EMBER = { dark: 42, light: 90 };

/** Paler than this, a warm colour that was not yellow to begin with would turn to khaki. */
const APRICOT = 72;

/** Degrees of turn from black to white. Given colours turn less, so that they stay recognisable. */
const TURN = { drawn: 170, given: 80 };

/** A hue stops turning after this much lightening, or every blue would end as mint. */
const MOST_RISE = { warm: 0.3, cool: 0.15 };

/** Below this chroma a colour has no hue to speak of. */
export const GREY_CHROMA = 0.02;

/** A drawn hue stands at the lightness of its purest colour, as far as that lies between these. */
const DRAWN_LIGHTNESS = [0.52, 0.78] as const;

/** Yellows, greens and cyans are only vivid when light, so their ramps rise by these shares. */
const LIFT = [0.08, 0.18, 0.24, 0.2, 0.06];
const LIFT_CHROMA = [0, 0, 0, 0.06, 0.16];

/** The share of its chroma that a blend of opposite hues loses halfway. */
const MOST_SAG = 0.4;

const at = (values: number[], place: number): number => values[place] as number;

export const isCool = (hue: number): boolean => hue > YELLOW && hue < VIOLET;

export function placeOf([lightness]: Oklch): number {
  const gaps = LIGHTNESS.map((usual) => Math.abs(usual - lightness));
  return gaps.indexOf(Math.min(...gaps));
}

/**
 * The colour turned towards yellow, or towards violet if `degrees` is negative, and kept out of the mud.
 * @param side A hue that says which way round the wheel that is.
 */
export function turned([lightness, chroma, hue]: Oklch, degrees: number, side = hue): Oklch {
  if (isCool(side)) {
    const coolest = lerp(COOLEST.dark, COOLEST.light, smoothstep(0.1, 1, lightness));
    return [lightness, chroma, Math.max(hue - degrees, coolest)];
  }
  const warmest = lerp(WARMEST.dark, WARMEST.light, smoothstep(0.42, 1.02, lightness));
  const unwrapped = hue < (YELLOW + VIOLET) / 2 ? hue + FULL_TURN : hue;
  return [lightness, chroma, Math.min(unwrapped + degrees, warmest) % FULL_TURN];
}

/** How vivid a colour is beside a drawn one of its lightness and hue, from 0 to 1. */
function vividness(color: Oklch): number {
  const [lightness, chroma, hue] = color;
  if (chroma < GREY_CHROMA) return chroma / at(CHROMA, 1);
  const [, fullest] = withinSrgb([lightness, at(CHROMA, placeOf(color)), hue]);
  return clamp(chroma / fullest);
}

/** The colour of that lightness and chroma on the ramp through `from`. */
function grown(from: Oklch, lightness: number, chroma: number, turn: number): Oklch {
  const [ownLightness, , hue] = from;
  const toViolet = Math.abs(hueTurn(hue, VIOLET));
  const mostTurn = isCool(hue)
    ? turn * MOST_RISE.cool
    : clamp(hueTurn(hue, APRICOT), 0, turn * MOST_RISE.warm);
  const degrees = clamp((lightness - ownLightness) * turn, -toViolet, mostTurn);
  return withinSrgb(turned([lightness, chroma, hue], degrees));
}

/**
 * The share of its chroma that a blend keeps, that far through a turn of so many degrees. A straight
 * line between opposite hues passes through grey, and the rim of the wheel through a stripe of a
 * third colour; this goes between the two.
 */
export function chromaKept(degrees: number, share: number): number {
  const sag = 1 - Math.cos((degrees / 2) * RADIANS);
  return 1 - 4 * share * (1 - share) * sag * MOST_SAG;
}

/** A shade between a colour and a darker grey. It keeps its chroma, as a dull one would be mauve or khaki. */
function outOfGrey(color: Oklch, lightness: number, place: number): Oklch {
  const hue = color[2];
  const chroma = at(CHROMA, place) * vividness(color);
  if (hue > YELLOW) return withinSrgb(turned([lightness, chroma, hue], 0));
  const warmest = lerp(EMBER.dark, EMBER.light, smoothstep(0.4, 1, lightness));
  return withinSrgb([lightness, chroma, Math.min(hue, warmest)]);
}

/** Between two given colours the darker keeps its hue for longer, since pale colours turn more gently. */
function between(darker: Oklch, lighter: Oklch, place: number): Oklch {
  const share = (place - placeOf(darker)) / (placeOf(lighter) - placeOf(darker));
  const lightness = lerp(darker[0], lighter[0], share);
  if (darker[1] < GREY_CHROMA && lighter[1] >= GREY_CHROMA)
    return outOfGrey(lighter, lightness, place);
  const lean = share ** 3;
  const from = darker[1] < GREY_CHROMA ? lighter[2] : darker[2];
  const to = lighter[1] < GREY_CHROMA ? from : lighter[2];
  const turn = hueTurn(from, to);
  const hue = wrapHue(from + turn * lean);
  const chroma =
    at(CHROMA, place) *
    lerp(vividness(darker), vividness(lighter), share) *
    chromaKept(turn, share);
  return withinSrgb(turned([lightness, chroma, hue], 0));
}

/** Colours take their places by lightness. Of several that want one place, the first has it. */
export function rampThrough(given: readonly Oklch[]): Ramp {
  const members = LIGHTNESS.map((_, place) =>
    given.find((color) => placeOf(color) === place),
  ).filter((color) => color !== undefined);
  const colors = LIGHTNESS.map((_, place): Oklch => {
    const darker = members.findLast((color) => placeOf(color) <= place);
    const lighter = members.find((color) => placeOf(color) >= place);
    if (darker && lighter) return darker === lighter ? darker : between(darker, lighter, place);
    const from = (darker ?? lighter) as Oklch;
    return grown(from, at(LIGHTNESS, place), at(CHROMA, place) * vividness(from), TURN.given);
  });
  return { colors, given: members.map(placeOf) };
}

/** The ramp that passes through a palette's hue, which is HSL's. */
export function rampOfHue(hue: number): Ramp {
  const [lightness, chroma, trueHue] = toOklch(fromHsl([hue, 100, 50]));
  const pure: Oklch = [clamp(lightness, ...DRAWN_LIGHTNESS), chroma, trueHue];
  const lift = lightness - at(LIGHTNESS, 2);
  const colors = LIGHTNESS.map((usual, place) => {
    const richer = Math.max(lift, 0) * at(LIFT_CHROMA, place);
    return grown(pure, usual + lift * at(LIFT, place), at(CHROMA, place) + richer, TURN.drawn);
  });
  return { colors, given: [] };
}

/** What lies beyond one end of the ramp: near black in the dark theme, and near white in the light. */
export function groundOf({ colors }: Ramp, isDark: boolean): Oklch {
  const [lightness, chroma, hue] = colors.at(isDark ? 0 : -1) as Oklch;
  if (isDark) return withinSrgb([Math.min(0.15, lightness * 0.7), chroma * 0.3, hue]);
  return withinSrgb([Math.max(0.98, lightness), Math.min(chroma * 0.2, 0.012), hue]);
}
