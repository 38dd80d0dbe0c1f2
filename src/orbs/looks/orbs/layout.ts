import { clamp, lerp, smoothstep } from '../../../core/math.js';
import type { Layout } from '../../scene/settings.js';

/** The rectangle that an orb's centre roams: its middle, and its reach each way. In box heights. */
export interface Bounds {
  x: number;
  y: number;
  reachX: number;
  reachY: number;
}

/** Between these aspect ratios, a tall phone and a wide monitor, orbs are sized by the height. */
const NARROW = 0.45;
const WIDE = 2.2;

/** Beyond them, how strongly the orbs' size follows the width. */
const WIDTH_INFLUENCE = 0.6;

/** Portrait blends into landscape between these aspect ratios, so that resizing never jumps. */
const PORTRAIT = 0.8;
const LANDSCAPE = 1.25;

/** In a wider box, a reach of a fifth of the width would carry orbs out above and below. */
const MAX_CORNER_REACH = 0.4;

/** The R2 sequence: however many of its points are taken, they cover a square evenly. */
const SCATTER_X = 0.7549;
const SCATTER_Y = 0.5698;

/** Orbs that are seen whole need more blur than those in the corner, or they read as a lump. */
export const SOFTNESS: Record<Layout, number> = { corner: 1, center: 1.7, fill: 1.4 };

/** How much larger than in the corner the orbs are elsewhere. */
const OPEN_SIZE = 1.15;

/** The length that radii and blur are shares of. */
export function sizeUnit(layout: Layout, aspect: number): number {
  if (layout === 'fill') return OPEN_SIZE * Math.sqrt(aspect);
  // In the centre, orbs have to fit a portrait box's width too.
  const [narrow, size] = layout === 'center' ? [LANDSCAPE, OPEN_SIZE] : [NARROW, 1];
  return size * (aspect / clamp(aspect, narrow, WIDE)) ** WIDTH_INFLUENCE;
}

function cornerBounds(aspect: number): Bounds {
  const landscape = smoothstep(PORTRAIT, LANDSCAPE, aspect);
  const reach = aspect * lerp(1 / 3, 1 / 5, landscape);
  // In a strip narrower than a phone, orbs climb by as much as the strip lacks.
  const climb = Math.max(NARROW - aspect, 0);
  return {
    x: 0.8 * aspect,
    y: lerp(1, 0.727, landscape) - climb,
    reachX: reach,
    reachY: Math.min(reach, MAX_CORNER_REACH) + climb,
  };
}

/** @param place The orb's index plus a seeded shift: its place in the `fill` layout. */
export function orbBounds(layout: Layout, aspect: number, place: number): Bounds {
  if (layout === 'corner') return cornerBounds(aspect);
  if (layout === 'center') return { x: aspect / 2, y: 0.5, reachX: aspect * 0.3, reachY: 0.3 };
  return {
    x: ((place * SCATTER_X) % 1) * aspect,
    y: (place * SCATTER_Y) % 1,
    reachX: aspect / 6,
    reachY: 1 / 6,
  };
}
