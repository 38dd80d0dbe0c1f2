// What `shader.ts` does, without WebGL.
import { CHANNELS } from '../../../core/color.js';
import type { Size } from '../../../core/size.js';
import { levelRows, lookUp } from '../../looks/levels/cpu.js';
import type { Design } from '../../looks/levels/design.js';
import { shelterAt } from '../../looks/levels/shelter.js';
import type { Fit, RowPainter } from '../../scene/look.js';
import type { Pattern, Spot } from './design.js';
import { levelsReader } from './level-map.js';
import { type FinishedScene, measuresOf } from './scene.js';

/** The grid may reach beyond the box, and the shelter does not. */
const LAST_SHARE = 0.9999;

export function patternRows(
  design: Design,
  pattern: Pattern,
  scene: FinishedScene,
  grid: Size,
  { box, texel }: Fit,
): RowPainter {
  const { shelter, dark } = scene;
  const finish = pattern.twin(pattern.measure(measuresOf(scene, box)), {
    levelsAt: levelsReader(design, pattern, scene, box),
    box,
    texel: texel.width,
    dark,
  });
  const spot: Spot = { x: 0.5, y: 0.5, shelter: 0.5, level: 0.5, tint: 0.5 };
  return (row, out) => {
    spot.y = (row + 0.5) * texel.height;
    const v = Math.min(spot.y / box.height, LAST_SHARE);
    for (let column = 0; column < grid.width; column++) {
      spot.x = (column + 0.5) * texel.width;
      spot.shelter = shelter ? shelterAt(shelter, Math.min(spot.x / box.width, LAST_SHARE), v) : 0;
      finish(spot);
      lookUp(scene, spot, spot.shelter, out, column * CHANNELS);
    }
  };
}

/** The look as the pattern would leave it, seen from afar. */
export function draftRows(
  design: Design,
  { meanLevel }: Pattern,
  scene: FinishedScene,
  grid: Size,
): RowPainter {
  if (!meanLevel) return levelRows(design, scene, grid);
  const twin: Design['twin'] = (numbers, pixel) => {
    const shade = design.twin(numbers, pixel);
    return (sample) => {
      shade(sample);
      sample.level = meanLevel(sample.level);
      sample.behind.level = meanLevel(sample.behind.level);
    };
  };
  return levelRows({ ...design, twin }, scene, grid);
}
