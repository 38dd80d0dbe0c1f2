import { gridOf, type Size } from '../../../core/size.js';
import type { Look, Purpose } from '../../scene/look.js';
import { levelRows } from './cpu.js';
import type { Design, Uniforms } from './design.js';
import { easeLevels } from './ease.js';
import { levelField } from './field.js';
import type { LevelScene } from './scene.js';
import { shaderJobs } from './shader.js';

/** Small forms call for a fine grid, and a large screen has many pixels; these bound the cost. */
const MAX_SOFT_TEXELS = 960 * 540;
export const MAX_SHARP_TEXELS = 3840 * 2160;

/** An export is looked at for longer, and has the time. */
const EXPORT_DETAIL = 2;

/** The CPU paints this many in a few milliseconds. */
export const MAX_DRAFT_TEXELS = 168 * 95;

export function levelGrid(
  { softRows }: Pick<Design, 'softRows'>,
  scene: LevelScene,
  boxHeight: number,
  purpose: Purpose,
): Size {
  const { aspect, halfHeight, detail } = scene;
  const isExport = purpose === 'export';
  if (isExport && !softRows) return { width: Math.round(boxHeight * aspect), height: boxHeight };
  const wanted = softRows
    ? softRows * 2 * halfHeight * detail * (isExport ? EXPORT_DETAIL : 1)
    : boxHeight;
  const limit = softRows ? MAX_SOFT_TEXELS : MAX_SHARP_TEXELS;
  return gridOf(
    aspect,
    Math.min(wanted, boxHeight),
    purpose === 'draft' ? MAX_DRAFT_TEXELS : limit,
  );
}

/** So few pixels are never what makes a page slow, and fewer would be blocky. */
const LEAST_SHARP_PIXELS = 400 * 225;

function steppedDown(full: Size, aspect: number, resolution: number): Size {
  const share = Math.max(Math.sqrt(LEAST_SHARP_PIXELS / (full.width * full.height)), resolution);
  return share < 1 ? gridOf(aspect, full.height * share, MAX_SHARP_TEXELS) : full;
}

export interface LevelLook extends Look<LevelScene> {
  readonly design: Design;
}

/** Makes a look of a design, with all that every look has: colours, easing, `avoid` and both painters. */
export function levelLook<Numbers extends Uniforms>(own: Design<Numbers>): LevelLook {
  const design = own as unknown as Design;
  return {
    design,
    isSharp: !design.softRows,
    hidesBands: true,
    fieldOf: (settings, palette) => levelField(design, settings, palette),
    ease: easeLevels,
    gridFor(scene, boxHeight, purpose, resolution = 1) {
      const full = levelGrid(design, scene, boxHeight, purpose);
      return design.softRows ? full : steppedDown(full, scene.aspect, resolution);
    },
    rows: (scene, grid) => levelRows(design, scene, grid),
    gpu: { job: shaderJobs(design) },
  };
}
