import { type CheckedOptions, MAX_AVOIDED } from '../options.js';
import type { Obstacle } from '../scene/look.js';
import { findAll } from './find.js';
import type { Layer } from './layer.js';

/** Positions are rounded to this share of the box, so that a fraction of a pixel is no change. */
const STEPS_PER_HEIGHT = 1000;

/** The rectangles of the `avoid` elements that show and overlap the box. */
export function measureObstacles(avoid: CheckedOptions['avoid'], layer: Layer): Obstacle[] {
  if (!avoid) return [];
  const elements = typeof avoid === 'string' ? findAll(avoid, layer.target) : avoid;
  const box = layer.box.getBoundingClientRect();
  const scale = (pixels: number): number =>
    Math.round((pixels / box.height) * STEPS_PER_HEIGHT) / STEPS_PER_HEIGHT;

  const obstacles: Obstacle[] = [];
  for (const element of box.height > 0 ? elements : []) {
    const { left, top, right, bottom, width, height } = element.getBoundingClientRect();
    const overlaps = right > box.left && left < box.right && bottom > box.top && top < box.bottom;
    if (!overlaps || width * height === 0) continue;
    obstacles.push([
      scale(left - box.left),
      scale(top - box.top),
      scale(right - box.left),
      scale(bottom - box.top),
    ]);
    if (obstacles.length === MAX_AVOIDED) break;
  }
  return obstacles;
}
