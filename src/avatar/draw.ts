import { check, text } from './check.js';
import { renderSpec } from './render.js';
import { checkAll, leanOptions, selectPicture } from './select.js';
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
  const checked = checkAll({ ...leanOptions, ...style.options }, options ?? {});
  const given = check('seed', text, typeof seed === 'number' ? `${seed}` : seed);
  return renderSpec(style, selectPicture(style, given, checked), checked);
}
