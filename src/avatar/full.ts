// What `createAvatar` has over `drawAvatar`: styles by name, patterns, and colours as people type them.
import type { Declaration } from '../core/options.js';
import { parseColor } from '../core/parse-color.js';
import { check, oneOf, refuse, text } from './check.js';
import { PATTERNS } from './patterns.js';
import { type Declared, leanOptions } from './select.js';
import type { CreatureOptions } from './styles/creature/art.js';
import { creature } from './styles/creature/creature.js';
import { type IdenticonOptions, identicon } from './styles/identicon.js';
import { type InitialsOptions, initials } from './styles/initials.js';
import { orb } from './styles/orb.js';
import { type PixelsOptions, pixels } from './styles/pixels.js';
import { type ShapesOptions, shapes } from './styles/shapes.js';
import type { AvatarStyle, CommonOptions } from './types.js';

export const STYLES = { orb, shapes, identicon, pixels, initials, creature };

export type AvatarStyleName = keyof typeof STYLES;

export type StyleOptions = Partial<
  ShapesOptions & IdenticonOptions & PixelsOptions & InitialsOptions & CreatureOptions
>;

export interface AvatarOptions extends CommonOptions, StyleOptions {
  /** One of the six by name, or a style of your own. Default `'orb'`. */
  style?: AvatarStyleName | AvatarStyle;
}

export const styleOption: Declaration<AvatarStyleName> = oneOf(
  Object.keys(STYLES) as AvatarStyleName[],
  'orb',
);

export const cssColor: Declaration<string> = {
  type: 'color',
  allowed: 'a CSS colour',
  read: parseColor,
};

const backgrounds = oneOf(['themed', 'transparent', ...Object.keys(PATTERNS)], 'themed');

export const commonOptions: Declared<CommonOptions> = {
  ...leanOptions,
  colors: {
    type: 'colors',
    allowed: 'a list of 1 to 8 CSS colours',
    read: (value) => leanOptions.colors.read(Array.isArray(value) && value.map(parseColor)),
  },
  background: {
    ...backgrounds,
    type: 'color',
    allowed: `${backgrounds.allowed} or a CSS colour`,
    read: (value) => backgrounds.read(value) ?? parseColor(value),
  },
};

export function styleOf(given: unknown = 'orb'): AvatarStyle {
  if (typeof given !== 'object') return STYLES[check('style', styleOption, given)] as AvatarStyle;
  const style = (given ?? orb) as AvatarStyle;
  const isStyle = typeof style.select === 'function' && typeof style.render === 'function';
  return isStyle && style.name
    ? style
    : refuse('style', 'an object with name, select and render', given);
}

const declaredFor = new WeakMap<AvatarStyle, Record<string, Declaration>>();

/** Every option that this style takes. Any takes a `name`, so that a list of people can change style. */
export function optionsOf(style: AvatarStyle): Record<string, Declaration> {
  let declared = declaredFor.get(style);
  if (!declared) {
    const accent = style === creature && { accent: cssColor };
    declared = { ...commonOptions, name: text, ...style.options, ...accent };
    declaredFor.set(style, declared);
  }
  return declared;
}

/** The built-in styles that have an option of this name. */
export function stylesWith(name: string): string[] {
  const styles = Object.values(STYLES) as AvatarStyle[];
  return styles.filter((style) => Object.hasOwn(optionsOf(style), name)).map((style) => style.name);
}
