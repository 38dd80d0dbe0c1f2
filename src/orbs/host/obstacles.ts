import { type CheckedOptions, MAX_AVOIDED } from '../options.js';
import type { Obstacle } from '../scene/look.js';
import { findAll } from './find.js';
import type { Layer } from './layer.js';

/** Positions are rounded to this share of the box, so that a fraction of a pixel is no change. */
const STEPS_PER_HEIGHT = 1000;

/** Text scrolls in over a page's background, so it is felt from this many box heights away. */
const PAGE_MARGIN = 0.7;

/** The rectangles of the `avoid` elements that show and overlap the box, then of those about to. */
export function measureObstacles(avoid: CheckedOptions['avoid'], layer: Layer): Obstacle[] {
  if (!avoid) return [];
  const elements = typeof avoid === 'string' ? findAll(avoid, layer.target) : avoid;
  const box = layer.box.getBoundingClientRect();
  const scale = (pixels: number): number =>
    Math.round((pixels / box.height) * STEPS_PER_HEIGHT) / STEPS_PER_HEIGHT;

  const margin = layer.fillsScreen ? PAGE_MARGIN * box.height : 0;
  const inside: Obstacle[] = [];
  const nearby: Obstacle[] = [];
  for (const element of box.height > 0 ? elements : []) {
    const { left, top, right, bottom, width, height } = element.getBoundingClientRect();
    const gap = Math.max(box.top - bottom, top - box.bottom);
    if (gap >= margin || right <= box.left || left >= box.right || width * height === 0) continue;
    (gap < 0 ? inside : nearby).push([
      scale(left - box.left),
      scale(top - box.top),
      scale(right - box.left),
      scale(bottom - box.top),
    ]);
    if (inside.length === MAX_AVOIDED) break;
  }
  return [...inside, ...nearby].slice(0, MAX_AVOIDED);
}
