import { contrast, fromHex } from '../../core/color.js';
import { directionOf } from '../../core/direction.js';
import { graphemes } from '../../core/graphemes.js';
import { isHexColor, statesOpacity } from '../../core/hex-color.js';
import { languageOption } from '../../core/language-option.js';
import { escapeMarkup } from '../../core/markup.js';
import {
  allowIf,
  checkOption,
  type Declarations,
  type Description,
  wholeOption,
} from '../../core/options.js';
import { lookUp } from '../art-values.js';
import { isLight, mix, NIGHT, nth, WHITE } from '../colors.js';
import { avatarTextOption, nameOption } from '../common-options.js';
import { cover } from '../outlines.js';
import type { AvatarStyle } from '../types.js';
import { initialsOf } from './initials-of.js';

export interface InitialsOptions {
  /** A person's name or e-mail address, of up to 4,096 characters. Default: the seed. */
  name?: string;
  /** Up to three characters to show as they are, in place of initials. */
  text?: string;
  /** The most initials to take from the name, 1 to 3. Default 2. */
  letters: number;
  /** The name's language, such as `'tr'`, in which the capital of i is İ. */
  lang?: string;
}

type Mood = 'vivid' | 'pale' | 'deep';

export interface InitialsArt {
  /** A figure stands in for an empty one. */
  text: string;
  mood: Mood;
}

const MAX_LETTERS = 3;
const MAX_TEXT_UNITS = 64;

/** WCAG AA, for text of any size. */
const LEAST_CONTRAST = 4.5;

const FONTS = "Poppins,system-ui,-apple-system,'Segoe UI',Roboto,sans-serif";

/** For one letter, two, and more. */
const FONT_SIZES = [48, 39, 30];

/** The letters keep within this width, inside any shape. */
const MAX_WIDTH = 70;
const DISC_SCALE = 0.8;

/** In ems: how far under the middle the baseline lies. */
const BASELINE = 0.35;

const NARROW = /[^MW\u0900-\u{10ffff}]/u;
const FIGURE = 'M50 27a12 12 0 0 1 0 24a12 12 0 0 1 0-24M28 73a22 17 0 0 1 44 0z';

const isFewLetters = (value: unknown): boolean =>
  typeof value === 'string' &&
  value.length <= MAX_TEXT_UNITS &&
  graphemes(value).length <= MAX_LETTERS;

const options: Declarations<InitialsOptions, Description> = {
  name: nameOption,
  text: {
    type: 'text',
    label: 'Own text',
    help: `up to ${MAX_LETTERS} characters, in place of initials`,
    allowed: `up to ${MAX_LETTERS} characters`,
    read: allowIf(isFewLetters),
  },
  letters: {
    ...wholeOption(1, MAX_LETTERS, 2),
    label: 'Letters',
    help: 'the most initials to take',
  },
  lang: {
    ...languageOption,
    label: 'Language',
    help: "the name's, such as tr, in which the capital of i has a dot",
  },
};

/** A colour that the page cannot show through. One that states any opacity is not trusted. */
const isSolidColor = (background: string): boolean =>
  isHexColor(background) && !statesOpacity(background);

const ratio = (one: string, other: string): number => contrast(fromHex(one), fromHex(other));

/** The colour, moved towards black or white until it can be read against the other. */
export function readableOn(other: string, color: string): string {
  const extreme = ratio(other, WHITE) >= LEAST_CONTRAST ? WHITE : '#000000';
  for (let share = 0; share < 1; share += 0.1) {
    const moved = mix(color, extreme, share);
    if (ratio(moved, other) >= LEAST_CONTRAST) return moved;
  }
  return extreme;
}

/** The ground, and the colour from which the ink starts. */
const MOODS: Record<Mood, (color: string, second: string) => [string, string]> = {
  vivid: (color) =>
    isLight(color)
      ? [mix(color, WHITE, 0), mix(color, NIGHT, 0.85)]
      : [readableOn(WHITE, color), WHITE],
  pale: (color) => [mix(color, WHITE, 0.72), mix(color, NIGHT, 0.6)],
  deep: (color, second) => [mix(color, NIGHT, 0.7), mix(second, WHITE, 0.5)],
};

const MOOD_DECK = ['vivid', 'vivid', 'pale', 'deep'];

export function lettering(shown: string, ink: string): string {
  if (shown.trim() === '') return `<path d="${FIGURE}" fill="${ink}"/>`;
  const letters = graphemes(shown);
  const ems = letters.reduce(
    (sum, letter) => sum + (NARROW.test(letter[0] ?? '') ? 0.74 : 1.04),
    0,
  );
  const size = Math.floor(Math.min(FONT_SIZES[letters.length - 1] ?? MAX_WIDTH, MAX_WIDTH / ems));
  // Arabic initials stand apart; joined, they would read as a word.
  const apart = shown.replace(/\p{sc=Arabic}\p{M}*(?=\p{sc=Arabic})/gu, '$& ');
  const font = `font-family="${FONTS}" font-size="${size}" font-weight="600"`;
  const place = `x="50" y="${Math.round(500 + size * BASELINE * 10) / 10}" text-anchor="middle"`;
  const direction = directionOf(shown) ?? 'ltr';
  return `<text ${place} direction="${direction}" ${font} fill="${ink}">${escapeMarkup(apart)}</text>`;
}

/** One to three letters. */
export const initials: AvatarStyle<InitialsOptions, InitialsArt> = {
  name: 'initials',

  options,

  select: ({ seed, random }, { name = seed, text: given, letters, lang }) => ({
    text: given?.normalize('NFC') ?? initialsOf(name, letters, lang).join(''),
    mood: nth(MOOD_DECK, Math.floor(random('initials')() * MOOD_DECK.length)) as Mood,
  }),

  render(art, { colors, background, animate }) {
    const [own, wanted] = lookUp(MOODS, 'mood', art.mood)(nth(colors, 0), nth(colors, 1));
    const isSolid = isSolidColor(background);
    const ink = readableOn(isSolid ? background : own, isSolid ? nth(colors, 0) : wanted);
    const letters = lettering(checkOption('text', avatarTextOption, art.text), ink);
    const moving = `<g${animate('50%{transform:scale(1.08)}', 4)}>${letters}</g>`;
    if (isSolid) return moving;
    if (background === 'themed') return cover(own) + moving;
    // Contrast cannot be promised over a pattern or an unknown page, so the letters bring a disc.
    const inset = Math.round(50 * (1 - DISC_SCALE));
    return `<g transform="translate(${inset} ${inset}) scale(${DISC_SCALE})"><circle cx="50" cy="50" r="50" fill="${own}"/>${moving}</g>`;
  },
};
