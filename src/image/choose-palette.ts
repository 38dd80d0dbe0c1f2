// Which of a picture's colours make its background: its hues first, then their shades, then its ground.
import { toHex } from '../core/color.js';
import { clamp, hueTurn, smoothstep } from '../core/math.js';
import { fromOklch, type Oklch, withinSrgb } from '../core/oklch.js';
import { GREY_CHROMA } from '../core/ramp.js';
import { DARKEST, LIGHTEST, withShades } from './shades.js';
import { byProminence, distance, prominence, type Swatch } from './swatches.js';

/** More hues than this make stripes. */
const MOST_HUES = 3;
const MOST_COLORS = 5;

/** Less than this share of the picture is a speck. */
const LEAST_SHARE = 0.003;

/** Swatches as near as this are one colour. */
const SAME_COLOR = 0.06;

/** Hues within this many degrees are shades of one another. */
const SAME_HUE = 30;

/** A further colour needs this share of the first's prominence. A hue gets as much room, so it needs more. */
const LEAST_PROMINENCE = { shade: 0.17, hue: 0.36 };

/** A hue with this share of the picture counts even if it is dull. */
const MAJOR_SHARE = 0.15;

/** With less chroma than this, a minor hue is no accent but a cast or an edge. */
const DULL_CHROMA = 0.09;

/** A shade nearer than this in lightness to a chosen colour would show as a band. */
const LEAST_STEP = { oneHue: 0.085, several: 0.16 };

/** Beside real colours, greys belong only as the ground, with this share of the picture. */
const GROUND_SHARE = 0.4;

/** Blending and blur dull a colour, so it starts this much richer than in the picture. */
const ENRICHED = 1.2;

/** Near black, a level or two of noise reads as a hue. It is trusted between these lightnesses. */
const NOISY_DARK = [0.1, 0.2] as const;

const isGrey = ({ color: [, chroma] }: Swatch): boolean => chroma < GREY_CHROMA;

const isSameHue = (one: Swatch, other: Swatch): boolean =>
  !isGrey(one) && !isGrey(other) && Math.abs(hueTurn(one.color[2], other.color[2])) < SAME_HUE;

const totalShare = (swatches: Swatch[]): number =>
  swatches.reduce((sum, { share }) => sum + share, 0);

/** The share of the picture that has this swatch's hue. */
const areaOf = (swatch: Swatch, all: Swatch[]): number =>
  totalShare(all.filter((other) => isSameHue(other, swatch)));

/** The colour as a background can use it. A dark one keeps its saturation as it is lifted. */
function usable([lightness, chroma, hue]: Oklch): Oklch {
  const lifted = clamp(lightness, DARKEST, LIGHTEST);
  const trusted = chroma * smoothstep(...NOISY_DARK, lightness);
  const gain = trusted < GREY_CHROMA ? 1 : Math.max(1, lifted / lightness);
  return withinSrgb([lifted, trusted * gain * ENRICHED, hue]);
}

/** Gives each swatch's share to the most prominent one that looks the same. */
function merged(swatches: Swatch[]): Swatch[] {
  const distinct: Swatch[] = [];
  for (const swatch of swatches.toSorted(byProminence)) {
    const twin = distinct.find(
      (other) =>
        isGrey(other) === isGrey(swatch) && distance(other.color, swatch.color) < SAME_COLOR,
    );
    if (twin) twin.share += swatch.share;
    else distinct.push({ ...swatch });
  }
  return distinct.filter(({ share }) => share >= LEAST_SHARE).sort(byProminence);
}

/** The most prominent swatch of each hue that counts. */
function huesOf(swatches: Swatch[]): Swatch[] {
  const colorful = swatches.filter((swatch) => !isGrey(swatch));
  const hues: Swatch[] = [];
  for (const swatch of colorful) {
    const isMinor = areaOf(swatch, colorful) < MAJOR_SHARE;
    const isDull = swatch.color[1] < DULL_CHROMA;
    const isFaint = prominence(swatch) < LEAST_PROMINENCE.hue * prominence(hues[0] ?? swatch);
    if (isFaint || (isMinor && isDull)) continue;
    if (!hues.some((other) => isSameHue(other, swatch))) hues.push(swatch);
  }
  return hues.slice(0, MOST_HUES);
}

/** The leaders' colours, and those of the others that are a step lighter or darker than all before. */
function withSteps(leaders: Swatch[], others: Swatch[]): Oklch[] {
  const chosen = leaders.map(({ color }) => color);
  const least = LEAST_PROMINENCE.shade * prominence(leaders[0] as Swatch);
  const step = LEAST_STEP[leaders.length > 1 ? 'several' : 'oneHue'];
  for (const { color } of others.filter((swatch) => prominence(swatch) >= least)) {
    if (chosen.every(([lightness]) => Math.abs(lightness - color[0]) >= step)) {
      chosen.push(color);
    }
  }
  return chosen;
}

/** A middle grey would dirty the colours, so it goes to the end of the range on its side of them. */
function groundOf(greys: Swatch[], [lightness]: Oklch): Oklch[] {
  const [widest] = greys;
  if (!widest || totalShare(greys) < GROUND_SHARE) return [];
  const [ownLightness, chroma, hue] = widest.color;
  const isDark = ownLightness < lightness || ownLightness === DARKEST;
  return [[isDark && ownLightness < LIGHTEST ? DARKEST : LIGHTEST, chroma, hue]];
}

function choose(swatches: Swatch[]): Oklch[] {
  const greys = swatches.filter(isGrey);
  const hues = huesOf(swatches);
  const [first] = hues;
  if (!first) {
    const tones = greys.length > 0 ? greys : swatches;
    return withShades(withSteps(tones.slice(0, 1), tones)).slice(0, MOST_COLORS);
  }
  // Shades of a minor hue would let it take over the background.
  const major = hues.filter((hue) => hue === first || areaOf(hue, swatches) >= MAJOR_SHARE);
  const shades = swatches.filter((swatch) => major.some((hue) => isSameHue(hue, swatch)));
  const ground = groundOf(greys, first.color);
  const colors = withShades(withSteps(hues, shades), ground[0]?.[0] === LIGHTEST);
  return [...colors.slice(0, MOST_COLORS - ground.length), ...ground];
}

/** Three to five hex colours, the most prominent first. */
export function choosePalette(swatches: Swatch[]): string[] {
  const candidates = merged(swatches.map(({ color, share }) => ({ color: usable(color), share })));
  return [...new Set(choose(candidates).map((color) => toHex(fromOklch(color))))];
}
