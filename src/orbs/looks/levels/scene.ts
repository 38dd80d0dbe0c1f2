import type { Pull, Scene } from '../../scene/look.js';
import type { ColorTable } from './color-table.js';
import type { Uniforms } from './design.js';

/** One moment of a look that is drawn as levels. */
export interface LevelScene extends Scene {
  /** Half the box's height in the look's space. */
  halfHeight: number;
  /** Radians by which that space is turned. */
  angle: number;
  /** The pointer in that space, if it bends it. */
  lens: Pull;
  /** How much finer than usual a soft look's grid has to be. */
  detail: number;
  numbers: Uniforms;
  table: ColorTable;
  /** Whether `avoid` is set, even if none of its elements is in the box. */
  avoids: boolean;
  /** Where text is, if there is any. */
  shelter?: Float32Array;
  /** The highest level on which text can be read. */
  safeLevel: number;
}

/** How far the lens is felt in the look's space, and by what share it draws the picture in. */
export const LENS = { reach: 0.45, power: 0.6 };
