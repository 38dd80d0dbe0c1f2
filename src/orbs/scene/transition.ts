import type { Rgba } from '../../core/color.js';
import type { CssValue } from '../../core/css-value.js';
import { lerp } from '../../core/math.js';
import { mixColors, mixHues } from '../../core/mix-colors.js';
import { areAlike, type Frame } from './state.js';

/** Takes the frame that the new state would show, and the progress from 0 to 1. */
export type Transition = (target: Frame, progress: number) => Frame;

function mixStops(from: readonly Rgba[], to: readonly Rgba[], share: number): Rgba[] {
  return to.map((color, index) => mixColors(from[index] ?? color, color, share));
}

function mixCss(from: CssValue | undefined, to: CssValue, share: number): CssValue {
  if (from?.kind === 'hue' && to.kind === 'hue') {
    return { ...to, degrees: Number(mixHues(from.degrees, to.degrees, share).toFixed(1)) };
  }
  if (from?.kind === 'color' && to.kind === 'color') {
    return { ...to, color: mixColors(from.color, to.color, share) };
  }
  if (from?.kind === 'gradient' && to.kind === 'gradient') {
    return { ...to, stops: mixStops(from.stops, to.stops, share) };
  }
  return to;
}

/**
 * Eases from the frame that is `shown` into a new state, whose frame just now is `start`. One look
 * eases in its own way, and two cross-fade. A transition can begin in the middle of another.
 */
export function createTransition(shown: Frame, start: Frame): Transition {
  const isSameLook = areAlike(shown, start);
  return (target, progress) => {
    // Quick at first, so that a dragged control feels attached.
    const left = (1 - progress) ** 2;
    const share = 1 - left;
    const { look, scene } = target;
    const properties = Object.entries(target.properties).map(([name, value]) => [
      name,
      mixCss(shown.properties[name], value, share),
    ]);
    return {
      ...target,
      scene: isSameLook ? look.ease(shown.scene, start.scene, scene, left) : scene,
      leaving: (isSameLook ? shown.leaving : 1) * left,
      grain: lerp(shown.grain, target.grain, share),
      backdrop: mixStops(shown.backdrop, target.backdrop, share) as [Rgba, Rgba],
      properties: Object.fromEntries(properties),
    };
  };
}
