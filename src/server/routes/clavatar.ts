// What Clavatar adds to Gravatar's URLs: effects on the photo. A wrong value counts as none.
import { withNamedColors } from '../../avatar/named-colors.js';
import { cssColorOption } from '../../core/css-color-options.js';
import { FULL_TURN } from '../../core/math.js';
import { readOptionText } from '../../core/option-text.js';
import type { Edits } from '../photos/edit.js';

/** Prussian blue and paper, as in Hokusai's prints, after which Clavatar's filter is named. */
const WOODBLOCK = ['#1470c8', '#e8c170'];

export const EFFECTS = new Map<string, Edits>([
  ['cp', { effect: 'cartoon' }],
  ['bw', { effect: 'grayscale' }],
  ['hk', { effect: 'duotone', colors: WOODBLOCK }],
]);

/** In pixels, at any size. */
const BORDER_WIDTH = 3;
const AUTO_QUALITY = 0.75;

const borderOption = withNamedColors(cssColorOption);

export const isDecimal = (text: string): boolean => /^[+-]?\d+(\.\d+)?$/.test(text);

export const wordOf = (query: URLSearchParams, name: string): string =>
  (query.get(name) ?? '').trim().toLowerCase();

/** Nothing, for a URL that is Gravatar's alone. */
export function clavatarEdits(query: URLSearchParams, size: number): Edits {
  // Cloudinary, which draws for Clavatar, writes a hex colour as rgb:ff0000.
  const borderColor = readOptionText(borderOption, wordOf(query, 'b').replace(/^rgb:/, '#'));
  const angle = wordOf(query, 'r');
  const rotate = isDecimal(angle) ? Number(angle) % FULL_TURN : 0;
  return {
    ...EFFECTS.get(wordOf(query, 'd')),
    ...(wordOf(query, 'rc') === 'y' && { radius: size / 2 }),
    ...(borderColor && { borderColor, borderWidth: BORDER_WIDTH }),
    ...(rotate && { rotate }),
    ...(wordOf(query, 'q') === 'auto' && { quality: AUTO_QUALITY }),
  };
}
