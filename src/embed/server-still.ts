import { checkOptions } from '../core/options.js';
import { toMarkup } from '../core/svg.js';
import { svgTree } from '../orbs/drawing/svg.js';
import { mountedDeclarations, withColorsResolved } from '../orbs/handle/mounted-options.js';
import type { OrbsOptions } from '../orbs/options.js';

/** A faint grey suits a light page and a dark one, and clashes with no colour that follows it. */
const NEUTRAL = ['#94a3b833'];

/**
 * A server knows neither the box's shape, so this picture is cropped to fit, nor the page's theme
 * and variables, so it leaves out what depends on them.
 */
export function stillMarkup(given: OrbsOptions): string {
  const checked = checkOptions(mountedDeclarations, given);
  const options = withColorsResolved(checked);
  const themeUnknown = options.theme === 'auto';
  const svg = svgTree({
    ...options,
    ...(checked.colors && !options.colors && { colors: NEUTRAL }),
    ...(themeUnknown && { theme: 'light' }),
    ...(themeUnknown && options.background === 'gradient' && { background: 'none' }),
  });
  const size = { width: '100%', height: '100%', display: 'block' };
  return toMarkup({ ...svg, attributes: { ...svg.attributes, ...size } });
}
