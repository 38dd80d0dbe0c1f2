import type { HueRange } from '../core/hue.js';
import { languageOption } from '../core/language-option.js';
import {
  allowIf,
  checkOptions,
  choiceOption,
  type Declaration,
  type Declarations,
  type Described,
  type Description,
  numberOption,
  reject,
  seedOption,
  wholeOption,
} from '../core/options.js';
import { paletteDeclarations, type Theme } from '../core/palette.js';
import { hueOption } from '../core/palette-options.js';
import type { Seed } from '../core/random.js';
import { MEGABYTE } from '../core/units.js';
import { type PosterOptions, posterDeclarations } from './poster/options.js';
import { cleanText } from './text/clean.js';
import { cardTextOption, isShortText } from './text-option.js';
import type { CardWarning } from './warnings.js';

export type CardStyle = 'orbs' | 'shapes' | 'poster';
export type CardPreset = 'landscape' | 'square' | 'story';
export type CardAlign = 'auto' | 'start' | 'center' | 'end';

/** Bytes; or, under Node, the path or `file:` URL of a local file. Nothing is ever fetched. */
export type FileSource = Uint8Array | ArrayBuffer | string | URL;

export interface CardOptions extends PosterOptions {
  /** Up to 1,000 characters. A long one shrinks, and then ends in an ellipsis. */
  title: string;
  /** Up to 1,000 characters. */
  subtitle?: string;
  /** The site's name, above the title. Up to 1,000 characters, of which one line shows. */
  site?: string;
  /** A PNG, JPEG, WebP, GIF or SVG of up to 2 MB, beside the site's name. */
  logo?: FileSource;
  /** Posters only: the author's picture, a file like `logo`. Default: their generated avatar. */
  authorImage?: FileSource;
  /** Default `'orbs'`. */
  style?: CardStyle;
  /** Text of up to 1,024 characters, or a number. Default: the title. */
  seed?: Seed;
  /** Stands in for `seed` in choosing the alignment. */
  alignSeed?: Seed;
  /** Stands in for `seed` in choosing the colours. */
  colorSeed?: Seed;
  /** Stands in for `seed` in placing the shapes or the orbs. */
  shapeSeed?: Seed;
  /** A hue from 0 to 360, or a range. Default: `[220, 359]` for orbs, and any hue for shapes. */
  hue?: number | HueRange;
  /** 1 to 8 CSS colours, in place of the generated three. */
  colors?: readonly string[];
  /** `'auto'` follows the system, and is light where there is none. Default: light, or a preset's. */
  theme?: Theme;
  /** `'start'` is the right for a right-to-left title. Default: by seed; a poster's is `'start'`. */
  alignX?: CardAlign;
  /** `'start'` is the top. Default: by seed; a poster's is `'end'`. */
  alignY?: CardAlign;
  /** `'landscape'` (1200×630, the default), `'square'` (1080×1080) or `'story'` (1080×1920). */
  preset?: CardPreset;
  /** Pixels, 1 to 4096, in place of the preset's. */
  width?: number;
  /** Pixels, 1 to 4096, in place of the preset's. */
  height?: number;
  /** Multiplies the pixels: 0.25 to 4, up to 8192 a side. Default 1. */
  scale?: number;
  /** Up to 8 fonts (TTF, OTF, WOFF or WOFF2, 32 MB each), tried before the package's own. */
  fonts?: readonly FileSource[];
  /** A language tag such as `'ja'` or `'zh-TW'`, to choose the regional forms of ideographs. */
  lang?: string;
  /** Hears of characters that no font has, and of faults in a picture. Default: `console.warn`. */
  onWarning?: (warning: CardWarning) => void;
}

type Defaulted = 'style' | 'alignX' | 'alignY' | 'preset' | 'scale';
type SeedName = 'seed' | 'alignSeed' | 'colorSeed' | 'shapeSeed';

export type CheckedCard = Omit<CardOptions, Defaulted | SeedName> &
  Required<Pick<CardOptions, Defaulted>> &
  Partial<Record<SeedName, string>>;

const MAX_SIDE = 4096;
const MAX_FONTS = 8;

export const MAX_BYTES = { logo: 2 * MEGABYTE, font: 32 * MEGABYTE };

/** Not `instanceof`: bytes may come from another realm, as they do under Jest. */
function isFileSource(value: unknown): value is FileSource {
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return value !== '' && ['String', 'URL', 'Uint8Array', 'ArrayBuffer'].includes(kind);
}

const pictureOption: Declaration<FileSource> = {
  type: 'text',
  allowed: "a picture's bytes or a local file's path",
  read: allowIf(isFileSource),
};

const alignOption = choiceOption('auto', 'start', 'center', 'end');

function partSeedOption(label: string, part: string): Described<string> {
  return { ...seedOption, label, help: `reshuffles ${part} alone` };
}

function sideOption(label: string): Described<number> {
  const help = "in pixels, in place of the preset's";
  return { ...wholeOption(1, MAX_SIDE), label, help, group: 'Size' };
}

export const cardDeclarations: Declarations<CheckedCard, Description> = {
  title: {
    type: 'text',
    label: 'Title',
    help: 'the headline, of up to 1,000 characters',
    group: 'Text',
    allowed: 'text of 1 to 1,000 characters',
    isRequired: true,
    read: allowIf((value) => isShortText(value) && cleanText(value) !== ''),
  },
  subtitle: {
    ...cardTextOption,
    label: 'Subtitle',
    help: 'a line or two under the title',
    group: 'Text',
  },
  site: {
    ...cardTextOption,
    label: 'Site',
    help: "the site's name, above the title",
    group: 'Text',
  },
  logo: {
    ...pictureOption,
    label: 'Logo',
    help: 'a PNG, JPEG, WebP, GIF or SVG of up to 2 MB',
  },
  style: {
    ...choiceOption('orbs', 'shapes', 'poster'),
    label: 'Style',
    help: 'the layout, and what is behind the text',
  },
  ...posterDeclarations,
  authorImage: {
    ...pictureOption,
    label: 'Portrait',
    help: "the author's picture, a file like the logo (default: their generated avatar)",
  },
  seed: { ...seedOption, help: 'any text; the same seed gives the same card (default: the title)' },
  alignSeed: partSeedOption('Alignment seed', 'the alignment'),
  colorSeed: partSeedOption('Colour seed', 'the colours'),
  shapeSeed: partSeedOption('Shape seed', 'the shapes or orbs'),
  hue: hueOption,
  colors: paletteDeclarations.colors,
  // Without a default, so that a theme that is given can be told from a background preset's.
  theme: {
    ...paletteDeclarations.theme,
    default: undefined,
    help: "light or dark colours; light unless a poster's background preset is dark",
  },
  alignX: {
    ...alignOption,
    label: 'Across',
    help: 'where the text stands, across',
    choiceLabels: { center: 'Centre' },
  },
  alignY: {
    ...alignOption,
    label: 'Down',
    help: 'where the text stands, down',
    choiceLabels: { start: 'Top', center: 'Middle', end: 'Bottom' },
  },
  preset: {
    ...choiceOption('landscape', 'square', 'story'),
    label: 'Size',
    help: '1200×630, 1080×1080 or 1080×1920',
    group: 'Size',
  },
  width: sideOption('Width'),
  height: sideOption('Height'),
  scale: {
    ...numberOption(0.25, 4, 1),
    label: 'Scale',
    help: 'multiplies the pixels',
    group: 'Size',
  },
  fonts: {
    type: 'text',
    label: 'Fonts',
    help: 'a TTF, OTF, WOFF or WOFF2 to try first',
    allowed: `a list of up to ${MAX_FONTS} fonts, each as bytes or a local file's path`,
    read(value) {
      if (!Array.isArray(value) || value.length > MAX_FONTS) return;
      const fonts: unknown[] = [...value];
      return fonts.every(isFileSource) ? fonts : undefined;
    },
  },
  lang: {
    ...languageOption,
    label: 'Language',
    help: 'such as ja or zh-TW, for the regional forms of ideographs',
    group: 'Text',
  },
  onWarning: {
    type: 'text',
    label: 'Warnings',
    help: 'hears of characters that no font has',
    allowed: 'a function',
    read: allowIf((value) => typeof value === 'function'),
  },
};

export { cardTextOption, MAX_TEXT_LENGTH } from './text-option.js';

/** The options that no other style takes. */
export const POSTER_ONLY = [...Object.keys(posterDeclarations), 'authorImage'];

/** Throws for an option that the card's style would not show. */
export function checkStyleTakes(card: CheckedCard): void {
  if (card.style === 'poster') return;
  const stray = POSTER_ONLY.find((name) => card[name as keyof CheckedCard]);
  if (stray) reject('style', `"poster" to take ${stray}`, card.style);
}

export function checkCard(options: unknown): CheckedCard {
  return checkOptions(cardDeclarations, options);
}
