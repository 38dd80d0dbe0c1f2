import type { ColorPalette } from '../../../core/palette.js';
import type { Size } from '../../../core/size.js';
import type { Moment, Pull } from '../../scene/look.js';
import type { Settings } from '../../scene/settings.js';
import type { Drift } from './drift.js';

/**
 * What a look composes from. Lengths are in the look's own space: its origin is the box's centre,
 * y runs down, and a box of any shape has the area of one that is 16/9 by 1, less as `size` grows.
 */
export interface Setting {
  drift: Drift;
  halfWidth: number;
  halfHeight: number;
  /** Radians by which the space is turned against the box. */
  angle: number;
  size: number;
  blur: number;
  count: number;
  /** 1 in the dark theme, where a higher level is lighter, and 0 in the light, where it is darker. */
  dark: number;
  pointer: Pull;
  /** The smoothed energy, from 0 to 1. The forms grow with it, and at 0 it changes nothing. */
  swell: number;
  /** What all of this was worked out from, for the orbs, which have a motion of their own. */
  origin: { settings: Settings; palette: ColorPalette; moment: Moment };
}

/**
 * The numbers of one moment, which the shader gets as uniforms of the same names. An update eases
 * each in a straight line, and those in `phases`, which are radians, the short way round.
 */
export type Uniforms = Record<string, number | number[]>;

export type Vec2 = [number, number];
export type Vec4 = [number, number, number, number];

/** A place in the colour table. */
export interface Entry {
  level: number;
  tint: number;
}

/** One pixel on its way through a twin, which reads its place and writes its level and tint. */
export interface Sample extends Entry {
  x: number;
  y: number;
  /** The lattice's values there. */
  readonly lattice: Float32Array;
  /** For a look that `overlaps`: what shows behind an edge, and its share of the pixel. */
  readonly behind: Entry & { share: number };
}

/** One cell of a lattice, in the look's space. */
export interface Cell {
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** Where each corner's values start: the top two, then the bottom two. */
  corners: Vec4;
}

/** Smooth, costly values, worked out at a few points and interpolated for each pixel. */
export interface Lattice<Numbers> {
  /** How many `vec4`s a point has: `lattice0`, `lattice1` and so on in the shader. */
  vectors: number;
  /** How many cells a box of these half sides needs. */
  cells(numbers: Numbers, halfWidth: number, halfHeight: number): Size;
  /** If lines of equal level would show the cells' corners: how much finer they are then, each way. */
  finenessForLines?: number;
  /** Writes the points' values, row by row. */
  fill(numbers: Numbers, xs: number[], ys: number[], values: Float32Array): void;
  /** Tells the cells with an edge in them. WebGL shades the others only at their corners. */
  detailIn(numbers: Numbers, values: Float32Array, pixel: number): (cell: Cell) => boolean;
}

/** All that makes one look. */
export interface Design<Numbers extends Uniforms = Uniforms> {
  /** The rows of the grid for a 16:9 box, which CSS stretches. Without it, the screen's own pixels. */
  softRows?: number;
  /** For a look with a direction: the degrees between which the seed picks. Its space turns by them. */
  angles?: Vec2;
  /** For forms that need height: a wide box shows at least this much of the space above its centre. */
  leastHalfHeight?: number;
  /** Whether colour reaches from edge to edge, and little of the ground shows. */
  fillsBox?: boolean;
  /** Whether the pointer bends the look's space. If not, `compose` should heed it. */
  bends?: boolean;
  /**
   * Whether forms of unlike tints meet at sharp edges, where a blend of tints would be a fringe of
   * other colours. Its shader then also sets `vec3 behind`: a level, a tint, and their share.
   */
  overlaps?: boolean;
  compose(setting: Setting): Numbers;
  lattice?: Lattice<Numbers>;
  /** GLSL ES 1.0 that defines `vec2 shade(vec2 p)`: the level and the tint, each from 0 to 1. */
  shader: string;
  /** The same for the CPU. `pixel`, a uniform in the shader, is the side of one. */
  twin(numbers: Numbers, pixel: number): (sample: Sample) => void;
}
