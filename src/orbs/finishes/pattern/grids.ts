// A finish has two grids: a small one for the look's levels, and a fine one for the pattern.
import { clamp } from '../../../core/math.js';
import { MAX_SIDE, type Size } from '../../../core/size.js';
import type { Design } from '../../looks/levels/design.js';
import { levelGrid, MAX_SHARP_TEXELS } from '../../looks/levels/look.js';
import { type Shading, shadingOf } from '../../looks/levels/shading.js';
import type { Fit, Grid } from '../../scene/look.js';
import type { Pattern } from './design.js';
import { type FinishedScene, measuresOf } from './scene.js';

/** A pattern shows the corners of texels that are more pixels across than this. */
const COARSEST_TEXEL = { usual: 9, lines: 4.4 };

/** On a large screen, the levels get up to this many times their usual rows. */
const MAX_REFINEMENT = 2.5;

/** For lines: how far each pass of the blur reaches, in texels. It makes a cliff into terraces. */
const SMOOTHING = { soft: [0.5], sharp: [2.5, 1.5, 0.5] };

/** How the look's levels are drawn. */
export interface LevelsPlan extends Shading {
  smoothing: number[];
}

export function levelsPlan(
  design: Design,
  { sharpLooks, drawsLines }: Pattern,
  scene: FinishedScene,
  box: Size,
): LevelsPlan {
  const softRows = design.softRows ?? sharpLooks.rows;
  const usual = levelGrid({ softRows }, scene, box.height, 'screen');
  const leastRows = box.height / COARSEST_TEXEL[drawsLines ? 'lines' : 'usual'];
  const refinement = clamp(leastRows / usual.height, 1, MAX_REFINEMENT);
  const grid = levelGrid({ softRows: softRows * refinement }, scene, box.height, 'screen');
  const plan = {
    ...shadingOf(scene, grid),
    pixel: shadingOf(scene, usual).pixel * (design.softRows ? 1 : sharpLooks.edge),
    smoothing: [],
  };
  if (!drawsLines) return plan;
  return {
    ...plan,
    fineness: design.lattice?.finenessForLines ?? plan.fineness,
    smoothing: SMOOTHING[design.softRows ? 'soft' : 'sharp'],
  };
}

function boxOf({ aspect }: FinishedScene, height: number): Size {
  return { width: height * aspect, height };
}

/** A length that is this near to a whole number is that number. */
const HAIR = 0.001;

const roundUp = (length: number): number => Math.max(Math.ceil(length - HAIR), 1);

/** Enough for ratios in quarters, fifths and eighths. */
const MAX_SPARE_TEXELS = 8;

/** Some browsers round a canvas to whole CSS pixels, and so would stretch one that is not. */
function texelsOver(length: number, texel: number, ratio: number): number {
  const least = roundUp(length / texel);
  for (let count = least; count < Math.min(least + MAX_SPARE_TEXELS, MAX_SIDE); count++) {
    const cssPixels = (count * texel) / ratio;
    if (Math.abs(cssPixels - Math.round(cssPixels)) < HAIR) return count;
  }
  return least;
}

function gridWith(fit: Fit, ratio: number): Grid {
  const { box, texel } = fit;
  return {
    width: texelsOver(box.width, texel.width, ratio),
    height: texelsOver(box.height, texel.height, ratio),
    fit,
  };
}

export function exportGrid(pattern: Pattern, scene: FinishedScene, height: number): Grid {
  const box = boxOf(scene, height);
  return gridWith({ box, texel: { width: 1, height: 1 }, isHard: !!pattern.cellOf }, 1);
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
    const { grid } = levelsPlan(design, pattern, scene, box);
    const texel = { width: roundUp(box.width / MAX_SIDE), height: box.height / grid.height };
    return gridWith({ box, texel, isHard: false }, measures.ratio);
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
  return gridWith(
    { box, texel: { width: side, height: side }, isHard: !!pattern.cellOf },
    measures.ratio,
  );
}
