import {
  allowIf,
  checkOption,
  choiceOption,
  isMissing,
  type Rule,
  reject,
  wholeOption,
} from '../core/options.js';
import { type CheckedAvatar, checkOwnOptions, MAX_SIDE } from './common-options.js';
import { impliedStyle } from './implied-style.js';
import { type AvatarOptions, commonOptions, optionsOf, stylesWith } from './options.js';
import { PATTERNS, type Pattern, ring } from './patterns.js';
import { renderSpec } from './render.js';
import { seedText } from './seed.js';
import { type Picture, selectPicture } from './select.js';
import type { PixelsOptions } from './styles/pixels.js';
import { styleOf } from './styles/registry.js';
import type { AvatarSeed, AvatarSpec, AvatarStyle, CommonOptions } from './types.js';

/** The options of an avatar in a style of your own. */
export type OwnStyleOptions<Options> = CommonOptions &
  Partial<Options> & { style: AvatarStyle<Options>; name?: string };

/** What JSON cannot hold, given again. */
export interface RenderAvatarOptions {
  /** For a spec whose style is not one of the six. */
  style?: AvatarStyle;
  /** For a `pixels` spec that was selected with a function. */
  cell?: PixelsOptions['cell'];
}

/** Several times the largest art of any style, and small enough to draw at once. */
const MAX_ART_LENGTH = 8192;

const side = wholeOption(1, MAX_SIDE);
const renderOptionName = choiceOption('style', 'cell');
const version: Rule<1> = { allowed: '1', read: allowIf((value) => value === 1) };

function prepare(options: AvatarOptions): [AvatarStyle, CheckedAvatar] {
  if (typeof options !== 'object' || Array.isArray(options))
    reject('options', 'an object', options);
  const { style: given, ...rest } = options ?? {};
  const style = styleOf(given ?? impliedStyle(rest));
  const declared = optionsOf(style);
  // It goes with `name`, which any style accepts.
  if (!('lang' in declared)) rest.lang = undefined;
  for (const [name, value] of Object.entries(rest)) {
    if (name in declared || isMissing(value)) continue;
    const owners = stylesWith(name);
    if (owners.length > 0) reject('style', `${owners.join(' or ')} to take ${name}`, style.name);
  }
  return [style, checkOwnOptions(declared, rest)];
}

/** A spec is JSON, and so would pass for the seed of some other avatar. */
function seedOf(seed: unknown): string {
  const { version, art } = (seed ?? {}) as Partial<AvatarSpec>;
  if (version === 1 && art) reject('seed', 'an identity; renderAvatar takes specs', 'a spec');
  return seedText(seed);
}

function paint(style: AvatarStyle, spec: Picture, options: object): string {
  const { background, colors, shape } = spec;
  const pattern = (PATTERNS as Record<string, Pattern | undefined>)[background];
  const render: AvatarStyle['render'] = (...given) => style.render(...given) + ring(colors, shape);
  const framed = background === 'ring' ? { ...style, render } : style;
  return renderSpec(framed, spec, options, pattern?.(colors));
}

/**
 * All that decides an avatar, as plain JSON to store or to edit. Without a seed it is a random one.
 * @throws TypeError for a wrong option.
 */
export function selectAvatar(seed?: AvatarSeed, options?: AvatarOptions): AvatarSpec;
export function selectAvatar<Options>(
  seed: AvatarSeed | undefined,
  options: OwnStyleOptions<Options>,
): AvatarSpec;
export function selectAvatar(seed?: AvatarSeed, options: AvatarOptions = {}): AvatarSpec {
  const [style, checked] = prepare(options);
  const text = seedOf(seed);
  const { title, ...picture } = selectPicture(style, text, checked);
  return { version: 1, style: style.name, seed: text, ...(title && { title }), ...picture };
}

function checkSpec(spec: AvatarSpec): AvatarSpec {
  checkOption('spec.version', version, spec?.version);
  const { shape, background, colors, title, animated, art } = spec;
  if (`${JSON.stringify(art)}`.length > MAX_ART_LENGTH) {
    reject('spec.art', 'at most 8,192 characters of JSON', art);
  }
  return {
    ...spec,
    ...checkOwnOptions(commonOptions, { shape, background, title, animated }),
    colors: checkOption('colors', commonOptions.colors, colors) as string[],
    width: checkOption('width', side, spec.width),
    height: checkOption('height', side, spec.height),
  };
}

/**
 * A spec as an SVG document.
 * @throws TypeError for a spec that is damaged.
 */
export function renderAvatar(spec: AvatarSpec, options: RenderAvatarOptions = {}): string {
  const checked = checkSpec(spec);
  for (const name in options) checkOption('an option of renderAvatar', renderOptionName, name);
  // `specs.map(renderAvatar)` passes an index for the options, which has no style.
  const style = styleOf(options.style?.name === spec.style ? options.style : `${spec.style}`);
  try {
    return paint(style, checked, options);
  } catch (cause) {
    const { message } = cause as Error;
    if (message.startsWith('orbfield')) throw cause;
    throw new TypeError(`orbfield: spec.art is not ${style.name} art: ${message}`, { cause });
  }
}

/**
 * An avatar as an SVG document: `selectAvatar`, then `renderAvatar`. It needs no DOM.
 * @throws TypeError for a wrong option.
 */
export function createAvatar(seed?: AvatarSeed, options?: AvatarOptions): string;
export function createAvatar<Options>(
  seed: AvatarSeed | undefined,
  options: OwnStyleOptions<Options>,
): string;
export function createAvatar(seed?: AvatarSeed, options: AvatarOptions = {}): string {
  const [style, checked] = prepare(options);
  return paint(style, selectPicture(style, seedOf(seed), checked), checked);
}

/** `createAvatar` as a `data:` URI, for an `<img>` or for CSS, with or without quotes. */
export function avatarDataUri(seed?: AvatarSeed, options?: AvatarOptions): string;
export function avatarDataUri<Options>(
  seed: AvatarSeed | undefined,
  options: OwnStyleOptions<Options>,
): string;
export function avatarDataUri(seed?: AvatarSeed, options?: AvatarOptions): string {
  const encoded = encodeURIComponent(createAvatar(seed, options));
  const percent = (sign: string): string => `%${sign.charCodeAt(0).toString(16)}`;
  return `data:image/svg+xml,${encoded.replace(/['()]/g, percent)}`;
}
