// Lays one ramp out along the levels.
import { hueTurn, lerp, smoothstep } from '../../../core/math.js';
import type { Oklch } from '../../../core/oklch.js';
import { chromaKept, GREY_CHROMA, type Ramp } from '../../../core/ramp.js';
import { outOfMud } from './blend.js';

/** A picture needs this many steps from the ground, or it is flat. */
const LEAST_STEPS = 2;

const RAMP_LENGTH = 5;

/** The levels between which the given colours lie. */
const GIVEN_LEVELS = {
  dark: { from: 0.19, perLightness: 0.52, to: 0.87, toAlone: 0.76, toNearGround: 0.6 },
  light: { from: 0.13, perLightness: 0.45, to: 0.78, toAlone: 0.78, toNearGround: 0.6 },
};

/** A dark ground shows a given black already, so the colours beside it get its levels. */
const BLACK_LEVEL = 0.05;

/** Beyond this a colour is more than a tinted grey. */
const CLEAR_CHROMA = 0.06;

/** Steps by which those levels reach beyond the colours, if these are 0, 1 or more steps apart. */
const MARGINS = [0.8, 0.4, 0.1];

/**
 * The least lightness of a look that fills its box, in the light theme, at evenly spaced levels. A dark
 * brand colour then lies in the deepest folds, and does not make the whole picture dark.
 */
const LIGHT_FLOOR = [0.92, 0.89, 0.86, 0.82, 0.77, 0.71, 0.63, 0.5, 0.24, 0, 0];

/** The colours that the levels pass through: the ground, the ramp up to its last given colour, and one more. */
function stopsOf({ colors, given }: Ramp, ground: Oklch, isDark: boolean): Oklch[] {
  const outward = isDark ? colors : colors.toReversed();
  // On a light ground, a drawn ramp's darkest colour would be a bruise.
  if (given.length === 0) return [ground, ...(isDark ? outward : outward.slice(0, -1))];

  const steps = Math.max(...given.map((place) => stepOf(place, isDark)), LEAST_STEPS);
  const [lightness, chroma, hue] = outward[steps - 1] as Oklch;
  const next = outward[steps] ?? [lerp(lightness, isDark ? 1 : 0, 0.5), chroma / 2, hue];
  // Pale colours should make a pale picture, so the last goes only part of the way.
  const share = isDark ? 1 : 0.7;
  const last: Oklch = [
    lerp(lightness, next[0], share),
    lerp(chroma, next[1], share),
    hue + hueTurn(hue, next[2]) * share,
  ];
  return [ground, ...outward.slice(0, steps), last];
}

/** How many steps from the ground a place in the ramp is. */
function stepOf(place: number, isDark: boolean): number {
  return isDark ? place + 1 : RAMP_LENGTH - place;
}

function hasBlackAndColor({ colors, given }: Ramp): boolean {
  const chromaAt = (place: number): number => (colors[place] as Oklch)[1];
  const hasBlack = given.includes(0) && chromaAt(0) < GREY_CHROMA;
  return hasBlack && given.some((place) => chromaAt(place) > CLEAR_CHROMA);
}

/** Takes a level to a position among the stops, so that given colours get the levels that show most. */
function spreadOf(ramp: Ramp, stops: Oklch[], isDark: boolean): (level: number) => number {
  const { given } = ramp;
  const last = stops.length - 1;
  if (given.length === 0) return (level) => level * last;
  const levels = GIVEN_LEVELS[isDark ? 'dark' : 'light'];
  const steps = given.map((place) => stepOf(place, isDark));
  const [nearest, farthest] = [Math.min(...steps), Math.max(...steps)];
  const distance = Math.abs((stops[nearest] as Oklch)[0] - (stops[0] as Oklch)[0]);
  const startsBlack = isDark && hasBlackAndColor(ramp);
  // A colour that is unlike the ground needs room to be reached.
  const from = (startsBlack ? BLACK_LEVEL : levels.from) + levels.perLightness * distance;
  // One that is close to the ground leaves the room to the colours beyond it.
  const end = farthest === nearest ? levels.toAlone : levels.to;
  const to = farthest < LEAST_STEPS ? levels.toNearGround : end;
  const margin = MARGINS[Math.min(farthest - nearest, MARGINS.length - 1)] as number;
  const start = startsBlack ? nearest : nearest - margin;
  return (level) => {
    if (level < from) return (level / from) * start;
    if (level > to) return lerp(farthest + margin, last, (level - to) / (1 - to));
    return lerp(start, farthest + margin, (level - from) / (to - from));
  };
}

/** Hues that never jump by a turn. The ground and the greys borrow the nearest colour's. */
function withSteadyHues(stops: Oklch[]): Oklch[] {
  const isColorful = ([, chroma]: Oklch, index: number): boolean =>
    index > 0 && chroma >= GREY_CHROMA;
  let steady = stops.find(isColorful)?.[2] ?? (stops[1] as Oklch)[2];
  return stops.map((stop, index) => {
    if (isColorful(stop, index)) steady += hueTurn(steady, stop[2]);
    return [stop[0], stop[1], steady];
  });
}

/** A curve through the values that has no corners and never overshoots one. */
function curveAt(values: number[], position: number): number {
  const index = Math.min(Math.floor(position), values.length - 2);
  const [from, to] = values.slice(index) as [number, number];
  const rise = to - from;
  const slope = (other: number): number =>
    other * rise > 0 ? (2 * other * rise) / (other + rise) : 0;
  const before = slope(from - (values[index - 1] ?? from - rise));
  const after = slope((values[index + 2] ?? to + rise) - to);
  const part = position - index;
  return (
    from + rise * smoothstep(0, 1, part) + part * (1 - part) * (before * (1 - part) - after * part)
  );
}

/** The farthest position among stops that darken at which the lightness is still `least`. */
function farthestAbove(lightnesses: number[], least: number): number {
  const darker = lightnesses.findIndex((lightness) => lightness < least);
  if (darker < 1) return lightnesses.length - 1;
  const [from, to] = lightnesses.slice(darker - 1) as [number, number];
  return darker - 1 + (from - least) / (from - to);
}

interface Setting {
  ground: Oklch;
  isDark: boolean;
  fillsBox: boolean;
}

export function levelsOf(
  ramp: Ramp,
  { ground, isDark, fillsBox }: Setting,
  length: number,
): Oklch[] {
  const stops = withSteadyHues(stopsOf(ramp, ground, isDark));
  const spread = spreadOf(ramp, stops, isDark);
  const curves = [0, 1, 2].map((component) => stops.map((stop) => stop[component] as number));
  function positionOf(level: number): number {
    if (isDark || !fillsBox || ramp.given.length === 0) return spread(level);
    const least = curveAt(LIGHT_FLOOR, level * (LIGHT_FLOOR.length - 1));
    return Math.min(spread(level), farthestAbove(curves[0] as number[], least));
  }
  return Array.from({ length }, (_, level) => {
    const position = positionOf(level / (length - 1));
    const [lightness = 0, chroma = 0, hue = 0] = curves.map((curve) => curveAt(curve, position));
    const [before, after = before] = stops.slice(Math.floor(position)) as [Oklch, Oklch?];
    const turn = after[2] - before[2];
    return outOfMud([lightness, chroma * chromaKept(turn, position % 1), hue], turn, position % 1);
  });
}
