import { checkOption, choiceOption, type Described, reject } from '../../core/options.js';
import type { AvatarStyle } from '../types.js';
import type { CreatureOptions } from './creature/art.js';
import { creature } from './creature/creature.js';
import { type IdenticonOptions, identicon } from './identicon.js';
import { type InitialsOptions, initials } from './initials.js';
import { orb } from './orb.js';
import { type PixelsOptions, pixels } from './pixels.js';
import { type ShapesOptions, shapes } from './shapes.js';

/** The built-in styles. The first is the default. */
export const STYLES = { orb, shapes, identicon, pixels, initials, creature };

export type AvatarStyleName = keyof typeof STYLES;

export type StyleOptions = Partial<
  ShapesOptions & IdenticonOptions & PixelsOptions & InitialsOptions & CreatureOptions
>;

export const STYLE_NAMES = Object.keys(STYLES) as AvatarStyleName[];

export const styleOption: Described<AvatarStyleName> = {
  ...choiceOption(...STYLE_NAMES),
  label: 'Style',
  help: 'the kind of picture',
};

/** The style that the `style` option names, or is. */
export function styleOf(given: unknown = 'orb'): AvatarStyle {
  if (typeof given !== 'object') {
    return STYLES[checkOption('style', styleOption, given)] as AvatarStyle;
  }
  const style = (given ?? orb) as AvatarStyle;
  const isStyle = typeof style.select === 'function' && typeof style.render === 'function';
  return isStyle && style.name
    ? style
    : reject('style', 'an object with name, select and render', given);
}
