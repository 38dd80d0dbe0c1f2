import { fromHex } from '../../../core/color.js';
import { hueTurn, wrapHue } from '../../../core/math.js';
import { type Oklch, toOklch } from '../../../core/oklch.js';
import { type ColorPalette, valuesOf } from '../../../core/palette.js';
import {
  GREY_CHROMA,
  isCool,
  placeOf,
  type Ramp,
  rampThrough,
  turned,
} from '../../../core/ramp.js';

/** Degrees by which a lone ramp turns each way across the tints. */
const TINT_TURN = { drawn: 26, given: 6 };

/** Dark colours have little room to turn before they dull, and the palest stand for the page. */
const TINT_SHARES = [0.5, 0.6, 1, 1, 0.45];

/** Blues dull quickly towards teal, so they turn only this share of the way. */
const TOWARDS_TEAL = 0.55;

/** A turn of more degrees than this, over less lightness than this, would show as a band. */
const STEEP = { degrees: 85, lightness: 0.22 };

function withNeighbours(ramp: Ramp): Ramp[] {
  const degrees = ramp.given.length > 0 ? TINT_TURN.given : TINT_TURN.drawn;
  const [, , side] = ramp.colors[2] as Oklch;
  const isAmongGiven = (place: number): boolean =>
    place >= Math.min(...ramp.given) && place <= Math.max(...ramp.given);
  const neighbour = (turn: number): Ramp => ({
    ...ramp,
    colors: ramp.colors.map((color, place) => {
      const own = turn * (TINT_SHARES[place] as number);
      return isAmongGiven(place)
        ? [color[0], color[1], color[2] + (isCool(side) ? -own : own)]
        : turned(color, own, side);
    }),
  });
  return [neighbour(-degrees), ramp, neighbour(degrees * (isCool(side) ? TOWARDS_TEAL : 1))];
}

/** Round the wheel from the widest gap, so that neighbours are as alike as they can be. */
function inHueOrder(colors: Oklch[]): Oklch[] {
  const sorted = colors.toSorted((one, other) => one[2] - other[2]);
  const gaps = sorted.map((color, index) => wrapHue(color[2] - (sorted.at(index - 1) as Oklch)[2]));
  const first = gaps.indexOf(Math.max(...gaps));
  return [...sorted.slice(first), ...sorted.slice(0, first)];
}

/** Whether two colours, next to each other in lightness, cannot follow each other along one ramp. */
function areRivals(darker: Oklch, lighter: Oklch): boolean {
  const areColorful = Math.min(darker[1], lighter[1]) > GREY_CHROMA;
  const turn = Math.abs(hueTurn(darker[2], lighter[2]));
  const isSteep = areColorful && turn > STEEP.degrees && lighter[0] - darker[0] < STEEP.lightness;
  return isSteep || placeOf(darker) === placeOf(lighter);
}

/** Dark to light, with rivals in one group. Within a group, the order is kept. */
function groupsOf(colors: Oklch[]): Oklch[][] {
  const groups: Oklch[][] = [];
  for (const color of colors.toSorted(([one], [other]) => one - other)) {
    const last = groups.at(-1);
    if (last && areRivals(last.at(-1) as Oklch, color)) last.push(color);
    else groups.push([color]);
  }
  return groups.map((group) => colors.filter((color) => group.includes(color)));
}

/** Grey shades would dirty the colours beside them, so a ramp of greys borrows those of a colour. */
function shadedRamp(members: Oklch[], all: Oklch[]): Ramp {
  const own = rampThrough(members);
  const isColorful = ([, chroma]: Oklch): boolean => chroma > GREY_CHROMA;
  const lender = members.some(isColorful) ? undefined : all.find(isColorful);
  if (!lender) return own;
  const shades = rampThrough([lender]).colors;
  return {
    ...own,
    colors: own.colors.map((color, place) =>
      own.given.includes(place) ? color : (shades[place] as Oklch),
    ),
  };
}

/** The ramps that lie side by side along the tint: at least two, with every given colour in one. */
export function rampsOf(palette: ColorPalette): Ramp[] {
  const { ramp } = valuesOf(palette);
  const colors = inHueOrder([...new Set(palette.colors)].map((hex) => toOklch(fromHex(hex))));
  const groups = groupsOf(colors);
  if (ramp.given.length === 0 || groups.length === colors.length) return withNeighbours(ramp);

  // Many hues along one ramp would make stripes, so then each colour gets a ramp of its own.
  const isCrowded =
    groups.some((rivals) => rivals.length > 2) || colors.length > ramp.colors.length;
  if (isCrowded) return colors.map((color) => shadedRamp([color], colors));
  return [0, -1].map((end) =>
    shadedRamp(
      groups.map((rivals) => rivals.at(end) as Oklch),
      colors,
    ),
  );
}
