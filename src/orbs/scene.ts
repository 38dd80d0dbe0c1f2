import { fromHex, type Rgba } from '../core/color.js';
import { ColorPalette } from '../core/palette.js';
import { randomStream } from '../core/random.js';
import { orbBounds, SOFTNESS, sizeUnit } from './layout.js';
import type { CheckedLook } from './options.js';
import { Orb } from './orb.js';

/** An orb at one moment, before the blur. Lengths are in box heights. */
export interface Disc {
  x: number;
  y: number;
  radius: number;
  color: Rgba;
}

/** All that a painter needs: discs, back to front, in a box `aspect` wide and 1 high. */
export interface Scene {
  aspect: number;
  /** The blur's standard deviation, in box heights. */
  blur: number;
  discs: Disc[];
}

/** What a set of options looks like, at any shape and moment. */
export interface Field {
  palette: ColorPalette;
  /** The colours behind the orbs, top and bottom. */
  backdrop: readonly [top: string, bottom: string];
  sceneAt(aspect: number, time: number): Scene;
}

export const TRANSPARENT = '#00000000';

const USUAL_BLUR = 1 / 18;
const MAX_SHIFT = 1000;

/** A still has no pace, so its time picks a moment of the usual motion. */
export function paceOf({ speed }: CheckedLook): number {
  return speed === 0 ? 1 : speed;
}

export function createField(look: CheckedLook): Field {
  const { seed, hue, colors, theme, layout, loop, background } = look;
  const palette = new ColorPalette({ seed, hue, colors, theme });
  const colorShift = Math.floor(randomStream(seed, 'color order')() * MAX_SHIFT);
  const placeShift = Math.floor(randomStream(seed, 'scatter')() * MAX_SHIFT);
  const pace = paceOf(look);

  const orbs = Array.from({ length: look.count }, (_, index) => {
    // Colours take turns, so that each one shows.
    const hex = palette.colors[(index + colorShift) % palette.colors.length] as string;
    const [red, green, blue, alpha] = fromHex(hex);
    const color: Rgba = [red, green, blue, alpha * look.opacity];
    return { orb: new Orb(seed, index), color };
  });

  function sceneAt(aspect: number, time: number): Scene {
    const unit = sizeUnit(layout, aspect);
    const discs = orbs.map(({ orb, color }, index): Disc => {
      const bounds = orbBounds(layout, aspect, index + placeShift);
      const pose = orb.poseAt(time * pace, loop && loop * pace);
      return {
        x: bounds.x + pose.x * bounds.reachX,
        y: bounds.y + pose.y * bounds.reachY,
        radius: orb.radius * pose.scale * look.size * unit,
        color,
      };
    });
    return { aspect, blur: USUAL_BLUR * SOFTNESS[layout] * look.blur * unit, discs };
  }

  const flat = background === 'none' ? TRANSPARENT : background;
  const backdrop = background === 'gradient' ? palette.background : ([flat, flat] as const);
  return { palette, backdrop, sceneAt };
}
