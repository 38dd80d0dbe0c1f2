import type { Declaration } from '../core/options.js';
import { randomStream } from '../core/random.js';
import { check, flag, isHex, isListOf, isWithin, oneOf, option, text, whole } from './check.js';
import { selectColors } from './colors.js';
import { OUTLINES } from './outlines.js';
import type { AvatarShape, AvatarSpec, AvatarStyle, CommonOptions, StyleOption } from './types.js';

export type Declared<Options> = { [Name in keyof Options]-?: Declaration<Options[Name]> };

export const MAX_SIDE = 2048;
const MAX_COLORS = 8;

const isHue = (value: unknown): boolean => isWithin(value, 0, 360);

/** Colours as hex alone, and no patterns: the tables for the rest are in `full.ts`. */
export const leanOptions: Declared<CommonOptions> = {
  size: whole(1, MAX_SIDE, 128),
  hue: option('hue', '0 to 360 or a pair', (value) => isHue(value) || isListOf(value, 2, isHue)),
  colors: option('colors', '1 to 8 of #rrggbb', (value) => isListOf(value, MAX_COLORS, isHex)),
  namespace: text,
  shape: oneOf(Object.keys(OUTLINES) as AvatarShape[], 'square'),
  background: option(
    'color',
    'themed, transparent or #rrggbb',
    (value) => value === 'themed' || value === 'transparent' || isHex(value),
    'themed',
  ),
  title: text,
  animated: flag,
};

export type Checked = Required<Omit<CommonOptions, 'title'>> &
  Pick<Partial<AvatarSpec>, 'width' | 'height' | 'title'>;

/** The options in their normal form, over their defaults. */
export function checkAll(declared: Record<string, StyleOption>, given: object): Checked {
  const checked: Record<string, unknown> = {};
  for (const name in declared) checked[name] = declared[name]?.default;
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || value === null) continue;
    if (!Object.hasOwn(declared, name)) check('an option', oneOf(Object.keys(declared)), name);
    checked[name] = check(name, declared[name] as StyleOption, value);
  }
  return checked as Checked;
}

/** A spec without what names it. */
export type Picture = Omit<AvatarSpec, 'version' | 'style' | 'seed'>;

export function selectPicture(style: AvatarStyle, seed: string, options: Checked): Picture {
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
