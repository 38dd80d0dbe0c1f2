// A finish has two grids: a small one for the look's levels, and a fine one for the pattern.
import { MAX_SIDE, type Size } from '../../../core/size.js';
import type { Design } from '../../looks/levels/design.js';
import { levelGrid, MAX_SHARP_TEXELS } from '../../looks/levels/look.js';
import { texelOf } from '../../looks/levels/scene.js';
import type { Fit, Grid } from '../../scene/look.js';
import type { Pattern } from './design.js';
import { type FinishedScene, measuresOf } from './scene.js';

/** Lines show the corners of texels that are more pixels across than this. */
const COARSEST_TEXEL = 12;

/** The levels' grid, and the width of a sharp edge on it in the look's space. */
export function levelsGrid(
  design: Design,
  { sharpLooks }: Pattern,
  scene: FinishedScene,
  box: Size,
): { size: Size; pixel: number } {
  const softRows = design.softRows ?? sharpLooks.rows;
  const usual = levelGrid({ softRows }, scene, box.height, 'screen');
  const isCoarse = box.height / usual.height > COARSEST_TEXEL;
  return {
    size: isCoarse ? levelGrid({ softRows }, scene, box.height, 'export') : usual,
    pixel: texelOf(scene, usual) * (design.softRows ? 1 : sharpLooks.edge),
  };
}

function boxOf({ aspect }: FinishedScene, height: number): Size {
  return { width: height * aspect, height };
}

/** A side that is a hair over a whole number is that number. */
const roundUp = (length: number): number => Math.max(Math.ceil(length - 0.001), 1);

function gridWith(fit: Fit): Grid {
  const { box, texel } = fit;
  return {
    width: roundUp(box.width / texel.width),
    height: roundUp(box.height / texel.height),
    fit,
  };
}

export function exportGrid(pattern: Pattern, scene: FinishedScene, height: number): Grid {
  const box = boxOf(scene, height);
  return gridWith({ box, texel: { width: 1, height: 1 }, isHard: !!pattern.cellOf });
}

/** A texel is always whole pixels, and however slow the frames, no larger than a CSS pixel. */
export function screenGrid(
  design: Design,
  pattern: Pattern,
  scene: FinishedScene,
  boxHeight: number,
  resolution: number,
): Grid {
  const box = boxOf(scene, boxHeight);
  const measures = measuresOf(scene, box);
  if (pattern.isUpright) {
    const { size } = levelsGrid(design, pattern, scene, box);
    const texel = { width: roundUp(box.width / MAX_SIDE), height: box.height / size.height };
    return gridWith({ box, texel, isHard: false });
  }

  const least = roundUp(
    Math.max(
      Math.max(box.width, box.height) / MAX_SIDE,
      Math.sqrt((box.width * box.height) / MAX_SHARP_TEXELS),
    ),
  );
  const wanted =
    pattern.cellOf?.(pattern.measure(measures)) ??
    Math.floor(Math.min(1 / resolution, measures.ratio));
  const side = Math.max(wanted, least);
  return gridWith({ box, texel: { width: side, height: side }, isHard: !!pattern.cellOf });
}
