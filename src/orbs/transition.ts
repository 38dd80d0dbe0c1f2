import { fromHex, type Rgba, toHex } from '../core/color.js';
import { lerp } from '../core/math.js';
import { mixColors, mixHues } from '../core/mix-colors.js';
import type { Disc, Scene } from './scene.js';

/** Everything on screen at one moment. */
export interface Frame {
  scene: Scene;
  grain: number;
  /** A CSS gradient, for behind the orbs. */
  backdrop: string;
  /** The palette's CSS properties. */
  properties: Record<string, string>;
}

/** Takes the frame that the new state would show, and the progress from 0 to 1. */
export type Transition = (target: Frame, progress: number) => Frame;

const HEX_COLOR = /#\w+/g;

/** Mixes two CSS values of the same form: a hue, or text with hex colours in it. */
function mixCss(from: string, to: string, share: number): string {
  const fromColors = from.match(HEX_COLOR);
  if (!fromColors) return mixHues(Number(from), Number(to), share).toFixed(1);
  return to.replace(HEX_COLOR, (hex) =>
    toHex(mixColors(fromHex(fromColors.shift() as string), fromHex(hex), share)),
  );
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
      mixCss(shown.properties[name] ?? value, value, share),
    ]);
    return {
      scene: { ...target.scene, blur: lerp(shown.scene.blur, blur, share), discs: eased },
      grain: lerp(shown.grain, target.grain, share),
      backdrop: mixCss(shown.backdrop, target.backdrop, share),
      properties: Object.fromEntries(properties),
    };
  };
}
