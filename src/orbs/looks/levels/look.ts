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
const MAX_SHARP_TEXELS = 3840 * 2160;

/** An export is looked at for longer, and has the time. */
const EXPORT_DETAIL = 2;

/** The CPU paints this many in a few milliseconds. */
const MAX_DRAFT_TEXELS = 168 * 95;

function gridFor(
  { softRows }: Design,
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

/** Makes a look of a design, with all that every look has: colours, easing, `avoid` and both painters. */
export function levelLook<Numbers extends Uniforms>(own: Design<Numbers>): Look<LevelScene> {
  const design = own as unknown as Design;
  return {
    isSharp: !design.softRows,
    fieldOf: (settings, palette) => levelField(design, settings, palette),
    ease: easeLevels,
    gridFor: (scene, boxHeight, purpose) => gridFor(design, scene, boxHeight, purpose),
    rows: (scene, grid) => levelRows(design, scene, grid),
    gpu: { job: shaderJobs(design) },
  };
}
