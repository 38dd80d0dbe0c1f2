// Blends neighbouring ramps, through neither grey nor olive.
import { FULL_TURN, hueTurn, lerp, RADIANS, smoothstep } from '../../../core/math.js';
import type { Oklch } from '../../../core/oklch.js';
import { chromaKept, GREY_CHROMA } from '../../../core/ramp.js';

/**
 * The hues that are mud: their middle and their reach each way, the lightness at which they are
 * clear again, and the turn beyond which a blend goes round them.
 */
const MUD = { hue: 100, reach: 48, clearLightness: 0.86, longTurn: 95 };

/** The level at which a ramp is most itself. */
const MIDDLE_LEVEL = 0.625;

/** A hue and a chroma as a point on the wheel. */
function onWheel(chroma: number, hue: number): [a: number, b: number] {
  return [chroma * Math.cos(hue * RADIANS), chroma * Math.sin(hue * RADIANS)];
}

/** As vivid as the more vivid of two colours, unless the other is a grey, which has no way round. */
function bowChroma(one: number, other: number): number {
  return Math.max(one, other) * smoothstep(GREY_CHROMA, 4 * GREY_CHROMA, Math.min(one, other));
}

/** A straight blend, bowed out towards the rim of the wheel, and to the same side at every level. */
export function blendRows(one: Oklch[], other: Oklch[], share: number): Oklch[] {
  const [from, to] = [one, other].map(
    (row) => (row[Math.floor(row.length * MIDDLE_LEVEL)] as Oklch)[2],
  ) as [number, number];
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
    const [bowA, bowB] = onWheel(bowChroma(chroma, otherChroma) * bow, side);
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
export function outOfMud([lightness, chroma, hue]: Oklch, turn: number, share: number): Oklch {
  const strength = 4 * share * (1 - share) * smoothstep(30, 90, Math.abs(turn));
  const mud = strength * smoothstep(MUD.reach, 0, Math.abs(hueTurn(MUD.hue, hue)));
  const canLighten = smoothstep(0.4, 0.68, lightness);
  const lift = Math.max(MUD.clearLightness - lightness, 0) * canLighten * 0.6;
  return [lightness + lift * mud, chroma * (1 - mud * (1 - canLighten) * 0.8), hue];
}
