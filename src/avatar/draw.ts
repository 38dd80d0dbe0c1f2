import { checkOption } from '../core/options.js';
import { avatarTextOption, checkOwnOptions, hexOnlyOptions } from './common-options.js';
import { renderSpec } from './render.js';
import { selectPicture } from './select.js';
import type { AvatarStyle, CommonOptions } from './types.js';

/**
 * `createAvatar` for small bundles: it brings only the style that it is given. The seed is text
 * or a number, colours are `#rrggbb`, and there are no background patterns.
 * @throws TypeError for a wrong option.
 */
export function drawAvatar<Options extends object>(
  style: AvatarStyle<Options>,
  seed: string | number,
  options?: CommonOptions & Partial<Options>,
): string {
  const checked = checkOwnOptions({ ...hexOnlyOptions, ...style.options }, options);
  const given = checkOption('seed', avatarTextOption, typeof seed === 'number' ? `${seed}` : seed);
  return renderSpec(style, selectPicture(style, given, checked), checked);
}
