import { checkOptions } from '../../src/core/options.js';
import { discField } from '../../src/orbs/looks/orbs/field.js';
import type { Disc } from '../../src/orbs/looks/orbs/scene.js';
import { lookDeclarations } from '../../src/orbs/options.js';
import { paletteFor } from '../../src/orbs/scene/settings.js';
import { lookFromAddress } from './contender.js';

const settings = checkOptions(lookDeclarations, lookFromAddress());
const field = discField(settings, paletteFor(settings));

/** The discs that Orbfield would draw in this window, in pixels. */
export function discsAt(time: number): Disc[] {
  return field
    .sceneAt({ aspect: innerWidth / innerHeight, time })
    .discs.map(({ x, y, radius, color }) => ({
      x: x * innerHeight,
      y: y * innerHeight,
      radius: radius * innerHeight,
      color,
    }));
}
