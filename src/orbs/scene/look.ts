// What the rest of the code knows of a look.
import type { Rgba } from '../../core/color.js';
import type { ColorPalette } from '../../core/palette.js';
import type { Size } from '../../core/size.js';
import type { Settings } from './settings.js';

/** A rectangle to keep clear of, in box heights. */
export type Obstacle = readonly [left: number, top: number, right: number, bottom: number];

/** Where the pointer is felt, in box heights, and how strongly: from -1, fleeing, to 1. */
export interface Pull {
  x: number;
  y: number;
  strength: number;
}

export const NO_PULL: Pull = { x: 0, y: 0, strength: 0 };

/** All that changes from frame to frame. */
export interface Moment {
  /** The box's width over its height. */
  aspect: number;
  time: number;
  /** The box's height in CSS pixels, for a finish's pattern. Without it, each pixel is a CSS pixel. */
  cssHeight?: number;
  /** For an export: the pixel ratio of the screen that it should look like. */
  screenRatio?: number;
  obstacles?: readonly Obstacle[];
  /** How far from an obstacle a look of levels gives way, if not as far as on a page. */
  shelterReach?: number;
  pull?: Pull;
  /** The smoothed energy, from 0, the default, to 1. It must not change the grid. */
  swell?: number;
}

/** One moment of a look as plain data. Each look adds what its painters need. */
export interface Scene {
  aspect: number;
}

/** How a grid with a pattern lies on the pixels. Stretching it by a fraction would blur the pattern. */
export interface Fit {
  /** The box, in pixels. The grid starts at its top left, and may reach a little beyond it. */
  box: Size;
  /** The pixels that one texel covers. */
  texel: Size;
  /** Whether texels are squares with hard edges. */
  isHard: boolean;
}

/** The texels that a painter fills. Without a `fit`, they are stretched to the box. */
export interface Grid extends Size {
  fit?: Fit;
}

/** The colours behind the picture. */
export type Backdrop = readonly [top: Rgba, bottom: Rgba];

/** What a look makes of a set of options, at any shape and moment. */
export interface Field<Own extends Scene = Scene> {
  backdrop: Backdrop;
  sceneAt(moment: Moment): Own;
}

/** Writes one row of a grid as premultiplied RGBA from 0 to 1. */
export type RowPainter = (row: number, out: Float32Array) => void;

/** One call that draws some of a mesh's triangles. */
export interface ShaderDraw {
  vertexShader: string;
  fragmentShader: string;
  /** Three corners for each triangle, counted row by row. */
  triangles: Uint16Array;
}

/** RGBA from 0 to 1, or one channel. It is uploaded only when its array is a new one. */
export interface Texture extends Size {
  values: Float32Array;
  /** Its sides must then be powers of two. */
  repeats?: boolean;
  /** Whether a read takes the nearest texel, which in software is a third of the cost of a blend. */
  isStepped?: boolean;
}

/** A frame's work for WebGL, as data. Every job of a look has the same shaders. */
export interface ShaderJob {
  draws: ShaderDraw[];
  /** The mesh covers the grid with this many cells; `aPlace` goes from 0 to 1 across and down it. */
  cells: Size;
  /** For each corner of a cell, row by row, the `vec4`s `aLattice0`, `aLattice1` and so on. */
  lattice: Float32Array;
  uniforms: Record<string, number | number[]>;
  textures: Record<string, Texture>;
  /** A job that is drawn first, to a texture of that size, which this one reads as `uSource`. */
  source?: { job: ShaderJob; size: Size };
}

/** A draft is what the CPU can paint at once; it may be coarser than the screen's grid. */
export type Purpose = 'screen' | 'draft' | 'export';

export interface Look<Own extends Scene = Scene> {
  /** Whether it has edges that need the screen's own pixels. */
  readonly isSharp: boolean;
  /** Whether it only holds the place of a look whose code has not arrived. It then never moves. */
  readonly isStandIn?: boolean;
  /** Whether its painters hide the rounding to bytes under noise. */
  readonly hidesBands?: boolean;
  fieldOf(settings: Settings, palette: ColorPalette): Field<Own>;
  /**
   * A scene on the way from `shown` to a new state, which gave `start` then and gives `target` now.
   * The gap between the first two shrinks while the new state moves on, so nothing loses its pace.
   * @param left The share of that gap that is left.
   */
  ease(shown: Own, start: Own, target: Own, left: number): Own;
  /**
   * The grid to draw on, for a box that is `boxHeight` pixels high.
   * @param resolution The share of its rows that a sharp look has time for.
   */
  gridFor(scene: Own, boxHeight: number, purpose: Purpose, resolution?: number): Grid;
  /** The CPU's painter. */
  rows(scene: Own, grid: Grid): RowPainter;
  /** WebGL's. The discs have their own in the WebGL chunk; a stand-in has none. */
  readonly gpu?: 'discs' | { job(scene: Own, grid: Grid): ShaderJob };
}
