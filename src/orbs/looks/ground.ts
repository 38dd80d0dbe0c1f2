import { fromHex, TRANSPARENT } from '../../core/color.js';
import { type ColorPalette, valuesOf } from '../../core/palette.js';
import type { Backdrop } from '../scene/look.js';
import type { Settings } from '../scene/settings.js';

/** The ground is transparent, and by this level the picture hides what is behind it. */
export const OPAQUE_LEVEL = 0.45;

/** The backdrop of a look that is drawn in the ramp, for which the palette's own is the ground. */
export function flatBackdrop({ background }: Settings, palette: ColorPalette): Backdrop {
  if (background === 'none') return [TRANSPARENT, TRANSPARENT];
  const color = background === 'gradient' ? valuesOf(palette).ground : fromHex(background);
  return [color, color];
}
