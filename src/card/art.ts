import type { Size } from '../core/size.js';
import type { SvgNode } from '../core/svg.js';
import type { Anchor } from './align.js';
import type { Box, CardFrame } from './frame.js';
import type { CheckedCard } from './options.js';
import type { CardSeeds } from './seeds.js';

/** What the art around a stack of text is a pure function of. */
export interface ArtRequest extends Pick<CheckedCard, 'hue' | 'colors' | 'theme'> {
  frame: CardFrame;
  seeds: CardSeeds;
  anchor: Anchor;
  /** The box around the text. */
  content: Box;
}

/** A translucent pane with round corners. Its edge is drawn inside its box. */
export interface Glass extends Box {
  radius: number;
  fill: string;
  edge: string;
  edgeWidth: number;
}

/** An opaque box with round corners, turned about its centre by `rotation` degrees. */
export interface Slab extends Box {
  radius: number | '50%';
  rotation: number;
  fill: string;
}

/** Something with sharp edges, and the box that holds all of it. */
export interface Figure {
  node: SvgNode;
  bounds: Box;
  /** How it looks on the ground, if a slab can show that. Takumi paints one many times faster. */
  slab?: Slab;
}

/** Opaque RGBA that is stretched over the whole card. */
export interface Raster extends Size {
  data: Uint8ClampedArray<ArrayBuffer>;
  /** Whether its texels are squares with hard edges. */
  isHard: boolean;
}

/** All of a card but its text, from back to front. Colours are hex. */
export interface Art {
  ground: string;
  /** Covers the frame and has no sharp edge, so that it can be painted small and stretched. */
  glow?: SvgNode[];
  picture?: Raster;
  figures: Figure[];
  glass?: Glass;
  ink: string;
  /** For the subtitle. */
  softInk: string;
}

/** Starts every id in the art and the outlines, until the finished SVG gives it one of its own. */
export const ID_PREFIX = 'card-';
