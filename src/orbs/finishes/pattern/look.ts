import { lerp } from '../../../core/math.js';
import type { Design } from '../../looks/levels/design.js';
import { easeLevels } from '../../looks/levels/ease.js';
import { levelField } from '../../looks/levels/field.js';
import { levelGrid, MAX_DRAFT_TEXELS } from '../../looks/levels/look.js';
import { rampsOf } from '../../looks/levels/ramps.js';
import type { Look } from '../../scene/look.js';
import { draftRows, patternRows } from './cpu.js';
import type { Pattern } from './design.js';
import { exportGrid, screenGrid } from './grids.js';
import type { FinishedScene } from './scene.js';
import { patternJobs } from './shader.js';

/** Gives the look that a design makes when it is seen through a pattern. */
export type Finish = (design: Design) => Look;

/** With the whole swell, several lines would sweep over each pixel at every beat, and flicker. */
const LINES_SWELL = 0.45;

function finishedLook(design: Design, pattern: Pattern): Look<FinishedScene> {
  return {
    isSharp: true,
    hidesBands: true,
    fieldOf(settings, palette) {
      const { backdrop, sceneAt } = levelField(design, settings, palette);
      const own = {
        scale: settings.finishScale,
        ramps: rampsOf(palette).length,
        dark: Number(palette.theme === 'dark'),
      };
      const swellShare = pattern.drawsLines ? LINES_SWELL : 1;
      return {
        backdrop,
        sceneAt: (moment) => ({
          ...sceneAt({ ...moment, swell: (moment.swell ?? 0) * swellShare }),
          ...own,
          cssHeight: moment.cssHeight,
          screenRatio: moment.screenRatio,
        }),
      };
    },
    ease: (shown, start, target, left) => ({
      ...easeLevels(shown, start, target, left),
      dark: lerp(target.dark, shown.dark, left),
    }),
    gridFor(scene, boxHeight, purpose, resolution = 1) {
      if (purpose === 'export') return exportGrid(pattern, scene, boxHeight);
      const grid = screenGrid(design, pattern, scene, boxHeight, resolution);
      const isQuick = purpose === 'screen' || grid.width * grid.height <= MAX_DRAFT_TEXELS;
      return isQuick ? grid : levelGrid(design, scene, boxHeight, purpose);
    },
    rows: (scene, grid) =>
      grid.fit
        ? patternRows(design, pattern, scene, grid, grid.fit)
        : draftRows(design, pattern, scene, grid),
    gpu: { job: patternJobs(design, pattern) },
  };
}

export function finishOf<Numbers extends Record<string, number>>(own: Pattern<Numbers>): Finish {
  return (design) => finishedLook(design, own as unknown as Pattern);
}
