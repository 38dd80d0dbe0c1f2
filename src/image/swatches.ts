// A picture's pixels as a short list of the colours in it.
import { getPaletteSync } from 'colorthief';
import { ALPHA, BYTE, CHANNELS } from '../core/color.js';
import { RADIANS } from '../core/math.js';
import { type Oklch, toOklch } from '../core/oklch.js';
import { EmptyPicture } from './unreadable.js';

export interface Swatch {
  color: Oklch;
  /** Of the picture's visible pixels, from 0 to 1. */
  share: number;
}

type Rgb = [red: number, green: number, blue: number];

/** The most that Color Thief gives. With fewer, it loses small accents. */
const MOST_SWATCHES = 20;

/** A grey catches the eye as a colour of this chroma would. */
const GREY_WEIGHT = 0.012;

/** How much a swatch catches the eye: a small vivid one does more than a wide dull one. */
export function prominence({ color: [, chroma], share }: Swatch): number {
  return Math.sqrt(share) * (chroma + GREY_WEIGHT);
}

export const byProminence = (one: Swatch, other: Swatch): number =>
  prominence(other) - prominence(one);

/** As the eye sees it: black is 1 from white, and 0.02 is just noticeable. */
export function distance(one: Oklch, other: Oklch): number {
  const [lightness, chroma, hue] = one;
  const [otherLightness, otherChroma, otherHue] = other;
  const halfTurn = ((hue - otherHue) / 2) * RADIANS;
  const chord = 2 * Math.sqrt(chroma * otherChroma) * Math.sin(halfTurn);
  return Math.hypot(lightness - otherLightness, chroma - otherChroma, chord);
}

/** Faint pixels are shadows and edges, unless the whole picture is as faint. */
function leastVisibleAlpha({ data }: ImageData): number {
  let most = 0;
  for (let at = ALPHA; at < data.length; at += CHANNELS) most = Math.max(most, data[at] as number);
  if (most === 0) throw new EmptyPicture('every pixel is transparent');
  return most / 2;
}

interface Cluster {
  centre: Rgb;
  sum: Rgb;
  count: number;
}

function addToNearest(clusters: Cluster[], red: number, green: number, blue: number): void {
  let nearest = clusters[0] as Cluster;
  let least = Number.POSITIVE_INFINITY;
  for (const cluster of clusters) {
    const { centre } = cluster;
    const gap = (centre[0] - red) ** 2 + (centre[1] - green) ** 2 + (centre[2] - blue) ** 2;
    if (gap >= least) continue;
    least = gap;
    nearest = cluster;
  }
  nearest.sum[0] += red;
  nearest.sum[1] += green;
  nearest.sum[2] += blue;
  nearest.count++;
}

export function swatchesOf(pixels: ImageData): Swatch[] {
  const alphaThreshold = leastVisibleAlpha(pixels);
  const found = getPaletteSync(pixels, {
    colorCount: MOST_SWATCHES,
    colorSpace: 'rgb',
    quality: 1,
    ignoreWhite: false,
    alphaThreshold,
  });

  // Its colours are rounded to five bits, which turns cream pink. Their pixels' means are true.
  const clusters = (found ?? []).map(
    (color): Cluster => ({ centre: color.array(), sum: [0, 0, 0], count: 0 }),
  );
  const byte = (at: number): number => pixels.data[at] as number;
  for (let at = 0; at < pixels.data.length; at += CHANNELS) {
    if (byte(at + ALPHA) < alphaThreshold) continue;
    addToNearest(clusters, byte(at), byte(at + 1), byte(at + 2));
  }

  const total = clusters.reduce((sum, { count }) => sum + count, 0);
  return clusters
    .filter(({ count }) => count > 0)
    .map(({ sum: [red, green, blue], count }) => {
      const full = count * BYTE;
      return { color: toOklch([red / full, green / full, blue / full, 1]), share: count / total };
    });
}
