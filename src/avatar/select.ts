import { randomStream } from '../core/random.js';
import { selectColors } from './colors.js';
import type { CheckedAvatar } from './common-options.js';
import type { AvatarSpec, AvatarStyle } from './types.js';

/** A spec without what names it. */
export type Picture = Omit<AvatarSpec, 'version' | 'style' | 'seed'>;

export function selectPicture(style: AvatarStyle, seed: string, options: CheckedAvatar): Picture {
  const { size, width = size, height = size, namespace = '', shape, title } = options;
  const random = (name: string): (() => number) => randomStream(seed, `${name}\0${namespace}`);
  return {
    width,
    height,
    shape,
    background: options.background,
    colors: selectColors(random('hue'), options),
    title,
    animated: options.animated,
    art: style.select({ seed, namespace, shape, random }, options),
  };
}
