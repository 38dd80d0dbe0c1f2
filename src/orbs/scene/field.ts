import { fromHex, type Rgba, TRANSPARENT } from '../../core/color.js';
import { ColorPalette } from '../../core/palette.js';
import { randomStream } from '../../core/random.js';
import type { CheckedLook } from '../options.js';
import { orbBounds, SOFTNESS, sizeUnit } from './layout.js';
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

/** The colours behind the orbs. */
export type Backdrop = readonly [top: Rgba, bottom: Rgba];

/** What a set of options looks like, at any shape and moment. */
export interface Field {
  palette: ColorPalette;
  backdrop: Backdrop;
  sceneAt(aspect: number, time: number): Scene;
}

const USUAL_BLUR = 1 / 18;
const MAX_SHIFT = 1000;

/** A still has no pace, so its time picks a moment of the usual motion. */
export function paceOf({ speed }: CheckedLook): number {
  return speed === 0 ? 1 : speed;
}

function backdropOf({ background }: CheckedLook, palette: ColorPalette): Backdrop {
  const [top, bottom] = palette.background;
  if (background === 'gradient') return [fromHex(top), fromHex(bottom)];
  const flat = background === 'none' ? TRANSPARENT : fromHex(background);
  return [flat, flat];
}

export function createField(look: CheckedLook): Field {
  const { seed, hue, colors, theme, layout, loop } = look;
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

  return { palette, backdrop: backdropOf(look, palette), sceneAt };
}
