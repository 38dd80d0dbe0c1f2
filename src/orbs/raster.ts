import type { Scene } from './scene.js';

/**
 * Blur hides resolution, so both painters draw on a grid of a few thousand texels that CSS
 * stretches. This file is the recipe they share, which is why one can replace the other unseen.
 */

export interface Size {
  width: number;
  height: number;
}

/** How far each Kawase pass reaches, in texels. */
export const BLUR_OFFSETS = [1.5, 1.5, 1.5];

/** A disc fades out over this many texels each side of its rim. A hard rim would shimmer. */
export const RIM_TEXELS = 1.5;

/** The standard deviation that the passes, the rim and the stretching add up to. */
export const BLUR_TEXELS = 2.85;

/** Without blur, the rim only has to hide the grid. */
const SHARP_RIM_TEXELS = 0.8;

/** Little blur calls for a fine grid; this bounds its cost. */
const MAX_TEXELS = 960 * 540;
const MAX_SIDE = 4096;

/** The grid for a scene in a box that is `boxHeight` pixels high. */
export function rasterSize(
  { aspect, blur }: Scene,
  boxHeight: number,
  maxTexels = MAX_TEXELS,
): Size {
  const rows = Math.min(
    BLUR_TEXELS / blur,
    boxHeight,
    Math.sqrt(maxTexels / aspect),
    MAX_SIDE / Math.max(aspect, 1),
  );
  return { width: Math.ceil(rows * aspect), height: Math.ceil(rows) };
}

/** How a scene maps onto a grid. While a box is being resized, its texels are not square. */
export interface RasterPlan {
  /** Texels per box height. */
  scaleX: number;
  scaleY: number;
  /** What `BLUR_OFFSETS` are multiplied by: near 1 unless the grid is at its limit. */
  spreadX: number;
  spreadY: number;
  /** Half the width of a disc's rim, in box heights. */
  rim: number;
}

export function planRaster({ aspect, blur }: Scene, { width, height }: Size): RasterPlan {
  const scaleX = width / aspect;
  const texel = blur / BLUR_TEXELS;
  return {
    scaleX,
    scaleY: height,
    spreadX: texel * scaleX,
    spreadY: texel * height,
    rim: Math.max(texel * RIM_TEXELS, SHARP_RIM_TEXELS / height),
  };
}

/** A disc smaller than its own rim fades, where it would otherwise stop shrinking. */
export function smallDiscFade(radius: number, rim: number): number {
  return Math.min(radius / rim, 1) ** 2;
}
