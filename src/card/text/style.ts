import type { TextNode } from '@takumi-rs/core';
import { type Direction, directionOf } from '../../core/direction.js';
import { isOwnFont } from '../fonts/typesetter.js';
import { leastLeading } from './leading.js';
import { isJapanese } from './phrases.js';

export type TextRole = 'site' | 'title' | 'subtitle';

export interface TextStyle {
  /** Font families, in the order in which to try them. */
  fonts: string[];
  weight: number;
  size: number;
  lineHeight: number;
  letterSpacing: number;
  wordSpacing: number;
  direction: Direction;
  /** Korean breaks between words, although its syllables would allow a break anywhere. */
  keepsWords: boolean;
}

export type TextAlign = 'left' | 'center' | 'right';

export interface RoleStyle {
  weight: number;
  /** The usual size, and those that a long text shrinks through. */
  sizes: number[];
  leading: number;
  /** In ems. */
  tracking: number;
  /** Whether it breaks as a headline does, only between phrases. */
  keepsPhrases?: boolean;
}

export const ROLES: Record<TextRole, RoleStyle> = {
  site: { weight: 600, sizes: [24, 22, 20], leading: 36 / 24, tracking: 0 },
  title: { weight: 800, sizes: [56, 52, 48, 44, 40, 36], leading: 68 / 56, tracking: -0.015 },
  subtitle: { weight: 400, sizes: [24, 22, 20], leading: 36 / 24, tracking: 0 },
};

/** In ems. At extra bold, the font's own space is too narrow to part words. */
const TITLE_WORD_SPACING = 0.07;

/** Tight tracking suits these alphabets; it would break the joins of others. */
const OTHER_LETTERS = /(?![\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}])\p{L}/u;

export interface StyleContext {
  fonts: string[];
  /** For a text with no direction of its own. */
  direction: Direction;
  /** A card style's own type, in place of the role's. */
  type?: RoleStyle;
}

/** The styles to try for a text, largest first. */
export function stylesFor(role: TextRole, text: string, context: StyleContext): TextStyle[] {
  const { weight, sizes, leading, tracking, keepsPhrases = false } = context.type ?? ROLES[role];
  const shared = {
    fonts: context.fonts,
    weight,
    direction: directionOf(text) ?? context.direction,
    keepsWords: /\p{sc=Hangul}/u.test(text) || (keepsPhrases && isJapanese(text)),
  };
  const usedLeading = Math.max(leading, leastLeading(text));
  const usedTracking = OTHER_LETTERS.test(text) ? 0 : tracking;
  return sizes.map((size) => ({
    ...shared,
    size,
    lineHeight: Math.round(size * usedLeading),
    letterSpacing: size * usedTracking,
    wordSpacing: role === 'title' ? size * TITLE_WORD_SPACING : 0,
  }));
}

/** Takumi takes the r-conjuncts of Noto Sans Bengali apart, unless it is told to use below-base forms. */
function featuresFor(text: string, { fonts }: TextStyle): TextNode['style'] {
  const needsHelp = fonts.some(isOwnFont) && /\p{sc=Bengali}/u.test(text);
  return needsHelp ? { fontFeatureSettings: '"blwf" 1' } : {};
}

/** The one description of a text that measuring, outlining and painting all use. */
export function textNode(text: string, style: TextStyle, extra: TextNode['style']): TextNode {
  return {
    type: 'text',
    text,
    style: {
      fontFamily: style.fonts.join(),
      fontWeight: style.weight,
      fontSize: style.size,
      lineHeight: `${style.lineHeight}px`,
      letterSpacing: style.letterSpacing,
      wordSpacing: style.wordSpacing,
      direction: style.direction,
      wordBreak: style.keepsWords ? 'keep-all' : 'normal',
      whiteSpace: 'pre-line',
      overflowWrap: 'anywhere',
      ...featuresFor(text, style),
      ...extra,
    },
  };
}
