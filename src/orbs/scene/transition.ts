import type { Rgba } from '../../core/color.js';
import type { CssValue } from '../../core/css-value.js';
import { lerp } from '../../core/math.js';
import { mixColors, mixHues } from '../../core/mix-colors.js';
import type { Disc } from './field.js';
import type { Frame } from './state.js';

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

function invisible(disc: Disc): Disc {
  const [red, green, blue] = disc.color;
  const color: Rgba = [red, green, blue, 0];
  return { ...disc, color };
}

/**
 * Eases from the frame that is `shown` into a new state, whose frame just now is `start`.
 * The gap between the two shrinks while the new state moves on, so orbs keep their pace, and
 * a transition can begin in the middle of another.
 */
export function createTransition(shown: Frame, start: Frame): Transition {
  return (target, progress) => {
    // Quick at first, so that a dragged control feels attached.
    const left = (1 - progress) ** 2;
    const share = 1 - left;
    const { discs, blur } = target.scene;

    const length = Math.max(discs.length, shown.scene.discs.length);
    const eased = Array.from({ length }, (_, index): Disc => {
      const was = shown.scene.discs[index];
      const now = discs[index] ?? invisible(was as Disc);
      const began = start.scene.discs[index] ?? now;
      const from = was ?? invisible(began);
      const close = (key: 'x' | 'y' | 'radius'): number =>
        now[key] + (from[key] - began[key]) * left;
      return {
        x: close('x'),
        y: close('y'),
        radius: Math.max(close('radius'), 0),
        color: mixColors(from.color, now.color, share),
      };
    });

    const properties = Object.entries(target.properties).map(([name, value]) => [
      name,
      mixCss(shown.properties[name], value, share),
    ]);
    return {
      scene: { ...target.scene, blur: lerp(shown.scene.blur, blur, share), discs: eased },
      grain: lerp(shown.grain, target.grain, share),
      backdrop: mixStops(shown.backdrop, target.backdrop, share) as [Rgba, Rgba],
      properties: Object.fromEntries(properties),
    };
  };
}
