import { lerp } from '../../../core/math.js';
import { mixColors } from '../../../core/mix-colors.js';
import type { Disc, DiscScene } from './scene.js';

function invisible(disc: Disc): Disc {
  const [red, green, blue] = disc.color;
  return { ...disc, color: [red, green, blue, 0] };
}

export function easeDiscs(
  shown: DiscScene,
  start: DiscScene,
  target: DiscScene,
  left: number,
): DiscScene {
  const share = 1 - left;
  const length = Math.max(target.discs.length, shown.discs.length);
  const discs = Array.from({ length }, (_, index): Disc => {
    const was = shown.discs[index];
    const now = target.discs[index] ?? invisible(was as Disc);
    const began = start.discs[index] ?? now;
    const from = was ?? invisible(began);
    const close = (key: 'x' | 'y' | 'radius'): number => now[key] + (from[key] - began[key]) * left;
    return {
      x: close('x'),
      y: close('y'),
      radius: Math.max(close('radius'), 0),
      color: mixColors(from.color, now.color, share),
    };
  });
  return { ...target, blur: lerp(shown.blur, target.blur, share), discs };
}
