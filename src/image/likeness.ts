import { distance, prominence, type Swatch } from './swatches.js';

/** Under this mean distance, two frames are of one scene. */
const SAME_SCENE = 0.04;

/** How far the colours of one picture are from the nearest in the other, the prominent counting most. */
function meanGap(from: Swatch[], to: Swatch[]): number {
  let gaps = 0;
  let weights = 0;
  for (const swatch of from) {
    const nearest = Math.min(...to.map(({ color }) => distance(color, swatch.color)));
    gaps += nearest * prominence(swatch);
    weights += prominence(swatch);
  }
  return gaps / weights;
}

/** Compares swatches, since a slight change in them can tip the choice of a palette. */
export function lookAlike(one: Swatch[], other: Swatch[]): boolean {
  return Math.max(meanGap(one, other), meanGap(other, one)) < SAME_SCENE;
}
