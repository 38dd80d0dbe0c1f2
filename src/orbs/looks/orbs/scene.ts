import type { Rgba } from '../../../core/color.js';
import type { Scene } from '../../scene/look.js';

/** An orb at one moment, before the blur. Lengths are in box heights. */
export interface Disc {
  x: number;
  y: number;
  radius: number;
  color: Rgba;
}

/** All that a painter needs: discs, back to front, in a box `aspect` wide and 1 high. */
export interface DiscScene extends Scene {
  /** The blur's standard deviation, in box heights. */
  blur: number;
  discs: Disc[];
}
