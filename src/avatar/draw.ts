import { renderSpec } from './render.js';
import { checkAll, leanOptions, selectSpec } from './select.js';
import type { AvatarSeed, AvatarStyle, CommonOptions } from './types.js';

/**
 * `createAvatar` for small bundles: it brings only the style that it is given. Colours must be
 * `#rrggbb`, and there are no background patterns.
 * @throws TypeError for a wrong option.
 */
export function drawAvatar<Options extends object>(
  style: AvatarStyle<Options>,
  seed?: AvatarSeed,
  options?: CommonOptions & Partial<Options>,
): string {
  const checked = checkAll({ ...leanOptions, ...style.options }, options ?? {});
  return renderSpec(style, selectSpec(style, seed, checked), checked);
}
