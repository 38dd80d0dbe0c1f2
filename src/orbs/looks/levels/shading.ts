import { clamp } from '../../../core/math.js';
import type { Size } from '../../../core/size.js';
import type { LevelScene } from './scene.js';

/** How finely a scene is shaded. */
export interface Shading {
  grid: Size;
  /** The width of a sharp edge, in the look's space. */
  pixel: number;
  /** The lattice's cells each way, as a multiple of what it asks for. */
  fineness: number;
}

/** A grid of fewer pixels than this gets fewer cells, down to this share each way. */
const FULL_PIXELS = 1920 * 1080;
const LEAST_FINENESS = 0.6;

export function shadingOf({ halfHeight }: LevelScene, grid: Size): Shading {
  return {
    grid,
    pixel: (2 * halfHeight) / grid.height,
    fineness: clamp(Math.sqrt((grid.width * grid.height) / FULL_PIXELS), LEAST_FINENESS, 1),
  };
}
