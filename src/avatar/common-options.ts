// The options that every style has. Nothing here needs a table of styles, patterns or colour names.
import { isHexColor } from '../core/hex-color.js';
import {
  allowIf,
  checkOptions,
  choiceOption,
  type Declaration,
  type Declarations,
  type Described,
  type Description,
  flagOption,
  type Rule,
  textOption,
  wholeOption,
} from '../core/options.js';
import { colorListOption, hueOption } from '../core/palette-options.js';
import { OUTLINES } from './outlines.js';
import type { AvatarShape, AvatarSpec, CommonOptions } from './types.js';

export const MAX_SIDE = 2048;
const MAX_TEXT_LENGTH = 4096;

export const avatarTextOption: Declaration<string> = textOption(MAX_TEXT_LENGTH);

export const hexColorOption: Declaration<string> = {
  type: 'color',
  allowed: '#rrggbb',
  read: allowIf(isHexColor),
};

export const nameOption: Described<string> = {
  ...avatarTextOption,
  label: 'Name',
  help: 'whose initials to show (default: the id)',
};

/** The backgrounds that are neither a colour nor a pattern. */
export const PLAIN_BACKGROUNDS = ['themed', 'transparent'];

/** As `drawAvatar` takes them: with colours as hex, and no patterns. */
export const hexOnlyOptions: Declarations<CommonOptions, Description> = {
  size: { ...wholeOption(1, MAX_SIDE, 128), label: 'Size', help: 'in pixels' },
  hue: hueOption,
  colors: colorListOption(hexColorOption.read, 'colours as #rrggbb'),
  namespace: { ...avatarTextOption, label: 'Namespace', help: 'gives every id another avatar' },
  shape: {
    ...choiceOption(...(Object.keys(OUTLINES) as AvatarShape[])),
    label: 'Shape',
    help: "the picture's outline",
  },
  background: {
    type: 'color',
    label: 'Backdrop',
    help: "what is behind the picture; themed is the style's own ground",
    group: 'Colour',
    control: { start: '#fff4d6' },
    allowed: '"themed", "transparent" or #rrggbb',
    default: 'themed',
    read: allowIf((value) => PLAIN_BACKGROUNDS.includes(value as string) || isHexColor(value)),
  },
  title: { ...avatarTextOption, label: 'Title', help: "an SVG's accessible name" },
  animated: { ...flagOption, label: 'Idle motion', help: 'an idle motion, in an SVG' },
};

export type CheckedAvatar = Required<
  Pick<CommonOptions, 'size' | 'shape' | 'background' | 'animated'>
> &
  CommonOptions &
  Partial<Pick<AvatarSpec, 'width' | 'height'>>;

/**
 * Only the object's own properties count, so a style may name an option `constructor`, and the
 * index that `map` passes counts as no options.
 */
export function checkOwnOptions<Options = CheckedAvatar>(
  rules: Record<string, Rule>,
  given: unknown,
): Options {
  const own = Object.setPrototypeOf({ ...(given as object) }, null);
  return checkOptions(rules as Declarations<Options>, own);
}
