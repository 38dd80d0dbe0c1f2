// Every look but `orbs` gives each point a level and a tint, and this table turns them into a
// colour. The level leads from the ground along the ramp, so it alone sets the lightness. The tint
// leads across to a neighbouring ramp.

import { ALPHA, CHANNELS, type Rgba } from '../../../core/color.js';
import { clamp, FULL_TURN, hueTurn, lerp, RADIANS, smoothstep } from '../../../core/math.js';
import { fromOklch, type Oklch, toOklch, withinSrgb } from '../../../core/oklch.js';
import { chromaKept, GREY_CHROMA, type Ramp } from '../../../core/ramp.js';
import { OPAQUE_LEVEL } from '../ground.js';

export const LEVELS = 64;
export const TINTS = 29;

/** Premultiplied RGBA from 0 to 1: a row of `LEVELS` colours for each of `TINTS` tints. */
export type ColorTable = Float32Array;

/** A picture needs this many steps from the ground, or it is flat. */
const LEAST_STEPS = 2;

const RAMP_LENGTH = 5;
const MIDDLE_LEVEL = LEVELS * 0.625;

/** The levels between which the given colours lie. */
const GIVEN_LEVELS = { from: 0.15, perLightness: 0.45, to: 0.87, toNearGround: 0.6 };

/** Steps by which those levels reach beyond the colours, if these are 0, 1 or more steps apart. */
const MARGINS = [0.8, 0.4, 0.1];

/** How far a blend lingers at its ends, from 0 to 1. */
const HOLD = 0.7;

/** Passes of a three-tap blur, which rounds the corners that the edge of sRGB leaves. */
const SMOOTHING_PASSES = 12;

/** The middle of the hues that are mud unless they are light, and how far they reach each way. */
const MUD = { hue: 100, reach: 48, clearLightness: 0.86, longTurn: 95 };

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

/** Takes a level to a position among the stops, so that given colours get the levels that show most. */
function spreadOf({ given }: Ramp, stops: Oklch[], isDark: boolean): (level: number) => number {
  const last = stops.length - 1;
  if (given.length === 0) return (level) => level * last;
  const steps = given.map((place) => stepOf(place, isDark));
  const [nearest, farthest] = [Math.min(...steps), Math.max(...steps)];
  const distance = Math.abs((stops[nearest] as Oklch)[0] - (stops[0] as Oklch)[0]);
  // A colour that is unlike the ground needs room to be reached.
  const from = GIVEN_LEVELS.from + GIVEN_LEVELS.perLightness * distance;
  // One that is close to the ground leaves the room to the colours beyond it.
  const to = farthest < LEAST_STEPS ? GIVEN_LEVELS.toNearGround : GIVEN_LEVELS.to;
  const margin = MARGINS[Math.min(farthest - nearest, MARGINS.length - 1)] as number;
  return (level) => {
    if (level < from) return (level / from) * (nearest - margin);
    if (level > to) return lerp(farthest + margin, last, (level - to) / (1 - to));
    return lerp(nearest - margin, farthest + margin, (level - from) / (to - from));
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

function levelsOf(ramp: Ramp, ground: Oklch, isDark: boolean): Oklch[] {
  const stops = withSteadyHues(stopsOf(ramp, ground, isDark));
  const spread = spreadOf(ramp, stops, isDark);
  const curves = [0, 1, 2].map((component) => stops.map((stop) => stop[component] as number));
  return Array.from({ length: LEVELS }, (_, level) => {
    const position = spread(level / (LEVELS - 1));
    const [lightness = 0, chroma = 0, hue = 0] = curves.map((curve) => curveAt(curve, position));
    const [before, after = before] = stops.slice(Math.floor(position)) as [Oklch, Oklch?];
    const turn = after[2] - before[2];
    return outOfMud([lightness, chroma * chromaKept(turn, position % 1), hue], turn, position % 1);
  });
}

/** A hue and a chroma as a point on the wheel. */
function onWheel(chroma: number, hue: number): [a: number, b: number] {
  return [chroma * Math.cos(hue * RADIANS), chroma * Math.sin(hue * RADIANS)];
}

/** A straight blend, bowed out towards the rim of the wheel, and to the same side at every level. */
function blendRows(one: Oklch[], other: Oklch[], share: number): Oklch[] {
  const [from, to] = [one, other].map((row) => (row[MIDDLE_LEVEL] as Oklch)[2]) as [number, number];
  const shortSide = from + hueTurn(from, to) / 2;
  // Between orange and teal, or red and green, the short way is through olive, so it goes by violet.
  const isMuddy =
    Math.abs(hueTurn(from, to)) > MUD.longTurn && Math.abs(hueTurn(MUD.hue, shortSide)) < MUD.reach;
  const side = isMuddy ? shortSide + FULL_TURN / 2 : shortSide;
  return one.map(([lightness, chroma, hue], level) => {
    const [otherLightness, otherChroma, otherHue] = other[level] as Oklch;
    const turn = hueTurn(hue, otherHue);
    const straightMiddle = Math.cos((turn / 2) * RADIANS) * (isMuddy ? -1 : 1);
    // Ramps meet at the ground, where there is nothing to go round.
    const apart = smoothstep(0, MUD.longTurn, Math.abs(turn));
    const bow =
      4 * share * (1 - share) * (chromaKept(turn, 0.5) - straightMiddle) * (isMuddy ? apart : 1);
    const [fromA, fromB] = onWheel(chroma, hue);
    const [toA, toB] = onWheel(otherChroma, otherHue);
    const [bowA, bowB] = onWheel(Math.min(chroma, otherChroma) * bow, side);
    const a = lerp(fromA, toA, share) + bowA;
    const b = lerp(fromB, toB, share) + bowB;
    const blend: Oklch = [
      lerp(lightness, otherLightness, share),
      Math.hypot(a, b),
      Math.atan2(b, a) / RADIANS,
    ];
    return outOfMud(blend, turn, share);
  });
}

/** A blend that passes yellow on a long turn is lightened, or greyed where it is too dark for that. */
function outOfMud([lightness, chroma, hue]: Oklch, turn: number, share: number): Oklch {
  const strength = 4 * share * (1 - share) * smoothstep(30, 90, Math.abs(turn));
  const mud = strength * smoothstep(MUD.reach, 0, Math.abs(hueTurn(MUD.hue, hue)));
  const canLighten = smoothstep(0.4, 0.68, lightness);
  const lift = Math.max(MUD.clearLightness - lightness, 0) * canLighten * 0.6;
  return [lightness + lift * mud, chroma * (1 - mud * (1 - canLighten) * 0.8), hue];
}

function smoothRow(row: Rgba[]): Rgba[] {
  return row.map((color, level) => {
    const [before, after] = [row[level - 1], row[level + 1]];
    if (!before || !after) return color;
    const mean = (channel: 0 | 1 | 2): number =>
      (before[channel] + 2 * color[channel] + after[channel]) / 4;
    return [mean(0), mean(1), mean(2), 1];
  });
}

function toSrgb(color: Oklch): Rgba {
  const [red, green, blue] = fromOklch(withinSrgb(color));
  return [clamp(red), clamp(green), clamp(blue), 1];
}

/** The translucent colour that gives this one over the ground. */
function liftedOff(ground: Rgba, color: Rgba, leastAlpha: number): Rgba {
  const needed = (channel: 0 | 1 | 2): number => {
    const gap = color[channel] - ground[channel];
    return gap / ((gap > 0 ? 1 - ground[channel] : -ground[channel]) || 1);
  };
  const alpha = clamp(Math.max(needed(0), needed(1), needed(2), leastAlpha));
  const own = (channel: 0 | 1 | 2): number => color[channel] - ground[channel] * (1 - alpha);
  return [own(0), own(1), own(2), alpha];
}

/** The table for a palette's ramps, with the ground left transparent. */
export function colorTable(ramps: Ramp[], groundColor: Rgba, isDark: boolean): ColorTable {
  const ground = toOklch(groundColor);
  const rows = ramps.map((ramp) => levelsOf(ramp, ground, isDark));

  const table = new Float32Array(LEVELS * TINTS * CHANNELS);
  for (let tint = 0; tint < TINTS; tint++) {
    const position = (tint / (TINTS - 1)) * (rows.length - 1);
    const index = Math.min(Math.floor(position), rows.length - 2);
    // Each given colour holds for a while, so that it shows as itself.
    const share = lerp(position - index, smoothstep(0, 1, position - index), HOLD);
    let row = blendRows(rows[index] as Oklch[], rows[index + 1] as Oklch[], share).map(toSrgb);
    row[0] = groundColor;
    for (let pass = 0; pass < SMOOTHING_PASSES; pass++) row = smoothRow(row);
    row.forEach((color, level) => {
      const leastAlpha = smoothstep(0, OPAQUE_LEVEL, level / (LEVELS - 1));
      table.set(liftedOff(groundColor, color, leastAlpha), (tint * LEVELS + level) * CHANNELS);
    });
  }
  return table;
}

/** The table at that opacity, over a backdrop that is opaque or transparent. */
export function overBackdrop(table: ColorTable, opacity: number, backdrop: Rgba): ColorTable {
  return table.map((value, index) => {
    const channel = index % CHANNELS;
    const uncovered = 1 - (table[index - channel + ALPHA] as number) * opacity;
    return value * opacity + (backdrop[channel] as number) * uncovered;
  });
}
