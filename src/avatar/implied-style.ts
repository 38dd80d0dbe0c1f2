import { isMissing } from '../core/options.js';
import { optionsOf, stylesWith } from './options.js';
import { type AvatarStyleName, STYLE_NAMES, styleOf } from './styles/registry.js';

const DEFAULT_STYLE = 'orb';

/** The given options that only some styles take. Any style accepts `lang`, as it does `name`. */
function tellingNames(options: object): string[] {
  const common = optionsOf(styleOf(DEFAULT_STYLE));
  return Object.entries(options)
    .filter(([name, value]) => !(isMissing(value) || name in common || name === 'lang'))
    .map(([name]) => name)
    .filter((name) => stylesWith(name).length > 0);
}

/**
 * The style to draw where none is given: `kind` means `creature`, and `text` means `initials`.
 * @throws TypeError if the options belong to different styles, or to more than one.
 */
export function impliedStyle(options: object): AvatarStyleName {
  const names = tellingNames(options);
  if (names.length === 0) return DEFAULT_STYLE;
  const [style, another] = STYLE_NAMES.filter((candidate) =>
    names.every((name) => stylesWith(name).includes(candidate)),
  );
  if (style && !another) return style;

  const owners = (name: string): string => stylesWith(name).join(' or ');
  if (another) {
    const [first = ''] = names;
    throw new TypeError(`orbfield: style must be ${owners(first)} to take ${first}`);
  }
  const claims = names.map((name) => `${name} is for ${owners(name)}`).join(', ');
  throw new TypeError(`orbfield: options must be of one style, but ${claims}`);
}
