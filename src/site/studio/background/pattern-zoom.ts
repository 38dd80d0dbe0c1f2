// A finish's pattern is sized in CSS pixels, so a frame that stands for a larger screen must shrink it.
import { clamp } from '../../../core/math.js';
import { orbsDeclarations } from '../../../orbs/options.js';

const { min: FINEST, max: COARSEST, default: USUAL } = orbsDeclarations.finishScale;

function exactScale(finishScale: number | undefined, zoom: number): number {
  return (finishScale ?? (USUAL as number)) * zoom;
}

/** The `finishScale` that shows the pattern at that zoom, or the nearest that there is. */
export function zoomedScale(finishScale: number | undefined, zoom: number): number {
  return clamp(exactScale(finishScale, zoom), FINEST, COARSEST);
}

/** Says how the pattern in a frame of that zoom compares with the one on the real screen. */
export function describeZoom(
  finishScale: number | undefined,
  zoom: number,
  screenWidth: number,
): string {
  if (zoomedScale(finishScale, zoom) !== exactScale(finishScale, zoom))
    return 'This preview cannot show that size to scale. Full screen does.';
  return `Shown to scale: a ${screenWidth} px screen at ${Math.round(zoom * 100)}%.`;
}
