import type { Size } from '../../../core/size.js';
import type { Entry } from '../../looks/levels/design.js';
import type { Texture } from '../../scene/look.js';

/** What a finish sizes its pattern from. Its lengths are in the picture's own pixels. */
export interface Measures {
  /** The `finishScale` option. */
  scale: number;
  /** Pixels in a CSS pixel. */
  ratio: number;
  /** So many CSS pixels, times the scale, as whole pixels. Other lengths beat against the pixels when they repeat. */
  wholePixels(cssLength: number): number;
  box: Size;
  /** How many ramps lie side by side along the tint. */
  ramps: number;
}

/** A look's level and tint at one place. */
export interface Reading extends Entry {
  /** By how much the level changes from one pixel to the next, for a finish that `drawsLines`. */
  slope: number;
}

/** One pixel on its way through a twin, which reads its place and writes its level and tint. */
export interface Spot extends Entry {
  x: number;
  y: number;
  /** 1 behind avoided text, where a pattern should be calm, and 0 far from it. */
  shelter: number;
}

/** What a finish's shader has besides its own numbers, under the same names. */
export interface Surroundings {
  /** The twin's returns the same object each time. */
  levelsAt(x: number, y: number): Reading;
  box: Size;
  /** The pixels across one texel of the grid, and so the width of a smooth edge. */
  texel: number;
  /** 1 in the dark theme, where a higher level is lighter, and 0 in the light. */
  dark: number;
}

/** All that makes one finish. It turns a look's levels into other levels, so contrast still holds. */
export interface Pattern<Numbers extends Record<string, number> = Record<string, number>> {
  /** Its uniforms. */
  measure(measures: Measures): Numbers;
  /** For a pattern of hard squares: their side. The screen's grid then has a texel for each. */
  cellOf?(numbers: Numbers): number;
  /** Whether all its edges are upright, so that the screen's grid needs only a few rows. */
  isUpright?: boolean;
  /** How a sharp look is drawn for it: the rows for a 16:9 box, and the width of an edge in rows. */
  sharpLooks: { rows: number; edge: number };
  /** Lines show every kink in the levels, so for them these are finer, smoothed, and have a slope. */
  drawsLines?: boolean;
  /** Numbers that repeat across the box: `uTile` in the shader. */
  tile?(): Texture;
  /** What it makes of a level on average, if it changes it. For a draft that has no time for the pattern. */
  meanLevel?(level: number): number;
  /** GLSL ES 1.0 that defines `vec2 finish(vec2 p)`: a level and a tint for that pixel. */
  shader: string;
  /** The same for the CPU. */
  twin(numbers: Numbers, surroundings: Surroundings): (spot: Spot) => void;
}
