import { gridOf, type Size } from '../../../core/size.js';
import type { Purpose } from '../../scene/look.js';
import type { DiscScene } from './scene.js';

/**
 * Blur hides resolution, so both painters draw on a grid of a few thousand texels that CSS
 * stretches. This file is the recipe they share, which is why one can replace the other unseen.
 */

/** How far each Kawase pass reaches, in texels. */
export const BLUR_OFFSETS = [1.5, 1.5, 1.5];

/** A disc fades out over this many texels each side of its rim. A hard rim would shimmer. */
const RIM_TEXELS = 1.5;

/** The standard deviation that the passes, the rim and the stretching add up to. */
const BLUR_TEXELS = 2.85;

/**
 * A blur below this many box heights is hardly more than a soft edge. The rim alone draws it, with
 * no passes, on a grid where the blur is `CRISP_TEXELS` wide.
 */
const CRISP_BLUR = 0.01;
const CRISP_TEXELS = 1.5;

/** A rim that fades over √5 each side has a standard deviation of 1. */
const RIM_PER_BLUR = Math.sqrt(5);

/** Without blur, the rim only has to hide the grid. */
const SHARP_RIM_TEXELS = 0.8;

/** Little blur calls for a fine grid; this bounds its cost. */
const MAX_TEXELS = 960 * 540;

/** Only a nearly sharp scene asks for a grid this fine. */
const MAX_EXPORT_TEXELS = 3840 * 2160;

/** The grid for a scene in a box that is `boxHeight` pixels high. */
export function rasterSize(
  { aspect, blur }: DiscScene,
  boxHeight: number,
  purpose?: Purpose,
): Size {
  const rows = Math.min((blur < CRISP_BLUR ? CRISP_TEXELS : BLUR_TEXELS) / blur, boxHeight);
  return gridOf(aspect, rows, purpose === 'export' ? MAX_EXPORT_TEXELS : MAX_TEXELS);
}

/** How a scene maps onto a grid. While a box is being resized, its texels are not square. */
export interface RasterPlan {
  /** Texels per box height. */
  scaleX: number;
  scaleY: number;
  /** What `BLUR_OFFSETS` are multiplied by: near 1, less on a grid at its limit, 0 for no passes. */
  spreadX: number;
  spreadY: number;
  /** Half the width of a disc's rim, in box heights. */
  rim: number;
}

export function planRaster({ aspect, blur }: DiscScene, { width, height }: Size): RasterPlan {
  const scaleX = width / aspect;
  const isCrisp = blur < CRISP_BLUR;
  const texel = isCrisp ? 0 : blur / BLUR_TEXELS;
  return {
    scaleX,
    scaleY: height,
    spreadX: texel * scaleX,
    spreadY: texel * height,
    rim: Math.max(isCrisp ? blur * RIM_PER_BLUR : texel * RIM_TEXELS, SHARP_RIM_TEXELS / height),
  };
}

/** A disc smaller than its own rim fades, where it would otherwise stop shrinking. */
export function smallDiscFade(radius: number, rim: number): number {
  return Math.min(radius / rim, 1) ** 2;
}
