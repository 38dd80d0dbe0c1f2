import { checkOptions } from '../../src/core/options.js';
import { lookDeclarations } from '../../src/orbs/options.js';
import { createField, type Disc } from '../../src/orbs/scene/field.js';
import { lookFromAddress } from './contender.js';

export const field = createField(checkOptions(lookDeclarations, lookFromAddress()));

/** The discs that Orbfield would draw in this window, in pixels. */
export function discsAt(time: number): Disc[] {
  return field.sceneAt(innerWidth / innerHeight, time).discs.map(({ x, y, radius, color }) => ({
    x: x * innerHeight,
    y: y * innerHeight,
    radius: radius * innerHeight,
    color,
  }));
}
