// A background in a page may be given colours that only the page can work out. Checked options
// hold those as their CSS text, and all others as hex.
import { dependsOnPage, needsBrowser, withFallbacks } from '../../core/color-syntax.js';
import { colorOption } from '../../core/css-color-options.js';
import type { Declarations, Description } from '../../core/options.js';
import { colorListOption } from '../../core/palette-options.js';
import { parseColor } from '../../core/parse-color.js';
import { BACKDROPS, type CheckedOptions, orbsDeclarations } from '../options.js';

const MAX_CSS_LENGTH = 250;

function readPageColor(value: unknown): string | undefined {
  if (typeof value !== 'string' || value.length > MAX_CSS_LENGTH) return;
  const css = value.trim();
  const hex = dependsOnPage(css) ? undefined : parseColor(css);
  if (hex || !needsBrowser(css)) return hex;
  // A server cannot tell, and leaves that to the browser.
  const isColor = globalThis.CSS?.supports?.('color', css) ?? true;
  return isColor ? css : undefined;
}

export const mountedDeclarations: Declarations<CheckedOptions, Description> = {
  ...orbsDeclarations,
  colors: colorListOption(readPageColor, 'CSS colours'),
  background: {
    ...orbsDeclarations.background,
    ...colorOption(BACKDROPS, { allowed: 'a CSS colour', read: readPageColor }),
  },
};

/** The CSS text of each colour that is left for the page to work out. */
export function pageColorsOf({ colors = [], background }: CheckedOptions): string[] {
  return [...colors, background].filter(needsBrowser);
}

/**
 * The options with every colour as hex. One that is not known takes its variables' fallbacks, or
 * else is left out, so that the other colours or the hue make the picture.
 */
export function withColorsResolved(
  options: CheckedOptions,
  known?: ReadonlyMap<string, string | undefined>,
): CheckedOptions {
  function resolve(color: string): string | undefined {
    if (!needsBrowser(color)) return color;
    return known?.get(color) ?? parseColor(withFallbacks(color));
  }
  const resolved = { ...options, background: resolve(options.background) ?? 'none' };
  resolved.colors = options.colors?.flatMap((color) => resolve(color) ?? []);
  if (!resolved.colors?.length) delete resolved.colors;
  return resolved;
}
