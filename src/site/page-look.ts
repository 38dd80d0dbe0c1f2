import type { LookOptions } from 'orbfield';
import { darkColors } from './dark-colors.js';
import type { PageLink } from './link.js';

/** All that a visitor chooses of the page's background. */
export type Choice = Required<PageLink>;

/** The picture for a choice. The page, its thumbnails, its snippet and its links all show this. */
export function pageLook({ seed, hue, look }: Choice, theme: 'light' | 'dark'): LookOptions {
  const colors = look === 'orbs' && theme === 'dark' ? darkColors(hue) : undefined;
  return { seed, hue, colors, look, theme, background: 'gradient' };
}
