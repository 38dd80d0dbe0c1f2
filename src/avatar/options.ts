// The options of `createAvatar`, which also takes patterns, and colours as people type them.

import { colorOption, colorsOption, cssColorOption } from '../core/css-color-options.js';
import type { Declarations, Described, Description } from '../core/options.js';
import { hexOnlyOptions, nameOption, PLAIN_BACKGROUNDS } from './common-options.js';
import { withNamedColors } from './named-colors.js';
import { PATTERNS } from './patterns.js';
import { accentOption } from './styles/creature/art.js';
import {
  type AvatarStyleName,
  STYLE_NAMES,
  STYLES,
  type StyleOptions,
  styleOf,
} from './styles/registry.js';
import type { AvatarStyle, CommonOptions } from './types.js';

export interface AvatarOptions extends CommonOptions, StyleOptions {
  /** One of the six by name, or a style of your own. Default: the one that the other options belong to, or `'orb'`. */
  style?: AvatarStyleName | AvatarStyle;
}

export const commonOptions: Declarations<CommonOptions, Description> = {
  ...hexOnlyOptions,
  colors: withNamedColors(colorsOption),
  background: {
    ...hexOnlyOptions.background,
    ...withNamedColors(colorOption([...PLAIN_BACKGROUNDS, ...Object.keys(PATTERNS)])),
  },
};

const declaredFor = new WeakMap<AvatarStyle, Record<string, Described>>();

/**
 * Every option that this style takes. Any takes a `name`, so that a list of people can change style.
 * Those of a caller's own style are bare rules, which are checked but never shown.
 */
export function optionsOf(style: AvatarStyle): Record<string, Described> {
  let declared = declaredFor.get(style);
  if (!declared) {
    declared = { ...commonOptions, name: nameOption, ...style.options };
    if (style === STYLES.creature)
      declared.accent = { ...accentOption, ...withNamedColors(cssColorOption) };
    declaredFor.set(style, declared);
  }
  return declared;
}

/** The built-in styles that declare an option of this name themselves. */
export function stylesWith(name: string): AvatarStyleName[] {
  return STYLE_NAMES.filter((style) => Object.hasOwn(styleOf(style).options ?? {}, name));
}
